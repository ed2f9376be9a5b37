"""The area within c of the steel as a sum of strips, and the bearing force on half of a plate."""

import math
from collections.abc import Sequence

from checker.language.tree import Constant, Node, Reference
from checker.mechanics import effective_area
from checker.mechanics.effective_area import Quarter
from checker.mechanics.pressure import Contact, bearing_area
from checker.mechanics.shapes import Rectangle
from checker.reports.working.contact import resultant
from checker.reports.working.steps import Add, WorkedStep, chain, formula, value_of, worked
from checker.units import format_number


def area_within(
    add: Add, c: Node, boxes: tuple[Rectangle, ...], radii: tuple[float, ...], L: Node, B: Node
) -> Node:
    return _area(add, "i", c, effective_area.quarters(boxes, radii, value_of(L), value_of(B)))


def projection_for(
    add: Add, area: Node, boxes: tuple[Rectangle, ...], radii: tuple[float, ...], L: Node, B: Node
) -> Node:
    """No formula gives c, so the area is worked out again from the answer."""
    size = value_of(L), value_of(B)
    value = effective_area.projection_for(value_of(area), boxes, radii, *size)
    c = add(
        WorkedStep(
            "c_r", "Least distance from the steel that takes in the area needed", value, "mm"
        )
    )
    c.origin = "Solved by trial. The lines that follow show that it gives that area"
    tree = _area(add, "e", Reference(c), effective_area.quarters(boxes, radii, *size))
    add(worked("A_r", "Area within that distance, in four quarters of the plate", tree, "mm²"))
    return Reference(c)


def _area(add: Add, mark: str, c: Node, quarters: Sequence[Quarter]) -> Node:
    reach = value_of(c)
    quarter = min(quarters, key=lambda each: each.area(reach))
    where = "a quarter of the plate" if len(quarters) == 1 else "the quarter with the least area"
    strips, terms = _joined(quarter.strips(reach)), list[Node]()
    for number, strip in enumerate(strips, 1):
        x0, x1, y0, y1 = map(format_number, strip)
        label = f"Strip {number} of {where}: {x0} to {x1} along, {y0} to {y1} across"
        along, across = (_side(quarter, strip, first, c) for first in (0, 2))
        tree = formula("l * b", l=along, b=across)
        terms.append(Reference(add(worked(f"A_{mark}{number}", label, tree, "mm²"))))
    if quarter.radii:
        terms.append(_ring(add, mark, c, quarter, strips))
    return formula("4 * A", A=chain("+", terms))


def _joined(strips: Sequence[Rectangle]) -> list[Rectangle]:
    """Strips of one width that lie end to end are printed as one."""
    joined: list[Rectangle] = []
    for strip in sorted(strips, key=lambda each: (each[2:], each[0])):
        if joined and joined[-1][1:] == (strip.along_from, *strip[2:]):
            joined[-1] = joined[-1]._replace(along_to=strip.along_to)
        else:
            joined.append(strip)
    return sorted(joined)


def _side(quarter: Quarter, strip: Rectangle, first: int, c: Node) -> Node:
    """A strip's length or width. Each of its ends is c from a face, or on the quarter's edge."""
    reach, edge = value_of(c), quarter.width if first else quarter.length
    ends = {box[first] - reach: (box[first], -1) for box in quarter.rectangles}
    ends |= {box[first + 1] + reach: (box[first + 1], 1) for box in quarter.rectangles}
    ends |= {0.0: (0.0, 0), edge: (edge, 0)}
    (low, falls), (high, rises) = ends[strip[first]], ends[strip[first + 1]]
    fixed, times = round(high - low, 9), rises - falls
    grown = "c" if abs(times) == 1 else "2 * c"
    if not times:
        text = "k"
    elif fixed < 0:
        text = f"{grown} - k"
    else:
        text = f"k {'+' if times > 0 else '-'} {grown}" if fixed else grown
    return formula(text, k=Constant(abs(fixed), "mm"), c=c)


def _ring(add: Add, mark: str, c: Node, quarter: Quarter, strips: Sequence[Rectangle]) -> Node:
    reach, (outer, inner) = value_of(c), quarter.radii
    text = "((R + c)^2 - (r - c)^2)" if inner > reach else "(R + c)^2"
    names = {"R": Constant(outer, "mm"), "r": Constant(inner, "mm"), "k": Constant(math.pi / 4)}
    tree = formula(f"k * {text}", c=c, **names)
    ring = add(worked(f"A_{mark}o", "A quarter of the ring round the wall, with π/4", tree, "mm²"))
    on_plate = quarter.ring_in(Rectangle(0.0, quarter.length, 0.0, quarter.width), reach)
    shared = sum(quarter.ring_in(strip, reach) for strip in strips)
    terms: list[Node] = [Reference(ring)]
    for letter, where, area in (
        ("x", "beyond the plate's edges", ring.value - on_plate),
        ("s", "within the strips", shared),
    ):
        if area > 1e-9 * ring.value:
            step = add(
                WorkedStep(f"A_{mark}{letter}", f"The part of that ring {where}", area, "mm²")
            )
            step.origin = "By circular segments"
            terms.append(Reference(step))
    return chain("-", terms)


def bearing_on_half(add: Add, p_0: Node, g: Node, g_side: Node, L: Node, B: Node) -> Node:
    """The area that bears, times the pressure at its centroid, which is the mean on a plane."""
    centre, slope, cross, length, width = map(value_of, (p_0, g, g_side, L, B))
    shift = length / 4
    plane = Contact(centre + abs(slope) * shift, abs(slope), abs(cross), 1.0, 0.0, 0.0, 0.0, 0.0)
    corners = bearing_area(plane, length / 2, width)
    if len(corners) < 3:
        return Constant(0.0, "kN")
    area, x, y = resultant(plane._replace(centre=1.0, slope_along=0.0, slope_across=0.0), corners)
    name = g.definition.symbol[-1] if isinstance(g, Reference) else "h"
    half = f"the half that is {format_number(length / 2)} by {format_number(width)}"
    A = add(WorkedStep(f"A_h{name}", f"Area in bearing on {half}", area, "mm²"))
    listed = ", ".join(f"({format_number(a + shift)}, {format_number(b)})" for a, b in corners)
    A.origin = f"Its corners, outward and sideways from the plate's centre, are {listed}"
    names, terms = {"A": A}, ["p_0"]
    for letter, way, rise, offset in (
        ("u", "outward", slope, x + shift),
        ("v", "sideways", cross, y),
    ):
        if rise:
            step = add(
                WorkedStep(f"{letter}_h{name}", f"Its centroid, {way}", round(offset, 9), "mm")
            )
            step.origin, names[letter] = "From those corners", step
            terms.append(f"abs(g_{letter}) * {letter}")
    return formula(f"A * ({' + '.join(terms)})", p_0=p_0, g_u=g, g_v=g_side, **names)
