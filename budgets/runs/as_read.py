"""Readings keep the unit and the resolution that their instrument had when they were entered.

The audit trail holds both moments, so this is as true of a run of any release as of a new one.
"""

from copy import copy

from budgets.engine import units
from budgets.equipment.models import Instrument
from budgets.procedures.definition import ITEM
from budgets.runs.models import Evaluation, Run
from labunc.audit.models import Event

READ_ANEW = "set to its instruments' current records"  # an action in the trail
_IN_ITS_UNIT = ("resolution", "accuracy_absolute")


class AsRead:
    """Gives `resolve` each role's instrument, and notes where that is no longer as its record has it."""

    def __init__(self, run: Run) -> None:
        self.run = run
        self.cautions: list[str] = []

    def __call__(self, role: str, instrument: Instrument) -> Instrument:
        then = as_it_was_read(self.run, role, instrument)
        if then is not instrument:
            self.cautions.append(
                f"The readings of {instrument} were entered for {_scale(then)}, and are kept so. Its record "
                f"now has {_scale(instrument)}. If the record was wrong then, use the current records at "
                "the bench."
            )
        return then


def as_it_was_read(run: Run, role: str, instrument: Instrument) -> Instrument:
    """The instrument itself, unless its unit or its resolution has changed since."""
    moment = _entered_at(run, role, instrument.pk) if was_rescaled(instrument) else None
    if moment is None:
        return instrument
    old = {
        change["key"]: change["old"]
        for event in reversed(_events_of(instrument))
        if event.sequence > moment
        for change in event.changes
    }
    then = copy(instrument)
    then.unit = old.get("unit") or instrument.unit
    for name in _IN_ITS_UNIT if then.unit != instrument.unit else ("resolution",):
        if name not in old or old[name]:
            setattr(then, name, old.get(name, getattr(instrument, name)))
        elif getattr(instrument, name) and units.compatible(instrument.unit, then.unit):
            # It was filled in since, in today's unit.
            figure = units.convert(
                float(getattr(instrument, name)), instrument.unit, then.unit, difference=True
            )
            setattr(then, name, f"{figure:.10g}")
    return instrument if _scale(then) == _scale(instrument) else then


def was_rescaled(instrument: Instrument) -> bool:
    changes = (change for event in _events_of(instrument) for change in event.changes)
    return any(change["key"] in ("unit", "resolution") and change["old"] for change in changes)


def _events_of(instrument: Instrument) -> list[Event]:
    if instrument.version < 2:
        return []
    return list(instrument.own_events())


def _entered_at(run: Run, role: str, instrument_id: int) -> int | None:
    """The place in the trail at which the instrument's readings got their unit; None if they have not yet."""
    events = list(run.own_events()) if run.pk else []
    key = "instrument" if role == ITEM else f"standard.{role}"
    choices = [(event, change) for event in events for change in event.changes if change["key"] == key]
    if not choices or choices[-1][1]["new"] != str(instrument_id):
        return None
    chosen = choices[-1][0]
    inherited = run.replaces and chosen == events[0] and _entered_at(run.replaces, role, instrument_id)
    entered = inherited or _frozen_by_first_release(run) or _first_reading(run, role, events)
    if not entered:
        return None
    later = [event.sequence for event in events if event.action == READ_ANEW]
    return max([entered, *later, 0 if inherited else chosen.sequence])


def _first_reading(run: Run, role: str, events: list[Event]) -> int | None:
    names = {blank.name for blank in run.definition.readings_of(role)}
    for event in events:
        cells = (change["key"].split(".") for change in event.changes)
        if any(len(cell) == 3 and cell[1] in names and cell[2].isdigit() for cell in cells):
            return event.sequence
    return None


def _frozen_by_first_release(run: Run) -> int | None:
    """1.0.0 read them by the records of the submission, and that is what its reviewer saw."""
    old = [each.pk for each in run.evaluations.all() if each.is_of_first_release]
    event = Event.objects.filter(record_type=Evaluation._meta.label_lower, record_id__in=old).last()
    return event.sequence if event else None


def _scale(instrument: Instrument) -> str:
    unit = instrument.unit or "no unit"
    return f"{unit} in steps of {instrument.resolution}" if instrument.resolution else unit
