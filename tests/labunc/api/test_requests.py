"""What every route does alike: refusals, limits, lists and retries."""

import re
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta
from threading import Barrier

from django.db import OperationalError, connection
from django.db.models import F
from django.test.utils import CaptureQueriesContext

from budgets.runs.models import Evaluation
from labunc.api import limits, retries
from labunc.api.examples import BODIES
from labunc.api.models import Receipt
from labunc.api.urls import router
from labunc.audit import trail
from labunc.audit.models import Event
from labunc.example import sources, work
from labunc.laboratory.models import Customer
from tests.labunc.api.calls import CUSTOMER


def together(*calls):
    start = Barrier(len(calls))

    def run(call):
        try:
            start.wait()
            return call()
        finally:
            connection.close()

    with ThreadPoolExecutor(len(calls)) as pool:
        return list(pool.map(run, calls))


def fail_at(statement):
    def wrapper(execute, sql, *rest):
        if sql.startswith(statement):
            raise OperationalError("database is locked")
        return execute(sql, *rest)

    return wrapper


def test_a_body_that_cannot_be_read_is_refused_with_its_cause(api):
    for body, words in [
        ("{", "not JSON at line 1"),
        ("[]", "a JSON object"),
        ('{"name": NaN}', "NaN"),
        ('{"name": "a", "name": "b"}', "twice"),
        ('{"\\ud800": 1}', "U+D800"),
        ('{"name":' + "[" * 100 + "]" * 100 + "}", "nested"),
        ("[" * 100_000, "nested"),
        (b'{"name": "\xe4"}', "UTF-8"),
        (None, "required"),
    ]:
        assert api.refused("POST", "customers/", body)[:2] == (400, "invalid")
        assert words in api.problem["detail"]
    assert api.refused("POST", "customers/", "name=a", type="text/plain") == (415, "media_type")
    assert api.refused("POST", "customers/", CUSTOMER | {"active": "false"})[2] == "/active"


def test_a_wrong_address_or_method_is_a_problem_too(api):
    assert api.refused("GET", "nothing/") == api.refused("GET", f"runs/{10**30}/") == (404, "not_found")
    assert api.refused("GET", "runs/ext:%00/") == (404, "not_found")
    assert api.refused("POST", "customers", CUSTOMER) == (404, "not_found")
    assert "slash" in api.problem["detail"]
    assert api.refused("DELETE", "customers/1/") == (405, "method_not_allowed")
    assert api.refused("GET", "me/", Authorization="Bearer wrong") == (401, "unauthenticated")


def test_a_database_that_fails_half_way_stores_nothing_and_asks_for_a_retry(api):
    with connection.execute_wrapper(fail_at('INSERT INTO "api_receipt"')):
        answer = api.send("POST", "customers/", CUSTOMER, key="1")
    assert (answer.status_code, answer["Retry-After"], Customer.objects.count()) == (503, "5", 0)


def test_a_large_body_is_refused_by_its_stated_length_alone(api):
    for path, mib in (("calculate/budget/", 5), ("runs/1/attachments/?name=a", 25)):
        assert api.refused("POST", path, "{}", **{"Content-Length": str(mib * 2**20 + 1)}) == (
            413,
            "too_large",
        )
    assert api.refused("POST", "customers/", "{}", **{"Content-Length": str(2**40)}) == (413, "too_large")
    assert api.refused("POST", "customers/", **{"Transfer-Encoding": "chunked"}) == (411, "length_required")


def test_each_token_has_its_own_requests_for_each_minute(api, boss, monkeypatch):
    now = 60 * 10**8 + 45
    monkeypatch.setattr(limits, "REQUESTS_A_MINUTE", 3)
    monkeypatch.setattr(limits, "time", lambda: now)
    answers = [api.send("GET", "me/") for _ in range(4)]
    assert [each.status_code for each in answers] == [200, 200, 200, 429]
    assert answers[-1]["Retry-After"] == "15"
    assert boss.get("me/")["username"] == "manager"
    now += 15
    assert api.get("me/")["username"] == "lims"


def test_a_filter_that_would_list_the_wrong_records_is_refused(api):
    for path in [
        *(
            "customers/?nmae=a",
            "customers/?external_id=",
            "customers/?name=a&name=b",
            "customers/?active=maybe",
        ),
        *("runs/?stage=done", "runs/?instrument=I-204", "runs/?measured_since=01/02/2024", "runs/?limit=0"),
        *(
            "runs/?ordering=typed",
            "runs/?cursor=abc",
            f"events/?after={10**20}",
            "events/?record_type=certificate",
        ),
    ]:
        assert api.refused("GET", path) == (400, "invalid", path.split("?")[1].split("=")[0])


def test_a_parameter_that_a_write_does_not_take_stops_it(api):
    assert api.refused("POST", "customers/?dry_run=1", CUSTOMER) == (400, "invalid", "dry_run")
    assert not Customer.objects.exists()


def test_paging_through_ties_neither_skips_nor_repeats_while_records_are_added(api):
    def add(name):
        return api.post("customers/", CUSTOMER | {"name": name})["id"]

    made = [add(name) for name in "BBABBC"]
    page = api.get("customers/?ordering=-name&limit=2")
    add("B")
    seen = [each["id"] for each in page["results"] + api.all(page["next"])]
    assert seen == [made[place] for place in (5, 4, 3, 1, 0, 2)]
    assert api.refused("GET", page["next"].replace("-name", "id")) == (400, "invalid", "cursor")
    assert [each["id"] for each in api.all("customers/?name=c&active=true")] == made[5:]


def _quality_records(boss, name, standard):
    own = {"standard": standard, "series": name}
    boss.post("checks/", BODIES["checks_create"] | own)
    boss.post("control-charts/", own)
    event = {"instrument": standard, "kind": "maintenance", "happened_on": "2020-01-01", "description": name}
    boss.post("instrument-events/", event)
    boss.post("nonconformities/", BODIES["nonconformities_create"] | {"standard": standard})
    boss.post("comparisons/", BODIES["comparisons_create"] | {"scope_line": boss.all("scope/")[0]["id"]})
    boss.post("saved-budgets/", BODIES["saved_budgets_create"])
    boss.post("validations/")


def test_a_list_takes_as_many_queries_for_many_records_as_for_one(
    api, boss, staff, new_run, air_kerma, run_body
):
    sources.equip(staff)
    boss.post("procedures/", BODIES["procedures_create"])
    for name in "ab":
        run = new_run()
        api.post(f"runs/{run.pk}/attachments/?name={name}", name)
        work.approve(staff, work.submit(staff, run))
        api.post("studies/", BODIES["studies_create"] | {"external_id": name})
        work.accredit(staff, air_kerma, run_body["standards"], percent="1.3")
        _quality_records(boss, name, run_body["standards"]["reference"])
    boss.get("scope/")  # its lines are worked out once after a change to the records that they draw on
    lists = {prefix: routes for prefix, routes, _ in router.registry if hasattr(routes, "orderings")}
    paths = {f"{prefix}/": routes.orderings for prefix, routes in lists.items()}
    paths[f"standards/{run_body['standards']['reference']}/impact/"] = ("id",)
    for path, orderings in paths.items():
        counts = []
        for limit in (1, 500):
            with CaptureQueriesContext(connection) as queries:
                results = api.get(f"{path}?limit={limit}")["results"]
            counts.append(len(queries))
            assert not [each for each in queries if re.search(r"COUNT\(|OFFSET", each["sql"])], path
        assert len(results) > 1, path
        assert counts[0] == counts[1] <= 6, path
        for ordering in orderings:
            whole = api.all(f"{path}?ordering=-{ordering}")
            assert api.all(f"{path}?ordering=-{ordering}&limit={len(whole) // 2}") == whole


def test_a_repeated_key_gets_the_first_answer_and_belongs_to_one_request(api, boss):
    first = api.send("POST", "customers/", CUSTOMER, key="k")
    api.patch(f"customers/{first.json()['id']}/", {"contact": "Changed since"})
    again = api.send("POST", "customers/", dict(reversed(CUSTOMER.items())), key="k")
    assert (again.status_code, again.content, again["ETag"]) == (201, first.content, first["ETag"])
    assert (first.get(retries.REPLAYED), again[retries.REPLAYED]) == (None, "true")
    assert api.refused("POST", "customers/", CUSTOMER | {"name": "B"}, key="k") == (
        422,
        "key_reused",
        retries.HEADER,
    )
    assert api.refused("POST", "customers/", CUSTOMER, key="") == (400, "invalid", retries.HEADER)
    assert Customer.objects.count() == 1
    assert boss.post("customers/", CUSTOMER, key="k")["id"] != first.json()["id"]


def test_a_key_is_free_after_a_refusal_and_after_thirty_days(api):
    assert api.refused("POST", "customers/", {}, key="k")[0] == 400
    first = api.post("customers/", CUSTOMER, key="k")
    Receipt.objects.update(at=F("at") - timedelta(days=29))
    assert api.post("customers/", CUSTOMER, key="k") == first
    Receipt.objects.update(at=F("at") - timedelta(days=2))
    assert api.post("customers/", CUSTOMER, key="k") != first


def test_requests_that_arrive_at_once_write_once(transactional_db, api, run_body):
    def four(method, path, body, **options):
        answers = together(
            *[lambda: api.send(method, path, body() if callable(body) else body, **options)] * 4
        )
        return sorted(each.status_code for each in answers), {each.content for each in answers}

    statuses, bodies = four("POST", "runs/", run_body, key="make")
    assert (statuses, len(bodies)) == ([201] * 4, 1)
    (run,) = api.all("runs/")
    path, remarks = f"runs/{run['id']}/", iter("abcd")
    assert four("PATCH", path, lambda: {"remarks": next(remarks)}, etag=run["etag"])[0] == [
        200,
        412,
        412,
        412,
    ]
    statuses, bodies = four("POST", f"{path}submit/", {}, key="submit", etag=api.get(path)["etag"])
    assert (statuses, len(bodies), Evaluation.objects.count()) == ([200] * 4, 1, 1)
    assert four("POST", "customers/", CUSTOMER | {"external_id": "C"})[0] == [201, 409, 409, 409]


def test_the_feed_misses_nothing_while_others_write(transactional_db, api):
    seen, done = [], []

    def write():
        try:
            for _ in range(6):
                made = api.post("customers/", CUSTOMER)
                # This one takes a number in the trail for the identifier, and is then rolled back.
                change = {"external_id": str(made["id"]), "name": "Renamed"}
                with connection.execute_wrapper(fail_at('UPDATE "laboratory_customer"')):
                    assert api.send("PATCH", f"customers/{made['id']}/", change, etag="*").status_code == 503
        finally:
            done.append(True)

    def poll():
        while True:
            finished = len(done) == 3
            seen.extend(api.all(f"events/?limit=5&after={seen[-1]['sequence'] if seen else 0}"))
            if finished:
                return

    together(write, write, write, poll)
    assert [each["hash"] for each in seen] == list(Event.objects.values_list("hash", flat=True))
    assert len(seen) == trail.head().sequence > 18
