"""`labunc restore FILE`."""

import argparse
import os
import sys
from collections import deque
from collections.abc import Iterator
from contextlib import contextmanager
from getpass import getpass
from pathlib import Path
from typing import Any

import django
from django.db import Error

from labunc import datadir
from labunc.backups import archive
from labunc.cli import use_settings

SERVICE_KEYS = ("audit-key", "secret-key")
KEYS = (*SERVICE_KEYS, "example-password")
NEXT_STEP = (
    "Certificates may have been issued since. No run can be approved until a quality manager confirms "
    "the next number, from the Status page."
)


def main(argv: list[str]) -> int:
    options = _parser().parse_args(argv)
    os.umask(0o077)
    lines = archive.read(options.file, _passphrase)
    try:
        with _damage_first(lines):
            about = next(lines, None)
            if not isinstance(about, dict) or not {"keys", "migrations", "made"} <= about.keys():
                raise archive.Refused(archive.DAMAGED)
            if options.print_keys:
                said = _keys(about, lines)
            else:
                said = _restore(about, lines, even_if_broken=options.accept_broken_trail)
    except (archive.Refused, Error, OSError) as error:
        raise SystemExit(f"Nothing was restored. {error}") from None
    print(*said, sep="\n")
    return 0


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="labunc restore",
        description="Load a backup into a database that holds no records, and verify its audit trail.",
    )
    parser.add_argument("file", type=Path, metavar="FILE", help="the backup, or - for standard input")
    parser.add_argument("--print-keys", action="store_true", help="only read it through, and print its keys")
    parser.add_argument(
        "--accept-broken-trail", action="store_true", help="restore it even if its trail does not hold"
    )
    return parser


def _passphrase() -> str:
    if passphrase := datadir.given("backup-passphrase"):
        return passphrase
    if not sys.stdin.isatty():
        raise archive.Refused("The backup is encrypted. Set LABUNC_BACKUP_PASSPHRASE, or use a terminal.")
    return getpass("Passphrase: ")


@contextmanager
def _damage_first(lines: Iterator[Any]) -> Iterator[None]:
    """Damage can pass for any other fault until the checksum at the file's end is reached."""
    try:
        yield
    except archive.Occupied:
        raise
    except Exception:
        deque(lines, maxlen=0)
        raise


def _keys(about: dict[str, Any], lines: Iterator[Any]) -> list[str]:
    deque(lines, maxlen=0)  # a damaged file would give a wrong key
    return [f"{datadir.variable(name)}={about['keys'][name]}" for name in SERVICE_KEYS]


def _restore(about: dict[str, Any], lines: Iterator[Any], *, even_if_broken: bool) -> list[str]:
    keys = _adopt(about["keys"])
    use_settings()
    django.setup()
    from labunc.backups.load import restoring
    from labunc.startup import why_database_is_unfit

    if why := why_database_is_unfit():
        raise archive.Refused(why)
    with restoring([(app, name) for app, name in about["migrations"]], lines):
        outcome = _verified(even_if_broken=even_if_broken)
        # Before the commit: keys without records do no harm, and records without their key are of no use.
        earlier = [path for name, value in keys.items() if (path := datadir.keep(name, value))]
    made = about["made"][:16].replace("T", " ")
    moved = (f"The data folder had another key, which is now {path}" for path in earlier)
    return [f"The backup of {made} UTC is restored.", NEXT_STEP, *moved, outcome]


def _adopt(keys: dict[str, str]) -> dict[str, str]:
    """Have this process use the backup's keys. Gives those that the data folder must keep."""
    if datadir.given("audit-key") not in ("", keys["audit-key"]):
        raise archive.Refused(
            "The environment gives another audit key than the backup's. `--print-keys` shows the one to set."
        )
    wanted = {name: keys[name] for name in KEYS if name in keys and not datadir.given(name)}
    os.environ.update({datadir.variable(name): value for name, value in wanted.items()})
    return wanted


def _verified(*, even_if_broken: bool) -> str:
    from labunc.audit.verify import Broken, verify

    try:
        last = verify()
    except Broken as fault:
        words = f"Its audit trail does not hold. {fault}"
        if even_if_broken:
            return words
        raise archive.Refused(f"{words} `--accept-broken-trail` restores it all the same.") from fault
    return (
        f"Its audit trail holds: {last.sequence} events.\nHead hash: {last.hash}" if last else "It is empty."
    )
