"""One line of a standard's certificate: a value with its U and k."""

import re
import unicodedata
from dataclasses import asdict, dataclass, replace
from functools import lru_cache
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.utils.translation import gettext, gettext_lazy as _

from budgets.engine import units
from budgets.engine.units import Level
from budgets.equipment.fields import known_unit
from labunc.files.text import normalize
from labunc.pages.fields import FigureInput, not_negative, positive, printable
from labunc.pages.rows import Row

CORRECTION, ERROR = "correction", "error"  # the one is added to a reading, and the other subtracted
_WHERE = ("at", "at_unit", "range")


@dataclass(frozen=True)
class Value:
    quantity: str
    quality: str
    value: str
    unit: str
    expanded: str
    relative: bool
    k: str
    at: str = ""
    at_unit: str = ""
    range: str = ""

    def __str__(self) -> str:
        uncertainty = f"{self.expanded} {'%' if self.relative else self.unit}".strip()
        return f"{f'{self.value} {self.unit}'.strip()}, U = {uncertainty} (k = {self.k})"

    @property
    def name(self) -> str:
        name = f"{self.quantity} in {self.quality}" if self.quality else self.quantity
        if self.range:
            name += f" ({self.range})"
        if self.at:
            name += f" at {self.at} {self.at_unit}".rstrip()
        return name

    @property
    def level(self) -> Level | None:
        return Level(float(self.at), self.at_unit) if self.at else None

    @property
    def is_additive(self) -> bool:
        return is_additive(self.quantity)

    @property
    def absolute(self) -> float:
        """U in the value's unit."""
        return float(self.expanded) * (abs(float(self.value)) / 100 if self.relative else 1)

    def gives(self, quantity: str, quality: str) -> bool:
        return _bare(self.quantity) == _bare(quantity) and _bare(self.quality) == _bare(quality)

    def serves(self, quantity: str, quality: str) -> bool:
        """It gives the quantity, or the same with the other sign."""
        return same_quantity(self.quantity, quantity) and self.gives(self.quantity, quality)

    def in_sense_of(self, quantity: str) -> "Value":
        """An error as a correction, or a correction as an error."""
        if _bare(self.quantity) == _bare(quantity) or not (self.is_additive and is_additive(quantity)):
            return self
        opposite = self.value.removeprefix("-") if float(self.value) <= 0 else f"-{self.value.lstrip('+')}"
        return replace(self, quantity=quantity, value=opposite)

    def holds_where(self, other: "Value") -> bool:
        return (self.level, self.range) == (other.level, other.range)

    def stored(self) -> dict[str, Any]:
        return {key: each for key, each in asdict(self).items() if each or key not in _WHERE}

    def gives_for_a_range(self, quantity: str, quality: str) -> bool:
        """With a range or a level written into its beam quality: “Co-60, low”, or “20 °C”."""
        beam, _, part = self.quality.partition(", ") if quality else ("", "", self.quality)
        return bool(part) and self.serves(quantity, self.quality) and _bare(beam) == _bare(quality)


def is_additive(quantity: str) -> bool:
    return _bare(quantity) in (CORRECTION, ERROR)


def same_quantity(one: str, other: str) -> bool:
    """An error and a correction are one, but for the sign."""
    return _bare(one) == _bare(other) or (is_additive(one) and is_additive(other))


@lru_cache(maxsize=1024)
def _bare(name: str) -> str:
    """N_D,w is NDw, and Co-60 is ⁶⁰Co; but -10 °C is not 10 °C."""
    letters = re.sub(
        r"[\s_,]|(?<=\w)-|-(?!\d)", "", unicodedata.normalize("NFKC", normalize(name))
    ).casefold()
    return re.sub(r"\A(\d+)(co|cs|am|sr|ir|kr|pm)\Z", r"\2\1", letters)


class ValueForm(Row):
    """Checks a line wherever it comes from, the pages or a program."""

    quantity = forms.CharField(
        max_length=60,
        validators=[printable],
        widget=forms.TextInput({"list": "quantities"}),
        label=_("Quantity"),
    )
    quality = forms.CharField(label=_("Beam quality"), max_length=60, required=False, validators=[printable])
    value = FigureInput(label=_("Value"))
    unit = forms.CharField(max_length=60, required=False, validators=[printable, known_unit], label=_("Unit"))
    expanded = FigureInput(label="U", validators=[not_negative])
    # No default: 0.2 °C taken for 0.2 % of a correction would vanish from every budget.
    relative = forms.TypedChoiceField(
        label=_("U is in"),
        choices=[("", _("Choose…")), ("True", _("% of the value")), ("False", _("the value's unit"))],
        coerce=lambda chosen: chosen == "True",
    )
    k = FigureInput(label="k", initial="2", validators=[positive])
    at = FigureInput(label=_("At reading"), required=False)
    at_unit = forms.CharField(
        max_length=60, required=False, validators=[printable, known_unit], label=_("Its unit")
    )
    range = forms.CharField(label=_("Range"), max_length=200, required=False, validators=[printable])

    def clean(self) -> dict[str, Any]:
        line = self.cleaned_data
        if line.get("at_unit") and line.get("at") == "":
            self.add_error("at", gettext("Give the reading at which the value holds, or leave its unit out."))
        if line.get("relative") and line.get("value") and not float(line["value"]):
            self.add_error(
                "relative", gettext("A percentage of zero is nothing. Give U in the value's unit.")
            )
        return line


def checked(lines: object, *, reads_in: str = "", repeats: bool = False) -> list[dict[str, Any]]:
    """A level with no unit is in `reads_in`. With `repeats`, a value may be there twice without a level."""
    if not isinstance(lines, list) or not all(isinstance(line, dict) for line in lines):
        raise ValidationError(gettext("The certified values must be a list of lines."))
    values: list[Value] = []
    for number, line in enumerate(lines, start=1):
        form = ValueForm(line)
        for name, messages in form.errors.items():
            raise ValidationError(
                gettext("Value {number}, {name}: {messages}").format(
                    number=number, name=name, messages=messages[0]
                )
            )
        value = Value(**form.cleaned_data)
        if value.at and not value.at_unit:
            value = replace(value, at_unit=reads_in)
        for other in values:
            if other.gives(value.quantity, value.quality) and other.range == value.range:
                _check_one_table(other, value, repeats=repeats)
                break
        values.append(value)
    return [value.stored() for value in values]


def _check_one_table(first: Value, line: Value, *, repeats: bool) -> None:
    if bool(first.at) != bool(line.at) or not (line.at or repeats):
        raise ValidationError(
            gettext(
                "{name} is listed twice. If these are the rows of a table, give each the reading at which it "
                "holds (at), and keep them all on this one certificate."
            ).format(name=replace(line, at="").name)
        )
    if not (units.compatible(first.unit, line.unit) and units.compatible(first.at_unit, line.at_unit)):
        raise ValidationError(
            gettext("The units of {name} do not convert into those of {other}.").format(
                name=line.name, other=first.name
            )
        )
