"""Procedures that a laboratory has reshaped. The records are made up."""

import pytest
from lxml import html

from budgets.procedures import library
from budgets.procedures.coherence import gaps, read_definition
from budgets.procedures.lineage import Update
from tests.records import cases
from tests.records.laboratory import point, thrice, value

pytestmark = pytest.mark.one_database


def rewritten(*replacements, inputs=(), result=None):
    """An edit that gives equations other words. Each replacement is the old words and the new."""

    def edit(definition):
        for old, new in replacements:
            assert any(old in text for text in definition["equations"])
            definition["equations"] = [text.replace(old, new) for text in definition["equations"]]
        definition["inputs"] += inputs
        definition["results"][0] |= result or {}

    return edit


def fixed(name, figure, unit=""):
    return {"name": name, "from": "fixed", "value": figure, "unit": unit}


def pressures(lab, edit, **line):
    """The standard reads 105.000 kPa and the item 105.500."""
    about = {"unit": "kPa", "resolution": "0.001"}
    standard = lab.standard("barometer", value("correction", "0 kPa", "0.01 kPa"), **about)
    procedure = lab.adopt("direct-comparison", edit)
    if line:
        lab.accredit(procedure, {"standard": standard}, **line)
    return cases.compare(
        lab, standard, lab.item("barometer", **about), ("105.000", "105.500"), procedure=procedure
    )


def results_page(lab, run):
    lab.api.step(f"runs/{run}/", "submit")
    return " ".join(html.fromstring(lab.reviewer.get(f"/runs/{run}/").text).xpath("string(//main)").split())


@pytest.mark.parametrize(
    ("over", "floor"), [("X", "0.10"), ("FS", "0.053")], ids=["of reading", "of full scale"]
)
def test_the_scopes_percentage_is_of_the_measured_value_for_a_relative_error(first_release, over, floor):
    edit = rewritten(
        ("M - X", f"(M - X) / {over}"), inputs=[fixed("FS", "200", "kPa")], result={"units": ["%"]}
    )
    result = first_release.result(pressures(first_release, edit, accredited_percent="0.1"))
    assert (result["expanded"], result["accredited"]) == (floor, True)


def test_a_relative_error_can_be_declared(laboratory):
    edit = rewritten(("M - X", "(M - X) / X"), result={"units": ["%"]})
    run = pressures(laboratory, edit, accredited_percent="0.1")
    assert (laboratory.result(run)["value"], laboratory.result(run)["expanded"]) == ("0.48", "0.10")
    assert "105.00" in results_page(laboratory, run)


@pytest.mark.parametrize("nominal", ["", "X"])
def test_limits_in_percent_are_on_a_relative_error_in_any_unit(laboratory, nominal):
    """The error is 0.476 %."""
    run = pressures(laboratory, rewritten(("M - X", "(M - X) / X"), result={"units": ["ppm"]}))
    for limit, verdict in (("0.5", "pass"), ("0.45", "fail")):
        limits = {"lower": f"-{limit}", "upper": limit, "limit_unit": "%", "nominal": nominal}
        laboratory.api.patch(f"runs/{run}/", limits | cases.LIMITS)
        assert laboratory.result(run)["verdict"] == verdict


def test_the_reference_value_keeps_its_digits_where_the_error_has_another_unit(laboratory):
    run = pressures(laboratory, rewritten(result={"units": ["Pa"]}), accredited_percent="0.1")
    assert "105.00kPa" in results_page(laboratory, run)


def test_a_capability_is_not_worked_out_from_readings_in_two_units(laboratory):
    barometer = laboratory.standard(
        "barometer", value("correction", "0 hPa", "0.1 hPa"), unit="hPa", resolution="0.1"
    )
    with pytest.raises(AssertionError, match="the best instrument reads"):
        laboratory.accredit(
            laboratory.adopt("direct-comparison"), {"standard": barometer}, accredited_percent="0.1"
        )


def sealed_chamber(lab, edit):
    item = lab.item("chamber", depends_on_air_density="no", **cases.CHARGE)
    shot = point("Co-60", M_ref=thrice("11.2438"), M=thrice("10.874"), **cases.THIN_AIR)
    standards = cases.room(lab) | {"reference": cases.therapy_reference(lab)}
    return lab.run(
        lab.adopt("air-kerma-therapy", edit), item, standards, shot, entries=cases.SET_UP | cases.TIMES
    )


def test_a_further_factor_does_not_hide_the_air_density_factor(first_release):
    """44.12 × 11.2438 / 10.874 × (297.15 / 293.15) × (101.325 / 92) / 1.002."""
    edit = rewritten(("(M * k_TP)", "(M * k_TP * k_x)"), inputs=[fixed("k_x", "1.002")])
    assert first_release.result(sealed_chamber(first_release, edit))["value"] == "50.83"


def test_equations_that_correct_a_sealed_chamber_under_another_name_are_stopped(first_release):
    def edit(definition):
        rewritten(("k_TP =", "k_air ="), ("M * k_TP)", "M * k_air)"))(definition)
        definition["intermediates"] = [each for each in definition["intermediates"] if each["name"] != "k_TP"]

    assert "does not depend on air density" in first_release.problems(sealed_chamber(first_release, edit))


def copy_of(name, edit):
    definition = library.edition("1.0.0")[name].as_data()
    edit(definition)
    return read_definition(definition)


def revision_of(name, edit):
    return Update(name, "1.0.0").applied_to(copy_of(name, edit))[0]


def certified_correction(name, role, like):
    return {"name": name, "from": "certificate", "of": role, "quantity": "correction", "like": [like]}


OWN_CORRECTIONS = rewritten(
    ("D = M *", "D = (T + cT) / T * p / (p + cp) * M *"),
    inputs=[certified_correction("cT", "thermometer", "Δ°C"), certified_correction("cp", "barometer", "kPa")],
)
OWN_AIR = rewritten(
    ("h_K * K_rate", "h_K * K_rate * T_n / T * p / p_n"),
    inputs=[fixed("T_n", "20", "°C"), fixed("p_n", "101.325", "kPa")],
)


def test_a_dose_that_applies_the_corrections_itself_gets_them_once(first_release):
    run, _ = cases.dose(
        first_release, edit=OWN_CORRECTIONS, pressure="-15 hPa", temperature="1.0 °C", p="101.8", T="18.8"
    )
    assert first_release.result(run)["value"] == "1.000"


def vented_meter(lab, definition):
    """At 24 °C and 92 kPa it reads 0.8957 of the true 120 µSv/h."""
    cases.output(lab, source := cases.irradiator(lab), 0, "2 m", Cs_137="100")
    lab.library = {"own": definition}
    item = lab.item("survey_meter", unit="µSv/h", depends_on_air_density="yes")
    shot = point("Cs-137", d="2", M="107.49 107.49", M_bg="0", r="0.01")
    return lab.run(lab.adopt("own"), item, {"source": source}, shot, entries={"T": "24", "p": "92"})


def test_a_meter_that_the_laboratory_corrects_itself_is_corrected_once(laboratory):
    run = vented_meter(laboratory, copy_of("survey-meters-from-output", OWN_AIR))
    assert (laboratory.result(run)["value"], laboratory.flags(run)) == ("1.000", [])


def test_a_revision_that_would_correct_it_twice_is_flagged(laboratory):
    run = vented_meter(laboratory, revision_of("survey-meters-from-output", OWN_AIR))
    assert "corrected twice" in " ".join(laboratory.flags(run))


@pytest.mark.parametrize(
    ("name", "edit", "words"),
    [
        ("dose-photons-entered", OWN_CORRECTIONS, "both correct T"),
        ("air-kerma-therapy", rewritten(("(M * k_TP)", "M")), "no equation uses it"),
        (
            "air-kerma-therapy",
            rewritten(("p0 / (p + dp)", "p0 / (p + dp) * k_h"), inputs=[fixed("k_h", "1.002")]),
            "also holds k_h",
        ),
    ],
)
def test_a_revision_that_does_not_fit_the_laboratorys_equations_cannot_be_submitted(name, edit, words):
    assert words in " ".join(gaps(revision_of(name, edit)))
