"""Background jobs: written with the record that needs them, claimed by one worker, retried when lost."""

import logging
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from datetime import time, timedelta
from zoneinfo import ZoneInfo

from celery import current_app, shared_task
from django.conf import settings
from django.db import Error, close_old_connections, connection, transaction
from django.db.models import Exists, F, Q, QuerySet
from django.utils import timezone

from labunc.documents.models import Job
from labunc.laboratory.models import Laboratory

logger = logging.getLogger(__name__)

Work = Callable[[int], None]

MOST_ATTEMPTS = 5
LEASE = timedelta(seconds=settings.JOB_LEASE_SECONDS)
RENEWALS = 6 * 60 * 4  # four to a lease; a job that hangs is given up after six hours
SWEEP_SECONDS = settings.SWEEP_SECONDS
UNFINISHED = (Job.State.WAITING, Job.State.RUNNING)
MORNING = time(6)
LONGEST_POSTPONEMENT = timedelta(minutes=1)

_work: dict[str, Work] = {}
_daily: set[str] = set()
_slow: set[str] = set()
_wake, _wake_slow = threading.Event(), threading.Event()


class Postponed(Exception):
    """The job needs something that is away for now. It waits for as long as that takes, and does not fail."""


def job(name: str, *, slow: bool = False) -> Callable[[Work], Work]:
    """Make a function of a record's id a Celery task. It may run twice, so it must be safe to repeat.

    Jobs that are `slow` run one at a time, beside the others, so that no PDF waits behind them.
    """

    def register(work: Work) -> Work:
        _work[name] = work
        if slow:
            _slow.add(name)
        shared_task(name=name, typing=False)(run)
        return work

    return register


def daily(name: str, *, slow: bool = False) -> Callable[[Work], Work]:
    """Like `job`, for a function of a day's ordinal. It runs each morning, in the laboratory's time zone."""

    def register(work: Work) -> Work:
        def in_local_time(day: int) -> None:
            with timezone.override(Laboratory.get().time_zone):
                work(day)

        job(name, slow=slow)(in_local_time)
        _daily.add(name)
        return work

    return register


def enqueue(task: str, subject: int) -> None:
    """Call inside the transaction that makes the work necessary. A job that has failed starts afresh."""
    entry, _ = Job.objects.get_or_create(task=task, subject=subject)
    failed = Job.objects.filter(pk=entry.pk, state=Job.State.FAILED)
    failed.update(state=Job.State.WAITING, attempts=0, due_at=timezone.now())

    def hurry() -> None:
        if settings.REDIS_URL:
            # In a thread, so that a broker that hangs cannot hold up the request.
            threading.Thread(target=_send, args=[[entry]], daemon=True).start()
        else:
            wake()

    transaction.on_commit(hurry, robust=True)


def cancel(task: str, subject: int) -> None:
    """End a job that is no longer needed, so that it is not listed as failed."""
    Job.objects.filter(task=task, subject=subject).update(state=Job.State.DONE, error="")


def wake() -> None:
    """Have the background threads look for work now."""
    _wake.set()
    _wake_slow.set()


def unfinished() -> QuerySet[Job]:
    return Job.objects.filter(state__in=UNFINISHED)


def due() -> QuerySet[Job]:
    now = timezone.now()
    # No wait or lease is an hour long: such a time was written before the clock was set back.
    return unfinished().exclude(due_at__gt=now, due_at__lt=now + timedelta(hours=1)).order_by("due_at")


def run(job_id: int) -> None:
    """Do the job, unless another worker has it or has done it, or it is slow and must wait its turn."""
    claim = {"state": Job.State.RUNNING, "attempts": F("attempts") + 1, "due_at": timezone.now() + LEASE}
    running = Job.objects.filter(state=Job.State.RUNNING, task__in=_slow).exclude(pk__in=due().values("pk"))
    if not due().filter(~Q(task__in=_slow) | ~Exists(running), pk=job_id).update(**claim):
        return
    entry = Job.objects.get(pk=job_id)
    ours = Job.objects.filter(pk=job_id, attempts=entry.attempts)
    if entry.attempts > MOST_ATTEMPTS:
        ours.update(state=Job.State.FAILED, error="The worker stopped each time that it tried this job.")
        return
    try:
        with _keeping_lease(entry):
            _work[entry.task](entry.subject)
    except Postponed as cause:
        logger.warning("Job %s waits: %s", entry, cause)
        pause = min(LONGEST_POSTPONEMENT, timedelta(seconds=4) + abs(timezone.now() - entry.created_at) / 4)
        ours.update(
            state=Job.State.WAITING,
            attempts=entry.attempts - 1,
            due_at=timezone.now() + pause,
            error=str(cause).replace("\0", ""),
        )
    except Exception as error:
        logger.exception("Job %s failed", entry)
        ours.update(
            state=Job.State.FAILED if entry.attempts == MOST_ATTEMPTS else Job.State.WAITING,
            due_at=timezone.now() + timedelta(seconds=4**entry.attempts),
            error=f"{type(error).__name__}: {error}".replace("\0", ""),
        )
    else:
        ours.update(state=Job.State.DONE, error="")


def renew(task: str, subject: int) -> None:
    """Say that the job's worker lives."""
    Job.objects.filter(task=task, subject=subject, state=Job.State.RUNNING).update(
        due_at=timezone.now() + LEASE
    )


def sweep() -> None:
    """Hand every due job to the workers again, or without a broker do them here."""
    if not settings.REDIS_URL:
        _run_each(due())
    elif entries := list(due()[:500]):
        _send(entries, again=True)


def tick() -> None:
    """What Celery's beat does again and again."""
    _add_daily_jobs()
    sweep()


def keep_sweeping(stop: threading.Event) -> None:
    """The background thread of `labunc serve`. Without a broker it starts another, for the slow jobs."""
    if settings.REDIS_URL:
        _repeat(tick, _wake, stop)
        return

    def do_quick_jobs() -> None:
        _add_daily_jobs()
        _run_each(due().exclude(task__in=_slow))

    def do_slow_jobs() -> None:
        _run_each(due().filter(task__in=_slow))

    slow = threading.Thread(target=_repeat, args=[do_slow_jobs, _wake_slow, stop], name="slow", daemon=True)
    slow.start()
    _repeat(do_quick_jobs, _wake, stop)
    slow.join()


def release_running() -> None:
    """Without a broker the only worker is this process, so a job found running at start was cut off."""
    Job.objects.filter(state=Job.State.RUNNING).update(due_at=timezone.now())


def _add_daily_jobs() -> None:
    if zone := Laboratory.objects.values_list("time_zone", flat=True).first():
        now = timezone.localtime(timezone=ZoneInfo(zone))
        for task in sorted(_daily) if now.time() >= MORNING else ():
            # Not `enqueue`, which would start a failed job afresh at every tick.
            Job.objects.get_or_create(task=task, subject=now.toordinal())


def _run_each(entries: QuerySet[Job]) -> None:
    for entry in list(entries[:500]):
        run(entry.pk)


def _repeat(step: Callable[[], None], woken: threading.Event, stop: threading.Event) -> None:
    while not stop.is_set():
        try:
            close_old_connections()
            step()
        except Exception:
            logger.exception("The sweep for waiting jobs failed")
        woken.wait(SWEEP_SECONDS)
        woken.clear()
    connection.close()


@contextmanager
def _keeping_lease(entry: Job) -> Iterator[None]:
    """So the lease can be short, and a dead worker's job is soon taken over, however long jobs take."""
    ended = threading.Event()

    def keep() -> None:
        for _ in range(RENEWALS):
            if ended.wait(LEASE.total_seconds() / 4):
                return
            with suppress(Error):  # at worst the job runs twice, which every job allows
                renew(entry.task, entry.subject)
            connection.close()

    threading.Thread(target=keep, name="lease", daemon=True).start()
    try:
        yield
    finally:
        ended.set()


def _send(entries: list[Job], *, again: bool = False) -> None:
    """A second offer waits until the broker's queue is empty, or a backlog would multiply at each sweep."""
    try:
        options = settings.CELERY_BROKER_TRANSPORT_OPTIONS | {"max_retries": 0}
        with current_app.connection_for_write(transport_options=options) as broker:
            queue = current_app.conf.task_default_queue
            if again and broker.default_channel.queue_declare(queue).message_count:
                return
            for entry in entries:
                current_app.send_task(
                    entry.task, [entry.pk], connection=broker, retry=False, ignore_result=True
                )
    except Exception as error:
        logger.warning("The broker did not take job %s (%s); the next sweep tries again", entries[0], error)
