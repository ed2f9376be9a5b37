"""How an anchor's tension reaches the steel: the lever to each face, and the width that bends.

The plate hinges along each face that an anchor pulls on. The widths of all the anchors of a base
are settled together, so that no length of a hinge is counted twice.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import combinations, starmap
from typing import NamedTuple

from checker.mechanics.errors import NoSolutionError
from checker.mechanics.shapes import Circle, Point, Rectangle, Shape

# Positions closer than this, in mm, differ only by rounding.
_TOUCH = 1e-6


class Levers(NamedTuple):
    """The cantilevers by which one anchor bends a plate.

    For each face that the anchor pulls on, the effective width and the distance to it.
    """

    widths: tuple[float, ...]
    levers: tuple[float, ...]


@dataclass(slots=True, eq=False)
class _Pull:
    """An anchor's pull on one face, in the unit direction (dx, dy). Left is (-dy, dx)."""

    anchor: Point
    dx: float
    dy: float
    lever: float
    # How far the hinge can run to the left and to the right, before steel or the plate's edge.
    room: tuple[float, float]
    # The radius of a round face, and 0 for a flat one.
    radius: float = 0.0


def anchor_levers(
    anchor: Point,
    anchors: tuple[Point, ...],
    steel: tuple[Shape, ...],
    length: float,
    width: float,
    spread: float,
) -> Levers:
    """The anchor's faces: those straight along or across from it, or else the nearest steel.

    A width reaches `spread` times the lever to each side. Each side stops at the plate's edge, at
    other steel, and halfway to the next anchor. An anchor straight behind another leaves that face
    to it if it has a face of its own, and otherwise they share the width.
    """
    if anchor not in anchors:
        anchors = (*anchors, anchor)
    return base_levers(anchors, steel, length, width, spread)[anchor]


@lru_cache(maxsize=256)
def base_levers(
    anchors: tuple[Point, ...], steel: tuple[Shape, ...], length: float, width: float, spread: float
) -> Mapping[Point, Levers]:
    """`anchor_levers` for every anchor of a base."""
    found_for: dict[Point, list[tuple[float, float]]] = {anchor: [] for anchor in anchors}
    for pull, effective in _working_widths(anchors, steel, length, width, spread).items():
        found_for[pull.anchor].append((effective, pull.lever))
    return {anchor: Levers(*zip(*faces, strict=True)) for anchor, faces in found_for.items()}


def pull_shares(
    anchors: tuple[Point, ...], steel: tuple[Shape, ...], length: float, width: float, spread: float
) -> Iterator[tuple[Point, Point, float]]:
    """An anchor, the point where it pulls on a face, and that face's share of its tension."""
    levers = base_levers(anchors, steel, length, width, spread)
    for pull, effective in _working_widths(anchors, steel, length, width, spread).items():
        (x, y), lever = pull.anchor, pull.lever
        stiffness = sum(each / arm for each, arm in zip(*levers[pull.anchor], strict=True))
        yield (
            pull.anchor,
            Point(x + pull.dx * lever, y + pull.dy * lever),
            effective / lever / stiffness,
        )


class NearestFace(NamedTuple):
    """The face of steel that is nearest to an anchor.

    `overhang` is from the anchor to the plate's edge, directly away from the face.
    """

    lever: float
    width: float
    overhang: float


@lru_cache(maxsize=256)
def nearest_faces(
    anchors: tuple[Point, ...], steel: tuple[Shape, ...], length: float, width: float, spread: float
) -> Mapping[Point, Sequence[NearestFace]]:
    """For each anchor, the nearest face that it pulls on, or all that are equally near."""
    levers = base_levers(anchors, steel, length, width, spread)
    found: dict[Point, list[NearestFace]] = {anchor: [] for anchor in anchors}
    for pull, effective in _working_widths(anchors, steel, length, width, spread).items():
        if pull.lever <= min(levers[pull.anchor].levers) + _TOUCH:
            ways = (pull.anchor.along, pull.dx, length), (pull.anchor.across, pull.dy, width)
            overhang = min((at + math.copysign(side / 2, d)) / d for at, d, side in ways if d)
            found[pull.anchor].append(NearestFace(pull.lever, effective, overhang))
    return found


@lru_cache(maxsize=256)
def _working_widths(
    anchors: tuple[Point, ...], steel: tuple[Shape, ...], length: float, width: float, spread: float
) -> Mapping[_Pull, float]:
    rectangles = [shape for shape in steel if isinstance(shape, Rectangle)]
    radius = max((shape.radius for shape in steel if isinstance(shape, Circle)), default=0.0)
    # The steel as seen in each direction: (near, far, right, left), in depth and then sideways.
    views = [
        (1.0, 0.0, length, width, [(a, b, c, d) for a, b, c, d in rectangles]),
        (-1.0, 0.0, length, width, [(-b, -a, -d, -c) for a, b, c, d in rectangles]),
        (0.0, 1.0, width, length, [(c, d, -b, -a) for a, b, c, d in rectangles]),
        (0.0, -1.0, width, length, [(-d, -c, a, b) for a, b, c, d in rectangles]),
    ]
    pulls: list[_Pull] = []
    for anchor in anchors:
        if not steel or any(shape.contains(anchor) for shape in steel):
            raise NoSolutionError("an anchor has no lever: it is under the steel, or there is none")
        found = [
            pull
            for dx, dy, _, breadth, boxes in views
            if (pull := _straight_pull(anchor, dx, dy, boxes, radius, breadth / 2))
        ]
        if radius and (pull := _radial_pull(anchor, rectangles, radius, length, width)):
            found.append(pull)
        pulls += found or [_nearest_pull(anchor, rectangles, radius, length, width)]
    return _share_widths(pulls, spread)


def _straight_pull(
    anchor: Point,
    dx: float,
    dy: float,
    boxes: list[tuple[float, float, float, float]],
    radius: float,
    half_breadth: float,
) -> _Pull | None:
    x, y = anchor
    depth, side = x * dx + y * dy, y * dx - x * dy
    face = math.inf
    for near, _, right, left in boxes:
        if depth < near < face and right - _TOUCH <= side <= left + _TOUCH:
            face = near
    if face == math.inf:
        return None
    to_left, to_right = half_breadth - side, half_breadth + side
    if radius:
        # The widest chord of the round column that lies between the anchor and the face.
        nearest = max(depth, -face, 0.0)
        if nearest < radius - _TOUCH:
            chord = math.sqrt(radius * radius - nearest * nearest)
            if abs(side) <= chord:
                return None
            boxes = [*boxes, (depth, face, -chord, chord)]
    for near, far, right, left in boxes:
        if near < face - _TOUCH and far > depth:
            if right > side:
                to_left = min(to_left, right - side)
            elif left < side:
                to_right = min(to_right, side - left)
    return _Pull(anchor, dx, dy, face - depth, (to_left, to_right))


def _radial_pull(
    anchor: Point, rectangles: list[Rectangle], radius: float, length: float, width: float
) -> _Pull | None:
    """On the round column, unless a rib is in the way."""
    x, y = anchor
    distance = math.hypot(x, y)
    dx, dy, lever = -x / distance, -y / distance, distance - radius
    if _reach(x, y, dx, dy, rectangles) < lever - _TOUCH:
        return None
    room = _hinge_room(anchor, dx, dy, lever, rectangles, 0.0, length, width)
    return _Pull(anchor, dx, dy, lever, room, radius)


def _nearest_pull(
    anchor: Point, rectangles: list[Rectangle], radius: float, length: float, width: float
) -> _Pull:
    offsets = [box.offset_from(anchor) for box in rectangles]
    distances = list(starmap(math.hypot, offsets))
    lever = min(distances)
    dx, dy = offsets[distances.index(lever)]
    dx, dy = dx / lever, dy / lever
    room = _hinge_room(anchor, dx, dy, lever, rectangles, radius, length, width)
    return _Pull(anchor, dx, dy, lever, room)


def _hinge_room(
    anchor: Point,
    dx: float,
    dy: float,
    lever: float,
    rectangles: list[Rectangle],
    radius: float,
    length: float,
    width: float,
) -> tuple[float, float]:
    # Just short of the face, so that the hinge does not meet the steel that it rests on.
    x, y = anchor.along + dx * (lever - _TOUCH), anchor.across + dy * (lever - _TOUCH)
    room = []
    for ux, uy in ((-dy, dx), (dy, -dx)):
        run = min(
            (math.copysign(length / 2, ux) - x) / ux if ux else math.inf,
            (math.copysign(width / 2, uy) - y) / uy if uy else math.inf,
            _reach(x, y, ux, uy, rectangles),
        )
        closest = -(x * ux + y * uy)
        inside = radius * radius - (x * uy - y * ux) ** 2
        if closest > 0.0 and inside > 0.0:
            run = min(run, closest - math.sqrt(inside))
        room.append(max(run, 0.0))
    return room[0], room[1]


def _reach(x: float, y: float, dx: float, dy: float, boxes: list[Rectangle]) -> float:
    """How far a ray runs before it meets a rectangle."""
    nearest = math.inf
    for a, b, c, d in boxes:
        enters, leaves = 0.0, math.inf
        if dx:
            first, leaves = ((a - x) / dx, (b - x) / dx) if dx > 0 else ((b - x) / dx, (a - x) / dx)
            enters = first if first > enters else enters
        elif not a <= x <= b:
            continue
        if dy:
            first, last = ((c - y) / dy, (d - y) / dy) if dy > 0 else ((d - y) / dy, (c - y) / dy)
            enters, leaves = first if first > enters else enters, last if last < leaves else leaves
        elif not c <= y <= d:
            continue
        if enters <= leaves and enters < nearest:
            nearest = enters
    return nearest


def _share_widths(pulls: list[_Pull], spread: float) -> dict[_Pull, float]:
    rivals = [pair for pair in combinations(pulls, 2) if _compete(*pair)]
    in_file = [pair for pair in rivals if _in_file(*pair)]
    behind = {second if _depth(first, second.anchor) < 0.0 else first for first, second in in_file}
    provided = {pull.anchor for pull in pulls if pull not in behind}
    sides = {
        pull: [min(spread * pull.lever, room) for room in pull.room]
        for pull in pulls
        if pull not in behind or pull.anchor not in provided
    }
    for first, second in rivals:
        if first in sides and second in sides and not _in_file(first, second):
            _stop_halfway(first, second, sides)

    # Anchors in file add their moments per unit width: each is given its part of that sum.
    own = {pull: pull.lever / (left + right) for pull, (left, right) in sides.items()}
    total = dict(own)
    for first, second in in_file:
        if first in own and second in own:
            total[first] += own[second]
            total[second] += own[first]
    return {
        pull: (left + right) * (own[pull] / total[pull]) for pull, (left, right) in sides.items()
    }


def _compete(first: _Pull, second: _Pull) -> bool:
    """Whether two anchors' pulls bend the same stretch of plate in the same sense."""
    if first.radius and second.radius:
        return True
    if first.dx * second.dx + first.dy * second.dy < 1e-9 or first.anchor is second.anchor:
        return False
    return _overlaps(first, second) or _overlaps(second, first)


def _overlaps(pull: _Pull, other: _Pull) -> bool:
    start = _depth(pull, other.anchor)
    end = start + other.lever * (pull.dx * other.dx + pull.dy * other.dy)
    return start < pull.lever and end > 0.0


def _in_file(first: _Pull, second: _Pull) -> bool:
    return (
        abs(_offset(first, second.anchor)) <= _TOUCH
        and first.dx * second.dx + first.dy * second.dy > 0.0
    )


def _stop_halfway(first: _Pull, second: _Pull, sides: dict[_Pull, list[float]]) -> None:
    offsets = _offset(first, second.anchor), _offset(second, first.anchor)
    limits = abs(offsets[0]) / 2, abs(offsets[1]) / 2
    towards = int(offsets[0] < 0.0), int(offsets[1] < 0.0)
    if first.radius and second.radius:
        # Radial pulls converge, so halfway is measured round the column's face.
        cosine = first.dx * second.dx + first.dy * second.dy
        arc = first.radius * math.acos(max(-1.0, min(1.0, cosine))) / 2
        limits = arc, arc
        if cosine < -1.0 + 1e-12:
            for pull in (first, second):
                sides[pull] = [min(side, arc) for side in sides[pull]]
    elif first.room[towards[0]] + second.room[towards[1]] <= 2 * min(limits):
        # A rib between them already keeps their widths apart.
        return
    for pull, side, limit in zip((first, second), towards, limits, strict=True):
        if limit < sides[pull][side]:
            sides[pull][side] = limit


def _depth(pull: _Pull, point: Point) -> float:
    return (point[0] - pull.anchor[0]) * pull.dx + (point[1] - pull.anchor[1]) * pull.dy


def _offset(pull: _Pull, point: Point) -> float:
    return (point[1] - pull.anchor[1]) * pull.dx - (point[0] - pull.anchor[0]) * pull.dy
