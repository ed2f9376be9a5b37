"""The solver's pressure under a plate, with a check of its equilibrium.

The check starts again from the plane of pressure, and uses none of the solver's own sums.
"""

from collections.abc import Sequence
from itertools import pairwise

from checker.language.functions import CONTACT
from checker.language.tree import Node, Reference
from checker.mechanics.pressure import Contact, bearing_area, pressure_at
from checker.mechanics.shapes import Point
from checker.reports.working.steps import (
    SOLVED,
    Add,
    WorkedStep,
    balance,
    chain,
    formula,
    value_of,
    worked,
)
from checker.units import format_number, usual_unit

_SYMBOLS = {
    "centre": "q_0",
    "slope_along": "q_x",
    "slope_across": "q_y",
    "compression": "C",
    "tension": "T_sum",
    "greatest_tension": "T_max",
    "resisted_moment": "M_r",
    "resisted_moment_minor": "M_ry",
}


def resultant(contact: Contact, corners: Sequence[Point]) -> tuple[float, float, float]:
    """The volume of the pressure block and its centroid, by triangles."""
    force = along = across = 0.0
    for second, third in pairwise(corners[1:]):
        triangle = (x0, y0), (x1, y1), (x2, y2) = corners[0], second, third
        area = abs((x1 - x0) * (y2 - y0) - (x2 - x0) * (y1 - y0)) / 2
        heights = [pressure_at(contact, corner) for corner in triangle]
        force += area * sum(heights) / 3
        for corner, height in zip(triangle, heights, strict=True):
            weight = area * (sum(heights) + height) / 12
            along, across = along + weight * corner.along, across + weight * corner.across
    return force, along / force, across / force


def plate_contact(
    add: Add,
    heading: WorkedStep,
    solved: Contact,
    axial: Node,
    moment: Node,
    moment_minor: Node,
    length: Node,
    width: Node,
    anchors: Sequence[Point],
    anchor_area: Node,
) -> dict[str, WorkedStep]:
    heading.origin = (
        "Under a rigid plate, concrete bears where the plane of pressure is positive, "
        "and anchors pull where it is negative."
    )
    fields = {
        name: WorkedStep(_SYMBOLS[name], label, float(getattr(solved, name)), usual_unit(dimension))
        for name, (dimension, label) in CONTACT.fields.items()
    }
    for step in fields.values():
        step.origin = SOLVED
    plane = {
        _SYMBOLS[name]: add(fields[name]) for name in ("centre", "slope_along", "slope_across")
    }
    bearing = _bearing(add, solved, fields["compression"], plane, length, width)
    pulls = _pulls(add, solved, plane, anchors, anchor_area)
    if pulls:
        fields["tension"].tree = chain("+", [total for _, total, _ in pulls])
        fields["greatest_tension"].tree = Reference(pulls[0][0])
        fields["tension"].origin = fields["greatest_tension"].origin = ""
        add(fields["tension"])
        add(fields["greatest_tension"])

    forces = {"C": fields["compression"], "T": fields["tension"], "P": axial}
    text = "C - T" if value_of(axial) else "C"
    applied = axial if value_of(axial) else formula("P + T", **forces)
    balance(add, "Equilibrium of forces", formula(text if pulls else "C", **forces), applied, "kN")
    for axis, (label, applied) in enumerate((("along", moment), ("across", moment_minor))):
        if solved[1 + axis] or value_of(applied):
            arm = bearing[axis]
            terms = [formula("C * x", C=forces["C"], x=arm) if arm else formula("0")]
            terms += [formula("T * x", T=total, x=place[axis]) for _, total, place in pulls]
            balance(add, f"Equilibrium of moments, {label}", chain("-", terms), applied, "kN·m")
    return fields


def _bearing(
    add: Add,
    solved: Contact,
    force: WorkedStep,
    plane: dict[str, WorkedStep],
    length: Node,
    width: Node,
) -> list[WorkedStep | None]:
    """Adds the bearing force, and gives its offsets along and across where they are not zero."""
    corners = bearing_area(solved, value_of(length), value_of(width))
    if not corners:
        force.origin = "The whole plate lifts"
        add(force)
        return [None, None]
    label = "Offset of the bearing force, {}".format
    partly = any(pressure_at(solved, corner) < 1e-9 * abs(solved.centre) for corner in corners)
    if partly and bool(solved.slope_along) != bool(solved.slope_across):
        along = bool(solved.slope_along)
        slope = plane["q_x" if along else "q_y"]
        names = {"q_0": plane["q_0"], "g": slope}
        sides = {"L": length if along else width, "B": width if along else length}
        tree = formula("L / 2 + q_0 / abs(g)", **names, **sides)
        Y = add(worked("Y", "Length in bearing", tree, "mm"))
        force.tree, force.origin = formula("abs(g) * Y^2 * B / 2", Y=Y, **names, **sides), ""
        add(force)
        tree = formula("L / 2 - Y / 3" if slope.value > 0 else "Y / 3 - L / 2", Y=Y, **sides)
        arm = add(
            worked("x_C" if along else "y_C", label("along" if along else "across"), tree, "mm")
        )
        return [arm, None] if along else [None, arm]

    force.value, *centroid = resultant(solved, corners)
    listed = ", ".join(f"({format_number(x)}, {format_number(y)})" for x, y in corners)
    force.origin = f"The volume under the plane, over the area with corners {listed}"
    add(force)
    arms: list[WorkedStep | None] = []
    for symbol, way, offset in zip(("x_C", "y_C"), ("along", "across"), centroid, strict=True):
        arm = add(WorkedStep(symbol, label(way), round(offset, 9), "mm"))
        arm.origin = "The centroid of that volume"
        arms.append(arm)
    return arms


def _pulls(
    add: Add, solved: Contact, plane: dict[str, WorkedStep], anchors: Sequence[Point], area: Node
) -> list[tuple[WorkedStep, Node, list[WorkedStep]]]:
    """Anchors that pull alike, greatest first: one's tension, all of theirs, and their centre."""
    alike: dict[float, list[Point]] = {}
    for anchor in anchors if solved.tension else ():
        if (pressure := pressure_at(solved, anchor)) < 0:
            alike.setdefault(float(f"{pressure:.9g}"), []).append(anchor)
    pulls = []
    for number, (_, points) in enumerate(sorted(alike.items()), 1):
        count = len(points)
        which = f"anchor {number}" if count == 1 else f"the {count} anchors of group {number}"
        x, y = place = [
            add(
                WorkedStep(
                    f"{axis}_t{number}", f"Offset of {which}, {way}", sum(at) / count, "mm", "given"
                )
            )
            for axis, way, at in zip(
                "xy", ("along", "across"), zip(*points, strict=True), strict=True
            )
        ]
        terms = ["q_0", *(["q_x * x"] if solved[1] else []), *(["q_y * y"] if solved[2] else [])]
        tree = formula(f"-(A * ({' + '.join(terms)}))", A=area, x=x, y=y, **plane)
        each = add(
            worked(
                f"T_t{number}", f"Tension in {'each of ' if count > 1 else ''}{which}", tree, "kN"
            )
        )
        pulls.append((each, formula(f"{count} * T" if count > 1 else "T", T=each), place))
    return pulls
