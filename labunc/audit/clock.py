"""Notice a clock that has been set back: the trail then holds events from the future."""

from datetime import timedelta

from django.utils import timezone
from django.utils.translation import gettext

from labunc.audit.models import Event

TOLERANCE = timedelta(minutes=5)  # servers and workers each have a clock
CONFIRMED = "confirmed the clock"


def why_in_doubt() -> str:
    """Why nothing can be signed by this clock, or nothing if it can."""
    now = timezone.now()
    ahead = Event.objects.filter(at__gt=now + TOLERANCE)
    if not ahead.exists():
        return ""
    latest = ahead.filter(sequence__gt=last_confirmation()).order_by("at").last()
    if latest is None:
        return ""
    words = gettext(
        "The server's clock says {now:%Y-%m-%d %H:%M}, but event {sequence} of the audit trail is of "
        "{then:%Y-%m-%d %H:%M}. Nothing can be signed until the clock is put right. If it is right now, and "
        "was wrong then, a quality manager confirms that on the Status page."
    )
    return words.format(
        now=timezone.localtime(now), sequence=latest.sequence, then=timezone.localtime(latest.at)
    )


def last_confirmation() -> int:
    """The number of the event by which a manager last vouched for the clock, or 0."""
    events = Event.objects.filter(record_type="laboratory.laboratory", action=CONFIRMED)
    return events.values_list("sequence", flat=True).last() or 0
