"""A result's figures, and which of them are reported."""

import math
from dataclasses import replace
from typing import Any, NamedTuple

from . import breakdown, coverage, rounding
from .answer import Percent, Result, Simulation, WorstCase
from .document import Coverage, Document, Floor
from .errors import BudgetError, listed
from .model import Output
from .numbers import finite, percent_of
from .propagation import Combined, Effect, Sensitivities


class FirstOrder(NamedTuple):
    output: Output
    value: float
    sensitivities: Sensitivities
    effects: list[Effect]
    combined: Combined | None  # None where an uncertain input has no derivative
    without_derivative: list[str]


def no_derivative(names: list[str]) -> str:
    return f"no finite derivative by {listed(names)} at these values (as sqrt or abs at zero)"


def result_of(first: FirstOrder, simulation: Simulation | None, document: Document) -> Result:
    if first.combined is None:
        return _by_simulation_alone(first, simulation, document)
    result = replace(_by_first_order(first, first.combined, document), monte_carlo=simulation)
    if simulation and document.monte_carlo and document.monte_carlo.report:
        return replace(result, **_reported_simulation(first, simulation, document))
    return result


def _by_first_order(first: FirstOrder, combined: Combined, document: Document) -> Result:
    value, effects, (u, u_a, u_b, dof, _) = first.value, first.effects, combined
    k, probability = _coverage(document.coverage, dof)
    expanded = finite(k * u)
    return Result(
        **_identity(first),
        u=u,
        u_a=u_a,
        u_b=u_b,
        dof=None if math.isinf(dof) else dof,
        k=k,
        expanded=expanded,
        percent=_percent(value, u_a, u_b, u, expanded),
        rows=[breakdown.row(each, value, u) for each in effects],
        groups=breakdown.groups(effects, value, u),
        correlation_terms=breakdown.correlation_terms(effects, u),
        worst_case=breakdown.worst_case(effects, value, k),
        **_reported("first-order", first, expanded, k, probability, document),
    )


def _by_simulation_alone(first: FirstOrder, simulation: Simulation | None, document: Document) -> Result:
    if simulation is None or not simulation.u:
        advice = ", and the simulation gives no standard deviation" if simulation else ". Ask for Monte Carlo"
        raise BudgetError(
            f"it has {no_derivative(first.without_derivative)}, so the uncertainty cannot be propagated "
            f"to first order{advice}."
        )
    value, u, expanded = first.value, simulation.u, _reach(first.value, simulation)
    return Result(
        **_identity(first),
        u=u,
        u_a=None,
        u_b=None,
        dof=None,
        k=finite(expanded / u),
        expanded=expanded,
        percent=_percent(value, None, None, u, expanded),
        rows=[breakdown.row(each, value, None) for each in first.effects],
        groups=[],
        correlation_terms=[],
        worst_case=WorstCase(None, None),
        monte_carlo=simulation,
        **_reported_simulation(first, simulation, document),
    )


def _identity(first: FirstOrder) -> dict[str, Any]:
    output = first.output
    named = {"name": output.name, "label": output.label, "unit": output.unit}
    return {**named, "value": first.value, "sensitivities": first.sensitivities}


def _reported(
    method: str, first: FirstOrder, expanded: float, k: float | None, probability: float, document: Document
) -> dict[str, Any]:
    value, floor = first.value, finite(_floor(document.floor, first))
    return {
        "method": method,
        "probability": probability,
        "reported_k": k,
        "reported_expanded": max(expanded, floor),
        "floor_applied": floor > expanded * (1 + 1e-12),
        "rounded": rounding.report(value, max(expanded, floor), rule=document.rounding, floor=floor),
    }


def _reported_simulation(first: FirstOrder, simulation: Simulation, document: Document) -> dict[str, Any]:
    reach = _reach(first.value, simulation)
    k = finite(reach / simulation.u) if simulation.u else None
    return _reported("monte-carlo", first, reach, k, simulation.probability, document)


def _reach(value: float, simulation: Simulation) -> float:
    """The least U for which value ± U holds the whole symmetric interval."""
    return finite(max(abs(end - value) for end in simulation.symmetric))


def _percent(value: float, u_a: float | None, u_b: float | None, u: float, expanded: float) -> Percent | None:
    a, b, combined, whole = (None if x is None else percent_of(x, value) for x in (u_a, u_b, u, expanded))
    return None if combined is None or whole is None else Percent(a, b, combined, whole)


def _coverage(asked: Coverage, dof: float) -> tuple[float, float]:
    if asked.probability is not None:
        return finite(coverage.factor_for(asked.probability, dof)), asked.probability
    assert asked.k is not None
    return asked.k, finite(coverage.probability_for(asked.k, dof))


def _floor(floor: Floor | None, first: FirstOrder) -> float:
    if floor is None or floor.result not in (None, first.output.name):
        return 0.0
    return floor_at(abs(first.value), floor.percent or 0.0, floor.absolute or 0.0, floor.combine)


def floor_at(whole: float, percent: float, absolute: float, combine: str | None) -> float:
    """The least U, where its percentage is of `whole`."""
    parts = percent * whole / 100, absolute
    return math.hypot(*parts) if combine == "quadrature" else sum(parts)
