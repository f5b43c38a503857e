"""Fill a blank: from the procedure, from what was typed, or from a standard's certificate."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property

from budgets.engine import BudgetError, units
from budgets.engine.readings import mean_and_s
from budgets.engine.units import Level
from budgets.equipment.history import nuclide_of
from budgets.equipment.models import Calibration
from budgets.equipment.values import Value
from budgets.methods.decay import HALF_LIVES
from budgets.procedures import formulas
from budgets.procedures.definition import ANY_UNIT, Blank, Limited
from budgets.procedures.records import Certified, Records
from budgets.procedures.sheet import Cells, Problem, Unresolved
from labunc.files.numbers import NumberError, doubtful_thousands, plain_digits

_REFERENCE_UNITS = {"reference_temperature": "°C", "reference_pressure": "kPa"}
_USUAL_SLIPS = {
    "kPa": ("hPa", "mmHg", "Pa"),
    "hPa": ("kPa", "mmHg"),
    "°C": ("K", "°F"),
    "%": ("",),
    "m": ("cm", "mm"),
}


@dataclass(frozen=True)
class Filled:
    digits: list[str]
    unit: str
    origin: str
    calibration: Calibration | None = None
    beyond: list[Problem] = field(default_factory=list)  # limits passed: they block, but the budget stands
    cautions: list[str] = field(default_factory=list)
    certified: Certified | None = None  # of a certified value
    was_typed: bool = False
    negative: bool = False  # as it was read; the digits are its magnitude
    nuclide: str = ""  # of a half-life

    @property
    def line(self) -> Value | None:
        return self.certified.found.line if self.certified else None

    @property
    def level(self) -> Level:
        """As the instrument showed it, with its sign."""
        return Level(-self.value if self.negative else self.value, self.unit)

    @property
    def last_digit(self) -> float:
        """The finest step that was typed."""
        return float(min(Decimal(1).scaleb(int(Decimal(each).as_tuple().exponent)) for each in self.digits))

    @cached_property
    def value(self) -> float:
        return mean_and_s(self.digits)[0] if len(self.digits) > 1 else float(self.digits[0])


def from_certificate(blank: Blank, records: Records, quality: str) -> Filled:
    """For a value that holds at no particular level."""
    return as_filled(
        blank, records, records.certified_at(blank.quantity, blank.certified_quality(quality), None)
    )


def as_filled(blank: Blank, records: Records, certified: Certified) -> Filled:
    calibration, line = certified.calibration, certified.found.line
    origin = f"{calibration}, {calibration.issued.calibrated_on}"
    if blank.origin == "certificate":
        _check_like(blank, line.unit, records.field_name, f"{calibration} gives {line.name}")
        unit = formulas.as_difference(line.unit) if "Δ°C" in blank.like or line.is_additive else line.unit
        value = line.value.removeprefix("-") if blank.magnitude else line.value
        _check_plausible(blank, records, calibration, float(value), unit)
        if line.at:
            origin += f": {line.name}"
        return Filled(
            [value], unit, origin, calibration, cautions=certified.found.cautions, certified=certified
        )
    if blank.origin == "elapsed":
        return Filled([str((records.day - calibration.refers_to).days)], "d", origin, calibration)
    if figure := getattr(calibration, blank.origin):
        return Filled([figure], _REFERENCE_UNITS[blank.origin], origin, calibration)
    raise records.fault(f"has no {blank.origin.replace('_', ' ')} on certificate {calibration.number}.")


def _check_plausible(
    blank: Blank, records: Records, calibration: Calibration, value: float, unit: str
) -> None:
    """The limits are in the first unit that the blank names."""
    wanted = blank.like[0] if blank.like else unit
    if units.compatible(unit, wanted) and (
        why := outside(blank, f"{units.convert(value, unit, wanted):.10g}", wanted)
    ):
        raise records.fault(f"has an unlikely {blank.quantity} on certificate {calibration.number}: {why}")


def half_life(records: Records, quality: str = "") -> Filled:
    nuclide = nuclide_of(records.instrument, quality)
    if nuclide not in HALF_LIVES:
        raise records.fault("has no nuclide on its record.")
    days, _, written = HALF_LIVES[nuclide]
    return Filled([repr(days)], "d", f"DDEP: {nuclide}, {written}", nuclide=nuclide)


def from_procedure(blank: Blank, cells: Cells, unit: str) -> Filled:
    if figure := blank.values.get(cells.quality) or blank.value:
        return Filled([figure], unit, blank.citation or "Procedure")
    where = f" in {cells.quality}" if cells.quality else ""
    raise Unresolved(
        Problem(cells.field_name(":title"), f"The procedure has no value for {blank.name}{where}.")
    )


def from_bench(blank: Blank, cells: Cells, unit: str) -> Filled:
    column, name = cells.entries.get(blank.name, []), named(blank, cells)
    digits, faults = _read(column, blank, cells)
    if blank.like:
        _check_like(blank, unit, cells.field_name(blank.name, "unit"), name, faults)
    typed_in = cells.units.get(blank.name, "").strip() if blank.takes_unit and not blank.like else ""
    if typed_in and not units.compatible(typed_in, unit):
        why = f"{name}: “{typed_in}” is no unit that converts into {unit}."
        faults.append(Problem(cells.field_name(blank.name, "unit"), why))
    elif typed_in:
        digits = {place: _converted(each, typed_in, unit) for place, each in digits.items()}
    needed = blank.least if blank.origin == "readings" else 1
    if not faults and len(digits) < needed:
        empty = next(place for place in range(len(column) + 1) if place not in digits)
        count = f": at least {needed} readings" if needed > 1 else ""
        faults.append(Problem(cells.field_name(blank.name, empty), f"{name}{count}", missing=True))
    if blank.origin == "entry" and len(digits) > 1:
        faults.append(Problem(cells.field_name(blank.name, 0), f"{name} takes one value."))
    if faults:
        raise Unresolved(*faults)
    if negative := _is_negative(blank, cells, digits.values()):
        digits = {place: each.removeprefix("-") for place, each in digits.items()}
    beyond = [
        Problem(cells.field_name(blank.name, place), f"{name}: {why}")
        for place, figure in digits.items()
        if (why := outside(blank, figure, unit))
    ]
    origin = f"Mean of {len(digits)} readings" if len(digits) > 1 else "Entered in the run"
    if typed_in:
        origin += f", typed in {typed_in}"
    if negative:
        origin += ", read as negative"
    return Filled(list(digits.values()), unit, origin, beyond=beyond, was_typed=True, negative=negative)


def _is_negative(blank: Blank, cells: Cells, digits: Iterable[str]) -> bool:
    """Whether it was read at the other polarity."""
    signs = {Decimal(each) < 0 for each in digits if blank.magnitude and Decimal(each)}
    if len(signs) > 1:
        why = f"{named(blank, cells)}: its readings have both signs."
        raise Unresolved(Problem(cells.field_name(blank.name, 0), why))
    return True in signs


def unlikely(blank: Blank, figure: Filled, quality: str) -> str:
    """A caution for a figure that belongs with another beam quality, or nothing."""
    if quality not in blank.likely:
        return ""
    low, high = blank.likely[quality]
    if float(low) <= figure.value <= float(high):
        return ""
    span = f"{low} to {high} {figure.unit}".strip()
    return (
        f"{blank.name} = {figure.level} is unlikely in {quality}, where it is {span}. Is it of another beam?"
    )


def _converted(figure: str, unit: str, wanted: str) -> str:
    """1013.0 hPa is 101.30 kPa, digit for digit."""
    factor = Decimal(f"{units.convert(1, unit, wanted):.12g}")
    return f"{Decimal(figure) * factor:f}"


def named(part: Limited, cells: Cells) -> str:
    name = f"{part.label} {part.name}".strip()
    return f"{cells.title}, {name}" if cells.title else name


def outside(part: Limited, figure: str, unit: str) -> str:
    """Why the figure is beyond the procedure's limits, or nothing."""
    if _within(part, Decimal(figure)):
        return ""
    if part.min and part.max:
        allowed = f"outside the procedure's limits, {part.min} to {part.max}"
    else:
        allowed = (
            f"below the procedure's least, {part.min}"
            if part.min
            else f"above the procedure's most, {part.max}"
        )
    why = f"{f'{figure} {unit}'.strip()} is {f'{allowed} {unit}'.strip()}."
    for slip in _USUAL_SLIPS.get(unit, ()) if part.min and part.max else ():
        if _within(part, Decimal(units.convert(float(figure), slip, unit))):
            return f"{why} Is it {f'in {slip}' if slip else 'a fraction'}?"
    return why


def _within(part: Limited, number: Decimal) -> bool:
    return not (part.min and number < Decimal(part.min)) and not (part.max and number > Decimal(part.max))


def _read(column: list[str], blank: Blank, cells: Cells) -> tuple[dict[int, str], list[Problem]]:
    digits, faults = {}, {}
    for place, text in enumerate(column):
        try:
            if text.strip():
                digits[place] = plain_digits(text)
        except NumberError as error:
            faults[place] = str(error)
    for place in doubtful_thousands(column):
        faults[place] = (
            f"beside the other readings, “{column[place]}” looks like thousands. Drop the separator."
        )
    name = named(blank, cells)
    return digits, [Problem(cells.field_name(blank.name, at), f"{name}: {why}") for at, why in faults.items()]


def _check_like(
    blank: Blank, unit: str, field_name: str, name: str, faults: list[Problem] | None = None
) -> None:
    try:
        units.check(unit)
    except BudgetError as error:
        raise Unresolved(*faults or (), Problem(field_name, f"{name}: {error}")) from None
    if blank.like and not any(like == ANY_UNIT or units.compatible(unit, like) for like in blank.like):
        wanted = " or ".join("a plain number" if like == "1" else like for like in blank.like)
        found = f"in {unit}" if unit else "with no unit"
        problem = Problem(field_name, f"{name} {found}, but the procedure needs a unit such as {wanted}.")
        raise Unresolved(*faults or (), problem)
