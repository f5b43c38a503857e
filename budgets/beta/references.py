"""A reference source as its records give it on a day, and whether the standard allows it."""

import math
from datetime import date
from typing import Any

from budgets.engine import units
from budgets.equipment.models import Calibration, Instrument, Kind
from budgets.equipment.values import Value
from budgets.methods import beta
from budgets.procedures.records import Records
from budgets.procedures.sheet import Unresolved
from budgets.runs import kinds
from budgets.runs.models import Run

Data = dict[str, Any]

FIELD = "standard-reference"
AREA_TOLERANCE = 0.1  # passports round; the nearest areas that are made, 100 and 160 cm², are far apart
_BEST_FIRST = (Instrument.Grade.SECONDARY, Instrument.Grade.FIRST, Instrument.Grade.SECOND)
_PASSPORT = {
    "type": "source_type",
    "nominal_activity": "nominal_activity",
    "non_uniformity": "non_uniformity",
}


def passport(records: Records, *also: str) -> Data:
    source = records.instrument
    lacking = [name for name in (*_PASSPORT.values(), "area", *also) if not getattr(source, name)]
    if lacking:
        labels = (str(Instrument._meta.get_field(name).verbose_name).split(",")[0] for name in lacking)  # type: ignore[union-attr]
        raise records.fault(f"has no {', '.join(labels)} on its record.")
    require_strontium(records)
    return {key: getattr(source, name) for key, name in _PASSPORT.items()}


def require_strontium(records: Records) -> None:
    if records.instrument.nuclide != "Sr-90":
        raise records.fault("is not recorded as Sr-90, which is all that the standard covers (clause 1).")


def reference(records: Records) -> Data:
    """The `reference` of a verification document."""
    found = passport(records, "grade")
    calibration, line = records.certified("activity", "")
    grade = _grade(records.instrument, calibration)
    value, error = _certified(records, line, "Bq", grade)
    found |= {
        "grade": int(grade) if grade.isdigit() else grade,
        "date": calibration.refers_to.isoformat(),
        "activity": value,
    } | error
    if line_of_emission := calibration.line("emission", ""):
        value, error = _certified(records, line_of_emission, "1/s", grade)
        found["emission"] = {"value": value} | error
    return found


def _grade(source: Instrument, calibration: Calibration) -> str:
    """Return the grade on the record, but none better than our own certificate of these values gave."""
    issued = calibration.corrects_id or calibration.pk
    verification = Run.objects.filter(kind=kinds.BETA, certificate__calibration=issued).first()
    if verification is None:
        return source.grade
    verified = str(verification.evaluation().content["document"]["grade"])
    return max(source.grade, verified, key=_BEST_FIRST.index)


def _certified(records: Records, line: Value, unit: str, grade: str) -> tuple[float, dict[str, float]]:
    if not units.compatible(line.unit, unit) or float(line.value) <= 0:
        raise records.fault(f"needs its {line.name} above zero, in a unit such as {unit}.")
    percent = float(line.expanded) * (1 if line.relative else 100 / float(line.value))
    if not percent:
        raise records.fault(f"needs the uncertainty of its {line.name}, which is entered as zero.")
    if grade == Instrument.Grade.SECONDARY:
        error = {"combined_sd": float(f"{percent / float(line.k):.12g}")}
    elif float(line.k) < 1.9:
        raise records.fault(f"needs the error of its {line.name} at P = 0.95, entered as U with k = 2.")
    else:
        error = {"error": float(f"{percent:.12g}")}
    return units.convert(float(line.value), line.unit, unit), error


def area_mismatch(candidate: Instrument, source: Instrument) -> str:
    """Say why two active areas are not of one type (5.2), or nothing. The efficiency depends on the area."""
    if not (candidate.area and source.area):
        return ""
    if math.isclose(float(candidate.area), float(source.area), rel_tol=AREA_TOLERANCE):
        return ""
    return (
        f"The reference's active area must be the source's own, {source.area} cm² "
        f"(GOST 8.582-2003, 5.2); found {candidate.area} cm²."
    )


def why_not(candidate: Instrument, source: Instrument, grade: str, day: date) -> list[str]:
    if candidate.status != Instrument.Status.IN_SERVICE:
        return [f"It is {candidate.get_status_display().lower()}."]
    try:
        given = reference(Records(candidate, day, FIELD))
    except Unresolved as unresolved:
        return [each.message.replace(str(candidate), "It", 1) for each in unresolved.problems]
    if not (grade in ("1", "2") and source.source_type and source.nominal_activity):
        return []
    reasons = beta.why_not_reference(
        grade=int(grade),
        type=source.source_type,
        nominal_activity=source.nominal_activity,
        reference_grade=given["grade"],
        reference_type=given["type"],
        reference_nominal_activity=given["nominal_activity"],
        reference_error=given["error" if "error" in given else "combined_sd"],
    )
    if mismatch := area_mismatch(candidate, source):
        reasons.append(mismatch)
    return reasons


def candidates(source: Instrument, grade: str, day: date) -> dict[Instrument, list[str]]:
    """The laboratory's Sr-90 standards, each with why it cannot serve."""
    standards = Instrument.objects.filter(is_standard=True, kind=Kind.SOURCE, nuclide="Sr-90")
    others = standards.exclude(pk=source.pk).exclude(status=Instrument.Status.RETIRED)
    return {each: why_not(each, source, grade, day) for each in others}
