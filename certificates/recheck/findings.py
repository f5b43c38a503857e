"""Examine every certificate, oldest first, and work out anew those that a fault touches."""

from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager
from copy import copy
from decimal import Decimal
from functools import cached_property
from math import isclose

from django.db.models import Q, QuerySet

from budgets.engine.rounding import to_place
from budgets.equipment import dcc_check
from budgets.equipment.models import Calibration, Instrument
from budgets.equipment.values import CORRECTION, ERROR
from budgets.procedures import air, earlier_records
from budgets.procedures.models import Version
from budgets.procedures.records import why_unsound
from budgets.runs import by_procedure, kinds, tables
from budgets.runs.kinds import Data
from budgets.scope.models import Line
from certificates.models import Certificate
from certificates.recheck import of_records, of_results
from certificates.recheck.case import Case, Cause, Register
from certificates.recheck.report import Figures, Question, Report, Result, Touched, TouchedRecord
from labunc import __version__
from labunc.audit.snapshot import snapshot, streamed
from labunc.pages import heavy
from labunc.pages.budget import in_percent

Detector = Callable[[Case], Iterator[Cause]]

IN_FORCE = Certificate.NOT_ENDED
SAME_U = 0.02  # a budget that moves by less is the same: U is stated to two digits

# What release 1.0.0 did wrong, and what a record that is filled in later can show of any certificate.
OF_FIRST_RELEASE: tuple[Detector, ...] = (
    of_records.lost_points,
    of_records.rival_certificates,
    of_records.wrong_sign,
    of_records.correction_not_applied,
    of_records.air_density_assumed,
    of_records.wrong_nuclide,
    of_records.wrong_distance,
    of_records.changed_unit,
    of_records.across_a_jump,
    of_records.circle,
    of_records.newer_certificate,
    of_results.percent_of_an_error,
    of_results.rows_on_the_result,
    of_results.coverage,
    of_results.assumed_inverse_square,
    of_results.accredited_afterwards,
    of_results.accredited_for_another_quantity,
    of_results.coarse_readings,
    of_results.limits_beside_zero,
    of_results.unlikely_entries,
    of_results.misread_study,
    of_results.beta_verification,
)
OF_ANY_RELEASE: tuple[Detector, ...] = (
    of_records.air_density,
    of_records.undeclared_air_density,
    of_records.across_a_repair,
)


def recheck(*, after: int = 0, limit: int | None = None) -> Report:
    """Of the certificates in force whose id is above `after`, and no more of them than `limit`."""
    heavy.take_turn(heavy.DOCUMENT)
    wanted = Certificate.objects.filter(status__in=IN_FORCE, pk__gt=after)
    ids = list(wanted.order_by("pk").values_list("pk", flat=True)[: limit and limit + 1])
    scan = _Scan(Register())
    if limit and len(ids) > limit:
        scan.report.last = ids[limit - 1]
        wanted = wanted.filter(pk__lte=scan.report.last)
    own = Calibration.objects.filter(certificate__isnull=False, derived_by="", instrument__is_standard=False)
    scan.note_records([*scan.register.calibrations.values(), *own])
    # A standard's own certificate counts whatever its state, for those that rest on it.
    every = Certificate.objects.filter(
        Q(pk__in=wanted.values("pk")) | Q(calibration__instrument__is_standard=True)
    )
    listed = set(ids[:limit])
    with snapshot(), _with_runs(every) as certificates:
        for certificate in certificates:
            heavy.stop_if_abandoned()
            scan.examine(Case(certificate, scan.register), is_listed=certificate.pk in listed)
    scan.ask()
    return scan.report


def touched_in(chain: list[Case], register: Register) -> set[int]:
    """The ids of the records that are derived from these certificates and are wrong. Oldest come first."""
    return set(_scan_chain(chain, register).tainted)


def faults_of_last(chain: list[Case], register: Register) -> list[str]:
    """What touches the last of these certificates. Those that it rests on come before it, oldest first."""
    scan = _scan_chain(chain, register, listed=chain[-1])
    return [cause for touched in scan.report.certificates for cause in touched.causes]


def _scan_chain(chain: list[Case], register: Register, listed: Case | None = None) -> "_Scan":
    scan = _Scan(register)
    scan.note_records([record for case in chain for record in case.relied_on])
    for case in chain:
        scan.examine(case, is_listed=case is listed)
    return scan


def _with_runs(certificates: QuerySet[Certificate]) -> AbstractContextManager[Iterator[Certificate]]:
    related = certificates.select_related(
        "run__instrument__owner", "run__procedure__procedure", "calibration"
    )
    return streamed(related.order_by("pk"), 50)


class _Scan:
    def __init__(self, register: Register) -> None:
        self.register, self.report = register, Report()
        self.stand_ins: dict[int, Calibration] = {}  # records as they should have been
        # By record: its certificate, and whether it has a stand-in.
        self.tainted: dict[int, tuple[Certificate, bool]] = {}
        self.unsaid: Counter[Instrument] = Counter()
        self.early: Counter[Line] = Counter()
        self.undeclared: Counter[Version] = Counter()

    @cached_property
    def lines(self) -> list[Line]:
        return [line for line in Line.objects.select_related("procedure") if line.signatures().exists()]

    def note_records(self, records: list[Calibration]) -> None:
        for record in records:
            if not record.withdrawn and (why := why_unsound(record)):
                right = _put_right(record)
                self.report.records.append(
                    TouchedRecord(record, f"The record {why}", right.lines if right else None)
                )
                self.stand_ins |= {record.pk: right} if right else {}

    def examine(self, case: Case, *, is_listed: bool) -> None:
        detectors = OF_ANY_RELEASE + (OF_FIRST_RELEASE if case.is_of_first_release else ())
        causes = list(dict.fromkeys(cause for detect in detectors for cause in detect(case)))
        above = [self.tainted[each.issued.pk] for each in case.relied_on if each.issued.pk in self.tainted]
        for certificate, workable in above:
            causes.append(Cause(f"It rests on {certificate}, which a fault touches.", "figures", workable))
        if is_listed:
            self.report.examined += 1
            self._note_doubts(case)
        if not causes:
            return
        again, obstacles = self._work_out_anew(case, causes)
        causes = [cause for cause in causes if _counts(cause, case, again)]
        if not causes:
            return
        if is_listed:
            after = [certificate for certificate, _ in above if certificate.status in IN_FORCE]
            words = [cause.words for cause in causes]
            words += [remark for each, remark in self.report.remarks if each == case.certificate]
            self.report.remarks = [each for each in self.report.remarks if each[0] != case.certificate]
            self.report.certificates.append(
                Touched(case.certificate, words, _results(case, again), obstacles, after)
            )
        if case.certificate.calibration and _figures_differ(case, again, with_floor=True):
            self._taint(case, case.certificate.calibration, again)

    def ask(self) -> None:
        for instrument, count in self.unsaid.items():
            words = f"Its record must say whether it depends on air density. Certificates in force: {count}."
            self.report.questions.append(Question(instrument, words))
        for version, count in self.undeclared.items():
            words = (
                "It declares no air-density factor. Do its equations fit whether each item depends on air "
                f"density? Certificates in force of which that is open: {count}."
            )
            self.report.questions.append(Question(version, words))
        for line, count in self.early.items():
            words = (
                f"It holds from {line.start}. If it was granted earlier, revise it with that date. "
                f"Certificates in force that are accredited for earlier work: {count}."
            )
            self.report.questions.append(Question(line, words))

    def _work_out_anew(self, case: Case, causes: list[Cause]) -> tuple[Data | None, list[str]]:
        """The evaluation that a replacement would have, once the records above it are put right."""
        if case.run.kind != kinds.BY_PROCEDURE:
            return None, []
        working = by_procedure.work_out_anew(case.run, self.stand_ins)
        is_known = not working.found.problems and all(cause.workable for cause in causes)
        return (working.content if is_known else None), [each.sentence for each in working.problems]

    def _taint(self, case: Case, record: Calibration, again: Data | None) -> None:
        self.tainted[record.pk] = case.certificate, again is not None
        if record.withdrawn:
            return
        right = _with_fields(record, case.run.way.as_calibration(again)) if again else None
        self.stand_ins |= {record.pk: right} if right else {}
        self.report.records = [each for each in self.report.records if each.calibration != record]
        cause = f"It is derived from {case.certificate}, which a fault touches. Replace that certificate."
        self.report.records.append(TouchedRecord(record, cause, right.lines if right else None))

    def _note_doubts(self, case: Case) -> None:
        run = case.run
        if air.factor_of_item(case.definition) and not air.is_said(run.instrument):
            self.unsaid[run.instrument] += 1
        if not case.is_of_first_release:
            return
        if case.points and air.is_open(case.definition, run.instrument, case.points[0]["answer"]):
            self.undeclared[run.version_used] += 1
        for record in (each for each in case.relied_on if each.corrects_id):
            issued = record.issued
            words = (
                f"It prints a nonconformity's period as the dates of certificate {issued.number}, "
                f"which are {issued.calibrated_on} and {issued.valid_until}."
            )
            self.report.remarks.append((case.certificate, words))
        if any(in_percent(result) for _, result, _ in case.errors()):
            words = "Its “U, %” is in percent of the error, and not of the measured value."
            self.report.remarks.append((case.certificate, words))
        if any(point["accredited"] for point in case.points):
            lines = [line for line in self.lines if line.procedure_id == run.version_used.procedure_id]
            if lines and all(line.start and line.start > run.measured_on for line in lines):
                self.early[lines[-1]] += 1


def _put_right(record: Calibration) -> Calibration | None:
    """An unsaved copy of a record that no run may draw on, as it should be; if the records tell that."""
    if earlier_records.lost_points(record):
        own = getattr(record, "certificate", None)
        if own is None:
            return None
        way = own.run.way
        return _with_fields(record, way.as_calibration(way.completed(own.run, own.content["evaluation"])))
    if lines := earlier_records.at_its_own_distance(record):
        return _with_fields(record, {"values": [line.stored() for line in lines]})
    if record.corrects_id:
        return None
    other = {CORRECTION: ERROR, ERROR: CORRECTION}
    values = [
        each | {"quantity": other.get(each["quantity"].lower(), each["quantity"])} for each in record.values
    ]
    turned = _with_fields(record, {"values": values})
    return None if dcc_check.wrong_sense(turned) else turned


def _with_fields(record: Calibration, fields: Data) -> Calibration:
    stand_in = copy(record)
    for name, value in (fields | {"derived_by": __version__}).items():
        setattr(stand_in, name, value)
    return stand_in


def _counts(cause: Cause, case: Case, again: Data | None) -> bool:
    if again is None or not cause.only_if:
        return True
    if cause.only_if == "figures":
        return _figures_differ(case, again)
    pairs = zip(case.evaluation["stated"], again["stated"], strict=True)
    return any(old["accredited"] and not new["accredited"] for old, new in pairs)


def _figures_differ(case: Case, again: Data | None, *, with_floor: bool = False) -> bool:
    """The budget's own U is compared, unless `with_floor`: the scope may have changed for other reasons."""
    if again is None:
        return True
    key = "reported_expanded" if with_floor else "expanded"
    for old_point, new_point in zip(case.points, tables.certified(again["points"]), strict=True):
        for old, new in zip(old_point["answer"]["results"], new_point["answer"]["results"], strict=True):
            value = to_place(new["value"], old["rounded"]["place"])
            if old["unit"] != new["unit"] or Decimal(value) != Decimal(old["rounded"]["value"]):
                return True
            if not isclose(old[key], new[key], rel_tol=SAME_U):
                return True
    return False


def _results(case: Case, again: Data | None) -> list[Result]:
    results = []
    for place, point in enumerate(case.evaluation["stated"]):
        for index, result in enumerate(point["results"]):
            right = _figures(again["stated"][place], index) if again else None
            results.append(Result(point["name"], result["name"], _figures(point, index), right))
    return results


def _figures(point: Data, index: int) -> Figures:
    result = point["results"][index]
    verdict = point["conformity"]["verdict"] if point["conformity"] and not index else ""
    return Figures(
        result["value"], result["expanded"], result["unit"], result["k"], verdict, point["accredited"]
    )
