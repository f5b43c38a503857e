from collections.abc import Callable, Sequence
from typing import Any

from django import forms
from django.utils.translation import gettext, gettext_lazy as _

from labunc.pages.forms import Form, password_field, reason_field, version_field
from labunc.pages.views import Request
from labunc.signoff import services
from labunc.signoff.models import Signable, Stage


class ApproveForm(Form):
    seen = forms.CharField(widget=forms.HiddenInput)
    password = password_field(_("Your password"))

    def __init__(self, *args: Any, flags: Sequence[str] = (), **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.flags = {f"flag-{services.fingerprint(text)[:12]}": text for text in flags}
        for name, text in self.flags.items():
            missing = {"required": gettext("Tick this off once you have looked into it, or return the run.")}
            self.fields[name] = forms.BooleanField(label=text, error_messages=missing)

    def flag_fields(self) -> list[forms.BoundField]:
        return [self[name] for name in self.flags]


class ReasonForm(Form):
    based_on = version_field()
    reason = reason_field(_("Reason"))


class ReturnForm(ReasonForm):
    reason = reason_field(_("What should be looked at again?"))


class SignedReasonForm(Form):
    seen = forms.CharField(widget=forms.HiddenInput)
    reason = reason_field(_("Reason"))
    password = password_field(_("Your password"))


class Decision:
    """The two forms at the foot of a review page: approve with the password, or return with comments."""

    def __init__(
        self, request: Request, record: Signable, content: object = None, flags: Sequence[str] | None = None
    ) -> None:
        """The reviewer must tick off each of the `flags`, and the service then gets them as `ticked`."""
        self.person, self.record = request.user, record
        self.ticked = {} if flags is None else {"ticked": flags}
        if record.stage == Stage.SUBMITTED:
            self.fingerprint = services.fingerprint(content or services.as_recorded(record))
            self.why_not = services.why_not(self.person, record)
        chosen = request.POST.get("decision")
        self.approve = ApproveForm(request.POST if chosen == "approve" else None, flags=flags or ())
        self.send_back = ReturnForm(
            request.POST if chosen == "return" else None, initial={"based_on": record.version}
        )

    def approved(self, service: Callable[..., Any]) -> bool:
        def sign(data: dict[str, str]) -> Any:
            signer = services.identify(self.person, data["password"])
            return service(signer, self.record, seen=data["seen"], **self.ticked)

        return self.approve.attempt(sign)

    def returned(self) -> bool:
        return self.send_back.attempt(lambda data: services.send_back(self.person, self.record, **data))

    def outcome(self) -> str:
        approved = self.record.stage == Stage.APPROVED
        words = gettext("{record} is approved.") if approved else gettext("{record} is returned.")
        return words.format(record=self.record)
