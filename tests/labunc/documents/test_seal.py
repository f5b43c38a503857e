import io
import random
import re
import shutil
import socket
import subprocess
from datetime import timedelta
from hashlib import sha256

import pytest
from cryptography import x509
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.reader import PdfFileReader

from labunc.documents.pdf import missing_libraries
from labunc.documents.seal import SealError, check, checking, load_key, make_key, parse_fingerprint, seal
from tests.keys import NOW, issued, key_file

pytestmark = pytest.mark.filterwarnings("ignore:DSA is deprecated")

NAME = "Εργαστήριο Βαθμονόμησης Οργάνων Ιοντιζουσών Ακτινοβολιών (παράδειγμα)"
FILES = {"dcc.xml": b"<certificate/>", "расчёт.json": b'{"value": 1}' * 50}


@pytest.fixture(autouse=True)
def _no_network(monkeypatch):
    monkeypatch.setattr(socket.socket, "connect", lambda *_: pytest.fail("A connection was attempted."))


@pytest.fixture(scope="module")
def key():
    return load_key(make_key(NAME))


@pytest.fixture(scope="module")
def plain():
    if advice := missing_libraries():
        pytest.skip(advice)
    from weasyprint import HTML, Attachment

    files = [Attachment(file_obj=io.BytesIO(content), name=name) for name, content in FILES.items()]
    return HTML(string="<title>Example</title>1.460").write_pdf(pdf_variant="pdf/a-3b", attachments=files)


@pytest.fixture(scope="module")
def sealed(plain, key):
    return seal(plain, key)


@pytest.fixture(scope="module")
def own_key():
    authority, private = ec.generate_private_key(ec.SECP256R1()), rsa.generate_private_key(65537, 2048)
    chain = [issued(authority, "Test authority")]
    return load_key(key_file(private, issued(private, "Test laboratory", authority), chain))


def changed(pdf, place, byte):
    assert pdf[place] != byte
    return pdf[:place] + bytes([byte]) + pdf[place + 1 :]


def hole(pdf):
    return list(PdfFileReader(io.BytesIO(pdf)).embedded_signatures[0].byte_range)[1:3]


def test_a_sealed_file_names_its_key_and_gives_its_attachments(sealed, key):
    found = check(sealed)
    assert (found.passed, found.problem, found.attachments) == (True, "", FILES)
    assert (found.signer.name, found.signer.self_issued) == (NAME, True)
    der = key.certificate.public_bytes(serialization.Encoding.DER)
    assert found.signer.fingerprint == parse_fingerprint(sha256(der).hexdigest())


def test_a_laboratory_can_seal_with_a_key_from_an_authority(plain, own_key):
    signer = check(seal(plain, own_key)).signer
    assert (signer.name, signer.issuer, signer.self_issued) == ("Test laboratory", "Test authority", False)


@pytest.mark.parametrize("which", ["key", "own_key"])
def test_poppler_accepts_the_seal(plain, which, request, tmp_path):
    if not shutil.which("pdfsig"):
        pytest.skip("poppler's pdfsig is not installed")
    (tmp_path / "sealed.pdf").write_bytes(seal(plain, request.getfixturevalue(which)))
    said = subprocess.run(
        ["pdfsig", "-nocert", tmp_path / "sealed.pdf"], capture_output=True, errors="replace"
    ).stdout
    for part in ("Signature is Valid", "Total document signed", "ETSI.CAdES.detached"):
        assert part in said


@pytest.mark.parametrize("which", ["key", "own_key"])
def test_pyhankos_own_validation_accepts_the_seal(plain, which, request):
    from pyhanko.sign.validation import validate_pdf_signature
    from pyhanko_certvalidator import ValidationContext

    (signature,) = PdfFileReader(io.BytesIO(seal(plain, request.getfixturevalue(which)))).embedded_signatures
    status = validate_pdf_signature(signature, ValidationContext(trust_roots=[signature.signer_cert]))
    assert (status.intact, status.valid, status.coverage.name) == (True, True, "ENTIRE_FILE")


def test_what_pdf_a_needs_is_kept(plain, sealed):
    assert sealed.startswith(plain)
    before, after = (PdfFileReader(io.BytesIO(pdf)) for pdf in (plain, sealed))
    assert b"pdfaid" in after.root["/Metadata"].data == before.root["/Metadata"].data
    assert after.trailer_view["/Info"] == before.trailer_view["/Info"]
    assert set(before.root) | {"/OutputIntents", "/AF"} <= set(after.root)
    assert after.document_id[0] == before.document_id[0]
    widget = after.root["/AcroForm"]["/Fields"][0]
    # ISO 19005-3, 6.3: printable and not hidden; with no area it needs no appearance.
    assert (widget["/F"] & 0b100100111, list(widget["/Rect"])) == (0b100, [0, 0, 0, 0])


def test_a_change_to_a_byte_of_the_seal_or_its_padding_fails(sealed):
    start, end = hole(sealed)
    assert sealed[start:end].endswith(b"0000>")
    versions = [found.end() - 1 for found in re.finditer(b"020101", sealed[:end]) if found.start() > start]
    assert len(versions) >= 2  # of the CMS structures, which no signature covers
    for place in [*range(start, end, 13), *versions, end - 2, end - 1]:
        byte = ord("2" if sealed[place] == ord("3") else "3")
        assert not check(changed(sealed, place, byte)).intact, place


def test_a_change_that_leaves_the_seals_value_alone_fails(sealed):
    start, end = hole(sealed)
    assert not check(changed(sealed, sealed.index(b"A", start), ord("a"))).intact
    assert not check(changed(sealed, end - 2, ord(" "))).intact


def test_a_change_to_the_authoritys_certificate_fails(plain, own_key):
    pdf = seal(plain, own_key)
    place = pdf.index(own_key.chain[0].signature.hex().upper().encode()) + 30
    assert not check(changed(pdf, place, ord("1" if pdf[place] == ord("0") else "0"))).intact


def test_a_change_to_a_byte_anywhere_else_fails(sealed):
    start, end = hole(sealed)
    for place in [*range(0, start, 197), start - 1, *range(end, len(sealed), 11), len(sealed) - 1]:
        found = check(changed(sealed, place, sealed[place] ^ 1))
        assert (found.passed, found.signer, found.attachments) == (False, None, {}), place


@pytest.mark.parametrize("tail", [b"\n", b"\0", b"% a comment\n", b"x" * 5000])
def test_appended_bytes_fail(sealed, tail):
    assert not check(sealed + tail).passed


def test_an_incremental_update_fails_and_cannot_change_the_attachments(sealed):
    writer, output = IncrementalPdfFileWriter(io.BytesIO(sealed)), io.BytesIO()
    writer.root["/Names"] = generic.DictionaryObject()
    writer.update_root()
    writer.write(output)
    found = check(output.getvalue())
    assert (found.passed, found.intact, found.whole_file, found.attachments) == (False, True, False, FILES)


def test_what_is_not_a_sealed_pdf_is_a_problem_and_no_crash(plain, sealed):
    assert check(plain).problem == "The PDF has no seal."
    for content in (
        b"",
        b"%PDF-1.7",
        random.Random(1).randbytes(3000),
        sealed[:-1],
        sealed[:900],
        sealed[1:],
    ):
        found = check(content)
        assert found.problem
        assert not found.intact


def test_attachments_are_unpacked_only_up_to_a_limit(sealed, monkeypatch):
    monkeypatch.setattr(checking, "ATTACHMENTS_LIMIT", 605)
    assert not check(sealed).passed


def test_only_an_unsealed_pdf_can_be_sealed(sealed, key):
    for content in (b"", b"text", sealed):
        with pytest.raises(SealError, match="cannot be sealed"):
            seal(content, key)


def test_a_passphrase_locks_the_key():
    content = make_key("Test laboratory\x1b\n", passphrase="пароль")
    assert load_key(content, "пароль").signer.name == "Test laboratory"
    for typed, words in {"wrong": "passphrase is wrong", "": "needs a passphrase"}.items():
        with pytest.raises(SealError, match=words):
            load_key(content, typed)


def test_a_key_that_cannot_seal_is_refused_with_the_reason():
    private, weak = ec.generate_private_key(ec.SECP256R1()), rsa.generate_private_key(65537, 1024)
    certificate, encrypts = issued(private, "A"), x509.KeyUsage(False, False, True, *[False] * 6)
    files = {
        "not a PKCS#12": certificate.public_bytes(serialization.Encoding.DER),
        "not a PKCS#12 key": b"",
        "no private key": key_file(None, certificate),
        "not that key's certificate": key_file(private, None),
        "expired on": key_file(private, issued(private, "A", until=NOW - timedelta(days=1))),
        "does not allow": key_file(private, issued(private, "A", usage=encrypts)),
        "at least 2048": key_file(weak, issued(weak, "A")),
    }
    for words, content in files.items():
        with pytest.raises(SealError, match=words):
            load_key(content)


def test_a_key_that_expired_after_it_was_loaded_does_not_seal(plain):
    private = ec.generate_private_key(ec.SECP256R1())
    content = key_file(private, issued(private, "A", until=NOW - timedelta(days=1)))
    key = load_key(content, at=NOW - timedelta(days=2))
    with pytest.raises(SealError, match="expired"):
        seal(plain, key)


@pytest.mark.parametrize(
    "typed",
    ["fa" * 32, "sha256 Fingerprint=" + "FA:" * 31 + "FA\n", "SHA-256: " + "fafa " * 16, "0x" + "fA" * 32],
)
def test_a_fingerprint_is_read_however_it_is_spelt(typed):
    assert parse_fingerprint(typed) == ":".join(["FA"] * 32)


@pytest.mark.parametrize("typed", ["", "fa" * 20, "fa" * 33, "fO" * 32])
def test_part_of_a_fingerprint_is_not_one(typed):
    with pytest.raises(SealError, match="64 digits"):
        parse_fingerprint(typed)
