"""An item and a standard that measure the same thing at once."""

from decimal import Decimal

from tests.virtual_laboratory import gauges, suppliers
from tests.virtual_laboratory.detectors import Gain
from tests.virtual_laboratory.jobs import Column, Job, Point, Truth
from tests.virtual_laboratory.laboratory import Laboratory

KV_LEVELS = (50, 80, 120)


def direct(lab: Laboratory) -> Job:
    quantity = lab.facts.pick("quantity", [gauges.TEMPERATURE, gauges.PRESSURE, gauges.VOLTAGE])
    is_own = lab.facts.one_in(2, "own standard")
    make_standard = gauges.own_gauge if is_own else gauges.outside_gauge
    standard = make_standard(lab, "standard", quantity, lab.days_ago)
    low, *_, high = quantity.levels[1:4] if is_own else quantity.levels
    indications = [quantity.middle + lab.facts.between(-5, 5), low + 3, high - 3]
    item = gauges.Gauge(lab, "item", quantity)
    return gauges.comparison(standard, item, indications[: lab.plan.points], lab.days_ago)


class KvMeter:
    def __init__(self, lab: Laboratory, name: str, levels: tuple[int, int, int] = KV_LEVELS) -> None:
        self.lab, self.gain = lab, Gain(lab, name, "kV", levels)
        accuracy = {"accuracy": Decimal("0.3"), "accuracy_percent": "0.5"}
        self.display = lab.display(name, "kv_meter", "kV", Decimal("0.1"), **accuracy)
        self.record = self.display.record

    def read(self, voltage: float) -> Column:
        scattered = [self.gain.indication(voltage) + self.lab.noise.normal(0.1) for _ in range(4)]
        return self.display.column(scattered, "kV")


def kv_meter(lab: Laboratory) -> Job:
    is_own = lab.facts.one_in(2, "own analyser")
    used = lab.days_ago + 90 if is_own else lab.days_ago
    analyser = outside = KvMeter(lab, "analyser", levels=(40, 80, 140))
    suppliers.certify(
        lab, "analyser", outside.record, used, lambda _: outside.gain.true_values("factor", 0.4)
    )
    if is_own:
        analyser = KvMeter(lab, "own analyser")
        lab.calibrate_in_house(_exposures(lab, outside, analyser, KV_LEVELS, used))
    indications = [lab.facts.between(70, 100), 60, 110][: lab.plan.points]
    return _exposures(lab, analyser, KvMeter(lab, "item"), indications, lab.days_ago)


def _exposures(
    lab: Laboratory, analyser: KvMeter, item: KvMeter, indications: list[float], days_ago: int
) -> Job:
    points, inaccuracy = [], lab.noise.within(1)
    for indication in indications:
        voltage = indication * item.gain.factor(indication)
        entries = {
            "V_ref": analyser.read(voltage + inaccuracy * (0.3 + 0.005 * voltage)),
            "M": item.read(voltage * lab.noise.factor(0.47)),  # the set-up
        }
        points.append(Point(entries, {"R": Truth.of(indication / voltage)}, label=f"{indication:.0f} kV"))
    return Job("kv-meters", item.record, {"analyser": analyser.record}, days_ago, points)
