"""The page on which the manager confirms or advances the next certificate number."""

from django import forms
from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext, gettext_lazy as _

from certificates import numbers
from certificates.models import Certificate, NextNumber
from labunc.accounts.roles import Ability
from labunc.pages.forms import reason_field
from labunc.pages.views import Request, form_page, posted
from labunc.security.models import Restoration
from labunc.signoff.forms import SignedReasonForm
from labunc.signoff.services import identify


class NextNumberForm(SignedReasonForm):
    number = forms.CharField(
        label=_("Next number"), max_length=100, help_text=_("The first that no customer holds.")
    )
    reason = reason_field(_("How do you know?"))

    field_order = ["number"]


def set_next_number(request: Request) -> HttpResponse:
    request.user.require(Ability.MANAGE)
    position = numbers.position()
    form = NextNumberForm(posted(request), initial={"number": position.number})

    def sign(data: dict[str, str]) -> NextNumber:
        signer = identify(request.user, data["password"])
        return numbers.set_next(signer, number=data["number"], seen=data["seen"], reason=data["reason"])

    if form.attempt(sign):
        words = gettext("The next certificate gets the number {number}.")
        messages.success(request, words.format(number=form.outcome.number))
        return redirect("queue")
    return form_page(
        request,
        form,
        gettext("The next certificate number"),
        back="laboratory",
        button=gettext("Confirm and sign"),
        template="certificates/next_number.html",
        position=position,
        restoration=Restoration.objects.last(),
        last=Certificate.objects.defer("text").first(),
    )
