"""A study's figures keep their unit and their measurand."""

from math import sqrt

import pytest
from django.core.exceptions import ValidationError

from budgets.studies import services
from budgets.studies.models import Study

RESULTS = "|A;10;0.3;11;0.3|B;12;0.3;14;0.3"
RMS_LEVEL = sqrt((10**2 + 11**2 + 12**2 + 14**2) / 4)


@pytest.fixture
def submit(technician):
    def answer(table, unit, **details):
        rows = [line.split(";") for line in table.split("|")]
        study = Study(material="Soil", measurand="Cs-137", protocol="SP-01", unit=unit, rows=rows, **details)
        services.save(technician, study)
        services.submit(technician, study, based_on=study.version)
        return study.evaluation["answer"]

    return answer


def listed(heading, first, second):
    return f"Target;Sample;Result;{heading}|A;1;10;{first}|A;2;11;{first}|B;1;12;{second}|B;2;14;{second}"


@pytest.mark.parametrize(
    ("table", "unit", "cause"),
    [
        ("Target;S1 (Bq/g);u;S2 (Bq/g);u" + RESULTS, "Bq/kg", "in Bq/g, but the study's unit is Bq/kg"),
        ("Target;S1 (Bq/g);u;S2;u" + RESULTS, "Bq/kg dry", "in Bq/g, but the study's unit is Bq/kg dry"),
        ("Target;S1 (Bq/g dry);u;S2;u" + RESULTS, "Bq/kg", "in Bq/g, but"),
        ("Target;S1 (kBq);u;S2 (kBq);u" + RESULTS, "Bq", "in kBq, but"),
        ("Target;S1 [Bq/L];u;S2 [Bq/L];u" + RESULTS, "Bq/kg", "in Bq/L, but"),
        ("Target;S1, mg/kg;u;S2, mg/kg;u" + RESULTS, "", "the study has no unit"),
        ("Target;S1 (Bq/kg);u;S2 (Bq/g);u" + RESULTS, "Bq/kg", "in Bq/g and others in Bq/kg"),
        ("Target;S1;u (mBq/kg);S2;u (mBq/kg)" + RESULTS, "Bq/kg", "is in mBq/kg, and the results"),
        ("Target;S1;u (%);S2;u (%)" + RESULTS, "%", "may be absolute or relative"),
        ("Target;S1;u rel;S2;u rel" + RESULTS, "Bq/kg", "relative, but not in percent"),
        ("Target;S1;u (95 %);S2;u (95 %)" + RESULTS, "Bq/kg", "give the coverage factor"),
        (listed("Unit", "Bq/kg", "Bq/g"), "Bq/kg", "in Bq/g and others in Bq/kg"),
        (listed("Nuclide", "Cs-137", "K-40"), "Bq/kg", "“Cs-137” and “K-40”"),
    ],
)
def test_a_table_at_odds_with_itself_or_its_study_is_not_submitted(submit, table, unit, cause):
    with pytest.raises(ValidationError, match=cause):
        submit(table, unit)


@pytest.mark.parametrize(
    ("headings", "unit", "u"),
    [
        ("S1 (mBq/g);u (Bq/kg);S2 (Bq/kg);u", "Bq/kg", 0.3),
        ("S1 (Bq/kg);u(S1);S2 (Bq/kg);u(S2)", "Bq/kg dry weight", 0.3),
        ("S1 (µg/100 g);u;S2 (µg/100 g);u", "µg/100 g", 0.3),
        ("S1 (Pb);u;S2 (Pb);u", "mg/kg", 0.3),
        ("S1 (K-40);u;S2 (K-40);u", "Bq/kg", 0.3),
        ("S1 (Bq/kg d.w.);u;S2 (Bq/kg d.w.);u", "Bq/kg", 0.3),
        ("S1 (A);u;S2 (B);u", "Bq/kg", 0.3),
        ("S1 (%);u;S2 (%);u", "%", 0.3),
        ("S1 (%);u rel, %;S2 (%);u rel, %", "%", 0.003 * RMS_LEVEL),
        ("S1;u, %;S2;u, %", "Bq/kg", 0.003 * RMS_LEVEL),
        ("S1;u (2σ);S2;u (2σ)", "Bq/kg", 0.15),
        ("S1;U (k=2, 95 %);S2;U (k=2, 95 %)", "Bq/kg", 0.15),
    ],
)
def test_headings_that_agree_give_the_uncertainty_that_they_name(submit, headings, unit, u):
    answer = submit(f"Target;{headings}{RESULTS}", unit)
    assert answer["own"]["u"] == pytest.approx(u)
    assert answer["anova"]["s_measurement"] == pytest.approx(sqrt((1**2 + 2**2) / 4))


def test_columns_that_repeat_the_unit_or_the_nuclide_do_no_harm(submit):
    for table in (listed("Unit", "Bq/kg", "Bq/kg"), listed("Unit", "1", "2"), listed("Nuclide", "Cs", "Cs")):
        assert submit(table, "Bq/kg")["results"] == 4
