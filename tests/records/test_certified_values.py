"""A certified value keeps its sense, and the level, range, distance and nuclide for which it holds."""

import pytest
from django.core.exceptions import ValidationError
from django.core.files.uploadedfile import SimpleUploadedFile
from lxml import html

from certificates import dcc
from labunc.audit import trail
from labunc.example.people import ago
from tests.forms import fields_of
from tests.records import cases
from tests.records.laboratory import AIR, point, thrice, value

pytestmark = pytest.mark.one_database

TABLE = [("-40", "-0.05"), ("0", "0.01"), ("100", "0.10"), ("200", "0.25")]


def table(quantity="correction", rows=TABLE):
    return [value(quantity, f"{figure} °C", "0.02 °C", at=f"{at} °C") for at, figure in rows]


def row(lab, run, label):
    rows = lab.evaluation(run)["budgets"][0]["answer"]["results"][0]["rows"]
    return next(each for each in rows if each["label"] == label)


@pytest.mark.parametrize("labels", [("", "", ""), ("20 °C", "30 °C", "40 °C")])
def test_an_own_thermometer_keeps_every_point(either, labels):
    own, certificate = cases.own_thermometer(either, labels)
    lines = [(each["quantity"], each["at"], float(each["value"])) for each in either.record_of(certificate)]
    assert lines == [("correction", "20", 0), ("correction", "30.9", -0.9), ("correction", "41.8", -1.8)]
    for reading, true in (("20.00", "20.00"), ("25.45", "25.00"), ("41.80", "40.00")):
        assert either.result(cases.against(either, own, reading, true))["unrounded"] == pytest.approx(
            0, abs=1e-9
        )


def test_points_of_several_ranges_are_never_one_table(laboratory):
    own, _ = cases.own_thermometer(laboratory, ("Probe 1", "Probe 2", "Probe 3"))
    run = cases.against(laboratory, own, "20.00", "20.00")
    assert laboratory.result(run)["unrounded"] == 0
    assert "only “Probe 1” covers the reading" in laboratory.flags(run)[0]
    assert "only by range" in laboratory.problems(cases.against(laboratory, own, "25.45", "25.00"))


def test_an_own_chamber_that_is_measured_twice_gives_the_mean_and_its_spread(laboratory):
    own = cases.diagnostic_chamber(laboratory, interval=12)
    twice = [cases.exposure("RQR 5", each) for each in ("1.000", "1.010")]
    laboratory.issue(
        cases.diagnostic(laboratory, cases.diagnostic_chamber(laboratory), own, *twice, days_ago=5)
    )
    run = cases.diagnostic(
        laboratory, own, laboratory.item("chamber", **cases.CHARGE), cases.exposure("RQR 5", "1.000")
    )
    assert laboratory.result(run)["unrounded"] == pytest.approx((10.00 + 9.90) / 2)
    assert row(laboratory, run, "Repeated level")["size"] == pytest.approx(0.05)


def test_last_time_is_paired_by_level_whatever_the_order(laboratory):
    standard, item = (
        cases.true_thermometer(laboratory),
        laboratory.item("thermometer", unit="°C", resolution="0.01"),
    )
    procedure, readings = laboratory.adopt("direct-comparison"), [("20.00", "20.00"), ("40.00", "41.80")]
    laboratory.issue(cases.compare(laboratory, standard, item, *readings, procedure=procedure, days_ago=300))
    again = cases.compare(
        laboratory, standard, item, ("40.10", "41.90"), ("20.05", "20.05"), procedure=procedure
    )
    assert laboratory.flags(again) == []
    moved = cases.compare(
        laboratory, standard, item, ("40.00", "41.80"), ("20.00", "21.80"), procedure=procedure
    )
    (flag,) = laboratory.evaluation(moved)["flags"]
    assert (flag["points"], "E was 0.000" in flag["text"]) == ([2], True)


@pytest.mark.parametrize("sense", ["correction", "error"])
def test_a_suppliers_table_is_interpolated_at_the_standards_reading(either, sense):
    rows = TABLE if sense == "correction" else [(at, f"{-float(figure):.2f}") for at, figure in TABLE]
    run = cases.below_zero(either, cases.thermometer(either, *table(sense, rows[::-1])))
    result = either.result(run)
    assert (result["unrounded"], result["verdict"]) == (pytest.approx(0.42), "fail")
    # The slopes are 0.0015 and 0.0009, so f″/2 = 0.0006/140, and the reading is 20 K from both levels.
    assert row(either, run, "Interpolation")["size"] == pytest.approx(0.0006 / 140 * 20 * 20)


def test_a_table_holds_to_one_percent_of_its_span_beyond_its_ends(laboratory):
    standard = cases.thermometer(laboratory, *table())
    assert laboratory.result(cases.against(laboratory, standard, "202.00", "202.00"))[
        "unrounded"
    ] == pytest.approx(-0.253)
    assert "from -40 to 200 °C, and so not at 203 °C" in laboratory.problems(
        cases.against(laboratory, standard, "203.00", "203.00")
    )


def test_a_single_value_is_flagged_far_from_its_level(laboratory):
    standard = cases.thermometer(laboratory, *table(rows=[("20", "0.10")]))
    assert laboratory.flags(cases.against(laboratory, standard, "23.00", "23.10")) == []
    assert (
        "only at 20 °C, far from"
        in laboratory.flags(cases.against(laboratory, standard, "80.00", "80.10"))[0]
    )


@pytest.mark.parametrize(("reading", "is_flagged"), [("4.9750", True), ("0.8016", True), ("10.0100", False)])
def test_levels_that_may_be_of_three_ranges_are_flagged_between_them(laboratory, reading, is_flagged):
    about = {"unit": "V", "resolution": "0.0001"}
    lines = [value("correction", "0.002 V", "0.001 V", at=f"{level} V") for level in (1, 10, 100)]
    standard, item = laboratory.standard("other", *lines, **about), laboratory.item("other", **about)
    assert bool(laboratory.flags(cases.compare(laboratory, standard, item, (reading, reading)))) == is_flagged


def test_a_level_that_is_visited_twice_gives_its_mean(laboratory):
    rows = [("0.00", "0.01"), ("50", "0.06"), ("100", "0.11"), ("0.02", "0.03")]
    run = cases.against(laboratory, cases.thermometer(laboratory, *table(rows=rows)), "0.01", "0.01")
    assert laboratory.result(run)["unrounded"] == pytest.approx(-0.02)
    assert row(laboratory, run, "Repeated level")["size"] == pytest.approx(0.01)


def test_a_value_listed_twice_is_told_to_become_a_table(laboratory):
    twice = [value("correction", f"{figure} °C", "0.02 °C") for figure in ("0.01", "0.25")]
    with pytest.raises(AssertionError, match=r"listed twice.*keep them all on this one certificate"):
        cases.thermometer(laboratory, *twice)


def test_a_certificate_for_each_level_is_stopped(either):
    assert "on several certificates of one calibration" in either.problems(
        cases.a_certificate_for_each_level(either)
    )


def test_each_temperature_of_a_substitution_takes_its_own_correction(either):
    standards = cases.room(either) | {"reference": cases.therapy_reference(either)}
    standards["thermometer"] = cases.thermometer(
        either, *table(rows=[("15", "0.0"), ("20", "0.5"), ("25", "1.0")])
    )
    air = cases.USUAL_AIR | {"T_ref": "18.00 18.00", "T": "24.00 24.00"}
    shot = point("Co-60", M_ref=thrice("10.0000"), M=thrice("10.000"), **air)
    item, procedure = either.item("chamber", **cases.CHARGE), either.adopt("air-kerma-therapy")
    run = either.run(procedure, item, standards, shot, entries=cases.SET_UP | cases.TIMES)
    assert either.result(run)["unrounded"] == pytest.approx(44.12 * (273.15 + 18.3) / (273.15 + 24.9))


def test_impact_corrects_one_level_of_a_table_and_the_replacement_agrees(laboratory):
    standard = cases.thermometer(laboratory, *table())
    certificate = laboratory.issue(cases.against(laboratory, standard, "50.00", "50.20", days_ago=10))
    (finding,) = laboratory.correct(standard, "correction at 100 °C", "0.30", since=20)
    assert float(finding["results"][0]["recomputed"]) == pytest.approx(0.20 - (0.01 + 0.30) / 2)
    assert laboratory.result(laboratory.replace(certificate))["unrounded"] == pytest.approx(0.045)


def import_dcc(lab, client, standard, content, **renamed):
    """Every quantity that the page offers in one unit, saved as the form offers it."""
    client.force_login(lab.staff.manager)
    page = f"/standards/{standard}/dcc/"
    address = client.post(page, {"file": SimpleUploadedFile("certificate.xml", content)})["Location"]
    offered = html.fromstring(client.get(address).text).xpath("//input[@name='take']/@value")
    address += "".join(f"&take={each}" for each in offered)
    form = fields_of(client.get(address).text, "record")
    dates = {"calibrated_on": str(ago(30)), "valid_until": str(ago(-300))}
    return client.post(address, form | dates | renamed)


def test_a_dccs_table_of_errors_keeps_its_sign_and_its_levels(either, client):
    import_dcc(either, client, standard := cases.thermometer(either), cases.ERROR_TABLE.read_bytes())
    assert either.result(cases.against(either, standard, "20.14", "20.00"))["unrounded"] == pytest.approx(
        0, abs=1e-9
    )


def test_ptbs_typical_thermometer_reads_its_reference_value(laboratory, client, shared):
    content = (shared / "outside/dcc/examples/gp_temperature_typical_3.1.1.xml").read_bytes()
    import_dcc(laboratory, client, standard := cases.thermometer(laboratory), content)
    answer = laboratory.evaluation(cases.against(laboratory, standard, "33.17", "33.10"))["budgets"][0][
        "answer"
    ]
    assert answer["intermediates"][0]["value"] == pytest.approx(33.098)


def test_our_own_dcc_tells_another_laboratory_the_sense_and_the_levels(laboratory, client):
    _, certificate = cases.own_thermometer(laboratory)
    import_dcc(laboratory, client, standard := cases.thermometer(laboratory), dcc.xml(certificate.content))
    assert laboratory.result(cases.against(laboratory, standard, "25.45", "25.00"))[
        "unrounded"
    ] == pytest.approx(0, abs=1e-9)


def test_an_error_is_known_by_its_name_where_the_dcc_has_no_ref_type(laboratory, client):
    _, certificate = cases.own_thermometer(laboratory)
    content = dcc.xml(certificate.content).replace(b' refType="basic_measurementError"', b"")
    import_dcc(laboratory, client, standard := cases.thermometer(laboratory), content)
    assert laboratory.result(cases.against(laboratory, standard, "25.45", "25.00"))["value"] == "0.000"


def test_a_dccs_results_from_before_an_adjustment_are_not_offered(laboratory, client):
    points = [("20.00", "20.50", "", "as_found"), ("20.00", "20.10", "", "as_left")]
    item = laboratory.item("thermometer", unit="°C", resolution="0.01")
    certificate = laboratory.issue(
        cases.compare(laboratory, cases.true_thermometer(laboratory), item, *points)
    )
    import_dcc(laboratory, client, standard := cases.thermometer(laboratory), dcc.xml(certificate.content))
    assert laboratory.result(cases.against(laboratory, standard, "20.10", "20.00"))["value"] == "0.000"


def test_an_error_cannot_be_renamed_as_a_correction(laboratory):
    with pytest.raises(ValidationError, match="its DCC gives that figure as the error"):
        cases.error_renamed_as_correction(laboratory)


def test_one_that_was_renamed_already_serves_no_run(laboratory):
    def unchecked(actor, calibration, *, scan, reason):
        calibration.scan = trail.store(actor, scan)
        trail.store(actor, calibration, reason=reason)

    assert "Name the quantity “error”" in laboratory.problems(
        cases.error_renamed_as_correction(laboratory, unchecked)
    )


def test_a_dose_takes_the_corrections_of_barometer_and_thermometer(either):
    run, _ = cases.dose(either, pressure="-15.0 hPa", temperature="1.0 °C", p="100.80", T="18.7")
    # 0.99994 Gy at 19.8 °C and 100.3 kPa, and here the air is at 19.7 °C and 99.3 kPa.
    assert either.result(run)["unrounded"] == pytest.approx(0.9999378 * 292.85 / 292.95 * 100.3 / 99.3)
    assert either.result(run)["value"] == "1.010"
    assert "dT = 1 °C; dp = -15 hPa" in either.evaluation(run)["statements"][0]


def test_a_nonconformity_on_a_doses_barometer_shows_its_shift(either):
    run, standards = cases.dose(either)
    either.issue(run)
    (finding,) = either.correct(standards["barometer"], "correction", "-15", since=10)
    assert finding["results"][0]["recomputed"] == "1.015"  # 1003 / 988


def test_a_dose_goes_on_where_a_certificate_gives_no_correction_and_says_so(either):
    run, standards = cases.dose(either)
    certificate = either.certify(standards["barometer"], 5)
    evaluation = either.evaluation(run)
    assert (either.result(run)["value"], evaluation["flags"]) == ("1.000", [])
    assert "No value is taken from the certificate of Made-up barometer" in evaluation["statements"][0]
    either.api.patch(
        f"calibrations/{certificate['id']}/", {"values": [value("offset", "3 hPa", "1 hPa")], "reason": "A."}
    )
    assert "gives offset, but no correction or error" in either.flags(run)[0]


def test_a_correction_that_a_procedure_leaves_out_is_counted_in_u(laboratory):
    def without_correction(definition):
        definition["equations"] = ["X = X_ref", "E = M - X"]
        definition["inputs"] = [each for each in definition["inputs"] if each["name"] != "c"]

    standard = cases.thermometer(laboratory, value("error", "0.50 °C", "0.02 °C"))
    procedure = laboratory.adopt("direct-comparison", without_correction)
    run = cases.against(laboratory, standard, "20.50", "20.00", procedure=procedure)
    assert (laboratory.result(run)["value"], laboratory.result(run)["expanded"]) == ("-0.5", "1.0")
    assert "counted in U instead" in laboratory.flags(run)[0]
    assert "was not applied, and is counted in U" in laboratory.evaluation(run)["statements"][0]


@pytest.mark.parametrize(("factor", "expanded", "flags"), [("1.005", "10", 1), ("1.0002", "0.19", 0)])
def test_a_factor_beside_a_correction_is_counted_unless_it_says_the_same(laboratory, factor, expanded, flags):
    lines = value("correction", "0.2 hPa", "0.1 hPa"), value("factor", factor, "0.01 %")
    about = {"unit": "hPa", "resolution": "0.1"}
    standard, item = laboratory.standard("barometer", *lines, **about), laboratory.item("barometer", **about)
    run = cases.compare(laboratory, standard, item, ("1000.0", "1000.0"))
    assert (laboratory.result(run)["expanded"], len(laboratory.flags(run))) == (expanded, flags)


def test_an_electrometers_factor_on_a_chambers_certificate_is_not_passed_over(either):
    reference = either.standard("chamber", stability="0.3", **cases.CHARGE)
    either.certify(
        reference,
        50,
        value("N_K", "44.12 mGy/nC", "0.84 %", "Co-60"),
        value("k_elec", "1.02", "0.2 %"),
        **AIR,
    )
    run = cases.therapy(either, reference=reference, ours="11.244")
    assert "does not apply the k_elec" in " ".join(either.flags(run))
    assert float(either.result(run)["expanded"]) > 0.04 * 45.62


def test_last_time_is_paired_with_the_nearest_of_close_levels(laboratory):
    about = {"unit": "hPa", "resolution": "0.01"}
    standard = laboratory.standard("barometer", value("correction", "0 hPa", "0.1 hPa"), **about)
    item, procedure = laboratory.item("barometer", **about), laboratory.adopt("direct-comparison")
    before = [(f"{level}.00", f"{level}.10") for level in (980, 1000, 1020)]
    laboratory.issue(cases.compare(laboratory, standard, item, *before, procedure=procedure, days_ago=50))
    now = [before[0], ("1000.00", "1003.10"), before[2]]
    run = cases.compare(laboratory, standard, item, *now, procedure=procedure)
    assert [each["points"] for each in laboratory.evaluation(run)["flags"]] == [[2]]


def test_each_beam_of_an_irradiator_decays_as_its_own_nuclide(either, client):
    run = cases.two_nuclides(either)
    assert (either.result(run)["value"], either.result(run)["verdict"]) == ("1.000", "pass")
    client.force_login(either.staff.manager)
    assert "76.89 µGy/h" in client.get(f"/standards/{either.evaluation(run)['standards'][0]['id']}/").text


@pytest.mark.parametrize("quality", ["Cobalt-60", "S-Co", "⁶⁰Co", "\u0421\u043e-60", "Gamma"])
def test_a_beam_quality_names_its_nuclide_in_any_spelling_or_is_flagged(laboratory, quality):
    def named(definition):
        definition["qualities"] = [quality]
        definition["best"].pop("quality", None)

    source = cases.irradiator(laboratory)
    laboratory.certify(
        source, 730, value("output", "100 µGy/h", "2 %", quality), value("distance", "2 m", "0 m")
    )
    item = laboratory.item("survey_meter", unit="µSv/h", depends_on_air_density="no")
    shot = point(quality, d="2", M="92.27 92.27", M_bg="0", r="0.01")  # 1.20 × 76.889 µSv/h
    procedure = laboratory.adopt("survey-meters-from-output", named)
    run = laboratory.run(procedure, item, {"source": source}, shot, entries={"T": "20", "p": "101.3"})
    is_named = quality != "Gamma"
    assert (laboratory.result(run)["value"] == "1.000", not laboratory.flags(run)) == (is_named, is_named)


def test_each_output_of_an_irradiator_keeps_the_distance_of_its_own_certificate(either):
    source = cases.irradiator(either)
    cases.output(either, source, 1, "1 m", Cs_137="400")
    cases.output(either, source, 0, "2 m", Co_60="100")
    assert either.result(cases.survey(either, source, "Cs-137", "2", "120.00"))["value"] == "1.000"


def test_a_corrected_output_is_put_on_each_certificates_own_distance(either, client):
    run, source, (finding,) = cases.output_at_two_distances(either)
    assert either.result(run)["unrounded"] == pytest.approx(1 / 1.01, abs=1e-4)
    assert finding["results"][0]["recomputed"] == either.result(run)["value"] == "0.990"
    (cited,) = either.issue(run).content["evaluation"]["standards"][0]["calibrations"]
    assert (cited["date"], cited["valid_until"]) == (str(ago(200)), str(ago(-1300)))
    client.force_login(either.staff.manager)
    drift = html.fromstring(client.get(f"/standards/{source}/").text).get_element_by_id("drift")
    assert "0.00 %" in drift.xpath("string(.//table)")


def test_a_corrected_distance_is_not_put_on_a_certificate_of_another_distance(laboratory):
    source = cases.irradiator(laboratory)
    cases.output(laboratory, source, 200, "1000 mm", Cs_137="400.0")
    laboratory.issue(cases.survey(laboratory, source, "Cs-137", "2", "120.00", days_ago=200))
    cases.output(laboratory, source, 50, "2 m", Cs_137="99.056")
    with pytest.raises(AssertionError, match="at other levels or distances"):
        laboratory.correct(source, "distance", "2.02", since=300)


@pytest.mark.parametrize(
    "checks",
    [
        [("2 m", "1.000"), ("10 m", "0.930")],
        [("10 m", "0.930")],
        [("200 cm", "1000"), ("1000 cm", "37.2")],
        [("10 m", "37.2")],
    ],
    ids=["ratios", "one ratio", "rates", "one rate"],
)
def test_a_source_whose_checks_contradict_the_inverse_square_is_stopped(either, checks):
    assert "its own checks show 7.0 % less" in either.problems(
        cases.less_than_the_inverse_square(either, checks)
    )


def test_a_distance_that_was_never_checked_is_flagged_and_u_holds_the_truth(either):
    run = cases.less_than_the_inverse_square(either, [("2 m", "1.000")])
    result = either.result(run)
    assert float(result["value"]) + float(result["expanded"]) > 1
    assert any("inverse-square law holds at this distance" in each for each in either.flags(run))


def test_a_point_that_uses_an_older_certificate_is_flagged_wherever_it_stands(either):
    evaluation = either.evaluation(
        cases.newer_certificate_lacks_a_quality(either, depends_on_air_density="yes")
    )
    assert [each["points"] for each in evaluation["flags"]] == [[2, 3]]
    assert ["an older certificate" in " ".join(each["flags"]) for each in evaluation["budgets"]] == [
        False,
        True,
        True,
    ]
