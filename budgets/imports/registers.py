"""Customers, instruments and standards in bulk. Words that are not English are model-translated."""

import re
from collections import defaultdict
from collections.abc import Hashable, Iterable
from typing import Any

from django.db import models
from django.utils.translation import gettext, gettext_lazy as _

from budgets.equipment import services as equipment
from budgets.equipment.models import Instrument, Kind
from budgets.imports.headings import column
from budgets.imports.records import Records, at_row
from budgets.imports.targets import Column, Source
from labunc.accounts.models import User
from labunc.accounts.roles import Ability
from labunc.files.cells import Cell, Row, read_each
from labunc.files.errors import quote
from labunc.files.figures import Figures
from labunc.files.headers import Header, meaning
from labunc.files.text import bare
from labunc.laboratory import services as laboratory
from labunc.laboratory.models import Customer, Laboratory

_FIGURES = ("resolution", "accuracy_percent", "accuracy_absolute", "accuracy_digits", "stability")
_PERCENTS = ("accuracy_percent", "stability")
_OTHER_WORDS = {
    "chamber": "ionization chamber|ion chamber|θάλαμος ιονισμού|ионизационная камера|jonizaciona komora|"
    "ionisaatiokammio",
    "electrometer": "ηλεκτρόμετρο|электрометр|elektrometar|elektrometri",
    "dosimeter": "dosemeter|pen dosimeter|personal dosimeter|pocket dosimeter|"
    "δοσίμετρο|дозиметр|dozimetar|annosmittari",
    "survey_meter": "dose rate meter|ratemeter|area monitor",
    "thermometer": "θερμόμετρο|термометр|termometar|lämpömittari",
    "barometer": "βαρόμετρο|барометр|barometar|ilmapuntari",
    "source": "πηγή|источник|izvor|lähde",
    "analogue": "analog",
}


class Customers(Records[Customer]):
    title = _("Import customers")
    advice = _("One row for each customer. A name that is registered already is left as it is.")
    back = "customers"
    most_rows = 10_000
    columns = (
        column("name", "Name", required=True),
        column("address", "Address", _("A certificate needs it.")),
        column("contact", "Contact", _("A person, e-mail or telephone.")),
        column("active", "Active", _("Yes, or No for a customer who is retired.")),
    )

    def read(self, source: Source) -> list[tuple[Row, Customer]]:
        header = source.header

        def customer(row: Row) -> tuple[Row, Customer]:
            record = Customer(
                **{key: str(header.cell(row, key).text) for key in ("name", "address", "contact")}
            )
            record.active = (
                _chosen(header.cell(row, "active"), {"yes": "Yes|true|1|y", "no": "No|false|0|n"}) != "no"
            )
            with at_row(header, row):
                record.full_clean()
            return row, record

        return read_each(header.rows, customer)

    def stored(self) -> Iterable[Customer]:
        return Customer.objects.order_by("active")

    def identity(self, record: Customer) -> Hashable:
        return _known_as(record.name)

    def cells(self, record: Customer) -> dict[str, object]:
        return {"Name": record.name, "Address": record.address, "Contact": record.contact}

    def save(self, actor: User, record: Customer, reason: str) -> None:
        laboratory.save_customer(actor, record, reason=reason)


class Instruments(Records[Instrument]):
    title = _("Import instruments")
    advice = _("One row for each instrument. An owner who is not yet a customer is added.")
    back = "instruments"
    are_standards = False
    columns: tuple[Column, ...] = (
        column("owner", "Owner", _("A customer's name. Empty for the laboratory's own.")),
        column("address", "Owner's address", _("For an owner who is not yet a customer.")),
        column("kind", "Kind", f"{', '.join(map(str, Kind.labels))}."),
        column("maker", "Maker", required=True),
        column("model", "Model", required=True),
        column("serial", "Serial number", required=True),
        column("firmware", "Firmware"),
        column("place", "Place"),
        column("description", "Description"),
        column("nuclide", "Nuclide", _("Of a source, such as Sr-90.")),
        column("unit", "Unit", _("Of its readings.")),
        column("resolution", "Resolution", _("One step, in that unit.")),
        column("display", "Display", _("Digital or analogue.")),
        column("depends_on_air_density", "Reading depends on air density", _("Yes, no or unknown.")),
        column("accuracy_percent", "Accuracy, % of reading"),
        column("accuracy_absolute", "Plus, in its unit"),
        column("accuracy_digits", "Plus, digits"),
        column("stability", "Stability, % a year"),
        column("interval", "Calibration interval, months"),
        column("status", "Status", _("In service, out of service or retired.")),
    )

    def read(self, source: Source) -> list[tuple[Row, Instrument]]:
        header = source.header
        figures = source.table.figures(header.cells(*_FIGURES))
        owners: dict[str, list[Customer | None]] = defaultdict(list)
        for customer in Customer.objects.all():
            owners[_known_as(customer.name)].append(customer)
        for ours in ("", "This laboratory", Laboratory.get().name):
            owners.setdefault(_known_as(ours), [None])

        def instrument(row: Row) -> tuple[Row, Instrument]:
            keys = [key for key in header.columns if key not in ("owner", "address")]
            fields = read_each(keys, lambda key: (key, _field(header, row, key, figures)))
            record = Instrument(is_standard=self.are_standards, kind=Kind.OTHER.value)
            for key, value in fields:
                if value:
                    setattr(record, key, value)
            record.owner = _owner(header, row, owners)
            with at_row(header, row):
                record.full_clean(exclude=["owner"])
            return row, record

        return read_each(header.rows, instrument)

    def stored(self) -> Iterable[Instrument]:
        found = Instrument.objects.select_related("owner")
        return sorted(found, key=lambda each: each.status != Instrument.Status.RETIRED)

    def identity(self, record: Instrument) -> Hashable:
        return bare(str(record))

    def cells(self, record: Instrument) -> dict[str, object]:
        return {
            "Instrument": record,
            "Kind": record.get_kind_display(),
            "Owner": f"{record.owner} (a new customer)" if _is_new(record.owner) else record.owner_name,
            "Resolution": f"{record.resolution} {record.unit}" if record.resolution else "",
            "Accuracy": record.specification,
        }

    def save(self, actor: User, record: Instrument, reason: str) -> None:
        if record.owner and _is_new(record.owner):
            laboratory.save_customer(actor, record.owner, reason=reason)
        record.owner = record.owner  # takes up the id that a new owner has now
        equipment.save_instrument(actor, record, reason=reason)

    def differences(self, one: Instrument, other: Instrument, header: Header) -> list[str]:
        """A new owner has no id yet, and so is in none of the facts."""
        found = super().differences(one, other, header)
        owners = ["Owner"] if "owner" in header.columns and one.owner != other.owner else []
        return list(dict.fromkeys(owners + found))


class Standards(Instruments):
    title = _("Import reference standards")
    advice = _("One row for each of the laboratory's standards. Their calibrations are imported next.")
    back = "standards"
    ability = Ability.MANAGE
    are_standards = True
    columns = Instruments.columns[2:]


def _field(header: Header, row: Row, key: str, figures: Figures) -> Any:
    cell, field = header.cell(row, key), Instrument._meta.get_field(key)
    if cell.text and key in _FIGURES:
        return figures.figure(cell).digits if key in _PERCENTS else figures.digits(cell)
    if isinstance(field, models.Field) and field.choices:
        return _chosen(
            cell, {value: f"{label}|{_OTHER_WORDS.get(value, '')}" for value, label in field.flatchoices}
        )
    return str(cell.text)


def _chosen(cell: Cell, choices: dict[str, str]) -> str:
    found = meaning(cell.text, {value: f"{value}|{words}" for value, words in choices.items()})
    if cell.text and not found:
        names = ", ".join(each.partition("|")[0] for each in choices.values())
        raise cell.fault(gettext("{text} is none of: {names}.").format(text=quote(cell.text), names=names))
    return found or ""


def _known_as(name: str) -> str:
    """“Clinic, Ltd.” is “Clinic Ltd”."""
    return bare(re.sub(r"[.,]", "", name)) or bare(name)


def _is_new(owner: Customer | None) -> bool:
    return owner is not None and owner.pk is None


def _owner(header: Header, row: Row, owners: dict[str, list[Customer | None]]) -> Customer | None:
    """A name that no customer has becomes one, which later rows then share."""
    cell, address = header.cell(row, "owner"), header.cell(row, "address")
    named = owners.setdefault(_known_as(cell.text), [Customer(name=str(cell.text))])
    named = [each for each in named if each and each.active] or named
    if named[1:]:
        raise cell.fault(
            gettext("{count} customers are named {text}. Rename one of them.").format(
                count=len(named), text=quote(cell.text)
            )
        )
    if (owner := named[0]) and _is_new(owner):
        if address.text and owner.address and bare(address.text) != bare(owner.address):
            raise address.fault(
                gettext("an earlier row gives {text} another address.").format(text=quote(cell.text))
            )
        owner.address = owner.address or str(address.text)
        with at_row(header, row):
            owner.full_clean()
    return owner
