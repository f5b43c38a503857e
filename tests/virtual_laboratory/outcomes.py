"""Simulate a laboratory, and set what labunc states beside the truth."""

from dataclasses import dataclass
from typing import NamedTuple

from budgets.runs import services as runs
from budgets.runs.models import Run
from tests.virtual_laboratory.jobs import Job, Truth
from tests.virtual_laboratory.laboratory import Laboratory
from tests.virtual_laboratory.notation import in_base
from tests.virtual_laboratory.office import Office
from tests.virtual_laboratory.plans import Plan
from tests.virtual_laboratory.simulations import SIMULATIONS


class Result(NamedTuple):
    """Its figures are in the truth's unit."""

    name: str
    truth: Truth
    value: float
    expanded: float
    printed_value: float
    printed_expanded: float
    accredited: bool

    @property
    def is_true(self) -> bool:
        return abs(self.value - self.truth.value) <= self.truth.tolerance

    @property
    def miss(self) -> float:
        """How far the printed value is from the truth, in units of the printed U."""
        return abs(self.printed_value - self.truth.value) / self.printed_expanded


@dataclass
class Case:
    lab: Laboratory
    job: Job
    run: Run

    def results(self, content: dict | None = None) -> list[Result]:
        """Each result of each point, in the order of the sheet."""
        content, results = content or evaluated(self.run), []
        for point, stated, worked in zip(self.job.points, content["stated"], content["points"], strict=True):
            assert [each["name"] for each in stated["results"]] == list(point.truths)
            for printed, exact in zip(stated["results"], worked["answer"]["results"], strict=True):
                truth = point.truths[printed["name"]]
                figures = (exact["value"], exact["expanded"], printed["value"], printed["expanded"])
                converted = [in_base(truth.unit, float(each), printed["unit"]) for each in figures]
                results.append(Result(printed["name"], truth, *converted, stated["accredited"]))
        return results


def simulate(office: Office, plan: Plan) -> Case:
    lab = Laboratory(office, plan)
    job = SIMULATIONS[plan.procedure](lab)
    return Case(lab, job, lab.start(job))


def evaluated(run: Run) -> dict:
    """The run as it is stored, which must not be blocked."""
    working = runs.work(Run.objects.get(pk=run.pk))
    assert not working.problems, f"An ordinary run is blocked: {[each.sentence for each in working.problems]}"
    return working.content
