import re
from dataclasses import replace

import pytest
from django.core.exceptions import ValidationError

from budgets.runs import tables
from budgets.runs.by_procedure import resolution
from budgets.scope import capability, services
from budgets.scope.models import Line
from certificates.models import Certificate
from labunc.audit.verify import verify
from labunc.documents import jobs
from labunc.example import equipment, other_equipment, work
from labunc.example.catalogue import SERVICES
from labunc.signoff.services import as_recorded, fingerprint
from tests.forms import fields_of


@pytest.fixture
def accredit(staff, air_kerma, register):
    standards = {role: register[role].pk for role in ("reference", "thermometer", "barometer")}
    return lambda **details: work.accredit(staff, air_kerma, standards, **details)


def point_of(run):
    found = resolution(run)
    assert found.problems == []
    return found.points[0], found.points[0].answer["results"][0]


@pytest.mark.parametrize(
    ("details", "expanded"),
    [
        ({"percent": "1.24"}, "0.57"),  # 0.5653, which must not round to less
        ({"percent": "1.0"}, "0.53"),  # the budget's own
        ({"absolute": "700000", "absolute_unit": "Gy/C"}, "0.70"),
        ({"percent": "1", "absolute": "0.3", "absolute_unit": "mGy/nC", "combine": "sum"}, "0.76"),
        ({"percent": "1", "absolute": "0.4", "absolute_unit": "mGy/nC", "combine": "quadrature"}, "0.61"),
    ],
)
def test_no_result_states_less_than_the_accredited_figure(accredit, draft, details, expanded):
    accredit(**details)
    _, result = point_of(draft)
    assert result["rounded"]["expanded"] == expanded
    assert float(result["rounded"]["percent"]) >= float(details.get("percent", 0))


def test_a_point_outside_the_range_is_not_accredited_and_the_certificate_says_which(
    accredit, staff, draft, pdf_text
):
    accredit(percent="1.24", range_of="K_rate", range_min="0.4", range_max="0.6", range_unit="Gy/min")
    second = draft.typed["points"][0] | {"key": 2}
    draft.typed["points"].append(
        second
        | {
            "entries": second["entries"]
            | {"M_ref": ["2.001", "2.002", "2.001"], "M": ["2.001", "2.002", "2.001"]}
        }
    )
    work.runs.save(staff.technician, draft, based_on=draft.version)
    work.approve(staff, work.submit(staff, draft))
    jobs.sweep()
    text = pdf_text(Certificate.objects.get().pdf.content)
    assert re.search(r"45\.59 +0\.57 +mGy/nC +1\.3 +2 +†", text)
    assert re.search(r"mGy/nC +1\.2 +2 +\*", text)
    assert re.search(r"1\.24\s% +1\.25\s%", text)
    for words in ("raised to the laboratory's accredited figure", "Not accredited: this result"):
        assert words in text


def test_a_new_certificate_moves_the_bmc_and_new_runs_and_leaves_issued_ones(
    accredit, staff, register, new_run, client
):
    accredit(percent="1.3")
    work.approve(staff, work.submit(staff, new_run()))
    issued, (before,) = Certificate.objects.get().text, capability.today()
    assert not before.exceeded

    equipment.certify(
        staff.manager,
        register["reference"],
        2,
        equipment.line("N_K", "44.12 mGy/nC", "1.2 %", "Co-60"),
        **equipment.AIR,
    )
    (after,) = capability.today()
    grown = after.result["percent"]["expanded"] ** 2 - before.result["percent"]["expanded"] ** 2
    assert grown == pytest.approx(1.2**2 - 0.84**2, abs=0.002)
    assert point_of(new_run())[1]["rounded"]["percent"] == "1.4"
    assert Certificate.objects.get().text == issued
    client.force_login(staff.manager)
    assert "The cause is the row “Calibration of the reference”" in client.get("/").text


def test_drift_is_named_even_when_another_row_is_larger(accredit, staff, register):
    accredit(percent="1.3")
    equipment.check(staff.technician, register["reference"], "Another series", "0.997 1.000 1.003")
    (found,) = capability.today()
    assert (found.exceeded, found.grown_row["label"]) == (True, "Stability of the reference")


def test_a_line_that_is_signed_after_submission_stops_the_approval(accredit, staff, submitted):
    accredit(percent="2")
    with pytest.raises(ValidationError, match="scope has changed"):
        work.approve(staff, submitted)


def test_a_line_is_entered_signed_and_revised_through_the_pages(client, staff, air_kerma, draft):
    def save(address, **changes):
        return client.post(address, fields_of(client.get(address).text, "record") | changes)

    def sign(line):
        services.submit(staff.manager, line, based_on=line.version)
        services.approve(staff.reviewer, line, seen=fingerprint(as_recorded(line)))

    client.force_login(staff.manager)
    add = f"/scope/add/{air_kerma.pk}/"
    assert "Give the accredited figure" in save(add).text
    assert (
        "does not convert into this"
        in save(add, percent="2", range_of="K_rate", range_min="1", range_unit="Sv/h").text
    )
    assert "does not fit the result" in save(add, absolute="1", absolute_unit="kV").text
    save(add, percent="1,5", holds_from="2020-01-01")
    assert point_of(draft)[0].scope_line is None
    sign(first := Line.objects.get())
    save(f"/scope/{first.pk}/edit/", percent="2")
    assert point_of(draft)[1]["rounded"]["percent"] == "1.5"
    sign(first.revisions.get())
    assert point_of(draft)[1]["rounded"]["percent"] == "2.0"
    assert len(capability.today()) == 1
    assert verify()


def test_a_meter_that_reads_low_is_not_given_less_than_the_figure_in_percent_of_the_reference(
    staff, register
):
    service = next(each for each in SERVICES if each.name == "survey-meters")
    low = replace(service, accredited=service.accredited | {"percent": "20"}, issued=False)
    run = work.offer(staff, register | other_equipment.register(staff, register), low)
    rows = tables.results(run.evaluation().content["points"])["rows"]
    rows = [row for row in rows if row["point"]["accredited"]]
    assert any(row["result"]["value"] < 0.99 for row in rows)
    assert all(float(row["deviation_expanded"]) >= 20 for row in rows)
