from django.db.models import Q
from django.http import HttpResponse
from django.shortcuts import get_object_or_404
from django.utils import timezone
from django.utils.text import capfirst
from django.utils.translation import gettext, gettext_lazy as _, gettext_noop

from budgets.equipment import services, standard_views
from budgets.equipment.forms import CalibrationForm, CheckForm, EventForm, InstrumentForm
from budgets.equipment.models import Calibration, Check, Instrument, InstrumentEvent
from labunc.accounts.roles import Ability
from labunc.laboratory.models import Customer
from labunc.pages.views import RecordList, Request, chosen, edit, show

RETIRED = Q(status=Instrument.Status.RETIRED)
# Under the headings that an import reads.
PARTICULARS = {
    gettext_noop("Kind"): "get_kind_display",
    **{
        capfirst(str(field.verbose_name)): field.name
        for field in Instrument._meta.concrete_fields
        if field.name not in ("id", "version", "owner", "is_standard", "kind")
    },
}


class Instruments(RecordList):
    title = _("Instruments")
    empty = _("Add the instrument that you are about to calibrate.")
    queryset = Instrument.objects.filter(is_standard=False).select_related("owner")
    search = ("maker", "model", "serial", "owner__name")
    tabs = {gettext_noop("In use"): ~RETIRED, gettext_noop("Retired"): RETIRED}
    columns = {
        gettext_noop("Instrument"): "__str__",
        gettext_noop("Kind"): "get_kind_display",
        gettext_noop("Owner"): "owner_name",
        gettext_noop("Status"): "status",
    }
    add = ("instrument-add", _("Add an instrument"), Ability.MEASURE)
    exported = {"Owner": "owner_name"} | PARTICULARS
    imports = {gettext_noop("Import"): "instruments"}


class Standards(Instruments):
    title = _("Reference standards")
    empty = _("Add the laboratory's reference chamber, thermometer and barometer, then their certificates.")
    queryset = Instrument.objects.filter(is_standard=True).prefetch_related("calibrations", "events")
    columns = {
        gettext_noop("Standard"): "__str__",
        gettext_noop("Kind"): "get_kind_display",
        gettext_noop("Calibration"): "calibration_state",
        gettext_noop("Valid until"): "due_on",
        gettext_noop("Status"): "status",
    }
    add = ("standard-add", _("Add a standard"), Ability.MANAGE)
    exported = PARTICULARS | {"Calibration": "calibration_state", "Valid until": "due_on"}
    imports = {
        gettext_noop("Import standards"): "standards",
        gettext_noop("Import calibrations"): "calibrations",
    }


def instrument(request: Request, pk: int) -> HttpResponse:
    record = get_object_or_404(Instrument, pk=pk)
    may_edit = request.user.can(services.ability_for(record))
    watch = standard_views.watch(request, record) if record.is_standard else {}
    return show(request, record, "equipment/instrument.html", may_edit=may_edit, **watch)


def edit_instrument(request: Request, pk: int | None = None, *, standard: bool = False) -> HttpResponse:
    if pk:
        record = get_object_or_404(Instrument, pk=pk)
    else:
        record = Instrument(is_standard=standard, owner=None if standard else chosen(request, Customer))
    request.user.require(services.ability_for(record))
    back = "standards" if record.is_standard else "instruments"
    new = gettext("New reference standard") if record.is_standard else gettext("New instrument")
    return edit(request, InstrumentForm, record, services.save_instrument, back=back, new=new)


def edit_calibration(request: Request, pk: int | None = None, standard: int | None = None) -> HttpResponse:
    request.user.require(Ability.MANAGE)
    record = get_object_or_404(Calibration, pk=pk) if pk else Calibration(instrument=_standard(standard))
    new = gettext("New certificate for {standard}").format(standard=record.instrument)
    page = {"new": new, "template": "equipment/calibration_form.html"}
    return edit(request, CalibrationForm, record, services.save_calibration, back=record.instrument, **page)


def edit_check(request: Request, pk: int | None = None, standard: int | None = None) -> HttpResponse:
    request.user.require(Ability.MANAGE if pk else Ability.MEASURE)
    if pk:
        record = get_object_or_404(Check, pk=pk)
    else:
        record = Check(instrument=_standard(standard), checked_on=timezone.localdate())
        record.series = record.instrument.checks.values_list("series", flat=True).first() or ""
    new = gettext("New check of {standard}").format(standard=record.instrument)
    return edit(request, CheckForm, record, services.save_check, back=record.instrument, new=new)


def edit_event(request: Request, pk: int | None = None, instrument: int | None = None) -> HttpResponse:
    request.user.require(Ability.MEASURE)
    if pk:
        record = get_object_or_404(InstrumentEvent, pk=pk)
        request.user.require(services.ability_for(record.instrument))
    else:
        record = InstrumentEvent(instrument=get_object_or_404(Instrument, pk=instrument))
    new = gettext("Repair, adjustment or maintenance of {instrument}").format(instrument=record.instrument)
    return edit(request, EventForm, record, services.save_event, back=record.instrument, new=new)


def _standard(pk: int | None) -> Instrument:
    return get_object_or_404(Instrument, pk=pk, is_standard=True)
