import re
from collections import Counter

import pytest

from budgets.procedures.library import shipped
from budgets.runs import services as runs
from budgets.runs.models import Run
from budgets.studies.models import Study
from certificates.models import Certificate
from certificates.recheck.findings import recheck
from certificates.services import attach
from labunc import example
from labunc.accounts.models import Token, User
from labunc.accounts.services import make_token
from labunc.audit.verify import verify
from tests.helpers import PASSWORD


def follow_every_link(client):
    """Two records behind each route, and one for a PDF."""
    waiting, statuses, seen = ["/"], {}, Counter()
    while waiting:
        route = re.sub(r"\d+", "N", path := waiting.pop())
        most = 1 if route.endswith(("pdf/", "record/")) or "?" in route else 2
        if path not in statuses and seen[route] < most:
            seen[route] += 1
            response = client.get(path, follow=True)
            statuses[path] = response.status_code
            if response["Content-Type"].startswith("text/html"):
                for link in re.findall(r'<a [^>]*href="([/?][^"]*)"', response.text):
                    waiting.append(
                        (path.partition("?")[0] if link[0] == "?" else "") + link.replace("&amp;", "&")
                    )
    return statuses


@pytest.mark.one_database
def test_the_example_has_runs_at_every_stage_and_no_page_offers_a_dead_link(db, client):
    example.build(PASSWORD)
    for each in Certificate.objects.all():  # the tutorial's test renders them
        attach(each, pdf=b"%PDF-", dcc=b"<dcc/>")
    assert set(Run.objects.values_list("stage", flat=True)) == {"draft", "submitted", "returned", "approved"}
    assert set(Run.objects.exclude(procedure=None).values_list("procedure__title", flat=True)) == {
        each.title for each in shipped().values()
    }
    assert set(Study.objects.values_list("stage", flat=True)) == {"submitted", "approved"}
    assert [flag["text"] for run in Run.objects.all() for flag in runs.work(run).content["flags"]] == []
    assert not recheck().found_any
    token = make_token(None, Token(user=User.objects.get(username="lims"), name="Test"))
    scope = client.get("/api/v1/scope/", headers={"Authorization": f"Bearer {token}"}).json()["results"]
    computed = {line["procedure_code"]: line["expanded_percent"] for line in scope}
    # What the rows of the source method's seven tables give, and its sixth with the field area.
    sources = {
        "CP-01": 1.24,
        "CP-02": 1.38,
        "CP-03": 4.86,
        "CP-04": 7.61,
        "CP-05": 7.78,
        "CP-06": 2.71,
        "CP-07": 2.08,
    }
    assert computed == pytest.approx(sources | {"CP-06A": 8.675}, abs=0.015)
    events = verify().sequence
    client.force_login(User.objects.get(username="technician"))  # who may follow some links, and not others
    statuses = follow_every_link(client)
    assert len(statuses) > 60
    assert {path: status for path, status in statuses.items() if status != 200} == {}
    assert verify().sequence == events
