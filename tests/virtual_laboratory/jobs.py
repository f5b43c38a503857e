"""What a simulation hands over: a run as it would be typed, and the truth behind it."""

from dataclasses import dataclass, field
from typing import NamedTuple

from budgets.equipment.models import Instrument

# Of the measured value. It allows for the two-voltage formula, which is of first order, and for another
# evaluation of the half-life of Cs-137. Each stays below 1e-4.
TOLERANCE = 1.5e-4


class Truth(NamedTuple):
    value: float
    unit: str  # a base unit
    measured: float  # what a percentage is of
    tolerance: float  # without noise

    @classmethod
    def of(cls, value: float, unit: str = "") -> "Truth":
        """For a result that is itself the measured value, as an error is not."""
        return cls(value, unit, value, TOLERANCE * value)


class Column(NamedTuple):
    figures: list[str]
    unit: str = ""  # where the technician says which


Entries = dict[str, Column | float]


@dataclass
class Point:
    entries: Entries
    truths: dict[str, Truth]  # by the result's name
    quality: str = ""
    label: str = ""  # which the technician may leave out


@dataclass
class Job:
    procedure: str
    item: Instrument
    standards: dict[str, Instrument]
    days_ago: int
    points: list[Point]
    entries: Entries = field(default_factory=dict)  # of the run as a whole
    cancelling: tuple[str, ...] = ()  # the roles whose errors cancel in the result
