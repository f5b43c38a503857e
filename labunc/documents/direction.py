"""Keep figures in their order beside Hebrew, Arabic and other right-to-left text.

Left to itself, the Unicode bidirectional algorithm (UAX #9) turns `1.23 ± 0.05` after such a word into
`0.05 ± 1.23`. A browser also applies it to a whole paragraph, and WeasyPrint to each element and line apart.
The marks that are added here leave neither of them a choice.
"""

import re
from itertools import groupby
from unicodedata import bidirectional

LRM, RLM, LRI, PDI = "\u200e", "\u200f", "\u2066", "\u2069"

_RIGHT_TO_LEFT = ("R", "AL", "AN")
_FIGURES = re.compile(r"[-+−±<>≤≥≈~.]*[0-9](?:.*[0-9])?[%‰°⁺⁻⁰¹²³⁴-⁹]*", re.DOTALL)
_PLAIN_NUMBER = re.compile(r"[0-9]+(?:[.,][0-9]+)*")
_SPACE = re.compile(r"[ \t\r\n]+")


def has_right_to_left(text: str) -> bool:
    return not text.isascii() and any(map(_is_right_to_left, set(text)))


def keep_order(text: str) -> str:
    """Add direction marks to normalized text, which must stand on its own in a left-to-right paragraph."""
    if not has_right_to_left(text):
        return text
    runs = ["".join(run) for _, run in groupby(text, _is_right_to_left)]
    for place, run in enumerate(runs):
        if place == 0 or _is_right_to_left(run[0]):
            continue
        if place == len(runs) - 1 or _first_letter(run) < len(run):
            runs[place] = _leave_right_to_left(run)
        else:
            runs[place] = _stay_right_to_left(run)
    return "".join(runs) + LRM  # so that the next element starts afresh


def _is_right_to_left(character: str) -> bool:
    return bidirectional(character) in _RIGHT_TO_LEFT


def _first_letter(run: str) -> int:
    return next((place for place, each in enumerate(run) if bidirectional(each) == "L"), len(run))


def _leave_right_to_left(run: str) -> str:
    """Mark what follows the last right-to-left word. A lone number, such as a house's, stays with it."""
    letter = _first_letter(run)
    figures = _FIGURES.search(run[:letter])
    if not figures or (letter == len(run) and _PLAIN_NUMBER.fullmatch(figures[0])):
        return run
    start, _ = _with_brackets(run, *figures.span())
    return run[:start] + LRM + run[start:]


def _with_brackets(run: str, start: int, end: int) -> tuple[int, int]:
    """Widen a span to hold both of each pair, as in `45.61 (0.60)`. One left outside would be mirrored."""
    for opening, closing in ("()", "[]"):
        while run[start:end].count(opening) > run[start:end].count(closing) and closing in run[end:]:
            end = run.index(closing, end) + 1
        while run[start:end].count(closing) > run[start:end].count(opening) and opening in run[:start]:
            start = run.rindex(opening, 0, start)
    return start, end


def _stay_right_to_left(run: str) -> str:
    """Mark the figures and punctuation between two right-to-left words, wherever the line may break."""
    if run.isspace():
        return run
    if figures := _FIGURES.search(run):
        start, end = _with_brackets(run, *figures.span())
        run = run[:start] + LRI + _SPACE.sub("\u00a0", run[start:end]) + PDI + run[end:]
    return _SPACE.sub(lambda space: RLM + space[0] + RLM, run)
