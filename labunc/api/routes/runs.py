from typing import Any

from django.core.exceptions import ValidationError
from django.db.models import F
from django.http import HttpResponse
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from budgets.beta import services as beta, views as beta_pages
from budgets.equipment.models import Instrument
from budgets.procedures import simulations
from budgets.runs import by_procedure, kinds, models, particulars, services
from budgets.runs.cells import MOST_POINTS
from budgets.runs.forms import LIMITS
from budgets.sheets.workbook.writing import as_workbook
from certificates import views as review_pages
from labunc.api import fields, filters, identifiers, parsing, shapes, views
from labunc.api.problems import Refusal, at, bad_parameter, invalid
from labunc.api.routes import attachments, evaluations, sheets
from labunc.api.routes.equipment import a_standard, an_instrument
from labunc.api.routes.procedures import ProcedureReference
from labunc.api.shapes import Data
from labunc.documents import files
from labunc.files.writing import MEDIA_TYPES
from labunc.laboratory.models import Customer
from labunc.signoff import services as signoff
from labunc.signoff.models import Stage

KINDS = [(kind, kind) for kind in (kinds.BY_PROCEDURE, kinds.BETA)]
# GOST 8.582 sets a source's limits and its interval itself.
_NOT_FOR_BETA = (*LIMITS, "recalibrate_by", "recalibration_basis")


class RunSummary(shapes.Identified):
    page = shapes.page()
    number = serializers.CharField(read_only=True)
    title = serializers.CharField(read_only=True)
    stage = shapes.stage()
    kind = fields.Choice(KINDS, required=False, help_text="`procedure`, unless a beta source is verified.")
    instrument = an_instrument()
    procedure = ProcedureReference(required=False, allow_null=True)
    certificate = serializers.IntegerField(source="certificate_pk", read_only=True, allow_null=True)

    class Meta:
        model = models.Run
        fields = [
            *("id", "external_id", "etag", "page", "number", "title", "stage", "kind", "instrument"),
            *("procedure", "measured_on", "replaces", "certificate"),
        ]
        read_only_fields = ["replaces"]


class Run(RunSummary):
    standards = serializers.DictField(
        child=a_standard(), required=False, help_text="By the name of each role."
    )
    entries = sheets.entries()
    units = sheets.units()
    points = sheets.Point(many=True, required=False, max_length=MOST_POINTS)  # type: ignore[call-arg]
    comments = serializers.SerializerMethodField(help_text="The reviewer's, while the run is returned.")
    submit = fields.Flag(
        write_only=True, required=False, help_text="Submit it at once, or else store nothing at all."
    )

    fixed, later = ("kind", "procedure", "submit"), ("replacement_reason",)

    class Meta(RunSummary.Meta):
        fields = [*RunSummary.Meta.fields, *(name for name in particulars.PRINTED if name != "measured_on")]
        fields += [*LIMITS, "replacement_reason", *sheets.PARTS, "comments", "submit"]

    def get_comments(self, run: models.Run) -> str:
        returned = run.last_return() if run.stage == Stage.RETURNED else None
        return returned.reason if returned else ""

    def to_representation(self, run: Any) -> Data:
        sheet = run.sheet
        parts = {"standards": sheet.standards, "points": sheet.points}
        vars(run).update(parts, entries=sheet.run.entries, units=sheet.run.units)
        return super().to_representation(run)


class NextSource(shapes.Shape):
    external_id = shapes.external_id()
    instrument = an_instrument(help_text="The next source.")
    received_on = fields.Day(required=False, allow_null=True)
    condition = serializers.CharField(max_length=500, required=False, allow_blank=True)


class OnePoint(shapes.Shape):
    point = serializers.IntegerField(min_value=1, help_text="Its `key`.")


class Runs(views.Reviewed):
    """Calibrations and verifications, with their readings. Only a draft or a returned run can change."""

    queryset = models.Run.objects.select_related("procedure").annotate(certificate_pk=F("certificate"))
    serializer_class, summary = Run, RunSummary
    service = services.save
    orderings = ("id", "measured_on")
    filters = {
        "stage": filters.among("stage", Stage),
        "kind": filters.among("kind", KINDS),
        "instrument": filters.Of("instrument", Instrument),
        "customer": filters.Of("instrument__owner", Customer),
        "procedure": filters.Whole("procedure", help_text="A version's id."),
        "procedure_code": filters.exactly("procedure__procedure__code"),
        **filters.days("measured", "measured_on"),
    }

    def get_queryset(self) -> Any:
        runs = super().get_queryset()
        return runs.defer("typed", "procedure__text") if self.action == "list" else runs

    def saves_slowly(self) -> bool:
        return self.action == "create"

    def make(self, data: Data) -> models.Run:
        at_once = data.pop("submit", False)
        draft = models.Run(kind=data.get("kind", kinds.BY_PROCEDURE), procedure=data.get("procedure"))
        if (draft.kind == kinds.BETA) == bool(draft.procedure):
            raise invalid("Name a procedure, or else give the kind “beta”.", "procedure")
        self.fill(draft, data)
        with simulations.remembered():
            if at_once and draft.procedure and draft.definition.monte_carlo:
                draft.clean()
                by_procedure.resolution(draft, simulate=True)  # now, while the write lock is still free
            run = services.start(self.actor, sheet=draft.sheet, **_own(data))
            if at_once:
                self._submit(run, "")
        return run

    def fill(self, record: Any, data: Data) -> None:
        if record.kind == kinds.BETA and (given := [name for name in _NOT_FOR_BETA if data.get(name)]):
            raise Refusal(
                "invalid", errors=[at("A verification does not take this.", name) for name in given]
            )
        if data.get("replacement_reason") and not record.replaces_id:
            raise invalid("This run replaces none.", "replacement_reason")
        super().fill(record, _own(data))
        if data.keys() & sheets.PARTS or not record.pk:
            sheets.fill(record, data)

    @extend_schema(responses=evaluations.Evaluation)
    @action(detail=True)
    def evaluation(self, request: Request, pk: str) -> Response:
        """The results and budgets. For a draft, also all that still blocks its submission."""
        return Response(evaluations.of(self.get_object()))

    @views.download(MEDIA_TYPES["xlsx"], waits=True, query=OnePoint)
    def workbook(self, request: Request, pk: str) -> HttpResponse:
        """One point's budget, with live formulas."""
        run, key = self.get_object(), self.query(OnePoint)["point"]
        point = next((each for each in evaluations.of(run)["budgets"] if each["key"] == key), None)
        if point is None:
            raise bad_parameter("point", f"{run} has no budget for such a point.")
        if point["answer"] is None:
            raise Refusal("stage", "This point has no result yet. The run's evaluation says why.")
        name = files.file_name(f"{run} point {key}", ".xlsx")
        return files.download(as_workbook(point["document"], point["answer"]), name, MEDIA_TYPES["xlsx"])

    @views.download(files.PDF, waits=True)
    def draft_certificate(self, request: Any, pk: str) -> HttpResponse:
        """What the reviewer is asked to sign, while the run is submitted."""
        run = self.get_object()
        signoff.require_stage(run, Stage.SUBMITTED)
        return review_pages.draft(request, run.pk, as_pdf=True)

    @views.download(files.PDF, waits=True)
    def verification_record(self, request: Any, pk: str) -> HttpResponse:
        """The record of readings and calculations of a beta source, once the run is submitted."""
        run = _verification(self.get_object())
        signoff.require_stage(run, Stage.SUBMITTED, Stage.APPROVED)
        return beta_pages.record(request, run.pk)

    @views.step(shapes.Submission, slow=True)
    def submit(self, run: models.Run, reason: str = "") -> None:
        """Freeze the evaluation, and hand the run to the reviewers. A person approves it in the browser."""
        self._submit(run, reason)

    @views.step(shapes.Reason)
    def discard(self, run: models.Run, reason: str) -> None:
        """Retire a draft that is no longer wanted. It stays readable."""
        services.discard(self.actor, run, based_on=run.version, reason=reason)

    @views.step(shapes.Reason)
    def use_current_records(self, run: models.Run, reason: str) -> None:
        """Readings keep the unit and resolution that they were entered with. This gives them today's."""
        services.use_current_records(self.actor, run, based_on=run.version, reason=reason)

    @views.step(NextSource, makes=Run, conditional=False)
    def next_source(self, run: models.Run, external_id: str | None = None, **details: Any) -> Response:
        """A verification of the next source of a set, with this one's conditions and shared counts."""
        details.setdefault("received_on", None)
        started = beta.next_source(self.actor, _verification(run), **details)
        identifiers.give(self.actor, started, external_id)
        return self.answer(started, 201)

    @extend_schema(
        parameters=[attachments.FileName], request=attachments.BODY, responses={201: attachments.Attachment}
    )
    @action(["post"], detail=True, url_path="attachments", parser_classes=[parsing.Bytes], reads_query=True)
    def attach(self, request: Request, pk: str) -> HttpResponse:
        """Keep a file, sent as the body, with a draft. The same content twice is kept once."""

        def act() -> Response:
            run, name = self.get_object(), self.query(attachments.FileName)["name"]
            kept = services.attach(self.actor, run, files.kept(name, self.file()))
            return self.beside(attachments.Attachments, "api-attachment").answer(kept, 201)

        return self.write(act, self.needs)

    def _submit(self, run: models.Run, reason: str) -> None:
        signoff.require_open(run, None)
        try:
            services.submit(self.actor, run, based_on=run.version, reason=reason)
        except ValidationError as refusal:
            if not hasattr(refusal, "error_list") or hasattr(refusal, "code"):
                raise
            # The service lists the run's problems as sentences, and the evaluation knows the place of each.
            sheet = run.sheet
            places = {each.sentence: sheets.located(each, sheet) for each in services.work(run).problems}
            errors = [{"pointer": places.get(each, ""), "detail": each} for each in refusal.messages]
            raise Refusal("not_ready", errors=errors) from refusal


def _verification(run: models.Run) -> models.Run:
    if run.kind != kinds.BETA:
        raise Refusal("stage", f"{run} is no verification of a beta source.")
    return run


def _own(data: Data) -> Data:
    return {name: value for name, value in data.items() if name not in sheets.PARTS}
