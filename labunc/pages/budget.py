"""Template filters that arrange an answer's rows for a table or a chart."""

import math
from typing import Any

from django import template
from django.utils.html import format_html
from django.utils.safestring import SafeString
from django.utils.translation import gettext, gettext_lazy as _

from labunc.documents import plots
from labunc.pages.figures import digits, places

register = template.Library()

Row = dict[str, Any]

NOT_COUNTED = {
    "negligible": _("negligible"),
    "not_applicable": _("not applicable"),
    "included_elsewhere": _("in another row"),
}


@register.filter
def grouped(rows: list[Row]) -> list[tuple[str, list[Row]]]:
    groups: dict[str, list[Row]] = {}
    for row in rows:
        groups.setdefault(row["group"], []).append(row)
    return list(groups.items())


@register.filter
def largest(rows: list[Row], count: int = 8) -> list[Row]:
    return sorted((row for row in rows if (row["share"] or 0) > 0), key=lambda row: -row["share"])[:count]


@register.filter
def why_not_counted(row: Row) -> str:
    return str(NOT_COUNTED.get(row["status"], ""))


@register.filter
def in_percent(result: dict[str, Any]) -> bool:
    """A percentage of a value near zero, such as a deviation, says nothing."""
    return (
        bool(result["percent"])
        and result["percent"]["u"] < 25
        and result["unit"] not in ("%", "°C", "°F", "Δ°C", "Δ°F")
    )


@register.filter
def capability(result: dict[str, Any] | None) -> str:
    """A computed BMC."""
    if not result:
        return gettext("not computed")
    if in_percent(result):
        return f"{places(result['percent']['expanded'], 2)}\u00a0%"
    absolute = f"{digits(result['expanded'], 3)}\u00a0{result['unit']}"
    if percent := result.get("percent_of_measured_value"):
        return f"{absolute} ({digits(percent, 2)}\u00a0%)"
    return absolute


@register.filter
def totals(result: dict[str, Any]) -> dict[str, Any]:
    """The foot of a budget, and how its columns are written."""
    relative = in_percent(result)
    figures = result["percent"] if relative else result
    size = math.floor(math.log10(figures["u"])) if figures["u"] else 0
    form = {"relative": relative, "places": max(3 if relative else 0, 2 - size) if -7 < size < 7 else None}
    sums = {key: _column(figures[key], form) for key in ("u_a", "u_b", "u", "expanded")}
    if worst := result.get("worst_case"):
        sums["worst_case"] = _column(worst["percent"] if relative else worst["sum"], form)
    return form | sums | {"unit": "%" if relative else result["unit"] or "absolute"}


@register.filter
def effect(row: Row, form: dict[str, Any]) -> str:
    return _column(row["percent"] if form["relative"] else row["contribution"], form)


@register.filter
def used(given: dict[str, Any]) -> str:
    """An input's value with as many digits as its uncertainty can bear."""
    if not (given["u"] and given["value"]):
        return digits(given["value"], 12)
    return digits(
        given["value"],
        min(15, max(6, math.ceil(math.log10(abs(given["value"])) - math.log10(given["u"])) + 3)),
    )


@register.filter
def bar(share: float | None) -> SafeString:
    width = f"{min(max(share or 0, 0), 100):.1f}%"
    return format_html('<svg class="bar" aria-hidden="true"><rect width="{}" height="100%"/></svg>', width)


def _column(number: float | None, form: dict[str, Any]) -> str:
    return digits(number, 3) if form["places"] is None else places(number, form["places"])


@register.filter
def histogram(result: dict[str, Any], width: float = 6.4) -> SafeString:
    """The simulated distribution, with its two intervals and the first-order one drawn below it."""
    simulation = result["monte_carlo"]
    low, high, counts = (simulation["histogram"][key] for key in ("low", "high", "counts"))
    intervals = [
        ("symmetric", gettext("Symmetric"), plots.ACCENT, "-"),
        ("shortest", gettext("Shortest"), plots.SECOND, "-"),
        ("first_order", gettext("First order"), plots.INK, ":"),
    ]

    def draw(axes: Any) -> None:
        edges = [low + (high - low) * place / len(counts) for place in range(len(counts) + 1)]
        axes.stairs(counts, edges, fill=True, color=plots.PALE)
        for place, (key, label, colour, dashes) in enumerate(intervals, start=1):
            if ends := simulation[key]:
                level = -0.09 * place * max(counts)
                axes.plot(ends, [level, level], dashes, marker="|", color=colour, label=label)
        axes.set(yticks=[], xlabel=", ".join(filter(None, [result["name"], result["unit"]])))
        axes.locator_params(axis="x", nbins=int(width))
        axes.spines["left"].set_visible(False)

    return plots.plot(
        draw,
        alt=gettext("Histogram of {name}, with its coverage intervals").format(name=result["name"]),
        size=(width, 2.6),
    )


@register.filter
def subtotal(result: dict[str, Any], group: str) -> dict[str, Any] | None:
    """A group's sums, written as the columns are."""
    found = next((each for each in result.get("groups", []) if each["group"] == group), None)
    if found is None or len(result["groups"]) < 2:
        return None
    form = totals(result)
    scale = 100 / abs(result["value"]) if form["relative"] else 1
    return {key: _column(scale * found[key], form) for key in ("u_a", "u_b")} | {"share": found["share"]}
