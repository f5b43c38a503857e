"""What a result means decides its floor, its limits, its rows and its coverage factor."""

import pytest
from lxml import etree, html

from budgets.procedures.models import Version
from certificates import dcc, printing
from labunc.example.people import ago
from tests.forms import fields_of
from tests.records import cases
from tests.records.laboratory import point, thrice, value

pytestmark = pytest.mark.one_database


def cells_of(certificate):
    """The first row of its table of results, by heading."""
    table = html.fromstring(printing.html(certificate.content)).find_class("results")[0]
    headings, first = ([cell.text_content().strip() for cell in row] for row in table.xpath(".//tr")[:2])
    return dict(zip(headings, first, strict=True))


def added_row(lab, run):
    rows = lab.evaluation(run)["budgets"][0]["answer"]["results"][0]["rows"]
    return next(each for each in rows if each["label"] == "Added")["contribution"]


def test_the_scopes_percentage_is_of_the_measured_value(either):
    run = cases.accredited_pressure(either)
    assert {key: either.result(run)[key] for key in ("value", "expanded", "accredited")} == {
        "value": "0.05",
        "expanded": "0.10",
        "accredited": True,
    }
    (line,) = either.api.all("scope/")
    assert line["expanded_percent"] == pytest.approx(line["expanded"], rel=1e-4)  # of 100.003 kPa
    cells = cells_of(either.issue(run))
    assert (cells["Reference"], cells["U, %"]) == ("100.00", "0.10")


def test_a_line_may_name_what_its_percentage_is_of_but_never_the_error(laboratory):
    both = {"percent_of": "M", "accredited_absolute": "1", "accredited_unit": "hPa", "combine": "sum"}
    assert laboratory.result(cases.accredited_pressure(laboratory, **both))["expanded"] == "0.21"  # 0.20005
    with pytest.raises(AssertionError, match="never of the error E"):
        cases.accredited_pressure(laboratory, percent_of="E")


def test_a_line_for_pressure_accredits_no_thermometer(either):
    barometer = either.standard(
        "barometer", value("correction", "0.00 kPa", "0.01 kPa"), unit="kPa", resolution="0.01"
    )
    either.accredit(
        procedure := either.adopt("direct-comparison"), {"standard": barometer}, accredited_percent="0.1"
    )
    run = cases.against(either, cases.true_thermometer(either), "20.00", "20.10", procedure=procedure)
    assert not either.result(run)["accredited"]


@pytest.mark.parametrize(("equation", "correction"), [("E = M - X", -0.3), ("E = X - M", -0.3)])
def test_the_equations_and_not_the_label_say_whether_it_is_an_error(laboratory, equation, correction):
    def undeclared(definition):
        definition["equations"][1] = equation
        definition["results"] = [{"name": "E", "label": "Error of indication", "units": ["Δ{M}"]}]

    own, procedure = (
        cases.thermometer(laboratory, interval=12),
        laboratory.adopt("direct-comparison", undeclared),
    )
    run = cases.compare(
        laboratory, cases.true_thermometer(laboratory), own, ("20.00", "20.30"), procedure=procedure
    )
    (line,) = laboratory.record_of(laboratory.issue(run))
    assert (line["quantity"], float(line["value"])) == ("correction", correction)


def test_a_declaration_that_the_equations_contradict_is_stopped(laboratory):
    def turned(definition):
        definition["equations"][1] = "E = X - M"

    assert "must be indication less reference" in laboratory.problems(cases.gauge(laboratory, turned))


def test_few_degrees_of_freedom_take_students_factor(either):
    result = either.result(cases.therapy(either, "10.874", "10.950", "10.800"))
    # 4.6 degrees of freedom count as 4, for which table G.2 of the GUM has 2.87.
    assert (result["k"], result["probability"]) == ("2.87", "0.955")
    assert either.result(cases.therapy(either))["k"] == "2"


def test_a_line_accredits_no_work_from_before_its_date(either):
    run = cases.replaced_after_accreditation(either)
    assert not either.result(run)["accredited"]
    assert f"The scope covers this only from {ago(0)}" in " ".join(either.flags(run))
    assert either.result(cases.replaced_after_accreditation(either, holds_from=str(ago(60))))["accredited"]


def test_a_revision_sets_the_floor_at_once_and_widens_the_scope_only_from_its_date(laboratory):
    run = cases.accredited_pressure(laboratory, holds_from=str(ago(50)))
    (line,) = laboratory.api.all("scope-lines/")
    revision = laboratory.api.post(f"scope-lines/{line['id']}/revise/")["id"]
    laboratory.api.patch(f"scope-lines/{revision}/", {"accredited_percent": "0.2", "range_max": "200"})
    laboratory.approve_line(revision)
    points = [point(X_ref=thrice(each), M=thrice(each)) for each in ("100.000", "150.000")]
    laboratory.api.patch(
        f"runs/{run}/", {"points": points, "measured_on": str(ago(9)), "received_on": str(ago(9))}
    )
    inside, outside = (laboratory.result(run, place) for place in (0, 1))
    assert (inside["expanded"], inside["accredited"], outside["accredited"]) == ("0.20", True, False)


def test_work_under_a_line_that_is_narrowed_or_retired_since(laboratory):
    run = cases.accredited_pressure(laboratory, holds_from=str(ago(50)))
    (line,) = laboratory.api.all("scope-lines/")
    revision = laboratory.api.post(f"scope-lines/{line['id']}/revise/")["id"]
    laboratory.api.patch(f"scope-lines/{revision}/", {"range_max": "104"})
    laboratory.approve_line(revision)
    shot = point(X_ref=thrice("108.000"), M=thrice("108.000"))
    laboratory.api.patch(
        f"runs/{run}/", {"points": [shot], "measured_on": str(ago(9)), "received_on": str(ago(9))}
    )
    certificate = laboratory.issue(run)
    assert "to 110" in certificate.content["evaluation"]["scope"][-1]["range"]
    laboratory.api.step(f"scope-lines/{revision}/", "retire", reason="Given up.")
    assert "The original was accredited" in laboratory.flags(laboratory.replace(certificate))[0]


def test_limits_in_a_unit_that_exclude_their_nominal_value_are_flagged(laboratory):
    item = laboratory.item("chamber", depends_on_air_density="yes", **cases.CHARGE)
    limits = {"lower": "-1", "upper": "1", "limit_unit": "mGy/nC", "nominal": "45.5"}
    (flag,) = laboratory.flags(cases.therapy(laboratory, item=item, **limits, **cases.LIMITS))
    assert "exclude the nominal value" in flag


def test_limits_on_an_error_that_exclude_zero_are_questioned_and_the_advice_is_right(either):
    run = cases.percent_of_full_scale(either)
    assert "The limits come to 9.9 to 10.1 bar on the error E" in either.problems(run)
    either.api.patch(f"runs/{run}/", {"lower": "-0.1", "upper": "0.1", "limit_unit": "bar", "nominal": ""})
    assert either.result(run)["verdict"] == "pass"
    either.api.patch(f"runs/{run}/", {"lower": "-0.3", "upper": "0.3", "limit_unit": "%", "nominal": "X"})
    assert either.result(run)["verdict"] == "fail"  # 0.020 bar is 0.4 % of 5 bar


def test_an_electrons_k_q_in_a_photon_beam_is_flagged(either):
    assert "k_Q = 0.919 is unlikely in 6 MV" in either.flags(cases.dose(either, k_Q="0.919")[0])[0]
    assert either.flags(cases.dose(either, k_Q="0.991")[0]) == []


def test_monte_carlo_at_the_usual_trials_is_saved(laboratory, client):
    draft = laboratory.api.post(f"procedures/{laboratory.adopt('kv-meters')}/revise/")["id"]
    client.force_login(laboratory.staff.manager)
    for trials in ("1000000", ""):
        form = fields_of(client.get(f"/procedures/{draft}/edit/").text, "editor")
        client.post(f"/procedures/{draft}/edit/", form | {"trials": trials})
        version = Version.objects.get(pk=draft)
        assert bool(version.definition.monte_carlo) == bool(trials)
        assert [each["label"] for each in version.own_events().last().changes] == ["Monte carlo › trials"]


def test_a_simulation_under_a_floor_has_the_same_k_in_the_pdf_and_the_dcc(laboratory):
    standards = cases.room(laboratory) | {"reference": cases.therapy_reference(laboratory)}
    procedure = laboratory.adopt("air-kerma-therapy", cases.simulated)
    laboratory.accredit(procedure, standards, accredited_percent="2", qualities=["Co-60"])
    run = cases.therapy(laboratory, standards=standards, procedure=procedure)
    points = laboratory.api.get(f"runs/{run}/")["points"]
    points[0]["entries"]["M"] = ["10.873", "10.874", "10.875"]  # t with 2 degrees of freedom has no variance
    laboratory.api.patch(f"runs/{run}/", {"points": points})
    certificate = laboratory.issue(run)
    in_dcc = etree.fromstring(dcc.xml(certificate.content)).findtext(".//{https://ptb.de/si}coverageFactor")
    assert cells_of(certificate)["k"] == in_dcc == "2"
    assert "no finite standard deviation" in printing.html(certificate.content)


@pytest.mark.parametrize(("unit", "size"), [("ppm", 5e-6), ("‰", 5e-3), ("µV/V", 5e-6), ("%", 5e-2)])
def test_a_ratio_on_the_result_is_so_much_of_it(either, unit, size):
    run = cases.therapy(either, edit=cases.with_row(standard="5", unit=unit))
    assert added_row(either, run) == pytest.approx(size * 44.12 * 11.2438 / 10.874)


@pytest.mark.parametrize(("unit", "size"), [("ppm", 25e-6), ("%", 0.25), ("mbar", 0.005)])
@pytest.mark.parametrize("reading", ["5.020", "5.000"])
def test_a_row_on_an_error_is_absolute_or_of_the_measured_value(laboratory, unit, size, reading):
    run = cases.gauge(laboratory, cases.with_row(standard="5", unit=unit), reading)
    assert added_row(laboratory, run) == pytest.approx(size)


def test_a_row_in_kelvin_counts_on_an_error_in_celsius(laboratory):
    procedure = laboratory.adopt(
        "direct-comparison", cases.with_row(half_width="0.3", unit="K", distribution="rectangular")
    )
    run = cases.against(laboratory, cases.true_thermometer(laboratory), "20.00", "20.10", procedure=procedure)
    assert (laboratory.result(run)["value"], added_row(laboratory, run)) == (
        "0.10",
        pytest.approx(0.3 / 3**0.5),
    )


def test_a_row_in_a_foreign_unit_with_no_sensitivity_is_flagged(laboratory):
    run = cases.therapy(laboratory, edit=cases.with_row(standard="2", unit="mm"))
    assert any("each mm counts as 1 %" in each for each in laboratory.flags(run))


def test_no_certificate_says_that_a_leakage_was_checked_unless_it_was_entered(either):
    run = cases.therapy(either)
    rows = either.evaluation(run)["budgets"][0]["answer"]["results"][0]["rows"]
    leakage = [each for each in rows if "Leakage" in each["label"]]
    assert [each["label"] for each in leakage] == ["Leakage current (not measured)"] * 2
    assert not any("is checked" in each["source"] for each in leakage)


def test_a_leakage_that_is_entered_is_counted(laboratory):
    run = cases.therapy(laboratory, entries=cases.SET_UP | cases.TIMES | {"leak": "-0.3"})
    rows = laboratory.evaluation(run)["budgets"][0]["answer"]["results"][0]["rows"]
    assert [each["percent"] for each in rows if each["label"] == "Leakage current"] == [
        pytest.approx(0.3 / 3**0.5)
    ]
