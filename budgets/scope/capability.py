"""The capability that the records give on a day, beside the accredited figure."""

from dataclasses import dataclass, field
from datetime import date
from typing import Any

from django.db.models import QuerySet
from django.utils import timezone
from django.utils.translation import gettext

from budgets.engine import BudgetError
from budgets.procedures import meaning, trial
from budgets.procedures.definition import ITEM
from budgets.procedures.models import Procedure
from budgets.procedures.resolution import Point, Resolution
from budgets.scope.applying import covers, with_floor
from budgets.scope.models import Line
from labunc.signoff.models import Stage

Result = dict[str, Any]


@dataclass(frozen=True)
class Capability:
    line: Line
    result: Result | None = None
    problems: list[str] = field(default_factory=list)

    @property
    def exceeded(self) -> bool:
        """The budget is above the accredited figure, so the floor no longer lifts it."""
        return self.result is not None and not self.result["floor_applied"]

    @property
    def expanded_percent(self) -> float | None:
        if self.result is None:
            return None
        percent = self.result["percent"]
        return percent["expanded"] if percent else self.result.get("percent_of_measured_value")

    @property
    def state(self) -> str:
        return "not computed" if self.result is None else "exceeded" if self.exceeded else "within"

    @property
    def grown_row(self) -> Result | None:
        """The row that has added most variance since the line was saved; failing that, the largest."""
        before = {key: float(size) for key, size in self.line.baseline.items()}
        rows = self.result["rows"] if self.result else []
        grown = [row for row in rows if float(_size(row)) > before.get(_key(row), 0)]
        return max(
            grown or rows,
            key=lambda row: row["contribution"] ** 2 - (before.get(_key(row), 0) ** 2 if grown else 0),
            default=None,
        )

    def baseline(self) -> dict[str, str]:
        return {
            _key(row): _size(row)
            for row in (self.result["rows"] if self.result else [])
            if row["contribution"]
        }


def in_force() -> QuerySet[Line]:
    return Line.objects.filter(stage=Stage.APPROVED).select_related("procedure")


def today() -> list[Capability]:
    return [computed(line, timezone.localdate()) for line in in_force()]


def computed(line: Line, day: date) -> Capability:
    version = line.procedure.current()
    if version is None:
        return Capability(
            line, problems=[gettext("{procedure} has no approved version.").format(procedure=line.procedure)]
        )
    found = trial.run(version.definition, line.best, line.standards, day)
    if found.problems:
        return Capability(line, problems=found.sentences())
    try:
        point = found.points[0]
        if point.meaning and point.meaning.is_additive and not covers(line, point):
            why = gettext("The best instrument's readings, at {level}, are outside this line.")
            return Capability(line, problems=[why.format(level=point.meaning.reference)])
        return Capability(line, _first_result(point, with_floor(found, point, line)[1]))
    except BudgetError as error:
        return Capability(
            line,
            problems=[gettext("The accredited figure does not fit the result. {error}").format(error=error)],
        )


def annex(found: Resolution, procedure: Procedure) -> list[dict[str, Any]]:
    """The scope for a certificate. Its own service is computed too, even where that is not accredited."""
    day, lines = found.records[ITEM].day, list(in_force())
    rows = [
        line.described()
        | _figures(computed(line, day).result if line.procedure == procedure else None)
        | {"own": line.procedure == procedure}
        for line in lines
    ]
    # A line that has been revised since still accredits the work of its time.
    earlier = {point.scope_line for point in found.points} - {line.pk for line in lines}
    for line in Line.objects.filter(pk__in=earlier - {None}).order_by("id"):
        service = f"{line.service}, on the day of measurement"
        rows.append(line.described() | _figures(None) | {"service": service, "own": True})
    if not any(row["own"] for row in rows):
        best = trial.run(found.definition, found.definition.best, found.sheet.standards, day)
        point = best.points[0]
        about = {"service": found.definition.title, "procedure": procedure.code, "own": True}
        result = _first_result(point, point.answer) if point.answer and not best.problems else None
        rows.insert(0, about | {"qualities": [point.cells.quality]} | _figures(result))
    return rows


def _first_result(point: Point, answer: dict[str, Any]) -> Result:
    """The capability for an error is in its unit, and in percent of the measured value."""
    if not (point.meaning and point.meaning.is_additive):
        return dict(answer["results"][0])
    result: Result = meaning.without_percentages(answer)["results"][0]
    percent = meaning.percent_of_measured_value(point.meaning, result["expanded"], result["unit"])
    return result | {"percent_of_measured_value": percent}


def _figures(result: Result | None) -> dict[str, Any]:
    keys = ("name", "unit", "value", "expanded", "percent", "k", "percent_of_measured_value")
    return {"result": {key: result[key] for key in keys if key in result} if result else None}


def _key(row: Result) -> str:
    return ", ".join(filter(None, [row["group"], row["input"], row["label"]]))


def _size(row: Result) -> str:
    return f"{row['contribution']:.4g}"
