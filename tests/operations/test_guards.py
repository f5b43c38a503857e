"""On real servers: a frozen writer, a full disk, a wrong key, a pooler, and triggers that were altered."""

import io
import json
import resource
import signal
from concurrent.futures import ThreadPoolExecutor
from zipfile import ZipFile

import psycopg
import pytest

from tests.helpers import PASSWORD, wait_until
from tests.operations.laboratory import Laboratory
from tests.operations.sites import Client, frozen
from tests.servers import PgBouncer
from tests.visitor import Visitor

HOLD_THE_LOCK = """
import time
from labunc.audit import trail
from labunc.laboratory.models import Customer
with trail.writing(may_idle={may_idle}):
    trail.store(None, Customer(name="Never committed"))
    print("holding", flush=True)
    time.sleep(600)
"""
WORK_THEN_FALL_SILENT = """
import time
from budgets.procedures.answering import first_order
from labunc.audit import outages, trail
budget = {"components": [{"label": "Made up", "standard": 1}]}
first_order(budget)
try:
    with trail.writing():
        end = time.monotonic() + 4
        while time.monotonic() < end:
            first_order(budget)
        print(trail.head() and "kept")
        time.sleep(4)
        trail.head()
except Exception as error:
    print("outage:", outages.is_outage(error))
"""
TRIGGERS = "SELECT oid, xmin::text FROM pg_trigger WHERE tgname LIKE 'guard%' ORDER BY 1"


def health(server):
    answer = Visitor(server).open("/healthz")
    return answer.status, json.loads(answer.content)["status"]


def lock_holder(site, *, may_idle=False, **env):
    holder = site.start("shell", "--no-imports", "-c", HOLD_THE_LOCK.format(may_idle=may_idle), **env)
    holder.wait_for("holding")
    return holder


def test_postgresql_takes_the_write_lock_from_a_frozen_process(composed):
    holder = lock_holder(composed, LABUNC_LOCK_SECONDS="3")
    with frozen(holder):
        composed.approve_next()
        assert composed.client("technician").get("/")
    holder.stop(signal.SIGKILL)
    assert not composed.rows("SELECT id FROM laboratory_customer WHERE name = 'Never committed'")
    composed.check()


def test_postgresql_leaves_the_lock_with_a_long_calculation_and_one_that_it_ends_is_an_outage(composed):
    said = composed.succeed("shell", "--no-imports", "-c", WORK_THEN_FALL_SILENT, LABUNC_LOCK_SECONDS="3")
    assert said.split() == ["kept", "outage:", "True"]


@pytest.mark.parametrize("database", ["postgresql", "sqlite"])
def test_a_lock_that_is_not_given_up_refuses_writes_in_time_and_is_unhealthy(database, request, prepared):
    if database == "sqlite":
        site = request.getfixturevalue("own")
        site.up(LABUNC_LOCK_SECONDS="2")
        web = site.web
        site.check()  # the morning's jobs are done
    else:
        site = request.getfixturevalue("composed")
        web = site.gunicorn(LABUNC_LOCK_SECONDS="2")
    reviewer, run = Client(web, "reviewer"), site.runs.pop()
    holder = lock_holder(site, may_idle=True)
    with frozen(holder):
        refused = site.approve(reviewer, run)
        assert (refused.status, b"The database is busy" in refused.content) == (503, True)
        assert reviewer.submit("/sign-in/", username="manager", password=PASSWORD).status == 503
        assert reviewer.get("/certificates/")
        assert health(web) == (503, "The write lock was not to be had within 5 s.")
    holder.stop(signal.SIGKILL)
    assert health(web) == (200, "ok")
    assert site.approve(reviewer, run).status == 302
    site.check()


def test_writes_that_wait_for_a_frozen_process_leave_threads_for_reading(own):
    def add(number):
        return technician.post("/customers/add/", name=f"Made up {number}", active="on").status

    own.up()
    own.check()
    technician, holder = own.client("technician"), lock_holder(own)
    with ThreadPoolExecutor(20) as pool, frozen(holder):
        answers = [pool.submit(add, number) for number in range(20)]
        wait_until(lambda: sum(each.done() for each in answers) == 15, "all but five to be refused")
        assert own.reviewer.get("/runs/")
        assert sum(each.done() for each in answers) == 15
        holder.popen.kill()
    assert sorted(each.result() for each in answers) == [302] * 5 + [503] * 15
    assert len(own.rows("SELECT id FROM laboratory_customer WHERE name LIKE 'Made up %'")) == 5


def test_a_disk_that_takes_no_more_is_unhealthy_and_loses_nothing(own):
    own.up()
    own.check()
    run, unlimited = own.runs.pop(), (resource.RLIM_INFINITY, resource.RLIM_INFINITY)
    resource.prlimit(own.web.popen.pid, resource.RLIMIT_FSIZE, (1, resource.RLIM_INFINITY))
    assert health(own.web) == (503, "The database's disk is full, or cannot be written.")
    assert own.approve(own.reviewer, run).status == 503
    resource.prlimit(own.web.popen.pid, resource.RLIMIT_FSIZE, unlimited)
    assert health(own.web) == (200, "ok")
    assert own.approve(own.reviewer, run).status == 302
    own.check()


def test_a_postgresql_that_has_turned_read_only_is_unhealthy(composed):
    """Which is what hosted ones do when their disk is full."""
    url = f"{composed.env['DATABASE_URL']}?options=-c%20default_transaction_read_only%3Don"
    web = composed.gunicorn(DATABASE_URL=url)
    assert health(web) == (503, "The database's disk is full, or cannot be written.")
    reviewer = composed.client()
    reviewer.url = web.url
    assert composed.approve(reviewer, composed.runs[-1]).status == 503
    web.stop(signal.SIGKILL)
    assert health(composed.web) == (200, "ok")


def test_the_wrong_audit_key_under_gunicorn_is_unhealthy_and_signs_nothing(composed):
    web = composed.gunicorn(LABUNC_AUDIT_KEY="another key")
    assert health(web) == (503, "The audit key is not the one that the trail was written with.")
    refused = composed.approve(Client(web, "reviewer"), composed.runs[-1])
    assert (refused.status, b"wrong audit key" in refused.content) == (503, True)
    web.stop(signal.SIGKILL)


def test_a_start_during_a_backup_mends_what_is_wrong_and_touches_no_other_trigger(composed):
    with psycopg.connect(composed.env["DATABASE_URL"], autocommit=True) as owner:
        owner.execute("ALTER TABLE audit_event DISABLE TRIGGER guard_audit_event_delete")
        owner.execute("ALTER TABLE runs_run ENABLE REPLICA TRIGGER guard_runs_run_delete")
        owner.execute("DROP TRIGGER guard_signoff_signature_delete ON signoff_signature")
        owner.execute(
            "CREATE OR REPLACE FUNCTION guard_audit_event_update_0() RETURNS trigger LANGUAGE plpgsql "
            "AS 'BEGIN RETURN NEW; END'"
        )
        assert "switched off or altered" in composed.refuse("audit", "verify")
        tampered = set(composed.rows(TRIGGERS))
        with psycopg.connect(composed.env["DATABASE_URL"]) as backup:
            tables = composed.column("SELECT tablename FROM pg_tables WHERE schemaname = 'public'")
            backup.execute(f"LOCK {', '.join(tables)} IN ACCESS SHARE MODE")  # as pg_dump and labunc's own do
            composed.succeed("migrate")
            mended = composed.rows(TRIGGERS)
            composed.serve("--demo").stop()
        assert len(set(mended) - tampered) == 4
        assert composed.rows(TRIGGERS) == mended
        for sql in (
            "DELETE FROM audit_event",
            "UPDATE audit_event SET reason = 'tidied'",
            "DELETE FROM runs_run",
            "DELETE FROM signoff_signature",
        ):
            with pytest.raises(psycopg.IntegrityError, match="labunc refuses"):
                owner.execute(sql)
    composed.check()


def test_everything_that_streams_rows_works_through_pgbouncer_in_transaction_mode(composed, postgresql):
    with PgBouncer(postgresql) as pooler:
        pooled = {"DATABASE_URL": pooler.pooled(composed.env["DATABASE_URL"])}
        composed.succeed("migrate", **pooled)
        web = composed.gunicorn(**pooled)
        manager = Client(web, "manager")
        assert health(web) == (200, "ok")
        assert composed.approve(manager, composed.runs.pop()).status == 302
        for path in ("/trail/", "/runs/", "/certificates/", "/instruments/", "/customers/"):
            assert manager.get(f"{path}?export=csv").count(b"\n") > 2
            assert ZipFile(io.BytesIO(manager.get(f"{path}?export=xlsx"))).testzip() is None
        assert "audit-trail.csv" in ZipFile(io.BytesIO(manager.get("/certificates/1/dossier/"))).namelist()
        assert manager.get("/recheck/")
        for command in (["recheck"], ["audit", "verify"], ["backup", "pooled.backup"]):
            composed.succeed(*command, **pooled)
        web.stop(signal.SIGKILL)
    composed.check()


@pytest.mark.parametrize("encoding", ["LATIN1", "SQL_ASCII"])
def test_a_database_that_is_not_in_utf_8_is_refused_and_left_empty(prepared, postgresql, tmp_path, encoding):
    url = postgresql.new_database(f"ENCODING '{encoding}' TEMPLATE template0")
    laboratory = Laboratory(tmp_path, DATABASE_URL=url)
    for command in (["prepare"], ["restore", prepared.backup]):
        assert f"is encoded in {encoding}, and labunc needs UTF8" in laboratory.refuse(*command)
    assert not laboratory.rows("SELECT 1 FROM pg_tables WHERE schemaname = 'public'")
    laboratory.stop()


def test_after_a_restore_no_two_customers_hold_one_number(own, prepared, tmp_path):
    newest = "SELECT number FROM certificates_certificate ORDER BY id DESC LIMIT 1"
    own.up()
    own.approve_next()  # after the backup
    (lost,) = own.column(newest)
    own.stop()
    own.data.rename(tmp_path / "burnt")
    assert "confirms the next number" in own.succeed("restore", prepared.backup)
    own.up()
    assert b"must confirm the next number" in own.approve(own.reviewer, own.runs[-1]).content
    series, serial = lost.rsplit("-", 1)
    own.confirm_next_number(number=int(serial) + 1)
    own.approve_next()
    assert own.column(newest) == [f"{series}-{int(serial) + 1:04}"]
    wait_until(lambda: not own.rows("SELECT 1 FROM certificates_certificate WHERE pdf_id IS NULL"), "the PDF")
    own.succeed("audit", "verify")
