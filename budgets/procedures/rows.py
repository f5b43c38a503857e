"""Write the budget document of one point, each row with its size and where that came from."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

from budgets.engine.errors import located, quoted
from budgets.engine.readings import divisor_and_dof, mean_and_s
from budgets.procedures import formulas, unapplied
from budgets.procedures.definition import ITEM, Blank, Definition, Row
from budgets.procedures.draws import DRAWS, Need, Size
from budgets.procedures.figures import Filled
from budgets.procedures.records import Records
from budgets.procedures.sheet import Problem, Unresolved


@dataclass(frozen=True)
class Figures:
    """All that a point's rows can draw on."""

    filled: dict[str, Filled]
    records: dict[str, Records]
    quality: str
    setups: Sequence[float]
    error_unit: str | None = None  # of the result, where that is an error or a correction
    cautions: list[str] = field(default_factory=list)  # writing the document adds to these
    uncorrected: list[str] = field(default_factory=list)  # and to these standards


def lacking(definition: Definition, point: Figures) -> Iterator[Problem]:
    """What each row cannot draw from the records, where `document` stops at the first."""
    for blank, row in definition.rows():
        if blank and blank.name not in definition.in_model:
            continue
        try:
            _drawn(row, blank, point)
        except Unresolved as unresolved:
            yield from unresolved.problems


def document(definition: Definition, point: Figures) -> dict[str, Any]:
    simulation = definition.monte_carlo
    return {
        **({"monte_carlo": simulation.model_dump() | {"report": True}} if simulation else {}),
        **definition.model_dump(include={"correlations", "simultaneous", "lines"}, exclude_defaults=True),
        "title": definition.title,
        "equations": definition.equations,
        "inputs": [
            _input(definition, blank, point)
            for blank in definition.inputs
            if blank.name in definition.in_model
        ],
        "components": [_component(row, None, point) for row in definition.components],
        "coverage": definition.coverage.model_dump(exclude_none=True),
        "rounding": definition.rounding,
    }


def _input(definition: Definition, blank: Blank, point: Figures) -> dict[str, Any]:
    figure = point.filled[blank.name]
    components = [_component(row, blank, point) for row in blank.components]
    added = _of_a_table(figure)
    for correction in unapplied.of_reading(definition, blank, figure, point.records):
        added.append(correction.row)
        point.cautions.append(correction.caution)
        point.uncorrected.append(str(correction.records.instrument))
    components += [{"group": blank.group} | row for row in added]
    given: dict[str, Any] = {
        "name": blank.name,
        "label": blank.label,
        "unit": figure.unit,
        "origin": figure.origin,
    }
    if known := _known_repeatability(blank, figure) or _swing(blank, figure):
        components.insert(0, known)
    if blank.origin == "readings" and not known:
        given |= {"readings": figure.digits, "type_a": blank.type_a, "readings_label": blank.readings_label}
        given |= {"group": blank.group, "source": blank.source}
    else:
        given["value"] = figure.digits[0] if len(figure.digits) == 1 else figure.value
    return given | {"components": components}


def _of_a_table(figure: Filled) -> list[Size]:
    """What a value between a table's levels adds, and one that the certificate gives more than once."""
    if figure.certified is None:
        return []
    found = figure.certified.found
    rows = [
        ("Interpolation", found.curvature, "The table's curvature between the two levels."),
        ("Repeated level", found.spread, "Half the spread of the values that the certificate gives there."),
    ]
    about = {"type": "B", "distribution": "rectangular", "unit": figure.unit, "origin": figure.origin}
    return [about | {"label": label, "half_width": size, "source": why} for label, size, why in rows if size]


def _known_repeatability(blank: Blank, figure: Filled) -> Size | None:
    """The earlier study stands in for a few readings, unless those scatter more than it did."""
    count, known = len(figure.digits), blank.known
    if known is None or blank.origin != "readings" or count > known.dof:
        return None
    if count > 1:
        mean, s = mean_and_s(figure.digits)
        divisor, _ = divisor_and_dof("single" if blank.type_a == "single" else "mean", count)
        if s / divisor > known.percent / 100 * abs(mean):
            return None
    origin = f"Procedure: an earlier study of {known.dof + 1:g} readings"
    size = {"standard": known.percent, "relative": True, "distribution": "t", "dof": known.dof}
    return _type_a(blank) | size | {"origin": origin}


def _swing(blank: Blank, figure: Filled) -> Size | None:
    if blank.origin != "readings" or blank.type_a != "swing":
        return None
    low, high = min(map(Decimal, figure.digits)), max(map(Decimal, figure.digits))
    origin = f"The readings swing from {low} to {high}"
    return _type_a(blank) | {
        "half_width": str((high - low) / 2),
        "distribution": "rectangular",
        "origin": origin,
    }


def _type_a(blank: Blank) -> Size:
    label = blank.readings_label or f"Repeatability of {blank.name}"
    return {"label": label, "group": blank.group, "source": blank.source, "type": "A"}


def _component(row: Row, blank: Blank | None, point: Figures) -> dict[str, Any]:
    about = {"label": row.label, "group": row.group or (blank.group if blank else ""), "source": row.source}
    with located(f"Row {quoted(row.label)}"):
        size = _drawn(row, blank, point) or _written(row, blank, point)
    if blank is None:
        size.pop("relative", None)
        size |= {"sensitivity": row.sensitivity} if row.sensitivity else {}
    return about | {"type": row.type} | size


def _drawn(row: Row, blank: Blank | None, point: Figures) -> Size | None:
    if not row.draw:
        return None
    role = row.of or (blank.of if blank else "") or ITEM
    need = Need(
        records=point.records[role],
        quantity=row.quantity or (blank.quantity if blank else ""),
        quality=blank.certified_quality(point.quality) if blank and role == blank.of else "",
        figure=point.filled[blank.name] if blank else None,
        row=row,
        item=point.records[ITEM],
        point_quality=point.quality,
        setups=point.setups,
        inputs=point.filled,
        cautions=point.cautions,
        error_unit=point.error_unit,
    )
    for name in row.draw:
        if size := DRAWS[name][0](need):
            shaped = row.distribution in ("rectangular", "triangular", "u-shaped") and "half_width" in size
            return size | {"distribution": row.distribution} if shaped else size
    if row.status == "counted" and not row.size and row.draw != ["setups"]:
        raise need.records.fault(f"has no {_lacking(row)} on its record, which the row “{row.label}” needs.")
    return None


def _written(row: Row, blank: Blank | None, point: Figures) -> Size:
    origin = (
        f"Procedure, for want of {'a ' * (row.draw != ['setups'])}{_lacking(row)}"
        if row.draw
        else "Procedure"
    )
    if row.status == "counted" and row.distribution == "poisson":
        return {"distribution": "poisson", "origin": "The square root of the count"}
    if row.status != "counted":
        return {"status": row.status, "origin": origin}
    if row.size is None:  # it waits for its set-ups, which resolving then insists on
        return {"standard": 0, "origin": origin}
    key, formula = row.size
    if empty := formulas.inputs_in(formula, own=blank.name if blank else "") - point.filled.keys():
        unmeasured = {"label": f"{row.label} (not measured)", "status": "negligible"}
        return unmeasured | {"origin": f"Assumed, since {', '.join(sorted(empty))} was not entered"}
    keys = {"k", "distribution", "beta", "dof", "unit", "relative"}
    size: Size = row.model_dump(include=keys, exclude_defaults=True)
    unit = row.unit or (point.filled[blank.name].unit if blank else "%")
    if row.relative and blank:
        unit = "%"
    quantities = {name: (filled.value, filled.unit) for name, filled in point.filled.items()}
    figure, working = formulas.work_out(formula, quantities, unit, own=blank.name if blank else "")
    return size | {key: abs(figure), "origin": f"{origin}: {working}" if working else origin}


def _lacking(row: Row) -> str:
    series = f" named “{row.quantity}…”" if row.quantity else ""
    return " or ".join(DRAWS[name][1] + (series if name == "checks" else "") for name in row.draw)
