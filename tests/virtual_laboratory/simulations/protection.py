"""Chambers, survey meters and pens before an irradiator, whose field is measured or known from its record."""

from collections.abc import Iterator
from typing import NamedTuple

from tests.virtual_laboratory import suppliers
from tests.virtual_laboratory.detectors import Design, Detector
from tests.virtual_laboratory.gauges import Room, weather
from tests.virtual_laboratory.jobs import Entries, Job, Point
from tests.virtual_laboratory.laboratory import Laboratory
from tests.virtual_laboratory.office import H_K
from tests.virtual_laboratory.physics import Air, inverse_square, surviving
from tests.virtual_laboratory.simulations.substitution import conditions_for
from tests.virtual_laboratory.suppliers import TrueValue

REFERENCE_DESIGNS = (Design("nC", "mGy/nC", 0.025, reading=0.5), Design("mGy", "Gy/Gy", 1, reading=0.01))
CHAMBER_DESIGNS = (Design("nC", "mSv/nC", 0.03, reading=0.5), Design("mSv", "Sv/Sv", 1, reading=0.01))
SURVEY_METER = Design("mSv/h", "", 1, reading=0.5, kind="survey_meter", digits=3)
PEN = Design("mSv", "", 1, reading=1, kind="dosimeter", digits=3)
BACKGROUND = 0.002  # mSv/h
OUTPUT_SCATTER, DISTANCE_SCATTER = 0.3, 0.15  # percent, which the source's checks show


class Irradiator:
    """It holds Cs-137, as its record says, and perhaps Co-60 too."""

    def __init__(self, lab: Laboratory) -> None:
        self.lab = lab
        self.nuclides = lab.facts.pick("nuclides", [["Cs-137"], ["Co-60", "Cs-137"]])
        self.today_at_1_m = {nuclide: lab.facts.between(2, 6) for nuclide in self.nuclides}  # mGy/h
        self.recorded_at = lab.facts.pick("distance of the output", [1, 2])
        self.record = lab.office.register("source", "source", is_standard=True, nuclide="Cs-137")
        suppliers.certify(lab, "source", self.record, lab.days_ago, self._true_values)
        suppliers.check(lab, self.record, "Output", lab.days_ago, OUTPUT_SCATTER)
        for distance in lab.notation.pick("checked distances", [("1 m", "4 m"), ("400 cm", "100 cm")]):
            suppliers.check(lab, self.record, f"Distance {distance}", lab.days_ago, DISTANCE_SCATTER)

    def kerma_rate(self, nuclide: str, distance: float, days_ago: int) -> float:
        return self.today_at_1_m[nuclide] / surviving(nuclide, days_ago) * inverse_square(distance, 1)

    def _true_values(self, visit: suppliers.Visit) -> list[TrueValue]:
        """In other years, the output was recorded at the other distance."""
        distance = self.recorded_at if visit.in_force else {1: 2, 2: 1}[self.recorded_at]
        rates = {nuclide: self.kerma_rate(nuclide, distance, visit.days_ago) for nuclide in self.nuclides}
        qualities = self.nuclides if self.lab.notation.one_in(2, "a distance for each output") else [""]
        outputs = [
            TrueValue("output", rate, "mGy/h", 0.01 * rate, nuclide) for nuclide, rate in rates.items()
        ]
        return outputs + [TrueValue("distance", distance, "m", 0.001, quality) for quality in qualities]


class Place(NamedTuple):
    """A point of test."""

    quality: str
    rate: float  # mSv/h, where the item really stands
    air: Air
    entries: Entries


class Range:
    """The irradiator, and whatever else the procedure needs to know its field."""

    def __init__(self, lab: Laboratory, *, measured: bool, item_has_own_air: bool = False) -> None:
        """With `item_has_own_air`, the thermometer and the barometer are read again for the item."""
        self.lab, self.source, self.item_has_own_air = lab, Irradiator(lab), item_has_own_air
        self.standards = {"source": self.source.record}
        self.entries: Entries = {}
        self.reference = self.room = None
        if measured:
            design = lab.facts.pick("reference", REFERENCE_DESIGNS)
            self.reference = Detector(lab, "reference", design, self.source.nuclides)
            self.reference.certify("N_K", lab.days_ago, 0.6)
            self.standards["reference"] = self.reference.record
        if measured or item_has_own_air:
            self.room = Room(lab, lab.days_ago)
            self.standards |= self.room.standards
        else:
            self._air = weather(lab)
            temperature, pressure = self._air
            self.entries = {"T": temperature + lab.noise.within(1), "p": pressure + lab.noise.within(0.5)}

    @property
    def air(self) -> Air:
        return self.room.air if self.room else self._air

    def places(self, seat: float) -> Iterator[Place]:
        """`seat` is how far the item may be from its place, in m."""
        lab, nuclides = self.lab, self.source.nuclides
        distances = lab.facts.shuffled([1, 1.5, 2, 3, 4])[: lab.plan.points]
        for number, distance in enumerate(distances):
            nuclide, entries = nuclides[number % len(nuclides)], {"d": distance}
            if self.reference:
                entries |= self._measure(nuclide, distance)
            kerma_rate = self.source.kerma_rate(nuclide, distance + lab.noise.within(seat), lab.days_ago)
            kerma_rate *= lab.noise.factor(OUTPUT_SCATTER, DISTANCE_SCATTER)
            yield Place(nuclide, kerma_rate * H_K[nuclide] * lab.noise.factor(2), self.air, entries)

    def job(self, item: Detector, points: list[Point]) -> Job:
        lab = self.lab
        job = Job(lab.plan.procedure, item.record, self.standards, lab.days_ago, points, self.entries)
        if self.reference and not self.item_has_own_air:
            job.cancelling = self.room.cancelling(self.reference.is_vented, item.is_vented)
        return job

    def _measure(self, nuclide: str, distance: float) -> Entries:
        lab, seconds = self.lab, self.lab.facts.pick("t_ref", [60, 300])
        rate = self.source.kerma_rate(nuclide, distance + lab.noise.within(0.002), lab.days_ago)
        kerma = rate * seconds / 3600 * lab.noise.factor(0.58, 0.1)  # the beam's profile and spectrum
        readings = self.reference.read(self.reference.signal(kerma, nuclide, self.air))
        return self.room.series("_ref") | {"M_ref": readings, "t_ref": seconds}


def chamber(lab: Laboratory, *, measured: bool) -> Job:
    field = Range(lab, measured=measured, item_has_own_air=True)
    item = Detector(lab, "item", lab.facts.pick("item", CHAMBER_DESIGNS), field.source.nuclides)
    field.entries |= conditions_for(item)
    points, seconds = [], lab.facts.pick("t", [60, 120])
    for place in field.places(seat=0.01):
        field.room.drift()
        dose = place.rate * seconds / 3600 * lab.noise.factor(0.58, 0.3)  # the beam's profile, and the set-up
        readings = {"M": item.read(item.signal(dose, place.quality, field.air)), "t": seconds}
        entries = place.entries | field.room.series() | readings
        points.append(Point(entries, {"N_H": item.truth(place.quality)}, place.quality))
    return field.job(item, points)


def survey_meter(lab: Laboratory, *, measured: bool) -> Job:
    field = Range(lab, measured=measured)
    item = Detector(lab, "item", SURVEY_METER, field.source.nuclides)
    points = []
    for number, place in enumerate(field.places(seat=0.01)):
        rate = place.rate * lab.noise.factor(0.6, 0.2)  # the beam's profile, and the background's change
        entries = place.entries | {
            "M": item.read(item.signal(rate + BACKGROUND, place.quality, place.air), count=4, scatter=0.5),
            "M_bg": item.read(item.signal(BACKGROUND, place.quality, place.air), count=1),
            "r": item.display.column([item.display.step]),
        }
        points.append(Point(entries, {"R": item.response(place.quality)}, place.quality, f"×{10**number}"))
    return field.job(item, points)


def pen(lab: Laboratory, *, measured: bool) -> Job:
    field = Range(lab, measured=measured)
    item = Detector(lab, "item", PEN, field.source.nuclides)
    points = []
    for place in field.places(seat=0.02):
        minutes, before = round(15 * place.entries["d"] ** 2), lab.facts.between(0, 0.2)
        dose = place.rate * minutes / 60 * lab.noise.factor(0.6, 0.2)  # the beam's profile, and background
        after = before + item.signal(dose, place.quality, place.air)
        readings = {"t": minutes, "M_0": item.display.column([before]), "M": item.display.column([after])}
        points.append(Point(place.entries | readings, {"R": item.response(place.quality)}, place.quality))
    return field.job(item, points)
