"""Template tags for the small parts that all pages are built from."""

import re
from datetime import date, datetime
from typing import Any

from django import template
from django.template.defaultfilters import linebreaksbr
from django.urls import reverse
from django.utils import timezone
from django.utils.formats import localize
from django.utils.html import format_html
from django.utils.safestring import SafeString
from django.utils.translation import gettext

from labunc.pages.figures import symbols
from labunc.pages.states import STATES

register = template.Library()


@register.simple_tag(takes_context=True)
def nav(context: Any, route: str, words: str, *others: str) -> SafeString:
    """A link that is current under its own address, and under the `others`."""
    url, path = reverse(route), context.request.path
    here = path == url or (url != "/" and path.startswith((url, *others)))
    return format_html(
        '<li><a href="{}" aria-current="{}">{}</a></li>', url, "page" if here else "false", words
    )


@register.simple_tag
def fact(label: str, value: Any, unit: str = "") -> str:
    """A line of a record's page, if there is something to say."""
    return format_html("<dt>{}</dt><dd>{} {}</dd>", label, linebreaksbr(value), unit) if value else ""


@register.filter
def link(record: Any) -> SafeString:
    return format_html('<a href="{}">{}</a>', record.get_absolute_url(), record)


@register.filter
def breakable(text: str) -> str:
    """A very long word may break, so that it cannot push a table off the page. CSS does this far slower."""
    return re.sub(r"(\S{20})(?=\S{5})", "\\1\u200b", text)


@register.filter
def kind_of(record: Any) -> str:
    return str(record._meta.verbose_name).capitalize()


@register.filter
def state_words(state: str) -> str:
    words = state.replace("_", " ").capitalize()
    return gettext(words) if words in STATES else words


@register.filter
def status(state: str) -> SafeString:
    """In words as well as in colour."""
    name = re.sub(r"[\W_]+", "-", state)
    return format_html('<span class="status {}">{}</span>', name, state_words(state))


@register.filter
def cell(value: object, path: str = "") -> str:
    """A value in a list, as the attribute that it came from suggests."""
    if path.endswith(("stage", "status", "state")):
        return status(str(value))
    if isinstance(value, bool):
        return gettext("Yes") if value else gettext("No")
    if isinstance(value, datetime):
        value = timezone.localtime(value)
    if isinstance(value, date):
        return format_html('<time class="whole">{}</time>', localize(value))
    if path.endswith("address"):
        return ", ".join(str(value).splitlines())
    return (
        "—" if value is None else symbols(str(value)) if path.endswith(("title", "service")) else str(value)
    )
