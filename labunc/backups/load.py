"""Restore a backup in one transaction: migrate to where it was made, load, migrate on, and verify."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django.apps import apps
from django.core.management import call_command
from django.core.management.color import no_style
from django.db import connection
from django.db.migrations.recorder import MigrationRecorder

from labunc.audit import guards, trail
from labunc.audit.models import Event, Record
from labunc.backups import schema
from labunc.backups.archive import DAMAGED, Occupied, Refused
from labunc.documents import jobs
from labunc.documents.models import Job
from labunc.laboratory.models import Installation, Laboratory
from labunc.security.models import Restoration
from labunc.security.upkeep import BACK_UP

BATCH_ROWS, BATCH_BYTES = 500, 2**20


@contextmanager
def restoring(migrations: list[schema.Key], lines: Iterator[Any]) -> Iterator[None]:
    """The block sees the restored records. If it raises, the database is as it was before."""
    # SQLite alters tables in a transaction only if its foreign keys were switched off before that began.
    with connection.constraint_checks_disabled(), trail.writing(may_idle=True):
        _clear()
        schema.migrate(migrations)
        _load(schema.tables(migrations), lines)
        schema.migrate()
        call_command("migrate", interactive=False, verbosity=0)  # for the triggers and indexes that it adds
        Job.objects.filter(task=BACK_UP).delete()  # this installation has made none yet
        jobs.release_running()
        if Laboratory.objects.exists():
            Restoration.objects.create()
        yield


def _clear() -> None:
    """A first start leaves tables and the database's mark, and no more. Those may go."""
    present = set(connection.introspection.table_names())
    for model in apps.get_models():
        allowed = int(model in (Installation, Event))
        kept = issubclass(model, Record | Event) and model._meta.db_table in present
        if kept and model._default_manager.all()[: allowed + 1].count() > allowed:
            raise Occupied(
                f"The database {connection.settings_dict['NAME']} holds records, which a restore never "
                "overwrites. Point LABUNC_DATA_DIR at a new folder, or DATABASE_URL at an empty database."
            )
    schema.applied()  # refuses a later release's tables, which we could not all name
    guards.lift()
    ours = {*connection.introspection.django_table_names(), MigrationRecorder.Migration._meta.db_table}
    with connection.schema_editor() as editor:
        for table in present & ours:
            editor.execute(editor.sql_delete_table % {"table": editor.quote_name(table)})


def _load(tables: dict[str, Any], lines: Iterator[Any]) -> None:
    waiting, table, rows = dict(tables), None, 0
    for line in lines:
        if isinstance(line, list) and table:
            table.add(line)
            rows += 1
            continue
        if table:
            table.flush()
        if not isinstance(line, dict) or line.get("table") not in waiting:
            # Reading to the very end checks the file's own checksum.
            if line != {"rows": rows} or waiting or next(lines, None) is not None:
                break
            return _settle(tables)
        table = _Table(waiting.pop(line["table"]), line["columns"])
    raise Refused(DAMAGED)


def _settle(tables: dict[str, Any]) -> None:
    connection.check_constraints()  # PostgreSQL alters no table that has checks pending
    with connection.cursor() as cursor:
        for statement in connection.ops.sequence_reset_sql(no_style(), list(tables.values())):
            cursor.execute(statement)
        if connection.vendor == "postgresql":  # the verification's queries are planned before any autovacuum
            cursor.execute(f"ANALYZE {', '.join(map(connection.ops.quote_name, tables))}")


class _Table:
    """Takes rows as they are: no default, signal or automatic date has a say."""

    def __init__(self, model: Any, columns: list[str]) -> None:
        fields = {field.column: field for field in model._meta.local_concrete_fields}
        if sorted(columns) != sorted(fields):
            raise Refused(f"The backup's table {model._meta.db_table} is not as its migrations describe it.")
        self.fields = [fields[column] for column in columns]
        self.rows: list[list[Any]] = []
        self.size = 0
        name, quote = connection.ops.quote_name(model._meta.db_table), connection.ops.quote_name
        marks = ", ".join(["%s"] * len(columns))
        self.insert = f"INSERT INTO {name} ({', '.join(map(quote, columns))}) VALUES ({marks})"
        with connection.cursor() as cursor:
            cursor.execute(f"DELETE FROM {name}")  # what a migration put there is in the backup too

    def add(self, row: list[Any]) -> None:
        pairs = zip(self.fields, row, strict=True)
        self.rows.append([field.get_db_prep_save(field.to_python(cell), connection) for field, cell in pairs])
        self.size += sum(len(cell) for cell in row if isinstance(cell, str))
        if len(self.rows) >= BATCH_ROWS or self.size >= BATCH_BYTES:
            self.flush()

    def flush(self) -> None:
        with connection.cursor() as cursor:
            cursor.executemany(self.insert, self.rows)
        self.rows, self.size = [], 0
