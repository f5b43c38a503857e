"""What was typed at the bench, kept as typed, and the problems that can be found with it."""

from dataclasses import asdict, dataclass, field
from typing import Any

from labunc.files.text import normalize_all

REPEAT = "repeat"  # such a point is not certified: its result shows how well the one before it repeats
STATES = {"": "", "as_found": "As found", "as_left": "As left", REPEAT: "Repeat of the set-up"}
# A beam quality is matched with its procedure's letter for letter, so it is kept as the procedure spells it.
QUALITY_KEYS = ("quality", "qualities")


@dataclass
class Cells:
    """Each input's column of text, and its unit where that is not the instrument's own."""

    entries: dict[str, list[str]] = field(default_factory=dict)
    units: dict[str, str] = field(default_factory=dict)
    key: int = 0  # 0 for the run as a whole; a point keeps its number when others are removed
    quality: str = ""
    label: str = ""
    state: str = ""

    def field_name(self, name: str, part: int | str | None = None) -> str:
        """The name of a field on the run form, and with `part` the id of one of its cells."""
        return f"p{self.key}-{name}" + ("" if part is None else f"-{part}")

    @property
    def title(self) -> str:
        return f"Point {self.key}" if self.key else ""


@dataclass
class Sheet:
    standards: dict[str, int] = field(default_factory=dict)
    run: Cells = field(default_factory=Cells)
    points: list[Cells] = field(default_factory=list)

    @classmethod
    def read(cls, stored: dict[str, Any]) -> "Sheet":
        points = [Cells(**point) for point in stored.get("points", [])]
        return cls(dict(stored.get("standards", {})), Cells(**stored.get("run", {})), points)

    def stored(self) -> dict[str, Any]:
        return dict(normalize_all(asdict(self), keep=QUALITY_KEYS))


@dataclass(frozen=True)
class Problem:
    """It blocks submission. One that is `missing` is only work that is not done yet."""

    field: str
    message: str
    missing: bool = False

    @property
    def sentence(self) -> str:
        return f"Still to enter: {self.message}." if self.missing else self.message


class Unresolved(Exception):
    """A figure cannot be had, for these reasons."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems
