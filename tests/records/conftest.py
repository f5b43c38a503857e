import pytest

from budgets.procedures import library
from tests.records.laboratory import Laboratory


@pytest.fixture
def laboratory(staff):
    return Laboratory(staff, library.shipped())


@pytest.fixture(params=["", "1.0.0"], ids=["library", "copy of 1.0.0"])
def either(request, staff):
    """An approved version never changes, so each guard must also hold on a copy from an earlier release."""
    return Laboratory(staff, library.edition(request.param) if request.param else library.shipped())


@pytest.fixture
def first_release(staff):
    """Its procedures are copies from release 1.0.0."""
    return Laboratory(staff, library.edition("1.0.0"))
