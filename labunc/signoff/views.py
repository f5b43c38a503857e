from collections.abc import Callable
from typing import NamedTuple

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, resolve_url
from django.utils import timezone
from django.utils.translation import gettext, gettext_lazy as _

from labunc.accounts.roles import Ability
from labunc.audit.models import Record
from labunc.laboratory.models import Laboratory
from labunc.pages.forms import Form
from labunc.pages.text import Text
from labunc.pages.views import Request, form_page, posted
from labunc.signoff import services
from labunc.signoff.forms import ReasonForm, SignedReasonForm


class Step(NamedTuple):
    """The words of a page that moves a record on. `{record}` is filled in."""

    button: Text
    title: Text
    done: Text
    advice: Text


SUBMIT = Step(
    _("Submit"),
    _("Submit {record}"),
    _("{record} is submitted for review."),
    _("It then waits for a signature, and can be edited again only if it is returned."),
)
RETIRE = Step(
    _("Retire"),
    _("Retire {record}"),
    _("{record} is retired."),
    _("It stays on record, and no new work can draw on it. This cannot be taken back."),
)
DISCARD = Step(
    _("Discard"),
    _("Discard {record}"),
    _("{record} is discarded."),
    _("It stays on record, and can no longer be edited. This cannot be taken back."),
)


def move(
    request: Request,
    record: Record,
    service: Callable[..., object],
    step: Step,
    *,
    optional: bool = False,
) -> HttpResponse:
    """Ask for the reason, and take the record to another stage."""
    form = ReasonForm(posted(request), initial={"based_on": record.version})
    form.fields["reason"].required = not optional
    if form.attempt(lambda data: service(request.user, record, **data)):
        messages.success(request, step.done.format(record=record))
        return redirect(resolve_url(record))
    return _page(request, form, record, step)


def signed_move(request: Request, record: Record, service: Callable[..., object], step: Step) -> HttpResponse:
    """Ask for the reason and the password, and have the service sign the record as it was shown."""
    request.user.require(Ability.REVIEW)
    form = SignedReasonForm(
        posted(request), initial={"seen": services.fingerprint(services.as_recorded(record))}
    )

    def sign(data: dict[str, str]) -> None:
        service(
            services.identify(request.user, data["password"]),
            record,
            seen=data["seen"],
            reason=data["reason"],
        )

    if form.attempt(sign):
        messages.success(request, step.done.format(record=record))
        return redirect(resolve_url(record))
    return _page(request, form, record, step)


def confirm_clock(request: Request) -> HttpResponse:
    request.user.require(Ability.MANAGE)
    advice = gettext(
        "The server's clock says {now:%Y-%m-%d %H:%M} ({zone}). Sign only if that is the true time. If it is "
        "not, have the clock put right, and signing goes on by itself."
    ).format(now=timezone.localtime(), zone=timezone.get_current_timezone_name())
    step = Step(_("Confirm and sign"), _("Confirm the clock"), _("The clock is confirmed."), advice)
    return signed_move(request, Laboratory.get(), services.confirm_clock, step)


def _page(request: Request, form: Form, record: Record, step: Step) -> HttpResponse:
    title = step.title.format(record=record)
    return form_page(
        request,
        form,
        title,
        back=record,
        button=step.button,
        template="signoff/move.html",
        advice=step.advice,
    )
