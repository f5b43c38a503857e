"""Each step of each import."""

from dataclasses import replace

from django.urls import reverse

from budgets.calculator.models import Budget
from budgets.equipment.models import Calibration, Instrument
from budgets.imports import uploads
from budgets.imports.models import Upload
from budgets.procedures.models import Version
from budgets.runs.models import Run
from certificates import dcc
from labunc.audit import trail
from labunc.laboratory.models import Customer
from tests.forms import HTMX, File
from tests.submissions.case import ROLE_LOST, STALE, Case, Refusal, blank, shows, stored

TABLES = {
    "customers": "Name,Address\nFirst Clinic,1 Road\nSecond Clinic,2 Road\n",
    "instruments": (
        'Owner,Kind,Maker,Model,Serial\n"Esimerkkisairaala, sädehoito",Thermometer,Exemplar,T-1,8001\n'
    ),
    "standards": "Kind,Maker,Model,Serial\nThermometer,Exemplar,T-1,8001\n",
    "calibrations": (
        "Serial,Issuer,Certificate number,Calibrated on,Valid until,Quantity,Value,Unit,U,Unit of U,k\n"
        "2001,Test Institute,K-114,2020-03-10,2023-03-09,correction,0.01,°C,0.05,°C,2\n"
    ),
    "budget": "Source,Type A,Type B\nReading,0.1,\nReference,,0.4\n",
    "readings": "M\n10.8811\n10.8833\n10.8822\n",
}
NO_LONGER_HELD = Refusal(
    "That file is no longer held.", meanwhile=lambda visit: Upload.objects.all().delete(), keeps=False
)
UNSEEN = Refusal("the preview has changed", {"last_row": 2})
NO_ROWS = Refusal("There are no rows below the header.", {"first_row": 99})


def route_of(slug):
    return "run-import" if slug == "readings" else "import"


def first_step(slug):
    return lambda laboratory: (
        laboratory.address("run-import") if slug == "readings" else reverse("import", args=[slug])
    )


def preview(slug):
    def address(laboratory):
        upload = uploads.hold(laboratory.staff.manager, TABLES[slug].encode(), f"{slug}.csv")
        return f"{first_step(slug)(laboratory)}?upload={upload.pk}"

    return address


def before_importing(slug):
    """Choosing the file, and changing how it is read."""
    route, file, previewed = (
        route_of(slug),
        File(f"{slug}.csv", TABLES[slug].encode()),
        shows("Nothing is stored yet."),
    )
    both = Refusal("not both", {"pasted": "A\tB"})
    again = Case(
        route,
        "manager",
        "Preview again",
        {"encoding": "windows-1252"},
        shows("Western European text"),
        NO_ROWS,
        preview(slug),
        variant=slug,
    )
    return [
        Case(route, "manager", "Preview", {"file": file}, previewed, both, first_step(slug), variant=slug),
        again,
        again.but(button=HTMX),
    ]


def commit(slug, button, effect, typed=None, refusals=(UNSEEN, NO_LONGER_HELD)):
    return Case(
        route_of(slug), "manager", button, typed or {}, effect, list(refusals), preview(slug), variant=slug
    )


def certificate_file(laboratory):
    return File("certificate.xml", dcc.xml(laboratory["certificate"].content))


def held_certificate(laboratory):
    file = certificate_file(laboratory)
    upload = uploads.hold(laboratory.staff.manager, file.content, file.name)
    return f"{laboratory.address('calibration-dcc')}?upload={upload.pk}"


def change_run(visit):
    trail.store(None, visit.laboratory["bench"], "changed")


CASES = [
    *(case for slug in TABLES for case in before_importing(slug)),
    Case(
        "import",
        "technician",
        "Preview",
        {"pasted": "Name\tAddress\nPasted Clinic\t1 Road"},
        shows("Pasted Clinic"),
        Refusal("Choose a file or paste cells.", {"pasted": ""}),
        variant="pasted",
    ),
    commit("customers", "Import *", stored(Customer, name="Second Clinic")),
    commit(
        "instruments",
        "Import *",
        stored(Instrument, serial="8001", is_standard=False),
        refusals=[UNSEEN, ROLE_LOST],
    ),
    commit("standards", "Import *", stored(Instrument, serial="8001", is_standard=True)),
    commit("calibrations", "Import *", stored(Calibration, number="K-114")),
    commit(
        "budget",
        "Save in the calculator",
        stored(Budget, title="Imported"),
        {"title": "Imported"},
        [blank("title"), UNSEEN],
    ),
    commit(
        "budget",
        "Make a draft procedure",
        stored(Version, procedure__code="CP-09"),
        {"code": "CP-09"},
        [Refusal("A procedure needs its code.", {"code": ""}), Refusal("already", {"code": "CP-01"})],
    ),
    commit(
        "readings",
        "Import the readings",
        stored(Run, typed__icontains="10.8833"),
        refusals=[UNSEEN, replace(STALE, meanwhile=change_run)],
    ),
    Case(
        "calibration-dcc",
        "manager",
        "Preview",
        lambda visit: {"file": certificate_file(visit.laboratory)},
        shows("Go on with these"),
        Refusal("well-formed", {"file": File("certificate.xml", b"<")}),
    ),
    Case(
        "calibration-dcc",
        "manager",
        "Go on with these",
        {"take": ["0"]},
        shows("The DCC is kept."),
        [NO_LONGER_HELD, Refusal("Tick the quantities", {"take": []})],
        held_certificate,
    ),
    Case(
        "calibration-dcc",
        "manager",
        "Save",
        {"valid_until": "2099-01-01"},
        stored(Calibration, scan__name="certificate.xml"),
        blank("issuer"),
        lambda laboratory: f"{held_certificate(laboratory)}&take=0",
    ),
]
