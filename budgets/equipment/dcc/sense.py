"""Whether a DCC's quantity is an error or a correction, and the indication at which it holds."""

import re
from decimal import Decimal

from budgets.engine import units

from .certificate import Certificate
from .quantities import Quantity

_INDICATION = {"basic_measuredValue", "basic_indicationValue"}
_ERROR = re.compile(
    r"\A(error of (indication|measurement)|(indication|measurement) error|messabweichung)\b", re.I
)
_BEFORE = re.compile(r"\b(as.found|before (adjustment|repair))\b", re.I)
_AFTER = re.compile(r"\b(as.left|after (adjustment|repair))\b", re.I)


def sense_of(quantity: Quantity) -> str:
    """By its refType, or else by the VIM's own term as its name: "error", "correction", or nothing."""
    types = quantity.ref_type.split()
    if "basic_measurementError" in types or (not types and _ERROR.search("".join(quantity.path[-1:]))):
        return "error"
    return "correction" if any(each.lower().endswith("correction") for each in types) else ""


def superseded(certificate: Certificate) -> set[Quantity]:
    """Those from before an adjustment or a repair, where the DCC also has results from after it."""
    if not any(_AFTER.search(each.name) for each in certificate.quantities):
        return set()
    return {each for each in certificate.quantities if _BEFORE.search(each.name)}


def indication_of(quantity: Quantity, certificate: Certificate) -> tuple[str, str] | None:
    """What the instrument read in that row, with its unit: as listed, or else from the reference value."""
    if indicated := _beside(quantity, certificate, _INDICATION):
        return indicated.value, indicated.unit or ""
    reference = _beside(quantity, certificate, {"basic_referenceValue"})
    if reference is None or reference.unit is None:
        return None
    sign = {"error": 1, "correction": -1}.get(sense_of(quantity))
    if not sign or quantity.unit is None or not units.compatible(quantity.unit, reference.unit):
        return reference.value, reference.unit
    error = sign * units.convert(float(quantity.value), quantity.unit, reference.unit, difference=True)
    return f"{Decimal(reference.value) + Decimal(f'{error:.12g}'):f}", reference.unit


def _beside(quantity: Quantity, certificate: Certificate, types: set[str]) -> Quantity | None:
    """In the same row of its table, or among the conditions of its point. °C is preferred to kelvin."""
    same_row = [
        each
        for each in certificate.quantities
        if each is not quantity and each.row and (each.table, each.row) == (quantity.table, quantity.row)
    ]
    conditions = [each for each in certificate.conditions if not each.row and each.point == quantity.point]
    found = [
        each for each in same_row + conditions if types & set(each.ref_type.split()) and each.unit is not None
    ]
    if sum(not each.alternative for each in found) != 1:
        return None
    return max(found, key=lambda each: each.unit == "°C")
