from contextlib import suppress
from datetime import timedelta
from importlib.metadata import version
from typing import Any

from django.core.exceptions import ValidationError
from django.utils import timezone
from django.utils.translation import gettext

from budgets.calculator.models import SIMULATE, Budget, Simulation
from budgets.engine import BudgetError
from budgets.engine.validation import validated
from budgets.procedures import answering
from labunc import __version__
from labunc.accounts.models import User
from labunc.accounts.roles import Ability
from labunc.audit import trail
from labunc.audit.canonical import canonical, digest
from labunc.documents import jobs
from labunc.pages import heavy

KEPT = timedelta(days=90)
MAX_QUEUED = 10

Document = dict[str, Any]


def save(
    actor: User, budget: Budget, document: Document, *, based_on: int | None = None, reason: str = ""
) -> Budget:
    actor.require(Ability.MEASURE)
    try:
        first_order(document)
    except BudgetError as error:
        raise ValidationError(str(error)) from error
    budget.title, budget.text, budget.retired = document.get("title", ""), canonical(document), False
    trail.store(actor, budget, based_on=based_on, reason=reason)
    with suppress(heavy.Busy):  # the budget is saved, and its page offers the simulation
        simulate(document)
    return budget


def retire(actor: User, budget: Budget, *, based_on: int, reason: str) -> None:
    actor.require(Ability.MEASURE)
    budget.retired = True
    trail.store(actor, budget, "retired", based_on=based_on, reason=reason)


def first_order(document: Document) -> Document | None:
    """The quick part of the answer. None for a model that only its simulation can answer."""
    validated(document)
    if len(str(document)) > heavy.LARGE_DOCUMENT:  # from the API it holds Decimals, which JSON cannot
        heavy.take_turn(heavy.DOCUMENT)
    try:
        return answering.first_order(document)
    except BudgetError as error:
        if "monte_carlo" in document and "no finite derivative" in str(error):
            return None
        raise


def simulation_of(document: Document) -> Simulation | None:
    return Simulation.objects.filter(key=_key(document)).first() if "monte_carlo" in document else None


def simulate(document: Document) -> Simulation | None:
    if "monte_carlo" not in document:
        return None
    with trail.writing():
        Simulation.objects.filter(asked_at__lt=timezone.now() - KEPT).delete()
        simulation, _ = Simulation.objects.get_or_create(
            key=_key(document), defaults={"text": canonical(document)}
        )
        others = jobs.unfinished().filter(task=SIMULATE).exclude(subject=simulation.pk)
        if not (simulation.answer_text or simulation.error) and others.count() >= MAX_QUEUED:
            words = gettext("{count} simulations are waiting already. Ask again when some have ended.")
            raise heavy.Busy(words.format(count=MAX_QUEUED))
        jobs.enqueue(SIMULATE, simulation.pk)
    return simulation


def _key(document: Document) -> str:
    return digest(canonical([document, __version__, _NUMPY]))


_NUMPY = version("numpy")  # its random streams may change between releases
