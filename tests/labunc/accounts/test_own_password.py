"""The page “Change your password”."""

import pytest
from django.test import Client

from labunc.audit.verify import verify
from labunc.security import lockout
from tests.helpers import PASSWORD

NEW = "a-new-half-value-layer"


def change(client, present=PASSWORD, password=NEW, again=NEW):
    return client.post("/password/", {"present": present, "password": password, "again": again})


def signs_in(person, password):
    return Client().post("/sign-in/", {"username": person.username, "password": password}).status_code == 302


@pytest.mark.parametrize("role", ["technician", "reviewer", "manager", "auditor", "lims"])
def test_every_role_changes_its_password_and_only_that_browser_stays_signed_in(role, client, lab, request):
    person, elsewhere = request.getfixturevalue(role), Client()
    client.force_login(person)
    elsewhere.force_login(person)
    assert change(client).url == person.get_absolute_url()
    assert (client.get("/").status_code, elsewhere.get("/").status_code) == (200, 302)
    assert person.history().last().action == "given a new password"
    assert (signs_in(person, PASSWORD), signs_in(person, NEW)) == (False, True)
    assert verify()


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ({"present": "a guess"}, "not your password"),
        ({"again": NEW.upper()}, "two passwords differ"),
        ({"password": "short", "again": "short"}, "too short"),
    ],
)
def test_a_refused_change_says_why_and_keeps_the_password_and_the_sign_in(typed, cause, client, technician):
    client.force_login(technician)
    assert cause in change(client, **typed).text
    assert client.get("/").status_code == 200
    assert signs_in(technician, PASSWORD)


def test_wrong_present_passwords_are_events_and_lock_the_account_as_at_sign_in(client, technician):
    client.force_login(technician)
    for _ in range(7):
        change(client, present="a guess")
    assert technician.history().filter(action=lockout.CONFIRMING).count() == 5
    assert "locked until" in change(client).text
    assert (signs_in(technician, PASSWORD), signs_in(technician, NEW)) == (False, False)
