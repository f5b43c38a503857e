"""No certificate states less than the accredited figure (ILAC P14), and a point outside the scope says so."""

from datetime import date
from math import inf
from typing import Any

from budgets.engine import BudgetError, units
from budgets.engine.results import floor_at
from budgets.engine.units import Level
from budgets.procedures.answering import first_order
from budgets.procedures.definition import ITEM
from budgets.procedures.resolution import Point, Resolution
from budgets.scope.models import Line
from labunc.files.text import normalize
from labunc.signoff.models import Stage


def raise_to_scope(found: Resolution, procedure_id: int) -> None:
    in_force = list(Line.objects.filter(procedure=procedure_id, stage=Stage.APPROVED).order_by("id"))
    day = found.records[ITEM].day
    of_the_day = [(line, as_it_stood(line, day)) for line in in_force]
    for point in (each for each in found.points if each.answer):
        # A revision sets the floor as soon as it is signed, but accredits no work from before its date.
        lines = dict.fromkeys(
            each for line, then in of_the_day if then and covers(then, point) for each in (then, line)
        )
        try:
            floored = [(line, *with_floor(found, point, line)) for line in lines if covers(line, point)]
        except BudgetError as error:
            found.add(point.fault(f"a line of the scope does not fit this result. {error}"))
            continue
        if floored:
            # Where two ranges meet, the larger figure holds.
            line, point.document, point.answer = max(
                floored, key=lambda each: each[2]["results"][0]["reported_expanded"]
            )
            point.scope_line = line.pk
        elif later := next((line for line in in_force if covers(line, point)), None):
            message = f"The scope covers this only from {later.start}, so the result is not accredited."
            found.flag(message, point, bears_on_result=False)


def as_it_stood(line: Line, day: date) -> Line | None:
    """The line itself, or else the one that it replaced, if that held on the day."""
    earlier: Line | None = line
    while earlier and not (earlier.start and earlier.start <= day):
        earlier = earlier.replaces
    return earlier


def covers(line: Line, point: Point) -> bool:
    if line.qualities and normalize(point.cells.quality) not in map(normalize, line.qualities):
        return False
    if not _is_of_its_quantity(line, point):
        return False
    if not line.range_of:
        return True
    quantity = point.quantity(line.range_of)
    if quantity is None or not units.compatible(quantity[1], line.range_unit):
        return False
    value = float(f"{units.convert(*quantity, line.range_unit):.12g}")
    return float(line.range_min or -inf) <= value <= float(line.range_max or inf)


def with_floor(found: Resolution, point: Point, line: Line) -> tuple[dict[str, Any], dict[str, Any]]:
    """The point's document with the line's figure as its floor, and the answer to that."""
    assert point.document
    assert point.answer
    result, *others = point.answer["results"]
    floor: dict[str, Any] = {}
    if line.absolute:
        floor["absolute"] = units.convert(
            float(line.absolute), line.absolute_unit, result["unit"], difference=True
        )
    if line.percent and (whole := _percent_base(found, point, line)) is not None:
        floor["absolute"] = floor_at(whole, float(line.percent), floor.get("absolute", 0.0), line.combine)
    elif line.percent:
        floor["percent"] = line.percent
        if found.definition.deviations and 0 < result["value"] < 1:
            # A table of deviations states U in percent of the reference, and the figure holds for that too.
            floor["percent"] = float(line.percent) / result["value"]
    if len(floor) > 1:
        floor["combine"] = line.combine
    document = point.document | {"floor": floor | ({"result": result["name"]} if others else {})}
    return document, first_order(document)


def _is_of_its_quantity(line: Line, point: Point) -> bool:
    """One procedure may compare any quantity, and a line for pressure accredits no thermometer."""
    if point.meaning is None or point.meaning.sense == "response" or line.range_of:
        return True
    unit = line.absolute_unit or line.best_figures.get("instrument", {}).get("unit")
    return unit is None or units.compatible(unit, point.meaning.indication.unit)


def _percent_base(found: Resolution, point: Point, line: Line) -> float | None:
    """What the percentage is of, in the result's unit. None where that is the result itself."""
    assert point.answer
    result, meaning, name = point.answer["results"][0], point.meaning, line.percent_of
    if name in ("", result["name"]) and meaning and meaning.is_additive:
        if name:
            raise BudgetError(
                f"A percentage is of the measured value, and never of the {meaning.sense} {name}."
            )
        if meaning.scale:
            return meaning.measured_value(result["unit"])
        return _size(meaning.reference, line, result["unit"])
    if not name and meaning and meaning.sense == "difference":
        raise BudgetError(
            f"{result['name']} is a small difference. Say on the line which quantity its percentage is of, "
            "or give an absolute figure."
        )
    deviations = found.definition.deviations
    if name in ("", result["name"]) or (deviations and name == deviations.indication):
        return None
    if deviations and name == deviations.reference:
        return 1.0
    quantity = point.quantity(name)
    if quantity and meaning and meaning.scale and units.compatible(quantity[1], meaning.indication.unit):
        return meaning.share_of(Level(*quantity), result["unit"])
    if quantity is None or not units.compatible(quantity[1], result["unit"]):
        raise BudgetError(f"Its percentage is of {name}, which is no quantity of the result's kind.")
    return _size(Level(*quantity), line, result["unit"])


def _size(level: Level, line: Line, unit: str) -> float:
    """A percentage of a temperature is taken on the line's own scale, whatever the instrument reads in."""
    if units.compatible(level.unit, "K"):
        scales = (line.range_unit, line.best_figures.get("instrument", {}).get("unit", ""), "°C")
        scale = next(each for each in scales if units.compatible(each, "K"))
        level = Level(units.convert(*level, scale), scale)
    return abs(units.convert(*level, unit, difference=True))
