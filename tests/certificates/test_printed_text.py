"""What is typed is printed, or is refused before anybody signs it."""

import json

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from budgets.calculator import services as calculator
from budgets.calculator.models import Budget
from budgets.equipment.services import save_instrument
from budgets.runs import services as runs
from budgets.runs.models import Run
from budgets.scope import services as scope
from budgets.studies import services as studies
from budgets.validation import services as validations, suite
from certificates import printing, services
from certificates.impact import services as nonconformities, tasks as impact
from certificates.impact.models import Nonconformity
from certificates.models import Certificate
from labunc.accounts.services import save_person
from labunc.api.examples import BODIES
from labunc.audit import models as audit
from labunc.audit.verify import verify
from labunc.documents import files, jobs, pdf, reports
from labunc.documents.glyphs import MissingGlyphs
from labunc.documents.models import Job
from labunc.example import sampling, sources, work
from labunc.example.people import ago
from labunc.laboratory.models import Laboratory
from labunc.laboratory.services import save_customer, save_laboratory
from labunc.signoff import services as signoff
from tests.bench import form_of, issue, replacement, seen
from tests.fonts import ARABIC, CHINESE, HEBREW, HINDI, JAPANESE, KOREAN, THAI, fontconfig_file
from tests.forms import fields_of
from tests.helpers import ROOT
from tests.labunc.api.calls import Api
from tests.pdfa import pdfa_faults
from tests.pictures import PICTURES
from tests.visitor import Visitor

pytestmark = pytest.mark.one_database

VITAMIN = (suite.EXAMPLES / "sampling/vitamin-a-40g.csv").read_text().replace(",", " ")


def change(save, actor, record, **fields):
    record.refresh_from_db()
    for name, value in fields.items():
        setattr(record, name, value)
    return save(actor, record, based_on=record.version)


@pytest.fixture
def as_first_release(monkeypatch):
    """Release 1.0.0 stored text as it came, and signed it unread."""

    def store(action):
        with monkeypatch.context() as patch:
            patch.setattr(audit, "normalize_all", lambda value, **_: value)
            patch.setattr(pdf, "missing_glyphs", lambda _: set())
            return action()

    return store


def submit_on_page(client, staff, run, **changes):
    run.refresh_from_db()
    client.force_login(staff.technician)
    return client.post(f"/runs/{run.pk}/bench/", form_of(run, action="submit", **changes))


def sealed_text(staff, run, pdf_text):
    work.approve(staff, Run.objects.get(pk=run.pk))
    jobs.sweep()
    return " ".join(pdf_text(Certificate.objects.get(run=run).pdf.content).split())


def verification(staff):
    return sources.verify(staff, sources.equip(staff), sources.source(staff, None, "1"), "1", 0, (5860, 1500))


def nonconformity(staff, standard, **fields):
    about = {"since": ago(30), "until": ago(0), "description": "It drifted.", "actions": "None."} | fields
    return nonconformities.save(staff.manager, Nonconformity(standard=standard, **about))


def test_submission_names_each_field_and_goes_on_once_the_fonts_are_there(
    client, staff, register, draft, noto, font_folder, pdf_text
):
    change(save_customer, staff.manager, draft.instrument.owner, name=CHINESE, contact="\ue123")
    change(save_instrument, staff.manager, draft.instrument, serial="ท-7")
    change(save_instrument, staff.manager, register["barometer"], model="计")
    change(save_person, staff.manager, staff.technician, full_name="技术员")
    change(save_laboratory, staff.manager, Laboratory.get(), phrases={"en": {"Results": "结果"}})
    page = submit_on_page(client, staff, draft, remarks="备注")
    for part in (
        f"Customer “{CHINESE}”, Name: U+793A CJK UNIFIED IDEOGRAPH-793A",
        "Serial number: U+0E17 THAI CHARACTER THO THAHAN",
        "Model: U+8BA1",
        "Person “技术员”, Full name: U+6280",
        "Wording › en › Results: U+7ED3",
        f"{draft}, Remarks: U+5907",
        "package fonts-noto-cjk",
        "package fonts-noto-core",
    ):
        assert part in page.text
    assert "U+E123" not in page.text  # the contact is not printed
    assert (Run.objects.get().stage, draft.evaluations.count()) == ("draft", 0)

    for font in noto:
        (font_folder / font.name).symlink_to(font)
    client.post(f"/runs/{draft.pk}/bench/", form_of(Run.objects.get(), action="submit", remarks="备注"))
    text = sealed_text(staff, draft, pdf_text)
    assert all(part in text for part in (CHINESE, "ท-7", "技术员", "结果", "备注"))


def test_the_api_refuses_alike(staff, draft, font_folder):
    api, path = Api(staff.technician), f"runs/{draft.pk}/"
    api.patch(path, {"remarks": HINDI})
    assert api.refused("POST", f"{path}submit/", {}, etag=api.get(path)["etag"])[0] == 422
    assert "Remarks: U+0909 DEVANAGARI LETTER U" in json.dumps(api.problem)


def test_a_pdf_that_is_made_on_request_is_refused_with_the_remedy(client, staff, submitted, font_folder):
    change(save_customer, staff.technician, submitted.instrument.owner, name=THAI)
    client.force_login(staff.technician)
    page, api = client.get(f"/runs/{submitted.pk}/draft/pdf/"), Api(staff.technician)
    assert (page.status_code, "THAI CHARACTER" in page.text, "fonts-noto-core" in page.text) == (
        422,
        True,
        True,
    )
    assert api.refused("GET", f"runs/{submitted.pk}/draft-certificate/")[0] == 400
    assert "fonts-noto-core" in api.problem["detail"]


def test_what_cannot_be_retyped_is_spelled_out_and_holds_no_run_up(client, staff, draft, pdf_text):
    assert "Retype or remove it" in submit_on_page(client, staff, draft, remarks="Clean \ue123").text
    runs.attach(staff.technician, Run.objects.get(), files.kept("🫠.txt", b"Readings"))
    submit_on_page(client, staff, draft, remarks="Clean")
    run = Run.objects.get()
    signoff.send_back(staff.reviewer.person, run, based_on=run.version, reason="\uf0a7\tCheck ✅")
    work.submit(staff, run, "Checked.")
    text = sealed_text(staff, draft, pdf_text)
    for part in ("Clean [U+E123] → Clean", "[U+F0A7] Check [U+2705]", "[U+1FAE0].txt"):
        assert part in text
    assert "Check [U+2705]" in printing.html(run.certificate.content)


def test_a_reason_in_the_annex_asks_for_its_font_unless_the_annex_is_off(staff, submitted, font_folder):
    signoff.send_back(staff.reviewer.person, submitted, based_on=submitted.version, reason="请检查")
    with pytest.raises(MissingGlyphs, match=r"The audit trail of Run R-\d+, event \d+: U\+8BF7.*noto-cjk"):
        work.submit(staff, submitted, "Checked.")
    change(save_laboratory, staff.manager, Laboratory.get(), annex_trail=False)
    assert work.submit(staff, submitted, "Checked.").stage == "submitted"


def test_approval_takes_no_number_for_text_that_changed_since(staff, submitted, font_folder):
    change(save_person, staff.manager, staff.reviewer.person, full_name="审核员")
    change(save_customer, staff.manager, submitted.instrument.owner, address=KOREAN)
    with pytest.raises(MissingGlyphs, match=r"Address: U\+C608.*Full name: U\+5BA1"):
        work.approve(staff, submitted)
    assert not Certificate.objects.exists()
    assert not submitted.signatures().exists()


def test_a_worker_without_the_font_seals_nothing_until_it_has_it(staff, draft, noto, font_folder, pdf_text):
    (font := font_folder / "chinese.ttc").symlink_to(noto[0])
    work.approve(staff, work.submit(staff, change(runs.save, staff.technician, draft, remarks=CHINESE)))
    font.unlink()
    pdf._typesetting.cache_clear()
    jobs.sweep()
    assert Certificate.objects.get().pdf is None
    assert "fonts-noto-cjk" in Job.objects.get(task="certificates.render").error
    font.symlink_to(noto[0])
    Job.objects.update(state=Job.State.FAILED)
    services.retry(staff.reviewer.person, Certificate.objects.get())
    jobs.sweep()
    assert CHINESE in pdf_text(Certificate.objects.get().pdf.content)


def test_every_other_signed_record_is_checked_too(staff, register, air_kerma, font_folder):
    run = change(runs.save, staff.technician, verification(staff), remarks="医")
    with pytest.raises(MissingGlyphs, match=r"Remarks: U\+533B"):
        work.submit(staff, run)

    study = sampling.enter(staff, "Porridge", "40 g", VITAMIN.replace("\n1 ", "\n医 "))
    with pytest.raises(MissingGlyphs, match=r"Study S-\d+, .*U\+533B"):
        sampling.submit(staff, study)

    record = nonconformity(staff, register["reference"], actions="医")
    with pytest.raises(MissingGlyphs, match=r"What is decided: U\+533B"):
        nonconformities.submit(staff.manager, record, based_on=record.version)

    with pytest.raises(MissingGlyphs, match=r"CP-02 version 1.*Method: U\+533B"):
        work.adopt(staff, "CP-02", air_kerma.definition.model_copy(update={"method": "医"}))

    standards = {role: register[role].pk for role in ("reference", "thermometer", "barometer")}
    with pytest.raises(MissingGlyphs, match=r"Conditions: U\+533B"):
        work.accredit(staff, air_kerma, standards, percent="1", conditions="医")
    assert not scope.Line.objects.exclude(stage="draft").exists()


def test_a_report_is_not_approved_under_a_name_that_cannot_be_printed(staff, font_folder):
    study = sampling.submit(staff, sampling.enter(staff, "Porridge", "40 g", VITAMIN))
    change(save_person, staff.manager, staff.reviewer.person, full_name="审核员")
    with pytest.raises(MissingGlyphs, match=r"Full name: U\+5BA1"):
        studies.approve(staff.reviewer, study, seen=seen(study))


def test_the_symbol_font_and_direction_marks_are_mended_where_text_enters(client, staff, draft):
    api = Api(staff.manager)
    made = api.post("customers/", {"name": "\u200f12 \uf06d Hospital", "address": "\uf0b0"})
    assert (made["name"], made["address"]) == ("12 µ Hospital", "°")
    client.force_login(staff.manager)
    address = f"/instruments/{draft.instrument_id}/edit/"
    typed = {"serial": "\u200f12-345 678", "unit": "\uf06dC", "reason": "Pasted."}
    client.post(address, fields_of(client.get(address).text, "record") | typed)
    draft.instrument.refresh_from_db()
    assert (draft.instrument.serial, draft.instrument.unit) == ("12-345 678", "µC")
    cells = {"p1-M": ["\uf02d10.874\u200e"], "p1-M-unit": "\uf06dC", "p1-:label": "20 \uf06dGy"}
    submit_on_page(client, staff, draft, **cells)
    point = Run.objects.get().sheet.points[0]
    assert (point.entries["M"], point.label) == (["−10.874"], "20 µGy")


def test_records_of_the_first_release_print_rightly_and_stay_as_stored(
    client, staff, draft, as_first_release, pdf_text
):
    remarks, serial = "5 \uf06dGy \uf0b1 1 at 20 \uf0b0C", "\u200f12-345 678"
    as_first_release(lambda: change(save_instrument, staff.manager, draft.instrument, serial=serial))
    as_first_release(lambda: work.submit(staff, change(runs.save, staff.technician, draft, remarks=remarks)))
    change(save_instrument, staff.manager, draft.instrument, notes="Seen again.")
    text = sealed_text(staff, draft, pdf_text)
    assert "5 µGy ± 1 at 20 °C" in text
    assert "Serial number 12-345 678" in text
    certificate = Certificate.objects.get()
    assert "5 µGy ± 1" in bytes(certificate.dcc.content).decode()
    assert (certificate.run.remarks, certificate.run.instrument.serial) == (remarks, serial)
    assert verify().pk

    client.force_login(staff.manager)
    page = client.get(draft.instrument.get_absolute_url())
    assert "no. 12-345 678" in page.text
    assert int(page["Content-Length"]) == len(page.content)


def test_a_box_in_an_old_certificate_holds_up_neither_its_replacement_nor_a_nonconformity(
    staff, register, draft, as_first_release, pdf_text
):
    customer = draft.instrument.owner
    change(save_customer, staff.manager, customer, name="Hospital \ue123")
    original = as_first_release(lambda: issue(staff, draft))
    record = nonconformity(staff, register["reference"])
    nonconformities.submit(staff.manager, record, based_on=record.version)
    assert "[U+E123]" in pdf_text(impact.pdf(record))
    change(save_customer, staff.manager, customer, name="Hospital A")
    run = work.submit(staff, replacement(staff, original))
    assert "Hospital [U+E123] Hospital A" in sealed_text(staff, run, pdf_text)


def test_a_real_server_refuses_what_its_fonts_lack_and_needs_no_restart(labunc, noto, tmp_path):
    release = ROOT / "tests/releases/1.0.0"
    facts = json.loads((release / "facts.json").read_text(encoding="utf-8"))
    labunc.run("restore", release / "laboratory.backup")
    server = labunc.serve("--demo", FONTCONFIG_FILE=str(fontconfig_file(tmp_path)))
    program, path = Visitor(server, facts["token"]), f"/api/v1/runs/{facts['draft']['id']}/"

    def send(method, address, body):
        headers = {"If-Match": json.loads(program.get(path))["etag"], "Content-Type": "application/json"}
        return program.open(address, json.dumps(body).encode(), method, **headers)

    assert send("PATCH", path, {"remarks": THAI}).status == 200
    refusal = send("POST", f"{path}submit/", {})
    assert (refusal.status, b"fonts-noto-core" in refusal.content) == (422, True)
    (tmp_path / "fonts/thai.ttf").symlink_to(noto[1])
    assert send("POST", f"{path}submit/", {}).status == 200


def test_every_kind_of_pdf_is_pdf_a(client, staff, register, air_kerma, draft, new_run, noto):
    def picture(name):
        return files.picture(SimpleUploadedFile("picture", PICTURES[name][0]))

    layout = {"logo": picture("alpha"), "accreditation_mark": picture("progressive"), "second_language": "el"}
    change(save_laboratory, staff.manager, Laboratory.get(), name=CHINESE, accreditation="No. 1", **layout)
    standards = {role: register[role].pk for role in ("reference", "thermometer", "barometer")}
    work.accredit(staff, air_kerma, standards, percent="1", holds_from=ago(9))
    remarks = f"{JAPANESE} {KOREAN} {THAI} {HINDI} {HEBREW} 1 ± 2, {ARABIC} می\u200cخواهم ⚠\ufe0f a\u20d7 ⨌"
    for run in (draft, verification(staff)):
        work.approve(staff, work.submit(staff, change(runs.save, staff.technician, run, remarks=remarks)))
    table = VITAMIN.replace("\n1 ", "\n医院 ")
    study = sampling.approve(staff, sampling.submit(staff, sampling.enter(staff, CHINESE, "40 g", table)))
    record = nonconformity(staff, register["reference"], description=CHINESE)
    nonconformities.submit(staff.manager, record, based_on=record.version)
    nonconformities.approve(staff.reviewer, record, seen=seen(record))
    validation = validations.start(staff.manager)
    jobs.sweep()
    validation.refresh_from_db()
    budget = calculator.save(staff.manager, Budget(), BODIES["calculate_budget"] | {"title": CHINESE})

    by_procedure, beta = Certificate.objects.order_by("pk")
    assert 'alt="Accreditation mark"' in printing.html(by_procedure.content)
    client.force_login(staff.manager)
    addresses = [files.data_address(picture(name)) for name in PICTURES]

    def pressing(button, path, form_id):
        return client.post(path, fields_of(client.get(path).text, form_id) | button).content

    documents = {
        "draft": client.get(f"/runs/{work.submit(staff, new_run()).pk}/draft/pdf/").content,
        "specimen": pressing({"preview": ""}, "/laboratory/layout/", "record"),
        "calculator": pressing({"download": "pdf"}, budget.get_absolute_url(), "calculator"),
        "validation": validation.pdf.content,
        "certificate": by_procedure.pdf.content,
        "beta certificate": beta.pdf.content,
        "beta record": reports.stored(beta.run).content,
        "study": reports.stored(study).content,
        "nonconformity": reports.stored(record).content,
        "label": client.get(f"/certificates/{by_procedure.pk}/label/").content,
        "scope": client.get("/scope/pdf/").content,
        "uncertainty record": client.get(f"/procedures/{air_kerma.pk}/record/").content,
        "every picture": pdf.render("".join(f'<img src="{each}">' for each in addresses)),
        "interpolated": pdf.render(f'<img src="{addresses[0]}" style="image-rendering: auto">'),
    }
    faults = pdfa_faults(documents)
    assert faults.pop("interpolated")[0].startswith("6.2.8-3")  # so veraPDF does look
    assert faults == {}
