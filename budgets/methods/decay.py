"""Half-lives of the Decay Data Evaluation Project, and decay between two dates."""

import re
import unicodedata
from datetime import date
from typing import NamedTuple

YEAR = 365.2422  # days; DDEP's year


class HalfLife(NamedTuple):
    days: float
    u_days: float
    written: str


def _half_life(written: str) -> HalfLife:
    """From the concise form, as in 28.80(7) a."""
    figure, _, rest = written.partition("(")
    last_digits, _, unit = rest.partition(") ")
    scale = {"a": YEAR, "d": 1.0}[unit]
    u = int(last_digits) / 10 ** len(figure.partition(".")[2])
    return HalfLife(float(figure) * scale, u * scale, written)


HALF_LIVES = {
    "Sr-90": _half_life("28.80(7) a"),
    "Co-60": _half_life("5.2711(8) a"),
    "Cs-137": _half_life("30.018(22) a"),
    "Am-241": _half_life("432.6(6) a"),
    "Ir-192": _half_life("73.827(13) d"),
    "Kr-85": _half_life("10.752(23) a"),
    "Pm-147": _half_life("2.6234(4) a"),
}


_NAMES = {
    "Sr": "strontium", "Co": "cobalt", "Cs": "ca?esium", "Am": "americium", "Ir": "iridium", "Kr": "krypton",
    "Pm": "promethium",
}  # fmt: skip
_LOOK_ALIKES = str.maketrans("СсОоАаРрКкΟοΑΡΚΙ", "CcOoAaPpKkOoAPKI")  # from a Cyrillic or a Greek keyboard


def nuclides_in(quality: str) -> list[str]:
    """The nuclides that a beam quality names: Co-60, ⁶⁰Co, Cobalt-60, or S-Co as ISO 4037 has it."""
    text, found = unicodedata.normalize("NFKC", quality).translate(_LOOK_ALIKES), []
    for nuclide in HALF_LIVES:
        symbol, mass = nuclide.split("-")
        element = f"(?:{symbol}|{_NAMES[symbol]})"
        forms = rf"{element}[\W_]?{mass}|{mass}[\W_]?{element}|S\W{symbol}"
        if re.search(rf"(?<![a-z0-9])(?:{forms})(?![a-z0-9])", text, re.IGNORECASE):
            found.append(nuclide)
    return found


def decay_factor(nuclide: str, *, since: date, until: date) -> float:
    return float(2 ** (-(until - since).days / HALF_LIVES[nuclide].days))
