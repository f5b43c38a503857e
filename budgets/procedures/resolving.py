"""Procedure, readings and standards' records in; a budget document for each point, and its answer, out."""

from collections.abc import Callable, Collection, Mapping
from datetime import date

from budgets.equipment.models import Calibration, Instrument
from budgets.procedures import air, amending, answering, certified, figures, formulas
from budgets.procedures.definition import CERTIFIED, ITEM, Blank, Definition
from budgets.procedures.figures import Filled
from budgets.procedures.meaning import Answer
from budgets.procedures.records import Records
from budgets.procedures.resolution import Point, Resolution
from budgets.procedures.sheet import Cells, Problem, Sheet, Unresolved

ON_RECORD = (*CERTIFIED, "half_life")


def resolve(
    definition: Definition,
    sheet: Sheet,
    *,
    item: Instrument,
    day: date,
    certified_with: Collection[int] = (),
    as_read: Callable[[str, Instrument], Instrument] | None = None,
    stand_ins: Mapping[int, Calibration] | None = None,
) -> Resolution:
    """`certified_with` are the standards of work that was certified once, which may be retired since.

    `as_read` gives a role's instrument as it was when it was read. `stand_ins` take the place of calibration
    records, by their id.
    """
    found = Resolution(amending.amended(definition), sheet, {ITEM: Records(item, day, "instrument")})
    _choose_standards(found, item, day, certified_with)
    for role, records in found.records.items():
        records.stand_ins = stand_ins or {}
        if as_read:
            records.instrument = as_read(role, records.instrument)
    found.definition = air.adapted(found.definition, found.records)
    found.points = [_point(found, cells) for cells in sheet.points]
    for point in found.points:
        _flag_inputs(found, point, definition)
    answering.answer_points(found)
    if not sheet.points:
        found.add(Problem("points", "At least one point", missing=True))
    for role, records in found.records.items():
        if role != ITEM and not records.relied_on:
            with found.noting():
                calibration = records.in_force()
                records.relied_on[calibration.pk] = calibration
                found.cited_only.append(records.instrument)
    answer = next((point.answer for point in found.points if point.answer), None)
    _check_air(found, answer)
    return found


def _check_air(found: Resolution, answer: Answer | None) -> None:
    instruments = {role: records.instrument for role, records in found.records.items()}
    if doubt := air.doubt(found.definition, instruments[ITEM], answer):
        found.flag(doubt)
    for role in air.wrongly_corrected(found.definition, instruments, answer) if answer else ():
        fault = found.records[role].fault(
            "does not depend on air density, but the procedure's equations correct it for that. Revise the "
            "procedure, and declare that equation under “Air-density factors”."
        )
        found.add(*fault.problems)


def _flag_inputs(found: Resolution, point: Point, approved: Definition) -> None:
    quality, definition = point.cells.quality, found.definition
    for name, figure in point.filled.items():
        blank = definition.blanks[name]
        for caution in filter(None, [*figure.cautions, figures.unlikely(blank, figure, quality)]):
            found.flag(caution, point)
        if (other := point.filled.get(blank.polarity_of)) and other.negative != figure.negative:
            found.flag(
                f"{name} and {blank.polarity_of} have opposite signs, and must be of one polarity.", point
            )
        if blank.origin == "cited" and len(definition.qualities) > 1 and not blank.values:
            found.flag(
                f"The procedure cites one {name} for all its beam qualities. Does it hold here?", point
            )
        if blank.optional and figure.calibration and figure.value and name not in approved.blanks:
            found.flag(
                f"The readings of {found.records[blank.of].instrument} are corrected by its certificate, "
                "which this version of the procedure does not ask for. They must be typed as it showed "
                "them."
            )


def _choose_standards(
    found: Resolution, item: Instrument, day: date, certified_with: Collection[int]
) -> None:
    standards = Instrument.objects.filter(is_standard=True).prefetch_related(
        "calibrations", "checks", "charts", "events"
    )
    chosen = standards.in_bulk(found.sheet.standards.values())
    for role in found.definition.standards:
        name, standard = f"standard-{role.name}", chosen.get(found.sheet.standards.get(role.name, 0))
        if standard is None:
            found.add(Problem(name, role.label, missing=True))
            continue
        records = found.records[role.name] = Records(standard, day, name)
        if standard.pk not in certified_with:
            with found.noting():
                records.require_in_service()
        if standard == item:
            found.add(*records.fault("cannot be the standard for its own calibration.").problems)
        if role.kind and standard.kind != role.kind:
            found.add(*records.fault(f"is no {role.kind.label.lower()}.").problems)


def _point(found: Resolution, cells: Cells) -> Point:
    point, definition = Point(cells), found.definition
    has_quality = _has_quality(found, cells)
    for blank in sorted(definition.inputs, key=lambda blank: _turn(definition, blank)):
        if blank.optional and blank.typed and not any(found.cells(blank, point).entries.get(blank.name, [])):
            continue
        if has_quality or not (blank.by_quality or blank.values):
            with found.noting():
                point.filled[blank.name] = _fill(found, point, blank)
                found.add(*point.filled[blank.name].beyond)
    _check_one_certificate(found, point)
    _check_simultaneous(found, point)
    return point


def _turn(definition: Definition, blank: Blank) -> int:
    """A unit is known before it is borrowed, and a reading before the value that is certified at it."""
    lenders = [definition.blanks[name] for name in formulas.borrowed(blank.unit) if name in definition.blanks]
    if blank.origin in ON_RECORD:
        return 2 if blank.by_quality or blank.quality else 3
    if any(each.origin in ON_RECORD for each in lenders):
        return 4
    return 1 if lenders else 0


def _check_one_certificate(found: Resolution, point: Point) -> None:
    """A new rate must never meet the distance of an old certificate."""
    for role, records in found.records.items():
        of_role = [point.filled.get(blank.name) for blank in found.definition.inputs if blank.of == role]
        numbers = sorted({each.calibration.number for each in of_role if each and each.calibration})
        if len(numbers) > 1:
            found.add(
                *records.fault(f"gives its figures on different certificates: {', '.join(numbers)}.").problems
            )


def _check_simultaneous(found: Resolution, point: Point) -> None:
    for names in found.definition.simultaneous:
        columns = [found.cells(found.definition.blanks[name], point).entries.get(name, []) for name in names]
        if (
            all(name in point.filled for name in names)
            and len({tuple(map(bool, each)) for each in columns}) > 1
        ):
            found.add(
                point.fault(f"{' and '.join(names)} are read together, so they must fill the same rows.")
            )


def _has_quality(found: Resolution, cells: Cells) -> bool:
    qualities, name = found.definition.qualities, cells.field_name(":quality")
    if qualities and not cells.quality:
        found.add(Problem(name, f"{cells.title}, beam quality", missing=True))
    elif cells.quality and cells.quality not in qualities:
        found.add(Problem(name, f"{cells.title}: the procedure has no beam quality “{cells.quality}”."))
    else:
        return True
    return False


def _fill(found: Resolution, point: Point, blank: Blank) -> Filled:
    on_record = blank.origin in ON_RECORD
    if blank.of and blank.of not in found.records and (blank.like or on_record):
        raise Unresolved  # the standard is not chosen yet, which is noted already
    if on_record:
        return certified.fill(
            found.definition, blank, found.records[blank.of], point.cells.quality, point.filled
        )
    if blank.typed:
        return figures.from_bench(blank, found.cells(blank, point), found.unit(blank, point))
    return figures.from_procedure(blank, point.cells, found.unit(blank, point))
