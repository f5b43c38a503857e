"""Runs of each kind, from the bench to the certificate."""

from dataclasses import replace

from budgets.runs import as_read, kinds
from budgets.runs.models import Attachment, Run
from certificates import services
from certificates.models import Certificate
from labunc.example import sources
from tests.bench import seen
from tests.forms import HTMX, NO_FILE, File
from tests.helpers import PASSWORD
from tests.labunc.access_records import PDF
from tests.submissions import states
from tests.submissions.case import (
    REASON,
    REQUIRED,
    ROLE_LOST,
    STALE,
    WRONG_PASSWORD,
    Case,
    Refusal,
    blank,
    decisions,
    move,
    noted,
    shows,
    stored,
)
from tests.submissions.states import built

START = {"instrument": "4502", "procedure": "CP-01", "condition": "As new"}
EMPTY_FILE = File("empty.txt", b"")


def bench(kind, given, column, readings):
    """What every kind of run's bench offers. `readings` are changed ones, for that column."""
    typed = {column: readings.split(), "remarks": "A new cable."}
    saved = stored(Run, typed__icontains=typed[column][0], remarks="A new cable.")
    mistyped = {column: ["1O.2", *typed[column][1:]]}
    submit = Case(
        "bench",
        "technician",
        "Submit for review",
        typed,
        stored(Run, stage="submitted", remarks="A new cable."),
        [Refusal("The run is saved, but not submitted.", mistyped, saves=True), STALE],
    )
    cases = [
        submit,
        Case("bench", "technician", "Save", typed, saved, [blank("measured_on"), STALE]),
        Case("run-autosave", "technician", HTMX, typed, saved, replace(STALE, keeps=False)),
        Case(
            "run-preview",
            "technician",
            HTMX,
            {column: []},
            shows("Still to"),
            Refusal("1O.2", mistyped, keeps=False),
        ),
    ]
    return [case.but(given=given, page="bench", variant=kind) for case in cases]


def new_source(laboratory):
    sources.source(laboratory.staff, None, "7202")


def withdraw(visit):
    services.withdraw(visit.laboratory.staff.reviewer, visit.record, seen=seen(visit.record), reason="Wrong.")


def flags(visit, *, ticked):
    return {name: ticked for name in visit.button.form.controls if name.startswith("flag-")}


def has_points(count):
    return lambda response: sum(len(run.sheet.points) == count for run in Run.objects.all())


CASES = [
    Case(
        "run-add",
        "technician",
        "Start",
        START,
        stored(Run, condition="As new", kind=kinds.BY_PROCEDURE),
        blank("measured_on"),
        variant=kinds.BY_PROCEDURE,
    ),
    Case(
        "run-add",
        "technician",
        "Start",
        START | {"instrument": "7202", "procedure": kinds.BETA},
        stored(Run, condition="As new", kind=kinds.BETA),
        Refusal("is for sources of grade 1 or 2", {"instrument": "4502"}),
        new_source,
        variant=kinds.BETA,
    ),
    *bench(kinds.BY_PROCEDURE, built("bench"), "p1-M", "10.881 10.883 10.882 10.884 10.882"),
    *bench(
        kinds.BETA,
        states.draft_verification,
        "p1-n_p",
        "157011 157300 156800 157100 156900 157200 156700 157050 156950 157150",
    ),
    Case(
        "bench",
        "technician",
        "Submit for review",
        {"reason": REASON},
        stored(Run, stage="submitted"),
        Refusal("Tell the reviewer what you changed", {"reason": ""}),
        states.returned_run,
        variant="returned",
    ),
    Case("bench", "technician", "Add a point", {}, has_points(2), STALE, built("bench")),
    Case("bench", "technician", "Remove", {}, has_points(1), STALE, states.run_of_two_points),
    Case(
        "bench",
        "technician",
        "Use the current records",
        {},
        noted(as_read.READ_ANEW),
        STALE,
        states.run_of_a_changed_instrument,
    ),
    Case(
        "run-instrument",
        "technician",
        "Save",
        {"instrument": "4502"},
        stored(Run, instrument__serial="4502"),
        blank("instrument"),
    ),
    Case(
        "run-attach",
        "technician",
        "Attach",
        {"file": File("printout.txt", b"10.874")},
        stored(Attachment, name="printout.txt"),
        Refusal("The submitted file is empty.", {"file": EMPTY_FILE}),
    ),
    move("run-discard", "technician", "Discard", stored(Run, stage="retired"), built("bench")),
    Case(
        "run-next",
        "technician",
        "Start",
        {"instrument": "7202"},
        stored(Run, instrument__serial="7202"),
        blank("instrument"),
        new_source,
    ),
    *decisions("run", Run, states.submitted_run, kinds.BY_PROCEDURE),
    *decisions("run", Run, built("run-next"), kinds.BETA),
    Case(
        "run",
        "reviewer",
        "Approve and sign",
        lambda visit: flags(visit, ticked=True) | {"password": PASSWORD},
        noted(services.TICKED),
        [Refusal("Tick this off", lambda visit: flags(visit, ticked=False)), WRONG_PASSWORD],
        states.flagged_run,
        variant="with flags",
    ),
    Case(
        "certificate-replace",
        "technician",
        "Start the replacement",
        {"reason": REASON},
        stored(Run, replaces__isnull=False),
        [blank("reason"), STALE],
        built("certificate"),
    ),
    Case(
        "certificate-withdraw",
        "reviewer",
        "Withdraw and sign",
        {"reason": REASON, "password": PASSWORD},
        stored(Certificate, status="withdrawn"),
        [WRONG_PASSWORD, Refusal("so it cannot be withdrawn", meanwhile=withdraw)],
        built("certificate"),
    ),
    Case(
        "certificate-retry",
        "reviewer",
        "Try again",
        {},
        noted("sent to be rendered again"),
        ROLE_LOST,
        states.unrendered_certificate,
        page="certificate",
    ),
    Case(
        "certificate-derive",
        "manager",
        "Derive the record again",
        {},
        noted("derived again"),
        Refusal("is no calibration record in force", meanwhile=withdraw, keeps=False),
        states.certificate_of_the_first_release,
        page="certificate",
    ),
    Case(
        "public-certificate",
        None,
        "Check my copy",
        {"copy": File("copy.pdf", PDF)},
        shows("is the"),
        [Refusal("differs", {"copy": File("copy.pdf", PDF + b" ")}), Refusal(REQUIRED, {"copy": NO_FILE})],
    ),
]
