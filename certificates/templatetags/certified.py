"""Template filters for an instrument's page, which cannot itself know of runs or certificates."""

from typing import Any

from django import template
from django.db.models import QuerySet

from budgets.equipment.models import Instrument
from budgets.runs.comparing import changed
from budgets.runs.views import LISTED
from certificates.models import Certificate

register = template.Library()

SHOWN = 20


@register.filter
def latest_runs(instrument: Instrument) -> QuerySet:
    return LISTED.filter(instrument=instrument)[:SHOWN]


@register.filter
def certified_history(instrument: Instrument) -> list[tuple[Certificate, list[dict[str, Any]]]]:
    """The certificates that have not ended, newest first, each result beside the one before it."""
    standing = Certificate.objects.filter(run__instrument=instrument, status__in=Certificate.NOT_ENDED)
    standing = standing.select_related("run__procedure").defer("run__typed")
    found = list(standing.order_by("-run__measured_on", "-id")[:SHOWN])
    history = []
    for place, certificate in enumerate(found, start=1):
        code = certificate.content["procedure"]["code"]
        earlier = next((each for each in found[place:] if each.content["procedure"]["code"] == code), None)
        history.append((certificate, changed(_stated(earlier) if earlier else [], _stated(certificate))))
    return history


def _stated(certificate: Certificate) -> list[dict[str, Any]]:
    run = certificate.run
    return list(run.way.completed(run, certificate.content["evaluation"])["stated"])
