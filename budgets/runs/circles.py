"""No instrument is calibrated against a standard that rests on it: that chain would never reach the SI."""

from collections.abc import Collection, Iterable, Iterator

from budgets.equipment.models import Calibration, Instrument
from budgets.procedures.sheet import Problem
from budgets.runs.kinds import Data
from budgets.runs.models import Reliance, Run, of_last_evaluations


def problems(run: Run, standards: list[Data], in_house: Collection[int]) -> Iterator[Problem]:
    """`standards` are those of the run's evaluation. Only a record that is `in_house` rests on any."""
    for standard in standards:
        role = next((name for name, pk in run.sheet.standards.items() if pk == standard["id"]), "")
        own = [each["id"] for each in standard["calibrations"] if each["id"] in in_house]
        if why := circle(run.instrument, own):
            yield Problem(f"standard-{role}", f"{standard['name']} cannot serve: {why}")


def circle(item: Instrument, calibrations: Iterable[int]) -> str:
    """Why these calibration records cannot serve for the item, at whatever depth; or nothing."""
    waiting = [(pk, frozenset({item.pk})) for pk in calibrations]
    seen = set(waiting)
    while waiting:
        pk, above = waiting.pop()
        record = Calibration.objects.select_related("instrument").defer("values").get(pk=pk)
        links = _reliances(record.corrects_id or pk)
        below = above | {record.instrument_id}
        for link in links:
            if link.standard_id in above:
                whose = (
                    "this instrument"
                    if link.standard_id == item.pk
                    else "the very standard that it calibrated"
                )
                return (
                    f"certificate {record.number} of {record.instrument} rests on {whose}, {link.standard}, "
                    "so the chain of traceability would be a circle. Use a standard that is traceable "
                    "otherwise."
                )
            if link.calibration_id and (link.calibration_id, below) not in seen:
                seen.add((link.calibration_id, below))
                waiting.append((link.calibration_id, below))
    return ""


def _reliances(calibration: int) -> list[Reliance]:
    """Those of the run whose certificate the record is; none for an outside certificate."""
    of_its_run = Reliance.objects.filter(evaluation__run__certificate__calibration=calibration)
    return list(of_last_evaluations(of_its_run))
