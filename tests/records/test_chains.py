"""Standards that the laboratory calibrates itself, when what they rest on changes. All is made up."""

import pytest

from labunc.example.people import ago
from tests.records import cases
from tests.records.laboratory import point, thrice, value


def calibrated(lab, standard, reading, days_ago, state=""):
    """An own thermometer that reads so where the standard reads 20.00 °C, and its certificate."""
    own = cases.thermometer(lab, interval=24)
    return own, lab.issue(cases.compare(lab, standard, own, ("20.00", reading, "", state), days_ago=days_ago))


@pytest.fixture
def chain(laboratory):
    """A calibrates B, whose error is 0.10 °C, and B calibrates C."""
    a = cases.true_thermometer(laboratory)
    b, of_b = calibrated(laboratory, a, "20.10", 50)
    c, of_c = calibrated(laboratory, b, "20.00", 40)
    return a, b, of_b, c, of_c


def test_no_run_draws_on_a_standard_that_a_nonconformity_has_shown_wrong(laboratory, chain):
    a, b, of_b, c, of_c = chain
    with_b, with_c = (cases.against(laboratory, each, "20.00", "20.00") for each in (b, c))
    laboratory.correct(a, "correction", "0.50", since=90)
    for run in (with_b, with_c):
        assert f"certificate {of_b.number} of" in laboratory.problems(run)
    laboratory.issue(laboratory.replace(of_b))
    assert laboratory.result(with_b)["value"] == "-0.400"
    assert f"certificate {of_c.number} of" in laboratory.problems(with_c)
    laboratory.issue(laboratory.replace(of_c))
    assert laboratory.result(with_c)["value"] == "-0.400"


def test_a_replacement_that_changes_no_figure_stops_nothing(laboratory, chain):
    _, _, of_b, c, _ = chain
    laboratory.issue(laboratory.replace(of_b))
    run = cases.against(laboratory, c, "20.00", "20.00")
    assert (laboratory.result(run)["value"], laboratory.flags(run)) == ("0.100", [])


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"values": [value("correction", "0.30 °C", "0.02 °C")]}, "otherwise"),
        ({"values": [value("correction", "0.00 °C", "0.30 °C")]}, "otherwise"),
        ({"withdrawn": True}, "withdrawn"),
    ],
)
def test_an_amended_certificate_stops_the_standards_that_rest_on_it(laboratory, chain, change, words):
    a, *_, c, _ = chain
    (record,) = laboratory.api.all(f"calibrations/?standard={a}")
    laboratory.api.patch(f"calibrations/{record['id']}/", change | {"reason": "It was mistyped."})
    assert words in laboratory.problems(cases.against(laboratory, c, "20.00", "20.00"))


@pytest.mark.parametrize("above", ["0.00", "0.02"], ids=["same value", "another value"])
def test_a_signed_correction_outlives_the_replacement_of_its_certificate(laboratory, chain, above):
    a, b, of_b, _, _ = chain
    laboratory.correct(b, "correction at 20.1 °C", "-0.6", since=30)
    laboratory.correct(a, "correction", above, since=90)
    laboratory.issue(laboratory.replace(of_b))
    assert laboratory.result(cases.against(laboratory, b, "20.00", "20.00"))["value"] == "0.600"


def test_corrections_as_found_do_not_serve_after_an_adjustment_of_that_day(laboratory):
    own, _ = calibrated(laboratory, cases.true_thermometer(laboratory), "20.50", 50, "as_found")
    event = {"instrument": own, "kind": "adjustment", "happened_on": str(ago(50)), "description": "Made up."}
    laboratory.api.post("instrument-events/", event)
    assert "from before its adjustment" in laboratory.problems(
        cases.against(laboratory, own, "20.00", "20.00")
    )


@pytest.mark.parametrize("labels", [("Point 1", "Point 2", "Point 3"), ("20 up", "30 up", "40 °C, falling")])
def test_labels_that_name_no_range_leave_one_table(laboratory, labels):
    own, _ = cases.own_thermometer(laboratory, labels)
    assert laboratory.result(cases.against(laboratory, own, "25.45", "25.00"))["value"] == "0.000"


def test_impact_keeps_a_corrected_value_to_its_period(laboratory):
    """One barometer serves for the own sealed chamber, and later for a customer's vented one."""
    room = cases.room(laboratory)
    sealed = {"depends_on_air_density": "no", "interval": 24, "stability": "0.3"}
    own = laboratory.standard("chamber", **sealed, **cases.CHARGE)
    first = room | {"reference": cases.therapy_reference(laboratory)}
    laboratory.issue(cases.therapy(laboratory, item=own, standards=first, days_ago=60))
    laboratory.issue(cases.therapy(laboratory, standards=room | {"reference": own}))
    direct, through = laboratory.correct(room["barometer"], "correction", "2", since=90, until=30)
    for each in (direct, through):
        (result,) = each["results"]
        assert float(result["recomputed"]) / float(result["stated"]) == pytest.approx(0.9806, abs=3e-4)


def test_impact_includes_the_levels_of_a_table_that_are_corrected_already(laboratory):
    table = [value("correction", "0.00 °C", "0.02 °C", at=f"{level} °C") for level in (0, 20, 40)]
    standard = cases.thermometer(laboratory, *table)
    certificate = laboratory.issue(cases.against(laboratory, standard, "30.00", "30.15", days_ago=10))
    laboratory.correct(standard, "correction at 20 °C", "-0.20", since=50)
    (finding,) = laboratory.correct(standard, "correction at 40 °C", "-0.20", since=50)
    assert finding["results"][0]["recomputed"] == "0.350"
    assert laboratory.result(laboratory.replace(certificate))["unrounded"] == pytest.approx(0.35)


@pytest.mark.parametrize(
    ("change", "words"),
    [({"values": [value("correction", "0.00 °C", "0.50 °C")]}, "was amended"), ({"number": "N-1"}, "")],
)
def test_a_correction_does_not_hide_an_amendment_of_its_certificate(laboratory, change, words):
    standard = cases.true_thermometer(laboratory)
    (record,) = laboratory.api.all(f"calibrations/?standard={standard}")
    laboratory.correct(standard, "correction", "0.30", since=50)
    laboratory.api.patch(f"calibrations/{record['id']}/", change | {"reason": "It was mistyped."})
    problems = laboratory.problems(cases.against(laboratory, standard, "20.00", "20.00"))
    assert (words in problems, bool(problems)) == (True, bool(words))


def test_a_draft_nonconformity_does_not_take_the_unit_of_a_later_certificate(laboratory):
    barometer = laboratory.standard("barometer", value("correction", "0.2 hPa", "0.1 hPa"), unit="hPa")
    body = {"standard": barometer, "quantity": "correction", "corrected": "1.5", "description": "Made up."}
    body |= {"since": str(ago(90)), "until": str(ago(20)), "actions": "Replace."}
    draft = laboratory.api.post("nonconformities/", body)["id"]
    laboratory.certify(barometer, 10, value("correction", "0.15 kPa", "0.01 kPa"))
    with pytest.raises(AssertionError, match="unit and reference air"):
        laboratory.api.step(f"nonconformities/{draft}/", "submit")


def test_a_response_is_corrected_as_the_factor_that_runs_draw_on(laboratory):
    about = {"unit": "kV", "resolution": "0.1", "accuracy_percent": "1", "interval": 24}
    analyser = laboratory.standard("kv_meter", value("factor", "1.000", "1 %"), **about)
    own = laboratory.standard("kv_meter", **about)
    shot = point(V_ref=thrice("100.0"), M=thrice("104.0"))
    procedure = laboratory.adopt("kv-meters")
    laboratory.issue(laboratory.run(procedure, own, {"analyser": analyser}, shot, days_ago=9))
    with pytest.raises(AssertionError, match="Runs draw on factor at 104 kV"):
        laboratory.correct(own, "R at 104 kV", "1.10", since=9)
