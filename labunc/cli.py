"""The `labunc` command: its own few commands, and Django's for the rest."""

import gc
import os
import sys
from importlib import import_module

from labunc import __version__

# These start without Django: some need no database, and the others must choose it, or its keys, first.
STANDALONE = {"serve", "prepare", "backup", "restore", "evaluate", "beta", "sampling", "validate", "verify"}

USAGE = """\
usage: labunc COMMAND [OPTIONS]

  serve [--demo] [--host H] [--port N]   Migrate and serve; --demo opens the example laboratory
  worker                                 Run a Celery worker (needs REDIS_URL)
  evaluate [--json] FILE...              Evaluate uncertainty budgets
  beta [--json] FILE...                  Verify Sr-90/Y-90 sources to GOST 8.582-2003
  sampling [--json] FILE...              Estimate uncertainty from sampling
  validate [--pdf FILE]                  Run the published examples against this installation
  verify FILE.pdf [--trust FINGERPRINT]  Check a PDF's seal, and recompute a certificate's results
  recheck [--json]                       List the certificates that a corrected fault touches
  token USER                             Make an API token
  unlock USER [--remove-authenticator]   Let a person sign in again
  audit verify [--head HASH]             Check the audit trail and the records against it
  backup FILE [--encrypt]                Write every record and the keys to one file
  restore FILE                           Load a backup into a database that holds no records
  prepare [--address URL]                Migrate, for a server other than `serve`

Each takes --help. `labunc help` lists Django's own commands, which work here too."""


def use_settings() -> None:
    # Looking for cycles after every 700 new objects, as Python does, takes a sixth of a render's time.
    gc.set_threshold(30_000)
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "labunc.settings")


def main() -> int:
    command, *arguments = sys.argv[1:] or ["--help"]
    if command in ("-h", "--help"):
        print(USAGE)
        return 0
    if command == "--version":
        print(f"labunc {__version__}")
        return 0
    if command in STANDALONE:
        return int(import_module(f"labunc.commands.{command}").main(arguments))

    from django.core.management import execute_from_command_line

    use_settings()
    execute_from_command_line(["labunc", command, *arguments])
    return 0
