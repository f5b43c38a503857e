"""What resolving has found out about a sheet: each point's document and answer, and the problems."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

from budgets.equipment.models import Instrument
from budgets.procedures.definition import ITEM, Blank, Definition
from budgets.procedures.figures import Filled
from budgets.procedures.flags import Flags
from budgets.procedures.formulas import with_units
from budgets.procedures.meaning import Meaning
from budgets.procedures.records import Records
from budgets.procedures.sheet import Cells, Problem, Sheet, Unresolved


@dataclass
class Point:
    cells: Cells
    filled: dict[str, Filled] = field(default_factory=dict)
    document: dict[str, Any] | None = None
    answer: dict[str, Any] | None = None
    flags: list[str] = field(default_factory=list)  # for technician and reviewer; they block nothing
    scope_line: int | None = None
    meaning: Meaning | None = None  # of its first result, where that compares two figures
    uncorrected: list[str] = field(default_factory=list)  # standards whose correction is only counted

    def fault(self, message: str) -> Problem:
        return Problem(self.cells.field_name(":title"), f"{self.cells.title}: {message}")

    def quantity(self, name: str) -> tuple[float, str] | None:
        """An input, an intermediate quantity or a result, with its unit."""
        if name in self.filled:
            return self.filled[name].value, self.filled[name].unit
        worked = [*self.answer["results"], *self.answer["intermediates"]] if self.answer else []
        return next(((each["value"], each["unit"]) for each in worked if each["name"] == name), None)


@dataclass
class Resolution:
    definition: Definition
    sheet: Sheet
    records: dict[str, Records]
    points: list[Point] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    flags: Flags = field(default_factory=Flags)
    cited_only: list[Instrument] = field(default_factory=list)  # standards whose certificate gives it nothing
    rescaled: bool = False  # an instrument's record has another unit or resolution than its readings

    def flag(
        self, message: str, point: Point | None = None, detail: str = "", *, bears_on_result: bool = True
    ) -> None:
        """One about the whole run is also listed at its first point, for readers of the points' own lists."""
        key = point.cells.key if point else None
        if not self.flags.add(message, key, detail, bears_on_result=bears_on_result):
            return
        if point:
            point.flags.append(f"{point.cells.title}: {message} {detail}".strip())
        elif self.points:
            self.points[0].flags.append(message)

    def add(self, *problems: Problem) -> None:
        self.problems += [problem for problem in dict.fromkeys(problems) if problem not in self.problems]

    def standards(self) -> list[Instrument]:
        return [records.instrument for role, records in self.records.items() if role != ITEM]

    def sentences(self) -> list[str]:
        """The problems of a trial, which has one point only."""
        return [re.sub(r"Point 1[,:] ", "", problem.sentence) for problem in self.problems]

    def cells(self, blank: Blank, point: Point) -> Cells:
        return point.cells if blank.per == "point" else self.sheet.run

    def default_unit(self, blank: Blank) -> str:
        """What an empty unit cell means."""
        return (
            self.records[blank.of].instrument.unit if blank.like and blank.of in self.records else blank.unit
        )

    def unit(self, blank: Blank, point: Point) -> str:
        if "{" not in blank.unit:
            return self._own_unit(blank, point)
        return with_units(
            blank.unit, {each.name: self._own_unit(each, point) for each in self.definition.inputs}
        )

    def _own_unit(self, blank: Blank, point: Point) -> str:
        if blank.name in point.filled:
            return point.filled[blank.name].unit
        typed = self.cells(blank, point).units.get(blank.name, "").strip() if blank.like else ""
        return typed or self.default_unit(blank)

    @contextmanager
    def noting(self) -> Iterator[None]:
        try:
            yield
        except Unresolved as unresolved:
            self.add(*unresolved.problems)
