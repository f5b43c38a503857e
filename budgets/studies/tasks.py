from budgets.studies import showing
from budgets.studies.models import RENDER, Study
from labunc.documents import jobs, reports
from labunc.laboratory import sealing


@jobs.job(RENDER)
def render(pk: int) -> None:
    study = Study.objects.get(pk=pk)
    reports.keep(study, lambda: sealing.seal_or_postpone(lambda: showing.pdf(study)))
