"""A laboratory is told that the library has moved on, and its revision keeps its own figures."""

import pytest

from budgets.procedures import amending, library, lineage
from budgets.procedures.coherence import read_definition
from budgets.procedures.models import Version
from labunc.audit.canonical import canonical
from labunc.example import work
from tests.labunc.api.calls import Api

OLD = library.edition("1.0.0")


def update_for(definition):
    return lineage.update_for(canonical(definition.as_data()))


def own_copy():
    data = OLD["survey-meters-from-output"].as_data() | {"title": "Our survey meters"}
    next(each for each in data["inputs"] if each["name"] == "h_K").update(value="1.21", citation="Our study.")
    rows = {each["label"]: each for each in data["components"]}
    rows["Field inhomogeneity"]["standard"] = "0.9"
    rows["Attenuation and scatter in air"]["source"] = "We measured it."
    data["components"].remove(rows["Backscatter"])
    data["components"].append({"label": "Our own row", "standard": "0.1", "source": "Made up."})
    return read_definition(data)


@pytest.mark.parametrize("name", OLD)
def test_an_untouched_copy_becomes_the_librarys_procedure(name):
    assert name in library.shipped()
    update = update_for(OLD[name])
    if OLD[name] == library.shipped()[name]:
        assert update is None
    else:
        assert update.applied_to(OLD[name]) == (library.shipped()[name], [])
    assert update_for(library.shipped()[name]) is None


@pytest.mark.parametrize("name", OLD)
def test_no_procedure_asks_a_program_for_more_than_it_did(name):
    def needed(definition):
        return {(each.name, each.per) for each in definition.inputs if each.typed and not each.optional}

    assert needed(library.shipped()[name]) == needed(OLD[name])
    assert library.shipped()[name].standards == OLD[name].standards


@pytest.mark.parametrize("name", OLD)
def test_runs_work_a_copy_by_the_librarys_equations_and_leave_the_library_as_it_is(name):
    newest = library.shipped()[name]
    assert set(amending.amended(OLD[name]).equations) == set(newest.equations)
    assert lineage.changes(newest, amending.amended(newest)) == []


def test_a_procedure_of_the_laboratorys_own_has_no_newer_version():
    own = {"title": "Mass", "equations": ["y = x"], "results": [{"name": "y"}], "inputs": [{"name": "x"}]}
    assert update_for(read_definition(own)) is None


def test_the_manager_is_told_sees_the_difference_and_starts_a_revision_with_their_figures(client, staff):
    version = work.adopt(staff, "CP-04", own_copy())
    client.force_login(staff.manager)
    assert ">CP-04</a>" in client.get("/").text.partition("The library has a newer version")[2]
    page = client.get(version.get_absolute_url()).text
    assert "<ins>inverse square</ins>" in page
    assert "Attenuation and scatter in air" in page.partition("yours would stay")[2].partition("</div>")[0]
    client.post(f"{version.get_absolute_url()}update/")
    revised = Version.objects.get(number=2).definition
    rows = {each.label: each for each in revised.components}
    assert (revised.title, revised.blanks["h_K"].value, rows["Field inhomogeneity"].standard) == (
        "Our survey meters",
        "1.21",
        "0.9",
    )
    assert ("Our own row" in rows, "Backscatter" in rows) == (True, False)
    assert rows["Attenuation and scatter in air"].draw == ["inverse_square"]
    assert "M_net = (M - M_bg) * k_TP_M" in revised.equations
    assert Version.objects.get(number=1).definition == own_copy()
    assert "The library has a newer version" not in client.get("/").text
    assert Api(staff.manager).refused("POST", f"procedures/{version.pk}/revise-from-library/")[0] == 400
