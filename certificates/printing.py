"""The certificate as HTML, from its frozen content alone."""

from typing import Any

import segno
from django.template.loader import render_to_string

from budgets.runs import kinds, tables
from certificates import phrases
from certificates.content import Content
from labunc.audit.canonical import english
from labunc.documents import files, glyphs, markup
from labunc.documents.models import StoredFile
from labunc.files.text import normalize
from labunc.pages import wording


@english()
def html(content: Content, **more: Any) -> str:
    kind, evaluation = kinds.kind(content["kind"]), content["evaluation"]
    context = {
        "name": f"{content['title']} {content.get('number', '(draft)')}",
        "conditions": tables.conditions(evaluation["stated"]),
        "accredited": any(point["accredited"] for point in evaluation["stated"]),
        "code": qr_code(content.get("address", "")),
    }
    pictures = {name: _picture(content["layout"][f"{name}_id"]) for name in ("logo", "accreditation_mark")}
    with wording.using(phrases.wording_of(content["layout"])):
        source = render_to_string(
            kind.template("certificate"), content | context | pictures | kind.shown(evaluation) | more
        )
    return _printable(source)


@english()
def label(content: Content) -> str:
    """To stick on the instrument."""
    with wording.using(phrases.wording_of(content["layout"] | {"second_language": ""})):
        source = render_to_string("certificates/label.html", content | {"code": qr_code(content["address"])})
    return _printable(source)


def qr_code(address: str) -> str:
    return address and str(segno.make(address, error="m", micro=False).svg_data_uri(border=0))


def _printable(source: str) -> str:
    """Spell out what no font can have. Submission refuses it, so what is left can no longer be retyped."""
    return markup.change_text(
        source, lambda text: markup.readable(glyphs.spell_out(normalize(text), glyphs.is_undefined))
    )


def _picture(pk: int | None) -> str:
    return files.data_address(StoredFile.objects.get(pk=pk)) if pk else ""
