"""JSON Schemas of the engine's documents and answers, taken from the classes that read and write them."""

import json
from decimal import Decimal
from typing import Any

from pydantic import TypeAdapter
from pydantic.json_schema import GenerateJsonSchema, JsonSchemaMode
from pydantic_core import SchemaValidator

from budgets.engine.answer import Answer
from budgets.engine.document import Document
from budgets.methods.beta.document import Verification
from budgets.methods.sampling import reading
from budgets.procedures.definition import Definition
from labunc.api.fields import Schema

COMPONENTS = "#/components/schemas/"
# Each with the prefix for the names of its parts.
_SOURCES: dict[str, tuple[Any, str, JsonSchemaMode]] = {
    "BudgetDocument": (Document, "Budget", "validation"),
    "BudgetAnswer": (Answer, "Answer", "serialization"),
    "BetaDocument": (Verification, "Beta", "validation"),
    "SamplingDocument": (reading.Document, "Sampling", "validation"),
    "Definition": (Definition, "Definition", "validation"),
}
_BOUNDS = {"ge": "minimum", "gt": "exclusiveMinimum", "le": "maximum", "lt": "exclusiveMaximum"}
_SAMPLES: dict[str, list[Any]] = {
    "number": [Decimal(1), Decimal(10_000)],
    "string": ["1", "a"],
    "null": [None],
}
_EMPTY: tuple[Any, ...] = (None, "", [], {})
_NUMBER, _MAYBE = {"type": "number"}, {"type": ["object", "null"]}


def ref(name: str) -> Schema:
    return {"$ref": COMPONENTS + name}


def components() -> dict[str, Schema]:
    found = dict(_ANSWERS)
    for name, (shape, prefix, mode) in _SOURCES.items():
        options: Any = {"ref_template": f"{COMPONENTS}{prefix}{{model}}", "schema_generator": _AsRead}
        schema = TypeAdapter(shape).json_schema(mode=mode, **options)
        parts = {prefix + part: each for part, each in schema.pop("$defs", {}).items()} | {name: schema}
        # Client generators name a class by its title, and pydantic's titles lack the prefix, so they clash.
        found |= {title: each | {"title": title} for title, each in parts.items()}
    return found


class _AsRead(GenerateJsonSchema):
    """pydantic describes a value after our validators have had it. A client needs what they take."""

    def function_before_schema(self, schema: Any) -> Any:
        described = super().function_before_schema(schema)
        if schema["schema"]["type"] == "date":
            return described
        if schema["schema"]["type"] in ("float", "int", "decimal", "str"):
            takes = SchemaValidator(schema).isinstance_python
            types = [name for name, samples in _SAMPLES.items() if any(map(takes, samples))]
            described.pop("anyOf", None)
            return described | {"type": types}
        if schema["schema"]["type"] in ("union", "nullable", "any"):
            return {"type": ["number", "string", "null"]}
        return described

    def default_schema(self, schema: Any) -> Any:
        """State a default in words. A generated client would send a `default` as if it had been given."""
        described = super().default_schema(schema)
        default = described.pop("default", None)
        if isinstance(default, dict):
            default = {key: each for key, each in default.items() if each not in _EMPTY}
        if default not in _EMPTY:
            described["description"] = f"By default `{json.dumps(default)}`."
        return described

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False

    def sort(self, value: Any, parent_key: str | None = None) -> Any:
        """Also gives JSON Schema's names to bounds that pydantic leaves under its own."""
        return _bounded(super().sort(value, parent_key))


def _bounded(part: Any) -> Any:
    if isinstance(part, dict):
        return {_BOUNDS.get(key, key): _bounded(each) for key, each in part.items()}
    return [_bounded(each) for each in part] if isinstance(part, list) else part


def _answer(words: str, **properties: Schema) -> Schema:
    warnings = {"type": "array", "items": ref("AnswerNotice")}
    properties |= {"warnings": warnings}
    return {"type": "object", "description": words, "properties": properties, "required": [*properties]}


_ANSWERS = {
    "BetaAnswer": _answer(
        "Errors are in percent. The page on the beta method describes the other keys.",
        **dict.fromkeys(("ratio", "s_ratio", "dead_time", "dead_time_error", "theta_dead_time"), _NUMBER),
        **dict.fromkeys(("activity", "s_total", "factor", "error"), _NUMBER),
        emission=_MAYBE,
        verdict={"type": "string", "enum": ["pass", "repeat"]},
    ),
    "SamplingAnswer": _answer(
        "One object for each method, or null where the data give no such estimate.",
        design={"type": "string"},
        **dict.fromkeys(("range", "anova", "robust", "log"), _MAYBE),
    ),
}
