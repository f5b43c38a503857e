"""What people do in labunc, through its services."""

from datetime import date, timedelta
from itertools import count

from budgets.equipment.models import Calibration, Check, Instrument, InstrumentEvent
from budgets.equipment.services import save_calibration, save_check, save_event, save_instrument
from budgets.procedures import library
from budgets.procedures.coherence import read_definition
from budgets.procedures.definition import Definition
from budgets.procedures.models import Version
from certificates.impact import services as impact
from certificates.impact.models import Nonconformity
from labunc.example import work
from labunc.example.people import Staff, ago
from labunc.laboratory.models import Customer
from labunc.laboratory.services import save_customer
from tests.bench import seen

VALID_DAYS = 1095
# Made-up conversion coefficients in Sv/Gy, which a laboratory enters in its copy of a procedure.
H_K = {"Cs-137": 1.21, "Co-60": 1.16}
H_K_OF_LINAC = 1.11


class Office:
    """One installation, in which many simulated laboratories keep their records side by side."""

    def __init__(self, staff: Staff) -> None:
        self.staff = staff
        self.today = ago(0)
        self.customer = save_customer(staff.technician, Customer(name="Made-up Hospital", address="Nowhere"))
        self._numbers = count(1)
        self._copies: dict[tuple[str, str], Version] = {}

    def day(self, days_ago: int) -> date:
        return self.today - timedelta(days=days_ago)

    def copy_of(self, procedure: str, release: str) -> Version:
        if (procedure, release) not in self._copies:
            definition = _with_conversions(library.edition(release)[procedure])
            self._copies[procedure, release] = work.adopt(self.staff, f"VL-{next(self._numbers)}", definition)
        return self._copies[procedure, release]

    def register(self, kind: str, model: str, *, is_standard: bool, **details: object) -> Instrument:
        record = Instrument(
            kind=kind, maker="Made-up", model=model, serial=str(next(self._numbers)), **details
        )
        if is_standard:
            record.is_standard, record.interval = True, 36
        else:
            record.owner = self.customer
        return save_instrument(self.staff.manager, record)

    def edit(self, record: Instrument, **changes: str) -> None:
        stored = Instrument.objects.get(pk=record.pk)
        for name, value in changes.items():
            setattr(stored, name, value)
        save_instrument(self.staff.manager, stored, based_on=stored.version, reason="Set up otherwise.")

    def certify(self, record: Instrument, days_ago: int, values: list[dict], **air: str) -> Calibration:
        calibration = Calibration(
            instrument=record,
            issuer="Made-up Institute",
            number=f"MI-{next(self._numbers)}",
            calibrated_on=self.day(days_ago),
            valid_until=self.day(days_ago - VALID_DAYS),
            values=values,
            **air,
        )
        return save_calibration(self.staff.manager, calibration)

    def check(self, record: Instrument, series: str, days_ago: int, value: float) -> None:
        check = Check(instrument=record, series=series, checked_on=self.day(days_ago), value=f"{value:.6f}")
        save_check(self.staff.technician, check)

    def repair(self, record: Instrument, days_ago: int) -> None:
        event = InstrumentEvent(
            instrument=record, kind="repair", happened_on=self.day(days_ago), description="A made-up repair."
        )
        save_event(self.staff.technician, event)

    def correct(self, standard: Instrument, since: date, quantity: str, corrected: str) -> Nonconformity:
        """Record and sign a nonconformity that lasts until today."""
        record = Nonconformity(
            standard=standard,
            since=since,
            until=self.today,
            quantity=quantity,
            corrected=corrected,
            description="A made-up slip on its certificates.",
            actions="Replace what depends on it.",
        )
        impact.save(self.staff.manager, record)
        impact.submit(self.staff.manager, record, based_on=record.version)
        impact.approve(self.staff.reviewer, record, seen=seen(record))
        return record


def _with_conversions(definition: Definition) -> Definition:
    """Enter h_K, and add Co-60 to a procedure for Cs-137."""
    data = definition.as_data()
    for blank in data["inputs"]:
        if blank["name"] != "h_K":
            continue
        blank["citation"] = "Made up."
        if definition.qualities:
            data["qualities"] = list(H_K)
            blank["values"] = {quality: str(value) for quality, value in H_K.items()}
        else:
            blank["value"] = str(H_K_OF_LINAC)
    return read_definition(data)
