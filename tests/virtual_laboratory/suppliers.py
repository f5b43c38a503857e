"""Outside certificates and intermediate checks, as they follow from a standard's true values."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import NamedTuple

from budgets.equipment.models import Calibration, Instrument
from budgets.equipment.values import Value
from tests.virtual_laboratory.chance import Option
from tests.virtual_laboratory.laboratory import Laboratory, Slip
from tests.virtual_laboratory.notation import digits, level_in, size_in, units_of
from tests.virtual_laboratory.physics import REFERENCE_AIRS, Air

PASTS = ("none", "none", "calibrated", "repaired")
REPAIR = 4  # times a slip: how far a standard was off before it was repaired


@dataclass(frozen=True)
class TrueValue:
    quantity: str
    value: float
    unit: str  # a base unit
    u: float  # the supplier's standard uncertainty, in that unit
    quality: str = ""
    at: float | None = None
    at_unit: str = ""

    def slipped(self, times: int = 1) -> "TrueValue":
        """Off by 0.4 of its unit if it is an error, and otherwise by 1 %."""
        slip = 0.4 if self.quantity == "error" else 0.01 * self.value
        return replace(self, value=self.value + times * slip)


class Visit(NamedTuple):
    """One calibration at the supplier's."""

    days_ago: int
    air: Air  # to which a vented chamber's coefficient is referred
    prints_signs: bool  # whether a coefficient has the sign of the charge
    in_force: bool  # on the day of the run


# The first value is one that the run's first point draws on. It is the one that may be wrong.
TrueValues = Callable[[Visit], list[TrueValue]]


def certify(
    lab: Laboratory, name: str, record: Instrument, used_days_ago: int, true_values: TrueValues
) -> None:
    """Give a standard its certificate in force, and perhaps earlier ones, a repair and a later one."""
    in_force = used_days_ago + round(lab.facts.between(40, 730))
    past = lab.notation.pick(f"{name}: past", PASTS) if lab.plan.has_history else "none"
    days = [in_force] if past == "none" else [in_force + 800, in_force + 400, in_force]
    if lab.plan.has_history and lab.notation.one_in(2, f"{name}: calibrated since"):
        days.append(used_days_ago - 10)
    if past == "repaired":
        lab.office.repair(record, in_force + 5)

    for place, days_ago in enumerate(days):
        paper = _Paper(lab, name, place)
        first, *others = true_values(Visit(days_ago, paper.air, paper.prints_signs, days_ago == in_force))
        stated = first
        if days_ago > in_force and past == "repaired":
            stated = first.slipped(REPAIR)
        elif days_ago <= in_force and name in lab.plan.slips:
            stated, right = first.slipped(), Value(**paper.line(first))
            lab.slips[name] = Slip(record, lab.office.day(in_force), right.name, right.value)
        paper.enter(record, days_ago, [stated, *others])


def check(lab: Laboratory, record: Instrument, series: str, used_days_ago: int, percent: float) -> None:
    """Enter a series of checks that scatter by so much."""
    if repair := record.last_repair():
        lab.office.check(record, series, (lab.office.today - repair.happened_on).days + 30, 1.04)
    for days in (30, 20, 10):
        lab.office.check(record, series, used_days_ago + days, lab.noise.factor(percent))


class _Paper:
    """One certificate, in its own notation."""

    def __init__(self, lab: Laboratory, name: str, place: int) -> None:
        self.lab, self.name = lab, f"{name}, certificate {place}"
        self.air = self._pick("air", REFERENCE_AIRS)
        self.prints_signs = self._pick("signs", [True, False])

    def enter(self, record: Instrument, days_ago: int, values: list[TrueValue]) -> Calibration:
        # The rows of one table share their error.
        tables = dict.fromkeys((each.quantity, each.quality) for each in values)
        errors = {table: self.lab.noise.normal(1) for table in tables}
        measured = [
            replace(each, value=each.value + each.u * errors[each.quantity, each.quality]) for each in values
        ]
        lines = self.lab.notation.shuffled([self.line(each) for each in measured])
        air = {}
        if record.depends_on_air_density == "yes" or self._pick("states its air anyway", [True, False]):
            air = {
                "reference_temperature": str(self.air.temperature),
                "reference_pressure": str(self.air.pressure),
            }
        return self.lab.office.certify(record, days_ago, lines, **air)

    def line(self, true: TrueValue) -> dict:
        quantity, value = true.quantity, true.value
        if quantity == "error" and self._pick("gives corrections", [True, False]):
            quantity, value = "correction", -value
        unit, k = self._pick(f"unit of {true.unit}", units_of(true.unit)), self._pick("k", [2, 3])
        relative = true.quantity != "error" and self._pick("relative U", [True, False])
        expanded = size_in(unit, digits(k * true.u), true.unit)
        if relative:
            expanded = f"{digits(100 * k * true.u / abs(value)):f}"
        line = {
            "quantity": quantity,
            "quality": true.quality,
            "value": size_in(unit, digits(value), true.unit),
            "unit": unit,
            "expanded": expanded,
            "relative": relative,
            "k": str(k),
        }
        if true.at is not None:
            at_unit = self._pick("unit of the levels", units_of(true.at_unit))
            line |= {"at": level_in(at_unit, Decimal(f"{true.at:g}"), true.at_unit), "at_unit": at_unit}
        return line

    def _pick(self, what: str, options: Sequence[Option]) -> Option:
        return self.lab.notation.pick(f"{self.name}: {what}", options)
