"""Fixtures for every test. docs/developing.md lists them."""

import os
import re
import subprocess
from contextlib import nullcontext

import hypothesis
import pytest
from django.conf import settings
from django.db import connections
from playwright.sync_api import sync_playwright

from labunc.accounts.models import User
from labunc.accounts.services import save_person
from labunc.audit import guards
from labunc.commands import verify
from labunc.laboratory.models import Laboratory
from labunc.laboratory.services import set_up
from tests.helpers import NO_SHARED, PASSWORD, ROOT, program
from tests.keys import Authority
from tests.processes import Labunc
from tests.servers import PostgreSQL, Redis

pytest_plugins = ["tests.bench", "tests.fonts"]

CHROMIUM_FLAGS = [
    *("--disable-gpu", "--disable-quic", "--no-first-run"),
    *("--disable-background-networking", "--disable-component-update", "--disable-sync"),
]

hypothesis.settings.register_profile("quick", derandomize=True, max_examples=60, deadline=None, database=None)
hypothesis.settings.load_profile("quick")


def pytest_report_header():
    return f"database: {'PostgreSQL' if settings.ON_POSTGRESQL else 'SQLite'}"


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(config, items):
    """On PostgreSQL, only tests that use the test database have anything new to show."""
    if settings.ON_POSTGRESQL:
        config.hook.pytest_deselected(items=[item for item in items if not _for_both(item)])
        items[:] = filter(_for_both, items)
    for item in items:
        if "prepared" in item.fixturenames:  # one process builds that laboratory, and its servers
            item.add_marker(pytest.mark.xdist_group("operations"))


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    return _no_skips_in_ci((yield))


@pytest.hookimpl(wrapper=True)
def pytest_make_collect_report():
    return _no_skips_in_ci((yield))


def _no_skips_in_ci(report):
    if report.skipped and os.environ.get("CI") == "true" and NO_SHARED not in str(report.longrepr):
        report.outcome, report.longrepr = "failed", f"A skip fails in CI: {report.longrepr}"
    return report


def _for_both(item):
    on_one = item.get_closest_marker("one_database") or "browser" in item.fixturenames
    return _uses_database(item) and not on_one


def _uses_database(item):
    return bool(item.get_closest_marker("django_db") or "db" in item.fixturenames or _commits(item))


def _commits(item):
    marker = item.get_closest_marker("django_db")
    by_fixture = {"transactional_db", "live_server"} & set(item.fixturenames)
    return bool(by_fixture or (marker and marker.kwargs.get("transaction")))


@pytest.fixture(scope="session")
def django_db_modify_db_settings():
    # Not the `postgresql` fixture: tests may stop that one.
    with PostgreSQL() if settings.ON_POSTGRESQL else nullcontext() as server:
        if server:
            settings.DATABASES["default"].update(HOST="127.0.0.1", PORT=server.port)
        yield


@pytest.fixture(autouse=True)
def _lift_triggers_for_the_flush(request):
    """The flush ends by sending post_migrate, which puts them back."""
    if flushed := _commits(request.node):
        request.getfixturevalue("transactional_db")
    yield
    if flushed:
        guards.lift()


@pytest.fixture(scope="session")
def postgresql():
    with PostgreSQL() as server:
        yield server


@pytest.fixture(scope="session")
def redis():
    with Redis() as server:
        yield server


@pytest.fixture
def authority():
    with Authority() as server:
        yield server


@pytest.fixture
def verify_command(tmp_path, capsys):
    """A function from a PDF's bytes, and options, to the exit status and the words of `labunc verify`."""

    def run(content, *options):
        (tmp_path / "copy.pdf").write_bytes(content)
        status = verify.main([str(tmp_path / "copy.pdf"), *options])
        return status, "".join(capsys.readouterr())

    return run


@pytest.fixture
def labunc(tmp_path):
    command = Labunc(tmp_path)
    yield command
    command.stop()


@pytest.fixture(scope="session")
def shared():
    if not (ROOT.parent / "shared").is_dir():
        pytest.skip(NO_SHARED)
    return ROOT.parent / "shared"


@pytest.fixture
def lab(db):
    laboratory = Laboratory(
        name="Test Dosimetry Laboratory", address="1 Test Street\nTest Town", country="FI"
    )
    set_up(laboratory, User(username="manager", full_name="Test Manager"), PASSWORD)
    return laboratory


@pytest.fixture
def manager(lab):
    return User.objects.get(username="manager")


def _account(manager, username, full_name, role):
    return save_person(manager, User(username=username, full_name=full_name, roles=[role]), password=PASSWORD)


@pytest.fixture
def technician(manager):
    return _account(manager, "technician", "Test Technician", "technician")


@pytest.fixture
def reviewer(manager):
    return _account(manager, "reviewer", "Test Reviewer", "reviewer")


@pytest.fixture
def auditor(manager):
    return _account(manager, "auditor", "Test Auditor", "auditor")


@pytest.fixture
def lims(manager):
    return _account(manager, "lims", "Test LIMS", "integration")


@pytest.fixture(scope="session")
def pdf_text():
    command = [program("pdftotext", package="poppler-utils"), "-layout", "-enc", "UTF-8", "-", "-"]
    return lambda pdf: subprocess.run(
        command, input=bytes(pdf), capture_output=True, check=True
    ).stdout.decode()


@pytest.fixture
def browser(monkeypatch):
    """One for each test: while Playwright's event loop runs, Django hands out different connections."""
    chromium = program("chromium", "chromium-browser", "google-chrome", package="chromium")
    monkeypatch.setenv("DJANGO_ALLOW_ASYNC_UNSAFE", "true")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=CHROMIUM_FLAGS)
        connections.close_all()


@pytest.fixture
def page(live_server, transactional_db, browser):
    """A tab on the live server. Add to `page.expected_statuses` the refusals that the test provokes."""
    context = browser.new_context(base_url=live_server.url, viewport={"width": 1440, "height": 900})
    tab, errors = context.new_page(), []
    tab.expected_statuses = set()
    context.on("console", lambda message: errors.append(message) if message.type == "error" else None)
    context.on("weberror", lambda fault: errors.append(fault.error))
    yield tab
    context.close()
    unexpected = [error for error in errors if _status(str(error)) not in tab.expected_statuses]
    assert not unexpected, "The browser's console shows errors."


def _status(message):
    found = re.search(r"(?:status of|Status Error Code) (\d{3})", message)
    return found and int(found[1])
