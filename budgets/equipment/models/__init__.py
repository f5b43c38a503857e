from .calibrations import Calibration, last_day
from .checks import Chart, Check
from .events import InstrumentEvent
from .instruments import Instrument, Kind

EQUIPMENT = (Instrument, InstrumentEvent, Calibration, Check, Chart)  # every kind of record here

__all__ = ["EQUIPMENT", "Calibration", "Chart", "Check", "Instrument", "InstrumentEvent", "Kind", "last_day"]
