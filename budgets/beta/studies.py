"""What each of the comparator's studies gives, its plot, and which is in force."""

from dataclasses import asdict
from datetime import date
from typing import Any

from django.utils.safestring import SafeString

from budgets.beta.models import ComparatorStudy
from budgets.engine import BudgetError
from budgets.engine.rounding import significant
from budgets.equipment.models import Instrument
from budgets.methods import beta
from labunc.documents import plots
from labunc.signoff.models import Stage

Data = dict[str, Any]
Of = ComparatorStudy.Of


def evaluate(of: str, readings: Data) -> Data:
    """Its figures, with a `summary`. A condition that is not met raises BudgetError."""
    if of == Of.DEAD_TIME:
        return _dead_time(readings)
    if of == Of.NON_UNIFORMITY:
        q = beta.edge_efficiency(rates=readings["rates"])
        beta.theta_k(q=q, area=readings["area"], eta_reference=0, eta_source=0)  # refuses another area
        return {"q": q, "summary": f"q = {q:.4f} over {readings['area']} cm²"}
    spans = [asdict(each) for each in beta.instability(rates=readings["rates"], step=readings["step"])]
    first, last = (significant(spans[end]["theta"], 2) for end in (0, -1))
    return {"spans": spans, "summary": f"θ_v = {first} % in 1 h, {last} % in 8 h"}


def _dead_time(readings: Data) -> Data:
    columns = [readings[name] for name in ("n1", "n12", "n2")]
    if len(set(map(len, columns))) > 1:
        raise BudgetError("Each determination has all three rates, so the lists must be equally long.")
    rows = list(zip(*columns, strict=True))
    tau = beta.dead_time_by_two_sources(rates=rows, counting_time=readings["counting_time"])
    short = beta.short_dead_time(tau.value)
    if tau.value < beta.MIN_DEAD_TIME:
        raise BudgetError(short[0].message, ("n1",))
    return {
        "tau": float(significant(tau.value, 4)),  # runs take what was signed
        "error": float(significant(tau.error, 3)),
        "rows": [[*row, 1e6 * each] for row, each in zip(rows, tau.determinations, strict=True)],
        "warnings": [each.message for each in tau.warnings + short],
        "summary": f"τ = {significant(1e6 * tau.value, 4)} µs, δ_τ = {significant(tau.error, 3)} %",
    }


def in_force(comparator: Instrument, of: str, day: date, *, area: str = "") -> ComparatorStudy | None:
    """The newest. An older one never stands in for one that has run out, and none outlasts a repair."""
    signed = comparator.comparator_studies.filter(of=of, stage=Stage.APPROVED, made_on__lte=day)
    if repair := comparator.last_repair(day):
        signed = signed.filter(made_on__gte=repair.happened_on)
    newest = next((each for each in signed if not area or float(each.readings["area"]) == float(area)), None)
    return newest if newest and day <= (newest.valid_until or day) else None


def plot(study: ComparatorStudy) -> SafeString | str:
    if study.of == Of.DEAD_TIME:
        return ""
    rates = [float(each) for each in study.readings["rates"]]
    mean, hours = sum(rates) / len(rates), float(study.readings.get("step", 0)) / 3600
    places = [place * hours if hours else place + 1 for place in range(len(rates))]

    def draw(axes: Any) -> None:
        axes.axhline(0, color=plots.PALE, linewidth=1)
        axes.plot(
            places,
            [100 * (each / mean - 1) for each in rates],
            "o-" if hours else "o",
            color=plots.ACCENT,
            markersize=4,
            linewidth=1,
        )
        axes.set(xlabel="Time, h" if hours else "Point of the scan", ylabel="From the mean rate, %")
        axes.xaxis.get_major_locator().set_params(integer=True)

    return plots.plot(draw, alt="Each rate's departure from the mean")
