"""Faults between a standard's records and a run. Each function names those of one kind in a case."""

import re
from collections.abc import Iterator
from copy import copy
from datetime import date
from math import isclose

from budgets.equipment import dcc_check, history, levels
from budgets.equipment.models import Calibration, Kind
from budgets.equipment.values import Value, is_additive
from budgets.methods.decay import HALF_LIVES
from budgets.procedures import air, earlier_records, meaning, unapplied
from budgets.procedures.definition import ITEM
from budgets.procedures.records import ONE_VISIT, Records
from budgets.runs import as_read, circles
from certificates.recheck.case import Case, Cause

_SPAN = re.compile(r"Spread of \d+ (?:calibrations|checks “.*”), (\d{4}-\d\d-\d\d) to ")


def lost_points(case: Case) -> Iterator[Cause]:
    for calibration in case.relied_on:
        own = getattr(calibration.issued, "certificate", None)
        if not (own and (lost := earlier_records.dropped_points(own.content["evaluation"]["stated"]))):
            continue
        left = {point["quality"] for point in earlier_records.holding(own.content["evaluation"]["stated"])}
        words = f"The record of certificate {calibration.number} of {calibration.instrument} {lost}."
        if any(each.calibration == calibration and each.quality not in left for each in case.drawn()):
            yield Cause(words, workable=False)
        else:
            yield Cause(words, "figures")


def rival_certificates(case: Case) -> Iterator[Cause]:
    for each in case.drawn():
        used = each.calibration.issued
        lines = levels.lines_for(used.lines, each.quantity, each.quality)
        for other in used.instrument.calibrations.all():
            gap = used.calibrated_on - other.calibrated_on
            together = not gap or (gap.days > 0 and gap <= ONE_VISIT and other.issuer == used.issuer)
            if other == used or other.corrects_id or not together:
                continue
            theirs = levels.lines_for(other.lines, each.quantity, each.quality)
            if theirs and theirs != lines and case.was_on_record(other):
                yield Cause(
                    f"{used.instrument} had its {each.quantity} on several certificates of one calibration, "
                    "and the last one entered was taken at every level.",
                    "figures",
                )


def wrong_sign(case: Case) -> Iterator[Cause]:
    for each in case.drawn():
        if is_additive(each.quantity) and each.calibration.scan_id:
            # As the run took it: the record may have been put right since.
            value, unit = meaning.quantity_in(each.point["answer"], each.name)
            then = copy(each.calibration)
            then.values = [Value(each.quantity, each.quality, repr(value), unit, "0", False, "2").stored()]
            if dcc_check.wrong_sense(then):
                yield Cause(
                    f"The {each.quantity} of {then.instrument} had the wrong sign: its DCC gives the other."
                )


def correction_not_applied(case: Case) -> Iterator[Cause]:
    for role, standard in case.instruments.items():
        is_read = any(
            blank.name in case.run.definition.in_model for blank in case.definition.readings_of(role)
        )
        if role == ITEM or not is_read:
            continue
        newest = Records(standard, case.run.measured_on, "").calibrations[:1]
        lines = [
            line for each in [*newest, *case.relied_on] if each.instrument == standard for line in each.lines
        ]
        for quantity in unapplied.QUANTITIES:
            neutral = 0 if is_additive(quantity) else 1
            corrects = any(line.serves(quantity, "") and float(line.value) != neutral for line in lines)
            if corrects and not unapplied.is_applied(case.run.definition, role, quantity):
                words = f"The {quantity} on the certificate of {standard} was not applied."
                if not unapplied.is_applied(case.definition, role, quantity):
                    words += (
                        " A replacement only counts it in U, unless the procedure is revised to apply it."
                    )
                yield Cause(words, "figures")


def air_density(case: Case) -> Iterator[Cause]:
    for factor in case.definition.air_density:
        instrument = case.instruments.get(factor.of)
        for point in case.points if instrument and air.is_said(instrument) else ():
            assert instrument
            was_applied = any(each["name"] == factor.temperature for each in point["answer"]["inputs"])
            if was_applied and not air.is_applied(factor, instrument):
                yield Cause(
                    f"{instrument} was corrected for air density, on which it does not depend.", "figures"
                )
            elif air.is_applied(factor, instrument) and not was_applied:
                yield Cause(
                    f"{instrument} was not corrected for air density, on which it depends.", "figures"
                )


def undeclared_air_density(case: Case) -> Iterator[Cause]:
    for point in case.points:
        for role in air.wrongly_corrected(case.definition, case.instruments, point["answer"]):
            yield Cause(
                f"{case.instruments[role]} was corrected for air density, on which it does not depend."
            )


def air_density_assumed(case: Case) -> Iterator[Cause]:
    """A dosimeter may well be solid-state. It is listed where the answer would move it by more than its U."""
    item, factor = case.run.instrument, air.factor_of_item(case.definition)
    if factor is None or item.kind != Kind.DOSIMETER or air.is_said(item):
        return
    for answer in (point["answer"] for point in case.points):
        result = answer["results"][0]
        for applied in (each["value"] for each in answer["intermediates"] if each["name"] == factor.factor):
            if abs(applied - 1) * abs(result["value"]) > result["reported_expanded"]:
                yield Cause(
                    f"{item} was corrected for air density by {100 * (applied - 1):+.1f} %, which is more "
                    "than U, and its record does not say whether it depends on that. Say it there.",
                    workable=False,
                )


def wrong_nuclide(case: Case) -> Iterator[Cause]:
    for blank in (each for each in case.definition.inputs if each.origin == "half_life"):
        source = case.instruments[blank.of]
        for each in (one for one in case.drawn() if one.calibration.instrument == source and one.quality):
            nuclide = history.nuclide_of(source, each.quality)
            days = [one["value"] for one in each.point["answer"]["inputs"] if one["name"] == blank.name]
            if days and not (nuclide and isclose(days[0], HALF_LIVES[nuclide].days)):
                yield Cause(
                    f"The {each.quantity} in {each.quality} was decayed with another nuclide's half-life."
                )


def wrong_distance(case: Case) -> Iterator[Cause]:
    for calibration in filter(earlier_records.at_another_distance, case.relied_on):
        yield Cause(f"Certificate {calibration.number} has an output that was meant for another distance.")


def changed_unit(case: Case) -> Iterator[Cause]:
    for instrument in case.instruments.values() if case.run.replaces_id else ():
        if as_read.was_rescaled(instrument):
            yield Cause(
                f"As a replacement, it read the old readings by a new unit or resolution of {instrument}.",
                "figures",
            )


def across_a_repair(case: Case) -> Iterator[Cause]:
    day = case.run.measured_on
    for calibration in case.relied_on:
        repair = calibration.instrument.last_repair(day)
        # An adjustment that a later run of the same day made is not known to have come first.
        if (
            repair
            and repair.follows(calibration)
            and not (repair.calibration_id and repair.happened_on == day)
        ):
            yield Cause(
                f"Certificate {calibration.number} of {calibration.instrument} is from before: {repair}."
            )
    for blank, row in case.definition.rows():
        standard = case.instruments.get(row.of or (blank.of if blank else ""))
        repair = standard.last_repair(day) if standard and {"history", "checks"} & {*row.draw} else None
        frozen = (each for point in case.points for each in point["answer"]["results"][0]["rows"])
        spans = (_SPAN.match(each["origin"]) for each in frozen if each["label"] == row.label)
        if repair and any(span and date.fromisoformat(span[1]) < repair.happened_on for span in spans):
            yield Cause(f"The row “{row.label}” of {standard} reaches back before: {repair}.", "figures")


def across_a_jump(case: Case) -> Iterator[Cause]:
    for each in case.drawn():
        rows = each.point["answer"]["results"][0]["rows"]
        if any(row["input"] == each.name and " calibrations, " in row["origin"] for row in rows):
            records = Records(each.calibration.instrument, case.run.measured_on, "")
            values = history.of_value(records.calibrations, each.quantity, each.quality)
            for jump in records.jumps(values) if values.entries else ():
                yield Cause(f"Its U holds the spread of calibrations across a jump. {jump}", workable=False)


def circle(case: Case) -> Iterator[Cause]:
    own = [each.pk for each in case.relied_on if hasattr(each.issued, "certificate")]
    if why := circles.circle(case.run.instrument, own):
        yield Cause(f"It is not traceable: {why}", workable=False)


def newer_certificate(case: Case) -> Iterator[Cause]:
    was_flagged = any("older certificate" in flag for point in case.points for flag in point["flags"])
    for each in case.drawn():
        for newer in _newer(case, each.calibration):
            about = f"{newer.instrument} had a newer certificate, {newer.number},"
            if levels.lines_for(newer.lines, each.quantity, each.quality):
                yield Cause(f"{about} whose {each.quantity} with the other sign was passed over.", "figures")
            elif earlier_records.was_adjusted(newer):
                yield Cause(f"{about} from after an adjustment.", workable=False)
            elif not was_flagged:
                yield Cause(f"{about} which was passed over with no flag to the reviewer.", workable=False)


def _newer(case: Case, used: Calibration) -> list[Calibration]:
    return [
        each
        for each in used.instrument.calibrations.all()
        if used.issued.calibrated_on < each.calibrated_on <= case.run.measured_on
        and not each.corrects_id
        and case.was_on_record(each)
    ]
