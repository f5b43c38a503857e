from django.core.validators import MaxLengthValidator
from django.db import models
from django.utils.translation import gettext_lazy as _

from budgets.equipment.models.calibrations import Calibration
from budgets.equipment.models.instruments import Instrument
from labunc.audit.models import Record
from labunc.laboratory.models import refuse_future


class InstrumentEvent(Record):
    """A repair, an adjustment or maintenance (ISO/IEC 17025, 6.4.13)."""

    class Kind(models.TextChoices):
        REPAIR = "repair", _("Repair")
        ADJUSTMENT = "adjustment", _("Adjustment")
        MAINTENANCE = "maintenance", _("Maintenance")

    instrument = models.ForeignKey(Instrument, models.PROTECT, related_name="events")
    kind = models.CharField(
        _("kind"),
        max_length=20,
        choices=Kind,
        help_text=_(
            "A repair or an adjustment ends a standard's certificates, and its history and checks start "
            "anew. Maintenance is work that cannot change its reading."
        ),
    )
    happened_on = models.DateField(
        _("done on"), help_text=_("Certificates, checks and runs of this day count as after it.")
    )
    description = models.TextField(_("what was done"), validators=[MaxLengthValidator(2000)])
    withdrawn = models.BooleanField(
        _("withdrawn"), default=False, help_text=_("A withdrawn entry has no effect.")
    )
    # Of an adjustment during the laboratory's own run: the record of the points as left.
    calibration = models.ForeignKey(
        Calibration, models.PROTECT, null=True, blank=True, editable=False, related_name="+"
    )

    class Meta:
        verbose_name = _("repair, adjustment or maintenance")
        ordering = ["-happened_on", "-id"]

    def __str__(self) -> str:
        return f"{self.kind.capitalize()} of {self.happened_on}"

    def get_absolute_url(self) -> str:
        return self.instrument.get_absolute_url()

    def clean(self) -> None:
        refuse_future(self, "happened_on")

    @property
    def dossier(self) -> str:
        return self.instrument.reference

    @property
    def changes_reading(self) -> bool:
        return not self.withdrawn and self.kind != self.Kind.MAINTENANCE

    def follows(self, calibration: Calibration) -> bool:
        """Whether the certificate describes the instrument as it was before this."""
        issued = calibration.issued
        if issued.calibrated_on == self.happened_on and issued.is_as_found:
            return True
        return (issued.calibrated_on, issued.pk or 0) < (self.happened_on, self.calibration_id or 0)
