"""Chromium and the PDF put each character of a line in the same place, and figures in the order typed."""

import subprocess
from html import escape

import pytest
from lxml import html

from labunc.documents import markup, pdf
from tests.fonts import ARABIC, HEBREW
from tests.helpers import program

LINES = [
    *(f"{mark}12-345 678" for mark in "\u200f\u061c\u202b\u2067"),
    "12-3\u200b45\u2060 678",
    f"{HEBREW} 12-345 678",
    f"{ARABIC} 12-345 678",
    f"<strong>{HEBREW}</strong>, 12-345 678",
    f"{HEBREW} <span>12-345</span> <span>678</span>",
    f"{HEBREW} 12-345 678 {HEBREW}",
    f"{ARABIC} (12-345 678) {ARABIC} no. 9",
    escape(f'{HEBREW} בע"מ 12-345 678 AB'),
    f"{HEBREW} −1.23 ± 0.05 mGy",
    f"{ARABIC}: (−1.23 ± 0.05) mGy",
    f"{ARABIC} −1.23 ± 0.05 {ARABIC}",
    f"<strong>{HEBREW}</strong> <span>{ARABIC}</span> −1.23 ± 0.05",
]
LEFT_TO_RIGHT = """paragraph => {
    const shown = [], walker = document.createTreeWalker(paragraph, NodeFilter.SHOW_TEXT);
    while (walker.nextNode()) {
        const node = walker.currentNode;
        for (let place = 0; place < node.length; place++) {
            const range = new Range();
            range.setStart(node, place);
            range.setEnd(node, place + 1);
            const box = range.getBoundingClientRect();
            if (box.width) shown.push([box.left, node.data[place]]);
        }
    }
    return shown.sort((one, other) => one[0] - other[0]).map(each => each[1]).join("");
}"""


def outline(line):
    """Without spaces or brackets, and each stretch of Hebrew or Arabic as one letter."""
    kinds = ["H" if "א" <= each <= "ת" else "A" if "ء" <= each <= "ي" else each for each in line]
    kept = [each for each in kinds if each.isprintable() and each not in ' ()"']
    return "".join(
        each for place, each in enumerate(kept) if each not in "HA" or kept[place - 1 : place] != [each]
    )


def printed_lines(document):
    command = [program("pdftotext", package="poppler-utils"), "-bbox", "-", "-"]
    output = subprocess.run(command, input=document, capture_output=True, check=True).stdout.decode()
    return [
        "".join(word.text for word in sorted(page.iter("word"), key=lambda word: float(word.get("xmin"))))
        for page in html.fromstring(output).iter("page")
    ]


@pytest.mark.one_database
def test_the_pdf_has_the_order_of_the_page(browser, noto):
    body = "".join(f'<p style="break-after: page">{line}</p>' for line in LINES)
    tab = browser.new_page()
    tab.set_content(markup.make_readable(body))
    shown = [outline(each.evaluate(LEFT_TO_RIGHT)) for each in tab.locator("p").all()]
    no_footer = "<style>@page { @bottom-right { content: none } }</style>"
    assert list(map(outline, printed_lines(pdf.render(no_footer + body)))) == shown
    for line in shown:
        assert "12-345678" in line or "−1.23±0.05" in line


@pytest.mark.parametrize("figures", ["45.61 (0.60)", "(45.61 ± 0.60) 2", "1 [2 (3)]"])
def test_figures_beside_hebrew_keep_their_brackets(figures):
    lines = (
        f'<p style="break-after: page">{HEBREW} {figures}{after}</p>' for after in ("", " mGy", f" {HEBREW}")
    )
    for line in printed_lines(pdf.render("".join(lines))):
        assert figures.replace(" ", "") in line
