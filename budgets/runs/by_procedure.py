"""The usual kind of run: the points of an approved procedure, each with its budget."""

from collections.abc import Iterable, Mapping

from django.core.exceptions import ValidationError

from budgets.equipment.models import Calibration
from budgets.procedures import answering, choosing, describing
from budgets.procedures.definition import STUDIED, Blank, Definition, Role
from budgets.procedures.meaning import Meaning
from budgets.procedures.resolution import Resolution
from budgets.procedures.resolving import resolve
from budgets.procedures.sheet import REPEAT, STATES, Cells, Problem, Sheet
from budgets.runs import cells, comparing, deciding, freezing, grid, tables, tracing
from budgets.runs.as_read import AsRead
from budgets.runs.kinds import Corrections, Data, Kind, Working
from budgets.runs.models import Run
from budgets.scope import applying, capability
from labunc.signoff.models import Stage

MOST_BUDGETS = 4  # that a certificate prints in full; each takes a page


class ByProcedure(Kind):
    folder = "runs"

    def definition(self, run: Run) -> Definition:
        return run.version_used.definition

    def title(self, run: Run) -> str:
        return run.version_used.title

    def require_fit(self, run: Run) -> None:
        if (kinds := run.definition.items) and run.instrument.kind not in kinds:
            meant = " or ".join(f"“{kind.label}”" for kind in kinds)
            found = run.instrument.get_kind_display()
            raise ValidationError(
                {"instrument": f"{run.procedure} is for the kind {meant}, and this is “{found}”."}
            )

    def first_sheet(self, run: Run) -> Sheet:
        """With the standards of the last run, or the only ones that are fit."""
        definition = run.definition
        alike = Run.objects.filter(procedure__procedure=run.version_used.procedure_id)
        last = alike.exclude(stage=Stage.RETIRED).first()
        sheet = Sheet(run=Cells(cells.starting_values(definition, "run")))
        for role in definition.standards:
            used = last.sheet.standards.get(role.name) if last else None
            fit = [
                each.pk for each in choosing.fit(definition, role, run.measured_on) if each != run.instrument
            ]
            if used and used in fit:
                sheet.standards[role.name] = used
            elif len(fit) == 1:
                sheet.standards[role.name] = fit[0]
        sheet.points.append(cells.new_point(definition, sheet))
        return sheet

    def work(self, run: Run, *, final: bool = False) -> Working:
        working = evaluate(run, resolution(run, simulate=final))
        found, content = working.found, working.content
        comparing.flag_changes(run, content, found)
        _flag_another_study(run, found)
        _flag_lost_accreditation(run, found)
        content["flags"] = found.flags.stored(name_points=len(found.points) > 1)
        if final and not found.problems:
            content["scope"] = capability.annex(found, run.version_used.procedure)
        return working

    def basis(self, content: Data) -> object:
        points = [[each["document"], each["accredited"]] for each in content["points"]]
        return [content["standards"], points, content.get("statements")]

    def completed(self, run: Run, content: Data) -> Data:
        return freezing.completed(content, run.definition)

    def live(self, working: Working, focus: str) -> Data:
        points = working.content["points"]
        return {
            "points": points,
            "flags": working.content["flags"],
            "focus": next((each for each in points if str(each["key"]) == focus), next(iter(points), None)),
            "simulated": working.found.definition.monte_carlo,
            "results": tables.results(points),
            "units": grid.units_shown(working.found),
        }

    def bench(self, run: Run, working: Working) -> Data:
        definition = run.definition
        return grid.layout(working.found, working.content["points"], spare_rows=True) | {
            "roles": [_choice(working.found, role) for role in definition.standards],
            "states": {
                key: words for key, words in STATES.items() if key != REPEAT or definition.takes_setups
            },
            "definition": definition,
            "records_have_changed": working.found.rescaled,
        }

    def evidence(self, working: Working, content: Data) -> Data:
        points = content["points"]
        return grid.layout(working.found, points, spare_rows=False) | {"results": tables.results(points)}

    def described(self, run: Run) -> Data:
        version, definition = run.version_used, run.definition
        cited = [each for each in definition.inputs if each.citation]
        frozen = run.evaluations.order_by("id").last()
        applied = {
            name: frozen.content[name]
            for name in ("method", "equations")
            if frozen and name in frozen.content
        }
        return {
            "title": definition.document,
            "procedure": {"code": version.procedure.code, "version": version.number}
            | {name: getattr(definition, name) for name in ("title", "method", "equations", "performed_at")}
            | applied
            | {"citations": [_cited(each) for each in cited]},
        }

    def shown(self, content: Data) -> Data:
        points = tables.certified(content["points"])
        budgets = points if len(points) <= MOST_BUDGETS else [max(points, key=_relative_uncertainty)]
        return {"points": points, "budgets": budgets, "results": tables.results(points)}

    def calculations(self, content: Data) -> list[Data]:
        return [
            {"method": "budget", "document": each["document"]} for each in tables.certified(content["points"])
        ]

    def as_calibration(self, content: Data) -> Data:
        return tracing.as_calibration(content)

    def corrected(self, content: Data, values: Corrections) -> Data:
        return tracing.corrected(content, values)


def evaluate(run: Run, found: Resolution) -> Working:
    """The resolved run as plain data, with its verdicts."""
    content = freezing.measured(found)
    problems = deciding.decide(run, found, content["points"])
    content["stated"] = [freezing.stated(each) for each in tables.certified(content["points"])]
    return Working(content, found.problems + problems, found)


def work_out_anew(run: Run, stand_ins: Mapping[int, Calibration] | None = None) -> Working:
    """An approved run as its replacement would come out today."""
    return evaluate(run, resolution(run, simulate=True, stand_ins=stand_ins, as_replacement=True))


def resolution(
    run: Run,
    *,
    simulate: bool = False,
    stand_ins: Mapping[int, Calibration] | None = None,
    as_replacement: bool = False,
) -> Resolution:
    """A procedure's Monte Carlo is too slow to follow the keys, so it runs only with `simulate`.

    `as_replacement` works an approved run out as its replacement would be, whatever has left service since.
    """
    version, as_read = run.version_used, AsRead(run)
    found = resolve(
        version.definition,
        run.sheet,
        item=run.instrument,
        day=run.measured_on,
        certified_with=list(run.sheet.standards.values()) if as_replacement else run.certified_with(),
        as_read=as_read,
        stand_ins=stand_ins,
    )
    found.rescaled = bool(as_read.cautions)
    for caution in as_read.cautions:
        found.flag(caution)
    found.add(*_states_left_open(run, found))
    applying.raise_to_scope(found, version.procedure_id)
    answering.finish(found, simulate=simulate)
    if not (run.replaces_id or as_replacement) and (event := version.withdrawal()):
        found.add(Problem("instrument", f"{version} was taken out of use: {event.reason}"))
    return found


def _flag_another_study(run: Run, found: Resolution) -> None:
    """A sample was taken by one protocol, and today's study may be of another."""
    if not (run.replaces and any(set(row.draw) & set(STUDIED) for _, row in found.definition.rows())):
        return
    before = _studies_cited(each["answer"] for each in run.replaces.evaluation().content["points"])
    for name in sorted(_studies_cited(point.answer for point in found.points if point.answer) - before):
        found.flag(f"The original did not draw on {name}. Was this sample taken by that study's protocol?")


def _flag_lost_accreditation(run: Run, found: Resolution) -> None:
    original = run.replaces.evaluation().content["points"] if run.replaces else ()
    accredited = {point["key"] for point in original if point["accredited"]}
    for point in found.points:
        if point.answer and point.cells.key in accredited and point.scope_line is None:
            found.flag("The original was accredited. No line in force covers it, so U is not raised.", point)


def _studies_cited(answers: Iterable[Data]) -> set[str]:
    origins = (row["origin"] for answer in answers for row in answer["results"][0]["rows"])
    return {origin.partition(":")[0] for origin in origins if origin.startswith("Study ")}


def _states_left_open(run: Run, found: Resolution) -> list[Problem]:
    """A standard's certificate becomes its record, which must hold nothing from before an adjustment."""
    if not (run.instrument.is_standard and any(point.cells.state == "as_left" for point in found.points)):
        return []
    why = (
        "this standard was adjusted, so say whether the point is as found or as left. "
        "One that the adjustment did not touch is as left."
    )
    return [point.fault(why) for point in found.points if not point.cells.state]


def _cited(blank: Blank) -> Data:
    figures = f"{describing.values(blank)} {blank.unit}".strip()
    return {"name": blank.name, "label": blank.label, "figures": figures, "citation": blank.citation}


def _choice(found: Resolution, role: Role) -> Data:
    """A standard that was retired after it was chosen stays on the form, with its problem."""
    chosen = found.records[role.name].instrument if role.name in found.records else None
    offered = dict.fromkeys([*choosing.candidates(role), *filter(None, [chosen])])
    return {"role": role, "chosen": chosen, "offered": list(offered)}


def _relative_uncertainty(point: Data) -> float:
    result, meaning = point["answer"]["results"][0], Meaning.read(point.get("meaning"))
    whole = (
        meaning.measured_value(result["unit"]) if meaning and meaning.is_additive else abs(result["value"])
    )
    return float(result["expanded"] / whole if whole else "inf")
