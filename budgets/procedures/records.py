"""The records behind one role of a procedure, as they stood on the day of a run."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import date, timedelta
from functools import cached_property
from itertools import takewhile
from typing import NamedTuple

from budgets.engine.units import Level
from budgets.equipment import checking, dcc_check, levels
from budgets.equipment.checking import Series, series_of
from budgets.equipment.history import History, of_value
from budgets.equipment.models import Calibration, Instrument
from budgets.equipment.values import Value
from budgets.procedures import earlier_records
from budgets.procedures.sheet import Problem, Unresolved
from budgets.studies import evaluating
from budgets.studies.models import Study

ONE_VISIT = timedelta(days=7)  # a supplier's certificates this close are of one calibration
_RECORD_AGAIN = "Withdraw it, and record the nonconformity again."

Table = tuple[Calibration, list[Value]]


class Certified(NamedTuple):
    calibration: Calibration
    found: levels.ValueAtLevel  # whose cautions are whole sentences
    level: Level | None


@dataclass
class Records:
    instrument: Instrument
    day: date
    field_name: str
    relied_on: dict[int, Calibration] = field(default_factory=dict)
    stand_ins: Mapping[int, Calibration] = field(default_factory=dict)  # unsaved, for working out "what if"
    cautions: list[str] = field(default_factory=list)  # about the values that `certified` gave
    _faults: dict[int, str] = field(default_factory=dict)  # by calibration
    _misread: dict[int, str] = field(default_factory=dict)  # by study

    @cached_property
    def calibrations(self) -> list[Calibration]:
        """Newest first. A correction that covers the day stands just before what it corrects."""
        if not self.instrument.pk:
            return []
        every = (self.stand_ins.get(each.pk, each) for each in self.instrument.calibrations.all())
        standing = [each for each in every if not each.withdrawn and each.calibrated_on <= self.day]
        corrections = sorted(
            (each for each in standing if each.corrects_id and each.covers(self.day)),
            key=lambda each: -each.pk,
        )
        return [
            each
            for original in standing
            if not original.corrects_id
            for each in [*(one for one in corrections if one.corrects_id == original.pk), original]
        ]

    @cached_property
    def series(self) -> list[Series]:
        return series_of(self.instrument, until=self.day) if self.instrument.pk else []

    @cached_property
    def studies(self) -> list[Study]:
        """As they stand now: a study that is retired serves no run, whatever its day."""
        return list(Study.objects.defer("rows", "text"))

    def series_named(self, start: str) -> list[Series]:
        return [each for each in self.series if each.name.casefold().startswith(start.casefold())]

    def misread(self, study: Study) -> str:
        if study.pk not in self._misread:
            self._misread[study.pk] = evaluating.misread(study)
        return self._misread[study.pk]

    def history(self, quantity: str, quality: str) -> list[tuple[Calibration, Value]]:
        return [(calibration, lines[0]) for calibration, lines in self._giving(quantity, quality)]

    def certified(self, quantity: str, quality: str) -> tuple[Calibration, Value]:
        """For a quantity that holds at no particular level."""
        calibration, found, _ = self.certified_at(quantity, quality, None)
        self.cautions += [each for each in found.cautions if each not in self.cautions]
        return calibration, found.line

    def certified_at(
        self, quantity: str, quality: str, level: Level | None, within: Calibration | None = None
    ) -> Certified:
        """The value at the standard's indication. The certificate `within` comes first, if it has it."""
        lines = levels.lines_for(within.lines, quantity, quality) if within else []
        tables = [(within, lines)] if within and lines else self.tables(quantity, quality)
        calibration, found = self._choose(tables, level)
        self.relied_on[calibration.pk] = calibration
        cautions = [f"{self.instrument}: certificate {calibration.number} {each}" for each in found.cautions]
        if not (within and lines):
            cautions += self._about_newer(calibration)
        cautions += self._about_the_value(calibration, found.line)
        return Certified(calibration, replace(found, cautions=cautions), level)

    def tables(self, quantity: str, quality: str) -> list[Table]:
        """The newest certificate that gives the quantity, and any others of the same calibration.

        An older one never stands in for it.
        """
        giving = self._giving(quantity, quality)
        for newer in takewhile(lambda each: not giving or each != giving[0][0], self.calibrations):
            self._require_nothing_hidden(newer, quantity, quality)
        if not giving:
            newest = self.in_force()
            wanted = f"{quantity} in {quality}" if quality else quantity
            raise self.fault(f"has no certificate that gives {wanted}. {newest} gives {names_on(newest)}.")
        tables = [giving[0]]
        self._valid(giving[0][0])
        for calibration, lines in giving[1:]:
            is_new = all(calibration.issued != other.issued and lines != known for other, known in tables)
            if is_new and self._of_one_calibration(giving[0][0], calibration):
                tables.append((calibration, lines))
        return tables

    def in_force(self) -> Calibration:
        if not self.calibrations:
            raise self.fault(f"was out of calibration on {self.day}: it has no certificate from before then.")
        return self._valid(
            next((each for each in self.calibrations if each.covers(self.day)), self.calibrations[0])
        )

    def passed_over(self, used: Calibration | None = None) -> list[Calibration]:
        """Newer than the one that is used, or else than any that the run draws on."""
        drawn_on = {used.pk} if used else set(self.relied_on)
        return list(takewhile(lambda each: each.pk not in drawn_on, self.calibrations)) if drawn_on else []

    def jumps(self, values: History) -> list[str]:
        """A caution for each jump, the newest first."""
        return [
            f"{self.instrument}: {values.line.quantity} jumped between certificates {older.number} and "
            f"{newer.number}, by more than their uncertainties. If it was repaired or adjusted, record that "
            "on its page. If not, look at what depends on it."
            for older, newer in values.jumps()
        ]

    def require_in_service(self) -> None:
        """Now, and on the run's day (ISO/IEC 17025, 6.4.9)."""
        if self.instrument.status != Instrument.Status.IN_SERVICE:
            raise self.fault(f"is {self.instrument.get_status_display().lower()}.")
        for check in (each for series in self.series for each in (*series.earlier, *series.checks)):
            if check.released_on and self.day < check.released_on:
                point = checking.judge(check, self.instrument)
                if point and point.state == "action":
                    raise self.fault(
                        f"was out of service on {self.day}: its check of {check.checked_on} failed, and it "
                        f"was signed back in on {check.released_on}. If the check was at fault, withdraw it."
                    )

    def fault(self, predicate: str) -> Unresolved:
        return Unresolved(Problem(self.field_name, f"{self.instrument} {predicate}"))

    def _giving(self, quantity: str, quality: str) -> list[Table]:
        tables = ((each, levels.lines_for(each.lines, quantity, quality)) for each in self.calibrations)
        return [(calibration, lines) for calibration, lines in tables if lines]

    def _choose(self, tables: list[Table], level: Level | None) -> tuple[Calibration, levels.ValueAtLevel]:
        """Between certificates of one calibration, only their levels may choose."""
        covering = []
        for calibration, lines in tables:
            try:
                covering.append((calibration, levels.value_at(lines, level)))
            except levels.NotCovered as error:
                if len(tables) == 1:
                    raise self.fault(f"cannot serve here: certificate {calibration.number} {error}") from None
        if len(tables) > 1:
            covering = [(calibration, found) for calibration, found in covering if not found.far]
        if len(covering) != 1:
            numbers = ", ".join(calibration.number for calibration, _ in tables)
            raise self.fault(
                f"has {tables[0][1][0].quantity} on several certificates of one calibration ({numbers}), and "
                "nothing says which holds here. Withdraw any that is superseded. If they are the rows of a "
                "table, put them on one certificate, each with the reading at which it holds."
            )
        return self._valid(covering[0][0]), covering[0][1]

    def _of_one_calibration(self, newest: Calibration, other: Calibration) -> bool:
        repair = self.instrument.last_repair(self.day)
        if (repair and repair.follows(other)) or not other.covers(self.day):
            return False
        gap = newest.issued.calibrated_on - other.issued.calibrated_on
        if not gap:
            return not earlier_records.was_adjusted(newest)
        return (
            gap <= ONE_VISIT and newest.issuer == other.issuer and not hasattr(newest.issued, "certificate")
        )

    def _require_nothing_hidden(self, newer: Calibration, quantity: str, quality: str) -> None:
        """A newer certificate that lacks the quantity may still put an end to the older ones."""
        self._require_sound(newer)
        if ranges := [line.quality for line in newer.lines if line.gives_for_a_range(quantity, quality)]:
            advice = (
                "Move a level from the beam quality to “At reading”, and a range to “Range”. "
                "A true beam quality must be named by the procedure."
            )
            if hasattr(newer.issued, "certificate"):
                advice = "Derive the record again, on that certificate's page."
            raise self.fault(
                f"has {quantity} only by range on certificate {newer.number}: {'; '.join(ranges)}. {advice}"
            )
        if earlier_records.was_adjusted(newer):
            raise self.fault(
                f"was adjusted on {newer.issued.calibrated_on}, and certificate {newer.number} gives only "
                f"{names_on(newer)}."
            )

    def _about_newer(self, used: Calibration) -> list[str]:
        later = [
            each for each in self.passed_over(used) if each.issued.calibrated_on > used.issued.calibrated_on
        ]
        return [
            f"{self.instrument}: an older certificate is used, since {each.number} gives only "
            f"{names_on(each)}."
            for each in later
            if not each.corrects_id
        ]

    def _about_the_value(self, calibration: Calibration, line: Value) -> list[str]:
        cautions = []
        if line.is_additive and line.relative:
            cautions.append(
                f"{self.instrument}: certificate {calibration.number} has U as {line.expanded} % of the "
                f"{line.quantity} itself. If that is of the reading, enter U in the value's unit."
            )
        if not line.gives("distance", line.quality):
            values = of_value(self.calibrations, line.quantity, line.quality, line)
            cautions += self.jumps(History(values.entries[:2]))
        return cautions

    def _valid(self, calibration: Calibration) -> Calibration:
        repair = self.instrument.last_repair(self.day)
        if repair and repair.follows(calibration):
            raise self.fault(
                f"was out of calibration on {self.day}: certificate {calibration.number} is from before its "
                f"{repair.kind} of {repair.happened_on}, and no later one gives what this run needs."
            )
        if not calibration.covers(self.day):
            lapsed = f"certificate {calibration.number} ran out on {calibration.valid_until}"
            raise self.fault(f"was out of calibration on {self.day}: {lapsed}.")
        self._require_sound(calibration)
        return calibration

    def _require_sound(self, calibration: Calibration) -> None:
        if calibration.pk not in self._faults:
            self._faults[calibration.pk] = why_unsound(calibration)
        if why := self._faults[calibration.pk]:
            raise self.fault(f"cannot serve: the record of certificate {calibration.number} {why}")


def why_unsound(calibration: Calibration) -> str:
    """Why no run may draw on the record, and what to do about it. It completes "The record …"."""
    if lost := earlier_records.lost_points(calibration):
        if calibration.corrects_id:
            return f"copies one that {lost}. {_RECORD_AGAIN}"
        return f"{lost}. The quality manager must derive it again, on that certificate's page."
    if earlier_records.at_another_distance(calibration):
        return f"has an output that was meant for another distance. {_RECORD_AGAIN}"
    if calibration.copies_an_older_state():
        return f"is a copy from before the certificate was amended. {_RECORD_AGAIN}"
    return dcc_check.wrong_sense(calibration)


def names_on(calibration: Calibration) -> str:
    """What a certificate gives, without the levels of its tables."""
    names = dict.fromkeys(replace(line, at="").name for line in calibration.lines)
    return ", ".join(names) or "no values"
