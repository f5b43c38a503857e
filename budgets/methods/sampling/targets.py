"""From a table to its targets. A bad cell is kept with its fault, since its target may be left out."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal

from budgets.engine.errors import Notice
from labunc.files.cells import Cell, Row, Stored
from labunc.files.errors import Ambiguous, FileError, quote
from labunc.files.figures import is_figure
from labunc.files.headers import Header
from labunc.files.numbers import doubtful_thousands
from labunc.files.tables import Table

from . import headings, layout, quantities
from .layout import Columns, Layout, Long, Wide
from .results import Data, Result, Target

MOST_RESULTS = 10_000
TYPED = "typed"  # in place of a separator: each cell was typed by itself


def read_targets(table: Table, *, one_way: bool = False, unit: str | None = None) -> Data:
    """Read the targets. `unit` is the study's, which any that the table names must match."""
    _check_size(len(table.rows) - 100)
    header, notes = _without_footnotes(headings.find(table))
    plan = layout.of_groups(header) if one_way else layout.of_duplicates(header)
    columns = [plan.result] if isinstance(plan, Long) else list(plan.results)
    _check_size(len(columns) * len(header.rows))
    for cell in (row.filled()[0] for row in header.rows):
        if headings.SUMMARY.fullmatch(cell.text):
            raise cell.fault(f"{quote(cell.text)} looks like a summary of the other rows. Remove that row.")
    reader = _Reader(table, header, columns)
    quantities.check_units(header, columns, reader.own, unit)
    if isinstance(plan, Long):
        quantities.check_measurand(header)
        targets = _long(header, plan, reader, one_way)
    else:
        targets = _wide(header, plan, reader, one_way) if isinstance(plan, Wide) else _columns(header, reader)
    for label, count in Counter(target.label for target in targets).items():
        if count > 1:
            raise FileError(f"{quote(label)} names {count} {'groups' if one_way else 'rows'}. Rename one.")
    notices = [*_skipped([*header.above, *notes], notes), *_about_columns(header, plan, reader)]
    return Data(targets, one_way, "long" if isinstance(plan, Long) else "wide", notices, reader.settled)


class _Reader:
    def __init__(self, table: Table, header: Header, columns: list[int]) -> None:
        self.columns, self.own = columns, headings.uncertainties(header, columns)
        results = [row.cell(column) for row in header.rows for column in columns]
        sizes = [row.cell(own.column) for row in header.rows for own in self.own.values()]
        self.figures = table.figures([*results, *sizes])
        self.settled: dict[tuple[int, int], str] = {}
        # As on the run form: a comma or a point is a decimal mark, but 1,002 beside 998 is not believed.
        doubts = doubtful_thousands([cell.text for cell in results]) if table.separator == TYPED else []
        self.doubtful = {results[at] for at in doubts if not isinstance(results[at].text, Stored)}

    def result(self, name: str, row: Row, column: int) -> Result:
        cell = row.cell(column)
        if why := self._unusable(cell):
            return Result(name, cell.text, why)
        try:
            value = self._number(cell)
            return Result(name, cell.text, value=value, u=self._u(row, column, value))
        except Ambiguous:
            raise
        except FileError as error:
            return Result(name, cell.text, str(error).removeprefix(f"{cell.place}: "))

    def _unusable(self, cell: Cell) -> str:
        if not cell.text:
            return "the result is missing."
        if headings.CENSORED.fullmatch(cell.text):
            return (
                f"{quote(cell.text)} is not a result. Enter the value that was measured, even below a limit."
            )
        if cell in self.doubtful:
            return f"{quote(cell.text)} looks like thousands. Drop the separator, or end a decimal with 0."
        return ""

    def _number(self, cell: Cell, *, percent: bool = False) -> Decimal:
        digits = self.figures.figure(cell).digits if percent else self.figures.digits(cell)
        if digits.count(".") < cell.text.count(".") + cell.text.count(","):
            self.settled[cell.row, cell.column] = digits + "%" * cell.text.endswith("%")
        return Decimal(digits)

    def _u(self, row: Row, column: int, value: Decimal) -> float | None:
        if not (own := self.own.get(column)):
            return None
        if not (cell := row.cell(own.column)).text:
            raise FileError("its uncertainty is missing.")
        if (size := self._number(cell, percent=True) / own.k) < 0:
            raise FileError("its uncertainty is negative.")
        return float(size * abs(value) / 100 if own.in_percent or self.figures.figure(cell).percent else size)


def _wide(header: Header, plan: Wide, reader: _Reader, one_way: bool) -> list[Target]:
    repeated = any(k > 1 for _, k in plan.results.values())
    targets = []
    for number, row in enumerate(header.rows, start=1):
        if plan.label is not None and not row.text(plan.label):
            raise FileError(f"Row {row.number} has no label in column {header.name(plan.label)}.")
        samples: dict[int, list[Result]] = {}
        # A group may be shorter than the others, but may have no gap.
        last = max((at for at in plan.results if row.text(at) or not one_way), default=min(plan.results))
        for column, (j, k) in sorted(plan.results.items(), key=lambda pair: pair[1]):
            name = f"result {j}" if one_way else f"S{j}A{k}" if repeated else f"S{j}"
            if column <= last:
                samples.setdefault(j, []).append(reader.result(name, row, column))
        targets.append(Target(row.text(plan.label) or str(number), list(samples.values())))
    return targets


def _long(header: Header, plan: Long, reader: _Reader, one_way: bool) -> list[Target]:
    found: dict[str, dict[object, list[Result]]] = {}
    seen: dict[tuple[str, ...], int] = {}
    target = sample = ""
    if plan.sample is None and plan.analysis is not None and not one_way:
        raise FileError("The table numbers the analyses, but has no column of samples. Head that one Sample.")
    for row in header.rows:
        # Merged cells leave the rows below them empty.
        sample = row.text(plan.sample) or (sample if row.text(plan.target) in ("", target) else "")
        target = row.text(plan.target) or target
        if not target or (plan.sample is not None and not sample):
            raise FileError(
                f"Row {row.number} does not say which {'sample' if target else 'target'} it is of."
            )
        key = (target, sample, row.text(plan.analysis))
        if key[2] and seen.setdefault(key, row.number) != row.number:
            raise FileError(f"Rows {seen[key]} and {row.number} are the same analysis of {quote(target)}.")
        of_target = found.setdefault(target, {})
        results = of_target.setdefault(row.number if plan.sample is None else sample, [])
        results.append(reader.result(f"row {row.number}", row, plan.result))
    return [Target(label, list(samples.values())) for label, samples in found.items()]


def _columns(header: Header, reader: _Reader) -> list[Target]:
    targets = []
    for column in reader.columns:
        last = max(row.number for row in header.rows if row.text(column))
        results = [
            reader.result(f"row {row.number}", row, column) for row in header.rows if row.number <= last
        ]
        targets.append(Target(header.headings[column] or header.name(column), [[each] for each in results]))
    return targets


def _check_size(count: int) -> None:
    if count > MOST_RESULTS:
        raise FileError(f"A study has at most {MOST_RESULTS} results.")


def _without_footnotes(header: Header) -> tuple[Header, list[Row]]:
    def is_note(row: Row) -> bool:
        first, *rest = row.filled()
        return (
            not rest and not is_figure(first.text) and (len(first.text.split()) > 2 or first.text[0] in "#*")
        )

    end = len(header.rows)
    while end and is_note(header.rows[end - 1]):
        end -= 1
    return replace(header, rows=header.rows[:end]), header.rows[end:]


def _skipped(rows: list[Row], notes: list[Row]) -> Iterator[Notice]:
    """A title needs no remark. A row that might have been a target does."""
    for row in rows:
        figures, text = sum(map(is_figure, row.texts)), quote(" ".join(row.texts))
        if figures > 1 and figures >= len(row.filled()) - 1:
            raise FileError(f"Row {row.number} holds results above the table: {text}. Move or remove it.")
        if figures or row in notes:
            yield Notice("skipped_row", f"Row {row.number} is taken for a note, and not for data: {text}.")


def _about_columns(header: Header, plan: Layout, reader: _Reader) -> Iterator[Notice]:
    roles: dict[int | None, str] = dict.fromkeys(reader.columns, "a group")
    if isinstance(plan, Long):
        roles = {plan.target: "the label", plan.sample: "the sample", plan.analysis: "the analysis"}
        roles[plan.result] = "the result"
    elif not isinstance(plan, Columns):
        repeated = any(k > 1 for _, k in plan.results.values())
        roles = {plan.label: "the label"}
        roles |= {at: f"sample {j}" + f", analysis {k}" * repeated for at, (j, k) in plan.results.items()}
    if plan.assumed:
        taken = [f"{header.name(at)} is {role}" for at, role in roles.items() if at is not None][:12]
        yield Notice("assumed_layout", f"The columns are read by their order: {'; '.join(taken)}.")
    own = [each.column for each in reader.own.values()]
    if unused := [at for at in header.used() if at not in (*roles, *own, header.columns.get("analysis"))]:
        yield Notice("unused_column", f"Not used: column {', '.join(map(header.name, unused[:12]))}.")
