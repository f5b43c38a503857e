"""Cs-137 in a sample that was taken from an uneven target."""

from labunc.example import sampling
from tests.virtual_laboratory import suppliers
from tests.virtual_laboratory.jobs import Job, Point, Truth
from tests.virtual_laboratory.laboratory import Laboratory
from tests.virtual_laboratory.suppliers import TrueValue

SAMPLING, ANALYSIS, FILLING = 8, 2, 2  # relative standard deviations, in percent
BACKGROUND_SECONDS = 200_000


def caesium(lab: Laboratory) -> Job:
    efficiency, background = lab.facts.between(0.015, 0.04), lab.facts.between(0.01, 0.05)  # 1/s
    detector = lab.office.register("other", "detector", is_standard=True)
    certified = [TrueValue("efficiency", efficiency, "", 0.02 * efficiency, "Cs-137")]
    suppliers.certify(lab, "detector", detector, lab.days_ago, lambda _: certified)
    material = f"Made-up soil {detector.serial}"
    _study(lab, material)

    in_target = lab.facts.between(40, 60)  # Bq/kg
    in_sample = in_target * lab.noise.factor(SAMPLING)
    points = []
    for number in range(lab.plan.points):
        grams, seconds = lab.facts.between(400, 600), lab.facts.pick("live time", [60_000, 100_000])
        decays = in_sample * grams / 1000 * seconds
        counts = decays * efficiency * lab.noise.factor(FILLING) + background * seconds
        entries = {"N_g": lab.noise.counts(counts), "t_g": seconds, "m": grams + lab.noise.within(0.1)}
        truths = {"a_target": Truth.of(in_target, "Bq/kg"), "a_sample": Truth.of(in_sample, "Bq/kg")}
        points.append(Point(entries, truths, label=f"Portion {number + 1}"))
    run = {
        "N_0": lab.noise.counts(background * BACKGROUND_SECONDS),
        "t_0": BACKGROUND_SECONDS,
        "u_geo": FILLING,
    }
    sample = lab.office.register("sample", material, is_standard=False)
    return Job(lab.plan.procedure, sample, {"detector": detector}, lab.days_ago, points, run)


def _study(lab: Laboratory, material: str) -> None:
    """Ten targets, each sampled twice, and each sample analysed twice. A study needs its scatter."""
    gauss, rows = lab.facts.random.gauss, []
    for target in "ABCDEFGHIJ":
        level = lab.facts.between(35, 65)
        samples = [level * gauss(1, SAMPLING / 100) for _ in range(2)]
        analyses = [f"{sample * gauss(1, ANALYSIS / 100):.2f}" for sample in samples for _ in range(2)]
        rows.append(" ".join([target, *analyses]))
    table = "\n".join(["Target S1A1 S1A2 S2A1 S2A2", *lab.notation.shuffled(rows)])
    staff = lab.office.staff
    sampling.approve(staff, sampling.submit(staff, sampling.enter(staff, material, "Made up", table)))
