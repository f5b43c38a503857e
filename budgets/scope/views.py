from collections.abc import Iterator, Sequence
from typing import Any

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext, gettext_lazy as _

from budgets.procedures import trial
from budgets.procedures.models import Version
from budgets.scope import capability, services
from budgets.scope.forms import LineForm
from budgets.scope.models import Line
from labunc.accounts.models import User
from labunc.accounts.roles import Ability
from labunc.laboratory.printing import pdf_response
from labunc.pages.budget import capability as in_words
from labunc.pages.exports import exported
from labunc.pages.views import Request, edit, show
from labunc.signoff.forms import Decision
from labunc.signoff.models import OPEN, Stage
from labunc.signoff.views import RETIRE, SUBMIT, move

FORM: dict[str, Any] = {"back": "scope", "new": _("New scope line"), "template": "scope/form.html"}


def scope(request: Request) -> HttpResponseBase:
    capabilities = capability.today()
    if response := exported(request, _as_rows(capabilities), "Scope"):
        return response
    context = {
        "capabilities": capabilities,
        "under_way": Line.objects.filter(stage__in=[*OPEN, Stage.SUBMITTED]),
        "retired": Line.objects.filter(stage=Stage.RETIRED),
        "versions": Version.objects.filter(stage=Stage.APPROVED).select_related("procedure").defer("text"),
    }
    return render(request, "scope/scope.html", context)


def _as_rows(capabilities: list[capability.Capability]) -> Iterator[Sequence[object]]:
    yield [
        "Service",
        "Procedure",
        "Beam qualities",
        "Conditions",
        "Range",
        "Computed today",
        "Accredited",
        "State",
    ]
    for each in capabilities:
        line = each.line
        about = [line.service, line.procedure, ", ".join(line.qualities), line.conditions, line.range]
        yield [*about, in_words(each.result), line.accredited, each.state]


def document(request: Request) -> HttpResponse:
    return pdf_response("scope/document.html", "Scope of accreditation", {"capabilities": capability.today()})


def line(request: Request, pk: int) -> HttpResponse:
    record = get_object_or_404(Line, pk=pk)
    decision = Decision(request, record)
    if decision.approved(services.approve) or decision.returned():
        messages.success(request, decision.outcome())
        return redirect(record)
    found = capability.computed(record, timezone.localdate())
    return show(request, record, "scope/line.html", decision=decision, capability=found)


def add(request: Request, version: int) -> HttpResponse:
    request.user.require(Ability.MANAGE)
    approved = get_object_or_404(Version, pk=version)
    definition = approved.definition
    record = Line(procedure=approved.procedure, service=definition.title, qualities=definition.qualities)
    record.best_figures = definition.best.model_dump()
    record.standards = trial.with_any_standards(definition, timezone.localdate()).sheet.standards
    return edit(request, LineForm, record, services.save, **FORM)


def change(request: Request, pk: int) -> HttpResponse:
    """A draft is edited. A line in force is copied, and stays in force until the copy is signed."""
    request.user.require(Ability.MANAGE)
    record = get_object_or_404(Line, pk=pk)
    if record.stage == Stage.APPROVED:
        if request.method == "GET" and (revision := _revision_of(record)):
            return redirect(revision)
        return edit(request, LineForm, record.copy_for_revision(), _save_revision, **FORM)
    return edit(request, LineForm, record, services.save, **FORM)


def _revision_of(line: Line) -> Line | None:
    return line.revisions.exclude(stage=Stage.RETIRED).first()


def _save_revision(actor: User, revision: Line) -> Line:
    """Someone else may have started one since the form was opened."""
    if revision.replaces and _revision_of(revision.replaces):
        raise ValidationError(
            gettext(
                "This line is being revised already, so nothing was saved. "
                "What you typed is still here; open the scope in a new tab to see the other revision."
            )
        )
    return services.save(actor, revision)


def submit(request: Request, pk: int) -> HttpResponse:
    request.user.require(Ability.MANAGE)
    return move(
        request,
        get_object_or_404(Line, pk=pk),
        services.submit,
        SUBMIT,
        optional=True,
    )


def retire(request: Request, pk: int) -> HttpResponse:
    request.user.require(Ability.MANAGE)
    return move(request, get_object_or_404(Line, pk=pk), services.retire, RETIRE)
