"""Records at the stage in which a form is offered. Each function takes the `Laboratory`."""

from unittest.mock import patch

from budgets.beta import services as beta
from budgets.beta.models import ComparatorStudy
from budgets.equipment import services as equipment
from budgets.equipment.models import Check
from budgets.procedures import library, services as procedures
from budgets.runs import services as runs
from budgets.scope import services as scope
from budgets.studies import services as studies
from certificates import services as certificates
from certificates.impact import services as nonconformities
from certificates.models import Certificate
from labunc.documents.models import Job
from labunc.example import sampling, sources, work
from labunc.example.equipment import standard
from labunc.example.people import ago
from labunc.signoff import services as signoff
from tests.bench import issue
from tests.labunc.access_records import SERIES


def built(name):
    """A record that the laboratory was built with."""
    return lambda laboratory: laboratory[name]


def _submitted(draft, submit):
    def prepare(laboratory):
        record = draft(laboratory)
        submit(laboratory.staff.manager, record, based_on=record.version)
        return type(record).objects.get(pk=record.pk)

    return prepare


def draft_procedure(laboratory):
    return procedures.revise(laboratory.staff.manager, laboratory["procedure"])


def outdated_procedure(laboratory):
    return work.adopt(laboratory.staff, "CP-02", library.edition("1.0.0")["absorbed-dose-therapy"])


def draft_line(laboratory):
    return scope.save(laboratory.staff.manager, laboratory["scope"].copy_for_revision())


def draft_study(laboratory):
    return sampling.enter(laboratory.staff, "Subsoil", "SP-02", sampling.SOIL)


def study_without_a_target(laboratory):
    study = draft_study(laboratory)
    studies.leave_out(laboratory.staff.technician, study, target="D", based_on=study.version, reason="Spilt.")
    return study


def unrendered_study(laboratory):
    study = sampling.approve(laboratory.staff, submitted_study(laboratory))
    fail_jobs()
    return study


def draft_comparator_study(laboratory):
    comparator, readings = laboratory["comparator-study-add"], sources.TWO_SOURCES
    study = ComparatorStudy(comparator=comparator, of="dead_time", made_on=ago(1), readings=readings)
    return beta.save_study(laboratory.staff.technician, study)


def draft_verification(laboratory):
    earlier = laboratory["run-next"]
    source = sources.source(laboratory.staff, None, "7202")
    return work.start(laboratory.staff, source, None, 8, earlier.sheet, kind=earlier.kind)


def returned_run(laboratory):
    run = laboratory["run"]
    signoff.send_back(laboratory.staff.reviewer.person, run, based_on=run.version, reason="Check it.")
    return run


def run_of_two_points(laboratory):
    run = laboratory["bench"]
    sheet = run.sheet
    sheet.points.append(work.cells({"M": "10.5"}, key=2, quality="Co-60"))
    run.sheet = sheet
    return runs.save(laboratory.staff.technician, run, based_on=run.version)


def run_of_a_changed_instrument(laboratory):
    instrument = laboratory["instrument"]
    instrument.resolution = "0.0001"
    equipment.save_instrument(laboratory.staff.technician, instrument)
    return laboratory["bench"]


def unrendered_certificate(laboratory):
    work.approve(laboratory.staff, run := submitted_run(laboratory))
    fail_jobs()
    return Certificate.objects.get(run=run)


def certificate_of_the_first_release(laboratory):
    """Of an own standard. Release 1.0.0 did not note which release had derived its calibration record."""
    staff = laboratory.staff
    item = standard(staff.manager, "chamber", "WC-06", "1201", unit="nC", resolution="0.001", interval=12)
    run = work.start(staff, item, laboratory["procedure"], 1, laboratory["bench"].sheet)
    with patch.object(certificates, "__version__", ""):
        return issue(staff, run)


def standard_out_of_service(laboratory):
    chart = laboratory["control-chart"]
    chart.warning, chart.action = "0.35", "0.5"
    equipment.save_chart(laboratory.staff.manager, chart)
    check = Check(instrument=laboratory["standard"], series=SERIES, checked_on=ago(0), value="1.2")
    equipment.save_check(laboratory.staff.technician, check)
    return laboratory["standard"]


def fail_jobs():
    Job.objects.update(state=Job.State.FAILED, error="The disk is full.")


submitted_run = _submitted(built("bench"), runs.submit)
flagged_run = _submitted(run_of_a_changed_instrument, runs.submit)
submitted_procedure = _submitted(draft_procedure, procedures.submit)
submitted_line = _submitted(draft_line, scope.submit)
submitted_study = _submitted(draft_study, studies.submit)
submitted_comparator_study = _submitted(draft_comparator_study, beta.submit_study)
submitted_nonconformity = _submitted(built("nonconformity"), nonconformities.submit)
