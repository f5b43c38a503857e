"""No route that takes a POST, and no button, is without its cases."""

import pytest

from budgets.beta.forms import STUDY_FORMS
from budgets.imports.views import TARGETS
from budgets.runs.models import Run
from tests.browser.tour import pages
from tests.forms import buttons_of
from tests.helpers import ROOT
from tests.labunc.access_rules import RULES
from tests.submissions import guard
from tests.submissions.cases import CASES
from tests.submissions.laboratory import ROUTES
from tests.submissions.visit import buttons_in

TEMPLATES = {
    str(path.relative_to(ROOT)): path.read_text(encoding="utf-8")
    for path in (ROOT / "templates").rglob("*.html")
}
KINDS = [kind for kind, _ in Run._meta.get_field("kind").choices]


def test_every_route_that_takes_a_post_has_an_accepted_and_a_refused_case():
    assert not guard.untried_routes(guard.post_routes(ROUTES, RULES, TEMPLATES), CASES), guard.ADVICE


def test_every_button_in_a_template_is_pressed():
    assert not guard.untried_template_buttons(TEMPLATES, CASES), guard.ADVICE


@pytest.mark.one_database
@pytest.mark.parametrize("username", ["manager", None])
def test_every_form_on_every_page_has_its_cases(laboratory, username):
    """test_cases.py does the same on each page that it meets, in more stages of the records."""
    visitor = laboratory.visitor(username)
    responses = [visitor.open(laboratory.address(name)) for name in sorted(pages())]
    assert [each.url for each in responses if each.status >= 500] == []
    buttons = [button for response in responses for button in buttons_in(response)]
    assert buttons
    assert not guard.untried_buttons(buttons, CASES), guard.ADVICE


@pytest.mark.parametrize(
    ("route", "variants"),
    [
        ("import", TARGETS),
        ("comparator-study-add", STUDY_FORMS),
        *((route, KINDS) for route in ("run-add", "bench", "run-autosave", "run-preview", "run")),
    ],
)
def test_a_route_that_serves_several_kinds_has_cases_for_each(route, variants):
    assert set(variants) <= {case.variant for case in CASES if case.route == route}


@pytest.mark.parametrize("route", ["password", "job-retry", "api-run-submit", "setup", "public-certificate"])
def test_the_guard_names_a_route_that_has_no_case_or_no_refusal(route):
    routes = guard.post_routes(ROUTES, RULES, TEMPLATES)
    without_case = [case for case in CASES if case.route != route]
    without_refusal = [case.but(refusals=[]) if case.route == route else case for case in CASES]
    assert route not in guard.untried_routes(routes, CASES)
    assert route in guard.untried_routes(routes, without_case)
    assert route in guard.untried_routes(routes, without_refusal)


@pytest.mark.parametrize(
    "source",
    [
        """<form class="note" method="post" action="{% url 'queue' %}">""",
        """<button formaction="{% url 'queue' %}">""",
        """<div hx-post="{% url 'queue' %}">""",
    ],
)
def test_the_guard_names_a_route_that_only_a_template_posts_to(source):
    routes = guard.post_routes(ROUTES, RULES, {"new.html": source})
    assert "queue" in guard.untried_routes(routes, CASES)


def test_the_guard_names_a_page_that_posts_to_itself_and_a_second_button():
    page = '<form method="post"><button>Save</button><button name="all">Save all</button></form>'
    assert guard.untried_buttons(buttons_of(page, "/review/"), CASES) == ["queue: Save", "queue: Save all"]
    assert guard.untried_buttons(buttons_of(page, "/customers/add/"), CASES) == ["customer-add: Save all"]


def test_the_guard_names_a_button_that_no_page_has_shown():
    source = '{% if rare %}<button name="undo">{% translate "Undo" %}</button>{% endif %}'
    assert guard.untried_template_buttons({"new.html": source}, CASES) == ["new.html: Undo"]
