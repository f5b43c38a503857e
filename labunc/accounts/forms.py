from typing import Any

from django import forms
from django.utils.translation import gettext, gettext_lazy as _

from labunc.accounts.models import Token, User
from labunc.accounts.roles import Role
from labunc.pages.forms import Form, RecordForm, password_field
from labunc.security import lockout


class PersonForm(RecordForm):
    roles = forms.MultipleChoiceField(
        choices=Role.choices, widget=forms.CheckboxSelectMultiple, label=_("Roles")
    )
    new_password = password_field(_("Password"), new=True, required=False)

    renamed = {"password": "new_password"}

    class Meta(RecordForm.Meta):
        model = User
        fields = ["full_name", "username", "email", "roles", "is_active"]

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if self.instance.pk:
            self.fields["new_password"].help_text = gettext("Leave empty to keep the present one.")
        else:
            self.fields["new_password"].required = True
            del self.fields["is_active"]

    def arguments(self) -> dict[str, Any]:
        return super().arguments() | {"password": self.cleaned_data["new_password"]}


class NewPasswordForm(Form):
    password = password_field(_("New password"), new=True)
    again = password_field(_("The same again"), new=True, help_text="")

    def clean_again(self) -> str:
        if self.cleaned_data["again"] != self.cleaned_data.get("password"):
            raise forms.ValidationError(gettext("The two passwords differ."))
        return str(self.cleaned_data["again"])


class OwnPasswordForm(NewPasswordForm):
    present = password_field(_("Present password"))

    field_order = ["present"]

    def __init__(self, user: User, *args: Any) -> None:
        super().__init__(*args)
        self.user = user

    def clean_present(self) -> str:
        if not lockout.admits(self.user, self.cleaned_data["present"], lockout.CONFIRMING):
            raise forms.ValidationError(lockout.refusal(self.user))
        return ""


class TokenForm(RecordForm):
    class Meta(RecordForm.Meta):
        model = Token
        fields = ["name", "expires_on", "read_only"]

    def clean_name(self) -> str:
        """Also keeps a reload of the page that shows the token from making a second one."""
        name = str(self.cleaned_data["name"])
        if any(each.name == name and each.status == "active" for each in self.instance.user.tokens.all()):
            raise forms.ValidationError(
                gettext("An active token has this name. Revoke it, or choose another.")
            )
        return name
