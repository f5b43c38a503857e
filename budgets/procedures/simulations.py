"""Simulate a point's budget, in its turn."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any

from budgets.engine import Answer, evaluate
from labunc.audit import lock
from labunc.audit.canonical import canonical
from labunc.pages import heavy

_answers: ContextVar[dict[str, Answer] | None] = ContextVar("answers", default=None)


def simulate(document: dict[str, Any]) -> Answer:
    answers, key = _answers.get(), canonical(document)
    if answers and key in answers:
        return answers[key]
    heavy.take_turn(heavy.SIMULATION)
    answer = evaluate(document, progress=_between_blocks)
    if answers is not None:
        answers[key] = answer
    return answer


@contextmanager
def remembered() -> Iterator[None]:
    """Simulate each document once in this block, so that it can be done before the write lock is taken."""
    token = _answers.set({})
    try:
        yield
    finally:
        _answers.reset(token)


def _between_blocks(_fraction: float) -> None:
    heavy.stop_if_abandoned()
    lock.keep_alive()
