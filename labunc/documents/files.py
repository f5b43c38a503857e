"""Keep a file, and hand it back."""

import io
import re
from base64 import b64encode
from contextlib import suppress
from pathlib import PurePath

from django.core.exceptions import ValidationError
from django.core.files.uploadedfile import UploadedFile
from django.http import HttpResponse
from django.utils.http import content_disposition_header
from django.utils.translation import gettext

from labunc.documents.models import StoredFile

LARGEST_MIB = 25
PICTURE_MIB, PICTURE_PIXELS = 1, 4000
PDF, OTHER = "application/pdf", "application/octet-stream"
SIGNATURES = {b"%PDF-": PDF, b"\x89PNG\r\n": "image/png", b"\xff\xd8\xff": "image/jpeg"}


def scan(upload: UploadedFile) -> StoredFile:
    """An uploaded PDF or picture, not yet stored. Its type is read from its content, not from its name."""
    file = any_kind(upload)
    if file.media_type not in SIGNATURES.values():
        raise ValidationError(gettext("“{name}” is not a PDF, PNG or JPEG file.").format(name=upload.name))
    return file


def picture(upload: UploadedFile) -> StoredFile:
    """A PNG or JPEG that is small enough to go into every document."""
    from PIL import Image

    from labunc.documents import pictures

    file = any_kind(upload, largest_mib=PICTURE_MIB)
    try:
        with Image.open(io.BytesIO(file.content), formats=pictures.FORMATS) as image:
            if max(image.size) > PICTURE_PIXELS or image.mode == "CMYK":
                raise ValidationError(
                    gettext(
                        "The picture must be RGB or grey, and at most {picture_pixels} pixels a side."
                    ).format(picture_pixels=PICTURE_PIXELS)
                )
        pictures.require_whole(bytes(file.content))
    except pictures.UNREADABLE:
        raise ValidationError(
            gettext("“{name}” is not a whole PNG or JPEG picture.").format(name=upload.name)
        ) from None
    return file


def any_kind(upload: UploadedFile, *, largest_mib: int = LARGEST_MIB) -> StoredFile:
    if (upload.size or 0) > largest_mib * 2**20:
        raise ValidationError(
            gettext("The file is larger than {largest_mib} MiB.").format(largest_mib=largest_mib)
        )
    return kept(upload.name or "file", upload.read())


def kept(name: str, content: bytes) -> StoredFile:
    kinds = (media_type for signature, media_type in SIGNATURES.items() if content.startswith(signature))
    return StoredFile(name=PurePath(name).name, media_type=next(kinds, OTHER), content=content)


def data_address(file: StoredFile | None) -> str:
    """Give a picture as an address that holds it, ready for a document."""
    if not file:
        return ""
    from labunc.documents import pictures  # here, since every command loads this module and few need Pillow

    media_type, content = file.media_type, bytes(file.content)
    with suppress(*pictures.UNREADABLE):  # release 1.0.0 kept truncated JPEGs, which show as far as they go
        if plain := pictures.as_plain_png(content):
            media_type, content = "image/png", plain
    return f"data:{media_type};base64,{b64encode(content).decode()}"


def file_name(title: str, suffix: str) -> str:
    return (re.sub(r"[^\w.-]+", "-", title).strip("-.")[:100] or "document") + suffix


def download(
    content: bytes | memoryview, name: str, media_type: str, *, inline: bool = False
) -> HttpResponse:
    """`inline` is for documents that labunc made. What people uploaded is never shown as a page."""
    response = HttpResponse(bytes(content), content_type=media_type)
    response["Content-Disposition"] = content_disposition_header(not inline, name) or ""
    return response


def serve(file: StoredFile, *, inline: bool = False) -> HttpResponse:
    return download(file.content, file.name, file.media_type, inline=inline)
