"""Text that was set in the Symbol font, which Word copies as the private-use characters U+F020 to U+F0FF."""

import re

FIRST = 0xF020
_NONE = "\0"

# The Adobe Symbol encoding, sixteen codes to a line. The pieces of tall brackets and arrows are left out.
_ENCODING = (
    " !∀#∃%&∋()∗+,−./"
    "0123456789:;<=>?"
    "≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟ"
    "ΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_"
    "\0αβχδεφγηιϕκλµνο"
    "πθρστυϖωξψζ{|}∼\0"
    "\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0"
    "\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0"
    "€ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓"
    "°±″≥×∝∂•÷≠≡≈…\0\0↵"
    "ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉"
    "∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓"
    "◊⟨®©™∑\0\0\0\0\0\0\0\0\0\0"
    "\0⟩∫⌠\0⌡\0\0\0\0\0\0\0\0\0\0"
)
# Wingdings has the same codes, and the text does not say which font it was in. These are far more often
# Word's bullets (▪ ➢ ❖ ☐), arrows and faces than Symbol's signs, so they are never converted.
_USUALLY_WINGDINGS = "♣¬ϖ♦◊⇓ϑ"
# These are letters in a formula, and bullets (● ■ □ ❑ ◆) at the head of an item in a list.
_LETTER_OR_BULLET = "[\uf06c\uf06e\uf06f\uf071\uf075\uf077]"

_REAL = {
    chr(FIRST + offset): character
    for offset, character in enumerate(_ENCODING)
    if character not in _NONE + _USUALLY_WINGDINGS
}
_CODE = re.compile(
    rf"(?P<bullet>{_LETTER_OR_BULLET}\t|^[ \t]*{_LETTER_OR_BULLET}[ \u00a0]+(?=\w))|[\uf020-\uf0ff]",
    re.MULTILINE,
)


def convert(text: str) -> str:
    """Replace each Symbol character by the real one. One that may be from Wingdings stays as it is."""
    return _CODE.sub(lambda match: match["bullet"] or _REAL.get(match[0], match[0]), text)
