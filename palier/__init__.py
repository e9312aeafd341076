"""Palier chooses and checks rod ends, plain bearings and track rollers, and shows why.

>>> import palier
>>> case = {"load": {"radial": "5 kN"}, "motion": {"type": "static"}, "require": {"bore": "16 mm"}}
>>> palier.check(case, "GIS16").verdict
'pass'
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from palier.assembling import check_assembly
    from palier.auditing.results import Audit
    from palier.auditing.running import audit
    from palier.checking import check
    from palier.comparing import compare
    from palier.library import load_case
    from palier.listing import parts
    from palier.reporting.writing import Report, report
    from palier.results import CheckResult, Selection
    from palier.rule_listing import rules
    from palier.selecting import select
    from palier.showing import show
    from palier_solver.case.model import Case
    from palier_solver.errors import InputError

__version__ = "0.1.0"
__all__ = [
    "Audit",
    "Case",
    "CheckResult",
    "InputError",
    "Report",
    "Selection",
    "audit",
    "check",
    "check_assembly",
    "compare",
    "load_case",
    "parts",
    "report",
    "rules",
    "select",
    "show",
]

# Each name is imported on first use, so that a command loads only the libraries that it needs.
_HOMES = {
    "Audit": "palier.auditing.results",
    "Case": "palier_solver.case.model",
    "CheckResult": "palier.results",
    "InputError": "palier_solver.errors",
    "Report": "palier.reporting.writing",
    "Selection": "palier.results",
    "audit": "palier.auditing.running",
    "check": "palier.checking",
    "check_assembly": "palier.assembling",
    "compare": "palier.comparing",
    "load_case": "palier.library",
    "parts": "palier.listing",
    "report": "palier.reporting.writing",
    "rules": "palier.rule_listing",
    "select": "palier.selecting",
    "show": "palier.showing",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'palier' has no attribute {name!r}")
    globals()[name] = getattr(import_module(_HOMES[name]), name)
    return globals()[name]


def __dir__() -> list[str]:
    return __all__
