import pytest

from labunc.files.numbers import NumberError, plain_digits
from labunc.files.tables import pasted_table, read_table
from labunc.files.text import normalize


@pytest.mark.parametrize(
    ("pasted", "meant"),
    [
        ("5 \uf06dGy \uf0b1 2 \uf0b0C", "5 µGy ± 2 °C"),
        ("\uf044T \uf0a3 3 k\uf057, \uf061\uf062\uf067 \uf0b4 \uf0d6\uf032", "ΔT ≤ 3 kΩ, αβγ × √2"),
        ("\uf06c = 0.02, and \uf06e is \uf0a5 \uf0bb \uf0f2\uf0e5", "λ = 0.02, and ν is ∞ ≈ ∫∑"),
        ("\uf0b7\tItem", "•\tItem"),
        ("\u200f12-345 678", "12-345 678"),
        (
            "\u061c\u202b1\u202c\u2067 2\u2069\u200b\u2060\ufeff34 cali\u00adbration",
            "1 234 calibration",
        ),
    ],
)
def test_text_becomes_what_it_was_meant_to_be(pasted, meant):
    assert normalize(pasted) == meant


@pytest.mark.parametrize(
    "text", ["\uf0a7\tItem", "\uf0d8 Item", "\uf0fc Done", "List:\n\uf06e Item", "\uf06c\tItem", "A \uf0e0 B"]
)
def test_what_may_be_a_wingdings_bullet_does_not_become_a_letter(text):
    assert normalize(text) == text


def test_joiners_stay_since_they_are_spelling():
    assert normalize("می\u200cخواهم") == "می\u200cخواهم"


def test_a_number_keeps_its_sign_or_is_refused():
    assert plain_digits("\u200e\uf02d1.50") == "-1.50"
    with pytest.raises(NumberError):
        plain_digits("\u00ad1.50")


def test_tables_are_normalized_as_they_are_read():
    text = "Unit;Serial\n\uf06dGy;\u206712-345 678\u2069\n"
    for table in (pasted_table(text), read_table(text.encode(), "list.csv")):
        assert table.rows[1].texts == ("µGy", "12-345 678")
