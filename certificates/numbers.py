"""Which number the next certificate gets, and the manager's say in that."""

from datetime import date
from typing import NamedTuple

from django.core.exceptions import ValidationError
from django.db.models import Max
from django.utils.translation import gettext

from certificates.models import Certificate, NextNumber
from labunc.accounts.roles import Ability
from labunc.audit import clock, trail
from labunc.laboratory import numbering
from labunc.laboratory.models import Laboratory
from labunc.security.models import Restoration
from labunc.signoff import services as signoff

MEANING = "No certificate has this number or a later one"


class Position(NamedTuple):
    """Where today's series stands."""

    day: date
    series: str
    last_serial: int  # of the certificates on record; 0 if there is none
    serial: int
    number: str

    def fingerprint(self) -> str:
        return signoff.fingerprint([self.series, self.last_serial, self.serial])


def position() -> Position:
    laboratory = Laboratory.get()
    pattern, today = laboratory.number_pattern, laboratory.today()
    series = numbering.series(pattern, today.year)
    last = Certificate.objects.filter(series=series).aggregate(last=Max("serial"))["last"] or 0
    advanced = NextNumber.objects.filter(series=series).values_list("serial", flat=True).first() or 0
    serial = max(last + 1, advanced)
    return Position(today, series, last, serial, numbering.number(pattern, today.year, serial))


def why_out_of_order() -> str:
    """Why today's number would have an earlier date than the one before, as after a change of time zone."""
    last, today = Certificate.objects.defer("text").first(), Laboratory.get().today()
    if last is None or last.issued_on <= today:
        return ""
    if not last.own_events().filter(action="numbered", sequence__gt=clock.last_confirmation()).exists():
        return ""
    words = gettext(
        "{last} is dated {day}, and here it is still {today}. A later number cannot have an earlier date. "
        "Check the server's clock and the laboratory's time zone, or wait for that day."
    )
    return words.format(last=last, day=last.issued_on, today=today)


def why_taken() -> str:
    """Why the next number may be in a customer's hands: two patterns can spell one number."""
    now = position()
    others = NextNumber.objects.exclude(series=now.series).order_by("id")
    first_free = {each.series: each.serial for each in others}  # the newest of each series
    is_passed_over = any(
        (serial := numbering.serial_in(series, now.number)) and serial < first_free[series]
        for series in first_free
    )
    if not (is_passed_over or Certificate.objects.filter(number=now.number).exists()):
        return ""
    words = gettext(
        "The next number, {number}, was given under an earlier pattern. A quality manager must change the "
        "pattern or the next number, on the Laboratory page."
    )
    return words.format(number=now.number)


def set_next(signer: signoff.Signer, *, number: str, seen: str, reason: str) -> NextNumber:
    """Confirm the next number, or advance it past those that were issued and are not on record."""
    signer.person.require(Ability.MANAGE)
    trail.require_reason(reason, gettext("Say how you know."))
    with trail.writing():
        now, pattern = position(), Laboratory.get().number_pattern
        if now.fingerprint() != seen:
            raise ValidationError(
                gettext("The count has moved since you opened this page, so nothing was signed. Look again.")
            )
        typed = number.strip()  # whole, or as its count alone
        serial = numbering.serial_in(now.series, typed) or numbering.serial_in("{number}", typed)
        if not serial:
            words = gettext("Write a number of the present series, such as {number}.")
            raise ValidationError({"number": words.format(number=now.number)})
        if serial <= now.last_serial:
            words = gettext("The series has reached {last} already. Give a later number.")
            last = numbering.number(pattern, now.day.year, now.last_serial)
            raise ValidationError({"number": words.format(last=last)})
        restoration = Restoration.objects.last()
        record = NextNumber(
            number=numbering.number(pattern, now.day.year, serial),
            series=now.series,
            serial=serial,
            restored_at=restoration.at if restoration else None,
        )
        trail.store(signer.person, record, "confirmed" if serial == now.serial else "set", reason=reason)
        content = signoff.as_recorded(record)
        signoff.sign(signer, record, content=content, seen=signoff.fingerprint(content), meaning=MEANING)
        Restoration.objects.all().delete()
    return record
