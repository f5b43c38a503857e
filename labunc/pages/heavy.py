"""Heavy work takes turns, so that no request holds up the others, and stops when its client has gone.

Code that is about to do such work calls `take_turn`, and `stop_if_abandoned` as it goes. The request keeps
its turn until it is answered. Outside a request, as in a job or a command, both do nothing.
"""

import select
import socket
import threading
from collections.abc import Callable
from contextvars import ContextVar
from dataclasses import dataclass, field

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext

from labunc.audit import lock

# For each process. Two kinds of work and those that wait take ten threads at most, of the server's sixteen.
AT_ONCE = 2
MAX_WAITING = 6
RETRY_SECONDS = 5
LARGE_DOCUMENT = 10_000  # bytes; a smaller one is calculated in a moment, and takes no turn


class Busy(Exception):
    """No turn was to be had. Not a ValidationError, which a caller might take for a fault of the records."""

    def __init__(self, message: str, *, is_own_doing: bool = False) -> None:
        super().__init__(message)
        self.status = 429 if is_own_doing else 503


class Abandoned(Exception):
    """The client has closed its connection, so nobody would read the answer."""


@dataclass(eq=False)
class Work:
    """A kind of heavy work. An account has one turn at it at a time, so none can take them all."""

    wait_seconds: float
    accounts: set[int | None] = field(default_factory=set)  # whose turn it is

    def is_free_for(self, account: int | None) -> bool:
        return len(self.accounts) < AT_ONCE and account not in self.accounts


SIMULATION = Work(wait_seconds=2)
DOCUMENT = Work(wait_seconds=10)  # PDFs, exports, imports, archives, and analyses of many records


@dataclass
class _Visit:
    request: HttpRequest
    turns: dict[Work, int | None] = field(default_factory=dict)  # with the account that each was given to


_visit: ContextVar[_Visit | None] = ContextVar("visit", default=None)
_turn_ended = threading.Condition()
_waiting: list[_Visit] = []


def take_turn(work: Work) -> None:
    """Wait a little for a turn, or raise Busy."""
    visit = _visit.get()
    # Whoever holds the write lock is alone at work already, and to make them wait would hold up every writer.
    if visit is None or work in visit.turns or lock.is_held():
        return
    account = visit.request.user.pk
    with _turn_ended:
        if not work.is_free_for(account) and len(_waiting) < MAX_WAITING:
            _waiting.append(visit)
            _turn_ended.wait_for(lambda: work.is_free_for(account), work.wait_seconds)
            _waiting[:] = [each for each in _waiting if each is not visit]
        if not work.is_free_for(account):
            raise _refusal(is_own_doing=account in work.accounts)
        work.accounts.add(account)
        visit.turns[work] = account
    stop_if_abandoned()


def stop_if_abandoned(*_: object) -> None:
    """Raise Abandoned if the client has gone. It takes any arguments, to serve as a callback for progress."""
    visit = _visit.get()
    if visit and _has_gone(visit.request):
        raise Abandoned


class Middleware:
    def __init__(self, view: Callable[[HttpRequest], HttpResponse]) -> None:
        self.view = view

    def __call__(self, request: HttpRequest) -> HttpResponse:
        visit = _Visit(request)
        token = _visit.set(visit)
        try:
            return self.view(request)
        finally:
            _visit.reset(token)
            _end_turns(visit)

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if isinstance(error, Abandoned):
            return HttpResponse(status=408)
        if isinstance(error, Busy):
            response = render(request, "503.html", {"why": error, "code": error.status}, status=error.status)
            response["Retry-After"] = str(RETRY_SECONDS)
            return response
        return None


def _end_turns(visit: _Visit) -> None:
    if visit.turns:
        with _turn_ended:
            for work, account in visit.turns.items():
                work.accounts.remove(account)
            _turn_ended.notify_all()


def _refusal(*, is_own_doing: bool) -> Busy:
    if is_own_doing:
        words = gettext("Your account has other heavy work under way. Try again when that has ended.")
    else:
        words = gettext("The server is busy with other people's heavy work. Try again in a moment.")
    return Busy(words, is_own_doing=is_own_doing)


def _has_gone(request: HttpRequest) -> bool:
    """Waitress and Gunicorn each have their own way to tell. Under another server, work runs to its end."""
    if ask_waitress := request.META.get("waitress.client_disconnected"):
        return bool(ask_waitress())
    connection = request.META.get("gunicorn.socket")
    if type(connection) is not socket.socket:  # one with TLS cannot be peeked at
        return False
    watch = select.poll()
    watch.register(connection, select.POLLIN)
    try:
        return bool(watch.poll(0)) and connection.recv(1, socket.MSG_PEEK) == b""
    except OSError:
        return True
