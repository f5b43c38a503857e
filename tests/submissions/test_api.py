"""The API's refusals that no other test provokes."""

import pytest

from labunc.api.examples import BODIES
from labunc.laboratory.services import save_customer
from tests.labunc.api.calls import Api
from tests.submissions import states

pytestmark = pytest.mark.one_database


@pytest.fixture
def api(laboratory):
    return Api(laboratory.staff.manager)


@pytest.mark.parametrize(
    ("record", "body", "pointer"),
    [
        ("bench", {"replacement_reason": "A slip."}, "/replacement_reason"),
        ("bench", {"points": [{"state": "as_left", "quality": "None"}]}, "/points/0/quality"),
        ("verification", {"points": [{"key": 1, "state": "as_left"}]}, "/points/0/state"),
        ("verification", {"entries": {"result_date": "soon"}}, "/entries/result_date/0"),
        ("verification", {"entries": {"finding": "x" * 5000}}, "/entries/finding"),
        ("bench", {"points": [{"entries": {"N_K": "44.1"}}]}, "/points/0/entries/N_K"),
    ],
)
def test_a_change_to_a_run_is_refused_at_its_place(laboratory, api, record, body, pointer):
    run = laboratory["bench"] if record == "bench" else states.draft_verification(laboratory)
    status, _, *places = api.refused("PATCH", f"runs/{run.pk}/", body, etag="*")
    assert status == 400
    assert any(place.startswith(pointer) for place in places), places


def test_an_incomplete_run_points_to_what_it_lacks_and_has_no_workbook(laboratory, api):
    run = f"runs/{laboratory['bench'].pk}/"
    api.patch(run, {"points": [{"entries": {"M": ["10.8", "10.9", "10.7"]}, "units": {"M": "kg"}}]})
    pointers = {problem["pointer"] for problem in api.get(f"{run}evaluation/")["problems"]}
    assert "/points/0/quality" in pointers
    assert api.refused("GET", f"{run}workbook/?point=1")[:2] == (409, "stage")


def test_a_verification_always_has_its_point(laboratory, api):
    run = api.patch(f"runs/{states.draft_verification(laboratory).pk}/", {"points": []})
    assert [point["key"] for point in run["points"]] == [1]


@pytest.mark.parametrize(
    ("body", "pointer"),
    [({"code": "CP-09"}, "/definition"), ({"code": "CP-09", "library": "none"}, "/library")],
)
def test_a_new_procedure_needs_a_definition_or_one_of_the_library(api, body, pointer):
    assert api.refused("POST", "procedures/", body) == (400, "invalid", pointer)


def test_a_line_names_its_procedure_by_id_and_its_figures_in_plain_digits(laboratory, api):
    standards = {role: laboratory[role].pk for role in ("reference", "thermometer", "barometer")}
    body = BODIES["scope_lines_create"] | {"procedure": laboratory["procedure"].pk, "standards": standards}
    body["best"] = {"entries": {"M": ["1O.2"]}}
    assert api.refused("POST", "scope-lines/", body) == (400, "invalid", "/best/entries/M/0")


def test_a_retired_customer_gets_no_new_instrument(laboratory, api):
    customer = laboratory["customer"]
    customer.active = False
    save_customer(laboratory.staff.manager, customer)
    body = BODIES["instruments_create"] | {"owner": customer.pk}
    assert api.refused("POST", "instruments/", body) == (400, "invalid", "/owner")


def test_an_attachment_needs_a_printable_name(laboratory, api):
    path = f"runs/{laboratory['bench'].pk}/attachments/?name=a%07.txt"
    assert api.refused("POST", path, b"10.8", type="application/octet-stream") == (400, "invalid", "name")


def test_a_step_that_does_not_fit_the_record_is_refused(laboratory, api):
    line, study = states.draft_line(laboratory), states.unrendered_study(laboratory)
    assert api.refused("POST", f"scope-lines/{line.pk}/revise/", {}) == (409, "stage")
    assert api.refused("GET", f"studies/{study.pk}/pdf/") == (409, "rendering")
    draft = states.draft_study(laboratory)
    taken_back = api.refused("POST", f"studies/{draft.pk}/take-back/", {"target": "D"}, etag="*")
    assert taken_back == (400, "invalid", "/target")


def test_a_change_to_a_studys_particulars_leaves_its_figures(laboratory, api):
    comparator = f"comparator-studies/{states.draft_comparator_study(laboratory).pk}/"
    readings = api.get(comparator)["readings"]
    assert api.patch(comparator, {"remarks": "Repeated."})["readings"] == readings
    study = f"studies/{states.draft_study(laboratory).pk}/"
    table = api.get(study)["table"]
    assert api.patch(study, {"material": "Clay"})["table"] == table
