import json
import time

from budgets.calculator.models import SIMULATE, Simulation
from budgets.engine import BudgetError, evaluate
from labunc.audit.canonical import canonical
from labunc.documents import jobs

REPORT_SECONDS = 0.5


@jobs.job(SIMULATE, slow=True)
def simulate(pk: int) -> None:
    row, reported = Simulation.objects.filter(pk=pk), time.monotonic()

    def progress(fraction: float) -> None:
        nonlocal reported
        if time.monotonic() > reported + REPORT_SECONDS:
            reported = time.monotonic()
            row.update(progress=fraction)
            jobs.renew(SIMULATE, pk)

    if simulation := row.first():
        try:
            answer = evaluate(json.loads(simulation.text), progress=progress).as_dict()
        except BudgetError as error:
            row.update(error=str(error))
        else:
            row.update(answer_text=canonical(answer), progress=1)
