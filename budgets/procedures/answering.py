"""Give each complete point its document and its answer, and hold that against the procedure's limits."""

from collections.abc import Sequence
from math import isclose
from typing import Any

from budgets.engine import BudgetError, evaluate, units
from budgets.engine.rounding import significant
from budgets.procedures import figures, formulas, meaning, result_rows, rows, simulations, studies
from budgets.procedures.definition import Outcome
from budgets.procedures.draws import FEWEST
from budgets.procedures.resolution import Point, Resolution
from budgets.procedures.sheet import REPEAT, Unresolved
from labunc.audit import lock

SWAMPED = 50  # percent of the variance
LEAST_COVERAGE = 0.94  # below it, a fixed k gives way to Student's
COVERAGE = 0.9545  # what k = 2 stands for (EA-4/02, annex E)
_OUTCOMES = ("results", "intermediates")


def answer_points(found: Resolution) -> None:
    definition = found.definition
    for point in found.points:
        complete = all(
            each.name in point.filled or (each.optional and each.typed) for each in definition.inputs
        )
        if complete and len(found.records) > len(definition.standards):
            _answer(found, point, ())
    for point, repeats in _set_ups(found):
        _count_repeats(found, point, repeats)


def finish(found: Resolution, *, simulate: bool = False) -> None:
    """Once the documents are final."""
    for point in found.points:
        if point.answer and point.document:
            try:
                if simulate and found.definition.monte_carlo:
                    point.answer = simulations.simulate(point.document).as_dict()
                _check_outcomes(found, point, point.answer)
                _check_response(found, point, point.answer["results"][0])
                _flag_if_too_large(found, point, point.answer["results"][0])
                _flag_scatter(found, point, point.answer["results"][0])
                for message in studies.flags(found, point, point.answer["results"][0]):
                    found.flag(message.removeprefix(f"{point.cells.title}: "), point)
                if point.meaning and point.meaning.is_additive:
                    point.answer = meaning.without_percentages(point.answer)
            except BudgetError as error:
                found.add(point.fault(str(error)))


def first_order(document: dict[str, Any]) -> dict[str, Any]:
    lock.keep_alive()  # approval works every point out again
    return evaluate({key: part for key, part in document.items() if key != "monte_carlo"}).as_dict()


def _answer(found: Resolution, point: Point, setups: Sequence[float]) -> None:
    is_error = point.answer and point.meaning and point.meaning.is_additive
    error_unit = point.answer["results"][0]["unit"] if point.answer and is_error else None
    drawn_on = rows.Figures(point.filled, found.records, point.cells.quality, setups, error_unit)
    try:
        try:
            _in_fitting_units(found, point, rows.document(found.definition, drawn_on))
            _count_rows_on_result(found, point)
            _cover_enough(point)
        except Unresolved as first:
            found.add(*first.problems, *rows.lacking(found.definition, drawn_on))
    except BudgetError as error:
        point.answer = point.document = None
        found.add(point.fault(str(error)))
    point.uncorrected = drawn_on.uncorrected
    for caution in drawn_on.cautions:
        found.flag(caution, point)


def _count_rows_on_result(found: Resolution, point: Point) -> None:
    """Only the answer tells the result's unit, and whether it is an error."""
    assert point.document
    assert point.answer
    point.meaning = meaning.meaning_of(found.definition, point.answer)
    document, cautions = result_rows.place(point.document, point.answer["results"], point.meaning)
    if document != point.document:
        point.document, point.answer = document, first_order(document)
    for caution in cautions:
        found.flag(caution)


def _cover_enough(point: Point) -> None:
    """With few degrees of freedom, a fixed k covers less than a reader takes it for (GUM G.6.4)."""
    assert point.document
    assert point.answer
    least = min(result["probability"] for result in point.answer["results"])
    if "k" in point.document["coverage"] and least < LEAST_COVERAGE:
        point.document = point.document | {"coverage": {"probability": COVERAGE}}
        point.answer = first_order(point.document)


def _in_fitting_units(found: Resolution, point: Point, document: dict[str, Any]) -> None:
    """Try each outcome's units in turn, until the engine accepts them all."""
    known = {name: filled.unit for name, filled in point.filled.items()}
    left: dict[tuple[str | int, ...], list[str]] = {
        (key, index): [formulas.with_units(unit, known) for unit in outcome.units]
        for key in _OUTCOMES
        for index, outcome in enumerate(getattr(found.definition, key))
    }
    while True:
        for key in _OUTCOMES:
            outcomes = enumerate(getattr(found.definition, key))
            document[key] = [_wanted(outcome, left[key, index]) for index, outcome in outcomes]
        try:
            point.answer, point.document = first_order(document), document
            return
        except BudgetError as error:
            if len(left.get(error.path[:2], [])) < 2:
                raise
            left[error.path[:2]].pop(0)


def _wanted(outcome: Outcome, candidates: list[str]) -> dict[str, str]:
    unit = {"unit": "" if candidates[0] == "1" else candidates[0]} if candidates else {}
    return {"name": outcome.name, "label": outcome.label} | unit


def _set_ups(found: Resolution) -> list[tuple[Point, list[Point]]]:
    groups: list[tuple[Point, list[Point]]] = []
    for point in found.points:
        if point.cells.state != REPEAT:
            groups.append((point, []))
        elif not found.definition.takes_setups:
            found.add(point.fault("this procedure has no row for repeated set-ups."))
        elif not groups or groups[-1][0].cells.quality != point.cells.quality:
            found.add(point.fault("a repeat follows the point that it repeats, in the same beam quality."))
        else:
            groups[-1][1].append(point)
    return groups


def _count_repeats(found: Resolution, point: Point, repeats: list[Point]) -> None:
    rows_ = (row for _, row in found.definition.rows())
    insists = any(row.draw == ["setups"] and not row.size and row.status == "counted" for row in rows_)
    results = [each.answer["results"][0] for each in [point, *repeats] if each.answer]
    if (repeats or insists) and 1 + len(repeats) < FEWEST:
        found.add(point.fault(f"reproducibility needs {FEWEST} set-ups. Add points that repeat this one."))
    elif len({each["unit"] for each in results}) > 1:
        found.add(point.fault("its repeats give their results in another unit."))
    elif repeats and len(results) > len(repeats):
        _answer(found, point, [each["value"] for each in results])


def _check_outcomes(found: Resolution, point: Point, answer: dict[str, Any]) -> None:
    for key in _OUTCOMES:
        for outcome, worked in zip(getattr(found.definition, key), answer[key], strict=False):
            if why := figures.outside(outcome, significant(worked["value"], 6), worked["unit"]):
                found.add(point.fault(f"{outcome.label} {outcome.name}: {why}".strip()))
    if point.meaning and (why := meaning.contradiction(point.meaning, answer["results"][0])):
        found.add(point.fault(why))
    for result in answer["results"]:
        if not result["expanded"]:
            found.add(point.fault(f"the rows give {result['name']} no uncertainty."))


def _check_response(found: Resolution, point: Point, result: dict[str, Any]) -> None:
    """A table of deviations is the result less 1, which is true only of indication over reference."""
    if names := found.definition.deviations:
        reference, indication = point.quantity(names.reference), point.quantity(names.indication)
        assert reference
        assert indication
        expected = result["value"] * units.convert(*reference, indication[1])
        if result["unit"] or not isclose(expected, indication[0], rel_tol=1e-9):
            ratio = f"{names.indication} / {names.reference}"
            found.add(
                point.fault(f"a table of deviations needs {result['name']} = {ratio}, as a plain number.")
            )


def _flag_if_too_large(found: Resolution, point: Point, result: dict[str, Any]) -> None:
    permitted, whole = found.definition.permitted, abs(result["value"])
    if point.meaning and point.meaning.is_additive:
        whole = point.meaning.measured_value(result["unit"])
    if permitted and whole and formulas.inputs_in(permitted.percent) <= point.filled.keys():
        quantities = {name: (filled.value, filled.unit) for name, filled in point.filled.items()}
        limit, _ = formulas.work_out(permitted.percent, quantities, "%")
        if (percent := 100 * result["reported_expanded"] / whole) > limit:
            message = f"U is above the largest permitted, {limit:g} %. {permitted.citation}".strip()
            found.flag(message, point, f"U = {significant(percent, 2)} %.")


def _flag_scatter(found: Resolution, point: Point, result: dict[str, Any]) -> None:
    """Three readings are too few for an outlier test, but a slipped digit still swamps the budget."""
    read = {name for name, filled in point.filled.items() if len(filled.digits) > 1}
    for row in result["rows"]:
        if row["input"] in read and row["type"] == "A" and (row["share"] or 0) > SWAMPED:
            message = (
                f"Look for a mistyped reading: the scatter of {row['input']} makes most of the variance."
            )
            found.flag(message, point, f"Its share is {min(row['share'], 100):.0f} %.")
