"""With noise, value ± U holds the truth about 95 % of the time, or more. Run with -s to see the counts."""

from dataclasses import replace

import pytest
from scipy.stats import binom

from tests.virtual_laboratory.outcomes import simulate
from tests.virtual_laboratory.plans import ASKED
from tests.virtual_laboratory.simulations import SIMULATIONS

pytestmark = pytest.mark.one_database

MULTIPLE = 5  # of the number of laboratories
MISS_RATE = 0.05
FALSE_ALARM = 1e-4  # at most, for each count, if U covers just 95 %


def misses_of(office, procedure: str) -> list[float]:
    """One result of each laboratory, since results that share standards are not independent trials."""
    misses = []
    for plan in ASKED.plans(procedure, "coverage", MULTIPLE):
        noisy = replace(plan, noisy=True, has_history=False)  # a history would only add a row to U
        try:
            case = simulate(office, noisy)
            misses.append(case.lab.facts.pick("result", case.results()).miss)
        except Exception as error:
            error.add_note(str(noisy))
            raise
    return misses


def beyond(misses: list[float], share_of_u: float = 1) -> int:
    return sum(each > share_of_u for each in misses)


def allowed(misses: list[float]) -> int:
    return int(binom.isf(FALSE_ALARM, len(misses), MISS_RATE))


def test_value_and_u_hold_the_truth_95_times_in_100(office):
    misses = {procedure: misses_of(office, procedure) for procedure in SIMULATIONS}
    together = misses["all"] = [each for listed in misses.values() for each in listed]
    for name, listed in misses.items():
        print(f"{name:34} {beyond(listed):4} of {len(listed):5} missed; {allowed(listed)} may")

    assert [name for name, listed in misses.items() if beyond(listed) > allowed(listed)] == []
    assert beyond(together, 1 / 3) > allowed(together), "The noise is too weak to show a U that is too small."
