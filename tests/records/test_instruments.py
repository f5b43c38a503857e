"""What an instrument's record says of air density, of its unit and of its repairs takes effect."""

import pytest
from lxml import html

from budgets.equipment.history import histories
from budgets.equipment.models import Instrument
from certificates import dcc, printing
from labunc.audit.verify import verify
from labunc.example.people import ago
from tests.forms import fields_of
from tests.records import cases
from tests.records.laboratory import AIR, point, thrice, value

on_one_database = pytest.mark.one_database


def record_event(lab, instrument, days_ago, kind="repair"):
    body = {
        "instrument": instrument,
        "kind": kind,
        "happened_on": str(ago(days_ago)),
        "description": "Made up.",
    }
    return lab.api.post("instrument-events/", body)


@on_one_database
def test_a_semiconductor_is_not_corrected_for_air_density(either):
    run = cases.semiconductor(either, depends_on_air_density="no")
    assert (either.result(run)["value"], either.flags(run)) == ("1.000", [])
    content = either.issue(run).content
    for document in (printing.html(content), dcc.xml(content).decode()):
        assert "does not depend on air density, and was not corrected" in document
        assert "Reference pressure" not in document
        assert "both readings were corrected" not in document


@on_one_database
def test_where_the_record_does_not_say_the_run_goes_on_flagged_and_the_certificate_tells(either):
    run = cases.semiconductor(either)
    (flag,) = either.flags(run)
    assert (either.result(run)["value"], "does not say whether" in flag) == ("0.896", True)
    printed = printing.html(either.issue(run).content)
    assert "were corrected for air density, to 20 °C and 101.325 kPa" in printed
    assert "was not on record" in printed


@on_one_database
def test_a_sealed_reference_needs_no_reference_air(either):
    line = value("N_K", "10.00 mGy/nC", "1 %", "RQR 5")
    reference = either.standard("chamber", line, stability="0.3", depends_on_air_density="no", **cases.CHARGE)
    item = either.item("dosimeter", unit="mGy", resolution="0.001", depends_on_air_density="no")
    shot = point("RQR 5", M_ref=thrice("1.000"), M=thrice("10.000"), **cases.THIN_AIR)
    assert either.result(cases.diagnostic(either, reference, item, shot))["value"] == "1.000"


@on_one_database
@pytest.mark.parametrize(("answer", "response"), [("yes", "1.000"), ("no", "0.896"), ("", "0.896")])
def test_a_survey_meter_is_corrected_only_if_it_is_vented(either, answer, response):
    cases.output(either, source := cases.irradiator(either), 0, "2 m", Cs_137="100")
    item = either.item("survey_meter", unit="µSv/h", depends_on_air_density=answer)
    run = cases.survey(either, source, "Cs-137", "2", "107.49", item=item, air=("24", "92"))  # 120 / 1.11638
    assert (either.result(run)["value"], len(either.flags(run))) == (response, int(not answer))


def test_the_page_asks_of_a_detector_and_of_nothing_else(client, technician):
    client.force_login(technician)
    form = fields_of(client.get("/instruments/add/").text, "record") | {
        "maker": "A",
        "model": "B",
        "serial": "1",
    }
    assert "Say whether it does" in client.post("/instruments/add/", form | {"kind": "dosimeter"}).text
    assert client.post("/instruments/add/", form | {"kind": "thermometer"}).status_code == 302
    said = form | {"kind": "dosimeter", "serial": "2", "depends_on_air_density": "no"}
    assert "sealed or solid-state" in client.post("/instruments/add/", said, follow=True).text


def test_a_replacement_reads_the_readings_in_the_unit_that_they_were_taken_in(either):
    run = cases.replaced_after_a_change_of_unit(either)
    assert (either.result(run)["value"], either.result(run)["expanded"]) == ("45.62", "0.52")
    assert any("entered for nC in steps of 0.001" in each for each in either.flags(run))
    assert either.result(either.replace(either.issue(run)))["value"] == "45.62"


@on_one_database
def test_a_draft_keeps_a_standards_unit_too(laboratory):
    run = cases.therapy(laboratory, reference=(reference := cases.therapy_reference(laboratory)))
    laboratory.api.patch(f"standards/{reference}/", {"unit": "µC", "resolution": "0.0000001"})
    assert laboratory.result(run)["value"] == "45.62"


@on_one_database
def test_a_record_that_was_wrong_is_followed_once_the_technician_says_so(laboratory, client):
    item = laboratory.item("chamber", unit="pC", resolution="0.001", depends_on_air_density="yes")
    by_api, at_the_bench = (cases.therapy(laboratory, item=item) for _ in range(2))
    laboratory.api.patch(f"instruments/{item}/", {"unit": "nC"})
    assert laboratory.result(by_api)["unrounded"] == pytest.approx(45620, abs=1)
    laboratory.api.step(f"runs/{by_api}/", "use-current-records", reason="The record was wrong.")
    client.force_login(laboratory.staff.technician)
    page = client.get(f"/runs/{at_the_bench}/bench/").text
    assert "Use the current records" in page
    client.post(f"/runs/{at_the_bench}/bench/", form_values(page) | {"action": "current-records"})
    for run in (by_api, at_the_bench):
        assert (laboratory.result(run)["value"], laboratory.flags(run)) == ("45.62", [])


def form_values(page):
    posted = {}
    for name, text in html.fromstring(page).get_element_by_id("bench").form_values():
        posted.setdefault(name, []).append(text.strip())
    return posted


@on_one_database
def test_readings_with_fewer_digits_than_the_resolution_are_flagged_and_counted_so(either):
    run = cases.multimeter(either)
    assert either.result(run)["expanded"] == "0.12"  # 2 × 0.1/√3
    assert "fewer digits than its resolution of 0.001 V" in either.flags(run)[0]


@on_one_database
def test_negative_charges_are_kept_as_read_and_the_polarity_is_stated(either):
    run = cases.therapy(either, "-10.874", ours="-11.2438")
    assert either.result(run)["value"] == "45.62"
    assert either.api.get(f"runs/{run}/")["points"][0]["entries"]["M"] == ["-10.874"] * 3
    assert "Polarity: the readings of M_ref, M were negative" in dcc.xml(either.issue(run).content).decode()
    assert either.result(cases.dose(either, M="-1.460")[0])["value"] == "1.000"


@on_one_database
def test_a_negative_charge_takes_the_negative_side_of_an_electrometers_table(either):
    sides = [("1.010", "-30"), ("1.010", "-20"), ("1.000", "20"), ("1.000", "30")]
    table = [value("k_elec", factor, "0.2 %", at=f"{level} nC") for factor, level in sides]
    coefficient = value("N_D,w", "53.6 mGy/nC", "1.2 %", "Co-60")
    standards = cases.dose(either)[1] | {
        "chamber": either.standard("chamber", coefficient, stability="0.5", air=AIR),
        "electrometer": either.standard("electrometer", *table, accuracy_percent="0.3", **cases.CHARGE),
    }
    procedure, linac = either.adopt("dose-photons-apart"), either.item("radiation_unit")

    def run(sign, opposite, **columns):
        charges = dict.fromkeys(("M", "M_1", "M_2"), f"{sign}25.001 {sign}25.002 {sign}25.003")
        others = {"L": "0.003", "k_Q": "0.99", "T": "20", "p": "101.3", "PDD": "66.4", "n": "200"}
        shot = point("6 MV", M_opp=thrice(f"{opposite}25.002"), **charges | others | columns)
        return either.run(
            procedure, linac, standards, shot, entries={"V_1": f"{sign}400", "V_2": f"{sign}100"}
        )

    negative, positive = (either.result(run(*signs))["unrounded"] for signs in (("-", ""), ("", "-")))
    assert negative / positive == pytest.approx(1.010)
    one_side = either.standard("electrometer", *table[2:], accuracy_percent="0.3", **cases.CHARGE)
    standards["electrometer"] = one_side
    assert "for the other polarity only" in " ".join(either.flags(run("-", "")))
    assert "M_1 and M have opposite signs" in " ".join(either.flags(run("", "-", M=thrice("-25.002"))))


@pytest.mark.parametrize(
    ("answer", "figure", "pressure"),
    [("no", "44.12", "100"), ("yes", "-44.12", "101.325"), ("yes", "44.70459", "100")],
    ids=["sealed", "with its polarity's sign", "vented"],
)
def test_one_coefficient_stated_in_two_ways_has_no_spread(laboratory, answer, figure, pressure):
    """Thinner reference air holds less charge, so 44.12 at 101.325 kPa is 44.70459 at 100 kPa."""
    history = [(900, "44.12"), (500, "44.12")]
    reference = cases.therapy_reference(laboratory, *history, depends_on_air_density=answer)
    air = {"reference_temperature": "20", "reference_pressure": pressure}
    laboratory.certify(reference, 100, value("N_K", f"{figure} mGy/nC", "0.84 %", "Co-60"), **air)
    (history,) = histories(Instrument.objects.get(pk=reference)).values()
    assert (history.spread, history.jumps()) == (pytest.approx(0, abs=1e-4), [])


def test_history_starts_anew_at_a_repair_and_a_jump_without_one_is_flagged(either, client):
    reference = cases.repaired_reference(either)
    item = either.item("chamber", depends_on_air_density="yes", **cases.CHARGE)
    run = cases.therapy(either, reference=reference, item=item)
    (flag,) = either.flags(run)
    assert ("N_K jumped between" in flag, float(either.result(run)["expanded"]) > 2) == (True, True)
    record_event(either, reference, 110)
    as_new = cases.therapy(either, reference=cases.therapy_reference(either, (100, "46.00")))
    assert (either.flags(run), either.result(run)["expanded"]) == ([], either.result(as_new)["expanded"])
    client.force_login(either.staff.manager)
    assert "Drift of" not in client.get(f"/standards/{reference}/").text
    assert verify()


@on_one_database
@pytest.mark.parametrize(
    ("kind", "ends_it"), [("repair", True), ("adjustment", True), ("maintenance", False)]
)
def test_no_certificate_outlasts_a_repair(laboratory, kind, ends_it):
    reference = cases.therapy_reference(laboratory)
    event = record_event(laboratory, reference, 10, kind)
    before, after = (cases.therapy(laboratory, reference=reference, days_ago=days) for days in (11, 10))
    assert (laboratory.problems(before), f"from before its {kind}" in laboratory.problems(after)) == (
        "",
        ends_it,
    )
    state = laboratory.api.get(f"standards/{reference}/")["calibration_state"]
    assert state == ("out of calibration" if ends_it else "in calibration")
    laboratory.api.patch(
        f"instrument-events/{event['id']}/", {"withdrawn": True, "reason": "Another chamber."}
    )
    assert laboratory.problems(after) == ""


@on_one_database
def test_checks_start_anew_at_a_repair(laboratory, client):
    reference = cases.therapy_reference(laboratory)
    laboratory.check(reference, "Sr-90", "1.000 1.001 0.999", (300, 250, 200))
    limits = {
        "standard": reference,
        "series": "Sr-90",
        "warning": "0.3",
        "action": "0.5",
        "baseline": "1.000",
    }
    laboratory.api.post("control-charts/", limits)
    client.force_login(laboratory.staff.technician)
    repair = {"kind": "repair", "happened_on": str(ago(110)), "description": "A new electrode."}
    assert (
        "A new electrode." in client.post(f"/instruments/{reference}/events/add/", repair, follow=True).text
    )
    laboratory.check(reference, "Sr-90", "0.960 0.962 0.958")
    rows = laboratory.evaluation(cases.therapy(laboratory, reference=reference))["budgets"][0]["answer"][
        "results"
    ][0]["rows"]
    stability = next(each for each in rows if each["label"] == "Stability of the reference")
    assert stability["percent"] == pytest.approx(100 * 0.002 / 0.960)
    assert laboratory.api.get(f"standards/{reference}/")["status"] == "in_service"
    assert "The baseline no longer holds" in client.get(f"/standards/{reference}/").text


@on_one_database
def test_one_corrected_value_cannot_span_a_repair(laboratory):
    record_event(laboratory, reference := cases.repaired_reference(laboratory), 110)
    with pytest.raises(AssertionError, match="spans the repair"):
        laboratory.correct(reference, "N_K in Co-60", "44.50", since=300)
    assert laboratory.correct(reference, "N_K in Co-60", "44.50", since=300, until=111) == []


def test_an_adjustment_leaves_no_value_in_a_quality_that_was_not_measured_again(either):
    own, certificate = cases.adjusted_in_one_quality(either)
    assert [(each["quality"], each["value"]) for each in either.record_of(certificate)] == [("RQR 5", "9.52")]
    item = either.item("chamber", **cases.CHARGE)
    assert "from before its adjustment" in either.problems(
        cases.diagnostic(either, own, item, cases.exposure("RQR 8", "1.000"))
    )
    assert (
        either.result(cases.diagnostic(either, own, item, cases.exposure("RQR 5", "1.000")))["value"]
        == "9.52"
    )


@on_one_database
def test_each_point_of_an_adjusted_standard_says_whether_it_is_from_before(laboratory):
    points = [cases.exposure("RQR 8", "1.000"), cases.exposure("RQR 5", "1.050", "as_left")]
    own = cases.diagnostic_chamber(laboratory, interval=12)
    run = cases.diagnostic(laboratory, cases.diagnostic_chamber(laboratory), own, *points)
    assert "Point 1: this standard was adjusted" in laboratory.problems(run)


@pytest.mark.parametrize("depth", [1, 3])
def test_a_standard_is_not_calibrated_against_one_that_rests_on_it(laboratory, depth):
    assert "would be a circle" in laboratory.problems(cases.circle(laboratory, depth))


@on_one_database
def test_another_reference_temperature_is_no_change_since_last_time(laboratory):
    item = laboratory.item("chamber", depends_on_air_density="yes", **cases.CHARGE)
    shared = {"item": item, "procedure": laboratory.adopt("air-kerma-therapy")}
    laboratory.issue(cases.therapy(laboratory, days_ago=30, **shared))
    at_zero = cases.therapy(laboratory, entries=cases.SET_UP | cases.TIMES | {"T0": "0"}, **shared)
    assert (laboratory.result(at_zero)["value"], laboratory.flags(at_zero)) == (
        "42.51",
        [],
    )  # × 273.15/293.15
