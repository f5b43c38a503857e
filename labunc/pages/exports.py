"""Tables as files to download."""

from collections.abc import Callable, Iterator, Sequence
from datetime import datetime
from decimal import Decimal
from operator import attrgetter
from tempfile import TemporaryFile
from typing import IO, Any

from django.contrib import messages
from django.db.models import QuerySet
from django.http import FileResponse, HttpRequest, HttpResponseBase
from django.utils import timezone

from labunc.audit.snapshot import snapshot
from labunc.documents import files
from labunc.files.errors import FileError
from labunc.files.writing import MEDIA_TYPES, Rows, write_table
from labunc.pages import heavy
from labunc.pages.fields import FigureField


def file_response(
    request: HttpRequest, write: Callable[[IO[bytes]], object], title: str, kind: str
) -> HttpResponseBase | None:
    """None, with a message for the next page, where the content does not fit this kind of file."""
    heavy.take_turn(heavy.DOCUMENT)
    # Finished on disk and then sent: a download that broke off halfway would look like a shorter list.
    target = TemporaryFile()  # noqa: SIM115  the response closes it
    try:
        # Of one moment. A cursor also needs the transaction, where a pooler such as PgBouncer is in between.
        with snapshot():
            write(target)
    except FileError as error:
        target.close()
        messages.error(request, str(error))
        return None
    except BaseException:
        target.close()
        raise
    target.seek(0)
    name = files.file_name(str(title), f".{kind}")
    return FileResponse(target, as_attachment=True, filename=name, content_type=MEDIA_TYPES[kind])


def table_response(request: HttpRequest, rows: Rows, title: str, kind: str) -> HttpResponseBase | None:
    wanted = _while_wanted(rows)
    return file_response(request, lambda target: write_table(target, wanted, kind, str(title)), title, kind)


def exported(request: HttpRequest, rows: Rows, title: str) -> HttpResponseBase | None:
    """The rows as a file, if the request says `?export=csv` or `xlsx`."""
    kind = request.GET.get("export", "")
    return table_response(request, rows, title, kind) if kind in MEDIA_TYPES else None


def listed(records: QuerySet, columns: dict[str, str]) -> Iterator[Sequence[object]]:
    fields = records.model._meta.concrete_fields
    figures = {each.name for each in fields if isinstance(each, FigureField)}
    getters = [(attrgetter(path), path in figures) for path in columns.values()]
    yield list(columns)
    for record in records.iterator(chunk_size=2000):
        yield [_value(getter(record), is_figure) for getter, is_figure in getters]


def _while_wanted(rows: Rows) -> Iterator[Sequence[object]]:
    for number, row in enumerate(rows):
        if number % 200 == 0:
            heavy.stop_if_abandoned()
        yield row


def _value(value: Any, is_figure: bool) -> object:
    if is_figure and value:
        return Decimal(value)
    if isinstance(value, datetime):
        return timezone.localtime(value)
    return value() if callable(value) else value
