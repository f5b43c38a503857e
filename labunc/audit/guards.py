"""Triggers with which the database itself refuses to delete records or to alter what is frozen."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from django.apps import apps
from django.db import connection, models

from labunc.audit.lock import writing


@dataclass(frozen=True)
class Frozen:
    """While the SQL condition `when` holds, no column changes but those of the fields in `but`."""

    when: str = "1 = 1"
    but: tuple[str, ...] = ()


@dataclass(frozen=True)
class Trigger:
    name: str
    table: str
    operation: str
    condition: str = "1 = 1"


def install() -> None:
    """Put right each trigger that is gone, switched off or altered. Tables not yet migrated are passed over.

    One that is right is left alone: to drop it would wait for any backup, and stall readers meanwhile.
    """
    wanted = [trigger for model in filter(_migrated, _guarded()) for trigger in _triggers(model)]
    installed = _installed()
    obsolete = installed.keys() - {trigger.name for trigger in wanted}
    faulty = _faulty(wanted, installed)
    if not (obsolete or faulty):
        return
    with writing(), connection.cursor() as cursor:
        _drop(obsolete)
        for trigger in faulty:
            if connection.vendor == "sqlite":
                _drop([trigger.name])
            for statement in _create(trigger):
                cursor.execute(statement)


def lift() -> None:
    """Remove the triggers. For migrations that must rewrite frozen rows; `migrate` puts them back."""
    _drop(_installed())


def missing() -> list[Trigger]:
    """The triggers that are gone, switched off or altered."""
    return _faulty((trigger for model in _guarded() for trigger in _triggers(model)), _installed())


def before_migrate(plan: Sequence[object] = (), **_: Any) -> None:
    """SQLite rebuilds a table to alter it: that drops its triggers, and trips over others that name it."""
    if plan and connection.vendor == "sqlite":
        lift()


def after_migrate(**_: Any) -> None:
    install()


def _faulty(wanted: Iterable[Trigger], installed: dict[str, list[str]]) -> list[Trigger]:
    return [trigger for trigger in wanted if installed.get(trigger.name) != _create(trigger)]


def _guarded() -> list[type[models.Model]]:
    return [model for model in apps.get_models() if hasattr(model, "frozen")]


def _migrated(model: type[models.Model]) -> bool:
    table, introspection = model._meta.db_table, connection.introspection
    if table not in introspection.table_names():
        return False
    with connection.cursor() as cursor:
        columns = {column.name for column in introspection.get_table_description(cursor, table)}
    return columns >= {field.column for field in model._meta.concrete_fields}


def _triggers(model: Any) -> Iterator[Trigger]:
    table = model._meta.db_table
    yield Trigger(f"guard_{table}_delete", table, "DELETE")
    if connection.vendor == "sqlite":
        # REPLACE deletes the row in its way without firing the delete trigger.
        key = model._meta.pk.column
        yield Trigger(f"guard_{table}_replace", table, "INSERT", _collides(model))
        yield Trigger(f"guard_{table}_displace", table, "UPDATE", _collides(model, f'"{key}" <> OLD."{key}"'))
    else:
        yield Trigger(f"guard_{table}_truncate", table, "TRUNCATE")
    differs = "IS NOT" if connection.vendor == "sqlite" else "IS DISTINCT FROM"
    for number, rule in enumerate(model.frozen):
        columns = [field.column for field in model._meta.concrete_fields if field.name not in rule.but]
        changed = " OR ".join(f'OLD."{column}" {differs} NEW."{column}"' for column in columns)
        yield Trigger(f"guard_{table}_update_{number}", table, "UPDATE", f"({rule.when}) AND ({changed})")


def _collides(model: Any, *besides: str) -> str:
    """Whether the new row shares a unique key with a stored one."""
    options = model._meta
    keys = [([field.name], "") for field in options.concrete_fields if field.unique]
    keys += [(names, "") for names in options.unique_together]
    keys += [
        (rule.fields, rule._get_condition_sql(model, connection.schema_editor()))
        for rule in options.constraints
        if getattr(rule, "fields", None)
    ]
    return " OR ".join(_shares_key(options, names, condition, besides) for names, condition in keys)


def _shares_key(options: Any, names: Sequence[str], condition: str, besides: Sequence[str]) -> str:
    columns = [options.get_field(name).column for name in names]
    terms = [*(f'"{column}" = NEW."{column}"' for column in columns), *besides]
    if condition:  # a partial index: both rows must be in it
        new = ", ".join(f'NEW."{field.column}" AS "{field.column}"' for field in options.concrete_fields)
        terms += [f"({condition})", f"EXISTS (SELECT 1 FROM (SELECT {new}) WHERE {condition})"]
    return f'EXISTS (SELECT 1 FROM "{options.db_table}" WHERE {" AND ".join(terms)})'


def _create(trigger: Trigger) -> list[str]:
    message = f"labunc refuses this {trigger.operation} on {trigger.table}: the record is protected"
    if connection.vendor == "sqlite":
        head = f'CREATE TRIGGER "{trigger.name}" BEFORE {trigger.operation} ON "{trigger.table}"'
        return [f"{head} WHEN {trigger.condition} BEGIN SELECT RAISE(ABORT, '{message}'); END"]
    # The condition is in the function, not in a WHEN clause, which would pin the columns' types.
    body = f"""
        BEGIN
            IF {trigger.condition} THEN RAISE integrity_constraint_violation USING MESSAGE = '{message}';
            END IF;
            RETURN NEW;
        END """
    each = "STATEMENT" if trigger.operation == "TRUNCATE" else "ROW"
    # Spelt as pg_get_triggerdef spells it, so that the two can be compared.
    definition = (
        f"CREATE TRIGGER {trigger.name} BEFORE {trigger.operation} ON {trigger.table} "
        f"FOR EACH {each} EXECUTE FUNCTION {trigger.name}()"
    )
    return _replace_in_postgresql(trigger.name, body, definition)


def _replace_in_postgresql(name: str, body: str, definition: str) -> list[str]:
    """Unlike dropping a trigger, replacing it stops no reader. It also switches the trigger on."""
    return [
        f'CREATE OR REPLACE FUNCTION "{name}"() RETURNS trigger LANGUAGE plpgsql AS $${body}$$',
        definition.replace("CREATE", "CREATE OR REPLACE", 1),
    ]


def _drop(names: Iterable[str]) -> None:
    with connection.cursor() as cursor:
        for name in names:
            if connection.vendor == "sqlite":
                cursor.execute(f'DROP TRIGGER IF EXISTS "{name}"')
            else:
                cursor.execute(f'DROP FUNCTION IF EXISTS "{name}" CASCADE')


def _installed() -> dict[str, list[str]]:
    """By name, the statements that would make each trigger as it is; none for one that is switched off."""
    with connection.cursor() as cursor:
        if connection.vendor == "sqlite":
            cursor.execute("SELECT name, sql FROM sqlite_master WHERE type = 'trigger'")
            installed = {name: [statement] for name, statement in cursor.fetchall()}
        else:
            cursor.execute(
                "SELECT tgname, prosrc, pg_get_triggerdef(pg_trigger.oid, true), tgenabled IN ('O', 'A') "
                "FROM pg_trigger JOIN pg_proc ON pg_proc.oid = tgfoid "
                "WHERE NOT tgisinternal AND pg_table_is_visible(tgrelid)"
            )
            installed = {
                name: _replace_in_postgresql(name, body, definition) if fires else []
                for name, body, definition, fires in cursor.fetchall()
            }
    return {name: statements for name, statements in installed.items() if name.startswith("guard_")}
