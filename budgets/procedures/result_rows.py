"""Rows on the result keep their unit. The engine reads each as a percentage, whatever unit it shows."""

from typing import Any

from budgets.engine import BudgetError, units
from budgets.engine.errors import quoted
from budgets.procedures.definition import SIZES
from budgets.procedures.formulas import as_difference
from budgets.procedures.meaning import Meaning

Part = dict[str, Any]

_RATIOS = ("‰", "ppm", "ppb")


def place(document: Part, results: list[Part], meaning: Meaning | None) -> tuple[Part, list[str]]:
    """The document with each such row counted as its unit says, and what a reviewer should know of that.

    A ratio is so much of the result or, for an error, of the measured value. A size in a unit of the result
    is absolute: it moves to an input of zero that is added to the result.
    """
    result = results[0]
    kept, moved, cautions = [], [], []
    for row in document["components"]:
        unit = row.get("unit", "")
        if row.get("status", "counted") != "counted":
            kept.append(row)
            continue
        if unit and "sensitivity" not in row:
            if _is_absolute(unit, results):
                moved.append(row)
                continue
            # Of a relative error, a share of the measured value and an absolute size are the same.
            if not (meaning and meaning.scale and _is_ratio(unit)):
                cautions += _doubts(row, result)
            if unit != "%" and _is_ratio(unit):
                row = row | {"sensitivity": units.convert(1, unit, "%")}
        if meaning and meaning.is_additive:
            moved.append(_of_measured_value(row, meaning, result["unit"]))
        else:
            kept.append(row)
    document = document | {"components": kept}
    return (_added_to_result(document, results, moved) if moved else document), cautions


def _is_ratio(unit: str) -> bool:
    return unit == "%" or ((unit in _RATIOS or "/" in unit) and units.compatible(unit, ""))


def _is_absolute(unit: str, results: list[Part]) -> bool:
    return not _is_ratio(unit) and any(
        each["unit"] and units.compatible(unit, each["unit"]) for each in results
    )


def _doubts(row: Part, result: Part) -> list[str]:
    label, unit = row["label"], row["unit"]
    if not _is_ratio(unit):
        return [
            f"The row “{label}” is in {unit} and has no sensitivity, so each {unit} counts as 1 % of the "
            "result. If that is not meant, the procedure must give its sensitivity."
        ]
    if unit == result["unit"]:
        return [
            f"The row “{label}” and the result are both in {unit}, and the row counts as a share of the "
            "measured value. If it is absolute, the procedure must put it on an input."
        ]
    return []


def _of_measured_value(row: Part, meaning: Meaning, unit: str) -> Part:
    key = next(key for key in SIZES if key in row)
    size = float(row[key]) * abs(float(row.get("sensitivity", 1))) * meaning.measured_value(unit) / 100
    working = f"{float(row[key]):g} {row.get('unit') or '%'}, at a measured value of {meaning.reference}"
    absolute = {name: each for name, each in row.items() if name != "sensitivity"}
    return absolute | {key: size, "unit": as_difference(unit), "origin": f"{row['origin']}: {working}"}


def _added_to_result(document: Part, results: list[Part], rows: list[Part]) -> Part:
    result, equations = results[0], [text.partition("=") for text in document["equations"]]
    names = [left.strip() for left, _, _ in equations]
    if len(results) > 1 or result["name"] not in names:
        raise BudgetError(
            f"The row {quoted(rows[0]['label'])} is no percentage of every result. Put it on an input."
        )
    name = f"δ_{result['name']}"
    while name in names or any(name == each["name"] for each in document["inputs"]):
        name += "_"
    written = list(document["equations"])
    place = names.index(result["name"])
    written[place] = f"{result['name']} = ({equations[place][2].strip()}) + {name}"
    added = {
        "name": name,
        "label": "Rows on the result",
        "unit": as_difference(result["unit"]),
        "origin": "Procedure",
        "value": 0,
        "components": rows,
    }
    return document | {"equations": written, "inputs": [*document["inputs"], added]}
