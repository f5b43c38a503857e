"""Which library procedure a laboratory's was adopted from, and what has changed in the library since."""

import json
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

from budgets.procedures import library
from budgets.procedures.coherence import read_definition
from budgets.procedures.definition import Definition
from labunc.audit.facts import Change, Facts, differences, of_tree

KEPT_SHARE = 0.6  # of a library procedure's facts: with fewer, the laboratory's is its own work
_BY_IDENTITY = ("standards", "equations", "results", "intermediates", "inputs", "components", "air_density")
_ABSENT = object()


@dataclass(frozen=True)
class Update:
    name: str  # in the library
    release: str  # whose library the laboratory's copy comes from

    @property
    def base(self) -> Definition:
        return library.edition(self.release)[self.name]

    @property
    def newest(self) -> Definition:
        return library.shipped()[self.name]

    def applied_to(self, own: Definition) -> tuple[Definition, list[str]]:
        """The library's changes on the laboratory's copy, and where both changed, so that its own stands.

        Raises BudgetError if the two do not fit together.
        """
        conflicts: list[str] = []
        merged = _merge(self.base.as_data(), own.as_data(), self.newest.as_data(), (), conflicts)
        return read_definition(merged), conflicts


@lru_cache(maxsize=256)
def update_for(text: str) -> Update | None:
    """For a stored definition. No copy records its origin, so it is the library's nearest to it."""
    own = _facts(json.loads(text))
    candidates = [
        (len(differences(facts, own)), bool(release), release, name)
        for release in ("", *library.EARLIER)
        for name, facts in _library(release).items()
        if sum(own.get(key) == fact for key, fact in facts.items()) >= KEPT_SHARE * len(facts)
    ]
    if not candidates:
        return None
    _, is_earlier, release, name = min(candidates)
    return Update(name, release) if is_earlier else None


def changes(before: Definition, after: Definition) -> list[Change]:
    return differences(of_tree(before.as_data()), of_tree(after.as_data()))


@cache
def _library(release: str) -> dict[str, Facts]:
    return {name: _facts(each.as_data()) for name, each in library.edition(release).items()}


def _facts(data: dict[str, Any]) -> Facts:
    """Each equation counts by itself, so that a laboratory's change to one does not hide the others."""
    return of_tree(data | {"equations": {library.identity(text): text for text in data["equations"]}})


def _merge(base: Any, own: Any, new: Any, path: tuple[str, ...], conflicts: list[str]) -> Any:
    if own == base:
        return new
    if new in (base, own):
        return own
    parts = [each for each in (base, own, new) if each is not _ABSENT]
    is_there = own is not _ABSENT and new is not _ABSENT
    if is_there and all(isinstance(each, dict) for each in parts):
        base = {} if base is _ABSENT else base
        merged = {
            key: _merge(
                base.get(key, _ABSENT), own.get(key, _ABSENT), new.get(key, _ABSENT), (*path, key), conflicts
            )
            for key in own | new
        }
        return {key: each for key, each in merged.items() if each is not _ABSENT}
    if path[-1] in _BY_IDENTITY:
        lists: list[list[Any]] = [[] if each is _ABSENT else each for each in (base, own, new)]
        named = [{library.identity(item): item for item in each} for each in lists]
        if all(len(items) == len(by_name) for items, by_name in zip(lists, named, strict=True)):
            return list(
                _merge(named[0], named[1], named[2], (*path[:-1], f"{path[-1]}:"), conflicts).values()
            )
    conflicts.append(" › ".join(step.removesuffix(":") for step in path))
    return own
