"""Units and digits, without labunc's own conversions.

The simulation works in one base unit for each kind of quantity, and writes figures in any unit of that kind.
"""

from decimal import Decimal
from math import floor, log10

# For each base unit: the units that people write, as powers of ten of it.
UNITS = {
    "": {"": 0},
    "°C": {"°C": 0, "K": 0},
    "kPa": {"kPa": 0, "hPa": -1, "mbar": -1, "Pa": -3},
    "V": {"V": 0, "mV": -3},
    "kV": {"kV": 0, "V": -3},
    "m": {"m": 0, "cm": -2, "mm": -3},
    "nC": {"nC": 0, "pC": -3, "µC": 3},
    "pA": {"pA": 0, "nA": 3},
    "mGy": {"mGy": 0, "Gy": 3, "µGy": -3},
    "mSv": {"mSv": 0, "µSv": -3},
    "mGy/h": {"mGy/h": 0, "µGy/h": -3, "Gy/h": 3},
    "mSv/h": {"mSv/h": 0, "µSv/h": -3},
    "mGy·cm²": {"mGy·cm²": 0, "Gy·cm²": 3, "µGy·m²": 1},
    "mGy/nC": {"mGy/nC": 0, "Gy/C": -6, "µGy/nC": -3, "Gy/µC": 0},
    "mSv/nC": {"mSv/nC": 0, "µSv/nC": -3},
    "mGy·cm²/nC": {"mGy·cm²/nC": 0},
    "Gy/Gy": {"Gy/Gy": 0, "": 0, "mGy/Gy": -3},
    "Sv/Sv": {"Sv/Sv": 0},
    "Bq/kg": {"Bq/kg": 0},
}
ICE_POINT = Decimal("273.15")


def units_of(base: str) -> list[str]:
    return list(UNITS[base])


def size_in(unit: str, figure: Decimal, base: str) -> str:
    """Write a difference, or any figure with no zero of its own. Every digit is kept."""
    return f"{figure.scaleb(-UNITS[base][unit]):f}"


def level_in(unit: str, figure: Decimal, base: str) -> str:
    """Write an indication."""
    return size_in(unit, figure + ICE_POINT if unit == "K" else figure, base)


def in_base(base: str, size: float, unit: str) -> float:
    """Read a stated result, which is never a temperature but may be a difference of two."""
    unit = unit.removeprefix("Δ")
    assert unit in UNITS[base], f"“{unit}” is no unit of the kind of “{base}”."
    return size * 10.0 ** UNITS[base][unit]


def digits(value: float, count: int = 9) -> Decimal:
    return Decimal(f"{value:.{count}g}")


def step_for(value: float, count: int) -> Decimal:
    """The step of a display that shows the value with so many digits."""
    return Decimal(1).scaleb(floor(log10(abs(value))) + 1 - count)
