"""Machines with other fonts than this one, and a look at what a PDF shows."""

import io
import subprocess
import warnings
from pathlib import Path

import pytest
from PIL import Image

from labunc.documents import pdf
from tests.helpers import program

# Made-up names: each says "example laboratory" or "example hospital".
CHINESE, JAPANESE, KOREAN = "示例医院", "サンプル病院", "예시 병원"
THAI, HINDI = "โรงพยาบาลตัวอย่าง", "उदाहरण अस्पताल"
HEBREW, ARABIC = "מעבדה לדוגמה", "مختبر تجريبي"


def system_font(family, package):
    command = [program("fc-list", package="fontconfig"), f"{family}:style=Regular", "--format", "%{file}\n"]
    files = subprocess.run(command, capture_output=True, text=True, check=True).stdout.splitlines()
    if not files:
        pytest.skip(f"{family} is not installed (Debian package {package}).")
    return Path(files[0])


def fontconfig_file(folder):
    """A configuration whose only fonts are those in `folder`/fonts, which starts empty."""
    (folder / "fonts").mkdir()
    (path := folder / "fonts.conf").write_text(
        f"<fontconfig><dir>{folder}/fonts</dir><cachedir>{folder}/font-cache</cachedir></fontconfig>"
    )
    return path


@pytest.fixture
def noto():
    """The files of the Chinese and the Thai font."""
    return system_font("Noto Sans CJK SC", "fonts-noto-cjk"), system_font("Noto Sans Thai", "fonts-noto-core")


@pytest.fixture
def font_folder(tmp_path, monkeypatch):
    """This process has no system fonts but those that the test puts here."""
    monkeypatch.setenv("FONTCONFIG_FILE", str(fontconfig_file(tmp_path)))
    pdf._typesetting.cache_clear()
    warnings.filterwarnings("ignore", "No fonts configured")
    yield tmp_path / "fonts"
    pdf._typesetting.cache_clear()


def first_page(document, dpi=50):
    command = [program("pdftoppm", package="poppler-utils"), "-r", str(dpi), "-singlefile", "-png", "-"]
    return Image.open(io.BytesIO(subprocess.run(command, input=document, capture_output=True).stdout))
