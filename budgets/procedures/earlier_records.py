"""Calibration records that release 1.0.0 derived wrongly. No run draws on them."""

from dataclasses import replace
from math import isclose
from typing import Any, TypeVar

from budgets.equipment import history
from budgets.equipment.models import Calibration
from budgets.equipment.values import Value

Point = TypeVar("Point", bound=dict[str, Any])


def holding(stated: list[Point]) -> list[Point]:
    """The points that describe the instrument as it left: after an adjustment, only those measured since."""
    return [point for point in stated if point["state"] == "as_left"] or stated


def dropped_points(stated: list[dict[str, Any]]) -> str:
    """What went wrong when 1.0.0 kept one point for each beam quality and label, or nothing."""
    as_left_last = sorted(stated, key=lambda point: point["state"] == "as_left")
    kept = {
        point["key"] for point in {(each["quality"], each["label"]): each for each in as_left_last}.values()
    }
    wanted = {point["key"] for point in holding(stated)}
    if wanted - kept:
        return f"lost {_points(wanted - kept)} of its run"
    if kept - wanted:
        return f"holds {_points(kept - wanted)}, which does not describe the instrument as it was left"
    return ""


def lost_points(calibration: Calibration) -> str:
    """It completes "Certificate 12 …"."""
    return dropped_points(_stated_by_first_release(calibration))


def was_adjusted(calibration: Calibration) -> bool:
    """1.0.0 recorded no event for an adjustment during a run."""
    return any(point["state"] == "as_left" for point in _stated_by_first_release(calibration))


def at_another_distance(calibration: Calibration) -> bool:
    """Whether 1.0.0 copied a corrected output from the newest certificate, whose distance was another."""
    return bool(at_its_own_distance(calibration))


def at_its_own_distance(calibration: Calibration) -> list[Value]:
    """The lines of such a correction as they should have been. Nothing for any other record."""
    original = calibration.corrects
    if original is None or calibration.derived_by:
        return []
    then = [
        each
        for each in calibration.instrument.calibrations.all()
        if each.pk < calibration.pk and not (each.corrects_id or each.withdrawn)
    ]
    lines = []
    for line in calibration.lines:
        own = history.distance_of((calibration, line))
        newest = next((each for each in then if each.line(line.quantity, line.quality)), None)
        other = history.distance_of((newest, line)) if newest else None
        if own and other and not isclose(own, other) and line not in original.lines:
            line = replace(line, value=f"{float(line.value) * (other / own) ** 2:.10g}")
        lines.append(line)
    return lines if lines != calibration.lines else []


def _stated_by_first_release(calibration: Calibration) -> list[dict[str, Any]]:
    """A correction is a copy of the record that it corrects, with whatever that then lacked."""
    certificate = None if calibration.derived_by else getattr(calibration.issued, "certificate", None)
    return list(certificate.content["evaluation"]["stated"]) if certificate else []


def _points(keys: set[int]) -> str:
    return f"{'points' if len(keys) > 1 else 'point'} {', '.join(map(str, sorted(keys)))}"
