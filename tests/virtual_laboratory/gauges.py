"""Thermometers, barometers and voltmeters, whose indications have a true error at each level."""

from dataclasses import dataclass
from decimal import Decimal

from numpy import interp

from tests.virtual_laboratory import suppliers
from tests.virtual_laboratory.jobs import Column, Entries, Job, Point, Truth
from tests.virtual_laboratory.laboratory import Laboratory
from tests.virtual_laboratory.physics import Air
from tests.virtual_laboratory.suppliers import TrueValue

STEP = Decimal("0.01")
SCATTER = 0.02  # of one reading
SUPPLIER_U = 0.04  # a standard uncertainty
ACCURACY = 0.2  # the maker's figure. Each of these four is in the base unit.


@dataclass(frozen=True)
class Quantity:
    kind: str  # of instrument
    unit: str
    levels: tuple[int, int, int, int, int]  # of a table. Everyday use is near the middle one.

    @property
    def middle(self) -> int:
        return self.levels[2]


TEMPERATURE = Quantity("thermometer", "°C", (-20, 10, 20, 30, 60))
PRESSURE = Quantity("barometer", "kPa", (60, 80, 95, 110, 130))
VOLTAGE = Quantity("other", "V", (-100, -20, 40, 100, 200))


class Gauge:
    def __init__(self, lab: Laboratory, name: str, quantity: Quantity) -> None:
        self.lab, self.quantity = lab, quantity
        self.display = lab.display(name, quantity.kind, quantity.unit, STEP, accuracy=Decimal(str(ACCURACY)))
        self.record = self.display.record
        offset = lab.facts.pick(f"{name}: sign", [1, -1]) * lab.facts.between(0.3, 0.8)
        self.is_flat = lab.facts.one_in(3, f"{name}: one error at every level")
        slope, bend = (
            (0, 0) if self.is_flat else (lab.facts.between(-0.2, 0.2), lab.facts.between(-0.05, 0.05))
        )
        # To two decimals, which no certificate of the laboratory's own rounds away.
        self.errors = [round(offset + slope * place + bend * abs(place), 2) for place in range(-2, 3)]

    def error(self, indication: float) -> float:
        return float(interp(indication, self.quantity.levels, self.errors))

    def indication(self, true: float) -> float:
        true_levels = [level - self.error(level) for level in self.quantity.levels]
        return float(interp(true, true_levels, self.quantity.levels))

    def read(self, true: float, count: int, unit: str = "") -> Column:
        scattered = [self.indication(true) + self.lab.noise.normal(SCATTER) for _ in range(count)]
        return self.display.column(scattered, unit)

    def true_values(self, _: suppliers.Visit) -> list[TrueValue]:
        unit, middle = self.quantity.unit, self.quantity.middle
        if self.is_flat:
            return [TrueValue("error", self.errors[0], unit, SUPPLIER_U)]
        return [
            TrueValue("error", self.error(level), unit, SUPPLIER_U, at=level, at_unit=unit)
            for level in sorted(self.quantity.levels, key=lambda level: level != middle)
        ]


def outside_gauge(lab: Laboratory, name: str, quantity: Quantity, days_ago: int) -> Gauge:
    gauge = Gauge(lab, name, quantity)
    suppliers.certify(lab, name, gauge.record, days_ago, gauge.true_values)
    return gauge


def own_gauge(lab: Laboratory, name: str, quantity: Quantity, days_ago: int) -> Gauge:
    """A standard that the laboratory has compared with another, at the three middle levels."""
    gauge, compared = Gauge(lab, f"own {name}", quantity), days_ago + 60
    standard = outside_gauge(lab, name, quantity, compared)
    lab.calibrate_in_house(comparison(standard, gauge, quantity.levels[1:4], compared))
    return gauge


def comparison(standard: Gauge, item: Gauge, indications: list[float], days_ago: int) -> Job:
    unit, points = item.quantity.unit, []
    for indication in indications:
        true = indication - item.error(indication)
        entries: Entries = {"X_ref": standard.read(true, 5), "M": item.read(true, 5)}
        truth = Truth(indication - true, unit, abs(true), tolerance=1e-4)
        points.append(Point(entries, {"E": truth}, label=f"{indication:.0f} {unit}"))
    return Job("direct-comparison", item.record, {"standard": standard.record}, days_ago, points)


class Room:
    """The air of a day, and the thermometer and barometer that measure it."""

    def __init__(self, lab: Laboratory, days_ago: int, prefix: str = "") -> None:
        """A `prefix` names the room of an in-house calibration, whose own chain goes no deeper."""
        self.lab, self.air = lab, weather(lab, prefix)
        is_own = not prefix and lab.facts.one_in(6, "own thermometer")
        make_thermometer = own_gauge if is_own else outside_gauge
        self.thermometer = make_thermometer(lab, f"{prefix}thermometer", TEMPERATURE, days_ago)
        self.barometer = outside_gauge(lab, f"{prefix}barometer", PRESSURE, days_ago)
        self.standards = {"thermometer": self.thermometer.record, "barometer": self.barometer.record}

    def cancelling(self, *vented: bool) -> tuple[str, ...]:
        """The roles that drop out of a ratio of two readings, when the air was read once for both."""
        return tuple(self.standards) if all(vented) else ()

    def drift(self) -> None:
        """Let the air change, as it does between the two halves of a substitution."""
        between = self.lab.facts.between
        self.air = Air(self.air.temperature + between(-0.5, 0.5), self.air.pressure + between(-0.2, 0.2))

    def series(self, suffix: str = "") -> Entries:
        """Several readings, with the pressure in the barometer's unit."""
        unit = self.barometer.display.typed_in if self.lab.plan.names_units else "kPa"
        return {
            f"T{suffix}": self.thermometer.read(self.air.temperature, 3, "°C"),
            f"p{suffix}": self.barometer.read(self.air.pressure, 3, unit),
        }

    def single(self, accuracy: float = 0) -> Entries:
        """One reading of each, for cells in °C and kPa."""
        within = self.lab.noise.within
        return {
            "T": self.thermometer.read(self.air.temperature + within(accuracy), 1, "°C"),
            "p": self.barometer.read(self.air.pressure + within(accuracy), 1, "kPa"),
        }


def weather(lab: Laboratory, name: str = "") -> Air:
    pressure = lab.facts.pick(f"{name}altitude", [92, 101]) + lab.facts.between(-1, 1)
    return Air(lab.facts.between(18, 26), pressure)
