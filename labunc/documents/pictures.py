"""Check a logo, and give it in a form that a browser and a PDF/A show alike."""

import io

from PIL import ExifTags, Image, ImageCms, ImageOps

UNREADABLE = (OSError, SyntaxError, ValueError, Image.DecompressionBombError)
FORMATS = ["PNG", "JPEG"]
_PNG_END, _JPEG_END = b"IEND\xaeB`\x82", b"\xff\xd9"


def require_whole(content: bytes) -> None:
    """Raise one of `UNREADABLE` if the picture is cut short or damaged."""
    stream = io.BytesIO(content)
    with Image.open(stream, formats=FORMATS) as image:
        # WeasyPrint tells Pillow, for the whole process, to accept truncated files. So look for the end
        # mark here, and after the headers, since a thumbnail in those has its own.
        end = _PNG_END if image.format == "PNG" else _JPEG_END
        if end not in content[stream.tell() :]:
            raise OSError("The picture has no end.")
        image.verify()
    with Image.open(io.BytesIO(content), formats=FORMATS) as image:
        image.load()
    as_plain_png(content)


def as_plain_png(content: bytes) -> bytes | None:
    """Convert a picture of 16 bits, or one with a colour profile or a rotation. Any other needs nothing."""
    with Image.open(io.BytesIO(content), formats=FORMATS) as image:
        profile, is_deep = image.info.get("icc_profile"), image.mode.startswith("I")
        if not (profile or is_deep or image.getexif().get(ExifTags.Base.Orientation, 1) != 1):
            return None
        upright = ImageOps.exif_transpose(image)
    plain = _in_8_bits(upright) if is_deep else upright
    is_grey = plain.mode in ("1", "L", "LA")
    colours = plain.convert("L" if is_grey else "RGB")
    if profile:
        colours = _in_srgb(colours, profile)
    if plain.has_transparency_data:
        colours.putalpha(plain.convert("RGBA").getchannel("A"))
    colours.info.clear()
    colours.save(png := io.BytesIO(), "PNG")
    return png.getvalue()


def _in_8_bits(image: Image.Image) -> Image.Image:
    """Scale 16-bit grey. Pillow's own conversion would clip nearly all of it to white."""
    wide = image.convert("I")
    grey = wide.point([level >> 8 for level in range(2**16)], "L")
    if (clear := image.info.get("transparency")) is not None:
        grey.putalpha(wide.point([0 if level == clear else 255 for level in range(2**16)], "L"))
    grey.info.clear()
    return grey


def _in_srgb(image: Image.Image, profile: bytes) -> Image.Image:
    try:
        converted = ImageCms.profileToProfile(
            image, io.BytesIO(profile), ImageCms.createProfile("sRGB"), outputMode="RGB"
        )
    except ImageCms.PyCMSError:
        return image  # a browser also ignores a profile that it cannot use
    return converted or image
