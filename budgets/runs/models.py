import json
from functools import cached_property
from typing import Any

from django.core.exceptions import ValidationError
from django.core.validators import MaxLengthValidator
from django.db import models
from django.urls import reverse
from django.utils.translation import gettext, gettext_lazy as _

from budgets.equipment.models import Calibration, Instrument
from budgets.procedures.definition import Definition
from budgets.procedures.models import Version
from budgets.procedures.sheet import QUALITY_KEYS, Sheet
from budgets.runs import cells, kinds
from labunc.accounts.models import User
from labunc.audit.facts import Facts
from labunc.audit.guards import Frozen
from labunc.audit.models import Record
from labunc.documents.models import StoredFile
from labunc.laboratory.models import refuse_future
from labunc.pages.fields import FigureField
from labunc.pages.text import Text
from labunc.signoff.models import Signable, Stage

ENDED = ("replaced", "withdrawn")  # of a run's certificate


def _printed(name: Text, help_text: Text = "") -> models.TextField:
    return models.TextField(name, blank=True, validators=[MaxLengthValidator(5000)], help_text=help_text)


class Run(Signable):
    class Rule(models.TextChoices):
        SIMPLE = "simple", _("Simple acceptance")
        GUARD_BAND = "guard_band", _("Guard band")
        FOUR_WAY = "four_way", _("Guard band, four-way statement")

    kind = models.CharField(
        max_length=10,
        default=kinds.BY_PROCEDURE,
        editable=False,
        choices=[(kinds.BY_PROCEDURE, _("By a procedure")), (kinds.BETA, _("Verification of a beta source"))],
    )
    instrument = models.ForeignKey(Instrument, models.PROTECT, related_name="runs")
    procedure = models.ForeignKey(Version, models.PROTECT, null=True, blank=True, related_name="runs")
    measured_on = models.DateField(_("measured on"))

    # What ISO/IEC 17025, 7.8 has a certificate say.
    received_on = models.DateField(_("received on"), null=True, blank=True)
    condition = models.CharField(_("condition of the item"), max_length=500, blank=True)
    place = models.CharField(_("place of work"), max_length=500, blank=True)
    departures = _printed(_("departures from the method"))
    supplied = _printed(
        _("data supplied by the customer"), _("The certificate marks these as the customer's.")
    )
    remarks = _printed(_("remarks"))
    recalibrate_by = models.DateField(_("recalibrate by"), null=True, blank=True)
    recalibration_basis = models.CharField(
        _("agreed or required by"),
        max_length=200,
        blank=True,
        help_text=_("The customer's order, or the rule."),
    )

    # A statement of conformity, to ILAC G8.
    rule = models.CharField(_("decision rule"), max_length=10, blank=True, choices=Rule)
    guard = FigureField(_("guard band, times U"), blank=True, help_text=_("1 if left empty."))
    lower = FigureField(_("lower limit"), blank=True, help_text=_("With its sign: for ±5, −5."))
    upper = FigureField(_("upper limit"), blank=True)
    limit_unit = models.CharField(
        _("limits are in"),
        max_length=40,
        blank=True,
        help_text=_("A unit, or % for limits about a nominal value."),
    )
    nominal = models.CharField(
        _("nominal value"),
        max_length=60,
        blank=True,
        help_text=_("In the result's unit; 1 for a response. For an error in % of a quantity, its symbol."),
    )
    specification = models.CharField(
        _("specification"), max_length=200, blank=True, help_text=_("Where the limits come from.")
    )

    replaces = models.ForeignKey("self", models.PROTECT, null=True, blank=True, related_name="replacements")
    replacement_reason = _printed(_("reason for the replacement"))

    typed = models.JSONField(_("readings"), default=dict, blank=True)

    # Its certificate rests on it, so an approved run cannot even be retired.
    frozen = (*Signable.frozen, Frozen(when="OLD.stage = 'approved'"))
    unlisted = ("typed",)
    verbatim = QUALITY_KEYS

    class Meta:
        verbose_name = _("run")
        ordering = ["-id"]

    def __str__(self) -> str:
        return f"Run {self.number}"

    def get_absolute_url(self) -> str:
        return reverse("run", args=[self.pk])

    def clean(self) -> None:
        refuse_future(self, "measured_on")
        if (self.kind == kinds.BY_PROCEDURE) != bool(self.procedure_id):
            raise ValidationError(
                {"procedure": gettext("Choose a procedure, or else a verification to a standard.")}
            )
        cells.check(self.sheet, self.definition)

    def facts(self) -> Facts:
        return super().facts() | cells.facts(self.sheet, self.definition)

    @property
    def way(self) -> kinds.Kind:
        return kinds.kind(self.kind)

    @property
    def definition(self) -> Definition:
        return self.way.definition(self)

    @property
    def title(self) -> str:
        return self.way.title(self)

    @property
    def version_used(self) -> Version:
        assert self.procedure
        return self.procedure

    @property
    def number(self) -> str:
        return f"R-{self.pk}"

    @property
    def sheet(self) -> Sheet:
        return Sheet.read(self.typed)

    @sheet.setter
    def sheet(self, sheet: Sheet) -> None:
        self.typed = sheet.stored()

    def certified_with(self) -> list[int]:
        """The standards of the run that this replaces, unless it was measured again."""
        original = self.replaces
        same_day = original and original.measured_on == self.measured_on
        return list(original.sheet.standards.values()) if original and same_day else []

    def worked_on_by(self, person: User) -> bool:
        """A replacement holds the readings of its original."""
        return super().worked_on_by(person) or bool(self.replaces and self.replaces.worked_on_by(person))

    def last_approved(self) -> "Run | None":
        """The same instrument's latest run of the same procedure, up to this one's day."""
        procedure = self.procedure.procedure_id if self.procedure else None
        alike = Run.objects.filter(instrument=self.instrument_id, procedure__procedure=procedure)
        if self.stage == Stage.APPROVED:
            alike = alike.exclude(measured_on=self.measured_on, pk__gt=self.pk)
        earlier = alike.filter(stage=Stage.APPROVED, measured_on__lte=self.measured_on).exclude(
            pk__in=[self.pk or 0, self.replaces_id or 0]
        )
        return earlier.exclude(certificate__status__in=ENDED).order_by("measured_on", "id").last()

    def evaluation(self) -> "Evaluation":
        return self.evaluations.latest("id")


class Evaluation(Record):
    """The resolved documents, their answers and the engine's version, frozen at a submission."""

    run = models.ForeignKey(Run, models.PROTECT, related_name="evaluations")
    text = models.TextField(_("content"))

    frozen = (Frozen(),)
    hashed = ("text",)

    class Meta:
        verbose_name = _("evaluation")

    def __str__(self) -> str:
        return f"Evaluation of {self.run.number}"

    @property
    def dossier(self) -> str:
        return self.run.reference

    @cached_property
    def content(self) -> dict[str, Any]:
        return dict(json.loads(self.text))

    @property
    def is_of_first_release(self) -> bool:
        """Release 1.0.0 froze no meanings, statements or flags of the whole run."""
        return bool(self.content.get("format", 1) == 1)


class Reliance(Record):
    """An evaluation rests on a standard, and its certificate: one link in the chain of traceability."""

    evaluation = models.ForeignKey(Evaluation, models.PROTECT, related_name="reliances")
    standard = models.ForeignKey(Instrument, models.PROTECT, related_name="reliances")
    calibration = models.ForeignKey(
        Calibration, models.PROTECT, null=True, blank=True, related_name="reliances"
    )

    frozen = (Frozen(),)

    class Meta:
        verbose_name = _("run's use of a certificate")

    def __str__(self) -> str:
        return f"Reliance on {self.standard}"

    @property
    def dossier(self) -> str:
        return self.evaluation.dossier


def of_last_evaluations(reliances: models.QuerySet[Reliance]) -> models.QuerySet[Reliance]:
    """A run that was returned has earlier evaluations, on which its certificate does not rest."""
    later = Evaluation.objects.filter(
        run=models.OuterRef("evaluation__run"), pk__gt=models.OuterRef("evaluation")
    )
    return reliances.filter(~models.Exists(later))


class Attachment(Record):
    """A file that belongs with a run, such as the one that its readings came from."""

    run = models.ForeignKey(Run, models.PROTECT, related_name="attachments")
    file = models.ForeignKey(StoredFile, models.PROTECT, related_name="+")
    name = models.CharField(max_length=255)
    sha256 = models.CharField(_("SHA-256"), max_length=64)

    frozen = (Frozen(),)

    class Meta:
        verbose_name = _("attachment")
        ordering = ["id"]

    def __str__(self) -> str:
        return f"Attachment {self.name}"

    @property
    def dossier(self) -> str:
        return self.run.reference
