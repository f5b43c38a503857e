from typing import Any

from django import forms
from django.utils.text import format_lazy
from django.utils.translation import gettext, gettext_lazy as _

from budgets.equipment.models import Calibration, Chart, Check, Instrument, InstrumentEvent
from budgets.equipment.values import ValueForm
from labunc.documents import files
from labunc.documents.models import StoredFile
from labunc.pages.forms import RecordForm
from labunc.pages.rows import rows

SOURCE = ("nuclide", "source_type", "area", "grade", "nominal_activity", "non_uniformity")
COMPARATOR = ("transfer_error", "background_limit", "check_low", "check_high")


class InstrumentForm(RecordForm):
    class Meta(RecordForm.Meta):
        model = Instrument
        fields = [
            *("owner", "kind", "maker", "model", "serial", "firmware", "place", "nuclide", "description"),
            "depends_on_air_density",
            *("unit", "resolution", "display", "accuracy_percent", "accuracy_absolute", "accuracy_digits"),
            *("stability", "interval", *SOURCE[1:], *COMPARATOR, "status", "is_standard"),
        ]
        help_texts = {
            "accuracy_percent": _("The maker's accuracy is the sum of up to three parts. This is the first."),
            "accuracy_absolute": _("The second part: 0.2 for ± (1 % + 0.2 °C)."),
            "accuracy_digits": _("The third, in steps of the resolution: 2 for ± (1 % + 2 digits)."),
        }

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        owner: Any = self.fields["owner"]
        owner.empty_label = gettext("This laboratory")
        owner.queryset = owner.queryset.filter(active=True) | owner.queryset.filter(pk=self.instance.owner_id)
        if self.instance.is_standard:
            del self.fields["owner"]
        if self.instance.is_standard or self.instance.owner_id or not self.instance.pk:
            del self.fields["is_standard"]
        for kind, names in (("source", SOURCE), ("comparator", COMPARATOR)):
            for name in names:
                self.fields[name].widget.attrs["data-for"] = kind
        air: Any = self.fields["depends_on_air_density"]
        air.widget.attrs["data-for"] = "detector"
        air.choices = [("", gettext("Choose…")), *Instrument.AirDensity.choices]
        status: Any = self.fields["status"]
        status.choices = [each for each in status.choices if each[0] != Instrument.Status.UNSUITABLE]
        if not self.instance.pk or self.instance.status == Instrument.Status.UNSUITABLE:
            del self.fields["status"]

    def clean_depends_on_air_density(self) -> str:
        answer: str = self.cleaned_data["depends_on_air_density"]
        was_asked = "depends_on_air_density" in self.data
        if was_asked and not answer and self.cleaned_data.get("kind") in Instrument.DETECTORS:
            raise forms.ValidationError(gettext("Say whether it does. The maker's manual tells."))
        return answer


class StandardRecordForm(RecordForm):
    reason_required = True

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if not self.instance.pk:
            del self.fields["withdrawn"]


class CalibrationForm(StandardRecordForm):
    upload = forms.FileField(
        label=_("Scan"),
        required=False,
        help_text=format_lazy(_("PDF, PNG or JPEG, up to {size} MiB."), size=files.LARGEST_MIB),
    )

    class Meta(RecordForm.Meta):
        model = Calibration
        fields = [
            *("issuer", "number", "calibrated_on", "valid_until"),
            *("reference_temperature", "reference_pressure", "reference_date", "withdrawn"),
        ]

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        advice = gettext(
            "Name each quantity as the procedures do, such as N_K or N_D,w. For a thermometer or barometer, "
            "follow the certificate: a correction is added to the reading, and an error is subtracted. "
            "For a table, add a row for each level, with the standard's own reading there."
        )
        data = self.data if self.is_bound else None
        self.tables = [
            rows(
                ValueForm,
                data,
                self.instance.values,
                prefix="v",
                title=gettext("Certified values"),
                help_text=advice,
            )
        ]

    def clean_upload(self) -> StoredFile | None:
        upload = self.cleaned_data["upload"]
        return files.scan(upload) if upload else None

    def clean(self) -> None:
        if self.tables[0].is_valid():
            self.instance.values = self.tables[0].filled()

    def arguments(self) -> dict[str, Any]:
        return super().arguments() | {"scan": self.cleaned_data["upload"]}


class CheckForm(StandardRecordForm):
    class Meta(RecordForm.Meta):
        model = Check
        fields = ["series", "checked_on", "value", "withdrawn"]


class EventForm(StandardRecordForm):
    class Meta(RecordForm.Meta):
        model = InstrumentEvent
        fields = ["kind", "happened_on", "description", "withdrawn"]


class ChartForm(RecordForm):
    class Meta(RecordForm.Meta):
        model = Chart
        fields = ["nuclide", "every", "warning", "action", "baseline", "reference_date"]
