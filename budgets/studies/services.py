from django.core.exceptions import ValidationError
from django.utils.translation import gettext

from budgets.studies import evaluating, showing
from budgets.studies.models import RENDER, Study
from labunc.accounts.models import User
from labunc.accounts.roles import Ability
from labunc.audit import trail
from labunc.audit.canonical import canonical
from labunc.documents import jobs
from labunc.documents.models import StoredFile
from labunc.documents.proofreading import passages, require_printable
from labunc.files.errors import FileError
from labunc.laboratory.printing import report_passages
from labunc.signoff import services as signoff
from labunc.signoff.models import Stage

MEANING = "Reviewed, and approved for use in budgets"


def save(
    actor: User,
    study: Study,
    *,
    upload: StoredFile | None = None,
    based_on: int | None = None,
    reason: str = "",
) -> Study:
    """`upload` is the file that the table was read from, and is kept as it came."""
    actor.require(Ability.MEASURE)
    with trail.writing():
        if study.pk:
            signoff.require_open(study, based_on)
        study.full_clean()
        if upload:
            study.source = trail.store(actor, upload, "stored")
        return trail.store(actor, study, based_on=based_on, reason=reason)


def leave_out(actor: User, study: Study, *, target: str, based_on: int, reason: str) -> None:
    actor.require(Ability.MEASURE)
    trail.require_reason(reason, gettext("Say why it is left out."))
    try:
        found = [each for each in evaluating.read(study).targets if each.label == target]
    except FileError as error:
        raise ValidationError(error.faults) from error
    if not found:
        raise ValidationError({"target": gettext("The table has no “{target}”.").format(target=target)})
    entry = {"reason": reason.strip(), "results": evaluating.results_of(found[0])}
    study.left_out = study.left_out | {target: entry}
    save(actor, study, based_on=based_on, reason=reason)


def take_back(actor: User, study: Study, *, target: str, based_on: int) -> None:
    study.left_out = {label: each for label, each in study.left_out.items() if label != target}
    save(actor, study, based_on=based_on)


def submit(actor: User, study: Study, *, based_on: int, reason: str = "") -> None:
    """Freeze the evaluation of the study as stored, and hand it to the reviewers."""
    actor.require(Ability.MEASURE)
    signoff.require_open(study, based_on)
    stored = trail.current(study)
    found = evaluating.evaluate(stored)
    if found.problems:
        raise ValidationError(found.problems, code="problems")
    _require_printable(stored, actor)
    stored.text = canonical(found.content)
    with trail.writing():
        trail.store(actor, stored, "frozen")
        signoff.submit(actor, stored, based_on=stored.version, reason=reason)
    study.refresh_from_db()


def approve(signer: signoff.Signer, study: Study, *, seen: str) -> None:
    _require_printable(study, signer.person)
    with trail.writing():
        signoff.approve(signer, study, content=signoff.as_recorded(study), seen=seen, meaning=MEANING)
        for older in Study.objects.filter(pk=study.replaces_id or 0, stage=Stage.APPROVED):
            signoff.retire(None, older, based_on=older.version, reason=f"Replaced by {study.number}.")
        jobs.enqueue(RENDER, study.pk)


def revise(actor: User, study: Study) -> Study:
    """A copy as a draft. The study stays in force until the copy is approved."""
    actor.require(Ability.MEASURE)
    with trail.writing():
        signoff.require_stage(trail.current(study), Stage.APPROVED)
        if under_way := study.revisions.exclude(stage=Stage.RETIRED).first():
            return under_way
        kept = {field.name: getattr(study, field.name) for field in Study._meta.fields if field.editable}
        copy = Study(**kept | {"id": None, "replaces": study})
        return trail.store(actor, copy, reason=f"Copied from {study.number}.")


def may_retire(study: Study) -> Ability:
    return Ability.MEASURE if study.is_open else Ability.MANAGE


def retire(actor: User, study: Study, *, based_on: int, reason: str) -> None:
    actor.require(may_retire(study))
    signoff.retire(actor, study, based_on=based_on, reason=reason)


def retry(actor: User, study: Study) -> None:
    actor.require(Ability.REVIEW)
    with trail.writing():
        if study.job() and not study.stored_report:
            jobs.enqueue(RENDER, study.pk)
            trail.note(actor, study, "sent to be rendered again")


def _require_printable(study: Study, person: User) -> None:
    # With its report, since a table may have columns that are not printed.
    require_printable(passages(study), lambda: showing.html(study))
    require_printable(report_passages(study, person))
