"""All names, addresses and figures here are made up."""

import csv
import io
from datetime import date

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from openpyxl import load_workbook

from budgets.calculator.models import Budget
from budgets.engine import evaluate
from budgets.equipment.models import Calibration, Instrument
from budgets.imports.views import TARGETS
from budgets.procedures.models import Version
from budgets.sheets.reading import read_budget
from budgets.validation.suite import EXAMPLES
from labunc.audit.models import Event
from labunc.files.headers import unit_in
from labunc.files.tables import read_table
from labunc.laboratory import services as laboratory
from labunc.laboratory.models import Customer
from tests.forms import fields_of

CUSTOMERS = 'Register\n\nAsiakas;Osoite;Puhelin\nSairaala Ääni;"Katu 1\nKaupunki";+358 1\n=1+1;Tie 2;\n'
STANDARDS = (
    "Maker\tModel\tS/N\tKind\tUnit\nMaker A\tM-1\t007\tIon chamber\tnC\nMaker B\tT-2\t8\tThermometer\t°C\n"
)
HISTORY = """Serial;Issued by;Certificate;Date;Valid until;Quantity;Beam quality;Value;Unit;U (k=2)
007;Institute;A-1;03/04/2021;03/04/2023;N_K;Co-60;49,10;mGy/nC;0,8 %
;;;;;N_K;Cs-137;49,30;mGy/nC;1,0 %
8;Institute;T-1;05/06/2021;05/06/2023;correction;;−0,10;°C;±0,20
"""


class Import:
    """The preview, as a browser would go through it."""

    def __init__(self, client, slug, content):
        content = content.encode() if isinstance(content, str) else content
        self.client = client
        self.url = client.post(f"/import/{slug}/", {"file": SimpleUploadedFile("table.csv", content)}).url
        self.text = client.get(self.url).text

    def post(self, **changes):
        response = self.client.post(self.url, fields_of(self.text, "preview") | changes, follow=True)
        self.text = response.text
        return self


@pytest.fixture
def start(client, manager):
    client.force_login(manager)
    return lambda slug, content: Import(client, slug, content)


def test_customers_go_in_once_with_the_columns_that_were_chosen(start):
    page = start("customers", CUSTOMERS.encode("windows-1252"))
    assert "2 new" in page.text
    assert "Not read: column C “Puhelin”" in page.text
    page.post(commit="", **{"column-2": "contact"})
    assert "the preview has changed" in page.text
    assert not Customer.objects.exists()
    assert "2 imported." in page.post(commit="").text
    customer = Customer.objects.get(name="Sairaala Ääni")
    assert (customer.address, customer.contact) == ("Katu 1\nKaupunki", "+358 1")
    assert customer.history().get().reason == "Imported from row 4 of table.csv."

    again = start("customers", CUSTOMERS.replace("Tie 2", "Tie 3").replace("Sairaala Ääni", "SAIRAALA  ääni"))
    assert "0 new" in again.text
    assert "2 differing" in again.text
    again.post(commit="")
    assert sorted(Customer.objects.values_list("address", flat=True)) == ["Katu 1\nKaupunki", "Tie 2"]


def test_an_instrument_list_brings_its_new_owners_with_it(start):
    heading = "Customer;Address;Maker;Model;Serial\n"
    page = start("instruments", heading + "Clinic A;;A;B;1\nCLINIC A.;Road 1;A;B;2\nClinic B;;A;B;3\n")
    assert page.text.count("Clinic A (a new customer)") == 2
    page.post(commit="")
    owners = list(Instrument.objects.values_list("owner__name", "owner__address"))
    assert owners == [("Clinic A", "Road 1"), ("Clinic A", "Road 1"), ("Clinic B", "")]
    assert Customer.objects.count() == 2
    assert "another address" in start("instruments", heading + "C;Road 1;A;B;4\nC;Road 2;A;B;5\n").text
    assert "differ in Owner" in start("instruments", heading + "C;;A;B;4\nD;;A;B;4\n").text


def test_a_footer_can_be_left_out(start):
    page = start(
        "instruments", "Instrument;Maker;Type;Serial;Note\nPen dosimeter;A;B;1;\n;;;;Updated today\n"
    )
    page.post(last_row="2")
    page.post(commit="")
    assert list(Instrument.objects.values_list("kind", "model")) == [("dosimeter", "B")]


def test_every_bad_row_is_named_and_nothing_goes_in(start, monkeypatch):
    page = start(
        "instruments", "Owner,Maker,Model,Serial,Resolution\n,A,B,1,0.1\nNobody,A,B,2,\n,A,,3,\n,A,B,4,O.1\n"
    )
    for fault in (
        "Row 4, column C: “Model” is empty",
        "Row 5, column E: “O.1”",
    ):
        assert fault in page.text
    page.post(commit="")
    assert not Instrument.objects.exists()
    assert (
        "Rows 2 and 3 are both “A”, but differ in Address"
        in start("customers", "Name,Address\nA,x\nA,y").text
    )
    assert "No column is “Name”" in start("customers", "Address,Town\nA,x").text
    monkeypatch.setattr(TARGETS["customers"], "most_rows", 1)
    assert "takes up to 1 rows" in start("customers", CUSTOMERS).text


def test_a_refusal_on_the_last_row_undoes_the_rows_before_it(start, monkeypatch):
    save, events = laboratory.save_customer, Event.objects.count()

    def spoil_the_last(actor, customer, **options):
        customer.address *= 1000 if customer.name == "=1+1" else 1
        save(actor, customer, **options)

    monkeypatch.setattr(laboratory, "save_customer", spoil_the_last)
    assert "Row 5, column B" in start("customers", CUSTOMERS).post(commit="").text
    assert (Customer.objects.count(), Event.objects.count()) == (0, events)


def test_a_history_is_asked_about_and_then_goes_in_once(start):
    start("standards", STANDARDS).post(commit="")
    page = start("calibrations", HISTORY)
    assert "“03/04/2021” may be 3 April 2021 or 4 March 2021" in page.text
    assert "U = “±0,20” may be in percent" in page.post(dates="day-first").text
    page.post(values="absolute").post(commit="")
    chamber, thermometer = Calibration.objects.order_by("number")
    assert (chamber.instrument.serial, chamber.instrument.kind) == ("007", "chamber")
    assert (chamber.calibrated_on, chamber.valid_until) == (date(2021, 4, 3), date(2023, 4, 3))
    assert [f"{line.name}: {line}" for line in (*chamber.lines, *thermometer.lines)] == [
        "N_K in Co-60: 49.10 mGy/nC, U = 0.8 % (k = 2)",
        "N_K in Cs-137: 49.30 mGy/nC, U = 1.0 % (k = 2)",
        "correction: -0.10 °C, U = 0.20 °C (k = 2)",
    ]
    again = start("calibrations", HISTORY.replace("49,30", "49,40")).post(
        dates="day-first", values="absolute"
    )
    assert "0 new, 1 already there, 1 differing" in again.text


def test_a_table_goes_in_with_its_levels_and_a_detector_with_its_answer(start):
    standards = "Maker,Model,S/N,Kind,Depends on air density\nA,M-1,7,Dosimeter,No\nB,T-2,8,Thermometer,\n"
    start("standards", standards).post(commit="")
    assert Instrument.objects.get(serial="7").depends_on_air_density == "no"
    table = (
        "Serial;Issuer;Certificate;Date;Due;Quantity;Indication, °F;Value;Unit;U (k=2), °C\n"
        "8;Institute;T-1;2021-06-05;2023-06-05;error;−40,0;0,05;°C;0,02\n"
        ";;;;;error;32,0;−0,01;°C;0,02\n"
    )
    start("calibrations", table).post(commit="")
    assert [f"{line.name}: {line}" for line in Calibration.objects.get().lines] == [
        "error at -40.0 °F: 0.05 °C, U = 0.02 °C (k = 2)",
        "error at 32.0 °F: -0.01 °C, U = 0.02 °C (k = 2)",
    ]


def test_a_checked_sheet_becomes_a_budget_a_procedure_and_a_workbook(start, client):
    sheet = (EXAMPLES / "spreadsheets" / "pen-dosimeters-wrong-total.csv").read_bytes()
    page = start("budget", sheet)
    assert "is 7.78 %, but the rows give 8.108 %" in page.text
    assert "A procedure needs its code" in page.post(commit="procedure").text
    page.post(commit="procedure", code="CP-9")
    assert Version.objects.get(procedure__code="CP-9").title == "Pen dosimeters, Cs-137"
    start("budget", sheet).post(commit="budget")
    saved = start("budget", sheet).post(commit="budget")
    assert "saved already" in saved.text
    download = fields_of(saved.text, "calculator") | {"download": "xlsx"}
    workbook = client.post(Budget.objects.get().get_absolute_url(), download).getvalue()
    assert evaluate(read_budget(workbook).document).results[0].percent.expanded == pytest.approx(
        8.10802688698
    )
    opened = client.post("/calculator/open/", {"file": SimpleUploadedFile("w.xlsx", workbook)}, follow=True)
    assert 'class="status agrees"' in opened.text


def test_an_export_is_the_whole_filtered_list_and_imports_as_already_there(start, client):
    names = [f"Clinic {number:02}" for number in range(60)]
    start("customers", CUSTOMERS + "".join(f"{name};Road;\n" for name in names)).post(commit="")
    text = client.get("/customers/?q=clinic&export=csv").getvalue().decode("utf-8-sig")
    assert [row[0] for row in csv.reader(io.StringIO(text))] == ["Name", *names]
    cell = load_workbook(io.BytesIO(client.get("/customers/?export=xlsx").getvalue())).active["A2"]
    assert (cell.value, cell.data_type) == ("=1+1", "s")
    start("instruments", "Owner,Maker,Model,Serial,Resolution\n=1+1,A,B,001,1.500\n").post(commit="")
    for kind in ("csv", "xlsx"):
        for slug, count in (("customers", 62), ("instruments", 1)):
            exported = client.get(f"/{slug}/?export={kind}").getvalue()
            assert f"0 new, {count} already there</h2>" in start(slug, exported).text
    events = read_table(client.get("/trail/?export=xlsx").getvalue()).rows[1:]
    assert len({row.text(0) for row in events}) == Event.objects.count()


def test_every_template_has_headings_that_its_import_knows(start, client):
    for slug, target in TARGETS.items():
        template = client.get(f"/import/{slug}/?template=xlsx").getvalue()
        table = read_table(template)
        assert len(target().header(table).columns) == len(table.rows[0].texts)
        assert str(target.title) in client.get("/import/").text


def test_roles_and_owners_are_respected(start, client, technician, auditor):
    managers = start("customers", CUSTOMERS).url
    client.force_login(technician)
    assert "no longer held" in client.get(managers, follow=True).text
    assert client.get("/import/standards/").status_code == 403
    client.force_login(auditor)
    assert client.get("/import/customers/").status_code == 403
    page = Import(client, "budget", (EXAMPLES / "spreadsheets" / "divisor-layout.csv").read_bytes())
    assert "may not" in page.post(commit="budget", title="x").text
    assert not Budget.objects.exists()


@pytest.mark.parametrize(
    ("heading", "unit"),
    [("U (95 %)", ""), ("U (mGy/nC, 95%)", "mGy/nC"), ("U, P = 95.45 % (%)", "%"), ("U (%, 95 %)", "%")],
)
def test_a_coverage_probability_does_not_make_an_uncertainty_relative(heading, unit):
    assert unit_in(heading) == unit
