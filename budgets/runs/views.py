"""The technician's pages. A submitted run's page belongs to `certificates`, which can approve it."""

import re
from typing import Any

from django.contrib import messages
from django.db.models import Q, QuerySet
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext, gettext_lazy as _, gettext_noop
from django.views.decorators.http import require_POST

from budgets.equipment.models import Instrument
from budgets.runs import cells, kinds, reviewing, services
from budgets.runs.forms import AttachForm, BenchForm, InstrumentChangeForm, StartForm
from budgets.runs.models import Run
from labunc.accounts.roles import Ability
from labunc.pages.text import Text
from labunc.pages.views import RecordList, Request, chosen, edit, form_page, posted
from labunc.signoff.models import OPEN, Stage
from labunc.signoff.views import DISCARD, move

WHOLE = Run.objects.select_related("instrument__owner", "procedure__procedure")
LISTED = WHOLE.defer("typed", "procedure__text")


class Runs(RecordList):
    title: Text = _("Runs")
    empty = _("A run holds the readings of one calibration. Start one for an instrument that is registered.")
    queryset = LISTED
    search = ("instrument__serial", "instrument__model", "instrument__owner__name", "procedure__title")
    tabs = {
        gettext_noop("All"): ~Q(stage=Stage.RETIRED),
        gettext_noop("At the bench"): Q(stage__in=OPEN),
        gettext_noop("Waiting for review"): Q(stage=Stage.SUBMITTED),
        gettext_noop("Approved"): Q(stage=Stage.APPROVED),
        gettext_noop("Discarded"): Q(stage=Stage.RETIRED),
    }
    columns = {
        gettext_noop("Run"): "number",
        gettext_noop("Measured"): "measured_on",
        gettext_noop("Instrument"): "instrument",
        gettext_noop("Customer"): "instrument.owner_name",
        gettext_noop("Procedure"): "title",
        gettext_noop("Stage"): "stage",
    }
    add = ("run-add", _("Start a run"), Ability.MEASURE)

    def get_queryset(self) -> QuerySet:
        if number := re.fullmatch(r"[Rr]-([0-9]{1,15})", self.request.GET.get("q", "").strip()):
            return LISTED.filter(pk=number[1])
        return super().get_queryset()


def start(request: Request) -> HttpResponse:
    request.user.require(Ability.MEASURE)
    instrument = chosen(request, Instrument)
    last = instrument.runs.first() if instrument else None
    initial = {
        "instrument": instrument,
        "procedure": last and (last.procedure_id or last.kind),
        "received_on": timezone.localdate(),
        "measured_on": timezone.localdate(),
    }
    form = StartForm(posted(request), initial=initial)
    if form.attempt(lambda data: services.start(request.user, **data | form.cleaned_data["procedure"])):
        return redirect("bench", form.outcome.pk)
    return form_page(
        request,
        form,
        gettext("Start a run"),
        back="runs",
        button=gettext("Start"),
        template="runs/start.html",
    )


def bench(request: Request, pk: int) -> HttpResponse:
    request.user.require(Ability.MEASURE)
    run = get_object_or_404(WHOLE, pk=pk)
    if request.method == "GET" and not run.is_open:
        return redirect(run)
    form, action = BenchForm(posted(request), run), request.POST.get("action", "")
    if saved := _saved(request, form, action):
        if action != "submit":
            return redirect(f"{request.path}#{_anchor(run, action)}")
        if form.attempt(
            lambda data: services.submit(request.user, run, based_on=run.version, reason=data["reason"])
        ):
            messages.success(request, gettext("{run} is submitted for review.").format(run=run))
            return redirect(run)
    return _bench_page(request, form, unsaved=form.is_bound and not saved)


@require_POST
def autosave(request: Request, pk: int) -> HttpResponse:
    request.user.require(Ability.MEASURE)
    form = BenchForm(request.POST, get_object_or_404(WHOLE, pk=pk))
    return render(request, "runs/saved.html", {"form": form, "saved": _saved(request, form, "")})


@require_POST
def preview(request: Request, pk: int) -> HttpResponse:
    """The budget for what the form holds now. Nothing is stored."""
    request.user.require(Ability.MEASURE)
    form = BenchForm(request.POST, get_object_or_404(WHOLE, pk=pk))
    form.is_valid()
    run = form.instance
    return render(request, run.way.template("live"), _live(request, form, services.work(run)))


def attach(request: Request, pk: int) -> HttpResponse:
    request.user.require(Ability.MEASURE)
    run = get_object_or_404(WHOLE, pk=pk)
    form = AttachForm(posted(request), request.FILES or None)
    if form.attempt(lambda data: services.attach(request.user, run, data["file"])):
        messages.success(
            request, gettext("{name} is kept with {run}.").format(name=form.outcome.name, run=run)
        )
        return redirect(run)
    return form_page(
        request, form, gettext("Attach a file to {run}").format(run=run), back=run, button=gettext("Attach")
    )


def change_instrument(request: Request, pk: int) -> HttpResponse:
    request.user.require(Ability.MEASURE)
    return edit(request, InstrumentChangeForm, get_object_or_404(WHOLE, pk=pk), services.save, back="runs")


def discard(request: Request, pk: int) -> HttpResponse:
    request.user.require(Ability.MEASURE)
    return move(request, get_object_or_404(WHOLE, pk=pk), services.discard, DISCARD)


def _saved(request: Request, form: BenchForm, action: str) -> bool:
    run, typed = form.instance, form.instance.typed

    def save(data: dict[str, Any]) -> None:
        sheet = run.sheet
        if action == "add":
            sheet.points.append(cells.new_point(run.definition, sheet))
        sheet.points = [point for point in sheet.points if action != f"remove-{point.key}"]
        run.sheet = sheet
        services.save(request.user, run, based_on=data["based_on"])
        if action == "current-records":
            services.use_current_records(request.user, run, based_on=run.version)

    if not form.attempt(save):
        run.typed = typed
        return False
    # If the submission is refused next, the page that comes back is based on this save.
    form.data = {**request.POST.dict(), "based_on": run.version}
    return True


def _anchor(run: Run, action: str) -> str:
    return f"point-{run.sheet.points[-1].key}" if action == "add" else ""


def _bench_page(request: Request, form: BenchForm, *, unsaved: bool) -> HttpResponse:
    run = form.instance
    working = services.work(run)
    context = {"record": run, "form": form, "unsaved": unsaved, "rounds": reviewing.rounds(run)}
    context |= {"live_template": run.way.template("live")}
    context |= _live(request, form, working) | run.way.bench(run, working)
    return render(request, run.way.template("bench"), context)


def _live(request: Request, form: BenchForm, working: kinds.Working) -> dict[str, Any]:
    return form.instance.way.live(working, request.POST.get("focus", "")) | {
        "faults": [each for each in working.problems if not each.missing],
        "missing": [each for each in working.problems if each.missing],
    }
