"""Chambers and meters, whose readings follow the radiation and, if they are vented, the air's density."""

from dataclasses import dataclass

from numpy import interp

from tests.virtual_laboratory import suppliers
from tests.virtual_laboratory.jobs import Column, Truth
from tests.virtual_laboratory.laboratory import Laboratory
from tests.virtual_laboratory.notation import digits, step_for
from tests.virtual_laboratory.physics import REFERENCE_AIRS, STANDARD_AIR, Air
from tests.virtual_laboratory.suppliers import TrueValue

SCATTER = 0.05  # percent, of one reading
STABILITY = 0.5  # percent, the maker's limit
CHECK_SCATTER = 0.15  # percent
ELECTRICAL = ("nC", "pA")  # readings that have a sign


@dataclass(frozen=True)
class Design:
    """A type of detector."""

    reads: str  # a base unit
    coefficient_unit: str
    coefficient: float  # roughly: radiation for each unit of reading
    reading: float  # roughly, to size the display
    kind: str = "chamber"
    digits: int = 5


class Detector:
    def __init__(
        self, lab: Laboratory, name: str, design: Design, qualities: list[str], **details: str
    ) -> None:
        self.lab, self.name, self.design = lab, name, design
        self.is_vented = lab.facts.one_in(2, f"{name}: vented")
        is_negative = design.reads in ELECTRICAL and lab.notation.one_in(2, f"{name}: negative")
        self.sign = -1 if is_negative else 1
        # The coefficients hold in this air. Three digits survive a certificate of the laboratory's own.
        self.air = (
            lab.facts.pick(f"{name}: air", REFERENCE_AIRS) if design.kind == "chamber" else STANDARD_AIR
        )
        self.coefficients = {
            quality: float(digits(design.coefficient * lab.facts.between(0.9, 1.1), 3))
            for quality in qualities
        }
        self.drift = 1.0  # of its sensitivity, since it was calibrated
        details["depends_on_air_density"] = "yes" if self.is_vented else "no"
        step = step_for(design.reading, design.digits)
        self.display = lab.display(name, design.kind, design.reads, step, **details)
        self.record = self.display.record

    def signal(self, radiation: float, quality: str, air: Air) -> float:
        """A vented cavity holds more air, and so collects more charge, the denser the air is."""
        mass = air.density / self.air.density if self.is_vented else 1
        return radiation * mass * self.drift / self.coefficients[quality]

    def read(self, signal: float, count: int = 5, scatter: float = SCATTER) -> Column:
        return self.display.column(self.sign * signal * self.lab.noise.factor(scatter) for _ in range(count))

    def truth(self, quality: str) -> Truth:
        return Truth.of(self.coefficients[quality], self.design.coefficient_unit)

    def response(self, quality: str) -> Truth:
        return Truth.of(1 / self.coefficients[quality])

    def certify(self, quantity: str, days_ago: int, percent: float) -> None:
        """Have it calibrated outside, with this relative standard uncertainty."""

        def true_values(visit: suppliers.Visit) -> list[TrueValue]:
            sign = self.sign if visit.prints_signs else 1
            values = {quality: 1 / self.signal(1, quality, visit.air) for quality in self.coefficients}
            unit = self.design.coefficient_unit
            return [
                TrueValue(quantity, sign * value, unit, value * percent / 100, quality)
                for quality, value in values.items()
            ]

        suppliers.certify(self.lab, self.name, self.record, days_ago, true_values)

    def age(self) -> None:
        """Let it drift within the maker's figure."""
        self.drift = self.lab.noise.factor_within(STABILITY)

    def age_under_checks(self, days_ago: int) -> None:
        """Let it wander as much as its checks show."""
        suppliers.check(self.lab, self.record, "Check source", days_ago, CHECK_SCATTER)
        self.drift = self.lab.noise.factor(CHECK_SCATTER)


class Gain:
    """The true factor by which an electrometer's or a kV meter's indication is multiplied, by level."""

    def __init__(self, lab: Laboratory, name: str, unit: str, levels: tuple[float, float, float]) -> None:
        self.unit, self.levels = unit, levels
        middle = lab.facts.pick(f"{name}: gain", [0.98, 1.02])
        self.slope = lab.facts.pick(f"{name}: slope", [0, 0.002, -0.002])
        # Responses to three decimals survive a certificate of the laboratory's own.
        self.factors = [1 / (middle + self.slope * place) for place in (-1, 0, 1)]

    def factor(self, indication: float) -> float:
        return float(interp(indication, self.levels, self.factors))

    def indication(self, true: float) -> float:
        indication = true
        for _ in range(5):
            indication = true / self.factor(indication)
        return indication

    def true_values(self, quantity: str, percent: float) -> list[TrueValue]:
        if not self.slope:
            return [TrueValue(quantity, self.factors[1], "", percent / 100)]
        low, middle, high = self.levels
        return [
            TrueValue(quantity, self.factor(level), "", percent / 100, at=level, at_unit=self.unit)
            for level in (middle, low, high)
        ]
