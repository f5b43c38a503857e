"""A frozen evaluation in the chain: what it gives its instrument, and what a correction does to it."""

from dataclasses import replace

from budgets.engine import BudgetError, evaluate, units
from budgets.engine.units import Level
from budgets.equipment import levels
from budgets.equipment.values import CORRECTION, Value
from budgets.methods.stating import stated_budget
from budgets.procedures.earlier_records import holding
from budgets.procedures.meaning import Meaning
from budgets.runs import deciding, freezing, tables
from budgets.runs.kinds import Corrections, Data


def as_calibration(content: Data) -> Data:
    """Every point that describes the instrument as it was left, with its beam quality, range and level."""
    points = holding(content["stated"])
    values = [
        line.stored()
        for point in points
        for line in _lines(
            point, _range(point, [each for each in points if each["quality"] == point["quality"]])
        )
    ]
    airs = [point.get("reference_air") for point in points]
    return {"values": values} | (airs[0] if airs[0] and all(each == airs[0] for each in airs) else {})


def corrected(content: Data, values: Corrections) -> Data:
    points = [_corrected(each, values) for each in tables.certified(content["points"])]
    return content | {"points": points, "stated": [freezing.stated(each) for each in points]}


def _range(point: Data, alike: list[Data]) -> str:
    """Its label, where labels tell the points of its beam quality apart by more than their levels."""
    if len({each["label"] for each in alike}) == 1:
        return ""
    meanings = ((each["label"], Meaning.read(each.get("meaning"))) for each in alike)
    named = any(levels.range_named(label, meaning and meaning.reference) for label, meaning in meanings)
    return str(point["label"]) if named else ""


def _lines(point: Data, range_name: str) -> list[Value]:
    meaning = Meaning.read(point.get("meaning"))
    where = {"quality": point["quality"][:60], "range": range_name}
    if meaning:
        where |= {"at": f"{meaning.indication.value:.10g}", "at_unit": meaning.indication.unit}
    first, *others = (
        Value(
            each["name"],
            value=each["value"],
            unit=each["unit"],
            expanded=each["expanded"],
            relative=False,
            k=each["k"],
            **where,
        )
        for each in point["results"]
    )
    if meaning and meaning.is_additive and meaning.scale:
        value, expanded = (
            meaning.in_unit_of_indication(float(each), first.unit) for each in (first.value, first.expanded)
        )
        absolute = replace(
            first, value=f"{value:.6g}", expanded=f"{expanded:.3g}", unit=meaning.indication.unit
        )
        return [first, replace(absolute, quantity=meaning.sense).in_sense_of(CORRECTION), *others]
    if meaning and meaning.is_additive:
        return [replace(first, quantity=meaning.sense).in_sense_of(CORRECTION), *others]
    if meaning and meaning.sense == "response" and (response := float(first.value)):
        # Procedures ask a standard for the factor by which its reading is multiplied.
        figures = {"value": f"{1 / response:.6g}", "expanded": f"{first.absolute / response**2:.3g}"}
        return [
            first,
            replace(first, quantity="factor", value=figures["value"], expanded=figures["expanded"]),
        ]
    return [first, *others]


def _corrected(point: Data, values: Corrections) -> Data:
    lines = {name: line for name in point["drawn"] if (line := _line_for(point, name, values))}
    if not lines:
        return point
    inputs = [dict(each) for each in point["document"]["inputs"]]
    for each in inputs:
        if line := lines.get(each["name"]):
            value = units.convert(float(line.value), line.unit, each.get("unit", ""), difference=True)
            each["value"] = abs(value) if each["name"] in point.get("magnitudes", ()) else value
    document = point["document"] | {"inputs": inputs}
    answer = evaluate(document).as_dict()
    decided = point["conformity"] and deciding.judged(point["conformity"]["asked"], stated_budget(answer)[0])
    return point | {"document": document, "answer": answer, "conformity": decided}


def _line_for(point: Data, name: str, values: Corrections) -> Value | None:
    """What the input would have been given, at the level at which it was taken."""
    calibration, quantity, quality = point["drawn"][name]
    lines = levels.lines_for(values.get(calibration, ()), quantity, quality)
    if not lines:
        return None
    level = point.get("levels", {}).get(name)
    try:
        return levels.value_at(lines, Level(*level) if level else None).line
    except levels.NotCovered as error:
        raise BudgetError(f"The certificate that gave it {name} {error}") from None
