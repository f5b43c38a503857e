from typing import Any

from django import forms
from django.contrib import messages
from django.db.models import Q
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext, gettext_lazy as _, gettext_noop

from budgets.equipment import history
from budgets.equipment.models import Instrument
from certificates.impact import services, shifts, tasks
from certificates.impact.models import Nonconformity
from certificates.models import Certificate
from labunc.accounts.roles import Ability
from labunc.documents import reports
from labunc.pages.exports import table_response
from labunc.pages.forms import RecordForm
from labunc.pages.views import RecordList, Request, edit, show
from labunc.signoff.forms import Decision
from labunc.signoff.models import Stage
from labunc.signoff.views import DISCARD, SUBMIT, move

ASKED = ("since", "until", "quantity", "corrected")


class NonconformityForm(RecordForm):
    quantity = forms.ChoiceField(label=_("Certified value"), required=False)

    class Meta(RecordForm.Meta):
        model = Nonconformity
        fields = [*ASKED, "description", "actions"]

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        choice: Any = self.fields["quantity"]
        known = history.histories(self.instance.standard).items()
        choice.choices = [
            ("", ""),
            *((name, f"{name}, {each.line.unit}".strip(", ")) for name, each in known),
        ]


class QuestionForm(NonconformityForm):
    class Meta(NonconformityForm.Meta):
        fields = list(ASKED)


class Nonconformities(RecordList):
    title = _("Nonconformities")
    empty = _("If a standard turns out to have been wrong, start from its page: “What depends on it”.")
    queryset = Nonconformity.objects.select_related("standard").defer("text")
    search = ("description", "standard__serial", "standard__model")
    tabs = {gettext_noop("All"): ~Q(stage=Stage.RETIRED), gettext_noop("Discarded"): Q(stage=Stage.RETIRED)}
    columns = {
        gettext_noop("Number"): "number",
        gettext_noop("Standard"): "standard",
        gettext_noop("From"): "since",
        gettext_noop("To"): "until",
        gettext_noop("Stage"): "stage",
    }


def impact(request: Request, pk: int) -> HttpResponseBase:
    standard = get_object_or_404(Instrument, pk=pk, is_standard=True)
    form = QuestionForm(_question(request, standard), instance=Nonconformity(standard=standard))
    form.attempt(lambda asked: shifts.findings(standard, **asked))
    if form.outcome is not None and request.GET.get("export"):
        return _workbook(request, form.outcome, f"Impact of {standard}") or redirect(request.path)
    context = {
        "standard": standard,
        "form": form,
        "findings": form.outcome,
        "corrected": form.instance.corrected,
    }
    return render(request, "impact/impact.html", context)


def add(request: Request, pk: int) -> HttpResponseBase:
    request.user.require(Ability.MANAGE)
    standard = get_object_or_404(Instrument, pk=pk, is_standard=True)
    record = Nonconformity(standard=standard)
    # Fills the record with what is valid in the link, as dates: `clean` cannot compare a date with text.
    QuestionForm(_question(request, standard), instance=record).is_valid()
    return edit(
        request,
        NonconformityForm,
        record,
        services.save,
        back=standard,
        new=gettext("New nonconformity of {standard}").format(standard=standard),
    )


def nonconformity(request: Request, pk: int) -> HttpResponseBase:
    record = get_object_or_404(Nonconformity, pk=pk)
    decision = Decision(request, record)
    if decision.approved(services.approve) or decision.returned():
        messages.success(request, decision.outcome())
        return redirect(record)
    context = {"findings": _as_they_stand(record), "corrected": record.corrected, "decision": decision}
    return show(request, record, "impact/nonconformity.html", **context)


def document(request: Request, pk: int) -> HttpResponse:
    record = get_object_or_404(Nonconformity, pk=pk)
    return reports.response(record, lambda: tasks.pdf(record))


def workbook(request: Request, pk: int) -> HttpResponseBase:
    record = get_object_or_404(Nonconformity, pk=pk)
    return _workbook(request, record.findings, str(record)) or redirect(record)


def change(request: Request, pk: int) -> HttpResponseBase:
    request.user.require(Ability.MANAGE)
    record = get_object_or_404(Nonconformity, pk=pk)
    return edit(request, NonconformityForm, record, services.save, back=record)


def submit(request: Request, pk: int) -> HttpResponseBase:
    request.user.require(Ability.MANAGE)
    return move(
        request,
        get_object_or_404(Nonconformity, pk=pk),
        services.submit,
        SUBMIT,
        optional=True,
    )


def discard(request: Request, pk: int) -> HttpResponseBase:
    request.user.require(Ability.MANAGE)
    return move(
        request,
        get_object_or_404(Nonconformity, pk=pk),
        services.retire,
        DISCARD,
    )


def _question(request: Request, standard: Instrument) -> dict[str, str]:
    """By default, from the newest calibration to today."""
    newest, today = standard.calibrations.filter(withdrawn=False, corrects=None).first(), timezone.localdate()
    usual = {
        "since": str(newest.calibrated_on if newest else today.replace(month=1, day=1)),
        "until": str(today),
    }
    return usual | {name: request.GET.get(name, "") for name in ASKED if name in request.GET}


def _workbook(request: Request, findings: list[dict[str, Any]], title: str) -> HttpResponseBase | None:
    return table_response(request, shifts.as_rows(findings), title, "xlsx")


def _as_they_stand(record: Nonconformity) -> list[dict[str, Any]]:
    """With each certificate's state today. One can be replaced once what it rests on has been."""
    found = Certificate.objects.filter(pk__in=[each["id"] for each in record.findings])
    status = dict(found.values_list("pk", "status"))
    standing = {pk for pk in status if status[pk] in Certificate.NOT_ENDED}
    under_way = set(
        found.filter(run__replacements__stage__in=["draft", "returned", "submitted"]).values_list(
            "pk", flat=True
        )
    )
    return [
        each
        | {"status": status[each["id"]], "under_way": each["id"] in under_way}
        | {"waits": bool(record.corrected and each["through"] and each["through"]["id"] in standing)}
        for each in record.findings
    ]
