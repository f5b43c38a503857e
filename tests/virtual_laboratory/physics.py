"""The laws of the made-up world. Nothing here comes from labunc."""

from statistics import fmean
from typing import NamedTuple

HALF_LIFE_DAYS = {"Co-60": 1925.28, "Cs-137": 10976.0}


class Air(NamedTuple):
    temperature: float  # °C
    pressure: float  # kPa

    @property
    def density(self) -> float:
        """In kg/m³, of dry air as an ideal gas."""
        return 1000 * self.pressure / (287.05 * (self.temperature + 273.15))


STANDARD_AIR = Air(20, 101.325)
REFERENCE_AIRS = (STANDARD_AIR, Air(22, 101.325), Air(20, 100))


def surviving(nuclide: str, days: float) -> float:
    """The share of the nuclei that are left after so many days."""
    return 0.5 ** (days / HALF_LIFE_DAYS[nuclide])


def inverse_square(distance: float, reference: float) -> float:
    """A point source's field at one distance, over that at another."""
    return (reference / distance) ** 2


def collected(voltage: float, half_voltage: float) -> float:
    """The share of a pulse's charge that escapes recombination: 1/Q is linear in 1/V (Boag)."""
    return voltage / (voltage + half_voltage)


def mean_over_cavity(length: float, tpr: float, distance: float) -> float:
    """An unflattened beam's mean over a cavity, relative to its peak. Lengths are in cm.

    The peak is a parabola. Its curvature at 100 cm follows from the generic fit of IAEA TRS-483.
    """
    curvature = 12 * (0.0062 * tpr - 0.0036)
    off_axis = [length * (slice_ + 0.5) / 100 - length / 2 for slice_ in range(100)]
    return fmean(1 - curvature * (each * 100 / distance) ** 2 for each in off_axis)


def ionisation_ratio(tpr: float) -> float:
    """The ionisation at 10 cm over that at 20 cm, in a beam of this TPR20,10 (Followill's fit)."""
    return 1.2661 / (tpr + 0.0595)
