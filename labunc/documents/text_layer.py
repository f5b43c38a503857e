"""Keep a PDF's text, as it is copied and searched, the same as what it shows.

Right-to-left text draws `<` with the glyph of `>`. WeasyPrint notes each glyph's character once, where it
first meets it, so every `>` in the document would then be read as `<`. These stand in for its two tables.
"""

import io
from functools import cached_property
from typing import Any
from unicodedata import mirrored


class Fonts(dict[Any, Any]):
    """For `Document.fonts`."""

    def __setitem__(self, key: Any, font: Any) -> None:
        font.to_unicode = _Characters(font.file_content, font.index)
        super().__setitem__(key, font)


class _Characters(dict[int, str]):
    """By glyph. One that may have been mirrored gets the character that it shows."""

    def __init__(self, font_file: bytes, index: int) -> None:
        self.font_file, self.index = font_file, index

    def __setitem__(self, glyph: int, text: str) -> None:
        if any(map(mirrored, text)):
            text = self.shown.get(glyph, text)
        super().__setitem__(glyph, text)

    @cached_property
    def shown(self) -> dict[int, str]:
        from fontTools.ttLib import TTFont

        with TTFont(io.BytesIO(self.font_file), fontNumber=self.index, lazy=True) as font:
            names = sorted(font.getBestCmap().items(), reverse=True)  # of two that share a glyph, the first
            return {font.getGlyphID(name): chr(code) for code, name in names if mirrored(chr(code))}
