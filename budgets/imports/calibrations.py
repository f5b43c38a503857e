"""Standards' calibration histories: a row for each certified value."""

from collections import defaultdict
from collections.abc import Hashable, Iterable
from typing import Any

from django.core.exceptions import ValidationError
from django.utils.translation import gettext, gettext_lazy as _

from budgets.equipment import services as equipment
from budgets.equipment.models import Calibration, Instrument
from budgets.equipment.values import ValueForm
from budgets.imports.headings import column
from budgets.imports.records import Records, at_row
from budgets.imports.targets import Source
from budgets.sheets.totals import coverage_in, without_coverage
from labunc.accounts.models import User
from labunc.accounts.roles import Ability
from labunc.files.cells import Cell, Row, read_each
from labunc.files.errors import ANSWERS, Ambiguous, quote
from labunc.files.headers import unit_in
from labunc.files.text import bare

_DATES = ("calibrated_on", "valid_until")
_CONDITIONS = ("reference_temperature", "reference_pressure")
_CERTIFICATE = ("serial", "model", "issuer", "number", *_DATES, *_CONDITIONS)


class Calibrations(Records[Calibration]):
    title = _("Import calibration histories")
    advice = _(
        "One row for each value on a standard's certificate. Rows with the same number make one certificate."
    )
    back = "standards"
    ability = Ability.MANAGE
    columns = (
        column("serial", "Serial number", _("Of a reference standard that is registered."), required=True),
        column("model", "Model", _("Where two standards have the same serial number.")),
        column("issuer", "Issued by", required=True),
        column("number", "Certificate number", required=True),
        column("calibrated_on", "Calibrated on", required=True),
        column("valid_until", "Valid until", required=True),
        column("reference_temperature", "Reference temperature, °C", _("For a vented chamber.")),
        column("reference_pressure", "Reference pressure, kPa"),
        column(
            "quantity",
            "Quantity",
            _("As the procedures name it: N_K, N_D,w, correction or error."),
            required=True,
        ),
        column("quality", "Beam quality"),
        column("value", "Value", required=True),
        column("unit", "Unit"),
        column("expanded", "U", _("The expanded uncertainty."), required=True),
        column("relative", "Unit of U", _("% or the value's unit, unless U or its heading says.")),
        column("k", "k", _("Needed, unless the heading of U says k = 2.")),
        column("at", "At reading", _("For a table: the standard's own reading at which the value holds.")),
        column("at_unit", "Unit of the reading", _("Else that in the heading, or on the standard's record.")),
        column("range", "Range"),
    )

    def read(self, source: Source) -> list[tuple[Row, Calibration]]:
        return _Reader(source).certificates()

    def stored(self) -> Iterable[Calibration]:
        return Calibration.objects.select_related("instrument").order_by("-withdrawn")

    def identity(self, record: Calibration) -> Hashable:
        return record.instrument_id, bare(str(record))

    def cells(self, record: Calibration) -> dict[str, object]:
        return {
            "Standard": record.instrument,
            "Certificate": f"{record.number}, {record.issuer}",
            "Calibrated": record.calibrated_on,
            "Valid until": record.valid_until,
            "Values": "\n".join(f"{line.name}: {line}" for line in record.lines),
        }

    def save(self, actor: User, record: Calibration, reason: str) -> None:
        equipment.save_calibration(actor, record, reason=reason)


class _Reader:
    def __init__(self, source: Source) -> None:
        self.header, self.choice = source.header, source.table.choices.values
        self.figures = source.table.figures(self.header.cells("value", "expanded", "k", "at", *_CONDITIONS))
        self.dates = source.table.calendar(self.header.cells(*_DATES))
        self.standards = defaultdict(list)
        for standard in Instrument.objects.filter(is_standard=True):
            self.standards[bare(standard.serial)].append(standard)

    def certificates(self) -> list[tuple[Row, Calibration]]:
        """Rows that say the same of a certificate are one. If two say otherwise, the plan refuses them."""
        found: dict[Hashable, tuple[Row, Calibration]] = {}
        head: Row | None = None

        def add(row: Row) -> None:
            nonlocal head
            # Under merged cells, a certificate's further values have nothing else in their rows.
            head = row if head is None or any(self._text(row, key) for key in _CERTIFICATE) else head
            record, value = self._certificate(head), self._value(row)
            key = tuple(bare(fact.label + fact.value) for fact in record.facts().values())
            values = found.setdefault(key, (head, record))[1].values
            values += [value] if value not in values else []

        def check(pair: tuple[Row, Calibration]) -> tuple[Row, Calibration]:
            with at_row(self.header, pair[0]):
                pair[1].full_clean(exclude=["instrument"])
            return pair

        read_each(self.header.rows, add)
        return read_each(found.values(), check)

    def _text(self, row: Row, key: str) -> str:
        return str(self.header.cell(row, key).text)

    def _certificate(self, row: Row) -> Calibration:
        cells = {key: self.header.cell(row, key) for key in _CERTIFICATE}
        fields: dict[str, Any] = {key: self._text(row, key) for key in ("issuer", "number")}
        fields |= {key: self.figures.digits(cells[key]) for key in _CONDITIONS if cells[key].text}
        fields |= {key: self.dates.date(cells[key]) for key in _DATES}
        return Calibration(instrument=self._standard(cells["serial"], cells["model"]), **fields)

    def _standard(self, serial: Cell, model: Cell) -> Instrument:
        found = [
            each for each in self.standards[bare(serial.text)] if bare(model.text) in ("", bare(each.model))
        ]
        found = [each for each in found if each.status != Instrument.Status.RETIRED] or found
        if not found:
            raise serial.fault(
                gettext("no reference standard is {value}. Add it first.").format(
                    value=quote(f"{model.text} no. {serial.text}")
                )
            )
        if found[1:]:
            raise serial.fault(
                gettext("{count} standards have the serial number {text}. Give the model.").format(
                    count=len(found), text=quote(serial.text)
                )
            )
        return found[0]

    def _value(self, row: Row) -> dict[str, Any]:
        header = self.header
        unit = self._text(row, "unit") or unit_in(header.heading("value"))
        cell = header.cell(row, "value")
        line: dict[str, Any] = {key: self._text(row, key) for key in ("quantity", "quality", "range")}
        if (at := header.cell(row, "at")).text:
            line["at"] = self.figures.digits(at)
            line["at_unit"] = self._text(row, "at_unit") or unit_in(header.heading("at"))
        line |= {
            "value": self.figures.figure(cell).digits if unit == "%" else self.figures.digits(cell),
            "unit": unit,
        }
        line |= {"expanded": self.figures.figure(header.cell(row, "expanded")).digits, "k": self._k(row)}
        form = ValueForm(line | {"relative": str(self._is_relative(row, unit))})
        with at_row(header, row):
            if not form.is_valid():
                raise ValidationError(form.errors.as_data())
        return form.cleaned_data

    def _k(self, row: Row) -> str:
        cell, uncertainty = self.header.cell(row, "k"), self.header.cell(row, "expanded")
        headed = coverage_in(uncertainty._replace(text=self.header.heading("expanded")))
        if not (cell.text or headed):
            raise uncertainty.fault(
                gettext("{text} has no coverage factor. Give it in a column k.").format(
                    text=quote(uncertainty.text)
                )
            )
        return self.figures.digits(cell if cell.text or not headed else headed)

    def _is_relative(self, row: Row, unit: str) -> bool:
        """Never assumed: 0.2 °C taken for 0.2 % of a correction would vanish from every budget."""
        cell, heading = self.header.cell(row, "expanded"), self.header.heading("expanded")
        headed = unit_in(without_coverage(heading))
        headed = "%" if "%" in headed else headed
        said = "%" if self.figures.figure(cell).percent else self._text(row, "relative") or headed
        if said and said not in ("%", unit):
            raise cell.fault(f"U is in {quote(said)}. Give it in % or in the value's unit, {quote(unit)}.")
        if said and (said, unit) != ("%", "%"):
            return said == "%"
        if not self.choice:
            question = gettext("{place}: U = {text} may be in percent, or in the value's unit.").format(
                place=cell.place, text=quote(cell.text)
            )
            raise Ambiguous(question, "values", ANSWERS["values"])
        return self.choice == "percent"
