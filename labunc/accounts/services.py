import secrets

from django.contrib.auth import SESSION_KEY
from django.contrib.auth.password_validation import validate_password
from django.contrib.sessions.models import Session
from django.core.exceptions import PermissionDenied, ValidationError
from django.utils.translation import gettext

from labunc.accounts.models import Token, User
from labunc.accounts.roles import Ability, Role
from labunc.audit import trail
from labunc.audit.canonical import digest


def save_person(
    actor: User | None, person: User, *, password: str = "", based_on: int | None = None, reason: str = ""
) -> User:
    """No actor is for the first manager of a new laboratory."""
    if actor:
        actor.require(Ability.MANAGE)
    new = person.pk is None
    if password:
        _set_password(person, password)
    elif new and not person.password:
        raise ValidationError({"password": gettext("Give the new account a password.")})
    with trail.writing():
        was_active = new or trail.current(person, based_on).is_active
        action = "given a new password" if password and not new else ""
        trail.store(actor, person, action, based_on=based_on, reason=reason)
        # On coming back too: release 1.0.0 left a leaver's tokens as they were.
        if not (was_active and person.is_active):
            _end_access(actor, person)
        if not any(Role.MANAGER in user.roles for user in User.objects.filter(is_active=True)):
            raise ValidationError({"roles": gettext("The laboratory must keep one active quality manager.")})
    return person


def change_own_password(person: User, password: str) -> None:
    _set_password(person, password)
    trail.store(person, person, "given a new password")


def make_token(actor: User | None, token: Token) -> str:
    """Store the token's hash and return the token. No actor means the command line."""
    if actor:
        _require_say_over(actor, token)
    if token.status == "expired":
        raise ValidationError({"expires_on": gettext("This day has passed.")})
    if not token.user.is_active:
        raise ValidationError(
            gettext("The account {username} is not active.").format(username=token.user.username)
        )
    key = f"labunc_{secrets.token_urlsafe(32)}"
    token.key_hash = digest(key)
    trail.store(actor, token)
    return key


def revoke_token(actor: User, token: Token) -> None:
    _require_say_over(actor, token)
    if not token.revoked:
        token.revoked = True
        trail.store(actor, token, "revoked")


def _end_access(actor: User | None, person: User) -> None:
    """Revoke the person's tokens and end their sign-ins, so that none works if the account is used again."""
    for token in person.tokens.filter(revoked=False):
        token.revoked = True
        trail.store(actor, token, "revoked", reason="The account was switched off.")
    for session in Session.objects.all():
        if session.get_decoded().get(SESSION_KEY) == str(person.pk):
            session.delete()


def _require_say_over(actor: User, token: Token) -> None:
    if actor.token or not actor.is_active:  # or a read-only token could make itself a better one
        raise PermissionDenied(gettext("Only a person who is signed in can make or revoke a token."))
    if actor != token.user:
        actor.require(Ability.MANAGE)


def _set_password(person: User, password: str) -> None:
    try:
        validate_password(password, person)
    except ValidationError as error:
        raise ValidationError({"password": error.messages}) from error
    person.set_password(password)
