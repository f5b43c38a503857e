from typing import Any

from django.core.exceptions import ValidationError
from django.core.files.uploadedfile import SimpleUploadedFile
from django.http import Http404, HttpResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from budgets.equipment import models, services
from budgets.equipment.forms import CheckForm, EventForm, InstrumentForm
from budgets.equipment.values import ValueForm
from labunc.accounts.roles import Ability
from labunc.api import fields, filters, parsing, shapes, views
from labunc.api.problems import invalid
from labunc.api.routes import attachments, impact
from labunc.api.shapes import Data
from labunc.documents import files
from labunc.laboratory.models import Customer

_ABOUT = ("id", "external_id", "etag", "page")
MOST_VALUES = 1000


def standards() -> Any:
    return models.Instrument.objects.filter(is_standard=True)


def a_standard(**options: Any) -> fields.Reference:
    return fields.Reference(standards, "reference standard", **options)


def an_instrument(**options: Any) -> fields.Reference:
    return fields.Reference(lambda: models.Instrument.objects.all(), "instrument", **options)


class Instrument(shapes.Identified):
    page = shapes.page()
    name = serializers.CharField(source="__str__", read_only=True)
    owner = fields.Reference(
        lambda: Customer.objects.all(),
        "customer",
        required=False,
        allow_null=True,
        help_text="A customer. Null for the laboratory's own.",
    )

    later = ("is_standard",)

    class Meta:
        model = models.Instrument
        fields = [*_ABOUT, "name", *InstrumentForm.Meta.fields]


class Standard(shapes.Identified):
    page = shapes.page()
    name = serializers.CharField(source="__str__", read_only=True)
    calibration_state = serializers.CharField(read_only=True)
    due_on = fields.Day(read_only=True, allow_null=True, help_text="The last day of its calibration.")

    class Meta:
        model = models.Instrument
        fields = [name for name in Instrument.Meta.fields if name not in ("owner", "is_standard")]
        fields += ["calibration_state", "due_on"]


_ALIKE = {
    "kind": filters.among("kind", models.Kind),
    "status": filters.among("status", models.Instrument.Status),
    "serial": filters.exactly("serial"),
    "maker": filters.containing("maker"),
    "model": filters.containing("model"),
}


class Instruments(views.Editable):
    """Customers' instruments and the laboratory's own, its standards among them. `status` retires one."""

    queryset = models.Instrument.objects.all()
    serializer_class = Instrument
    service = services.save_instrument
    orderings = ("id", "maker", "model", "serial")
    filters = _ALIKE | {"owner": filters.Of("owner", Customer), "is_standard": filters.Flag("is_standard")}

    def needs_to_change(self, record: Any) -> Ability:
        return services.ability_for(record)

    def fill(self, record: Any, data: Data) -> None:
        if (owner := data.get("owner")) and not owner.active and owner.pk != record.owner_id:
            raise invalid(f"{owner} is retired.", "owner")
        if record.is_standard and data.get("is_standard") is False:
            raise invalid("A reference standard stays one. Retire it instead.", "is_standard")
        super().fill(record, data)


class Standards(views.Editable):
    """The laboratory's reference standards. Each is also an instrument, with the same id."""

    queryset = standards().prefetch_related("calibrations", "events")
    serializer_class = Standard
    service = services.save_instrument
    needs = Ability.MANAGE
    orderings, filters = Instruments.orderings, _ALIKE

    def make(self, data: Data) -> Any:
        return super().make(data | {"is_standard": True})

    @extend_schema(parameters=[impact.Span], responses=impact.Dependant(many=True))
    @action(detail=True, orderings=("id",), reads_query=True, queryset=standards())
    def impact(self, request: Request, pk: str) -> Response:
        """The certificates that rest on this standard, directly or through other standards."""
        return impact.listed(self, self.get_object())


class CertifiedValue(shapes.Shape):
    sparse = True

    quantity = serializers.CharField(
        max_length=60,
        help_text="As the procedures name it, such as N_K. A `correction` is added, an `error` subtracted.",
    )
    quality = serializers.CharField(max_length=60, required=False, allow_blank=True)
    value = fields.Figure()
    unit = serializers.CharField(max_length=60, required=False, allow_blank=True)
    expanded = fields.Figure()
    relative = fields.Flag(help_text="Whether `expanded` is in percent of the value, or else in its unit.")
    k = fields.Figure()
    at = fields.Figure(
        required=False,
        allow_blank=True,
        help_text="The standard's own indication at which it holds. Several values then form a table.",
    )
    at_unit = serializers.CharField(
        max_length=60, required=False, allow_blank=True, help_text="By default the standard's own unit."
    )
    range = serializers.CharField(max_length=200, required=False, allow_blank=True)

    def validate(self, attrs: Data) -> Data:
        form = ValueForm(attrs)  # the record checks it again, but could not point at the field
        if form.errors:
            raise serializers.ValidationError({name: [*map(str, each)] for name, each in form.errors.items()})
        return dict(attrs)


class Calibration(shapes.Identified):
    standard = a_standard(source="instrument")
    values = CertifiedValue(many=True, required=False, max_length=MOST_VALUES)  # type: ignore[call-arg]
    has_scan = serializers.SerializerMethodField()

    fixed, later = ("standard",), ("withdrawn",)

    class Meta:
        model = models.Calibration
        fields = [
            *("id", "external_id", "etag", "standard", "issuer", "number", "calibrated_on", "valid_until"),
            *("reference_date", "reference_temperature", "reference_pressure", "values", "has_scan"),
            *("withdrawn", "corrects"),
        ]
        read_only_fields = ["corrects"]

    def get_has_scan(self, record: models.Calibration) -> bool:
        return record.scan_id is not None


class ScanUpload(attachments.FileName, shapes.Reason):
    pass


class Calibrations(views.Editable):
    """The certificates of the laboratory's standards. A change needs its `reason`."""

    queryset = models.Calibration.objects.filter(instrument__is_standard=True)
    serializer_class = Calibration
    service = services.save_calibration
    needs = Ability.MANAGE
    orderings = ("id", "calibrated_on", "valid_until")
    filters = {
        "standard": filters.Of("instrument", models.Instrument),
        "number": filters.exactly("number"),
        "withdrawn": filters.Flag("withdrawn"),
        **filters.days("calibrated", "calibrated_on"),
    }

    @extend_schema(responses={(200, "*/*"): OpenApiTypes.BINARY})
    @action(detail=True, parser_classes=[parsing.Bytes], reads_query=True)
    def scan(self, request: Request, pk: str) -> HttpResponse:
        """The scan of the certificate: a PDF, PNG or JPEG."""
        self.query(shapes.Nothing)
        record = self.get_object()
        if record.scan is None:
            raise Http404(f"{record} has no scan.")
        return files.serve(record.scan)

    @extend_schema(parameters=[ScanUpload], request=attachments.BODY)
    @scan.mapping.put
    def put_scan(self, request: Request, pk: str) -> HttpResponse:
        """Give the calibration its scan, sent as the body. An earlier scan stays in its history."""

        def act() -> Response:
            record, given = self.matched(), self.query(ScanUpload)
            try:
                scan = files.scan(SimpleUploadedFile(given["name"], self.file()))
            except ValidationError as error:
                raise invalid(error.messages[0]) from error
            services.save_calibration(self.actor, record, scan=scan, reason=given["reason"])
            return self.answer(record)

        return self.write(act, self.needs)


class Check(shapes.Identified):
    standard = a_standard(source="instrument")

    holds = fields.Flag(
        read_only=True,
        help_text="It failed, so the standard is out of service until a person signs it back in.",
    )

    fixed, later = ("standard",), ("withdrawn",)

    class Meta:
        model = models.Check
        fields = ["id", "external_id", "etag", "standard", *CheckForm.Meta.fields, "holds"]


class Checks(views.Editable):
    """Intermediate checks of standards. Only a quality manager changes one, and with a `reason`."""

    queryset = models.Check.objects.all()
    serializer_class = Check
    service = services.save_check
    orderings = ("id", "checked_on")
    filters = {
        "standard": filters.Of("instrument", models.Instrument),
        "series": filters.exactly("series"),
        "withdrawn": filters.Flag("withdrawn"),
        **filters.days("checked", "checked_on"),
    }

    def needs_to_change(self, record: Any) -> Ability:
        return Ability.MANAGE


class InstrumentEvent(shapes.Identified):
    instrument = an_instrument()

    fixed, later = ("instrument",), ("withdrawn",)

    class Meta:
        model = models.InstrumentEvent
        fields = ["id", "external_id", "etag", "instrument", *EventForm.Meta.fields]


class InstrumentEvents(views.Editable):
    """Repairs, adjustments and maintenance. A change needs its `reason`, and for a standard a manager."""

    queryset = models.InstrumentEvent.objects.all()
    serializer_class = InstrumentEvent
    service = services.save_event
    orderings = ("id", "happened_on")
    filters = {
        "instrument": filters.Of("instrument", models.Instrument),
        "kind": filters.among("kind", models.InstrumentEvent.Kind),
        "withdrawn": filters.Flag("withdrawn"),
        **filters.days("happened", "happened_on"),
    }

    def needs_to_change(self, record: Any) -> Ability:
        return services.ability_for(record.instrument)
