"""A procedure worked through for a best instrument: the same resolving, with figures kept for the purpose."""

from datetime import date

from budgets.engine import units
from budgets.equipment.models import Instrument
from budgets.procedures import answering, choosing
from budgets.procedures.definition import Best, Definition
from budgets.procedures.meaning import SMALL
from budgets.procedures.resolution import Point, Resolution
from budgets.procedures.resolving import resolve
from budgets.procedures.sheet import Cells, Sheet

FAR_OFF = 100  # times U


def run(definition: Definition, best: Best, standards: dict[str, int], day: date) -> Resolution:
    entries = {blank.name: best.entries.get(blank.name, blank.value).split() for blank in definition.inputs}
    cells = Cells(entries, key=1, quality=best.quality or next(iter(definition.qualities), ""))
    item = Instrument(maker="The best", model="instrument", **best.instrument)
    found = resolve(definition, Sheet(standards, cells, [cells]), item=item, day=day)
    answering.finish(found)
    _require_one_level(found, found.points[0])
    return found


def _require_one_level(found: Resolution, point: Point) -> None:
    """Each best reading is in the unit of its own instrument, which those who enter them may overlook."""
    compared = point.meaning
    if not (point.answer and compared and compared.is_additive):
        return
    result, indication = point.answer["results"][0], compared.indication
    reference = units.convert(*compared.reference, indication.unit)
    is_large = abs(indication.value - reference) > SMALL * max(abs(indication.value), abs(reference))
    if is_large and abs(result["value"]) > FAR_OFF * result["expanded"]:
        found.add(
            point.fault(
                f"the best instrument reads {indication} where the reference value is {compared.reference}. "
                "Give the standard's readings in the unit on its record."
            )
        )


def with_any_standards(definition: Definition, day: date) -> Resolution:
    """Each role takes the first fit standard that raises no problem."""
    fit = {role.name: choosing.fit(definition, role, day) for role in definition.standards}
    while True:
        found = run(
            definition, definition.best, {role: each[0].pk for role, each in fit.items() if each}, day
        )
        blamed = {problem.field.removeprefix("standard-") for problem in found.problems}
        if not (role := next((role for role in fit if role in blamed and len(fit[role]) > 1), "")):
            return found
        fit[role].pop(0)
