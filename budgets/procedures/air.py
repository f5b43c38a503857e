"""A reading is corrected for air density only where its instrument's reading depends on that."""

import re
from typing import Any, NamedTuple

from budgets.engine import units
from budgets.equipment.models import Instrument
from budgets.procedures import amending, meaning
from budgets.procedures.definition import ITEM, AirDensity, Definition
from budgets.procedures.records import Records

YES, NO = Instrument.AirDensity.YES, Instrument.AirDensity.NO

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
        equations=[ones.get(text.partition("=")[0].strip(), text) for text in definition.equations],
        intermediates=[each for each in definition.intermediates if each.name not in ones],
        inputs=[
            each.model_copy(update={"reported": False, "optional": True}) if each.name in idle else each
            for each in definition.inputs
        ],
    )


def reference_air(definition: Definition, answer: dict[str, Any]) -> ReferenceAir | None:
    """The air to which the item's readings were corrected, if they were."""
    factor = factor_of_item(definition)
    if factor is None or not {factor.temperature, factor.pressure} <= {
        each["name"] for each in answer["inputs"]
    }:
        return None
    temperature = units.convert(*meaning.quantity_in(answer, factor.temperature), "°C")
    pressure = units.convert(*meaning.quantity_in(answer, factor.pressure), "kPa")
    return ReferenceAir(f"{temperature:.10g}", f"{pressure:.10g}")


def doubts(definition: Definition, records: dict[str, Records], answer: dict[str, Any] | None) -> list[str]:
    """Where the records and the procedure leave open whether a reading is rightly corrected."""
    item, factor = records[ITEM].instrument, factor_of_item(definition)
    found = [doubt for each in definition.air_density if (doubt := _own_certificate(each, records))]
    if factor and item.pk and not is_said(item):
        done = "corrected for it" if factor.assumed else "not corrected for it"
        found.append(
            f"The record of {item} does not say whether its reading depends on air density. The readings are "
            f"{done}. Say it on the instrument's record."
        )
    elif not factor and answer and item.kind in Instrument.DETECTORS:
        corrects = _follows_a_pressure(answer)
        if corrects != (item.depends_on_air_density == YES) or (corrects and not is_said(item)):
            found.append(
                f"The procedure does not declare an air-density factor for {item}, so its equations stand as "
                "they are. Do they fit whether that instrument's reading depends on air density?"
            )
    return found


def _own_certificate(factor: AirDensity, records: dict[str, Records]) -> str:
    """This laboratory's certificate was worked out with the record as it then stood."""
    standard = records.get(factor.of)
    if standard is None or standard.instrument.depends_on_air_density != NO:
        return ""
    for calibration in standard.relied_on.values():
        if calibration.reference_pressure and hasattr(calibration.issued, "certificate"):
            return (
                f"The reading of {standard.instrument} does not depend on air density, but certificate "
                f"{calibration.number} was worked out as if it did. Replace that certificate."
            )
    return ""


def _follows_a_pressure(answer: dict[str, Any]) -> bool:
    slopes = answer["results"][0]["sensitivities"]
    return any(
        units.compatible(each["unit"], "kPa") and slopes.get(each["name"]) for each in answer["inputs"]
    )
