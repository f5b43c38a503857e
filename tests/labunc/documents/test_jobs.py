import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

import pytest
from django.core.management import CommandError, call_command
from django.db import connection, transaction
from django.utils import timezone
from redis import Redis

from labunc.documents import jobs
from labunc.documents.models import Job
from tests.bench import sweep_now
from tests.helpers import wait_until


@pytest.fixture
def done(db, monkeypatch):
    """The subjects that the task "note" has been run on. The task "fail" always fails."""
    subjects = []
    monkeypatch.setitem(jobs._work, "note", subjects.append)
    monkeypatch.setitem(jobs._work, "fail", lambda subject: subject / 0)
    return subjects


def sweep_later():
    sweep_now()
    return Job.objects.get()


def cut_off(attempts):
    """A job as a worker that was killed leaves it."""
    lease = timezone.now() + jobs.LEASE
    Job.objects.create(task="note", subject=7, state="running", attempts=attempts, due_at=lease)


def test_a_job_is_done_once_however_often_it_is_asked_for(done):
    for _ in range(2):
        jobs.enqueue("note", 7)
        assert sweep_later().state == "done"
    assert done == [7]


def test_a_job_goes_with_the_transaction_that_asked_for_it(done):
    with suppress(RuntimeError), transaction.atomic():
        jobs.enqueue("note", 7)
        raise RuntimeError
    assert not Job.objects.exists()


def test_of_several_workers_exactly_one_claims_a_job(done, transactional_db):
    jobs.enqueue("note", 7)
    start = threading.Barrier(4)

    def work(job_id):
        start.wait()
        jobs.run(job_id)
        connection.close()

    with ThreadPoolExecutor(4) as pool:
        list(pool.map(work, [Job.objects.get().pk] * 4))
    assert (done, Job.objects.get().attempts) == ([7], 1)


def test_a_failure_is_retried_after_a_pause_and_holds_up_no_other_job(done):
    jobs.enqueue("fail", 1)
    jobs.enqueue("note", 7)
    jobs.sweep()
    entry = Job.objects.get(task="fail")
    assert (entry.state, entry.error, done) == ("waiting", "ZeroDivisionError: division by zero", [7])
    assert entry.due_at > entry.created_at


def test_a_job_that_keeps_failing_ends_as_failed_and_can_be_asked_for_again(done):
    jobs.enqueue("fail", 7)
    states = [sweep_later().state for _ in range(jobs.MOST_ATTEMPTS + 1)]
    assert states == ["waiting"] * (jobs.MOST_ATTEMPTS - 1) + ["failed"] * 2
    jobs._work["fail"] = done.append
    jobs.enqueue("fail", 7)
    jobs.sweep()
    assert (*Job.objects.values_list("state", "error").get(), done) == ("done", "", [7])


def test_a_dead_workers_job_is_taken_over_only_when_its_lease_ends(done):
    cut_off(attempts=1)
    jobs.sweep()
    assert done == []
    assert (sweep_later().state, done) == ("done", [7])


def test_a_restart_without_a_broker_does_not_wait_for_the_lease(done):
    cut_off(attempts=1)
    jobs.release_running()
    jobs.sweep()
    assert done == [7]


def test_a_job_that_kills_every_worker_ends_as_failed(done):
    cut_off(attempts=jobs.MOST_ATTEMPTS)
    entry = sweep_later()
    assert (entry.state, done) == ("failed", [])
    assert "worker stopped" in entry.error


def test_the_background_thread_is_woken_by_a_commit_and_stops_when_asked(done, transactional_db, monkeypatch):
    monkeypatch.setattr(jobs, "SWEEP_SECONDS", 3600)
    stop = threading.Event()
    thread = threading.Thread(target=jobs.keep_sweeping, args=[stop], daemon=True)
    thread.start()
    for subject in (1, 2):
        with transaction.atomic():
            jobs.enqueue("note", subject)
        wait_until(Job.objects.filter(subject=subject, state="done").exists, "the job")
    stop.set()
    jobs.wake()
    wait_until(lambda: not thread.is_alive(), "the thread to end")
    assert done == [1, 2]


def test_a_job_outlives_a_broker_that_is_away_and_sweeps_hand_it_over_once(
    done, redis, settings, monkeypatch
):
    settings.REDIS_URL = redis.url
    monkeypatch.setenv("CELERY_BROKER_URL", redis.url)
    jobs.enqueue("note", 7)
    redis.stop()
    try:
        jobs.sweep()
    finally:
        redis.start()
    assert Job.objects.get().state == "waiting"
    for _ in range(3):
        jobs.sweep()
    with Redis.from_url(redis.url) as broker:
        (message,) = broker.lpop("celery", 3)
    assert b'"task": "note"' in message
    assert done == []


def test_a_worker_without_a_broker_says_what_to_set():
    with pytest.raises(CommandError, match="Set REDIS_URL"):
        call_command("worker")


def test_a_job_that_outlasts_its_lease_has_it_renewed(done, transactional_db, monkeypatch):
    def slow(subject):
        first = Job.objects.get().due_at
        wait_until(Job.objects.filter(due_at__gt=first).exists, "a longer lease")

    monkeypatch.setattr(jobs, "LEASE", jobs.LEASE / 300)
    jobs._work["note"] = slow
    jobs.enqueue("note", 7)
    assert sweep_later().state == "done"
