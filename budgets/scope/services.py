from django.core.exceptions import ValidationError
from django.utils.translation import gettext

from budgets.scope import capability
from budgets.scope.models import Line
from labunc.accounts.models import User
from labunc.accounts.roles import Ability
from labunc.audit import trail
from labunc.documents.proofreading import passages, require_printable
from labunc.laboratory.models import Laboratory
from labunc.signoff import services as signoff
from labunc.signoff.models import Stage


def save(actor: User, line: Line, *, based_on: int | None = None, reason: str = "") -> Line:
    actor.require(Ability.MANAGE)
    line.full_clean()
    found = capability.computed(line, Laboratory.get().today())
    if found.problems:
        raise ValidationError(
            [gettext("The capability cannot be computed from these figures."), *found.problems]
        )
    line.baseline = found.baseline()
    with trail.writing():
        if line.pk:
            signoff.require_open(line, based_on)
        return trail.store(actor, line, based_on=based_on, reason=reason)


def submit(actor: User, line: Line, *, based_on: int, reason: str = "") -> None:
    actor.require(Ability.MANAGE)
    _require_printable(line)
    signoff.submit(actor, line, based_on=based_on, reason=reason)


def approve(signer: signoff.Signer, line: Line, *, seen: str) -> None:
    _require_printable(line)
    with trail.writing():
        signoff.approve(
            signer, line, content=signoff.as_recorded(line), seen=seen, meaning="Confirmed as accredited"
        )
        for older in Line.objects.filter(pk=line.replaces_id or 0, stage=Stage.APPROVED):
            signoff.retire(None, older, based_on=older.version, reason="Replaced by a revised line.")


def retire(actor: User, line: Line, *, based_on: int, reason: str) -> None:
    actor.require(Ability.MANAGE)
    signoff.retire(actor, line, based_on=based_on, reason=reason)


def _require_printable(line: Line) -> None:
    require_printable(passages(line, "service", "conditions", "range_of", "range_unit", "absolute_unit"))
