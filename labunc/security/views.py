"""Signing in, and the pages that govern it."""

import secrets

import segno
from django.contrib import messages
from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.views import LoginView
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from labunc.accounts.forms import NewPasswordForm
from labunc.accounts.models import User
from labunc.accounts.roles import Ability
from labunc.accounts.services import change_own_password
from labunc.pages.views import Request, edit, form_page, posted, show
from labunc.security import codes, forms, idle, lockout, reset, services
from labunc.security.models import Authenticator, Policy

SEED = "authenticator_seed"

sign_in = LoginView.as_view(template_name="accounts/sign_in.html", authentication_form=forms.SignInForm)


@never_cache
def held(request: Request) -> HttpResponse:
    waiting = idle.held(request)
    return render(request, "security/held.html", {"forms": waiting}) if waiting else redirect("home")


@never_cache
def authenticator(request: Request) -> HttpResponse:
    if Authenticator.of(request.user):
        if "code_now" in request.POST:  # the form that sets one up, sent again
            messages.info(request, gettext("You have an authenticator already."))
            return redirect("authenticator")
        return _give_up(request)
    new = Authenticator(person=request.user, seed=request.session.setdefault(SEED, secrets.token_hex(32)))
    form = forms.AuthenticatorForm(posted(request))
    if form.attempt(
        lambda data: services.add_authenticator(new, password=data["password"], code=data["code_now"])
    ):
        del request.session[SEED]
        messages.success(
            request, gettext("Your authenticator is set up. From now on, sign in with its code.")
        )
        return redirect("held")
    return form_page(
        request,
        form,
        gettext("Set up an authenticator"),
        back=request.user,
        button=gettext("Set it up"),
        template="security/authenticator.html",
        required=Policy.get().require_authenticator,
        secret=codes.secret(new),
        picture=segno.make(codes.address(new), micro=False).svg_data_uri(scale=4, light="white"),
    )


def _give_up(request: Request) -> HttpResponse:
    form = forms.ConfirmForm(posted(request))
    if form.attempt(lambda data: services.give_up_authenticator(request.user, **data)):
        messages.success(request, gettext("Your authenticator is removed."))
        return redirect("authenticator")
    advice = gettext(
        "You sign in with its code. To move to another device, remove it here and set up a new one."
    )
    return form_page(
        request,
        form,
        gettext("Your authenticator"),
        back=request.user,
        button=gettext("Remove it"),
        advice=advice,
    )


def remove_authenticator(request: Request, pk: int) -> HttpResponse:
    request.user.require(Ability.MANAGE)
    person = get_object_or_404(User, pk=pk)
    form = forms.RemovalForm(posted(request))
    if form.attempt(lambda data: services.remove_authenticator(request.user, person, **data)):
        messages.success(
            request, gettext("{person} can sign in with the password alone.").format(person=person)
        )
        return redirect("policy")
    return form_page(
        request,
        form,
        gettext("Remove the authenticator of {person}").format(person=person),
        back="policy",
        button=gettext("Remove it"),
    )


@require_POST
def unlock(request: Request, pk: int) -> HttpResponse:
    person = get_object_or_404(User, pk=pk)
    lockout.unlock(request.user, person)
    messages.success(request, gettext("{person} can sign in again.").format(person=person))
    return redirect("policy")


def policy(request: Request) -> HttpResponse:
    equipped = set(Authenticator.objects.filter(removed=False).values_list("person", flat=True))
    people = [
        (person, person.pk in equipped, lockout.locked_until(person))
        for person in User.objects.filter(is_active=True)
    ]
    context = {"people": people, "rule": lockout.rule(), "reset_offered": reset.offered()}
    return show(request, Policy.get(), "security/policy.html", **context)


def edit_policy(request: Request) -> HttpResponse:
    request.user.require(Ability.MANAGE)
    return edit(
        request,
        forms.PolicyForm,
        Policy.get(),
        services.save_policy,
        back="policy",
        new=gettext("Sign-in policy"),
    )


@login_not_required
def ask_for_reset(request: HttpRequest) -> HttpResponse:
    form = forms.ResetForm(posted(request)) if reset.offered() else None
    if form and form.attempt(lambda data: reset.ask(data["email"])):
        messages.info(
            request, gettext("If an account has that address, a link is on its way. It works for an hour.")
        )
        return redirect("sign-in")
    return render(request, "security/reset.html", {"form": form, "button": gettext("Send me a link")})


@login_not_required
@never_cache
def follow_reset_link(request: HttpRequest, pk: int, token: str) -> HttpResponse:
    if not (person := reset.owner(pk, token)):
        messages.error(request, gettext("That link was used already, or has expired."))
        return redirect("password-reset")
    form = NewPasswordForm(posted(request))
    if form.attempt(lambda data: change_own_password(person, data["password"])):
        messages.success(request, gettext("Your password is changed. Sign in with it."))
        return redirect("sign-in")
    return render(request, "security/reset.html", {"form": form, "button": gettext("Change the password")})
