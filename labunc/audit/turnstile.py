"""A process's writers queue here for the write lock, so that a stuck lock cannot take every thread."""

import threading
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager

from django.db import OperationalError

STUCK_SECONDS = 3
MAX_WAITING_WHILE_STUCK = 4  # besides the one that has passed, and waits at the database

_turnstile = threading.Lock()
_places = threading.Semaphore(MAX_WAITING_WHILE_STUCK)
_passages = 0


@contextmanager
def passing(seconds: float) -> Iterator[float]:
    """Let one thread through at a time. Gives what is left of the `seconds` that it may wait in all."""
    global _passages
    deadline = time.monotonic() + seconds
    _wait(deadline)
    try:
        _passages += 1
        yield max(deadline - time.monotonic(), 1)
    finally:
        _turnstile.release()


def _wait(deadline: float) -> None:
    """Any number may wait while the queue moves."""
    with ExitStack() as place:
        has_place, seen = False, _passages
        while not _turnstile.acquire(timeout=max(min(STUCK_SECONDS, deadline - time.monotonic()), 0)):
            if time.monotonic() >= deadline:
                raise OperationalError("The write lock was not to be had in time.")
            if seen == _passages and not has_place:
                if not (has_place := _places.acquire(blocking=False)):
                    raise OperationalError("The write lock does not change hands, and too many wait for it.")
                place.callback(_places.release)
            seen = _passages
