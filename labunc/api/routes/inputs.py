"""What a run of a procedure is to be sent: its standards, and each input with its unit and limits."""

from rest_framework import serializers

from budgets.beta import sheet as beta
from budgets.procedures.definition import Blank, Definition
from labunc.api import fields, shapes
from labunc.api.shapes import Data

# The cells of a verification that hold no number.
_CHOICES = {
    **{"grade": [*beta.GRADES], "scheme": [*beta.SCHEMES], "given_as": [*beta.GIVEN_AS]},
    **{name: [beta.GOOD, beta.BAD] for name in beta.OBSERVED},
    "outcome": [beta.NOTICE],
}
_TYPES = dict.fromkeys(_CHOICES, "choice") | {"result_date": "date", "finding": "text"}


def _texts(words: str = "") -> serializers.ListField:
    return serializers.ListField(child=serializers.CharField(), help_text=words)


class Role(shapes.Shape):
    name = serializers.CharField(help_text="Its key in a run's `standards`.")
    label = serializers.CharField()  # type: ignore[assignment]
    kind = serializers.CharField(allow_blank=True, help_text="Of instrument. Empty for any.")


class Input(shapes.Shape):
    name = serializers.CharField(help_text="Its key in `entries`.")
    label = serializers.CharField(allow_blank=True)  # type: ignore[assignment]
    per = fields.Choice(["run", "point"], help_text="Whether it goes in the run's `entries` or each point's.")
    type = fields.Choice(["number", "readings", "choice", "date", "text"])
    least = serializers.IntegerField(help_text="The fewest values. It is 0 for an optional input.")
    choices = _texts()
    unit = serializers.CharField(allow_blank=True, help_text="`{M}` stands for the unit of the input M.")
    unit_of = serializers.CharField(
        allow_blank=True,
        help_text="The unit is that on the record of this standard, or `item`, unless `units` gives another.",
    )
    unit_like = _texts("`units` may give any unit that converts into one of these. If none, it is fixed.")
    min = serializers.CharField(allow_blank=True)
    max = serializers.CharField(allow_blank=True)
    usual = serializers.CharField(
        allow_blank=True, help_text="What the run form offers. It is never assumed."
    )


class Inputs(shapes.Shape):
    instrument_kinds = _texts("None means any.")
    performed_at = fields.Choice(
        ["laboratory", "customer"], help_text="A run needs `received_on` for the one, `place` for the other."
    )
    qualities = _texts("Each point names one, if there are any.")
    standards = Role(many=True)
    inputs = Input(many=True)


def type_of(definition: Definition, blank: Blank) -> str:
    own = _TYPES.get(blank.name) if definition is beta.DEFINITION else None
    return own or ("readings" if blank.origin == "readings" else "number")


def choices_of(definition: Definition, blank: Blank) -> list[str]:
    return _CHOICES[blank.name] if type_of(definition, blank) == "choice" else []


def described(definition: Definition) -> Data:
    about = {name: getattr(definition, name) for name in ("performed_at", "qualities", "standards")}
    kinds = ["source"] if definition is beta.DEFINITION else definition.items
    inputs = [_input(definition, blank) for blank in definition.inputs if blank.typed]
    return dict(Inputs(about | {"instrument_kinds": kinds, "inputs": inputs}).data)


def _least(blank: Blank) -> int:
    if blank.optional:
        return 0
    return blank.least if blank.origin == "readings" else 1


def _input(definition: Definition, blank: Blank) -> Data:
    return {name: getattr(blank, name) for name in ("name", "label", "per", "unit", "min", "max")} | {
        "type": type_of(definition, blank),
        "least": _least(blank),
        "choices": choices_of(definition, blank),
        "unit_of": blank.of if blank.like else "",
        "unit_like": blank.like or [blank.unit] * blank.takes_unit,
        "usual": blank.value,
    }
