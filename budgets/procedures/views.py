import json
from typing import Any

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.db.models import Q
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils import timezone
from django.utils.translation import gettext, gettext_lazy as _, gettext_noop
from django.views.decorators.http import require_POST

from budgets.engine import BudgetError
from budgets.procedures import describing, lineage, services, trial
from budgets.procedures.coherence import gaps
from budgets.procedures.models import Version
from labunc.accounts.roles import Ability
from labunc.audit.facts import differences, of_tree
from labunc.documents import files
from labunc.laboratory.printing import pdf_response
from labunc.pages.views import RecordList, Request, chosen, show
from labunc.signoff.forms import Decision
from labunc.signoff.models import Stage
from labunc.signoff.views import RETIRE, SUBMIT, move


class Procedures(RecordList):
    title = _("Procedures")
    empty = _("Adopt a procedure from the library. Once a second person has approved it, runs can use it.")
    queryset = Version.objects.select_related("procedure").defer("text")
    search = ("procedure__code", "title")
    tabs = {gettext_noop("Current"): ~Q(stage=Stage.RETIRED), gettext_noop("Retired"): Q(stage=Stage.RETIRED)}
    columns = {
        gettext_noop("Procedure"): "__str__",
        gettext_noop("Title"): "title",
        gettext_noop("Stage"): "stage",
    }
    add = ("procedure-add", _("Add a procedure"), Ability.MANAGE)


def procedure(request: Request, pk: int) -> HttpResponse:
    version = get_object_or_404(Version, pk=pk)
    decision = Decision(request, version, services.content(version))
    if decision.approved(services.approve) or decision.returned():
        messages.success(request, decision.outcome())
        return redirect(version)
    context = describing.describe(version.definition) | {"versions": version.procedure.versions.all()}
    return show(
        request,
        version,
        "procedures/procedure.html",
        decision=decision,
        gaps=gaps(version.definition),
        lacking=_lacking(version),
        update=_update(version),
        **context,
        **_compared(request, version),
    )


def record(request: Request, pk: int) -> HttpResponse:
    """The uncertainty record that a laboratory keeps for its assessors."""
    version = get_object_or_404(Version, pk=pk)
    found = trial.with_any_standards(version.definition, timezone.localdate())
    context = {"record": version, "trial": found} | describing.describe(version.definition)
    return pdf_response("procedures/document.html", f"Uncertainty record {version}", context)


def export(request: Request, pk: int) -> HttpResponse:
    version = get_object_or_404(Version, pk=pk)
    text = json.dumps(version.definition.as_data() | {"format": 1}, indent=2, ensure_ascii=False)
    return files.download(text.encode(), files.file_name(str(version), ".json"), "application/json")


@require_POST
def revise(request: Request, pk: int) -> HttpResponse:
    draft = services.revise(request.user, get_object_or_404(Version, pk=pk))
    return redirect("procedure-edit", draft.pk)


@require_POST
def revise_from_library(request: Request, pk: int) -> HttpResponse:
    version = get_object_or_404(Version, pk=pk)
    try:
        return redirect(services.revise_from_library(request.user, version))
    except ValidationError as refusal:
        messages.error(request, " ".join(refusal.messages))
        return redirect(version)


def _update(version: Version) -> dict[str, Any] | None:
    """What a revision from the library would change. Only the newest version that is not retired asks."""
    newest = version.procedure.versions.exclude(stage=Stage.RETIRED).first()
    if version != newest or not (update := lineage.update_for(version.text)):
        return None
    about = {"title": update.base.title, "release": update.release}
    try:
        revised, conflicts = update.applied_to(version.definition)
    except BudgetError as error:
        return about | {"fault": str(error), "changes": lineage.changes(update.base, update.newest)}
    return about | {"conflicts": conflicts, "changes": lineage.changes(version.definition, revised)}


def _lacking(version: Version) -> list[str]:
    """What a run would find missing on the standards' records today, said before anyone has measured."""
    if version.stage == Stage.RETIRED:
        return []
    found = trial.with_any_standards(version.definition, timezone.localdate())
    unfilled = gettext("No standard is fit to be its “{role}”.")
    return [
        unfilled.format(role=each.message) if each.missing else each.message
        for each in found.problems
        if each.field.startswith("standard-")
    ]


def _compared(request: Request, version: Version) -> dict[str, Any]:
    """Against the version that the link names, or else the one before."""
    versions = version.procedure.versions.exclude(pk=version.pk)
    other = chosen(request, Version) or versions.filter(number__lt=version.number).first()
    if other is None:
        return {}
    return {
        "other": other,
        "differences": differences(*(of_tree(json.loads(each.text)) for each in (other, version))),
    }


def submit(request: Request, pk: int) -> HttpResponse:
    request.user.require(Ability.MANAGE)
    return move(
        request,
        get_object_or_404(Version, pk=pk),
        services.submit,
        SUBMIT,
        optional=True,
    )


def retire(request: Request, pk: int) -> HttpResponse:
    request.user.require(Ability.MANAGE)
    return move(request, get_object_or_404(Version, pk=pk), services.retire, RETIRE)
