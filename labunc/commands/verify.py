"""`labunc verify FILE.pdf [--trust FINGERPRINT]`: check a seal and its results, with no server."""

import argparse
import sys
from datetime import UTC, datetime
from pathlib import Path

from certificates import proof
from labunc.documents import seal
from labunc.files.documents import read_bytes

from . import any_script, table


def main(argv: list[str]) -> int:
    parser = argparse.ArgumentParser(
        prog="labunc verify", description="Check a PDF's seal and time stamp, and recompute a certificate."
    )
    parser.add_argument("file", type=Path, metavar="FILE.pdf")
    parser.add_argument(
        "--trust", metavar="FINGERPRINT", help="of the laboratory's key, from its public page"
    )
    parser.add_argument(
        "--trust-authority", metavar="FINGERPRINT", help="of the time-stamping authority's certificate"
    )
    options = parser.parse_args(argv)
    any_script()
    try:
        trusted, authority = _fingerprint(options.trust), _fingerprint(options.trust_authority)
        checked = seal.check(read_bytes(options.file))
    except OSError as error:
        return _failed(f"{options.file} cannot be read: {error.strerror}.")
    except ValueError as error:
        return _failed(str(error))
    if not (checked.passed and checked.signer):
        return _failed(checked.problem)
    print("Seal:        intact, and it covers the whole file")
    print(*_key(checked.signer, trusted), sep="\n")
    if trusted not in (None, checked.signer.fingerprint):
        return _failed("The PDF was sealed with another key than the one that you trust.")
    print(
        *_time_stamp(checked.time_stamp, authority), _validity(checked.signer, checked.time_stamp), sep="\n"
    )
    if authority and not checked.time_stamp:
        return _failed("The seal has no time stamp, so none from the authority that you trust.")
    if checked.time_stamp and authority not in (None, checked.time_stamp.authority.fingerprint):
        return _failed("The time stamp is from another authority than the one that you trust.")
    is_certificate = proof.DCC in checked.attachments
    if not is_certificate:
        print("Document:    NOT A CERTIFICATE. It is a report, with no results to recompute.")
    elif fault := _results(checked.attachments):
        return _failed(fault)
    print("Passed." if trusted else "Passed, but the signer was not checked.")
    if is_certificate:
        print("Whether it is still in force is on its public page, behind its QR code.")
    return 0


def _fingerprint(typed: str | None) -> str | None:
    return None if typed is None else seal.parse_fingerprint(typed)


def _key(signer: seal.Signer, trusted: str | None) -> list[str]:
    issuer = (
        "self-issued: no authority vouches for this name"
        if signer.self_issued
        else f"names {signer.issuer} as its issuer"
    )
    lines = [f"Key:         {signer.name} ({issuer})", f"Fingerprint: {signer.fingerprint}"]
    if trusted is None:
        advice = "Anyone can make a key of any name. Give the laboratory's fingerprint with --trust."
        return [*lines, f"Signer:      NOT CHECKED. {advice}"]
    return [*lines, "Signer:      the key that you trust"] if trusted == signer.fingerprint else lines


def _time_stamp(stamp: seal.TimeStamp | None, trusted: str | None) -> list[str]:
    if stamp is None:
        return ["Time stamp:  none"]
    lines = [
        f"Time stamp:  {stamp.at.astimezone(UTC):%Y-%m-%d %H:%M:%S} UTC, by {stamp.authority.name}",
        f"Its key:     {stamp.authority.fingerprint}",
    ]
    if trusted is None:
        advice = "Give the fingerprint that the authority publishes with --trust-authority."
        lines.append(f"Authority:   NOT CHECKED. {advice}")
    elif trusted == stamp.authority.fingerprint:
        lines.append("Authority:   the one that you trust")
    return lines


def _validity(signer: seal.Signer, stamp: seal.TimeStamp | None) -> str:
    """A stamped seal gets this far only if its key was valid then, so a later expiry does not matter."""
    period = f"{signer.valid_from:%Y-%m-%d} to {signer.valid_until:%Y-%m-%d}"
    if stamp:
        return f"Validity:    the key was valid at the time stamp ({period})"
    if signer.is_valid_at(datetime.now(UTC)):
        return f"Validity:    the key is valid today ({period})"
    return f"Validity:    NOT SHOWN. The key was valid from {period}, and no time stamp says when it sealed."


def _results(attachments: dict[str, bytes]) -> str:
    """Print them, and say what is wrong with them, if anything."""
    try:
        print(f"Certificate: {proof.number(attachments[proof.DCC])}")
        if proof.CALCULATIONS not in attachments:
            print("Results:     NOT RECOMPUTED. The laboratory left the calculations out.")
            return ""
        found = list(proof.findings(attachments[proof.CALCULATIONS], attachments[proof.DCC]))
    except (ValueError, LookupError, TypeError, SyntaxError, ArithmeticError) as error:
        return f"The embedded documents cannot be worked through: {error}"
    rows = [[*each[:3], "agrees" if each.agrees else "DIFFERS"] for each in found]
    print("", *table([["", "Stated", "Found", ""], *rows], text_columns=4), "", sep="\n")
    return (
        ""
        if all(each.agrees for each in found)
        else "What is stated does not follow from the embedded documents."
    )


def _failed(why: str) -> int:
    sys.stdout.flush()
    print(f"FAILED. {why}", file=sys.stderr)
    return 1
