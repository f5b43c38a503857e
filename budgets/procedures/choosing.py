"""Which of the laboratory's standards can take a role."""

from datetime import date

from budgets.equipment.models import Instrument
from budgets.procedures import air, amending
from budgets.procedures.definition import CERTIFIED, Definition, Role
from budgets.procedures.records import Records
from budgets.procedures.sheet import Unresolved


def candidates(role: Role) -> list[Instrument]:
    standards = Instrument.objects.filter(is_standard=True).exclude(status=Instrument.Status.RETIRED)
    return list(standards.filter(kind=role.kind) if role.kind else standards)


def fit(definition: Definition, role: Role, day: date) -> list[Instrument]:
    """In service, and with a certificate in force that gives what the procedure asks of it."""
    in_service = (each for each in candidates(role) if each.status == Instrument.Status.IN_SERVICE)
    return [each for each in in_service if _serves(definition, role, Records(each, day, ""))]


def _serves(definition: Definition, role: Role, records: Records) -> bool:
    asked = [
        blank
        for blank in air.adapted(amending.amended(definition), {role.name: records}).inputs
        if blank.of == role.name and blank.origin in CERTIFIED and not blank.optional
    ]
    # A figure with no beam quality of its own goes with the one that has, so only a run can look for it.
    asked = [blank for blank in asked if blank.by_quality or blank.quality] or asked
    for quality in definition.qualities or [""]:
        try:
            records.in_force()
            for blank in asked:
                records.tables(blank.quantity, blank.certified_quality(quality))
        except Unresolved:
            continue
        return True
    return False
