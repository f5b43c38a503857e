import pytest

from tests.operations.laboratory import Laboratory
from tests.operations.sites import Composed, Embedded
from tests.servers import Redis


@pytest.fixture(scope="session")
def prepared(tmp_path_factory):
    """The example on SQLite, with `runs` that wait for review, and its `backup`. Tests use copies."""
    laboratory = Laboratory(tmp_path_factory.mktemp("prepared"))
    laboratory.runs, laboratory.backup = laboratory.submit(32), laboratory.folder / "prepared.backup"
    laboratory.succeed("backup", laboratory.backup)
    yield laboratory
    laboratory.stop()


def _running(site):
    try:
        site.up()
        yield site
    finally:
        site.stop()


@pytest.fixture(scope="module")
def composed(prepared, postgresql, tmp_path_factory):
    with Redis() as redis:
        yield from _running(Composed(tmp_path_factory.mktemp("composed"), prepared, postgresql, redis))


@pytest.fixture(scope="module")
def embedded(prepared, tmp_path_factory):
    yield from _running(Embedded(tmp_path_factory.mktemp("embedded"), prepared))


@pytest.fixture(params=["composed", "embedded"])
def site(request, prepared):
    return request.getfixturevalue(request.param)


@pytest.fixture
def own(prepared, tmp_path):
    """A copy of the example on SQLite, for one test to start as it needs."""
    site = Embedded(tmp_path / "own", prepared)
    yield site
    site.stop()
