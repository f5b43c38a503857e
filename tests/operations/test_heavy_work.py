"""No request holds up the others, and no PDF waits behind a simulation or a verification."""

import json
from concurrent.futures import ThreadPoolExecutor
from http.client import HTTPConnection
from urllib.parse import urlsplit

from tests.helpers import PATIENCE, wait_until
from tests.operations.sites import HOST

ROW = {"label": "Made up", "expanded": 0.2, "k": 2}
BUDGET = {"equations": ["y = x"], "inputs": [{"name": "x", "value": 1, "components": [ROW]}]}
LONG, SHORT = (BUDGET | {"monte_carlo": {"trials": trials}} for trials in (10**7, 10**4))


def read_only_token(site, account):
    return site.succeed("token", account, "--read-only").splitlines()[-1]


def ask(server, token, document):
    """A connection on which the request has been sent, and not yet answered."""
    connection = HTTPConnection(urlsplit(server.url).netloc, timeout=PATIENCE)
    headers = {"Authorization": f"Bearer {token}", "Content-Type": "application/json"}
    headers |= {"Host": HOST, "X-Forwarded-Proto": "https"}
    connection.request("POST", "/api/v1/calculate/budget/", json.dumps(document), headers)
    return connection


def answer(connection):
    response = connection.getresponse()
    response.read()
    connection.close()
    return response.status, response.getheader("Retry-After")


def test_simulations_are_capped_pages_answer_meanwhile_and_those_whose_client_hangs_up_stop(site):
    # The caps are for each process, so one will do.
    web = site.gunicorn(workers=1) if "REDIS_URL" in site.env else site.web
    first, second, third = (read_only_token(site, name) for name in ("lims", "auditor", "technician"))
    person = type(site.reviewer)(web, "reviewer")
    with site.holding("simulating") as simulating:
        running = [ask(web, first, LONG)]
        wait_until(simulating, "the first simulation")
        excess = [ask(web, first, LONG) for _ in range(7)]
        assert person.get("/")
        assert list(map(answer, excess)) == [(429, "5")] * 7
        running.append(ask(web, second, LONG))
        wait_until(lambda: len(simulating()) == 2, "another account's simulation")
        assert answer(ask(web, third, SHORT)) == (503, "5")
        assert answer(ask(web, first, BUDGET))[0] == 200
        assert person.get("/certificates/?export=csv")
        assert site.approve(person, site.runs.pop()).status == 302

        for connection in running:
            connection.close()
        for mark in site.folder.glob("simulating-*"):
            mark.unlink()
        # These find their turns only if the first two have stopped, and those could not end by themselves.
        later = [ask(web, token, SHORT) for token in (first, second)]
        wait_until(lambda: len(simulating()) == 2, "the turns to be given up")
    assert [answer(connection)[0] for connection in later] == [200, 200]
    assert "Traceback" not in web.output


def test_short_simulations_that_arrive_together_wait_their_turn_and_are_all_answered(embedded):
    token = read_only_token(embedded, "lims")
    assert answer(ask(embedded.web, token, SHORT))[0] == 200
    with ThreadPoolExecutor(4) as pool:
        assert {
            status for status, _ in pool.map(lambda _: answer(ask(embedded.web, token, SHORT)), range(4))
        } == {200}


def test_a_pdf_waits_behind_no_simulation_and_no_verification(site):
    def save(title):
        headers = {"Authorization": f"Bearer {token}", "Content-Type": "application/json"}
        body = json.dumps({"document": SHORT | {"title": title}}).encode()
        assert site.reviewer.open("/api/v1/saved-budgets/", body, **headers).status == 201

    def pdf_is_rendered():
        run = site.approve_next()
        return wait_until(lambda: site.job(run)["state"] == "done", "the PDF")

    token = site.token("lims")
    site.check()
    with site.holding("verifying") as verifying, site.holding("simulating") as simulating:
        save("First")
        wait_until(simulating, "the simulation")
        save("Second")
        site.reviewer.post("/status/verify/")
        assert pdf_is_rendered()
        assert (len(simulating()), verifying()) == (1, [])
    site.check()
    with site.holding("verifying") as verifying:
        wait_until(lambda: site.reviewer.post("/status/verify/") and verifying(), "the verification")
        assert pdf_is_rendered()
    site.check()
    assert site.column("SELECT progress FROM calculator_simulation ORDER BY id")[-2:] == [1, 1]
