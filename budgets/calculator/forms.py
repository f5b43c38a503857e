"""A whole budget document as one form."""

import re
import secrets
from typing import Any

from django import forms
from django.http import QueryDict
from django.utils.text import format_lazy
from django.utils.translation import gettext, gettext_lazy as _

from budgets.calculator import parts
from budgets.calculator.parts import Part, choice, figure, without_blanks
from budgets.calculator.tables import DocumentForm, Tables, shared_settings, shared_shown
from labunc.pages.fields import text_field
from labunc.pages.forms import Form

TABLES: Tables = {
    "inputs": (
        parts.InputRow,
        _("Inputs"),
        _("Several readings, apart by spaces, give their mean and a Type A row."),
    ),
    "rows": (
        parts.ComponentRow,
        _("Uncertainties"),
        _(
            "A size is in its input's unit, the unit given, or % of the "
            "value. With no input, % of the result."
        ),
    ),
    "results": (parts.ResultRow, _("Results"), _("By default the last equation, in the inputs' units.")),
    "correlations": (parts.CorrelationRow, _("Correlations between inputs"), ""),
    "lines": (
        parts.LineRow,
        _("Fitted lines"),
        _("The intercept and slope of a least-squares line become inputs."),
    ),
}
TRIALS = {"": _("None"), "adaptive": _("Adaptive")} | {
    str(10**power): format_lazy(_("{count} trials"), count=f"{10**power:,}") for power in (5, 6, 7)
}
_ON_THE_FORM = {
    "title",
    "equations",
    "value",
    "simultaneous",
    "coverage",
    "rounding",
    "monte_carlo",
    "components",
}


class RestField(forms.JSONField):
    """Django's field fails on JSON that Python will not read: a number too long, or nesting too deep."""

    def to_python(self, value: Any) -> Any:
        try:
            return super().to_python(value)
        except (ValueError, RecursionError) as error:
            raise forms.ValidationError(self.error_messages["invalid"], code="invalid") from error

    def bound_data(self, data: Any, initial: Any) -> Any:
        try:
            return super().bound_data(data, initial)
        except (ValueError, RecursionError):
            return None


class BudgetForm(DocumentForm):
    # Keys for which the form has no field, such as a sheet's stated totals, come back as they went.
    rest = RestField(required=False, widget=forms.HiddenInput)
    title = text_field(_("Title"), widget=forms.TextInput({"placeholder": _("Needed to save it")}))
    trials = choice(_("Monte Carlo"), TRIALS)
    report = choice(_("Report"), {"": _("First order"), "yes": _("The simulation")})
    seed = forms.IntegerField(
        label=_("Seed"),
        help_text=_("The same seed repeats a simulation."),
        required=False,
        min_value=0,
        widget=forms.TextInput({"class": "number"}),
    )
    value = figure(_("Value"), help_text=_("Of a table of percentages."))

    def __init__(self, data: QueryDict | None, document: Part, *, version: int | None = None) -> None:
        super().__init__(data, initial=_shown(document) | {"based_on": version})
        asked = str(self["trials"].value() or "")
        if re.fullmatch("[0-9]{1,15}", asked) and asked not in TRIALS:
            self.fields["trials"] = choice(
                gettext("Monte Carlo"), TRIALS | {asked: gettext("{count} trials").format(count=asked)}
            )
            self._bound_fields_cache.clear()  # type: ignore[attr-defined]
        self.add_tables(TABLES, document)

    def settings(self) -> list[forms.BoundField]:
        return [self[name] for name in ("k", "probability", "rounding", "trials", "report", "seed", "value")]

    def is_blank(self) -> bool:
        return not self["equations"].value() and not any(table.used() for table in self.tables)

    def document(self) -> Part:
        """From a valid form. Raises BudgetError for a row whose input is not there."""
        data = self.cleaned_data
        document = (data["rest"] if isinstance(data["rest"], dict) else {}) | _settings(data)
        self.fill_from_tables(document)
        return without_blanks(document)


def _settings(data: Part) -> Part:
    simulation = {
        "trials": int(data["trials"]) if data["trials"].isdecimal() else data["trials"],
        "seed": data["seed"] or 0,
    }
    simulation |= {"report": True} if data["report"] else {}
    return {
        **shared_settings(data),
        "value": data["value"],
        "monte_carlo": simulation if data["trials"] else {},
    }


def _shown(document: Part) -> Part:
    simulation = document.get("monte_carlo") or {}
    trials, seed = (
        simulation.get("trials", "adaptive" if "monte_carlo" in document else ""),
        simulation.get("seed"),
    )
    rest = {key: part for key, part in document.items() if key not in {*_ON_THE_FORM, *TABLES}}
    return {
        **shared_shown(document),
        "value": document.get("value"),
        "trials": trials if trials in TRIALS else str(int(float(trials))),
        "seed": secrets.randbelow(10**6) if seed is None else seed,
        "rest": without_blanks(rest) or None,
        "report": "yes" if simulation.get("report") else "",
    }


class OpenForm(Form):
    file = forms.FileField(label=_("File"), help_text=_("A budget document in JSON, or a spreadsheet."))
