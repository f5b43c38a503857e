"""The calculator of one-off budgets."""

import json

from budgets.calculator import services
from budgets.calculator.models import Budget, Simulation
from labunc.api.examples import BODIES
from tests.forms import HTMX, File
from tests.submissions.case import STALE, Case, Refusal, downloads, move, shows, stored
from tests.submissions.states import built

MASS = {
    "title": "Mass",
    "equations": "y = 2 * x",
    "inputs-0-name": "x",
    "inputs-0-values": "1.25",
    "rows-0-input": "x",
    "rows-0-label": "Drift of the balance",
    "rows-0-size": "0.1",
}
UNKNOWN_NAME = Refusal("unheard_of", {"equations": "y = unheard_of"})
NOT_A_NUMBER = Refusal("1O.2", {"inputs-0-values": "1O.2"})
DOWNLOADS = {"PDF": b"%PDF", "Workbook": b"PK", "Document": b"{"}


def unsimulated_budget(laboratory):
    document = BODIES["calculate_budget"] | {"monte_carlo": {"trials": 100_000, "seed": 1}}
    budget = services.save(laboratory.staff.technician, Budget(), document)
    Simulation.objects.all().delete()
    return budget


CASES = [
    Case(
        "budget-add",
        "technician",
        "Save",
        MASS,
        stored(Budget, title="Mass"),
        [UNKNOWN_NAME, NOT_A_NUMBER, Refusal("This field cannot be blank.", {"title": ""})],
    ),
    Case(
        "budget",
        "technician",
        "Save",
        {"title": "Renamed"},
        stored(Budget, title="Renamed"),
        STALE,
        built("budget"),
    ),
    *(
        Case("budget-add", "auditor", words, MASS, downloads(start), UNKNOWN_NAME)
        for words, start in DOWNLOADS.items()
    ),
    *(
        Case("budget", "auditor", words, {}, downloads(start), NOT_A_NUMBER)
        for words, start in DOWNLOADS.items()
    ),
    Case("budget-preview", "auditor", HTMX, MASS, shows("2.50"), UNKNOWN_NAME, page="budget-add"),
    Case(
        "budget-preview",
        "auditor",
        "Run the simulation",
        {},
        stored(Simulation),
        NOT_A_NUMBER,
        unsimulated_budget,
        page="budget",
    ),
    Case(
        "budget-open",
        "auditor",
        "Open",
        {"file": File("kerma.json", json.dumps(BODIES["calculate_budget"]).encode())},
        shows("524.7"),
        Refusal("The file is not JSON", {"file": File("kerma.json", b"{")}),
        variant="document",
    ),
    Case(
        "budget-open",
        "auditor",
        "Open",
        {"file": File("kerma.csv", b"Source,Type A,Type B\nScatter,0.1,\n")},
        shows("Scatter"),
        Refusal("The submitted file is empty.", {"file": File("kerma.csv", b"")}),
        variant="sheet",
    ),
    move("budget-retire", "technician", "Retire", stored(Budget, retired=True), built("budget")),
]
