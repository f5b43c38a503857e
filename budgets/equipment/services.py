from django.core.exceptions import ValidationError
from django.utils.translation import gettext

from budgets.equipment import checking, dcc_check
from budgets.equipment.models import Calibration, Chart, Check, Instrument, InstrumentEvent
from labunc.accounts.models import User
from labunc.accounts.roles import Ability
from labunc.audit import trail
from labunc.documents.models import StoredFile
from labunc.files.text import same
from labunc.laboratory.models import Laboratory
from labunc.signoff import services as signoff


def ability_for(instrument: Instrument) -> Ability:
    """Every budget rests on the standards' records, so they are the quality manager's."""
    return Ability.MANAGE if instrument.is_standard else Ability.MEASURE


def save_instrument(
    actor: User, instrument: Instrument, *, based_on: int | None = None, reason: str = ""
) -> Instrument:
    with trail.writing():
        if (
            instrument.is_standard
            and not actor.can(Ability.MANAGE)
            and instrument.pk
            and not trail.current(instrument).is_standard
        ):
            raise ValidationError(
                {"is_standard": gettext("Only the quality manager can make a reference standard.")}
            )
        actor.require(ability_for(instrument))
        if instrument.pk:
            actor.require(ability_for(trail.current(instrument, based_on)))
        was = trail.current(instrument).status if instrument.pk else ""
        if was != instrument.status and Instrument.Status.UNSUITABLE in (was, instrument.status):
            raise ValidationError(
                gettext("Only a notice of unsuitability, or its withdrawal, changes this status.")
            )
        if (
            instrument.pk
            and instrument.status == Instrument.Status.IN_SERVICE
            and instrument.checks.filter(holds=True)
        ):
            raise ValidationError(
                {"status": gettext("A check failed, so the quality manager must sign it back in.")}
            )
        _refuse_twin(instrument)
        return trail.store(actor, instrument, based_on=based_on, reason=reason)


def save_calibration(
    actor: User,
    calibration: Calibration,
    *,
    scan: StoredFile | None = None,
    based_on: int | None = None,
    reason: str = "",
) -> Calibration:
    actor.require(Ability.MANAGE)
    _require_standard(calibration, reason)
    if hasattr(calibration, "certificate"):
        raise ValidationError(
            gettext("This laboratory issued this certificate. Replace or withdraw it on its own page.")
        )
    with trail.writing():
        others = calibration.instrument.calibrations.filter(withdrawn=False).exclude(pk=calibration.pk)
        if not calibration.withdrawn and any(same(str(other), str(calibration)) for other in others):
            raise ValidationError({"number": gettext("This certificate is entered already.")})
        calibration.clean_fields(exclude=["scan"])
        if not calibration.withdrawn and (why := dcc_check.wrong_sense(calibration, scan)):
            raise ValidationError(f"{calibration} {why}")
        if scan:
            calibration.scan = trail.store(actor, scan, dossier=calibration.dossier)
        return trail.store(actor, calibration, based_on=based_on, reason=reason)


def save_event(
    actor: User, event: InstrumentEvent, *, based_on: int | None = None, reason: str = ""
) -> InstrumentEvent:
    actor.require(ability_for(event.instrument) if event.pk else Ability.MEASURE)
    if event.pk:
        trail.require_reason(reason, gettext("Budgets draw on this record, so say why it changes."))
    return trail.store(actor, event, based_on=based_on, reason=reason)


def save_check(actor: User, check: Check, *, based_on: int | None = None, reason: str = "") -> Check:
    actor.require(Ability.MANAGE if check.pk else Ability.MEASURE)
    _require_standard(check, reason)
    with trail.writing():
        names = check.instrument.checks.values_list("series", flat=True).distinct()
        check.series = next((name for name in names if same(name, check.series)), check.series)
        if check.pk and trail.current(check).value != check.value:
            check.released_on = None  # the signature was for another value
        trail.store(actor, check, based_on=based_on, reason=reason)
        _act_on(actor, check)
    return check


def save_chart(actor: User, chart: Chart, *, based_on: int | None = None, reason: str = "") -> Chart:
    actor.require(Ability.MANAGE)
    with trail.writing():
        trail.store(actor, chart, based_on=based_on, reason=reason)
        if latest := chart.instrument.checks.filter(series=chart.series, withdrawn=False).first():
            _act_on(actor, latest)
    return chart


def sign_back_in(signer: signoff.Signer, standard: Instrument, *, seen: str, reason: str) -> None:
    signer.person.require(Ability.MANAGE)
    trail.require_reason(reason, gettext("Say what was found, and why the standard is fit for use."))
    with trail.writing():
        stored = Instrument.objects.get(pk=standard.pk)
        if not (holding := list(stored.checks.filter(holds=True))):
            raise ValidationError(gettext("No check keeps {stored} out of service.").format(stored=stored))
        signoff.sign(
            signer, stored, content=signoff.as_recorded(stored), seen=seen, meaning="Fit for use again"
        )
        for check in holding:
            check.holds, check.released_on = False, Laboratory.get().today()
            trail.store(signer.person, check)
        if stored.status == Instrument.Status.OUT_OF_SERVICE:
            stored.status = Instrument.Status.IN_SERVICE.value
        trail.store(signer.person, stored, "signed back in", reason=reason)


def _act_on(actor: User, check: Check) -> None:
    """A result beyond the action limit takes the standard out of service (ISO/IEC 17025, 6.4.9)."""
    standard = Instrument.objects.get(pk=check.instrument_id)
    point = checking.judge(check, standard)
    if point and point.state == "action" and not (check.holds or check.released_on):
        check.holds = True
        trail.store(actor, check, "found beyond the action limit")
        if standard.status == Instrument.Status.IN_SERVICE:
            standard.status = Instrument.Status.OUT_OF_SERVICE.value
            trail.store(actor, standard, reason=f"{check} is {point.deviation:+.2f} % from its baseline.")


def _require_standard(record: Calibration | Check, reason: str) -> None:
    if not record.instrument.is_standard:
        raise ValidationError(
            gettext("{instrument} is not a reference standard.").format(instrument=record.instrument)
        )
    if record.pk:
        trail.require_reason(reason, gettext("Budgets draw on this record, so say why it changes."))


def _refuse_twin(instrument: Instrument) -> None:
    """Two records of one instrument would split its history."""
    others = Instrument.objects.filter(serial__iexact=instrument.serial).exclude(pk=instrument.pk)
    for other in others.exclude(status=Instrument.Status.RETIRED):
        if same(str(other), str(instrument)) and instrument.status != Instrument.Status.RETIRED:
            raise ValidationError(
                {
                    "serial": gettext("{other} is registered already, to {owner_name}.").format(
                        other=other, owner_name=other.owner_name
                    )
                }
            )
