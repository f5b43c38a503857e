"""Make a backup: one moment's rows, read a few at a time."""

from base64 import b64encode
from collections.abc import Iterator
from datetime import date, time
from decimal import Decimal
from pathlib import Path
from typing import Any
from uuid import UUID

from django.conf import settings
from django.utils import timezone

from labunc import __version__
from labunc.audit import trail
from labunc.audit.snapshot import rows_at_once, snapshot, streamed
from labunc.backups import archive, schema
from labunc.pages import heavy


def back_up(path: Path, passphrase: str = "") -> int:
    """The number of the last audit event that the backup holds."""
    trail.check_key()  # a backup with the wrong key could never be verified
    with snapshot():
        head = trail.head()
        archive.write(path, _lines(), passphrase)
    return head.sequence if head else 0


def _lines() -> Iterator[object]:
    migrations = schema.applied()
    made = {"release": __version__, "made": timezone.now().isoformat()}
    yield made | {"migrations": migrations, "keys": _keys()}
    rows = 0
    for table, model in schema.tables(migrations).items():
        fields = model._meta.local_concrete_fields
        yield {"table": table, "columns": [field.column for field in fields]}
        if table in schema.LOCAL_TABLES:
            continue
        values = model._base_manager.order_by("pk").values_list(*(field.attname for field in fields))
        with streamed(values, rows_at_once(model)) as stream:
            for row in stream:
                heavy.stop_if_abandoned()
                rows += 1
                yield [_spelt(value) for value in row]
    yield {"rows": rows}


def _keys() -> dict[str, str]:
    keys = {"audit-key": settings.AUDIT_KEY, "secret-key": settings.SECRET_KEY}
    if (example := settings.DATA_DIR / "example-password").exists():
        keys[example.name] = example.read_text(encoding="utf-8").strip()
    return keys


def _spelt(value: Any) -> Any:
    """As JSON holds it without loss, and as the field's `to_python` reads it back."""
    if isinstance(value, bytes | memoryview):
        return b64encode(value).decode()
    if isinstance(value, date | time):
        return value.isoformat()
    return str(value) if isinstance(value, Decimal | UUID) else value
