"""Sets of anchors in plan: which belong, the concrete that they cover, and the bars near them.

The same code serves one load case (floats) and many (NumPy columns), to the last digit.
"""

from collections.abc import Sequence
from functools import reduce
from itertools import pairwise
from typing import NamedTuple

from checker.array_math import (
    Number,
    Truth,
    any_row,
    is_column,
    maximum,
    minimum,
    numpy,
    sqrt,
    total,
    where,
)
from checker.mechanics.shapes import Point

# In mm. An anchor that is not in a set is put here, where it covers nothing and is near nothing.
FAR = 1e9
# In mm. A bar that is at a limit but for rounding is within it.
_TOUCH = 1e-6


class AnchorSet(NamedTuple):
    """Some of a base's anchors, with the rectangle round them and the resultant of their pull.

    `points` has a place for each of the base's anchors, so that sets under many loads share
    columns. Those that do not belong are at FAR, and have no tension.
    """

    along_from: Number
    along_to: Number
    across_from: Number
    across_to: Number
    tension: Number
    offset_along: Number
    offset_across: Number
    points: tuple[Point, ...]
    tensions: tuple[Number, ...]

    def members(self) -> list[tuple[Point, float]]:
        """Each anchor and its tension, under one load."""
        pairs = zip(self.points, self.tensions, strict=True)
        return [(point, tension) for point, tension in pairs if point.along < FAR]


def _set_of(
    points: Sequence[Point], tensions: Sequence[Number], belong: Sequence[Truth]
) -> AnchorSet:
    pulls = tuple(tension * own for tension, own in zip(tensions, belong, strict=True))
    count, pull = total(own * 1.0 for own in belong), total(pulls)
    pulling = pull > 0.0
    kept, bounds, offsets = [], [], []
    for values in zip(*points, strict=True):
        pairs = list(zip(belong, values, strict=True))
        kept.append([where(own, value, FAR) for own, value in pairs])
        bounds.append(reduce(minimum, kept[-1]))
        bounds.append(reduce(maximum, [where(own, value, -FAR) for own, value in pairs]))
        moment = total(each * value for each, value in zip(pulls, values, strict=True))
        centroid = total(own * value for own, value in pairs) / count
        offset = abs(moment / where(pulling, pull, 1.0) - centroid)
        offsets.append(offset * (pulling & (offset > _TOUCH)))
    return AnchorSet._make((*bounds, pull, *offsets, tuple(map(Point, *kept)), pulls))


def all_anchors(points: tuple[Point, ...]) -> AnchorSet:
    return _set_of(points, [0.0] * len(points), [True] * len(points))


def anchors_pulling(
    points: tuple[Point, ...], tensions: tuple[Number, ...], least: Number
) -> AnchorSet:
    """Those with at least this tension. The most loaded always belongs."""
    least = minimum(least, reduce(maximum, tensions))
    return _set_of(points, tensions, [tension >= least for tension in tensions])


def anchor_row(anchors: AnchorSet, along: Number, tolerance: Number) -> AnchorSet:
    """Those of a set that lie on one line across."""
    on_line = [abs(point.along - along) <= tolerance for point in anchors.points]
    return _set_of(anchors.points, anchors.tensions, on_line)


def _in_order(values: Sequence[Number], *others: Sequence[Number]) -> list[Sequence[Number]]:
    """The values from least to greatest in each row, and the others in the same order."""
    lists = (values, *others)
    if not any(is_column(value) for each in lists for value in each):
        return list(zip(*sorted(zip(*lists, strict=True)), strict=True))
    np = numpy()
    flat = np.broadcast_arrays(*(value for each in lists for value in each))
    stacks = np.array(flat).reshape(len(lists), len(values), -1)
    if not others:
        return [np.sort(stacks[0], axis=0)]
    order = np.argsort(stacks[0], axis=0)
    return [np.take_along_axis(stack, order, axis=0) for stack in stacks]


def _ends(centres: Sequence[Number], side: Number, limit: Number) -> list[list[Number]]:
    """Where lengths on these centres start, and where they stop, cut at both faces."""
    half, face = side / 2, limit / 2
    return [
        [minimum(maximum(centre + reach, -face), face) for centre in centres]
        for reach in (-half, half)
    ]


def _joined(starts: Sequence[Number], stops: Sequence[Number], count: Sequence[Truth]) -> Number:
    """The length that those which count cover. They are alike, and in order."""
    covered, reached = 0.0, -FAR
    for start, stop, counts in zip(starts, stops, count, strict=True):
        if any_row(counts):
            covered = covered + (stop - maximum(start, reached)) * counts
            reached = where(counts, stop, reached)
    return covered


def covered_width(anchors: AnchorSet, side: Number, width: Number) -> Number:
    """The union of lengths centred on the anchors, across, within a central width."""
    (centres,) = _in_order([point.across for point in anchors.points])
    starts, stops = _ends(centres, side, width)
    return _joined(starts, stops, [True] * len(starts))


def covered_strips(
    anchors: AnchorSet, side: Number, length: Number, width: Number
) -> list[tuple[Number, Number]]:
    """The union of squares on the anchors, as strips: each one's size along, and across."""
    along, across = zip(*anchors.points, strict=True)
    across, along = _in_order(across, along)  # type: ignore[assignment]
    starts, stops = _ends(across, side, width)
    firsts, lasts = _ends(along, side, length)
    strips = []
    for low, high in pairwise(_in_order([*firsts, *lasts])[0]):
        if any_row(high > low):
            over = [(a <= low) & (high <= b) for a, b in zip(firsts, lasts, strict=True)]
            strips.append((high - low, _joined(starts, stops, over)))
    return strips


def covered_area(anchors: AnchorSet, side: Number, length: Number, width: Number) -> Number:
    """The union of squares centred on the anchors, within a central rectangle."""
    return total(a * b for a, b in covered_strips(anchors, side, length, width))


def distances_from(anchors: AnchorSet, bars: tuple[Point, ...]) -> tuple[Number, ...]:
    """From each bar to the nearest anchor of the set."""
    points = [point for point in anchors.points if any_row(point.along < FAR)]

    def nearest(along: Number, across: Number) -> Number:
        steps = ((x - along, y - across) for x, y in points)
        return sqrt(reduce(minimum, (x * x + y * y for x, y in steps)))

    return tuple(nearest(*bar) for bar in bars)


def count_within(lengths: tuple[Number, ...], limit: Number) -> Number:
    limit = limit + _TOUCH
    return total((length <= limit) * 1.0 for length in lengths)


def sum_between(lengths: tuple[Number, ...], low: Number, high: Number) -> Number:
    """Of those that `count_within` counts for the high limit, and not for the low."""
    low, high = low + _TOUCH, high + _TOUCH
    return total(length * ((low < length) & (length <= high)) for length in lengths)


def sum_over_cubes(widths: tuple[Number, ...], levers: tuple[Number, ...]) -> Number:
    pairs = zip(widths, levers, strict=True)
    return total(width / (lever * lever * lever) for width, lever in pairs)
