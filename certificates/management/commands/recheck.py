import json
import sys
from collections.abc import Iterator
from dataclasses import asdict
from typing import Any

from django.core.management.base import CommandError, CommandParser

from certificates.recheck.findings import recheck
from certificates.recheck.report import Report, Touched, TouchedRecord
from labunc.audit.canonical import english
from labunc.audit.management.base import RecordsCommand
from labunc.backups import schema
from labunc.commands import any_script


class Command(RecordsCommand):
    help = "List the certificates in force that a corrected fault touches. Exit status 1 if there are any."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--json", action="store_true", help="print the report as JSON")

    def prepare(self) -> None:
        super().prepare()
        if schema.pending():
            raise CommandError(
                "The database is still that of an earlier release. Start this release once, to migrate it.",
                returncode=2,
            )

    @english()
    def handle(self, **options: Any) -> None:
        any_script()
        report = recheck()
        self.stdout.write(json.dumps(_as_data(report)) if options["json"] else "\n".join(_lines(report)))
        if report.found_any:
            sys.exit(1)


def _lines(report: Report) -> Iterator[str]:
    for each in report.certificates:
        run = each.certificate.run
        yield f"{each.certificate}: {run.instrument} ({run.instrument.owner_name}), {run.measured_on}"
        yield from (f"  {cause}" for cause in each.causes)
        for result in each.results:
            yield f"  {result.point}, {result.name}: stated {result.stated}"
            yield f"    right: {result.right or 'cannot be worked out from the records'}"
        yield from (f"  Before it can be replaced: {obstacle}" for obstacle in each.obstacles)
        yield from (f"  Replace it after {certificate}." for certificate in each.after)
        yield ""
    for record in report.records:
        yield f"The record of {record.calibration.instrument}: {record.calibration}"
        yield f"  {record.cause}"
        yield from (f"  stated: {line.name} = {line}" for line in record.calibration.lines)
        yield from (f"  right: {line.name} = {line}" for line in record.right or ())
        yield ""
    yield from (
        f"Remark on {certificate}, whose results stand. {words}" for certificate, words in report.remarks
    )
    yield from (f"Question on {question.record}. {question.words}" for question in report.questions)
    yield (
        f"Certificates in force: {report.examined}. Touched by a corrected fault: "
        f"{len(report.certificates)}. Calibration records touched: {len(report.records)}. Nothing was "
        "changed."
    )


def _as_data(report: Report) -> dict[str, object]:
    return {
        "examined": report.examined,
        "certificates": [_certificate(each) for each in report.certificates],
        "records": [_record(each) for each in report.records],
        "remarks": [{"certificate": each.number, "text": words} for each, words in report.remarks],
        "questions": [
            {"about": str(each.record), "page": each.record.get_absolute_url(), "text": each.words}
            for each in report.questions
        ],
    }


def _certificate(touched: Touched) -> dict[str, object]:
    certificate, run = touched.certificate, touched.certificate.run
    return {
        "id": certificate.pk,
        "number": certificate.number,
        "page": certificate.get_absolute_url(),
        "measured_on": run.measured_on.isoformat(),
        "item": str(run.instrument),
        "customer": run.instrument.owner_name,
        "causes": touched.causes,
        "results": [asdict(each) for each in touched.results],
        "obstacles": touched.obstacles,
        "after": [each.number for each in touched.after],
    }


def _record(touched: TouchedRecord) -> dict[str, object]:
    record = touched.calibration
    return {
        "id": record.pk,
        "number": record.number,
        "page": record.get_absolute_url(),
        "instrument": str(record.instrument),
        "cause": touched.cause,
        "stated": record.values,
        "right": touched.right and [line.stored() for line in touched.right],
    }
