from typing import Any

from django.core.management.base import CommandParser

from labunc.accounts.management.base import AccountCommand
from labunc.security import lockout, services


class Command(AccountCommand):
    help = "Let a person sign in again, when no quality manager can."

    def add_arguments(self, parser: CommandParser) -> None:
        super().add_arguments(parser)
        parser.add_argument("--remove-authenticator", action="store_true", help="for one that is lost")

    def handle(self, **options: Any) -> None:
        person = self.account(options)
        if options["remove_authenticator"]:
            services.remove_authenticator(None, person, reason="From the command line")
        lockout.unlock(None, person)
        self.stdout.write(f"{person.username} can sign in.")
