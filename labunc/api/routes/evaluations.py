"""What a run gives: as it was frozen or, for a draft, as it follows from today's records."""

from rest_framework import serializers

from budgets.procedures.statements import in_english
from budgets.runs import services
from budgets.runs.models import Run
from labunc import __version__
from labunc.api import documents, fields, shapes
from labunc.api.routes import sheets
from labunc.api.shapes import Data
from labunc.signoff.models import Stage


def _maybe(name: str) -> fields.Raw:
    return fields.Raw({"anyOf": [documents.ref(name), {"type": "null"}]})


class Obstacle(shapes.Shape):
    pointer = shapes.text("A JSON Pointer into the record.")
    detail = shapes.text()
    missing = fields.Flag(help_text="It is only work that is not done yet.")


class StatedResult(shapes.Shape):
    name = shapes.text()
    label = shapes.text()  # type: ignore[assignment]
    value = shapes.text("Rounded, as the certificate prints it.")
    expanded = shapes.text("U, likewise.")
    unit = shapes.text()
    k = shapes.text()
    probability = shapes.text()
    unrounded = serializers.FloatField(allow_null=True)


class StatedPoint(shapes.Shape):
    key = serializers.IntegerField()
    quality = shapes.text()
    label = shapes.text()  # type: ignore[assignment]
    state = shapes.text()
    accredited = fields.Flag()
    verdict = serializers.CharField(
        allow_null=True, help_text="pass, conditional pass, conditional fail or fail. Null with no limits."
    )
    results = StatedResult(many=True)


class PointBudget(shapes.Shape):
    key = serializers.IntegerField()
    flags = serializers.ListField(child=shapes.text(), help_text="For the reviewer. They block nothing.")
    document = _maybe("BudgetDocument")
    answer = _maybe("BudgetAnswer")


class RunFlag(shapes.Shape):
    text = shapes.text()
    points = serializers.ListField(child=serializers.IntegerField(), help_text="None for the whole run.")
    bears_on_result = fields.Flag(help_text="The reviewer must tick it off.")


class Verified(shapes.Shape):
    unsuitable = serializers.ListField(
        child=shapes.text(), help_text="The reasons for a notice of unsuitability."
    )
    document = fields.Raw({"type": "object"}, help_text="As far as the run fills a verification document.")
    answer = _maybe("BetaAnswer")


class StandardCertificate(shapes.Shape):
    id = serializers.IntegerField()
    issuer = shapes.text()
    number = shapes.text()


class StandardUsed(shapes.Shape):
    id = serializers.IntegerField()
    name = shapes.text()
    calibrations = StandardCertificate(many=True)


class Evaluation(shapes.Shape):
    frozen = fields.Flag(help_text="True once the run is submitted. Until then every figure may change.")
    engine = shapes.text("The release that worked it out.")
    problems = Obstacle(many=True, help_text="All that blocks submission. Results count only without any.")
    flags = RunFlag(many=True, help_text="One for each cause. They block nothing.")
    statements = serializers.ListField(
        child=shapes.text(), help_text="What the certificate says of how the readings were treated."
    )
    standards = StandardUsed(many=True)
    stated = StatedPoint(many=True, help_text="The points as a certificate states them.")
    budgets = PointBudget(many=True, help_text="Each point's whole budget, in a run by a procedure.")
    verification = Verified(allow_null=True, help_text="In a run of the kind `beta`.")


def of(run: Run) -> Data:
    frozen = run.stage in (Stage.SUBMITTED, Stage.APPROVED)
    working = None if frozen else services.work(run)
    content = working.content if working else run.evaluation().content
    sheet = run.sheet
    problems = [
        {"pointer": sheets.located(each, sheet), "detail": each.sentence, "missing": each.missing}
        for each in (working.problems if working else [])
    ]
    stated = [each | {"verdict": (each["conformity"] or {}).get("verdict")} for each in content["stated"]]
    found = {
        **{"frozen": frozen, "engine": content.get("engine", __version__), "problems": problems},
        **{"standards": content["standards"], "stated": stated, "budgets": content.get("points", [])},
        "flags": content.get("flags", []),
        "statements": [in_english(each) for each in content.get("statements", [])],
        "verification": content if "unsuitable" in content else None,
    }
    return dict(Evaluation(found).data)
