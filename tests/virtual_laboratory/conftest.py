import pytest

from tests.virtual_laboratory.office import Office


@pytest.fixture
def office(staff):
    return Office(staff)
