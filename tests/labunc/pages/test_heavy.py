"""What people see when heavy work gets no turn. tests/operations has the caps on real servers."""

import pytest

from budgets.calculator import services as calculator
from budgets.calculator.models import Budget, Simulation
from budgets.engine.validation import read
from budgets.procedures.definition import Definition
from budgets.procedures.sheet import Sheet
from labunc.example import work
from labunc.pages import heavy
from tests.bench import form_of, signed_in
from tests.forms import fields_of
from tests.labunc.api.calls import Api

ROW = {"label": "Scale", "half_width": "1", "distribution": "rectangular", "source": "Made up"}


@pytest.fixture
def occupy(monkeypatch):
    """Give every turn at a kind of work to these accounts."""

    def give(kind, *accounts):
        monkeypatch.setattr(kind, "wait_seconds", 0)
        monkeypatch.setattr(kind, "accounts", set(accounts))

    return give


def test_each_kind_of_heavy_page_is_refused_while_others_have_the_turns(staff, certificate, register, occupy):
    manager, page = signed_in(staff.manager), certificate.get_absolute_url()
    heavy_pages = ["/runs/?export=csv", "/scope/pdf/", "/recheck/", f"{page}dossier/", f"{page}label/"]
    occupy(heavy.DOCUMENT, -1, -2)
    for path in heavy_pages:
        answer = manager.get(path)
        assert (answer.status_code, answer["Retry-After"]) == (503, "5"), path
        assert "busy with other people" in answer.text
    assert "busy with other people" in manager.get(f"/standards/{register['reference'].pk}/impact/").text
    assert [manager.get(path).status_code for path in ("/runs/", page, f"{page}pdf/")] == [200] * 3
    occupy(heavy.DOCUMENT, staff.manager.pk)
    assert manager.get("/recheck/").status_code == 429
    assert Api(staff.manager).refused("GET", "scope/pdf/") == (429, "rate")
    assert signed_in(staff.technician).get("/scope/pdf/").status_code == 200


def test_a_turn_ends_with_its_request_also_when_that_fails(manager, monkeypatch):
    client = signed_in(manager)
    monkeypatch.setattr("labunc.pages.exports.write_table", lambda *_: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        client.get("/runs/?export=csv")
    assert heavy.DOCUMENT.accounts == set()


def test_a_submission_that_gets_no_turn_to_simulate_keeps_its_readings(staff, register, occupy):
    inputs = [{"name": "x", "unit": "mm", "components": [ROW]}]
    definition = {"title": "A", "equations": ["y = x"], "results": [{"name": "y"}], "inputs": inputs}
    procedure = work.adopt(staff, "MC", read(Definition, definition | {"monte_carlo": {}}))
    run = work.start(staff, register["greek"], procedure, 0, Sheet(points=[work.cells({"x": "10"}, key=1)]))
    client, bench = signed_in(staff.technician), f"/runs/{run.pk}/bench/"
    occupy(heavy.SIMULATION, -1, -2)
    assert (
        "busy with other people" in client.post(bench, form_of(run, action="submit", **{"p1-x": "12"})).text
    )
    run.refresh_from_db()
    assert (run.stage, run.sheet.points[0].entries["x"]) == ("draft", ["12"])
    occupy(heavy.SIMULATION)
    assert client.post(bench, form_of(run, action="submit")).status_code == 302


def test_the_calculator_queues_ten_simulations_and_says_so_of_the_next(technician):
    rows = [{"name": "x", "value": 1, "components": [{"label": "Scale", "standard": 1}]}]
    for seed in range(calculator.MAX_QUEUED + 1):
        document = {"title": "A", "equations": ["y = x"], "inputs": rows, "monte_carlo": {"seed": seed}}
        budget = calculator.save(technician, Budget(), document)
    assert (Budget.objects.count(), Simulation.objects.count()) == (11, 10)
    client = signed_in(technician)
    form = fields_of(client.get(budget.get_absolute_url()).text, "calculator")
    assert "10 simulations are waiting" in client.post("/calculator/preview/?simulate=1", form).text
    assert (
        "10 simulations are waiting"
        in client.post(budget.get_absolute_url(), form | {"download": "pdf"}).text
    )


def test_a_large_budget_takes_a_turn_and_a_refusal_leaves_no_old_result_on_the_page(technician, occupy):
    rows = [{"label": f"Made-up row {number} " + "x" * 90, "standard": "0.1"} for number in range(100)]
    document = {"title": "Large", "components": rows}
    client, api = signed_in(technician), Api(technician)
    page = client.get(calculator.save(technician, Budget(), document).get_absolute_url())
    form = fields_of(page.text, "calculator")
    assert 'class="headline' in client.post("/calculator/preview/", form).text
    occupy(heavy.DOCUMENT, -1, -2)
    preview = client.post("/calculator/preview/", form).text
    assert ("busy with other people" in preview, 'class="headline' in preview) == (True, False)
    assert api.refused("POST", "calculate/budget/", document) == (503, "unavailable")
    assert api.post("calculate/budget/", document | {"components": rows[:3]})
