"""A definition as runs work by it. The approved version itself never changes.

A copy of a procedure of release 1.0.0 does not declare what its figures mean. Where it still has that
release's equations word for word, library/1.0.0/amendments/runs.yaml declares it.
"""

from collections.abc import Iterable
from functools import cache
from typing import Any

from budgets.engine import BudgetError, names_in
from budgets.procedures import formulas, library
from budgets.procedures.coherence import read_definition
from budgets.procedures.definition import CERTIFIED, Definition

Part = dict[str, Any]

_NAMED = ("inputs", "intermediates", "results")


def amended(definition: Definition) -> Definition:
    # Kept on the definition, as its cached properties are, since every key at the bench comes here.
    if "_amended" not in vars(definition):
        vars(definition)["_amended"] = _amend(definition)
    result: Definition = vars(definition)["_amended"]
    return result


def revised(definition: Definition, **changes: Any) -> Definition:
    """A copy with other fields, less the certified inputs that only its old equations used."""
    fields = {name: getattr(definition, name) for name in Definition.model_fields} | changes
    unused = definition.in_model - Definition.model_construct(**fields).in_model
    for blank, row in definition.rows():
        if row.size:
            unused -= formulas.inputs_in(row.size[1], own=blank.name if blank else "")
    fields["inputs"] = [
        each for each in fields["inputs"] if each.name not in unused or each.origin not in CERTIFIED
    ]
    return Definition.model_construct(**fields)


@cache
def _amendments() -> list[Part]:
    return list(library.read_yaml("1.0.0/amendments/runs.yaml"))


def _amend(definition: Definition) -> Definition:
    written = _squeezed(definition.equations)
    for amendment in _amendments():
        if not (_squeezed(amendment["where"]) <= written and _is_used_alike(definition, amendment)):
            continue
        data = definition.as_data()
        if not _clashes(amendment, data):
            try:
                changed = read_definition(_apply(amendment, data))
            except BudgetError:  # the laboratory has reshaped that part, so its meaning is not known
                continue
            definition = revised(
                definition, **{name: getattr(changed, name) for name in Definition.model_fields}
            )
    return definition


def _is_used_alike(definition: Definition, amendment: Part) -> bool:
    """One equation for air density serves for the item and for a standard. What uses it tells which."""
    written = _squeezed(definition.equations)
    used = all(any(term in text for text in written) for term in _squeezed(amendment.get("terms", [])))
    certified = {blank.name for blank in definition.inputs if blank.origin in CERTIFIED}
    corrected = {blank.of for blank in definition.corrections()} & {*amendment.get("uncorrected", [])}
    if amendment.get("sole_air") and _uses_a_pressure(definition, amendment):
        return False
    return used and certified >= set(amendment.get("certified", [])) and not corrected


def _uses_a_pressure(definition: Definition, amendment: Part) -> bool:
    """In an equation of the laboratory's own, which may well be its correction for air density."""
    known = _defined_by(amendment["where"])
    used = {
        name
        for key, text in _defined_by(definition.equations).items()
        if key not in known
        for name in names_in(text)
    }
    return any(blank.is_like("kPa") for blank in definition.inputs if blank.name in used)


def _squeezed(equations: Iterable[str]) -> set[str]:
    return {"".join(text.split()) for text in equations}


def _defined_by(equations: Iterable[str]) -> dict[str, str]:
    return {library.identity(text): text for text in equations}


def _clashes(amendment: Part, data: Part) -> bool:
    """Whether the laboratory has a figure of its own under a name that the amendment would add."""
    added = _defined_by(amendment.get("equations", [])).keys() - _defined_by(amendment["where"]).keys()
    added |= {each["name"] for each in amendment.get("inputs", []) if "from" in each}
    return bool(added & {*_defined_by(data["equations"]), *(each["name"] for each in data["inputs"])})


def _apply(amendment: Part, data: Part) -> Part:
    """Equations and deviations are replaced. Otherwise what the laboratory wrote comes first."""
    equations = _defined_by(data["equations"]) | _defined_by(amendment.get("equations", []))
    data["equations"] = list(equations.values())
    for key in _NAMED:
        parts = {each["name"]: each for each in data.get(key, [])}
        for each in amendment.get(key, []):
            if each["name"] in parts or "label" in each:
                parts[each["name"]] = each | parts.get(each["name"], {})
        data[key] = list(parts.values())
    factors = data.setdefault("air_density", [])
    declared = {each["factor"] for each in factors}
    factors += [each for each in amendment.get("air_density", []) if each["factor"] not in declared]
    if "deviations" in amendment and "deviations" in data:
        data["deviations"] = amendment["deviations"]
    for change in amendment.get("rows", []):
        for row in data.get("components", []):
            if row.get("source") == change["sourced"] and not ({"draw", *change["unless"]} & row.keys()):
                row |= change["becomes"]
    return data
