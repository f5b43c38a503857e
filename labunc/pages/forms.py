"""Forms that hand their work to a service, and show its refusal at the field."""

from collections.abc import Callable, Sequence
from datetime import date
from typing import Any, ClassVar

from django import forms
from django.core.exceptions import ValidationError
from django.db import models
from django.forms.renderers import TemplatesSetting
from django.utils.translation import gettext, gettext_lazy as _

from labunc.audit.trail import LONGEST_REASON
from labunc.files.dates import DateError, read_date
from labunc.files.errors import Ambiguous
from labunc.pages.heavy import Busy
from labunc.pages.rows import Rows
from labunc.pages.text import Text


class Renderer(TemplatesSetting):
    form_template_name = "pages/fields.html"
    field_template_name = "pages/field.html"


class DateInput(forms.DateInput):
    input_type = "date"


class DateField(forms.DateField):
    widget = DateInput

    def to_python(self, value: Any) -> date | None:
        if not isinstance(value, str) or not value.strip():
            return super().to_python(value.strip() if isinstance(value, str) else value)
        try:
            return read_date(value)
        except Ambiguous as doubt:
            raise ValidationError(
                gettext("{doubt} Write it as year-month-day.").format(doubt=doubt), code="invalid"
            ) from doubt
        except DateError as error:
            raise ValidationError(str(error), code="invalid") from error


def password_field(label: Text, *, new: bool = False, **options: Any) -> forms.CharField:
    widget = forms.PasswordInput({"autocomplete": "new-password" if new else "current-password"})
    options.setdefault("help_text", _("At least 10 characters.") if new else "")
    return forms.CharField(label=label, strip=False, widget=widget, **options)


def reason_field(label: Text, **options: Any) -> forms.CharField:
    widget = forms.Textarea({"rows": 2})
    return forms.CharField(label=label, max_length=LONGEST_REASON, widget=widget, **options)


def version_field(**options: Any) -> forms.IntegerField:
    missing = {"required": _("The form does not say which version it is based on. Open the page again.")}
    return forms.IntegerField(widget=forms.HiddenInput, error_messages=missing, **options)


class Attempts(forms.BaseForm):
    # Where a service's name for a field is not the form's.
    renamed: ClassVar[dict[str, str]] = {}
    outcome: Any = None
    tables: Sequence[Rows] = ()

    def is_valid(self) -> bool:
        return all([super().is_valid(), *(table.is_valid() for table in self.tables)])

    def attempt(self, service: Callable[[dict[str, Any]], object]) -> bool:
        """Call the service if the form is valid. Its result is then in `outcome`."""
        if not self.is_valid():
            return False
        try:
            self.outcome = service(self.cleaned_data)
        except ValidationError as refusal:
            self.refuse(refusal)
            return False
        except Busy as busy:  # shown on the form, so that nothing need be typed again
            self.add_error(None, str(busy))
            return False
        return True

    def refuse(self, refusal: ValidationError) -> None:
        faults = refusal.message_dict if hasattr(refusal, "error_dict") else {"": refusal.messages}
        for name, messages in faults.items():
            field = self.renamed.get(name, name)
            self.add_error(field if field in self.fields else None, ValidationError(messages))


class Form(Attempts, forms.Form):
    pass


def _form_field(field: models.Field, **options: Any) -> forms.Field | None:
    if isinstance(field, models.DateField):
        options["form_class"] = DateField
    if isinstance(field, models.TextField):
        options.setdefault("widget", forms.Textarea({"rows": 3}))
    if field.choices and not field.has_default():
        options["choices"] = field.get_choices(blank_choice=[("", "" if field.blank else _("Choose…"))])
    return field.formfield(**options)


class RecordForm(Attempts, forms.ModelForm):
    """An edit carries the version that it is based on, and may give its reason."""

    reason_required = False

    class Meta:
        formfield_callback = staticmethod(_form_field)

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if self.instance.pk:
            self.fields["based_on"] = version_field(initial=self.instance.version)
            self.fields["reason"] = reason_field(
                gettext("Reason for the change"), required=self.reason_required
            )

    def arguments(self) -> dict[str, Any]:
        """What the service takes besides the record."""
        return {name: self.cleaned_data[name] for name in ("based_on", "reason") if name in self.fields}
