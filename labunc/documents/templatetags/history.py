"""A template filter for text that nobody can retype, such as a reason in the audit trail."""

from django import template

from labunc.documents import glyphs
from labunc.files.text import normalize

register = template.Library()


@register.filter(is_safe=True)
def spell_out_rare(text: str) -> str:
    """Write a character that needs a rare font as its code point, so that it holds up no document."""
    return glyphs.spell_out(normalize(text), glyphs.needs_rare_font)
