import json
from datetime import date

import pytest
from django.core.exceptions import ValidationError
from django.core.files.uploadedfile import SimpleUploadedFile
from django.template.loader import render_to_string

from budgets.editor import starting
from budgets.editor.forms import DefinitionForm
from budgets.procedures import answering, services, trial
from budgets.procedures.library import shipped
from budgets.procedures.models import Version
from budgets.runs.by_procedure import resolution
from budgets.validation import suite
from labunc.audit.verify import verify
from labunc.signoff.services import fingerprint
from tests.forms import fields_of


@pytest.mark.parametrize(
    "name",
    [
        "survey-meters-from-output",
        "dose-unflattened-apart",
        "linac-meter",
        "air-kerma-therapy",
        "activity-caesium",
    ],
)
def test_a_procedure_comes_back_from_the_editor_unchanged(name):
    form = DefinitionForm(None, shipped()[name].as_data())
    fields = [*form.about(), *form.settings(), form["equations"], *form.tables]
    page = render_to_string("pages/fields.html", {"hidden_fields": fields})
    posted = DefinitionForm(fields_of(f'<form id="f">{page}</form>', "f"), {})
    assert posted.is_valid(), posted.problems()
    assert posted.definition().as_data() == shipped()[name].as_data()


@pytest.mark.parametrize(
    "name",
    [
        "sources/dose-6mv",
        "sources/ssdl-7-kv-meters",
        "published/gum-h2",
        "published/gum-h3",
        "published/iso11929-1a",
    ],
)
def test_a_procedure_made_of_a_budget_gives_the_budgets_answer(db, name):
    document = json.loads((suite.EXAMPLES / f"{name}.json").read_text(encoding="utf-8"))
    found = trial.with_any_standards(starting.from_budget(document), date(2026, 1, 1))
    assert found.problems == []
    for got, wanted in zip(
        found.points[0].answer["results"], answering.first_order(document)["results"], strict=True
    ):
        assert (got["value"], got["u"]) == pytest.approx((wanted["value"], wanted["u"]))
        # H.3 has 9 degrees of freedom, for which table G.2 of the GUM gives 2.32.
        assert got["k"] == pytest.approx(2.32 if name == "published/gum-h3" else wanted["k"], abs=0.005)


def test_a_row_without_a_source_or_a_figure_without_its_citation_blocks_submission(manager):
    version = services.adopt(manager, "CP-04", shipped()["survey-meters"])
    with pytest.raises(ValidationError, match="Enter h_K"):
        services.submit(manager, version, based_on=version.version)
    version = services.adopt(
        manager, "X", starting.from_budget({"components": [{"label": "Guess", "standard": 1}]})
    )
    with pytest.raises(ValidationError, match="“Guess” has no source"):
        services.submit(manager, version, based_on=version.version)


def test_a_new_version_shows_its_difference_and_runs_stay_on_the_old(client, staff, draft, pdf_text):
    client.force_login(staff.manager)
    editor = client.post(f"/procedures/{draft.procedure_id}/revise/").url
    fields = fields_of(client.get(editor).text, "editor")
    row = next(name for name, value in fields.items() if value == "Uniformity of the beam").removesuffix(
        "label"
    )
    refused = client.post(editor, fields | {f"{row}size": "2 * dx / d"}).text
    assert f'data-field="id_{row}size"' in refused
    assert 'value="2 * dx / d"' in refused
    page = client.post(editor, fields | {f"{row}size": "0,6"}, follow=True).text
    assert "Uniformity of the beam › standard</dt>" in page
    assert page.count("<del>") == 1
    assert "was changed by" in client.post(editor, fields).text

    second = Version.objects.get(number=2)
    services.submit(staff.manager, second, based_on=second.version)
    services.approve(staff.reviewer, second, seen=fingerprint(services.content(second)))
    draft.refresh_from_db()
    assert (draft.procedure.number, draft.procedure.stage) == (1, "retired")
    assert resolution(draft).points[0].answer["results"][0]["rounded"]["percent"] == "1.2"
    record = pdf_text(client.get(f"/procedures/{second.pk}/record/").content)
    assert "Approved for use by Test Reviewer" in record
    assert "U = 1.7 %" in record
    assert verify()


def test_a_procedure_is_exported_and_imported_as_one_file(client, manager):
    client.force_login(manager)
    first = services.adopt(manager, "A", shipped()["kv-meters"])
    exported = client.get(f"/procedures/{first.pk}/export/").content

    def bring_in(content):
        return client.post(
            "/procedures/add/", {"code": "B", "start": "file", "file": SimpleUploadedFile("p.json", content)}
        )

    assert "no input or equation" in bring_in(exported.replace(b"f * V_ref", b"g * V_ref")).text
    assert Version.objects.count() == 1
    bring_in(b"\xef\xbb\xbf" + exported.replace(b"\n", b"\r\n"))
    assert Version.objects.get(procedure__code="B").text == first.text
