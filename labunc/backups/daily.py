"""The daily backup: write it, prove that it restores, and only then remove older ones."""

import logging
import os
import shutil
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from django.conf import settings
from django.utils import timezone

from labunc import datadir
from labunc.audit.models import key_id
from labunc.backups.archive import Refused
from labunc.backups.dump import back_up
from labunc.security import upkeep
from labunc.security.models import Backup

logger = logging.getLogger(__name__)

PROVEN, UNPROVEN = ".backup", ".unproven"
TRIAL_PREFIX = "trial-restore-"
TRIAL_SECONDS = 5 * 3600  # a job is given up after six hours
ROOM_FOR_A_TRIAL = 3  # times the database: its log, the database itself, and a margin for the live one


def make(folder: Path, *, keep: int) -> Backup:
    """Back up into the folder. A backup that fails its trial restore stays, and displaces no proven one."""
    passphrase, now = datadir.given("backup-passphrase"), timezone.now()
    # Named by the audit key's id too, so that two laboratories can share a folder.
    prefix = f"labunc-{key_id()}-"
    path = folder / f"{prefix}{now:%Y%m%dT%H%M%SZ}{UNPROVEN}"
    _make_folder(folder)
    _remove_leftovers(folder, prefix)
    back_up(path, passphrase)
    backup = Backup(at=now, is_daily=True, size=path.stat().st_size, is_encrypted=bool(passphrase))
    if why := _why_no_room_for_a_trial():
        backup.fault = why
    else:
        backup.fault = why_it_does_not_restore(path)
        backup.restores = not backup.fault
    if backup.restores:
        path = path.replace(path.with_suffix(PROVEN))
    backup.path = str(path)
    backup.save()
    _remove_older(path, prefix, keep)
    return backup


def why_it_does_not_restore(path: Path) -> str:
    """Run `labunc restore` into an SQLite database that is then thrown away. That verifies the trail too."""
    ours = ("LABUNC_", "DJANGO_", "DATABASE_URL", "REDIS_URL")
    environment = {name: value for name, value in os.environ.items() if not name.startswith(ours)}
    # In the data folder: the restored records are not encrypted, and the backups' folder may be shared.
    with TemporaryDirectory(prefix=TRIAL_PREFIX, dir=settings.DATA_DIR) as trial:
        environment |= {
            "LABUNC_DATA_DIR": trial,
            "LABUNC_BACKUP_PASSPHRASE": datadir.given("backup-passphrase"),
            "PYTHONUTF8": "1",
        }
        done = subprocess.run(
            [sys.executable, "-m", "labunc", "restore", str(path)],
            cwd=settings.PACKAGE.parent,
            env=environment,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            encoding="utf-8",
            errors="replace",
            timeout=TRIAL_SECONDS,
        )
    if done.returncode == 0:
        return ""
    if done.returncode < 0:  # as by Ctrl-C, which says nothing of the backup
        raise Refused(f"The trial restore was stopped by signal {-done.returncode}.")
    said = done.stderr.strip().splitlines() or [f"The trial ended with status {done.returncode}."]
    return said[-1].removeprefix("Nothing was restored. ")


def _make_folder(folder: Path) -> None:
    """Only the first time. One that has gone since may be on a disk that is no longer mounted."""
    last = Backup.objects.filter(is_daily=True).last()
    if last and Path(last.path).parent == folder and not folder.is_dir():
        raise Refused(f"The folder {folder} has gone. Mount its disk again, or make it anew.")
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError as error:
        raise Refused(f"The folder {folder} cannot be made: {error.strerror}.") from error


def _why_no_room_for_a_trial() -> str:
    """The trial must never fill the disk that the live database is on."""
    needed = ROOM_FOR_A_TRIAL * upkeep.database_bytes()
    if shutil.disk_usage(settings.DATA_DIR).free >= needed:
        return ""
    return f"A trial restore needs {needed // 2**20 + 1} MiB free in {settings.DATA_DIR}, so none was made."


def _remove_leftovers(folder: Path, prefix: str) -> None:
    """Of a process that was killed while it was backing up."""
    for partial in folder.glob(f"{prefix}*.partial"):
        partial.unlink(missing_ok=True)
    for trial in settings.DATA_DIR.glob(f"{TRIAL_PREFIX}*"):
        try:
            shutil.rmtree(trial)
        except OSError as error:  # it must not cost today's backup, but it holds the keys unencrypted
            logger.warning("The trial restore %s cannot be removed: %s", trial, error)


def _remove_older(newest: Path, prefix: str, keep: int) -> None:
    """Keep so many of the newest one's kind. Proven ones also see off the unproven from before them all."""
    pattern = f"{prefix}????????T??????Z"
    # One that is dated later tells of a clock that was or is wrong. It is neither counted nor removed.
    others = sorted(
        (each for each in newest.parent.glob(pattern + newest.suffix) if each < newest), reverse=True
    )
    kept, surplus = [newest, *others[: keep - 1]], others[keep - 1 :]
    if newest.suffix == PROVEN and len(kept) == keep:
        surplus += [each for each in newest.parent.glob(pattern + UNPROVEN) if each < min(kept)]
    for path in surplus:
        path.unlink(missing_ok=True)
