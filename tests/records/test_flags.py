"""The reviewer ticks off the flags that bear on the result, and the trail keeps that."""

import pytest
from django.core.exceptions import ValidationError

from budgets.runs.models import Run
from certificates import content, services
from labunc.example import work
from labunc.signoff import services as signoff
from tests.records import cases


@pytest.fixture
def flagged(laboratory):
    """Three points, with one flag of the whole run and one of two points."""
    run = cases.newer_certificate_lacks_a_quality(laboratory)
    laboratory.api.step(f"runs/{run}/", "submit")
    return Run.objects.get(pk=run)


def answers(run):
    return [(each.action, each.actor_name) for each in run.own_events() if "flag" in each.action]


def test_the_page_signs_nothing_until_every_flag_is_ticked_off(laboratory, flagged):
    address, decision = flagged.get_absolute_url(), laboratory.decision(flagged.pk)
    first, _ = ticks = [name for name in decision if name.startswith("flag-")]
    refused = laboratory.reviewer.post(address, {name: decision[name] for name in decision if name != first})
    assert refused.text.count("Tick this off") == 1
    assert not flagged.signatures().exists()
    assert laboratory.reviewer.post(address, decision).status_code == 302
    assert answers(flagged) == [("flag ticked off", "Test Reviewer")] * len(ticks)
    assert "Points 2, 3: Made-up chamber" in laboratory.reviewer.get(f"{address}?tab=history").text


def test_ticking_off_is_no_work_on_the_run(laboratory, flagged):
    laboratory.reviewer.post(flagged.get_absolute_url(), laboratory.decision(flagged.pk))
    assert not flagged.worked_on_by(laboratory.staff.reviewer.person)


def test_a_flag_that_the_records_raise_after_submission_must_be_ticked_off_too(laboratory, flagged):
    decision = laboratory.decision(flagged.pk)
    laboratory.api.patch(f"instruments/{flagged.instrument_id}/", {"resolution": "0.01"})
    assert "Tick this off" in laboratory.reviewer.post(flagged.get_absolute_url(), decision).text


def test_the_service_refuses_a_flag_that_is_left_out(staff, flagged):
    with pytest.raises(ValidationError, match="not ticked off"):
        services.approve(
            staff.reviewer, flagged, seen=signoff.fingerprint(content.subject(flagged)), ticked=[]
        )


def test_a_program_that_knows_of_no_flags_still_approves_and_the_trail_says_so(staff, flagged):
    work.approve(staff, flagged)
    assert answers(flagged) == [("flag not ticked off", "Test Reviewer")] * 2
