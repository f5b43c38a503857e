"""The three ways in: a file, cells that were typed, and a JSON document."""

from collections.abc import Sequence
from decimal import Decimal
from typing import Annotated, Any

from pydantic import BeforeValidator, Field, StrictBool

from budgets.engine.document import Number, Part, Text, require
from budgets.engine.validation import read
from labunc.files.cells import Row, Stored, gather, tidy
from labunc.files.errors import Choices, FileError
from labunc.files.tables import NO_CHOICES, Table, read_table

from . import headings
from .answer import at_level, estimate
from .results import Data
from .targets import MOST_RESULTS, TYPED, read_targets

MOST_COLUMNS = 200


def table_in(content: bytes, name: str, choices: Choices = NO_CHOICES) -> Table:
    """Of a workbook's sheets, the one with a study's headings."""
    return read_table(content, name, choices=choices, fits=_has_headings)


def answer_file(content: bytes, name: str = "") -> dict[str, Any]:
    return estimate(read_targets(table_in(content, name)))


def read_typed(rows: Sequence[Sequence[str]], *, one_way: bool = False, unit: str | None = None) -> Data:
    """A comma or a point is the decimal mark."""
    tidied = (Row(number, tuple(map(_tidied, texts))) for number, texts in enumerate(rows, start=1))
    if not (filled := list(gather(tidied))):
        raise FileError("The table holds no results.")
    return read_targets(Table(filled, Choices(thousands="none"), separator=TYPED), one_way=one_way, unit=unit)


def _as_text(given: object) -> Any:
    if given is None or isinstance(given, str):
        return given or ""
    require(type(given) in (int, float, Decimal), "a cell is a number, text or null.")
    return Stored(given)


class Document(Part):
    table: Annotated[
        list[Annotated[list[Annotated[Any, BeforeValidator(_as_text)]], Field(max_length=MOST_COLUMNS)]],
        Field(max_length=MOST_RESULTS + 100, fail_fast=True),
    ]
    one_way: StrictBool = False
    left_out: dict[Text, Text] = {}
    level: Number | None = None


def answer_document(document: object) -> dict[str, Any]:
    given = read(Document, document)
    answer = estimate(read_typed(given.table, one_way=given.one_way), left_out=given.left_out)
    return answer if given.level is None else answer | {"at_level": at_level(answer, given.level)}


def _tidied(text: str) -> str:
    return text if isinstance(text, Stored) else tidy(text)


def _has_headings(table: Table) -> bool:
    return len(table.header(headings.VOCABULARY).columns) > 1
