"""Which laboratories are simulated. Two environment variables widen the search."""

import os
from dataclasses import dataclass
from typing import NamedTuple

from budgets.procedures import library
from tests.virtual_laboratory.chance import Choices

CURRENT = ""
RELEASES = (CURRENT, *library.EARLIER)


@dataclass(frozen=True)
class Plan:
    """All that decides a laboratory. The same plan gives the same records and readings."""

    procedure: str
    release: str  # whose library the laboratory copied
    seed: str
    number: int
    points: int = 1  # at most
    noisy: bool = False
    notation: int = 0  # another number writes the same facts down in another way
    names_units: bool = True  # whether a column may be typed in a unit that the sheet must name
    has_history: bool = True  # whether a standard may have other certificates than the one in force
    slips: tuple[str, ...] = ()  # the roles whose outside certificates have a wrong value


class Search(NamedTuple):
    seed: str
    laboratories: int  # for each procedure and check. A check that needs more takes a multiple.

    def plans(self, procedure: str, check: str, multiple: int = 1) -> list[Plan]:
        releases = [each for each in RELEASES if procedure in library.edition(each)]
        seed = f"{self.seed}/{check}"
        return [
            Plan(procedure, Choices(f"{seed}/{procedure}", number).pick("release", releases), seed, number)
            for number in range(multiple * self.laboratories)
        ]


QUICK = Search(seed="1", laboratories=1)
ASKED = Search(
    os.environ.get("VIRTUAL_SEED", QUICK.seed),
    int(os.environ.get("VIRTUAL_LABORATORIES", QUICK.laboratories)),
)
