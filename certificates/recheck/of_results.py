"""Faults in how a result was worked out and stated. Each function names those of one kind in a case."""

from collections.abc import Iterator

from budgets.beta import references
from budgets.engine import units
from budgets.engine.results import floor_at
from budgets.equipment import history
from budgets.methods import beta
from budgets.procedures import figures, inverse_square
from budgets.procedures.answering import LEAST_COVERAGE
from budgets.procedures.definition import STUDIED
from budgets.procedures.figures import Filled
from budgets.procedures.meaning import quantity_in
from budgets.procedures.records import Records
from budgets.runs import deciding
from budgets.scope.models import Line
from budgets.studies import evaluating
from budgets.studies.models import Study
from certificates.recheck.case import Case, Cause
from labunc.files.numbers import plain_digits

_BETA_FAULTS = ("small_reference_error", "short_dead_time")


def percent_of_an_error(case: Case) -> Iterator[Cause]:
    for point, result, meaning in case.errors():
        floor = point["document"].get("floor", {})
        if "percent" in floor:
            whole = meaning.measured_value(result["unit"])
            least = floor_at(whole, float(floor["percent"]), floor.get("absolute", 0), floor.get("combine"))
            if float(result["rounded"]["expanded"]) < least or result["floor_applied"]:
                yield Cause("The scope's percentage was taken of the error, and not of the measured value.")


def rows_on_the_result(case: Case) -> Iterator[Cause]:
    is_error = any(case.errors())
    for row in (each for point in case.points for each in point["document"]["components"]):
        if row.get("status", "counted") != "counted":
            continue
        if row.get("unit", "%") not in ("", "%") and "sensitivity" not in row:
            yield Cause(f"The row “{row['label']}” is in {row['unit']}, and was counted in %.", "figures")
        elif is_error:
            yield Cause(f"The row “{row['label']}” was counted in percent of the error.", "figures")


def coverage(case: Case) -> Iterator[Cause]:
    for point in case.points:
        for result in point["answer"]["results"]:
            if result["reported_k"] is None:
                yield Cause("The PDF states no coverage factor, and the DCC states one.")
            if "k" in point["document"]["coverage"] and result["probability"] < LEAST_COVERAGE:
                yield Cause(f"k = {result['k']:g} covers less than {100 * LEAST_COVERAGE:g} %.")


def assumed_inverse_square(case: Case) -> Iterator[Cause]:
    for _, row in (each for each in case.definition.rows() if "inverse_square" in each[1].draw):
        records = Records(case.instruments[row.of], case.run.measured_on, "")
        for each in case.drawn():
            line = each.calibration.line(each.quantity, each.quality)
            if not (line and (recorded_at := history.distance_of((each.calibration, line)))):
                continue
            distance = units.convert(*quantity_in(each.point["answer"], row.at), "m")
            checks = records.series_named(row.quantity)
            found = inverse_square.departure(checks, (each.calibration, line), recorded_at, distance)
            if found.half_width > found.allowed:
                yield Cause(
                    f"The source's checks do not show that the inverse-square law holds at {distance:g} m."
                )


def accredited_afterwards(case: Case) -> Iterator[Cause]:
    original = case.run.replaces
    if original is None or not any(point["accredited"] for point in case.points):
        return
    was = {
        point["key"]: point["accredited"] for point in original.certificate.content["evaluation"]["stated"]
    }
    lines = Line.objects.filter(procedure=case.run.version_used.procedure_id)
    gained = any(point["accredited"] and not was.get(point["key"]) for point in case.points)
    if gained and any(line.start and line.start > case.run.measured_on for line in lines):
        yield Cause(
            "It became accredited by a line of the scope from after the measurement.", "accreditation"
        )


def accredited_for_another_quantity(case: Case) -> Iterator[Cause]:
    for point, _, meaning in case.errors():
        lines = (
            Line.objects.filter(procedure=case.run.version_used.procedure_id) if point["accredited"] else ()
        )
        kinds = [
            line.range_unit or line.absolute_unit or line.best.instrument.get("unit", "") for line in lines
        ]
        if kinds and not any(units.compatible(unit, meaning.indication.unit) for unit in kinds):
            yield Cause("It is accredited by a line of the scope for another quantity.", "accreditation")


def coarse_readings(case: Case) -> Iterator[Cause]:
    sheet = case.run.sheet
    for point in case.points:
        own = next(each for each in sheet.points if each.key == point["key"])
        for given in point["document"]["inputs"]:
            name = given["name"]
            cells = own if name in own.entries else sheet.run
            digits = [plain_digits(each) for each in cells.entries.get(name, []) if each.strip()]
            unit = cells.units.get(name, "").strip() or given["unit"]
            rows = (each for each in given["components"] if ": one step is " in each.get("origin", ""))
            for row in rows if digits else ():
                step = units.convert(Filled(digits, unit, "").last_digit, unit, row["unit"], difference=True)
                if step > 1.001 * float(row["half_width"]):
                    words = f"The readings of {name} have fewer digits than the resolution in the budget."
                    yield Cause(words, "figures")


def limits_beside_zero(case: Case) -> Iterator[Cause]:
    for point, _, _ in case.errors():
        if point["conformity"] and deciding.excludes_zero(point["conformity"]):
            yield Cause("The limits on the error exclude zero, so a perfect instrument would fail.")


def unlikely_entries(case: Case) -> Iterator[Cause]:
    for point in case.points:
        for given in point["answer"]["inputs"]:
            blank, figure = (
                case.definition.blanks.get(given["name"]),
                Filled([repr(given["value"])], given["unit"], ""),
            )
            if blank and (caution := figures.unlikely(blank, figure, point["quality"])):
                yield Cause(caution, workable=False)


def misread_study(case: Case) -> Iterator[Cause]:
    if not any(set(row.draw) & set(STUDIED) for _, row in case.definition.rows()):
        return
    origins = {row["origin"] for point in case.points for row in point["answer"]["results"][0]["rows"]}
    for study in Study.objects.defer("rows"):
        if any(origin.startswith(study.citation) for origin in origins) and (
            why := evaluating.misread(study)
        ):
            yield Cause(f"{study} {why}", workable=False)


def beta_verification(case: Case) -> Iterator[Cause]:
    content = case.evaluation
    if "unsuitable" not in content:
        return
    if case.run.instrument.nuclide != "Sr-90":
        yield Cause("It names Sr-90, and the source's record does not.", workable=False)
    if content["answer"]:
        for words in _of_a_verification(case):
            yield Cause(words, workable=False)


def _of_a_verification(case: Case) -> Iterator[str]:
    reference, used = case.instruments["reference"], case.evaluation["document"]["reference"]
    if mismatch := references.area_mismatch(reference, case.run.instrument):
        yield mismatch
    for calibration in (each for each in case.relied_on if each.instrument == reference):
        own = getattr(calibration.issued, "certificate", None)
        grade = own.content["evaluation"].get("document", {}).get("grade") if own else None
        if str(grade) == "2" != str(used["grade"]):
            yield f"The reference served as grade {used['grade']}, and its values were certified as grade 2."
    again = beta.verify(case.evaluation["document"])
    yield from (each["message"] for each in again["warnings"] if each["code"] in _BETA_FAULTS)
