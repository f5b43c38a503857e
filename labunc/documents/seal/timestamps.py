"""Ask an authority for a time stamp on a signature (RFC 3161), and read one."""

import asyncio
import errno
import hashlib
import warnings
from base64 import b64encode
from dataclasses import dataclass
from datetime import datetime
from typing import Any
from urllib.parse import unquote, urlsplit

from asn1crypto import cms  # type: ignore[import-untyped]
from cryptography import x509

from .keys import SealError, Signer, signer_of

TIMEOUT_SECONDS = 15


class AuthorityError(SealError):
    """The authority gave no time stamp that can be used. It may give one later."""


@dataclass(frozen=True)
class TimeStamp:
    """An authority's word that the signature existed at this time. Only its fingerprint identifies it."""

    at: datetime
    authority: Signer


def request_token(url: str, signature: bytes) -> bytes:
    """The authority's token for the signature. All that it is sent is the signature's SHA-256."""
    with warnings.catch_warnings():  # pyHanko imports DSA, which is deprecated and not used here
        warnings.filterwarnings("ignore", "DSA is deprecated")
        from pyhanko.sign.timestamps import HTTPTimeStamper

    address = without_credentials(url)
    client = HTTPTimeStamper(address, timeout=TIMEOUT_SECONDS, headers=_authorization(url))
    try:
        answer = asyncio.run(client.async_timestamp(hashlib.sha256(signature).digest(), "sha256"))
        token = bytes(answer.dump())
        read_token(token, signature)
    except Exception as error:  # the network, HTTP and ASN.1 raise errors of every kind
        raise AuthorityError(f"The authority at {address} gave no time stamp: {_cause(error)}") from error
    return token


def read_token(token: bytes, signature: bytes) -> TimeStamp:
    """The time stamp, provided that the token is whole, is for this signature, and is an authority's."""
    try:
        data = cms.ContentInfo.load(token, strict=True)["content"]
        certificate = _verified_certificate(data)
        statement = data["encap_content_info"]["content"].parsed.native
        imprint = statement["message_imprint"]
        digest = hashlib.new(imprint["hash_algorithm"]["algorithm"], signature).digest()
        stamp = TimeStamp(statement["gen_time"], signer_of(certificate))
    except Exception:  # damaged ASN.1 raises errors of every kind
        raise SealError("The time stamp was changed, or it is damaged.") from None
    if imprint["hashed_message"] != digest:
        raise SealError("The time stamp is for another signature.")
    if not _may_stamp(certificate):
        raise SealError("The time stamp was made with a key that is not meant for time stamps.")
    if not stamp.authority.is_valid_at(stamp.at):
        raise SealError("The authority's own certificate was not valid at the time that it gives.")
    return stamp


def without_credentials(url: str) -> str:
    """The address as pages and logs may show it."""
    parts = urlsplit(url)
    return parts._replace(netloc=parts.netloc.rpartition("@")[2]).geturl()


def _verified_certificate(data: Any) -> x509.Certificate:
    """The certificate of the key that signed the token. Whom that key belongs to is not judged."""
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "DSA is deprecated")
        from pyhanko.sign.general import extract_certificate_info
        from pyhanko.sign.validation.generic_cms import validate_sig_integrity

    (signer,) = data["signer_infos"]
    certificate = extract_certificate_info(data).signer_cert
    statement = bytes(data["encap_content_info"]["content"])
    digest = hashlib.new(signer["digest_algorithm"]["algorithm"].native, statement).digest()
    if not all(validate_sig_integrity(signer, certificate, "tst_info", digest)):
        raise ValueError("The token's signature does not hold.")
    return x509.load_der_x509_certificate(certificate.dump())


def _may_stamp(certificate: x509.Certificate) -> bool:
    """RFC 3161, 2.3."""
    try:
        usages = certificate.extensions.get_extension_for_class(x509.ExtendedKeyUsage).value
    except x509.ExtensionNotFound:
        return False
    return x509.ExtendedKeyUsageOID.TIME_STAMPING in usages


def _authorization(url: str) -> dict[str, str]:
    parts = urlsplit(url)
    if parts.username is None:
        return {}
    credentials = unquote(f"{parts.username}:{parts.password or ''}")
    return {"Authorization": f"Basic {b64encode(credentials.encode()).decode()}"}


def _cause(error: BaseException) -> str:
    cause = error.__cause__ or error
    if isinstance(cause, TimeoutError):
        return f"It did not answer within {TIMEOUT_SECONDS} s."
    if isinstance(cause, OSError) and cause.errno == errno.ECONNREFUSED:
        return "It refuses the connection."
    if isinstance(cause, SealError | OSError):
        return str(cause).rstrip(".") + "."
    if (status := getattr(cause, "status", 200)) != 200:
        return f"It answers with HTTP status {status}."
    return "Its answer is a refusal, or is no time stamp for this request."
