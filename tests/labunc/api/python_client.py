"""Generate a client with openapi-python-client, and hold each of its calls to what went over the wire."""

import json
import os
import subprocess
import sys
from datetime import date
from enum import Enum
from importlib import import_module
from io import BytesIO
from pathlib import Path
from typing import get_args, get_type_hints

import attrs
from rest_framework.renderers import JSONRenderer

from labunc.api.schema import description

PACKAGE = "labunc_client"


def operations():
    """Return each operation of the description, by its id."""
    return {
        operation["operationId"]: operation
        for methods in description()["paths"].values()
        for operation in methods.values()
    }


def generate(folder):
    """Write the description and its client into the folder, and return the generator's finished process."""
    (folder / "openapi.json").write_bytes(JSONRenderer().render(description()))
    programs = Path(sys.executable).parent
    command = [programs / "openapi-python-client", "generate", "--path", "openapi.json", "--fail-on-warning"]
    env = os.environ | {"PATH": f"{programs}{os.pathsep}{os.environ['PATH']}"}  # the generator runs ruff
    return subprocess.run(command, cwd=folder, env=env, capture_output=True, encoding="utf-8")


def module_of(operation_id):
    tag = operations()[operation_id]["tags"][0].replace("-", "_")
    return import_module(f"{PACKAGE}.api.{tag}.{operation_id}")


def connect(url, token, **httpx_args):
    return import_module(PACKAGE).AuthenticatedClient(
        url, token, raise_on_unexpected_status=True, httpx_args={"trust_env": False, **httpx_args}
    )


def build(model, data):
    """Make the model as a program would, by its constructors. They fill in defaults; `from_dict` does not."""
    return _constructed(model.from_dict(data))


def _constructed(value):
    if isinstance(value, list):
        return [_constructed(each) for each in value]
    # The client keeps a plain dict where it fails to parse one of several alternatives.
    assert not isinstance(value, dict), f"This did not parse into a model: {value}"
    if not attrs.has(type(value)):
        return value
    unset = import_module(f"{PACKAGE}.types").UNSET
    given = {field.name: getattr(value, field.name) for field in attrs.fields(type(value)) if field.init}
    made = type(value)(**{name: _constructed(each) for name, each in given.items() if each is not unset})
    if hasattr(value, "additional_properties"):
        made.additional_properties = value.additional_properties
    return made


def as_text(data):
    """Return JSON that compares as it is written: to Python, 1 equals 1.0 and true."""
    return json.dumps(data, sort_keys=True, indent=1)


class Caller:
    """Calls the generated functions with plain values, and checks both directions of each call."""

    def __init__(self, url, token, succeeded):
        self.client = connect(url, token, event_hooks={"request": [self._keep]})
        self.succeeded = succeeded

    def _keep(self, request):
        request.read()
        self.request = request

    def __call__(self, operation_id, record=None, body=None, **arguments):
        """Return the JSON or the bytes of a success. A record gives its id and, if needed, its etag."""
        answer = self.send(operation_id, record, body, **arguments)
        assert self.response.status_code < 300, (operation_id, answer)
        self.succeeded.add(operation_id)
        return answer

    def refused(self, operation_id, record=None, body=None, **arguments):
        """Return the status and the code."""
        problem = self.send(operation_id, record, body, **arguments)
        assert type(self.response.parsed).__name__ == "Problem"
        return self.response.status_code, problem["code"]

    def send(self, operation_id, record, body, **arguments):
        function = module_of(operation_id).sync_detailed
        hints = get_type_hints(function)
        if record:
            arguments["id"] = str(record["id"])
        if "if_match" in hints and "if_match" not in arguments:
            arguments["if_match"] = record["etag"]
        given = arguments if body is None else arguments | {"body": body}
        self.response = function(
            client=self.client, **{name: _typed(hints[name], each) for name, each in given.items()}
        )
        self._check_request(operations()[operation_id], body, arguments)
        return self._check_response(operations()[operation_id])

    def _check_request(self, operation, body, arguments):
        if isinstance(body, dict):
            assert as_text(json.loads(self.request.content)) == as_text(body)
        else:
            assert self.request.content == (body or b"")
        meant = {}
        for parameter in operation.get("parameters", []):
            if parameter.get("in") == "query":
                value = arguments.get(parameter["name"], parameter["schema"].get("default"))
                if value is not None:
                    meant[parameter["name"]] = value if isinstance(value, str) else json.dumps(value)
        assert dict(self.request.url.params) == meant
        assert self.request.headers.get("If-Match") == arguments.get("if_match")
        assert self.request.headers.get("Idempotency-Key") == arguments.get("idempotency_key")

    def _check_response(self, operation):
        parsed, media_type = self.response.parsed, self.response.headers["Content-Type"]
        if not media_type.endswith("json"):
            assert {media_type, "*/*"} & operation["responses"]["200"]["content"].keys()
            assert parsed.payload.read() == self.response.content
            return self.response.content
        answer = json.loads(self.response.content)
        # Python writes the Z of a time as +00:00.
        again = as_text(_constructed(parsed).to_dict()).replace('+00:00"', 'Z"')
        assert again == as_text(answer).replace('+00:00"', 'Z"')
        return answer


def _typed(hint, value):
    """Convert a plain value into the type that the generated function asks for."""
    kind = (get_args(hint) or [hint])[0]
    if isinstance(value, bytes):
        return kind(payload=BytesIO(value))
    if isinstance(value, dict):
        return build(kind, value)
    if issubclass(kind, Enum):
        return kind(value)
    if kind is date:
        return date.fromisoformat(value)
    assert isinstance(value, kind)
    return value
