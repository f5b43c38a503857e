"""One laboratory for the whole package, which each test gets as it was built."""

from pathlib import Path

import pytest

from tests.submissions.laboratory import Laboratory, Snapshot, build


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if item.path.is_relative_to(Path(__file__).parent):  # one process builds the laboratory
            item.add_marker(pytest.mark.xdist_group("submissions"))


@pytest.fixture(scope="session")
def snapshots(django_db_setup, django_db_blocker):
    with django_db_blocker.unblock():
        return {"empty": Snapshot()}


@pytest.fixture(scope="module")
def _unblocked(django_db_blocker):
    """Also between tests, when the server may still be closing its connection."""
    with django_db_blocker.unblock():
        yield


@pytest.fixture
def transactional_db(snapshots, _unblocked):
    """Replaces pytest-django's, whose flush would take longer than most of these tests."""
    yield
    snapshots["empty"].restore()


@pytest.fixture
def db(transactional_db):
    """The live server sees only what is committed."""


@pytest.fixture(autouse=True)
def _lift_triggers_for_the_flush():
    """There is no flush."""


@pytest.fixture
def laboratory(request, snapshots, transactional_db, live_server, settings):
    if "built" in snapshots:
        snapshots["built"].restore()
    else:
        snapshots["built"] = build(
            *map(request.getfixturevalue, ("staff", "register", "air_kerma", "new_run", "auditor", "lims"))
        )
    return Laboratory(live_server, settings, snapshots["built"], snapshots["empty"])


@pytest.fixture
def visitor(laboratory):
    """The manager's browser."""
    return laboratory.visitor("manager")
