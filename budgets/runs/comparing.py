"""A result against the instrument's last certificate, which catches a slip that no limit can."""

from dataclasses import replace
from datetime import date
from typing import Any

from budgets.engine import units
from budgets.equipment import history, levels
from budgets.methods.comparison import compare
from budgets.methods.decay import decay_factor
from budgets.procedures.air import ReferenceAir
from budgets.procedures.earlier_records import holding
from budgets.procedures.meaning import Meaning
from budgets.procedures.resolution import Resolution
from budgets.runs.models import Run

Data = dict[str, Any]

SAME_POINT = 0.5  # of what `levels` calls near: a bath is set anew, and a source has decayed


def flag_changes(run: Run, content: dict[str, Any], resolution: Resolution | None = None) -> None:
    if not (found := since_last(run, content)):
        return
    last, repair = found["run"], run.instrument.last_repair(run.measured_on)
    if repair and repair.happened_on > last.measured_on:
        return
    message = f"The result has moved by more than its U since {last.measured_on}."
    for each in found["changes"]:
        key, new, old = each["point"]["key"], each["result"], each["before"]
        if old and abs(new["unrounded"] - old["unrounded"]) > float(new["expanded"]):
            detail = f"{new['name']} was {old['value']} {old['unit']}".strip() + "."
            if resolution:
                resolution.flag(
                    message, next(one for one in resolution.points if one.cells.key == key), detail
                )
            else:
                next(one for one in content["points"] if one["key"] == key)["flags"].append(
                    f"{message} {detail}"
                )


def since_last(run: Run, content: dict[str, Any]) -> dict[str, Any] | None:
    """Each first result beside that of the instrument's last approved run of the same kind."""
    last = run.last_approved()
    if last is None:
        return None
    before = last.way.completed(last, last.evaluation().content)
    changes = changed(before["stated"], run.way.completed(run, content)["stated"])
    return {"run": last, "changes": changes} if any(each["before"] for each in changes) else None


def changed(before: list[dict[str, Any]], after: list[dict[str, Any]]) -> list[dict[str, Any]]:
    found = []
    for point in (each for each in after if each["results"]):
        earlier = _same_point(point, holding(before))
        new, old = point["results"][0], earlier and _on_basis_of(point, earlier)
        if old and float(old["expanded"]) < 0:  # converted to a reference air that the run is refused for
            old = None
        step = None
        if old:
            theirs = {
                "reference": old["value"],
                "reference_expanded": old["expanded"],
                "reference_k": old["k"],
            }
            step = compare(value=new["value"], expanded=new["expanded"], k=new["k"], **theirs)
            meaning = Meaning.read(point.get("meaning"))
            if meaning and meaning.sense != "response":
                step = replace(step, percent=None)  # a percentage of an error says nothing
        found.append({"point": point, "result": new, "before": old, "step": step})
    return found


def _same_point(point: Data, earlier: list[Data]) -> Data | None:
    """The one that is of the same beam quality, range and level. Between equals, none."""
    if point["state"] == "as_left":
        return None
    alike = [each for each in earlier if _is_alike(point, each)]
    if len(alike) < 2:
        return next(iter(alike), None)
    (least, nearest), (following, _), *_ = sorted(
        ((_gap(point, each), each) for each in alike), key=lambda pair: pair[0]
    )
    return nearest if least < following / 2 else None


def _gap(point: Data, other: Data) -> float:
    """Between their levels, where they have any."""
    now, then = Meaning.read(point.get("meaning")), Meaning.read(other.get("meaning"))
    if not (now and then):
        return 0.0
    return abs(units.convert(*then.reference, now.reference.unit) - now.reference.value)


def _is_alike(point: Data, other: Data) -> bool:
    new, old = point["results"][0], other["results"][0]
    if point["quality"] != other["quality"] or new["name"] != old["name"]:
        return False
    if not units.compatible(new["unit"], old["unit"]):
        return False
    if bool(point.get("reference_air")) != bool(other.get("reference_air")):
        return False
    now, then = Meaning.read(point.get("meaning")), Meaning.read(other.get("meaning"))
    if not (now and then):
        return bool(point["label"] == other["label"])
    ranges = {
        levels.range_named(point["label"], now.reference),
        levels.range_named(other["label"], then.reference),
    }
    return len(ranges) == 1 and now.sense == then.sense and _at_one_level(now, then, new)


def _at_one_level(now: Meaning, then: Meaning, result: Data) -> bool:
    if levels.is_near(now.reference, then.reference, share=SAME_POINT):
        return True
    if now.sense == "response" or not units.compatible(now.reference.unit, then.reference.unit):
        return False
    # Nothing is a share of zero away from zero, so there U is the measure.
    new, old = (units.convert(*each.reference, now.indication.unit) for each in (now, then))
    return abs(new - old) <= abs(now.in_unit_of_indication(float(result["expanded"]), result["unit"]))


def _on_basis_of(point: Data, earlier: Data) -> Data:
    """The earlier result in the unit and the reference air of the new one, and decayed to its day."""
    new, old = point["results"][0], earlier["results"][0]
    factor = units.convert(1, old["unit"], new["unit"], difference=True)
    if (air := point.get("reference_air")) and (old_air := earlier.get("reference_air")) and air != old_air:
        factor *= history.air_factor(ReferenceAir(**old_air), ReferenceAir(**air))
    if (decay := point.get("decay")) and (old_decay := earlier.get("decay")):
        since, until = (date.fromisoformat(each["refers_to"]) for each in (old_decay, decay))
        factor *= decay_factor(decay["nuclide"], since=since, until=until)
    meaning = Meaning.read(point.get("meaning"))
    is_error = meaning and meaning.sense != "response"
    zero = 0.0 if is_error else units.convert(0, old["unit"], new["unit"])
    if (factor, zero) == (1, 0):
        return dict(old)
    return dict(old) | {
        "unit": new["unit"],
        "unrounded": old["unrounded"] * factor + zero,
        "value": f"{float(old['value']) * factor + zero:.6g}",
        "expanded": f"{float(old['expanded']) * factor:.2g}",
    }
