"""Audit events, and the base of every record that the trail follows."""

import hmac
import json
from collections.abc import Collection
from datetime import UTC, date
from functools import cached_property
from typing import ClassVar

from django.conf import settings
from django.core.exceptions import ValidationError
from django.db import models
from django.utils.translation import gettext

from labunc.audit.canonical import canonical, digest, english
from labunc.audit.facts import Change, Facts, of_field
from labunc.audit.guards import Frozen
from labunc.files.text import normalize_all, unprintable

YEARS = range(1900, 2200)


class Record(models.Model):
    """Written only by `trail.store`, and never deleted."""

    version = models.PositiveIntegerField(default=0, editable=False)

    frozen: ClassVar[tuple[Frozen, ...]] = ()
    # Fields that the trail leaves out, or that `facts` spells out itself; and those it keeps a hash of.
    unlisted: ClassVar[tuple[str, ...]] = ()
    hashed: ClassVar[tuple[str, ...]] = ()
    # Fields, or keys inside them, whose text must match another record's, and so is not normalized.
    verbatim: ClassVar[tuple[str, ...]] = ()

    class Meta:
        abstract = True

    @property
    def reference(self) -> str:
        return f"{self._meta.label_lower}:{self.pk}"

    @property
    def dossier(self) -> str:
        """The record in whose history this one's events appear."""
        return self.reference

    @english()
    def facts(self) -> Facts:
        """Empty fields are left out, so that a field added by a later release changes no old record."""
        listed = (f for f in self._meta.concrete_fields if f.name not in ("id", "version", *self.unlisted))
        facts = {field.name: of_field(self, field, hashed=field.name in self.hashed) for field in listed}
        return {key: fact for key, fact in facts.items() if fact.value}

    def history(self) -> "models.QuerySet[Event]":
        return Event.objects.filter(dossier=self.dossier)

    def own_events(self) -> "models.QuerySet[Event]":
        return Event.objects.filter(record_type=self._meta.label_lower, record_id=self.pk)

    def clean_fields(self, exclude: Collection[str] | None = None) -> None:
        texts = {f.name: getattr(self, f.attname) for f in self._meta.concrete_fields if f.editable}
        faults = {name: unprintable(text) for name, text in texts.items() if isinstance(text, str)}
        if faults := {name: why for name, why in faults.items() if why and name not in (exclude or ())}:
            raise ValidationError(faults)
        self._normalize_new_text(exclude or ())
        super().clean_fields(exclude)
        for field in self._meta.concrete_fields:
            day = getattr(self, field.attname) if field.name not in (exclude or ()) else None
            if type(day) is date and day.year not in YEARS:  # a slip, and a decay over it would overflow
                raise ValidationError({field.name: gettext("The year must be from 1900 to 2199.")})

    def _normalize_new_text(self, exclude: Collection[str]) -> None:
        """Normalize the text that this save brings. What is stored already may be signed, and stays."""
        typed = {}
        for field in self._meta.concrete_fields:
            is_document = isinstance(field, models.TextField) and field.name in (*self.hashed, *self.unlisted)
            if field.editable and not is_document and field.name not in exclude:
                typed[field.attname] = getattr(self, field.attname)
        normalized = normalize_all(typed, keep=self.verbatim)
        if changed := [name for name in typed if normalized[name] != typed[name]]:
            stored = type(self)._default_manager.filter(pk=self.pk).values(*changed).first() or {}
            for name in changed:
                if typed[name] != stored.get(name):
                    setattr(self, name, normalized[name])


class Event(models.Model):
    """Who did what, when and why; chained to the event before by a keyed hash."""

    sequence = models.PositiveBigIntegerField(primary_key=True)
    at = models.DateTimeField()
    actor = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+")
    actor_name = models.TextField()
    action = models.CharField(max_length=60)
    record_type = models.CharField(max_length=100)
    record_id = models.BigIntegerField()
    record_name = models.TextField()
    dossier = models.CharField(max_length=130, db_index=True)
    changes_text = models.TextField()
    reason = models.TextField()
    key_id = models.CharField(max_length=12)
    previous = models.CharField(max_length=64)
    hash = models.CharField(max_length=64)

    frozen = (Frozen(),)
    searched = ("record_name", "reason")

    class Meta:
        ordering = ["sequence"]
        indexes = [
            models.Index(fields=["record_type", "record_id", "sequence"]),
            models.Index(fields=["record_type", "sequence"]),
            models.Index(fields=["at"]),
        ]

    def __str__(self) -> str:
        return f"event {self.sequence} ({self.record_name} {self.action})"

    @cached_property
    def changes(self) -> list[Change]:
        return list(json.loads(self.changes_text))

    def keyed_hash(self) -> str:
        """Stored trails depend on this list and its order: never change them."""
        content = [
            *(self.sequence, self.at.astimezone(UTC).isoformat(), self.actor_id, self.actor_name),
            *(self.action, self.record_type, self.record_id, self.record_name, self.dossier),
            *(self.changes_text, self.reason, self.key_id, self.previous),
        ]
        return hmac.new(settings.AUDIT_KEY.encode(), canonical(content).encode(), "sha256").hexdigest()


def key_id() -> str:
    """Tells a wrong key from a broken trail, and gives nothing away."""
    return digest(f"audit key {settings.AUDIT_KEY}")[:12]
