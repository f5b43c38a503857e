"""A certified value at the standard's own indication: in the sense asked for, and interpolated."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from statistics import fmean
from typing import NamedTuple

from budgets.engine import units
from budgets.engine.units import Level
from budgets.equipment.values import Value

MARGIN = 0.01  # of a table's span: how far beyond its ends it is still used
NEAR_KELVIN, NEAR_FRACTION = 5, 0.1  # how far from its level a single value holds without a flag
RANGE_STEP = 3  # the least ratio of one range of an instrument to the next
REPEATED = 0.02  # two levels are one if their gap is this much of the gap next to it, or of "near"

_NO_RANGE = re.compile(r"\Apoint \d+\b|\b(up|down|rising|falling|increasing|decreasing)\)?\Z", re.IGNORECASE)


class NotCovered(Exception):
    """The certificate has no value there. The message completes "Certificate 12 …"."""


@dataclass(frozen=True)
class ValueAtLevel:
    line: Value
    curvature: float = 0.0  # half-widths, in the line's unit
    spread: float = 0.0
    cautions: list[str] = field(default_factory=list)  # each completes "Certificate 12 …"
    far: bool = False


class _Node(NamedTuple):
    level: float
    value: float
    u: float
    spread: float


def lines_for(lines: Iterable[Value], quantity: str, quality: str) -> list[Value]:
    """The lines that give the quantity, in its sense: an error serves for a correction (VIM 2.53)."""
    serving = [line for line in lines if line.serves(quantity, quality)]
    named = [line for line in serving if line.gives(quantity, quality)]
    others = [line for line in serving if not any(line.holds_where(each) for each in named)]
    return named + [line.in_sense_of(quantity) for line in others]


def value_at(lines: Sequence[Value], level: Level | None) -> ValueAtLevel:
    """`lines` are of one quantity and beam quality."""
    ranges = list(dict.fromkeys(line.range for line in lines))
    if len(ranges) == 1:
        return _in_one_range(lines, level)
    covering = {}
    for name in ranges:
        try:
            covering[name] = _in_one_range([line for line in lines if line.range == name], level)
        except NotCovered:
            continue
    near = [each for each in covering.values() if not each.far]
    if len(near) != 1:
        names = "; ".join(name or "no range" for name in ranges)
        raise NotCovered(
            f"has {lines[0].quantity} only by range ({names}), and nothing says which was in use. To draw "
            "on one range, register it as a standard of its own. If these were only labels of points, "
            "replace that certificate without them."
        )
    caution = f"has {lines[0].quantity} by range, and only “{near[0].line.range}” covers the reading."
    return replace(near[0], cautions=[*near[0].cautions, f"{caution} Was the standard on that range?"])


def is_near(level: Level, other: Level, *, share: float = 1.0) -> bool:
    """Whether a value that holds at one may be taken to hold at the other."""
    if not units.compatible(level.unit, other.unit):
        return False
    gap = abs(units.convert(*other, level.unit) - level.value)
    if units.compatible(level.unit, "K"):
        return units.convert(gap, level.unit, "K", difference=True) <= share * NEAR_KELVIN
    return gap <= share * NEAR_FRACTION * abs(level.value)


def range_named(label: str, level: Level | None) -> str:
    """A point's label as a range; or nothing where it says no more than “20 °C, rising” or “Point 2”."""
    rest = _NO_RANGE.sub("", label).strip(" ,()")
    if not rest:
        return ""
    written = re.fullmatch(r"([-+]?\d+(?:\.\d+)?)\s*(.*)", rest.replace("−", "-").replace(",", "."))
    if level and written and is_near(Level(float(written[1]), written[2] or level.unit), level, share=0.5):
        return ""
    return label


def _in_one_range(lines: Sequence[Value], level: Level | None) -> ValueAtLevel:
    first = lines[0]
    levels = [line.level for line in lines if line.level]
    if not levels or all(is_near(levels[0], each, share=REPEATED) for each in levels):
        return _at_one_level(lines, level)
    if level is None:
        raise NotCovered(
            f"gives {first.quantity} at several levels, and the procedure does not say at which reading "
            "it is taken."
        )
    if not units.compatible(level.unit, first.at_unit):
        raise NotCovered(
            f"gives {first.quantity} at levels in {first.at_unit or 'no unit'}, "
            f"but the reading is in {level.unit or 'no unit'}."
        )
    return _interpolate(lines, units.convert(*level, first.at_unit))


def _at_one_level(lines: Sequence[Value], level: Level | None) -> ValueAtLevel:
    first = lines[0]
    node = _mean([_node(line, first) for line in lines])
    line = first if len(lines) == 1 else _as_line(node, first)
    if first.level is None or (level and is_near(first.level, level)):
        return ValueAtLevel(line, spread=node.spread)
    why = "far from the reading" if level else "and the procedure does not say at which reading it is taken"
    caution = f"gives {first.quantity} only at {first.level}, {why}. Does it hold there?"
    return ValueAtLevel(line, spread=node.spread, cautions=[caution], far=True)


def _interpolate(lines: Sequence[Value], x: float) -> ValueAtLevel:
    first = lines[0]
    given = sorted(_node(line, first) for line in lines)
    low, high = given[0].level, given[-1].level
    margin = MARGIN * (high - low) * (1 + 1e-9)
    if not low - margin <= x <= high + margin:
        raise NotCovered(
            f"gives {first.quantity} from {low:.10g} to {Level(high, first.at_unit)}, and so not at "
            f"{Level(x, first.at_unit)}. Use a standard that is calibrated there."
        )
    nodes = _merge_repeats(given)
    segment = next((place for place in range(len(nodes) - 2) if x <= nodes[place + 1].level), len(nodes) - 2)
    left, right = nodes[segment : segment + 2]
    weight = (x - left.level) / (right.level - left.level)
    inside = min(max(weight, 0), 1)
    # The levels of one certificate share their uncertainty, so u is interpolated as the value is.
    node = _Node(
        level=x,
        value=left.value + weight * (right.value - left.value),
        u=left.u + inside * (right.u - left.u),
        spread=left.spread + inside * (right.spread - left.spread),
    )
    curvature = _largest_bend(nodes, segment) * abs((x - left.level) * (right.level - x))
    cautions = []
    if len(nodes) == 2 and MARGIN < weight < 1 - MARGIN:
        cautions = [
            f"gives {first.quantity} at two levels only. The budget takes it as straight between them."
        ]
    elif _is_one_point_a_range(nodes, first) and all(
        abs(x - each.level) > REPEATED * abs(x) for each in nodes
    ):
        cautions = [
            f"gives {first.quantity} only at levels far apart. If each is of another range, it does not hold "
            "between them."
        ]
    return ValueAtLevel(_as_line(node, first), curvature, node.spread, cautions)


def _is_one_point_a_range(nodes: list[_Node], first: Value) -> bool:
    """As 1, 10 and 100 V may be."""
    is_geometric = all(0 < RANGE_STEP * low.level <= high.level for low, high in pairwise(nodes))
    return is_geometric and first.is_additive and not units.compatible(first.at_unit, "K")


def _merge_repeats(nodes: list[_Node]) -> list[_Node]:
    """A level that was visited twice, going up and coming down, is seldom met to the last digit."""
    groups = [[node] for node in nodes]
    while True:
        merged = [_mean(group) for group in groups]
        gaps = [right.level - left.level for left, right in pairwise(merged)]
        for place, gap in enumerate(gaps):
            if gap <= REPEATED * max(gaps[max(place - 1, 0) : place + 2]):
                groups[place : place + 2] = [groups[place] + groups[place + 1]]
                break
        else:
            return merged


def _largest_bend(nodes: list[_Node], segment: int) -> float:
    """Half of |f″|: the larger second divided difference of the triples that hold the segment."""
    bends = [0.0]
    for start in (segment - 1, segment):
        if 0 <= start <= len(nodes) - 3:
            a, b, c = nodes[start : start + 3]
            slopes = (b.value - a.value) / (b.level - a.level), (c.value - b.value) / (c.level - b.level)
            bends.append(abs(slopes[1] - slopes[0]) / (c.level - a.level))
    return max(bends)


def _node(line: Value, first: Value) -> _Node:
    """In the units of the table's first line."""
    scale = units.convert(1, line.unit, first.unit, difference=True)
    level = units.convert(*line.level, first.at_unit) if line.level else 0.0
    return _Node(level, scale * float(line.value), scale * line.absolute / float(line.k), 0.0)


def _mean(nodes: Sequence[_Node]) -> _Node:
    values = [node.value for node in nodes]
    level = nodes[0].level + fmean(node.level - nodes[0].level for node in nodes)
    return _Node(level, fmean(values), max(node.u for node in nodes), (max(values) - min(values)) / 2)


def _as_line(node: _Node, first: Value) -> Value:
    return replace(
        first,
        value=f"{node.value:.10g}",
        expanded=f"{node.u * float(first.k):.6g}",
        relative=False,
        at=f"{node.level:.10g}" if first.at else "",
    )
