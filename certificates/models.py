import json
from functools import cached_property
from typing import Any

from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from budgets.equipment.models import Calibration, Instrument
from budgets.runs.models import Run
from labunc.audit.guards import Frozen
from labunc.audit.models import Event, Record
from labunc.documents.models import Job, StoredFile
from labunc.laboratory.models import Laboratory
from labunc.signoff.models import Signature, Stage

RENDER = "certificates.render"


class Certificate(Record):
    """Its content is a copy: nothing that changes later in another record can reach it."""

    class Status(models.TextChoices):
        RENDERING = "rendering", _("Rendering")
        ISSUED = "issued", _("Issued")
        REPLACED = "replaced", _("Replaced")
        WITHDRAWN = "withdrawn", _("Withdrawn")

    NOT_ENDED = (Status.RENDERING, Status.ISSUED)

    run = models.OneToOneField(Run, models.PROTECT, related_name="certificate")
    number = models.CharField(max_length=100, unique=True)
    series = models.CharField(max_length=100)
    serial = models.PositiveIntegerField(_("place in the series"))
    issued_on = models.DateField()
    status = models.CharField(max_length=10, choices=Status, default=Status.RENDERING.value, db_index=True)
    key = models.CharField(_("key of its public page"), max_length=40, unique=True)
    text = models.TextField(_("content"))
    pdf = models.ForeignKey(
        StoredFile, models.PROTECT, null=True, blank=True, related_name="+", verbose_name=_("PDF")
    )
    dcc = models.ForeignKey(
        StoredFile, models.PROTECT, null=True, blank=True, related_name="+", verbose_name=_("DCC")
    )

    pdf_sha256 = models.CharField(_("SHA-256 of the PDF"), max_length=64, blank=True)
    # What the certificate is to budgets, where the item is one of the laboratory's own.
    calibration = models.OneToOneField(
        Calibration, models.PROTECT, null=True, blank=True, related_name="certificate"
    )

    frozen = (
        Frozen(but=("status", "version", "pdf", "dcc", "pdf_sha256")),
        Frozen(when="OLD.pdf_id IS NOT NULL", but=("status", "version")),
        Frozen(when="OLD.status IN ('replaced', 'withdrawn')"),
    )
    hashed = ("text",)
    searched = ("number",)

    class Meta:
        verbose_name = _("certificate")
        ordering = ["-id"]
        indexes = [models.Index(fields=["issued_on", "id"])]
        constraints = [
            models.UniqueConstraint(fields=["series", "serial"], name="one_certificate_of_a_number")
        ]

    def __str__(self) -> str:
        return f"Certificate {self.number}"

    def get_absolute_url(self) -> str:
        return reverse("certificate", args=[self.pk])

    @property
    def dossier(self) -> str:
        return f"{Run._meta.label_lower}:{self.run_id}"

    @cached_property
    def content(self) -> dict[str, Any]:
        return dict(json.loads(self.text))

    def job(self) -> Job | None:
        return Job.objects.filter(task=RENDER, subject=self.pk).first()

    @property
    def state(self) -> str:
        """As a customer reads it. Until it has its PDF, there is nothing that could be in force."""
        in_words: dict[str, str] = {self.Status.RENDERING: "not yet issued", self.Status.ISSUED: "in force"}
        return in_words.get(self.status, self.status)

    @property
    def has_ended(self) -> bool:
        return self.status not in self.NOT_ENDED

    @property
    def is_about_to_be_issued(self) -> bool:
        """Its PDF is on its way, and no try at it has failed."""
        if self.status != self.Status.RENDERING:
            return False
        job = self.job()
        return not (job and job.error)

    @property
    def is_overtaken(self) -> bool:
        """By a notice that the item has since been found unsuitable."""
        barred = self.run.instrument.status == Instrument.Status.UNSUITABLE
        return barred and not self.content["evaluation"].get("unsuitable")

    def successor(self) -> "Certificate | None":
        return Certificate.objects.filter(run__replaces=self.run_id).defer("text").first()

    def issued_successor(self) -> "Certificate | None":
        """The replacement that a customer can hold: one that never got its PDF is passed over."""
        successor = self.successor()
        while successor and not successor.pdf_id:
            successor = successor.successor()
        return successor

    def replacement_under_way(self) -> Run | None:
        return (
            Run.objects.filter(replaces=self.run_id)
            .exclude(stage__in=[Stage.APPROVED, Stage.RETIRED])
            .first()
        )

    def withdrawal(self) -> Event | None:
        return self.history().filter(action="withdrawn").first()

    def signatures(self) -> "models.QuerySet[Signature]":
        return Signature.objects.filter(signed=self.reference)


class NextNumber(Record):
    """A manager's signed word on where a series goes on. The newest of a series holds."""

    number = models.CharField(_("next number"), max_length=100)
    series = models.CharField(max_length=100, db_index=True)
    serial = models.PositiveIntegerField(_("place in the series"))
    restored_at = models.DateTimeField(_("after the restore of"), null=True, blank=True)

    frozen = (Frozen(),)

    class Meta:
        verbose_name = _("next certificate number")
        ordering = ["-id"]

    def __str__(self) -> str:
        return f"Next certificate number {self.number}"

    @property
    def dossier(self) -> str:
        return Laboratory.get().reference
