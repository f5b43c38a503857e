from datetime import date
from typing import TYPE_CHECKING

from django.core.exceptions import ValidationError
from django.core.validators import MaxLengthValidator, MaxValueValidator, MinValueValidator
from django.db import models
from django.db.models.functions import Upper
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext, gettext_lazy as _

from budgets.engine import units
from budgets.equipment.fields import known_unit
from budgets.methods.beta.sources import SOURCE_TYPES
from budgets.methods.decay import HALF_LIVES
from labunc.audit.models import Record
from labunc.laboratory.models import Customer
from labunc.pages.fields import FigureField, not_negative, positive

if TYPE_CHECKING:
    from budgets.equipment.models import Calibration, InstrumentEvent


class Kind(models.TextChoices):
    CHAMBER = "chamber", _("Ionisation chamber")
    ELECTROMETER = "electrometer", _("Electrometer")
    DOSIMETER = "dosimeter", _("Dosimeter")
    SURVEY_METER = "survey_meter", _("Survey meter")
    KV_METER = "kv_meter", _("kV meter")
    THERMOMETER = "thermometer", _("Thermometer")
    BAROMETER = "barometer", _("Barometer")
    SOURCE = "source", _("Radioactive source")
    RADIATION_UNIT = "radiation_unit", _("Accelerator or X-ray unit")
    COMPARATOR = "comparator", _("Beta comparator")
    SAMPLE = "sample", _("Sample")
    OTHER = "other", _("Other instrument")


class Instrument(Record):
    """A customer's instrument or the laboratory's own. A reference standard is one of the latter."""

    class Status(models.TextChoices):
        IN_SERVICE = "in_service", _("In service")
        OUT_OF_SERVICE = "out_of_service", _("Out of service")
        RETIRED = "retired", _("Retired")
        UNSUITABLE = "unsuitable", _("Unsuitable")  # set by a notice of unsuitability, and by nothing else

    BARRED = (Status.RETIRED, Status.UNSUITABLE)

    class Grade(models.TextChoices):
        SECONDARY = "secondary", _("Secondary standard")
        FIRST = "1", _("Grade 1")
        SECOND = "2", _("Grade 2")

    class Display(models.TextChoices):
        DIGITAL = "digital", _("Digital (rectangular distribution)")
        ANALOGUE = "analogue", _("Analogue (triangular distribution)")

    class AirDensity(models.TextChoices):
        YES = "yes", _("Yes: it is open to the air, and does not correct for it")
        NO = "no", _("No: it is sealed or solid-state, or corrects itself")
        UNKNOWN = "unknown", _("Not known")

    DETECTORS = (Kind.CHAMBER, Kind.DOSIMETER, Kind.SURVEY_METER)  # the kinds of which that is asked

    owner = models.ForeignKey(
        Customer, models.PROTECT, null=True, blank=True, related_name="instruments", verbose_name=_("owner")
    )
    is_standard = models.BooleanField(
        _("reference standard"),
        default=False,
        help_text=_("Only the quality manager can make it one, and that is for good."),
    )
    kind = models.CharField(_("kind"), max_length=20, choices=Kind)
    maker = models.CharField(_("maker"), max_length=100)
    model = models.CharField(_("model"), max_length=100, help_text=_("For a sample, its material."))
    serial = models.CharField(_("serial number"), max_length=100)
    firmware = models.CharField(_("firmware"), max_length=100, blank=True)
    place = models.CharField(
        _("place"), max_length=200, blank=True, help_text=_("Where it is kept or installed.")
    )
    description = models.TextField(
        _("description"),
        blank=True,
        validators=[MaxLengthValidator(2000)],
        help_text=_("Printed on its certificates: the electrometer that goes with it, for instance."),
    )
    nuclide = models.CharField(
        _("nuclide"),
        max_length=10,
        blank=True,
        choices=[(name, name) for name in HALF_LIVES],
        help_text=_("Of a source."),
    )
    unit = models.CharField(
        _("unit"),
        max_length=40,
        blank=True,
        validators=[known_unit],
        help_text=_("Of its readings, such as nC or °C."),
    )
    resolution = FigureField(
        _("resolution"), blank=True, validators=[positive], help_text=_("One step, in that unit.")
    )
    display = models.CharField(_("display"), max_length=10, choices=Display, default=Display.DIGITAL.value)
    depends_on_air_density = models.CharField(
        _("reading depends on air density"),
        max_length=10,
        blank=True,
        choices=AirDensity,
        help_text=_("Runs correct its reading for temperature and pressure only if it does."),
    )
    accuracy_percent = FigureField(_("accuracy, % of reading"), blank=True, validators=[not_negative])
    accuracy_absolute = FigureField(_("plus, in its unit"), blank=True, validators=[not_negative])
    accuracy_digits = FigureField(_("plus, digits"), blank=True, validators=[not_negative])
    stability = FigureField(
        _("stability, % a year"), blank=True, validators=[not_negative], help_text=_("The maker's figure.")
    )
    interval = models.PositiveSmallIntegerField(
        _("calibration interval, months"),
        null=True,
        blank=True,
        validators=[MinValueValidator(1), MaxValueValidator(600)],
        help_text=_("For how long a certificate of this laboratory's holds, if it is used as a standard."),
    )

    # A source's passport, for GOST 8.582.
    source_type = models.CharField(
        _("type of source"), max_length=3, blank=True, choices=[(name, name) for name in SOURCE_TYPES]
    )
    area = FigureField(_("active area, cm²"), blank=True, validators=[positive])
    grade = models.CharField(_("grade"), max_length=10, blank=True, choices=Grade)
    nominal_activity = FigureField(_("nominal activity, Bq"), blank=True, validators=[positive])
    non_uniformity = FigureField(_("non-uniformity η, %"), blank=True, validators=[not_negative])

    # What a comparator's own documents set.
    transfer_error = FigureField(_("rated transfer error, %"), blank=True, validators=[positive])
    background_limit = FigureField(_("largest background, 1/s"), blank=True, validators=[positive])
    check_low = FigureField(_("check source, least rate, 1/s"), blank=True, validators=[positive])
    check_high = FigureField(_("check source, largest rate, 1/s"), blank=True, validators=[positive])

    status = models.CharField(_("status"), max_length=20, choices=Status, default=Status.IN_SERVICE.value)

    searched = ("maker", "model", "serial")

    class Meta:
        verbose_name = _("instrument")
        ordering = ["maker", "model", "serial", "id"]
        indexes = [
            models.Index(
                fields=["is_standard", "maker", "model", "serial", "id"], name="instruments_in_order"
            ),
            models.Index(Upper("serial"), name="instruments_by_serial"),
        ]

    def __str__(self) -> str:
        return f"{self.maker} {self.model}" + (f" no. {self.serial}" if self.serial else "")

    def get_absolute_url(self) -> str:
        return reverse("standard" if self.is_standard else "instrument", args=[self.pk])

    def clean(self) -> None:
        if self.is_standard and self.owner_id:
            raise ValidationError({"owner": gettext("A reference standard belongs to the laboratory.")})
        usual = {Kind.THERMOMETER.value: "°C", Kind.BAROMETER.value: "kPa"}.get(self.kind)
        if usual and self.unit and not units.compatible(self.unit, usual):
            raise ValidationError(
                {
                    "unit": gettext("A {kind} reads in a unit such as {usual}.").format(
                        kind=self.kind, usual=usual
                    )
                }
            )
        if self.accuracy_digits and not self.resolution:
            raise ValidationError(
                {"resolution": gettext("An accuracy in digits needs the size of one digit.")}
            )

    @property
    def owner_name(self) -> str:
        return str(self.owner or "This laboratory")

    @property
    def specification(self) -> str:
        """As a data sheet writes it: ±(1.5 mbar + 1 digit)."""
        digits = "digit" if self.accuracy_digits == "1" else "digits"
        figures = [
            (self.accuracy_percent, "% of reading"),
            (self.accuracy_absolute, self.unit),
            (self.accuracy_digits, digits),
        ]
        parts = [f"{figure} {unit}".strip() for figure, unit in figures if figure]
        return f"±({' + '.join(parts)})" if len(parts) > 1 else "".join(f"±{part}" for part in parts)

    @property
    def calibration_state(self) -> str:
        if self.kind == Kind.COMPARATOR:
            return "by its studies"
        if any(each.covers(timezone.localdate()) for each in self._since_last_repair()):
            return "in calibration"
        calibrated = any(not each.withdrawn for each in self.calibrations.all())
        return "out of calibration" if calibrated else "not calibrated"

    @property
    def due_on(self) -> date | None:
        return max((each.valid_until for each in self._since_last_repair()), default=None)

    def last_repair(self, until: date = date.max) -> "InstrumentEvent | None":
        """The latest repair or adjustment up to that day."""
        events = self.events.all() if self.pk else []
        return next((each for each in events if each.changes_reading and each.happened_on <= until), None)

    def _since_last_repair(self) -> "list[Calibration]":
        repair = self.last_repair()
        issued = [each for each in self.calibrations.all() if not (each.withdrawn or each.corrects_id)]
        return [each for each in issued if not (repair and repair.follows(each))]
