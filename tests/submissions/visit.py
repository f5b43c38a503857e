"""One person's visit to the page of a case, or one program's call."""

import json
from fnmatch import fnmatchcase
from urllib.parse import urlsplit

from django.urls import resolve
from lxml import html

from tests.forms import buttons_of
from tests.submissions.case import text_of


def route_of(url):
    return resolve(urlsplit(url).path).url_name


def buttons_in(response):
    is_page = response.headers.get_content_type() == "text/html" and response.content.strip()
    return buttons_of(response.content.decode(), response.url) if is_page else []


def press(visitor, page, words, typed=None):
    """Fill in the form that has this button, and send it."""
    button = next((each for each in buttons_in(page) if each.words == words), None)
    assert button, f"There is no button {words}: {gist(page)}"
    button.form.fill(typed or {})
    return visitor.send_form(button)


def gist(response):
    """What to print when a test fails: the page's complaints, or else its words."""
    if response.headers.get_content_type() == "text/html":
        alerts = html.fromstring(response.content.decode()).xpath("//*[@role='alert' or @role='status']")
        if alerts:
            return [" ".join(alert.text_content().split()) for alert in alerts]
    return text_of(response).rpartition("Sign out")[2][:1000]


class Visit:
    """The laboratory is prepared, and the page is open. `before` is the page, and `button` the case's."""

    def __init__(self, laboratory, case):
        self.laboratory, self.case = laboratory, case
        given = case.given(laboratory) if case.given else None
        self.record = None if isinstance(given, str) else given
        self.address = given if isinstance(given, str) else laboratory.address(case.page or case.route, given)
        self.open()

    def open(self):
        self.visitor = self.laboratory.visitor(self.case.who)
        self.before = self.visitor.open(self.address)
        if self.case.lead_in:
            self.before = self.case.lead_in(self)
        assert self.before.status == 200, f"{self.before.url} answered {self.before.status}."
        offered = buttons_in(self.before)
        named = [button for button in offered if fnmatchcase(button.words, self.case.button)]
        self.button = next((button for button in named if route_of(button.url) == self.case.route), None)
        assert self.button, f"No button fits {self.case}: {[button.words for button in offered]}"

    def typed(self, refusal=None):
        """What the case types, with the refusal's changes."""
        typed = {}
        for part in filter(None, [self.case, refusal]):
            typed |= part.typed(self) if callable(part.typed) else part.typed
        return typed

    def send(self, typed):
        self.button.form.fill(typed)
        return self.visitor.send_form(self.button)


class Call(Visit):
    """The same through the API, where what is typed is the body."""

    def open(self):
        self.visitor = self.laboratory.program(self.case.who)
        self.before = self.visitor.open("/api/v1/me/")
        assert route_of(self.address) == self.case.route

    def send(self, typed):
        headers = {"Content-Type": "application/json", "If-Match": "*"}
        return self.visitor.open(self.address, json.dumps(typed).encode(), **headers)
