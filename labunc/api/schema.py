"""The OpenAPI description: drf-spectacular's, with the headers, refusals and strictness that routes share."""

import threading
from functools import cache
from typing import Any

from drf_spectacular.extensions import OpenApiSerializerFieldExtension
from drf_spectacular.generators import SchemaGenerator
from drf_spectacular.openapi import AutoSchema

from labunc.api import documents, examples, identifiers, problems, retries
from labunc.api.fields import Described, Schema
from labunc.documents import files

_TEXT = {"type": "string"}
_FILE = {"schema": _TEXT | {"format": "binary"}}
_PARAMETERS: dict[str, Schema] = {
    "If-Match": {
        "required": True,
        "description": "The record's `etag`. With `*`, whatever the record holds now.",
        "schema": _TEXT,
        "example": "*",
    },
    retries.HEADER: {
        "description": f"A repeat within {retries.KEPT.days} days gets the first answer, and does nothing.",
        "schema": _TEXT | {"pattern": f"^{retries.KEY}$"},
    },
}
_HEADERS = {
    "ETag": "The record's `etag`.",
    "Location": "The new record's path.",
    retries.REPLAYED: "`true` where this is the stored answer to an earlier request.",
    "Retry-After": "Seconds to wait.",
}
_VERBS = {"retrieve": "get", "partial_update": "change", "send_back": "return"}
_one_at_a_time = threading.Lock()


def description() -> Schema:
    with _one_at_a_time:  # drf-spectacular keeps its working in classes that threads share
        return _generated()


@cache
def _generated() -> Schema:
    return dict(SchemaGenerator().get_schema(public=True))


class OwnSchema(OpenApiSerializerFieldExtension):
    target_class = Described
    match_subclasses = True

    def map_serializer_field(self, auto_schema: Any, direction: str) -> Schema:
        return dict(self.target.json_schema(direction))


class Operations(AutoSchema):
    view: Any

    def get_operation_id(self) -> str:
        topic, action = self.get_tags()[0].replace("-", "_"), self.view.action
        return f"{topic}_{_VERBS.get(action, action)}"

    def get_operation(self, *args: Any, **kwargs: Any) -> Any:
        operation = super().get_operation(*args, **kwargs)
        if operation:
            self._add_parameters(operation)
            self._add_answers(operation)
            examples.add(operation)
        return operation

    @property
    def _writes(self) -> bool:
        return self.method != "GET" and hasattr(self.view, "write")

    @property
    def _conditional(self) -> bool:
        return self.method in ("PATCH", "PUT") or self._marked("conditional")

    def _marked(self, name: str) -> bool:
        return getattr(getattr(self.view, self.view.action), name, False)

    def _add_parameters(self, operation: Schema) -> None:
        parameters = operation.get("parameters", [])
        for each in parameters:
            if each["in"] == "path":
                external = self.view.identified()
                forms = f"{identifiers.ID}|{identifiers.PREFIX}[^/]+" if external else identifiers.ID
                each["schema"] = _TEXT | {"pattern": f"^({forms})$"}
                each["description"] = "Its id, or `ext:` and its `external_id`." if external else "Its id."
        names = ["If-Match"] * self._conditional + [retries.HEADER] * self._writes
        if parameters := parameters + [{"$ref": f"#/components/parameters/{name}"} for name in names]:
            operation["parameters"] = parameters

    def _add_answers(self, operation: Schema) -> None:
        answers = operation["responses"]
        for status, answer in answers.items():
            names = ["ETag"] * (self._writes or self.view.action == "retrieve")
            names += ["Location"] * (status == "201") + [retries.REPLAYED] * self._writes
            answer["description"] = answer["description"] or ("Made." if status == "201" else "Done.")
            if names:
                answer["headers"] = _headers(*names)
            if _FILE in answer["content"].values():
                # Client generators that do not know the file's own media type would drop the answer.
                answer["content"][files.OTHER] = _FILE
        statuses = {400, 401, 413, 429, 503} | ({404} if "{id}" in self.path else set())
        statuses |= {411, 415} if self.method != "GET" else set()
        statuses |= {403, 409, 422} if self._writes else set()
        statuses |= {412, 428} if self._conditional else set()
        statuses |= {409} if self._marked("waits") else set()
        answers |= {str(each): {"$ref": f"#/components/responses/{each}"} for each in sorted(statuses)}

    def _map_basic_serializer(self, serializer: Any, direction: Any) -> Any:
        """A request has no other keys, and an answer has every one."""
        schema = super()._map_basic_serializer(serializer, direction)
        if direction == "request":
            return schema | {"additionalProperties": False}
        return schema if serializer.sparse else schema | {"required": sorted(schema["properties"])}


def finish(result: Schema, **_: Any) -> Schema:
    parts = result["components"]
    schemas = parts["schemas"] | documents.components() | {"Problem": _problem()}
    parts["schemas"] = dict(sorted(schemas.items()))
    parts["parameters"] = {name: {"name": name, "in": "header"} | each for name, each in _PARAMETERS.items()}
    parts["headers"] = {name: {"description": words, "schema": _TEXT} for name, words in _HEADERS.items()}
    statuses = sorted({status for status, _ in problems.CODES.values()} - {405, 500})
    parts["responses"] = {str(status): _refusal(status) for status in statuses}
    return result


def _headers(*names: str) -> Schema:
    return {name: {"$ref": f"#/components/headers/{name}"} for name in names}


def _refusal(status: int) -> Schema:
    meanings = [f"`{code}`: {words}" for code, (its, words) in problems.CODES.items() if its == status]
    content = {"schema": documents.ref("Problem")} | ({"example": examples.PROBLEM} if status == 400 else {})
    answer: Schema = {"description": " ".join(meanings), "content": {problems.MEDIA_TYPE: content}}
    return answer | ({"headers": _headers("Retry-After")} if status in (429, 503) else {})


def _problem() -> Schema:
    places = {
        "pointer": _TEXT | {"description": "A JSON Pointer into the body. Empty for the body as a whole."},
        "parameter": _TEXT,
        "header": _TEXT,
    }
    error = {"type": "object", "required": ["detail"], "properties": {"detail": _TEXT} | places}
    properties = {
        **{"type": _TEXT, "title": _TEXT, "status": {"type": "integer"}},
        "code": _TEXT | {"enum": [*problems.CODES], "description": "For a program to act on."},
        "detail": _TEXT | {"description": "For a person. Its wording may change."},
        "errors": {"type": "array", "items": error},
    }
    return {"type": "object", "description": "RFC 9457.", "required": [*properties], "properties": properties}
