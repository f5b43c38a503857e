"""A simulation for each procedure of the library. It makes up a laboratory's records, and returns a job."""

from collections.abc import Callable
from functools import partial

from tests.virtual_laboratory.jobs import Job
from tests.virtual_laboratory.laboratory import Laboratory
from tests.virtual_laboratory.simulations import activity, comparisons, dose, linac, protection, substitution

SIMULATIONS: dict[str, Callable[[Laboratory], Job]] = {
    "absorbed-dose-therapy": partial(substitution.therapy, beam=substitution.WATER),
    "activity-caesium": activity.caesium,
    "air-kerma-therapy": partial(substitution.therapy, beam=substitution.AIR),
    "diagnostic-dosimeters": substitution.diagnostic_dosimeter,
    "diagnostic-dosimeters-field-area": substitution.area_meter,
    "direct-comparison": comparisons.direct,
    "dose-electrons": partial(dose.to_water, beams=dose.ELECTRONS),
    "dose-electrons-apart": partial(dose.to_water, beams=dose.ELECTRONS, apart=True),
    "dose-photons": partial(dose.to_water, beams=dose.PHOTONS),
    "dose-photons-apart": partial(dose.to_water, beams=dose.PHOTONS, apart=True),
    "dose-photons-entered": partial(dose.to_water, beams=dose.PHOTONS, two_voltages=False),
    "dose-unflattened": partial(dose.to_water, beams=dose.UNFLATTENED),
    "dose-unflattened-apart": partial(dose.to_water, beams=dose.UNFLATTENED, apart=True),
    "kv-meters": comparisons.kv_meter,
    "linac-ambient-dose": linac.ambient_dose,
    "linac-meter": linac.meter,
    "pen-dosimeters": partial(protection.pen, measured=True),
    "pen-dosimeters-from-output": partial(protection.pen, measured=False),
    "protection-chambers": partial(protection.chamber, measured=True),
    "protection-chambers-from-output": partial(protection.chamber, measured=False),
    "survey-meters": partial(protection.survey_meter, measured=True),
    "survey-meters-from-output": partial(protection.survey_meter, measured=False),
}
