"""The seal's RFC 3161 time stamp, against an authority on loopback."""

import io
import re
import subprocess
import threading
from base64 import b64encode
from dataclasses import replace
from datetime import UTC, datetime, timedelta

import pytest
from asn1crypto import x509 as asn1_x509
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.serialization import Encoding
from pyhanko.pdf_utils.reader import PdfFileReader

from labunc.commands import verify
from labunc.documents import pdf
from labunc.documents.seal import AuthorityError, SealError, check, load_key, seal, timestamps
from labunc.documents.seal.envelope import Envelope
from tests.helpers import PATIENCE, program
from tests.keys import NOW, Authority, issued, key_valid_until
from tests.pdfa import pdfa_faults

pytestmark = pytest.mark.filterwarnings("ignore:DSA is deprecated")


@pytest.fixture(scope="module")
def plain():
    return pdf.render("<p>1.460")


@pytest.fixture(scope="module")
def key():
    return load_key(key_valid_until(NOW + timedelta(days=9)))


def with_token(sealed, token_for):
    """The same file with another token, as anyone who holds it could make: no key is needed."""
    start, end = map(int, re.search(rb"/ByteRange\s*\[\s*0 (\d+) (\d+)", sealed).groups())
    envelope = Envelope.read(bytes.fromhex(sealed[start + 1 : end - 1].decode()))
    changed = replace(envelope, time_stamp_token=token_for(envelope)).dump().hex().upper()
    return sealed[: start + 1] + changed.ljust(end - start - 2, "0").encode() + sealed[end - 1 :]


def test_the_seal_carries_the_authoritys_time_and_other_programs_accept_it(plain, key, authority, tmp_path):
    from pyhanko.sign.validation import validate_pdf_signature
    from pyhanko_certvalidator import ValidationContext

    authority.stamper.fixed_dt = then = datetime.now(UTC).replace(microsecond=0) - timedelta(minutes=20)
    sealed = seal(plain, key, authority=authority.url)
    checked = check(sealed)
    assert (checked.passed, checked.time_stamp.at) == (True, then)
    assert checked.time_stamp.authority.fingerprint == authority.fingerprint

    (signature,) = PdfFileReader(io.BytesIO(sealed)).embedded_signatures
    roots = [ValidationContext(trust_roots=[each]) for each in (signature.signer_cert, authority.certificate)]
    status = validate_pdf_signature(signature, *roots)
    assert (status.valid, status.coverage.name) == (True, "ENTIRE_FILE")
    assert (status.timestamp_validity.trusted, status.timestamp_validity.timestamp) == (True, then)
    (tmp_path / "sealed.pdf").write_bytes(sealed)
    command = [program("pdfsig", package="poppler-utils"), tmp_path / "sealed.pdf"]
    assert "Signature is Valid" in subprocess.run(command, capture_output=True, text=True).stdout


def test_a_stamped_pdf_is_still_pdf_a(plain, key, authority):
    assert pdfa_faults({"stamped": seal(plain, key, authority=authority.url)}) == {}


def test_verify_reports_the_stamp_and_checks_the_authority_on_request(plain, key, authority, verify_command):
    authority.stamper.fixed_dt = then = datetime.now(UTC) - timedelta(minutes=20)
    sealed = seal(plain, key, authority=authority.url)
    status, said = verify_command(sealed)
    assert status == 0
    assert f"Time stamp:  {then:%Y-%m-%d %H:%M:%S} UTC, by Test authority" in said
    assert "Authority:   NOT CHECKED" in said
    status, said = verify_command(sealed, "--trust-authority", authority.fingerprint)
    assert (status, "Authority:   the one that you trust" in said) == (0, True)
    assert "another authority" in verify_command(sealed, "--trust-authority", "0" * 64)[1]
    assert verify_command(seal(plain, key), "--trust-authority", authority.fingerprint)[0] == 1


def test_a_key_that_has_expired_since_is_judged_as_of_the_stamp(
    plain, key, authority, verify_command, monkeypatch
):
    class TenYearsOn(datetime):
        @classmethod
        def now(cls, zone):
            return datetime.now(UTC) + timedelta(days=3653)

    stamped, unstamped = seal(plain, key, authority=authority.url), seal(plain, key)
    monkeypatch.setattr(verify, "datetime", TenYearsOn)
    status, said = verify_command(stamped)
    assert (status, "the key was valid at the time stamp" in said) == (0, True)
    status, said = verify_command(unstamped)
    assert (status, "Validity:    NOT SHOWN" in said) == (0, True)


def test_a_stamp_from_after_the_keys_expiry_is_neither_made_nor_passed(plain, key, authority, verify_command):
    sealed = seal(plain, key, authority=authority.url)
    authority.stamper.fixed_dt = NOW + timedelta(days=10)
    with pytest.raises(SealError, match="expired"):
        seal(plain, key, authority=authority.url)
    late = with_token(sealed, lambda envelope: timestamps.request_token(authority.url, envelope.signature))
    status, said = verify_command(late)
    assert (status, "its key was valid only from" in said) == (1, True)


@pytest.mark.parametrize("hours", [-2, 2])
def test_a_stamp_that_is_far_from_our_own_clock_is_not_taken(plain, key, authority, hours):
    authority.stamper.fixed_dt = datetime.now(UTC) + timedelta(hours=hours)
    with pytest.raises(AuthorityError, match="One of them must be put right"):
        seal(plain, key, authority=authority.url)


def test_a_stamp_that_is_taken_out_borrowed_or_redated_fails(plain, key, authority):
    authority.stamper.fixed_dt = then = datetime.now(UTC).replace(microsecond=0)
    sealed = seal(plain, key, authority=authority.url)
    assert with_token(sealed, lambda envelope: envelope.time_stamp_token) == sealed
    spelt, earlier = (f"{each:%Y%m%d%H%M%S}Z".encode() for each in (then, then - timedelta(days=1)))
    for token_for, problem in [
        (lambda _: b"", "taken out"),
        (lambda _: timestamps.request_token(authority.url, b"another signature"), "another signature"),
        (lambda envelope: envelope.time_stamp_token.replace(spelt, earlier), "was changed"),
    ]:
        assert problem in check(with_token(sealed, token_for)).problem


def test_a_token_with_a_long_chain_gets_its_room(plain, key, authority):
    private = ec.generate_private_key(ec.SECP256R1())
    chain = (issued(private, f"Link {number}").public_bytes(Encoding.DER) for number in range(40))
    authority.stamper.certs_to_embed = [asn1_x509.Certificate.load(each) for each in chain]
    assert check(seal(plain, key, authority=authority.url)).time_stamp
    assert len(authority.headers_seen) == 2


@pytest.mark.parametrize(
    "alter",
    [
        lambda answer: b"<html>Down for maintenance</html>",
        lambda answer: answer[:-40],
        lambda answer: answer[:-1] + bytes([answer[-1] ^ 1]),
        lambda answer: bytes.fromhex("30053003020102"),  # the status “rejection”
    ],
    ids=["a page", "cut short", "wrong signature", "refused"],
)
def test_an_answer_that_is_no_sound_stamp_seals_nothing(plain, key, authority, alter):
    authority.alter = alter
    with pytest.raises(AuthorityError, match=r"gave no time stamp: (Its answer is|The time stamp was)"):
        seal(plain, key, authority=authority.url)


def test_nor_does_a_key_that_is_not_for_stamps_or_an_authority_that_hangs(plain, key, monkeypatch):
    with Authority(usage=None) as authority:
        with pytest.raises(AuthorityError, match="not meant for time stamps"):
            seal(plain, key, authority=authority.url)
        released = threading.Event()
        authority.alter = lambda answer: released.wait(PATIENCE) and b""
        monkeypatch.setattr(timestamps, "TIMEOUT_SECONDS", 0.2)
        with pytest.raises(AuthorityError, match="did not answer"):
            seal(plain, key, authority=authority.url)
        released.set()


def test_a_password_in_the_address_is_sent_and_never_shown(plain, key, authority):
    url = authority.url.replace("//", "//laboratory:open%20sesame@")
    seal(plain, key, authority=url)
    assert (
        authority.headers_seen[0]["Authorization"] == f"Basic {b64encode(b'laboratory:open sesame').decode()}"
    )
    authority.stop()
    with pytest.raises(AuthorityError) as refusal:
        seal(plain, key, authority=url)
    assert ("sesame" in str(refusal.value), authority.url in str(refusal.value)) == (False, True)
