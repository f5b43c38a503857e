"""The comparator's dead time by two sources (annex A)."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from statistics import fmean

from budgets.engine.errors import BudgetError, Notice

from .condition import Condition, Figure, Rule, exact, insist, written

Determinations = Sequence[Sequence[Figure]]

DEAD_TIME_ERROR = Rule("dead_time_error", "The error of the dead time", "A.4")
LARGEST_ERROR = 20
# In seconds. Formula A.3 and its conditions hold in any unit of time, so only τ's size shows a wrong unit.
MIN_DEAD_TIME = 1e-8  # the 10⁷ pulses of A.2.2, taken for a rate, give less
MIN_USUAL_DEAD_TIME = 1e-7


@dataclass(frozen=True)
class DeadTime:
    value: float
    error: float
    determinations: list[float]
    warnings: list[Notice]


def dead_time_by_two_sources(*, rates: Determinations, counting_time: Figure | None = None) -> DeadTime:
    """τ in s (A.3) and δ_τ in percent (A.4), from three to five sets of the rates n1, n12 and n2."""
    insist(two_source_conditions(rates=rates, counting_time=counting_time))
    found = [_tau(*row) for row in _exact(rates)]
    tau = fmean(found)
    return DeadTime(tau, _largest_deviation(found), found, _loading(rates, tau))


def two_source_conditions(*, rates: Determinations, counting_time: Figure | None = None) -> list[Condition]:
    rows = _exact(rates)
    number = Rule("determinations", "The number of determinations of the dead time", "A.4")
    counts = Rule("dead_time_counts", "The number of pulses in each count for the dead time", "A.2.2")
    fewest = min(map(min, rows)) * exact(counting_time) if rows and counting_time is not None else None
    losses = _losses(rows)
    known = losses.state == "met" and len(rows) > 1
    error = exact(_largest_deviation([_tau(*row) for row in rows])) if known else None
    return [
        number.within(Fraction(len(rows)), 3, 5, "", "two_source"),
        losses,
        counts.within(fewest, 10_000_000, None, "", "counting_time"),
        DEAD_TIME_ERROR.within(error, None, LARGEST_ERROR, "%", "two_source"),
    ]


def short_dead_time(tau: float) -> list[Notice]:
    """Warn of a τ so short that its rates were probably counts, or per minute."""
    if not 0 < tau < MIN_USUAL_DEAD_TIME:
        return []
    message = (
        f"A dead time of {1e9 * tau:.3g} ns is very short for a counter. "
        "Its rates must be in 1/s, not counts or per minute."
    )
    return [Notice("short_dead_time", message)]


def _exact(rates: Determinations) -> list[list[Fraction]]:
    for index, row in enumerate(rates):
        if len(row) != 3:
            raise BudgetError("A determination is three rates: n1, n12 and n2.", ("two_source", index))
    return [[exact(rate) for rate in row] for row in rates]


def _losses(rows: list[list[Fraction]]) -> Condition:
    """Outside these bounds, formula A.3 gives no positive dead time."""
    rule = Rule("both_sources", "The rate n12 from both sources", "A.3")
    limit = "above n1 and n2, and below their sum"
    for index, (n1, n12, n2) in enumerate(rows):
        if not max(n1, n2) < n12 < n1 + n2:
            found = f"n1 = {written(n1)}, n12 = {written(n12)}, n2 = {written(n2)}"
            return rule.judged(False, limit, found, "two_source", index)
    return rule.judged(True if rows else None, limit, "so" if rows else "", "two_source")


def _tau(n1: Fraction, n12: Fraction, n2: Fraction) -> float:
    # A.3 with 1 − √x written as (1 − x)/(1 + √x), which keeps its digits when little is lost.
    x = (n12 - n1) * (n12 - n2) / (n1 * n2)
    return float((1 - x) / n12) / (1 + math.sqrt(x))


def _largest_deviation(found: list[float]) -> float:
    mean = fmean(found)
    return 100 * max(abs(each - mean) for each in found) / mean


def _loading(rates: Determinations, tau: float) -> list[Notice]:
    """A.2.1 says "about", so this is only a warning, at a factor of two."""
    loads = [float(row[end]) * tau for row in _exact(rates) for end in (0, 2)]
    if all(0.02 <= load <= 0.08 for load in loads):
        return []
    message = f"For the dead time, each source should give about 0.04/τ = {0.04 / tau:.0f} 1/s (A.2.1)."
    return [Notice("dead_time_rates", message)]
