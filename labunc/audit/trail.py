"""The one way to write: check the version, validate, save, and add the event, in one transaction."""

from collections.abc import Sequence
from typing import TypeVar

from django.core.exceptions import ImproperlyConfigured, ValidationError
from django.db import connection
from django.utils import timezone
from django.utils.translation import gettext

from labunc.audit.canonical import canonical
from labunc.audit.facts import Change, differences
from labunc.audit.lock import WRITE_LOCK as WRITE_LOCK, writing as writing
from labunc.audit.models import Event, Record, key_id
from labunc.files.text import unprintable

R = TypeVar("R", bound=Record)

LONGEST_REASON = 5000
WRONG_KEY = (
    "The audit key is not the one that this trail was written with. "
    "Restore the audit-key file in the data folder, or set LABUNC_AUDIT_KEY."
)


class WrongKey(ImproperlyConfigured):
    """This process has another audit key than the one that the trail was written with."""


class Stale(ValidationError):
    """The record changed after the version that a save was based on."""

    def __init__(self, record: Record) -> None:
        last = Event.objects.filter(record_type=record._meta.label_lower, record_id=record.pk).last()
        what = gettext("{record} was changed after this page was opened, so nothing was saved.")
        if last:
            what = gettext(
                "{record} was changed by {who} at {at:%H:%M} on {at:%Y-%m-%d}, after this page was opened, "
                "so nothing was saved."
            )
        facts = {"who": last.actor_name, "at": timezone.localtime(last.at)} if last else {}
        kept = gettext("What you typed is still here; open the record in a new tab to see the newer version.")
        super().__init__(f"{what.format(record=record, **facts)} {kept}", code="stale")


def current(record: R, based_on: int | None = None) -> R:
    """The record as stored, provided that neither the caller's copy nor their page is older."""
    # Not type(record): the person of a request is a lazy object around the record.
    stored = record.__class__._default_manager.get(pk=record.pk)
    if stored.version != record.version or based_on not in (None, stored.version):
        raise Stale(stored)
    return stored


def store(
    actor: Record | None,
    record: R,
    action: str = "",
    *,
    based_on: int | None = None,
    reason: str = "",
    dossier: str = "",
) -> R:
    """Save the record with its event. Without an action, a save that changes nothing leaves no trace."""
    with writing():
        new = record.pk is None
        before = {} if new else current(record, based_on).facts()
        record.full_clean()
        changes = differences(before, record.facts())
        if new or changes or action:
            _check_reason(reason)
            record.version += 1
            record.save()
            action = action or ("created" if new else "changed")
            note(actor, record, action, changes=changes, reason=reason, dossier=dossier)
    return record


def note(
    actor: Record | None,
    record: Record,
    action: str,
    *,
    changes: Sequence[Change] = (),
    reason: str = "",
    dossier: str = "",
) -> Event:
    """Add an event to the chain. No actor means labunc itself, or someone at its command line."""
    with writing():
        last = head()
        if last and last.key_id != key_id():
            raise WrongKey(WRONG_KEY)
        event = Event(
            sequence=last.sequence + 1 if last else 1,
            at=timezone.now(),
            actor_id=actor.pk if actor else None,
            actor_name=str(actor or "labunc"),
            action=action,
            record_type=record._meta.label_lower,
            record_id=record.pk,
            record_name=str(record),
            dossier=dossier or record.dossier,
            changes_text=canonical(changes),
            reason=reason,
            key_id=key_id(),
            previous=last.hash if last else "",
        )
        event.hash = event.keyed_hash()
        event.save(force_insert=True)
    return event


def head() -> Event | None:
    return Event.objects.only("hash", "key_id").last()


def last_change(*kinds: type[Record]) -> tuple[str, ...]:
    """It differs whenever a record of these kinds has changed: a key for what is worked out from them."""
    newest = 'SELECT hash FROM "{}" WHERE record_type = %s ORDER BY record_type DESC, sequence DESC LIMIT 1'
    with connection.cursor() as cursor:
        cursor.execute(
            "SELECT " + ", ".join([f"({newest.format(Event._meta.db_table)})"] * len(kinds)),
            [each._meta.label_lower for each in kinds],
        )
        return tuple(cursor.fetchone() or ())


def check_key() -> None:
    """For a process that is starting: refuse now, rather than at its first write."""
    if exists() and Event.objects.exclude(key_id=key_id()).filter(sequence=1).exists():
        raise WrongKey(WRONG_KEY)


def exists() -> bool:
    """Whether the database has ever been migrated."""
    return Event._meta.db_table in connection.introspection.table_names()


def require_reason(reason: str, advice: str) -> None:
    if not reason.strip():
        raise ValidationError({"reason": advice})


def _check_reason(reason: str) -> None:
    if len(reason) > LONGEST_REASON:
        raise ValidationError(
            {
                "reason": gettext("Keep this within {longest_reason} characters.").format(
                    longest_reason=LONGEST_REASON
                )
            }
        )
    if why := unprintable(reason):
        raise ValidationError({"reason": why})
