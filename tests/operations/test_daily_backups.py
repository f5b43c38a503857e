"""The daily backup: made, tried, kept and shown."""

import re
import sqlite3
from contextlib import closing

from labunc.backups import archive
from tests.helpers import wait_until
from tests.operations.laboratory import Laboratory

PASSPHRASE = "ionisation 60"


def status_text(site):
    return " ".join(re.sub("<[^>]+>", " ", site.reviewer.get("/status/").decode()).split())


def backups_made(site):
    return len(site.rows("SELECT id FROM security_backup WHERE is_daily"))


def back_up_now(site):
    unfinished = "SELECT id FROM documents_job WHERE task = 'backups.daily' AND state <> 'done'"
    wait_until(lambda: not site.rows(unfinished), "the last backup to end")
    assert site.client("manager").post("/status/back-up/").status == 302
    wait_until(lambda: not site.rows(unfinished), "the backup")


def test_serve_backs_up_proves_it_and_keeps_the_last_so_many(own, tmp_path):
    folder = tmp_path / "elsewhere/backups"
    own.up("--backups", folder, "--keep", 2, LABUNC_BACKUP_PASSPHRASE=PASSPHRASE)
    assert f"{folder} (daily; the last 2 are kept)" in own.web.output
    wait_until(lambda: backups_made(own), "the first backup")
    (first,) = folder.iterdir()
    said = status_text(own)
    for part in (first.name, "minutes ago", "Trial restore Passed", "Free disk", "The seal expires"):
        assert part in said
    assert "not encrypted" not in said

    prefix = first.name.rsplit("-", 1)[0]
    strangers = {folder / "notes.txt", folder / "labunc-0123456789ab-20200101T000000Z.backup"}
    strangers.add(folder / f"{prefix}-21000101T000000Z.backup")  # by a clock that was ahead
    old = {folder / f"{prefix}-2020010{day}T000000Z.backup" for day in (1, 2)}
    for path in {*strangers, *old, folder / f"{prefix}-20200103T000000Z.unproven.x.partial"}:
        path.touch()
    own.approve_next()
    back_up_now(own)
    kept = sorted(set(folder.iterdir()) - strangers)
    assert (len(kept), kept[0], all(path.exists() for path in strangers)) == (2, first, True)
    assert not list(own.data.glob("trial-*"))

    new = Laboratory(tmp_path / "new")
    new.succeed("restore", kept[-1], LABUNC_BACKUP_PASSPHRASE=PASSPHRASE)
    numbers = "SELECT number FROM certificates_certificate ORDER BY id"
    assert new.rows(numbers) == own.rows(numbers)
    assert not new.rows("SELECT id FROM documents_job WHERE task = 'backups.daily' AND state <> 'done'")
    new.stop()

    # A backup of records that were altered does not restore, and must not push out those that do.
    with closing(sqlite3.connect(own.data / "labunc.sqlite3")) as owner, owner:
        owner.execute("UPDATE laboratory_customer SET name = 'Altered'")
    back_up_now(own)
    assert "not known to restore. Its audit trail does not hold" in status_text(own)
    assert b"not known to restore" in own.reviewer.get("/")
    assert all(path.exists() for path in kept)
    assert list(folder.glob("*.unproven"))

    folder.rename(tmp_path / "unmounted")
    own.client("manager").post("/status/back-up/")
    wait_until(lambda: "has gone. Mount its disk again" in status_text(own), "the cause")
    assert not folder.exists()


def test_a_folder_that_cannot_be_written_is_shown_and_stops_nothing_else(own, tmp_path):
    (tmp_path / "a file").touch()
    own.up(LABUNC_BACKUP_DIR=str(tmp_path / "a file/backups"))
    wait_until(lambda: "cannot be made: Not a directory" in status_text(own), "the cause")
    assert "none has been yet" in status_text(own)
    run = own.approve_next()
    wait_until(lambda: own.job(run)["state"] == "done", "the PDF")


def test_options_that_would_back_up_nothing_are_refused(own):
    assert "--keep needs --backups" in own.refuse("serve", "--keep", 3)
    assert "whole number from 1" in own.refuse("serve", "--demo", "--port", 0, "--backups", "b", "--keep", 0)
    assert "for every worker" in own.refuse("serve", "--backups", "b", REDIS_URL="redis://127.0.0.1:1/0")


def test_postgresql_is_backed_up_before_a_migration_and_each_day_by_a_worker(
    prepared, postgresql, redis, tmp_path
):
    new = Laboratory(tmp_path, DATABASE_URL=postgresql.new_database(), REDIS_URL=redis.url)
    new.env |= {"LABUNC_BACKUP_DIR": str(tmp_path / "backups"), "LABUNC_SWEEP_SECONDS": "1"}
    try:
        new.succeed("restore", prepared.backup)
        new.serve("--demo")
        new.start("worker", "--concurrency", 1)
        assert wait_until(lambda: new.column("SELECT restores FROM security_backup"), "a backup") == [True]
        new.stop()
        assert not list(new.data.glob("before-*"))
        new.serve("--demo", LATER_RELEASE="1", LABUNC_BACKUP_DIR="")
        (before,) = new.data.glob("before-*.backup")
        about, *_ = archive.read(before, str)
        assert "later" not in dict(about["migrations"])
        assert new.column("SELECT phone FROM later_contact")
    finally:
        new.stop()
