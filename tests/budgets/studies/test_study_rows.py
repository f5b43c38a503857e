"""Budget rows that draw on a study."""

from math import hypot, sqrt

import pytest
from django.core.exceptions import ValidationError

from budgets.procedures import answering, trial
from budgets.procedures.coherence import read_definition
from budgets.procedures.resolving import resolve
from budgets.procedures.sheet import Cells, Sheet
from budgets.runs import services as runs
from budgets.runs.models import Run
from budgets.studies import services
from budgets.validation import suite
from labunc.example import sampling, work
from labunc.example.people import ago
from tests.bench import issue
from tests.labunc.api.calls import Api

VITAMIN = (suite.EXAMPLES / "sampling/vitamin-a-40g.csv").read_text().replace(",", " ")
V_SAMPLING, V_ANALYSIS, MEAN = 296.675, 829.75, 347.85  # as the source prints them


@pytest.fixture
def approved(staff):
    def make(table=VITAMIN, material="topsoil", protocol="SP-01", **details):
        study = sampling.enter(staff, material, protocol, table, **details)
        return sampling.approve(staff, sampling.submit(staff, study))

    return make


@pytest.fixture
def bench(staff):
    return sampling.equip(staff, None)


def test_the_test_report_states_u_with_and_without_sampling(client, staff, bench, approved):
    run = sampling.count(staff, *bench)
    with pytest.raises(ValidationError, match="no approved sampling study of Cs-137 in “Topsoil”"):
        work.submit(staff, run)
    study, other = approved(), approved(material="Sand")
    with_sampling, without = work.submit(staff, run).evaluation().content["points"][0]["answer"]["results"]
    net = 29840 / 60000 - 2410 / 120000
    analysis = hypot(sqrt(29840 / 60000**2 + 2410 / 120000**2) / net, 0.02, 0.02, 0.1 / sqrt(3) / 482.6)
    assert with_sampling["value"] == without["value"] == pytest.approx(net / 0.0213 / 0.4826)
    assert without["percent"]["u"] == pytest.approx(100 * analysis)
    assert with_sampling["percent"]["u"] == pytest.approx(100 * hypot(analysis, sqrt(V_SAMPLING) / MEAN))
    row = with_sampling["rows"][-1]
    assert (row["type"], row["dof"]) == ("A", pytest.approx(1.486, abs=0.001))
    assert row["origin"].startswith(f"Study {study.number}: Cs-137 in topsoil, protocol SP-01; sampling only")
    assert "far outside the levels" in run.evaluation().content["points"][0]["flags"][0]
    client.force_login(staff.manager)
    listed = [
        run.get_absolute_url() in client.get(f"/studies/{each.pk}/runs/").text for each in (study, other)
    ]
    assert listed == [True, False]
    assert trial.with_any_standards(bench[0].definition, ago(0)).problems == []


def test_a_run_is_not_approved_on_a_study_that_was_retired_or_replaced_meanwhile(staff, bench, approved):
    study = approved()
    issued, waiting = (work.submit(staff, sampling.count(staff, *bench)) for _ in range(2))
    work.approve(staff, issued)
    services.retire(staff.manager, study, based_on=study.version, reason="The corer was changed.")
    with pytest.raises(ValidationError, match=f"{study} is retired"):
        work.approve(staff, waiting)
    approved()
    with pytest.raises(ValidationError, match="changed since this run was submitted"):
        work.approve(staff, waiting)
    assert study.citation in issued.certificate.text


def flags_of(run):
    return " ".join(each["text"] for each in runs.work(run).content["flags"])


def test_a_study_that_finds_no_sampling_scatter_or_has_no_unit_is_flagged(staff, bench, approved):
    table = "Target S1A1 S1A2 S2A1 S2A2\nA 40 44 44 40\nB 50 54 54 50\nC 45 49 49 45"
    approved(table, unit="")
    flags = flags_of(sampling.count(staff, *bench))
    assert ("as zero, so U holds nothing for it" in flags, "cannot be compared" in flags) == (True, True)


def test_a_replacement_that_draws_on_another_study_is_flagged(staff, bench, approved):
    study = approved()
    certificate = issue(staff, sampling.count(staff, *bench))
    services.retire(staff.manager, study, based_on=study.version, reason="The corer was changed.")
    approved(protocol="SP-02")
    replacement = Api(staff.manager).step(
        f"certificates/{certificate.pk}/", "replace", reason="A new address."
    )
    assert "The original did not draw on" in flags_of(Run.objects.get(pk=replacement["id"]))


def test_a_row_takes_the_part_and_the_study_that_it_names(bench, approved):
    def resolved(draw, *, value="300", unit="Bq/kg", counted=False, **row):
        rows = [{"label": "Row", "draw": [draw], "quantity": "Cs-137"} | row]
        rows += [{"label": "Counting", "type": "A", "standard": "1"}] * counted
        inputs = [{"name": "x", "from": "fixed", "value": value, "unit": unit, "components": rows}]
        definition = {"title": "T", "equations": ["y = x"], "results": [{"name": "y"}], "inputs": inputs}
        found = resolve(read_definition(definition), Sheet(points=[Cells(key=1)]), item=bench[2], day=ago(0))
        answering.finish(found)
        return found

    def u(*args, **kwargs):
        found = resolved(*args, **kwargs)
        return " ".join(found.sentences()) or found.points[0].answer["results"][0]["u"]

    approved()
    whole = sqrt(V_SAMPLING + V_ANALYSIS)
    assert u("sampling") == pytest.approx(sqrt(V_SAMPLING))
    assert u("sampling_and_analysis", unit="Bq/g") == pytest.approx(whole / 1000)
    assert u("sampling_and_analysis", relative=True) == pytest.approx(300 * whole / MEAN)
    assert "the input is in kg" in u("sampling", unit="kg")
    assert "an input that is zero" in u("sampling", value="0", relative=True)
    assert "“Counting” may count again" in resolved("sampling_and_analysis", counted=True).points[0].flags[0]
    assert resolved("sampling", counted=True).points[0].flags == []

    assert u("reproducibility", standard="7") == 7
    approved("Day Result\nMon 11\nMon 13\nTue 15\nTue 17", kind="one-way")
    assert (u("between_groups"), u("reproducibility")) == pytest.approx((sqrt(7), 3))

    approved("Target S1 u S2 u\nA 10 3 11 3\nB 12 3 14 3", protocol="SP-02", take_own=True)
    assert "several approved studies" in u("sampling")
    assert "cannot tell the two apart" in u("sampling", protocol="SP-02")
    assert u("sampling_and_analysis", protocol="sp-02") == pytest.approx(3)

    approved(sampling.MUSHROOMS, material="Mushrooms")
    assert "whose estimate is relative" in u("sampling", material="Mushrooms")
    assert "skewed" in resolved("sampling", material="Mushrooms", relative=True).points[0].flags[0]
