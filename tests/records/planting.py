"""Store made-up laboratories as release 1.0.0 left them: a sound one, and the same with one of each fault.

It must run under that release. In a checkout of it, with this folder copied in:

    python -m tests.records.planting FOLDER
"""

import json
import os
import sys
import tempfile
from pathlib import Path

import django

from labunc import __version__
from labunc.cli import use_settings

os.environ["LABUNC_DATA_DIR"] = tempfile.mkdtemp()
use_settings()
django.setup()

from django.core.management import call_command  # noqa: E402
from django.test.utils import setup_test_environment  # noqa: E402

from budgets.equipment.models import Instrument  # noqa: E402
from budgets.equipment.services import save_instrument  # noqa: E402
from budgets.procedures.library import shipped  # noqa: E402
from budgets.runs.models import Run  # noqa: E402
from certificates.models import Certificate  # noqa: E402
from certificates.services import attach  # noqa: E402
from labunc import example  # noqa: E402
from labunc.accounts.models import User  # noqa: E402
from labunc.backups.dump import back_up  # noqa: E402
from labunc.example import sources, work  # noqa: E402
from labunc.example.people import Staff, ago  # noqa: E402
from labunc.signoff.services import identify  # noqa: E402
from tests.helpers import PASSWORD  # noqa: E402
from tests.records import cases  # noqa: E402
from tests.records.laboratory import Laboratory  # noqa: E402


def sound_work(staff):
    """Every draft of the example by a procedure is certified. What is submitted stays so."""
    for run in Run.objects.filter(stage="draft").exclude(procedure=None):
        work.approve(staff, work.submit(staff, run))


def faults(lab):
    """The run of each."""
    own, _ = cases.own_thermometer(lab)
    adjusted, _ = cases.adjusted_in_one_quality(lab)
    chamber = lab.item("chamber", **cases.CHARGE)
    return {
        "lost points": cases.against(lab, own, "20.00", "20.00"),
        "rival certificates": cases.a_certificate_for_each_level(lab),
        "sign": cases.error_renamed_as_correction(lab),
        "percent of an error": cases.accredited_pressure(lab),
        "correction": cases.dose(lab, pressure="-15.0 hPa", temperature="1.0 °C", p="100.80", T="18.7")[0],
        "air density": cases.semiconductor(lab),
        "nuclide": cases.two_nuclides(lab),
        "distance": cases.output_at_two_distances(lab)[0],
        "unit": cases.replaced_after_a_change_of_unit(lab),
        "coverage": cases.therapy(lab, "10.874", "10.950", "10.800"),
        "jump": cases.therapy(lab, reference=cases.repaired_reference(lab)),
        "circle": cases.circle(lab, 2),
        "inverse square": cases.less_than_the_inverse_square(lab),
        "as found": cases.diagnostic(lab, adjusted, chamber, cases.exposure("RQR 8", "1.000")),
        "newer certificate": cases.newer_certificate_lacks_a_quality(lab),
        "accreditation": cases.replaced_after_accreditation(lab),
        "digits": cases.multimeter(lab),
        "limits": cases.percent_of_full_scale(lab),
        "k_Q": cases.dose(lab, k_Q="0.919")[0],
        "no k": without_k(lab),
        "ppm": cases.therapy(lab, edit=cases.with_row(standard="5", unit="ppm")),
        **chain(lab),
        "area": area(lab.staff),
    }


def without_k(lab):
    run = cases.therapy(lab, edit=cases.simulated)
    points = lab.api.get(f"runs/{run}/")["points"]
    points[0]["entries"]["M"] = ["10.873", "10.874", "10.875"]
    lab.api.patch(f"runs/{run}/", {"points": points})
    return run


def chain(lab):
    """A thermometer whose record lost points calibrates another, which then serves a customer."""
    thermometer, _ = cases.own_thermometer(lab)
    own = lab.standard("thermometer", unit="°C", resolution="0.01", interval=120)
    middle = cases.compare(lab, thermometer, own, ("20.00", "20.10"), days_ago=10)
    lab.issue(middle)
    return {"middle of a chain": middle, "end of a chain": cases.against(lab, own, "20.10", "20.00")}


def area(staff):
    source = sources.source(staff, None, "8001")
    source.area = "10"
    save_instrument(staff.technician, source)
    standards = Run.objects.filter(kind="beta").last().sheet.standards
    chosen = {role: Instrument.objects.get(pk=pk) for role, pk in standards.items()}
    return sources.verify(staff, chosen, source, "1", 0, (5860, 1570)).pk


def store(folder):
    assert __version__ == "1.0.0"
    call_command("migrate", verbosity=0)
    example.build(PASSWORD)
    manager, technician, reviewer = (
        User.objects.get(username=name) for name in ("manager", "technician", "reviewer")
    )
    staff = Staff(manager, technician, identify(reviewer, PASSWORD))
    sound_work(staff)
    for certificate in Certificate.objects.all():
        attach(certificate, pdf=b"%PDF-", dcc=b"<dcc/>")
    back_up(folder / "sound.backup")
    lab = Laboratory(staff, shipped())
    runs = faults(lab)
    numbers = {
        name: (Certificate.objects.filter(run=run).first() or lab.issue(run)).number
        for name, run in runs.items()
    }
    waiting = {"sound": cases.therapy(lab), "wrong": cases.two_nuclides(lab)}
    for run in waiting.values():
        lab.api.step(f"runs/{run}/", "submit")
    back_up(folder / "planted.backup")
    facts = {"token": lab.api.key, "day": str(ago(0)), "certificates": numbers, "submitted": waiting}
    (folder / "planted.json").write_text(json.dumps(facts, indent=1) + "\n", encoding="utf-8")


if __name__ == "__main__":
    setup_test_environment()
    store(Path(sys.argv[1]))
