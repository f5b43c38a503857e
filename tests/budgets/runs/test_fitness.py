"""A run must not rest on a standard, a certificate or a procedure that was unfit for it."""

import pytest
from django.core.exceptions import ValidationError

from budgets.equipment import services as standards
from budgets.equipment.models import Chart, Check, Instrument
from budgets.procedures import services as procedures
from budgets.procedures.library import shipped
from budgets.procedures.sheet import Sheet
from budgets.runs import services as runs
from budgets.runs.by_procedure import resolution
from certificates import services as certificates
from labunc.example import equipment, work
from labunc.example.equipment import AIR, certify, line
from labunc.example.people import Staff, ago
from labunc.signoff import services as signoff
from tests.bench import READINGS, issue, refusals, replacement, seen, stated
from tests.helpers import PASSWORD

SERIES = "Sr-90 check source"


def set_limits(staff, standard, **more):
    standards.save_chart(
        staff.manager, Chart(instrument=standard, series=SERIES, warning="0.35", action="0.5", **more)
    )
    standard.refresh_from_db()


def fail_a_check(staff, standard):
    check = Check(instrument=standard, series=SERIES, checked_on=ago(5), value="1.03")
    return standards.save_check(staff.technician, check)


def test_limits_that_are_set_after_a_check_act_on_it(staff, register):
    fail_a_check(staff, register["reference"])
    set_limits(staff, register["reference"])
    assert register["reference"].status == "out_of_service"


def test_a_year_that_cannot_be_meant_is_refused(staff, register):
    with pytest.raises(ValidationError, match="from 1900"):
        set_limits(staff, register["reference"], nuclide="Ir-192", reference_date="0226-01-01")


def test_signing_a_standard_back_in_does_not_clear_the_days_that_it_was_out(staff, register, new_run):
    reference = register["reference"]
    fail_a_check(staff, reference)
    set_limits(staff, reference)
    manager = signoff.identify(staff.manager, PASSWORD)
    standards.sign_back_in(manager, reference, seen=seen(reference), reason="A new cable.")
    said = [refusals(new_run(days_ago=days)) for days in (6, 3, 0)]
    assert ["was out of service" in each for each in said] == [False, True, False]


def test_only_the_originals_own_measurement_may_keep_a_standard_that_has_failed_since(
    staff, register, new_run
):
    again = replacement(staff, issue(staff, new_run(days_ago=30)))
    fail_a_check(staff, register["reference"])
    set_limits(staff, register["reference"])
    assert refusals(again) == ""
    again.measured_on = ago(0)
    assert "is out of service" in refusals(again)


def test_a_procedure_that_is_taken_out_of_use_stops_its_runs(staff, air_kerma, submitted):
    air_kerma.refresh_from_db()
    procedures.retire(staff.manager, air_kerma, based_on=air_kerma.version, reason="A wrong equation.")
    with pytest.raises(ValidationError, match="taken out of use: A wrong equation"):
        work.approve(staff, submitted)


def test_a_replacement_may_move_to_the_current_version(client, staff, air_kerma, draft):
    certificate, second = issue(staff, draft), procedures.revise(staff.manager, air_kerma)
    procedures.submit(staff.manager, second, based_on=second.version, reason="Reworded.")
    procedures.approve(staff.reviewer, second, seen=signoff.fingerprint(procedures.content(second)))
    client.force_login(staff.technician)
    asked = {"based_on": certificate.version, "reason": "The method changed.", "current_version": "on"}
    client.post(f"/certificates/{certificate.pk}/replace/", asked)
    again = certificate.replacement_under_way()
    assert (again.procedure, again.sheet, refusals(again)) == (second, draft.sheet, "")


def test_nobody_approves_their_own_readings_through_a_replacement(staff, air_kerma, draft):
    measuring_manager = Staff(staff.manager, staff.manager, staff.reviewer)
    again = work.submit(staff, replacement(staff, issue(measuring_manager, draft)))
    assert "You worked on this" in signoff.why_not(staff.manager, again)
    assert signoff.why_not(staff.reviewer.person, again) == ""


def test_a_withdrawn_certificate_is_not_last_time(staff, new_run):
    certificate = issue(staff, new_run(days_ago=30))
    assert new_run().last_approved() == certificate.run
    certificates.withdraw(staff.reviewer, certificate, seen=seen(certificate), reason="The wrong chamber.")
    assert new_run().last_approved() is None


def test_a_newer_certificate_is_never_passed_over_in_silence(staff, register, draft):
    reference = register["reference"]
    certify(staff.manager, reference, 20, line("N_D,w", "48.90 mGy/nC", "1.0 %", "Co-60"), **AIR)
    assert "gives only N_D,w in Co-60" in resolution(draft).points[0].flags[0]
    by_range = [line("N_K", "44.06 mGy/nC", "1 %", f"Co-60, {each}") for each in ("low", "high")]
    certify(staff.manager, reference, 10, *by_range, **AIR)
    assert "has N_K only by range" in refusals(draft)


@pytest.fixture
def compared(staff, register):
    """A run of a thermometer against the laboratory's, whose correction is −0.05 °C."""
    version = work.adopt(staff, "CP-10", shipped()["direct-comparison"])

    def run(item, *points, **limits):
        cells = [
            work.cells({"X_ref": f"{x} {x} {x}", "M": f"{m} {m} {m}"}, key=key, label=f"{x} °C")
            for key, (x, m) in enumerate(points, start=1)
        ]
        sheet = Sheet({"standard": register["thermometer"].pk}, work.cells({}), cells)
        return work.start(staff, item, version, 10, sheet, **limits)

    return run


@pytest.fixture
def thermometer(staff):
    return equipment.standard(
        staff.manager, "thermometer", "W", "9", unit="°C", resolution="0.01", interval=12
    )


def test_the_error_of_an_own_thermometer_is_its_correction_in_later_runs(
    staff, compared, thermometer, new_run
):
    issue(staff, compared(thermometer, ("22.05", "23.50")))
    run = new_run(M=READINGS)
    run.typed["standards"]["thermometer"] = thermometer.pk
    assert resolution(run).points[0].filled["dT"].value == -1.5


def test_points_below_and_above_zero_are_told_apart(staff, compared, thermometer):
    certificate = issue(staff, compared(thermometer, ("-10.00", "-10.25"), ("10.00", "10.25")))
    assert [(each.name, each.value) for each in certificate.calibration.lines] == [
        ("correction at -10.25 °C", "0.20"),
        ("correction at 10.25 °C", "-0.30"),
    ]


def test_a_limit_is_not_moved_by_the_zero_of_another_scale(staff, compared):
    about = {
        "kind": "thermometer",
        "maker": "A",
        "model": "B",
        "serial": "1",
        "unit": "K",
        "resolution": "0.01",
    }
    item = standards.save_instrument(staff.technician, Instrument(**about))
    run = compared(
        item, ("22.05", "298.20"), rule="simple", upper="0.5", limit_unit="°C", specification="Made up"
    )
    assert "Use K" in refusals(run)
    run.limit_unit = "K"
    assert stated(run)["conformity"]["verdict"] == "fail"  # 3.05 K too high
    run.rule, run.lower, run.upper = "guard_band", "-0.1", "0.1"
    assert "guard bands overlap" in runs.work(run).content["points"][0]["flags"][0]


def test_a_procedure_says_what_its_standards_lack_and_keeps_its_symbols(client, staff, air_kerma):
    client.force_login(staff.manager)
    page = client.get(air_kerma.get_absolute_url()).text
    assert "No standard is fit to be its “Barometer”" in page
    assert ("u = 0.06" in page, "U = 0.06" in page) == (True, False)
