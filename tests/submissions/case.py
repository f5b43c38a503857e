"""How a case is declared, and the effects and refusals that many cases share."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace

from lxml import html

from labunc.accounts.services import save_person
from labunc.audit import trail
from labunc.audit.models import Event
from labunc.signoff import services as signoff
from tests.helpers import PASSWORD
from tests.submissions.laboratory import account

API = "API"  # stands for the button, where a program posts JSON
REQUIRED = "This field is required."
REASON = "It was looked into.\nSee the log, page 4."


@dataclass(frozen=True)
class Refusal:
    says: str  # words that name the cause, and were not on the page before
    typed: dict | Callable = field(default_factory=dict)  # where it differs from what is accepted
    meanwhile: Callable | None = None  # happens to the `Visit` between opening the page and sending it
    status: int = 200
    keeps: bool = True  # whether the form comes back, with what was typed
    saves: bool = False  # the bench saves its draft even when it refuses to submit it


@dataclass(frozen=True)
class Case:
    route: str  # to which the form goes
    who: str | None  # a user name
    button: str  # its words, in which * stands for any text; or `HTMX`, or `API`
    typed: dict | Callable  # by the fields' names; or a function from the `Visit` to that
    effect: Callable  # from a response to a count or a truth, which the accepted form must raise
    refusals: Refusal | list[Refusal]
    # Prepares the `Laboratory`. It may return the page's record, or the page's whole address.
    given: Callable | None = None
    page: str = ""  # the route of the page that has the form, if that is another
    lead_in: Callable | None = None  # takes the `Visit` on from that page, and returns the one with the form
    variant: str = ""  # tells apart the cases of one button

    def __post_init__(self):
        if isinstance(self.refusals, Refusal):
            object.__setattr__(self, "refusals", [self.refusals])

    def __str__(self):
        return " ".join(filter(None, [self.route, self.button, self.variant]))

    def but(self, **changes):
        return replace(self, **changes)


def text_of(response):
    """The words that a person reads, without what fields hold."""
    if "html" not in response.headers.get_content_type():
        return response.content.decode(errors="replace")
    tree = html.fromstring(response.content.decode() or "<p></p>")
    return " ".join("".join(tree.xpath("//text()[not(ancestor::textarea or ancestor::script)]")).split())


def stored(model, **lookups):
    return lambda response: model.objects.filter(**lookups).count()


def noted(action):
    return stored(Event, action=action)


def shows(words):
    return lambda response: words in text_of(response)


def downloads(start):
    return lambda response: "Content-Disposition" in response.headers and response.content.startswith(start)


def has_password(username, password):
    return lambda response: account(username).check_password(password)


def blank(name):
    return Refusal(REQUIRED, {name: ""})


def _make_auditor(visit):
    deputy = account("other")
    deputy.roles = ["manager"]  # a laboratory must keep one
    person = account(visit.case.who)
    person.roles = ["auditor"]
    save_person(save_person(None, deputy), person)


def _change_record(visit):
    record = visit.record
    if getattr(record, "stage", "") == "approved":  # nothing else can happen to it
        signoff.retire(None, record, based_on=record.version, reason="Old.")
    else:
        trail.store(None, record, "changed")


def _forget_cookies(visit):
    visit.visitor.cookies.clear()


ROLE_LOST = Refusal("Not allowed", meanwhile=_make_auditor, status=403, keeps=False)
STALE = Refusal("after this page was opened, so nothing was saved", meanwhile=_change_record)
COOKIES_LOST = Refusal("could not be matched", meanwhile=_forget_cookies, status=403, keeps=False)
WRONG_PASSWORD = Refusal("That is not your password.", {"password": "not-the-password"})


def move(route, who, button, effect, given):
    """A page that asks for a reason, and takes the record to another stage."""
    return Case(route, who, button, {"reason": REASON}, effect, STALE, given)


def decisions(route, model, given, variant=""):
    """The two forms at the foot of a submitted record's page."""

    def return_first(visit):
        signoff.send_back(account("manager"), visit.record, based_on=visit.record.version, reason="No.")

    # Not the count of approved records: approving a revision retires the version before it.
    approved = stored(Event, action="approved", record_type=model._meta.label_lower)
    returned = stored(model, stage="returned")
    too_late = Refusal("is returned, so this cannot be done", meanwhile=return_first, keeps=False)
    # The form is gone, so the page quotes the comments.
    quoted = Refusal("See the log, page 4.", meanwhile=return_first, keeps=False)
    approve = Case(
        route, "reviewer", "Approve and sign", {"password": PASSWORD}, approved, [WRONG_PASSWORD, too_late]
    )
    back = Case(
        route, "reviewer", "Return with comments", {"reason": REASON}, returned, [blank("reason"), quoted]
    )
    return [case.but(given=given, variant=variant) for case in (approve, back)]
