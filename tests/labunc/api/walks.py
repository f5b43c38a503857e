"""Calls that take each kind of record through all of its operations.

Each walk gets a `Caller` with a manager's token, one with a reviewer's, and the records of `access_records`.
"""

import zipfile
from io import BytesIO

from budgets.procedures.library import edition
from labunc.api.examples import BODIES, POINT
from labunc.example import sources
from labunc.example.people import ago
from tests.labunc.access_records import CLEANED, PDF

WHY = {"reason": "It is needed."}
EVERY_BYTE = bytes(range(256))


def fetch(call, topic, record):
    return call(f"{topic}_get", {"id": record.pk})


def create(call, topic, **fields):
    """Make the example record of a topic, with these fields in place of its own."""
    made = call(f"{topic}_create", body=BODIES.get(f"{topic}_create", {}) | fields, idempotency_key=topic)
    assert call(f"{topic}_get", made) == made
    return made


def change(call, topic, record, **fields):
    """Change these fields, and require that no other changes."""
    changed = call(f"{topic}_change", record, fields | WHY)
    assert changed == record | fields | {"etag": changed["etag"]}
    return changed


def submit_and_return(call, reviewer, topic, record):
    submitted = call(f"{topic}_submit", record)
    returned = reviewer(f"{topic}_return", submitted, WHY)
    assert (submitted["stage"], returned["stage"]) == ("submitted", "returned")
    return returned


def names_in(archive):
    return zipfile.ZipFile(BytesIO(archive)).namelist()


def standards_of(records):
    return records["bench"].sheet.standards


def customers_and_instruments(call, reviewer, records):
    change(call, "customers", create(call, "customers"), address="Οδός Παραδείγματος 2")
    instrument = create(call, "instruments")
    change(call, "instruments", instrument, resolution="0.0010", external_id=None)
    event = create(call, "instrument_events", instrument=instrument["id"], **CLEANED)
    change(call, "instrument_events", event, withdrawn=True)


def standards(call, reviewer, records):
    change(call, "standards", create(call, "standards"), stability="0.30")
    calibration = change(call, "calibrations", create(call, "calibrations"), number="K-2025-115")
    assert calibration["values"][0]["value"] == "44.10"
    assert call("calibrations_put_scan", calibration, PDF + EVERY_BYTE, name="scan.pdf", **WHY)["has_scan"]
    assert call("calibrations_scan", calibration) == PDF + EVERY_BYTE
    change(call, "checks", create(call, "checks"), value="1.00100")
    change(call, "control_charts", create(call, "control_charts"), every=30)
    assert call("standards_impact", {"id": records["standard"].pk}, since=str(ago(9)))["results"]


def procedures(call, reviewer, records):
    assert call("library_list")["results"]
    made = create(call, "procedures")
    assert call("procedures_inputs", made)["inputs"]
    assert call("procedures_uncertainty_record", made).startswith(PDF)
    made = change(call, "procedures", made, definition=made["definition"] | {"method": "By substitution."})
    submit_and_return(call, reviewer, "procedures", made)
    assert call("procedures_revise", {"id": records["procedure"].pk})["version"] == 2
    earlier = edition("1.0.0")["air-kerma-therapy"].as_data()
    outdated = call("procedures_create", body={"code": "CP-03", "definition": earlier})
    revised = call("procedures_revise_from_library", outdated)
    assert outdated["definition"] == earlier != revised["definition"]
    assert call("procedures_retire", revised, WHY)["stage"] == "retired"


def runs(call, reviewer, records):
    days = {"received_on": str(ago(4)), "measured_on": str(ago(1))}
    run = create(call, "runs", instrument=records["instrument"].pk, standards=standards_of(records), **days)
    assert (run["entries"]["d"], run["points"][0]["entries"]) == (["1.000"], POINT["entries"])
    run = change(call, "runs", run, **BODIES["runs_change"])
    attachment = call("runs_attach", run, EVERY_BYTE, name="raw data.bin")
    assert call("attachments_get", attachment) == attachment
    assert call("attachments_content", attachment) == EVERY_BYTE
    assert call("runs_evaluation", run)["budgets"][0]["answer"]
    assert "xl/workbook.xml" in names_in(call("runs_workbook", run, point=1))
    run = call("runs_use_current_records", call("runs_get", run), WHY)
    run = submit_and_return(call, reviewer, "runs", run)
    assert call("runs_discard", run, WHY)["stage"] == "retired"
    assert call("runs_draft_certificate", {"id": records["run"].pk}).startswith(PDF)


def beta_sources(call, reviewer, records):
    assert call("beta_inputs")["inputs"]
    run = fetch(call, "runs", records["run-verification"])
    assert call("runs_evaluation", run)["verification"]["answer"]
    assert call("runs_verification_record", run).startswith(PDF)
    assert call("runs_next_source", run, {"instrument": run["instrument"], "received_on": None})["points"]
    about = {"comparator": records["comparator-study"].comparator_id, "of": "dead_time"}
    study = create(call, "comparator_studies", **about, made_on=str(ago(1)), readings=sources.TWO_SOURCES)
    study = change(call, "comparator_studies", study, remarks="Repeated.")
    study = submit_and_return(call, reviewer, "comparator_studies", study)
    assert call("comparator_studies_retire", study, WHY)["stage"] == "retired"


def studies(call, reviewer, records):
    study = change(call, "studies", create(call, "studies"), description="Four batches.")
    assert call("studies_evaluation", study)["answer"]["anova"]
    study = call("studies_leave_out", study, BODIES["studies_leave_out"])
    study = call("studies_take_back", study, BODIES["studies_take_back"])
    study = submit_and_return(call, reviewer, "studies", study)
    assert call("studies_retire", study, WHY)["stage"] == "retired"
    approved = reviewer("studies_retry", {"id": records["study"].pk})
    assert call("studies_pdf", approved) == PDF
    assert call("studies_revise", approved)["replaces"] == approved["id"]


def scope(call, reviewer, records):
    line = create(call, "scope_lines", standards=standards_of(records))
    best = line["best"] | {"resolution": "0.0010"}
    line = change(call, "scope_lines", line, accredited_percent="1.460", best=best)
    line = submit_and_return(call, reviewer, "scope_lines", line)
    assert call("scope_lines_retire", line, WHY)["stage"] == "retired"
    in_force = records["scope"].pk
    assert call("scope_lines_revise", {"id": in_force})["replaces"] == in_force
    assert call("scope_pdf").startswith(PDF)
    change(call, "comparisons", create(call, "comparisons", scope_line=in_force), name="Another comparison")


def nonconformities(call, reviewer, records):
    found = {"standard": records["standard"].pk, "since": str(ago(9)), "until": str(ago(0))}
    record = create(call, "nonconformities", **found, quantity="N_K in Co-60", corrected="44.50")
    record = change(call, "nonconformities", record, actions="Each certificate is replaced.")
    assert call("nonconformities_findings", record)["findings"][0]["results"]
    assert call("nonconformities_pdf", record).startswith(PDF)
    record = submit_and_return(call, reviewer, "nonconformities", record)
    assert call("nonconformities_discard", record, WHY)["stage"] == "retired"


def certificates(call, reviewer, records):
    certificate = fetch(call, "certificates", records["certificate"])
    assert reviewer("certificates_retry", certificate) == certificate
    assert call("certificates_pdf", certificate) == PDF
    assert call("certificates_dcc", certificate) == b"<dcc/>"
    assert call("certificates_label", certificate).startswith(PDF)
    assert any(name.endswith(".pdf") for name in names_in(call("certificates_dossier", certificate)))
    assert call("certificates_replace", certificate, WHY)["replaces"] == certificate["run"]


def calculations(call, reviewer, records):
    for name in ("calculate_budget", "calculate_beta", "calculate_sampling"):
        assert "warnings" in call(name, body=BODIES[name])
    budget = create(call, "saved_budgets")
    document = budget["document"] | {"rounding": "one-digit"}
    budget = change(call, "saved_budgets", budget, document=document)
    assert call("saved_budgets_retire", budget, WHY)["retired"]


def validations(call, reviewer, records):
    assert call("validations_create")["status"] == "running"
    assert call("validations_pdf", fetch(call, "validations", records["validation"])) == PDF


WALKS = [
    customers_and_instruments,
    standards,
    procedures,
    runs,
    beta_sources,
    studies,
    scope,
    nonconformities,
    certificates,
    calculations,
    validations,
]
