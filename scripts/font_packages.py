"""List the characters that each of Debian's font packages has, for the advice on a missing glyph.

    .venv/bin/python scripts/font_packages.py [ROOT] > labunc/documents/font_packages.json

The packages must be installed, or unpacked under ROOT with `dpkg -x`.
"""

import json
import sys
from itertools import groupby
from pathlib import Path

from fontTools.ttLib import TTFont

# The first package that has a character is the one to advise. No other Noto package may be installed.
FILES = {
    "fonts-noto-core": "truetype/noto/*.ttf",
    "fonts-noto-cjk": "opentype/noto/NotoSansCJK-Regular.ttc",
    "fonts-symbola": "truetype/ancient-scripts/Symbola*.ttf",
}


def ranges(codes: set[int]) -> str:
    spans = []
    for _, run in groupby(enumerate(sorted(codes)), lambda pair: pair[1] - pair[0]):
        first, *rest = (code for _, code in run)
        spans.append(f"{first:X}-{rest[-1]:X}" if rest else f"{first:X}")
    return " ".join(spans)


def main(root: Path) -> None:
    table, listed = {}, set()
    for package, pattern in FILES.items():
        paths = list((root / "usr/share/fonts").glob(pattern))
        if not paths:
            sys.exit(f"{package} is not under {root}.")
        fonts = (TTFont(path, fontNumber=0).getBestCmap() for path in paths)
        codes = {code for font in fonts if ord(" ") in font for code in font}  # see pdf._is_unusable
        table[package] = ranges(codes - listed)
        listed |= codes
    print(json.dumps(table, indent=1))


if __name__ == "__main__":
    main(Path(sys.argv[1] if sys.argv[1:] else "/"))
