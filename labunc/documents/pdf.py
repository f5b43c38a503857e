"""HTML to PDF, with a glyph for every character and no access to files or the network."""

import atexit
import io
import re
import sys
import threading
from collections.abc import Sequence
from contextlib import redirect_stdout
from functools import cache
from html import escape
from pathlib import Path
from typing import Any, NamedTuple

from django.conf import settings
from django.utils.translation import gettext

from labunc.documents import glyphs, markup, text_layer
from labunc.documents.direction import has_right_to_left
from labunc.pages import heavy

# Pango's font maps are not made for use from two threads at once.
_one_at_a_time = threading.Lock()

# With the letter before it, which a combining mark stands on.
_WORD = re.compile(r"[!-~]?[^\x00-\x7f]+")
# WeasyPrint empties the glyphs of a colour font, and draws pictures or nothing in their place.
_COLOUR_TABLES = frozenset({"CBDT", "COLR", "SVG ", "sbix"})
# Pango takes a colour font for these even where an outline font has them too (UTS #51).
_EMOJI = re.compile(
    "[\u231a\u231b\u23e9-\u23f3\u25fd\u25fe\u2614\u2615\u261d\u2648-\u2653\u267f\u2693\u26a1\u26aa\u26ab"
    "\u26bd-\u26fd\u2705\u270a-\u270d\u2728\u274c\u274e\u2753-\u2757\u2795-\u2797\u27b0\u27bf"
    "\u2b1b\u2b1c\u2b50\u2b55\U0001f004-\U0001faff]"
)
_AS_TEXT, _AS_EMOJI = "\ufe0e", "\ufe0f"

INSTALL = {
    "darwin": "brew install pango",
    "win32": "pacman -S mingw-w64-x86_64-pango   (in MSYS2)",
    "linux": (
        "sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0   (Debian, Ubuntu)\n"
        "  sudo dnf install pango   (Fedora, RHEL)"
    ),
}


def missing_libraries() -> str:
    """What to install if WeasyPrint cannot load; nothing if it can."""
    try:
        with redirect_stdout(io.StringIO()):
            import weasyprint  # noqa: F401
    except OSError as error:
        command = INSTALL.get(sys.platform, INSTALL["linux"])
        cause = str(error).split(":")[0]
        return f"PDFs need the Pango library, which is missing ({cause}). Install it with:\n  {command}"
    return ""


class Embedded(NamedTuple):
    name: str
    description: str
    relationship: str  # to the PDF, as ISO 19005-3 names them
    content: bytes


def render(html: str, *, embedded: Sequence[Embedded] = ()) -> bytes:
    """Write a PDF/A-3b. Raise `MissingGlyphs` where it would show a box in place of a character."""
    from weasyprint import Attachment

    heavy.take_turn(heavy.DOCUMENT)
    attachments = [
        Attachment(
            string=each.content, name=each.name, description=each.description, relationship=each.relationship
        )
        for each in embedded
    ]
    html = markup.make_readable(html)
    text = markup.printed_text(html)
    missing = missing_glyphs(text)
    if not missing:
        with _one_at_a_time:
            document, missing = _write(html, pdf_variant="pdf/a-3b", attachments=attachments)
        if not missing:
            return document
    # The second check has seen every glyph that was drawn, so it may know of some that the text lacks.
    text += "\n" + "".join(sorted(missing))
    raise glyphs.MissingGlyphs(glyphs.explain(gettext("The document"), text, missing))


def missing_glyphs(text: str) -> set[str]:
    """Find the characters that no usable font has, by setting only the words that are in doubt."""
    doubtful = glyphs.beyond_bundled(text)
    undefined = set(filter(glyphs.is_undefined, doubtful))
    doubtful -= undefined
    if not doubtful:
        return undefined
    words = {word for word in _WORD.findall(text) if doubtful.intersection(word)}
    sample = f"<p>{escape(' '.join(sorted(words)))} .</p>"
    with _one_at_a_time:
        if advice := missing_libraries():
            raise glyphs.MissingGlyphs([advice])
        _, missing = _write(sample)
        if missing & doubtful:
            _typesetting.cache_clear()  # a font may have been installed since they were listed
            _, missing = _write(sample)
    return undefined | missing


def _write(html: str, **options: Any) -> tuple[bytes, set[str]]:
    """Give the PDF, and the characters that were drawn with no glyph or an unusable one."""
    from weasyprint import HTML, URLFetcher

    fonts, stylesheet = _typesetting()
    html = markup.change_text(html, _emoji_as_text)
    source = HTML(string=html, url_fetcher=URLFetcher(allowed_protocols={"data"}))
    document = source.render(stylesheets=[stylesheet], font_config=fonts, **options)
    if has_right_to_left(html):
        document.fonts = text_layer.Fonts()
    content = bytes(document.write_pdf(**options))
    missing: set[str] = set()
    for font in document.fonts.values():
        absent = set(map(chr, font.missing))
        if _is_unusable(font):
            drawn = set("".join(font.to_unicode.values()))
            absent = (absent | drawn) - {" ", _AS_TEXT} or absent
        missing |= absent
    return content, missing


def _emoji_as_text(text: str) -> str:
    return _EMOJI.sub(lambda emoji: emoji[0] + _AS_TEXT, text.replace(_AS_EMOJI, ""))


def _is_unusable(font: Any) -> bool:
    return bool(
        font.bitmap
        or _COLOUR_TABLES.intersection(font.tables)
        or ord(" ") in font.missing  # Pango sets a space in the font of the word before it
        or "LastResort" in font.family  # of macOS, whose every glyph is a box
    )


@cache
def _typesetting() -> tuple[Any, Any]:
    from weasyprint import CSS, URLFetcher
    from weasyprint.text.fonts import FontConfiguration

    faces = "".join(
        f"@font-face {{ font-family: '{family}'; src: url('{path.as_uri()}'); {style} }}"
        for family, path, style in _faces()
    )
    rules = (settings.ASSETS / "static/print.css").read_text(encoding="utf-8")
    fonts = FontConfiguration()
    return fonts, CSS(
        string=faces + rules, font_config=fonts, url_fetcher=URLFetcher(allowed_protocols={"file"})
    )


atexit.register(_typesetting.cache_clear)  # later than this, it cannot remove its temporary folder


def _faces() -> list[tuple[str, Path, str]]:
    """List labunc's own fonts. Fontconfig adds the system's for what they lack."""
    regular, fallback = glyphs.bundled_fonts()
    return [
        ("Text", regular, ""),
        ("Text", settings.FONT_DIR / "SourceSansPro-Semibold.ttf", "font-weight: bold"),
        ("Symbols", settings.FONT_DIR / "SourceSansPro-It.ttf", ""),
        ("Fallback", fallback, ""),
    ]
