"""What a certificate says of how its readings were treated. Each phrase is in certificates/phrases.yaml."""

from collections.abc import Iterator
from typing import TypedDict

from budgets.engine.rounding import significant
from budgets.procedures import air
from budgets.procedures.definition import ITEM
from budgets.procedures.resolution import Resolution

CORRECTED = (
    "The instrument's readings were corrected for air density, to {temperature} °C and {pressure} kPa."
)
INDEPENDENT = "The instrument's reading does not depend on air density, and was not corrected for it."
NOT_CORRECTED = "The instrument's readings were not corrected for air density."
NOT_SAID = "Whether its reading depends on air density was not on record."
STANDARD_INDEPENDENT = (
    "The reading of {standard} does not depend on air density, and was not corrected for it."
)
NEGATIVE = "Polarity: the readings of {symbols} were negative. The results are for their magnitudes."
AS_READ = "The conditions are stated as read. The calculation adds these corrections: {corrections}."
UNAPPLIED = "The correction on the certificate of {standard} was not applied, and is counted in U."
NOTHING_TAKEN = "No value is taken from the certificate of {standard}."


class Statement(TypedDict):
    phrase: str
    names: dict[str, str]
    figures: dict[str, str]  # these take the certificate's decimal mark


def of(resolution: Resolution) -> list[Statement]:
    parts = (_air_density, _polarity, _corrections, _standards)
    return [statement for part in parts for statement in part(resolution)]


def in_english(statement: Statement) -> str:
    return statement["phrase"].format(**statement["names"], **statement["figures"])


def _says(phrase: str, **names: str) -> Statement:
    return {"phrase": phrase, "names": names, "figures": {}}


def _air_density(resolution: Resolution) -> Iterator[Statement]:
    definition, item = resolution.definition, resolution.records[ITEM].instrument
    if air.factor_of_item(definition):
        airs = [air.reference_air(definition, point.answer) for point in resolution.points if point.answer]
        for temperature, pressure in dict.fromkeys(filter(None, airs)):
            yield {
                "phrase": CORRECTED,
                "names": {},
                "figures": {"temperature": temperature, "pressure": pressure},
            }
        if not any(airs):
            yield _says(INDEPENDENT if item.depends_on_air_density == air.NO else NOT_CORRECTED)
        if not air.is_said(item):
            yield _says(NOT_SAID)
    for factor in definition.air_density:
        standard = resolution.records.get(factor.of)
        if factor.of != ITEM and standard and standard.instrument.depends_on_air_density == air.NO:
            yield _says(STANDARD_INDEPENDENT, standard=str(standard.instrument))


def _polarity(resolution: Resolution) -> Iterator[Statement]:
    points = [point for point in resolution.points if point.answer]
    symbols = []
    for blank in (each for each in resolution.definition.inputs if each.typed):
        keys = [
            point.cells.key
            for point in points
            if blank.name in point.filled and point.filled[blank.name].negative
        ]
        if len(keys) == len(points) > 0:
            symbols.append(blank.name)
        elif keys:
            symbols.append(f"{blank.name} (no. {', '.join(map(str, keys))})")
    if symbols:
        yield _says(NEGATIVE, symbols=", ".join(symbols))


def _corrections(resolution: Resolution) -> Iterator[Statement]:
    blanks, listed = resolution.definition.blanks, []
    for blank in blanks.values():
        if not (blank.at and blanks[blank.at].reported):
            continue
        filled = [point.filled[blank.name] for point in resolution.points if blank.name in point.filled]
        added = [each for each in filled if each.line and each.line.is_additive]
        if any(each.value for each in added):
            values = sorted(each.value for each in added)
            ends = dict.fromkeys(f"{float(significant(value, 3)):g}" for value in (values[0], values[-1]))
            listed.append(f"{blank.name} = {' … '.join(ends)} {added[0].unit.removeprefix('Δ')}".strip())
    if listed:
        yield {"phrase": AS_READ, "names": {}, "figures": {"corrections": "; ".join(listed)}}


def _standards(resolution: Resolution) -> Iterator[Statement]:
    unapplied = dict.fromkeys(name for point in resolution.points for name in point.uncorrected)
    for name in unapplied:
        yield _says(UNAPPLIED, standard=name)
    for standard in resolution.cited_only:
        yield _says(NOTHING_TAKEN, standard=str(standard))
