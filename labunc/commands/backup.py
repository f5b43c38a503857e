"""`labunc backup FILE`."""

import argparse
from contextlib import suppress
from getpass import getpass
from pathlib import Path

import django
from django.core.exceptions import ImproperlyConfigured
from django.db import Error, connection

from labunc import datadir
from labunc.backups.archive import STANDARD_INPUT, Refused
from labunc.cli import use_settings


def main(argv: list[str]) -> int:
    parser = argparse.ArgumentParser(
        prog="labunc backup",
        description="Write every record and the keys to one file. The service may go on running.",
        epilog="LABUNC_BACKUP_PASSPHRASE, or the file in LABUNC_BACKUP_PASSPHRASE_FILE, encrypts it too.",
    )
    parser.add_argument("file", type=Path, metavar="FILE")
    parser.add_argument("--encrypt", action="store_true", help="ask for a passphrase, unless one is set")
    options = parser.parse_args(argv)
    if options.file == STANDARD_INPUT:
        parser.error("name a file: a backup that is piped could be left incomplete")
    passphrase = datadir.given("backup-passphrase") or (_asked() if options.encrypt else "")
    try:
        events = _back_up(options.file, passphrase)
    except (Refused, ImproperlyConfigured, Error) as error:
        raise SystemExit(f"No backup was made. {error}") from None
    print(f"{options.file} holds the records up to audit event {events}, and the keys.")
    print("It is encrypted." if passphrase else "It is not encrypted: guard it as you guard the keys.")
    return 0


def _back_up(path: Path, passphrase: str) -> int:
    use_settings()
    django.setup()
    from labunc.audit import trail
    from labunc.backups.dump import back_up
    from labunc.security.models import Backup

    if not (trail.exists() and trail.head()):
        raise Refused(
            f"There are no records in {connection.settings_dict['NAME']}. Set LABUNC_DATA_DIR to "
            "the data folder that `labunc serve` prints, or DATABASE_URL to the laboratory's database."
        )
    events = back_up(path, passphrase)
    # For the status page alone. It must not fail a backup, which matters most when nothing can be written.
    with suppress(Error), trail.writing(wait_seconds=5):
        Backup.objects.create(
            path=str(path.absolute()), size=path.stat().st_size, is_encrypted=bool(passphrase)
        )
    return events


def _asked() -> str:
    try:
        passphrase = getpass("Passphrase: ")
        if passphrase and passphrase == getpass("The same again: "):
            return passphrase
    except EOFError:
        pass
    raise SystemExit("No backup was made. The two passphrases differ, or are empty.")
