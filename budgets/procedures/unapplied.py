"""A certified correction that a procedure does not apply is counted as a row (GUM F.2.4.5)."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from budgets.engine import units
from budgets.equipment.values import CORRECTION, Value, same_quantity
from budgets.procedures.definition import ITEM, Blank, Definition
from budgets.procedures.draws import Size
from budgets.procedures.figures import Filled
from budgets.procedures.records import Records

QUANTITIES = (CORRECTION, "factor", "k_elec")  # that correct a reading, whatever the procedure


class Unapplied(NamedTuple):
    records: Records
    line: Value
    origin: str

    @property
    def row(self) -> Size:
        """The whole of it counts as a standard uncertainty, so that U covers the bias."""
        about = {
            "label": f"{'Correction' if self.line.is_additive else 'Factor'}, not applied",
            "type": "B",
            "origin": self.origin,
        }
        about["source"] = "The procedure does not apply it, so all of it is counted (GUM F.2.4.5)."
        if self.line.is_additive:
            return about | {"standard": abs(float(self.line.value)), "unit": self.line.unit}
        return about | {"standard": 100 * abs(float(self.line.value) - 1), "relative": True}

    @property
    def caution(self) -> str:
        return (
            f"The procedure does not apply the {self.line.quantity} on the certificate of "
            f"{self.records.instrument}. It is counted in U instead."
        )


def of_reading(
    definition: Definition, blank: Blank, figure: Filled, records: dict[str, Records]
) -> Iterator[Unapplied]:
    for role, standard in records.items():
        if role == ITEM or not blank.is_read_off(role):
            continue
        lines = standard.in_force().lines
        given = [
            quantity
            for quantity in QUANTITIES
            if any(
                line.serves(quantity, "") and units.compatible(line.unit, _unit_of(quantity, figure))
                for line in lines
            )
        ]
        applied = [quantity for quantity in given if is_applied(definition, role, quantity)]
        if applied == given:
            continue
        found = {quantity: standard.certified_at(quantity, "", figure.level) for quantity in given}
        # A supplier may state one finding both ways, as an error and as a factor.
        known = [_shift(found[quantity].found.line, figure) for quantity in applied]
        for calibration, at_level, _ in (found[quantity] for quantity in given if quantity not in applied):
            line = at_level.line
            shift = _shift(line, figure)
            expanded = abs(
                _shift(replace(line, value=str(float(line.value) + line.absolute)), figure) - shift
            )
            if shift and not any(abs(shift - each) <= expanded for each in known):
                known.append(shift)
                yield Unapplied(standard, line, f"{calibration}: {line.name} = {line}")


def is_applied(definition: Definition, role: str, quantity: str) -> bool:
    return any(
        blank.origin == "certificate"
        and blank.of == role
        and blank.name in definition.in_model
        and same_quantity(blank.quantity, quantity)
        for blank in definition.inputs
    )


def _unit_of(quantity: str, figure: Filled) -> str:
    return figure.unit if quantity == CORRECTION else ""


def _shift(line: Value, figure: Filled) -> float:
    """What the value would add to the reading, in the reading's unit."""
    if line.is_additive:
        return units.convert(float(line.value), line.unit, figure.unit, difference=True)
    return (units.convert(float(line.value), line.unit, "") - 1) * figure.level.value
