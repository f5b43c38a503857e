from calendar import monthrange
from collections import Counter
from collections.abc import Collection
from datetime import date, timedelta
from decimal import Decimal

from django.core.exceptions import ValidationError
from django.db import models
from django.utils.translation import gettext, gettext_lazy as _

from budgets.equipment import values as certified
from budgets.equipment.models.instruments import Instrument
from labunc.audit.facts import Fact, Facts
from labunc.audit.models import Record
from labunc.documents.models import StoredFile
from labunc.laboratory.models import refuse_future
from labunc.pages.fields import FigureField

_NO_FIGURES = ("issuer", "number", "valid_until", "scan", "withdrawn", "external_id", "derived_by")


class Calibration(Record):
    """A certificate that someone issued for one of our standards."""

    instrument = models.ForeignKey(Instrument, models.PROTECT, related_name="calibrations")
    issuer = models.CharField(_("issued by"), max_length=200)
    number = models.CharField(_("certificate number"), max_length=100)
    calibrated_on = models.DateField(_("calibrated on"))
    valid_until = models.DateField(
        _("valid until"), help_text=_("The last day on which the laboratory relies on it.")
    )
    reference_date = models.DateField(
        _("values refer to"), null=True, blank=True, help_text=_("For a source, if that is another day.")
    )
    reference_temperature = FigureField(
        _("reference temperature, °C"),
        blank=True,
        help_text=_("For a vented chamber, as its certificate states."),
    )
    reference_pressure = FigureField(_("reference pressure, kPa"), blank=True)
    values = models.JSONField(_("certified values"), default=list, blank=True)
    scan = models.ForeignKey(StoredFile, models.PROTECT, null=True, blank=True, related_name="+")
    withdrawn = models.BooleanField(
        _("withdrawn"), default=False, help_text=_("No new run draws on a withdrawn certificate.")
    )
    # After a nonconformity, this stands in for that certificate from `calibrated_on` to `valid_until`.
    corrects = models.ForeignKey("self", models.PROTECT, null=True, blank=True, related_name="corrections")
    # Of a record that labunc worked out, from its own certificate or a nonconformity. 1.0.0 left it empty.
    derived_by = models.CharField(_("derived by release"), max_length=40, blank=True, editable=False)

    unlisted = ("values",)

    class Meta:
        verbose_name = _("standard's certificate")
        ordering = ["-calibrated_on", "-id"]

    def __str__(self) -> str:
        return f"Certificate {self.number} of {self.issuer}"

    def get_absolute_url(self) -> str:
        return self.instrument.get_absolute_url()

    def clean_fields(self, exclude: Collection[str] | None = None) -> None:
        super().clean_fields(exclude)
        reads_in = self.instrument.unit if self.instrument_id else ""
        self.values = certified.checked(self.values, reads_in=reads_in, repeats=bool(self.derived_by))
        _within(self, "reference_temperature", 0, 40, "°C, not kelvin")
        _within(self, "reference_pressure", 50, 120, "kPa, not hPa or mmHg")

    def clean(self) -> None:
        refuse_future(self, "calibrated_on")
        if self.calibrated_on and self.valid_until and self.valid_until < self.calibrated_on:
            raise ValidationError({"valid_until": gettext("This is before the date of calibration.")})

    def facts(self) -> Facts:
        facts = super().facts()
        seen: Counter[str] = Counter()
        for line in self.lines:
            seen[line.name] += 1
            name = line.name if seen[line.name] == 1 else f"{line.name}, no. {seen[line.name]}"
            facts[f"value.{name}"] = Fact(name, str(line))
        return facts

    @property
    def dossier(self) -> str:
        return self.instrument.reference

    @property
    def lines(self) -> list[certified.Value]:
        return [certified.Value(**line) for line in self.values]

    def line(self, quantity: str, quality: str) -> certified.Value | None:
        return next((line for line in self.lines if line.gives(quantity, quality)), None)

    @property
    def issued(self) -> "Calibration":
        """The certificate as its issuer dated it. A correction's own dates are only its period."""
        return self.corrects or self

    @property
    def is_as_found(self) -> bool:
        """Of this laboratory's run, whose points say that they are from before an adjustment."""
        certificate = getattr(self, "certificate", None)
        states = (
            {point["state"] for point in certificate.content["evaluation"]["stated"]} if certificate else ()
        )
        return "as_found" in states and "as_left" not in states

    @property
    def refers_to(self) -> date:
        return self.reference_date or self.calibrated_on

    def copies_an_older_state(self) -> bool:
        """Of a correction: whether the figures of its certificate have been amended since."""
        last = self.own_events().last() if self.corrects and self.pk else None
        if not (last and self.corrects):
            return False
        later = self.corrects.own_events().filter(sequence__gt=last.sequence)
        return any(change["key"] not in _NO_FIGURES for event in later for change in event.changes)

    def covers(self, day: date) -> bool:
        return self.calibrated_on <= day <= self.valid_until


def last_day(start: date, months: int) -> date:
    """The last day of a term that runs for so many months from `start`."""
    year, month = divmod(start.year * 12 + start.month - 1 + months, 12)
    length = monthrange(year, month + 1)[1]
    return date(year, month + 1, min(start.day, length)) - timedelta(days=start.day <= length)


def _within(record: Calibration, field: str, low: int, high: int, unit: str) -> None:
    if (figure := getattr(record, field)) and not low <= Decimal(figure) <= high:
        raise ValidationError(
            {
                field: gettext("{figure} is outside {low} to {high}. Give it in {unit}.").format(
                    figure=figure, low=low, high=high, unit=unit
                )
            }
        )
