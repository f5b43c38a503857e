"""What a corrected value would make of each dependent certificate. Nothing is changed."""

from collections import ChainMap
from collections.abc import Collection, Mapping, MutableMapping
from dataclasses import replace
from datetime import date
from decimal import Decimal
from typing import Any

from django.core.exceptions import ValidationError

from budgets.engine import BudgetError
from budgets.equipment import history
from budgets.equipment.models import Calibration, Instrument
from budgets.equipment.values import Value
from budgets.runs import kinds
from certificates.impact.finding import Dependant, dependants
from certificates.models import Certificate
from labunc.pages import heavy

Data = dict[str, Any]


def corrections(standard: Instrument, quantity: str, corrected: str) -> dict[Calibration, Value]:
    """The value is on the basis of the newest certificate. This puts it on that of each."""
    found = history.histories(standard).get(quantity)
    if found is None:
        raise ValidationError({"quantity": f"No certificate of {standard} gives {quantity}."})
    newest, values = found.entries[0], {}
    _require_drawn_on(*newest)
    for each in standard.calibrations.all():
        line = next((line for line in each.lines if history.same_place(line, newest[1])), None)
        if line and history.comparable((each, line), newest):
            values[each] = replace(
                line, value=f"{history.rebased(float(corrected), newest, (each, line)):.10g}"
            )
    return values


def _require_drawn_on(calibration: Calibration, line: Value) -> None:
    """An own standard's record holds a response beside the factor that runs take from it."""
    if not (line.at and hasattr(calibration, "certificate")):
        return
    for other in calibration.lines:
        is_taken = (other.is_additive or other.quantity == "factor") and other.quantity != line.quantity
        if is_taken and other.quality == line.quality and other.holds_where(line):
            raise ValidationError({"quantity": f"Runs draw on {other.name}, so correct that."})


def with_correction(calibration: Calibration, corrected: Value) -> list[Value]:
    """The certificate's lines, with the corrected one in its place."""
    return [corrected if history.same_place(line, corrected) else line for line in calibration.lines]


def findings(
    standard: Instrument, *, since: date | None, until: date | None, quantity: str = "", corrected: str = ""
) -> list[Data]:
    heavy.take_turn(heavy.DOCUMENT)
    found = dependants(standard, since=since, until=until)
    if not corrected:
        return [_about(each) | {"results": []} for each in found]
    lines = corrections(standard, quantity, corrected)
    _require_no_repair(standard, lines, since or date.min, until or date.max)
    values = {
        each.pk: [one for one in with_correction(each, line) if one.serves(line.quantity, line.quality)]
        for each, line in lines.items()
    }
    wanted = next(iter(lines.values()))
    out_of_reach = set(standard.calibrations.values_list("pk", flat=True)) - values.keys()
    derived: dict[int, list[Value]] = {}
    rows = []
    for each in found:
        heavy.stop_if_abandoned()
        # One that rests on another may also have used the standard itself, on a day outside the period.
        own = _on_the_day(values, lines, each.certificate.run.measured_on) if each.level == 1 else {}
        beyond = out_of_reach if own else set()
        rows.append(_about(each) | _recomputed(each, ChainMap(derived, own), wanted, beyond))
    return rows


def _on_the_day(
    values: dict[int, list[Value]], records: Collection[Calibration], day: date
) -> dict[int, list[Value]]:
    """With what earlier nonconformities have corrected for that day, as a replacement would have it."""
    signed = (each for each in records if each.corrects_id and not each.withdrawn and each.covers(day))
    latest = {each.corrects_id: each.pk for each in sorted(signed, key=lambda each: each.pk)}
    return {each.pk: values[latest.get(each.corrects_id or each.pk, each.pk)] for each in records}


def _require_no_repair(
    standard: Instrument, lines: dict[Calibration, Value], since: date, until: date
) -> None:
    """One value cannot hold both before and after a repair."""
    for event in standard.events.all():
        calibrated_since = any(
            not event.follows(each) and each.issued.calibrated_on < until for each in lines
        )
        used_before = any(event.follows(each) and each.valid_until >= since for each in lines)
        if event.changes_reading and since < event.happened_on and calibrated_since and used_before:
            why = f"The period spans the {event.kind} of {event.happened_on}. Take one side of it at a time."
            raise ValidationError({"until": why})


def _about(dependant: Dependant) -> Data:
    certificate, through = dependant.certificate, dependant.through
    return {
        **{"id": certificate.pk, "number": certificate.number, "state": certificate.state},
        **{"level": dependant.level, "through": through and {"id": through.pk, "number": through.number}},
        "measured_on": certificate.run.measured_on.isoformat(),
        "item": str(certificate.run.instrument),
        "customer": certificate.run.instrument.owner_name,
    }


def _recomputed(
    dependant: Dependant, values: MutableMapping[int, list[Value]], wanted: Value, out_of_reach: set[int]
) -> Data:
    """Also adds to `values` what the certificate would have given its own instrument.

    `out_of_reach` are the standard's certificates that have no line to take the place of the `wanted` one.
    """
    run = dependant.certificate.run
    content = Certificate.objects.only("text").get(pk=dependant.certificate.pk).content
    kind = kinds.kind(content["kind"])
    before = kind.completed(run, content["evaluation"])
    drawn = {
        calibration
        for point in before.get("points", [])
        for calibration, quantity, quality in point["drawn"].values()
        if wanted.serves(quantity, quality)
    }
    if drawn & out_of_reach:
        raise ValidationError(
            {
                "quantity": f"{dependant.certificate} drew on a certificate that gives {wanted.quantity} at "
                "other levels or distances. Take the period of each certificate by itself."
            }
        )
    try:
        after = kind.corrected(before, _with_basis(values, dependant.certificate.run.measured_on))
    except BudgetError as error:
        raise ValidationError(
            {"corrected": f"{dependant.certificate} cannot be worked out with this. {error}"}
        ) from error
    if calibration := dependant.certificate.calibration_id:
        values[calibration] = [Value(**each) for each in kind.as_calibration(after)["values"]]
    results = [
        _shift(old_point, new_point, old, new, first=not place)
        for old_point, new_point in zip(before["stated"], after["stated"], strict=True)
        for place, (old, new) in enumerate(zip(old_point["results"], new_point["results"], strict=True))
    ]
    # Such as a dose of release 1.0.0: no shift shows, though the result is off by the whole correction.
    unapplied = dependant.level == 1 and wanted.is_additive and not drawn & values.keys()
    return {"results": results, "flips": any(each["flips"] for each in results), "unapplied": unapplied}


def _with_basis(values: Mapping[int, list[Value]], day: date) -> dict[int, list[Value]]:
    """With each certificate's reference air and date, which may have been edited since the run."""
    found = {}
    for pk, each in Calibration.objects.filter(certificate=None).in_bulk(list(values)).items():
        basis = {
            "reference_temperature": (each.reference_temperature, "°C"),
            "reference_pressure": (each.reference_pressure, "kPa"),
            "elapsed": (str((day - each.refers_to).days), "d"),
            "refers_to": (each.refers_to.isoformat(), ""),
        }
        lines = [
            Value(name, "", figure, unit, "0", False, "1") for name, (figure, unit) in basis.items() if figure
        ]
        found[pk] = values[pk] + lines
    return {**values, **found}


def _shift(old_point: Data, new_point: Data, old: Data, new: Data, *, first: bool) -> Data:
    shift = new["unrounded"] - old["unrounded"]
    was, now = (
        each["conformity"]["verdict"] if first and each["conformity"] else ""
        for each in (old_point, new_point)
    )
    return {
        **{"point": old_point["name"], "name": old["name"], "unit": old["unit"]},
        **{"stated": old["value"], "expanded": old["expanded"], "recomputed": new["value"]},
        "shift_over_expanded": shift / float(old["expanded"]),
        **{"verdict": was, "new_verdict": now, "flips": was != now},
    }


def as_rows(found: list[Data]) -> list[list[object]]:
    """For a spreadsheet."""
    about = ("number", "state", "level", "measured_on", "item", "customer")
    rows: list[list[object]] = [
        [
            *(
                "Certificate",
                "State",
                "Level",
                "Measured",
                "Item",
                "Customer",
                "Through",
                "Point",
                "Quantity",
            ),
            *("Unit", "Stated", "U", "Recomputed", "Shift over U", "Verdict", "Verdict if corrected"),
        ]
    ]
    for each in found:
        start = [*(each[key] for key in about), each["through"] and each["through"]["number"]]
        rows += [
            [
                *(*start, result["point"], result["name"], result["unit"]),
                *(Decimal(result[key]) for key in ("stated", "expanded", "recomputed")),
                *(Decimal(f"{result['shift_over_expanded']:.3f}"), result["verdict"], result["new_verdict"]),
            ]
            for result in each["results"]
        ] or [start]
    return rows
