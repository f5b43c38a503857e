from datetime import date
from functools import lru_cache
from typing import Any

from django.http import HttpResponse, QueryDict
from django.utils import timezone
from rest_framework import serializers
from rest_framework.response import Response

from budgets.equipment.models import EQUIPMENT
from budgets.procedures.models import Version
from budgets.scope import capability, services, views as pages
from budgets.scope.forms import LineForm
from budgets.scope.models import Line
from budgets.studies.models import Study
from labunc.accounts.roles import Ability
from labunc.api import fields, filters, shapes, views
from labunc.api.problems import Refusal, at, invalid
from labunc.api.routes import sheets
from labunc.api.routes.equipment import a_standard
from labunc.api.routes.procedures import ProcedureReference
from labunc.api.shapes import Data
from labunc.audit import trail
from labunc.documents import files
from labunc.signoff.models import Stage

_RANGE = ("range_of", "range_min", "range_max", "range_unit")
_ACCREDITED = ("accredited_percent", "accredited_absolute", "accredited_unit", "combine")
_FILTERS = {"procedure_code": filters.exactly("procedure__code"), "service": filters.containing("service")}
# The start of a field's name on the line's form, and its place in the body.
_PLACES = {
    "standard_": ("standards",),
    "best_entry_": ("best", "entries"),
    "best_": ("best",),
}


class Accredited(shapes.Stored):
    procedure_code = serializers.CharField(source="procedure.code", read_only=True)
    qualities = serializers.ListField(child=serializers.CharField(max_length=200), required=False)
    accredited_percent = fields.Figure(source="percent", required=False, allow_blank=True)
    accredited_absolute = fields.Figure(source="absolute", required=False, allow_blank=True)
    accredited_unit = serializers.CharField(source="absolute_unit", required=False, allow_blank=True)

    class Meta:
        model = Line
        fields = ["id", "service", "procedure_code", "conditions", "qualities", *_RANGE, *_ACCREDITED]
        fields += ["percent_of", "holds_from"]


class Capability(Accredited):
    quantity = serializers.CharField(source="today.result.name", allow_null=True)
    unit = serializers.CharField(source="today.result.unit", allow_null=True)
    expanded = serializers.FloatField(source="today.result.expanded", allow_null=True)
    expanded_percent = serializers.FloatField(source="today.expanded_percent", allow_null=True)
    k = serializers.FloatField(source="today.result.k", allow_null=True)
    exceeded = serializers.BooleanField(
        source="today.exceeded", help_text="It is above the accredited figure."
    )
    problems = serializers.ListField(source="today.problems", child=serializers.CharField())

    class Meta(Accredited.Meta):
        fields = [*Accredited.Meta.fields, "quantity", "unit", "expanded", "expanded_percent", "k"]
        fields += ["exceeded", "problems"]


class Scope(views.Listing):
    """The lines in force, each with the capability that the records give today, unrounded."""

    queryset = capability.in_force()
    serializer_class = Capability
    orderings, filters = ("id", "service"), _FILTERS

    def paginate_queryset(self, queryset: Any) -> Any:
        # Before the lines are read, so that nothing older than this mark is kept under it.
        records = trail.last_change(*EQUIPMENT, Line, Version, Study)
        lines = super().paginate_queryset(queryset) or []
        for line in lines:
            line.today = _computed(line, timezone.localdate(), records)
        return lines

    @views.download(files.PDF, detail=False)
    def pdf(self, request: Any) -> HttpResponse:
        """The table on the laboratory's letterhead."""
        return pages.document(request)


@lru_cache(maxsize=500)
def _computed(line: Line, day: date, _records: object) -> capability.Capability:
    """A line is worked out once for each day and state of the records that it draws on."""
    return capability.computed(line, day)


class BestInstrument(shapes.Shape):
    """The figures from which the capability follows."""

    quality = serializers.CharField(max_length=200, required=False, allow_blank=True)
    unit = serializers.CharField(max_length=40, required=False, allow_blank=True)
    resolution = fields.Figure(required=False, allow_blank=True)
    entries = sheets.entries()

    def to_representation(self, best: Any) -> Data:
        entries = {name: column.split() for name, column in best.entries.items()}
        return {"quality": best.quality, "unit": "", "resolution": "", "entries": entries} | dict(
            best.instrument
        )


class ScopeLine(Accredited):
    page = shapes.page()
    stage = shapes.stage()
    procedure = ProcedureReference(write_only=True)
    standards = serializers.DictField(child=a_standard(), help_text="By the name of each role.")
    best = BestInstrument(required=False, help_text="By default the procedure's own.")

    fixed = ("procedure",)

    class Meta(Accredited.Meta):
        fields = [
            *Accredited.Meta.fields,
            "etag",
            "page",
            "stage",
            "procedure",
            "standards",
            "best",
            "replaces",
        ]
        read_only_fields = ["replaces"]


class Lines(views.Reviewed):
    """The lines of the scope at every stage. Only an approved one sets a floor under certificates."""

    queryset = Line.objects.select_related("procedure")
    serializer_class = ScopeLine
    service = services.save
    needs = Ability.MANAGE
    renamed = {"percent": _ACCREDITED[0], "absolute": _ACCREDITED[1], "absolute_unit": _ACCREDITED[2]}
    orderings = ("id", "service")
    filters = _FILTERS | {"stage": filters.among("stage", Stage)}

    def fill(self, record: Any, data: Data) -> None:
        """Through the page's form, which holds the line to its procedure's qualities, roles and units."""
        if version := data.pop("procedure", None):
            record.procedure, record.best_figures = version.procedure, version.definition.best.model_dump()
        # As the page fills them in, and as the capability is worked out.
        version = record.procedure.current() or record.procedure.versions.all()[0]
        usual = {blank.name: blank.value for blank in version.definition.inputs if blank.typed}
        record.best_figures = record.best.model_dump() | {"entries": usual | record.best.entries}
        form = LineForm(posted := _as_posted(record, data), instance=record)
        faults = [(name, "The procedure does not take this.") for name in posted if name not in form.fields]
        faults = [each for each in faults if any(posted.getlist(each[0]))]
        if faults := faults or [(name, str(why)) for name in form.errors for why in form.errors[name]]:
            raise Refusal("invalid", errors=[at(why, *self._place(name)) for name, why in faults])

    def _place(self, name: str) -> tuple[str, ...]:
        for start, path in _PLACES.items():
            if name.startswith(start):
                return (*path, name.removeprefix(start))
        return () if name == "__all__" else (self.renamed.get(name, name),)

    @views.step(shapes.Submission)
    def submit(self, line: Line, reason: str = "") -> None:
        """Hand the line to the reviewers."""
        services.submit(self.actor, line, based_on=line.version, reason=reason)

    @views.step(makes=ScopeLine, conditional=False)
    def revise(self, line: Line) -> Response:
        """A copy of a line in force, as a draft. While one is under way, that is the answer."""
        if line.stage != Stage.APPROVED:
            raise Refusal("stage", f"This line is {line.stage}, and not in force.")
        draft = line.revisions.exclude(stage=Stage.RETIRED).first()
        return self.answer(draft or services.save(self.actor, line.copy_for_revision()), 201)

    @views.step(shapes.Reason)
    def retire(self, line: Line, reason: str) -> None:
        """Take it out of the scope."""
        services.retire(self.actor, line, based_on=line.version, reason=reason)


def _as_posted(line: Line, data: Data) -> QueryDict:
    best = data.get("best", BestInstrument(line.best).data)
    chosen = {role: each.pk for role, each in data["standards"].items()} if "standards" in data else None
    given = {name: data.get(name, getattr(line, name)) for name in LineForm.Meta.fields}
    given |= {f"standard_{role}": pk for role, pk in (line.standards if chosen is None else chosen).items()}
    given |= {f"best_{name}": best.get(name, "") for name in ("quality", "unit", "resolution")}
    for name, column in best.get("entries", {}).items():
        for place, text in enumerate(column):
            if why := fields.why_not_plain(text):
                raise invalid(why, "best", "entries", name, place)
        given[f"best_entry_{name}"] = " ".join(column)
    posted = QueryDict(mutable=True)
    for name, value in (given | ({"based_on": line.version} if line.pk else {})).items():
        posted.setlist(name, value if isinstance(value, list) else [str("" if value is None else value)])
    return posted
