"""The write lock: one writer at a time, on both databases, and nobody waits for it without end."""

import math
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from contextvars import ContextVar
from typing import NamedTuple

from django.conf import settings
from django.db import OperationalError, connection, transaction

from labunc.audit import turnstile

WRITE_LOCK = 17025  # the key of PostgreSQL's advisory lock


class _Keeper(NamedTuple):
    """A block that keeps the lock once a write inside it has taken it."""

    stack: ExitStack
    depth: int  # of transactions around the block: one that opens inside it would end too soon


_is_held: ContextVar[bool] = ContextVar("is_held", default=False)
_last_sign: ContextVar[float] = ContextVar("last_sign", default=0)  # of life, to the database
_keeper: ContextVar[_Keeper | None] = ContextVar("keeper", default=None)


@contextmanager
def writing(*, wait_seconds: int | None = None, may_idle: bool = False) -> Iterator[None]:
    """A transaction that holds the lock. A wait that is too long raises OperationalError.

    The chain puts all writes in one order anyway. Taking that lock first means that what a service reads
    stays true until it commits, that numbers cannot collide, and that no two writers can deadlock.

    PostgreSQL rolls back a holder that falls silent, such as a frozen process, unless it `may_idle`.
    """
    keeper = _keeper.get()
    if keeper and not is_held() and keeper.depth == len(connection.atomic_blocks):
        keeper.stack.enter_context(_locked(wait_seconds, may_idle=may_idle))
    with transaction.atomic() if is_held() else _locked(wait_seconds, may_idle=may_idle):
        yield


@contextmanager
def from_first_write() -> Iterator[None]:
    """Make all the block's writes one transaction, but leave the lock free until the first of them.

    For slow work that ends in a write, and must not hold up other writers meanwhile.
    """
    keeper = _Keeper(ExitStack(), len(connection.atomic_blocks))
    token = _keeper.set(keeper)
    try:
        with keeper.stack:
            yield
    finally:
        _keeper.reset(token)


def is_held() -> bool:
    """By this thread."""
    return _is_held.get()


def keep_alive() -> None:
    """Call between the steps of a long calculation, so that PostgreSQL does not take it for a frozen one."""
    if is_held() and connection.vendor == "postgresql" and time.monotonic() > _last_sign.get() + 1:
        _last_sign.set(time.monotonic())
        with connection.cursor() as cursor:
            cursor.execute("SELECT 1")


def is_free(*, within_seconds: int) -> bool:
    """Whether a write could begin in that time."""
    try:
        with writing(wait_seconds=within_seconds):
            return True
    except OperationalError:
        return False


@contextmanager
def _locked(wait_seconds: int | None, *, may_idle: bool) -> Iterator[None]:
    with ExitStack() as stack:
        seconds: float = wait_seconds or settings.LOCK_SECONDS
        # Inside a transaction the database's lock may be ours already, and then we must wait for nobody.
        if not connection.in_atomic_block:
            seconds = stack.enter_context(turnstile.passing(seconds))
        if connection.vendor == "sqlite":
            _begin_on_sqlite(stack, seconds)
        else:
            _begin_on_postgresql(stack, seconds, 0 if may_idle else settings.LOCK_SECONDS)
        _last_sign.set(time.monotonic())
        stack.callback(_is_held.reset, _is_held.set(True))
        yield


def _begin_on_postgresql(stack: ExitStack, wait_seconds: float, idle_seconds: int) -> None:
    stack.enter_context(transaction.atomic())
    # The limits are set for this transaction alone, since a pooler may lend the session to anyone.
    with connection.cursor() as cursor:
        cursor.execute(
            "SELECT set_config('lock_timeout', %s, true), "
            "set_config('idle_in_transaction_session_timeout', %s, true), pg_advisory_xact_lock(%s)",
            [f"{math.ceil(wait_seconds)}s", f"{idle_seconds}s", WRITE_LOCK],
        )


def _begin_on_sqlite(stack: ExitStack, wait_seconds: float) -> None:
    """There a transaction begins by taking the lock."""
    if math.ceil(wait_seconds) < settings.LOCK_SECONDS:
        _set_busy_timeout(math.ceil(wait_seconds))
        stack.callback(_set_busy_timeout, settings.LOCK_SECONDS)
    stack.enter_context(transaction.atomic())


def _set_busy_timeout(seconds: int) -> None:
    with connection.cursor() as cursor:
        cursor.execute(f"PRAGMA busy_timeout = {1000 * seconds}")
