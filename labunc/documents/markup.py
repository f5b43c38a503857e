"""The text in labunc's own HTML, where all that people typed is escaped."""

import html
import re
from base64 import b64decode
from collections.abc import Callable

from labunc.documents.direction import keep_order
from labunc.files.text import normalize

_NOT_TEXT = re.compile(r"(<(?:script|style|textarea)\b.*?</(?:script|style|textarea)>|<[^>]*>)", re.DOTALL)
_SVG = re.compile(r'src="data:image/svg\+xml;base64,([^"]+)"')
_CSS_ESCAPE = re.compile(r"\\([0-9a-f]{6})")


def readable(text: str) -> str:
    """Give text as pages and PDFs both show it, whichever release stored it."""
    return keep_order(normalize(text))


def make_readable(source: str) -> str:
    return change_text(source, readable)


def change_text(source: str, change: Callable[[str], str]) -> str:
    """Change each text node that is not plain ASCII. What a form sends back is no text node, and stays."""
    parts = _NOT_TEXT.split(source)
    for place in range(0, len(parts), 2):
        if not parts[place].isascii():
            text = html.unescape(parts[place])
            if (changed := change(text)) != text:
                parts[place] = html.escape(changed)
    return "".join(parts)


def printed_text(source: str) -> str:
    """Collect the words of a document, with those of its plots and of the page margins in its styles."""
    texts = []
    for place, part in enumerate(_NOT_TEXT.split(source)):
        if place % 2 == 0:
            texts.append(normalize(html.unescape(part)))
        elif part.startswith("<style"):
            texts.append(_CSS_ESCAPE.sub(lambda escape: chr(int(escape[1], 16)), part))
        elif svg := _SVG.search(part):
            texts.append(printed_text(b64decode(svg[1]).decode()))
    return "\n".join(texts)
