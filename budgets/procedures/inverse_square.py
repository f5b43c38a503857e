"""Whether a source's own checks bear out the inverse-square law at a point's distance.

A check has no unit, and only its series' name gives its distance. That is too little to correct a result by,
so a departure is counted as a row, or stops the run.
"""

import re
from collections.abc import Iterator
from itertools import pairwise
from math import isclose
from statistics import fmean
from typing import NamedTuple

from budgets.engine import units
from budgets.equipment import history
from budgets.equipment.checking import Series
from budgets.methods.decay import decay_factor, nuclides_in

LARGEST_DEPARTURE = 1.0  # percent, or twice the scatter of the checks if that is more
ATTENUATION = 1.0  # percent a metre: air takes about 0.9 % a metre from the photons of Cs-137
UNLIKE = 25.0  # percent: checks that differ by more are not being read as they were meant

_DISTANCE = re.compile(r"(?<![\w.,-])(\d+(?:[.,]\d+)?)\s*(mm|cm|m)\b")

Curve = list[tuple[float, float]]  # by rising distance, in metres


class Departure(NamedTuple):
    percent: float  # of the checks from the law, at the distance or the nearest that was checked
    unchecked: float  # metres beyond that
    allowed: float

    @property
    def half_width(self) -> float:
        return abs(self.percent) + ATTENUATION * self.unchecked


def departure(
    checks: list[Series], output: history.Certified, recorded_at: float, distance: float
) -> Departure:
    nuclide = history.nuclide_of(output[0].instrument, output[1].quality)
    placed = [
        (at, series)
        for series in checks
        if series.checks and (at := _distance_in(series.name)) and nuclides_in(series.name) in ([], [nuclide])
    ]
    readings = [each for each in _readings_of(placed, output, recorded_at) if _largest(each) < UNLIKE]
    curve = sorted([*min(readings, key=_largest, default=[]), (recorded_at, 0.0)])
    nearest = min(max(distance, curve[0][0]), curve[-1][0])
    scatter = max((series.spread or 0.0 for _, series in placed), default=0.0)
    return Departure(_at(curve, nearest), abs(distance - nearest), max(LARGEST_DEPARTURE, 2 * scatter))


def _readings_of(
    placed: list[tuple[float, Series]], output: history.Certified, recorded_at: float
) -> Iterator[Curve]:
    """The departures in percent, if the checks are ratios to the law, and if they are rates."""
    if not placed:
        return
    ratios = sorted((at, _mean(series, output)) for at, series in placed)
    rates = [(at, mean * (at / recorded_at) ** 2) for at, mean in ratios]
    if ratios[0][0] <= recorded_at <= ratios[-1][0]:
        scales = [(curve, _at(curve, recorded_at)) for curve in (ratios, rates)]
    else:
        recorded = float(output[1].value)
        scales = [(ratios, 1), (ratios, 100), *((rates, recorded * step) for step in (1e-3, 1, 1e3))]
    for curve, whole in scales:
        if whole:
            yield [(at, 100 * (mean / whole - 1)) for at, mean in curve]


def _mean(series: Series, output: history.Certified) -> float:
    """Where the chart corrects for decay, on the day of the recorded output."""
    mean, since = fmean(map(float, series.corrected)), series.chart.reference_date
    if series.settings.nuclide and since:
        return mean * decay_factor(series.settings.nuclide, since=since, until=output[0].refers_to)
    return mean


def _distance_in(name: str) -> float | None:
    found = _DISTANCE.findall(name)
    return units.convert(float(found[0][0].replace(",", ".")), found[0][1], "m") if len(found) == 1 else None


def _largest(curve: Curve) -> float:
    return max(abs(percent) for _, percent in curve)


def _at(curve: Curve, distance: float) -> float:
    if exact := [value for at, value in curve if isclose(at, distance)]:
        return max(exact, key=abs)
    (near, low), (far, high) = next(pair for pair in pairwise(curve) if pair[0][0] <= distance <= pair[1][0])
    return low + (high - low) * (distance - near) / (far - near)
