from typing import Any

from django import forms
from django.utils import timezone
from django.utils.html import format_html
from django.utils.translation import gettext, gettext_lazy as _

from budgets.engine import units
from budgets.equipment.fields import known_unit
from budgets.procedures import choosing, trial
from budgets.procedures.definition import ITEM, Definition
from budgets.scope.models import Line
from labunc.pages.fields import FigureInput, FigureList, positive, text_field
from labunc.pages.figures import symbol, symbols
from labunc.pages.forms import RecordForm


class LineForm(RecordForm):
    """The line's own fields, then the standards and the best instrument that its procedure asks for."""

    qualities = forms.MultipleChoiceField(label=_("Beam qualities"), widget=forms.CheckboxSelectMultiple)
    range_of = forms.ChoiceField(label=_("Range of"), required=False)
    percent_of = forms.ChoiceField(label=_("Percent of"), required=False)
    best_quality = forms.ChoiceField(label=_("Beam quality"))
    best_unit = text_field(_("Its unit"), max_length=40)
    best_resolution = FigureInput(label=_("Its resolution"), required=False, validators=[positive])

    class Meta(RecordForm.Meta):
        model = Line
        fields = [
            *("service", "conditions", "qualities", "range_of", "range_unit", "range_min", "range_max"),
            *("percent", "percent_of", "combine", "absolute", "absolute_unit", "holds_from"),
        ]

    def __init__(self, *args: Any, instance: Line, **kwargs: Any) -> None:
        super().__init__(*args, instance=instance, **kwargs)
        version = instance.procedure.current() or instance.procedure.versions.all()[0]
        self.definition = version.definition
        self._offer_choices(self.definition)
        self._ask_for_the_best(self.definition)

    def sections(self) -> list[tuple[str, list[forms.BoundField]]]:
        def starting(prefix: str) -> list[forms.BoundField]:
            return [field for field in self.visible_fields() if field.name.startswith(prefix)]

        later = [
            (gettext("Standards"), starting("standard_")),
            (gettext("Best instrument"), starting("best_")),
        ]
        own = [field for field in self.visible_fields() if not field.name.startswith(("standard_", "best_"))]
        return [(title, fields) for title, fields in [("", own), *later] if fields]

    def clean(self) -> None:
        data, line = self.cleaned_data, self.instance
        line.standards = {
            role.name: int(data.get(f"standard_{role.name}") or 0) for role in self.definition.standards
        }
        entries = {
            blank.name: " ".join(data.get(f"best_entry_{blank.name}", []))
            for blank in self.definition.inputs
            if blank.typed and (data.get(f"best_entry_{blank.name}") or not blank.optional)
        }
        instrument = {key: data[f"best_{key}"] for key in ("unit", "resolution") if data.get(f"best_{key}")}
        line.best_figures = {
            "quality": data.get("best_quality", ""),
            "instrument": instrument,
            "entries": entries,
        }
        if data.get("range_of") and not self.errors:
            self._check_range_unit(data["range_of"], data["range_unit"])

    def _check_range_unit(self, name: str, unit: str) -> None:
        """Else no point would ever fall inside the range."""
        found = trial.run(self.definition, self.instance.best, self.instance.standards, timezone.localdate())
        quantity = found.points[0].quantity(name)
        if quantity and not units.compatible(quantity[1], unit):
            self.add_error(
                "range_unit",
                gettext("{name} is in {quantity}, which does not convert into this.").format(
                    name=name, quantity=quantity[1] or "no unit"
                ),
            )

    def _offer_choices(self, definition: Definition) -> None:
        fields: Any = self.fields
        quantities = [
            *definition.intermediates,
            *definition.results,
            *(each for each in definition.inputs if each.typed),
        ]
        named = [(each.name, f"{each.label} ({each.name})") for each in quantities]
        fields["range_of"].choices = [("", gettext("No range")), *named]
        fields["percent_of"].choices = [("", gettext("The measured value")), *named]
        fields["best_unit"].validators.append(known_unit)
        for name in ("qualities", "best_quality"):
            fields[name].choices = [(quality, quality) for quality in definition.qualities]
            if not definition.qualities:
                del fields[name]
        for role in definition.standards:
            offered = [
                ("", gettext("Choose…")),
                *((each.pk, str(each)) for each in choosing.candidates(role)),
            ]
            fields[f"standard_{role.name}"] = forms.ChoiceField(
                label=role.label, choices=offered, initial=self.instance.standards.get(role.name)
            )

    def _ask_for_the_best(self, definition: Definition) -> None:
        best = self.instance.best
        self.initial = {**self.initial, "best_quality": best.quality} | {
            f"best_{key}": text for key, text in best.instrument.items()
        }
        for blank in (each for each in definition.inputs if each.typed):
            unit = "" if blank.like or "{" in blank.unit or not blank.unit else f", {blank.unit}"
            of_a_standard = blank.like and blank.of not in ("", ITEM)
            label = format_html("{} {}{}", symbols(blank.label), symbol(blank.name), unit)
            self.fields[f"best_entry_{blank.name}"] = FigureList(
                label=label,
                initial=best.entries.get(blank.name, blank.value),
                required=not blank.optional,
                help_text=gettext("In the unit on the standard's record.") if of_a_standard else "",
            )
