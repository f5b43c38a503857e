"""One certified value across a standard's calibrations, on the basis of the newest."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date, timedelta
from functools import cached_property
from itertools import pairwise
from math import isclose
from typing import Any

from django.utils.safestring import SafeString

from budgets.engine import BudgetError, units
from budgets.engine.readings import mean_and_s
from budgets.engine.units import Level
from budgets.equipment import levels
from budgets.equipment.models import Calibration, Instrument, InstrumentEvent
from budgets.equipment.values import Value
from budgets.methods import drift
from budgets.methods.comparison import Comparison, compare
from budgets.methods.decay import YEAR, decay_factor, nuclides_in
from labunc.documents import plots

DECAYING = ("activity", "emission", "output")
NOT_BY_AIR = (*DECAYING, "correction", "error", "distance", "k_elec")
SAME_LEVEL = 0.2  # of what `levels` calls near: no laboratory meets last year's level to the last digit
_ANOTHER_NUCLIDE = re.compile(r"\b[A-Z][a-z]-\d{2,3}\b")

Certified = tuple[Calibration, Value]


def rebased(figure: float, given: Certified, wanted: Certified) -> float:
    """In another certificate's unit, sense, reference air, distance and date. None of these is drift."""
    (calibration, line), (other, other_line) = given, wanted
    figure = units.convert(figure, line.unit, other_line.unit, difference=True)
    if line.is_additive and not line.gives(other_line.quantity, line.quality):
        figure = -figure
    # One supplier prints a coefficient with the sign of the charge, and another without.
    if _is_coefficient(line) and float(line.value) * float(other_line.value) < 0:
        figure = -figure
    air, other_air = ((each.reference_temperature, each.reference_pressure) for each in (calibration, other))
    if all(air) and all(other_air) and _goes_with_air(given):
        figure *= air_factor(air, other_air)
    distance, other_distance = distance_of(given), distance_of(wanted)
    if distance and other_distance:
        figure *= (distance / other_distance) ** 2
    return figure * _decay(given, other.refers_to)


def air_factor(air: Iterable[str], wanted: Iterable[str]) -> float:
    """What refers a coefficient to another reference air. Each is a temperature in °C and a pressure."""
    (t, p), (t0, p0) = map(float, air), map(float, wanted)
    return units.convert(t0, "°C", "K") / units.convert(t, "°C", "K") * p / p0


def _is_coefficient(line: Value) -> bool:
    return line.quantity.startswith("N_")


def _goes_with_air(given: Certified) -> bool:
    """Any certificate may state the air of its day, but few values are referred to it."""
    instrument, line = given[0].instrument, given[1]
    if any(line.gives(each, line.quality) for each in NOT_BY_AIR):
        return False
    if instrument.depends_on_air_density in (Instrument.AirDensity.YES, Instrument.AirDensity.NO):
        return instrument.depends_on_air_density == Instrument.AirDensity.YES
    return instrument.kind in Instrument.DETECTORS or _is_coefficient(line)


def comparable(one: Certified, other: Certified) -> bool:
    """Whether `rebased` can put the one on the basis of the other."""
    line, other_line = one[1], other[1]
    if not units.compatible(line.unit, other_line.unit):
        return False
    if line.gives("distance", line.quality):  # it was chosen, so another distance is another quantity
        distance = units.convert(float(line.value), line.unit, other_line.unit)
        return isclose(distance, float(other_line.value))
    return bool(distance_of(one)) == bool(distance_of(other))


def distance_of(given: Certified) -> float | None:
    """In metres: where a source's output holds."""
    calibration, line = given
    if not line.gives("output", line.quality):
        return None
    distance = calibration.line("distance", line.quality) or calibration.line("distance", "")
    if distance is None or not units.compatible(distance.unit, "m"):
        return None
    return units.convert(float(distance.value), distance.unit, "m")


def nuclide_of(source: Instrument, quality: str) -> str:
    """An irradiator may hold several sources, so the beam quality's own nuclide comes before the record's."""
    named = nuclides_in(quality)
    if len(named) > 1 or (not named and _ANOTHER_NUCLIDE.search(quality)):
        return ""
    return named[0] if named else source.nuclide


def _decay(given: Certified, day: date) -> float:
    calibration, line = given
    if not _decays(given):
        return 1.0
    nuclide = nuclide_of(calibration.instrument, line.quality)
    return decay_factor(nuclide, since=calibration.refers_to, until=day)


def _decays(given: Certified) -> bool:
    calibration, line = given
    decaying = any(line.gives(each, line.quality) for each in DECAYING)
    return decaying and bool(nuclide_of(calibration.instrument, line.quality))


@dataclass
class History:
    entries: list[Certified]  # newest first
    repair: InstrumentEvent | None = None  # at which it starts, if there are older certificates

    @property
    def line(self) -> Value:
        return self.entries[0][1]

    @cached_property
    def points(self) -> list[drift.Calibrated]:
        found = []
        for entry in self.entries:
            calibration, line = entry
            value = rebased(float(line.value), entry, self.entries[0])
            expanded = abs(rebased(line.absolute, entry, self.entries[0]))
            found.append(drift.Calibrated(calibration.calibrated_on, value, expanded, line.k))
        return found

    @property
    def spread(self) -> float | None:
        """The relative standard deviation, in percent."""
        if len(self.entries) < 3 or self.line.is_additive:
            return None
        mean, s = mean_and_s([each.value for each in self.points])
        return 100 * s / abs(mean) if mean else None

    @property
    def steps(self) -> list[tuple[Calibration, drift.Calibrated, Comparison | None, Calibration | None]]:
        """Each calibration, against the one before it."""
        earlier = [*zip(self.points[1:], (each for each, _ in self.entries[1:]), strict=True), (None, None)]
        return [
            (entry[0], point, _compared(point, before) if before else None, its_record)
            for entry, point, (before, its_record) in zip(self.entries, self.points, earlier, strict=True)
        ]

    def jumps(self) -> list[tuple[Calibration, Calibration]]:
        """Each pair, older and newer, that differs by more than their uncertainties allow: |E_n| > 1."""
        return [
            (older[0], newer[0])
            for (newer, new), (older, old) in pairwise(zip(self.entries, self.points, strict=True))
            if (step := _compared(new, old)) and step.e_n_verdict != "satisfactory"
        ]

    @cached_property
    def fit(self) -> drift.Drift | None:
        try:
            return drift.fit_drift(self.points)
        except BudgetError:  # a certificate without an uncertainty gives no weight
            return None

    @property
    def interval(self) -> drift.Interval | None:
        newest = self.entries[0][0]
        months = newest.instrument.interval or round(
            12 * (newest.valid_until - newest.calibrated_on).days / YEAR
        )
        return (
            drift.suggest_interval(self.points, months=max(months, 1), unit=self.line.unit)
            if self.fit
            else None
        )

    def plot(self) -> SafeString:
        def draw(axes: Any) -> None:
            days, values, expanded, _ = zip(*self.points, strict=True)
            if self.fit:
                along = [
                    days[-1] + timedelta(days=(days[0] - days[-1]).days * step / 20) for step in range(21)
                ]
                line, u = zip(*map(self.fit.at, along), strict=True)
                band = ([y + 2 * side * each for y, each in zip(line, u, strict=True)] for side in (-1, 1))
                axes.fill_between(along, *band, color=plots.PALE, alpha=0.4, linewidth=0)
                axes.plot(along, line, color=plots.SECOND, linewidth=1, label="Fitted drift, with its U")
            axes.errorbar(
                days, values, expanded, fmt="o", color=plots.ACCENT, markersize=4, capsize=3, linewidth=1
            )
            axes.set(ylabel=self.line.unit or self.line.quantity)
            plots.by_date(axes)

        return plots.plot(draw, alt=f"{self.line.name} at each calibration, with its U", size=(7.5, 2.6))


def of_value(
    calibrations: Iterable[Calibration], quantity: str, quality: str, like: Value | None = None
) -> History:
    """Back to the last repair or adjustment. `like` is a line that gives the level and the range."""
    entries: list[Certified] = []
    for calibration in calibrations:
        if calibration.corrects_id or not (line := _line_like(calibration, quantity, quality, like)):
            continue
        if entries:
            newest = entries[0][0]
            repair = newest.instrument.last_repair(newest.calibrated_on)
            if repair and repair.follows(calibration) and not repair.follows(newest):
                return History(entries, repair)
        if not entries or comparable((calibration, line), entries[0]):
            entries.append((calibration, line))
    return History(entries)


def _line_like(calibration: Calibration, quantity: str, quality: str, like: Value | None) -> Value | None:
    level: Level | None = like.level if like else None
    lines = levels.lines_for(calibration.lines, quantity, quality)
    if len({line.range for line in lines}) > 1:
        lines = [line for line in lines if like and line.range == like.range]
    lines = [line for line in lines if bool(line.at) == bool(level)]
    if not lines:
        return None
    try:
        found = levels.value_at(lines, level)
    except levels.NotCovered:
        return None
    return None if found.far else found.line


def same_place(line: Value, other: Value) -> bool:
    """Whether two lines, perhaps of different years, give the same figure."""
    if not line.serves(other.quantity, other.quality) or line.range != other.range:
        return False
    if line.level and other.level:
        return levels.is_near(line.level, other.level, share=SAME_LEVEL)
    return line.level == other.level


def histories(instrument: Instrument) -> dict[str, History]:
    """By the value's name. Each level of a table has its own."""
    standing = [each for each in instrument.calibrations.all() if not (each.withdrawn or each.corrects_id)]
    found: dict[str, History] = {}
    listed: list[Value] = []
    for place, calibration in enumerate(standing):
        new = [line for line in calibration.lines if not any(same_place(line, each) for each in listed)]
        for line in new:
            if line.name not in found:
                found[line.name] = of_value(standing[place:], line.quantity, line.quality, line)
        listed += new
    return {name: each for name, each in found.items() if each.entries}


def today(instrument: Instrument, day: date) -> list[tuple[Value, float]]:
    """A source's newest certified values, decayed to the day."""
    newest = (each.entries[0] for each in histories(instrument).values())
    return [(each[1], float(each[1].value) * _decay(each, day)) for each in newest if _decays(each)]


def _compared(new: drift.Calibrated, old: drift.Calibrated) -> Comparison | None:
    if not (new.expanded or old.expanded):
        return None
    before = {"reference": old.value, "reference_expanded": old.expanded, "reference_k": old.k}
    return compare(value=new.value, expanded=new.expanded, k=new.k, **before)
