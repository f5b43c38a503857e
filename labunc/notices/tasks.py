"""Mail is a job like any other, so a mail server that is down holds nobody up."""

from datetime import date

from django.apps import apps
from django.conf import settings
from django.core.mail import send_mail
from django.shortcuts import resolve_url

from labunc import attention
from labunc.accounts.models import User
from labunc.accounts.roles import Ability
from labunc.audit.models import Event, Record
from labunc.documents import jobs
from labunc.laboratory.models import Laboratory
from labunc.signoff.models import Signable
from labunc.signoff.services import TELL, why_not


@jobs.job(TELL)
def tell(sequence: int) -> None:
    """Of a submission, those who can approve it. Of a return, the person who submitted."""
    event = Event.objects.get(pk=sequence)
    record: Signable = apps.get_model(event.record_type).objects.get(pk=event.record_id)
    if event.action == "submitted":
        people = [each for each in _reachable() if each != event.actor and not why_not(each, record)]
    else:
        submitted = record.own_events().filter(action="submitted", pk__lt=sequence).last()
        people = [each for each in _reachable() if submitted and each == submitted.actor]
    subject = f"{event.record_name} was {event.action} by {event.actor_name}"
    _send(people, subject, [f"{subject}.", event.reason, _address(record)])


@jobs.daily("notices.digest")
def digest(day: int) -> None:
    managers = [each for each in _reachable() if each.can(Ability.MANAGE)]
    if settings.EMAIL_HOST and managers:
        items = (
            attention.of_installation()
            + attention.not_rendered()
            + attention.exceeded(date.fromordinal(day))
            + attention.due(date.fromordinal(day))
        )
        lines = [
            f"{each.state.capitalize()}: {each.record}. {each.words}\n{_address(each.record)}"
            for each in items
        ]
        _send(managers if items else [], f"What needs attention on {date.fromordinal(day)}", lines)


def _reachable() -> list[User]:
    return list(User.objects.filter(is_active=True).exclude(email=""))


def _address(record: Record) -> str:
    base = Laboratory.get().web_address.rstrip("/")
    return base and base + resolve_url(record)


def _send(people: list[User], subject: str, paragraphs: list[str]) -> None:
    """One message for all, so that a retry sends nobody a second copy."""
    if people:
        body = "\n\n".join(each.strip() for each in paragraphs if each)
        send_mail(" ".join(f"labunc: {subject}".split()), body + "\n", None, [each.email for each in people])
