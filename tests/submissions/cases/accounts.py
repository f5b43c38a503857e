"""People, their tokens, and signing in."""

from base64 import b32decode
from re import search

from django.contrib.auth.tokens import default_token_generator
from django.contrib.sessions.backends.db import SessionStore
from django.contrib.sessions.models import Session
from django.urls import reverse
from django_otp.oath import totp

from labunc.accounts.models import Token, User
from labunc.accounts.services import change_own_password
from labunc.audit import trail
from labunc.laboratory.models import Customer, Laboratory
from labunc.laboratory.services import save_laboratory
from labunc.security import codes, idle, lockout, reset
from labunc.security.models import Authenticator, Policy
from tests.helpers import PASSWORD
from tests.submissions.case import (
    COOKIES_LOST,
    REASON,
    REQUIRED,
    ROLE_LOST,
    STALE,
    WRONG_PASSWORD,
    Case,
    Refusal,
    blank,
    has_password,
    noted,
    shows,
    stored,
    text_of,
)
from tests.submissions.laboratory import account
from tests.submissions.states import built
from tests.submissions.visit import press

NEW_PASSWORD = "electrometer-at-300-V"
TWICE = {"password": NEW_PASSWORD, "again": NEW_PASSWORD}
DIFFERENT = Refusal("The two passwords differ.", {"again": "another-long-password"})
SIGN_IN = {"username": "technician", "password": PASSWORD}
EMAIL = "technician@laboratory.example"


def give_authenticator(laboratory):
    trail.store(None, Authenticator(person=account("technician"), seed="seed"), "set up")


def technician_with_authenticator(laboratory):
    give_authenticator(laboratory)
    return account("technician")


def code_for(secret):
    return f"{totp(b32decode(secret)):06}"


def sign_in_with_code(visit):
    return SIGN_IN | {"code_now": code_for(codes.secret(Authenticator.objects.get()))}


def copy_code_from_page(visit):
    secret = search(r"[A-Z2-7]{32}", text_of(visit.before).replace(" ", ""))[0]
    return {"code_now": code_for(secret), "password": PASSWORD}


def lock_out(laboratory):
    for _ in range(lockout.TRIES):
        lockout.admits(account("technician"), "wrong", lockout.SIGNING_IN)


def offer_reset(laboratory):
    laboratory.settings.EMAIL_HOST = "localhost"  # tests keep their mail in memory
    record, person = Laboratory.get(), account("technician")
    record.web_address, person.email = "https://laboratory.example", EMAIL
    save_laboratory(laboratory.staff.manager, record, based_on=record.version)
    trail.store(None, person)


def reset_link(laboratory):
    person = account("technician")
    return reverse("password-reset-link", args=[person.pk, default_token_generator.make_token(person)])


def send_after_time_out(visit):
    """Send a new customer when the sign-in has lapsed, and sign in again."""
    session = SessionStore(Session.objects.get().session_key)
    session[idle.ACTIVE_AT] = 0
    session.save()
    signing_in = press(visit.visitor, visit.before, "Save", {"name": "Held Clinic"})
    return press(visit.visitor, signing_in, "Sign in", SIGN_IN)


CASES = [
    Case(
        "sign-in",
        None,
        "Sign in",
        SIGN_IN,
        shows("Sign out"),
        Refusal("The user name or password is wrong", {"password": "not-the-password"}),
    ),
    Case(
        "sign-in",
        None,
        "Sign in",
        sign_in_with_code,
        shows("Sign out"),
        Refusal("password or code is wrong", {"code_now": "12345"}),
        give_authenticator,
        variant="with a code",
    ),
    Case(
        "sign-out",
        "auditor",
        "Sign out",
        {},
        lambda response: not Session.objects.exists(),
        COOKIES_LOST,
        page="home",
    ),
    Case(
        "customer-add",
        "technician",
        "Send it now",
        {},
        stored(Customer, name="Held Clinic"),
        ROLE_LOST,
        lead_in=send_after_time_out,
    ),
    Case(
        "password",
        "technician",
        "Save",
        {"present": PASSWORD} | TWICE,
        has_password("technician", NEW_PASSWORD),
        [Refusal("not your", {"present": "not-the-password"}), DIFFERENT],
    ),
    Case(
        "password-reset",
        None,
        "Send me a link",
        {"email": EMAIL},
        noted(reset.ASKED),
        Refusal("Enter a valid email address.", {"email": "technician"}),
        offer_reset,
    ),
    Case(
        "password-reset-link",
        None,
        "Change the password",
        TWICE,
        has_password("technician", NEW_PASSWORD),
        [
            DIFFERENT,
            Refusal("too short", {"password": "short", "again": "short"}),
            Refusal(
                "That link was used already",
                meanwhile=lambda visit: change_own_password(account("technician"), "changed-elsewhere"),
                keeps=False,
            ),
        ],
        reset_link,
    ),
    Case(
        "authenticator",
        "technician",
        "Set it up",
        copy_code_from_page,
        stored(Authenticator),
        [
            Refusal("That is not the app's code.", {"code_now": "12345"}),
            WRONG_PASSWORD,
            # As when the button is pressed twice.
            Refusal(
                "You have an authenticator already.",
                meanwhile=lambda visit: give_authenticator(visit.laboratory),
                keeps=False,
            ),
        ],
    ),
    Case(
        "authenticator",
        "technician",
        "Remove it",
        {"password": PASSWORD},
        stored(Authenticator, removed=True),
        WRONG_PASSWORD,
        give_authenticator,
    ),
    Case(
        "authenticator-remove",
        "manager",
        "Remove it",
        {"reason": REASON},
        stored(Authenticator, removed=True),
        blank("reason"),
        technician_with_authenticator,
    ),
    Case(
        "person-unlock", "manager", "Unlock", {}, noted(lockout.UNLOCKED), ROLE_LOST, lock_out, page="policy"
    ),
    Case(
        "policy-edit",
        "manager",
        "Save",
        {"idle_minutes": 30},
        stored(Policy, idle_minutes=30),
        Refusal("greater than or equal to 5", {"idle_minutes": 1}),
    ),
    Case(
        "person-add",
        "manager",
        "Save",
        {
            "full_name": "Second Reviewer",
            "username": "second",
            "roles": ["reviewer"],
            "new_password": NEW_PASSWORD,
        },
        stored(User, username="second", roles=["reviewer"]),
        [
            Refusal("already exists", {"username": "reviewer"}),
            Refusal("too short", {"new_password": "short"}),
        ],
    ),
    Case(
        "person-edit",
        "manager",
        "Save",
        {"roles": ["technician", "reviewer"]},
        stored(User, roles=["technician", "reviewer"]),
        [Refusal(REQUIRED, {"roles": []}), STALE],
        built("person"),
    ),
    Case(
        "person-edit",
        "manager",
        "Save",
        {"new_password": NEW_PASSWORD},
        lambda response: account("manager").check_password(NEW_PASSWORD) and "Sign out" in text_of(response),
        Refusal("must keep one active quality manager", {"roles": ["auditor"]}),
        lambda laboratory: account("manager"),
        variant="oneself",
    ),
    Case(
        "token-add",
        "auditor",
        "Make the token",
        {"name": "Reports", "read_only": True},
        stored(Token, name="Reports", read_only=True, user__username="auditor"),
        Refusal("This day has passed.", {"expires_on": "2001-01-01"}),
        lambda laboratory: account("auditor"),
    ),
    Case("token-revoke", "manager", "Revoke", {}, stored(Token, revoked=True), ROLE_LOST, page="person"),
]
