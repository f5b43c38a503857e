"""What the installation itself needs. The status page, the first page and the manager's digest all say it."""

import shutil
from collections.abc import Iterator
from datetime import timedelta
from pathlib import Path
from typing import NamedTuple

from django.conf import settings
from django.db import connection
from django.template.defaultfilters import filesizeformat
from django.utils import timezone
from django.utils.translation import gettext

from labunc.audit import clock
from labunc.laboratory import sealing
from labunc.security.models import Backup, Restoration

BACK_UP = "backups.daily"  # the job
OLDEST_BACKUP = timedelta(days=2)
LOW_DISK = 2**30  # bytes


class Notice(NamedTuple):
    state: str
    words: str
    route: str = ""  # of the page on which a manager puts it right
    button: str = ""


def notices() -> list[Notice]:
    return [*stops(), *_warnings()]


def stops() -> list[Notice]:
    """Each keeps every run from being approved."""
    found = []
    if why := clock.why_in_doubt():
        found.append(Notice("action", why, "clock", gettext("Confirm the clock")))
    if restoration := Restoration.objects.last():
        words = gettext(
            "The records were restored from a backup on {day}, so customers may hold certificates that are "
            "not in them. A quality manager must confirm the next number, from the Status page."
        )
        words = words.format(day=timezone.localdate(restoration.at))
        found.append(Notice("action", words, "next-number", gettext("Confirm the next number")))
    if why := sealing.why_key_cannot_seal():
        found.append(Notice("action", why, "seal", gettext("Change the key")))
    return found


def database_folder() -> Path | None:
    """None for PostgreSQL, whose disk labunc cannot see."""
    return Path(connection.settings_dict["NAME"]).parent if connection.vendor == "sqlite" else None


def database_bytes() -> int:
    with connection.cursor() as cursor:
        if connection.vendor == "sqlite":
            cursor.execute("SELECT page_count * page_size FROM pragma_page_count(), pragma_page_size()")
        else:
            cursor.execute("SELECT pg_database_size(current_database())")
        return int(cursor.fetchone()[0])


def free_bytes(folder: Path | None) -> int | None:
    """None where this process cannot see the folder."""
    try:
        return shutil.disk_usage(folder).free if folder else None
    except OSError:
        return None


def _warnings() -> Iterator[Notice]:
    if words := sealing.expiry_warning():
        yield Notice("due", words, "seal", gettext("Change the key"))
    for folder in (database_folder(), settings.BACKUP_DIR):
        if (free := free_bytes(folder)) is not None and free < LOW_DISK:
            words = gettext("The disk of {folder} has only {size} free.")
            yield Notice("warning", words.format(folder=folder, size=filesizeformat(free)))
    if settings.BACKUP_DIR:
        yield from _of_backups()


def _of_backups() -> Iterator[Notice]:
    newest = Backup.objects.filter(is_daily=True).last()
    if newest and newest.fault:
        words = gettext("The newest backup is not known to restore. {fault}")
        yield Notice("failed", words.format(fault=newest.fault))
    if newest is None:
        yield Notice("due", gettext("A backup should be made each day, and none has been yet."))
    elif newest.at < timezone.now() - OLDEST_BACKUP:
        words = gettext("A backup should be made each day, and the newest is of {day}.")
        yield Notice("overdue", words.format(day=timezone.localdate(newest.at)))
