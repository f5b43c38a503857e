"""Standards whose records give the source methods' figures, and customers with instruments to calibrate."""

from typing import Any

from budgets.equipment.models import Calibration, Check, Instrument
from budgets.equipment.services import save_calibration, save_check, save_instrument
from labunc.accounts.models import User
from labunc.example.people import Staff, ago
from labunc.laboratory.models import Customer
from labunc.laboratory.services import save_customer

MAKER = "Exemplar"
AIR = {"reference_temperature": "20", "reference_pressure": "101.325"}

Register = dict[str, Instrument]

CUSTOMERS = {
    "greek": ("Παράδειγμα Γενικό Νοσοκομείο", "Οδός Παραδείγματος 12\n115 27 Αθήνα"),
    "serbian": ("Primer bolnica za zračenje, Šabac", "Ulica primera 5\n15000 Šabac"),
    "russian": ("Примерный онкологический центр", "ул. Примерная, 7\n220000 Минск"),
    "finnish": ("Esimerkkisairaala, sädehoito", "Esimerkkitie 3\n40100 Jyväskylä"),
}


def register(staff: Staff) -> Register:
    return (
        _therapy_standards(staff) | _field_standards(staff.manager) | _customers_instruments(staff.technician)
    )


def standard(manager: User, kind: str, model: str, serial: str, **details: Any) -> Instrument:
    if kind == "chamber":
        details.setdefault("depends_on_air_density", "yes")
    return save_instrument(
        manager, Instrument(is_standard=True, kind=kind, maker=MAKER, model=model, serial=serial, **details)
    )


def certify(
    manager: User, instrument: Instrument, days_ago: int, *values: dict[str, Any], **details: str
) -> None:
    """A certificate that is valid for three years."""
    day = ago(days_ago)
    calibration = Calibration(
        instrument=instrument,
        issuer="Example National Metrology Institute",
        number=f"NMI-{day:%y%m%d}-{instrument.serial}",
        calibrated_on=day,
        valid_until=ago(days_ago - 1095),
        values=list(values),
        **details,
    )
    save_calibration(manager, calibration)


def line(quantity: str, value: str, expanded: str, quality: str = "") -> dict[str, Any]:
    """From `line("N_K", "44.12 mGy/nC", "0.84 %")`, with k = 2."""
    (figure, _, unit), (size, _, size_unit) = value.partition(" "), expanded.partition(" ")
    sizes = {"expanded": size, "relative": size_unit == "%", "k": "2"}
    return {"quantity": quantity, "quality": quality, "value": figure, "unit": unit} | sizes


def check(technician: User, instrument: Instrument, series: str, values: str) -> None:
    for months, value in enumerate(values.split(), start=1):
        save_check(
            technician, Check(instrument=instrument, series=series, checked_on=ago(45 * months), value=value)
        )


def _therapy_standards(staff: Staff) -> Register:
    manager = staff.manager
    details = {"unit": "nC", "resolution": "0.0001", "description": "With electrometer E-10 no. 77"}
    reference = standard(manager, "chamber", "RC-06", "1001", **details)
    for days, n_k, n_dw in ((2300, "44.11", "48.25"), (1250, "44.13", "48.27"), (200, "44.12", "48.26")):
        values = (
            line("N_K", f"{n_k} mGy/nC", "0.84 %", "Co-60"),
            line("N_D,w", f"{n_dw} mGy/nC", "1.0 %", "Co-60"),
        )
        certify(manager, reference, days, *values, **AIR)
    check(
        staff.technician, reference, "Sr-90 check source", "1.0000 1.0018 0.9984 1.0011 0.9982 1.0016 0.9989"
    )

    lapsed = standard(manager, "chamber", "RC-06", "0417", unit="nC", resolution="0.0001", stability="0.3")
    certify(manager, lapsed, 1160, line("N_K", "43.87 mGy/nC", "0.84 %", "Co-60"), **AIR)
    thermometer = standard(manager, "thermometer", "T-100", "2001", unit="°C", resolution="0.01")
    certify(manager, thermometer, 150, line("correction", "-0.05 °C", "0.46 °C"))
    barometer = standard(manager, "barometer", "B-200", "3001", unit="kPa", resolution="0.01")
    certify(manager, barometer, 150, line("correction", "0.02 kPa", "0.06 kPa"))
    return {"reference": reference, "lapsed": lapsed, "thermometer": thermometer, "barometer": barometer}


def _field_standards(manager: User) -> Register:
    """With the specifications of the hospital's worked example."""
    details = {"unit": "Gy", "resolution": "0.003", "accuracy_percent": "0.3", "stability": "0.5"}
    chamber = standard(manager, "chamber", "Field dosimeter F-65", "1102", **details)
    certify(manager, chamber, 180, line("N_D,w", "0.8978 Gy/Gy", "1.2 %", "Co-60"), **AIR)
    details = {"unit": "°C", "resolution": "0.1", "accuracy_absolute": "0.2", "display": "analogue"}
    thermometer = standard(manager, "thermometer", "Glass thermometer G-1", "2102", **details)
    certify(manager, thermometer, 180, line("correction", "0.0 °C", "0.1 °C"))
    details = {"unit": "mbar", "resolution": "0.1", "accuracy_absolute": "1.5", "accuracy_digits": "1"}
    barometer = standard(manager, "barometer", "Field barometer B-20", "3102", **details)
    certify(manager, barometer, 180, line("correction", "0.0 mbar", "0.3 mbar"))
    return {"field chamber": chamber, "field thermometer": thermometer, "field barometer": barometer}


def _customers_instruments(technician: User) -> Register:
    found = {}
    for serial, (key, (name, address)) in enumerate(CUSTOMERS.items(), start=4501):
        owner = save_customer(technician, Customer(name=name, address=address))
        chamber = Instrument(
            owner=owner, kind="chamber", maker=MAKER, model="Farmer-type C-65", serial=str(serial)
        )
        chamber.unit, chamber.resolution = "nC", "0.001"
        chamber.depends_on_air_density = "yes"
        chamber.description = f"With electrometer E-20 no. {serial - 4300}, at +300 V"
        found[key] = save_instrument(technician, chamber)
    linac = Instrument(
        owner=found["finnish"].owner, kind="radiation_unit", maker=MAKER, model="Linac L-6", serial="88"
    )
    linac.place = "Esimerkkisairaala, treatment room 2"
    return found | {"linac": save_instrument(technician, linac)}
