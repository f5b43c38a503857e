"""Frozen points arranged as the tables of results and conditions, for pages and documents alike."""

from math import floor, log10
from typing import Any

from django import template
from django.utils.safestring import SafeString

from budgets.engine import units
from budgets.engine.rounding import to_place
from budgets.methods.stating import stated_k
from budgets.procedures.meaning import Meaning, rounded_percent
from budgets.procedures.sheet import REPEAT, STATES
from budgets.procedures.statements import Statement
from budgets.runs import conformity, deviations
from labunc.pages.budget import in_percent
from labunc.pages.figures import digits, longest_fraction, say, signed, stated

register = template.Library()

Point = dict[str, Any]


@register.filter
def point_name(point: Point) -> str:
    return ", ".join(
        filter(None, [f"Point {point['key']}", point["quality"], point["label"], _state(point).lower()])
    )


def certified(points: list[Point]) -> list[Point]:
    return [point for point in points if point["state"] != REPEAT]


def results(points: list[Point]) -> dict[str, Any]:
    rows = [
        {"point": point, "state": _state(point), "result": result, "stated": stated(result["rounded"])}
        | _about_u(point, result)
        | (
            deviations.row(point, result)
            if point["compared"] and result is point["answer"]["results"][0]
            else {}
        )
        for point in points
        for result in (point["answer"]["results"] if point["answer"] else ())
    ]
    return {
        "rows": rows,
        "has": {name: any(point[name] for point in points) for name in ("quality", "label", "state")},
        "places": longest_fraction(row["stated"].value for row in rows),
        "percent_places": longest_fraction(row["percent"] for row in rows),
        "has_errors": any("measured" in row for row in rows),
        "measured_places": longest_fraction(row.get("measured", "") for row in rows),
        "of_measured_value": any("measured" in row and row["percent"] for row in rows),
        "first_order_k": any(row["result"]["reported_k"] is None for row in rows),
        "has_deviations": any("deviation" in row for row in rows),
        "compared_places": longest_fraction(
            row.get(key, "") for row in rows for key in ("reference", "indication")
        ),
        "deviation_places": longest_fraction(row.get("deviation", "") for row in rows),
        "raised": any(row["result"]["floor_applied"] for row in rows),
        "conformity": conformity.table(points),
        "unaccredited": any(not row["point"]["accredited"] for row in rows),
        "quantities": list({row["result"]["name"]: row["result"] for row in rows}.values()),
        "probability": min((row["result"]["probability"] for row in rows), default=None),
    }


def _about_u(point: Point, result: dict[str, Any]) -> dict[str, Any]:
    """k as the DCC has it, and U in percent: of the result or, for an error, of the measured value."""
    meaning = Meaning.read(point.get("meaning")) if result is point["answer"]["results"][0] else None
    if not (meaning and meaning.is_additive):
        shown = in_percent(result) and not (meaning and meaning.sense == "difference")
        return {"k": stated_k(result), "percent": result["rounded"]["percent"] if shown else ""}
    unit = meaning.indication.unit
    # The last digit of U, which may be in another unit than the reference value.
    step = meaning.in_unit_of_indication(10.0 ** (result["rounded"]["place"] or 0), result["unit"])
    return {
        "k": stated_k(result),
        "percent": rounded_percent(meaning, result),
        "measured": to_place(units.convert(*meaning.reference, unit), floor(log10(step) + 1e-6)),
        "measured_unit": unit,
    }


def conditions(stated: list[Point]) -> dict[str, Any]:
    """Those that every point shares are stated once, and points with the same ones share a row."""
    first = stated[0]["conditions"] if stated else []
    shared = [each for each in first if all(each in point["conditions"] for point in stated)]
    alike: dict[str, tuple[list[int], list[Point]]] = {}
    for point in stated:
        own = [each for each in point["conditions"] if each not in shared]
        alike.setdefault(repr(own), ([], own))[0].append(point["key"])
    return {
        "shared": shared,
        "varying": [each for each in first if each not in shared],
        "rows": list(alike.values()),
    }


register.filter("deviation_curve", deviations.curve)
register.filter("conformity_plot", conformity.plot)


@register.simple_tag
def say_statement(statement: Statement) -> SafeString:
    figures = {name: signed(text) for name, text in statement["figures"].items()}
    return say(statement["phrase"], **statement["names"], **figures)


@register.filter
def risk(probability: float) -> str:
    """In percent."""
    return f"<\u00a0{signed('0.001')}" if probability < 1e-5 else digits(100 * probability, 3)


@register.filter
def in_twos(items: list[Any]) -> list[list[Any]]:
    return [items[place : place + 2] for place in range(0, len(items), 2)]


@register.filter
def span(condition: dict[str, str]) -> str:
    ends = dict.fromkeys(signed(condition[end]) for end in ("low", "high"))
    return f"{' … '.join(ends)}\u00a0{condition['unit']}".strip()


def _state(point: Point) -> str:
    return STATES.get(point["state"], "")


@register.filter
def engine_warnings(points: list[Point]) -> list[str]:
    """One of each kind, in the words that the first point with it has."""
    alike: dict[str, list[tuple[int, str]]] = {}
    for point in (each for each in points if each["answer"]):
        for warning in point["answer"]["warnings"]:
            alike.setdefault(warning["code"], []).append((point["key"], warning["message"]))
    warnings = []
    for (first, message), *rest in alike.values():
        message = " ".join([message, *(words for key, words in rest if key == first)])
        others = ", ".join(dict.fromkeys(str(key) for key, _ in rest if key != first))
        warnings.append(f"Point {first}: {message}" + (f" Likewise at {others}." if others else ""))
    return warnings
