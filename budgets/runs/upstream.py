"""A run draws on no certificate of this laboratory's that is known to be wrong, or rests on its item."""

from typing import NamedTuple, cast

from django.db.models import Q
from django.dispatch import Signal

from budgets.equipment.models import Calibration
from budgets.procedures.sheet import Problem
from budgets.runs import circles
from budgets.runs.kinds import Working
from budgets.runs.models import Run

# Sent with `calibrations`, a list of ids. Certificates rest on runs, so their app answers: objections, by id.
vetting = Signal()


class Objection(NamedTuple):
    words: str
    is_certain: bool = True  # or else it is a flag


def note_objections(run: Run, working: Working) -> None:
    standards = {each["id"]: one for one in working.content["standards"] for each in one["calibrations"]}
    is_own = Q(certificate__isnull=False) | Q(corrects__certificate__isnull=False)
    in_house = list(Calibration.objects.filter(is_own, pk__in=standards).values_list("pk", flat=True))
    if not in_house:
        return
    working.problems += circles.problems(run, working.content["standards"], in_house)
    roles = {pk: role for role, pk in run.sheet.standards.items()}
    for _, answer in vetting.send(Run, calibrations=in_house):
        for pk, (words, is_certain) in cast("dict[int, Objection]", answer).items():
            name, role = standards[pk]["name"], roles[standards[pk]["id"]]
            if is_certain:
                working.problems.append(Problem(f"standard-{role}", f"{name} cannot serve: {words}"))
            else:
                flag = {"text": f"{name}: {words}", "points": [], "bears_on_result": True}
                working.content["flags"].append(flag)
