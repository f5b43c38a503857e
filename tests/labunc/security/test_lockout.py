from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import pytest
from django.core.exceptions import ValidationError
from django.core.management import call_command
from django.db import connection
from django.utils import timezone

from labunc.accounts.services import save_person
from labunc.audit.verify import verify
from labunc.security import lockout
from labunc.signoff.services import identify
from tests.bench import approve_on_page
from tests.helpers import PASSWORD


def guess(sign_in, times):
    assert not any(sign_in("reviewer", "a guess") for _ in range(times))


def test_five_wrong_tries_lock_that_account_alone_for_a_quarter_hour(reviewer, sign_in, monkeypatch):
    guess(sign_in, 7)
    assert (sign_in("reviewer"), sign_in("manager")) == (False, True)
    assert reviewer.history().filter(action=lockout.SIGNING_IN).count() == 5
    now = timezone.now()
    monkeypatch.setattr(timezone, "now", lambda: now + timedelta(minutes=14))
    assert not sign_in("reviewer")
    monkeypatch.setattr(timezone, "now", lambda: now + timedelta(minutes=15))
    assert sign_in("reviewer")
    assert verify()


def test_the_right_password_starts_the_count_afresh(reviewer, sign_in):
    for _ in range(2):
        guess(sign_in, 4)
        assert sign_in("reviewer")


def test_wrong_signatures_and_wrong_sign_ins_count_together_against_signing_in(reviewer, sign_in):
    guess(sign_in, 3)
    for _ in range(2):
        with pytest.raises(ValidationError, match="not your password"):
            identify(reviewer, "a guess")
    assert not sign_in("reviewer")


def test_five_wrong_signatures_lock_signing_and_signing_in(reviewer, sign_in):
    for said in ["not your password"] * 4 + ["locked until"]:
        with pytest.raises(ValidationError, match=said):
            identify(reviewer, "a guess")
    with pytest.raises(ValidationError, match="locked until"):
        identify(reviewer, PASSWORD)
    assert not sign_in("reviewer")


def test_a_strangers_guesses_do_not_stop_a_reviewer_who_is_signed_in(submitted, sign_in, client):
    assert sign_in("reviewer", fresh=False)
    guess(sign_in, 5)
    assert approve_on_page(client, submitted).url.startswith("/certificates/")
    assert not sign_in("reviewer"), "The signature gave the stranger five more tries."


def test_nor_does_one_slip_of_their_own_after_those_guesses(submitted, sign_in, client):
    assert sign_in("reviewer", fresh=False)
    guess(sign_in, 5)
    assert "not your password" in approve_on_page(client, submitted, password="a slip").text
    assert approve_on_page(client, submitted).url.startswith("/certificates/")


def test_the_refusal_does_not_tell_a_lock_or_an_unknown_name_from_a_wrong_password(reviewer, sign_in, client):
    guess(sign_in, 5)
    tries = [("reviewer", PASSWORD), ("nobody", PASSWORD), ("manager", "a guess")]
    answers = [client.post("/sign-in/", {"username": name, "password": word}) for name, word in tries]
    assert len({str(answer.context["form"].errors) for answer in answers}) == 1


def test_guesses_that_are_sent_together_get_five_tries_in_all(transactional_db, reviewer):
    def attempt(password):
        lockout.admits(reviewer, password, lockout.SIGNING)
        connection.close()

    with ThreadPoolExecutor(8) as pool:
        list(pool.map(attempt, "abcdefgh"))
    assert reviewer.history().filter(action=lockout.SIGNING).count() == 5


def test_a_manager_the_command_line_or_a_new_password_unlocks(manager, reviewer, technician, sign_in, client):
    guess(sign_in, 5)
    client.force_login(technician)
    assert client.post(f"/security/{reviewer.pk}/unlock/").status_code == 403
    client.force_login(manager)
    assert "Unlock" in client.get("/security/").text
    for unlock in (
        lambda: client.post(f"/security/{reviewer.pk}/unlock/"),
        lambda: call_command("unlock", "reviewer"),
        lambda: save_person(manager, reviewer, password=PASSWORD),
    ):
        assert not sign_in("reviewer")
        unlock()
        assert sign_in("reviewer")
        guess(sign_in, 5)


def test_a_leaver_is_signed_out_at_once_and_their_signature_stays(staff, air_kerma, sign_in, client):
    reviewer = staff.reviewer.person
    assert sign_in("reviewer", fresh=False)
    reviewer.is_active = False
    save_person(staff.manager, reviewer, reason="Has left")
    assert client.get("/").url.startswith("/sign-in/")
    assert not sign_in("reviewer")
    assert [signature.name for signature in air_kerma.signatures()] == ["Test Reviewer"]
    assert verify()
