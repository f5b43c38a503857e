"""A verification as a kind of run."""

from contextlib import suppress
from copy import deepcopy
from dataclasses import asdict
from datetime import date
from statistics import fmean

from django.core.exceptions import ValidationError

from budgets.beta import references, resolving, sheet, tasks
from budgets.beta.sheet import DEFINITION
from budgets.beta.typed import Typed
from budgets.engine import BudgetError, evaluate, units
from budgets.equipment.models import Instrument, Kind
from budgets.methods import beta
from budgets.methods.stating import stated_sources
from budgets.procedures import choosing
from budgets.procedures.definition import Definition
from budgets.procedures.flags import Flags
from budgets.procedures.sheet import Cells, Sheet
from budgets.runs import freezing, grid, kinds
from budgets.runs.kinds import Data, Working
from budgets.runs.models import ENDED, Run
from labunc.accounts.models import User
from labunc.audit import trail
from labunc.documents import jobs
from labunc.files.numbers import read_number
from labunc.signoff.models import Stage

METHOD = (
    "The source was compared with a reference source of the same type on a comparator, in the same geometry. "
    "The count rates are corrected for background and dead time, and the reference for decay."
)


class Verification(kinds.Kind):
    folder = "beta"
    valid_for = 12 * beta.VALID_YEARS

    def definition(self, run: Run) -> Definition:
        return DEFINITION

    def title(self, run: Run) -> str:
        return DEFINITION.title

    def require_fit(self, run: Run) -> None:
        source = run.instrument
        if source.kind != Kind.SOURCE or source.grade == Instrument.Grade.SECONDARY:
            raise ValidationError(
                {"instrument": f"GOST 8.582 is for sources of grade 1 or 2, and {source} is none."}
            )

    def first_sheet(self, run: Run) -> Sheet:
        """With the last verification's comparator and way of counting, and the only reference that fits."""
        last = Run.objects.filter(kind=kinds.BETA).exclude(stage=Stage.RETIRED).first()
        habits = ("scheme", "given_as", *sheet.TIMES.values())
        entries = {"scheme": ["alternating"], "given_as": ["counts"]}
        entries |= (
            {name: cell for name, cell in last.sheet.run.entries.items() if name in habits} if last else {}
        )
        grade = run.instrument.grade or "2"
        entries |= {"grade": [grade], "result_date": [run.measured_on.replace(day=1).isoformat()]}
        allowed = references.candidates(run.instrument, grade, run.measured_on)
        fit = {
            "comparator": list(choosing.candidates(DEFINITION.standards[0])),
            "reference": [each for each, why in allowed.items() if not why],
        }
        standards = {role: found[0].pk for role, found in fit.items() if len(found) == 1}
        return Sheet(standards, Cells(entries), [Cells(key=1)])

    def work(self, run: Run, *, final: bool = False) -> Working:
        found = resolving.resolve(run)
        answer, flags = found.answer, Flags()
        for caution in (each for records in found.records.values() for each in records.cautions):
            flags.add(caution)
        for warning in answer["warnings"] if answer else ():
            flags.add(warning["message"])
        content = {
            "standards": [
                freezing.standard(role.label, records.instrument, records.relied_on.values())
                for role in DEFINITION.standards
                if (records := found.records.get(role.name))
            ],
            "studies": [
                {"id": each.pk, "name": str(each), "summary": each.result["summary"]}
                for each in found.studies
            ],
            "source": {
                name: getattr(run.instrument, name) for name in ("source_type", "area", "nominal_activity")
            },
            "entries": {name: found.typed.text(name) for name in ("finding", "n_b", "n_c", "Δt")},
            "document": found.document,
            "conditions": [each.as_dict() for each in found.conditions],
            "answer": answer,
            "budget": evaluate(answer["budget"]).as_dict() if answer else None,
            "unsuitable": found.unsuitable,
            "flags": flags.stored(),
            "stated": [_point(found.document, answer)] if answer and not found.unsuitable else [],
        }
        return Working(content, found.typed.problems, found)

    def basis(self, content: Data) -> object:
        return [content[key] for key in ("standards", "studies", "source", "document")]

    def completed(self, run: Run, content: Data) -> Data:
        """With the day to which the values refer, so that two verifications can be compared."""
        if not content["stated"]:
            return content
        decay = {"nuclide": "Sr-90", "refers_to": content["answer"]["result_date"]}
        return content | {"stated": [point | {"decay": decay} for point in content["stated"]]}

    def live(self, working: Working, focus: str) -> Data:
        found = working.found
        allowed = references.candidates(
            found.run.instrument, found.typed.text("grade"), found.run.measured_on
        )
        chosen = found.records.get("reference")
        return {
            "evaluation": working.content,
            "flags": working.content["flags"],
            "plan": _plan(found.typed.sheet),
            "references": [
                each for each, why in allowed.items() if not why or (chosen and each == chosen.instrument)
            ],
            "barred": {each: why for each, why in allowed.items() if why},
            "chosen": found.typed.sheet.standards,
        }

    def bench(self, run: Run, working: Working) -> Data:
        typed = working.found.typed
        columns = {
            name: grid.Column(blank, typed.cells(name).field_name(name), typed.texts(name), blank.unit)
            for name, blank in DEFINITION.blanks.items()
        }
        observed = [
            (columns[name], {sheet.GOOD: good, sheet.BAD: bad})
            for name, (_, good, bad) in sheet.OBSERVED.items()
        ]
        return {
            "cell": columns,
            "grid": grid.arranged(
                [each for each in columns.values() if each.blank.per == "point"], spare_rows=True
            ),
            "comparators": choosing.candidates(DEFINITION.standards[0]),
            "observed": observed,
            "options": {"grade": sheet.GRADES, "scheme": sheet.SCHEMES, "given_as": sheet.GIVEN_AS},
        }

    def evidence(self, working: Working, content: Data) -> Data:
        return self.shown(content)

    def described(self, run: Run) -> Data:
        unsuitable = run.evaluation().content["unsuitable"]
        return {
            "title": "Notice of unsuitability" if unsuitable else "Verification certificate",
            "procedure": {"code": "GOST 8.582-2003", "version": "", "title": DEFINITION.title}
            | {
                "method": "" if unsuitable else METHOD,
                "equations": [] if unsuitable else DEFINITION.equations,
            }
            | {"performed_at": "laboratory", "citations": []},
            "unsuitable": unsuitable,
        }

    def shown(self, content: Data) -> Data:
        if not (answer := content["answer"]):
            return {}
        readings = [answer["readings"][kind] for kind in sheet.COLUMNS]
        given = content["document"].get("counts") or content["document"]["rates"]
        columns = [given[kind] for kind in sheet.COLUMNS] + [answer["ratios"] or []]
        return {
            "scheme": sheet.SCHEMES[answer["scheme"]],
            "readings": readings,
            "series": [
                [each[row] if row < len(each) else None for each in columns]
                for row in range(max(map(len, columns)))
            ],
            "quantities": [("Activity", "Bq", answer)]
            + [("Surface emission", "1/s", each) for each in [answer["emission"]] if each],
        }

    def calculations(self, content: Data) -> list[Data]:
        return [{"method": "beta", "document": content["document"]} for _ in content["stated"]]

    def as_calibration(self, content: Data) -> Data:
        answer = content["answer"]
        parts = [("activity", "Bq", answer), ("emission", "1/s", answer["emission"])]
        values = [
            {"quantity": name, "quality": "", "value": part["rounded"]["value"], "unit": unit}
            | {"expanded": part["rounded"]["percent"], "relative": True, "k": "2"}
            for name, unit, part in parts
            if part
        ]
        return {"values": values, "reference_date": answer["result_date"]}

    def corrected(self, content: Data, values: kinds.Corrections) -> Data:
        if not content["stated"]:
            return content
        document = deepcopy(content["document"])
        relied_on = (each["id"] for standard in content["standards"] for each in standard["calibrations"])
        for line in (line for pk in relied_on for line in values.get(pk, ())):
            if line.gives("activity", ""):
                document["reference"]["activity"] = units.convert(float(line.value), line.unit, "Bq")
            elif line.gives("refers_to", ""):
                document["reference"]["date"] = line.value
            elif line.gives("emission", "") and "emission" in document["reference"]:
                document["reference"]["emission"]["value"] = units.convert(
                    float(line.value), line.unit, "1/s"
                )
        answer = beta.verify(document)
        return content | {"answer": answer, "stated": [_point(document, answer)]}

    def settle(self, actor: User, run: Run, *, in_force: bool) -> None:
        """A notice bars the source (7.3), and a certificate gives it its grade."""
        source, content = Instrument.objects.get(pk=run.instrument_id), run.evaluation().content
        if content["unsuitable"]:
            source.status = Instrument.Status.UNSUITABLE if in_force else Instrument.Status.OUT_OF_SERVICE
        elif in_force:
            source.grade = _grade_without(run, since=run.measured_on) or content["document"]["grade"]
        elif source.grade == content["document"]["grade"]:
            source.grade = _grade_without(run)
        if in_force:
            jobs.enqueue(tasks.RENDER, run.pk)
        title = self.described(run)["title"].lower()
        trail.store(actor, source, reason=f"The {title} of {run} {'is issued' if in_force else 'has ended'}.")


def _grade_without(run: Run, since: date = date.min) -> str:
    """That of the source's last verification that stands, if that was measured after the day."""
    others = run.instrument.runs.filter(kind=kinds.BETA, stage=Stage.APPROVED, measured_on__gt=since)
    others = others.exclude(pk=run.pk)
    last = others.exclude(certificate__status__in=ENDED).order_by("measured_on", "id").last()
    return str(last.evaluation().content["document"].get("grade", "")) if last else ""


def _point(document: Data, answer: Data) -> Data:
    conditions = [
        {"name": name, "label": blank.label, "unit": blank.unit, "low": figure, "high": figure}
        for name, key in (("T", "temperature"), ("H", "dose_rate"))
        for blank, figure in [(DEFINITION.blanks[name], document["before"][key])]
    ]
    about = {"key": 1, "name": f"On {answer['result_date']}", "quality": "", "label": "", "state": ""}
    return about | {
        "conditions": conditions,
        "accredited": False,
        "conformity": None,
        "results": stated_sources(answer),
    }


def _plan(cells: Sheet) -> Data | None:
    """Counting times for the wanted precision, from whatever has been counted so far."""
    typed, rates = Typed(cells), {}
    with suppress(BudgetError, ValueError, ZeroDivisionError):
        for kind, name in sheet.COLUMNS.items():
            time = float(typed.figure(sheet.TIMES[kind])) if typed.text("given_as") == "counts" else 1
            rates[kind] = fmean(float(read_number(each)) for each in typed.texts(name) if each) / time
        return asdict(beta.counting_times(precision=float(typed.figure("S")), series=10, **rates))
    return None
