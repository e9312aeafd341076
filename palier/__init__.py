"""Palier chooses and checks rod ends, plain bearings and track rollers, and shows why.

>>> import palier
>>> case = {"load": {"radial": "5 kN"}, "motion": {"type": "static"}, "require": {"bore": "16 mm"}}
>>> palier.check(case, "GIS16").verdict
'pass'
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from palier.version import __version__ as __version__

if TYPE_CHECKING:
    from palier.auditing.audit import audit
    from palier.histories.duty import duty
    from palier.operations.assemblies import check_assembly
    from palier.operations.check import check
    from palier.operations.compare import compare
    from palier.operations.loading import load_case
    from palier.operations.parts import parts
    from palier.operations.rules import rules
    from palier.operations.select import select
    from palier.operations.show import show
    from palier.reporting.report import Report, report
    from palier.results.audit import Audit
    from palier.results.check import CheckResult
    from palier.results.duty import Duty
    from palier.results.selection import Selection
    from palier_solver.case.model import Case
    from palier_solver.errors import InputError

__all__ = [
    "Audit",
    "Case",
    "CheckResult",
    "Duty",
    "InputError",
    "Report",
    "Selection",
    "audit",
    "check",
    "check_assembly",
    "compare",
    "duty",
    "load_case",
    "parts",
    "report",
    "rules",
    "select",
    "show",
]

# Each name is imported on first use, so that a command loads only the libraries that it needs.
_HOMES = {
    "Audit": "palier.results.audit",
    "Case": "palier_solver.case.model",
    "CheckResult": "palier.results.check",
    "Duty": "palier.results.duty",
    "InputError": "palier_solver.errors",
    "Report": "palier.reporting.report",
    "Selection": "palier.results.selection",
    "audit": "palier.auditing.audit",
    "check": "palier.operations.check",
    "check_assembly": "palier.operations.assemblies",
    "compare": "palier.operations.compare",
    "duty": "palier.histories.duty",
    "load_case": "palier.operations.loading",
    "parts": "palier.operations.parts",
    "report": "palier.reporting.report",
    "rules": "palier.operations.rules",
    "select": "palier.operations.select",
    "show": "palier.operations.show",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'palier' has no attribute {name!r}")
    globals()[name] = getattr(import_module(_HOMES[name]), name)
    return globals()[name]


def __dir__() -> list[str]:
    return __all__
