"""Every refusal in one shape: RFC 9457, with a JSON Pointer (RFC 6901) to each field at fault."""

import logging
from collections.abc import Iterable, Iterator
from http import HTTPStatus
from typing import Any

from django.core import exceptions as django
from django.http import Http404, JsonResponse
from rest_framework import exceptions as drf

from budgets.engine import BudgetError
from labunc.audit.outages import is_outage
from labunc.audit.trail import Stale, WrongKey
from labunc.files.errors import FileError
from labunc.pages import heavy

MEDIA_TYPE = "application/problem+json"
MOST_ERRORS = 100
# Each `code`, with its status and meaning.
CODES = {
    "invalid": (400, "The body, a parameter or a header is wrong. `errors` says where."),
    "unauthenticated": (401, "The token is missing, unknown, expired or revoked."),
    "forbidden": (403, "The account's roles, or a read-only token, do not allow this."),
    "not_found": (404, "There is no such record or route."),
    "method_not_allowed": (405, "The route does not take this method."),
    "stage": (409, "The record's stage does not allow this."),
    "duplicate": (409, "Another record has this `external_id`."),
    "rendering": (409, "The document is not rendered yet."),
    "length_required": (411, "A body needs `Content-Length`."),
    "stale": (412, "The record has changed since the `etag` in `If-Match`."),
    "too_large": (413, "The body is above the limit."),
    "media_type": (415, "The body is not `application/json`."),
    "not_ready": (422, "The record cannot be submitted as it is. `errors` points into the record."),
    "key_reused": (422, "The `Idempotency-Key` was used for another request."),
    "if_match_required": (428, "A change needs `If-Match`."),
    "rate": (429, "Too many requests, or too much heavy work at once. Wait for `Retry-After` seconds."),
    "fault": (500, "A fault in labunc, which is in its log."),
    "unavailable": (503, "The server is busy, or its database busy or away. Wait for `Retry-After` seconds."),
}
_DRF = {
    drf.NotAuthenticated: "unauthenticated",
    drf.AuthenticationFailed: "unauthenticated",
    drf.MethodNotAllowed: "method_not_allowed",
    drf.Throttled: "rate",
}
_WHOLE = ("non_field_errors", django.NON_FIELD_ERRORS, "")

Error = dict[str, str]
log = logging.getLogger(__name__)


class Refusal(Exception):
    def __init__(self, code: str, detail: str = "", errors: Iterable[Error] = ()) -> None:
        self.code, self.errors = code, list(errors)[:MOST_ERRORS]
        self.detail = detail or " ".join(_sentence(each) for each in self.errors[:5])
        super().__init__(self.detail)

    def response(self) -> JsonResponse:
        status = CODES[self.code][0]
        about = {"type": "about:blank", "title": HTTPStatus(status).phrase, "status": status}
        body = about | {"code": self.code, "detail": self.detail, "errors": self.errors}
        return JsonResponse(body, status=status, content_type=MEDIA_TYPE)


def pointer(*path: object) -> str:
    return "".join("/" + str(step).replace("~", "~0").replace("/", "~1") for step in path)


def at(message: str, *path: object) -> Error:
    return {"pointer": pointer(*path), "detail": message}


def invalid(message: str, *path: object) -> Refusal:
    return Refusal("invalid", errors=[at(message, *path)])


def bad_parameter(name: str, message: str) -> Refusal:
    return Refusal("invalid", errors=[{"parameter": name, "detail": message}])


def bad_parameters(faults: Any) -> Refusal:
    errors = ({"parameter": name, "detail": str(each)} for name in faults for each in faults[name])
    return Refusal("invalid", errors=errors)


def respond(error: Exception, context: dict[str, Any]) -> JsonResponse:
    """DRF's exception handler."""
    if isinstance(error, heavy.Abandoned):
        raise error
    refusal = _as_refusal(error, getattr(context["view"], "renamed", {}))
    response = refusal.response()
    if refusal.code == "unauthenticated":
        response["WWW-Authenticate"] = "Bearer"
    if refusal.code in ("rate", "unavailable"):
        response["Retry-After"] = str(getattr(error, "wait", heavy.RETRY_SECONDS))
    return response


def _as_refusal(error: Exception, renamed: dict[str, str]) -> Refusal:
    match error:
        case Refusal():
            return error
        case django.ValidationError():
            return _of_service(error, renamed)
        case drf.ValidationError():
            return Refusal("invalid", errors=_flat(error.detail))
        case BudgetError() | FileError():
            return Refusal("invalid", str(error), [at(str(error), *getattr(error, "path", ()))])
        case django.PermissionDenied():
            return Refusal("forbidden", str(error))
        case heavy.Busy():
            return Refusal("rate" if error.status == 429 else "unavailable", str(error))
        case Http404():
            return Refusal("not_found", str(error))
        case drf.UnsupportedMediaType():
            return Refusal("media_type", "Send the body with Content-Type: application/json.")
        case django.TooManyFieldsSent():
            return Refusal("too_large", "The address has too many parameters.")
    return Refusal(_DRF[type(error)], str(error)) if type(error) in _DRF else _unforeseen(error)


def _unforeseen(error: Exception) -> Refusal:
    log.error("An API request failed", exc_info=error)
    if isinstance(error, WrongKey):
        return Refusal("unavailable", "This server has the wrong audit key, so it can store nothing.")
    code = "unavailable" if is_outage(error) else "fault"
    return Refusal(code, CODES[code][1])


def _of_service(error: django.ValidationError, renamed: dict[str, str]) -> Refusal:
    if isinstance(error, Stale):
        return Refusal("stale", "The record changed meanwhile, so nothing was saved. Fetch it again.")
    if getattr(error, "code", "") == "stage":
        return Refusal("stage", error.messages[0])
    faults = error.message_dict if hasattr(error, "error_dict") else {"": error.messages}
    return Refusal("invalid", errors=_flat({renamed.get(name, name): each for name, each in faults.items()}))


def _flat(faults: Any, *path: object) -> Iterator[Error]:
    if isinstance(faults, dict):
        for key, each in faults.items():
            yield from _flat(each, *path, *([] if key in _WHOLE else [key]))
    elif isinstance(faults, list):
        for place, each in enumerate(faults):
            yield from _flat(each, *path, *([] if isinstance(each, str) else [place]))
    else:
        yield at(str(faults), *path)


def _sentence(error: Error) -> str:
    place = error.get("pointer") or error.get("parameter") or error.get("header")
    return f"{place}: {error['detail']}" if place else error["detail"]
