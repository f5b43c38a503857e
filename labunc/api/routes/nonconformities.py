from typing import Any

from django.http import HttpResponseBase
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from budgets.equipment import history
from budgets.equipment.models import Instrument
from certificates.impact import models, services, views as pages
from labunc.accounts.roles import Ability
from labunc.api import fields, filters, shapes, views
from labunc.api.problems import invalid
from labunc.api.routes.equipment import a_standard
from labunc.api.shapes import Data
from labunc.documents import files
from labunc.signoff.models import Stage


class Nonconformity(shapes.Identified):
    page = shapes.page()
    number = serializers.CharField(read_only=True)
    stage = shapes.stage()
    standard = a_standard()

    fixed = ("standard",)

    class Meta:
        model = models.Nonconformity
        fields = ["id", "external_id", "etag", "page", "number", "stage", "standard"]
        fields += pages.NonconformityForm.Meta.fields


class Shift(shapes.Shape):
    point = shapes.text()
    name = shapes.text()
    unit = shapes.text()
    stated = shapes.text("As the certificate prints it.")
    expanded = shapes.text("U, likewise.")
    recomputed = shapes.text("With the corrected value.")
    shift_over_expanded = serializers.FloatField()
    verdict = shapes.text()
    new_verdict = shapes.text()
    flips = fields.Flag(help_text="The two verdicts differ.")


class Finding(shapes.Shape):
    certificate = serializers.IntegerField(source="id")
    number = shapes.text()
    level = serializers.IntegerField(help_text="1 where the run itself used the standard.")
    through = serializers.IntegerField(
        source="through.id", allow_null=True, help_text="The certificate that links the two."
    )
    results = Shift(many=True, help_text="Empty without a `corrected` value.")


class Findings(shapes.Shape):
    findings = Finding(many=True)


class Nonconformities(views.Reviewed):
    """Work that rested on a standard which turned out to be wrong."""

    queryset = models.Nonconformity.objects.all()
    serializer_class = Nonconformity
    service = services.save
    needs = Ability.MANAGE
    orderings = ("id", "since")
    filters = {"standard": filters.Of("standard", Instrument), "stage": filters.among("stage", Stage)}

    def get_queryset(self) -> Any:
        records = super().get_queryset()
        return records.defer("text") if self.action == "list" else records

    def saves_slowly(self) -> bool:
        return True

    def fill(self, record: models.Nonconformity, data: Data) -> None:
        super().fill(record, data)
        if data.get("quantity") and record.quantity not in (known := history.histories(record.standard)):
            raise invalid(f"The standard's certified values are: {'; '.join(known) or 'none'}.", "quantity")

    @extend_schema(responses=Findings)
    @action(detail=True)
    def findings(self, request: Request, pk: str) -> Response:
        """The certificates concerned, and how each would shift, as of the last change."""
        return Response(Findings(self.get_object()).data)

    @views.download(files.PDF)
    def pdf(self, request: Any, pk: str) -> HttpResponseBase:
        """The record with its findings."""
        return pages.document(request, self.get_object().pk)

    @views.step(shapes.Submission, slow=True)
    def submit(self, record: models.Nonconformity, reason: str = "") -> None:
        """Work the findings out anew, and hand the record to the reviewers."""
        services.submit(self.actor, record, based_on=record.version, reason=reason)

    @views.step(shapes.Reason)
    def discard(self, record: models.Nonconformity, reason: str) -> None:
        """Retire a draft that is no longer wanted. It stays readable."""
        services.retire(self.actor, record, based_on=record.version, reason=reason)
