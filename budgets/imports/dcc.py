"""A supplier's Digital Calibration Certificate, as a standard's calibration."""

import re
from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext, gettext_lazy as _

from budgets.engine import units
from budgets.engine.units import Level
from budgets.equipment import dcc, services
from budgets.equipment.dcc import sense
from budgets.equipment.forms import CalibrationForm
from budgets.equipment.levels import range_named
from budgets.equipment.models import Calibration, Instrument, last_day
from budgets.imports import uploads
from budgets.imports.models import Upload
from labunc.accounts.roles import Ability
from labunc.documents import files
from labunc.files.text import same
from labunc.pages.forms import Form
from labunc.pages.views import Request, edit, form_page, posted

_AIR = {"reference_temperature": "°C", "reference_pressure": "kPa"}


class DccForm(Form):
    file = forms.FileField(label=_("The DCC"), help_text=_("An XML file, of schema 3."))

    def clean_file(self) -> tuple[bytes, str]:
        file = files.any_kind(self.cleaned_data["file"])
        try:
            dcc.read_dcc(bytes(file.content))
        except dcc.DccError as error:
            raise forms.ValidationError(str(error)) from error
        return bytes(file.content), file.name


def page(request: Request, pk: int) -> HttpResponse:
    """Upload, choose the quantities, and finish in the form of a certificate that is typed."""
    request.user.require(Ability.MANAGE)
    standard = get_object_or_404(Instrument, pk=pk, is_standard=True)
    if "upload" not in request.GET:
        form = DccForm(posted(request), request.FILES or None)
        if form.attempt(lambda data: uploads.hold(request.user, *data["file"])):
            return redirect(f"{request.path}?upload={form.outcome.pk}")
        return form_page(
            request,
            form,
            gettext("Import a DCC for {standard}").format(standard=standard),
            back=standard,
            button=gettext("Preview"),
        )
    upload = uploads.held(request.user, request.GET["upload"])
    try:
        found = dcc.read_dcc(bytes(upload.content if upload else b""))
    except dcc.DccError:
        messages.error(request, gettext("That file is no longer held. Choose it again."))
        return redirect(request.path)
    taken = set(request.GET.getlist("take"))
    superseded = sense.superseded(found)
    rows = [(each, usable(each) and each not in superseded) for each in found.quantities]
    if upload and (
        chosen := [each for at, (each, is_offered) in enumerate(rows) if str(at) in taken and is_offered]
    ):
        return _finish(request, _calibration(standard, found, chosen), upload)
    fits = any(
        same(standard.serial, each)
        for item in found.items
        for each in (item.serial, *(value for _, value in item.identifications))
    )
    return render(
        request, "imports/dcc.html", {"standard": standard, "dcc": found, "rows": rows, "fits": fits}
    )


def usable(quantity: dcc.Quantity) -> bool:
    return None not in (quantity.unit, quantity.expanded, quantity.k)


def _finish(request: Request, record: Calibration, upload: Upload) -> HttpResponse:
    def save(*arguments: Any, scan: Any, **more: Any) -> Calibration:
        return services.save_calibration(
            *arguments, scan=scan or files.kept(upload.name, bytes(upload.content)), **more
        )

    advice = gettext(
        "The DCC is kept. Check each quantity's name, and the reference air. "
        "An error keeps the name error: runs subtract it where a procedure asks for a correction."
    )
    new = gettext("New certificate for {standard}").format(standard=record.instrument)
    page = {"new": new, "template": "equipment/calibration_form.html"}
    return edit(request, CalibrationForm, record, save, back=record.instrument, advice=advice, **page)


def _calibration(standard: Instrument, found: dcc.Certificate, chosen: list[dcc.Quantity]) -> Calibration:
    day = found.calibrated_on
    by_interval = last_day(day, standard.interval) if day and standard.interval else None
    about = {"issuer": found.issuer, "number": found.number, "calibrated_on": day}
    about["valid_until"] = by_interval or found.recalibrate_by
    values = [
        _names(each, found)
        | {"value": each.value, "unit": each.unit, "expanded": each.expanded, "k": each.k, "relative": False}
        for each in chosen
    ]
    return Calibration(instrument=standard, values=values, **about, **_reference_air(found))


def _names(quantity: dcc.Quantity, found: dcc.Certificate) -> dict[str, str]:
    """A symbol at the end of the name, and a beam quality after a point's number, as labunc writes them."""
    path = quantity.path or ("",)
    symbol = re.search(r"\b\w_[\w,]+$", path[-1])
    named = re.fullmatch(r"Point \d+, (.*)", path[0])
    where = named[1] if named else ""
    additive = sense.sense_of(quantity)
    names = {"quantity": additive or (symbol[0] if symbol else path[-1][:60])}
    if indication := sense.indication_of(quantity, found):
        names |= {"at": indication[0], "at_unit": indication[1]}
        if additive:
            return names | {
                "quality": "",
                "range": range_named(where, Level(float(indication[0]), indication[1])),
            }
    elif quantity.row:
        where = f"row {quantity.row}"
    return names | {"quality": where[:60]}


def _reference_air(found: dcc.Certificate) -> dict[str, str]:
    air = {}
    for field, unit in _AIR.items():
        named = (each for each in found.conditions if field.replace("_", " ") in each.name.lower())
        figures = {
            f"{units.convert(float(each.value), each.unit, unit):.10g}"
            for each in named
            if each.unit and units.compatible(each.unit, unit)
        }
        if len(figures) == 1:
            air[field] = figures.pop()
    return air
