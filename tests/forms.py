"""Read the forms of a page, fill them in, and encode them as a browser does."""

import re
from dataclasses import dataclass
from typing import NamedTuple
from urllib.parse import quote, urldefrag, urlencode, urljoin

from lxml import html

HTMX = "hx-post"  # stands for the button, where a part of the form posts it as one types
MULTIPART, URLENCODED = "multipart/form-data", "application/x-www-form-urlencoded"
_BOUNDARY = "----FormBoundary7MA4YWxkTrZu0gW"
_CONTROLS = (
    ".//*[self::input or self::select or self::textarea][@name][not(@disabled)][not(ancestor::template)]"
)
_SENDERS = (
    ".//*[@hx-post or (self::button and (not(@type) or @type='submit')) or (self::input and @type='submit')]"
    "[not(@disabled)]"
)


class File(NamedTuple):
    name: str
    content: bytes


NO_FILE = File("", b"")


class Form:
    """A form element. `values` has, for each name, the list of what a browser would send."""

    def __init__(self, element):
        self.element, self.controls, self.values = element, {}, {}
        for control in element.xpath(_CONTROLS):
            if control.get("type") not in ("submit", "button"):
                self.controls.setdefault(control.name, []).append(control)
                self.values.setdefault(control.name, []).extend(_values_of(control))

    def type_of(self, name):
        """An input's type, or else `select` or `textarea`."""
        control = self.controls[name][0]
        return control.type if control.tag == "input" else control.tag

    def values_for(self, name, typed):
        """What the field holds once this is typed. Fails for what a person could not type or choose."""
        assert name in self.controls, f"The form has no field {name}, only {', '.join(self.controls)}."
        kind, controls = self.type_of(name), self.controls[name]
        assert kind != "hidden", f"Nobody can type into the hidden field {name}."
        if isinstance(typed, bool):
            return [controls[0].get("value", "on")] if typed else []
        values = [each if isinstance(each, File) else str(each) for each in _as_list(typed)]
        if kind in ("select", "checkbox", "radio"):
            return [_choose(name, controls, value) for value in values]
        assert len(values) <= len(controls), f"The form has only {len(controls)} cells named {name}."
        return values + [""] * (len(controls) - len(values))

    def fill(self, typed):
        self.values |= {name: self.values_for(name, each) for name, each in typed.items()}


@dataclass
class Button:
    """One way to send a form: a button, an element with hx-post, or Enter in a search box."""

    form: Form
    element: html.HtmlElement
    page_url: str

    @property
    def words(self):
        if self.element.tag == "input":
            return self.element.get("value" if self.element.type == "submit" else "placeholder", "")
        return " ".join(self.element.text_content().split()) if self.element.tag == "button" else HTMX

    @property
    def by_htmx(self):
        return "hx-post" in self.element.attrib

    @property
    def method(self):
        return "POST" if self.by_htmx else self._attribute("method", "get").upper()

    @property
    def url(self):
        action = self.element.get("hx-post") if self.by_htmx else self._attribute("action", "")
        return urldefrag(urljoin(self.page_url, action)).url

    def request(self):
        """The address, body and headers that pressing it sends."""
        fields = [(name, value) for name, values in self.form.values.items() for value in values]
        if self.element.get("name") and self.element.get("type", "submit") == "submit":
            fields.append((self.element.get("name"), self.element.get("value", "")))
        if self.by_htmx:
            return self.url, _urlencode(fields).encode(), {"Content-Type": URLENCODED, "HX-Request": "true"}
        fields = [(name, _with_crlf(value)) for name, value in fields]
        if self.method == "GET":
            return f"{self.url.partition('?')[0]}?{_urlencode(fields)}", None, {}
        if self._attribute("enctype", URLENCODED) == MULTIPART:
            return self.url, _multipart(fields), {"Content-Type": f"{MULTIPART}; boundary={_BOUNDARY}"}
        return self.url, _urlencode(fields).encode(), {"Content-Type": URLENCODED}

    def _attribute(self, name, default):
        return self.element.get(f"form{name}", self.form.element.get(name, default))


def buttons_of(page, url):
    """Every way in which the page at this address lets a person send a form."""
    buttons = []
    for element in html.fromstring(page).xpath("//form"):
        form = Form(element)
        senders = element.xpath(_SENDERS) or element.xpath(".//input[@type='search']")
        buttons += [Button(form, sender, url) for sender in senders]
    return buttons


def fields_of(page, form_id):
    """What a browser would post for the form as it stands. Ticked choices come as a list."""
    form, fields = Form(html.fromstring(page).get_element_by_id(form_id)), {}
    for name, values in form.values.items():
        if values and form.type_of(name) != "file":
            several = form.type_of(name) == "checkbox" and "value" in form.controls[name][0].attrib
            fields[name] = values if several else values[-1]
    return fields


def _values_of(control):
    if control.tag == "textarea":
        return [(control.text or "").replace("\r\n", "\n").removeprefix("\n")]
    if control.tag == "select":
        chosen = control.xpath(".//option[@selected]")
        if not control.multiple:
            chosen = chosen[-1:] or control.xpath(".//option")[:1]
        return [option.get("value", option.text_content()) for option in chosen]
    if control.checkable:
        return [control.get("value", "on")] if control.checked else []
    return [NO_FILE if control.type == "file" else control.get("value", "")]


def _choose(name, controls, wanted):
    """The value of the choice that has this value, or these words in its text."""
    options = controls[0].xpath(".//option") or controls
    texts = {option.get("value", option.text_content()): option.text_content() for option in options}
    matches = [wanted] if wanted in texts else [value for value, text in texts.items() if wanted in text]
    assert matches, f"The field {name} does not offer {wanted}, only {texts}."
    return matches[0]


def _as_list(typed):
    return typed if isinstance(typed, list) else [typed]


def _with_crlf(value):
    return value if isinstance(value, File) else re.sub(r"\r?\n", "\r\n", value)


def _urlencode(fields):
    """Of a file, a browser sends only the name, unless the form is multipart."""
    return urlencode([(name, value.name if isinstance(value, File) else value) for name, value in fields])


def _multipart(fields):
    body = b""
    for name, value in fields:
        head = f'--{_BOUNDARY}\r\nContent-Disposition: form-data; name="{name}"'
        if isinstance(value, File):
            filename = re.sub(r'["\r\n]', lambda match: quote(match[0]), value.name)
            head += f'; filename="{filename}"\r\nContent-Type: application/octet-stream'
        content = value.content if isinstance(value, File) else value.encode()
        body += f"{head}\r\n\r\n".encode() + content + b"\r\n"
    return body + f"--{_BOUNDARY}--\r\n".encode()
