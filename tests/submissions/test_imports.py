"""What an import says of a file that it cannot take as it is."""

from io import BytesIO

import pytest
from xlsxwriter import Workbook

from budgets.imports.models import Upload
from budgets.studies.models import Study
from labunc.example import equipment, sampling
from labunc.files import limits
from labunc.laboratory.models import Customer
from labunc.laboratory.services import save_customer
from tests.forms import File
from tests.submissions import states
from tests.submissions.case import text_of
from tests.submissions.cases.imports import TABLES, first_step
from tests.submissions.cases.studies import ABOUT
from tests.submissions.visit import press

pytestmark = pytest.mark.one_database

CALIBRATIONS, INSTRUMENTS = TABLES["calibrations"], TABLES["instruments"]


@pytest.fixture
def upload(laboratory, visitor):
    def send(slug, content, name="table.csv", address=None):
        file = File(name, content.encode() if isinstance(content, str) else content)
        return press(
            visitor, visitor.open(address or first_step(slug)(laboratory)), "Preview", {"file": file}
        )

    return send


@pytest.mark.parametrize(
    ("slug", "table", "words"),
    [
        ("calibrations", CALIBRATIONS.replace("2001", "404"), "no reference standard is"),
        ("calibrations", CALIBRATIONS.replace("°C,2", "°C,"), "has no coverage factor"),
        ("calibrations", CALIBRATIONS.replace("°C,2", "kPa,2"), "Give it in % or in the value's unit"),
        ("calibrations", CALIBRATIONS.replace("correction", "N_K").replace("°C", "furlong"), "furlong"),
        ("instruments", INSTRUMENTS.replace("Thermometer", "Teapot"), "is none of"),
        ("customers", "Name,Name\nA,B\n", "Only one of the columns"),
        ("readings", "T (kg)\n1\n", "and the run takes T in °C"),
        ("budget", "Source,Type A,Type B\nReading,1e300,\n", "Nothing was imported"),
    ],
)
def test_the_preview_names_what_is_wrong_with_a_table(upload, slug, table, words):
    shown = text_of(upload(slug, table))
    assert "Nothing was imported" in shown
    assert words in shown.partition("How the file is read")[2]


def test_a_row_must_say_which_of_two_namesakes_it_means(laboratory, upload):
    equipment.standard(laboratory.staff.manager, "thermometer", "T-200", "2001")
    save_customer(laboratory.staff.manager, Customer(name="Esimerkkisairaala sädehoito"))
    assert "2 standards have the serial number" in text_of(upload("calibrations", CALIBRATIONS))
    assert "2 customers are named" in text_of(upload("instruments", INSTRUMENTS))


def test_a_file_that_is_too_large_is_refused_by_its_size(upload):
    assert "larger than" in text_of(upload("customers", b"a" * (limits.FILE_SIZE + 1)))


@pytest.mark.parametrize(("slug", "words"), [("customers", "Second Clinic"), ("budget", "Reference")])
def test_the_sheet_that_fits_is_chosen_from_a_workbook(upload, slug, words):
    with Workbook(content := BytesIO()) as book:
        book.add_worksheet("Cover").write_column(0, 0, ["Prepared for the audit", "Page 1"])
        sheet = book.add_worksheet("Table")
        for number, line in enumerate(TABLES[slug].splitlines()):
            sheet.write_row(number, 0, line.split(","))
    shown = text_of(upload(slug, content.getvalue(), "table.xlsx"))
    assert "sheet “Table”" in shown
    assert words in shown


def test_a_heading_may_repeat_the_procedures_unit(upload):
    assert "Import the readings" in text_of(upload("readings", "T (°C)\n20\n"))


def test_counts_are_imported_into_a_beta_verification(laboratory, visitor, upload):
    run = states.draft_verification(laboratory)
    preview = upload("readings", "n_p\n157011\n157300\n", address=laboratory.address("run-import", run))
    press(visitor, preview, "Import the readings")
    run.refresh_from_db()
    assert run.sheet.points[0].entries["n_p"] == ["157011", "157300"]


def test_readings_are_not_offered_to_a_submitted_run(laboratory, upload):
    address = laboratory.address("run-import", laboratory["run"])
    assert "so this cannot be done" in text_of(upload("readings", TABLES["readings"], address=address))


@pytest.fixture
def asked(visitor):
    """A study's form, which has come back with a question about its file."""
    table = "Target;S1A1;S1A2;S2A1;S2A2\nA;1,234;1,236;1,301;1,299\nB;2,234;2,236;2,301;2,299\n"
    page = press(
        visitor, visitor.open("/studies/add/"), "Save", ABOUT | {"file": File("a.csv", table.encode())}
    )
    assert "more than one way" in text_of(page)
    return page


def test_a_study_asks_again_for_a_file_that_is_no_longer_held(visitor, asked):
    Upload.objects.all().delete()
    assert "The file is no longer held." in text_of(press(visitor, asked, "Save"))


def test_a_study_takes_another_table_in_place_of_the_held_file(visitor, asked):
    press(visitor, asked, "Save", {"use_held": False, "block": sampling.SOIL.replace(" ", "\t")})
    assert Study.objects.get(material="Clay").rows[1][:2] == ["A", "41.2"]
