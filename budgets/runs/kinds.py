"""What differs between kinds of run. They share stages, review, signatures, numbering and audit."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import TYPE_CHECKING, Any

from django.utils.module_loading import import_string

from budgets.equipment.values import Value
from budgets.procedures.definition import Definition
from budgets.procedures.sheet import Problem, Sheet
from labunc.accounts.models import User

if TYPE_CHECKING:
    from budgets.runs.models import Run

Data = dict[str, Any]
Corrections = Mapping[int, Sequence[Value]]  # by the id of the calibration

BY_PROCEDURE, BETA = "procedure", "beta"
_CLASSES = {BY_PROCEDURE: "budgets.runs.by_procedure.ByProcedure", BETA: "budgets.beta.kind.Verification"}


@dataclass
class Working:
    """A run as it follows from its sheet and today's records.

    Every kind's `content` has `standards`, `flags`, and `stated`: the points as a certificate states them,
    each with its `key`, `name`, `quality`, `label`, `state`, `conditions`, `accredited`, `conformity` and
    `results`.
    """

    content: Data
    problems: list[Problem]
    found: Any  # the kind's own, for its pages


class Kind(ABC):
    folder: str  # of its templates: bench, live, run, results and certificate
    valid_for: int | None = None  # months, where a rule says how long its certificates hold

    def template(self, part: str) -> str:
        return f"{self.folder}/{part}.html"

    @abstractmethod
    def definition(self, run: "Run") -> Definition:
        """The standards and cells that the run's sheet may hold."""

    @abstractmethod
    def title(self, run: "Run") -> str: ...

    @abstractmethod
    def require_fit(self, run: "Run") -> None:
        """Refuse an instrument that this kind of run is not for."""

    @abstractmethod
    def first_sheet(self, run: "Run") -> Sheet: ...

    @abstractmethod
    def work(self, run: "Run", *, final: bool = False) -> Working:
        """`final` adds what is too slow to follow the keys."""

    @abstractmethod
    def basis(self, content: Data) -> object:
        """All that came from the records. Not the answers: a new release may move their last bits."""

    @abstractmethod
    def live(self, working: Working, focus: str) -> Data:
        """For the panel beside the form."""

    @abstractmethod
    def bench(self, run: "Run", working: Working) -> Data: ...

    @abstractmethod
    def evidence(self, working: Working, content: Data) -> Data:
        """For the reviewer's page."""

    @abstractmethod
    def described(self, run: "Run") -> Data:
        """The certificate's `title` and `procedure`."""

    @abstractmethod
    def shown(self, content: Data) -> Data:
        """For the certificate, from a frozen evaluation alone."""

    @abstractmethod
    def calculations(self, content: Data) -> list[Data]:
        """The `method` and `document` behind each stated point."""

    @abstractmethod
    def as_calibration(self, content: Data) -> Data:
        """Fields of the calibration record that one of the laboratory's own instruments gets."""

    @abstractmethod
    def corrected(self, content: Data, values: Corrections) -> Data:
        """A frozen evaluation as it would be, had its standards' certificates given these values."""

    def completed(self, run: "Run", content: Data) -> Data:
        """The run's frozen evaluation, with all that tracing and comparing need to know of each point."""
        return content

    def settle(self, actor: User, run: "Run", *, in_force: bool) -> None:  # noqa: B027
        """What follows for other records when the run's certificate is issued, or ceases to hold."""


@cache
def kind(name: str) -> Kind:
    found: Kind = import_string(_CLASSES[name])()
    return found
