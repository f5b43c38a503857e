from typing import Any

from django import forms
from django.http import QueryDict
from django.utils.translation import gettext, gettext_lazy as _

from budgets.calculator.forms import TABLES as CALCULATOR
from budgets.calculator.models import Budget
from budgets.calculator.parts import Part, choice, figure, without_blanks
from budgets.calculator.tables import DocumentForm, Tables, shared_settings, shared_shown
from budgets.editor import parts, starting
from budgets.equipment.models import Kind
from budgets.procedures.coherence import read_definition
from budgets.procedures.definition import Definition
from budgets.procedures.library import shipped
from budgets.procedures.models import Procedure
from labunc.files.documents import read_json
from labunc.pages.fields import text_field
from labunc.pages.forms import Form, reason_field

TABLES: Tables = {
    "standards": (
        parts.RoleRow,
        _("Standards"),
        _("Inputs and rows name them. The instrument under calibration is named item."),
    ),
    "inputs": (
        parts.BlankRow,
        _("Inputs"),
        _("Trial figures are those of a best instrument; the BMC follows from them."),
    ),
    "rows": (
        parts.SourceRow,
        _("Rows of the budget"),
        _(
            "A size can be a formula: 0.75 kV + 0.5 % of the reading. "
            "With no input, it is in % of the result."
        ),
    ),
    "results": (
        parts.ResultRow,
        _("Certified results"),
        _("The first unit that fits is used. {M} stands for the unit of input M."),
    ),
    "intermediates": (parts.OutcomeRow, _("Other quantities to show or limit"), ""),
    "air_density": (
        parts.AirDensityRow,
        _("Air-density factors"),
        _("Each is an equation, which becomes 1 for an instrument whose reading does not depend on the air."),
    ),
    **{key: CALCULATOR[key] for key in ("correlations", "lines")},
}
_PLAIN = ("document", "method", "performed_at", "items", "qualities")
# A group of the definition, and the fields that hold its keys.
_GROUPS = {
    "permitted": {"percent": "permitted_percent", "citation": "permitted_citation"},
    "deviations": {"reference": "reference", "indication": "indication"},
    "monte_carlo": {"trials": "trials", "seed": "seed"},
}


class DefinitionForm(DocumentForm):
    title = text_field(_("Title"), required=True)
    document = text_field(
        _("Title of its certificates"), widget=forms.TextInput({"placeholder": _("Calibration certificate")})
    )
    method = text_field(
        _("Method, as the certificate states it"), max_length=10_000, widget=forms.Textarea({"rows": 4})
    )
    performed_at = choice(_("Done at"), {"": _("The laboratory"), "customer": _("The customer's")})
    qualities = parts.Words(_("Beam qualities"), help_text=_("Apart by commas."))
    items = forms.MultipleChoiceField(
        label=_("Only for these kinds of item"),
        choices=Kind.choices,
        required=False,
        widget=forms.CheckboxSelectMultiple,
    )
    trials = forms.IntegerField(
        label=_("Monte Carlo trials"), required=False, help_text=_("Certificates then report the simulation.")
    )
    seed = forms.IntegerField(required=False, widget=forms.HiddenInput)
    permitted_percent = text_field(_("Largest permitted U, %"), help_text=_("A run above it is flagged."))
    permitted_citation = text_field(_("Its citation"), max_length=10_000)
    reference = text_field(
        _("Deviations: reference value"), max_length=100, help_text=_("For a table and curve of deviations.")
    )
    indication = text_field(
        _("Deviations: indication"), max_length=100, help_text=_("The first result must be their ratio.")
    )
    best_quality = text_field(_("Trial: beam quality"))
    best_unit = text_field(_("Trial: the item's unit"), max_length=40)
    best_resolution = figure(_("Trial: its resolution"))
    reason = reason_field(_("Reason for the change"), required=False)

    fields_of = DocumentForm.fields_of | {"permitted": "permitted_percent", "deviations": "reference"}

    def __init__(self, data: QueryDict | None, definition: Part, *, version: int | None = None) -> None:
        super().__init__(data, initial=_shown(definition) | {"based_on": version})
        self.fields["equations"].required = True
        entries = definition.get("best", {}).get("entries", {})
        inputs = [each | {"trial": entries.get(each["name"], "")} for each in definition.get("inputs", [])]
        self.add_tables(TABLES, definition | {"inputs": inputs})

    def about(self) -> list[forms.BoundField]:
        return [self[name] for name in ("title", "document", "qualities", "performed_at", "method", "items")]

    def settings(self) -> list[forms.BoundField]:
        names = "k probability rounding trials permitted_percent permitted_citation reference indication"
        return [self[name] for name in f"{names} best_quality best_unit best_resolution".split()]

    def clean_permitted_percent(self) -> str:
        return str(self.cleaned_data["permitted_percent"]).replace(",", ".")

    def definition(self) -> Definition:
        """From a valid form. Raises BudgetError."""
        data = self.cleaned_data
        written = shared_settings(data) | {key: data[key] for key in _PLAIN}
        for group, fields in _GROUPS.items():
            leading = data[next(iter(fields.values()))] or group != "monte_carlo"
            written[group] = (
                without_blanks({key: data[name] for key, name in fields.items()}) if leading else {}
            )
        self.fill_from_tables(written)
        trials = {row["name"]: " ".join(row["trial"]) for row in self.parts["inputs"].filled()}
        instrument = without_blanks({"unit": data["best_unit"], "resolution": data["best_resolution"]})
        written["best"] = {
            "quality": data["best_quality"],
            "instrument": instrument,
            "entries": without_blanks(trials),
        }
        return read_definition(without_blanks(written))


def _shown(definition: Part) -> Part:
    best = definition.get("best", {})
    groups = definition | (
        {"monte_carlo": {"trials": 10**6} | definition["monte_carlo"]} if "monte_carlo" in definition else {}
    )
    return {
        **shared_shown(definition),
        **{key: definition.get(key) for key in _PLAIN},
        **{
            name: groups.get(group, {}).get(key)
            for group, fields in _GROUPS.items()
            for key, name in fields.items()
        },
        **{f"best_{key}": text for key, text in best.get("instrument", {}).items()},
        "best_quality": best.get("quality"),
    }


class StartForm(Form):
    code = Procedure._meta.get_field("code").formfield()
    start = forms.ChoiceField(label=_("Start from"))
    file = forms.FileField(required=False, help_text=_("A procedure that labunc exported."), label=_("File"))

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        library = sorted(
            ((f"library:{name}", each.title) for name, each in shipped().items()), key=lambda pair: pair[1]
        )
        budgets = [
            (f"budget:{each.pk}", each.title) for each in Budget.objects.filter(retired=False).defer("text")
        ]
        field: Any = self.fields["start"]
        field.choices = [
            ("", gettext("Choose…")),
            ("nothing", gettext("Nothing")),
            ("file", gettext("The file below")),
            (gettext("The library"), library),
            (gettext("A calculator budget"), budgets),
        ]

    def definition(self) -> Definition:
        kind, _, name = self.cleaned_data["start"].partition(":")
        upload = self.cleaned_data["file"]
        if bool(upload) != (kind == "file"):
            raise forms.ValidationError(
                {"file": gettext("Choose the file here, and “The file below” above; or neither.")}
            )
        try:
            if kind == "budget":
                return starting.from_budget(Budget.objects.get(pk=name).document)
            if kind == "file":
                return read_definition(read_json(upload))
        except ValueError as error:
            raise forms.ValidationError({"file" if upload else "start": str(error)}) from error
        return shipped()[name] if kind == "library" else starting.from_nothing()
