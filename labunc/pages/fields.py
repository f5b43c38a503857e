"""A figure stored as its digits: `1.460` stays `1.460`, which SQLite's decimals would not promise."""

import re
from decimal import Decimal
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.db import models
from django.utils.translation import gettext

from labunc.files.numbers import LONGEST, NumberError, plain_digits
from labunc.files.text import normalize, unprintable
from labunc.pages.text import Text


def digits(text: str) -> str:
    try:
        return plain_digits(text)
    except NumberError as error:
        raise ValidationError(str(error), code="number") from error


def not_negative(text: str) -> None:
    if Decimal(text) < 0:
        raise ValidationError(gettext("This cannot be negative."))


def positive(text: str) -> None:
    if Decimal(text) <= 0:
        raise ValidationError(gettext("This must be above zero."))


def printable(text: str) -> None:
    if why := unprintable(text):
        raise ValidationError(why)


class TextInput(forms.CharField):
    def to_python(self, value: Any) -> str:
        text = super().to_python(value) or ""
        printable(text)  # before the direction overrides, which are refused, are dropped with the marks
        return normalize(text)


def text_field(
    label: Text, *, required: bool = False, max_length: int = 200, **options: Any
) -> forms.CharField:
    return TextInput(label=label, required=required, max_length=max_length, validators=[printable], **options)


class FigureList(forms.CharField):
    """Figures apart by spaces, line ends, semicolons, or a comma and a space."""

    def to_python(self, value: Any) -> Any:
        return [digits(each) for each in re.split(r",?\s+|;", super().to_python(value) or "") if each]

    def prepare_value(self, value: Any) -> Any:
        return " ".join(map(str, value)) if isinstance(value, list) else value

    def has_changed(self, initial: Any, data: Any) -> bool:
        return bool(data and data.strip())


class FigureInput(forms.CharField):
    def to_python(self, value: Any) -> str:
        text = super().to_python(value)
        return digits(text) if text else ""

    def widget_attrs(self, widget: forms.Widget) -> dict[str, Any]:
        return {"class": "number", "autocomplete": "off"}


class FigureField(models.CharField):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **{"max_length": LONGEST + 10, **kwargs})

    def clean(self, value: Any, model_instance: models.Model | None) -> Any:
        return super().clean(digits(str(value)) if value not in (None, "") else "", model_instance)

    def formfield(self, *args: Any, **kwargs: Any) -> Any:
        return super().formfield(**{"form_class": FigureInput, **kwargs})
