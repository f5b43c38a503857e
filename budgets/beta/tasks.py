"""The record of readings and calculations (6.5.4), from the frozen evaluation."""

from budgets.runs.models import Run
from labunc.documents import jobs, reports
from labunc.laboratory import sealing
from labunc.laboratory.printing import on_letterhead

RENDER = "beta.render"


def pdf(run: Run) -> bytes:
    content = run.evaluation().content
    context = {"record": run, "evaluation": content} | run.way.shown(content)
    return on_letterhead("beta/record_document.html", f"Record of verification {run.number}", context)


@jobs.job(RENDER)
def render(pk: int) -> None:
    run = Run.objects.get(pk=pk)
    reports.keep(run, lambda: sealing.seal_or_postpone(lambda: pdf(run)))
