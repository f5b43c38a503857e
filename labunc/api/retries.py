"""A repeated Idempotency-Key gets the first answer, and nothing is done twice."""

import json
import re
from collections.abc import Callable
from datetime import timedelta

from django.core.exceptions import ValidationError
from django.http import HttpResponse
from django.utils import timezone
from rest_framework.renderers import JSONRenderer
from rest_framework.request import Request
from rest_framework.response import Response

from labunc.accounts.models import User
from labunc.api.models import LONGEST_NAME, Receipt
from labunc.api.problems import Refusal
from labunc.audit import lock, trail
from labunc.audit.canonical import digest

HEADER, REPLAYED = "Idempotency-Key", "Idempotent-Replayed"
KEY = f"[!-~]{{1,{LONGEST_NAME}}}"
KEPT = timedelta(days=30)


class _TwinWasFirst(Exception):
    """Raised to undo a write that the same request has made meanwhile."""


def once(request: Request, actor: User, write: Callable[[], Response], *, slow: bool = False) -> HttpResponse:
    """The write and its receipt share one transaction, so of two twins one is done and the other replayed.

    A refusal stores nothing, so its key stays free. A `slow` write takes the lock only when it must.
    """
    key, request_hash = _key(request), _hash(request)  # reads the body, which must not happen under the lock
    receipts = Receipt.objects.filter(account=actor, key=key, at__gte=timezone.now() - KEPT)
    try:
        with lock.from_first_write() if slow else trail.writing():
            if not key:
                return write()
            if first := receipts.first():
                return _replay(first, request_hash)
            response = write()
            with trail.writing():
                if slow and receipts.exists():
                    raise _TwinWasFirst
                _keep_receipt(actor, key, request_hash, response)
            return response
    except (_TwinWasFirst, Refusal, ValidationError):
        # A twin that overtook a slow write has changed the record, which is no reason to refuse its repeat.
        if slow and key and (first := receipts.first()):
            return _replay(first, request_hash)
        raise


def _keep_receipt(actor: User, key: str, request_hash: str, response: Response) -> None:
    Receipt.objects.filter(at__lt=timezone.now() - KEPT).delete()
    Receipt.objects.create(
        account=actor,
        key=key,
        request_hash=request_hash,
        status=response.status_code,
        headers={name: response[name] for name in ("ETag", "Location") if name in response},
        body=JSONRenderer().render(response.data),
    )


def _key(request: Request) -> str:
    key = request.headers.get(HEADER)
    if key is not None and not re.fullmatch(KEY, key):
        why = f"Use 1 to {LONGEST_NAME} ASCII characters and no spaces, such as a UUID."
        raise Refusal("invalid", errors=[{"header": HEADER, "detail": why}])
    return key or ""


def _hash(request: Request) -> str:
    """Spacing and the order of keys do not count, but digits do: 1.46 is not 1.460."""
    body = request.data
    content = body if isinstance(body, bytes) else json.dumps(body, sort_keys=True, default=repr)
    return digest(f"{request.method} {request.get_full_path()} {digest(content)}")


def _replay(first: Receipt, request_hash: str) -> HttpResponse:
    if first.request_hash != request_hash:
        why = "This key was used for another request. Give each request a key of its own."
        raise Refusal("key_reused", errors=[{"header": HEADER, "detail": why}])
    headers = first.headers | {REPLAYED: "true"}
    return HttpResponse(bytes(first.body), "application/json", first.status, headers=headers)
