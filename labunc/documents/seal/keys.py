"""The laboratory's key, as a PKCS#12 file."""

import re
import unicodedata
from dataclasses import dataclass, field
from datetime import UTC, datetime, timedelta

from asn1crypto import pkcs12 as pkcs12_structure  # type: ignore[import-untyped]
from cryptography import x509
from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.serialization import pkcs12
from cryptography.x509.oid import NameOID

PrivateKey = rsa.RSAPrivateKey | ec.EllipticCurvePrivateKey

LIFETIME = timedelta(days=30 * 365)  # of a self-issued key: its fingerprint is published, and should last
_NAME_BYTES = 64  # the most that a common name may hold
_CUT = "…"


class SealError(ValueError):
    """A key, a fingerprint or a PDF that cannot be used."""


@dataclass(frozen=True)
class Signer:
    """What a key's certificate says of itself. Anyone can write any name: only the fingerprint identifies."""

    name: str
    issuer: str
    self_issued: bool
    fingerprint: str
    valid_from: datetime
    valid_until: datetime

    def is_valid_at(self, moment: datetime) -> bool:
        return self.valid_from <= moment <= self.valid_until


@dataclass(frozen=True)
class Key:
    private: PrivateKey = field(repr=False)
    certificate: x509.Certificate
    chain: tuple[x509.Certificate, ...]

    @property
    def signer(self) -> Signer:
        return signer_of(self.certificate)

    def locked(self, passphrase: str) -> bytes:
        """As a PKCS#12 file."""
        lock = serialization.BestAvailableEncryption(passphrase.encode()) if passphrase else None
        return pkcs12.serialize_key_and_certificates(
            b"seal", self.private, self.certificate, self.chain or None, lock or serialization.NoEncryption()
        )

    def require_valid(self, at: datetime | None = None) -> None:
        signer, now = self.signer, at or datetime.now(UTC)
        if now > signer.valid_until:
            raise SealError(f"The key's certificate expired on {signer.valid_until:%Y-%m-%d}.")
        if now < signer.valid_from:
            raise SealError(f"The key's certificate is not valid until {signer.valid_from:%Y-%m-%d}.")


def make_key(name: str, *, passphrase: str = "") -> bytes:
    """A new self-issued key (ECDSA, P-256) as a PKCS#12 file."""
    private, subject, now = ec.generate_private_key(ec.SECP256R1()), _subject(name), datetime.now(UTC)
    signs_only = x509.KeyUsage(True, True, *[False] * 7)  # digital signature and non-repudiation
    certificate = (
        x509.CertificateBuilder(subject, subject, private.public_key(), x509.random_serial_number())
        .not_valid_before(now - timedelta(days=1))  # for a reader whose clock is behind
        .not_valid_after(now + LIFETIME)
        .add_extension(x509.BasicConstraints(ca=False, path_length=None), critical=True)
        .add_extension(signs_only, critical=True)
        .add_extension(x509.SubjectKeyIdentifier.from_public_key(private.public_key()), critical=False)
        .sign(private, hashes.SHA256())
    )
    return Key(private, certificate, ()).locked(passphrase)


def load_key(content: bytes, passphrase: str = "", *, at: datetime | None = None) -> Key:
    """The key in a PKCS#12 file, if it can seal now, or at the time `at`."""
    key = open_key(content, passphrase)
    key.require_valid(at)
    return key


def open_key(content: bytes, passphrase: str = "") -> Key:
    """The key in a PKCS#12 file, even if its certificate has expired."""
    try:
        private, certificate, chain = pkcs12.load_key_and_certificates(content, passphrase.encode() or None)
    except (ValueError, UnsupportedAlgorithm):
        raise SealError(_why_closed(content, passphrase)) from None
    if private is None:
        raise SealError("The file holds no private key. Export the certificate again, with its key.")
    if certificate is None:
        raise SealError("The file holds a private key, but not that key's certificate.")
    if not isinstance(private, PrivateKey):
        raise SealError("The key must be an RSA or an ECDSA key.")
    if private.key_size < (least := 2048 if isinstance(private, rsa.RSAPrivateKey) else 256):
        raise SealError(f"The key has {private.key_size} bits; one of its kind needs at least {least}.")
    if not _may_sign(certificate):
        raise SealError("The key's certificate does not allow it to sign.")
    return Key(private, certificate, tuple(chain))


def signer_of(certificate: x509.Certificate) -> Signer:
    return Signer(
        name=_name(certificate.subject),
        issuer=_name(certificate.issuer),
        self_issued=certificate.issuer == certificate.subject,
        fingerprint=_spelt(certificate.fingerprint(hashes.SHA256())),
        valid_from=certificate.not_valid_before_utc,
        valid_until=certificate.not_valid_after_utc,
    )


def parse_fingerprint(typed: str) -> str:
    """As `Signer.fingerprint` has it, from any letter case and separators, with or without a label."""
    text = unicodedata.normalize("NFKC", typed).lower()
    text = re.sub(r"^\W*(sha-?256)?\W*(fingerprint)?\W*(0x)?", "", text)
    digits = re.sub(r"[\W_]", "", text)
    if not re.fullmatch(r"[0-9a-f]{64}", digits):
        stray = re.search(r"[^0-9a-f]", digits)
        found = f"has {stray[0]!r}" if stray else f"has {len(digits)}"
        raise SealError(f"A SHA-256 fingerprint is 64 digits from 0-9 and A-F; this one {found}.")
    return _spelt(bytes.fromhex(digits))


def _spelt(digest: bytes) -> str:
    return digest.hex(":").upper()


def _subject(name: str) -> x509.Name:
    """A name too long for the common name is cut there, and kept whole as the organisation."""
    if not (whole := _printable(name)):
        raise SealError("A key needs the laboratory's name.")
    short = whole
    if len(whole.encode()) > _NAME_BYTES:
        short = whole.encode()[: _NAME_BYTES - len(_CUT.encode())].decode(errors="ignore") + _CUT
    parts = {NameOID.ORGANIZATION_NAME: whole, NameOID.COMMON_NAME: short}
    return x509.Name([x509.NameAttribute(oid, text) for oid, text in parts.items()])


def _name(name: x509.Name) -> str:
    common, organisation = (
        next((str(each.value) for each in name.get_attributes_for_oid(oid)), "")
        for oid in (NameOID.COMMON_NAME, NameOID.ORGANIZATION_NAME)
    )
    best = organisation or common if common.endswith(_CUT) else common or organisation
    return _printable(best or name.rfc4514_string())


def _printable(text: str) -> str:
    """A stranger's name for a key must not steer a terminal, or add a line to a report."""
    return " ".join("".join(each if each.isprintable() else " " for each in text).split())


def _may_sign(certificate: x509.Certificate) -> bool:
    try:
        usage = certificate.extensions.get_extension_for_class(x509.KeyUsage).value
    except x509.ExtensionNotFound:
        return True
    return usage.digital_signature or usage.content_commitment


def _why_closed(content: bytes, passphrase: str) -> str:
    """The library gives one error for a wrong passphrase and for a file of another kind."""
    try:
        is_key_file = pkcs12_structure.Pfx.load(content).native["version"] == "v3"
    except (ValueError, TypeError, KeyError):
        is_key_file = False
    if not is_key_file:
        return "The file is not a PKCS#12 key file (.p12 or .pfx)."
    return "The passphrase is wrong, or the file is damaged." if passphrase else "The key needs a passphrase."
