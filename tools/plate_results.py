"""What the plate model found for each random base, and the thickness that the rules ask of it."""

import json
from bisect import bisect_left
from pathlib import Path
from typing import Any

from tools.random_bases import Element, verdicts

RESULTS = Path(__file__).parents[1] / "tests" / "verification" / "plate_model.jsonl"
# The concrete's bearing over fck, and the statuses that must stop a plate which collapses at it.
BEARINGS = {0.9: ("fail",), 0.6: ("fail", "warning")}
# The least thicknesses of detailing are left out, so that they cannot hide a weak method.
_BENDING_RULES = (
    "slab.thickness",
    "slab.thickness-tension",
    "gusset.plate-cantilever",
    "gusset.plate-span",
    "gusset.plate-tension",
)
_AREA_RULES = ("slab.inner-panel", "slab.effective-area", "gusset.effective-area")


def saved_results() -> list[dict[str, Any]]:
    """Each has its `element`, its `plastic` thickness, and `trials` of thinner plates.

    A trial is a thickness, the bearing over fck, and the factor on the load at collapse.
    """
    return [json.loads(line) for line in RESULTS.read_text(encoding="utf-8").splitlines()]


def is_stopped(element: Element, thickness: float, statuses: tuple[str, ...]) -> bool:
    found = verdicts(element | {"plate": element["plate"] | {"thickness": thickness}})
    rules = (*_BENDING_RULES, *_AREA_RULES)
    return any(found[rule].status in statuses for rule in rules if rule in found)


def thinnest(element: Element, statuses: tuple[str, ...]) -> float:
    """The least thickness, to 0.1 mm, that gets none of these statuses."""
    tenths = range(30, 1500)
    first = bisect_left(tenths, True, key=lambda each: not is_stopped(element, each / 10, statuses))
    return tenths[first] / 10


def thickness_asked(element: Element, rules: tuple[str, ...] = _BENDING_RULES) -> float:
    found = verdicts(element)
    return float(max(found[rule].demand or 0 for rule in rules if rule in found))
