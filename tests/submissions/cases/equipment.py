"""Instruments, standards and their records, and what follows when a standard was wrong."""

from django.urls import reverse

from budgets.beta.models import ComparatorStudy, Limits
from budgets.equipment.models import Calibration, Chart, Check, Instrument, InstrumentEvent
from certificates.impact.models import Nonconformity
from labunc.example.sources import SCAN, TWO_SOURCES
from tests.forms import File
from tests.helpers import PASSWORD
from tests.labunc.access_records import CLEANED, PDF
from tests.submissions import states
from tests.submissions.case import (
    REASON,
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

CHAMBER = {
    "kind": "chamber",
    "maker": "Exemplar",
    "model": "C-65",
    "serial": "9204",
    "depends_on_air_density": "yes",
}
CERTIFICATE = {
    "issuer": "Test Institute",
    "number": "K-114",
    "calibrated_on": "2020-03-10",
    "valid_until": "2023-03-09",
    "reference_temperature": "20",
    "reference_pressure": "101.325",
    "upload": File("scan.pdf", PDF),
    "v-0-quantity": "N_K",
    "v-0-quality": "Co-60",
    "v-0-value": "44,10",
    "v-0-unit": "mGy/nC",
    "v-0-expanded": "0.84",
    "v-0-relative": "% of the value",
}
PERIOD = {"since": "2020-01-01", "until": "2020-02-01"}
BACKWARDS = Refusal("This is before the start of the period.", {"until": "2019-01-01"})
READINGS = {
    "dead_time": {name: " ".join(TWO_SOURCES[name]) for name in ("n1", "n12", "n2")}
    | {"counting_time": "1100"},
    "non_uniformity": {"area": "100", "rates": "\n".join(SCAN["rates"])},
    "instability": {"rates": "\n".join(str(10000 + step % 3) for step in range(29))},
}


def not_a_number(name):
    return Refusal("1O.2", {name: "1O.2"})


def new_comparator_study(of, readings):
    def address(laboratory):
        return reverse("comparator-study-add", args=[laboratory["comparator-study-add"].pk, of])

    column = "n1" if of == "dead_time" else "rates"
    too_few = {
        "dead_time": "must be equally long",
        "non_uniformity": "at least",
        "instability": "must fill 8 h",
    }
    refusals = [not_a_number(column), Refusal(too_few[of], {column: "9979.9"})]
    return Case(
        "comparator-study-add",
        "technician",
        "Save",
        readings,
        stored(ComparatorStudy, of=of),
        refusals,
        address,
        variant=of,
    )


CASES = [
    Case(
        "instrument-add",
        "technician",
        "Save",
        CHAMBER | {"owner": "Primer"},
        stored(Instrument, serial="9204", owner__name__startswith="Primer"),
        [
            Refusal("Say whether it does.", {"depends_on_air_density": ""}),
            Refusal("is registered already", {"model": "Farmer-type C-65", "serial": "4501"}),
        ],
    ),
    Case(
        "instrument-edit",
        "technician",
        "Save",
        {"firmware": "2.10"},
        stored(Instrument, firmware="2.10"),
        [not_a_number("resolution"), STALE],
        built("instrument"),
    ),
    Case(
        "standard-add",
        "manager",
        "Save",
        CHAMBER,
        stored(Instrument, serial="9204", is_standard=True),
        blank("serial"),
    ),
    Case(
        "instrument-event-add", "technician", "Save", CLEANED, stored(InstrumentEvent), blank("description")
    ),
    Case(
        "instrument-event-edit",
        "technician",
        "Save",
        {"withdrawn": True, "reason": REASON},
        stored(InstrumentEvent, withdrawn=True),
        blank("reason"),
    ),
    Case(
        "calibration-add",
        "manager",
        "Save",
        CERTIFICATE,
        stored(Calibration, number="K-114", values__0__value="44.10", scan__name="scan.pdf"),
        [not_a_number("v-0-value"), Refusal("not a PDF", {"upload": File("scan.pdf", b"Not a scan.")})],
    ),
    Case(
        "calibration-edit",
        "manager",
        "Save",
        {"v-0-value": "44.15", "reason": REASON},
        stored(Calibration, values__0__value="44.15"),
        [blank("reason"), STALE],
        built("calibration"),
    ),
    Case(
        "check-add",
        "technician",
        "Save",
        {"value": "1.0003"},
        stored(Check, value="1.0003"),
        not_a_number("value"),
    ),
    Case(
        "check-edit",
        "manager",
        "Save",
        {"value": "1.0003", "reason": REASON},
        stored(Check, value="1.0003"),
        blank("reason"),
    ),
    Case(
        "chart-edit",
        "manager",
        "Save",
        {"warning": "0.35", "action": "0.5"},
        stored(Chart, action="0.5"),
        not_a_number("warning"),
    ),
    Case(
        "standard-release",
        "manager",
        "Release and sign",
        {"reason": REASON, "password": PASSWORD},
        noted("signed back in"),
        WRONG_PASSWORD,
        states.standard_out_of_service,
    ),
    *(new_comparator_study(of, readings) for of, readings in READINGS.items()),
    Case(
        "comparator-study-edit",
        "technician",
        "Save",
        {"counting_time": "1200"},
        stored(ComparatorStudy, readings__counting_time="1200"),
        [blank("n12"), STALE],
        states.draft_comparator_study,
    ),
    move(
        "comparator-study-submit",
        "technician",
        "Submit",
        stored(ComparatorStudy, stage="submitted"),
        states.draft_comparator_study,
    ),
    move(
        "comparator-study-retire",
        "manager",
        "Retire",
        stored(ComparatorStudy, stage="retired"),
        built("comparator-study"),
    ),
    *decisions("comparator-study", ComparatorStudy, states.submitted_comparator_study),
    Case(
        "beta-limits-edit",
        "manager",
        "Save",
        {"activity_1": "3.5"},
        stored(Limits, activity_1="3.5"),
        Refusal("Clause 6.5.3 allows", {"activity_1": "9"}),
    ),
    Case("impact", "auditor", "Find", PERIOD, shows("No certificate"), BACKWARDS),
    Case(
        "nonconformity-add",
        "manager",
        "Save",
        PERIOD | {"description": "It drifted.", "actions": "Tell them."},
        stored(Nonconformity, description="It drifted."),
        [BACKWARDS, blank("until")],
    ),
    Case(
        "nonconformity-edit",
        "manager",
        "Save",
        {"actions": "Tell them."},
        stored(Nonconformity, actions="Tell them."),
        [blank("description"), STALE],
        built("nonconformity"),
    ),
    move(
        "nonconformity-submit",
        "manager",
        "Submit",
        stored(Nonconformity, stage="submitted"),
        built("nonconformity"),
    ),
    move(
        "nonconformity-discard",
        "manager",
        "Discard",
        stored(Nonconformity, stage="retired"),
        built("nonconformity"),
    ),
    *decisions("nonconformity", Nonconformity, states.submitted_nonconformity),
]
