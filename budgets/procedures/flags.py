"""What technician and reviewer should know of a run. Flags block nothing, and there is one for each cause."""

from dataclasses import dataclass, field
from typing import TypedDict


class StoredFlag(TypedDict):
    text: str
    points: list[int]  # none where it is about the whole run
    bears_on_result: bool  # the reviewer then ticks it off


@dataclass
class Flag:
    message: str
    bears_on_result: bool
    details: dict[int, str] = field(default_factory=dict)  # by each point that it is about

    def stored(self, *, name_points: bool) -> StoredFlag:
        parts = [self.message]
        if name_points and any(self.details.values()):
            parts += [f"Point {key}: {detail}" for key, detail in self.details.items()]
        elif name_points and self.details:
            noun = "Points" if len(self.details) > 1 else "Point"
            parts.insert(0, f"{noun} {', '.join(map(str, self.details))}:")
        else:
            parts += filter(None, self.details.values())
        return {
            "text": " ".join(parts),
            "points": list(self.details),
            "bears_on_result": self.bears_on_result,
        }


class Flags:
    def __init__(self) -> None:
        self._by_message: dict[str, Flag] = {}

    def add(
        self, message: str, point: int | None = None, detail: str = "", *, bears_on_result: bool = True
    ) -> bool:
        """`message` names the cause, and `detail` holds a point's own figures. False if it is not new."""
        known = message in self._by_message
        flag = self._by_message.setdefault(message, Flag(message, bears_on_result))
        if point is None:
            return not known
        if point in flag.details:
            return False
        flag.details[point] = detail
        return True

    def stored(self, *, name_points: bool = False) -> list[StoredFlag]:
        return [flag.stored(name_points=name_points) for flag in self._by_message.values()]
