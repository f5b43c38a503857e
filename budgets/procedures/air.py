"""A reading is corrected for air density only where its instrument's reading depends on that."""

import re
from collections.abc import Collection, Mapping
from math import isclose
from typing import NamedTuple

from budgets.engine import names_in, units
from budgets.equipment.models import Instrument
from budgets.procedures import amending, formulas, meaning
from budgets.procedures.definition import ITEM, TYPED, AirDensity, Blank, Definition
from budgets.procedures.meaning import Answer
from budgets.procedures.records import Records

YES, NO = Instrument.AirDensity.YES, Instrument.AirDensity.NO
SAME_PULL = 0.3  # a background or a zero that is subtracted makes a reading pull harder

# Sentences of the methods of release 1.0.0, which are untrue where a factor is left out.
_CLAIMS = re.compile(
    r" Both readings were corrected for the density of the air( in the cavity)?\."
    r"|, and (both readings were|its reading was) corrected for air density"
    r"| The coefficient holds at the reference temperature and pressure stated here\."
    r"|,( and)? corrected for air density(?=[,.])"
    r"|, air density(?= and recombination)"
)


class ReferenceAir(NamedTuple):
    reference_temperature: str  # °C
    reference_pressure: str  # kPa


def is_applied(factor: AirDensity, instrument: Instrument) -> bool:
    answer = instrument.depends_on_air_density
    return answer == YES or (answer != NO and factor.assumed)


def is_said(instrument: Instrument) -> bool:
    return instrument.depends_on_air_density in (YES, NO)


def factor_of_item(definition: Definition) -> AirDensity | None:
    return next((each for each in definition.air_density if each.of == ITEM), None)


def adapted(definition: Definition, records: dict[str, Records]) -> Definition:
    """With each factor that does not apply set to 1."""
    left_out = [
        factor
        for factor in definition.air_density
        if factor.of in records and not is_applied(factor, records[factor.of].instrument)
    ]
    if not left_out:
        return definition
    ones = {factor.factor: f"{factor.factor} = 1" for factor in left_out}
    idle = {name for factor in left_out for name in (factor.temperature, factor.pressure)}
    method = definition.method
    if any(factor.assumed for factor in left_out):
        method = _CLAIMS.sub("", method)
    return amending.revised(
        definition,
        method=method,
        equations=[ones.get(formulas.name_defined_by(text), text) for text in definition.equations],
        intermediates=[each for each in definition.intermediates if each.name not in ones],
        inputs=[
            each.model_copy(update={"reported": False, "optional": True}) if each.name in idle else each
            for each in definition.inputs
        ],
    )


def reference_air(definition: Definition, answer: Answer) -> ReferenceAir | None:
    """The air to which the item's readings were corrected, if they were."""
    factor = factor_of_item(definition)
    if factor is None or not {factor.temperature, factor.pressure} <= {
        each["name"] for each in answer["inputs"]
    }:
        return None
    temperature = units.convert(*meaning.quantity_in(answer, factor.temperature), "°C")
    pressure = units.convert(*meaning.quantity_in(answer, factor.pressure), "kPa")
    return ReferenceAir(f"{temperature:.10g}", f"{pressure:.10g}")


def doubt(definition: Definition, item: Instrument, answer: Answer | None) -> str:
    """Where the records and the procedure leave open whether the item's reading is rightly corrected."""
    factor = factor_of_item(definition)
    if factor and item.pk and not is_said(item):
        done = "corrected for it" if factor.assumed else "not corrected for it"
        return (
            f"The record of {item} does not say whether its reading depends on air density. The readings are "
            f"{done}. Say it on the instrument's record."
        )
    if answer and is_open(definition, item, answer):
        return (
            f"The procedure does not declare an air-density factor for {item}, so its equations stand as "
            "they are. Do they fit whether that instrument's reading depends on air density?"
        )
    if answer and (name := _used_twice(definition, answer)):
        return (
            f"{name} is in an air-density factor, and in another equation too. Is a reading corrected twice?"
        )
    return ""


def is_open(definition: Definition, item: Instrument, answer: Answer) -> bool:
    """Whether a procedure that declares no factor may treat a detector otherwise than its record asks."""
    if factor_of_item(definition) or item.kind not in Instrument.DETECTORS:
        return False
    if units.compatible(answer["results"][0]["unit"], "kPa"):  # its own barometer
        return False
    if item.depends_on_air_density == YES:
        return not _corrects_item(definition, answer, TYPED)
    return any(blank.is_like("kPa") and pull for blank, pull in _pulls(definition, answer))


def wrongly_corrected(
    definition: Definition, instruments: Mapping[str, Instrument], answer: Answer
) -> list[str]:
    """The roles whose record says no, and which an equation that is not declared corrects all the same."""
    pulls = _pulls(definition, answer)
    found = [blank.of for blank, pull in pulls if blank.origin == "reference_pressure" and pull]
    # An entry could also be a standard's reference pressure, so only readings show it for certain.
    if instruments[ITEM].kind in Instrument.DETECTORS and _corrects_item(definition, answer, ["readings"]):
        found.append(ITEM)
    declared = {factor.of for factor in definition.air_density}
    return [
        role
        for role in dict.fromkeys(found)
        if role not in declared and role in instruments and instruments[role].depends_on_air_density == NO
    ]


def _used_twice(definition: Definition, answer: Answer) -> str:
    """A pressure that moves the result by more than the declared factors account for."""
    factors = {each.factor for each in definition.air_density}
    uses = [names_in(text) for text in definition.equations if formulas.name_defined_by(text) in factors]
    whole = abs(answer["results"][0]["value"])
    for blank, pull in _pulls(definition, answer):
        count = sum(blank.name in names for names in uses)
        # Read once for a standard and for the item, it cancels.
        if count and blank.typed and blank.is_like("kPa") and abs(pull) > (count % 2 + 0.5) * whole:
            return blank.name
    return ""


def _corrects_item(definition: Definition, answer: Answer, origins: Collection[str]) -> bool:
    """A correction divides the item's reading by the pressure that was read with it."""
    pulls = _pulls(definition, answer)
    of_item = max((pull for blank, pull in pulls if blank.typed and blank.of == ITEM), key=abs, default=0)
    pressures = (pull for blank, pull in pulls if blank.origin in origins and blank.is_like("kPa"))
    return bool(of_item) and any(isclose(pull, -of_item, rel_tol=SAME_PULL) for pull in pressures)


def _pulls(definition: Definition, answer: Answer) -> list[tuple[Blank, float]]:
    """How far the result would move, to first order, if each input moved by the whole of itself."""
    slopes = answer["results"][0]["sensitivities"]
    return [
        (definition.blanks[each["name"]], each["value"] * slopes.get(each["name"], 0))
        for each in answer["inputs"]
        if each["name"] in definition.blanks
    ]
