"""The walk of docs/first-day.md, on a server of its own and by clicks alone. All in it is made up."""

import re
from datetime import date, timedelta

from playwright.sync_api import expect

from budgets.validation.suite import EXAMPLES
from tests.bench import paste, press
from tests.helpers import PASSWORD, ROOT
from tests.processes import Labunc

INSTRUMENTS = (
    "Instruments received\r\nCustomer;Address;Kind;Maker;Model;S/N;Unit;Resolution;Depends on air density\r\n"
    "Example Clinic;1 Clinic Road;Ion chamber;Example Instruments;C-65;4501;nC;0,001;yes\r\n"
)
STANDARDS = (
    "Kind\tMaker\tModel\tSerial\tUnit\tResolution\tStability, % a year\n"
    "Thermometer\tExample Instruments\tT-100\t2001\t°C\t0,01\n"
    "Barometer\tExample Instruments\tB-200\t3001\tkPa\t0,01\n"
)
PASSPHRASE = "a made-up passphrase"
CALIBRATED, DUE = (date.today() + timedelta(days) for days in (-100, 600))
CALIBRATIONS = (
    "Serial\tIssuer\tCertificate\tDate\tValid until\tQuantity\tValue\tUnit\tU\tU unit\tk\n"
    f"2001\tExample Institute\tT-1\t{CALIBRATED}\t{DUE}\tcorrection\t0\t°C\t0,2\t°C\t2\n"
    f"3001\tExample Institute\tB-1\t{CALIBRATED}\t{DUE}\tcorrection\t0\tkPa\t0,06\tkPa\t2\n"
)


class Walk:
    def __init__(self, browser, server):
        self.page, self.pages = browser.new_page(base_url=server.url), 0
        self.page.set_default_timeout(30000)
        self.page.on("load", self._count)

    def _count(self, _):
        self.pages += 1

    def follow(self, *names):
        for name in names:
            with self.page.expect_navigation():
                self.page.get_by_role("link", name=re.compile(f"^{name}")).last.click()

    def fill(self, fields, button=None):
        for label, text in fields.items():
            field = self.page.get_by_label(re.compile(f"^{label}")).first
            if field.evaluate("field => field.tagName") == "SELECT":
                field.select_option(label=field.locator("option", has_text=text).first.inner_text())
            else:
                field.fill(str(text))
        if button:
            self.press(button)

    def press(self, button):
        press(self.page, button)
        assert self.page.get_by_role("alert").all_inner_texts() == []

    def become(self, username):
        if self.page.get_by_role("button", name="Sign out").count():
            press(self.page, "Sign out")
        self.fill({"User name": username, "Password": PASSWORD}, "Sign in")

    def sign(self):
        self.fill({"Your password": PASSWORD}, "Approve and sign")

    def certificate(self):
        link = self.page.get_by_role("link", name="Open the PDF")
        return self.page.request.get(link.get_attribute("href")).body()


def set_up(walk):
    about = {"Name of the laboratory": "Example Laboratory", "Address": "1 Example Street", "Country": "FI"}
    person = {"Your name": "Example Manager", "User name": "manager", "New password": PASSWORD}
    walk.fill(about | person | {"The same again": PASSWORD}, "Set up")
    walk.follow("Add a second person")
    walk.page.get_by_label("Reviewer").check()
    walk.fill({"Full name": "Example Reviewer", "User name": "reviewer", "Password": PASSWORD}, "Save")


def bring_in_the_spreadsheets(walk):
    walk.follow("Today", "Import your instrument list")
    listed = {"name": "list.csv", "mimeType": "text/csv", "buffer": INSTRUMENTS.encode("windows-1252")}
    walk.page.get_by_label("File").set_input_files(listed)
    walk.press("Preview")
    walk.press("Import 1")
    walk.follow("Today", "Check a budget")
    walk.page.get_by_label("File").set_input_files(EXAMPLES / "spreadsheets/pen-dosimeters-wrong-total.csv")
    walk.press("Preview")
    expect(walk.page.get_by_text("Differs", exact=True).first).to_be_visible()
    walk.press("Save in the calculator")


def enter_the_standards(walk):
    walk.follow("Today", "Enter the reference standards")
    chamber = {
        "Kind": "Ionisation chamber",
        "Maker": "Example Instruments",
        "Model": "RC-06",
        "Serial": "1001",
        "Reading depends on air density": "Yes",
    }
    walk.fill(chamber | {"Unit": "nC", "Resolution": "0,0001", "Stability": "0,1"}, "Save")
    walk.follow("Add a certificate")
    about = {
        "Issued by": "Example Institute",
        "Certificate": "K-1",
        "Calibrated": CALIBRATED,
        "Valid until": DUE,
    }
    air = {"Reference temperature": "20", "Reference pressure": "101,325"}
    value = {"Quantity": "N_K", "Beam quality": "Co-60", "Value$": "44,12", "Unit": "mGy/nC", "U$": "0,84"}
    walk.fill(about | air | value | {"U is in": "%"}, "Save")
    walk.follow("Standards")
    for link, cells in (("Import standards", STANDARDS), ("Import calibrations", CALIBRATIONS)):
        walk.follow(link)
        walk.fill({"Or paste the cells": cells}, "Preview")
        walk.press("Import 2")


def adopt_a_procedure(walk):
    walk.follow("Today", "Adopt a procedure")
    walk.fill({"Code": "CP-01", "Start from": "N_K, therapy level"}, "Make the draft")
    walk.follow("Submit for approval")
    walk.press("Submit")
    walk.become("reviewer")
    walk.follow("CP-01")
    walk.sign()


def calibrate(walk):
    walk.become("manager")
    walk.follow("Start a run$")
    walk.fill({"Instrument": "4501", "Procedure": "CP-01", "Condition of the item": "Good"}, "Start")
    walk.fill({"Relative humidity": "45"})
    paste(walk.page.locator("#p1-M_ref-0"), "20,0010\t20,00\t101,325\n20,0000\t20,00\t101,325\n19,9990\n")
    paste(walk.page.locator("#p1-M-0"), "16,001\t20,00\t101,325\n16,000\t20,00\t101,325\n15,939\n")
    walk.press("Submit for review")
    return issue(walk)


def issue(walk):
    walk.become("reviewer")
    walk.follow(r"R-\d")
    for flag in walk.page.locator("#decision").get_by_role("checkbox").all():
        flag.check()
    walk.sign()
    return walk.certificate()


def replace(walk):
    walk.become("manager")
    walk.follow(r"\d+-0001", "Replace")
    walk.fill({"Reason": "The third reading was mistyped."}, "Start the replacement")
    walk.page.locator("#p1-M-2").fill("15,999")
    walk.press("Submit for review")
    return issue(walk)


def back_up(walk):
    walk.become("manager")
    walk.follow("Laboratory", "Back up")
    walk.fill({"Passphrase": PASSPHRASE, "The same again": PASSPHRASE, "Your password": PASSWORD})
    with walk.page.expect_download() as download:
        walk.page.get_by_role("button", name="Download the backup").click()
    return download.value.path()


def test_a_new_laboratory_gets_from_its_set_up_link_to_a_restored_backup(labunc, browser, tmp_path, pdf_text):
    server = labunc.serve()
    walk = Walk(browser, server)
    walk.page.goto(server.wait_for(r"http\S+/setup/\S+")[0])
    for step in (set_up, bring_in_the_spreadsheets, enter_the_standards, adopt_a_procedure):
        step(walk)
    # 44.12 mGy/nC × 20.000/15.980, and then × 20/16: both chambers stood in the reference air.
    assert "55.22" in pdf_text(calibrate(walk))
    to_the_first = walk.pages
    replacement = replace(walk)
    assert "55.15" in pdf_text(replacement)

    backup = back_up(walk)
    (tmp_path / "elsewhere").mkdir()
    elsewhere = Labunc(tmp_path / "elsewhere")
    elsewhere.started = labunc.started  # so that the fixture stops it
    assert (
        "Its audit trail holds"
        in elsewhere.run("restore", backup, LABUNC_BACKUP_PASSPHRASE=PASSPHRASE).stdout
    )
    restored = Walk(browser, elsewhere.serve())
    restored.page.goto("/")
    restored.become("reviewer")
    restored.follow(r"\d+-0002")
    assert restored.certificate() == replacement

    stated = " ".join((ROOT / "docs/first-day.md").read_text(encoding="utf-8").split())
    assert f"{to_the_first} pages to the first certificate, and {walk.pages} in all" in stated
