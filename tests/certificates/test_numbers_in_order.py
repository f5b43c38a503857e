"""No number is given twice, and no later number gets an earlier date."""

from datetime import UTC, datetime

import pytest
from django.utils import timezone

from certificates.models import Certificate, NextNumber
from labunc.audit.verify import verify
from labunc.documents import jobs
from labunc.documents.models import Job
from labunc.example import work
from labunc.laboratory.services import save_laboratory
from labunc.security.models import Restoration
from tests.bench import approve_on_page, issue, move_clock, sign_on_page, signed_in
from tests.forms import fields_of
from tests.helpers import PASSWORD

PAGE = "/laboratory/next-number/"
YEAR = datetime.now(UTC).year


@pytest.fixture
def waiting(staff, new_run):
    """A submitted run, in a laboratory that has issued its first certificate."""
    issue(staff, new_run())
    return work.submit(staff, new_run())


def approve(staff, run):
    return approve_on_page(signed_in(staff.reviewer.person), run)


@pytest.mark.parametrize(("typed", "serial"), [(f"{YEAR}-0002", 2), (f" {YEAR}-0040 ", 40), ("40", 40)])
def test_after_a_restore_approval_waits_for_the_managers_signed_number(
    staff, lab, waiting, new_run, typed, serial
):
    Restoration.objects.create()
    manager = signed_in(staff.manager)
    assert "must confirm the next number" in approve(staff, waiting).text
    assert all("restored from a backup" in manager.get(path).text for path in ("/", "/status/", PAGE))
    assert sign_on_page(manager, PAGE, number=typed, reason="The LIMS has none later.").status_code == 302
    approve(staff, waiting)
    issue(staff, new_run())
    assert [each.serial for each in Certificate.objects.all()] == [serial + 1, serial, 1]
    said, signed = (
        lab.history().get(record_type=kind) for kind in ("certificates.nextnumber", "signoff.signature")
    )
    assert (said.reason, signed.actor) == ("The LIMS has none later.", staff.manager)
    assert NextNumber.objects.get().restored_at
    assert verify()


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ({"number": "1"}, f"has reached {YEAR}-0001"),
        ({"number": f"{YEAR - 1}-0040"}, "of the present series"),
        ({"number": "9" * 12}, "of the present series"),
        ({"reason": " "}, "is required"),
        ({"password": "a guess"}, "not your password"),
    ],
)
def test_a_number_that_is_refused_leaves_approval_waiting(staff, waiting, typed, cause):
    Restoration.objects.create()
    assert cause in sign_on_page(signed_in(staff.manager), PAGE, **typed).text
    assert "must confirm the next number" in approve(staff, waiting).text


def test_a_number_is_not_signed_for_a_count_that_has_moved_and_a_slip_can_be_taken_back(
    staff, waiting, new_run
):
    manager = signed_in(staff.manager)
    form = fields_of(manager.get(PAGE).text, "record") | {
        "number": "4000",
        "reason": "A",
        "password": PASSWORD,
    }
    approve(staff, waiting)
    refused = manager.post(PAGE, form).text
    assert "The count has moved" in refused
    assert manager.post(PAGE, fields_of(refused, "record") | {"password": PASSWORD}).status_code == 302
    sign_on_page(manager, PAGE, number="40")
    assert issue(staff, new_run()).number == f"{YEAR}-0040"


@pytest.mark.parametrize(
    "pattern", ["{year}-000{number}", "{year}-001{number}"], ids=["on record", "passed over"]
)
def test_a_new_pattern_that_spells_an_old_number_stops_approval(staff, lab, waiting, pattern):
    manager = signed_in(staff.manager)
    sign_on_page(manager, PAGE, number="15")
    lab.number_pattern = pattern
    save_laboratory(staff.manager, lab, based_on=lab.version)
    assert "was given under an earlier pattern" in approve(staff, waiting).text
    sign_on_page(manager, PAGE, number="20")
    assert approve(staff, waiting).status_code == 302


def test_a_clock_that_is_set_back_stops_every_signature_until_it_is_put_right(staff, waiting, monkeypatch):
    withdrawal = f"{Certificate.objects.get().get_absolute_url()}withdraw/"
    move_clock(monkeypatch, weeks=-3)
    reviewer = signed_in(staff.reviewer.person)
    approve_on_page(reviewer, waiting, password="a slip")  # so the trail's last event is by this clock
    for answer in (approve_on_page(reviewer, waiting), sign_on_page(reviewer, withdrawal), reviewer.get("/")):
        assert "until the clock is put right" in answer.text
    assert [each.status for each in Certificate.objects.all()] == ["issued"]
    move_clock(monkeypatch, minutes=-1)  # as another server's might be
    assert approve(staff, waiting).status_code == 302


def test_a_clock_that_was_once_ahead_is_confirmed_and_work_goes_on(staff, waiting, new_run, monkeypatch):
    move_clock(monkeypatch, days=3)
    work.approve(staff, waiting)
    move_clock(monkeypatch, days=0)
    jobs.sweep()
    assert not Job.objects.exclude(state="done").exists(), "A PDF waits for the wrong clock's time."
    run, manager = work.submit(staff, new_run()), signed_in(staff.manager)
    assert "/laboratory/clock/" in manager.get("/status/").text
    assert "not your password" in sign_on_page(manager, "/laboratory/clock/", password="a guess").text
    assert approve(staff, run).status_code == 200
    assert sign_on_page(manager, "/laboratory/clock/").status_code == 302
    assert approve(staff, run).status_code == 302
    misdated = Certificate.objects.get(run=waiting)
    assert f"It is dated {misdated.issued_on}, which is still to come" in manager.get("/").text
    move_clock(monkeypatch, days=-1)
    assert "until the clock is put right" in signed_in(staff.manager).get("/status/").text
    assert verify()


def test_a_time_zone_further_west_gives_no_later_number_an_earlier_date(staff, lab, new_run):
    def move_to(zone):
        lab.time_zone = zone
        save_laboratory(staff.manager, lab, based_on=lab.version)

    first, second = (new_run(days_ago=2) for _ in range(2))
    move_to("Pacific/Kiritimati")  # 25 hours ahead of Pago Pago, so always on a later day
    assert issue(staff, first).issued_on >= timezone.localdate()
    move_to("Pacific/Pago_Pago")
    assert "A later number cannot have an earlier date" in approve(staff, work.submit(staff, second)).text
