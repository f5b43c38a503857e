from typing import ClassVar

from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from labunc.accounts.models import User
from labunc.audit.guards import Frozen
from labunc.audit.models import Event, Record


class Stage(models.TextChoices):
    DRAFT = "draft", _("Draft")
    SUBMITTED = "submitted", _("Submitted")
    RETURNED = "returned", _("Returned")
    APPROVED = "approved", _("Approved")
    RETIRED = "retired", _("Retired")


OPEN = (Stage.DRAFT, Stage.RETURNED)
# Actions in the trail by which a reviewer answers a flag. They are no work on the record.
TICKED, UNTICKED = "flag ticked off", "flag not ticked off"


class Signable(Record):
    """Draft → submitted → approved, or returned with comments. Retired when it is no longer wanted."""

    stage = models.CharField(
        max_length=10, choices=Stage, default=Stage.DRAFT.value, db_index=True, editable=False
    )

    frozen: ClassVar[tuple[Frozen, ...]] = (
        Frozen(when="OLD.stage NOT IN ('draft', 'returned')", but=("stage", "version")),
        Frozen(when="OLD.stage IN ('approved', 'retired') AND NEW.stage <> 'retired'"),
    )

    class Meta:
        abstract = True

    @property
    def is_open(self) -> bool:
        return self.stage in OPEN

    def worked_on_by(self, person: User) -> bool:
        reviewing = ["returned", "approved", TICKED, UNTICKED]
        return self.own_events().filter(actor=person).exclude(action__in=reviewing).exists()

    def last_return(self) -> Event | None:
        return self.own_events().filter(action="returned").last()

    def last_submission(self) -> Event | None:
        return self.own_events().filter(action="submitted").last()

    def signatures(self) -> "models.QuerySet[Signature]":
        return Signature.objects.filter(signed=self.reference)


class Signature(Record):
    """A named person, a meaning, a time, and the hash of what they saw."""

    signed = models.CharField(_("signed record"), max_length=130, db_index=True)
    signer = models.ForeignKey(User, models.PROTECT, related_name="+")
    name = models.CharField(max_length=200)
    meaning = models.CharField(max_length=200)
    at = models.DateTimeField(_("time"), default=timezone.now)
    content_hash = models.CharField(_("hash of what was signed"), max_length=64)

    frozen = (Frozen(),)

    class Meta:
        verbose_name = _("signature")
        ordering = ["id"]

    def __str__(self) -> str:
        return f"Signature of {self.name}"

    @property
    def dossier(self) -> str:
        return self.signed
