"""One certificate under examination, with the records around it."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal, NamedTuple

from budgets.equipment.models import Calibration, Instrument
from budgets.procedures import amending
from budgets.procedures.definition import ITEM, Definition
from budgets.procedures.meaning import Meaning
from budgets.runs import tables
from budgets.runs.kinds import Data
from budgets.runs.models import Evaluation, Run
from certificates.models import Certificate
from labunc.audit.models import Event


class Cause(NamedTuple):
    """A fault that bears on a certificate."""

    words: str
    # Whether it counts only if the figures, or the accreditation, come out otherwise when worked out anew.
    only_if: Literal["", "figures", "accreditation"] = ""
    workable: bool = True  # False where the records cannot give the right figure


class Drawn(NamedTuple):
    point: Data
    name: str  # of the input
    calibration: Calibration
    quantity: str
    quality: str


@dataclass
class Register:
    """The standards and their certificates, read once for all the cases."""

    standards: dict[int, Instrument] = field(init=False)
    calibrations: dict[int, Calibration] = field(init=False)

    def __post_init__(self) -> None:
        standards = Instrument.objects.filter(is_standard=True).prefetch_related("calibrations", "events")
        self.standards = {each.pk: each for each in standards}
        self.calibrations = {
            each.pk: each for one in self.standards.values() for each in one.calibrations.all()
        }


@dataclass
class Case:
    certificate: Certificate
    register: Register

    @property
    def run(self) -> Run:
        return self.certificate.run

    @cached_property
    def evaluation(self) -> Data:
        return self.run.way.completed(self.run, self.certificate.content["evaluation"])

    @property
    def is_of_first_release(self) -> bool:
        return bool(self.evaluation.get("format", 1) == 1)

    @cached_property
    def points(self) -> list[Data]:
        """With their budgets. A verification of a beta source has none."""
        return tables.certified(self.evaluation.get("points", []))

    @cached_property
    def definition(self) -> Definition:
        return amending.amended(self.run.definition)

    @cached_property
    def instruments(self) -> dict[str, Instrument]:
        """By role."""
        chosen = self.run.sheet.standards.items()
        standards = {
            role: self.register.standards[pk] for role, pk in chosen if pk in self.register.standards
        }
        return {ITEM: self.run.instrument} | standards

    @cached_property
    def relied_on(self) -> list[Calibration]:
        cited = (each["id"] for standard in self.evaluation["standards"] for each in standard["calibrations"])
        return [self.register.calibrations[pk] for pk in dict.fromkeys(cited)]

    def drawn(self) -> Iterator[Drawn]:
        """Each certified value that went into a point."""
        for point in self.points:
            for name, (pk, quantity, quality) in point["drawn"].items():
                if quantity not in ("reference_temperature", "reference_pressure", "elapsed"):
                    yield Drawn(point, name, self.register.calibrations[pk], quantity, quality)

    def errors(self) -> Iterator[tuple[Data, Data, Meaning]]:
        """The points whose first result is an error or a correction, each with that result."""
        for point in self.points:
            meaning = Meaning.read(point["meaning"])
            if meaning and meaning.is_additive:
                yield point, point["answer"]["results"][0], meaning

    def was_on_record(self, calibration: Calibration) -> bool:
        """Whether it was entered, and not withdrawn, when the run was submitted."""
        events = calibration.own_events().filter(sequence__lt=self._frozen_at)
        withdrawn = [each["new"] for event in events for each in event.changes if each["key"] == "withdrawn"]
        return bool(events) and not (withdrawn and withdrawn[-1])

    def records_changed_since(self) -> bool:
        """Whether a certificate that its standards had on its day was entered or amended afterwards."""
        standards = {each.instrument for each in self.relied_on}
        of_the_day = {each.pk for each in self.relied_on} | {
            each.pk
            for standard in standards
            for each in standard.calibrations.all()
            if each.calibrated_on <= self.run.measured_on
        }
        kind = Calibration._meta.label_lower
        later = Event.objects.filter(record_type=kind, record_id__in=of_the_day, sequence__gt=self._frozen_at)
        return later.exists()

    @cached_property
    def _frozen_at(self) -> int:
        last = self.run.evaluations.order_by("-id").values("id")[:1]
        return Event.objects.filter(record_type=Evaluation._meta.label_lower, record_id__in=last)[0].sequence
