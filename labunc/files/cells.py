"""Rows and cells that know their place in the file."""

import unicodedata
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple, TypeVar

from . import limits
from .errors import Ambiguous, FileError
from .text import normalize

T = TypeVar("T")
R = TypeVar("R")


class Stored(str):
    """A number that a workbook holds as a number, so that its point is surely a decimal mark."""

    __slots__ = ()


class Cell(NamedTuple):
    text: str
    row: int  # as a spreadsheet program numbers it
    column: int  # from 0

    @property
    def place(self) -> str:
        return f"Row {self.row}, column {letters(self.column)}"

    def fault(self, why: object) -> FileError:
        return FileError(f"{self.place}: {why}")


class Row(NamedTuple):
    number: int
    texts: tuple[str, ...]  # from column A

    def text(self, column: int | None) -> str:
        """Empty beyond the row's end, and for a column that the table lacks."""
        return self.texts[column] if column is not None and column < len(self.texts) else ""

    def cell(self, column: int | None) -> Cell:
        return Cell(self.text(column), self.number, column or 0)

    def filled(self) -> list[Cell]:
        return [Cell(text, self.number, column) for column, text in enumerate(self.texts) if text]


def letters(column: int) -> str:
    """A, B, … Z, AA."""
    return (letters(column // 26 - 1) if column > 25 else "") + chr(65 + column % 26)


def tidy(text: str) -> str:
    if not text.isascii():
        text = unicodedata.normalize("NFC", normalize(text)).replace("\u00a0", " ")
    return text.replace("\r\n", "\n").strip()


def gather(rows: Iterable[Row]) -> Iterator[Row]:
    """The rows that hold something, within the limits."""
    kept = cells = 0
    for row in rows:
        cells += len(row.texts)
        limits.check(cells, limits.CELLS, "cells")
        limits.check(row.number, limits.LINES, "lines")
        if any(row.texts):
            kept += 1
            limits.check(kept, limits.ROWS, "rows")
            if any(row.texts[limits.COLUMNS :]):
                limits.check(len(row.texts), limits.COLUMNS, "columns")
            yield row


def read_each(items: Iterable[T], read: Callable[[T], R]) -> list[R]:
    """Read them all, so that one refusal names every bad cell. A question is asked at once."""
    found, faults = [], []
    for item in items:
        try:
            found.append(read(item))
        except Ambiguous:
            raise
        except FileError as error:
            faults += error.faults
    if faults:
        raise FileError(*faults)
    return found
