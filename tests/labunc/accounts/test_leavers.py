"""A person who comes back gets none of their old tokens or sign-ins."""

import pytest
from django.test import Client

from labunc.accounts.models import Token
from labunc.accounts.services import make_token
from labunc.audit import trail
from labunc.audit.verify import verify


@pytest.fixture
def set_active(manager, technician):
    office = Client()
    office.force_login(manager)

    def send(active):
        technician.refresh_from_db()
        fields = {"full_name": technician.full_name, "username": "technician", "roles": ["technician"]}
        fields |= {"based_on": technician.version} | ({"is_active": "on"} if active else {})
        assert office.post(f"/people/{technician.pk}/edit/", fields).status_code == 302

    return send


def status_with(key):
    return Client().get("/api/v1/me/", headers={"Authorization": f"Bearer {key}"}).status_code


def test_a_leavers_tokens_and_sign_ins_stay_ended_when_they_come_back(client, technician, lims, set_active):
    old, of_another = (make_token(None, Token(user=each, name="Old")) for each in (technician, lims))
    client.force_login(technician)
    set_active(True)
    assert (status_with(old), client.get("/").status_code) == (200, 200)
    set_active(False)
    assert technician.tokens.get().status == "revoked"
    set_active(True)
    assert (status_with(old), client.get("/").status_code) == (401, 302)
    technician.refresh_from_db()
    assert status_with(make_token(None, Token(user=technician, name="New"))) == status_with(of_another) == 200
    assert verify()


def test_so_do_those_of_someone_who_left_under_the_first_release(client, manager, technician, set_active):
    old = make_token(None, Token(user=technician, name="Old"))
    client.force_login(technician)
    technician.is_active = False
    trail.store(manager, technician)  # all that release 1.0.0 did
    set_active(True)
    assert (status_with(old), client.get("/").status_code) == (401, 302)
