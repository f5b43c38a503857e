"""Refuse, before it is signed, text that a document could not print, and name the field that holds it."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from django.utils.text import capfirst

from labunc.audit.models import Record
from labunc.documents import glyphs, markup, pdf
from labunc.files.text import normalize


class Passage(NamedTuple):
    where: str
    text: str


def passages(record: Record, *fields: str) -> list[Passage]:
    """List the text of a record's fields: the named ones, or else all that the trail follows."""
    name = str(record)
    kind = str(record._meta.verbose_name)
    if not name.lower().startswith(kind.split()[-1].lower()):  # as “Run R-7” does
        name = f"{capfirst(kind)} “{name}”"
    name = glyphs.spell_out(normalize(name), glyphs.is_undefined)
    return [
        Passage(f"{name}, {fact.label}", normalize(fact.value))
        for key, fact in record.facts().items()
        if key in fields or not fields
    ]


def spelled_out(fixed: Iterable[Passage], chosen: Callable[[str], bool]) -> list[Passage]:
    """Give passages that can no longer be retyped as their document prints them."""
    return [Passage(where, glyphs.spell_out(normalize(text), chosen)) for where, text in fixed]


def require_printable(sources: Iterable[Passage], html: Callable[[], str] | None = None) -> None:
    """Raise `MissingGlyphs` if a passage has a character that this machine cannot print.

    `html` gives the document, and is called only once such a character is found. Passages that the document
    leaves out then do not count.
    """
    sources = list(sources)
    missing = pdf.missing_glyphs("\n".join(source.text for source in sources))
    if not missing:
        return
    if html:
        printed = markup.printed_text(html())
        sources = [source for source in sources if _is_printed(source.text, missing, printed)]
    messages = [message for where, text in sources for message in glyphs.explain(where, text, missing)]
    if messages:
        raise glyphs.MissingGlyphs(dict.fromkeys(messages))


def _is_printed(text: str, missing: set[str], printed: str) -> bool:
    words = [word for word in glyphs.NOT_ASCII.findall(text) if missing.intersection(word)]
    return any(word in printed or glyphs.spell_out(word, glyphs.is_undefined) in printed for word in words)
