"""The links and states of pages that no form's case reaches."""

import json
from errno import ENOSPC
from unittest.mock import Mock

import pytest
from django.urls import reverse

from budgets.runs import forms as run_forms
from budgets.scope.models import Line
from labunc.api.examples import BODIES
from labunc.documents.models import Job
from labunc.example import sampling
from labunc.laboratory.models import Laboratory
from labunc.pages.views import RecordList
from labunc.security.status import VERIFY
from tests.forms import File
from tests.helpers import PASSWORD
from tests.submissions import states
from tests.submissions.case import text_of
from tests.submissions.cases.laboratory import picture
from tests.submissions.laboratory import ROUTES
from tests.submissions.visit import buttons_in, press

pytestmark = pytest.mark.one_database

LISTS = [
    name
    for name, route in ROUTES.items()
    if issubclass(getattr(route.callback, "view_class", object), RecordList)
]


def values_on(page, words):
    return next(button for button in buttons_in(page) if button.words == words).form.values


@pytest.mark.parametrize("route", LISTS)
def test_every_list_can_be_searched_and_downloaded(laboratory, visitor, route):
    page = visitor.open(laboratory.address(route))
    assert "Nothing matches “zz”" in text_of(press(visitor, page, "Search", {"q": "zz"}))
    assert visitor.get(f"{page.url}?export=xlsx").startswith(b"PK")


def test_every_record_has_a_page_of_its_history(laboratory, visitor):
    records = [laboratory[name] for name in laboratory.records if name != "register"]
    addresses = {record.get_absolute_url() for record in records if hasattr(record, "get_absolute_url")}
    histories = {address: visitor.open(f"{address.partition('?')[0]}?tab=history") for address in addresses}
    assert {address for address, page in histories.items() if page.status != 200} == set()
    assert "submitted" in text_of(histories[laboratory["study"].get_absolute_url()])


def test_a_run_is_found_by_its_number(laboratory, visitor):
    found = text_of(press(visitor, visitor.open("/runs/"), "Search", {"q": laboratory["run"].number}))
    assert (laboratory["run"].number in found, laboratory["bench"].number in found) == (True, False)


def test_the_scope_and_a_standards_impact_are_downloaded(laboratory, visitor, pdf_text):
    assert '"CP-01","Co-60"' in visitor.get("/scope/?export=csv").decode()
    assert "Air-kerma" in pdf_text(visitor.get("/scope/pdf/"))
    assert visitor.get(f"{laboratory.address('impact')}?export=xlsx").startswith(b"PK")


def test_an_address_that_names_nothing_is_not_found(laboratory, visitor):
    addresses = [
        reverse("import", args=["nothing"]),
        reverse("comparator-study-add", args=[laboratory["comparator-study-add"].pk, "nothing"]),
        reverse("chart-edit", args=[laboratory["standard"].pk], query={"series": "Nothing"}),
        reverse("run-workbook", args=[laboratory["run"].pk, 9]),
        laboratory.address("certificate-pdf", states.unrendered_certificate(laboratory)),
    ]
    assert {address: visitor.open(address).status for address in addresses} == dict.fromkeys(addresses, 404)


def test_a_page_that_does_not_fit_the_stage_leads_to_the_record(laboratory, visitor):
    revision, unrendered = states.draft_line(laboratory), states.unrendered_study(laboratory)
    for address, record in [
        (laboratory.address("bench", laboratory["run"]), laboratory["run"]),
        (laboratory.address("scope-edit"), revision),
        (laboratory.address("study-pdf", unrendered), unrendered),
    ]:
        assert visitor.open(address).url == visitor.url + record.get_absolute_url()


def test_a_comparison_started_from_a_line_has_that_line(laboratory, visitor):
    line = str(laboratory["scope"].pk)
    assert values_on(visitor.open(f"/comparisons/add/?line={line}"), "Save")["line"] == [line]


def test_a_nonconformity_starts_with_what_is_valid_in_its_link(laboratory, visitor):
    values = values_on(
        visitor.open(f"{laboratory.address('nonconformity-add')}?since=2020-01-01&until=x"), "Save"
    )
    assert (values["since"], values["until"]) == (["2020-01-01"], [""])


def test_a_long_register_lists_the_newest_instruments_and_the_chosen_one(laboratory, visitor, monkeypatch):
    monkeypatch.setattr(run_forms, "MOST_LISTED", 2)
    oldest = str(laboratory["greek"].pk)
    page = visitor.open(f"/runs/add/?instrument={oldest}")
    assert values_on(page, "Start")["instrument"] == [oldest]
    assert ("For an older one" in text_of(page), "no. 4502" in text_of(page)) == (True, False)


def test_an_own_instrument_is_made_a_standard(laboratory, visitor):
    own = laboratory["run-next"].instrument
    press(visitor, visitor.open(laboratory.address("instrument-edit", own)), "Save", {"is_standard": True})
    own.refresh_from_db()
    assert own.is_standard


@pytest.mark.parametrize(
    "typed", [{"p0-p0": "-101.325"}, {"p0-p0": "0"}, {"p0-T0": "-273.15"}, {"p0-T0": "-300"}], ids=str
)
def test_the_bench_refuses_impossible_reference_air_for_an_instrument_with_a_history(
    laboratory, visitor, typed
):
    """The comparison with its last certificate converts that to this run's reference air."""
    bench = laboratory.address("bench")
    assert "not submitted" in text_of(press(visitor, visitor.open(bench), "Submit for review", typed))
    assert visitor.open(bench).status == 200


def test_a_logo_is_removed(visitor):
    press(visitor, visitor.open("/laboratory/layout/"), "Save", {"logo": picture()})
    press(visitor, visitor.open("/laboratory/layout/"), "Save", {"no_logo": True})
    assert Laboratory.get().logo is None


def test_a_procedure_without_beam_qualities_gets_a_line_with_a_range(laboratory, visitor):
    procedure, _, _ = sampling.equip(laboratory.staff, None)
    typed = {"percent": "20", "range_of": "m", "range_unit": "kg", "range_min": "0.1"}
    press(visitor, visitor.open(laboratory.address("scope-add", procedure)), "Save", typed)
    assert Line.objects.get(procedure=procedure.procedure).qualities == []


def test_a_study_too_large_for_the_grid_keeps_its_table_through_an_edit(laboratory, visitor):
    rows = [f"T{number} 41.2 43.0 47.9 46.1" for number in range(900)]
    study = sampling.enter(
        laboratory.staff, "Sand", "SP-04", "\n".join(["Target S1A1 S1A2 S2A1 S2A2", *rows])
    )
    page = visitor.open(laboratory.address("study-edit", study))
    assert "too large to edit here" in text_of(page)
    press(visitor, page, "Save", {"material": "Gravel"})
    study.refresh_from_db()
    assert (study.material, len(study.rows)) == ("Gravel", 901)


def test_a_second_check_of_the_trail_is_not_queued_behind_the_first(visitor):
    page = visitor.open("/status/")
    Job.objects.create(task=VERIFY, subject=1)
    press(visitor, page, "Verify now")
    assert Job.objects.filter(task=VERIFY).count() == 1


def test_the_calculator_keeps_a_number_of_trials_that_it_does_not_offer(visitor):
    document = BODIES["calculate_budget"] | {"monte_carlo": {"trials": 20_000}}
    file = File("kerma.json", json.dumps(document).encode())
    page = press(visitor, visitor.open("/calculator/open/"), "Open", {"file": file})
    assert json.loads(press(visitor, page, "Document").content)["monte_carlo"]["trials"] == 20_000


def test_a_backup_that_cannot_be_written_says_why(visitor, monkeypatch):
    monkeypatch.setattr(
        "labunc.backups.archive._write", Mock(side_effect=OSError(ENOSPC, "The disk is full"))
    )
    typed = {"passphrase": PASSWORD, "again": PASSWORD, "password": PASSWORD}
    page = press(visitor, visitor.open("/laboratory/backup/"), "Download the backup", typed)
    assert "The disk is full" in text_of(page)
