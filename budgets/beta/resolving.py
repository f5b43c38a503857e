"""A run's cells and the records in; the verification document, its conditions and its answer, out."""

from dataclasses import asdict, dataclass, field
from typing import Any

from budgets.beta import cautions, references, studies
from budgets.beta.models import ComparatorStudy, Limits
from budgets.beta.sheet import BAD, COLUMNS, DEFINITION, GOOD, GRADES, NOTICE, OBSERVED, SCHEMES, TIMES
from budgets.beta.typed import Typed
from budgets.engine import BudgetError
from budgets.engine.errors import Path
from budgets.equipment.models import Instrument
from budgets.methods import beta
from budgets.procedures.records import Records
from budgets.procedures.sheet import Problem
from budgets.runs.models import Run

Data = dict[str, Any]
Of = ComparatorStudy.Of

_CELLS = {"temperature": "T", "dose_rate": "H", "background": "n_b", "check_source": "n_c"}


@dataclass
class Resolution:
    run: Run
    typed: Typed
    records: dict[str, Records] = field(default_factory=dict)
    studies: list[ComparatorStudy] = field(default_factory=list)
    document: Data = field(default_factory=dict)
    conditions: list[beta.Condition] = field(default_factory=list)
    answer: Data | None = None
    unsuitable: list[str] = field(default_factory=list)  # the reasons of a notice (7.3)


def resolve(run: Run) -> Resolution:
    found = Resolution(run, Typed(run.sheet))
    _inspect(found)
    if not found.unsuitable:
        _choose_standards(found)
        _fill(found)
        _answer(found)
    return found


def _inspect(found: Resolution) -> None:
    """A source that fails here is not counted, so nothing else is asked for (6.2.2)."""
    typed = found.typed
    seen = {name: typed.choice(name, (GOOD, BAD)) for name in OBSERVED}
    found.document = {"before": {name: each == GOOD for name, each in seen.items() if each}}
    source = Records(found.run.instrument, found.run.measured_on, "instrument")
    with typed.noting():
        found.document["source"] = references.passport(source)
    known = [each for each in beta.conditions(found.document) if each.bars_source and each.state != "unknown"]
    if failed := [each.message for each in known if each.state == "not_met"]:
        found.conditions, found.unsuitable, typed.problems = known, failed, []
        with typed.noting():
            references.require_strontium(source)  # the notice names the nuclide


def _choose_standards(found: Resolution) -> None:
    chosen = Instrument.objects.filter(is_standard=True).in_bulk(found.typed.sheet.standards.values())
    for role in DEFINITION.standards:
        standard, name = chosen.get(found.typed.sheet.standards.get(role.name, 0)), f"standard-{role.name}"
        if standard is None or standard.kind != role.kind or standard == found.run.instrument:
            found.typed.problems.append(Problem(name, role.label, missing=True))
            continue
        records = found.records[role.name] = Records(standard, found.run.measured_on, name)
        if standard.pk not in found.run.certified_with():
            with found.typed.noting():
                records.require_in_service()


def _fill(found: Resolution) -> None:
    typed, document, limits = found.typed, found.document, Limits.get()
    grade, scheme = typed.choice("grade", GRADES), typed.choice("scheme", SCHEMES)
    document |= {"scheme": scheme, "grade": grade, "result_date": typed.day("result_date")}
    document["before"] |= {"temperature": typed.figure("T"), "dose_rate": typed.figure("H")}
    if "reference" in found.records:
        with typed.noting():
            document["reference"] = references.reference(found.records["reference"])
        if mismatch := references.area_mismatch(found.records["reference"].instrument, found.run.instrument):
            typed.problems.append(Problem(references.FIELD, mismatch))
    if comparator := found.records.get("comparator"):
        for step in (_try_out, _dead_time, _non_uniformity, _instability):
            with typed.noting():
                step(found, comparator)
    document |= typed.readings(scheme)
    document["limits"] = limits.of_grade(int(grade)) if grade else {}
    document["k_is_two"] = limits.k_is_two and min(map(len, document["times"].values())) >= 10


def _try_out(found: Resolution, records: Records) -> None:
    """6.3: background and check source against the comparator's own documents."""
    comparator, before = records.instrument, found.document["before"]
    background, check = found.typed.figure("n_b"), found.typed.figure("n_c")
    if not all(
        (comparator.transfer_error, comparator.background_limit, comparator.check_low, comparator.check_high)
    ):
        raise records.fault("needs its transfer error, largest background and check rates on its record.")
    before["transfer_error"] = comparator.transfer_error
    if background:
        before["background"] = float(background) <= float(comparator.background_limit)
    if check:
        before["check_source"] = float(comparator.check_low) <= float(check) <= float(comparator.check_high)


def _study(found: Resolution, records: Records, of: Of, area: str = "") -> Data:
    study = studies.in_force(records.instrument, of, records.day, area=area)
    if study is None:
        which = f"{of.label.lower()}{f' over {area} cm²' if area else ''}"
        raise records.fault(f"had no signed study of its {which} in force on {records.day}.")
    found.studies.append(study)
    return study.result


def _dead_time(found: Resolution, records: Records) -> None:
    result = _study(found, records, Of.DEAD_TIME)
    if result["tau"] < beta.MIN_DEAD_TIME:  # signed before such a study was refused
        raise records.fault(
            f"needs a new study of its dead time: {result['summary']} is from counts, not rates."
        )
    found.document["dead_time"] = {"value": result["tau"], "error": result["error"]}


def _non_uniformity(found: Resolution, records: Records) -> None:
    """B.1 counts it for sources of 100 and 160 cm² alone."""
    source, reference = found.run.instrument, found.document.get("reference")
    found.document["non_uniformity"] = 0
    if source.area and float(source.area) > 40 and float(source.area) not in beta.SPOT_SHARE:
        message = f"{source} has {source.area} cm². Annex B.1 gives θ_k for 100 and 160 cm² only."
        found.typed.problems.append(Problem("instrument", message))
    elif reference and "source" in found.document and float(source.area) in beta.SPOT_SHARE:
        q = _study(found, records, Of.NON_UNIFORMITY, source.area)["q"]
        etas = {"eta_reference": reference["non_uniformity"], "eta_source": source.non_uniformity}
        try:
            found.document["non_uniformity"] = beta.theta_k(q=q, area=source.area, **etas)
        except BudgetError as error:
            raise found.records["reference"].fault(f"cannot serve. {error}") from error


def _instability(found: Resolution, records: Records) -> None:
    if found.document["scheme"] == "single":
        spans = _study(found, records, Of.INSTABILITY)["spans"]
        if minutes := found.typed.figure("Δt"):
            found.document["instability"] = spans[beta.span_for(seconds=60 * float(minutes)) - 1]["theta"]


def _answer(found: Resolution) -> None:
    typed = found.typed
    found.conditions = beta.conditions(found.document)
    for each in found.conditions:
        if each.state == "not_met":
            typed.problems.append(
                Problem(_field(typed, each.path), each.message, missing=each.code.endswith("series"))
            )
    if typed.problems:
        return
    try:
        found.answer = beta.verify(found.document)
    except BudgetError as error:
        typed.problems.append(Problem(_field(typed, error.path), str(error)))
        return
    _warn(found, found.answer)
    if found.answer["verdict"] == "repeat" and typed.text("outcome") == NOTICE:
        found.unsuitable = _above_limit(found.answer)
    elif found.answer["verdict"] == "repeat":
        typed.problems += [Problem(typed.field("outcome"), advice) for advice in found.answer["advice"]]


def _warn(found: Resolution, answer: Data) -> None:
    comparator, background = found.records["comparator"].instrument, float(found.typed.figure("n_b"))
    notices = [
        *cautions.about_the_certificates(found.records["reference"], answer),
        *cautions.about_the_background(comparator, background, answer),
        *cautions.about_the_last_verification(found.run, answer),
    ]
    answer["warnings"] += [asdict(each) for each in notices]


def _above_limit(answer: Data) -> list[str]:
    return [
        f"For grade {answer['grade']}, the error of the {name} must be at most {part['limit']:g} % "
        f"(GOST 8.582-2003, 6.5.3); found {part['error']:.2f} %."
        for name, part in (("activity", answer), ("emission", answer["emission"]))
        if part and not part["within_limit"]
    ]


def _field(typed: Typed, path: Path) -> str:
    """The cell behind a place in the document."""
    match path:
        case ("before", str(name)) if name in _CELLS:
            return typed.field(_CELLS[name])
        case ("times", str(kind), *_):
            return typed.field(TIMES[kind])
        case ("rates" | "counts", str(kind), *place):
            last = max(len(typed.texts(COLUMNS[kind])) - 1, 0)
            return typed.field(COLUMNS[kind], min(int(place[0]), last) if place else last + 1)
        case ("reference", *_):
            return references.FIELD
        case ("source", *_):
            return "instrument"
    return "standard-comparator"
