"""Units as people write them: reading, converting and simplifying."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from labunc.files.text import normalize

from . import limits
from .errors import BudgetError, located, quoted
from .expression import SUPERSCRIPTS
from .numbers import finite
from .symbols import PLAIN, Dimension, Symbol, look_up

Factors = tuple[tuple[Symbol, float], ...]

_RESPELT = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (r"(?:[°º˚]|\bdeg(?:rees?)?)\s*([CF])(?:elsius|ahrenheit)?\b", r"°\1"),
        ("℃", "°C"),
        ("℉", "°F"),
        ("[−–]", "-"),
        (r"%\s+(?=RH|rh)", "%"),
        (r"\b([mµμu]?A)s\b", r"(\1·s)"),
        (r"\bkVp\b", "kV"),
    )
]
_SIGNED = r"[+-]?[0-9]+(?:\.[0-9]+)?"
_EXPONENT = re.compile(
    rf"\s*(?:\^|\*\*)\s*(?:({_SIGNED})|\(({_SIGNED})(?:/([1-9][0-9]*))?\))|(-?[0-9]+|[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+)"
)
_SYMBOL = re.compile(r"[^\s0-9*·⋅×./^()+\-⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺]+")
_ONE = re.compile(r"1(?=\s*(?:[/)]|$))")
_JOIN = re.compile(r"\s*([*·⋅×./])\s*|\s+(?=[^\s)])")
_OPEN = re.compile(r"\(\s*")
_CLOSE = re.compile(r"\s*\)")
_RAISED = {plain: raised for raised, plain in SUPERSCRIPTS.items()}


@dataclass(frozen=True)
class Unit:
    text: str
    factors: Factors
    scale: float  # to coherent SI units
    dimension: Dimension
    zero: float  # in kelvin; not 0 only for °C and °F standing alone


class Level(NamedTuple):
    """A value with its unit, such as the indication at which a certified value holds."""

    value: float
    unit: str

    def __str__(self) -> str:
        return f"{self.value:.10g} {self.unit}".strip()


def check(unit: str) -> None:
    _read(unit)


def compatible(a: str, b: str) -> bool:
    """Whether the two convert. An unknown unit converts into nothing."""
    try:
        return parse(a).dimension == parse(b).dimension
    except BudgetError:
        return False


def convert(value: float, unit: str, to: str, *, difference: bool = False) -> float:
    """Temperatures are points on their scales, unless `difference` is set or either unit is one (Δ°C)."""
    source, target = _read(unit), _read(to)
    with located("Conversion"):
        scaled = value * conversion_factor(source, target)
        if difference or source.zero == target.zero or is_interval(source) or is_interval(target):
            return finite(scaled)
        # Twelve places drop the noise that adding 273.15 leaves in a small number.
        return finite(round(scaled + (source.zero - target.zero) / target.scale, 12))


def factors(unit: str) -> list[tuple[str, str, float]]:
    """(prefix, Pint's name, exponent) for each factor as written."""
    return [(symbol.prefix, symbol.name, exponent) for symbol, exponent in _read(unit).factors]


def is_interval(unit: Unit) -> bool:
    return any(symbol.name.startswith("delta_") for symbol, _ in unit.factors)


def conversion_factor(source: Unit, target: Unit) -> float:
    if source.dimension != target.dimension:
        raise BudgetError(f"{described(source.text)} does not convert into {described(target.text)}.")
    return ratio(source.scale, target.scale)


def described(text: str) -> str:
    return quoted(text) if text not in ("", "1") else "a plain number"


def ratio(scale: float, other: float) -> float:
    """One scale over another, with 999.9999999999999 put back to 1000."""
    if scale == other and 0 < scale < math.inf:
        return 1.0
    exact = scale / other
    if not 0 < exact < math.inf:
        raise OverflowError
    short = float(f"{exact:.10e}")
    return short if math.isclose(short, exact, rel_tol=2e-15) else exact


def combined(left: Dimension, right: Dimension, exponent: float) -> Dimension:
    """The dimension of left · right^exponent."""
    if right == PLAIN:
        return left
    return tuple(_snapped(a + b * exponent) if b else a for a, b in zip(left, right, strict=True))


def simplified(parts: Iterable[tuple[Symbol, float]]) -> Factors:
    """Like dimensions merged into the first symbol of their kind, so that kPa/hPa cancels."""
    merged: dict[Dimension, tuple[Symbol, float]] = {}
    for symbol, exponent in parts:
        if symbol.dimension != PLAIN:
            first, total = merged.get(symbol.dimension, (symbol, 0.0))
            merged[symbol.dimension] = first, _snapped(total + exponent)
    return tuple(part for part in merged.values() if part[1])


def written(parts: Factors) -> str:
    above = [_raised(symbol, exponent) for symbol, exponent in parts if exponent > 0]
    below = [_raised(symbol, -exponent) for symbol, exponent in parts if exponent < 0]
    if not below:
        return "·".join(above)
    return f"{'·'.join(above) or '1'}/" + (below[0] if len(below) == 1 else f"({'·'.join(below)})")


def from_factors(text: str, parts: Factors) -> Unit:
    dimension, scale = PLAIN, 1.0
    for symbol, exponent in parts:
        dimension = combined(dimension, symbol.dimension, exponent)
        scale *= symbol.scale**exponent
    if not 0 < scale < math.inf:
        raise OverflowError
    alone = len(parts) == 1 and parts[0][1] == 1
    return Unit(text, parts, scale, dimension, parts[0][0].zero if alone else 0.0)


@lru_cache(maxsize=1024)
def parse(unit: str) -> Unit:
    if len(unit) > limits.UNIT_LENGTH:
        raise BudgetError(f"a unit is at most {limits.UNIT_LENGTH} characters long.")
    unit = normalize(unit)
    text = unit.strip()
    for pattern, replacement in _RESPELT:
        text = pattern.sub(replacement, text)
    try:
        return from_factors(unit.strip(), _Reader(text).whole() if text else ())
    except OverflowError:
        raise BudgetError(f"the powers in {quoted(unit)} are too large.") from None


def _read(unit: str) -> Unit:
    with located(f"Unit {quoted(unit)}"):
        return parse(unit)


def _snapped(exponent: float) -> float:
    """The nearest simple fraction if it is only noise away, so that a cube root cubed is whole."""
    near = round(exponent * 5040) / 5040
    return near if abs(near - exponent) < 1e-12 else exponent


def _raised(symbol: Symbol, exponent: float) -> str:
    if exponent == 1:
        return symbol.text
    if exponent.is_integer():
        return symbol.text + "".join(chr(_RAISED[ord(digit)]) for digit in str(int(exponent)))
    return f"{symbol.text}^{exponent!r}"


class _Reader:
    def __init__(self, text: str) -> None:
        self.text = text
        self.at = 0

    def take(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        if match := pattern.match(self.text, self.at):
            self.at = match.end()
        return match

    def unreadable(self) -> BudgetError:
        return BudgetError(f"{quoted(self.text)} is not a unit; write one like 'mGy/nC' or 'C/(kg·s)'.")

    def whole(self) -> Factors:
        parts = self.product()
        if self.at < len(self.text):
            raise self.unreadable()
        return parts

    def product(self) -> Factors:
        parts, divided = self.factor(), False
        while join := self.take(_JOIN):
            if divided and join[1] != "/":
                raise BudgetError(
                    f"{quoted(self.text)} can be read in two ways; use brackets, as in 'J/(kg·K)'."
                )
            divided = join[1] == "/"
            parts += tuple((symbol, -power if divided else power) for symbol, power in self.factor())
        return parts

    def factor(self) -> Factors:
        if self.take(_ONE):
            return ()
        if self.take(_OPEN):
            parts = self.product()
            if not self.take(_CLOSE):
                raise self.unreadable()
        elif symbol := self.take(_SYMBOL):
            parts = ((look_up(symbol[0]), 1.0),)
        else:
            raise self.unreadable()
        exponent = self.exponent()
        return tuple((symbol, power * exponent) for symbol, power in parts)

    def exponent(self) -> float:
        if not (match := self.take(_EXPONENT)):
            return 1.0
        return float((match[1] or match[2] or match[4]).translate(SUPERSCRIPTS)) / float(match[3] or 1)
