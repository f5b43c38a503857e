"""An address for each kind of page, in the example laboratory and the few records that it lacks."""

import json
from datetime import date

from django.contrib.auth.tokens import default_token_generator
from django.urls import get_resolver, reverse
from django.utils import timezone

from budgets.beta import services as beta
from budgets.beta.models import ComparatorStudy
from budgets.calculator import services as calculator
from budgets.calculator.models import Budget
from budgets.comparisons.models import Comparison
from budgets.equipment.models import Calibration, Chart, Check, Instrument, InstrumentEvent
from budgets.imports import uploads
from budgets.procedures import services as procedures
from budgets.procedures.models import Version
from budgets.runs.models import Run
from budgets.scope.models import Line
from budgets.studies import services as studies
from budgets.studies.models import Study
from budgets.validation import services as validation
from budgets.validation.models import Validation
from certificates import dcc
from certificates.impact import services as impact
from certificates.impact.models import Nonconformity
from certificates.models import Certificate
from labunc.accounts.models import Token, User
from labunc.accounts.services import make_token
from labunc.documents import jobs
from labunc.laboratory.models import Customer
from tests.helpers import ROOT

DOWNLOADS = {
    *("procedure-record", "procedure-export", "scope-pdf", "run-record", "run-workbook", "study-pdf", "file"),
    *("certificate-pdf", "certificate-dcc", "certificate-dossier", "certificate-label", "draft", "draft-pdf"),
    *("nonconformity-pdf", "nonconformity-workbook"),
}
POSTS = {
    *("sign-out", "token-revoke", "person-unlock", "procedure-revise", "procedure-preview", "run-autosave"),
    *("run-preview", "budget-preview", "study-take-back", "study-revise", "study-retry", "validation-add"),
    *("certificate-retry", "certificate-derive", "procedure-update", "status-verify", "job-retry"),
    "status-back-up",
}
# Before the laboratory is set up, and after a time-out: the example is in neither state.
ELSEWHERE = {"setup", "held"}


def routes(patterns=None):
    """The name of every route outside the API, and whether it takes arguments."""
    for each in get_resolver().url_patterns if patterns is None else patterns:
        if not hasattr(each, "url_patterns"):
            yield from [(each.name, bool(each.pattern.converters))] if each.name else []
        elif not str(each.pattern).startswith("api/"):
            yield from routes(each.url_patterns)


def pages():
    return {name for name, _ in routes()} - DOWNLOADS - POSTS - ELSEWHERE


def furnish():
    manager = User.objects.get(username="manager")
    procedures.revise(manager, Version.objects.earliest("pk"))
    studies.revise(manager, Study.objects.earliest("pk"))
    old = ComparatorStudy.objects.earliest("pk")
    new = ComparatorStudy(comparator=old.comparator, of=old.of, made_on=old.made_on, readings=old.readings)
    beta.save_study(manager, new)
    document = (ROOT / "budgets/validation/examples/published/gum-h1.json").read_text(encoding="utf-8")
    calculator.save(manager, Budget(), json.loads(document))
    found = {"description": "The chamber has drifted.", "actions": "Tell the customers."}
    period = {"since": date(2000, 1, 1), "until": timezone.localdate()}
    impact.save(manager, Nonconformity(standard=Chart.objects.get().instrument, **period, **found))
    make_token(manager, Token(user=manager, name="Scripts"))
    for record in (validation.start(manager), Certificate.objects.latest("pk")):
        jobs.run(record.job().pk)


def addresses():
    plain = [reverse(name) for name, takes in routes() if name in pages() and not takes]
    return [*plain, *_of_records(), *_with_questions()]


def _of_records():
    standard, runs = Chart.objects.get().instrument, Run.objects.order_by("pk")
    certificate, person = Certificate.objects.latest("pk"), User.objects.get(username="manager")
    by_procedure, of_sources = runs.exclude(procedure=None), runs.filter(procedure=None)
    comparator = Instrument.objects.get(kind="comparator")
    for arguments, names in (
        (_oldest(Customer), "customer customer-edit"),
        (_oldest(Line), "scope-line scope-edit scope-submit scope-retire"),
        (_oldest(Version), "scope-add"),
        (_oldest(Comparison), "comparison comparison-edit"),
        (_oldest(Budget), "budget budget-retire"),
        (_oldest(Validation), "validation"),
        (_oldest(Calibration), "calibration-edit"),
        (_oldest(Check), "check-edit"),
        (
            _oldest(Nonconformity),
            "nonconformity nonconformity-edit nonconformity-submit nonconformity-discard",
        ),
        ([person.pk], "person person-edit token-add"),
        ([User.objects.get(username="technician").pk], "authenticator-remove"),
        ([person.pk, default_token_generator.make_token(person)], "password-reset-link"),
        ([certificate.run.instrument_id], "instrument instrument-edit instrument-event-add"),
        (_oldest(InstrumentEvent), "instrument-event-edit"),
        (
            [standard.pk],
            "standard standard-release calibration-add calibration-dcc check-add nonconformity-add",
        ),
        ([comparator.pk], "standard"),
        ([comparator.pk, "dead_time"], "comparator-study-add"),
        (_newest(ComparatorStudy), "comparator-study comparator-study-edit"),
        (_newest(ComparatorStudy), "comparator-study-submit comparator-study-retire"),
        (_newest(Version), "procedure procedure-edit procedure-submit procedure-retire"),
        (_newest(Study), "study study-edit study-leave-out study-submit study-retire"),
        (_oldest(Study), "study-runs"),
        ([by_procedure.get(stage="returned").pk], "bench run-instrument run-attach run-discard run-import"),
        ([by_procedure.filter(stage="submitted")[0].pk], "run"),
        ([of_sources.filter(stage="draft")[0].pk], "bench run-next"),
        ([of_sources.filter(stage="approved")[0].pk], "run"),
        ([certificate.pk], "certificate certificate-replace certificate-withdraw"),
        ([certificate.key], "public-certificate"),
        (["instruments"], "import"),
    ):
        yield from (reverse(name, args=arguments) for name in names.split())


def _with_questions():
    chart, certificate = Chart.objects.get(), Certificate.objects.earliest("pk")
    standard, manager = chart.instrument.pk, User.objects.get(username="manager")
    table = uploads.hold(manager, b"Name,Address\nTest Clinic,1 Test Street\n", "customers.csv")
    budget = uploads.hold(manager, b"Source,Type A,Type B\nReading,0.1,\nReference,,0.4\n", "budget.csv")
    digital = uploads.hold(manager, dcc.xml(certificate.content), "certificate.xml")
    return [
        f"{certificate.run.get_absolute_url()}?tab=history",
        f"{reverse('search')}?q=exemplar",
        f"{reverse('chart-edit', args=[standard])}?series={chart.series}",
        f"{reverse('impact', args=[standard])}?since=2000-01-01&until={timezone.localdate()}",
        f"{reverse('import', args=['customers'])}?upload={table.pk}",
        f"{reverse('import', args=['budget'])}?upload={budget.pk}",
        f"{reverse('calibration-dcc', args=[standard])}?upload={digital.pk}",
    ]


def _newest(model):
    return [model.objects.latest("pk").pk]


def _oldest(model):
    return [model.objects.earliest("pk").pk]
