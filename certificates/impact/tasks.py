from certificates.impact.models import RENDER, Nonconformity
from labunc.documents import jobs, reports
from labunc.laboratory import sealing
from labunc.laboratory.printing import on_letterhead


def pdf(record: Nonconformity) -> bytes:
    context = {"record": record, "findings": record.findings, "corrected": record.corrected, "in_print": True}
    return on_letterhead("impact/document.html", str(record), context)


@jobs.job(RENDER)
def render(pk: int) -> None:
    record = Nonconformity.objects.get(pk=pk)
    reports.keep(record, lambda: sealing.seal_or_postpone(lambda: pdf(record)))
