"""The seal on a PDF: its key, sealing (PAdES) and checking. No Django.

Checking needs no network. Sealing needs one only to reach a time-stamping authority.
"""

from .checking import Check, check
from .keys import Key, SealError, Signer, load_key, make_key, open_key, parse_fingerprint
from .sealing import seal
from .timestamps import AuthorityError, TimeStamp

__all__ = [
    "AuthorityError",
    "Check",
    "Key",
    "SealError",
    "Signer",
    "TimeStamp",
    "check",
    "load_key",
    "make_key",
    "open_key",
    "parse_fingerprint",
    "seal",
]
