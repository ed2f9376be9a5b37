"""The calls that answer what comes after a verdict: under which edition, how much, what instead."""

from collections.abc import Iterable
from typing import TYPE_CHECKING

from checker.api import Rules, Source, library_of, read, ruleset_for
from checker.design.design import Design
from checker.rulesets.library import Library

if TYPE_CHECKING:
    from checker.engine.compare import Comparison


def compare(
    design: Design | Source, codes: str | Iterable[str] = (), *, rules: Rules = None
) -> "Comparison":
    """Checks a design under each of `codes`, or under every edition, and says why they differ.

    A lone code is set beside the design's own. The baseline is the design's own code where that
    is among them, and else the first. Raises InputError where the file cannot be used at all.
    """
    from checker.engine.compare import compare_design

    library = library_of(rules)
    design = _design(design, library)
    names = [codes] if isinstance(codes, str) else list(codes)
    own = [ruleset_for(design, None, library)] if design.settings.code else []
    rulesets = [ruleset_for(design, name, library) for name in names or library.codes()]
    rulesets = list(dict.fromkeys([*own, *rulesets] if len(names) == 1 else rulesets))
    return compare_design(design, rulesets, next((s for s in own if s in rulesets), rulesets[0]))


def _design(design: Design | Source, library: Library) -> Design:
    return design if isinstance(design, Design) else read(design, library)
