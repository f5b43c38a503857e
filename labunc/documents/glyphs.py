"""Which fonts have which characters, and what to do about a character that none here has."""

import json
import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from django.conf import settings
from django.core.exceptions import ValidationError
from django.utils.translation import gettext

from labunc.files.text import normalize

IN_THE_CONTAINER = ("fonts-noto-core", "fonts-noto-cjk")
MAX_NAMED = 8  # characters in one message

NOT_ASCII = re.compile(r"[^\x00-\x7f]+")
# Joiners, direction marks and variation selectors steer the typesetting, and need no glyph.
_STEERING = re.compile("[\u034f\u200c-\u200f\u2066-\u2069\ufe00-\ufe0f\U000e0100-\U000e01ef]")
# Normalized text has a soft hyphen only before a digit. A keycap is drawn as a box beside its digit.
_SOFT_HYPHEN, _KEYCAP = "\u00ad", "\u20e3"


class MissingGlyphs(ValidationError):
    """A document would print a box. Each message names the characters, where they stand, and the remedy."""

    def __init__(self, messages: Iterable[str]) -> None:
        super().__init__([ValidationError(message, code="missing_glyphs") for message in messages])

    def __str__(self) -> str:
        return " ".join(self.messages)


def bundled_fonts() -> list[Path]:
    """Source Sans has Latin, Greek and Cyrillic; matplotlib's DejaVu stands behind it for rarer signs."""
    matplotlib = find_spec("matplotlib")
    assert matplotlib
    assert matplotlib.origin
    return [
        settings.FONT_DIR / "SourceSansPro-Regular.ttf",
        Path(matplotlib.origin).parent / "mpl-data/fonts/ttf/DejaVuSans.ttf",
    ]


def beyond_bundled(text: str) -> set[str]:
    """Find the characters that labunc's own fonts cannot print."""
    if text.isascii():
        return set()
    return {each for each in set(text) - _bundled() if not (each.isascii() or _STEERING.match(each))}


def is_undefined(character: str) -> bool:
    """Whether Unicode gives it no shape. A font that has one for it need not show what the reviewer saw."""
    if character in (_SOFT_HYPHEN, _KEYCAP):
        return True
    return not character.isascii() and unicodedata.category(character) in ("Co", "Cc", "Cn", "Cs")


def needs_rare_font(character: str) -> bool:
    """Whether neither labunc nor Noto has it. The answer is the same on every machine."""
    return bool(beyond_bundled(character)) and package_with(character) not in IN_THE_CONTAINER


def package_with(character: str) -> str:
    """Name the Debian package whose fonts have the character, if one is known."""
    if not _has_shape(character):
        return ""
    code = ord(character)
    return next((name for name, spans in _packages().items() if any(code in span for span in spans)), "")


def spell_out(text: str, chosen: Callable[[str], bool]) -> str:
    """Write the chosen characters as their code points, such as `[U+E123]`."""
    return text.translate({ord(each): f"[U+{ord(each):04X}]" for each in set(text) if chosen(each)})


def explain(where: str, text: str, missing: set[str]) -> Iterator[str]:
    """Say which of the missing characters the text holds, in one message for each remedy."""
    by_remedy: dict[str, list[str]] = {}
    for character in dict.fromkeys(text):
        if character in missing:
            by_remedy.setdefault(_remedy(character), []).append(character)
    for remedy, characters in by_remedy.items():
        names = ", ".join(map(_name, characters[:MAX_NAMED]))
        if len(characters) > MAX_NAMED:
            names = gettext("{names} and {count} more").format(names=names, count=len(characters) - MAX_NAMED)
        yield gettext("{where}: {characters} cannot be printed, in “{excerpt}”. {remedy}").format(
            where=where, characters=names, excerpt=_excerpt(text, characters[0]), remedy=remedy
        )


def _remedy(character: str) -> str:
    if "\uf020" <= character <= "\uf0ff":
        return gettext("It was pasted from a font of symbols, such as Word's bullets. Retype or remove it.")
    if character == _SOFT_HYPHEN:
        return gettext("It is invisible, and may stand for a minus sign or a dash. Type that, or remove it.")
    if is_undefined(character):
        return gettext("No font can have it. Retype or remove it.")
    if package := package_with(character):
        return gettext(
            "Install the Debian package {package}, or the same fonts, on each machine that runs labunc, "
            "and try again. No restart is needed."
        ).format(package=package)
    return gettext(
        "Retype or remove it, or install an outline font that has it on each machine that runs labunc. "
        "Colour and bitmap fonts do not count."
    )


def _name(character: str) -> str:
    category = unicodedata.category(character)
    unnamed = {"Co": "<private-use>", "Cc": "<control>"}.get(category, "<unassigned>")
    return f"U+{ord(character):04X} {unicodedata.name(character, unnamed)}"


def _excerpt(text: str, character: str) -> str:
    line = next(each for each in text.split("\n") if character in each)
    place = line.index(character)
    around = normalize(line[max(place - 20, 0) : place + 20])
    return " ".join(spell_out(around, is_undefined).split())


@cache
def _bundled() -> frozenset[str]:
    from fontTools.ttLib import TTFont

    codes: set[int] = set()
    for path in bundled_fonts():
        with TTFont(path, lazy=True) as font:
            codes.update(font.getBestCmap())
    return frozenset(each for each in map(chr, codes) if _has_shape(each))


def _has_shape(character: str) -> bool:
    """Pango seeks no other font for a format character, so a font's having one promises nothing."""
    return not is_undefined(character) and unicodedata.category(character) != "Cf"


@cache
def _packages() -> dict[str, list[range]]:
    """Read the table that scripts/font_packages.py writes."""
    table = json.loads(Path(__file__).with_name("font_packages.json").read_text(encoding="utf-8"))
    return {package: [_span(each) for each in spans.split()] for package, spans in table.items()}


def _span(written: str) -> range:
    first, _, last = written.partition("-")
    return range(int(first, 16), int(last or first, 16) + 1)
