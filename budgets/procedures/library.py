"""The procedures that ship with labunc, in budgets/library. Each may include shared parts."""

from functools import cache, reduce
from importlib.resources import files
from typing import Any

import yaml

from budgets.procedures.coherence import read_definition
from budgets.procedures.definition import Definition
from budgets.procedures.formulas import name_defined_by

_FOLDER = files("budgets") / "library"
# A base loader leaves every scalar as text, so that 1.460 keeps its digits and "no" stays a word.
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
EARLIER = ("1.0.0",)  # releases whose library is kept in a folder of its own, the newest first


@cache
def shipped() -> dict[str, Definition]:
    return edition("")


@cache
def edition(release: str) -> dict[str, Definition]:
    """The library as an earlier release shipped it, or with no release as it is now."""
    folder = _FOLDER / release if release else _FOLDER
    names = [file.name.removesuffix(".yaml") for file in folder.iterdir() if file.name.endswith(".yaml")]
    return {name: read_definition(_load(release, name, set())) for name in sorted(names)}


def read_yaml(path: str) -> Any:
    return yaml.load(_FOLDER.joinpath(*filter(None, path.split("/"))).read_text(encoding="utf-8"), _LOADER)


def _load(release: str, name: str, included: set[str]) -> dict[str, Any]:
    if name in included:
        return {}
    included.add(name)
    own = read_yaml(f"{release}/{name}.yaml")
    parts = [_load(release, f"parts/{part}", included) for part in own.pop("include", [])]
    return dict(reduce(_merged, [*parts, own]))


def _merged(earlier: Any, later: Any, key: str = "") -> Any:
    """What comes later adds to lists and to the method, and overrides what has the same name."""
    if isinstance(earlier, dict):
        return earlier | {name: _merged(earlier.get(name), each, name) for name, each in later.items()}
    if earlier and key == "method":
        return f"{earlier} {later}"
    if earlier and key in ("standards", "equations", "intermediates", "inputs", "components", "air_density"):
        first, second = ({identity(each): each for each in items} for items in (earlier, later))
        return list(_merged(first, second).values())
    return later


def identity(item: Any) -> str:
    """What an equation, an input or a row goes by in its list."""
    if isinstance(item, str):
        return name_defined_by(item)
    return str(
        item.get("name") or item.get("factor") or " › ".join(filter(None, [item.get("group"), item["label"]]))
    )
