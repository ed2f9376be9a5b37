"""What may change in a base plate, its anchors, and any fasteners or weld.

Loads, soil and the grade of steel never change. The column has a module of its own.
"""

import math
from collections.abc import Callable
from typing import Any

from checker.elements.allowed_changes import AllowedChanges, among
from checker.elements.steel.fix.pedestal import offer_pedestal
from checker.elements.steel.fix.stock import sizes, stock
from checker.model.edits import Edits

_MORE_ANCHOR_LINES = 4
_FURTHEST_ANCHOR_MOVE = 60


def offer_base(changes: AllowedChanges, offer_fittings: Callable[[AllowedChanges], None]) -> None:
    """`offer_fittings` offers the gussets or the stiffeners."""
    changes.larger(sizes("plate"), "plate.thickness")
    for side, least in zip(("length", "width"), changes.element.column.outline, strict=True):
        changes.resized(sizes("cut"), f"plate.{side}", least=least)
    offer_fittings(changes)
    changes.larger(sizes("plate"), "shear_key.thickness")
    changes.larger(sizes("cut"), "shear_key.width", "shear_key.length", "shear_key.depth")
    changes.larger(sizes("weld"), "shear_key.weld.size")
    _anchors(changes)
    offer_fasteners(changes, "fasteners")
    offer_weld(changes)
    offer_pedestal(changes)
    changes.together("plate.length", "plate.width")
    changes.together("plate.length", "anchors.along")
    changes.together("plate.width", "anchors.across")
    changes.together("anchors.along", "anchors.across")


def _anchors(changes: AllowedChanges) -> None:
    if changes.element.anchors is None:
        return
    changes.larger(sizes("anchor"), "anchors.diameter")
    _embedment(changes)
    changes.larger(sizes("plate"), "anchors.plate_thickness")
    changes.larger(sizes("cut"), "anchors.plate_size")
    _grade(changes, "anchors.grade")
    for axis, key in enumerate(("along", "across")):
        _anchor_positions(changes, axis, key)
        _anchor_lines(changes, key)


def _embedment(changes: AllowedChanges) -> None:
    """Each depth is tried by itself: a deeper anchor may burst a side that a shallower does not.

    An anchor is shortened only where the rules know all that holds it.
    """
    anchors, pedestal = changes.element.anchors, changes.element.pedestal
    if (own := anchors.embedment) is None:
        return
    judged = anchors.end == "plate" and pedestal and (pedestal.cage or not pedestal.reinforced)
    least = min(own, stock().least_embedment * anchors.diameter) if judged else own
    most = (pedestal and pedestal.height) or math.inf
    depths = among(own, (depth for depth in sizes("embedment") if depth < most), least)
    changes.offer("anchors.embedment", own, depths, catalogue=True)


def _anchor_positions(changes: AllowedChanges, axis: int, key: str) -> None:
    """Moves the outermost anchors on each side outward, or inward."""
    anchors, step = changes.element.anchors, stock().steps["spacing"].step
    offsets = [point[axis] for point in anchors.points]
    ends = {end for end in (min(*offsets, 0), max(*offsets, 0)) if end}

    def apply(edits: Edits, move: float) -> None:
        def moved(offset: float) -> float:
            return offset + (move if offset > 0 else -move) if offset in ends else offset

        if anchors.positions:
            points = edits.get(("anchors", "positions"), anchors.positions)
            edits["anchors", "positions"] = tuple(
                tuple(moved(at) if index == axis else at for index, at in enumerate(point))
                for point in points
            )
        else:
            edits["anchors", key] = tuple(map(moved, getattr(anchors, key)))

    if ends:
        reach = range(-_FURTHEST_ANCHOR_MOVE, _FURTHEST_ANCHOR_MOVE + 1)
        moves = [step * notch for notch in reach if step * notch > -min(map(abs, ends))]
        changes.offer(f"anchors.{key}", 0, moves, apply)


def _anchor_lines(changes: AllowedChanges, key: str) -> None:
    """More lines in a grid, evenly spaced between its outer ones."""
    lines = getattr(changes.element.anchors, key)

    def apply(edits: Edits, count: int) -> None:
        moved = edits.get(("anchors", key), lines)
        first, last = min(moved), max(moved)
        inner = (first + (last - first) * place / (count - 1) for place in range(1, count - 1))
        edits["anchors", key] = (first, *(float(round(offset)) for offset in inner), last)

    if len(lines) > 1:
        counts = range(len(lines), len(lines) + _MORE_ANCHOR_LINES + 1)
        changes.offer(f"anchors.{key}.count", len(lines), counts, apply)


def _grade(changes: AllowedChanges, name: str) -> None:
    # A rod of structural steel has no property class, and is left as it is.
    if (own := changes.given(name)) and own[0].isdigit():
        stronger = [grade for grade in stock().bolt_grades if float(grade) > float(own)]
        changes.offer(name, own, [own, *stronger], last_resort=True)


def offer_fasteners(changes: AllowedChanges, key: str) -> None:
    if (group := changes.given(key)) is None:
        return
    changes.resized(sizes("rivet" if group.type == "rivet" else "bolt"), f"{key}.diameter")
    changes.resized(
        sizes("spacing"), *(f"{key}.{name}" for name in ("pitch", "gauge", "edge", "end"))
    )
    changes.larger(sizes("plate"), f"{key}.ply")
    _grade(changes, f"{key}.grade")
    _fastener_count(changes, key, group)
    changes.together(f"{key}.edge", f"{key}.end")
    changes.together(f"{key}.pitch", f"{key}.gauge")

    def friction_grip(edits: Edits, kind: str) -> None:
        edits[key, "type"] = kind
        if group.grade:
            edits[key, "grade"] = max(group.grade, stock().bolt_grades[-1], key=float)

    if group.type == "bolt":
        changes.offer(f"{key}.type", "bolt", ["bolt", "hsfg"], friction_grip, last_resort=True)


def _fastener_count(changes: AllowedChanges, key: str, group: Any) -> None:
    """The group grows by whole rows or whole lines, and by pairs where its layout is not given."""
    counts = sizes("count")
    if group.count and not group.rows:
        even = (count for count in counts if count % 2 == 0)
        changes.offer(f"{key}.count", group.count, among(group.count, even, least=group.count))
    if not (group.count and group.rows):
        return
    own_lines = float(math.ceil(group.count / group.rows))

    def set_rows(edits: Edits, rows: float) -> None:
        edits[key, "rows"], edits[key, "count"] = rows, rows * own_lines

    def set_lines(edits: Edits, lines: float) -> None:
        edits[key, "count"] = edits.get((key, "rows"), group.rows) * lines

    # On a flange the lines come in pairs, one on each side of the web.
    on_flange = key == "fasteners"
    fewer = [n for n in stock().flange_lines if n < own_lines] if on_flange else []
    if group.pitch:
        fewest = min([own_lines, *fewer])
        rows = among(group.rows, (n for n in counts if n * fewest <= counts[-1]), group.rows)
        changes.offer(f"{key}.rows", group.rows, rows, set_rows)
    # More lines need a gauge. Fewer may be all that fit.
    most = counts[-1] // group.rows if group.gauge or not group.pitch else own_lines
    more = stock().flange_lines if on_flange else counts
    lines = among(own_lines, (n for n in more if n <= most), own_lines)
    changes.offer(f"{key}.lines", own_lines, [*fewer, *lines], set_lines)
    if fewer:
        changes.together(f"{key}.lines", f"{key}.rows")


def offer_weld(changes: AllowedChanges) -> None:
    changes.resized(sizes("weld"), "weld.size", "weld.web_size")
    changes.larger(sizes("weld_length"), "weld.flange_length", "weld.web_length")
