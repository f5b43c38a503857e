import pytest
from django.core.exceptions import ValidationError
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import IntegrityError, transaction

from labunc.audit import trail
from labunc.documents import files, pdf
from labunc.documents.models import StoredFile
from tests.fonts import first_page
from tests.pictures import PICTURES

PNG = b"\x89PNG\r\n\x1a\n\0\xff"


def test_an_upload_is_typed_by_its_content_and_comes_back_unchanged_as_a_download(technician):
    trail.store(technician, files.scan(SimpleUploadedFile("../Πιστοποιητικό.html", PNG, "text/html")))
    response = files.serve(StoredFile.objects.get())
    assert (response.content, response["Content-Type"]) == (PNG, "image/png")
    assert response["Content-Disposition"].startswith("attachment; filename*=utf-8''%CE%A0")


@pytest.mark.parametrize("content", [b"", b"<script>alert(1)</script>", b"<svg/>"])
def test_anything_but_a_pdf_or_a_picture_is_refused(content):
    with pytest.raises(ValidationError, match="not a PDF, PNG or JPEG"):
        files.scan(SimpleUploadedFile("scan.pdf", content, files.PDF))


def test_a_file_that_is_too_large_is_refused():
    with pytest.raises(ValidationError, match="larger than 25 MiB"):
        files.scan(SimpleUploadedFile("scan.pdf", b"%PDF-" + bytes(25 * 2**20)))


def test_a_stored_file_never_changes(technician):
    trail.store(technician, files.scan(SimpleUploadedFile("scan.png", PNG)))
    with pytest.raises(IntegrityError, match="labunc refuses"), transaction.atomic():
        StoredFile.objects.update(content=b"other")


def test_a_name_stays_text_in_the_header():
    header = files.download(b"", 'a"\r\nSet-Cookie: x', files.PDF)["Content-Disposition"]
    assert header == "attachment; filename*=utf-8''a%22%0D%0ASet-Cookie%3A%20x"


@pytest.mark.parametrize(("title", "name"), [("K/2026 7", "K-2026-7.pdf"), ("../..", "document.pdf")])
def test_a_title_becomes_a_plain_file_name(title, name):
    assert files.file_name(title, ".pdf") == name


@pytest.mark.parametrize("name", PICTURES)
def test_a_picture_is_printed_upright_and_in_its_own_colours(name):
    content, left_half = PICTURES[name]
    address = files.data_address(files.picture(SimpleUploadedFile("logo", content)))
    page = first_page(
        pdf.render(f'<style>@page {{ size: 80px 40px; margin: 0 }}</style><img src="{address}">'), 96
    )
    assert page.getpixel((20, 20)) == pytest.approx(left_half, abs=6)
    assert page.getpixel((60, 20)) == pytest.approx((255, 255, 255), abs=6)


@pytest.mark.parametrize("name", PICTURES)
def test_a_truncated_picture_is_refused(name):
    assert pdf.missing_libraries() == ""  # loading WeasyPrint makes Pillow lenient
    content = PICTURES[name][0]
    for length in range(len(content)):
        with pytest.raises(ValidationError, match="not a whole PNG or JPEG"):
            files.picture(SimpleUploadedFile("logo", content[:length]))
