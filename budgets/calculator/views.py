import io
import json
from typing import Any

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.db.models import Q
from django.http import HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext, gettext_lazy as _, gettext_noop
from django.views.decorators.http import require_POST

from budgets.calculator import services
from budgets.calculator.forms import BudgetForm, OpenForm
from budgets.calculator.models import Budget
from budgets.engine import BudgetError
from budgets.imports import uploads
from budgets.imports.downloads import workbook_response
from budgets.procedures.sheet import Problem
from labunc import __version__
from labunc.accounts.roles import Ability
from labunc.documents import files
from labunc.files.documents import is_json, read_bytes, read_json
from labunc.laboratory.printing import pdf_response
from labunc.pages.heavy import Busy
from labunc.pages.views import RecordList, Request, form_page, posted, show, wants_history
from labunc.signoff.views import RETIRE, move

PAGE = "calculator/calculator.html"


class Budgets(RecordList):
    title = _("Calculator")
    empty = _("Work out a one-off budget from your own equations. Those that you save are listed here.")
    template_name = "calculator/list.html"
    queryset = Budget.objects.defer("text")
    search = ("title",)
    tabs = {gettext_noop("Saved budgets"): Q(retired=False), gettext_noop("Retired"): Q(retired=True)}
    columns = {gettext_noop("Title"): "title"}


def calculator(request: Request, pk: int | None = None) -> HttpResponseBase:
    budget = get_object_or_404(Budget, pk=pk) if pk else Budget()
    if pk and wants_history(request):
        return show(request, budget, PAGE)
    form = BudgetForm(posted(request), budget.document, version=budget.version if pk else None)
    if not form.is_bound:
        return _page(request, budget, form, _worked(budget.document) if pk else {})
    state = _read(form, simulate=request.POST.get("download") == "pdf")
    if "download" in request.POST:
        return _download(request, state) or _page(request, budget, form, state, unsaved=True)
    if "document" in state and _saved(request, form, budget, state["document"]):
        messages.success(request, gettext("The budget is saved."))
        return redirect(budget)
    return _page(request, budget, form, state, unsaved=True, refused=True)


@require_POST
def preview(request: Request) -> HttpResponseBase:
    form = BudgetForm(request.POST, {})
    state = {} if form.is_blank() else _read(form, simulate="simulate" in request.GET)
    return render(request, "calculator/live.html", state)


def open_file(request: Request) -> HttpResponseBase:
    form = OpenForm(posted(request), request.FILES or None)
    if form.attempt(lambda data: _opened(request, data["file"])):
        return form.outcome
    return form_page(request, form, gettext("Open a budget"), back="budgets", button=gettext("Open"))


def retire(request: Request, pk: int) -> HttpResponseBase:
    request.user.require(Ability.MEASURE)
    return move(request, get_object_or_404(Budget, pk=pk), services.retire, RETIRE)


def _page(
    request: Request, budget: Budget, form: BudgetForm, state: dict[str, Any], **flags: bool
) -> HttpResponseBase:
    return show(request, budget, PAGE, form=form, **state, **flags)


def _saved(request: Request, form: BudgetForm, budget: Budget, document: dict[str, Any]) -> bool:
    title = budget.title
    saved = form.attempt(
        lambda data: services.save(request.user, budget, document, based_on=data["based_on"] or 0)
    )
    budget.title = budget.title if saved else title
    return saved


def _read(form: BudgetForm, *, simulate: bool) -> dict[str, Any]:
    if not form.is_valid():
        return {"faults": form.problems()}
    try:
        return _worked(form.document(), simulate=simulate)
    except BudgetError as error:
        return {"faults": [form.problem(error)]}
    except Busy as busy:  # in place of the result, so that no earlier one stays beside the new figures
        return {"faults": [Problem("", str(busy))]}


def _worked(document: dict[str, Any], *, simulate: bool = False) -> dict[str, Any]:
    answer = services.first_order(document)
    simulation = services.simulation_of(document)
    queue_is_full = ""
    if simulate:
        try:
            simulation = services.simulate(document)
        except Busy as busy:
            queue_is_full = str(busy)
    return {
        "document": document,
        "answer": (simulation and simulation.answer) or answer,
        "simulation": simulation,
        "wants_simulation": "monte_carlo" in document,
        "queue_is_full": queue_is_full,
    }


def _download(request: Request, state: dict[str, Any]) -> HttpResponseBase | None:
    if "document" not in state:
        return None
    title = state["document"].get("title", "Uncertainty budget")
    if request.POST["download"] == "json":
        text = json.dumps(state["document"], indent=2, ensure_ascii=False)
        return files.download(text.encode(), files.file_name(title, ".json"), "application/json")
    if request.POST["download"] == "xlsx":
        return workbook_response(request, state["document"], state["answer"])
    if state["queue_is_full"]:
        return None
    if state["simulation"] and not state["simulation"].answer:
        messages.info(
            request, gettext("The PDF holds the simulation. Ask for it again when that has finished.")
        )
        return None
    return pdf_response(
        "calculator/document.html", title, state | {"user": request.user, "version": __version__}
    )


def _opened(request: Request, upload: Any) -> HttpResponseBase:
    """A document fills the form. A spreadsheet is checked first."""
    try:
        content = read_bytes(upload)
        if not is_json(content, upload.name):
            held = uploads.hold(request.user, content, upload.name)
            return redirect(f"{reverse('import', args=['budget'])}?upload={held.pk}")
        document = json.loads(json.dumps(read_json(io.BytesIO(content)), default=str))
        services.first_order(document)
    except ValueError as error:
        raise ValidationError({"file": str(error)}) from error
    return _page(request, Budget(), BudgetForm(None, document), _worked(document), unsaved=True)
