"""The laboratory's own settings, its customers, its status, and finding things."""

from io import BytesIO

from django.urls import reverse
from PIL import Image

from budgets.validation.models import Validation
from labunc.audit.canonical import digest
from labunc.documents.models import Job
from labunc.laboratory.models import Customer, Laboratory, SealKey
from labunc.laboratory.services import setup_key
from labunc.security.status import VERIFY
from tests.forms import File
from tests.helpers import PASSWORD
from tests.submissions.case import (
    COOKIES_LOST,
    REASON,
    ROLE_LOST,
    STALE,
    WRONG_PASSWORD,
    Case,
    Refusal,
    blank,
    downloads,
    shows,
    stored,
)
from tests.submissions.states import built, fail_jobs

PASSPHRASE = "a-long-passphrase"
NOT_A_PICTURE = Refusal("not a whole PNG or JPEG", {"logo": File("logo.png", b"Not a picture.")})


def setup_link(laboratory):
    laboratory.empty.restore()
    return reverse("setup", args=[setup_key()])


def picture():
    Image.new("RGB", (8, 8)).save(content := BytesIO(), "PNG")
    return File("logo.png", content.getvalue())


def phrase(english):
    """The name of the field that holds it."""
    return f"en-{digest(english)[:12]}"


CASES = [
    Case(
        "setup",
        None,
        "Set up",
        {
            "name": "New Laboratory",
            "address": "1 Test Street\nTest Town",
            "country": "fi",
            "time_zone": "Europe/Helsinki",
            "full_name": "First Manager",
            "username": "first",
            "password": PASSWORD,
            "again": PASSWORD,
        },
        stored(Laboratory, name="New Laboratory", country="FI"),
        [
            Refusal("The two passwords differ.", {"again": "another-long-password"}),
            Refusal("too short", {"password": "short", "again": "short"}),
        ],
        setup_link,
    ),
    Case(
        "laboratory-edit",
        "manager",
        "Save",
        {"name": "Renamed Laboratory"},
        stored(Laboratory, name="Renamed Laboratory"),
        blank("address"),
    ),
    Case(
        "seal",
        "manager",
        "Change the key",
        {"reason": REASON},
        stored(SealKey),
        Refusal("is not a PKCS#12 key file", {"pkcs12": File("key.p12", b"Not a key.")}),
    ),
    Case(
        "backup",
        "manager",
        "Download the backup",
        {"passphrase": PASSPHRASE, "again": PASSPHRASE, "password": PASSWORD},
        downloads(b"labunc"),
        [
            WRONG_PASSWORD,
            Refusal("too short to guard", {"passphrase": "short"}),
            Refusal("The two passphrases differ.", {"again": "another-passphrase"}),
        ],
    ),
    Case(
        "layout",
        "manager",
        "Save",
        {"logo": picture(), "number_pattern": "C-{number}"},
        stored(Laboratory, logo__name="logo.png", number_pattern="C-{number}"),
        NOT_A_PICTURE,
    ),
    Case("layout", "manager", "Preview", {"logo": picture()}, downloads(b"%PDF"), NOT_A_PICTURE),
    Case(
        "wording",
        "manager",
        "Save",
        {phrase("Customer"): "Client"},
        stored(Laboratory, phrases={"en": {"Customer": "Client"}}),
        Refusal("This phrase has nothing in curly brackets.", {phrase("Customer"): "{client}"}),
    ),
    Case(
        "wording",
        "manager",
        "Preview",
        {phrase("Customer"): "Client"},
        downloads(b"%PDF"),
        Refusal("This phrase has nothing in curly brackets.", {phrase("Customer"): "{client}"}),
    ),
    Case(
        "customer-add",
        "technician",
        "Save",
        {"name": "New Clinic", "address": "1 Road\nTown"},
        stored(Customer, name="New Clinic"),
        blank("name"),
    ),
    Case(
        "customer-edit",
        "technician",
        "Save",
        {"contact": "The physicist"},
        stored(Customer, contact="The physicist"),
        [blank("name"), STALE],
        built("customer"),
    ),
    Case("status-verify", "auditor", "Verify now", {}, stored(Job, task=VERIFY), COOKIES_LOST, page="status"),
    Case(
        "job-retry",
        "reviewer",
        "Try again",
        {},
        stored(Job, state="waiting"),
        ROLE_LOST,
        lambda laboratory: fail_jobs(),
        page="status",
    ),
    Case("validation-add", "manager", "Validate now", {}, stored(Validation), ROLE_LOST, page="validations"),
    Case(
        "search",
        "auditor",
        "Find…",
        {"q": "Farmer"},
        shows("Instruments and standards"),
        Refusal("Nothing matches.", {"q": "zz"}),
        page="people",
    ),
    Case(
        "customers",
        "auditor",
        "Search",
        {"q": "Primer"},
        lambda response: shows("Primer")(response) and not shows("Esimerkki")(response),
        Refusal("Nothing matches", {"q": "zz"}),
    ),
    Case(
        "trail",
        "auditor",
        "Filter",
        {"kind": "laboratory.laboratory", "since": "2001-01-01"},
        shows("Test Street"),
        Refusal("No event fits.", {"until": "2001-01-02"}),
    ),
]
