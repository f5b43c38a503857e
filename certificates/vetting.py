"""Whether a certificate still follows from what it rests on: an own standard's, or one not yet sealed."""

from datetime import timedelta
from decimal import Decimal
from functools import lru_cache

from django.utils import timezone

from budgets.engine.rounding import to_place
from budgets.equipment.models import EQUIPMENT, Calibration
from budgets.runs import by_procedure, kinds, tables
from budgets.runs.kinds import Data
from budgets.runs.upstream import Objection
from budgets.scope.models import Line
from certificates.models import Certificate
from certificates.recheck import findings
from certificates.recheck.case import Case, Register
from labunc.audit import trail
from labunc.audit.canonical import english
from labunc.audit.models import Event

LARGER_U = 1.1  # a budget that grows by more is beyond the rounding of the stated U
PROMPTLY = timedelta(minutes=5)


def objections(calibrations: list[int], **_: object) -> dict[int, Objection]:
    records = trail.last_change(*EQUIPMENT, Line)
    found = {pk: objection for pk in calibrations if (objection := _objection(pk, records))}
    return _without_a_pdf(calibrations) | found


def why_not_issue(certificate: Certificate) -> str:
    """Why a PDF that has waited must not be sealed now: what has become known since would block its run."""
    if not (
        certificate.run.evaluation().is_of_first_release or _records_changed_while_it_waited(certificate)
    ):
        return ""
    why = _why_stale(certificate.pk, trail.last_change(*EQUIPMENT, Line))
    return why and f"It is signed, but must not be issued. {why}"


def _records_changed_while_it_waited(certificate: Certificate) -> bool:
    """A PDF that is made promptly is part of the approval. What changes after that is for impact to find."""
    signed = certificate.own_events()[0]
    if certificate.is_about_to_be_issued and timezone.now() < signed.at + PROMPTLY:
        return False
    kinds_of_record = [each._meta.label_lower for each in EQUIPMENT]
    return Event.objects.filter(record_type__in=kinds_of_record, sequence__gt=signed.sequence).exists()


@lru_cache(maxsize=64)  # one that is held is asked about every minute
@english()
def _why_stale(pk: int, _records: object) -> str:
    register = Register()
    case = Case(Certificate.objects.get(pk=pk), register)
    for record in case.relied_on:
        if record.withdrawn and not _is_replaced(record):
            return f"It rests on {record}, which is withdrawn. Replace or withdraw it."
    above = {each.certificate.pk: each for record in case.relied_on for each in _chain(record, register)}
    chain = [*(above[key] for key in sorted(above) if key != pk), case]
    if causes := findings.faults_of_last(chain, register):
        return f"Recheck lists it, so replace or withdraw it. {causes[0]}"
    for each in chain:
        if (objection := _overtaken(each)) and objection.is_certain:
            return f"The {objection.words}"
    return ""


def _is_replaced(record: Calibration) -> bool:
    """Then it is for the figures to say whether that matters."""
    certificate = getattr(record.issued, "certificate", None)
    return bool(record.corrects_id or (certificate and certificate.status == Certificate.Status.REPLACED))


def _without_a_pdf(calibrations: list[int]) -> dict[int, Objection]:
    """One that is signed may serve in the seconds that its PDF takes. One that is held up is flagged."""
    waiting = Certificate.objects.filter(calibration__in=calibrations, status=Certificate.Status.RENDERING)
    return {
        each.calibration_id: Objection(f"Its certificate {each.number} is signed, and not yet issued.", False)
        for each in waiting.defer("text")
        if each.calibration_id and not each.is_about_to_be_issued
    }


@lru_cache(maxsize=256)  # every key at the bench comes here
@english()
def _objection(calibration: int, _records: object) -> Objection | None:
    register = Register()
    record = register.calibrations[calibration].issued
    chain = _chain(record, register)
    if record.pk in findings.touched_in(chain, register):
        return Objection(
            f"Recheck lists its certificate {record.number} as wrong. Replace that first, or else withdraw "
            "it and calibrate the standard again."
        )
    found = [each for case in chain if (each := _overtaken(case))]
    return max(found, key=lambda each: each.is_certain, default=None)


def _chain(record: Calibration, register: Register) -> list[Case]:
    """Its certificate, and those of this laboratory that it rests on, oldest first."""
    cases: dict[int, Case] = {}
    waiting = [record]
    while waiting:
        certificate = getattr(waiting.pop().issued, "certificate", None)
        if certificate and certificate.pk not in cases:
            successor = certificate.successor() if certificate.status == Certificate.Status.REPLACED else None
            case = cases[certificate.pk] = Case(certificate, register)
            waiting += case.relied_on
            waiting += [successor.calibration] if successor and successor.calibration else []
    return [cases[pk] for pk in sorted(cases)]


def _overtaken(case: Case) -> Objection | None:
    """By a nonconformity, a replacement or an amendment of a record that its run drew on."""
    if case.certificate.status not in findings.IN_FORCE or not case.records_changed_since():
        return None
    about = f"certificate {case.certificate.number} of {case.run.instrument} rests on"
    run = case.run
    again = by_procedure.work_out_anew(run) if run.kind == kinds.BY_PROCEDURE else run.way.work(run)
    if not again.problems:
        if _is_as_stated(again.content, case.evaluation):
            return None
        return Objection(f"{about} records that have changed, and now comes out otherwise. Replace it first.")
    why = again.problems[0].sentence
    if withdrawn := [each for each in case.relied_on if each.withdrawn and not _is_superseded(each)]:
        return Objection(f"{about} {withdrawn[0]}, which is withdrawn. {why}")
    return Objection(f"{about} records that have changed, and cannot be worked out again. {why}", False)


def _is_as_stated(content: Data, stated: Data) -> bool:
    """Each value to its last digit, and no U that is too small. The scope may have changed for itself."""
    points = tables.certified(content["points"]) if "points" in content else None
    budgets = [each["answer"] for each in points] if points else content["stated"]
    for new_point, budget, old_point in zip(content["stated"], budgets, stated["stated"], strict=False):
        for new, own, old in zip(new_point["results"], budget["results"], old_point["results"], strict=False):
            place = int(Decimal(old["value"]).as_tuple().exponent)
            value = Decimal(to_place(new["unrounded"], place))
            if (new["unit"], value) != (old["unit"], Decimal(old["value"])):
                return False
            if float(own["expanded"]) > LARGER_U * float(old["expanded"]):
                return False
    return True


def _is_superseded(record: Calibration) -> bool:
    """Withdrawn in favour of a replacement, or of the certificate that it corrected."""
    certificate = getattr(record, "certificate", None)
    return bool(record.corrects_id or (certificate and certificate.successor()))
