"""Put a fault of release 1.0.0 back, and the laboratory's ordinary quick checks must fail."""

from typing import NamedTuple

import pytest

from tests.virtual_laboratory import properties
from tests.virtual_laboratory.plans import QUICK

pytestmark = pytest.mark.one_database

TRUTH = properties.gives_the_truth_in_any_notation
IMPACT = properties.is_put_right_by_nonconformities
SCOPE = properties.keeps_to_the_scope
FROM_OUTPUT = ["survey-meters-from-output", "pen-dosimeters-from-output", "protection-chambers-from-output"]


class Fault(NamedTuple):
    patches: dict[str, object]
    check: properties.Check
    procedures: list[str]
    message: str


def nuclide_of_the_record(source, quality):
    return source.nuclide


def always_for_the_item(factor, instrument):
    return factor.of == "item" or instrument.depends_on_air_density == "yes"


FAULTS = {
    "a scope's percentage is of the error": Fault(
        {"budgets.scope.applying._percent_base": lambda *_: None},
        SCOPE,
        ["direct-comparison"],
        "U is below the scope's",
    ),
    "a dose ignores the corrections of its thermometer and barometer": Fault(
        {
            "budgets.procedures.certified._lacks": lambda *_: True,
            "budgets.procedures.draws._gives_nothing": lambda need: (
                True
            ),  # and the rows of their certificates
        },
        TRUTH,
        ["dose-photons-entered"],
        "The result is not the truth",
    ),
    "a sealed detector is corrected for air density": Fault(
        {"budgets.procedures.air.is_applied": always_for_the_item},
        TRUTH,
        ["diagnostic-dosimeters"],
        "The result is not the truth",
    ),
    "every output decays as the record's nuclide": Fault(
        {
            "budgets.equipment.history.nuclide_of": nuclide_of_the_record,
            "budgets.procedures.figures.nuclide_of": nuclide_of_the_record,
        },
        TRUTH,
        FROM_OUTPUT,
        "The result is not the truth",
    ),
    "a corrected output is copied to another distance": Fault(
        {"budgets.equipment.history.distance_of": lambda given: None},
        IMPACT,
        FROM_OUTPUT,
        "The replacement is not the truth",
    ),
    "old readings take the instrument's new unit": Fault(
        {"budgets.runs.as_read.as_it_was_read": lambda run, role, instrument: instrument},
        IMPACT,
        ["diagnostic-dosimeters", "linac-ambient-dose"],
        "Impact predicted",
    ),
}


def verify_all(office, fault: Fault) -> None:
    for procedure in fault.procedures:
        properties.verify(fault.check, office, procedure, QUICK)


@pytest.mark.parametrize("fault", FAULTS.values(), ids=FAULTS)
def test_the_laboratory_finds_a_fault_that_is_put_back(office, monkeypatch, fault):
    for target, stand_in in fault.patches.items():
        monkeypatch.setattr(target, stand_in)

    with pytest.raises(AssertionError, match=fault.message):
        verify_all(office, fault)
