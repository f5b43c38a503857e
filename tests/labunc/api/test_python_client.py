"""A client that openapi-python-client generates from the description, against a live server."""

import hashlib
import json
import pkgutil
import re
import sys
from importlib import import_module
from statistics import mean
from urllib.parse import parse_qs, urlsplit

import attrs
import pytest

from budgets.procedures.library import shipped
from budgets.validation import suite
from labunc.api.examples import BODIES, POINT
from labunc.api.schema import description
from labunc.audit.verify import verify
from labunc.documents import jobs, pdf
from labunc.example import work
from labunc.example.people import ago
from tests.bench import open_for_review, press
from tests.helpers import PASSWORD
from tests.labunc import access_records
from tests.labunc.api import python_client, walks
from tests.labunc.api.calls import CUSTOMER, Api
from tests.labunc.api.python_client import PACKAGE, Caller, as_text, build, operations

pytestmark = [
    pytest.mark.one_database,
    pytest.mark.xdist_group("python_client"),  # one process generates the client
]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("client")


@pytest.fixture(scope="module", autouse=True)
def generator(folder):
    """The generator's finished process. Its client can be imported while this module's tests run."""
    process = python_client.generate(folder)
    with pytest.MonkeyPatch.context() as patch:
        patch.syspath_prepend(folder / "labunc-client")
        yield process
    for name in [name for name in sys.modules if name.partition(".")[0] == PACKAGE]:
        del sys.modules[name]


@pytest.fixture
def succeeded():
    """The ids of the operations that have succeeded."""
    return set()


@pytest.fixture
def caller(live_server, succeeded):
    """A function from an account to its `Caller`."""
    callers = []

    def make(account):
        callers.append(Caller(live_server.url, Api(account).key, succeeded))
        return callers[-1]

    yield make
    for each in callers:
        each.client.get_httpx_client().close()


def test_the_generator_drops_nothing_and_all_that_it_writes_imports(generator, folder):
    assert (generator.returncode, generator.stderr) == (0, "")
    package = import_module(PACKAGE)
    for module in pkgutil.walk_packages(package.__path__, f"{PACKAGE}."):
        import_module(module.name)
    # Models import each other only when they are used.
    for path in (folder / "labunc-client" / PACKAGE / "models").glob("*.py"):
        for name in re.findall(r"from \.\.models\.(\w+) import", path.read_text(encoding="utf-8")):
            import_module(f"{PACKAGE}.models.{name}")
    assert description()["components"]["schemas"].keys() <= {*import_module(f"{PACKAGE}.models").__all__}
    assert all(python_client.module_of(name).sync for name in operations())


def test_no_model_fills_in_a_value_that_it_was_not_given():
    from labunc_client import models
    from labunc_client.types import UNSET

    filled = [
        f"{model.__name__}.{field.name}"
        for model in vars(models).values()
        if isinstance(model, type) and attrs.has(model)
        for field in attrs.fields(model)
        if field.init and field.default not in (UNSET, attrs.NOTHING)
    ]
    assert filled == []


def test_every_procedure_of_the_library_passes_through_the_client_unchanged():
    from labunc_client.models import Definition

    for definition in shipped().values():
        assert as_text(build(Definition, definition.as_data()).to_dict()) == as_text(definition.as_data())


def test_the_published_budgets_and_the_beta_examples_pass_through_the_client_unchanged(caller, lims):
    """They have what the API's own examples lack, such as correlations, fitted lines and Monte Carlo."""
    call = caller(lims)
    for kind, operation_id in (("published", "calculate_budget"), ("beta", "calculate_beta")):
        for name, case in suite.cases(kind).items():
            if "refused" not in case:
                document = json.loads((suite.EXAMPLES / kind / name).read_text(encoding="utf-8"))
                answer = call(operation_id, body=document)
                assert all(check["agrees"] for check in suite.compare(answer, case)), name


def every_filter(operation):
    """Return a value for each parameter of a list."""
    samples = {"string": "1", "integer": 1, "boolean": False, "date": "2025-01-01"}
    values = {}
    for parameter in operation.get("parameters", []):
        name, schema = parameter["name"], parameter["schema"]
        if name == "record_type":
            values[name] = "runs.run"
        elif "enum" in schema:
            values[name] = schema["enum"][-1]
        elif name != "cursor":
            values[name] = samples[schema.get("format", schema["type"])]
    return values


def test_every_operation_works_with_its_json_unchanged(
    caller, succeeded, folder, staff, reviewer, register, air_kerma, new_run, monkeypatch
):
    monkeypatch.setattr(pdf, "render", lambda *_, **__: access_records.PDF + walks.EVERY_BYTE)  # it is slow
    records = access_records.build(staff, register, air_kerma, new_run)
    call, reviewers_call = caller(staff.manager), caller(reviewer)
    call("schema")
    assert call.response.content == (folder / "openapi.json").read_bytes()
    assert call("me")["username"] == "manager"
    for walk in walks.WALKS:
        walk(call, reviewers_call, records)
    for name, operation in operations().items():
        if name.endswith("_list"):
            assert call(name)["results"], name
            call(name, **every_filter(operation))
    assert operations().keys() - succeeded == set(), "Call these in tests/labunc/api/walks.py."
    assert verify()


def test_a_filtered_list_is_read_page_by_page(caller, lims):
    call = caller(lims)
    for name in ("Clinic A", "Clinic B", "Hospital", "Clinic C"):
        call("customers_create", body=CUSTOMER | {"name": name})
    query = {"name": "clinic", "active": True, "ordering": "-id", "limit": 2}
    first = call("customers_list", **query)
    (cursor,) = parse_qs(urlsplit(first["next"]).query)["cursor"]
    last = call("customers_list", cursor=cursor, **query)
    names = [each["name"] for each in first["results"] + last["results"]]
    assert (names, last["next"]) == (["Clinic C", "Clinic B", "Clinic A"], None)


def test_a_write_is_repeated_by_its_key_and_guarded_by_its_etag(caller, lims):
    call, body = caller(lims), CUSTOMER | {"external_id": "Ä 17"}
    made = call("customers_create", body=body, idempotency_key="first")
    assert call("customers_create", body=body, idempotency_key="first") == made
    assert call.response.headers["Idempotent-Replayed"] == "true"
    assert call.refused("customers_create", body=CUSTOMER, idempotency_key="first") == (422, "key_reused")
    call("customers_change", {"id": "ext:Ä 17"}, {"name": "Other"}, if_match=made["etag"])
    assert call.refused("customers_change", made, {"name": "Late"}) == (412, "stale")


def test_a_refusal_parses_as_a_problem(caller, lims, run_body):
    call = caller(lims)
    assert call.refused("runs_create", body=run_body | {"entries": {"d": "1,000"}}) == (400, "invalid")
    assert call.response.parsed.errors[0].pointer == "/entries/d/0"
    assert call.refused("standards_create", body=BODIES["standards_create"]) == (403, "forbidden")
    assert call.refused("certificates_pdf", {"id": 1}) == (404, "not_found")
    run = call("runs_create", body=run_body | {"points": []})
    assert call.refused("runs_draft_certificate", run) == (409, "stage")
    assert call.refused("runs_submit", run) == (422, "not_ready")
    assert call.refused("runs_submit", run, if_match="") == (428, "if_match_required")
    call.client.get_httpx_client().headers["Authorization"] = "Bearer wrong"
    assert call.refused("me") == (401, "unauthenticated")


def coefficient_by_hand():
    """Return N_K by substitution, from the readings and the certificates of the example's standards."""
    means = {name: mean(map(float, column)) for name, column in POINT["entries"].items()}

    def at_reference_air(charge, temperature, pressure):
        return charge * (273.15 + temperature - 0.05) / 293.15 * 101.325 / (pressure + 0.02)

    reference = at_reference_air(means["M_ref"], means["T_ref"], means["p_ref"])
    return 44.12 * reference / at_reference_air(means["M"], means["T"], means["p"])


def test_a_lims_takes_a_run_to_its_certificate(page, live_server, api, register, air_kerma, pdf_text):
    from labunc_client import models
    from labunc_client.api.certificates import certificates_dcc, certificates_list, certificates_pdf
    from labunc_client.api.customers import customers_create
    from labunc_client.api.events import events_list
    from labunc_client.api.instruments import instruments_create
    from labunc_client.api.runs import runs_change, runs_create, runs_evaluation, runs_submit
    from labunc_client.api.standards import standards_list

    with python_client.connect(live_server.url, api.key) as client:
        customer = customers_create.sync(
            client=client, body=models.CustomerRequest(name="Example Hospital", address="1 Example Road")
        )
        chamber = models.InstrumentRequest(
            owner=customer.id,
            kind=models.InstrumentRequestKind.CHAMBER,
            maker="Exemplar",
            model="C-65",
            serial="9204",
            unit="nC",
            resolution="0.001",
            depends_on_air_density=models.InstrumentRequestReadingDependsOnAirDensity.YES,
        )
        instrument = instruments_create.sync(client=client, body=chamber)
        standards = models.RunRequestStandards()
        for role, serial in {"reference": "1001", "thermometer": "2001", "barometer": "3001"}.items():
            standards[role] = standards_list.sync(client=client, serial=serial).results[0].id
        order = models.RunRequest(
            external_id="ORDER-1",
            instrument=instrument.id,
            procedure="code:CP-01",
            received_on=ago(2),
            measured_on=ago(1),
            condition="Good",
            standards=standards,
            entries=models.RunRequestEntries.from_dict(work.SET_UP),
        )
        run = runs_create.sync(client=client, body=order, idempotency_key="ORDER-1")
        readings = models.PointRequestEntries.from_dict(POINT["entries"])
        change = models.PatchedRunRequest(points=[models.PointRequest(quality="Co-60", entries=readings)])
        run = runs_change.sync("ext:ORDER-1", client=client, body=change, if_match=run.etag)
        assert run.points[0].entries["M"][2] == "10.870"
        run = runs_submit.sync("ext:ORDER-1", client=client, if_match=run.etag)
        assert run.stage == models.RunStage.SUBMITTED

        open_for_review(page)
        page.get_by_label("Your password").fill(PASSWORD)
        press(page, "Approve and sign")
        jobs.sweep()

        feed = events_list.sync(client=client, record_type="certificates.certificate", action="issued")
        (certificate,) = certificates_list.sync(client=client, run="ext:ORDER-1").results
        assert [event.record_id for event in feed.results] == [certificate.id]
        document = certificates_pdf.sync(str(certificate.id), client=client).payload.read()
        dcc = certificates_dcc.sync(str(certificate.id), client=client).payload.read()
        (result,) = runs_evaluation.sync("ext:ORDER-1", client=client).stated[0].results

    expected = coefficient_by_hand()
    assert result.unrounded == pytest.approx(expected, rel=1e-9)
    assert (result.name, result.value, result.unit) == ("N_K", f"{expected:.2f}", "mGy/nC")
    assert hashlib.sha256(document).hexdigest() == certificate.pdf_sha256
    for text in (pdf_text(document), dcc.decode()):
        assert all(each in text for each in (certificate.number, "Example Hospital", result.value))
