"""`labunc prepare`: what `serve` does first, for an installation that another server runs."""

import argparse
import os

import django

from labunc.cli import use_settings


def main(argv: list[str]) -> int:
    parser = argparse.ArgumentParser(
        prog="labunc prepare", description="Migrate, and print the link that sets up a new laboratory."
    )
    parser.add_argument("--address", default="", metavar="URL", help="where people reach this labunc")
    parser.add_argument("--no-backup", action="store_true", help="make no backup before migrating")
    options = parser.parse_args(argv)
    url = options.address.rstrip("/")
    os.umask(0o077)  # as `serve` does: an SQLite database is for this user alone
    use_settings()
    django.setup()
    from labunc import startup

    startup.prepare(url, example=False, back_up_first=not options.no_backup)
    print("The database is ready.", *startup.way_in(url, example=False), sep="\n")
    return 0
