"""What a study's page and its report show. Figures are only set in type here."""

import math
from collections.abc import Sequence
from typing import Any

from django.utils import timezone

from budgets.engine.rounding import significant
from budgets.methods.sampling import METHODS, at_level, wording
from budgets.studies import evaluating, plotting
from budgets.studies.models import Study
from labunc.documents.pdf import render
from labunc.laboratory.models import Laboratory
from labunc.laboratory.printing import letterhead_html
from labunc.pages.figures import digits, longest_fraction, places

Part = dict[str, Any]


def pdf(study: Study) -> bytes:
    return render(html(study))


def html(study: Study) -> str:
    shown = context(study) | {"record": study}
    with timezone.override(Laboratory.get().time_zone):  # a worker is in UTC
        return letterhead_html("studies/document.html", f"Study report {study.number}", shown)


def context(study: Study, *, level: float | None = None) -> Part:
    found = evaluating.findings(study)
    content, answer = found.content, found.content.get("answer")
    noun = "Group" if study.one_way else "Target"
    shown = {"problems": found.problems, "noun": noun, "content": content}
    shown |= {"results": _results(content.get("targets", []), study.one_way)}
    if not answer:
        return shown
    unit = f"\u00a0{study.unit}" if study.unit else ""
    return shown | {
        "answer": answer,
        "design": wording.design(answer),
        "advised": METHODS[answer["advice"]["method"]],
        "chosen": METHODS[content["method"]],
        "budget": _budget(content["budget"]),
        "comparison": _comparison(answer, content["method"], level),
        "shares": _shares(answer, content["method"]),
        "workings": wording.workings(answer, digits),
        "own": wording.own_uncertainties(answer, lambda figure: f"{digits(figure)}{unit}"),
        "plot": plotting.by_target(study, content),
    }


def _budget(rows: Part) -> list[Part]:
    return [rows[name] | {"label": label} for name, label in wording.PARTS.items() if name in rows]


def _comparison(answer: Part, chosen: str, level: float | None) -> Part:
    methods, lines = wording.methods(answer), wording.side_by_side(answer)
    scale = lines[-1].figures[methods.index("anova")][0]
    decimals = 3 - math.floor(math.log10(scale)) if scale else 0

    def spelt(figure: float | None) -> str:
        return places(figure, max(decimals, 0)) if -4 < decimals < 9 else digits(figure, 6)

    def row(label: str, figures: Sequence[tuple[float | None, float | None]]) -> Part:
        return {"label": label, "cells": [(spelt(s), places(percent, 2)) for s, percent in figures]}

    means = [(wording.mean(answer[each]), None) for each in methods]
    rows = [row("Mean", means), *(row(line.label, line.figures) for line in lines[:-1])]
    rows.append(row(lines[-1].label, lines[-1].figures) | {"total": True})
    if level is not None:
        sizes = at_level(answer, level)
        cells = [("" if sizes[each] is None else significant(sizes[each], 4), "") for each in methods]
        rows.append({"label": f"The same at a level of {digits(level, 12)}", "cells": cells})
    return {"methods": [(METHODS[each], each == chosen) for each in methods], "rows": rows}


def _shares(answer: Part, chosen: str) -> Part:
    """Range statistics leave out the scatter between targets."""
    method = chosen if answer[chosen] and answer[chosen]["shares"] else "anova"
    shares = answer[method]["shares"] or {}
    rows = [(wording.label(name, answer), shares[name]) for name in wording.SHARES if name in shares]
    return {"method": METHODS[method], "rows": rows}


def _results(targets: list[Part], one_way: bool) -> Part:
    """A row for each target, whichever layout the table has."""
    samples = max((len(target["samples"]) for target in targets), default=0)
    analyses = max((len(sample) for target in targets for sample in target["samples"]), default=0)
    filled = [
        {(j, k): cell for j, sample in enumerate(target["samples"], 1) for k, cell in enumerate(sample, 1)}
        for target in targets
    ]
    usual = [(j, k) for j in range(1, samples + 1) for k in range(1, analyses + 1)]
    longest = longest_fraction(cell["text"] for cells in filled for cell in cells.values() if cell["value"])
    if len(usual) > 8:  # too wide for columns
        rows = [
            target | {"listed": list(cells.values())} for target, cells in zip(targets, filled, strict=True)
        ]
        return {"headings": [], "rows": rows}
    return {
        "headings": [str(j) if one_way else f"S{j}" + f"A{k}" * (analyses > 1) for j, k in usual],
        "rows": [
            target | {"cells": [cells.get(place) for place in usual]}
            for target, cells in zip(targets, filled, strict=True)
        ],
        "longest": longest,
    }
