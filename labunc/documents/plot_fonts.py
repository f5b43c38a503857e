"""Fonts for the words in a plot whose letters join, stack or run from right to left.

WeasyPrint sets the text of an SVG letter by letter, which garbles such scripts. Matplotlib shapes them, so
it is given the system's fonts and draws their outlines.
"""

import shutil
import subprocess
from unicodedata import east_asian_width

from labunc.documents import glyphs
from labunc.documents.direction import has_right_to_left


def needs_shaping(words: str) -> bool:
    """Chinese, Japanese and Korean do not: each of their characters stands by itself."""
    narrow = (east_asian_width(each) not in ("W", "F") for each in glyphs.beyond_bundled(words))
    return has_right_to_left(words) or any(narrow)


def families_for(words: str) -> list[str] | None:
    """Give Matplotlib the system's fonts for what ours lack, and name them. None if any is missing."""
    from matplotlib.font_manager import fontManager, get_font

    families, wanted = [], sorted(glyphs.beyond_bundled(words))
    while wanted:
        path = "" if glyphs.is_undefined(wanted[0]) else _font_with(wanted[0])
        if not path or not (font := get_font(path)).get_char_index(ord(wanted[0])):
            return None
        if path not in {each.fname for each in fontManager.ttflist}:
            fontManager.addfont(path)
        families.append(font.family_name)
        wanted = [each for each in wanted if not font.get_char_index(ord(each))]
    return families


def _font_with(character: str) -> str:
    """The file of the outline font that Fontconfig offers for it, which may still lack it."""
    if not (program := shutil.which("fc-match")):
        return ""
    pattern = f"sans-serif:charset={ord(character):x}:outline=true:color=false"
    command = [program, "--format", "%{outline} %{color} %{file}", pattern]
    answer = subprocess.run(command, capture_output=True, text=True, check=False).stdout
    return answer.removeprefix("True False ") if answer.startswith("True False ") else ""
