"""Every case. Each module of this package lists its own in `CASES`."""

from importlib import import_module
from pkgutil import iter_modules

CASES = [
    case for module in iter_modules(__path__) for case in import_module(f"{__name__}.{module.name}").CASES
]
