"""A document on the laboratory's letterhead."""

from typing import Any

from django.http import HttpResponse
from django.template.loader import render_to_string
from django.utils.translation import gettext

from labunc.accounts.models import User
from labunc.audit.canonical import english
from labunc.documents import files, pdf
from labunc.documents.proofreading import Passage, passages
from labunc.files.text import normalize
from labunc.laboratory.models import Installation, Laboratory
from labunc.signoff.models import Signable


def on_letterhead(template: str, name: str, context: dict[str, Any]) -> bytes:
    return pdf.render(letterhead_html(template, name, context))


@english()
def letterhead_html(template: str, name: str, context: dict[str, Any]) -> str:
    laboratory = Laboratory.get()
    heading = {"name": name, "laboratory": laboratory, "example": Installation.is_example()}
    return render_to_string(template, heading | {"logo": files.data_address(laboratory.logo)} | context)


def report_passages(record: Signable, person: User) -> list[Passage]:
    """List what a record's report prints besides the record: the letterhead, and who submits and signs."""
    sources = passages(Laboratory.get(), "name", "address", "contact") + passages(person, "full_name")
    if not record.is_open and (submission := record.last_submission()):
        where = gettext("The name under which {record} was submitted").format(record=record)
        sources.append(Passage(where, normalize(submission.actor_name)))
    return sources


def pdf_response(template: str, name: str, context: dict[str, Any]) -> HttpResponse:
    return files.download(on_letterhead(template, name, context), files.file_name(name, ".pdf"), files.PDF)
