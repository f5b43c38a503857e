"""Every form goes over HTTP as its page offers it, once to be accepted and once for each refusal."""

import pytest

from tests.submissions import guard
from tests.submissions.case import API, text_of
from tests.submissions.cases import CASES
from tests.submissions.laboratory import writes
from tests.submissions.visit import Call, Visit, buttons_in, gist

pytestmark = pytest.mark.one_database

REFUSALS = [pytest.param(case, each, id=f"{case}: {each.says}") for case in CASES for each in case.refusals]


def start(laboratory, case):
    return Call(laboratory, case) if case.button == API else Visit(laboratory, case)


@pytest.mark.parametrize("case", CASES, ids=str)
def test_an_accepted_form_takes_effect(laboratory, case):
    visit = start(laboratory, case)
    typed, before = visit.typed(), case.effect(visit.before)
    response = visit.send(typed)
    assert response.status < 300, gist(response)
    assert case.effect(response) > before, gist(response)
    assert not guard.untried_buttons(buttons_in(visit.before) + buttons_in(response), CASES), guard.ADVICE


@pytest.mark.parametrize(("case", "refusal"), REFUSALS)
def test_a_refused_form_names_the_cause_keeps_what_was_typed_and_writes_nothing(laboratory, case, refusal):
    visit = start(laboratory, case)
    typed = visit.typed(refusal)
    if refusal.meanwhile:
        refusal.meanwhile(visit)
    written = writes()
    response = visit.send(typed)
    assert response.status == refusal.status, gist(response)
    assert refusal.saves or writes() == written
    assert text_of(response).count(refusal.says) > text_of(visit.before).count(refusal.says), gist(response)
    # After a post by htmx the page stays, and so does what is typed in it.
    if case.button != API and refusal.keeps and not visit.button.by_htmx:
        assert lost_fields(typed, visit.button.form, response) == []


def lost_fields(typed, sent, response):
    """Browsers never fill in a password or a file again."""
    forms = [button.form for button in buttons_in(response)]
    names = [name for name in typed if sent.type_of(name) not in ("password", "file")]
    return [
        name
        for name in names
        if not any(filled(form.values.get(name, [])) == filled(sent.values[name]) for form in forms)
    ]


def filled(values):
    return sorted(filter(None, values))
