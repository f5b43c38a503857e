"""What needs someone's attention. The first page shows it, and the manager's digest sends it."""

from collections.abc import Iterator
from datetime import date, timedelta
from functools import lru_cache
from typing import Any, NamedTuple

from django.urls import reverse
from django.utils import timezone
from django.utils.translation import get_language, gettext

from budgets.equipment import checking
from budgets.equipment.models import EQUIPMENT, Instrument, Kind
from budgets.procedures import lineage
from budgets.procedures.models import Version
from budgets.scope import capability
from budgets.scope.models import Line
from budgets.studies.models import Study
from certificates import numbers
from certificates.models import RENDER, Certificate
from labunc.audit import clock, trail
from labunc.documents.models import Job
from labunc.laboratory.models import Laboratory
from labunc.pages.budget import capability as in_words
from labunc.security import upkeep
from labunc.security.models import Verification
from labunc.signoff.models import Stage

CALIBRATION_NOTICE, CHECK_NOTICE = timedelta(days=60), timedelta(days=7)


class Item(NamedTuple):
    state: str
    record: Any
    words: str
    day: date = date.min


class StatusPage:
    """Stands where an item has no record to lead to."""

    def __str__(self) -> str:
        return gettext("Status")

    def get_absolute_url(self) -> str:
        return reverse("status")


def due(today: date) -> list[Item]:
    """The most urgent first."""
    return _due(today, (get_language(), trail.last_change(*EQUIPMENT)))


def exceeded(today: date) -> list[Item]:
    return _exceeded(
        today,
        (get_language(), trail.last_change(*EQUIPMENT, Line, Version, Study)),
    )


@lru_cache(maxsize=1)
def _due(today: date, _records: object) -> list[Item]:
    standards = Instrument.objects.filter(is_standard=True).exclude(status__in=Instrument.BARRED)
    found = [
        item
        for standard in standards.prefetch_related("calibrations", "checks", "charts", "events")
        for item in (*_calibration(standard, today), *_checks(standard, today))
    ]
    return sorted(found, key=lambda item: item.day)


@lru_cache(maxsize=1)
def _exceeded(today: date, _records: object) -> list[Item]:
    return [
        Item(
            "exceeded",
            each.line,
            gettext(
                "The capability computed today, {result}, is above the accredited "
                "{accredited}. The cause is the row “{label}”: {origin}."
            ).format(
                result=in_words(each.result),
                accredited=each.line.accredited,
                label=row["label"],
                origin=row["origin"],
            ),
        )
        for each in (capability.computed(line, today) for line in capability.in_force())
        if each.exceeded and (row := each.grown_row)
    ]


def behind_the_library() -> list[Version]:
    """Procedures in use whose newest version is a copy of one that the library has since changed."""
    return _behind_the_library(trail.last_change(Version))


@lru_cache(maxsize=1)
def _behind_the_library(_records: object) -> list[Version]:
    versions = Version.objects.exclude(stage=Stage.RETIRED).select_related("procedure").order_by("number")
    newest = {each.procedure.code: each for each in versions}
    return [each for _, each in sorted(newest.items()) if lineage.update_for(each.text)]


def of_installation() -> list[Item]:
    """The trail, the clock, a restore, the next number, the seal's key, disks and backups."""
    items = [Item(notice.state, StatusPage(), notice.words) for notice in upkeep.notices()]
    if why := numbers.why_out_of_order() or numbers.why_taken():
        items.append(Item("action", Laboratory.get(), why))
    if (verification := Verification.objects.last()) and verification.fault:
        words = gettext("The audit trail did not hold when it was last verified. {fault}")
        items.insert(0, Item("failed", StatusPage(), words.format(fault=verification.fault)))
    return items + _misdated()


def _misdated() -> list[Item]:
    """Certificates that a clock dated while it was ahead. A new time zone explains two days at most."""
    if clock.why_in_doubt():  # then it may be today's date that is wrong
        return []
    latest = timezone.localdate() + timedelta(days=2)
    ahead = Certificate.objects.filter(issued_on__gt=latest, status__in=Certificate.NOT_ENDED).defer("text")
    words = gettext("It is dated {day}, which is still to come. Replace it.")
    return [Item("action", each, words.format(day=each.issued_on)) for each in ahead[:50]]


def not_rendered() -> list[Item]:
    troubled = Job.objects.filter(task=RENDER, state__in=["failed", "waiting"]).exclude(error="")
    jobs = {job.subject: job for job in troubled[:50]}
    words = gettext("Its PDF could not be rendered: {error}")
    return [
        Item(jobs[each.pk].state, each, words.format(error=jobs[each.pk].error))
        for each in Certificate.objects.filter(pk__in=jobs, pdf=None).defer("text")
    ]


def _calibration(standard: Instrument, today: date) -> Iterator[Item]:
    last = standard.due_on
    if standard.kind == Kind.COMPARATOR or standard.status != Instrument.Status.IN_SERVICE:
        return
    if last is None and (repair := standard.last_repair()):
        words = gettext("It has no certificate since: {repair}.").format(repair=repair)
        yield Item("out of calibration", standard, words, repair.happened_on)
    elif last is None:
        yield Item("not calibrated", standard, gettext("It has no certificate."), today)
    elif last < today:
        yield Item("overdue", standard, gettext("Its certificate ran out on {last}.").format(last=last), last)
    elif last <= today + CALIBRATION_NOTICE:
        yield Item("due", standard, gettext("Its certificate runs out on {last}.").format(last=last), last)


def _checks(standard: Instrument, today: date) -> Iterator[Item]:
    for check in (each for each in standard.checks.all() if each.holds):
        yield Item(
            "failed",
            standard,
            gettext("{check} was beyond the action limit. It must be signed back in.").format(check=check),
        )
    for series in checking.series_of(standard):
        if (day := series.due_on) and day <= today + CHECK_NOTICE:
            state, words = "due", gettext("The check “{name}” is due on {day}.")
            if day < today:
                state, words = "overdue", gettext("The check “{name}” was due on {day}.")
            yield Item(state, standard, words.format(name=series.name, day=day), day)
