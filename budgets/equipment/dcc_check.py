"""A standard's record against the DCC that is kept with it."""

from math import isclose

from budgets.engine import units
from budgets.equipment import dcc
from budgets.equipment.dcc.sense import sense_of
from budgets.equipment.models import Calibration
from budgets.equipment.values import Value
from labunc.documents import files
from labunc.documents.models import StoredFile


def wrong_sense(calibration: Calibration, scan: StoredFile | None = None) -> str:
    """What is wrong, if the DCC's error was entered as a correction with its sign kept; or the reverse."""
    lines = [line for line in calibration.lines if line.is_additive and float(line.value)]
    if not lines or calibration.corrects_id:
        return ""
    quantities = _additive_quantities(scan or _kept_file(calibration))
    for line in lines:
        copied = [each for each in quantities if _has_value(each, line, float(line.value))]
        turned = [each for each in quantities if _has_value(each, line, -float(line.value))]
        if copied and not turned and not any(line.gives(sense_of(each), line.quality) for each in copied):
            sense = sense_of(copied[0])
            return (
                f"has {line.quantity} = {line.value} {line.unit}, but its DCC gives that figure as the "
                f"{sense}, which has the other sign. Name the quantity “{sense}”, or import the DCC again."
            )
    return ""


def _kept_file(calibration: Calibration) -> StoredFile | None:
    if not calibration.scan_id:
        return None
    return StoredFile.objects.filter(pk=calibration.scan_id, media_type=files.OTHER).first()


def _additive_quantities(file: StoredFile | None) -> list[dcc.Quantity]:
    if file is None or file.media_type != files.OTHER:
        return []
    try:
        return [each for each in dcc.read_dcc(bytes(file.content)).quantities if sense_of(each)]
    except dcc.DccError:
        return []


def _has_value(quantity: dcc.Quantity, line: Value, value: float) -> bool:
    if quantity.unit is None or not units.compatible(quantity.unit, line.unit):
        return False
    return isclose(units.convert(float(quantity.value), quantity.unit, line.unit, difference=True), value)
