"""Lock an account after wrong passwords. The audit trail is the count.

Every wrong try counts against signing in. Only those made while signed in count against signing, or a
stranger at the sign-in page could stop a reviewer's work.
"""

from collections.abc import Callable
from datetime import datetime, timedelta
from itertools import takewhile

from django.utils import timezone
from django.utils.translation import gettext

from labunc.accounts.models import User
from labunc.accounts.roles import Ability
from labunc.audit import trail
from labunc.audit.models import Event

TRIES = 5
MINUTES = 15

SIGNING_IN = "was refused at sign-in"
SIGNING = "gave a wrong password when signing"
CONFIRMING = "gave a wrong password to confirm a change"
FAILURES_WHILE_SIGNED_IN = (SIGNING, CONFIRMING)
FAILURES = (SIGNING_IN, *FAILURES_WHILE_SIGNED_IN)
RECOGNISED, UNLOCKED = "gave the right password after a wrong one", "unlocked"
FRESH_STARTS = (RECOGNISED, UNLOCKED, "given a new password")


def admits(person: User, password: str, failure: str, *, also: Callable[[], bool] = lambda: True) -> bool:
    """Whether the password is right, `also` holds, and the account is not locked. Wrong tries are counted.

    Call outside any transaction: the hash is slow, and a failure must stay in the trail.
    """
    right = person.check_password(password)
    # Decided under the write lock, so that guesses sent together get no more tries than others.
    with trail.writing():
        failures = _failures(person)
        counted = failures if failure == SIGNING_IN else _failures(person, FAILURES_WHILE_SIGNED_IN)
        if _until(counted):
            return False
        if right and also():
            # A lock that a stranger caused stays, or each signature would give them five more tries.
            if counted or (failures and not _until(failures)):
                trail.note(person, person, RECOGNISED)
            return True
        reason = f"Locked for {MINUTES} minutes." if len(failures) + 1 >= TRIES else ""
        trail.note(None if failure == SIGNING_IN else person, person, failure, reason=reason)
    return False


def locked_until(person: User) -> datetime | None:
    """When the person can sign in again, if they cannot now."""
    return _until(_failures(person))


def rule() -> str:
    words = gettext("After {tries} wrong tries in a row, an account is locked for {minutes} minutes.")
    return words.format(tries=TRIES, minutes=MINUTES)


def refusal(person: User) -> str:
    """Only for a person who is signed in: to anyone else, a lock must look like a wrong password."""
    if until := _until(_failures(person, FAILURES_WHILE_SIGNED_IN)):
        words = gettext("Your account is locked until {time}, after {tries} wrong tries.")
        return words.format(time=f"{timezone.localtime(until):%H:%M}", tries=TRIES)
    return gettext("That is not your password.")


def unlock(actor: User | None, person: User) -> None:
    """No actor means the command line."""
    if actor:
        actor.require(Ability.MANAGE)
    with trail.writing():
        if _failures(person):
            trail.note(actor, person, UNLOCKED)


def _failures(person: User, actions: tuple[str, ...] = FAILURES) -> list[datetime]:
    """The times of the latest wrong tries in a row, newest first."""
    events = Event.objects.filter(
        record_type=User._meta.label_lower, record_id=person.pk, action__in=actions + FRESH_STARTS
    )
    latest = events.order_by("-sequence").values_list("action", "at")[:TRIES]
    return [at for _, at in takewhile(lambda event: event[0] in FAILURES, latest)]


def _until(failures: list[datetime]) -> datetime | None:
    if len(failures) < TRIES:
        return None
    until = failures[0] + timedelta(minutes=MINUTES)
    return until if until > timezone.now() else None
