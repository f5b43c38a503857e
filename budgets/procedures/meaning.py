"""What a first result is: an error or a correction, a response, or a value in its own right."""

from math import isclose
from typing import Any, Literal, NamedTuple, TypedDict

from budgets.engine import units
from budgets.engine.rounding import report
from budgets.engine.units import Level
from budgets.procedures.definition import ITEM, Definition

Answer = dict[str, Any]
# A difference is a small one of two like figures, of which the procedure does not say what it means.
Sense = Literal["error", "correction", "response", "difference"]

SMALL = 0.2  # of either term


class StoredMeaning(TypedDict):
    sense: Sense
    reference: tuple[float, str]
    indication: tuple[float, str]
    scale: float | None


class Meaning(NamedTuple):
    sense: Sense
    reference: Level
    indication: Level
    scale: float | None = None  # of a relative error: what one unit of the indication adds to it

    @property
    def is_additive(self) -> bool:
        return self.sense in ("error", "correction")

    def measured_value(self, unit: str) -> float:
        """The size of the reference value, as a difference in the result's unit: what percentages are of."""
        return self.share_of(self.reference, unit)

    def share_of(self, level: Level, unit: str) -> float:
        """What the result would be, in its unit, if the error were as large as that level."""
        if self.scale:
            return abs(units.convert(self.scale * units.convert(*level, self.indication.unit), "", unit))
        return abs(units.convert(*level, unit, difference=True))

    def in_unit_of_indication(self, size: float, unit: str) -> float:
        """A size in the result's unit, such as U, as a difference between two readings."""
        if self.scale:
            return units.convert(size, unit, "") / self.scale
        return units.convert(size, unit, self.indication.unit, difference=True)

    def stored(self) -> StoredMeaning:
        terms = self.reference, self.indication
        return {"sense": self.sense, "reference": terms[0], "indication": terms[1], "scale": self.scale}

    @classmethod
    def read(cls, stored: StoredMeaning | None) -> "Meaning | None":
        if stored is None:
            return None
        return cls(
            stored["sense"], Level(*stored["reference"]), Level(*stored["indication"]), stored["scale"]
        )


def meaning_of(definition: Definition, answer: Answer) -> Meaning | None:
    """As the procedure declares it, or else as its equations show it. Names and labels never count."""
    outcome = definition.results[0]
    if names := definition.deviations:
        return Meaning(
            "response", quantity_in(answer, names.reference), quantity_in(answer, names.indication)
        )
    if outcome.means in ("error", "correction"):
        reference, indication = (
            quantity_in(answer, outcome.reference),
            quantity_in(answer, outcome.indication),
        )
        is_relative = units.compatible(answer["results"][0]["unit"], "") and not units.compatible(
            indication.unit, ""
        )
        scale = None
        if is_relative and reference.value and units.compatible(reference.unit, indication.unit):
            scale = 1 / abs(units.convert(*reference, indication.unit) or 1)
        return Meaning(outcome.means, reference, indication, scale)
    if outcome.means:
        return None
    return _from_sensitivities(definition, answer) or _relative(definition, answer)


def quantity_in(answer: Answer, name: str) -> Level:
    parts = [*answer["results"], *answer["intermediates"], *answer["inputs"]]
    return next(Level(each["value"], each["unit"]) for each in parts if each["name"] == name)


def contradiction(meaning: Meaning, result: Answer) -> str:
    """Why the result is not what the procedure says it is, or nothing."""
    if not meaning.is_additive:
        return ""
    terms = "indication less reference" if meaning.sense == "error" else "reference less indication"
    why = f"{result['name']} is declared as the {meaning.sense}, so it must be {terms}."
    unit = meaning.indication.unit
    fits = meaning.scale or units.compatible(result["unit"], unit)
    if not (fits and units.compatible(meaning.reference.unit, unit)):
        return why
    error = meaning.indication.value - units.convert(*meaning.reference, unit)
    stated = meaning.in_unit_of_indication(result["value"], result["unit"])
    stated *= 1 if meaning.sense == "error" else -1
    # A result may hold further small terms. What must not pass is the other sign, or another quantity.
    allowed = abs(meaning.in_unit_of_indication(result["expanded"], result["unit"]))
    return "" if abs(stated - error) <= max(allowed, abs(error) / 2) else why


def without_percentages(answer: Answer) -> Answer:
    """For an error: a percentage of it says nothing, so its budget stays in its unit."""
    result, *others = answer["results"]
    plain = {
        "percent": None,
        "rounded": result["rounded"] | {"percent": None},
        "worst_case": result["worst_case"] | {"percent": None},
        "rows": [row | {"percent": None} for row in result["rows"]],
        "groups": [group | {"percent": None} for group in result["groups"]],
    }
    return answer | {"results": [result | plain, *others]}


def percent_of_measured_value(meaning: Meaning, expanded: float, unit: str) -> float | None:
    """None at zero, and for a temperature, whose percentage would change with the scale."""
    whole = meaning.measured_value(unit)
    return 100 * expanded / whole if whole and not units.compatible(unit, "K") else None


def rounded_percent(meaning: Meaning, result: Answer) -> str:
    """U as it is stated, in percent of the measured value."""
    percent = percent_of_measured_value(meaning, float(result["rounded"]["expanded"]), result["unit"])
    return (report(100, percent, rule="two-digits").percent or "") if percent and percent < 100 else ""


def _from_sensitivities(definition: Definition, answer: Answer) -> Meaning | None:
    """An error is the item's reading less a standard's (VIM 2.16), whatever a procedure calls it."""
    result = answer["results"][0]
    signs = {each["name"]: sign for each in answer["inputs"] if (sign := _unit_slope(result, each))}
    read = [name for name in signs if name in definition.blanks]
    pairs = [(one, other) for one in read for other in read if signs[one] == -signs[other]]
    for one, other in pairs:
        item, standard = definition.blanks[one], definition.blanks[other]
        if item.typed and item.of == ITEM and standard.of not in ("", ITEM):
            return _compared(result, quantity_in(answer, one), "error" if signs[one] > 0 else "correction")
    for one, _ in pairs:
        term = quantity_in(answer, one)
        size = abs(units.convert(*term, result["unit"], difference=True))
        if signs[one] > 0 and abs(result["value"]) < SMALL * size:
            return _compared(result, term, "difference")
    return None


def _relative(definition: Definition, answer: Answer) -> Meaning | None:
    """A plain number that would be zero at a reading near the one taken, such as (M − X)/X."""
    result = answer["results"][0]
    if not units.compatible(result["unit"], ""):
        return None
    blanks = definition.blanks
    typed = [each for each in answer["inputs"] if each["name"] in blanks and blanks[each["name"]].typed]
    of_item = [each for each in typed if blanks[each["name"]].of == ITEM]
    of_standards = [each for each in typed if blanks[each["name"]].of not in ("", ITEM)]
    for given in of_item or typed:
        if not (slope := result["sensitivities"].get(given["name"])):
            continue
        indication = Level(given["value"], given["unit"])
        reference = Level(indication.value - result["value"] / slope, indication.unit)
        near = [indication, *(Level(each["value"], each["unit"]) for each in of_standards if of_item)]
        if any(_is_within(reference, each, indication) for each in near):
            sense: Sense = "difference" if not of_item else "error" if slope > 0 else "correction"
            return Meaning(sense, reference, indication, abs(units.convert(slope, result["unit"], "")))
    return None


def _is_within(reference: Level, other: Level, indication: Level) -> bool:
    if not units.compatible(other.unit, reference.unit):
        return False
    value = units.convert(*other, reference.unit)
    # At a scale's zero, nothing is a share of the value, so the gap to the indication is the measure.
    return abs(value - reference.value) < SMALL * max(abs(value), abs(indication.value - value))


def _unit_slope(result: Answer, given: Answer) -> int:
    """1 or −1 where the result moves one for one with the input, and otherwise 0."""
    slope = result["sensitivities"].get(given["name"])
    if not slope or not units.compatible(given["unit"], result["unit"]):
        return 0
    slope /= units.convert(1, given["unit"], result["unit"], difference=True)
    return round(slope) if isclose(abs(slope), 1, rel_tol=0.1) else 0


def _compared(result: Answer, indication: Level, sense: Sense) -> Meaning:
    step = units.convert(result["value"], result["unit"], indication.unit, difference=True)
    reference = indication.value + step if sense == "correction" else indication.value - step
    return Meaning(sense, Level(reference, indication.unit), indication)
