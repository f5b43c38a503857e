"""Faults on running servers. The tests share two sites, and each leaves its site working."""

import json
import os
import re
import signal
import subprocess
import threading
import time
from concurrent.futures import ThreadPoolExecutor

from celery import Celery
from redis import Redis as Broker

from tests.helpers import PATIENCE, wait_until
from tests.operations.sites import HOST, frozen
from tests.processes import SERVICES

CLIENTS, APPROVALS = 16, 200 if os.environ.get("IN_FULL") else 32
SECONDS_TO_APPROVE = 3


def approves_in_time(site):
    """The best of five: a wait for the broker would slow them all, and a busy machine seldom does."""

    def seconds():
        start = time.monotonic()
        site.approve_next()
        return time.monotonic() - start

    return any(seconds() < SECONDS_TO_APPROVE for _ in range(5))


def healthy(site, service):
    kind, *command = map(site.filled, SERVICES[service]["healthcheck"]["test"])
    command = [part.replace("http://127.0.0.1:8000", site.web.url) for part in command]
    options = {"cwd": site.folder, "env": site.env, "capture_output": True, "timeout": PATIENCE}
    return subprocess.run(command, shell=kind == "CMD-SHELL", **options).returncode == 0


def test_compose_prints_the_set_up_link_and_passes_djangos_checks_for_deployment(composed):
    assert f"https://{HOST}/setup/" in composed.migrated.output
    composed.succeed("check", "--deploy", "--fail-level", "WARNING", DJANGO_SETTINGS_MODULE="labunc.settings")
    plain = composed.reviewer.open("/", **{"X-Forwarded-Proto": "http"})
    assert (plain.status, plain.headers["Location"]) == (301, f"https://{HOST}/")
    assert {cookie.secure for cookie in composed.reviewer.cookies if cookie.name != "messages"} == {True}


def test_the_health_checks_of_compose_pass_on_services_that_work(composed):
    for service in ("web", "worker", "beat"):
        wait_until(lambda service=service: healthy(composed, service), f"a healthy {service}")
    with frozen(composed.beat):
        for file in composed.folder.glob("beat-schedule*"):
            os.utime(file, (0, 0))
        assert not healthy(composed, "beat")
    wait_until(lambda: healthy(composed, "beat"), "beat to go on")


def test_a_workers_process_is_killed_in_the_middle_of_a_render(composed):
    with composed.holding("rendering") as waiting:
        run = composed.approve_next()
        os.kill(wait_until(waiting, "the render")[0], signal.SIGKILL)
    composed.check()
    assert composed.job(run)["attempts"] > 1


def test_the_whole_worker_is_killed_in_the_middle_of_a_render(composed):
    with composed.holding("rendering") as waiting:
        run = composed.approve_next()
        wait_until(waiting, "the render")
        composed.worker.stop(signal.SIGKILL)
    composed.start_worker()
    composed.check()
    assert composed.job(run)["attempts"] > 1


def test_the_embedded_server_is_killed_in_the_middle_of_a_render(embedded):
    with embedded.holding("rendering") as waiting:
        run = embedded.approve_next()
        wait_until(waiting, "the render")
        embedded.web.stop(signal.SIGKILL)
    embedded.up()
    embedded.check()
    assert embedded.job(run)["attempts"] == 2


def test_a_job_is_delivered_twice_and_two_workers_render_it_at_once(composed):
    def logged(outcome):
        return set(re.findall(rf"certificates\.render\[(\S+)\] {outcome}", composed.worker.output[start:]))

    def taken_over():
        composed.make_due(job, "running")  # as if the first worker had been silent for a whole lease
        return len(waiting()) == 2

    start = len(composed.worker.output)
    sender = Celery(broker=composed.redis.url, set_as_current=False)
    with sender, composed.holding("rendering") as waiting:
        run = composed.approve_next()
        job = composed.job(run)["id"]
        wait_until(waiting, "the first render")
        wait_until(taken_over, "the second render")
        sender.send_task("certificates.render", [job])  # this one is taken when the job is done
    wait_until(lambda: logged("received") <= logged("succeeded"), "every delivery to end")
    composed.check()


def test_a_job_that_always_fails_blocks_no_other_and_is_retried_from_the_status_page(site):
    def hurried_to_its_end():
        site.make_due(site.job(doomed)["id"], "waiting")
        return site.job(doomed)["state"] == "failed"

    with site.failing(site.runs[-1]):
        doomed, other = site.approve_next(), site.approve_next()
        wait_until(lambda: site.job(other)["state"] == "done", "the other PDF")
        wait_until(hurried_to_its_end, "the last try")
    assert b"RuntimeError: This certificate cannot be laid out." in site.reviewer.get("/status/")
    assert site.reviewer.post(f"/status/jobs/{site.job(doomed)['id']}/retry/").status == 302
    site.check()


def test_redis_is_stopped(composed):
    composed.redis.stop(signal.SIGKILL)
    try:
        assert approves_in_time(composed)
    finally:
        composed.redis.start()
    composed.check()


def test_redis_hangs(composed):
    with frozen(composed.redis.process):
        assert approves_in_time(composed)
        composed.web.wait_for("The broker did not take job .*Timeout")
    composed.check()


def test_redis_is_emptied(composed):
    with Broker.from_url(composed.redis.url) as broker, frozen(composed.worker):
        wait_until(lambda: not broker.info()["blocked_clients"], "the worker's last request to lapse")
        run = composed.approve_next()
        wait_until(lambda: b"certificates.render" in b"".join(broker.lrange("celery", 0, -1)), "the message")
        broker.flushall()
        assert composed.job(run)["state"] == "waiting"
    composed.check()


def test_postgresql_crashes_and_comes_back_under_load(composed):
    def insist(run):
        """Whether an approval that got no answer was made is for the next try to find out."""
        client = clients.pop()
        first = composed.approve(client, run).status
        wait_until(lambda: first == 302 or composed.approve(client, run).status < 500, "an answer")
        clients.append(client)
        return first

    clients, runs = [composed.client() for _ in range(4)], [composed.runs.pop() for _ in range(12)]
    before = len(composed.acknowledged)
    with ThreadPoolExecutor(len(clients)) as pool:
        answers = pool.map(insist, runs)
        wait_until(lambda: len(composed.acknowledged) > before, "the first approvals")
        composed.postgresql.stop(signal.SIGQUIT)  # no checkpoint: the next start recovers
        try:
            assert not healthy(composed, "web")
        finally:
            composed.postgresql.start()
            composed.disconnect()
    assert set(answers) == {302, 503}
    composed.acknowledged |= {run["id"] for run in runs}
    composed.check()


def test_of_two_reviewers_on_one_run_one_signs_and_the_other_is_told(site):
    run = site.runs.pop()
    with ThreadPoolExecutor(2) as pool, site.holding("signing") as waiting:
        answers = pool.map(site.approve, [site.reviewer, site.client("manager")], [run, run])
        wait_until(lambda: len(waiting()) == 2, "both reviewers")
    refused, signed = sorted(answers, key=lambda answer: answer.status)
    assert (refused.status, signed.status) == (200, 302)
    assert re.search(rb"was changed by Example (Reviewer|Manager)", refused.content)
    site.check()


def test_a_reading_that_is_edited_while_its_run_is_being_approved_is_not_signed_unseen(site):
    def version():
        return site.column(f"SELECT version FROM runs_run WHERE id = {run['id']}")[0]

    run, technician, manager = site.runs.pop(), site.client("technician"), site.client("manager")
    page = f"/runs/{run['id']}/"
    edit = json.loads(json.dumps(run["form"]).replace("10.952", "10.957"))
    edit |= {"action": "submit", "reason": "Misread."}
    with ThreadPoolExecutor(1) as pool, site.holding("signing") as waiting:
        overtaken = pool.submit(site.approve, site.reviewer, run)
        wait_until(waiting, "the reviewer")
        assert technician.post(f"{page}bench/", **edit | {"based_on": version()}).status == 200  # refused
        assert manager.post(page, decision="return", reason="Look again.", based_on=version()).status == 302
        assert technician.post(f"{page}bench/", **edit | {"based_on": version()}).status == 302
    assert overtaken.result().status == 200
    assert b"The content changed after you opened this page" in site.approve(site.reviewer, run).content
    run["seen"] = re.search(r'name="seen" value="(\w+)', site.reviewer.get(page).decode())[1]
    assert site.approve(site.reviewer, run).status == 302
    assert "10.957" in site.column(f"SELECT text FROM certificates_certificate WHERE run_id = {run['id']}")[0]
    site.check()


def test_sixteen_clients_approve_at_once(site):
    def approve_all(runs):
        client = site.client()
        start.wait(PATIENCE)
        return [site.approve(client, run).status for run in runs]

    runs, start = site.submit(APPROVALS), threading.Barrier(CLIENTS)
    with ThreadPoolExecutor(CLIENTS) as pool:
        shares = pool.map(approve_all, (runs[each::CLIENTS] for each in range(CLIENTS)))
    assert [status for share in shares for status in share] == [302] * APPROVALS
    site.check()
