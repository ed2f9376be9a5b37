"""Checks steel bases, grillages and splices to IS 800, and concrete to IS 456.

>>> result = check(load("base.yaml"), "is800_2007")  # doctest: +SKIP
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from checker.version import __version__

if TYPE_CHECKING:
    from checker.analysis.compare.editions import Comparison
    from checker.analysis.draft.design import Draft
    from checker.analysis.fix.proposal import Fix
    from checker.analysis.rate import Rating
    from checker.api import check, compare, draft, fix, load, rate
    from checker.engine.results import Policy, Result, Verdict
    from checker.model.design import Design
    from checker.policy import apply_policy
    from checker.problems import InputError, Location, Problem
    from checker.reports.formats import Options, render
    from checker.runner import Run, run

__all__ = [
    "Comparison",
    "Design",
    "Draft",
    "Fix",
    "InputError",
    "Location",
    "Options",
    "Policy",
    "Problem",
    "Rating",
    "Result",
    "Run",
    "Verdict",
    "__version__",
    "apply_policy",
    "check",
    "compare",
    "draft",
    "fix",
    "load",
    "rate",
    "render",
    "run",
]

_HOMES = {
    "check": "api",
    "load": "api",
    "run": "runner",
    "Run": "runner",
    "compare": "api",
    "fix": "api",
    "draft": "api",
    "Draft": "analysis.draft.design",
    "rate": "api",
    "apply_policy": "policy",
    "render": "reports.formats",
    "Options": "reports.formats",
    "Policy": "engine.results",
    "Fix": "analysis.fix.proposal",
    "Rating": "analysis.rate",
    "Comparison": "analysis.compare.editions",
    "Design": "model.design",
    "Result": "engine.results",
    "Verdict": "engine.results",
    "InputError": "problems",
    "Location": "problems",
    "Problem": "problems",
}


def __getattr__(name: str) -> Any:
    """Imports on first use, so that `is800 --version` does not load the engine."""
    if name not in _HOMES:
        raise AttributeError(f"module 'checker' has no attribute {name!r}")
    return getattr(import_module(f"checker.{_HOMES[name]}"), name)
