"""A reference chamber, and then the item, at one point of a therapy or a diagnostic beam."""

from dataclasses import dataclass

from tests.virtual_laboratory.detectors import STABILITY, Design, Detector
from tests.virtual_laboratory.gauges import Room
from tests.virtual_laboratory.jobs import Entries, Job, Point
from tests.virtual_laboratory.laboratory import Laboratory
from tests.virtual_laboratory.physics import inverse_square

THERAPY_DESIGNS = (Design("nC", "mGy/nC", 48, reading=10), Design("mGy", "Gy/Gy", 1, reading=500))
DIAGNOSTIC_DESIGNS = (Design("nC", "mGy/nC", 8, reading=1), Design("mGy", "Gy/Gy", 1, reading=8))
AREA_DESIGNS = (Design("nC", "mGy·cm²/nC", 120, reading=2), Design("mGy·cm²", "", 1, reading=200))
X_RAYS = ["RQR 5", "RQR 8", "RQT 9"]


@dataclass(frozen=True)
class Beam:
    procedure: str
    quantity: str  # as a supplier writes it
    result: str
    unevenness: tuple[float, ...]  # percent, between the two chambers: profile, spectrum and set-up
    reference_seat: float  # m, how far each may be from its place
    item_seat: float


AIR = Beam("air-kerma-therapy", "N_K", "N_K", (0.06, 0.05, 0.3), 0.001, 0.001)
WATER = Beam("absorbed-dose-therapy", "N_D,w", "N_D_w", (0.06, 0.05, 0.3), 0.001, 0.0005)
DIAGNOSTIC = Beam("diagnostic-dosimeters", "N_K", "N_K", (0.58, 0.5), 0.005, 0.005)
AREA = Beam("diagnostic-dosimeters-field-area", "N_K", "N_KA", (0.58, 0.5), 0.005, 0.005)


def therapy(lab: Laboratory, beam: Beam) -> Job:
    reference = _reference(lab, beam, THERAPY_DESIGNS, ["Co-60"])
    item = Detector(lab, "item", lab.facts.pick("item", THERAPY_DESIGNS), ["Co-60"])
    return _substitute(lab, beam, reference, item, Room(lab, lab.days_ago), lab.days_ago)


def diagnostic_dosimeter(lab: Laboratory) -> Job:
    qualities = lab.facts.shuffled(X_RAYS)[: lab.plan.points]
    reference = _reference(lab, DIAGNOSTIC, DIAGNOSTIC_DESIGNS, qualities)
    item = Detector(lab, "item", lab.facts.pick("item", DIAGNOSTIC_DESIGNS), qualities)
    return _substitute(lab, DIAGNOSTIC, reference, item, Room(lab, lab.days_ago), lab.days_ago)


def area_meter(lab: Laboratory) -> Job:
    qualities = lab.facts.shuffled(X_RAYS)[: lab.plan.points]
    reference = _reference(lab, DIAGNOSTIC, DIAGNOSTIC_DESIGNS, qualities)
    item = Detector(lab, "item", lab.facts.pick("item", AREA_DESIGNS), qualities)
    width, length = lab.facts.between(20, 80), lab.facts.between(20, 80)  # mm
    room = Room(lab, lab.days_ago)
    job = _substitute(lab, AREA, reference, item, room, lab.days_ago, area=width * length / 100)
    job.entries |= {"w": width + lab.noise.within(0.5), "l": length + lab.noise.within(0.5)}
    return job


def calibrated_chamber(
    lab: Laboratory, name: str, beam: Beam, design: Design, qualities: list[str], **details: str
) -> Detector:
    """A standard with an outside certificate, or one that the laboratory calibrated against such."""
    details["stability"] = str(STABILITY)
    if not lab.facts.one_in(4, f"own {name}"):
        chamber = Detector(lab, name, design, qualities, **details)
        chamber.certify(beam.quantity, lab.days_ago, 0.5)
        return chamber
    days_ago = lab.days_ago + 120
    outside = Detector(lab, name, design, qualities, **details)
    outside.certify(beam.quantity, days_ago, 0.5)
    outside.age()
    chamber = Detector(lab, f"own {name}", design, qualities, **details)
    room = Room(lab, days_ago, prefix="earlier ")
    lab.calibrate_in_house(_substitute(lab, beam, outside, chamber, room, days_ago))
    return chamber


def conditions_for(item: Detector) -> Entries:
    """The air to which the item's coefficient is to be referred."""
    return {"T0": item.air.temperature, "p0": item.air.pressure, "RH": 45}


def _reference(lab: Laboratory, beam: Beam, designs: tuple[Design, ...], qualities: list[str]) -> Detector:
    reference = calibrated_chamber(lab, "reference", beam, lab.facts.pick("reference", designs), qualities)
    if lab.facts.one_in(2, "reference is checked"):
        reference.age_under_checks(lab.days_ago)
    else:
        reference.age()
    return reference


def _substitute(
    lab: Laboratory,
    beam: Beam,
    reference: Detector,
    item: Detector,
    room: Room,
    days_ago: int,
    area: float = 1,
) -> Job:
    """`area` is the field's, in cm², for an item that responds to all of it."""
    distance = lab.facts.pick("distance", [1, 0.8])
    entries = conditions_for(item) | {"d": distance}
    if beam in (AIR, WATER):
        rate = lab.facts.between(5, 15)  # mGy/s
        entries |= {"t_ref": lab.facts.pick("t_ref", [60, 100]), "t": lab.facts.pick("t", [30, 60, 120])}
        to_reference, to_item = rate * entries["t_ref"], rate * entries["t"]
    else:
        to_reference = to_item = lab.facts.between(5, 10)  # mGy in one exposure
    if beam == WATER:
        entries["z"] = 5

    to_reference *= inverse_square(distance + lab.noise.within(beam.reference_seat), distance)
    to_item *= inverse_square(distance + lab.noise.within(beam.item_seat), distance)
    to_item *= area * lab.noise.factor(*beam.unevenness)
    points = []
    for quality in item.coefficients:
        first = room.series("_ref") | {
            "M_ref": reference.read(reference.signal(to_reference, quality, room.air))
        }
        room.drift()
        second = room.series() | {"M": item.read(item.signal(to_item, quality, room.air))}
        points.append(Point(first | second, {beam.result: item.truth(quality)}, quality))
    standards = room.standards | {"reference": reference.record}
    return Job(beam.procedure, item.record, standards, days_ago, points, entries)
