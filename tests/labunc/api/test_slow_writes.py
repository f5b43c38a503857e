"""A write that simulates first leaves the write lock free meanwhile, also with an Idempotency-Key."""

import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.db import connection

from budgets.procedures import simulations
from budgets.procedures.definition import Simulation
from budgets.runs import services as runs
from budgets.runs.models import Evaluation
from certificates.impact import shifts
from certificates.impact.models import Nonconformity
from labunc.api import retries
from labunc.api.models import Receipt
from labunc.audit import lock
from labunc.audit.verify import verify
from labunc.example import work
from labunc.example.people import ago
from tests.helpers import PATIENCE
from tests.labunc.api.calls import CUSTOMER

pytestmark = pytest.mark.django_db(transaction=True)


@pytest.fixture
def twins(api, monkeypatch):
    """Send a request twice, hold both at a slow function, and have another write pass them."""

    def send(module, name, request):
        real, arrived, released = getattr(module, name), threading.Barrier(3), threading.Event()

        def held(*arguments, **options):
            if not released.is_set():
                arrived.wait(PATIENCE)
                released.wait(PATIENCE)
            return real(*arguments, **options)

        def in_thread(_):
            try:
                return request()
            finally:
                connection.close()

        monkeypatch.setattr(module, name, held)
        with ThreadPoolExecutor(2) as pool:
            answers = pool.map(in_thread, range(2))
            arrived.wait(PATIENCE)
            api.post("customers/", CUSTOMER)
            released.set()
        return list(answers)

    return send


def is_one_and_its_replay(answers):
    same = len({(each.status_code, each.content) for each in answers}) == 1
    return same and {each.get(retries.REPLAYED) for each in answers} == {None, "true"}


def test_a_submission_and_its_twin_hold_up_no_other_write_and_are_done_once(api, draft, twins):
    path = f"runs/{draft.pk}/submit/"
    assert is_one_and_its_replay(twins(runs, "work", lambda: api.send("POST", path, {}, etag="*", key="k")))
    assert Evaluation.objects.count() == 1
    assert verify()


def test_nor_does_drafting_a_nonconformity(boss, register, twins):
    body = {"standard": register["reference"].pk, "since": str(ago(9)), "until": str(ago(0))}
    body |= {"description": "A", "actions": "B"}
    answers = twins(shifts, "findings", lambda: boss.send("POST", "nonconformities/", body, key="k"))
    assert is_one_and_its_replay(answers)
    assert Nonconformity.objects.count() == 1
    assert verify()


def test_a_slow_write_whose_receipt_cannot_be_stored_is_undone(api, draft, monkeypatch):
    monkeypatch.setattr(Receipt, "save", lambda *_, **__: 1 / 0)
    monkeypatch.setattr("tests.labunc.api.calls._check", lambda *_: None)  # status 500 is promised nowhere
    assert api.send("POST", f"runs/{draft.pk}/submit/", {}, etag="*", key="k").status_code == 500
    draft.refresh_from_db()
    assert (draft.stage, Evaluation.objects.count()) == ("draft", 0)


def test_a_run_that_is_made_and_submitted_at_once_is_simulated_once_and_not_under_the_lock(
    api, staff, register, air_kerma, run_body, monkeypatch
):
    def evaluate(*arguments, **options):
        under_lock.append(lock.is_held())
        return real(*arguments, **options)

    definition = air_kerma.definition.model_copy(update={"monte_carlo": Simulation(trials=20_000)})
    work.adopt(staff, "MC", definition)
    real, under_lock = simulations.evaluate, []
    monkeypatch.setattr(simulations, "evaluate", evaluate)
    run = api.post("runs/", run_body | {"procedure": "code:MC", "submit": True}, key="k")
    assert (run["stage"], under_lock) == ("submitted", [False])
    assert Evaluation.objects.get().content["points"][0]["answer"]["results"][0]["method"] == "monte-carlo"
