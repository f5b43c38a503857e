from typing import Any

from django.core.exceptions import ValidationError
from django.utils.translation import gettext

from budgets.engine import BudgetError
from budgets.procedures import lineage
from budgets.procedures.coherence import gaps
from budgets.procedures.definition import Definition
from budgets.procedures.models import Procedure, Version
from labunc.accounts.models import User
from labunc.accounts.roles import Ability
from labunc.audit import trail
from labunc.documents.proofreading import passages, require_printable
from labunc.laboratory.printing import report_passages
from labunc.signoff import services as signoff
from labunc.signoff.models import OPEN, Stage


def adopt(actor: User, code: str, definition: Definition) -> Version:
    """A new procedure, as a draft of its first version."""
    actor.require(Ability.MANAGE)
    with trail.writing():
        version = Version(procedure=trail.store(actor, Procedure(code=code)), number=1)
        require_printable(passages(version.procedure))  # now, since the code can never be changed
        version.define(definition)
        return trail.store(actor, version)


def save(
    actor: User, version: Version, definition: Definition, *, based_on: int, reason: str = ""
) -> Version:
    actor.require(Ability.MANAGE)
    with trail.writing():
        signoff.require_open(version, based_on)
        stored = trail.current(version)
        before = stored.definition
        stored.define(definition)
        # Named, since the trail would take a change that none of its facts show for no change at all.
        return trail.store(actor, stored, "changed" if definition != before else "", reason=reason)


def revise(actor: User, version: Version) -> Version:
    """A copy as the next draft. While a draft is under way, that is the answer."""
    actor.require(Ability.MANAGE)
    with trail.writing():
        versions = Version.objects.filter(procedure=version.procedure)
        if under_way := versions.filter(stage__in=[*OPEN, Stage.SUBMITTED]).first():
            return under_way
        draft = Version(procedure=version.procedure, number=versions.count() + 1)
        draft.define(version.definition)
        return trail.store(actor, draft, reason=f"Copied from version {version.number}.")


def revise_from_library(actor: User, version: Version) -> Version:
    """The next draft, or the one under way, with the library's changes and the laboratory's own figures."""
    actor.require(Ability.MANAGE)
    with trail.writing():
        draft = revise(actor, version)
        update = lineage.update_for(draft.text)
        if update is None:
            raise ValidationError(gettext("The library has nothing newer than {draft}.").format(draft=draft))
        try:
            definition, _ = update.applied_to(draft.definition)
        except BudgetError as error:
            raise ValidationError(str(error)) from error
        reason = f"The library's changes to {update.name} since release {update.release}."
        return save(actor, draft, definition, based_on=draft.version, reason=reason)


def submit(actor: User, version: Version, *, based_on: int, reason: str = "") -> None:
    actor.require(Ability.MANAGE)
    if missing := gaps(version.definition):
        raise ValidationError(missing)
    _require_printable(version, actor)
    signoff.submit(actor, version, based_on=based_on, reason=reason)


def content(version: Version) -> dict[str, Any]:
    """What an approver signs."""
    return {"procedure": version.procedure.code, "version": version.number, "definition": version.text}


def approve(signer: signoff.Signer, version: Version, *, seen: str) -> None:
    _require_printable(version, signer.person)
    with trail.writing():
        signoff.approve(signer, version, content=content(version), seen=seen, meaning="Approved for use")
        for older in version.procedure.versions.filter(stage=Stage.APPROVED).exclude(pk=version.pk):
            signoff.retire(
                None, older, based_on=older.version, reason=f"Replaced by version {version.number}."
            )


def retire(actor: User, version: Version, *, based_on: int, reason: str) -> None:
    actor.require(Ability.MANAGE)
    signoff.retire(actor, version, based_on=based_on, reason=reason)


def _require_printable(version: Version, person: User) -> None:
    require_printable([*passages(version), *report_passages(version, person)])
