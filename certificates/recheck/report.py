"""What a recheck finds."""

from dataclasses import dataclass, field

from budgets.equipment.models import Calibration, Instrument
from budgets.equipment.values import Value
from budgets.procedures.models import Version
from budgets.scope.models import Line
from certificates.models import Certificate


@dataclass(frozen=True)
class Figures:
    value: str
    expanded: str
    unit: str
    k: str
    verdict: str
    accredited: bool

    def __str__(self) -> str:
        parts = [f"({self.value} ± {self.expanded}) {self.unit}".strip(), f"k = {self.k}", self.verdict]
        return ", ".join(filter(None, [*parts, "accredited" if self.accredited else ""]))


@dataclass(frozen=True)
class Result:
    point: str
    name: str
    stated: Figures
    right: Figures | None


@dataclass(frozen=True)
class Touched:
    certificate: Certificate
    causes: list[str]
    results: list[Result]
    obstacles: list[str]  # what a replacement would be stopped by today
    after: list[Certificate]  # the standards' certificates that are to be put right first

    @property
    def reason(self) -> str:
        """For its replacement, which prints it."""
        return " ".join(["A fault of the laboratory's software has been corrected.", *self.causes])[:1000]


@dataclass(frozen=True)
class TouchedRecord:
    calibration: Calibration
    cause: str
    right: list[Value] | None


@dataclass(frozen=True)
class Question:
    """Only the laboratory knows whether a fault lies behind it."""

    record: Instrument | Line | Version
    words: str


@dataclass
class Report:
    examined: int = 0
    certificates: list[Touched] = field(default_factory=list)
    records: list[TouchedRecord] = field(default_factory=list)
    remarks: list[tuple[Certificate, str]] = field(default_factory=list)  # their results stand
    questions: list[Question] = field(default_factory=list)
    last: int | None = None  # the id of the last certificate examined, if there are more

    @property
    def found_any(self) -> bool:
        return bool(self.certificates or self.records)
