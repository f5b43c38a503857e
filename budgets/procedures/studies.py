"""Rows that draw on an approved study, found by its material and its measurand."""

from typing import Any

from budgets.engine import units
from budgets.engine.rounding import significant
from budgets.methods.sampling import METHODS, wording
from budgets.methods.sampling.advice import SKEWED
from budgets.procedures.definition import ITEM, STUDIED, Row
from budgets.procedures.figures import Filled
from budgets.procedures.records import Records
from budgets.procedures.resolution import Point, Resolution
from budgets.studies.models import Study
from labunc.files.text import same
from labunc.signoff.models import Stage

Size = dict[str, Any]

ONE_WAY = ("between_groups", "reproducibility")
WITH_REPEATS = ("sampling_and_analysis", "reproducibility")
BEYOND = 2  # times the highest or the lowest target, past which a result is not like those studied


def size(part: str, row: Row, records: Records, quality: str, figure: Filled | None) -> Size | None:
    """None only where the row has something else to fall back on."""
    if not (records.instrument.pk or row.material):
        return {"status": "not_applicable", "origin": "A best item is of no particular material"}
    study = chosen(part, row, records, quality)
    if study is None:
        if row.size or row.status != "counted" or part != row.draw[-1]:
            return None
        raise records.fault(_none_approved(part, row, records, quality))
    if why := records.misread(study):
        raise records.fault(f"cannot draw on {study}, which {why}")
    content = study.evaluation
    if not (given := content["budget"].get(part)):
        raise records.fault(
            f"needs sampling alone for the row “{row.label}”, but {study} has one analysis of each sample, "
            "and cannot tell the two apart."
        )
    about = {"label": f"{row.label} (study {study.number})", "type": "A", "origin": _origin(study, part)}
    return about | _spread(given["dof"]) | _standard(study, given, row, records, figure)


def chosen(part: str, row: Row, records: Records, quality: str) -> Study | None:
    """Between two that fit, only the procedure may choose."""
    found = [each for each in _fitting(part, row, records, quality) if each.stage == Stage.APPROVED]
    if len(found) > 1:
        names = " and ".join(f"{each.number} ({each.protocol})" for each in found)
        advice = f"Retire one, or name the protocol in the row “{row.label}”."
        raise records.fault(f"fits several approved studies: {names}. {advice}")
    return found[0] if found else None


def flags(found: Resolution, point: Point, result: dict[str, Any]) -> list[str]:
    """What a reviewer should know of the studies behind a result."""
    notes = []
    for row in (row for _, row in found.definition.rows()):
        for part in (each for each in row.draw if each in STUDIED):
            records = found.records[ITEM]
            study = chosen(part, row, records, point.cells.quality)
            own = study and next((each for each in result["rows"] if _cites(each, study)), None)
            if study and own:
                notes += [
                    *_counted_twice(part, own, result),
                    *_unlike(study, own, result),
                    *_weak(study, own),
                ]
    return [f"{point.cells.title}: {note}" for note in dict.fromkeys(notes)]


def _fitting(part: str, row: Row, records: Records, quality: str) -> list[Study]:
    material, measurand = row.material or records.instrument.model, row.quantity or quality
    return [
        study
        for study in records.studies
        if study.one_way == (part in ONE_WAY)
        and same(study.material, material)
        and same(study.measurand, measurand)
        and same(study.protocol, row.protocol or study.protocol)
    ]


def _none_approved(part: str, row: Row, records: Records, quality: str) -> str:
    kind = "reproducibility" if part in ONE_WAY else "sampling"
    wanted = f"{row.quantity or quality} in “{row.material or records.instrument.model}”"
    wanted += f" by the protocol “{row.protocol}”" if row.protocol else ""
    others = "".join(f" {each} is {each.stage}." for each in _fitting(part, row, records, quality)[:3])
    return f"has no approved {kind} study of {wanted}, which the row “{row.label}” needs.{others}"


def _spread(dof: float | None) -> Size:
    """Below two degrees of freedom the estimate is a small difference, and follows no t distribution."""
    if dof is None:
        return {}
    return {"dof": dof, "distribution": "t"} if dof >= 2 else {"dof": dof}


def _standard(study: Study, given: Size, row: Row, records: Records, figure: Filled | None) -> Size:
    needs = f"cannot take the row “{row.label}” from {study}"
    if figure is None or row.relative:
        if figure and not figure.value:
            raise records.fault(f"{needs}: it would be a percentage of an input that is zero.")
        if given["percent"] is None or study.evaluation["answer"]["span"][0] <= 0:
            raise records.fault(f"{needs} as a percentage: the study's levels are not all above zero.")
        return {"standard": given["percent"], "relative": True}
    if "standard" not in given:
        raise records.fault(f"{needs}, whose estimate is relative. Give the row in %.")
    if not units.compatible(study.unit, figure.unit) or (figure.unit and not study.unit):
        theirs, ours = study.unit or "no unit", figure.unit or "no unit"
        raise records.fault(f"{needs}, which is in {theirs}: the input is in {ours}. Give the row in %.")
    return {"standard": given["standard"], "unit": study.unit}


def _origin(study: Study, part: str) -> str:
    content = study.evaluation
    answer, method = content["answer"], content["method"]
    details = [
        f"{study.measurand} in {study.material}, protocol {study.protocol}",
        f"{wording.PARTS[part].lower()}, from {answer['targets']} {'groups' if study.one_way else 'targets'}",
        METHODS[method],
        "with the results' own uncertainty" if content["budget"][part]["own"] else "",
    ]
    return study.citation + "; ".join(filter(None, details))


def _cites(row: dict[str, Any], study: Study) -> bool:
    return bool(row["origin"].startswith(study.citation))


def _counted_twice(part: str, own: dict[str, Any], result: dict[str, Any]) -> list[str]:
    repeats = [
        f"“{row['label']}”"
        for row in result["rows"]
        if row is not own and row["share"] and (row["type"] == "A" or row["distribution"] == "poisson")
    ]
    if part not in WITH_REPEATS or not repeats:
        return []
    again = ", ".join(repeats)
    return [f"The row “{own['label']}” includes the scatter of analysis, which {again} may count again."]


def _weak(study: Study, own: dict[str, Any]) -> list[str]:
    warnings = study.evaluation["answer"]["warnings"]
    notes = [
        f"{study}: {each['message']}" for each in warnings if each["code"] in ("few_targets", "no_scatter")
    ]
    if not own["standard"]:
        notes.append(f"{study} gives the row “{own['label']}” as zero, so U holds nothing for it.")
    return notes


def _unlike(study: Study, own: dict[str, Any], result: dict[str, Any]) -> list[str]:
    content, notes = study.evaluation, []
    answer = content["answer"]
    if study.unit and units.compatible(result["unit"], study.unit):
        level, (low, high) = units.convert(result["value"], result["unit"], study.unit), answer["span"]
        if low > 0 and not low / BEYOND <= level <= high * BEYOND:
            span = f"{significant(low, 3)} to {significant(high, 3)} {study.unit}"
            notes.append(f"{result['name']} is far outside the levels of {study}, {span}.")
    elif result["unit"] and own["size_unit"] == "%":
        notes.append(
            f"{study} is in {study.unit or 'no unit'}, so its levels cannot be compared with "
            f"{result['name']}."
        )
    if content["method"] == "log" and answer["log"]["percent"]["s_measurement"] > SKEWED:
        factor = significant(answer["log"]["factor_measurement"], 3)
        notes.append(f"{study} found skewed results, with an uncertainty factor of {factor}. ±U hides that.")
    return notes
