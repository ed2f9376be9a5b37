"""Writes out a set of anchors, the concrete that it covers, and the bars that are near it."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any

from checker.language.anchor_functions import ANCHOR_SET
from checker.language.tree import Constant, Node, Reference
from checker.mechanics import anchor_sets
from checker.mechanics.anchor_sets import AnchorSet
from checker.mechanics.shapes import Point
from checker.reports.working.steps import Add, WorkedStep, chain, formula, listed, value_of
from checker.units import format_number, format_quantity, usual_unit

_SYMBOLS = ("x_min", "x_max", "y_min", "y_max", "Sigma_T", "e_x", "e_y")


def _place(point: Point) -> str:
    return f"[{format_number(point.along + 0.0)}, {format_number(point.across + 0.0)}]"


def _lengths(lengths: Iterable[float]) -> str:
    return ", ".join(map(format_number, sorted(lengths))) + " mm"


def anchor_set(add: Add, heading: WorkedStep, found: AnchorSet, *_: Any) -> dict[str, WorkedStep]:
    """The heading lists the anchors. Each figure of the set is printed where a rule uses it."""
    heading.origin = "; ".join(
        _place(point) + (f" with {format_quantity(tension, 'kN')}" if found.tension else "")
        for point, tension in found.members()
    )
    whose = heading.label[:1].lower() + heading.label[1:]
    fields = zip(ANCHOR_SET.fields.items(), _SYMBOLS, strict=True)
    return {
        name: WorkedStep(symbol, f"{label} ({whose})", getattr(found, name) + 0.0, usual_unit(kind))
        for (name, (kind, label)), symbol in fields
    }


def _covered_area(add: Add, anchors: AnchorSet, *sizes: Node) -> Node:
    side, length, width = map(value_of, sizes)
    strips: list[list[float]] = []
    for along, across in anchor_sets.covered_strips(anchors, side, length, width):
        if strips and abs(strips[-1][1] - across) < 1e-6:
            strips[-1][0] += along
        elif across:
            strips.append([along, across])
    heading = WorkedStep("", "Squares on the anchors, cut by the faces", None, "")
    heading.origin = (
        f"Squares of side {format_quantity(side, 'mm')}, within {format_number(length)} by "
        f"{format_quantity(width, 'mm')}, make {len(strips)} strip{'s' if len(strips) > 1 else ''}"
    )
    add(heading)
    alongs, acrosses = zip(*strips, strict=True)
    pairs = zip(
        listed(add, "l_N", "Size along of strip", alongs, "mm"),
        listed(add, "b_N", "Size across of strip", acrosses, "mm"),
        strict=True,
    )
    return chain("+", [formula("l * b", l=along, b=across) for along, across in pairs])


def _covered_width(add: Add, anchors: AnchorSet, *sizes: Node) -> Node:
    side, width = map(value_of, sizes)
    covered = anchor_sets.covered_width(anchors, side, width)
    step = WorkedStep("b_V", "Width of the face that the wedge covers", covered, "mm")
    step.origin = (
        f"Widths of {format_quantity(side, 'mm')} centred on each anchor of the row, joined, "
        f"and cut to the face's {format_quantity(width, 'mm')}"
    )
    return Reference(add(step))


def _count_within(add: Add, lengths: Sequence[float], limit: Node) -> Node:
    reach = value_of(limit)
    step = WorkedStep(
        "n", "Number within that reach", anchor_sets.count_within((*lengths,), reach), ""
    )
    step.origin = f"Of the distances listed, those up to {format_quantity(reach, 'mm')}"
    return Reference(add(step))


def _sum_between(add: Add, lengths: Sequence[float], *limits: Node) -> Node:
    low, high = map(value_of, limits)
    between = [each for each in lengths if anchor_sets.sum_between((each,), low, high)]
    if not between:
        return Constant(0.0, "mm")
    step = WorkedStep("Sigma_g", "Sum of the further bars' distances", sum(between), "mm")
    step.origin = _lengths(between)
    return Reference(add(step))


def _sum_over_cubes(add: Add, widths: Sequence[float], levers: Sequence[float]) -> Node:
    pairs = zip(
        listed(add, "b_a", "Working width at face", widths, "mm"),
        listed(add, "l_a", "Lever to face", levers, "mm"),
        strict=True,
    )
    return chain("+", [formula("b / l^3", b=width, l=lever) for width, lever in pairs])


def distances(found: Sequence[float], *_: Any) -> str:
    return _lengths(found)


ANCHOR_EXPANSIONS: dict[str, Callable[..., Node]] = {
    "covered_area": _covered_area,
    "covered_width": _covered_width,
    "count_within": _count_within,
    "sum_between": _sum_between,
    "sum_over_cubes": _sum_over_cubes,
}
ANCHOR_SOLUTIONS: dict[str, Callable[..., dict[str, WorkedStep]]] = dict.fromkeys(
    ("all_anchors", "anchors_pulling", "anchor_row"), anchor_set
)
