"""The editor's tables. Each row turns into a part of the definition, and back."""

import re
from typing import Any

from django import forms
from django.utils.text import format_lazy
from django.utils.translation import gettext, gettext_lazy as _

from budgets.calculator.parts import (
    IDLE,
    SHAPES,
    TYPE_A,
    ComponentRow,
    Part,
    PartRow,
    choice,
    figure,
    sized,
    without_blanks,
)
from budgets.equipment.models import Kind
from budgets.methods.sampling.wording import PARTS
from labunc.pages.fields import FigureList, digits, text_field
from labunc.pages.text import Text

LONG = 10_000
ORIGINS = {
    "": _("One entry"),
    "readings": _("Readings"),
    "fixed": _("This procedure"),
    "cited": _("A citation"),
    "certificate": _("A certificate"),
    "reference_temperature": _("Its reference temperature"),
    "reference_pressure": _("Its reference pressure"),
    "elapsed": _("Days since it"),
    "half_life": _("A source's half-life"),
}
DRAWS = {
    "": "",
    **{
        "certificate": _("Certificate"),
        "history": _("Past calibrations"),
        "checks": _("Checks"),
        "stability": _("Maker's stability"),
    },
    **{
        "resolution": _("Resolution"),
        "specification": _("Accuracy"),
        "half_life": _("Half-life"),
        "setups": _("Repeated set-ups"),
        "inverse_square": _("Inverse-square checks"),
    },
    **{part: format_lazy(_("Study: {part}"), part=words.lower()) for part, words in PARTS.items()},
}


def tick(label: Text) -> forms.BooleanField:
    return forms.BooleanField(label=label, required=False)


class Words(forms.CharField):
    """A list, apart by commas or semicolons."""

    def __init__(self, label: Text, **options: Any) -> None:
        super().__init__(label=label, required=False, validators=text_field("").validators, **options)

    def clean(self, value: Any) -> list[str]:
        return [word.strip() for word in re.split("[,;]", super().clean(value)) if word.strip()]

    def prepare_value(self, value: Any) -> Any:
        return ", ".join(value) if isinstance(value, list) else value


class RoleRow(PartRow):
    name = text_field(_("Name"), required=True, max_length=100)
    label = text_field(_("Shown as"), required=True)
    kind = choice(_("Kind"), {"": _("Any")} | {kind.value: str(kind.label) for kind in Kind})


class BlankRow(PartRow):
    name = text_field(_("Name"), required=True, max_length=100)
    label = text_field(_("Quantity"), max_length=LONG)
    origin = choice(_("Comes from"), ORIGINS)
    of = text_field(_("Of"), max_length=100, widget=forms.TextInput({"placeholder": "standard"}))
    unit = text_field(_("Unit"), max_length=100)
    value = text_field(_("Value"), max_length=2000)
    trial = FigureList(label=_("Trial figures"), required=False)
    per = choice(_("Typed for"), {"": _("Each point"), "run": _("The run")})
    min = figure(_("Least"))
    max = figure(_("Most"))
    like = Words(_("Or the instrument's unit, like"))
    reported = tick(_("On the certificate"))
    quantity = text_field(_("Certified quantity"))
    quality = text_field(_("In beam quality"))
    by_quality = tick(_("In the point's quality"))
    at = text_field(_("At the reading of input"), max_length=100)
    optional = tick(_("Optional"))
    magnitude = tick(_("Its sign is only the polarity"))
    polarity_of = text_field(_("At the polarity of input"), max_length=100)
    likely = text_field(_("Likely, by beam quality"), max_length=2000)
    least = forms.IntegerField(
        label=_("Fewest readings"), required=False, widget=forms.TextInput({"placeholder": "3"})
    )
    type_a = choice(_("Type A"), TYPE_A | {"swing": _("Half the swing")})
    known_percent = figure(_("Known repeatability, %"))
    known_dof = figure(_("Its degrees of freedom"))
    readings_label = text_field(_("Label of the Type A row"), max_length=LONG)
    group = text_field(_("Group"), max_length=LONG)
    citation = text_field(_("Citation of the value"), max_length=LONG)
    source = text_field(_("Reasoning for the Type A row"), max_length=LONG)

    more = (
        *("per", "min", "max", "like", "reported", "quantity", "quality", "by_quality"),
        *("at", "optional", "magnitude", "polarity_of", "likely"),
        *("least", "type_a", "known_percent", "known_dof", "readings_label", "group", "citation", "source"),
    )
    quiet = more
    fields_of = {"from": "origin", "values": "value", "known": "known_percent"}

    def is_open(self) -> bool:
        return super().is_open() or (self["origin"].value() == "cited" and not self["citation"].value())

    def clean_value(self) -> Part:
        """One figure, or one for each beam quality: `Cs-137: 1.21; Co-60: 1.16`."""
        given = [each.rpartition(":") for each in self.cleaned_data["value"].split(";") if each.strip()]
        values = {quality.strip(): digits(text) for quality, _, text in given}
        if len(values) < len(given):
            raise forms.ValidationError(
                gettext("Give one value, or one for each beam quality as in Cs-137: 1.21; Co-60: 1.16.")
            )
        return without_blanks({"value": values.pop("", ""), "values": values})

    def clean_likely(self) -> dict[str, list[str]]:
        """`6 MV: 0.975 to 1.005; 10 MV: 0.960 to 0.995`."""
        given = [each.rpartition(":") for each in self.cleaned_data["likely"].split(";") if each.strip()]
        likely = {quality.strip(): text.split(" to ") for quality, _, text in given}
        if "" in likely or len(likely) < len(given) or any(len(ends) != 2 for ends in likely.values()):
            raise forms.ValidationError(
                gettext("Give each beam quality's range, as in 6 MV: 0.975 to 1.005.")
            )
        return {quality: [digits(end) for end in ends] for quality, ends in likely.items()}

    def part(self) -> Part:
        data = dict(self.cleaned_data)
        known = without_blanks({"percent": data.pop("known_percent"), "dof": data.pop("known_dof")})
        origin, value = data.pop("origin"), data.pop("value")
        del data["trial"]
        return without_blanks(data | value | {"from": origin, "known": known})

    @classmethod
    def shown(cls, part: Part) -> Part:
        values = [
            *filter(None, [part.get("value")]),
            *(f"{key}: {each}" for key, each in part.get("values", {}).items()),
        ]
        known = {f"known_{key}": f"{each:g}" for key, each in part.get("known", {}).items()}
        likely = "; ".join(f"{key}: {low} to {high}" for key, (low, high) in part.get("likely", {}).items())
        return part | known | {"origin": part.get("from", ""), "value": "; ".join(values), "likely": likely}


class SourceRow(PartRow):
    input = ComponentRow.base_fields["input"]
    label = ComponentRow.base_fields["label"]
    draw = choice(_("Draws on"), DRAWS)
    given_as = choice(
        _("Or else"),
        {
            "": _("Standard u"),
            "expanded": _("Expanded U"),
            "half_width": _("Half-width"),
            "poisson": _("Count, √N"),
        }
        | IDLE,
    )
    size = text_field(_("Size, or formula"), max_length=5000)
    unit = ComponentRow.base_fields["unit"]
    distribution = choice(_("Distribution"), {"": ""} | {shape: shape for shape in SHAPES})
    k = figure("k")
    type = ComponentRow.base_fields["type"]
    dof = figure(_("Degrees of freedom"))
    sensitivity = figure(_("Sensitivity, %/unit"))
    beta = figure(_("β of a trapezoid"))
    of = text_field(_("Draws on standard"), max_length=100)
    quantity = text_field(_("Quantity, series or measurand"))
    material = text_field(_("Study's material"))
    protocol = text_field(_("Study's protocol"))
    at = text_field(_("Input that is the distance"), max_length=100)
    second_draw = choice(_("Failing that, on"), DRAWS)
    group = text_field(_("Group"), max_length=LONG)
    source = text_field(_("Source and reasoning"), max_length=LONG)

    more = (
        "distribution",
        "k",
        "type",
        "dof",
        "sensitivity",
        "beta",
        "of",
        "quantity",
        "material",
        "protocol",
        "at",
        "second_draw",
        "group",
        "source",
    )
    quiet = more
    fields_of = ComponentRow.fields_of

    def is_open(self) -> bool:
        return super().is_open() or not self["source"].value()

    def clean_size(self) -> str:
        return re.sub(r"(?<=\d),(?=\d)", ".", self.cleaned_data["size"])

    def part(self) -> Part:
        part = sized(super().part())
        return without_blanks(
            part
            | {
                "draw": [each for each in (part.get("draw"), part.pop("second_draw", "")) if each],
                "second_draw": "",
            }
        )

    @classmethod
    def shown(cls, part: Part) -> Part:
        first, second = [*part.get("draw", []), "", ""][:2]
        numbers = {key: f"{part[key]:g}" for key in ("k", "dof") if key in part}
        return ComponentRow.shown(part) | numbers | {"draw": first, "second_draw": second}


class OutcomeRow(PartRow):
    name = text_field(_("Name"), required=True, max_length=100)
    label = text_field(_("Quantity"), max_length=LONG)
    units = Words(_("Units"))
    min = figure(_("Least"))
    max = figure(_("Most"))


class ResultRow(OutcomeRow):
    means = choice(
        _("It is"),
        {
            "": _("As the model shows"),
            "value": _("A value in its own right"),
            "error": _("An error: indication less reference"),
            "correction": _("A correction: reference less indication"),
        },
    )
    reference = text_field(_("Its reference value"), max_length=100)
    indication = text_field(_("Its indication"), max_length=100)

    more = ("means", "reference", "indication")


class AirDensityRow(PartRow):
    factor = text_field(_("Factor"), required=True, max_length=100)
    of = text_field(_("Of"), required=True, max_length=100, widget=forms.TextInput({"placeholder": "item"}))
    temperature = text_field(_("Its reference temperature"), required=True, max_length=100)
    pressure = text_field(_("Its reference pressure"), required=True, max_length=100)
    assumed = choice(_("If the record does not say"), {"": _("Apply it"), "false": _("Leave it out")})

    @classmethod
    def shown(cls, part: Part) -> Part:
        return part | {"assumed": "" if part.get("assumed", True) else "false"}
