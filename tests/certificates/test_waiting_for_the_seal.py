"""A key that expires, an authority that is down, and a certificate that never gets its PDF."""

from datetime import timedelta
from functools import partial

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.utils import timezone
from lxml import etree

from budgets.equipment.services import save_calibration
from budgets.runs import services as runs
from certificates import services
from certificates.impact import services as nonconformities
from certificates.impact.models import Nonconformity
from certificates.models import Certificate
from labunc.audit.verify import verify
from labunc.documents import jobs, pdf, reports, seal
from labunc.example import quality, sampling, sources, work
from labunc.example.people import ago
from labunc.notices.tasks import digest
from tests.bench import (
    approve_on_page,
    move_clock,
    replacement,
    retype,
    seen,
    sign_on_page,
    signed_in,
    sweep_now,
)
from tests.keys import key_valid_until
from tests.labunc.api.calls import Api


def change_key(manager, *, days):
    key = SimpleUploadedFile("key.p12", key_valid_until(timezone.now() + timedelta(days=days)))
    assert signed_in(manager).post("/laboratory/seal/", {"pkcs12": key, "reason": "New"}).status_code == 302


@pytest.fixture
def stuck(approved, monkeypatch):
    """A certificate whose render has failed for good. Later ones render."""
    with monkeypatch.context() as patch:
        patch.setattr(pdf, "render", lambda *_, **__: 1 / 0)
        for _ in range(jobs.MOST_ATTEMPTS):
            sweep_now()
    assert Certificate.objects.get().job().state == "failed"
    return Certificate.objects.get()


@pytest.mark.parametrize(("days", "is_warned"), [(61, False), (59, True)])
def test_the_keys_expiry_is_announced_sixty_days_ahead(
    manager, reviewer, settings, mailoutbox, days, is_warned
):
    change_key(manager, days=days)
    last_day = str(timezone.localdate() + timedelta(days=days))
    warning = f"key expires on {last_day}"
    settings.EMAIL_HOST = "localhost"
    type(manager).objects.filter(pk=manager.pk).update(email="manager@example.org")
    digest(timezone.localdate().toordinal())
    pages = [signed_in(each).get(path).text for each in (manager, reviewer) for path in ("/", "/status/")]
    assert {warning in text for text in [*pages, "".join(each.body for each in mailoutbox)]} == {is_warned}
    assert last_day in pages[1]


def test_an_expired_key_stops_approval_before_a_number_is_taken(staff, submitted, monkeypatch):
    change_key(staff.manager, days=1)
    move_clock(monkeypatch, days=2)
    client = signed_in(staff.reviewer.person)
    assert "key expired on" in client.get(submitted.get_absolute_url()).text
    assert "Nothing was signed" in approve_on_page(client, submitted).text
    assert (Certificate.objects.count(), submitted.signatures().count()) == (0, 0)
    change_key(staff.manager, days=99)
    approve_on_page(client, submitted)
    assert Certificate.objects.get().serial == 1


def test_a_certificate_that_the_expiry_overtook_waits_for_the_next_key(staff, submitted, client, monkeypatch):
    change_key(staff.manager, days=1)
    work.approve(staff, submitted)
    move_clock(monkeypatch, days=2)
    for _ in range(jobs.MOST_ATTEMPTS + 1):
        sweep_now()
    certificate = Certificate.objects.get()
    public = client.get(f"/c/{certificate.key}/").text
    assert ("Not yet issued" in public, "In force" in public) == (True, False)
    assert certificate.number not in signed_in(staff.manager).get("/certificates/?show=In force").text
    change_key(staff.manager, days=99)
    sweep_now()
    assert "In force" in client.get(f"/c/{certificate.key}/").text


def test_an_authority_that_is_down_delays_the_pdf_and_loses_nothing(
    staff, approved, authority, settings, verify_command
):
    settings.TIMESTAMP_URL = authority.url
    authority.stop()
    for _ in range(jobs.MOST_ATTEMPTS + 1):
        sweep_now()
    certificate, manager = Certificate.objects.get(), signed_in(staff.manager)
    assert (certificate.status, certificate.job().state) == ("rendering", "waiting")
    for path in ("/", "/status/", certificate.get_absolute_url()):
        assert "gave no time stamp" in manager.get(path).text
    authority.start()
    sweep_now()
    document = manager.get(f"/certificates/{certificate.pk}/pdf/").content
    status, said = verify_command(document, "--trust-authority", authority.fingerprint)
    assert (status, "(45.59 ± 0.53) mGy/nC  agrees" in said) == (0, True)


@pytest.mark.one_database
def test_the_reports_of_studies_nonconformities_and_verifications_are_sealed_and_stamped(
    staff, lab, register, authority, settings, verify_command
):
    settings.TIMESTAMP_URL = authority.url
    study = sampling.approve(
        staff, sampling.submit(staff, sampling.enter(staff, "Topsoil", "SP-01", sampling.SOIL))
    )
    found = Nonconformity(
        standard=register["reference"], since=ago(9), until=ago(0), description="A", actions="B"
    )
    nonconformities.submit(staff.manager, nonconformities.save(staff.manager, found), based_on=found.version)
    nonconformities.approve(staff.reviewer, found, seen=seen(found))
    run = sources.verify(
        staff, sources.equip(staff), sources.source(staff, None, "7201"), "1", 8, rates=(5860, 1570)
    )
    work.approve(staff, work.submit(staff, run))
    jobs.sweep()
    trust = ["--trust", lab.seal_keys().get().fingerprint, "--trust-authority", authority.fingerprint]
    for record in (study, found, run):
        document = bytes(reports.stored(record).content)
        status, said = verify_command(document, *trust)
        assert (status, "It is a report" in said) == (0, True), record
        assert not seal.check(document[:900] + bytes([document[900] ^ 1]) + document[901:]).passed


def test_a_certificate_with_no_pdf_is_withdrawn_and_never_gets_one(staff, stuck, client, lims):
    reviewer, page = signed_in(staff.reviewer.person), stuck.get_absolute_url()
    assert f"{page}withdraw/" in reviewer.get(page).text
    assert sign_on_page(reviewer, f"{page}withdraw/").status_code == 302
    reviewer.post(f"{page}retry/")
    sweep_now()
    services.attach(stuck, pdf=b"%PDF-", dcc=b"<dcc/>")  # from a worker that was at it meanwhile
    stuck.refresh_from_db()
    assert (stuck.status, stuck.pdf, stuck.job().state) == ("withdrawn", None, "done")
    for text in (client.get(f"/c/{stuck.key}/").text, reviewer.get(page).text):
        assert ("Withdrawn" in text, "No PDF was ever issued" in text) == (True, True)
    assert "could not be rendered" not in reviewer.get("/").text
    assert Api(lims).refused("GET", f"certificates/{stuck.pk}/pdf/") == (409, "stage")
    assert verify()


def test_a_certificate_with_no_pdf_is_replaced(staff, stuck, lims, pdf_text, request):
    assert "/replace/" in signed_in(staff.technician).get(stuck.get_absolute_url()).text
    api = Api(lims)
    draft = api.step(f"certificates/{stuck.pk}/", "replace", reason="It cannot be printed.")
    api.step(f"runs/{draft['id']}/", "submit")
    approve_on_page(signed_in(staff.reviewer.person), stuck.replacement_under_way())
    sweep_now()
    new, old = Certificate.objects.all()
    assert (old.status, old.pdf, new.status) == ("replaced", None, "issued")
    text = " ".join(pdf_text(new.pdf.content).split())
    assert f"This replaces no. {old.number} of {old.issued_on}. No document was issued under that" in text
    assert verify()
    shared = request.getfixturevalue("shared")  # only now, since it may skip what is left
    schema = etree.XMLSchema(file=str(shared / "outside/dcc/schema/v3.3.0/dcc.xsd"))
    schema.assertValid(etree.fromstring(bytes(new.dcc.content)))


def test_one_whose_pdf_is_on_its_way_is_not_replaced_yet(approved, lims):
    path = f"certificates/{Certificate.objects.get().pk}/replace/"
    assert Api(lims).refused("POST", path, {"reason": "A slip."}, etag="*") == (409, "rendering")


def test_a_replacement_cites_the_certificate_that_the_customer_holds(
    staff, certificate, client, monkeypatch, pdf_text
):
    def public():
        return client.get(f"/c/{certificate.key}/").text

    first = retype(staff.technician, replacement(staff, certificate), M="10.974 10.976 10.973 10.975 10.975")
    work.approve(staff, work.submit(staff, first))
    never_issued = Certificate.objects.get(run=first)
    services.withdraw(staff.reviewer, never_issued, seen=seen(never_issued), reason="It cannot be printed.")
    assert ("Its replacement is not issued yet" in public(), never_issued.number in public()) == (True, False)
    second = services.replace(staff.technician, never_issued, based_on=never_issued.version, reason="Again.")
    reviewer = signed_in(staff.reviewer.person)
    assert (
        f"this cites no. {certificate.number}"
        in reviewer.get(work.submit(staff, second).get_absolute_url()).text
    )
    approve_on_page(reviewer, second)
    jobs.sweep()
    issued = Certificate.objects.get(run=second)
    text = " ".join(pdf_text(issued.pdf.content).split())
    for part in (f"This replaces no. {certificate.number}", "A slip. Again.", "reading 1 10.874 10.974"):
        assert part in text
    assert f"replaced by certificate {issued.number}" in public()


def test_nothing_is_sealed_on_an_own_standards_certificate_that_was_withdrawn_while_both_waited(
    staff, register, air_kerma, authority, settings
):
    settings.TIMESTAMP_URL = authority.url
    authority.stop()
    quality.two_levels(staff, register, air_kerma)
    of_customer, of_standard = Certificate.objects.all()
    sweep_now()
    flags = [flag["text"] for flag in runs.work(of_customer.run).content["flags"] if flag["bears_on_result"]]
    assert f"Its certificate {of_standard.number} is signed, and not yet issued." in " ".join(flags)
    services.withdraw(staff.reviewer, of_standard, seen=seen(of_standard), reason="Wrong readings.")
    authority.start()
    sweep_now()
    assert not Certificate.objects.exclude(pdf=None).exists()
    assert "must not be issued. It rests on" in signed_in(staff.manager).get("/").text
    assert replacement(staff, of_customer)


def test_a_withdrawal_in_the_seconds_that_sealing_takes_holds_a_late_pdf(
    staff, register, approved, monkeypatch
):
    def sealed(document):
        withdraw(staff, register["reference"])
        return document

    move_clock(monkeypatch, minutes=6)
    monkeypatch.setattr("labunc.laboratory.sealing.sealed", sealed)
    jobs.sweep()
    assert "must not be issued" in Certificate.objects.get(pdf=None).job().error


def amend(staff, standard, factor):
    record = standard.calibrations.first()
    record.values = [line | {"value": str(round(float(line["value"]) * factor, 4))} for line in record.values]
    save_calibration(staff.manager, record, based_on=record.version, reason="Mistyped.")


def withdraw(staff, standard):
    for record in standard.calibrations.all():
        record.withdrawn = True
        save_calibration(staff.manager, record, based_on=record.version, reason="Recalled.")


def correct(staff, standard):
    about = {"since": ago(50), "until": ago(0), "description": "It had moved.", "actions": "Replace."}
    found = Nonconformity(standard=standard, quantity="N_K in Co-60", corrected="45.00", **about)
    nonconformities.submit(staff.manager, nonconformities.save(staff.manager, found), based_on=found.version)
    nonconformities.approve(staff.reviewer, found, seen=seen(found))


@pytest.mark.parametrize(
    ("happen", "is_held"),
    [
        (partial(amend, factor=1.02), True),
        (withdraw, True),
        (correct, True),
        (partial(amend, factor=1), False),
    ],
    ids=["amended", "withdrawn", "nonconformity", "saved with the same value"],
)
def test_what_becomes_known_of_the_reference_holds_the_waiting_pdfs_at_every_depth(
    staff, register, air_kerma, monkeypatch, happen, is_held
):
    quality.two_levels(staff, register, air_kerma)
    move_clock(monkeypatch, minutes=6)  # with no worker
    happen(staff, register["reference"])
    jobs.sweep()
    for certificate in Certificate.objects.all():
        page = signed_in(staff.manager).get(certificate.get_absolute_url()).text
        assert (certificate.pdf is None, "must not be issued" in page) == (is_held, is_held), certificate
