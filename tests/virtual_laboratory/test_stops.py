"""Where the records cannot give the truth, labunc stops, and says why."""

import pytest
from django.core.exceptions import ValidationError

from budgets.runs import services as runs
from budgets.runs.models import Run
from labunc.example.equipment import line
from tests.bench import issue
from tests.virtual_laboratory import gauges
from tests.virtual_laboratory.laboratory import Laboratory
from tests.virtual_laboratory.office import VALID_DAYS
from tests.virtual_laboratory.outcomes import simulate
from tests.virtual_laboratory.plans import ASKED, CURRENT, Plan

pytestmark = pytest.mark.one_database


def is_blocked(run, standard, reason: str) -> bool:
    problems = runs.work(Run.objects.get(pk=run.pk)).problems
    return any(str(standard) in each.sentence and reason in each.sentence for each in problems)


@pytest.mark.parametrize("procedure", ["dose-photons-apart", "kv-meters", "survey-meters-from-output"])
def test_a_standard_that_was_repaired_since_its_certificate_cannot_serve(office, procedure):
    for plan in ASKED.plans(procedure, "repair"):
        case = simulate(office, plan)
        for standard in case.job.standards.values():
            office.repair(standard, case.job.days_ago + 1)

        for standard in case.job.standards.values():
            assert is_blocked(case.run, standard, "repair"), plan


def test_a_standard_whose_certificate_has_run_out_cannot_serve(office):
    for plan in ASKED.plans("direct-comparison", "lapse"):
        lab = Laboratory(office, plan)
        standard = gauges.outside_gauge(lab, "standard", gauges.PRESSURE, lab.days_ago + VALID_DAYS + 20)
        job = gauges.comparison(standard, gauges.Gauge(lab, "item", gauges.PRESSURE), [100], lab.days_ago)

        assert is_blocked(lab.start(job), standard.record, "out of calibration"), plan


def test_an_own_standard_cannot_serve_beyond_the_levels_at_which_it_was_compared(office):
    for plan in ASKED.plans("direct-comparison", "beyond"):
        lab = Laboratory(office, plan)
        standard = gauges.own_gauge(lab, "standard", gauges.TEMPERATURE, lab.days_ago)
        job = gauges.comparison(standard, gauges.Gauge(lab, "item", gauges.TEMPERATURE), [50], lab.days_ago)

        assert is_blocked(lab.start(job), standard.record, "and so not at"), plan


def test_a_corrected_distance_is_not_given_to_an_output_of_another_distance(office):
    plan = Plan("survey-meters-from-output", CURRENT, ASKED.seed, number=0, has_history=False)
    case = simulate(office, plan)
    issue(office.staff, case.run)
    source = case.job.standards["source"]
    in_force = source.calibrations.get()
    quality = case.run.sheet.points[0].quality
    distance = in_force.line("distance", quality) or in_force.line("distance", "")
    later = [
        line("output", "0.2 mGy/h", "2 %", quality),
        line("distance", "5 m", "0.002 m", distance.quality),
    ]
    office.certify(source, 5, later)

    with pytest.raises(ValidationError, match="distance"):
        office.correct(source, in_force.calibrated_on, distance.name, "5.05")
