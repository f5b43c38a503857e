"""Verification of Sr-90/Y-90 beta sources to GOST 8.582-2003. Clause numbers are that standard's.

Rates are in 1/s, times in s, activities in Bq and errors in percent.
"""

from .checklist import conditions
from .comparator import edge_efficiency, instability, span_for, theta_k
from .condition import Condition
from .dead_time import MIN_DEAD_TIME, dead_time_by_two_sources, short_dead_time, two_source_conditions
from .planning import counting_times
from .sources import LIMITS, SOURCE_TYPES, SPOT_SHARE, VALID_YEARS, why_not_reference
from .verification import verify

__all__ = [
    "LIMITS",
    "MIN_DEAD_TIME",
    "SOURCE_TYPES",
    "SPOT_SHARE",
    "VALID_YEARS",
    "Condition",
    "conditions",
    "counting_times",
    "dead_time_by_two_sources",
    "edge_efficiency",
    "instability",
    "short_dead_time",
    "span_for",
    "theta_k",
    "two_source_conditions",
    "verify",
    "why_not_reference",
]
