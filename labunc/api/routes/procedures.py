import re
from typing import Any

from django.db.models import F
from django.http import HttpResponse
from drf_spectacular.utils import extend_schema, extend_schema_serializer
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from budgets.beta.sheet import DEFINITION
from budgets.engine import BudgetError
from budgets.engine.errors import suggestion
from budgets.procedures import services, views as pages
from budgets.procedures.coherence import gaps, read_definition
from budgets.procedures.definition import Definition
from budgets.procedures.library import shipped
from budgets.procedures.models import Version
from labunc.accounts.roles import Ability
from labunc.api import documents, fields, filters, shapes, views
from labunc.api.problems import Refusal, at, invalid
from labunc.api.routes import inputs
from labunc.api.shapes import Data
from labunc.documents import files
from labunc.signoff import services as signoff
from labunc.signoff.models import Stage

BY_CODE = "code:"


class ProcedureReference(fields.Reference):
    forms = f"{BY_CODE}.{{1,40}}"
    advice = "Give a version's id as a number, or code: and a procedure's code."

    def __init__(self, **options: Any) -> None:
        words = "A version's id, or `code:` and the code of a procedure, for its approved version."
        super().__init__(
            lambda: Version.objects.all(), "approved procedure", **{"help_text": words} | options
        )

    def find(self, reference: str) -> Any:
        if not re.fullmatch(self.forms, reference):
            return super().find(reference)
        code = reference.removeprefix(BY_CODE)
        return Version.objects.filter(procedure__code=code, stage=Stage.APPROVED).first()


class ProcedureSummary(shapes.Stored):
    page = shapes.page()
    code = serializers.CharField(max_length=40, help_text="Its number in the laboratory's manual.")
    version = serializers.IntegerField(source="number", read_only=True)
    stage = shapes.stage()

    class Meta:
        model = Version
        fields = ["id", "etag", "page", "code", "version", "title", "stage"]
        read_only_fields = ["title"]


class DefinitionField(fields.Raw):
    def to_representation(self, value: Any) -> Any:
        return value.as_data()


class Procedure(ProcedureSummary):
    definition = DefinitionField(documents.ref("Definition"), required=False)
    library = serializers.CharField(
        write_only=True,
        required=False,
        help_text="The name of a shipped procedure, in place of `definition`.",
    )

    fixed = ("code", "library")

    class Meta(ProcedureSummary.Meta):
        fields = [*ProcedureSummary.Meta.fields, "definition", "library"]


class Procedures(views.Reviewed):
    """Each version of each procedure. An approved version never changes, and runs stay on theirs."""

    queryset = Version.objects.select_related("procedure").annotate(code=F("procedure__code"))
    serializer_class, summary = Procedure, ProcedureSummary
    needs = Ability.MANAGE
    orderings = ("id", "code", "title")
    filters = {
        "code": filters.exactly("procedure__code"),
        "title": filters.containing("title"),
        "stage": filters.among("stage", Stage),
    }

    def make(self, data: Data) -> Version:
        if ("library" in data) == ("definition" in data):
            raise invalid("Give either a definition, or the name of one in the library.", "definition")
        return services.adopt(self.actor, data["code"], _definition(data))

    def change(self, record: Version, data: Data, reason: str) -> None:
        services.save(self.actor, record, _definition(data), based_on=record.version, reason=reason)

    @extend_schema(responses=inputs.Inputs)
    @action(detail=True)
    def inputs(self, request: Request, pk: str) -> Response:
        """What a run of this version is to be sent."""
        return Response(inputs.described(self.get_object().definition))

    @views.download(files.PDF)
    def uncertainty_record(self, request: Any, pk: str) -> HttpResponse:
        """The model, its sources of uncertainty and a worked budget, for assessors."""
        return pages.record(request, self.get_object().pk)

    @views.step(shapes.Submission)
    def submit(self, version: Version, reason: str = "") -> None:
        """Hand the draft to the reviewers."""
        signoff.require_open(version, None)
        if missing := gaps(version.definition):
            raise Refusal("not_ready", errors=[at(each, "definition") for each in missing])
        services.submit(self.actor, version, based_on=version.version, reason=reason)

    @views.step(makes=Procedure, conditional=False)
    def revise(self, version: Version) -> Response:
        """A copy as the next draft. While a draft is under way, that is the answer."""
        return self.answer(services.revise(self.actor, version), 201)

    @views.step(makes=Procedure, conditional=False)
    def revise_from_library(self, version: Version) -> Response:
        """The next draft, with what the library has changed since it was adopted and its own figures kept."""
        return self.answer(services.revise_from_library(self.actor, version), 201)

    @views.step(shapes.Reason)
    def retire(self, version: Version, reason: str) -> None:
        """No new run can use it."""
        services.retire(self.actor, version, based_on=version.version, reason=reason)


class Shipped(shapes.Shape):
    name = serializers.CharField(help_text="For `library`, when a procedure is made.")
    title = serializers.CharField()


@extend_schema_serializer(many=False)
class ShippedList(shapes.Shape):
    next = fields.Raw({"type": "null"})
    results = Shipped(many=True)


class Library(views.Route):
    pagination_class = None
    filter_backends = []

    @extend_schema(responses=ShippedList)
    def list(self, request: Request) -> Response:
        """The procedures that ship with labunc, on one page."""
        results = [{"name": name, "title": each.title} for name, each in shipped().items()]
        return Response({"next": None, "results": results})


class Beta(views.Route):
    @extend_schema(responses=inputs.Inputs)
    @action(detail=False)
    def inputs(self, request: Request) -> Response:
        """What a run of the kind `beta` is to be sent. It has one point."""
        return Response(inputs.described(DEFINITION))


def _definition(data: Data) -> Definition:
    if "library" in data:
        if (name := data["library"]) not in shipped():
            raise invalid(f"The library has no such procedure.{suggestion(name, shipped())}", "library")
        return shipped()[name]
    try:
        return read_definition(data["definition"])
    except BudgetError as error:
        raise invalid(str(error), "definition", *error.path) from error
