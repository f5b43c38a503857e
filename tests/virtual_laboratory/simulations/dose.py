"""An accelerator's dose to water, measured with a chamber in a phantom."""

from decimal import Decimal
from typing import NamedTuple

from tests.virtual_laboratory import gauges, physics, suppliers
from tests.virtual_laboratory.detectors import Design, Gain
from tests.virtual_laboratory.jobs import Column, Entries, Job, Point, Truth
from tests.virtual_laboratory.laboratory import Laboratory
from tests.virtual_laboratory.simulations import substitution

ACCURACY = 0.3  # percent, the maker's figure for the electrometer's range
DESIGNS = (Design("nC", "mGy/nC", 50, reading=20), Design("mGy", "Gy/Gy", 1, reading=1000))


class Beam(NamedTuple):
    quality: str
    k_q: float
    depth_dose: float  # percent
    tpr: float | None = None  # of a beam with no flattening filter


PHOTONS = [Beam("6 MV", 0.991, 66.4), Beam("10 MV", 0.980, 73.5), Beam("18 MV", 0.965, 79.0)]
UNFLATTENED = [Beam("6 MV FFF", 0.995, 63.5, tpr=0.632), Beam("10 MV FFF", 0.985, 71.0, tpr=0.705)]
ELECTRONS = [Beam("6 MeV", 0.937, 99.6), Beam("12 MeV", 0.912, 99.4), Beam("20 MeV", 0.897, 96.0)]


class Dosimeter:
    """A chamber and its electrometer, which were calibrated together or apart."""

    def __init__(self, lab: Laboratory, *, apart: bool) -> None:
        design = DESIGNS[0] if apart else lab.facts.pick("chamber", DESIGNS)
        accuracy = {"accuracy_percent": str(ACCURACY)}
        self.chamber = substitution.calibrated_chamber(
            lab, "chamber", substitution.WATER, design, ["Co-60"], **accuracy
        )
        self.chamber.age()
        self.lab, self.standards = lab, {"chamber": self.chamber.record}
        self.display, self.gain, self.polarity_effect = self.chamber.display, None, 0.0
        self.inaccuracy = lab.noise.factor_within(ACCURACY)
        if apart:
            self.display = lab.display("electrometer", "electrometer", "nC", Decimal("0.001"), **accuracy)
            self.gain = gain = Gain(lab, "electrometer", "nC", (2, 25, 60))
            self.polarity_effect = lab.facts.between(-0.004, 0.004)
            record = self.standards["electrometer"] = self.display.record
            suppliers.certify(
                lab, "electrometer", record, lab.days_ago, lambda _: gain.true_values("k_elec", 0.1)
            )

    def read(self, charge: float, polarity: int = 1) -> Column:
        """A current from outside the cavity keeps its sign when the voltage is reversed."""
        magnitude = charge * (1 + polarity * self.polarity_effect) * self.inaccuracy
        if self.gain:
            magnitude = self.gain.indication(magnitude)
        signed = polarity * self.chamber.sign * magnitude
        return self.display.column(signed * self.lab.noise.factor(0.04) for _ in range(3))


def to_water(lab: Laboratory, beams: list[Beam], *, apart: bool = False, two_voltages: bool = True) -> Job:
    dosimeter, room = Dosimeter(lab, apart=apart), gauges.Room(lab, lab.days_ago)
    usual, lower = lab.facts.pick("voltages", [(300, 100), (400, 100), (300, 150)])
    run: Entries = {"V_1": usual, "V_2": lower} if two_voltages else {}
    cavity, distance = lab.facts.between(0.6, 2.4), lab.facts.pick("distance", [100, 110])  # cm
    if beams == UNFLATTENED:
        run |= {"L_c": cavity + lab.noise.within(0.01), "SDD": distance}

    points = []
    for beam in lab.facts.shuffled(beams)[: lab.plan.points]:
        output, monitor_units = lab.facts.between(9.7, 10.3), lab.facts.pick("MU", [100, 200])  # mGy/MU
        dose = output * monitor_units * beam.depth_dose / 100 * _set_up(lab, beams)
        entries = room.single(gauges.ACCURACY) | {
            "n": monitor_units,
            "k_Q": beam.k_q * lab.noise.factor(0.73 if beams == ELECTRONS else 0.62),
            "PDD": beam.depth_dose * lab.noise.factor(0.06),
            "L": dosimeter.display.column([0]),
        }
        if beam.tpr:
            dose *= physics.mean_over_cavity(cavity, beam.tpr, distance)
            entries["J"] = physics.ionisation_ratio(beam.tpr) * lab.noise.factor(0.17)
        released = dosimeter.chamber.signal(dose / beam.k_q, "Co-60", room.air)
        half_voltage = usual * lab.facts.between(0.003, 0.008)
        charge = released * physics.collected(usual, half_voltage)
        entries["M"] = dosimeter.read(charge)
        if two_voltages:
            entries["M_1"] = dosimeter.read(charge)
            entries["M_2"] = dosimeter.read(released * physics.collected(lower, half_voltage))
        else:
            entries["k_s"] = released / charge
        if apart:
            entries["M_opp"] = dosimeter.read(charge, polarity=-1)
        points.append(Point(entries, {"D": Truth.of(100 * output, "mGy")}, beam.quality))

    linac = lab.office.register("radiation_unit", "item", is_standard=False)
    return Job(lab.plan.procedure, linac, room.standards | dosimeter.standards, lab.days_ago, points, run)


def _set_up(lab: Laboratory, beams: list[Beam]) -> float:
    """The effect of depth, distance and field size; of recombination beyond the theory; and of the rest."""
    noise = lab.noise
    if beams == ELECTRONS:
        return noise.factor(0.21, 0.2) + (noise.triangular(0.4) + noise.triangular(0.225)) / 100
    return noise.factor(0.16, 0.2) + sum(noise.triangular(each) for each in (0.3, 0.075, 0.3)) / 100
