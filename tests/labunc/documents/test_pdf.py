import builtins
import re
import socket
from base64 import b64decode
from urllib.parse import quote

import pytest
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen

from labunc.documents import glyphs, pdf, plots
from labunc.documents.glyphs import MissingGlyphs
from tests.fonts import CHINESE, HEBREW, JAPANESE, KOREAN

PICTURE = '<svg xmlns="http://www.w3.org/2000/svg" width="300" height="40"><text y="20">Fetched</text></svg>'
STYLE = 'body::after { content: "Fetched" }'
PLAIN = ["Plain", "1"]  # with its page number


def page_that_fetches(picture, style):
    return f"""<link rel="stylesheet" href="{style}"><link rel="attachment" href="{style}">
        <style>@import url("{style}");</style><p>Plain</p>
        <img src="{picture}"><object data="{picture}"></object><svg><image href="{picture}"/></svg>"""


def test_greek_cyrillic_and_accents_are_printed(pdf_text):
    words = "Διακρίβωση Калибровка ščä ± × √"
    assert words in " ".join(pdf_text(pdf.render(f"<p>{words}</p>")).split())


def test_pictures_inside_the_page_are_drawn(pdf_text):
    assert "Fetched" in pdf_text(pdf.render(f'<img src="data:image/svg+xml,{quote(PICTURE)}">'))


def test_local_files_are_not_read(tmp_path, pdf_text):
    picture, style = tmp_path / "picture.svg", tmp_path / "style.css"
    picture.write_text(PICTURE)
    style.write_text(STYLE)
    document = pdf.render(page_that_fetches(picture.as_uri(), style.as_uri()))
    assert pdf_text(document).split() == PLAIN
    assert b"EmbeddedFile" not in document


def test_nothing_is_fetched_from_the_network(pdf_text):
    with socket.create_server(("127.0.0.1", 0)) as listener:
        url = f"http://127.0.0.1:{listener.getsockname()[1]}/"
        assert pdf_text(pdf.render(page_that_fetches(url, url))).split() == PLAIN
        listener.setblocking(False)
        with pytest.raises(BlockingIOError):
            listener.accept()


def test_without_pango_the_advice_names_the_command_that_installs_it(monkeypatch):
    assert pdf.missing_libraries() == ""

    def fail(*_):
        raise OSError("cannot load library 'libpango-1.0-0': no such file")

    with monkeypatch.context() as patch:
        patch.setattr("sys.platform", "linux")
        patch.setattr(builtins, "__import__", fail)
        advice = pdf.missing_libraries()
    assert "sudo apt-get install libpango-1.0-0" in advice


@pytest.mark.parametrize("words", [CHINESE, JAPANESE, KOREAN, "ทดสอบ", "नगर", "⨌ 𝒜 ☢"])
def test_other_scripts_are_printed_in_the_systems_fonts(noto, pdf_text, words):
    assert words.replace(" ", "") in "".join(pdf_text(pdf.render(f"<p>{words}</p>")).split())


def plot_of(words):
    return plots.plot(lambda axes: axes.set_xticks([0, 1], ["A", words]), alt="")


@pytest.mark.parametrize(
    "document",
    [
        lambda: "<p><strong>医</strong></p>",
        lambda: "<p>&#x533b;</p>",
        lambda: '<style>@page { @top-center { content: "\\533b" } }</style><p>Plain</p>',
        lambda: "<p style=\"string-set: title '医'\">Plain</p>",
        lambda: PICTURE.replace("Fetched", "医"),
        lambda: f'<img src="data:image/svg+xml,{quote(PICTURE.replace("Fetched", "医"))}">',
        lambda: plot_of("医"),
    ],
    ids=["bold", "entity", "margin", "running title", "svg", "picture", "plot"],
)
def test_no_part_of_a_page_is_printed_as_a_box(font_folder, document):
    with pytest.raises(MissingGlyphs, match=r"U\+533B CJK UNIFIED IDEOGRAPH-533B.*fonts-noto-cjk"):
        pdf.render(document())


@pytest.mark.parametrize(
    ("character", "advice"),
    [
        ("ท", r"U\+0E17 THAI CHARACTER THO THAHAN.*fonts-noto-core"),
        ("a\u1ab0", r"U\+1AB0 COMBINING DOUBLED CIRCUMFLEX ACCENT.*fonts-noto-core"),
        ("🧀", r"U\+1F9C0 CHEESE WEDGE.*fonts-symbola"),
        ("🫠", r"U\+1FAE0 MELTING FACE.*Retype or remove it, or install an outline font"),
        ("\uf400", r"U\+F400 <private-use>.*No font can have it"),  # though DejaVu has a glyph there
        ("\x85", r"U\+0085 <control>.*No font can have it"),
        ("\uf0a7\tItem", r"U\+F0A7 <private-use>.*Word's bullets"),
    ],
)
def test_a_refusal_names_the_character_and_its_remedy(font_folder, character, advice):
    with pytest.raises(MissingGlyphs, match=advice):
        pdf.render(f"<p>{character}</p>")


def test_a_font_is_used_as_soon_as_it_is_installed(noto, font_folder, pdf_text):
    assert pdf.missing_glyphs("医 ท") == {"医", "ท"}
    (font_folder / "chinese.ttc").symlink_to(noto[0])
    assert pdf.missing_glyphs("医 ท") == {"ท"}
    assert "医" in pdf_text(pdf.render("<p>医</p>"))


def colour_font(path, characters):
    pen = TTGlyphPen(None)
    pen.moveTo((0, 0)), pen.lineTo((500, 700)), pen.lineTo((900, 0)), pen.closePath()
    font = FontBuilder(1000)
    font.setupGlyphOrder(names := [".notdef", "face", "layer"])
    font.setupCharacterMap(dict.fromkeys(map(ord, characters), "face"))
    font.setupGlyf(dict.fromkeys(names, pen.glyph()))
    font.setupHorizontalMetrics(dict.fromkeys(names, (1000, 0)))
    font.setupHorizontalHeader(ascent=800, descent=-200)
    font.setupNameTable({"familyName": "emoji", "styleName": "Regular"})
    font.setupOS2(), font.setupPost()
    font.setupCOLR({"face": [("layer", 0)]}), font.setupCPAL([[(1, 0, 0, 1)]])
    font.save(path)


def test_a_colour_font_counts_as_missing_and_hides_no_outline_font(font_folder, pdf_text):
    colour_font(font_folder / "colour.ttf", "🧀😀")
    with pytest.raises(MissingGlyphs, match="CHEESE WEDGE"):
        pdf.render("<p>🧀</p>")
    assert "😀" in pdf_text(pdf.render("<p>😀 😀\ufe0f</p>"))


def test_a_plot_prints_other_scripts_and_the_symbol_font(noto, pdf_text):
    assert f"{CHINESE}µGy" in "".join(pdf_text(pdf.render(plot_of(f"{CHINESE} \uf06dGy"))).split())
    assert plot_of("\u200f1 \uf06dGy") == plot_of("1 µGy")


def test_every_advised_noto_character_is_in_the_installed_fonts(noto):
    codes = [*range(0x80, 0x3000, 7), *range(0x3000, 0x30000, 101)]
    advised = [each for each in map(chr, codes) if glyphs.package_with(each) in glyphs.IN_THE_CONTAINER]
    assert len(advised) > 1500
    assert pdf.missing_glyphs(" ".join(advised)) == set()


@pytest.mark.parametrize("text", ["bias \u00ad300 V", "2×10\u00ad15 A", "10\u00ad20 mGy", "\u00ad.5"])
def test_a_soft_hyphen_that_may_be_a_minus_sign_is_not_dropped_in_silence(text, pdf_text):
    with pytest.raises(MissingGlyphs, match=r"U\+00AD SOFT HYPHEN .* minus sign"):
        pdf.render(f"<p>{text}")
    assert "calibration" in pdf_text(pdf.render("<p>cali\u00adbration"))


def test_a_keycap_is_not_printed_as_a_box(noto):
    with pytest.raises(MissingGlyphs, match=r"U\+20E3"):
        pdf.render("<p>step 1\ufe0f\u20e3")


def test_a_sign_that_hebrew_mirrors_is_still_itself_elsewhere_in_the_text(pdf_text):
    page = f"<p>{HEBREW} &lt; {HEBREW} ({HEBREW}) {HEBREW}<p>insulation &gt; 10 (dry), leakage &lt; 1"
    assert "insulation > 10 (dry), leakage < 1" in pdf_text(pdf.render(page))


def test_a_plot_joins_arabic_letters_and_runs_hebrew_from_right_to_left(noto):
    def glyphs_drawn(words):
        """From left to right, between the tick “A” and the axis of values."""
        svg = b64decode(re.search(r'base64,([^"]+)', plot_of(words))[1]).decode()
        assert "<text" not in svg
        tick = re.search(r'id="xtick_2">.*?id="text_2">(.*?)id="matplotlib.axis_2"', svg, re.DOTALL)[1]
        return re.findall(r'<use xlink:href="#([^"]+)"', tick)

    (aleph,), (beth,) = (
        set(glyphs_drawn(each)) & set(glyphs_drawn("אב")) - set(glyphs_drawn("ג")) for each in "אב"
    )
    assert [each for each in glyphs_drawn("אב") if each in (aleph, beth)] == [beth, aleph]
    assert len(set(glyphs_drawn("ممم")) - set(glyphs_drawn("م"))) == 3  # its initial, medial and final forms
    assert all("Devanagari" in each for each in glyphs_drawn("हिन्दी"))


def test_a_plot_whose_script_has_no_font_is_refused(font_folder):
    with pytest.raises(MissingGlyphs, match="fonts-noto-core"):
        pdf.render(plot_of("हिन्दी"))
