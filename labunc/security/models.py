from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from labunc.accounts.models import User
from labunc.audit.guards import Frozen
from labunc.audit.models import Record


class Policy(Record):
    """The laboratory's rules for signing in. Until a manager saves them, the defaults hold."""

    idle_minutes = models.PositiveIntegerField(
        _("minutes until an idle person is signed out"),
        default=60,
        validators=[MinValueValidator(5), MaxValueValidator(1440)],
    )
    require_authenticator = models.BooleanField(
        _("everyone needs an authenticator"),
        default=False,
        help_text=_("A person who has none must set one up before any other page opens."),
    )

    class Meta:
        verbose_name = _("sign-in policy")

    def __str__(self) -> str:
        return "Sign-in policy"

    def get_absolute_url(self) -> str:
        return reverse("policy")

    @classmethod
    def get(cls) -> "Policy":
        return cls.objects.first() or cls()


class Authenticator(Record):
    """An app that gives time-based codes. Its secret is derived from the seed and the audit key."""

    person = models.ForeignKey(User, models.PROTECT, related_name="authenticators")
    seed = models.CharField(max_length=64, unique=True)
    removed = models.BooleanField(default=False)
    last_step = models.BigIntegerField(default=0)  # of the last code that was taken: each works once

    frozen = (Frozen(but=("removed", "last_step", "version")), Frozen(when="OLD.removed"))
    hashed = ("seed",)
    unlisted = ("last_step",)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["person"], condition=models.Q(removed=False), name="one_authenticator_for_each_person"
            )
        ]

    def __str__(self) -> str:
        return f"Authenticator of {self.person}"

    @property
    def dossier(self) -> str:
        return self.person.reference

    @classmethod
    def of(cls, person: User) -> "Authenticator | None":
        return cls.objects.filter(person=person, removed=False).first()


class Verification(models.Model):
    """What a check of the trail found. Like a job it is outside the trail, which may be what is broken."""

    at = models.DateTimeField(default=timezone.now)
    events = models.PositiveBigIntegerField(default=0)
    head = models.CharField(max_length=64, blank=True)
    fault = models.TextField(blank=True)

    def __str__(self) -> str:
        return f"Verification of {self.at:%Y-%m-%d}"


class Backup(models.Model):
    """A backup that this installation made. These rows stay here: no backup holds them."""

    at = models.DateTimeField(default=timezone.now)
    path = models.TextField()
    size = models.PositiveBigIntegerField()
    is_daily = models.BooleanField(default=False)
    is_encrypted = models.BooleanField()
    restores = models.BooleanField(null=True)  # None where that was not tried
    fault = models.TextField(blank=True)

    def __str__(self) -> str:
        return f"Backup of {self.at:%Y-%m-%d}"


class Restoration(models.Model):
    """Marks a database as restored, until the manager has confirmed the next certificate number.

    It is outside the trail, so that a restore gives back exactly the trail that was backed up.
    """

    at = models.DateTimeField(default=timezone.now)

    def __str__(self) -> str:
        return f"Restore of {self.at:%Y-%m-%d}"
