"""A laboratory that is ready to work: the example's standards and instruments, and approved procedures."""

import re
from datetime import UTC, datetime, timedelta

import pytest
from django.test import Client
from django.utils import timezone
from playwright.sync_api import expect

from budgets.procedures.library import shipped
from budgets.procedures.sheet import Sheet
from budgets.runs import services as runs
from certificates import services as certificates
from certificates.models import Certificate
from labunc.documents import jobs
from labunc.documents.models import Job
from labunc.example import equipment, work
from labunc.example.people import Staff
from labunc.signoff import services as signoff
from labunc.signoff.services import identify
from tests.forms import fields_of
from tests.helpers import PASSWORD

READINGS = "10.874 10.876 10.873 10.875 10.875"


@pytest.fixture
def staff(manager, technician, reviewer):
    return Staff(manager, technician, identify(reviewer, PASSWORD))


@pytest.fixture
def register(staff):
    return equipment.register(staff)


@pytest.fixture
def air_kerma(staff):
    return work.adopt(staff, "CP-01", shipped()["air-kerma-therapy"])


@pytest.fixture
def new_run(staff, register, air_kerma):
    """A complete draft. Keywords replace a column of its point."""

    def make(customer="greek", days_ago=1, **columns):
        standards = {role: register[role].pk for role in ("reference", "thermometer", "barometer")}
        point = work.cells(work.REFERENCE | work.AIR | {"M": READINGS} | columns, key=1, quality="Co-60")
        sheet = Sheet(standards, work.cells(work.SET_UP), [point])
        return work.start(staff, register[customer], air_kerma, days_ago, sheet)

    return make


@pytest.fixture
def draft(new_run):
    return new_run()


@pytest.fixture
def submitted(staff, draft):
    return work.submit(staff, draft)


@pytest.fixture
def approved(staff, submitted):
    work.approve(staff, submitted)
    return submitted


@pytest.fixture
def certificate(approved):
    jobs.sweep()
    return Certificate.objects.get(run=approved)


def retype(actor, run, **columns):
    sheet = run.sheet
    sheet.points[0].entries |= {name: column.split() for name, column in columns.items()}
    run.sheet = sheet
    return runs.save(actor, run, based_on=run.version)


def form_of(run, **changes):
    """What the run form would post."""
    sheet = run.sheet
    data = {"based_on": run.version, "measured_on": run.measured_on, "remarks": run.remarks}
    data |= {"received_on": run.received_on, "condition": run.condition}
    data |= {f"standard-{role}": pk for role, pk in sheet.standards.items()}
    data["point"] = [point.key for point in sheet.points]
    for cells in [sheet.run, *sheet.points]:
        data |= {cells.field_name(name): column for name, column in cells.entries.items()}
        data[cells.field_name(":quality")] = cells.quality
    return data | changes


def sign_in(page, username):
    page.context.clear_cookies()
    page.goto("/")
    page.get_by_label("User name").fill(username)
    page.get_by_label("Password").fill(PASSWORD)
    page.get_by_role("button", name="Sign in").click()
    page.get_by_role("heading", name="Today").wait_for()


def paste(field, text):
    field.evaluate(
        """(field, text) => {
            const clipboardData = new DataTransfer();
            clipboardData.setData("text/plain", text);
            const options = {clipboardData, bubbles: true, cancelable: true};
            field.dispatchEvent(new ClipboardEvent("paste", options));
        }""",
        text,
    )


def start_run(page, instrument, procedure):
    page.goto(instrument.get_absolute_url())
    page.get_by_role("link", name="Start a run").click()
    page.get_by_label("Procedure", exact=True).select_option(label=procedure)
    page.get_by_label("Condition of the item").fill("Good")
    page.get_by_role("button", name="Start").click()


def press(page, name):
    with page.expect_navigation():
        page.get_by_role("button", name=name).click()


def open_for_review(page):
    sign_in(page, "reviewer")
    page.get_by_role("link", name="Review", exact=True).click()
    page.get_by_role("link", name=re.compile(r"R-\d+")).first.click()


def approve_and_fetch(page):
    page.get_by_label("Your password").fill(PASSWORD)
    press(page, "Approve and sign")
    expect(page.get_by_text("Its PDF is being rendered")).to_be_visible()
    jobs.sweep()
    return page.request.get(page.get_by_role("link", name="Open the PDF").get_attribute("href")).body()


def approve_on_page(client, run, password=PASSWORD):
    """The answer to the review page's form, with every flag ticked off."""
    page = client.get(run.get_absolute_url()).text
    fields = dict.fromkeys(re.findall(r'name="(flag-\w+)"', page), "on")
    fields |= {"decision": "approve", "seen": re.search(r'name="seen" value="(\w+)', page)[1]}
    return client.post(run.get_absolute_url(), fields | {"password": password})


def signed_in(person):
    client = Client()
    client.force_login(person)
    return client


def sign_on_page(client, path, **typed):
    """The answer to a page that asks for a reason and the password."""
    form = fields_of(client.get(path).text, "record")
    return client.post(path, form | {"reason": "A reason.", "password": PASSWORD} | typed)


def move_clock(monkeypatch, **by):
    """From the true time, whatever it was moved to before."""
    monkeypatch.setattr(timezone, "now", lambda: datetime.now(UTC) + timedelta(**by))


def sweep_now():
    """Do the jobs that wait, without waiting for their next try."""
    Job.objects.update(due_at=timezone.now())
    jobs.sweep()


def issue(staff, run):
    """Its certificate, with stand-ins for the documents, which take a second to render."""
    work.approve(staff, work.submit(staff, run))
    certificates.attach(Certificate.objects.get(run=run), pdf=b"%PDF-", dcc=b"<dcc/>")
    return Certificate.objects.get(run=run)


def replacement(staff, certificate, **options):
    return certificates.replace(
        staff.technician, certificate, based_on=certificate.version, reason="A slip.", **options
    )


def seen(record):
    return signoff.fingerprint(signoff.as_recorded(record))


def stated(run):
    return runs.work(run).content["stated"][0]


def refusals(run):
    return " ".join(each.message for each in runs.work(run).problems)
