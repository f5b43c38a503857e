"""Hold each point's first result against the run's limits, as the certificate states it (ILAC G8)."""

from dataclasses import asdict
from decimal import Decimal
from typing import Any

from budgets.engine import BudgetError, units
from budgets.engine.units import Level
from budgets.methods import conformity
from budgets.methods.stating import stated_budget
from budgets.procedures.resolution import Point, Resolution
from budgets.procedures.sheet import REPEAT, Problem
from budgets.runs.models import Run
from labunc.files.numbers import NumberError, plain_digits

Data = dict[str, Any]

_FIELDS = {"lower": "lower", "upper": "upper", "nominal": "nominal", "r": "guard", "unit": "limit_unit"}


def decide(run: Run, found: Resolution, frozen: list[Data]) -> list[Problem]:
    """Give each frozen point its `conformity`."""
    if not (run.rule or run.lower or run.upper):
        return []
    lacking = {"rule": "The decision rule", "specification": "Where the limits come from"}
    if missing := [
        Problem(f"id_{name}", words, True) for name, words in lacking.items() if not getattr(run, name)
    ]:
        return missing
    try:
        for point, shown in zip(found.points, frozen, strict=True):
            if point.answer and point.cells.state != REPEAT:
                result = stated_budget(point.answer)[0]
                asked = _limits(run, point, result, response=bool(found.definition.deviations))
                asked |= {"rule": run.rule, "r": run.guard or "1"}
                decided = judged(asked, result)
                _question_limits(found, point, decided)
                shown["conformity"] = decided | {"specification": run.specification}
    except BudgetError as error:
        return [Problem(f"id_{_FIELDS.get(str(next(iter(error.path), '')), 'rule')}", str(error))]
    return []


def judged(asked: Data, result: dict[str, str]) -> Data:
    """On the rounded figures, so that the customer can repeat the decision from the certificate."""
    decision = conformity.decide(value=result["value"], expanded=result["expanded"], k=result["k"], **asked)
    words = {
        "verdict": decision.verdict.replace("_", " "),
        "sentence": conformity.described(asked["rule"], asked["r"]),
    }
    return asdict(decision) | words | {"asked": asked}


def excludes_zero(decided: Data) -> bool:
    return bool((decided["lower"] or 0) > 0 or (decided["upper"] or 0) < 0)


def _excludes_nominal(decided: Data) -> bool:
    asked = decided["asked"]
    if asked.get("relative") or not float(asked["nominal"] or 0):
        return False
    return (
        not float(asked.get("lower", "-inf")) <= float(asked["nominal"]) <= float(asked.get("upper", "inf"))
    )


def _question_limits(found: Resolution, point: Point, decided: Data) -> None:
    """Limits on an error that exclude zero would fail a perfect instrument."""
    if not decided["can_pass"]:
        found.flag("The guard bands overlap, so no value could pass.", point)
    if _excludes_nominal(decided) and not (point.meaning and point.meaning.sense != "response"):
        found.flag(
            "The limits exclude the nominal value. In a unit they are limits on the result itself, and are "
            "not added to the nominal value."
        )
    if not (point.answer and point.meaning and excludes_zero(decided)):
        return
    if point.meaning.sense == "difference":
        found.flag("The limits exclude zero. If the result is an error, a perfect instrument would fail.")
    elif point.meaning.is_additive:
        result = point.answer["results"][0]
        ends = " to ".join("…" if decided[end] is None else f"{decided[end]:g}" for end in ("lower", "upper"))
        reference = found.definition.results[0].reference or "the reference value's symbol"
        raise BudgetError(
            f"The limits come to {ends} {result['unit']} on the {point.meaning.sense} {result['name']}. "
            "They exclude zero, so a perfect instrument would fail. For a percentage of full scale, work "
            f"the limits out and give them in {result['unit']}, with their signs and no nominal value. For "
            f"a percentage of the measured value, give {reference} as the nominal value.",
            ("nominal" if decided["asked"].get("relative") else "lower",),
        )


def _limits(run: Run, point: Point, result: dict[str, str], *, response: bool) -> Data:
    given, unit = {"lower": run.lower, "upper": run.upper}, result["unit"]
    nominal = run.nominal or ("1" if response else "")
    if response and run.limit_unit != "%":
        raise BudgetError("The certificate states deviations in percent, so give the limits in %.", ("unit",))
    relative = point.meaning if point.meaning and point.meaning.scale else None
    if run.limit_unit != "%" or ((unit == "%" or relative) and not nominal):
        limits = {
            end: _converted(float(each), run.limit_unit, unit, "unit") for end, each in given.items() if each
        }
        return limits | {"nominal": _figure(nominal)}
    if nominal == result["name"] and point.meaning and point.meaning.is_additive:
        raise BudgetError(f"A percentage is of the measured value, and never of {nominal}.", ("nominal",))
    if quantity := point.quantity(nominal):
        if relative and units.compatible(quantity[1], relative.indication.unit):
            quantity = relative.share_of(Level(*quantity), unit), unit
        whole = abs(Decimal(_converted(*quantity, unit, "nominal")))
        return {end: str(Decimal(each) * whole / 100) for end, each in given.items() if each} | {
            "nominal": "0"
        }
    return {end: each for end, each in given.items() if each} | {
        "nominal": _figure(nominal),
        "relative": True,
    }


def _converted(figure: float, unit: str, wanted: str, field: str) -> str:
    if not units.compatible(unit, wanted):
        raise BudgetError(
            f"The result is {f'in {wanted}' if wanted else 'a plain number'}, and {unit or 'a plain number'} "
            "does not convert into that. Give the limits' unit, or %.",
            (field,),
        )
    if units.convert(0, unit, wanted):  # an error of 0.5 °C is 0.5 K, and a temperature of 0.5 °C is not
        raise BudgetError(
            f"The result is in {wanted}, whose zero is not that of {unit}. Use {wanted}.", (field,)
        )
    return f"{units.convert(figure, unit, wanted):.12g}"


def _figure(nominal: str) -> str | None:
    try:
        return plain_digits(nominal) if nominal else None
    except NumberError as error:
        raise BudgetError(f"{error} With limits in %, it may be a quantity's symbol.", ("nominal",)) from None
