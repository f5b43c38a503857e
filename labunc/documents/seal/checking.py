"""Checks a PDF's seal, from the file alone."""

import io
import logging
import zlib
from collections.abc import Iterator
from dataclasses import dataclass, field
from hashlib import sha256
from typing import Any

from .envelope import Envelope
from .keys import SealError, Signer, signer_of
from .sealing import FIELD, HAS_TIME_STAMP
from .timestamps import TimeStamp, read_token

ATTACHMENTS_LIMIT = 100 * 2**20  # bytes, unpacked, in all

# Without a handler, what pyHanko thinks of a damaged file would be printed beside our own account of it.
logging.getLogger("pyhanko").addHandler(logging.NullHandler())


@dataclass(frozen=True)
class Check:
    """The signer, the attachments and the time stamp are given only when the seal is intact."""

    intact: bool = False  # the sealed bytes and the seal itself are unchanged
    whole_file: bool = False  # and nothing follows them
    problem: str = ""
    signer: Signer | None = None
    attachments: dict[str, bytes] = field(default_factory=dict)  # those that the seal covers
    time_stamp: TimeStamp | None = None

    @property
    def passed(self) -> bool:
        """This does not say whose key it is: compare `signer.fingerprint` with one that is trusted."""
        return self.intact and self.whole_file and not self.problem


def check(pdf: bytes) -> Check:
    """Never raises: whatever is wrong with the file is the answer's `problem`."""
    try:
        start, end, length = _extent(pdf)
        envelope = _envelope(pdf[:start] + pdf[end:length], pdf[start:end])
        signer, time_stamp = signer_of(envelope.certificate), _time_stamp(pdf[:length], envelope)
    except SealError as error:
        return Check(problem=str(error))
    except Exception:  # damaged PDF and ASN.1 raise errors of every kind
        return Check(problem="The file is not a PDF, or it is damaged.")
    whole = length == len(pdf)
    try:
        attachments = _attachments(pdf[:length])
    except Exception:
        return Check(True, whole, "The attachments are damaged, too large or not named apart.", signer)
    problem = "" if whole else "Something was added to the file after it was sealed."
    if time_stamp and not signer.is_valid_at(time_stamp.at):
        problem = (
            f"The seal's time stamp is of {time_stamp.at:%Y-%m-%d}, but its key was valid only from "
            f"{signer.valid_from:%Y-%m-%d} to {signer.valid_until:%Y-%m-%d}."
        )
    return Check(True, whole, problem, signer, attachments, time_stamp)


def _catalogue(pdf: bytes) -> Any:
    from pyhanko.pdf_utils.reader import PdfFileReader

    return PdfFileReader(io.BytesIO(pdf)).root


def _signature_dictionary(pdf: bytes) -> Any:
    root = _catalogue(pdf)
    fields = [each.get_object() for each in root["/AcroForm"]["/Fields"]] if "/AcroForm" in root else []
    seals = [each["/V"] for each in fields if each.get("/T") == FIELD and "/V" in each]
    if not seals:
        raise SealError("The PDF has no seal.")
    return seals[0]


def _extent(pdf: bytes) -> tuple[int, int, int]:
    """Where the envelope starts and ends, and the length of the file when it was sealed."""
    first, start, end, rest = map(int, _signature_dictionary(pdf)["/ByteRange"])
    if not 0 == first < start < end < end + rest <= len(pdf):
        raise SealError("The file is not the length that its seal gives.")
    return start, end, end + rest


def _envelope(sealed: bytes, hole: bytes) -> Envelope:
    try:
        envelope = Envelope.read(bytes.fromhex(hole[1:-1].decode()))
        rebuilt = f"<{envelope.dump().hex().upper().ljust(len(hole) - 2, '0')}>".encode()
        genuine = hole == rebuilt and envelope.is_signed()
    except Exception:
        genuine = False
    if not genuine:
        raise SealError("The seal itself was changed, or it was not made by labunc.")
    if envelope.digest != sha256(sealed).digest():
        raise SealError("The file was changed after it was sealed.")
    return envelope


def _time_stamp(sealed_pdf: bytes, envelope: Envelope) -> TimeStamp | None:
    token = envelope.time_stamp_token
    if bool(token) != (HAS_TIME_STAMP in _signature_dictionary(sealed_pdf)):
        raise SealError("A time stamp was taken out of the seal, or put into it, after it was made.")
    return read_token(token, envelope.signature) if token else None


def _attachments(pdf: bytes) -> dict[str, bytes]:
    root, room = _catalogue(pdf), ATTACHMENTS_LIMIT
    found: dict[str, bytes] = {}
    if "/Names" not in root or "/EmbeddedFiles" not in root["/Names"]:
        return found
    for file in _leaves(root["/Names"]["/EmbeddedFiles"]):
        name = str(file["/UF"] if "/UF" in file else file["/F"])
        if name in found:
            raise SealError(f"Two attachments are named {name}.")
        found[name] = _unpacked(file["/EF"]["/F"], room)
        room -= len(found[name])
    return found


def _leaves(tree: Any) -> Iterator[Any]:
    if "/Names" in tree:
        yield from (each.get_object() for each in list(tree["/Names"])[1::2])
    if "/Kids" in tree:
        for branch in tree["/Kids"]:
            yield from _leaves(branch.get_object())


def _unpacked(stream: Any, room: int) -> bytes:
    content = bytes(stream.encoded_data)
    if "/Filter" in stream:
        unpacking = zlib.decompressobj()
        content = unpacking.decompress(content, room + 1)
        if not unpacking.eof:
            raise SealError("An attachment is cut short or too large.")
    if len(content) > room:
        raise SealError("An attachment is too large.")
    return content
