"""Template filters that set figures and symbols in type. They move digits, and never round a result."""

import re
from collections.abc import Iterable, Mapping
from decimal import Context, Decimal
from typing import Any, NamedTuple

from django import template
from django.utils.html import escape, format_html
from django.utils.safestring import SafeString, mark_safe

from labunc.files.text import normalize
from labunc.pages import wording

register = template.Library()

_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_IN_PROSE = re.compile(r"(?<![\w&#])([^\W\d_]{1,2})_([^\W_]+(?:[,_][^\W_]+)*)")
_NAME = re.compile(r"([^\W\d_]+)(?:_(\w+)|(\d+(?:_\w+)?))?")
_EXACT = Context(prec=1000)


class Stated(NamedTuple):
    """A value and its U as they are printed, with the power of ten that they share."""

    value: str
    expanded: str
    power: str


@register.filter
def symbol(name: str) -> SafeString:
    """`k_TP_ref` as k with the subscript TP,ref; `T0` as T with the subscript 0."""
    parts = _NAME.fullmatch(name)
    return mark_safe(_typeset(parts[1], parts[2] or parts[3] or "")) if parts else escape(name)


@register.filter
def symbols(text: str) -> SafeString:
    """The same for each symbol in a sentence."""
    return mark_safe(_IN_PROSE.sub(lambda found: _typeset(found[1], found[2]), escape(str(text))))


@register.simple_tag
def say(phrase: str, **figures: object) -> SafeString:
    """A phrase of a document, with its second language beneath. A `symbol` follows the English."""
    first, second = (_in_type(each) for each in wording.current().texts(phrase, **figures))
    alone = not second or second == first
    if name := figures.get("symbol"):
        first = format_html("{} {}", first, symbol(str(name)))
    if alone:
        return first
    return format_html(
        '{} <span class="second" lang="{}">{}</span>', first, wording.current().language, second
    )


@register.simple_tag
def page_numbers() -> SafeString:
    """“Page 1 of 3” for a CSS rule. Each character is escaped, so that no wording can end the rule."""
    text = " · ".join(filter(None, wording.current().texts("Page {page} of {pages}")))
    parts = re.split(r"\{(pages?)\}", normalize(text))
    quoted = ('"' + "".join(f"\\{ord(each):06x}" for each in part) + '"' for part in parts)
    return mark_safe(" ".join(f"counter({parts[at]})" if at % 2 else each for at, each in enumerate(quoted)))


@register.filter
def equation(text: str) -> SafeString:
    signs = text.replace("**", "^").replace("*", "·").replace("-", "−")
    pieces = re.split(r"((?<![\w.])[^\W\d]\w*)", signs)
    return mark_safe(
        "".join(symbol(each) if place % 2 else escape(each) for place, each in enumerate(pieces))
    )


@register.filter
def probability(fraction: float) -> str:
    """In percent: 95 for the 95.45 of k = 2, and never 100."""
    return f"{100 * fraction:.0f}" if fraction < 0.99 else signed(f"{min(100 * fraction, 99.9):.3g}")


@register.filter
def digits(number: float | None, count: int = 4) -> str:
    """A working figure to so many significant digits, less trailing zeros."""
    if number is None:
        return ""
    shown = Decimal(f"{number:.{count}g}").normalize()
    if shown and not -5 < shown.adjusted() < 7:
        return f"{signed(format(shown.scaleb(-shown.adjusted()), 'f'))}{_times_ten(shown.adjusted())}"
    return signed(format(shown + 0, "f"))


@register.filter
def places(number: float | None, count: int = 3) -> str:
    return "" if number is None else signed(f"{number:z.{count}f}")


@register.filter
def grouped_digits(count: int) -> str:
    return f"{count:,}".replace(",", "\u00a0")


@register.filter
def signed(figure: str) -> str:
    """With a real minus sign, and the document's decimal mark."""
    return re.sub(r"(?<=\d)\.(?=\d)", wording.current().decimal_mark, figure.replace("-", "−"))


@register.filter
def if_figure(text: str) -> str:
    """A figure, alone or with its U, is set as one. Other text stays as it is."""
    return signed(text) if re.fullmatch(r"-?\d+\.\d+|\(\S+ ± \S+\).*", text) else text


@register.filter
def aligned(figure: str, longest: int = 4) -> SafeString:
    """Padded on the right with unseen digits, so that a column lines up on the decimal mark."""
    _, mark, fraction = figure.replace(",", ".").partition(".")
    pad = ("" if mark or not longest else ".") + "0" * (longest - len(fraction))
    return format_html('<span data-pad="{}">{}</span>', pad if figure else "", signed(figure))


@register.filter
def longest_fraction(figures: Iterable[str]) -> int:
    return max((len(figure.replace(",", ".").partition(".")[2]) for figure in figures), default=0)


@register.filter
def stated(rounded: Mapping[str, Any]) -> Stated:
    """With a common power of ten where plain digits would be a row of zeros, or hide which of them count."""
    value, expanded, place = Decimal(rounded["value"]), Decimal(rounded["expanded"]), rounded["place"]
    power = max(abs(value), expanded).adjusted()
    if place is None or (place <= 0 and -5 < power < 7):
        return Stated(signed(rounded["value"]), signed(rounded["expanded"]), "")
    last = Decimal(1).scaleb(place - power)
    shifted = (
        format(each.scaleb(-power, _EXACT).quantize(last, context=_EXACT), "f") for each in (value, expanded)
    )
    return Stated(signed(next(shifted)), signed(next(shifted)), _times_ten(power))


def _in_type(text: str) -> SafeString:
    return mark_safe(re.sub(r"(?<![^ (±·])([Ukr])(?![^ ,.)·])", r"<var>\1</var>", symbols(text)))


def _typeset(letters: str, subscript: str) -> str:
    head = f"<var>{letters}</var>" if len(letters) < 3 else letters
    return f"{head}<sub>{subscript.replace('_', ',')}</sub>" if subscript else head


def _times_ten(power: int) -> str:
    return f"\u00a0×\u00a010{str(power).translate(_RAISED)}"
