"""The CMS structure (RFC 5652) that fills the signature's /Contents, the one part that is not signed.

Validators overlook changes to much of it. Here it follows from the certificates, the digest, the
signature value and any time-stamp token alone, so a check builds it again and compares every byte. Seals
already issued depend on this layout: add another beside it, and never change it.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from hashlib import sha256
from typing import Any, Self

from asn1crypto import cms, tsp, x509 as asn1_x509  # type: ignore[import-untyped]
from cryptography import x509
from cryptography.exceptions import InvalidSignature
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.asymmetric import ec, padding, rsa

from .keys import PrivateKey

_SHA256 = {"algorithm": "sha256"}


@dataclass(frozen=True)
class Envelope:
    certificates: tuple[bytes, ...]  # in DER, the signer's first
    digest: bytes  # of the PDF around the envelope
    signature: bytes
    time_stamp_token: bytes = b""  # on the signature (RFC 3161, appendix A)

    @classmethod
    def signed(cls, private: PrivateKey, own: bytes, chain: Iterable[bytes], digest: bytes) -> Self:
        certificates = _in_order(own, chain)
        message = _attributes(certificates, digest).dump()
        if isinstance(private, rsa.RSAPrivateKey):
            return cls(certificates, digest, private.sign(message, padding.PKCS1v15(), hashes.SHA256()))
        return cls(certificates, digest, private.sign(message, ec.ECDSA(hashes.SHA256())))

    @classmethod
    def read(cls, content: bytes) -> Self:
        data = cms.ContentInfo.load(content)["content"]
        (signer,) = data["signer_infos"]
        said = {each["type"].native: each["values"][0] for each in signer["signed_attrs"]}
        held = {sha256(der := each.dump()).digest(): der for each in data["certificates"]}
        own = held[said["signing_certificate_v2"]["certs"][0]["cert_hash"].native]
        token = signer["unsigned_attrs"][0]["values"][0].dump() if signer["unsigned_attrs"] else b""
        certificates = _in_order(own, held.values())
        return cls(certificates, said["message_digest"].native, signer["signature"].native, token)

    @property
    def certificate(self) -> x509.Certificate:
        return x509.load_der_x509_certificate(self.certificates[0])

    def is_signed(self) -> bool:
        public, message = self.certificate.public_key(), _attributes(self.certificates, self.digest).dump()
        try:
            if isinstance(public, rsa.RSAPublicKey):
                public.verify(self.signature, message, padding.PKCS1v15(), hashes.SHA256())
            elif isinstance(public, ec.EllipticCurvePublicKey):
                public.verify(self.signature, message, ec.ECDSA(hashes.SHA256()))
            else:
                return False
        except InvalidSignature:
            return False
        return True

    def dump(self) -> bytes:
        certificates = [asn1_x509.Certificate.load(each) for each in self.certificates]
        own = certificates[0]
        identity = {"issuer": own.issuer, "serial_number": own.serial_number}
        algorithm = "sha256_ecdsa" if own.public_key.algorithm == "ec" else "sha256_rsa"
        signer: dict[str, Any] = {
            "version": "v1",
            "sid": {"issuer_and_serial_number": identity},
            "digest_algorithm": _SHA256,
            "signed_attrs": _attributes(self.certificates, self.digest),
            "signature_algorithm": {"algorithm": algorithm},
            "signature": self.signature,
        }
        if self.time_stamp_token:
            token = cms.ContentInfo.load(self.time_stamp_token)
            signer["unsigned_attrs"] = [{"type": "signature_time_stamp_token", "values": [token]}]
        data = {
            "version": "v1",
            "digest_algorithms": [_SHA256],
            "encap_content_info": {"content_type": "data"},
            "certificates": certificates,
            "signer_infos": [signer],
        }
        return bytes(cms.ContentInfo({"content_type": "signed_data", "content": data}).dump())


def _in_order(own: bytes, chain: Iterable[bytes]) -> tuple[bytes, ...]:
    return (own, *sorted(set(chain) - {own}))


def _attributes(certificates: tuple[bytes, ...], digest: bytes) -> Any:
    """Those that PAdES requires. Naming the whole chain (RFC 5035) brings it under the signature too."""
    named = tsp.SigningCertificateV2(
        {"certs": [{"cert_hash": sha256(each).digest()} for each in certificates]}
    )
    values = {"content_type": "data", "message_digest": digest, "signing_certificate_v2": named}
    return cms.CMSAttributes([{"type": kind, "values": [value]} for kind, value in values.items()])
