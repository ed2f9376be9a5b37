"""The part of a base plate that lies within a distance c of the steel on it.

The steel is some rectangles, which grow by c with square corners, and perhaps a ring at the plate's
centre. The area is four times that of a quarter of the plate: where ribs make the quarters differ,
the least. The geometry is done once for each element, however many load cases it has.
"""

import math
from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise
from typing import Any, NamedTuple

from checker.array_math import Number, is_column, maximum, minimum, numpy, sqrt
from checker.mechanics.shapes import Rectangle

# A ring that is cut does not grow as a parabola, so each span of c is fitted in this many parts.
_RING_PARTS = 6


class Quarter(NamedTuple):
    """The steel that bears on one quarter of a plate, turned so that its offsets are positive.

    `radii` are a ring's outer and inner, or empty.
    """

    rectangles: tuple[Rectangle, ...]
    radii: tuple[float, ...]
    length: float
    width: float

    def strips(self, c: float) -> list[Rectangle]:
        """What the rectangles cover, as strips that do not overlap."""
        grown = [
            (max(y0 - c, 0.0), min(y1 + c, self.width), max(x0 - c, 0.0), min(x1 + c, self.length))
            for x0, x1, y0, y1 in self.rectangles
            if x1 + c > 0 and y1 + c > 0
        ]
        grown.sort()
        strips = []
        for start, end in pairwise(sorted({x for box in grown for x in box[2:]})):
            low = high = 0.0
            for y0, y1, x0, x1 in grown:
                if x0 <= start and end <= x1:
                    if y0 > high:
                        if high > low:
                            strips.append(Rectangle(start, end, low, high))
                        low = y0
                    high = max(high, y1)
            if high > low:
                strips.append(Rectangle(start, end, low, high))
        return strips

    def ring_in(self, box: Rectangle, c: float) -> float:
        outer, inner = self.radii
        return disc_in(box, outer + c) - disc_in(box, max(inner - c, 0.0))

    def area(self, c: float) -> float:
        strips = self.strips(c)
        area = sum([(x1 - x0) * (y1 - y0) for x0, x1, y0, y1 in strips], 0.0)
        if self.radii:
            area += self.ring_in(Rectangle(0.0, self.length, 0.0, self.width), c)
            area -= sum(self.ring_in(strip, c) for strip in strips)
        return area

    def stops(self) -> list[float]:
        """The values of c at which the area changes its shape."""
        stops = {0.0}
        for side, first in ((self.length, 0), (self.width, 2)):
            starts = {box[first] for box in self.rectangles}
            ends = {box[first + 1] for box in self.rectangles}
            stops |= starts | {-end for end in ends} | {side - end for end in ends}
            stops |= {(start - end) / 2 for start in starts for end in ends}
        if not self.radii:
            return sorted(stop for stop in stops if stop >= 0)
        outer, inner = self.radii
        corner = math.hypot(self.length, self.width)
        stops |= {inner, self.length - outer, self.width - outer, corner - outer}
        spans = pairwise(sorted(stop for stop in stops if stop >= 0))
        parts = range(1, _RING_PARTS + 1)
        return [0.0, *(a + (b - a) * part / _RING_PARTS for a, b in spans for part in parts)]

    def parabolas(self, up_to: float) -> list[tuple[float, float, float, float]]:
        """For each span of c, until the area reaches `up_to`: where it starts, the area there, the
        area's slope and its curvature. A last, level one stands where the quarter is covered."""
        found = []
        start, area = 0.0, self.area(0.0)
        for end in self.stops()[1:]:
            if area >= self.length * self.width * (1 - 1e-12):
                break
            if (span := end - start) > 1e-6:
                middle, last = self.area(start + span / 2) - area, self.area(end)
                curvature = 2 * (last - area - 2 * middle) / span**2
                found.append((start, area, (last - area) / span - curvature * span, curvature))
                if last > up_to:
                    return found
                start, area = end, last
        return [*found, (start, area * (1 - 1e-12), math.inf, 0.0)]


def disc_in(box: Rectangle, radius: float) -> float:
    """The area that a disc at the origin shares with a box whose offsets are positive."""

    def up_to(x: float, y: float) -> float:
        x, y = min(x, radius), min(y, radius)
        if x * x + y * y <= radius * radius:
            return x * y
        chords = x * math.sqrt(radius**2 - x * x) + y * math.sqrt(radius**2 - y * y)
        return (chords + radius**2 * (math.asin(x / radius) - math.acos(y / radius))) / 2

    x0, x1, y0, y1 = box
    return up_to(x1, y1) - up_to(x0, y1) - up_to(x1, y0) + up_to(x0, y0)


@lru_cache(maxsize=1024)
def quarters(
    rectangles: tuple[Rectangle, ...], radii: tuple[float, ...], length: float, width: float
) -> tuple[Quarter, ...]:
    """Those that differ. Steel beyond a centre line is left out where its twin hides it."""
    steel = frozenset(rectangles)
    turned = {steel, frozenset(Rectangle(-x1, -x0, y0, y1) for x0, x1, y0, y1 in steel)}
    turned |= {frozenset(Rectangle(a, b, -y1, -y0) for a, b, y0, y1 in each) for each in turned}
    kept = (
        sorted(
            Rectangle(x0, x1, y0, y1)
            for x0, x1, y0, y1 in each
            if not (x0 + x1 < 0 and (-x1, -x0, y0, y1) in each)
            and not (y0 + y1 < 0 and (x0, x1, -y1, -y0) in each)
        )
        for each in turned
    )
    return tuple(Quarter(tuple(each), radii, length / 2, width / 2) for each in sorted(kept))


def area_within(
    c: Number, rectangles: tuple[Any, ...], radii: tuple[Number, ...], length: Number, width: Number
) -> Number:
    """A(c). Any figure may be a column."""
    runs, counts = _runs(rectangles, radii, length, width, c)
    areas = [4 * min(each.area(max(own, 0.0)) for each in alike) for alike, own in runs]
    return areas[0] if counts is None else numpy().repeat(areas, counts)


def projection_for(
    area: Number,
    rectangles: tuple[Any, ...],
    radii: tuple[Number, ...],
    length: Number,
    width: Number,
) -> Number:
    """The least c whose A(c) is this area. More than the plate has gives the c that covers it."""
    share = area / 4
    if is_column(share) and not is_column(length):
        length = numpy().full(share.size, length)
    runs, counts = _runs(rectangles, radii, length, width)
    if counts is None:
        tables = (each.parabolas(share) for each in runs[0][0])
        return max(_root(share, *table[-1]) for table in tables)
    np = numpy()
    share = np.broadcast_to(share, counts.sum())
    greatest = np.maximum.reduceat(share, counts.cumsum() - counts).tolist()
    found = 0.0
    for turn in range(max(len(alike) for alike, *_ in runs)):
        tables = (
            alike[turn % len(alike)].parabolas(most)
            for (alike, *_), most in zip(runs, greatest, strict=True)
        )
        found = maximum(found, _roots(share, list(tables), counts))
    return found


def _root(area: Number, start: Number, least: Number, slope: Number, curvature: Number) -> Number:
    more = maximum(area - least, 0.0)
    square = maximum(slope * slope + 4 * curvature * more, 0.0)
    return start + 2 * more / maximum(slope + sqrt(square), 1e-9)


def _roots(areas: Any, tables: list[list[Any]], counts: Any) -> Any:
    """Each row's root, on the last of its own element's parabolas that starts at or below it."""
    np = numpy()
    sizes = np.array([len(table) for table in tables])
    parabolas = np.array([parabola for table in tables for parabola in table]).T.copy()
    chosen, last = np.repeat(sizes.cumsum() - sizes, counts), np.repeat(sizes.cumsum() - 1, counts)
    for _ in range(sizes.max() - 1):
        following = minimum(chosen + 1, last)
        chosen = np.where(parabolas[1][following] <= areas, following, chosen)
    return _root(areas, *parabolas[:, chosen])


def _runs(
    rectangles: tuple[Any, ...], radii: tuple[Number, ...], *others: Number
) -> tuple[list[tuple[Any, ...]], Any]:
    """For each run of rows that are alike: its quarters, and its figures after the plate's size.

    With them comes the count of rows in each run, which is None for a single case.
    """
    figures = [*(side for box in rectangles for side in box), *radii, *others]
    columns = [figure for figure in figures if is_column(figure)]
    if not columns:
        return [(quarters(rectangles, radii, *others[:2]), *others[2:])], None
    np = numpy()
    changes = np.logical_or.reduce([column[1:] != column[:-1] for column in columns])
    starts = np.flatnonzero(np.concatenate(([True], changes)))
    lists = [each[starts].tolist() if is_column(each) else [each] * starts.size for each in figures]
    corners, rest = 4 * len(rectangles), 4 * len(rectangles) + len(radii)

    def runs() -> Iterator[tuple[Any, ...]]:
        for row in zip(*lists, strict=True):
            boxes = tuple(row[at : at + 4] for at in range(0, corners, 4))
            yield quarters(boxes, row[corners:rest], *row[rest : rest + 2]), *row[rest + 2 :]

    return list(runs()), np.diff(starts, append=columns[0].size)
