"""Sampling studies."""

from budgets.studies import services
from budgets.studies.models import Study
from labunc.example.sampling import SOIL
from tests.forms import File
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
    noted,
    shows,
    stored,
)
from tests.submissions.states import built

ABOUT = {"material": "Clay", "measurand": "Cs-137", "unit": "Bq/kg", "protocol": "SP-03"}
BLOCK = SOIL.replace(" ", "\t")
FILE = File("clay.csv", SOIL.replace(" ", ",").encode())
GRID = {"column-A": ["Target", "A"], "column-B": ["S1A1", "41.2"]}
ADD = Case(
    "study-add",
    "technician",
    "Save",
    ABOUT | GRID,
    stored(Study, material="Clay", rows__1__1="41.2"),
    blank("protocol"),
)
EDIT = Case(
    "study-edit",
    "technician",
    "Save",
    {"material": "Clay"},
    stored(Study, material="Clay"),
    STALE,
    states.draft_study,
)


def retire(visit):
    services.retire(
        visit.laboratory.staff.manager, visit.record, based_on=visit.record.version, reason="Old."
    )


CASES = [
    ADD.but(variant="grid"),
    ADD.but(variant="block", typed=ABOUT | {"block": BLOCK}, refusals=Refusal("only one", GRID)),
    ADD.but(
        variant="file",
        typed=ABOUT | {"file": FILE},
        refusals=Refusal("workbook", {"file": File("clay.xlsx", b"PK\x03\x04 and no more")}),
    ),
    ADD.but(button="Save, and add a column"),
    EDIT,
    EDIT.but(button="Save, and add a column"),
    Case(
        "study-leave-out",
        "technician",
        "Leave out",
        {"target": "D", "reason": REASON},
        stored(Study, left_out__has_key="D"),
        [blank("reason"), STALE],
        states.draft_study,
    ),
    Case(
        "study-take-back",
        "technician",
        "Take back *",
        {},
        stored(Study, left_out={}),
        STALE,
        states.study_without_a_target,
        page="study",
    ),
    move("study-submit", "technician", "Submit", stored(Study, stage="submitted"), states.draft_study),
    move("study-retire", "technician", "Discard", stored(Study, stage="retired"), states.draft_study),
    move("study-retire", "manager", "Retire", stored(Study, stage="retired"), built("study")),
    *decisions("study", Study, states.submitted_study),
    Case(
        "study-revise",
        "technician",
        "Revise",
        {},
        stored(Study, replaces__isnull=False),
        Refusal("so this cannot be done", meanwhile=retire, keeps=False),
        built("study"),
        page="study",
    ),
    Case(
        "study-retry",
        "reviewer",
        "Try again",
        {},
        noted("sent to be rendered again"),
        ROLE_LOST,
        states.unrendered_study,
        page="study",
    ),
    Case("study", "auditor", "Show", {"level": "4321"}, shows("4321"), Refusal("1O.2", {"level": "1O.2"})),
]
