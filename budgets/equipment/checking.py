"""A standard's intermediate checks, series by series, on their control charts."""

from copy import copy
from dataclasses import dataclass, field
from datetime import date, timedelta
from functools import cached_property
from typing import Any

from django.utils.safestring import SafeString
from django.utils.translation import gettext

from budgets.engine.readings import mean_and_s
from budgets.equipment.models import Chart, Check, Instrument, InstrumentEvent
from budgets.methods import control
from labunc.documents import plots


@dataclass
class Series:
    settings: Chart
    checks: list[Check]  # since the last repair, oldest first, and none that is withdrawn
    repair: InstrumentEvent | None = None
    earlier: list[Check] = field(default_factory=list)  # before that repair

    @property
    def name(self) -> str:
        return self.settings.series

    @cached_property
    def chart(self) -> control.Chart:
        settings = copy(self.settings)
        if self.baseline_has_lapsed:
            settings.baseline = ""
        return settings.of(self.checks)

    @property
    def baseline_has_lapsed(self) -> bool:
        """A baseline holds after a repair only if it is dated on or after it."""
        if not (self.repair and self.settings.baseline):
            return False
        return (self.settings.reference_date or date.min) < self.repair.happened_on

    @property
    def rows(self) -> list[tuple[Check, control.Point]]:
        return [(self.checks[point.index], point) for point in reversed(self.chart.points)]

    @property
    def corrected(self) -> list[str | float]:
        if not self.settings.nuclide:
            return [each.value for each in self.checks]
        return [point.corrected for point in self.chart.points]

    @property
    def spread(self) -> float | None:
        """The relative standard deviation, in percent."""
        if len(self.checks) < 3:
            return None
        mean, s = mean_and_s(self.corrected)
        return 100 * s / mean

    @property
    def due_on(self) -> date | None:
        every = self.settings.every
        return (self.checks or self.earlier)[-1].checked_on + timedelta(days=every) if every else None

    def plot(self) -> SafeString:
        points, limits = self.chart.points, self.chart.limits
        centre = self.chart.baseline or points[0].corrected

        def draw(axes: Any) -> None:
            axes.axhline(0, color=plots.PALE, linewidth=1)
            lines = zip(
                limits or (),
                (gettext("Warning limit"), gettext("Action limit")),
                (plots.SECOND, plots.BAD),
                ("--", "-"),
                strict=False,
            )
            for limit, name, colour, dashes in lines:
                axes.axhline(
                    limit,
                    color=colour,
                    linestyle=dashes,
                    linewidth=1,
                    label=name,
                )
                axes.axhline(-limit, color=colour, linestyle=dashes, linewidth=1)
            deviations = [100 * (each.corrected / centre - 1) for each in points]
            axes.plot(
                [each.on for each in points], deviations, "o-", color=plots.ACCENT, markersize=4, linewidth=1
            )
            axes.set(ylabel=gettext("From the baseline, %"))
            plots.by_date(axes)

        return plots.plot(
            draw, alt=gettext("Control chart of “{name}”").format(name=self.name), size=(7.5, 2.6)
        )


def series_of(instrument: Instrument, *, until: date = date.max) -> list[Series]:
    """The most recently checked comes first."""
    charts = {each.series: each for each in instrument.charts.all()}
    found: dict[str, list[Check]] = {}
    for check in instrument.checks.all():
        if not check.withdrawn and check.checked_on <= until:
            found.setdefault(check.series, []).append(check)
    repair = instrument.last_repair(until)
    start = repair.happened_on if repair else date.min
    return [
        Series(
            settings=charts.get(name) or Chart(instrument=instrument, series=name),
            checks=[check for check in reversed(checks) if check.checked_on >= start],
            repair=repair,
            earlier=[check for check in reversed(checks) if check.checked_on < start],
        )
        for name, checks in found.items()
    ]


def judge(check: Check, instrument: Instrument) -> control.Point | None:
    """The check on its chart as that stood on its day, whatever was repaired since."""
    rows = (row for series in series_of(instrument, until=check.checked_on) for row in series.rows)
    return next((point for each, point in rows if each == check), None)
