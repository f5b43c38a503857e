"""A certified correction that a procedure does not apply is counted as a row (GUM F.2.4.5)."""

from collections.abc import Iterator
from typing import NamedTuple

from budgets.engine import units
from budgets.equipment.values import CORRECTION, Value, is_additive
from budgets.procedures.definition import ITEM, Blank, Definition
from budgets.procedures.draws import Size
from budgets.procedures.figures import Filled
from budgets.procedures.records import Records

FACTOR = "factor"


class Unapplied(NamedTuple):
    records: Records
    line: Value
    origin: str

    @property
    def row(self) -> Size:
        """The whole of it counts as a standard uncertainty, so that U covers the bias."""
        about = {
            "label": f"{self.line.quantity.capitalize()}, not applied",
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
        if role == ITEM or not blank.is_read_off(role) or _is_corrected(definition, role):
            continue
        lines = standard.in_force().lines
        if any(line.serves(CORRECTION, "") and units.compatible(line.unit, figure.unit) for line in lines):
            quantity, neutral = CORRECTION, 0
        elif any(line.gives(FACTOR, "") and not line.unit for line in lines):
            quantity, neutral = FACTOR, 1
        else:
            continue
        calibration, found, _ = standard.certified_at(quantity, "", figure.level)
        if float(found.line.value) != neutral:
            yield Unapplied(standard, found.line, f"{calibration}: {found.line.name} = {found.line}")


def _is_corrected(definition: Definition, role: str) -> bool:
    return any(
        blank.origin == "certificate"
        and blank.of == role
        and blank.name in definition.in_model
        and (is_additive(blank.quantity) or blank.quantity.casefold() == FACTOR)
        for blank in definition.inputs
    )
