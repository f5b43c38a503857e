"""Adds the seal to a PDF, as an invisible PAdES signature in one incremental update."""

import io
import warnings
from dataclasses import replace
from datetime import UTC, datetime, timedelta
from typing import Any

from cryptography.hazmat.primitives.serialization import Encoding

from . import timestamps
from .envelope import Envelope
from .keys import Key, SealError

FIELD = "Seal"
# The seal cannot cover its own time stamp, so it covers this entry, which says that it has one.
HAS_TIME_STAMP = "/labunc_TimeStamp"
USUAL_TOKEN_BYTES = 7000
CLOCKS_MAY_DIFFER = timedelta(hours=1)


def seal(pdf: bytes, key: Key, *, authority: str = "") -> bytes:
    """The PDF's own bytes stay as they are, and the seal follows them.

    With the address of a time-stamping `authority`, the seal carries its time stamp (PAdES B-T).
    """
    key.require_valid()
    room = len(_envelope(key, bytes(32)).dump()) + (USUAL_TOKEN_BYTES if authority else 0)
    for _ in range(3):
        room += 16  # ECDSA signatures vary in length
        prepared, output = _make_room(pdf, room, has_time_stamp=bool(authority))
        envelope = _envelope(key, prepared.document_digest)
        content = (_time_stamped(envelope, key, authority) if authority else envelope).dump()
        if len(content) <= room:
            prepared.fill_with_cms(output, content)
            output.seek(0)
            return bytes(output.read())
        room = len(content)  # the room is among what is signed, so it all starts again
    raise timestamps.AuthorityError("The authority's time stamps keep growing, and do not fit in the seal.")


def _make_room(pdf: bytes, room: int, *, has_time_stamp: bool) -> tuple[Any, Any]:
    """Append a signature field with `room` empty bytes. Gives pyHanko's digest of that, and the file."""
    with warnings.catch_warnings():  # pyHanko imports DSA, which is deprecated and not used here
        warnings.filterwarnings("ignore", "DSA is deprecated")
        from pyhanko.pdf_utils.generic import BooleanObject, NameObject
        from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
        from pyhanko.pdf_utils.misc import PdfError
        from pyhanko.sign.fields import SigSeedSubFilter
        from pyhanko.sign.general import SigningError
        from pyhanko.sign.signers import SignatureObject, cms_embedder

    hex_digits = 2 * room
    signature = SignatureObject(
        timestamp=datetime.now(UTC), subfilter=SigSeedSubFilter.PADES, bytes_reserved=hex_digits
    )
    if has_time_stamp:
        signature[NameObject(HAS_TIME_STAMP)] = BooleanObject(True)
    try:
        writer = IncrementalPdfFileWriter(io.BytesIO(pdf))
        # pyHanko would name one producer in the XMP and another in /Info, where PDF/A wants them to agree.
        writer._update_meta = lambda: None  # type: ignore[method-assign]
        steps = cms_embedder.PdfCMSEmbedder().write_cms(FIELD, writer)
        next(steps)
        steps.send(cms_embedder.SigObjSetup(sig_placeholder=signature))
        prepared, output = steps.send(cms_embedder.SigIOSetup(md_algorithm="sha256"))
    except (PdfError, SigningError, ValueError) as error:
        raise SealError(f"The PDF cannot be sealed: {error}") from error
    return prepared, output


def _envelope(key: Key, digest: bytes) -> Envelope:
    own, *chain = (each.public_bytes(Encoding.DER) for each in (key.certificate, *key.chain))
    return Envelope.signed(key.private, own, chain, digest)


def _time_stamped(envelope: Envelope, key: Key, authority: str) -> Envelope:
    token = timestamps.request_token(authority, envelope.signature)
    stamped_at = timestamps.read_token(token, envelope.signature).at
    key.require_valid(stamped_at)  # readers will judge the key by the authority's clock, and not by ours
    if abs(stamped_at - (now := datetime.now(UTC))) > CLOCKS_MAY_DIFFER:
        raise timestamps.AuthorityError(
            f"The authority's clock says {stamped_at.astimezone(UTC):%Y-%m-%d %H:%M} UTC, and this machine's "
            f"{now:%Y-%m-%d %H:%M}. One of them must be put right."
        )
    return replace(envelope, time_stamp_token=token)
