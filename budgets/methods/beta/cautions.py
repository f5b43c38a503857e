"""Warnings: the standard's conditions are met, but someone should look."""

import math
from collections.abc import Iterator
from statistics import fmean

from budgets.engine.errors import Notice
from budgets.methods.decay import YEAR

from .counting import Counted
from .dead_time import short_dead_time
from .document import Verification
from .error import theta_reference
from .sources import ACTIVITY_RANGE, REFERENCE_RANGE, VALID_YEARS, largest_ratio

MIN_USUAL_THETA = 0.5  # percent; table 1 has at least 1.7 for the best reference


def about_the_sources(given: Verification, activity: float, ratio: float) -> Iterator[Notice]:
    reference, nominal = given.reference, given.source.nominal_activity
    # Half a year more, since values are usually referred to the start of the half-year.
    if abs((given.result_date - reference.date).days) > (VALID_YEARS + 0.5) * YEAR:
        message = "The reference's date is over 3 years from the result's. Is its certificate valid (7.2)?"
        yield Notice("old_reference", message)
    if not REFERENCE_RANGE[0] <= (reference.nominal_activity or reference.activity) <= REFERENCE_RANGE[1]:
        yield Notice("reference_range", "The reference is outside the 100 Bq to 2·10⁸ Bq of table 1.")
    if not nominal and not ACTIVITY_RANGE[0] <= activity <= ACTIVITY_RANGE[1]:
        yield Notice("activity_range", "The activity is outside the standard's 10 Bq to 2·10⁸ Bq (1).")
    if nominal and not 1 / 3 <= activity / nominal <= 3:
        message = f"The activity is {activity / nominal:.3g} times the nominal one. Is it the right source?"
        yield Notice("far_from_nominal", message)
    apart, most = max(ratio, 1 / ratio), largest_ratio(activity)
    if apart > most and not (nominal and reference.nominal_activity):
        message = f"The activities differ {apart:.3g} times; nominal ones may differ {most} times (5.2)."
        yield Notice("activity_ratio", message)
    if reference.emission and reference.emission.value > 2 * reference.activity:
        message = "The reference emits more than two particles for each decay of Sr-90. Check its figures."
        yield Notice("emission_above_activity", message)
    for name, certified in (("activity", reference), ("emission", reference.emission)):
        if certified and (theta := theta_reference(certified)) < MIN_USUAL_THETA:
            message = f"The error of the reference's {name} is only {theta:.2g} %, far below table 1."
            yield Notice("small_reference_error", f"{message} Was its uncertainty entered in the right unit?")


def about_the_counts(given: Verification, counts: dict[str, Counted], tau: float) -> Iterator[Notice]:
    if not tau:
        yield Notice("no_dead_time", "The dead time is 0, so no rate is corrected or limited (6.4.1).")
    yield from short_dead_time(tau)
    if given.scheme == "bracketed" and len(counts["reference"].rates) % 2:
        yield Notice("uneven_bracket", "The reference's counts do not split evenly around the source's.")
    if len({len(each.rates) for each in counts.values()}) > 1:
        yield Notice("unequal_series", "The numbers of counts differ; the smallest sets Student's t.")
    for kind, each in counts.items():
        yield from _scatter(kind, each)


def _scatter(kind: str, counted: Counted) -> Iterator[Notice]:
    """Pearson's χ² against Poisson's law. It finds a mistyped reading, and counts given as rates."""
    from scipy.special import chdtr

    if not counted.mean:
        return
    poisson = math.sqrt(counted.mean * fmean(1 / time for time in counted.times))
    times, dof = counted.s / poisson, len(counted.rates) - 1
    below = float(chdtr(dof, dof * times * times))
    if min(below, 1 - below) < 1e-4 and not 1 / 3 <= times <= 3:
        message = f"The {kind}'s counts scatter {times:.2g} times as much as counting alone explains."
        yield Notice("scatter", f"{message} Check the readings and their times.")
