"""Fill a blank from a standard's records, at the level that the standard showed."""

from collections.abc import Mapping
from dataclasses import replace

from budgets.engine import units
from budgets.engine.units import Level
from budgets.equipment import history, levels
from budgets.equipment.models import Calibration
from budgets.equipment.values import Value, is_additive
from budgets.methods.decay import nuclides_in
from budgets.procedures import figures
from budgets.procedures.definition import Blank, Definition
from budgets.procedures.figures import Filled
from budgets.procedures.records import Records, names_on
from budgets.procedures.sheet import Unresolved


def fill(
    definition: Definition, blank: Blank, records: Records, quality: str, filled: Mapping[str, Filled]
) -> Filled:
    """`quality` is the point's, and `filled` what the point has so far."""
    siblings = [
        filled[each.name] for each in definition.inputs if each.of == blank.of and each.name in filled
    ]
    anchor = next((each for each in siblings if each.line and each.line.quality), None)
    if blank.origin == "half_life":
        return _half_life(records, anchor)
    wanted = blank.certified_quality(quality)
    # A figure with no beam quality of its own, such as an output's distance, goes with the one that has.
    within = anchor.calibration if anchor and not wanted else None
    if within and anchor and anchor.line and within.line(blank.quantity, anchor.line.quality):
        wanted = anchor.line.quality
    if blank.optional and _lacks(records.in_force(), blank.quantity, wanted):
        return _no_correction(blank, records)
    if is_additive(blank.quantity) and any(
        filled[name].negative for name in definition.taken_at(blank) if name in filled
    ):
        raise records.fault(
            f"was read as negative, and its {blank.quantity} cannot be added to a magnitude. The procedure "
            "must keep the sign of that reading."
        )
    lines = levels.lines_for(within.lines, blank.quantity, wanted) if within else []
    lines = lines or [line for _, table in records.tables(blank.quantity, wanted) for line in table]
    level, cautions = _level(definition, blank, lines, filled), []
    if level and _is_of_the_other_polarity(definition, blank, lines, level):
        level = Level(-level.value, level.unit)
        cautions = [
            f"{records.instrument} has its {blank.quantity} for the other polarity only. Does it hold for "
            "this one?"
        ]
    figure = figures.as_filled(blank, records, records.certified_at(blank.quantity, wanted, level, within))
    return replace(figure, cautions=figure.cautions + cautions)


def _level(
    definition: Definition, blank: Blank, lines: list[Value], filled: Mapping[str, Filled]
) -> Level | None:
    """The input that the blank names, or else the standard's only reading of the kind."""
    unit = next((line.at_unit for line in lines if line.at), None)
    if unit is None:
        return None
    names = definition.taken_at(blank)
    if any(name not in filled and not definition.blanks[name].optional for name in names):
        raise Unresolved  # it is still to be entered, which is noted already
    readings = [filled[name].level for name in names if name in filled]
    fitting = {each for each in readings if blank.at or units.compatible(each.unit, unit)}
    return fitting.pop() if len(fitting) == 1 else None


def _is_of_the_other_polarity(definition: Definition, blank: Blank, lines: list[Value], level: Level) -> bool:
    """Many suppliers list a factor's levels without their sign."""
    is_polar = all(definition.blanks[name].magnitude for name in definition.taken_at(blank))
    is_opposite = all(float(line.at) * level.value < 0 for line in lines if line.at)
    return is_polar and is_opposite and not is_additive(blank.quantity)


def _lacks(calibration: Calibration, quantity: str, quality: str) -> bool:
    return not any(
        line.serves(quantity, quality) or line.gives_for_a_range(quantity, quality)
        for line in calibration.lines
    )


def _no_correction(blank: Blank, records: Records) -> Filled:
    calibration = records.in_force()
    cautions = []
    if calibration.lines:
        cautions = [
            f"{records.instrument}: certificate {calibration.number} gives {names_on(calibration)}, but no "
            "correction or error, so its readings are not corrected."
        ]
    return Filled(["0"], blank.like[0], f"{calibration} gives no {blank.quantity}", cautions=cautions)


def _half_life(records: Records, anchor: Filled | None) -> Filled:
    line = anchor.line if anchor else None
    if line is None:
        return figures.half_life(records)
    if not history.nuclide_of(records.instrument, line.quality) and records.instrument.nuclide:
        raise records.fault(f"has its {line.name}, and labunc knows no one half-life for that beam quality.")
    figure = figures.half_life(records, line.quality)
    if not nuclides_in(line.quality):
        caution = (
            f"The beam quality “{line.quality}” names no nuclide, so {records.instrument} is decayed as "
            f"{figure.nuclide}, which its record gives."
        )
        return replace(figure, cautions=[caution])
    return figure
