"""A working standard below the reference and its customer, a control chart, and a comparison."""

from budgets.comparisons import services as comparisons
from budgets.comparisons.models import Comparison
from budgets.equipment.models import Chart, InstrumentEvent
from budgets.equipment.services import save_chart, save_event
from budgets.procedures.models import Version
from budgets.procedures.sheet import Sheet
from budgets.scope.models import Line
from labunc.example import work
from labunc.example.equipment import Register, standard
from labunc.example.people import Staff, ago

LIMITS = {"rule": "simple", "lower": "-2", "upper": "2", "limit_unit": "%", "nominal": "44.50"}
LIMITS |= {"specification": "The maker's nominal coefficient (made up)"}


def do(staff: Staff, register: Register) -> None:
    procedure = Version.objects.get(procedure__code="CP-01")
    two_levels(staff, register, procedure)
    chart = Chart(
        instrument=register["reference"], series="Sr-90 check source", warning="0.35", action="0.5", every=45
    )
    save_chart(staff.manager, chart)
    care = {"kind": "maintenance", "happened_on": ago(90), "description": "The desiccant was renewed."}
    save_event(staff.technician, InstrumentEvent(instrument=register["reference"], **care))
    ours = {"value": "44.96", "expanded": "0.58", "reference_value": "45.12", "reference_expanded": "0.36"}
    about = {"name": "Example bilateral comparison", "quantity": "N_K in Co-60", "unit": "mGy/nC"}
    line = Line.objects.get(procedure=procedure.procedure)
    comparisons.save(staff.manager, Comparison(line=line, measured_on=ago(120), **about, **ours))


def two_levels(staff: Staff, register: Register, procedure: Version) -> None:
    details = {"unit": "nC", "resolution": "0.0001", "stability": "0.3", "interval": 12}
    working = standard(staff.manager, "chamber", "Working chamber WC-06", "1201", **details)
    air = {role: register[role].pk for role in ("thermometer", "barometer")}
    for used, item, days_ago, columns, limits in (
        (register["reference"], working, 40, {"M": "11.2511 11.2523 11.2517 11.2508 11.2520"}, {}),
        (working, register["finnish"], 15, {"M": "10.982 10.984 10.981 10.983 10.983"}, LIMITS),
    ):
        point = work.cells(work.REFERENCE | work.AIR | columns, key=1, quality="Co-60")
        sheet = Sheet(air | {"reference": used.pk}, work.cells(work.SET_UP), [point])
        work.approve(staff, work.submit(staff, work.start(staff, item, procedure, days_ago, sheet, **limits)))
