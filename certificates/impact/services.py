import json
from dataclasses import replace
from datetime import date

from django.core.exceptions import ValidationError
from django.utils.translation import gettext

from budgets.equipment import history
from budgets.equipment.models import Calibration
from budgets.equipment.values import Value
from budgets.procedures.records import why_unsound
from certificates.impact import shifts
from certificates.impact.finding import dependants
from certificates.impact.models import RENDER, Nonconformity
from labunc import __version__
from labunc.accounts.models import User
from labunc.accounts.roles import Ability
from labunc.audit import trail
from labunc.audit.canonical import canonical
from labunc.audit.facts import of_tree
from labunc.documents import glyphs, jobs
from labunc.documents.proofreading import Passage, passages, require_printable, spelled_out
from labunc.laboratory.printing import report_passages
from labunc.signoff import services as signoff


def save(
    actor: User, record: Nonconformity, *, based_on: int | None = None, reason: str = ""
) -> Nonconformity:
    """Works out the findings anew. That may take long, so it is done before the lock is taken."""
    actor.require(Ability.MANAGE)
    record.full_clean()
    asked = {name: getattr(record, name) for name in ("since", "until", "quantity", "corrected")}
    record.text = canonical(shifts.findings(record.standard, **asked))
    record.planned = _spelt(_corrections(record))
    with trail.writing():
        if record.pk:
            signoff.require_open(record, based_on)
        return trail.store(actor, record, based_on=based_on, reason=reason)


def submit(actor: User, record: Nonconformity, *, based_on: int, reason: str = "") -> None:
    actor.require(Ability.MANAGE)
    signoff.require_open(record, based_on)
    now = json.loads(_spelt(_corrections(record)))
    if any(each not in now for each in json.loads(record.planned or "[]")):
        raise ValidationError(
            gettext(
                "The standard's certificates have changed since this draft was saved. Check that the "
                "corrected value is in the newest one's unit and reference air, and save it again."
            )
        )
    _require_printable(record, actor)
    save(actor, record, based_on=based_on)
    signoff.submit(actor, record, based_on=record.version, reason=reason)


def approve(signer: signoff.Signer, record: Nonconformity, *, seen: str) -> None:
    _require_printable(record, signer.person)
    with trail.writing():
        now = dependants(record.standard, since=record.since, until=record.until)
        if [each.certificate.pk for each in now] != [each["id"] for each in record.findings]:
            raise ValidationError(
                gettext("More certificates have been issued that depend on the standard. Return this.")
            )
        if _spelt(corrections := _corrections(record)) != record.planned:
            raise ValidationError(gettext("The standard's certificates have changed since. Return this."))
        meaning = "Reviewed, and its decisions approved"
        signoff.approve(signer, record, content=signoff.as_recorded(record), seen=seen, meaning=meaning)
        for each in corrections:
            each.number = f"{each.number[:70]}, corrected by {record.number}"
            each.derived_by = __version__
            trail.store(signer.person, each, reason=f"{record} corrects {record.quantity}.")
        jobs.enqueue(RENDER, record.pk)


def retire(actor: User, record: Nonconformity, *, based_on: int, reason: str) -> None:
    actor.require(Ability.MANAGE)
    with trail.writing():
        signoff.require_open(record, based_on)
        signoff.retire(actor, record, based_on=based_on, reason=reason)


def carry_over(actor: User, old: Calibration, new: Calibration) -> None:
    """A signed correction says how the instrument read, so it outlives the replacement of its certificate."""
    for correction in Calibration.objects.filter(corrects=old, withdrawn=False).order_by("pk"):
        corrected = [(correction, line) for line in correction.lines if line not in old.lines]
        lines = [_carried((new, line), corrected) for line in new.lines]
        start = max(correction.calibrated_on, new.calibrated_on)
        end = min(correction.valid_until, new.valid_until)
        if lines != new.lines and start <= end:
            record = _standing_in(new, lines, start, end)
            record.number = correction.number.replace(old.number[:70], new.number[:70], 1)
            record.derived_by = __version__
            trail.store(actor, record, reason=f"It was signed for {old.number}, which is replaced.")
        correction.withdrawn = True
        trail.store(actor, correction, reason=f"{old.number} is replaced by {new.number}.")


def _require_printable(record: Nonconformity, person: User) -> None:
    # Not `record.findings`, which is cached and may be older than the text.
    findings = [
        Passage(gettext("Certificate {number}").format(number=each["number"]), _words(each))
        for each in json.loads(record.text)
    ]
    require_printable(
        [
            *passages(record, "quantity", "description", "actions"),
            *passages(record.standard, "maker", "model", "serial"),
            *spelled_out(findings, glyphs.needs_rare_font),
            *report_passages(record, person),
        ]
    )


def _words(finding: object) -> str:
    return "\n".join(fact.value for fact in of_tree(finding).values())


def _carried(wanted: history.Certified, corrected: list[history.Certified]) -> Value:
    line = wanted[1]
    for each in corrected:
        # Release 1.0.0 recorded no level with a single value.
        place = line if each[1].at else replace(line, at="", at_unit="")
        if history.same_place(place, each[1]) and history.comparable(each, wanted):
            return replace(line, value=f"{history.rebased(float(each[1].value), each, wanted):.10g}")
    return line


def _corrections(record: Nonconformity) -> list[Calibration]:
    """The supplier's certificate stays as it was issued. A record beside it stands in for the period."""
    values = (
        shifts.corrections(record.standard, record.quantity, record.corrected) if record.corrected else {}
    )
    found = []
    for original, line in reversed(values.items()):
        start, end = max(original.calibrated_on, record.since), min(original.valid_until, record.until)
        issued = original.corrects or original
        newer = record.standard.calibrations.filter(
            withdrawn=False, corrects=None, calibrated_on__gt=issued.calibrated_on, calibrated_on__lte=start
        )
        superseded = any(one.serves(line.quantity, line.quality) for each in newer for one in each.lines)
        ends_the_period = start == record.until > record.since  # the calibration that showed the fault
        if not (
            issued.withdrawn
            or original.withdrawn
            or superseded
            or why_unsound(original)
            or start > end
            or line in original.lines
            or ends_the_period
        ):
            found.append(_standing_in(original, shifts.with_correction(original, line), start, end))
    return found


def _standing_in(original: Calibration, lines: list[Value], start: date, end: date) -> Calibration:
    issued = original.corrects or original
    kept = ("instrument", "issuer", "reference_temperature", "reference_pressure", "scan")
    return Calibration(
        **{name: getattr(original, name) for name in kept},
        number=issued.number,
        calibrated_on=start,
        valid_until=end,
        reference_date=original.refers_to,
        values=[each.stored() for each in lines],
        corrects=issued,
    )


def _spelt(corrections: list[Calibration]) -> str:
    return canonical([signoff.as_recorded(each) for each in corrections])
