"""Everything behind a certificate as one archive, for an assessor."""

import io
import json
from collections.abc import Iterator
from contextlib import suppress
from zipfile import ZIP_DEFLATED, ZipFile

from budgets.beta.models import ComparatorStudy
from budgets.runs import cells
from budgets.sheets.workbook.writing import as_workbook
from budgets.studies.models import Study
from certificates import chain
from certificates.models import Certificate
from labunc.audit.canonical import canonical, digest
from labunc.audit.models import Event, Record
from labunc.audit.snapshot import snapshot
from labunc.audit.views import in_words
from labunc.documents.files import file_name
from labunc.files.errors import FileError
from labunc.files.writing import as_table
from labunc.pages import heavy

Files = Iterator[tuple[str, bytes]]


def archive(certificate: Certificate) -> bytes:
    heavy.take_turn(heavy.DOCUMENT)
    links = chain.flat(chain.of(certificate))
    found = dict(_of_certificate(certificate, ""))
    for link in links:
        folder = f"standards/{link.standard['id']}-{file_name(str(link.standard['name']), '')}/"
        found[f"{folder}audit-trail.csv"] = _trail(f"equipment.instrument:{link.standard['id']}")
        if calibration := link.calibration:
            folder += f"{calibration.pk}-{file_name(calibration.number, '')}/"
            found[f"{folder}record.csv"] = _facts(calibration)
            found |= {
                folder + file_name(each.name, ""): bytes(each.content) for each in [calibration.scan] if each
            }
        if link.certificate and not link.repeated:
            found |= dict(_of_certificate(link.certificate, folder))
    found["SHA256SUMS"] = "".join(f"{digest(content)}  {name}\n" for name, content in found.items()).encode()
    with ZipFile(packed := io.BytesIO(), "w", ZIP_DEFLATED) as target:
        for name, content in found.items():
            target.writestr(name, content)
    return packed.getvalue()


def _of_certificate(certificate: Certificate, folder: str) -> Files:
    run = certificate.run
    for file in filter(None, [certificate.pdf, certificate.dcc]):
        yield folder + file.name, bytes(file.content)
    yield f"{folder}signed-content.json", certificate.text.encode()
    yield (
        f"{folder}readings.csv",
        as_table(
            [
                ["Entry", "As typed"],
                *(
                    [each.label, each.words or each.value]
                    for each in cells.facts(run.sheet, run.definition).values()
                ),
            ],
            "csv",
        ),
    )
    yield f"{folder}audit-trail.csv", _trail(certificate.dossier)
    if run.procedure:
        yield (
            f"{folder}procedure.json",
            json.dumps(json.loads(run.procedure.text), ensure_ascii=False, indent=1).encode(),
        )
        yield f"{folder}procedure-audit-trail.csv", _trail(run.procedure.dossier)
    for each in run.attachments.all():
        yield f"{folder}attachments/{each.pk}-{file_name(each.name, '')}", bytes(each.file.content)
    evaluation = certificate.content["evaluation"]
    for point in evaluation.get("points", []):
        heavy.stop_if_abandoned()
        with suppress(FileError):  # too large for a workbook; its document is in the signed content
            yield (
                f"{folder}budgets/point-{point['key']}.xlsx",
                as_workbook(point["document"], point["answer"]),
            )
    for study in _studies(evaluation):
        yield f"{folder}studies/{study.pk}-{file_name(str(study), '.csv')}", _facts(study)


def _studies(evaluation: dict) -> list[Record]:
    text = canonical([point["document"] for point in evaluation.get("points", [])])
    cited = [
        each for each in Study.objects.defer("rows", "text") if canonical(each.citation).strip('"') in text
    ]
    return [
        *cited,
        *ComparatorStudy.objects.filter(pk__in=[each["id"] for each in evaluation.get("studies", [])]),
    ]


def _facts(record: Record) -> bytes:
    return as_table(
        [["Field", "Value"], *([each.label, each.words or each.value] for each in record.facts().values())],
        "csv",
    )


def _trail(dossier: str) -> bytes:
    with snapshot():
        return as_table(in_words(Event.objects.filter(dossier=dossier)), "csv")
