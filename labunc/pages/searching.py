"""Find words in any script, whatever their letter case and accents, alike on both databases."""

import logging
import re
import unicodedata
from collections.abc import Sequence
from functools import reduce
from operator import or_
from typing import Any

from django.apps import apps
from django.db import DatabaseError, connection, models, transaction
from django.db.backends.signals import connection_created
from django.db.models import Q, QuerySet
from django.db.models.lookups import Contains
from django.dispatch import receiver

MOST_WORDS = 10
COMMON, SAMPLE = 5, 100  # a word is common if so many of so many newest records have it
_IN_POSTGRESQL = (
    "translate(regexp_replace(normalize("
    'lower((%(expressions)s)::text COLLATE "und-x-icu"), '
    "NFKD), '[\u0300-\u036f]', '', 'g'), 'ς', 'σ')"
)

logger = logging.getLogger(__name__)


def folded(text: object) -> str:
    """Greek capitals drop their accents, and a final sigma is a sigma."""
    plain = unicodedata.normalize("NFKD", str(text).lower())
    return re.sub("[\u0300-\u036f]", "", plain).replace("ς", "σ")


class Folded(models.Func):
    """`folded` in SQL. SQLite's own lower() knows ASCII alone, and PostgreSQL's follows the locale."""

    function = "labunc_folded"
    output_field: Any = models.TextField()

    def as_postgresql(self, compiler: Any, connection: Any, **options: Any) -> Any:
        return self.as_sql(compiler, connection, template=_IN_POSTGRESQL, **options)


@receiver(connection_created)
def _teach_sqlite(connection: Any, **_: Any) -> None:
    if connection.vendor == "sqlite":
        connection.connection.create_function(
            Folded.function, 1, lambda text: folded(text or ""), deterministic=True
        )


def matching(records: QuerySet, fields: Sequence[str], query: str) -> QuerySet:
    """Those in which each word of the query is found in one of the fields."""
    ids = records.model._base_manager.order_by().values("pk")
    for word in folded(query.replace("\0", "")).split()[:MOST_WORDS]:
        in_each = [Q(Contains(Folded(name), word)) for name in fields]
        found = reduce(or_, in_each)
        if any("__" in name for name in fields) and not _common(ids, found):
            first, *others = map(ids.filter, in_each)  # across tables, only a union lets each use its index
            found = Q(pk__in=first.union(*others))
        records = records.filter(found)
    return records


def _common(ids: QuerySet, found: Q) -> bool:
    """Then reading the list from its top fills a page sooner than collecting every match would."""
    return bool(ids.filter(found, pk__in=ids.order_by("-pk")[:SAMPLE])[COMMON - 1 :].exists())


def install_indexes(**_: Any) -> None:
    """On the fields that a model lists as `searched`. Without them search is slower, and as right."""
    if connection.vendor != "postgresql":
        return
    tables = connection.introspection.table_names()
    wanted = [
        (model._meta.db_table, name)
        for model in apps.get_models()
        for name in getattr(model, "searched", ())
        if model._meta.db_table in tables
    ]
    with connection.cursor() as cursor:  # even an index that exists would make CREATE wait for every writer
        cursor.execute("SELECT relname FROM pg_class WHERE relkind = 'i' AND pg_table_is_visible(oid)")
        present = {name for (name,) in cursor.fetchall()}
    wanted = [(table, name) for table, name in wanted if f"search_{table}_{name}" not in present]
    if not wanted:
        return
    try:
        with transaction.atomic(), connection.cursor() as cursor:
            cursor.execute("CREATE EXTENSION IF NOT EXISTS pg_trgm")
            for table, name in wanted:
                text = _IN_POSTGRESQL % {"expressions": f'"{name}"'}
                index = f'"search_{table}_{name}" ON "{table}" USING gin ({text} gin_trgm_ops)'
                cursor.execute(f"CREATE INDEX IF NOT EXISTS {index}")
    except DatabaseError as error:
        logger.warning("Search has no indexes, which need PostgreSQL's extension pg_trgm: %s", error)
