"""The idle time-out, and the forms that it must not lose."""

from __future__ import annotations

import time
from typing import TYPE_CHECKING, Any

from django.contrib import messages
from django.contrib.auth import logout
from django.db import connection
from django.http import HttpRequest
from django.urls import reverse
from django.utils.translation import gettext

from labunc.audit import lock

if TYPE_CHECKING:  # every command loads this module, and few need the pages
    from labunc.pages.views import Request

ACTIVE_AT, TIMED_OUT, HELD = "active_at", "timed_out", "held"
PRECISION = 60  # seconds; so most requests write nothing
MOST_HELD = 10
NEVER_HELD = {"csrfmiddlewaretoken", "password", "new_password", "present", "again", "passphrase", "code_now"}


def signed_in(request: HttpRequest, user: Any, **_: Any) -> None:
    """What was held is for the person who typed it, and for nobody else."""
    request.session[ACTIVE_AT] = time.time()
    if request.session.pop(TIMED_OUT, user.pk) != user.pk:
        request.session.pop(HELD, None)


def watch(request: Request, minutes: int) -> None:
    """Sign out a person who has been idle, or note that they are not."""
    idle = time.time() - request.session.setdefault(ACTIVE_AT, time.time())
    if idle > minutes * 60:
        kept = {TIMED_OUT: request.user.pk, HELD: held(request)}
        logout(request)
        request.session.update(kept)
        messages.info(
            request, gettext("You were signed out after {minutes} idle minutes.").format(minutes=minutes)
        )
    elif idle > PRECISION and _by_hand(request) and _can_save_session():
        request.session[ACTIVE_AT] = time.time()


def timed_out(request: HttpRequest) -> bool:
    return TIMED_OUT in request.session


def hold(request: Request) -> bool:
    """If the request is a form that cannot be taken now, keep it until its sender is let in again."""
    if request.method != "POST" or request.htmx or request.path == reverse("sign-out"):
        return False
    fields = [(name, value) for name, values in request.POST.lists() for value in values]
    form = {
        "action": request.get_full_path(),
        "fields": [(name, value) for name, value in fields if name not in NEVER_HELD],
        "files": [upload.name for _, uploads in request.FILES.lists() for upload in uploads],
    }
    others = [each for each in held(request) if each["action"] != form["action"]]
    request.session[HELD] = [*others, form][-MOST_HELD:]
    return True


def held(request: HttpRequest) -> list[dict[str, Any]]:
    return list(request.session.get(HELD, []))


def release(request: Request) -> None:
    """Forget a held form once it has been sent again."""
    if request.method == "POST" and not request.htmx and (forms := held(request)):
        request.session[HELD] = [form for form in forms if form["action"] != request.get_full_path()]


def _can_save_session() -> bool:
    """On SQLite that needs the write lock, for which a page that only reads must not wait."""
    return connection.vendor != "sqlite" or lock.is_free(within_seconds=1)


def _by_hand(request: Request) -> bool:
    """Pages poll and retry an autosave by themselves. Typing still counts, through the preview."""
    route = request.resolver_match.url_name if request.resolver_match else None
    return not ((route or "").endswith("autosave") or (request.htmx and request.method == "GET"))
