"""The API's POST routes, with the bodies of its own examples."""

from dataclasses import replace

from budgets.beta.models import ComparatorStudy
from budgets.calculator.models import Budget
from budgets.comparisons.models import Comparison
from budgets.equipment.models import Calibration, Chart, Check, Instrument, InstrumentEvent
from budgets.procedures.models import Version
from budgets.runs import as_read
from budgets.runs.models import Attachment, Run
from budgets.scope.models import Line
from budgets.studies.models import Study
from budgets.validation.models import Validation
from certificates.impact.models import Nonconformity
from labunc.api.examples import BODIES
from labunc.example import equipment, sources
from labunc.laboratory.models import Customer
from tests.labunc.access_records import CLEANED
from tests.submissions import case, states
from tests.submissions.case import API, REASON, Case, Refusal, noted, shows, stored
from tests.submissions.states import built

ROLE_LOST = replace(case.ROLE_LOST, says='"forbidden"')


def null(name):
    return Refusal(f'"/{name}"', {name: None}, status=400)


def create(name, model, body, required, given=None, **records):
    """`records` name the laboratory's records that the body refers to."""

    def typed(call):
        laboratory = call.laboratory
        filled = body | {key: laboratory[record].pk for key, record in records.items()}
        if "standards" in body:
            filled["standards"] = {role: laboratory[role].pk for role in body["standards"]}
        return filled

    return Case(f"api-{name}-list", "manager", API, typed, stored(model), null(required), given)


def with_reason(name, effect, given):
    return Case(f"api-{name}", "manager", API, {"reason": REASON}, effect, null("reason"), given)


def without_body(name, effect, given=None):
    return Case(f"api-{name}", "manager", API, {}, effect, ROLE_LOST, given)


def stages(name, model, draft, submitted, ending="retire"):
    return [
        with_reason(f"{name}-submit", stored(model, stage="submitted"), draft),
        with_reason(f"{name}-return", stored(model, stage="returned"), submitted),
        with_reason(f"{name}-{ending}", stored(model, stage="retired"), draft),
    ]


def calculate(name, result, required):
    return Case(
        f"api-calculate-{name}", "auditor", API, BODIES[f"calculate_{name}"], shows(result), null(required)
    )


def check_leakage(laboratory):
    equipment.check(laboratory.staff.technician, laboratory["standard"], "Leakage", "1.0")


def next_source(call):
    return {"instrument": sources.source(call.laboratory.staff, None, "7202").pk}


DEAD_TIME = {"of": "dead_time", "made_on": "2020-01-01", "readings": sources.TWO_SOURCES}

CASES = [
    create("customer", Customer, BODIES["customers_create"], "name"),
    create("instrument", Instrument, BODIES["instruments_create"], "serial", owner="customer"),
    create("standard", Instrument, BODIES["standards_create"], "serial"),
    create("calibration", Calibration, BODIES["calibrations_create"], "issuer", standard="standard"),
    create("check", Check, BODIES["checks_create"], "value", standard="standard"),
    create(
        "control-chart",
        Chart,
        BODIES["control_charts_create"] | {"series": "Leakage"},
        "series",
        check_leakage,
        standard="standard",
    ),
    create("instrument-event", InstrumentEvent, CLEANED, "kind", instrument="instrument"),
    create("comparator-study", ComparatorStudy, DEAD_TIME, "readings", comparator="comparator-study-add"),
    create("nonconformity", Nonconformity, BODIES["nonconformities_create"], "since", standard="standard"),
    create("procedure", Version, BODIES["procedures_create"], "code"),
    create("run", Run, BODIES["runs_create"], "measured_on", instrument="instrument"),
    create("scope-line", Line, BODIES["scope_lines_create"], "service"),
    create("comparison", Comparison, BODIES["comparisons_create"], "value", scope_line="scope"),
    create("study", Study, BODIES["studies_create"], "material"),
    create("saved-budget", Budget, BODIES["saved_budgets_create"], "document"),
    without_body("validation-list", stored(Validation)),
    *stages(
        "comparator-study", ComparatorStudy, states.draft_comparator_study, states.submitted_comparator_study
    ),
    *stages(
        "nonconformity", Nonconformity, built("nonconformity"), states.submitted_nonconformity, "discard"
    ),
    *stages("procedure", Version, states.draft_procedure, states.submitted_procedure),
    *stages("run", Run, built("bench"), built("run"), "discard"),
    *stages("scope-line", Line, states.draft_line, states.submitted_line),
    *stages("study", Study, states.draft_study, states.submitted_study),
    without_body("procedure-revise", stored(Version, number=2)),
    without_body("procedure-revise-from-library", stored(Version, number=2), states.outdated_procedure),
    without_body("scope-line-revise", stored(Line, stage="draft")),
    without_body("study-revise", stored(Study, replaces__isnull=False)),
    without_body("study-retry", noted("sent to be rendered again"), states.unrendered_study),
    without_body("certificate-retry", noted("sent to be rendered again"), states.unrendered_certificate),
    with_reason("certificate-replace", stored(Run, replaces__isnull=False), built("certificate")),
    with_reason("saved-budget-retire", stored(Budget, retired=True), built("budget")),
    with_reason("run-use-current-records", noted(as_read.READ_ANEW), states.run_of_a_changed_instrument),
    Case("api-run-attach", "lims", API, {"printout": "10.874"}, stored(Attachment), ROLE_LOST),
    Case(
        "api-run-next-source",
        "lims",
        API,
        next_source,
        stored(Run, instrument__serial="7202"),
        null("instrument"),
    ),
    Case(
        "api-study-leave-out",
        "lims",
        API,
        BODIES["studies_leave_out"],
        stored(Study, left_out__has_key="D"),
        null("target"),
        states.draft_study,
    ),
    Case(
        "api-study-take-back",
        "lims",
        API,
        BODIES["studies_take_back"],
        stored(Study, left_out={}),
        null("target"),
        states.study_without_a_target,
    ),
    calculate("budget", "524.7", "inputs"),
    calculate("beta", '"activity"', "scheme"),
    calculate("sampling", '"targets"', "table"),
]
