"""One simulated laboratory: its choices, its instruments' displays, and its runs."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from budgets.equipment.models import Instrument
from budgets.procedures.sheet import Cells, Sheet
from budgets.runs.models import Run
from labunc.example import work
from tests.bench import issue
from tests.virtual_laboratory.chance import Choices, Noise
from tests.virtual_laboratory.jobs import Column, Entries, Job
from tests.virtual_laboratory.notation import level_in, size_in, units_of
from tests.virtual_laboratory.office import Office
from tests.virtual_laboratory.plans import Plan

FINER_WITHOUT_NOISE = 4  # digits, since rounding a reading is noise too


class Slip(NamedTuple):
    """A wrong certified value, as a nonconformity would put it right."""

    standard: Instrument
    since: date
    quantity: str
    right_value: str


@dataclass
class Display:
    """How an instrument's indications reach the sheet."""

    record: Instrument
    base: str
    step: Decimal
    accuracy: Decimal | None  # the absolute part of the maker's figure
    typed_in: str

    def column(self, indications: Iterable[float], unit: str = "") -> Column:
        """With every digit of the resolution. `unit` is for a cell that asks for a certain one."""
        written_in = unit or self.typed_in
        figures = [level_in(written_in, Decimal(each).quantize(self.step), self.base) for each in indications]
        return Column(figures, "" if not unit and written_in == self.record.unit else written_in)


class Laboratory:
    """Three sources of chance are kept apart.

    `facts` decide the result and its U. `notation` decides what must not matter: units, signs, order,
    labels, and records of other days. `noise` gives the errors of measurement.
    """

    def __init__(self, office: Office, plan: Plan) -> None:
        series = f"{plan.seed}/{plan.procedure}"
        self.office, self.plan = office, plan
        self.facts = Choices(f"{series}/facts", plan.number)
        self.notation = Choices(f"{series}/notation", plan.number, plan.notation)
        self.noise = Noise(f"{series}/noise/{plan.number}", on=plan.noisy)
        self.days_ago = round(self.facts.between(20, 200))  # of the customer's run
        self.displays: list[Display] = []
        self.slips: dict[str, Slip] = {}  # by role

    def display(
        self,
        name: str,
        kind: str,
        base: str,
        step: Decimal,
        *,
        accuracy: Decimal | None = None,
        **details: str,
    ) -> Display:
        """Register an instrument that is read. Any but the "item" is a standard."""
        if not self.noise.on:
            step = step.scaleb(-FINER_WITHOUT_NOISE)
        unit = typed_in = self.notation.pick(f"{name}: unit", units_of(base))
        if self.plan.names_units and self.notation.one_in(4, f"{name}: typed in another unit"):
            typed_in = _next_unit(base, unit)
        scale = _scale(unit, base, step, accuracy)
        record = self.office.register(kind, name, is_standard=name != "item", **scale, **details)
        self.displays.append(Display(record, base, step, accuracy, typed_in))
        return self.displays[-1]

    def change_units(self) -> None:
        """Set each instrument to another unit, and say so on its record."""
        for each in self.displays:
            unit = _next_unit(each.base, each.record.unit)
            self.office.edit(each.record, **_scale(unit, each.base, each.step, each.accuracy))

    def start(self, job: Job) -> Run:
        """Type the job in. Its points are put into the order of the sheet."""
        job.points = self.notation.shuffled(job.points)
        labelled = self.notation.one_in(2, f"{job.procedure}: labels")
        points = [
            _cells(point.entries, key=key, quality=point.quality, label=point.label if labelled else "")
            for key, point in enumerate(job.points, start=1)
        ]
        sheet = Sheet({role: each.pk for role, each in job.standards.items()}, _cells(job.entries), points)
        procedure = self.office.copy_of(job.procedure, self.plan.release)
        return work.start(self.office.staff, job.item, procedure, job.days_ago, sheet)

    def calibrate_in_house(self, job: Job) -> None:
        """Issue the certificate, which becomes the record of the laboratory's own standard."""
        issue(self.office.staff, self.start(job))


def _cells(entries: Entries, **about: object) -> Cells:
    cells = Cells(**about)
    for name, entry in entries.items():
        column = entry if isinstance(entry, Column) else Column([f"{entry:.10g}"])
        cells.entries[name] = column.figures
        if column.unit:
            cells.units[name] = column.unit
    return cells


def _next_unit(base: str, unit: str) -> str:
    units = units_of(base)
    return units[(units.index(unit) + 1) % len(units)]


def _scale(unit: str, base: str, step: Decimal, accuracy: Decimal | None) -> dict[str, str]:
    scale = {"unit": unit, "resolution": size_in(unit, step, base)}
    if accuracy:
        scale["accuracy_absolute"] = size_in(unit, accuracy, base)
    return scale
