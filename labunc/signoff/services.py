"""The stages of any signable record. Each kind adds its own checks and calls these."""

from dataclasses import dataclass

from django.conf import settings
from django.core.exceptions import PermissionDenied, ValidationError
from django.utils.translation import gettext

from labunc.accounts.models import User
from labunc.accounts.roles import Ability
from labunc.audit import clock, trail
from labunc.audit.canonical import canonical, digest
from labunc.audit.models import Record
from labunc.documents import jobs
from labunc.laboratory.models import Laboratory
from labunc.security import lockout
from labunc.signoff.models import OPEN, Signable, Signature, Stage

TELL = "notices.tell"  # the job that mails the people concerned


@dataclass(frozen=True)
class Signer:
    """A person who has just given their password again. Get one from `identify`."""

    person: User


def identify(person: User, password: str) -> Signer:
    """Call outside any transaction: the hash is slow, and a failure must stay in the trail."""
    if person.token:
        raise PermissionDenied(gettext("A token cannot sign. Sign in with a browser."))
    person.require(Ability.REVIEW)
    if not lockout.admits(person, password, lockout.SIGNING):
        raise ValidationError(
            {"password": gettext("{person} Nothing was signed.").format(person=lockout.refusal(person))}
        )
    return Signer(person)


def fingerprint(content: object) -> str:
    return digest(canonical(content))


def as_recorded(record: Record) -> dict[str, str]:
    """What is signed of a plain record."""
    return {key: fact.value for key, fact in record.facts().items() if key != "stage"}


def require_stage(record: Signable, *stages: str) -> None:
    if record.stage not in stages:
        raise ValidationError(
            gettext("{record} is {stage}, so this cannot be done.").format(
                record=record, stage=record.get_stage_display().lower()
            ),
            code="stage",
        )


def require_open(record: Signable, based_on: int | None) -> None:
    require_stage(trail.current(record, based_on), *OPEN)


def submit(actor: User, record: Signable, *, based_on: int, reason: str = "") -> None:
    with trail.writing():
        require_open(record, based_on)
        if record.stage == Stage.RETURNED:
            trail.require_reason(reason, gettext("Tell the reviewer what you changed, and why."))
        _move(actor, record, Stage.SUBMITTED, reason)


def send_back(actor: User, record: Signable, *, based_on: int, reason: str) -> None:
    actor.require(Ability.REVIEW)
    trail.require_reason(reason, gettext("Say what should be looked at again."))
    with trail.writing():
        require_stage(trail.current(record, based_on), Stage.SUBMITTED)
        _move(actor, record, Stage.RETURNED, reason)


def retire(actor: User | None, record: Signable, *, based_on: int, reason: str) -> None:
    trail.require_reason(reason, gettext("Say why."))
    with trail.writing():
        require_stage(trail.current(record, based_on), *OPEN, Stage.APPROVED)
        _move(actor, record, Stage.RETIRED, reason)


def why_not(person: User, record: Signable) -> str:
    """Why this person may not approve this record, or nothing if they may."""
    if not person.can(Ability.REVIEW):
        return gettext("Only a reviewer or a quality manager can approve.")
    if record.worked_on_by(person) and not Laboratory.get().self_approval:
        return gettext("You worked on this, so someone else must approve it.")
    return ""


def approve(signer: Signer, record: Signable, *, content: object, seen: str, meaning: str) -> Signature:
    """`content` is what would be signed now; `seen` is the fingerprint of what the signer was shown."""
    with trail.writing():
        person = User.objects.get(pk=signer.person.pk)
        require_stage(trail.current(record), Stage.SUBMITTED)
        if why := why_not(person, record):
            raise PermissionDenied(why)
        own = record.worked_on_by(person)
        signature = sign(signer, record, content=content, seen=seen, meaning=meaning)
        reason = "Approved by a person who worked on it, as the laboratory allows." if own else ""
        _move(person, record, Stage.APPROVED, reason)
    return signature


def sign(signer: Signer, record: Record, *, content: object, seen: str, meaning: str) -> Signature:
    with trail.writing():
        person = User.objects.get(pk=signer.person.pk)
        person.require(Ability.REVIEW)
        if why := clock.why_in_doubt():
            raise ValidationError(why, code="clock")
        if fingerprint(content) != seen:
            raise ValidationError(
                gettext(
                    "The content changed after you opened this page, so nothing was signed. "
                    "The page now shows the new content: read it again."
                ),
                code="changed",
            )
        signature = Signature(
            signed=record.reference, signer=person, name=person.full_name, meaning=meaning, content_hash=seen
        )
        return trail.store(person, signature, "given", dossier=record.dossier)


def confirm_clock(signer: Signer, laboratory: Laboratory, *, seen: str, reason: str) -> None:
    """Vouch that the clock is right now, so that signing goes on after it was once too far ahead."""
    signer.person.require(Ability.MANAGE)
    trail.require_reason(reason, gettext("Say why."))
    with trail.writing():
        trail.note(signer.person, laboratory, clock.CONFIRMED, reason=reason)
        sign(signer, laboratory, content=as_recorded(laboratory), seen=seen, meaning="The clock is right")


def _move(actor: User | None, record: Signable, stage: Stage, reason: str) -> None:
    before, record.stage = record.stage, stage.value
    try:
        trail.store(actor, record, stage.value, reason=reason)
    except ValidationError:
        record.stage = before
        raise
    if settings.EMAIL_HOST and stage in (Stage.SUBMITTED, Stage.RETURNED):
        jobs.enqueue(TELL, record.own_events().latest("pk").pk)
