"""Flattens a DCC's nested results and conditions into lists of single quantities."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from .elements import DCC, SI, Element, fault, find, label_of, name_of, tag, text
from .notation import unit_from
from .reals import MOST_VALUES, Real, reals

Names = tuple[str, ...]

_NAMED = {"measurementResult", "result", "influenceCondition", "list"}
_PLAIN = {"measurementResults", "results", "influenceConditions", "data"}


@dataclass(frozen=True)
class Quantity:
    path: Names  # from the measurement down to the quantity
    ref_type: str
    row: int | None  # its place in a list, from 1
    value: str
    unit: str | None  # as the engine reads it; None if it cannot
    notation: str  # the unit as the DCC has it
    expanded: str | None  # in the value's unit. A standard uncertainty has k = 1
    k: str | None
    alternative: bool  # an earlier quantity again, in another unit (a hybrid)
    note: str
    at: str = ""  # the reference value in the same row of its table
    # The places in the file of its table and of its measurement result. Names need not tell them apart.
    table: str = field(default="", compare=False)
    point: str = field(default="", compare=False)

    @property
    def name(self) -> str:
        return " / ".join(self.path) + (f" at {self.at}" if self.at else f" [{self.row}]" if self.row else "")


@dataclass
class Collector:
    """Limits, methods and the supplier's equipment also hold quantities. They are passed over."""

    results: list[Quantity] = field(default_factory=list)
    conditions: list[Quantity] = field(default_factory=list)
    skipped: list[str] = field(default_factory=list)
    seen: int = 0

    def walk(self, element: Element, path: Names = (), *, condition: bool = False) -> None:
        reference = self._reference_column(element)
        for child in element.iterchildren(f"{DCC}*"):
            kind = tag(child)
            if kind == "quantity":
                self._add(child, _longer(path, label_of(child)), reference, condition)
            elif kind in _NAMED:
                name = name_of(child) if kind == "list" else label_of(child)
                below = _longer(_longer(path, name), _state_of(child))
                self.walk(child, below, condition=condition or kind == "influenceCondition")
            elif kind in _PLAIN:
                self.walk(child, path, condition=condition)

    def _add(self, element: Element, path: Names, reference: list[Quantity], condition: bool) -> None:
        found = self._read(element, path)
        if not found:
            self.skipped.append(f"{' / '.join(path) or 'A quantity'} holds no real number.")
        if not _is_reference(element):
            found = _beside(found, reference)
        (self.conditions if condition else self.results).extend(found)
        self.walk(element, path, condition=condition)

    def _reference_column(self, element: Element) -> list[Quantity]:
        columns = element.iterchildren(f"{DCC}quantity") if tag(element) == "list" else ()
        found = [each for each in columns if _is_reference(each)]
        return self._read(found[0], ()) if len(found) == 1 else []

    def _read(self, element: Element, path: Names) -> list[Quantity]:
        found = []
        for each in _quantities(element, path):
            self.seen += 1
            if self.seen > MOST_VALUES:
                raise fault(element, f"the certificate has more than {MOST_VALUES} values.")
            found.append(each)
        return found


def _quantities(element: Element, path: Names) -> Iterator[Quantity]:
    hybrid = element.find(f"{SI}hybrid")
    ref_type = element.get("refType") or _inherited_type(element)
    relative = find(element, "relativeUncertainty") is not None
    table, point = _place(element, "list", "data"), _place(element, "measurementResult")
    for place, form in enumerate((element if hybrid is None else hybrid).iterchildren(f"{SI}*")):
        listed = tag(form) not in ("real", "constant")
        for row, real in enumerate(reals(form), 1):
            if real.value:
                unit = unit_from(real.notation)
                certain = bool(real.expanded and real.k)
                yield Quantity(
                    path=_longer(path, real.label),
                    ref_type=ref_type,
                    row=row if listed else None,
                    value=real.value,
                    unit=unit,
                    notation=real.notation,
                    expanded=real.expanded if certain else None,
                    k=real.k if certain else None,
                    alternative=place > 0,
                    note=" ".join(_notes(real, unit, relative and not certain)),
                    table=table,
                    point=point,
                )


def _place(element: Element, *tags: str) -> str:
    owner = next(element.iterancestors(*(f"{DCC}{each}" for each in tags)), None)
    return "" if owner is None else owner.getroottree().getpath(owner)


def _notes(real: Real, unit: str | None, only_relative: bool) -> Iterator[str]:
    if real.note:
        yield real.note
    if unit is None:
        yield "Its unit is not known."
    elif not real.notation.startswith("\\"):
        yield "Its unit is not in the Digital SI's notation, and is taken as written."
    if only_relative:
        yield "It has only a relative uncertainty, whose coverage a DCC does not state. Enter U and k."


def _beside(found: list[Quantity], reference: list[Quantity]) -> list[Quantity]:
    """Names each row by the reference value: in the row's own unit if it is given so, else in its first."""
    first = {each.row: each for each in reversed(reference)}
    alike = {(each.row, each.unit): each for each in reference}
    if {each.row for each in found} - set(first):
        return found
    pairs = ((each, alike.get((each.row, each.unit), first[each.row])) for each in found)
    return [replace(each, at=_written(at)) for each, at in pairs]


def _written(quantity: Quantity) -> str:
    return f"{quantity.value} {quantity.notation if quantity.unit is None else quantity.unit}".rstrip()


def _is_reference(element: Element) -> bool:
    return "basic_referenceValue" in element.get("refType", "").split()


def _inherited_type(element: Element) -> str:
    owner = next(element.iterancestors(f"{DCC}result", f"{DCC}influenceCondition"), None)
    return "" if owner is None else owner.get("refType", "")


def _longer(path: Names, name: str) -> Names:
    return (*path, name) if name and name not in path[-1:] else path


def _state_of(element: Element) -> str:
    """Such as "before adjustment", where one of its conditions has that status."""
    status = text(find(element, "influenceConditions", "influenceCondition", "status"))
    return status.replace("Adjustment", " adjustment").replace("Repair", " repair")
