import secrets
from collections.abc import Collection

from django.core.exceptions import ValidationError
from django.utils.translation import gettext

from budgets.equipment.models import Calibration, InstrumentEvent, last_day
from budgets.runs import services as runs
from budgets.runs.models import Run
from certificates import content, numbers, proofreading
from certificates.impact import services as nonconformities
from certificates.models import RENDER, Certificate
from labunc import __version__
from labunc.accounts.models import User
from labunc.accounts.roles import Ability
from labunc.audit import trail
from labunc.audit.canonical import canonical, digest
from labunc.documents import files, jobs
from labunc.documents.models import StoredFile
from labunc.security import upkeep
from labunc.signoff import services as signoff
from labunc.signoff.models import TICKED, UNTICKED, Stage

MEANING = "Reviewed, and authorised for issue"


def approve(
    signer: signoff.Signer, run: Run, *, seen: str, ticked: Collection[str] | None = None
) -> Certificate:
    """Signature, number, frozen content and render job are written together or not at all.

    `ticked` are the flags that the signer has ticked off. A program that was written before there were any
    gives none, and the trail then says of each flag that it was not ticked off.
    """
    with trail.writing():
        stored = trail.current(run)
        signoff.require_stage(stored, Stage.SUBMITTED)
        if stops := why_none_can_be_approved():
            raise ValidationError([*stops, gettext("Nothing was signed.")])
        working = runs.work(stored)
        if reasons := runs.outdated(stored, working):
            raise ValidationError(
                [*reasons, gettext("Nothing was signed. Return the run, so that it is evaluated again.")]
            )
        flags = [flag["text"] for flag in runs.flags(stored, working) if flag["bears_on_result"]]
        if ticked is not None and (left := [text for text in flags if text not in ticked]):
            raise ValidationError([gettext("Nothing was signed. These flags are not ticked off:"), *left])
        subject = content.subject(stored)
        signature = signoff.approve(signer, stored, content=subject, seen=seen, meaning=MEANING)
        for text in flags:
            trail.note(signer.person, stored, UNTICKED if ticked is None else TICKED, reason=text)
        proofreading.require_printable(stored, subject, signer.person)
        certificate = _numbered(stored)
        certificate.text = canonical(subject | content.issue(stored, signature, certificate))
        if stored.replaces:
            _end(
                signer.person,
                stored.replaces.certificate,
                Certificate.Status.REPLACED,
                f"By {certificate}.",
            )
        certificate.calibration = _calibration(signer.person, certificate)
        trail.store(signer.person, certificate, "numbered")
        _note_adjustment(signer.person, certificate)
        if stored.replaces and (old := stored.replaces.certificate.calibration) and certificate.calibration:
            nonconformities.carry_over(signer.person, old, certificate.calibration)
        stored.way.settle(signer.person, stored, in_force=True)
        jobs.enqueue(RENDER, certificate.pk)
    run.refresh_from_db()
    return certificate


def why_none_can_be_approved() -> list[str]:
    """What stands in the way of any certificate today, before a number is spent on it."""
    stops = [notice.words for notice in upkeep.stops()]
    return stops or list(filter(None, [numbers.why_out_of_order(), numbers.why_taken()]))


def attach(certificate: Certificate, *, pdf: bytes, dcc: bytes) -> None:
    """The first documents to arrive are the certificate for good; a second worker's are dropped.

    So are those of a certificate that was withdrawn or replaced before they arrived.
    """
    with trail.writing():
        stored = Certificate.objects.get(pk=certificate.pk)
        if stored.status != Certificate.Status.RENDERING:
            return
        stored.pdf = _keep(stored, ".pdf", files.PDF, pdf)
        stored.dcc = _keep(stored, ".xml", "application/xml", dcc)
        stored.pdf_sha256, stored.status = digest(pdf), Certificate.Status.ISSUED.value
        trail.store(None, stored, "issued")


def derive_again(actor: User, certificate: Certificate) -> Calibration:
    """Work an own instrument's calibration record out anew from its certificate, which stays as it is."""
    actor.require(Ability.MANAGE)
    with trail.writing():
        stored = Certificate.objects.get(pk=certificate.pk)
        record, run = stored.calibration, stored.run
        if record is None or record.withdrawn:
            raise ValidationError(
                gettext("{stored} is no calibration record in force.").format(stored=stored)
            )
        if not record.derived_by:
            evaluation = run.way.completed(run, stored.content["evaluation"])
            for name, value in run.way.as_calibration(evaluation).items():
                setattr(record, name, value)
            record.derived_by = __version__
            trail.store(actor, record, "derived again", reason=f"From {stored}.")
            _note_adjustment(actor, stored)
    return record


def retry(actor: User, certificate: Certificate) -> None:
    actor.require(Ability.REVIEW)
    with trail.writing():
        if trail.current(certificate).status == Certificate.Status.RENDERING:
            jobs.enqueue(RENDER, certificate.pk)
            trail.note(actor, certificate, "sent to be rendered again")


def replace(
    actor: User, certificate: Certificate, *, based_on: int, reason: str, current_version: bool = False
) -> Run:
    """A draft that goes through review again. The original holds until that is approved."""
    with trail.writing():
        stored = trail.current(certificate, based_on)
        if stored.is_about_to_be_issued:
            raise ValidationError(gettext("{stored} is still being rendered.").format(stored=stored))
        if other := stored.successor() or stored.replacement_under_way():
            raise ValidationError(
                gettext("{stored} has its replacement already: {other}.").format(stored=stored, other=other)
            )
        return runs.copy(actor, stored.run, reason=reason, current_version=current_version)


def withdraw(signer: signoff.Signer, certificate: Certificate, *, seen: str, reason: str) -> None:
    trail.require_reason(reason, gettext("Say why."))
    with trail.writing():
        stored = Certificate.objects.get(pk=certificate.pk)
        if stored.has_ended:
            raise ValidationError(
                gettext("{stored} is {status}, so it cannot be withdrawn.").format(
                    stored=stored, status=stored.get_status_display().lower()
                )
            )
        signoff.sign(signer, stored, content=signoff.as_recorded(stored), seen=seen, meaning="Withdrawn")
        _end(signer.person, stored, Certificate.Status.WITHDRAWN, reason)
    certificate.refresh_from_db()


def _end(actor: User, certificate: Certificate, status: Certificate.Status, reason: str) -> None:
    if certificate.has_ended:
        return
    jobs.cancel(RENDER, certificate.pk)
    certificate.status = status.value
    trail.store(actor, certificate, status.value, reason=reason)
    certificate.run.way.settle(actor, certificate.run, in_force=False)
    if calibration := certificate.calibration:
        calibration.withdrawn = True
        trail.store(actor, calibration, reason=f"{certificate} is {status.value}.")
        if status == Certificate.Status.REPLACED:  # the replacement says anew whether it was adjusted
            for event in InstrumentEvent.objects.filter(calibration=calibration, withdrawn=False):
                event.withdrawn = True
                trail.store(actor, event, reason=f"{certificate} is replaced.")


def _note_adjustment(actor: User, certificate: Certificate) -> None:
    """Points as left follow an adjustment, which goes on the instrument's record (ISO/IEC 17025, 6.4.13)."""
    run = certificate.run
    if not any(point["state"] == "as_left" for point in certificate.content["evaluation"]["stated"]):
        return
    known = run.instrument.last_repair(run.measured_on)
    if certificate.calibration or not (known and known.happened_on == run.measured_on):
        event = InstrumentEvent(
            instrument=run.instrument,
            kind=InstrumentEvent.Kind.ADJUSTMENT.value,
            happened_on=run.measured_on,
            description=f"During {run}: see {certificate}.",
            calibration=certificate.calibration,
        )
        trail.store(actor, event)


def _calibration(actor: User, certificate: Certificate) -> Calibration | None:
    """A certificate for one of the laboratory's own instruments is that instrument's calibration record."""
    run, evaluation = certificate.run, certificate.content["evaluation"]
    months = run.way.valid_for or run.instrument.interval
    if run.instrument.owner_id or not (months and evaluation["stated"]):
        return None
    record = Calibration(
        instrument=run.instrument,
        issuer=certificate.content["laboratory"]["name"],
        number=certificate.number,
        calibrated_on=run.measured_on,
        valid_until=last_day(run.measured_on, months),
        derived_by=__version__,
        **run.way.as_calibration(run.way.completed(run, evaluation)),
    )
    return trail.store(actor, record)


def _numbered(run: Run) -> Certificate:
    position = numbers.position()
    return Certificate(
        run=run,
        number=position.number,
        series=position.series,
        serial=position.serial,
        issued_on=position.day,
        key=secrets.token_urlsafe(16),
    )


def _keep(certificate: Certificate, suffix: str, media_type: str, document: bytes) -> StoredFile:
    file = StoredFile(
        name=files.file_name(certificate.number, suffix), media_type=media_type, content=document
    )
    return trail.store(None, file, "stored", dossier=certificate.dossier)
