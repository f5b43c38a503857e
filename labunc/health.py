"""Whether the service can work: `GET /healthz`, and the page that people get while it cannot."""

import sys
from functools import cache
from tempfile import TemporaryFile

from django.contrib.auth.decorators import login_not_required
from django.db import Error, connection, transaction
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.template.loader import render_to_string
from django.utils.translation import gettext
from django.views import defaults
from django.views.decorators.cache import never_cache

from labunc.audit import lock, trail
from labunc.audit.outages import is_outage
from labunc.pages.heavy import RETRY_SECONDS
from labunc.security import upkeep

LOCK_WAIT_SECONDS = 5
PROBE_BYTES = 2**20  # more than a certificate usually takes


@login_not_required
@never_cache
def healthz(request: HttpRequest) -> JsonResponse:
    """The broker is left out: jobs wait in the database while it is away."""
    try:
        fault = _why_unmigrated() or _why_wrong_key() or _why_locked() or _why_full()
    except Error:
        fault = "The database does not answer. It may be away, or its disk full."
    return JsonResponse({"status": fault or "ok"}, status=503 if fault else 200)


def server_error(request: HttpRequest) -> HttpResponse:
    """Django's handler500. A database that is busy, full or away is no fault of the page, and gets 503."""
    error = sys.exception()
    if isinstance(error, trail.WrongKey):
        why = gettext("This server has the wrong audit key, so it can store nothing.")
    elif is_outage(error):
        why = gettext("The database is busy, full or away.")
    else:
        return defaults.server_error(request)
    page = render_to_string("503.html", {"why": why})
    return HttpResponse(page, status=503, headers={"Retry-After": str(RETRY_SECONDS)})


def _why_unmigrated() -> str:
    applied = MigrationRecorder(connection).applied_migrations()
    return "" if _newest_migrations() <= applied.keys() else "The database is not migrated."


def _why_wrong_key() -> str:
    try:
        trail.check_key()
    except trail.WrongKey:
        return "The audit key is not the one that the trail was written with."
    return ""


def _why_locked() -> str:
    if lock.is_free(within_seconds=LOCK_WAIT_SECONDS):
        return ""
    return f"The write lock was not to be had within {LOCK_WAIT_SECONDS} s."


def _why_full() -> str:
    """Only a write tells: a quota, or a disk that has turned read-only, does not show as a lack of room."""
    try:
        if folder := upkeep.database_folder():
            with TemporaryFile(dir=folder) as probe:
                probe.write(bytes(PROBE_BYTES))
        else:
            _write_to_postgresql()
    except (OSError, Error):
        return "The database's disk is full, or cannot be written."
    return ""


def _write_to_postgresql() -> None:
    """A temporary table takes its room on the disk at once, and its rows are not logged."""
    row_bytes = 1024  # too small to be compressed
    with transaction.atomic(), connection.cursor() as cursor:
        cursor.execute("CREATE TEMPORARY TABLE labunc_probe (filler varchar(2000))")
        cursor.execute(
            "INSERT INTO labunc_probe SELECT repeat('x', %s) FROM generate_series(1, %s::integer)",
            [row_bytes, PROBE_BYTES // row_bytes],
        )
        transaction.set_rollback(True)


@cache
def _newest_migrations() -> set[tuple[str, str]]:
    return set(MigrationLoader(None).graph.leaf_nodes())
