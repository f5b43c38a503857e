"""A resolution as plain data: what is frozen at submission, and all that pages and documents show."""

from collections.abc import Iterable
from decimal import Decimal
from typing import Any

from budgets.equipment.models import Calibration, Instrument
from budgets.methods.stating import stated_budget
from budgets.procedures import air, amending, meaning, statements
from budgets.procedures.definition import Blank, Definition
from budgets.procedures.figures import Filled
from budgets.procedures.resolution import Point, Resolution
from budgets.runs.tables import certified, point_name
from labunc.audit.canonical import english


def measured(found: Resolution) -> dict[str, Any]:
    return {
        "standards": [
            standard(role.label, records.instrument, records.relied_on.values())
            for role in found.definition.standards
            if (records := found.records.get(role.name))
        ],
        "points": [point(found, each) for each in found.points],
        "statements": statements.of(found),
        # As they were applied, which may be less or more than the procedure has written.
        "equations": found.definition.equations,
        "method": found.definition.method,
    }


def completed(content: dict[str, Any], definition: Definition) -> dict[str, Any]:
    """An evaluation of release 1.0.0 with each point's meaning, levels and reference air."""
    if all("meaning" in each for each in content["points"]):
        return content
    points = [each | _meanings(each, definition) for each in content["points"]]
    return content | {"points": points, "stated": [stated(each) for each in certified(points)]}


def standard(role: str, record: Instrument, relied_on: Iterable[Calibration]) -> dict[str, Any]:
    return {"role": role, **instrument(record), "calibrations": [_calibration(each) for each in relied_on]}


def stated(point: dict[str, Any]) -> dict[str, Any]:
    kept = ("key", "quality", "label", "state", "conditions", "accredited", "conformity")
    results = stated_budget(point["answer"]) if point["answer"] else []
    meanings = {key: point[key] for key in ("meaning", "reference_air") if key in point}
    return {"name": point_name(point), "results": results} | {key: point[key] for key in kept} | meanings


def point(found: Resolution, point: Point) -> dict[str, Any]:
    cells = point.cells
    typed = [(blank, point.filled.get(blank.name)) for blank in found.definition.inputs if blank.typed]
    reference_air = point.answer and air.reference_air(found.definition, point.answer)
    certified_values = {name: each.certified for name, each in point.filled.items() if each.certified}
    return {
        **{"key": cells.key, "quality": cells.quality, "label": cells.label, "state": cells.state},
        "conditions": [_condition(blank, filled) for blank, filled in typed if filled and blank.reported],
        "units": {blank.name: filled.unit for blank, filled in typed if filled},
        "drawn": {
            blank.name: [filled.calibration.pk, *_drawn(blank, filled)]
            for blank in found.definition.inputs
            if (filled := point.filled.get(blank.name)) and filled.calibration
        },
        "levels": {name: each.level for name, each in certified_values.items() if each.level},
        "magnitudes": [name for name in certified_values if found.definition.blanks[name].magnitude],
        "meaning": point.meaning.stored() if point.meaning and point.answer else None,
        "reference_air": reference_air._asdict() if reference_air else None,
        "compared": _compared(found, point),
        "accredited": point.scope_line is not None,
        "conformity": None,
        "flags": point.flags,
        "document": point.document,
        "answer": point.answer,
    }


@english()
def instrument(record: Instrument) -> dict[str, Any]:
    about = {
        name: getattr(record, name) for name in ("id", "maker", "model", "serial", "firmware", "description")
    }
    return about | {"kind": record.get_kind_display(), "name": str(record)}


def _calibration(record: Calibration) -> dict[str, Any]:
    issued = record.issued
    dates = {"date": issued.calibrated_on.isoformat(), "valid_until": issued.valid_until.isoformat()}
    return {"id": record.pk, "issuer": record.issuer, "number": record.number} | dates


def _drawn(blank: Blank, filled: Filled) -> tuple[str, str]:
    """A certified value, or else the certificate's reference air or age."""
    return (blank.quantity, filled.line.quality) if filled.line else (blank.origin, "")


def _meanings(point: dict[str, Any], definition: Definition) -> dict[str, Any]:
    answer, declared = point["answer"], amending.amended(definition)
    inputs = {each["name"] for each in answer["inputs"]}
    levels = {}
    for name in point["drawn"]:
        blank = declared.blanks.get(name) or declared.blanks.get(f"{name}_ref") or definition.blanks[name]
        readings = declared.taken_at(blank)
        if len(readings) == 1 and readings[0] in inputs:
            levels[name] = meaning.quantity_in(answer, readings[0])
    meant, reference_air = meaning.meaning_of(definition, answer), air.reference_air(declared, answer)
    return {
        "meaning": meant.stored() if meant else None,
        "levels": levels,
        "reference_air": reference_air._asdict() if reference_air else None,
    }


def _condition(blank: Blank, filled: Filled) -> dict[str, str]:
    ends = {"low": min(filled.digits, key=Decimal), "high": max(filled.digits, key=Decimal)}
    return {"name": blank.name, "label": blank.label, "unit": filled.unit} | ends


def _compared(found: Resolution, point: Point) -> dict[str, Any] | None:
    """The reference value and the indication, for a table of deviations."""
    names = found.definition.deviations
    if not (names and point.answer):
        return None
    return {key: point.quantity(name) for key, name in names.model_dump().items()}
