"""Procedures, and runs at every stage."""

from typing import Any

from budgets.equipment.models import Instrument
from budgets.procedures import services as procedures
from budgets.procedures.coherence import read_definition
from budgets.procedures.definition import Definition
from budgets.procedures.library import shipped
from budgets.procedures.models import Version
from budgets.procedures.sheet import Cells, Sheet
from budgets.runs import services as runs
from budgets.runs.models import Run
from budgets.scope import services as scope
from budgets.scope.models import Line
from certificates import content, services as certificates
from labunc.example.catalogue import CITATION, FIELD, ITEM_AIR, REFERENCE_AIR, SERVICES, Service
from labunc.example.equipment import Register
from labunc.example.people import Staff, ago
from labunc.signoff import services as signoff

ACCREDITED_FOR = 1500  # days
SET_UP = {"T0": "20", "p0": "101.325", "d": "1.000", "RH": "45", "t_ref": "60", "t": "60"}
REFERENCE = REFERENCE_AIR | {"M_ref": "11.2431 11.2446 11.2438 11.2429 11.2441"}
AIR = ITEM_AIR
HOSPITAL = {
    **{"M": "1.460", "L": "0.000167", "k_Q": "1", "T": "19.8", "p": "100.3"},
    **{"k_s": "1.0029", "PDD": "66.36", "n": "200"},
}


def do(staff: Staff, register: Register) -> None:
    air_kerma = adopt(staff, "CP-01", shipped()["air-kerma-therapy"])
    standards = {role: register[role].pk for role in ("reference", "thermometer", "barometer")}
    accredit(staff, air_kerma, standards, percent="1.3", conditions="Free in air at 1 m")
    hospital = adopt(staff, "CP-08", shipped()["dose-photons-entered"])
    for service in SERVICES:
        offer(staff, register, service)
    sheet = Sheet(
        {role: register[key].pk for role, key in FIELD.items()},
        points=[cells(HOSPITAL, key=1, quality="6 MV")],
    )
    approve(staff, submit(staff, start(staff, register["linac"], hospital, 4, sheet)))
    _chambers(staff, register, air_kerma)


def offer(staff: Staff, register: Register, service: Service) -> Run:
    """Adopt a procedure, put it in the scope, and make a run of it."""
    procedure = adopt(staff, service.code, with_conversion(service.name))
    standards = {role: register[key].pk for role, key in service.standards.items()}
    if service.accredited:
        accredit(staff, procedure, standards, **service.accredited)
    points = []
    for key, given in enumerate(service.points, start=1):
        entries = dict(given)
        about = {name: entries.pop(name, "") for name in ("quality", "label")}
        points.append(cells(entries, key=key, **about))
    sheet = Sheet(standards, cells(service.run), points)
    run = start(staff, register[service.item], procedure, 5, sheet, **service.limits)
    if service.accredited:
        submit(staff, run)
    if service.issued:
        approve(staff, run)
    return run


def accredit(staff: Staff, version: Version, standards: dict[str, int], **details: Any) -> Line:
    definition = version.definition
    qualities = ["RQR 5", "RQR 8"] if "RQR 5" in definition.qualities else definition.qualities
    line = Line(procedure=version.procedure, service=definition.title, qualities=qualities, **details)
    line.holds_from = line.holds_from or ago(ACCREDITED_FOR)
    line.standards, line.best_figures = standards, definition.best.model_dump()
    scope.save(staff.manager, line)
    scope.submit(staff.manager, line, based_on=line.version)
    scope.approve(staff.reviewer, line, seen=signoff.fingerprint(signoff.as_recorded(line)))
    return line


def with_conversion(name: str) -> Definition:
    data = shipped()[name].as_data()
    for blank in data["inputs"]:
        if blank.get("from") == "cited":
            blank |= {"value": "1.11" if name.startswith("linac") else "1.20", "citation": CITATION}
    return read_definition(data)


def adopt(staff: Staff, code: str, definition: Definition) -> Version:
    version = procedures.adopt(staff.manager, code, definition)
    procedures.submit(staff.manager, version, based_on=version.version)
    procedures.approve(staff.reviewer, version, seen=signoff.fingerprint(procedures.content(version)))
    return version


def cells(
    entries: dict[str, str], *, key: int = 0, quality: str = "", label: str = "", state: str = ""
) -> Cells:
    return Cells({name: column.split() for name, column in entries.items()}, {}, key, quality, label, state)


def start(
    staff: Staff, item: Instrument, procedure: Version | None, days_ago: int, sheet: Sheet, **details: Any
) -> Run:
    on_site = procedure and procedure.definition.performed_at == "customer"
    particulars: dict[str, Any] = (
        {"place": "The customer's treatment room"} if on_site else {"received_on": ago(days_ago + 3)}
    )
    particulars |= {"condition": "Good, with no visible damage"}
    about: dict[str, Any] = {
        "instrument": item,
        "procedure": procedure,
        "measured_on": ago(days_ago),
        "sheet": sheet,
    }
    return runs.start(staff.technician, **about | particulars | details)


def submit(staff: Staff, run: Run, reason: str = "") -> Run:
    runs.submit(staff.technician, run, based_on=run.version, reason=reason)
    return run


def approve(staff: Staff, run: Run) -> None:
    certificates.approve(staff.reviewer, run, seen=signoff.fingerprint(content.subject(run)))


def _chambers(staff: Staff, register: Register, procedure: Version) -> None:
    def calibration(customer: str, days_ago: int, readings: str) -> Run:
        standards = {role: register[role].pk for role in ("reference", "thermometer", "barometer")}
        point = cells(REFERENCE | AIR | {"M": readings}, key=1, quality="Co-60")
        return start(staff, register[customer], procedure, days_ago, Sheet(standards, cells(SET_UP), [point]))

    def send_back(run: Run) -> Run:
        comment = "The third reading of the customer's chamber stands apart. Check it against the printout."
        signoff.send_back(staff.reviewer.person, submit(staff, run), based_on=run.version, reason=comment)
        return run

    approve(staff, submit(staff, calibration("serbian", 21, "10.874 10.876 10.873 10.875 10.875")))
    corrected = send_back(calibration("greek", 12, "11.106 11.108 11.170 11.105 11.107"))
    sheet = corrected.sheet
    sheet.points[0].entries["M"] = ["11.106", "11.108", "11.107", "11.105", "11.107"]
    corrected.sheet = sheet
    runs.save(staff.technician, corrected, based_on=corrected.version)
    approve(staff, submit(staff, corrected, "Two digits were swapped. The printout has 11.107."))

    submit(staff, calibration("russian", 2, "10.952 10.955 10.951 10.953 10.954"))
    send_back(calibration("finnish", 1, "11.021 11.023 11.202 11.022 11.024"))
    calibration("serbian", 0, "10.871 10.873 10.872")
