"""Procedures, the scope, and the comparisons that support it."""

import json

from budgets.comparisons.models import Comparison
from budgets.procedures import services
from budgets.procedures.coherence import read_definition
from budgets.procedures.models import Version
from budgets.scope.models import Line
from tests.forms import HTMX, File
from tests.submissions import states
from tests.submissions.case import (
    REASON,
    ROLE_LOST,
    STALE,
    Case,
    Refusal,
    blank,
    decisions,
    move,
    shows,
    stored,
)
from tests.submissions.states import built

MASS = {"title": "Mass", "equations": ["y = x"], "results": [{"name": "y"}], "inputs": [{"name": "x"}]}
COMPARISON = {
    "line": "kerma",
    "name": "Bilateral",
    "measured_on": "2020-06-03",
    "quantity": "N_K",
    "value": "44.96",
    "expanded": "0.58",
    "reference_value": "45.12",
    "reference_expanded": "0.36",
}
ADOPT = Case(
    "procedure-add",
    "manager",
    "Make the draft",
    {"code": "CP-09", "start": "library:absorbed-dose-therapy"},
    stored(Version, procedure__code="CP-09"),
    Refusal("already", {"code": "CP-01"}),
)
WRONG_UNIT = Refusal(
    "which does not convert into this",
    {"range_of": "M", "range_unit": "kg", "range_min": "1", "range_max": "2"},
)


def small_draft(laboratory):
    return services.adopt(laboratory.staff.manager, "CP-09", read_definition(MASS))


def revise_first(visit):
    services.revise_from_library(visit.laboratory.staff.manager, visit.record)


CASES = [
    ADOPT.but(variant="from the library"),
    ADOPT.but(variant="from nothing", typed={"code": "CP-09", "start": "nothing"}, refusals=blank("code")),
    ADOPT.but(
        variant="from a budget",
        typed=lambda visit: {"code": "CP-09", "start": f"budget:{visit.laboratory['budget'].pk}"},
        refusals=Refusal("Choose the file here", {"file": File("mass.json", b"{}")}),
    ),
    ADOPT.but(
        variant="from a file",
        typed={"code": "CP-09", "start": "file", "file": File("mass.json", json.dumps(MASS).encode())},
        refusals=Refusal("JSON", {"file": File("mass.json", b"{")}),
    ),
    Case(
        "procedure-edit",
        "manager",
        "Save the draft",
        {"title": "Revised air kerma"},
        stored(Version, title="Revised air kerma"),
        STALE,
        states.draft_procedure,
    ),
    Case(
        "procedure-edit",
        "manager",
        "Save the draft",
        {"equations": "y = 2 * x"},
        stored(Version, text__contains="2 * x"),
        [Refusal("unheard_of", {"equations": "y = unheard_of"}), blank("title")],
        small_draft,
        variant="equations",
    ),
    Case(
        "procedure-preview",
        "manager",
        HTMX,
        {"inputs-0-trial": "4.321", "rows-0-label": "Drift of the balance", "rows-0-size": "1"},
        shows("Drift of the balance"),
        Refusal("unheard_of", {"equations": "y = unheard_of"}, keeps=False),
        small_draft,
        page="procedure-edit",
    ),
    Case(
        "procedure-revise",
        "manager",
        "Make a new version",
        {},
        stored(Version, number=2),
        ROLE_LOST,
        page="procedure",
    ),
    Case(
        "procedure-update",
        "manager",
        "Start a revision from it",
        {},
        stored(Version, number=2),
        Refusal("The library has nothing newer", meanwhile=revise_first, keeps=False),
        states.outdated_procedure,
        page="procedure",
    ),
    move("procedure-submit", "manager", "Submit", stored(Version, stage="submitted"), states.draft_procedure),
    move("procedure-retire", "manager", "Retire", stored(Version, stage="retired"), built("procedure")),
    *decisions("procedure", Version, states.submitted_procedure),
    Case(
        "scope-add",
        "manager",
        "Save",
        {"service": "Second service", "percent": "1.5"},
        stored(Line, service="Second service", percent="1.5"),
        WRONG_UNIT,
    ),
    Case(
        "scope-edit",
        "manager",
        "Save",
        {"percent": "1.5"},
        stored(Line, percent="1.5"),
        [blank("service"), STALE],
        states.draft_line,
    ),
    Case(
        "scope-edit",
        "manager",
        "Save",
        {"percent": "1.5"},
        stored(Line, percent="1.5", stage="draft"),
        [
            blank("service"),
            Refusal("is being revised already", meanwhile=lambda visit: states.draft_line(visit.laboratory)),
        ],
        variant="in force",
    ),
    move("scope-submit", "manager", "Submit", stored(Line, stage="submitted"), states.draft_line),
    move("scope-retire", "manager", "Retire", stored(Line, stage="retired"), built("scope")),
    *decisions("scope-line", Line, states.submitted_line),
    Case(
        "comparison-add",
        "manager",
        "Save",
        COMPARISON,
        stored(Comparison, name="Bilateral"),
        blank("expanded"),
    ),
    Case(
        "comparison-edit",
        "manager",
        "Save",
        {"value": "45.01", "reason": REASON},
        stored(Comparison, value="45.01"),
        blank("reason"),
    ),
]
