"""The pattern of certificate numbers: text with `{number}` and, to count by the year, `{year}`."""

import re

from django.core.exceptions import ValidationError
from django.utils.translation import gettext

_NUMBER = re.compile(r"\{number(?::([1-9]))?\}")


def check_pattern(pattern: str) -> None:
    rest, count = _NUMBER.subn("", pattern.replace("{year}", "2000"))
    if count != 1:
        raise ValidationError(gettext("The pattern needs {number} once, or {number:4} for four digits."))
    if "{" in rest or "}" in rest:
        raise ValidationError(gettext("Only {year} and {number} can stand in braces."))


def series(pattern: str, year: int) -> str:
    """What the numbers of one unbroken count share. The width may change without restarting it."""
    return _NUMBER.sub("{number}", pattern.replace("{year}", str(year)))


def number(pattern: str, year: int, serial: int) -> str:
    return _NUMBER.sub(
        lambda match: str(serial).zfill(int(match[1] or 1)), pattern.replace("{year}", str(year))
    )


def serial_in(series_name: str, whole: str) -> int | None:
    """The place that a certificate number has in a series, if it could be of that series."""
    before, after = map(re.escape, series_name.split("{number}"))
    found = re.fullmatch(f"{before}([0-9]{{1,9}}){after}", whole, re.IGNORECASE)
    return int(found[1]) if found else None
