"""A table holds one measurand in one unit. Nothing is converted, so what says otherwise is refused."""

import math
import re
from itertools import combinations

from budgets.engine import units
from labunc.files.errors import FileError, quote
from labunc.files.figures import is_figure
from labunc.files.headers import Header, unit_in

from .headings import Own

_UNIT_COLUMN = re.compile(r"units?", re.IGNORECASE)
_MEASURAND_COLUMN = re.compile(r"(?:radio)?nuclide|isotope|analyte|measurand|element", re.IGNORECASE)


def check_units(header: Header, results: list[int], own: dict[int, Own], study_unit: str | None) -> None:
    """Refuse units that disagree. `study_unit` is None for a table that belongs to no study."""
    stated = {unit_in(header.headings[column]) for column in results}
    stated |= _cells_under(header, _UNIT_COLUMN)
    stated = {_unqualified(text) for text in stated if text and not is_figure(text)}
    known = sorted(filter(_is_unit, stated))
    for one, other in combinations(known, 2):
        if _conflict(one, other):
            raise FileError(f"Some results are in {one} and others in {other}. Give them all in one unit.")
    # Brackets that differ in other ways hold labels, as in “Operator 1 (A)”.
    unit = known[0] if known and all(_same(known[0], text) for text in stated) else ""
    expected = _unqualified(study_unit or "")
    if not ("/" in unit or units.compatible(unit, expected) or units.compatible(unit, "%")):
        unit = ""  # “Result (Pb)” is not in petabarns
    if unit and study_unit is not None and not (expected and _same(expected, unit)):
        study = f"the study's unit is {study_unit}" if study_unit else "the study has no unit"
        raise FileError(f"The table's results are in {unit}, but {study}. Correct one of them.")
    for each in own.values():
        _check_own(header, each, unit or expected)


def check_measurand(header: Header) -> None:
    """Refuse a list of several measurands, whose results would be taken for repeats."""
    if len(names := sorted(_cells_under(header, _MEASURAND_COLUMN))) > 1:
        both = f"{quote(names[0])} and {quote(names[1])}"
        raise FileError(f"The table has results for {both}. Make a study of each.")


def _check_own(header: Header, own: Own, unit: str) -> None:
    name = header.name(own.column)
    in_percent = [own.in_percent or text.endswith(("%", "％")) for text in _texts(header, own.column)]
    if own.called_relative and not all(in_percent):
        raise FileError(f"Column {name} is relative, but not in percent. Give it as “u rel, %”.")
    if unit.startswith("%") and any(in_percent) and not own.called_relative:
        raise FileError(
            f"The results are in %, so column {name} may be absolute or relative. "
            "Head it “u”, with no % anywhere, or “u rel, %”."
        )
    if not own.in_percent and _is_unit(own.unit) and _is_unit(unit) and _conflict(own.unit, unit):
        raise FileError(
            f"Column {name} is in {own.unit}, and the results are in {unit}. Give both in one unit."
        )


def _texts(header: Header, column: int) -> list[str]:
    return [row.text(column) for row in header.rows if row.text(column)]


def _cells_under(header: Header, heading: re.Pattern[str]) -> set[str]:
    columns = [column for column, text in enumerate(header.headings) if heading.fullmatch(text)]
    return {text for column in columns for text in _texts(header, column)}


def _is_unit(text: str) -> bool:
    return bool(text) and units.compatible(text, text)


def _same(one: str, other: str) -> bool:
    return units.compatible(one, other) and math.isclose(units.convert(1, one, other), 1)


def _conflict(one: str, other: str) -> bool:
    """Initials may spell a unit by chance, but hardly a quotient, or a multiple of the other."""
    comparable = units.compatible(one, other) or ("/" in one and "/" in other)
    return comparable and not _same(one, other)


def _unqualified(text: str) -> str:
    """Return the unit in free text, such as “Bq/kg dry weight”, or else the text."""
    first = re.split(r"[ ,(]", text)[0]
    return first if _is_unit(first) and not _is_unit(text) else text
