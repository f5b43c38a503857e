"""Every procedure of the library, as it is now and as each release shipped it, against a known truth."""

import pytest

from budgets.procedures import library
from tests.virtual_laboratory import properties
from tests.virtual_laboratory.plans import RELEASES
from tests.virtual_laboratory.properties import verify
from tests.virtual_laboratory.simulations import SIMULATIONS

pytestmark = pytest.mark.one_database
every_procedure = pytest.mark.parametrize("procedure", SIMULATIONS)


def test_every_procedure_of_the_library_has_a_simulation():
    assert {name for release in RELEASES for name in library.edition(release)} == set(SIMULATIONS)


@every_procedure
def test_without_noise_the_result_is_the_truth_in_any_units_and_order(office, procedure):
    verify(properties.gives_the_truth_in_any_notation, office, procedure)


@every_procedure
def test_each_cited_value_moves_the_result_as_impact_predicts(office, procedure):
    verify(properties.is_put_right_by_nonconformities, office, procedure)


@every_procedure
def test_an_accredited_u_is_never_below_the_scope(office, procedure):
    verify(properties.keeps_to_the_scope, office, procedure)
