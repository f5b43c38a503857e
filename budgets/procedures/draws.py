"""Sizes of rows that come from an instrument's records. Each gives a component, or None if it cannot."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from math import isclose
from typing import Any

from budgets.engine import calculate, units
from budgets.engine.readings import mean_and_s
from budgets.equipment.history import distance_of, of_value
from budgets.equipment.models import Calibration, Instrument
from budgets.equipment.values import Value
from budgets.methods.decay import HALF_LIVES
from budgets.procedures import inverse_square, studies
from budgets.procedures.definition import Row
from budgets.procedures.figures import Filled
from budgets.procedures.records import Records

FEWEST = 3  # calibrations, checks or set-ups from which a spread is taken
# An accuracy in digits stands while only the last one was left off, as in 100.3 kPa for 1003.0 mbar.
ONE_DIGIT = 10

Size = dict[str, Any]


@dataclass(frozen=True)
class Need:
    """What a row asks of the records. A row on the result has no `figure`."""

    records: Records
    quantity: str
    quality: str
    figure: Filled | None
    row: Row
    item: Records
    point_quality: str
    setups: Sequence[float]  # the results of the point and of its repeats
    inputs: Mapping[str, Filled] = field(default_factory=dict)  # all of the point's
    cautions: list[str] = field(default_factory=list)  # a draw adds to these
    error_unit: str | None = None  # of the result, where that is an error or a correction


def certificate(need: Need) -> Size | None:
    if (
        need.figure
        and need.figure.certified is None
        and need.row.status != "counted"
        and _gives_nothing(need)
    ):
        return None
    calibration, line = _certified(need)
    size: Size = {"expanded": line.expanded, "k": line.k, "origin": f"{calibration}: {line.name} = {line}"}
    # A percentage on a certificate is of the certified value, which need not be the input's.
    if line.relative and (need.figure is None or need.figure.digits == [line.value]):
        return size | {"relative": True}
    if line.relative:
        size["expanded"] = float(line.expanded) * abs(float(line.value)) / 100
    if need.figure is None:
        if not float(line.value):
            raise need.records.fault(f"has {line.name} = 0, so its U cannot be taken as a percentage.")
        return size | {"expanded": 100 * float(line.expanded) / abs(float(line.value)), "relative": True}
    return size | {"unit": line.unit}


def history(need: Need) -> Size | None:
    like = need.figure.line if need.figure else None
    found = of_value(need.records.calibrations, need.quantity, need.quality, like)
    if len(found.entries) < FEWEST:
        return None
    need.cautions.extend(need.records.jumps(found))
    days, values = zip(*((each.on, each.value) for each in found.points), strict=True)
    size = _spread(values, found.line.unit if found.line.is_additive else None)
    return size | {"origin": f"Spread of {len(values)} calibrations, {days[-1]} to {days[0]}"}


def checks(need: Need) -> Size | None:
    """The worst of the standard's series of checks."""
    sizes = []
    for series in need.records.series_named(need.row.quantity):
        made = series.checks
        if len(made) >= FEWEST:
            origin = (
                f"Spread of {len(made)} checks “{series.name}”, {made[0].checked_on} to {made[-1].checked_on}"
            )
            sizes.append(_spread(series.corrected) | {"origin": origin})
    return max(sizes, key=lambda size: size["standard"], default=None)


def stability(need: Need) -> Size | None:
    instrument = need.records.instrument
    if not instrument.stability:
        return None
    origin = f"Maker's stability of {instrument}: {instrument.stability} % a year"
    return {
        "half_width": instrument.stability,
        "relative": True,
        "distribution": "rectangular",
        "origin": origin,
    }


def resolution(need: Need) -> Size | None:
    """One whole step is the half-width, as the source methods have it."""
    instrument = need.records.instrument
    if not instrument.resolution or need.figure is None:
        return None
    step = _step(need, need.figure)
    origin = f"{instrument}: one step is {step} {instrument.unit}".strip()
    if step != instrument.resolution:
        origin += ", as the readings were typed"
    return _read_off(need, need.figure, step) | {"origin": origin}


def specification(need: Need) -> Size | None:
    instrument = need.records.instrument
    if not instrument.specification or need.figure is None:
        return None
    origin = {"origin": f"Specification of {instrument}: {instrument.specification}"}
    if not (instrument.accuracy_absolute or instrument.accuracy_digits):
        size = {
            "half_width": instrument.accuracy_percent,
            "relative": True,
            "distribution": _shape(instrument),
        }
        return size | origin
    _check_unit(need, need.figure)
    terms = {
        "reading": (abs(units.convert(need.figure.value, need.figure.unit, instrument.unit)), ""),
        "percent": (float(instrument.accuracy_percent or 0), "%"),
        "absolute": (float(instrument.accuracy_absolute or 0), ""),
        "digits": (float(instrument.accuracy_digits or 0), ""),
        "step": (float(_step(need, need.figure, ONE_DIGIT) if instrument.accuracy_digits else 0), ""),
    }
    return (
        _read_off(need, need.figure, calculate("absolute + percent * reading + digits * step", terms, ""))
        | origin
    )


def half_life(need: Need) -> Size | None:
    nuclide = (need.figure and need.figure.nuclide) or need.records.instrument.nuclide
    if nuclide not in HALF_LIVES:
        return None
    days, u_days, written = HALF_LIVES[nuclide]
    return {"standard": 100 * u_days / days, "relative": True, "origin": f"DDEP: {nuclide}, {written}"}


def setups(need: Need) -> Size | None:
    if len(need.setups) < FEWEST:
        return None
    return _spread(need.setups, None if need.figure else need.error_unit) | {
        "origin": f"Spread of the results of {len(need.setups)} set-ups in this run"
    }


def departure_from_inverse_square(need: Need) -> Size:
    source, distance = need.records, need.inputs[need.row.at]
    outputs = [
        (each.calibration, each.line)
        for each in need.inputs.values()
        if each.calibration and each.line and each.calibration.instrument_id == source.instrument.pk
    ]
    output = next((each for each in outputs if distance_of(each)), None)
    recorded_at = output and distance_of(output)
    if not (output and recorded_at and units.compatible(distance.unit, "m")):
        raise source.fault(f"gives this run no output at a distance, which the row “{need.row.label}” needs.")
    metres = units.convert(*distance.level, "m")
    if isclose(metres, recorded_at):
        return {"status": "not_applicable", "origin": "The point is at the distance of the recorded output"}
    found = inverse_square.departure(source.series_named(need.row.quantity), output, recorded_at, metres)
    if abs(found.percent) > found.allowed:
        side = "less" if found.percent < 0 else "more"
        raise source.fault(
            f"does not follow the inverse-square law out to {metres:g} m: its own checks show "
            f"{abs(found.percent):.1f} % {side}. Measure the field there with the reference chamber."
        )
    origin = f"The source's checks depart from the inverse-square law by {found.percent:+.2f} %"
    if found.unchecked:
        origin += f"; {found.unchecked:g} m are not checked, at {inverse_square.ATTENUATION:g} % a metre"
    if inverse_square.ATTENUATION * found.unchecked > inverse_square.LARGEST_DEPARTURE:
        need.cautions.append(
            f"No checks of {source.instrument} show that the inverse-square law holds at this distance. "
            "U allows for attenuation in air, which is not corrected."
        )
    return {"half_width": found.half_width, "distribution": "rectangular", "origin": origin}


def study(part: str, need: Need) -> Size | None:
    return studies.size(part, need.row, need.item, need.point_quality, need.figure)


DRAWS: dict[str, tuple[Callable[[Need], Size | None], str]] = {
    "certificate": (certificate, "certificate"),
    "history": (history, f"history of {FEWEST} calibrations"),
    "checks": (checks, f"series of {FEWEST} checks"),
    "stability": (stability, "maker's stability"),
    "resolution": (resolution, "resolution"),
    "specification": (specification, "accuracy specification"),
    "half_life": (half_life, "half-life"),
    "setups": (setups, f"{FEWEST} repeated set-ups"),
    "inverse_square": (departure_from_inverse_square, "checks of the inverse-square law"),
    "sampling": (partial(study, "sampling"), "study of sampling alone"),
    "sampling_and_analysis": (partial(study, "sampling_and_analysis"), "study of sampling with analysis"),
    "between_groups": (partial(study, "between_groups"), "study of the scatter between days or operators"),
    "reproducibility": (partial(study, "reproducibility"), "study of reproducibility"),
}


def _certified(need: Need) -> tuple[Calibration, Value]:
    """The line that gave the row's own input; or else the one that holds at that input's reading."""
    figure = need.figure
    if figure and figure.certified:
        calibration, line = figure.certified.calibration, figure.certified.found.line
        if calibration.instrument_id == need.records.instrument.pk and line.serves(
            need.quantity, line.quality
        ):
            return calibration, line
    level = figure.level if figure else None
    calibration, found, _ = need.records.certified_at(need.quantity, need.quality, level)
    need.cautions.extend(found.cautions)
    return calibration, found.line


def _gives_nothing(need: Need) -> bool:
    return not any(line.serves(need.quantity, need.quality) for line in need.records.in_force().lines)


def _step(need: Need, figure: Filled, tolerated: int = 1) -> str:
    """The record's resolution, unless the readings show a coarser one, as on another range."""
    _check_unit(need, figure)
    instrument = need.records.instrument
    typed = units.convert(figure.last_digit, figure.unit, instrument.unit, difference=True)
    # A best instrument's figures are no readings, and nor is a certified or a fixed value.
    is_read = need.item.instrument.pk and figure.was_typed
    if not is_read or typed <= tolerated * float(instrument.resolution) * (1 + 1e-9):
        return instrument.resolution
    need.cautions.append(
        f"Readings of {instrument} have fewer digits than its resolution of "
        f"{f'{instrument.resolution} {instrument.unit}'.strip()}, so their last digit is taken as the step. "
        "If zeros were left off, type every digit that it showed."
    )
    return f"{typed:.10g}"


def _read_off(need: Need, figure: Filled, half_width: str | float) -> Size:
    _check_unit(need, figure)
    instrument = need.records.instrument
    return {"half_width": half_width, "unit": instrument.unit, "distribution": _shape(instrument)}


def _check_unit(need: Need, figure: Filled) -> None:
    unit = need.records.instrument.unit
    if not units.compatible(unit, figure.unit):
        found = f"has its resolution and accuracy in {unit}" if unit else "has no unit on its record"
        raise need.records.fault(f"{found}, but the readings are in {figure.unit or 'no unit'}.")


def _shape(instrument: Instrument) -> str:
    return "triangular" if instrument.display == Instrument.Display.ANALOGUE else "rectangular"


def _spread(values: Sequence[str | float], unit: str | None = None) -> Size:
    """With a unit it is absolute, as for errors and corrections, whose mean may be near zero."""
    mean, s = mean_and_s(values)
    size: Size = {"standard": s, "unit": unit}
    if unit is None:
        size = {"standard": 100 * s / abs(mean or 1), "relative": True}
    return size | {"type": "A", "distribution": "t", "dof": len(values) - 1}
