"""The headings that a study's table may have, and the columns that hold the results' own uncertainties."""

import re
from dataclasses import dataclass, replace
from decimal import Decimal

from labunc.files.errors import FileError
from labunc.files.figures import is_figure
from labunc.files.headers import Header, unit_in
from labunc.files.tables import Table

GROUPS = "day|date|operator|analyst|group|series|run|instrument|laboratory|lab|treatment"
CENSORED = re.compile(r"[<>≤≥].*|n\.? ?[ad]\.?|n/a|b?[dl]l|lo[dq]|lld|mda|nan|[-–—?]+|#.+!", re.IGNORECASE)
SUMMARY = re.compile(
    r"(?:mean|average|median|sum|total|r?sd|st\.? ?dev\.?|range|difference):?", re.IGNORECASE
)

# The key of a result's column, with its sample and its analysis.
PLACES = {f"S{j}": (j, 1) for j in range(1, 21)} | {
    f"S{j}A{k}": (j, k) for j in range(1, 10) for k in range(1, 10)
}
VOCABULARY = {
    "target": f"target|sampling target|target no|target id|lot|batch|site|location|label|id|no|{GROUPS}",
    "sample": "sample|sample no|sample id",
    "analysis": "analysis|analysis no|replicate|repeat",
    "result": "result|value|response|concentration|activity",
    "u": "u|u *|* u|unc|unc *|*uncertainty*",
    **{
        key: f"{key}|sample {j} analysis {k}|sample {j} A{k}|S{j} analysis {k}|xi{j}{k}"
        if "A" in key
        else f"{key}|sample {j}|xi{j}"
        for key, (j, k) in PLACES.items()
    },
}

_STANDARD = re.compile(r"(?<![^\W_])u(?![^\W_])|(?i:standard)")
_K = re.compile(r"\bk ?= ?([1-9](?:[.,]\d+)?)\b", re.IGNORECASE)
_SIGMAS = re.compile(r"\b([1-9](?:[.,]\d+)?)[ -]?(?:σ|sigma)", re.IGNORECASE)
_EXPANDED = re.compile(r"expanded|\b9\d(?:[.,]\d+)? ?%", re.IGNORECASE)
_RELATIVE = re.compile(r"(?<![^\W_])(?:rel(?:ative)?|r)(?![^\W_])", re.IGNORECASE)
_NAMED = re.compile(r"S\d+(?:A\d)?")


@dataclass(frozen=True)
class Own:
    """A column of uncertainties."""

    column: int
    k: Decimal
    in_percent: bool
    called_relative: bool = False
    unit: str = ""  # whatever its heading has in a unit's place


def find(table: Table) -> Header:
    header = table.header(VOCABULARY)
    if "target" not in header.columns and any(map(is_figure, header.headings)):
        header = table.header()  # a target that is named S1 is no heading
    if not header.columns and any(map(CENSORED.fullmatch, header.headings[1:])):
        header = replace(header, headings=[""] * len(header.headings), rows=table.rows[len(header.above) :])
    replace(header, doubled={k: at for k, at in header.doubled.items() if k in PLACES}).refuse_doubles()
    return header


def all_of(header: Header, key: str) -> list[int]:
    return header.doubled.get(key) or ([header.columns[key]] if key in header.columns else [])


def uncertainties(header: Header, results: list[int]) -> dict[int, Own]:
    """For each column of results. Such a column names its result, or else stands just after it."""
    found: dict[int, Own] = {}
    for column in (each for each in all_of(header, "u") if each in header.used()):
        named = _NAMED.search(header.headings[column].upper())
        of = header.columns.get(named[0]) if named else results[0] if len(results) == 1 else column - 1
        if of not in results or of in found:
            raise FileError(f"Column {header.name(column)}: say which result it belongs to, as in u(S1A1).")
        found[of] = _own(header, column)
    if found and (bare := [column for column in results if column not in found]):
        raise FileError(f"Column {header.name(bare[0])} has no column of uncertainties, and others have.")
    return found


def _own(header: Header, column: int) -> Own:
    heading = header.headings[column]
    k = _K.search(heading) or _SIGMAS.search(heading)
    if not k and (_EXPANDED.search(heading) or not _STANDARD.search(heading)):
        raise FileError(
            f"Column {header.name(column)} may hold standard or expanded uncertainties. "
            "Head it “u”, or give the coverage factor as in “U (k=2)”."
        )
    unit = unit_in(_SIGMAS.sub("", _K.sub("", heading)))
    factor = Decimal(k[1].replace(",", ".")) if k else Decimal(1)
    return Own(column, factor, "%" in unit, bool(_RELATIVE.search(heading)), unit)
