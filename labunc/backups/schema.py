"""The tables as the migrations describe them, which need not be as this release's models do."""

from collections.abc import Collection, Iterable
from typing import Any

from django.db import connection
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader

from labunc.backups.archive import Refused

Key = tuple[str, str]

# Sign-ins do not travel, and `migrate` fills the others. So Django is free to rework these apps.
LEFT_OUT = ("sessions", "contenttypes", "auth")
# These tell of one installation and its disks, so a backup holds them empty.
LOCAL_TABLES = ("security_backup", "security_restoration")


def applied() -> list[Key]:
    loader = MigrationLoader(connection)
    return _known(
        loader, (key for key in loader.applied_migrations if key[0] not in LEFT_OUT), "The database"
    )


def pending() -> bool:
    executor = MigrationExecutor(connection)
    return bool(executor.migration_plan(executor.loader.graph.leaf_nodes()))


def migrate(migrations: Collection[Key] | None = None) -> None:
    """Inside a transaction: forwards to these migrations and no further, or else to the newest."""
    executor = MigrationExecutor(connection, _as_if_committed)
    graph = executor.loader.graph
    targets = graph.leaf_nodes() if migrations is None else _known(executor.loader, migrations, "The backup")
    wanted = {key for target in targets for key in graph.forwards_plan(target)}
    whole = executor.migration_plan(graph.leaf_nodes())
    executor.migrate([], plan=[step for step in whole if (step[0].app_label, step[0].name) in wanted])


def tables(migrations: Collection[Key]) -> dict[str, Any]:
    """By the table's name, the model that these migrations give."""
    state = MigrationLoader(None).project_state(list(migrations))
    return {
        model._meta.db_table: model
        for model in state.apps.get_models(include_auto_created=True)
        if model._meta.app_label not in LEFT_OUT and model._meta.managed and not model._meta.proxy
    }


def _as_if_committed(action: str, *_: object) -> None:
    """A migration may leave PostgreSQL's foreign keys immediate, or their checks pending, until a commit."""
    if action == "apply_success" and connection.vendor == "postgresql":
        connection.check_constraints()


def _known(loader: MigrationLoader, migrations: Iterable[Key], holder: str) -> list[Key]:
    keys = sorted(migrations)
    if unknown := [key for key in keys if key not in loader.graph.nodes]:
        raise Refused(
            f"{holder} is from a later release of labunc: this one lacks the migration "
            f"{'.'.join(unknown[0])}. Install that release."
        )
    return keys
