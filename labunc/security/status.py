"""The status page: the queue, what failed, the last check of the trail, backups, disks and the seal."""

from datetime import timedelta

from django.conf import settings
from django.contrib import messages
from django.db import connection
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext
from django.views.decorators.http import require_POST

from labunc import __version__
from labunc.accounts.models import User
from labunc.accounts.roles import Ability
from labunc.audit import trail
from labunc.documents import jobs
from labunc.documents.models import Job
from labunc.documents.seal.timestamps import without_credentials
from labunc.laboratory import sealing
from labunc.laboratory.models import Laboratory
from labunc.pages.paging import PAGE
from labunc.pages.views import Request
from labunc.security import upkeep
from labunc.security.models import Backup, Verification
from labunc.security.tasks import VERIFY

LATE = timedelta(minutes=5)
STALE = timedelta(days=2)


def status(request: Request) -> HttpResponse:
    queue, now = jobs.unfinished(), timezone.now()
    troubled = Job.objects.filter(state__in=[*jobs.UNFINISHED, Job.State.FAILED]).exclude(error="")
    verification = Verification.objects.last()
    context = {
        "waiting": queue.filter(state=Job.State.WAITING).count(),
        "running": queue.filter(state=Job.State.RUNNING).count(),
        "failed": Job.objects.filter(state=Job.State.FAILED).count(),
        "oldest": queue.order_by("created_at").first(),
        "late": queue.filter(due_at__lt=now - LATE).exists(),
        "troubled": troubled.order_by("-id")[:PAGE],
        "verification": verification,
        "stale": verification and verification.at < now - STALE,
        "verifying": queue.filter(task=VERIFY).exists(),
        "version": __version__,
        "database": connection.display_name,
        "by_workers": bool(settings.REDIS_URL),
        "mail": bool(settings.EMAIL_HOST),
        "notices": upkeep.notices(),
        "backup": Backup.objects.last(),
        "backing_up": queue.filter(task=upkeep.BACK_UP).exists(),
        "backup_folder": settings.BACKUP_DIR,
        "backups_kept": settings.BACKUPS_KEPT,
        "backup_free": upkeep.free_bytes(settings.BACKUP_DIR),
        "database_size": upkeep.database_bytes(),
        "database_folder": upkeep.database_folder(),
        "free": upkeep.free_bytes(upkeep.database_folder() or settings.DATA_DIR),
        "seal": sealing.current_signer(),
        "authority": without_credentials(settings.TIMESTAMP_URL),
    }
    return render(request, "security/status.html", context)


@require_POST
def retry(request: Request, pk: int) -> HttpResponse:
    entry = get_object_or_404(Job, pk=pk)
    start_again(request.user, entry)
    messages.success(request, gettext("The job {job} is in the queue again.").format(job=entry))
    return redirect("status")


def start_again(actor: User, entry: Job) -> None:
    actor.require(Ability.REVIEW)
    with trail.writing():
        if Job.objects.filter(pk=entry.pk, state=Job.State.FAILED).exists():
            trail.note(actor, Laboratory.get(), "had a failed job started again", reason=str(entry))
            jobs.enqueue(entry.task, entry.subject)


@require_POST
def verify_now(request: Request) -> HttpResponse:
    """Open to everyone, auditors above all: it changes no record."""
    _start_now(VERIFY)
    return redirect("status")


@require_POST
def back_up_now(request: Request) -> HttpResponse:
    request.user.require(Ability.MANAGE)
    if settings.BACKUP_DIR:
        _start_now(upkeep.BACK_UP)
    else:
        messages.error(request, gettext("No folder is set for backups. Start labunc with --backups FOLDER."))
    return redirect("status")


def _start_now(task: str) -> None:
    """Of a daily job, whose subject is only there to tell one run from another."""
    if not jobs.unfinished().filter(task=task).exists():
        jobs.enqueue(task, int(timezone.now().timestamp()))
