"""What must hold for every procedure. Each check takes the plan of one laboratory."""

from collections.abc import Callable
from dataclasses import replace

import pytest

from budgets.procedures import library, statements
from budgets.scope import services as scope
from budgets.scope.models import Line
from certificates.models import Certificate
from labunc.signoff.models import Stage
from tests.bench import issue, replacement, seen
from tests.virtual_laboratory.laboratory import Slip
from tests.virtual_laboratory.notation import in_base
from tests.virtual_laboratory.office import Office
from tests.virtual_laboratory.outcomes import Case, Result, evaluated, simulate
from tests.virtual_laboratory.plans import ASKED, Plan, Search

Check = Callable[[Office, Plan], None]


def verify(check: Check, office: Office, procedure: str, search: Search = ASKED) -> None:
    """Try a check on each of its laboratories. A failure names the plan."""
    # Two laboratories in a row try both releases, and both sides of every other choice between two.
    multiple = 2 if check is gives_the_truth_in_any_notation else 1
    for plan in search.plans(procedure, check.__name__, multiple):
        try:
            check(office, plan)
        except Exception as error:
            error.add_note(str(plan))
            raise


def gives_the_truth_in_any_notation(office: Office, plan: Plan) -> None:
    one, other = (
        sorted(simulate(office, replace(plan, points=2, notation=notation)).results()) for notation in (0, 1)
    )
    _require_truth([*one, *other], "The result")
    for first, second in zip(one, other, strict=True):
        assert first.truth == second.truth, "The simulation let its notation change the facts."
        message = f"The notation matters: {first} and {second}"
        assert _have_one_value(first, second), message
        assert first.expanded == pytest.approx(second.expanded, rel=1e-3), message


def is_put_right_by_nonconformities(office: Office, plan: Plan) -> None:
    """Each standard has a wrong certified value, and after the certificate they are corrected one by one.

    Each correction must move the replacement, the first as impact predicts, and the last to the truth.
    Meanwhile the instruments have been set to other units.
    """
    roles = [role.name for role in library.edition(plan.release)[plan.procedure].standards]
    case = simulate(office, replace(plan, slips=tuple(roles)))
    certificate = issue(office.staff, case.run)
    results = case.results(certificate.content["evaluation"])
    case.lab.change_units()
    run = replacement(office.staff, certificate)

    for place, role in enumerate(case.lab.notation.shuffled(roles)):
        shifts = _correct(office, case.lab.slips[role], certificate)
        earlier, results = results, case.results(evaluated(run))
        if place == 0:
            _require_as_predicted(earlier, shifts, results)
        _require_effect(case, role, certificate, earlier[0], results[0])
    _require_truth(results, "The replacement")


def keeps_to_the_scope(office: Office, plan: Plan) -> None:
    """A line that holds on the run's day accredits it and sets its least U. A later line does neither."""
    # A best instrument's figures can name no unit.
    case = simulate(office, replace(plan, names_units=False, has_history=False))
    percent, days_ago = round(case.lab.facts.between(1, 15), 1), case.job.days_ago
    if case.lab.facts.one_in(3, "a later line"):
        _accredit(case, 2 * percent, case.lab.facts.pick("later line", [days_ago - 1, None]))
        assert not case.results()[0].accredited, "A line accredits work from before its date."
    _accredit(case, percent, days_ago)
    result = case.results()[0]
    for line in Line.objects.filter(stage=Stage.APPROVED):
        scope.retire(office.staff.manager, line, based_on=line.version, reason="The simulation is over.")

    _require_truth([result], "The result")
    assert result.accredited, "A line does not accredit work of its first day."
    floor = percent / 100 * (result.truth.measured - result.truth.tolerance)
    assert result.printed_expanded >= floor, f"U is below the scope's {percent} %: {result}"


def _require_truth(results: list[Result], what: str) -> None:
    for result in results:
        assert result.is_true, f"{what} is not the truth: {result}"


def _have_one_value(one: Result, other: Result) -> bool:
    return abs(one.value - other.value) <= one.truth.tolerance / 100


def _correct(office: Office, slip: Slip, certificate: Certificate) -> list[dict]:
    """Sign a nonconformity, replace the own standards' certificates, and return this one's shifts."""
    findings = {each["id"]: each for each in office.correct(*slip).findings}
    assert certificate.pk in findings, f"Impact does not find that it rests on {slip.standard}."
    for each in Certificate.objects.filter(pk__in=findings, calibration__withdrawn=False).order_by("pk"):
        issue(office.staff, replacement(office.staff, each))
    return findings[certificate.pk]["results"]


def _require_effect(case: Case, role: str, certificate: Certificate, before: Result, after: Result) -> None:
    """A cited standard takes effect, or the certificate says that it does not."""
    is_disowned = any(
        each["phrase"] == statements.NOTHING_TAKEN
        and each["names"]["standard"] == str(case.job.standards[role])
        for each in certificate.content["evaluation"]["statements"]
    )
    moved = (after.value, after.expanded) != pytest.approx((before.value, before.expanded), rel=1e-9)
    if is_disowned:
        assert not moved, f"The certificate says that no value is taken from the {role}, but one is."
    elif role not in case.job.cancelling:
        assert moved, f"The certificate cites the {role}, whose value has no effect."


def _require_as_predicted(issued: list[Result], shifts: list[dict], replaced: list[Result]) -> None:
    for before, shift, after in zip(issued, shifts, replaced, strict=True):
        size = shift["shift_over_expanded"] * float(shift["expanded"])
        predicted = before._replace(value=before.value + in_base(before.truth.unit, size, shift["unit"]))
        assert _have_one_value(predicted, after), f"Impact predicted {predicted.value} for {after}"


def _accredit(case: Case, percent: float, days_ago: int | None) -> None:
    """Sign a line of the scope, whose best instrument is the item with the readings of this run."""
    office, sheet, item = case.lab.office, case.run.sheet, case.job.item
    point = sheet.points[0]
    best = {
        "quality": point.quality,
        "instrument": {"unit": item.unit, "resolution": item.resolution} if item.unit else {},
        "entries": {name: " ".join(column) for name, column in (sheet.run.entries | point.entries).items()},
    }
    line = Line(
        procedure=case.run.procedure.procedure,
        service="A made-up service",
        percent=str(percent),
        holds_from=None if days_ago is None else office.day(days_ago),
        standards=sheet.standards,
        best_figures=best,
    )
    scope.save(office.staff.manager, line)
    scope.submit(office.staff.manager, line, based_on=line.version)
    scope.approve(office.staff.reviewer, line, seen=seen(line))
