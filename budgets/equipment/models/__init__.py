from .calibrations import Calibration, last_day
from .checks import Chart, Check
from .events import InstrumentEvent
from .instruments import Instrument, Kind

__all__ = ["Calibration", "Chart", "Check", "Instrument", "InstrumentEvent", "Kind", "last_day"]
