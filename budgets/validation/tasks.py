from budgets.validation import services, suite
from budgets.validation.models import VALIDATE
from labunc.documents import jobs
from labunc.laboratory.printing import on_letterhead


@jobs.job(VALIDATE, slow=True)
def validate(pk: int) -> None:
    report = suite.report()
    pdf = on_letterhead("validation/document.html", f"Software validation report {pk}", {"report": report})
    services.finish(pk, report, pdf)
