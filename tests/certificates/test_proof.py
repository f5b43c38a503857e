import json
import subprocess
from datetime import UTC, datetime

from django.core.files.uploadedfile import SimpleUploadedFile

from certificates import proof
from certificates.models import Certificate
from labunc.documents import jobs, pdf, seal
from labunc.example import work
from labunc.laboratory import sealing
from labunc.laboratory.models import SealKey
from labunc.laboratory.services import save_laboratory
from tests.helpers import program


def resealed(files, change):
    """What a laboratory with a fault, or anyone with a key of their own, might seal."""
    calculations = json.loads(files[proof.CALCULATIONS])
    change(calculations["points"][0])
    changed = files | {proof.CALCULATIONS: json.dumps(calculations).encode()}
    embedded = [pdf.Embedded(name, name, "Data", content) for name, content in changed.items()]
    return sealing.sealed(pdf.render("<p>Certificate", embedded=embedded))


def test_a_certificate_is_sealed_and_recomputed_and_any_difference_fails(
    certificate, verify_command, tmp_path
):
    content, fingerprint = bytes(certificate.pdf.content), SealKey.objects.get().fingerprint
    status, said = verify_command(content)
    assert status == 0
    for part in (
        "self-issued",
        "signer was not checked",
        certificate.number,
        "(45.59 ± 0.53) mGy/nC  agrees",
    ):
        assert part in said
    checked = subprocess.run(
        [program("pdfsig", package="poppler-utils"), tmp_path / "copy.pdf"], capture_output=True, text=True
    )
    assert "Signature is Valid" in checked.stdout
    assert "Total document signed" in checked.stdout
    assert "the key that you trust" in verify_command(content, "--trust", fingerprint.lower())[1]
    assert verify_command(content, "--trust", "0" * 64)[0] == 1
    assert verify_command(content, "--trust", "")[0] == 1
    assert verify_command(content[:5000] + bytes([content[5000] ^ 1]) + content[5001:])[0] == 1

    files = seal.check(content).attachments
    assert files[proof.DCC] == bytes(certificate.dcc.content)
    assert verify_command(resealed(files, lambda point: None))[0] == 0
    for change in (
        lambda point: point["results"][0].update(value="45.60"),
        lambda point: point["document"]["inputs"][0].update(value="50"),
        lambda point: point.pop("document"),
    ):
        assert verify_command(resealed(files, change))[0] == 1


def test_the_laboratorys_own_key_seals_and_the_calculations_can_stay_out(
    client, lab, staff, submitted, verify_command
):
    own = seal.make_key("Own key", passphrase="open sesame")
    client.force_login(staff.manager)

    def upload(passphrase):
        data = {"pkcs12": SimpleUploadedFile("key.p12", own), "passphrase": passphrase, "reason": "Ours"}
        return client.post("/laboratory/seal/", data)

    assert "passphrase is wrong" in upload("other").text
    upload("open sesame")
    lab.embed_calculations = False
    save_laboratory(staff.manager, lab, based_on=lab.version)
    work.approve(staff, submitted)
    jobs.sweep()
    fingerprint = seal.load_key(own, "open sesame", at=datetime.now(UTC)).signer.fingerprint
    status, said = verify_command(bytes(Certificate.objects.get().pdf.content), "--trust", fingerprint)
    assert (status, "NOT RECOMPUTED" in said) == (0, True)
    client.logout()
    assert all(key.fingerprint in client.get("/c/").text for key in SealKey.objects.all())


def test_the_public_page_shows_little_and_checks_a_copy(client, certificate):
    address, content = f"/c/{certificate.key}/", bytes(certificate.pdf.content)
    page = client.get(address).text
    assert all(part in page for part in (certificate.number, "In force", certificate.pdf_sha256))
    assert not any(part in page for part in (certificate.run.instrument.owner.name, "45.59", "Test Reviewer"))
    for copy, words in ((content, "byte for byte"), (content + b" ", "is not the PDF")):
        assert words in client.post(address, {"copy": SimpleUploadedFile("copy.pdf", copy)}).text
    assert client.get(f"/c/{certificate.pk}/").status_code == 404
