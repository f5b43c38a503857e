"""Every certificate that depends on a standard, directly or through other standards."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date

from django.db.models import Q, QuerySet

from budgets.equipment.models import Instrument
from budgets.runs.models import Reliance, of_last_evaluations
from certificates.models import Certificate


@dataclass(frozen=True)
class Dependant:
    certificate: Certificate
    level: int  # 1 where its run used the standard itself
    through: Certificate | None  # the certificate of the standard that its run did use


def dependants(
    standard: Instrument, *, since: date | None = None, until: date | None = None
) -> list[Dependant]:
    """Oldest first, so each follows those that it rests on.

    The period is for the standard's own use. What rests on that counts whatever its day.
    """
    days = (since or date.min, until or date.max)
    direct = _resting_on(Reliance.objects.filter(standard=standard, evaluation__run__measured_on__range=days))
    found = {each.pk: Dependant(each, 1, None) for each in direct}
    waiting = list(found.values())
    for parent in waiting:
        if calibration := parent.certificate.calibration_id:
            reliances = Reliance.objects.filter(
                Q(calibration=calibration) | Q(calibration__corrects=calibration)
            )
            for each in _resting_on(reliances):
                if each.pk not in found:
                    found[each.pk] = Dependant(each, parent.level + 1, parent.certificate)
                    waiting.append(found[each.pk])
    return [found[pk] for pk in sorted(found)]


def _resting_on(reliances: QuerySet[Reliance]) -> Iterable[Certificate]:
    runs = of_last_evaluations(reliances).values("evaluation__run")
    return (
        Certificate.objects.filter(run__in=runs)
        .select_related("run__instrument__owner")
        .defer("text", "run__typed")
    )
