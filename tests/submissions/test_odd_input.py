"""Whatever is typed into a form, the answer is never status 500.

With EACH_FIELD=1, each text also goes into one field at a time, which reaches the code behind a valid form.
"""

import os
import re

import pytest

from tests.forms import NO_FILE, File
from tests.submissions.case import API
from tests.submissions.cases import CASES
from tests.submissions.laboratory import Snapshot
from tests.submissions.visit import Visit

pytestmark = pytest.mark.one_database

TOKEN = "csrfmiddlewaretoken"
TEXTS = {"empty": "", "over-long": "9" * 5001, "odd": "<b>\"'{x}{0}%s\\ ²٣ \u202e\U0001f9ea\n-1e999"}
MORE_TEXTS = [
    "0",
    "-1",
    "1e308",
    "1e-320",
    "9" * 30,
    "nan",
    "²",
    "{x}%s<b>",
    "a\x00b",
    "0001-01-01",
    "9999-12-31",
    "x" * 190,
]


def replaced(form, names, text):
    def value(name):
        if form.type_of(name) != "file":
            return text
        return File(text[:300].replace("\0", ""), text.encode()) if text else NO_FILE

    return form.values | {name: [value(name)] * len(form.controls[name]) for name in names}


def variations(form):
    """Each text goes in twice: a form whose hidden fields are spoilt too does not get far."""
    every = [name for name in form.controls if name != TOKEN]
    typed = [name for name in every if form.type_of(name) not in ("hidden", "select", "checkbox", "radio")]
    yield "nothing but the token", {TOKEN: form.values.get(TOKEN, [])}
    for label, text in TEXTS.items():
        if every != typed:
            yield f"every field {label}", replaced(form, every, text)
        if typed:
            yield f"every typed field {label}", replaced(form, typed, text)
    for name in typed:  # a model's `clean` compares these, and may meet one without the other
        if form.type_of(name) in ("date", "number") and any(form.values[name]):
            yield f"{name} alone empty", replaced(form, [name], "")
    if os.environ.get("EACH_FIELD"):
        # One row of each table, and one phrase of the wording, stand for the others.
        for name in {re.sub(r"-[0-9a-f]+\b", "", name): name for name in reversed(every)}.values():
            for text in [*TEXTS.values(), *MORE_TEXTS]:
                yield f"{name} = {text[:40]!r}", replaced(form, [name], text)


@pytest.mark.parametrize("case", [case for case in CASES if case.button != API], ids=str)
def test_no_input_gives_status_500(laboratory, case):
    visit = Visit(laboratory, case)
    form, failed = visit.button.form, []
    form.fill(visit.typed())
    accepted, opened, cookies = form.values, Snapshot(), list(visit.visitor.cookies)
    for label, values in list(variations(form)):
        form.values = values
        if visit.visitor.send_form(visit.button).status >= 500:
            failed.append(label)
        opened.restore()
        for cookie in cookies:
            visit.visitor.cookies.set_cookie(cookie)
    form.values = accepted
    if any(visit.visitor.send_form(visit.button).status >= 500 for _ in range(2)):
        failed.append("the button pressed twice")
    assert not failed
