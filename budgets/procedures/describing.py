"""A procedure in words, for those who approve and use it."""

import re
from typing import Any

from budgets.procedures.definition import (
    ANY_UNIT,
    ITEM,
    STUDIED,
    AirDensity,
    Blank,
    Definition,
    Limited,
    Outcome,
    Row,
)
from budgets.procedures.draws import DRAWS

ROUNDING = {
    "two-digits": "Two significant digits",
    "two-digits-up": "Two significant digits, upward",
    "one-digit": "One significant digit",
}


def describe(definition: Definition) -> dict[str, Any]:
    roles = {ITEM: "the instrument"} | {
        role.name: f"the {role.label.lower()}" for role in definition.standards
    }
    placed = [(blank, row) for blank in definition.inputs for row in [None, *blank.components]]
    rows = [
        _row(row, blank, roles)
        for blank, row in [*placed, *((None, row) for row in definition.components)]
        if row or (blank and blank.origin == "readings" and blank.name in definition.in_model)
    ]
    groups = list(dict.fromkeys(row["group"] for row in rows))
    return {
        "definition": definition,
        "about": _about(definition),
        "inputs": [
            {"blank": each, "origin": _origin(each, roles), "limits": limits(each), "unit": _unit(each)}
            for each in definition.inputs
        ],
        "rows": sorted(rows, key=lambda row: groups.index(row["group"])),
    }


def _about(definition: Definition) -> list[tuple[str, str]]:
    coverage, simulation, permitted = definition.coverage, definition.monte_carlo, definition.permitted
    outcomes = [*definition.results, *definition.intermediates]
    return [
        ("Certifies", "; ".join(f"{each.label} {each.name}".strip() for each in definition.results)),
        ("Meaning", _meaning(definition.results[0])),
        ("For", ", ".join(str(kind.label) for kind in definition.items)),
        ("Beam qualities", ", ".join(definition.qualities)),
        ("Standards", ", ".join(role.label for role in definition.standards)),
        (
            "Limits",
            "; ".join(
                f"{each.name} {limits(each)} {each.units[0] if each.units else ''}".removesuffix(" 1").strip()
                for each in outcomes
                if limits(each)
            ),
        ),
        (
            "Correlations",
            "; ".join(f"r({', '.join(each.between)}) = {each.r}" for each in definition.correlations),
        ),
        ("Air density", "; ".join(_air_density(each, definition) for each in definition.air_density)),
        ("Read together", "; ".join(", ".join(names) for names in definition.simultaneous)),
        (
            "Fitted lines",
            "; ".join(
                f"{line.get('intercept')} + {line.get('slope')}·x, through {len(line.get('x', ''))} points"
                for line in definition.lines
            ),
        ),
        ("Coverage", f"k = {coverage.k:g}" if coverage.k else f"Probability {coverage.probability:g}"),
        (
            "Monte Carlo",
            f"Certificates report a simulation of {simulation.trials} trials" if simulation else "",
        ),
        ("Rounding of U", ROUNDING[definition.rounding]),
        ("Largest permitted U, %", f"{permitted.percent}. {permitted.citation}" if permitted else ""),
    ]


def _meaning(result: Outcome) -> str:
    indication, reference = f"the indication {result.indication}", f"the reference {result.reference}"
    if result.means == "error":
        return f"{result.name} is an error: {indication} less {reference}"
    if result.means == "correction":
        return f"{result.name} is a correction: {reference} less {indication}"
    return ""


def _air_density(factor: AirDensity, definition: Definition) -> str:
    whose = next(
        (role.label.lower() for role in definition.standards if role.name == factor.of), "instrument"
    )
    if factor.assumed:
        return f"{factor.factor} is 1 if the {whose}'s record says that it does not depend on it"
    return f"{factor.factor} is 1 unless the {whose}'s record says that it depends on it"


def limits(part: Limited) -> str:
    if part.min and part.max:
        return f"{part.min} to {part.max}"
    return f"at least {part.min}" if part.min else f"at most {part.max}" if part.max else ""


def values(blank: Blank) -> str:
    return "; ".join(
        [*filter(None, [blank.value]), *(f"{value} in {quality}" for quality, value in blank.values.items())]
    )


def _unit(blank: Blank) -> str:
    if ANY_UNIT in blank.like:
        return "Any"
    if blank.like:
        return f"Such as {' or '.join(blank.like)}"
    return f"As {blank.unit.replace('{', '').replace('}', '')}" if "{" in blank.unit else blank.unit


def _origin(blank: Blank, roles: dict[str, str]) -> str:
    match blank.origin:
        case "fixed":
            return f"Fixed at {values(blank)}"
        case "cited":
            return f"{values(blank) or 'To be entered'}, from {blank.citation or 'a source to be cited'}"
        case "elapsed":
            return f"The days since {blank.quantity} was certified for {roles[blank.of]}"
        case "half_life":
            return f"The nuclide of {roles[blank.of]}"
        case "entry":
            return f"Entered for each {blank.per}" + (", if it was measured" if blank.optional else "")
        case "readings":
            return f"Readings for each {blank.per}, at least {blank.least}"
        case "certificate":
            origin = f"{blank.quantity} on the certificate of {roles[blank.of]}"
            return f"{origin}, at {blank.at}" if blank.at else origin
    return f"The {blank.origin.replace('_', ' ')} on the certificate of {roles[blank.of]}"


def _row(row: Row | None, blank: Blank | None, roles: dict[str, str]) -> dict[str, str]:
    name, group = (blank.name, blank.group) if blank else ("", "")
    if row is None:
        assert blank
        size = {
            "mean": "s/√n",
            "single": "s",
            "bayesian": "s/√n · √((n − 1)/(n − 3))",
            "swing": "Half the swing",
        }[blank.type_a]
        floor = f", and with few readings at least {blank.known.percent:g} %" if blank.known else ""
        label = blank.readings_label or f"Repeatability of {name}"
        about = {
            "label": label,
            "type": "A",
            "size": f"{size} of the readings{floor}",
            "source": blank.source,
        }
        return {"input": name, "group": group} | about
    of = roles.get(row.of or (blank.of if blank else ""), "")
    ways = [_drawn(draw, row, of) for draw in row.draw]
    if row.status != "counted":
        ways.append(row.status.replace("_", " "))
    elif row.distribution == "poisson":
        ways.append("the square root of the count")
    elif row.size:
        ways.append(_size(row, blank))
    about = {
        "label": row.label,
        "type": "A" if set(row.draw) & set(STUDIED) else row.type,
        # A symbol keeps its case: u is not U.
        "size": re.sub(
            r"^(the|not|negligible|included)\b", lambda word: word[0].title(), "; else ".join(ways)
        ),
        "source": row.source,
    }
    return {"input": name, "group": row.group or group} | about


def _drawn(draw: str, row: Row, of: str) -> str:
    if draw not in STUDIED:
        return f"the {DRAWS[draw][1]} of {'the run' if draw == 'setups' else of}"
    measurand, material = row.quantity or "the point's quality", row.material or "the item's material"
    protocol = f", by the protocol {row.protocol}" if row.protocol else ""
    return f"the approved {DRAWS[draw][1]}, for {measurand} in {material}{protocol}"


def _size(row: Row, blank: Blank | None) -> str:
    assert row.size
    key, formula = row.size
    unit = "%" if row.relative else row.unit or (blank.unit.strip("{}") if blank else "%")
    figure = f"{formula} {unit}".strip() if formula.replace(".", "").isdigit() else formula
    slope = f", at {row.sensitivity} %/{unit}" if row.sensitivity else ""
    if key == "half_width":
        return f"±{figure}, {row.distribution}{slope}"
    return (f"U = {figure}, k = {row.k:g}" if key == "expanded" else f"u = {figure}") + slope
