"""Read a number as a person types it, keeping its digits."""

import math
import re
from collections.abc import Sequence
from decimal import Decimal

from .text import normalize

LONGEST = 40
LARGEST_POWER = 100

_SPELLINGS = str.maketrans(
    dict.fromkeys("−–‑", "-")
    | dict.fromkeys("\u00a0\u202f\u2009\u2007", " ")
    | dict.fromkeys("Ее", "e")  # Cyrillic, as Russian spreadsheets show a power of ten
    | {chr(code + 0xFEE0): chr(code) for code in range(0x21, 0x7F)}  # full-width forms
)
_RAISED = str.maketrans("⁺⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "+-0123456789")
_POWER = re.compile(r"(?:^|\ ?[·⋅∙•×xх*]\ ?)10(?:(?:\^|\*\*)\(?([+-]?[0-9]+)\)?|([⁺⁻]?[⁰¹²³⁴-⁹]+))$")
_ROOT = re.compile(r"(?:(.+?) ?([/·×*]?) ?)?(?:√ ?|sqrt ?(?=\())(?:\((.+)\)|([^()]+))", re.IGNORECASE)
_INFINITE = {"∞", "+∞", "inf", "inf.", "infinite", "infinity", "oo", "άπειρο", "ääretön", "beskonačno"}
_NUMBER = re.compile(
    r"""[+-]?\ ?
    (?: (?:\d{1,3}(?:\ \d{3})+ | \d+) (?:[.,] (?:(?:\d{3}\ )+\d{1,3} | \d*))? | [.,]\d+ )
    (?:[eE][+-]?\d{1,4})?""",
    re.VERBOSE | re.ASCII,
)
MAYBE_THOUSANDS = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")
_HUNDREDS = re.compile(r"[+-]?[1-9]\d\d")


class NumberError(ValueError):
    """The text is not a number; the message says why."""


def respelt(text: str) -> str:
    """With plain signs and spaces, and `8.418·10^7` as `8.418e7`."""
    plain = text if text.isascii() else normalize(text).strip().translate(_SPELLINGS)
    if "10" in plain and (power := _POWER.search(plain)):
        digits = plain[: power.start()] if power.start() or not plain.startswith("10") else "1"
        return f"{digits}e{power[1] or power[2].translate(_RAISED)}"
    return plain


def read_number(text: str) -> Decimal:
    """A comma or a point is the decimal mark; only a space groups thousands."""
    typed = text.strip()
    if len(typed) > LONGEST:
        raise NumberError(f"A number has at most {LONGEST} characters; this has {len(typed)}.")
    plain = respelt(typed)
    if not _NUMBER.fullmatch(plain):
        raise NumberError(f"“{typed}” is not a number{_advice(plain)}.")
    number = Decimal(plain.replace(" ", "").replace(",", "."))
    if abs(number.adjusted()) > LARGEST_POWER:
        raise NumberError(f"“{typed}” is outside 1e-{LARGEST_POWER} to 1e{LARGEST_POWER}.")
    return number


def plain_digits(text: str) -> str:
    """`1,460` as `1.460`: the same digits, spelt as programs read them."""
    number = read_number(text)
    return str(number) if "e" in respelt(text).lower() else format(number, "f")


def read_root(text: str) -> float | None:
    """`√3`, `sqrt(3)`, `2√3` or `1/√3`, as divisors are written. None where the text has no root."""
    found = _ROOT.fullmatch(text.strip()) if len(text) <= LONGEST else None
    if not found:
        return None
    factor, under = float(read_number(found[1] or "1")), read_number(found[3] or found[4])
    if under <= 0:
        raise NumberError(f"“{text.strip()}” is not the root of a number above zero.")
    return factor / math.sqrt(under) if found[2] == "/" else factor * math.sqrt(under)


def is_infinite(text: str) -> bool:
    return text.strip().casefold() in _INFINITE


def doubtful_thousands(column: Sequence[str]) -> list[int]:
    """Where `1,002` stands beside `998`, the mark probably groups thousands: the places to ask about."""
    if not any(_HUNDREDS.fullmatch(text.strip()) for text in column):
        return []
    return [place for place, text in enumerate(column) if MAYBE_THOUSANDS.fullmatch(text.strip())]


def _advice(text: str) -> str:
    if text.startswith("="):
        return ": it is a formula with no result. Open the file in a spreadsheet program and save it"
    if text.startswith("#"):
        return ": it is a spreadsheet's error"
    if re.fullmatch(r"[+-]?[\d., ]+", text) and len(re.findall("[.,]", text)) > 1:
        return ": use one decimal mark, and no separator for thousands"
    if _NUMBER.fullmatch(text.translate(str.maketrans("OoОоΟοlI", "00000011"))):
        return ": it has a letter where a digit belongs"
    if re.fullmatch(r"[+-]?[\d.,]+ ?[^\d\s.,+-]+", text):
        return ": leave out the unit"
    return ""
