"""Seeded choices and seeded errors."""

from collections.abc import Sequence
from random import Random
from typing import TypeVar

Option = TypeVar("Option")


class Choices:
    """What one laboratory of a numbered series chooses. With another `turn`, every pick is another."""

    def __init__(self, series: str, number: int, turn: int = 0) -> None:
        self.series, self.number, self.turn = series, number, turn
        self.random = Random(f"{series}/{number}/{turn}")

    def pick(self, name: str, options: Sequence[Option]) -> Option:
        """Deal the options like cards, so that n laboratories in a row try all n of them."""
        deal, place = divmod(self.number, len(options))
        deck = Random(f"{self.series}/{name}/{deal}").sample(options, len(options))
        return deck[(place + self.turn) % len(options)]

    def one_in(self, count: int, name: str) -> bool:
        return self.pick(name, range(count)) == 0

    def between(self, low: float, high: float) -> float:
        return self.random.uniform(low, high)

    def shuffled(self, items: Sequence[Option]) -> list[Option]:
        return self.random.sample(items, len(items))


class Noise:
    """Errors of measurement. They are all zero unless it is `on`."""

    def __init__(self, seed: str, *, on: bool) -> None:
        self.random, self.on = Random(seed), on

    def normal(self, deviation: float) -> float:
        return self.random.gauss(0, deviation) if self.on else 0.0

    def within(self, half_width: float) -> float:
        return self.random.uniform(-half_width, half_width) if self.on else 0.0

    def triangular(self, half_width: float) -> float:
        return self.within(half_width / 2) + self.within(half_width / 2)

    def factor(self, *percents: float) -> float:
        """The joint effect of influences with these relative standard deviations."""
        return 1 + sum(self.normal(each) for each in percents) / 100

    def factor_within(self, percent: float) -> float:
        return 1 + self.within(percent) / 100

    def counts(self, expected: float) -> int:
        """Poisson's distribution, which is as good as normal for thousands of counts."""
        return round(expected + self.normal(expected**0.5))
