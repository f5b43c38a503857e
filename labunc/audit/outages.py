"""Tell an outage, after which the same request may succeed, from a fault of labunc."""

from django.db import InterfaceError, OperationalError

# PostgreSQL's codes for a session that it ended for its silence, and for a database that only reads.
_SQLSTATES = ("25P03", "25006")


def is_outage(error: BaseException | None) -> bool:
    """Whether the database is busy, full or away."""
    if isinstance(error, OperationalError | InterfaceError):
        return True
    return error is not None and getattr(error.__cause__, "sqlstate", "") in _SQLSTATES
