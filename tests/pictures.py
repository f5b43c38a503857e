"""A made-up logo in each way that it may be saved: 80 × 40 pixels, white or clear on the right."""

import io
import struct
import zlib

from PIL import Image, ImageCms

NAVY, GREY = (20, 40, 120), (100, 100, 100)


def logo(mode, left, right):
    image = Image.new(mode, (80, 40), right)
    image.paste(Image.new(mode, (40, 40), left))
    return image


def saved(image, kind="PNG", **options):
    image.save(file := io.BytesIO(), kind, **options)
    return file.getvalue()


def interlaced(image):
    """Pillow reads Adam7, and cannot write it."""

    def chunk(kind, data):
        return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))

    passes = [
        (0, 0, 8, 8),
        (4, 0, 8, 8),
        (0, 4, 4, 8),
        (2, 0, 4, 4),
        (0, 2, 2, 4),
        (1, 0, 2, 2),
        (0, 1, 1, 2),
    ]
    lines = [
        b"\0" + b"".join(bytes(image.getpixel((x, y))) for x in range(left, image.width, across))
        for left, top, across, down in passes
        for y in range(top, image.height, down)
    ]
    header = chunk(b"IHDR", struct.pack(">IIBBBBB", *image.size, 8, 2, 0, 0, 1))
    return (
        b"\x89PNG\r\n\x1a\n" + header + chunk(b"IDAT", zlib.compress(b"".join(lines))) + chunk(b"IEND", b"")
    )


def profile_with_red_and_blue_swapped():
    srgb = ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()
    return srgb.replace(b"rXYZ", b"?XYZ").replace(b"bXYZ", b"rXYZ").replace(b"?XYZ", b"bXYZ")


def turned(image, kind):
    (exif := Image.Exif())[0x0112] = 6
    return saved(image.transpose(Image.Transpose.ROTATE_90), kind, exif=exif)


_colour, _swapped = logo("RGB", NAVY, "white"), logo("RGB", NAVY[::-1], "white")
_clear = logo("RGB", NAVY, "black").quantize(2)

# Each file, and the colour that its left half shows.
PICTURES = {
    "PNG": (saved(_colour), NAVY),
    "alpha": (saved(logo("RGBA", NAVY, (0, 0, 0, 0))), NAVY),
    "palette": (saved(_colour.quantize(2)), NAVY),
    "clear palette": (saved(_clear, transparency=_clear.getpixel((60, 20))), NAVY),
    "one bit": (saved(logo("1", 0, 1)), (0, 0, 0)),
    "grey": (saved(logo("L", 100, 255)), GREY),
    "grey with alpha": (saved(logo("LA", (100, 255), (0, 0))), GREY),
    "16 bits": (saved(logo("I;16", 100 * 257, 65535)), GREY),
    "clear 16 bits": (saved(logo("I;16", 100 * 257, 7), transparency=7), GREY),
    "interlaced": (interlaced(_colour), NAVY),
    "PNG with a profile": (saved(_swapped, icc_profile=profile_with_red_and_blue_swapped()), NAVY),
    "turned PNG": (turned(_colour, "PNG"), NAVY),
    "JPEG": (saved(_colour, "JPEG"), NAVY),
    "grey JPEG": (saved(logo("L", 100, 255), "JPEG"), GREY),
    "progressive": (saved(_colour, "JPEG", progressive=True), NAVY),
    "JPEG with a profile": (saved(_swapped, "JPEG", icc_profile=profile_with_red_and_blue_swapped()), NAVY),
    "turned JPEG": (turned(_colour, "JPEG"), NAVY),
}
