"""Check the chain, and every record against what the chain says of it."""

from collections.abc import Iterable
from itertools import groupby

from django.apps import apps
from django.core.exceptions import ObjectDoesNotExist, ValidationError
from django.db.models import Prefetch

from labunc.audit import guards, trail
from labunc.audit.models import Event, Record, key_id
from labunc.audit.snapshot import binary_fields, rows_at_once, snapshot, streamed


class Broken(Exception):
    """The message names the first break."""


def verify(*, head: str = "", sequence: int | None = None) -> Event | None:
    """The last event of a trail that holds; raises Broken otherwise.

    `head` is a hash that the trail once ended with, and `sequence` that event's number.
    """
    with snapshot():
        with streamed(Event.objects.all()) as events:
            last = _verify_chain(events)
        if head:
            _verify_head(head, sequence, last.sequence if last else 0)
        for model in apps.get_models():
            if issubclass(model, Record):
                _verify_records(model)
    if missing := guards.missing():
        raise Broken(
            f"The trigger that protects {missing[0].table} is gone, switched off or altered. "
            "`labunc migrate` puts it back."
        )
    return last


def _verify_head(head: str, sequence: int | None, length: int) -> None:
    """A database that was put back to an earlier state is sound in itself; only this finds it out."""
    if sequence is None:
        if not Event.objects.filter(hash=head).exists():
            raise Broken(f"None of its {length} events has that hash: it was cut short or rewritten.")
    elif sequence > length:
        raise Broken(f"It was cut short: it ends at event {length}, before event {sequence}.")
    elif not Event.objects.filter(sequence=sequence, hash=head).exists():
        raise Broken(f"Event {sequence} has another hash: the trail was rewritten, there or earlier.")


def _verify_chain(events: Iterable[Event]) -> Event | None:
    last = None
    for expected, event in enumerate(events, start=1):
        if event.sequence != expected:
            raise Broken(f"Event {expected} is missing.")
        if expected == 1 and event.key_id != key_id():
            raise Broken(trail.WRONG_KEY)
        if event.hash != event.keyed_hash():
            raise Broken(f"The content of {event} was altered.")
        if event.previous != (last.hash if last else ""):
            raise Broken(f"The link from {event} to the event before is broken.")
        last = event
    return last


def _verify_records(model: type[Record]) -> None:
    """Events and records go by side by side in the order of their ids, so no query has to join them."""
    events = Event.objects.filter(record_type=model._meta.label_lower).order_by("record_id", "sequence")
    stored = model._default_manager.order_by("pk").prefetch_related(*_named_relations(model))
    with streamed(events) as told, streamed(stored, rows_at_once(model)) as records:
        record = next(records, None)
        for pk, story in groupby(told, key=lambda event: event.record_id):
            if record and record.pk < pk:
                break
            if fault := _difference(model, record if record and record.pk == pk else None, story):
                raise Broken(fault)
            record = next(records, None)
    if record:
        raise Broken(f"The {model._meta.verbose_name} {record} has no event: it was added outside labunc.")


def _named_relations(model: type[Record]) -> list["Prefetch[str]"]:
    """A record's facts name those that it refers to, and a file's name needs none of its bytes."""
    related = {field.name: field.related_model for field in model._meta.concrete_fields}
    return [
        Prefetch(name, other._base_manager.defer(*binary_fields(other)))
        for name, other in related.items()
        if isinstance(other, type)
    ]


def _difference(model: type[Record], record: Record | None, story: Iterable[Event]) -> str:
    """Replay the record's events, and compare the outcome with the record."""
    told: dict[str, str] = {}
    name = ""
    for event in story:
        name = f"{model._meta.verbose_name} {event.record_name}"
        for change in event.changes:
            if told.get(change["key"], "") != change["old"]:
                return f"“{change['label']}” of the {name} was changed outside labunc before {event}."
            told[change["key"]] = change["new"]
    try:
        facts = record.facts() if record else None
    except ObjectDoesNotExist:
        facts = None
    except (ValueError, TypeError, LookupError, AttributeError, ValidationError):
        return f"The {name} was changed outside labunc, and can no longer be read."
    if facts is None:
        return f"The {name}, or a record that it refers to, is missing."
    for key in {**told, **facts}:
        label, value = facts[key][:2] if key in facts else (key, "")
        if value != told.get(key, ""):
            says = f"the trail has “{told.get(key, '')[:80]}”, the record “{value[:80]}”"
            return f"“{label}” of the {name} was changed outside labunc: {says}."
    return ""
