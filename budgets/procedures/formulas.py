"""Sizes and units as a procedure writes them: `0.75 kV + 0.5 % of the reading`, `mGy/{M}`."""

import re

from budgets.engine import BudgetError, calculate, names_in, units
from budgets.engine.errors import quoted

Quantities = dict[str, tuple[float, str]]

_BORROWED = re.compile(r"\{(\w+)\}")
_OWN = re.compile(r"\s+of\s+(?:the\s+)?(?:reading|value)\b")
_NUMBER = r"(?<![\w.])(\d+(?:\.\d*)?(?:[eE][+-]?\d+)?)"
# A number and then a word is no valid expression otherwise. A compound unit goes in square brackets.
_WITH_UNIT = re.compile(_NUMBER + r"(?:\s*\[([^\]]*)\]|\s*([%‰]|°\w?)|\s+([^\W\d]+))")


def inputs_in(formula: str, *, own: str = "") -> set[str]:
    expression, constants = _with_constants(formula, own)
    return names_in(expression) - set(constants)


def work_out(formula: str, quantities: Quantities, unit: str, *, own: str = "") -> tuple[float, str]:
    """The formula in `unit`, and how it was arrived at. A bare number is in that unit already."""
    expression, constants = _with_constants(formula, own)
    if not (names := names_in(expression)):
        return calculate(expression, {}, ""), ""
    used = {name: quantities[name] for name in sorted(names - set(constants))}
    given = ", ".join(f"{name} = {value:.6g} {its_unit}".strip() for name, (value, its_unit) in used.items())
    try:
        figure = calculate(expression, used | constants, unit)
    except BudgetError as error:  # name the formula as it was written
        raise BudgetError(str(error).replace(quoted(expression), quoted(formula))) from None
    return figure, f"{formula}, with {given}" if given else formula


def borrowed(unit: str) -> list[str]:
    return _BORROWED.findall(unit)


def with_units(text: str, known: dict[str, str]) -> str:
    """`mGy/{M}` with the unit of M put in. `Δ{M}` is the unit of a difference of two readings."""
    if text.startswith("Δ{"):
        return as_difference(with_units(text[1:], known))

    def unit_of(found: re.Match[str]) -> str:
        unit = known.get(found[1]) or "1"
        return unit if found[0] == text or re.fullmatch(r"[^\W\d]+", unit) else f"({unit})"

    return _BORROWED.sub(unit_of, text)


def as_difference(unit: str) -> str:
    """A thermometer's correction of 0.1 °C is a tenth of a degree, and not 273.25 K."""
    parsed = units.parse(unit)
    return ("Δ°C" if parsed.scale == 1 else "Δ°F") if parsed.zero else unit


def _with_constants(formula: str, own: str) -> tuple[str, Quantities]:
    constants: Quantities = {}

    def name_it(found: re.Match[str]) -> str:
        unit = found[2] or found[3] or found[4] or ""
        units.check(unit)
        constants[name := f"constant_{len(constants)}"] = float(found[1]), unit
        return name

    if _OWN.search(formula) and not own:
        raise BudgetError("a row on the result has no reading of its own. Name the input.")
    return _WITH_UNIT.sub(name_it, _OWN.sub(lambda _: f" * abs({own})", formula)), constants


def name_defined_by(equation: str) -> str:
    return equation.partition("=")[0].strip()
