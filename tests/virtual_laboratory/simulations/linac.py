"""The stray photon field of an accelerator, and a meter in it."""

from tests.virtual_laboratory import suppliers
from tests.virtual_laboratory.detectors import Design, Detector, Gain
from tests.virtual_laboratory.gauges import Room
from tests.virtual_laboratory.jobs import Entries, Job, Point, Truth
from tests.virtual_laboratory.laboratory import Laboratory
from tests.virtual_laboratory.office import H_K_OF_LINAC

DESIGNS = (Design("pA", "mGy/nC", 0.3, reading=40), Design("mGy/h", "Gy/Gy", 1, reading=40))
METER = Design("mSv/h", "", 1, reading=40, kind="survey_meter", digits=3)
NC_AN_HOUR = 3.6  # in one pA
SCATTER = 1.5  # percent, of one reading in this pulsed field


class Field:
    def __init__(self, lab: Laboratory) -> None:
        self.lab, self.room = lab, Room(lab, lab.days_ago)
        self.chamber = Detector(lab, "chamber", lab.facts.pick("chamber", DESIGNS), [""])
        self.chamber.certify("N_K", lab.days_ago, 2)
        self.gain = gain = Gain(lab, "electrometer", self.chamber.design.reads, (5, 40, 100))
        electrometer = lab.office.register("electrometer", "electrometer", is_standard=True)
        suppliers.certify(
            lab, "electrometer", electrometer, lab.days_ago, lambda _: gain.true_values("k_elec", 0.5)
        )
        self.standards = self.room.standards | {"chamber": self.chamber.record, "electrometer": electrometer}
        # The chamber's response at this energy is not corrected for, so it is an error like any other.
        self.entries: Entries = {"C": 1.03 if lab.noise.on else 1}

    def measure(self) -> tuple[float, float, Entries]:
        """A place's true air-kerma rate and ambient dose equivalent rate, and what is read there."""
        noise, kerma_rate = self.lab.noise, self.lab.facts.between(20, 60)
        as_felt = kerma_rate * noise.factor_within(3) * noise.factor_within(1.7)  # energy, and pulse rate
        signal = self.chamber.signal(as_felt, "", self.room.air)
        if self.chamber.design.reads == "pA":
            signal /= NC_AN_HOUR
        readings = self.chamber.read(self.gain.indication(signal), count=6, scatter=SCATTER)
        conversion = H_K_OF_LINAC * noise.factor(2) * noise.factor_within(4)
        return kerma_rate, conversion * kerma_rate, self.room.single() | {"M_ref": readings}


def ambient_dose(lab: Laboratory) -> Job:
    field, points = Field(lab), []
    for number in range(lab.plan.points):
        kerma_rate, dose_rate, entries = field.measure()
        truths = {"H_rate": Truth.of(dose_rate, "mSv/h"), "K_rate": Truth.of(kerma_rate, "mGy/h")}
        points.append(Point(entries, truths, label=f"Place {number + 1}"))
    linac = lab.office.register("radiation_unit", "item", is_standard=False)
    return Job(lab.plan.procedure, linac, field.standards, lab.days_ago, points, field.entries)


def meter(lab: Laboratory) -> Job:
    field, item, points = Field(lab), Detector(lab, "item", METER, [""]), []
    for number in range(lab.plan.points):
        _, dose_rate, entries = field.measure()
        entries["M"] = item.read(item.signal(dose_rate, "", field.room.air), count=6, scatter=SCATTER)
        points.append(Point(entries, {"R": item.response("")}, label=f"Place {number + 1}"))
    entries = field.entries | {"e_max": 30}
    cancelling = field.room.cancelling(field.chamber.is_vented, item.is_vented)
    return Job(lab.plan.procedure, item.record, field.standards, lab.days_ago, points, entries, cancelling)
