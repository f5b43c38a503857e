"""The laboratory's seal. Its key is in the database, locked with a passphrase that is not."""

from collections.abc import Callable
from datetime import timedelta
from functools import lru_cache

from django.conf import settings
from django.core.exceptions import ValidationError
from django.utils import timezone
from django.utils.crypto import salted_hmac
from django.utils.translation import gettext

from labunc.accounts.models import User
from labunc.accounts.roles import Ability
from labunc.audit import trail
from labunc.documents import jobs, seal
from labunc.documents.seal.timestamps import request_token
from labunc.laboratory.models import Laboratory, SealKey

EXPIRY_NOTICE = timedelta(days=60)

_silent_authorities: set[str] = set()  # addresses that gave no time stamp at the last try


def sealed(pdf: bytes) -> bytes:
    """The PDF with the seal, and its time stamp if an authority is set."""
    return seal.seal(pdf, _current_key(), authority=settings.TIMESTAMP_URL)


def seal_or_postpone(render: Callable[[], bytes]) -> bytes:
    """Render and seal a PDF, or have the job wait, however long, for a valid key or for the authority."""
    if why := why_key_cannot_seal():
        raise jobs.Postponed(why)
    try:
        # Ask it first, or each waiting PDF would be laid out every minute.
        if settings.TIMESTAMP_URL in _silent_authorities:
            request_token(settings.TIMESTAMP_URL, b"Are you back?")
            _silent_authorities.discard(settings.TIMESTAMP_URL)
        return sealed(render())
    except seal.AuthorityError as error:
        _silent_authorities.add(settings.TIMESTAMP_URL)
        raise jobs.Postponed(str(error)) from error


def current_signer() -> seal.Signer:
    """What the certificate of the key in use says of itself."""
    return _current_key().signer


def why_key_cannot_seal() -> str:
    signer, now = current_signer(), timezone.now()
    if now > signer.valid_until:
        words = gettext(
            "The seal's key expired on {day}. A quality manager must change it, on the Laboratory page."
        )
        return words.format(day=timezone.localdate(signer.valid_until))
    if now < signer.valid_from:
        words = gettext("The seal's key is not valid until {day}. Check the server's clock.")
        return words.format(day=timezone.localdate(signer.valid_from))
    return ""


def expiry_warning() -> str:
    """Words for a key that can still seal, and soon cannot."""
    last = current_signer().valid_until
    if not timedelta() <= last - timezone.now() <= EXPIRY_NOTICE:
        return ""
    words = gettext(
        "The seal's key expires on {day}. After that no run can be approved, "
        "until a quality manager changes it on the Laboratory page."
    )
    return words.format(day=timezone.localdate(last))


def change_key(
    actor: User, *, pkcs12: bytes | None = None, passphrase: str = "", reason: str = ""
) -> SealKey:
    """To the laboratory's own key, or without one to a new self-issued key. Earlier keys stay listed."""
    actor.require(Ability.MANAGE)
    laboratory = Laboratory.get()
    try:
        key = seal.load_key(pkcs12, passphrase) if pkcs12 else seal.load_key(seal.make_key(laboratory.name))
    except seal.SealError as error:
        raise ValidationError({"pkcs12": str(error)}) from error
    about = {name: getattr(key.signer, name) for name in ("name", "fingerprint", "self_issued")}
    record = SealKey(since=laboratory.today(), pkcs12=key.locked(_passphrase()), **about)
    return trail.store(actor, record, reason=reason)


def _current_key() -> seal.Key:
    try:
        return _opened(bytes(SealKey.objects.latest("id").pkcs12))
    except seal.SealError:
        trail.check_key()  # the likely cause, which the key's own error would not name
        raise


@lru_cache(maxsize=2)
def _opened(pkcs12: bytes) -> seal.Key:
    return seal.open_key(pkcs12, _passphrase())


def _passphrase() -> str:
    return salted_hmac("lock the seal", "", settings.AUDIT_KEY, algorithm="sha256").hexdigest()
