import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.db import connection

from labunc.audit import trail
from labunc.security import idle
from tests.bench import form_of
from tests.helpers import PATIENCE

HTMX = {"HX-Request": "true"}


@pytest.fixture
def wait(client, technician):
    client.force_login(technician)

    def minutes(count):
        session = client.session
        session[idle.ACTIVE_AT] -= count * 60
        session.save()

    return minutes


def test_an_idle_hour_signs_a_person_out_and_work_puts_that_off(client, wait):
    for _ in range(2):
        wait(59)
        assert client.get("/customers/").status_code == 200
    wait(61)
    assert "signed out after 60 idle minutes" in client.get("/customers/", follow=True).text
    assert client.get("/customers/").url == "/sign-in/?next=/customers/"


def test_typing_is_work_but_autosaves_and_polls_are_not(client, wait, draft):
    wait(59)
    assert client.post(f"/runs/{draft.pk}/preview/", form_of(draft), headers=HTMX).status_code == 200
    wait(59)
    assert client.post(f"/runs/{draft.pk}/autosave/", form_of(draft), headers=HTMX).status_code == 200
    assert client.get("/status/", headers=HTMX).status_code == 200
    wait(2)
    assert client.post(f"/runs/{draft.pk}/autosave/", form_of(draft), headers=HTMX).status_code == 302


@pytest.mark.parametrize(("who", "offered"), [("technician", True), ("manager", False)])
def test_a_form_sent_too_late_is_held_for_its_sender_alone(who, offered, client, wait, sign_in):
    wait(61)
    late = client.post("/customers/add/", {"name": "Typed <late>", "password": "not to be kept"})
    assert late.url == "/sign-in/?next=/held/"
    assert "not to be kept" not in str(dict(client.session))
    assert sign_in(who, fresh=False)
    assert ('value="Typed &lt;late&gt;"' in client.get("/held/").text) == offered


def test_nothing_is_held_for_someone_who_was_never_signed_in(client, lab):
    assert client.post("/customers/add/", {"name": "Stranger"}).url == "/sign-in/?next=/customers/add/"
    assert "sessionid" not in client.cookies


def test_a_page_that_only_reads_does_not_wait_for_a_stuck_write_lock(
    transactional_db, client, technician, monkeypatch
):
    """It would note that the person is not idle, which on SQLite is a write."""

    def hold():
        with trail.writing():
            held.set()
            released.wait(PATIENCE)
        connection.close()

    client.force_login(technician)
    monkeypatch.setattr(idle, "PRECISION", 0)
    held, released = threading.Event(), threading.Event()
    with ThreadPoolExecutor(1) as pool:
        pool.submit(hold)
        held.wait(PATIENCE)
        status = client.get("/customers/").status_code
        released.set()
    assert status == 200
