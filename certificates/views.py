from typing import Any

from django import forms
from django.contrib import messages
from django.core.exceptions import ValidationError
from django.db.models import Q
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils.translation import gettext, gettext_lazy as _, gettext_noop
from django.views.decorators.clickjacking import xframe_options_sameorigin
from django.views.decorators.http import require_POST

from budgets.procedures.flags import StoredFlag
from budgets.runs import comparing, reviewing, services as runs
from budgets.runs.models import Run
from budgets.runs.views import LISTED, WHOLE, Runs
from certificates import chain, content, dossier, printing, services
from certificates.models import Certificate
from labunc.accounts.roles import Ability
from labunc.documents import files, pdf
from labunc.pages.views import RecordList, Request, form_page, posted, show, wants_history
from labunc.signoff.forms import Decision, ReasonForm
from labunc.signoff.models import Signable, Stage
from labunc.signoff.views import Step, signed_move
from labunc.signoff.waiting import waiting_for_a_signature

WITHDRAW = Step(
    _("Withdraw and sign"),
    _("Withdraw {record}"),
    _("{record} is withdrawn."),
    _("It stays readable, and its public page says that it is withdrawn. This cannot be taken back."),
)


class Queue(RecordList):
    title = _("Review")
    empty = _("No run is waiting for review.")
    queryset = LISTED.filter(stage=Stage.SUBMITTED).order_by("id")
    search, columns = Runs.search, Runs.columns
    template_name = "certificates/queue.html"

    def others(self) -> list[Signable]:
        return waiting_for_a_signature(Run)


class Certificates(RecordList):
    title = _("Certificates")
    empty = _("A certificate is issued when a reviewer approves a run.")
    queryset = Certificate.objects.select_related("run__instrument__owner").defer("text", "run__typed")
    search = ("number", "run__instrument__serial", "run__instrument__model", "run__instrument__owner__name")
    tabs = {
        gettext_noop("All"): Q(),
        gettext_noop("In force"): Q(status="issued"),
        gettext_noop("Not yet issued"): Q(status="rendering"),
        gettext_noop("Replaced"): Q(status="replaced"),
        gettext_noop("Withdrawn"): Q(status="withdrawn"),
    }
    columns = {
        gettext_noop("Number"): "number",
        gettext_noop("Issued"): "issued_on",
        gettext_noop("Instrument"): "run.instrument",
        gettext_noop("Customer"): "run.instrument.owner_name",
        gettext_noop("Status"): "status",
    }


class ReplaceForm(ReasonForm):
    def __init__(self, run: Run, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        current = run.procedure and run.procedure.procedure.current()
        if current and current != run.procedure:
            label = gettext("Work it out by {current}, and not by {used}")
            self.fields["current_version"] = forms.BooleanField(
                label=label.format(current=current, used=run.procedure), required=False
            )


def review(request: Request, pk: int) -> HttpResponse:
    """A run's page: all that it rests on and, once it is submitted, the decision."""
    run = get_object_or_404(WHOLE, pk=pk)
    if wants_history(request):
        return show(request, run, run.way.template("run"))
    if run.is_open and request.method == "GET" and request.user.may["measure"]:
        return redirect("bench", pk)
    subject = content.subject(run) if run.stage == Stage.SUBMITTED else {}
    context = _evidence(run)
    to_tick = [flag["text"] for flag in context["flags"] if flag["bears_on_result"]]
    decision = Decision(request, run, subject, to_tick)
    if decision.approved(services.approve):
        messages.success(request, gettext("{run} is approved.").format(run=run))
        return redirect(decision.approve.outcome)
    if decision.returned():
        messages.success(request, gettext("{run} is returned with your comments.").format(run=run))
        return redirect("queue")
    context |= {"decision": decision, "replaced": subject.get("replaces")}
    return show(request, run, run.way.template("run"), **context)


@xframe_options_sameorigin
def draft(request: Request, pk: int, *, as_pdf: bool = False) -> HttpResponse:
    run = get_object_or_404(Run, pk=pk, stage=Stage.SUBMITTED)
    html = printing.html(content.subject(run) | {"trail": content.annex(run)}, on_screen=not as_pdf)
    if not as_pdf:
        return HttpResponse(html)
    return files.download(pdf.render(html), f"draft-{run.number}.pdf", files.PDF, inline=True)


def certificate(request: Request, pk: int) -> HttpResponse:
    record = get_object_or_404(Certificate, pk=pk)
    evaluation, way = record.content["evaluation"], record.run.way
    context = way.shown(evaluation) | {"evaluation": evaluation, "results_template": way.template("results")}
    context["derived_by_first_release"] = bool(record.calibration and not record.calibration.derived_by)
    return show(request, record, "certificates/certificate.html", chain=chain.of(record), **context)


def everything(request: Request, pk: int) -> HttpResponse:
    record = get_object_or_404(Certificate.objects.exclude(pdf=None), pk=pk)
    return files.download(dossier.archive(record), files.file_name(record.number, ".zip"), "application/zip")


def label(request: Request, pk: int) -> HttpResponse:
    record = get_object_or_404(Certificate, pk=pk, status=Certificate.Status.ISSUED)
    name = files.file_name(f"Label {record.number}", ".pdf")
    return files.download(pdf.render(printing.label(record.content)), name, files.PDF, inline=True)


def replace(request: Request, pk: int) -> HttpResponse:
    request.user.require(Ability.MEASURE)
    record = get_object_or_404(Certificate, pk=pk)
    form = ReplaceForm(
        record.run,
        posted(request),
        initial={"based_on": record.version, "reason": request.GET.get("reason", "")},
    )
    if form.attempt(lambda data: services.replace(request.user, record, **data)):
        return redirect("bench", form.outcome.pk)
    advice = gettext(
        "The replacement starts as a copy of the run, and draws on the records as they are now. "
        "This certificate stays in force until that is approved. The new one prints your reason."
    )
    return form_page(
        request,
        form,
        gettext("Replace {record}").format(record=record),
        back=record,
        button=gettext("Start the replacement"),
        advice=advice,
    )


def withdraw(request: Request, pk: int) -> HttpResponse:
    record = get_object_or_404(Certificate, pk=pk)
    return signed_move(request, record, services.withdraw, WITHDRAW)


def document(request: Request, pk: int, kind: str) -> HttpResponse:
    if file := getattr(get_object_or_404(Certificate.objects.defer("text"), pk=pk), kind):
        return files.serve(file, inline=kind == "pdf")
    raise Http404


@require_POST
def retry(request: Request, pk: int) -> HttpResponse:
    record = get_object_or_404(Certificate, pk=pk)
    services.retry(request.user, record)
    return redirect(record)


@require_POST
def derive_again(request: Request, pk: int) -> HttpResponse:
    record = get_object_or_404(Certificate, pk=pk)
    try:
        calibration = services.derive_again(request.user, record)
    except ValidationError as refusal:
        messages.error(request, " ".join(refusal.messages))
        return redirect(record)
    messages.success(
        request, gettext("The record of {certificate} is derived again.").format(certificate=record)
    )
    return redirect(calibration)


def _flags_of(evaluation: dict[str, Any]) -> list[StoredFlag]:
    """Release 1.0.0 kept them with each point."""
    if "flags" in evaluation:
        return list(evaluation["flags"])
    texts = [text for point in evaluation.get("points", []) for text in point["flags"]]
    texts += [each["message"] for each in (evaluation.get("answer") or {}).get("warnings", [])]
    return [{"text": text, "points": [], "bears_on_result": False} for text in texts]


def _evidence(run: Run) -> dict[str, Any]:
    working = runs.work(run)
    frozen = run.stage in (Stage.SUBMITTED, Stage.APPROVED)
    evaluation = run.evaluation().content if frozen else working.content
    return run.way.evidence(working, evaluation) | {
        "evaluation": evaluation,
        "flags": runs.flags(run, working) if run.stage == Stage.SUBMITTED else _flags_of(evaluation),
        "results_template": run.way.template("results"),
        "since_last": comparing.since_last(run, evaluation),
        "rounds": reviewing.rounds(run),
        "corrections": reviewing.corrections(run),
        "outdated": runs.outdated(run, working) if run.stage == Stage.SUBMITTED else [],
        "stops": services.why_none_can_be_approved() if run.stage == Stage.SUBMITTED else [],
    }
