"""Whether this machine can print a run's certificate, and which field stands in the way."""

from collections.abc import Iterator
from typing import Any

from django.utils.translation import gettext

from budgets.equipment.models import Calibration, Instrument
from budgets.runs import kinds
from budgets.runs.models import Run
from budgets.scope import capability
from certificates import content, printing
from certificates.content import Content
from labunc.accounts.models import User
from labunc.audit.canonical import canonical
from labunc.documents import glyphs, markup, pdf, proofreading
from labunc.documents.proofreading import Passage, passages, spelled_out
from labunc.files.text import normalize
from labunc.laboratory.models import Laboratory


def require_printable(run: Run, subject: Content, reviewer: User | None = None) -> None:
    """Raise `MissingGlyphs` if the certificate of a submitted run would hold a box. No page is laid out."""
    draft: Content = subject | {
        "number": Laboratory.get().number_pattern,
        "signature": {"name": reviewer.full_name if reviewer else "", "meaning": ""},
        "trail": content.annex(run),
    }
    if not pdf.missing_glyphs(normalize(canonical(draft))):
        return
    if run.kind == kinds.BETA:  # its record is printed in any case, as a document of its own
        draft["layout"] = subject["layout"] | {"annex_budget": True}  # a copy: the subject is signed
    html = printing.html(draft)
    proofreading.require_printable([*_editable(run, draft, reviewer), *_fixed(run, draft)], lambda: html)
    proofreading.require_printable([Passage(gettext("The certificate"), markup.printed_text(html))])


def on_submission(run: Run, **_: Any) -> None:
    require_printable(run, content.subject(run))


def _editable(run: Run, draft: Content, reviewer: User | None) -> Iterator[Passage]:
    submission, standards = run.last_submission(), draft["evaluation"]["standards"]
    yield from passages(run)
    yield from passages(Laboratory.get())
    yield from passages(run.instrument)
    if run.instrument.owner:
        yield from passages(run.instrument.owner, "name", "address")
    for person in (submission and submission.actor, reviewer):
        if person:
            yield from passages(person, "full_name")
    for standard in Instrument.objects.filter(pk__in=[each["id"] for each in standards]):
        yield from passages(standard, "maker", "model", "serial")
    relied_on = [each["id"] for standard in standards for each in standard["calibrations"]]
    for calibration in Calibration.objects.filter(pk__in=relied_on):
        own = passages(calibration, "issuer", "number")
        is_ours = hasattr(calibration.issued, "certificate")  # it is a copy of what was signed
        yield from spelled_out(own, glyphs.is_undefined) if is_ours else own


def _fixed(run: Run, draft: Content) -> Iterator[Passage]:
    for record in filter(None, [run.procedure, *capability.in_force()]):
        yield from spelled_out(passages(record), glyphs.is_undefined)
    history = [Passage(gettext("An attachment's name"), each["name"]) for each in draft["attachments"]]
    for line in draft["trail"] if draft["layout"]["annex_trail"] else []:
        where = gettext("The audit trail of {run}, event {event}").format(run=run, event=line["events"][-1])
        earlier = (old for _, old, _ in line["altered"])
        history.append(Passage(where, "\n".join([line["name"], line["reason"], *earlier])))
    yield from spelled_out(history, glyphs.needs_rare_font)
