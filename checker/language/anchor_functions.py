"""The rule functions that give the geometry of sets of anchors."""

from collections.abc import Callable
from typing import Any

from checker.language.section_functions import later
from checker.language.tree import FORCES, LENGTHS, POINTS, Kind, Record
from checker.units import AREA, FORCE, LENGTH, RATIO

ANCHOR_SET = Record(
    "a set of anchors",
    {
        "along_from": (LENGTH, "Least offset, along"),
        "along_to": (LENGTH, "Greatest offset, along"),
        "across_from": (LENGTH, "Least offset, across"),
        "across_to": (LENGTH, "Greatest offset, across"),
        "tension": (FORCE, "Total tension in the set"),
        "offset_along": (LENGTH, "From the set's centroid to the resultant tension, along"),
        "offset_across": (LENGTH, "From the set's centroid to the resultant tension, across"),
    },
)

_DECLARED: dict[str, tuple[tuple[Kind, ...], Kind, str]] = {
    "all_anchors": ((POINTS,), ANCHOR_SET, "All the anchors, as a set"),
    "anchors_pulling": (
        (POINTS, FORCES, FORCE),
        ANCHOR_SET,
        "The anchors that have at least this tension, and always the most loaded",
    ),
    "anchor_row": (
        (ANCHOR_SET, LENGTH, LENGTH),
        ANCHOR_SET,
        "Those of a set that lie at this offset along, within a tolerance",
    ),
    "covered_area": (
        (ANCHOR_SET, LENGTH, LENGTH, LENGTH),
        AREA,
        "The union of squares of this side on the anchors, within a central length and width",
    ),
    "covered_width": (
        (ANCHOR_SET, LENGTH, LENGTH),
        LENGTH,
        "The union of widths of this size on the anchors, across, within a central width",
    ),
    "distances_from": (
        (ANCHOR_SET, POINTS),
        LENGTHS,
        "The distance from each position to the nearest anchor of the set",
    ),
    "count_within": ((LENGTHS, LENGTH), RATIO, "How many of the lengths are within a limit"),
    "sum_between": (
        (LENGTHS, LENGTH, LENGTH),
        LENGTH,
        "The sum of the lengths that are over one limit and within another",
    ),
    "sum_over_cubes": (
        (LENGTHS, LENGTHS),
        RATIO.times(AREA, -1),
        "Each width over the cube of its lever, summed",
    ),
}
# What each runs, takes and gives, and its summary.
ANCHOR_FUNCTIONS: dict[str, tuple[Callable[..., Any], tuple[Kind, ...], Kind, str]] = {
    name: (later("anchor_sets", name), *declared) for name, declared in _DECLARED.items()
}
