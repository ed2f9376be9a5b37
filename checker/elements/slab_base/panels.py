"""The panels into which a column and its stiffeners divide a slab base."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from checker.elements.slab_base.model import SlabBase
from checker.elements.steel.footprint import Rib


class Panel(NamedTuple):
    """Part of the plate that is held on some of its `edges`.

    It lies from `start` to `end` between the faces of what holds its sides, and reaches `depth` in
    from an end or a side of the plate. One that is held on four edges lies inside the column.
    """

    at_end: bool
    edges: int
    start: float
    end: float
    depth: float
    ribs: int = 0
    # The lengths along which no steel stands, of the edges that count as held.
    open_side: float = 0.0
    open_back: float = 0.0

    @property
    def name(self) -> str:
        if self.edges == 4:
            return "panel inside the column"
        return f"{'end' if self.at_end else 'side'} panel from {self.start:g} to {self.end:g}"


class _Support(NamedTuple):
    """A rib or a flange, between the offsets of its faces. It stops `short` of the plate's edge."""

    low: float
    high: float
    short: float
    is_rib: bool


def panels_of(base: SlabBase) -> list[Panel]:
    found = [*_overhang(base, True), *_overhang(base, False), *_inside(base)]
    return [panel for panel in found if panel.depth > 0 and panel.end > panel.start]


def width_inside(base: SlabBase, rib: Rib) -> float:
    """Of the plate that a rib on the web carries between the flanges: halfway to each neighbour."""
    if rib.at_end or _web_face(base) is None:
        return 0.0
    supports = _supports(base, False)
    for before, own, after in zip(supports, supports[1:], supports[2:], strict=False):
        if own.low <= rib.offset <= own.high:
            return (after.low + own.high - own.low - before.high) / 2
    return 0.0


def _halves(base: SlabBase, at_end: bool) -> tuple[float, float, float, float]:
    """Half of the plate and of the column's outline, outward and then sideways."""
    depth, width = base.column.outline
    if base.column.is_round:
        depth = width = depth * math.sqrt(math.pi) / 2
    along, across = (base.plate.length / 2, depth / 2), (base.plate.width / 2, width / 2)
    return (*along, *across) if at_end else (*across, *along)


def _offsets(base: SlabBase, at_end: bool) -> list[float]:
    return [rib.offset for rib in base.ribs if rib.at_end == at_end]


def _web_centre(base: SlabBase) -> float:
    """Of each of two I sections."""
    return (base.column.profile.width + base.column.gap) / 4


def _web_face(base: SlabBase) -> float | None:
    """How far from the centre the web's face is, where the flanges stand out from it."""
    shape, _, _, _, web = base.column.profile
    if shape in ("i", "outline"):
        return (web or 0.0) / 2
    if shape == "twin_i":
        return _web_centre(base) + (web or 0.0) / 2
    return base.column.gap / 2 + (web or 0.0) if base.column.back_to_back else None


def _supports(base: SlabBase, at_end: bool) -> list[_Support]:
    """In order of offset. A rib that continues a flange is one support with it."""
    half = base.stiffeners.thickness / 2 if base.stiffeners else 0.0
    found = [_Support(at - half, at + half, 0.0, True) for at in _offsets(base, at_end)]
    if not at_end and _web_face(base) is not None:
        edge, tip, _, outer = _halves(base, at_end)
        inner = base.column.profile.depth / 2 - (base.column.profile.flange_thickness or 0.0)
        found += [
            _Support(*faces, edge - tip, False) for faces in ((inner, outer), (-outer, -inner))
        ]
    merged: list[_Support] = []
    for each in sorted(found):
        if merged and each.low <= merged[-1].high:
            last = merged.pop()
            short, is_rib = min(last.short, each.short), last.is_rib or each.is_rib
            each = _Support(last.low, max(last.high, each.high), short, is_rib)
        merged.append(each)
    return merged


def _overhang(base: SlabBase, at_end: bool) -> Iterator[Panel]:
    edge, face, side, corner = _halves(base, at_end)
    supports, web = _supports(base, at_end), None if at_end else _web_face(base)
    if not _offsets(base, at_end):
        yield Panel(at_end, 1, -side, side, edge - face)
    for first, second in pairwise(supports):
        start, end = first.high, second.low
        depth = edge - (_back(base, at_end) if web is None else web)
        gap = (
            max(min(end, base.column.gap / 2) - max(start, -base.column.gap / 2), 0.0)
            if at_end
            else 0.0
        )
        ribs, short = first.is_rib + second.is_rib, first.short + second.short
        yield Panel(at_end, 3, start, end, depth, ribs, short, gap)
    if not supports:
        return
    # Past the column's corner, a panel's back is open unless a rib runs the other way near there.
    crossing = _offsets(base, not at_end)
    inset = max(face - min(max(crossing), -min(crossing)), 0.0) if crossing else math.inf
    for last, start, end in (
        (supports[0], -side, supports[0].low),
        (supports[-1], supports[-1].high, side),
    ):
        if last.is_rib and end > start:
            open_back = min(side - corner, end - start, inset)
            back = _back(base, at_end) if web is None else face
            yield Panel(at_end, 2, start, end, edge - back, 1, 0.0, open_back)


def _back(base: SlabBase, at_end: bool) -> float:
    """How far out the column holds the plate all along one of its faces."""
    face, (_, depth, width, _, _) = _halves(base, at_end)[1], base.column.profile
    if not at_end:
        return min(face, width / 2)
    plates = base.column.flange_plates
    return depth / 2 if plates and plates.width < width else face


def _inside(base: SlabBase) -> Iterator[Panel]:
    shape, depth, width, flange, web = base.column.profile
    if base.column.back_to_back:
        half, length = base.column.gap / 2, base.plate.length
    elif shape == "twin_i":
        half, length = _web_centre(base) - (web or 0.0) / 2, depth - 2 * (flange or 0.0)
    elif shape in ("box", "round", "channels"):
        half, length = width / 2 - (web or 0.0), depth - 2 * (flange or 0.0)
    else:
        return
    yield Panel(True, 4, -half, half, length, open_back=base.column.gap)
