from datetime import date

from django.core.exceptions import ValidationError
from django.dispatch import Signal
from django.utils.translation import gettext

from budgets.equipment.models import Instrument
from budgets.procedures.flags import StoredFlag
from budgets.procedures.meaning import Meaning
from budgets.procedures.models import Version
from budgets.procedures.sheet import Problem, Sheet
from budgets.runs import as_read, cells, kinds, particulars, upstream
from budgets.runs.models import Attachment, Evaluation, Reliance, Run
from labunc import __version__
from labunc.accounts.models import User
from labunc.accounts.roles import Ability
from labunc.audit import trail
from labunc.audit.canonical import canonical, digest
from labunc.documents.models import StoredFile
from labunc.signoff import services as signoff
from labunc.signoff.models import Stage

FORMAT = 2
MOST_ATTACHMENTS = 100

# Sent with `run` before its submission commits. The app of certificates refuses one that it could not print.
submitting = Signal()


def start(
    actor: User,
    *,
    instrument: Instrument,
    measured_on: date,
    procedure: Version | None = None,
    kind: str = kinds.BY_PROCEDURE,
    sheet: Sheet | None = None,
    **details: object,
) -> Run:
    """`details` are any other fields of the run."""
    actor.require(Ability.MEASURE)
    run = Run(kind=kind, instrument=instrument, procedure=procedure, measured_on=measured_on, **details)
    with trail.writing():
        run.clean()
        if procedure and trail.current(procedure).stage != Stage.APPROVED:
            raise ValidationError(
                {
                    "procedure": gettext("{procedure} is {stage}, not approved.").format(
                        procedure=procedure, stage=procedure.get_stage_display().lower()
                    )
                }
            )
        _require_fit(run)
        run.sheet = sheet or run.way.first_sheet(run)
        if run.definition.performed_at == "customer":
            run.place = run.place or instrument.place
        return trail.store(actor, run)


def copy(actor: User, original: Run, *, reason: str, current_version: bool = False) -> Run:
    """A draft with all that the original holds, which is to replace it."""
    actor.require(Ability.MEASURE)
    trail.require_reason(reason, gettext("Say why. The new certificate prints this."))
    names = {field.name for field in Run._meta.fields} - {"id", "version", "stage"}
    kept = {name: getattr(original, name) for name in names} | {"typed": original.sheet.stored()}
    with trail.writing():
        if current_version and (version := original.procedure and original.procedure.procedure.current()):
            kept |= {
                "procedure": version,
                "typed": cells.carried(original.sheet, version.definition).stored(),
            }
        run = trail.store(actor, Run(**kept | {"replaces": original, "replacement_reason": reason}))
        for each in original.attachments.all():
            trail.store(actor, Attachment(run=run, file_id=each.file_id, name=each.name, sha256=each.sha256))
    return run


def save(actor: User, run: Run, *, based_on: int, reason: str = "") -> Run:
    actor.require(Ability.MEASURE)
    with trail.writing():
        signoff.require_open(run, based_on)
        if run.instrument_id != trail.current(run).instrument_id:
            _require_fit(run)
        return trail.store(actor, run, based_on=based_on, reason=reason)


def use_current_records(actor: User, run: Run, *, based_on: int, reason: str = "") -> Run:
    """The readings are in the units and steps that the instruments' records have now."""
    actor.require(Ability.MEASURE)
    with trail.writing():
        signoff.require_open(run, based_on)
        return trail.store(actor, run, as_read.READ_ANEW, based_on=based_on, reason=reason)


def attach(actor: User, run: Run, file: StoredFile) -> Attachment:
    """The same file twice is kept once."""
    actor.require(Ability.MEASURE)
    sha256 = digest(bytes(file.content))
    with trail.writing():
        signoff.require_open(run, None)
        if kept := run.attachments.filter(sha256=sha256).first():
            return kept
        if run.attachments.count() >= MOST_ATTACHMENTS:
            raise ValidationError(
                gettext("A run has at most {most_attachments} attachments.").format(
                    most_attachments=MOST_ATTACHMENTS
                )
            )
        trail.store(actor, file, dossier=run.dossier)
        trail.note(actor, run, "given an attachment", reason=file.name)
        return trail.store(actor, Attachment(run=run, file=file, name=file.name, sha256=sha256))


def work(run: Run, *, final: bool = False) -> kinds.Working:
    working = run.way.work(run, final=final)
    working.problems += particulars.problems(run)
    upstream.note_objections(run, working)
    if run.instrument.status == Instrument.Status.UNSUITABLE and not run.replaces_id:
        working.problems.append(
            Problem(
                "instrument", gettext("{instrument} was found unsuitable.").format(instrument=run.instrument)
            )
        )
    return working


def submit(actor: User, run: Run, *, based_on: int, reason: str = "") -> Evaluation:
    """Freeze the evaluation of the run as stored, and hand it to the reviewers."""
    actor.require(Ability.MEASURE)
    signoff.require_open(run, based_on)
    # Outside the lock, which a simulation would hold for too long. Approval checks the records again.
    working = work(trail.current(run), final=True)
    if working.problems:
        raise ValidationError([each.sentence for each in working.problems], code="problems")
    text = canonical({"format": FORMAT, "engine": __version__} | working.content)
    with trail.writing():
        evaluation = trail.store(actor, Evaluation(run=run, text=text), "frozen")
        _note_reliances(actor, evaluation)
        submitted = trail.current(run)  # a refusal must leave the caller's copy as it was
        signoff.submit(actor, submitted, based_on=based_on, reason=reason)
        submitting.send(Run, run=submitted)
    run.stage, run.version = submitted.stage, submitted.version
    return evaluation


def discard(actor: User, run: Run, *, based_on: int, reason: str) -> None:
    actor.require(Ability.MEASURE)
    with trail.writing():
        signoff.require_open(run, based_on)
        signoff.retire(actor, run, based_on=based_on, reason=reason)


def outdated(run: Run, working: kinds.Working | None = None) -> list[str]:
    """Why the frozen evaluation no longer follows from the records, if it does not."""
    working = working or work(run)
    if working.problems:
        return [each.sentence for each in working.problems]
    frozen = run.evaluation()
    if frozen.is_of_first_release:
        if _as_printed(working.content) != _as_printed(frozen.content) or _has_errors(working.content):
            return [
                gettext(
                    "This run was submitted under release 1.0.0, and now comes out otherwise. Return it, "
                    "to be submitted again."
                )
            ]
    elif canonical(run.way.basis(working.content)) != canonical(run.way.basis(frozen.content)):
        return [
            gettext(
                "The instrument, a standard, a study or the scope has changed since this run was submitted."
            )
        ]
    return []


def flags(run: Run, working: kinds.Working | None = None) -> list[StoredFlag]:
    """Of a submitted run: those that were frozen with it, and any that the records have raised since."""
    frozen: list[StoredFlag] = run.evaluation().content.get("flags", [])
    today: list[StoredFlag] = (working or work(run)).content["flags"]
    return frozen + [flag for flag in today if flag not in frozen and flag["bears_on_result"]]


def _has_errors(content: kinds.Data) -> bool:
    """Release 1.0.0 would print their U in percent of the error, and no reference value."""
    meanings = (Meaning.read(point.get("meaning")) for point in content["stated"])
    return any(each and each.sense != "response" for each in meanings)


def _as_printed(content: kinds.Data) -> str:
    points = [
        [
            [[each[key] for key in ("value", "expanded", "unit", "k")] for each in point["results"]],
            point["accredited"],
        ]
        for point in content["stated"]
    ]
    return canonical([content["standards"], points, content.get("unsuitable")])


def _note_reliances(actor: User, evaluation: Evaluation) -> None:
    links = (
        (standard["id"], calibration["id"])
        for standard in evaluation.content["standards"]
        for calibration in standard["calibrations"] or [{"id": None}]
    )
    for standard, calibration in dict.fromkeys(links):
        trail.store(
            actor, Reliance(evaluation=evaluation, standard_id=standard, calibration_id=calibration), "noted"
        )


def _require_fit(run: Run) -> None:
    instrument = trail.current(run.instrument)
    if instrument.status in Instrument.BARRED:
        raise ValidationError(
            {
                "instrument": gettext("{instrument} is {status}.").format(
                    instrument=instrument, status=instrument.get_status_display().lower()
                )
            }
        )
    run.way.require_fit(run)
