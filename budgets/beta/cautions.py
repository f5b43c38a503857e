"""Warnings that need the records, which a verification document does not hold."""

from collections.abc import Iterator
from datetime import date
from typing import Any

from budgets.engine import units
from budgets.engine.errors import Notice
from budgets.engine.rounding import significant
from budgets.equipment.models import Instrument
from budgets.methods.decay import decay_factor
from budgets.procedures.records import Records
from budgets.runs.models import Run

Data = dict[str, Any]

MAX_BACKGROUND_RATIO = 1.5  # between the check of 6.3 and the series
NEGLIGIBLE = 0.001  # of a net rate; a low background scatters widely, and seldom matters


def about_the_certificates(reference: Records, answer: Data) -> Iterator[Notice]:
    """Name the reference's certified values that have no effect on the result."""
    if answer["emission"]:
        return
    for calibration in reference.relied_on.values():
        for line in calibration.lines:
            if units.compatible(line.unit, "1/s") and not line.gives("activity", ""):
                yield Notice(
                    "unused_value",
                    f"No emission is stated: “{line.name}” on {calibration.number} is not used. "
                    "Only a value named “emission”, with no beam quality, is.",
                )


def about_the_background(comparator: Instrument, checked: float, answer: Data) -> Iterator[Notice]:
    """Compare the series' background with the check of 6.3, which is all that the conditions judge."""
    readings = answer["readings"]
    counted = readings["background"]["mean"]
    least_net = min(readings[kind]["mean"] for kind in ("reference", "source")) - counted
    low, high = sorted((counted, checked))
    if counted > float(comparator.background_limit):
        contrast = f"above the comparator's largest, {comparator.background_limit} 1/s"
    elif high > MAX_BACKGROUND_RATIO * low and high - low > NEGLIGIBLE * least_net:
        contrast = f"but {checked:g} 1/s in the check of the comparator"
    else:
        return
    message = (
        f"The background is {counted:.3g} 1/s in the series, {contrast}. Check its counts and their time."
    )
    yield Notice("background", message)


def about_the_last_verification(run: Run, answer: Data) -> Iterator[Notice]:
    """Compare with the last certificate, decayed. It shows a wrong counting time, which no limit can."""
    last = run.last_approved()
    if last is None:
        return
    content = last.evaluation().content
    if not content["stated"]:
        return
    before = content["answer"]
    since, until = (date.fromisoformat(each["result_date"]) for each in (before, answer))
    expected = before["activity"] * decay_factor("Sr-90", since=since, until=until)
    if abs(answer["activity"] - expected) > answer["activity"] * answer["error"] / 100:
        yield Notice(
            "moved",
            f"The verification of {last.measured_on} gives {significant(expected, 4)} Bq after decay. "
            "The activity has moved by more than its error.",
        )
