import re

from playwright.sync_api import expect

from budgets.validation import suite
from labunc.example import sampling
from tests.bench import approve_and_fetch, open_for_review, paste, press, sign_in, start_run


def test_an_uploaded_file_becomes_a_row_in_the_budget_of_a_test_report(page, staff, pdf_text):
    procedure, _, sample = sampling.equip(staff, None)
    sign_in(page, "technician")
    page.goto("/studies/")
    page.get_by_role("link", name="New study").click()
    for label, text in {"Material": "Topsoil", "Measurand": "Cs-137", "Protocol": "SP-01"}.items():
        page.get_by_label(label).fill(text)
    page.get_by_label("Unit").fill("Bq/kg")
    paste(cell := page.get_by_label("Column B, row 2"), "998\n997")
    expect(page.get_by_label("Column B, row 3")).to_have_value("997")
    cell.press("Control+z")
    page.get_by_label("Upload a file").set_input_files(suite.EXAMPLES / "sampling/vitamin-a-40g.csv")
    with page.expect_navigation():
        page.get_by_role("button", name="Save", exact=True).click()
    expect(page.get_by_text("Advised for these data: Classical ANOVA")).to_be_visible()
    expect(page.get_by_role("img", name="The results of each target")).to_be_visible()
    study = page.url
    page.get_by_role("link", name="Submit for review").click()
    press(page, "Submit")

    sign_in(page, "reviewer")
    page.goto(study)
    assert re.search(r"Sampling only +4\.95 +17\.22 +1\.5", pdf_text(approve_and_fetch(page)))

    sign_in(page, "technician")
    start_run(page, sample, f"TP-01 · {procedure.title}")
    for key, entries in enumerate([sampling.BACKGROUND, sampling.COUNTS]):
        for name, typed in entries.items():
            page.locator(f"#p{key}-{name}-0").fill(typed)
    expect(page.locator(".bars tr").first).to_contain_text("Sampling (study S-")
    press(page, "Submit for review")
    open_for_review(page)
    expect(page.get_by_text("Cs-137 in Topsoil, protocol SP-01; sampling only").first).to_be_visible()
    page.get_by_label("far outside the levels").check()
    text = pdf_text(approve_and_fetch(page))
    assert "Test report" in text
    # By hand: 46.43 Bq/kg, with u = 2.894 % from the analysis and 4.952 % from sampling.
    # Together they have 2.7 degrees of freedom, so k = 4.30; the analysis alone has k = 1.96.
    assert re.search(r"46 +11 +Bq/kg", text)
    assert re.search(r"46\.4 +2\.6 +Bq/kg", text)
    assert re.search(r"Sampling \(study S-\d+\).* 4\.952", text)
