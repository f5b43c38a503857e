import re

from playwright.sync_api import expect

from budgets.procedures.library import shipped
from budgets.runs.models import Run
from labunc.example import work
from tests.bench import approve_and_fetch, open_for_review, paste, press, sign_in, start_run


def test_a_chamber_goes_from_readings_through_a_return_to_its_certificate(
    page, register, air_kerma, pdf_text
):
    sign_in(page, "technician")
    start_run(page, register["greek"], f"CP-01 · {air_kerma.title}")
    for label, standard in (
        ("Reference chamber", "lapsed"),
        ("Thermometer", "thermometer"),
        ("Barometer", "barometer"),
    ):
        page.get_by_label(label).select_option(str(register[standard].pk))
    expect(page.locator(".field", has_text="Reference chamber")).to_contain_text("was out of calibration")
    page.get_by_label("Reference chamber").select_option(str(register["reference"].pk))
    page.get_by_label("Relative humidity").fill("45")
    paste(page.locator("#p1-M_ref-0"), "20,0010\t20,05\t101,305\r\n20,0000\t20,05\t101,305\r\n19,9990\r\n")
    page.locator("#p1-M-0").focus()
    page.keyboard.type("16,001\n16,000\n15,099\n\n20.05\n20.05\n\n101.305\n101.305\n")
    expect(page.locator(".headline")).to_contain_text("56.2")
    press(page, "Submit for review")

    open_for_review(page)
    page.get_by_label("What should be looked at again?").fill("The third reading stands apart.")
    page.get_by_label("Your password").fill("a slip")
    press(page, "Approve and sign")
    press(page, "Return with comments")

    sign_in(page, "technician")
    page.get_by_role("link", name=re.compile(r"R-\d+")).click()
    expect(page.get_by_text("The third reading stands apart.")).to_be_visible()
    expect(page.locator("#p1-M-2")).to_have_value("15,099")
    page.locator("#p1-M-2").fill("15,999")
    page.get_by_label("What did you change, and why?").fill("A slip of the finger.")
    press(page, "Submit for review")

    open_for_review(page)
    expect(page.locator(".changes").last).to_contain_text("15,099 → 15,999")
    expect(page.get_by_text("A slip of the finger.")).to_be_visible()
    expect(page.frame_locator("iframe").locator(".results")).to_contain_text("55.15")
    text = pdf_text(approve_and_fetch(page))
    # 44.12 × 20/16, in the same air. The rows, added by hand, give u = 0.580 %.
    assert re.search(r"55\.15 +0\.64 +mGy/nC +1\.2 +2 +\*\n", text)
    assert "15,099 → 15,999" in text


def test_the_hospitals_measurement_gives_one_gray_per_hundred_monitor_units(page, staff, register, pdf_text):
    procedure = work.adopt(staff, "CP-08", shipped()["dose-photons-entered"])
    sign_in(page, "technician")
    start_run(page, register["linac"], f"CP-08 · {procedure.title}")
    for role in ("chamber", "thermometer", "barometer"):
        page.locator(f"#standard-{role}").select_option(str(register[f"field {role}"].pk))
    page.get_by_label("Beam quality", exact=True).select_option("6 MV")
    for name, typed in work.HOSPITAL.items():
        page.locator(f"#p1-{name}-0").fill(typed)
    expect(page.locator(".headline")).to_have_text("D = (1.000 ± 0.020) Gy")
    expect(page.locator(".coverage")).to_have_text("U = 2.0 %, k = 2")
    expect(page.locator(".bars tr").first).to_contain_text("Beam quality")
    press(page, "Submit for review")
    open_for_review(page)
    text = pdf_text(approve_and_fetch(page))
    assert "per 100 MU" in text
    assert re.search(r"6 MV +D +1\.000 +0\.020 +Gy +2\.0 +2 +\*\n", text)


def test_a_draft_saves_itself_and_a_second_tab_cannot_overwrite_it(page, draft):
    sign_in(page, "technician")
    page.goto(draft.get_absolute_url())
    other = page.context.new_page()
    other.goto(draft.get_absolute_url())
    for typed in ("1.460", "1.4x"):
        page.locator("#p1-M-0").fill(typed)
        expect(page.locator("#saved")).to_contain_text("Saved at")
    expect(page.locator("#p1-M-0")).to_have_attribute("aria-invalid", "true")
    expect(page.locator("#point-1")).to_contain_text("“1.4x” is not a number")
    other.locator("#p1-M-0").fill("9")
    expect(other.locator("#saved")).to_contain_text("Not saved")
    assert Run.objects.get().sheet.points[0].entries["M"][0] == "1.4x"


def test_what_is_typed_while_signed_out_is_saved_after_signing_in_again(page, draft):
    sign_in(page, "technician")
    page.goto(draft.get_absolute_url())
    page.context.clear_cookies(name="sessionid")
    page.locator("#p1-M-0").fill("10.9")
    expect(page.locator("#saved")).to_contain_text("You are signed out")
    page.expected_statuses.add(403)  # a retry while the other tab has no cookies yet
    sign_in(page.context.new_page(), "technician")
    expect(page.locator("#saved")).to_contain_text("Saved at", timeout=20_000)
    assert Run.objects.get().sheet.points[0].entries["M"][0] == "10.9"


def test_a_paste_grows_the_grid_and_is_refused_whole_where_it_does_not_fit(page, draft):
    sign_in(page, "technician")
    page.goto(draft.get_absolute_url())
    paste(page.locator("#p1-M-0"), "\n".join(f"10,8{n:02}" for n in range(12)))
    expect(page.locator("#p1-M-11")).to_have_value("10,811")
    paste(page.locator("#p1-M-0"), "M (nC)\n1\n2")
    expect(page.get_by_text("The heading “M (nC)” was left out. Earlier readings remain")).to_be_visible()
    page.locator("#p1-M-0").press("Control+z")
    expect(page.locator("#p1-M-0")).to_have_value("10,800")
    paste(page.locator("#p1-p-0"), "1\t2")
    expect(page.get_by_text("the block has 2 columns")).to_be_visible()
    expect(page.locator("#p1-p-0")).to_have_value("100.40")
    paste(page.locator("#p0-t-0"), "998\n997")
    expect(page.get_by_text("this field takes one value")).to_be_visible()
