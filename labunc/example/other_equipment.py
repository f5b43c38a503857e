"""Standards and items for the library's other procedures, with the figures of the source methods."""

from budgets.equipment.models import Instrument
from budgets.equipment.services import save_instrument
from labunc.example.equipment import AIR, MAKER, Register, certify, check, line, standard
from labunc.example.people import Staff

# key: its owner's chamber, kind, model, unit, resolution
ITEMS = {
    "large chamber": ("russian", "chamber", "Spherical S-1000", "nC", "0.0001"),
    "survey meter": ("serbian", "survey_meter", "Survey meter SM-3", "µSv/h", ""),
    "pen": ("greek", "dosimeter", "Pen P-2", "mSv", "0.05"),
    "diagnostic dosimeter": ("finnish", "dosimeter", "Diagnostic D-6", "mGy", "0.001"),
    "area meter": ("finnish", "dosimeter", "Area meter A-1", "mGy·cm²", "0.1"),
    "kV meter": ("greek", "kv_meter", "kV meter K-4", "kV", "0.1"),
    "pulsed-field meter": ("russian", "survey_meter", "Pulsed-field meter PF-1", "mSv/h", "0.1"),
    "room thermometer": ("serbian", "thermometer", "Room thermometer R-1", "°C", "0.1"),
}
VENTED = ("large chamber", "diagnostic dosimeter", "area meter")


def register(staff: Staff, known: Register) -> Register:
    found = _chambers(staff) | _others(staff)
    for serial, (key, (beside, kind, model, unit, resolution)) in enumerate(ITEMS.items(), start=6001):
        item = Instrument(owner=known[beside].owner, kind=kind, maker=MAKER, model=model, serial=str(serial))
        item.unit, item.resolution = unit, resolution
        if kind in Instrument.DETECTORS:
            item.depends_on_air_density = "yes" if key in VENTED else "no"
        found[key] = save_instrument(staff.technician, item)
    return found


def _spread(percent: float) -> str:
    """Three checks with this standard deviation."""
    return f"{1 - percent / 100:.4f} 1.0000 {1 + percent / 100:.4f}"


def _chambers(staff: Staff) -> Register:
    manager, charge = staff.manager, {"unit": "nC", "resolution": "0.0001"}
    water = standard(manager, "chamber", "Water chamber WC-06", "1003", **charge)
    certify(manager, water, 200, line("N_D,w", "48.26 mGy/nC", "1.16 %", "Co-60"), **AIR)
    check(staff.technician, water, "Sr-90 check source", _spread(0.1))
    protection = standard(manager, "chamber", "Protection chamber LS-1", "1004", **charge)
    certify(manager, protection, 200, line("N_K", "25.0 µGy/nC", "1.16 %", "Cs-137"), **AIR)
    diagnostic = standard(manager, "chamber", "Diagnostic chamber DC-3", "1005", **charge)
    values = [
        line("N_K", f"{value} mGy/nC", "1.0 %", f"RQR {number}")
        for number, value in ((5, "8.12"), (8, "8.15"))
    ]
    certify(manager, diagnostic, 200, *values, **AIR)
    check(staff.technician, diagnostic, "Am-241 check source", _spread(0.5))
    separate = standard(manager, "chamber", "Field chamber FC-65", "1103", stability="0.5")
    certify(manager, separate, 180, line("N_D,w", "53.60 mGy/nC", "1.5 %", "Co-60"), **AIR)
    linac = standard(manager, "chamber", "Pulsed-field chamber PC-30", "1104", unit="mGy/h")
    certify(manager, linac, 180, line("N_K", "1.00", "9 %"), **AIR)
    return {"water reference": water, "protection chamber": protection, "diagnostic chamber": diagnostic} | {
        "separate chamber": separate,
        "linac chamber": linac,
    }


def _others(staff: Staff) -> Register:
    manager = staff.manager
    source = standard(manager, "source", "Irradiator Cs-1", "5001", nuclide="Cs-137")
    certify(
        manager,
        source,
        120,
        line("output", "151.2 µGy/h", "1.7 %", "Cs-137"),
        line("distance", "2 m", "0.002 m"),
    )
    for series, percent in (("Output at 2 m", 0.24), ("Distance 1 m", 0.3), ("Distance 6 m", 0.5)):
        check(staff.technician, source, series, _spread(percent))
    details = {"unit": "kV", "resolution": "0.05", "accuracy_absolute": "0.75", "accuracy_percent": "0.5"}
    analyser = standard(manager, "kv_meter", "Analyser HV-1", "5002", **details)
    certify(manager, analyser, 160, line("factor", "1.000", "0.82 %"))
    electrometer = standard(
        manager,
        "electrometer",
        "Electrometer E-30",
        "5003",
        unit="nC",
        resolution="0.01",
        accuracy_percent="0.3",
    )
    certify(manager, electrometer, 180, line("k_elec", "1.0005", "0.2 %"))
    pulsed = standard(manager, "electrometer", "Electrometer E-40", "5004")
    certify(manager, pulsed, 180, line("k_elec", "1.000", "1 %"))
    return {
        "caesium": source,
        "analyser": analyser,
        "electrometer": electrometer,
        "linac electrometer": pulsed,
    }
