"""The calls that answer what comes after a verdict: under which edition, how much, what instead."""

from collections.abc import Iterable
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING

from checker.api import Rules, Source, is_schedule, library_of, read, ruleset_for
from checker.design.design import Design
from checker.engine.run import Progress
from checker.readers.files import read_bytes
from checker.readers.yaml_tree import LARGEST_FILE
from checker.rulesets.choice import with_choice_stated
from checker.rulesets.library import Library, RuleSet

if TYPE_CHECKING:
    from checker.engine.compare import Comparison
    from checker.engine.rate import Rating
    from checker.mending.original import Original
    from checker.mending.proposal import Fix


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
    own = [ruleset_for(design, design.settings.code, library)] if design.settings.code else []
    rulesets = [ruleset_for(design, name, library) for name in names or library.codes()]
    rulesets = list(dict.fromkeys([*own, *rulesets] if len(names) == 1 else rulesets))
    return compare_design(design, rulesets, next((s for s in own if s in rulesets), rulesets[0]))


def rate(
    design: Design | Source,
    code: str | None = None,
    *,
    rules: Rules = None,
    progress: Progress | None = None,
) -> "Rating":
    """Finds the greatest factor on all its loads that each element can carry.

    Raises InputError where the file cannot be used at all.
    """
    from checker.engine.rate import rate_design

    return rate_design(*_with_ruleset(design, code, library_of(rules)), progress)


def fix(
    design: "Design | Source | Original",
    code: str | None = None,
    *,
    rules: Rules = None,
    progress: Progress | None = None,
) -> "Fix":
    """Finds the least change that makes each failing element pass. It writes no file.

    Give a path, not a loaded design, for the file's comments and layout to be kept.
    Raises InputError where the file cannot be used at all.
    """
    from checker.mending.original import Original
    from checker.mending.proposal import fix_design

    library = library_of(rules)
    if isinstance(design, str | PathLike) and not is_schedule(str(design)):
        design = Original.of(read_bytes(Path(design), LARGEST_FILE), str(design))
    original = design if isinstance(design, Original) else None
    source = design.document() if isinstance(design, Original) else design
    design, ruleset = _with_ruleset(source, code, library)
    return fix_design(design, ruleset, original, lambda again: read(again, library), progress)


def _with_ruleset(
    design: Design | Source, code: str | None, library: Library
) -> tuple[Design, RuleSet]:
    design = _design(design, library)
    ruleset = ruleset_for(design, code, library)
    return with_choice_stated(design, ruleset), ruleset


def _design(design: Design | Source, library: Library) -> Design:
    return design if isinstance(design, Design) else read(design, library)
