"""The first page: what is waiting for the person who signed in."""

from typing import Any

from django.db.models import Exists, OuterRef
from django.http import HttpResponse
from django.shortcuts import render
from django.utils import timezone

from budgets.runs.models import Run
from budgets.runs.views import LISTED
from certificates.views import Certificates
from labunc import attention
from labunc.audit.models import Event
from labunc.checklist import first_steps
from labunc.pages.views import Request
from labunc.signoff.models import Stage
from labunc.signoff.waiting import waiting_for_a_signature

SHOWN = 8


def home(request: Request) -> HttpResponse:
    events = Event.objects.filter(
        record_type=Run._meta.label_lower, record_id=OuterRef("pk"), actor=request.user
    )
    mine = LISTED.filter(Exists(events.exclude(action="returned")))
    may = request.user.may
    oversees = may["manage"] or not any(may.values())  # the manager, and the auditor
    context: dict[str, Any] = {
        "certificates": (latest := list(Certificates.queryset[:SHOWN])),
        "attention": [],
    }
    if may["measure"]:
        context |= {
            "returned": mine.filter(stage=Stage.RETURNED)[:SHOWN],
            "drafts": mine.filter(stage=Stage.DRAFT)[:SHOWN],
        }
    if may["review"] or oversees:
        waiting = LISTED.filter(stage=Stage.SUBMITTED).order_by("id")
        context |= {
            "waiting": waiting[:SHOWN],
            "queue": waiting.count(),
            "to_sign": waiting_for_a_signature(Run),
        }
        context["attention"] += attention.of_installation() + attention.not_rendered()
        context["attention"] += attention.exceeded(timezone.localdate())
    if may["measure"] or oversees:
        context["attention"] += attention.due(timezone.localdate())
    if may["manage"]:
        context["behind_the_library"] = attention.behind_the_library()
    return render(
        request, "home.html", context | {"first_steps": [] if latest else first_steps(request.user)}
    )
