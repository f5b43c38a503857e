"""Text that every page, database and XML file can hold."""

import re
import unicodedata
from collections.abc import Collection
from typing import Any

from . import symbol_font

# XML 1.0 (2.2) and PostgreSQL refuse these; the direction overrides would reorder digits in print.
_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f\ud800-\udfff\ufffe\uffff\u202d\u202e]")
# Direction marks and characters of no width. The joiners U+200C and U+200D are spelling in Persian and Hindi.
# A soft hyphen before a digit may be a minus sign or a dash copied from a PDF. It stays, to be refused.
_INVISIBLE = re.compile(
    r"[\u061c\u200b\u200e\u200f\u202a-\u202e\u2060-\u2064\u2066-\u206f\ufeff]|\u00ad(?![.,]?\d)"
)
_LINE_SEPARATOR = re.compile("[\u2028\u2029]")  # a browser shows a space
# Whole pages come through here, and one character class is quick to rule out.
_MAY_CHANGE = re.compile("[\u00ad\u061c\u200b-\u200f\u2028-\u202e\u2060-\u206f\uf020-\uf0ff\ufeff]")
# Greek and Cyrillic letters that pass for Latin ones, and Б, which is the B of "тип Б".
_LOOK_ALIKES = str.maketrans("аαвβбеεоοрρсуυхтτкκнмđ", "aabbbeeooppcyyxttkkhmd")


def unprintable(text: str) -> str:
    """Why the text cannot be kept, or nothing if it can."""
    found = _UNPRINTABLE.search(text)
    if not found:
        return ""
    return f"Character {found.start() + 1} is an invisible control code (U+{ord(found[0]):04X}). Remove it."


def normalize(text: str) -> str:
    """Give the text as it was meant to read: real characters for the Symbol font's, and no invisible ones."""
    if text.isascii() or not _MAY_CHANGE.search(text):
        return text
    visible = _INVISIBLE.sub("", _LINE_SEPARATOR.sub(" ", text))
    return symbol_font.convert(visible)


def normalize_all(value: Any, *, keep: Collection[str] = ()) -> Any:
    """Normalize each string in a JSON value, but for its keys and for what is under a key in `keep`."""
    if isinstance(value, str):
        return normalize(value)
    if isinstance(value, list):
        return [normalize_all(each, keep=keep) for each in value]
    if isinstance(value, dict):
        return {key: each if key in keep else normalize_all(each, keep=keep) for key, each in value.items()}
    return value


def bare(name: str) -> str:
    return "".join(normalize(name).split()).casefold()


def same(one: str, other: str) -> bool:
    """Whether two names differ only in letter case and spacing."""
    return bare(one) == bare(other)


def fold(text: str) -> str:
    """The words alone, for matching headings: no case, accents or punctuation, and look-alikes as one."""
    letters = "".join(each for each in unicodedata.normalize("NFKD", text) if not unicodedata.combining(each))
    return " ".join(re.findall(r"[^\W_]+", letters.casefold().translate(_LOOK_ALIKES)))
