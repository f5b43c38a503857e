"""A study worked through, as plain data: what is frozen at submission, and all that its pages show."""

from dataclasses import dataclass, field
from typing import Any

from budgets.methods.sampling import METHODS, estimate, read_typed
from budgets.methods.sampling.results import Data, Target
from budgets.studies.models import Study
from labunc import __version__
from labunc.files.errors import FileError
from labunc.signoff.models import Stage

FORMAT = 1


@dataclass
class Findings:
    content: dict[str, Any] = field(default_factory=dict)
    problems: list[str] = field(default_factory=list)  # they block submission


def findings(study: Study) -> Findings:
    """What was submitted is never worked out again."""
    frozen = study.stage == Stage.SUBMITTED or (not study.is_open and study.signatures().exists())
    return Findings(study.evaluation) if frozen else evaluate(study)


def evaluate(study: Study) -> Findings:
    found = Findings({"format": FORMAT, "engine": __version__})
    try:
        data = read(study)
        found.content["targets"] = [_target(target, study) for target in data.targets]
        found.problems += _outdated_reasons(study, data)
        answer = estimate(data, left_out={label: each["reason"] for label, each in study.left_out.items()})
    except FileError as error:
        found.problems += error.faults
        return found
    method = study.method or answer["advice"]["method"]
    found.content |= {"answer": answer, "method": method, "budget": _budget(study, answer[method])}
    found.problems += _choice_faults(study, found.content)
    return found


def misread(study: Study) -> str:
    """What is wrong with a study that release 1.0.0 froze, which ignored the units in a table; or nothing."""
    frozen = study.evaluation
    if frozen.get("engine") != "1.0.0":
        return ""
    again = evaluate(study)
    advice = "Revise it, and have the revision approved."
    if "budget" not in again.content:
        return f"was misread by release 1.0.0. {' '.join(again.problems[:1])} {advice}"
    sizes = [
        {
            name: f"{part.get('standard') or part['percent'] or 0:.6g}"
            for name, part in content["budget"].items()
        }
        for content in (frozen, again.content)
    ]
    return (
        "" if sizes[0] == sizes[1] else f"was misread by release 1.0.0, and now gives other figures. {advice}"
    )


def read(study: Study) -> Data:
    return read_typed(study.rows, one_way=study.one_way, unit=study.unit)


def results_of(target: Target) -> str:
    return "; ".join(cell.text or "missing" for cell in target.cells)


def _target(target: Target, study: Study) -> dict[str, Any]:
    samples = [
        [
            {"text": cell.text, "value": None if cell.fault else float(cell.value), "u": cell.u}
            for cell in sample
        ]
        for sample in target.samples
    ]
    reason = study.left_out.get(target.label, {}).get("reason", "")
    return {"label": target.label, "samples": samples, "left_out": reason}


def _outdated_reasons(study: Study, data: Data) -> list[str]:
    """A new table must not inherit an exclusion that was meant for other results."""
    return [
        f"{data.name(target)} was left out when it held {was['results']}. Take it back, or leave it out anew."
        for target in data.targets
        if (was := study.left_out.get(target.label)) and was["results"] != results_of(target)
    ]


def _budget(study: Study, part: dict[str, Any] | None) -> dict[str, Any]:
    rows = {}
    for name, row in (part["budget"] if part else {}).items():
        own = study.take_own and "with_own" in row
        size = row["with_own"] if own else {key: each for key, each in row.items() if key != "with_own"}
        rows[name] = size | {"own": own}
    return rows


def _choice_faults(study: Study, content: dict[str, Any]) -> list[str]:
    method, answer = content["method"], content["answer"]
    if not content["budget"]:
        return [f"{METHODS[method]}: these data give no such estimate. Choose another for budgets."]
    if method != answer["advice"]["method"] and not study.method_reason.strip():
        return [f"Say why budgets should take another estimate than the advised one ({METHODS[method]})."]
    if study.take_own and not answer["own"]:
        return ["Budgets are to take the results' own uncertainties, but the table has none."]
    return []
