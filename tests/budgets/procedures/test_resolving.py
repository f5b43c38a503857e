from math import hypot, sqrt
from statistics import mean, stdev

import pytest

from budgets.engine import BudgetError
from budgets.equipment.services import save_calibration, save_instrument
from budgets.procedures.coherence import read_definition
from budgets.procedures.library import shipped
from budgets.procedures.resolving import resolve
from budgets.procedures.sheet import Sheet
from budgets.runs import services as runs
from budgets.runs.by_procedure import resolution
from labunc.example import equipment, work
from labunc.example.people import ago
from tests.bench import READINGS


def result_of(found):
    assert not found.problems
    return found.points[0].answer["results"][0]


def row(found, label):
    return next(each for each in result_of(found)["rows"] if each["label"] == label)


def messages(run):
    return {problem.field: problem.message for problem in resolution(run).problems}


def numbers(column):
    return [float(each) for each in column.split()]


@pytest.fixture
def dose(register):
    def measure(**changes):
        standards = {role: register[f"field {role}"].pk for role in ("chamber", "thermometer", "barometer")}
        sheet = Sheet(standards, points=[work.cells(work.HOSPITAL | changes, key=1, quality="6 MV")])
        return resolve(shipped()["dose-photons-entered"], sheet, item=register["linac"], day=ago(0))

    return measure


def test_the_air_kerma_coefficient_and_its_budget_agree_with_a_calculation_by_hand(draft):
    m_ref, t_ref, p_ref = (numbers(work.REFERENCE[name]) for name in ("M_ref", "T_ref", "p_ref"))
    m, t, p = numbers(READINGS), numbers(work.AIR["T"]), numbers(work.AIR["p"])
    kelvin, kelvin_ref = mean(t) - 0.05 + 273.15, mean(t_ref) - 0.05 + 273.15
    pressure, pressure_ref = mean(p) + 0.02, mean(p_ref) + 0.02
    checks = numbers("1.0000 1.0018 0.9984 1.0011 0.9982 1.0016 0.9989")
    type_a = [stdev([44.11, 44.13, 44.12]) / 44.12, stdev(checks) / mean(checks), 0.003]
    type_a += [stdev(each) / sqrt(5) / mean(each) for each in (m, m_ref)]
    type_a += [stdev(t) / kelvin, stdev(t_ref) / kelvin_ref, stdev(p) / pressure, stdev(p_ref) / pressure_ref]
    type_b = [0.0042, 0.0006, 0.0005, 0.0001, 0.002 / sqrt(3), 0.002 / sqrt(3)]
    type_b += [0.0001 / sqrt(3) / mean(m_ref), 0.001 / sqrt(3) / mean(m)]
    type_b += [0.23 / kelvin, 0.23 / kelvin_ref, 0.03 / pressure, 0.03 / pressure_ref]

    result = result_of(resolution(draft))
    by_hand = 44.12 * mean(m_ref) * kelvin_ref / pressure_ref / (mean(m) * kelvin / pressure)
    assert (result["value"], result["unit"]) == (pytest.approx(by_hand, rel=1e-12), "mGy/nC")
    assert result["percent"]["u_a"] == pytest.approx(100 * hypot(*type_a), rel=1e-9)
    assert result["percent"]["u_b"] == pytest.approx(100 * hypot(*type_b), rel=1e-9)
    assert all(each["origin"] and each["source"] for each in result["rows"])


def test_the_hospital_example_comes_out_of_the_records(dose):
    result = result_of(dose())
    assert result["value"] == pytest.approx(0.999937828364, abs=1e-9)
    # The source's rows give 1.9871308575 %. The certificates of thermometer and barometer add their U.
    expanded = hypot(1.9871308575, 100 * 0.1 / 292.95, 100 * 0.3 / 1003)
    assert result["percent"]["expanded"] == pytest.approx(expanded, abs=1e-8)


def test_a_known_repeatability_gives_way_to_readings_that_scatter_more(dose):
    assert row(dose(M="1.460 1.460"), "Repeatability")["percent"] == pytest.approx(0.0757)
    assert row(dose(M="1.45 1.46 1.47"), "Repeatability")["percent"] == pytest.approx(1 / 1.46)


def test_reference_conditions_come_from_the_certificate(dose, register, manager):
    before = result_of(dose())["value"]
    calibration = register["field chamber"].calibrations.get()
    calibration.reference_temperature = "22"
    save_calibration(manager, calibration, reason="Mistyped")
    assert result_of(dose())["value"] == pytest.approx(before * 293.15 / 295.15)


def test_a_run_draws_on_the_certificate_of_its_own_date(new_run, register, manager):
    equipment.certify(
        manager,
        register["reference"],
        10,
        equipment.line("NK", "45 mGy/nC", "1 %", "⁶⁰Co"),
        **equipment.AIR,
    )
    early, late = (result_of(resolution(new_run(days_ago=days)))["value"] for days in (11, 10))
    assert late / early == pytest.approx(45 / 44.12)


def test_a_change_of_reference_temperature_is_not_taken_for_drift(draft, register, manager):
    before = row(resolution(draft), "Spread of its calibrations")["percent"]
    oldest = register["reference"].calibrations.last()
    oldest.reference_temperature = "22"
    oldest.values = [equipment.line("N_K", f"{44.11e6 * 295.15 / 293.15:.1f} Gy/C", "1 %", "Co-60")]
    save_calibration(manager, oldest, reason="The same coefficient, as another institute would state it")
    assert row(resolution(draft), "Spread of its calibrations")["percent"] == pytest.approx(before, rel=1e-4)


@pytest.mark.parametrize(("unit", "factor", "result_unit"), [("pC", 1000, "mGy/nC"), ("mGy", 1, "Gy/Gy")])
def test_the_unit_of_the_readings_decides_the_unit_of_the_result(
    draft, new_run, manager, unit, factor, result_unit
):
    in_nc = result_of(resolution(draft))["value"]
    draft.instrument.unit = unit
    save_instrument(manager, draft.instrument)
    result = result_of(resolution(new_run()))
    assert (result["value"], result["unit"]) == (pytest.approx(in_nc * factor), result_unit)


def test_decimal_commas_and_gaps_in_a_column_change_nothing(new_run):
    plain, run = new_run(), new_run(M=READINGS.replace(".", ","))
    run.typed["points"][0]["entries"]["M"].insert(2, "")
    assert result_of(resolution(run))["value"] == result_of(resolution(plain))["value"]


@pytest.mark.parametrize(
    ("columns", "field", "words"),
    [
        ({"M": "10.874 1O.876 10.873"}, "p1-M-1", "a letter where a digit belongs"),
        ({"M": "998 1,002 999"}, "p1-M-1", "looks like thousands"),
        ({"M": "10.874 10.876"}, "p1-M-2", "at least 3 readings"),
        ({"M": "0 0 0"}, "p1-:title", "zero"),
        ({"M": "-10.8 10.9 -10.8"}, "p1-M-0", "its readings have both signs"),
        ({"M_ref": "11243 11244 11243"}, "p1-:title", "outside the procedure's limits, 10 to 10000 mGy/min"),
        ({"p": "1004.0 1004.1"}, "p1-p-0", "outside the procedure's limits, 70 to 110 kPa. Is it in hPa?"),
        ({"T": "21.8 31.0"}, "p1-T-1", "31.0 °C is outside the procedure's limits, 15 to 30 °C"),
    ],
)
def test_a_bad_entry_is_named_at_its_cell(new_run, columns, field, words):
    assert words in messages(new_run(**columns))[field]


def test_a_slipped_digit_among_three_readings_is_flagged(new_run):
    (flag,) = resolution(new_run(M="108.71 10.873 10.872")).points[0].flags
    assert "the scatter of M makes most of the variance. Its share is 100 %" in flag


def test_a_result_that_moved_since_the_last_certificate_is_flagged(approved, new_run):
    assert runs.work(new_run(M="10.900 10.910 10.900")).content["points"][0]["flags"] == []
    assert "was 45.59 mGy/nC" in runs.work(new_run(M="11.100 11.110 11.100")).content["points"][0]["flags"][0]


def test_a_reading_entered_as_a_certificates_correction_is_refused(draft, register, manager):
    equipment.certify(manager, register["barometer"], 5, equipment.line("Correction", "1013.2 hPa", "1 hPa"))
    assert "unlikely correction" in messages(draft)["standard-barometer"]


def test_a_current_is_refused_where_the_procedure_needs_a_charge(draft):
    draft.typed["points"][0]["units"] = {"M": "pA"}
    assert "needs a unit such as nC or Gy" in messages(draft)["p1-M-unit"]


def test_a_standard_out_of_calibration_on_the_day_is_named(new_run, register):
    run = new_run(days_ago=64)
    run.typed["standards"]["reference"] = register["lapsed"].pk
    assert f"no. 0417 was out of calibration on {ago(64)}" in messages(run)["standard-reference"]
    run.measured_on = ago(65)  # the certificate's last day
    assert not messages(run)
    assert "no certificate from before then" in messages(new_run(days_ago=151))["standard-thermometer"]


def test_a_standard_that_only_lends_its_specification_must_be_in_calibration_too(dose, register, manager):
    calibration = register["field barometer"].calibrations.get()
    calibration.withdrawn = True
    save_calibration(manager, calibration, reason="Recalled")
    assert [each.field for each in dose().problems] == ["standard-barometer"]


def test_an_unfit_standard_is_named(draft, register, manager):
    register["thermometer"].status = "out_of_service"
    save_instrument(manager, register["thermometer"])
    draft.typed["standards"]["reference"] = register["field chamber"].pk
    found = messages(draft)
    assert "is out of service" in found["standard-thermometer"]
    assert "no certificate that gives N_K in Co-60" in found["standard-reference"]


def test_a_row_whose_record_is_empty_blocks_the_run(register, new_run, manager):
    register["greek"].resolution = ""
    save_instrument(manager, register["greek"])
    assert "has no resolution on its record" in messages(new_run())["instrument"]


@pytest.mark.parametrize(
    ("blank", "words"),
    [
        ({"from": "certificate", "of": "nobody", "quantity": "N"}, "no standard 'nobody'"),
        ({"components": [{"label": "Row"}]}, "give a size"),
        ({"components": [{"label": "Row", "standard": "2 * z"}]}, "no input 'z'"),
        ({"form": "entry"}, "Did you mean 'from'"),
    ],
)
def test_a_definition_that_does_not_hold_together_is_refused(blank, words):
    definition = {
        "title": "T",
        "equations": ["y = x"],
        "results": [{"name": "y"}],
        "inputs": [{"name": "x"} | blank],
    }
    with pytest.raises(BudgetError, match=words):
        read_definition(definition)


@pytest.mark.parametrize("name", shipped())
def test_a_shipped_procedure_is_stored_whole(name):
    assert read_definition(shipped()[name].as_data()).model_dump() == shipped()[name].model_dump()


def test_a_pressure_may_be_typed_in_the_barometers_own_unit(new_run):
    in_kpa, run = new_run(p="100.40 100.42"), new_run(p="1004.0 1004.2")
    run.typed["points"][0]["units"] = {"p": "hPa"}
    assert resolution(run).points[0].filled["p"].digits == ["100.40", "100.42"]
    assert result_of(resolution(run))["expanded"] == result_of(resolution(in_kpa))["expanded"]
    run.typed["points"][0]["units"] = {"p": "°C"}
    assert "no unit that converts into kPa" in resolution(run).problems[0].message
