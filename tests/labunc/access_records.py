"""A laboratory with a record for every route, and each route's address."""

from django.urls import get_resolver, reverse

from budgets.beta.models import ComparatorStudy
from budgets.calculator import services as calculator
from budgets.calculator.models import Budget
from budgets.comparisons import services as comparisons
from budgets.comparisons.models import Comparison
from budgets.equipment.models import Chart, InstrumentEvent
from budgets.equipment.services import save_calibration, save_chart, save_event
from budgets.runs import services as runs
from budgets.scope.models import Line
from budgets.validation import services as validations
from certificates import services as certificates
from certificates.impact import services as nonconformities
from certificates.impact.models import Nonconformity
from certificates.models import Certificate
from labunc.accounts.models import Token, User
from labunc.accounts.services import make_token, save_person
from labunc.api.examples import BODIES
from labunc.documents import files, reports
from labunc.documents.models import Job
from labunc.example import sampling, sources, work
from labunc.example.people import ago
from tests.helpers import PASSWORD

SERIES, PDF = "Sr-90 check source", b"%PDF-1"
_ARGUMENTS = {"key": "1", "token": "wrong", "of": "dead_time", "slug": "customers"}
CLEANED = {"kind": "maintenance", "happened_on": "2020-01-01", "description": "Cleaned."}
_QUERIES = {
    "chart-edit": {"series": SERIES},
    "api-run-workbook": {"point": 1},
    "api-run-attach": {"name": "a.txt"},
}


def routes(patterns=None):
    for each in get_resolver().url_patterns if patterns is None else patterns:
        if hasattr(each, "url_patterns"):
            yield from routes(each.url_patterns)
        else:
            yield each.name or str(each.pattern), each


def build(staff, register, procedure, new_run):
    """Each record, under the start of the names of its routes. The longest start that fits counts."""
    reference = register["reference"]
    records = (
        _runs(staff, new_run) | _beta(staff) | _people(staff.manager) | _standard(staff.manager, reference)
    )
    work.accredit(staff, procedure, records["bench"].sheet.standards, percent="1.3")
    study = sampling.enter(staff, "Topsoil", "SP-01", sampling.SOIL)
    reports.keep(sampling.approve(staff, sampling.submit(staff, study)), lambda: PDF)
    validation = validations.start(staff.manager)
    validations.finish(validation.pk, {"versions": {}, "passed": True}, PDF)
    budget = calculator.save(staff.manager, Budget(), BODIES["calculate_budget"])
    compared = {name: each for name, each in BODIES["comparisons_create"].items() if name != "scope_line"}
    return records | {
        **dict.fromkeys(("procedure", "scope-add"), procedure),
        **dict.fromkeys(("budget", "saved-budget"), budget),
        **{"customer": register["greek"].owner, "instrument": register["greek"], "study": study},
        **{"scope": Line.objects.get(), "validation": validation, "job": Job.objects.first()},
        "instrument-event": save_event(
            staff.technician, InstrumentEvent(instrument=register["greek"], **CLEANED)
        ),
        "instrument-event-add": register["greek"],
        "comparison": comparisons.save(staff.manager, Comparison(line=Line.objects.get(), **compared)),
    }


def address(name, route, records):
    if route.name in (None, "api-no-route"):
        return "/api/v1/nothing/" if route.name else f"/{name}"
    arguments = {each: _argument(name, each, records) for each in route.pattern.regex.groupindex}
    return reverse(name, kwargs=arguments, query=_QUERIES.get(name))


def _argument(name, argument, records):
    if name == "public-certificate":
        return records["certificate"].key
    if argument in _ARGUMENTS:
        return _ARGUMENTS[argument]
    starts = [start for start in records if name.removeprefix("api-").startswith(start)]
    assert starts, f"Give the route {name} a record, in tests/labunc/access_records.py."
    return records[max(starts, key=len)].pk


def _runs(staff, new_run):
    work.approve(staff, work.submit(staff, new_run()))
    certificates.attach(Certificate.objects.get(), pdf=PDF, dcc=b"<dcc/>")
    draft, submitted = new_run(), work.submit(staff, new_run())
    attachment = runs.attach(staff.technician, draft, files.kept("a.txt", b"a"))
    return {
        **dict.fromkeys(("run-", "bench"), draft),
        **dict.fromkeys(("run", "draft", "run-draft", "run-return"), submitted),
        **{"certificate": Certificate.objects.get(), "attachment": attachment, "file": attachment.file},
    }


def _beta(staff):
    standards, source = sources.equip(staff), sources.source(staff, None, "7201")
    run = work.submit(staff, sources.verify(staff, standards, source, "1", 8, rates=(5860, 1570)))
    return dict.fromkeys(("run-next", "run-record", "run-verification"), run) | {
        "comparator-study": ComparatorStudy.objects.get(of="dead_time"),
        "comparator-study-add": standards["comparator"],
    }


def _people(manager):
    """None of those who ask: everyone may make and revoke tokens of their own."""
    other = User(username="other", full_name="Other Technician", roles=["technician"])
    token = Token(user=save_person(manager, other, password=PASSWORD), name="Test")
    make_token(None, token)
    return dict.fromkeys(("person", "token-add", "authenticator", "password"), other) | {"token": token}


def _standard(manager, standard):
    own = (
        "standard",
        "impact",
        "chart",
        "calibration-add",
        "calibration-dcc",
        "check-add",
        "nonconformity-add",
    )
    scan = files.kept("scan.pdf", PDF)
    found = Nonconformity(standard=standard, since=ago(9), until=ago(0), description="A", actions="B")
    return dict.fromkeys(own, standard) | {
        "calibration": save_calibration(manager, standard.calibrations.first(), scan=scan, reason="Scanned."),
        "check": standard.checks.first(),
        "control-chart": save_chart(manager, Chart(instrument=standard, series=SERIES)),
        "nonconformity": nonconformities.save(manager, found),
    }
