"""Writes out what the functions of statics did, as lines that can be redone and checked.

Each takes the function's own arguments: a tree for a number, and the values of a list.
"""

from collections.abc import Callable, Sequence
from typing import Any

from checker.language.tree import Node, Reference
from checker.mechanics.neutral_axis import neutral_axis
from checker.mechanics.shapes import Point
from checker.reports.working import column_section
from checker.reports.working.anchor_sets import ANCHOR_EXPANSIONS, ANCHOR_SOLUTIONS, distances
from checker.reports.working.beam import (
    central_lifting_beam,
    central_patch_beam,
    free_beam,
    lifting_beam,
)
from checker.reports.working.contact import plate_contact
from checker.reports.working.effective_area import area_within, bearing_on_half, projection_for
from checker.reports.working.soil import soil_contact, soil_force, soil_moment
from checker.reports.working.steps import Add, WorkedStep, chain, formula, listed, value_of, worked


def _sum_of_ratios(add: Add, tops: Sequence[float], bottoms: Sequence[float]) -> Node:
    widths = listed(add, "b_a", "Working width at face", tops, "mm")
    levers = listed(add, "l_a", "Lever to face", bottoms, "mm")
    return chain("+", [formula("b / l", b=b, l=l) for b, l in zip(widths, levers, strict=True)])  # noqa: E741


def _moment_about(add: Add, forces: Sequence[float], places: Sequence[float], pivot: Node) -> Node:
    pairs = zip(
        listed(add, "P_c", "Force", forces, "kN"),
        listed(add, "x_c", "Position of force", places, "mm"),
        strict=True,
    )
    return chain("+", [formula("P * (x - pivot)", P=P, x=x, pivot=pivot) for P, x in pairs])


def _greatest_share(add: Add, points: Sequence[Point], V: Node, V_y: Node, M_t: Node) -> Node:
    def given(symbol: str, label: str, value: float, unit: str) -> WorkedStep:
        return add(WorkedStep(symbol, label, value, unit, "given"))

    n = given("n_a", "Number of anchors that share the shear", float(len(points)), "")
    centre = Point(*(sum(offsets) / len(points) for offsets in zip(*points, strict=True)))
    shear, shear_minor, torsion = map(value_of, (V, V_y, M_t))
    if not torsion and not shear * centre.across - shear_minor * centre.along:
        return formula("sqrt(V^2 + V_y^2) / n", V=V, V_y=V_y, n=n)

    arms = [Point(point.along - centre.along, point.across - centre.across) for point in points]
    polar = sum(x * x + y * y for x, y in arms)
    twist = formula(
        "abs(M_t) + abs(V * y - V_y * x)",
        M_t=M_t,
        V=V,
        V_y=V_y,
        x=given("x_g", "Centre of the anchors, along", centre.along, "mm"),
        y=given("y_g", "Centre of the anchors, across", centre.across, "mm"),
    )
    M = add(worked("M_ga", "Torsion about the centre of the anchors", twist, "kN·m"))
    J = given("J_a", "Sum of the squares of the anchors' distances from their centre", polar, "mm²")

    def force(sense: int, arm: Point) -> float:
        turn = sense * M.value / polar
        along, across = (
            shear / n.value - turn * arm.across,
            shear_minor / n.value + turn * arm.along,
        )
        return float(along**2 + across**2)

    sense, arm = max(((s, a) for s in (1, -1) for a in arms), key=lambda each: force(*each))
    first, second = "-+" if sense > 0 else "+-"
    return formula(
        f"sqrt((V / n {first} M * y / J)^2 + (V_y / n {second} M * x / J)^2)",
        V=V,
        V_y=V_y,
        n=n,
        M=Reference(M),
        J=J,
        x=given("x_a", "Most loaded anchor from their centre, along", arm.along, "mm"),
        y=given("y_a", "Most loaded anchor from their centre, across", arm.across, "mm"),
    )


def _neutral_axis(add: Add, *given: Any) -> Node:
    depth = neutral_axis(*(each if each is given[-1] else value_of(each) for each in given))
    step = WorkedStep("x_s", "Depth at which the compression equals the tension", depth, "mm")
    step.origin = "Solved by iteration, since the compression bars' stress depends on it"
    return Reference(add(step))


def _shared_lift(
    add: Add, points: Sequence[Point], shares: Sequence[float], p: Node, g_x: Node, g_y: Node
) -> Node:
    pulling = [(*point, share) for point, share in zip(points, shares, strict=True) if share]
    along, across, shares = zip(*(pulling or [(*points[0], 0.0)]), strict=True)
    anchors = zip(
        listed(add, "x_w", "Offset along, of anchor", along, "mm"),
        listed(add, "y_w", "Offset across, of anchor", across, "mm"),
        listed(add, "k_w", "Share of the pull of anchor", shares, ""),
        strict=True,
    )
    terms: list[Node] = []
    for number, (x, y, k) in enumerate(anchors, 1):
        lift = formula("k * max(-(p + g_x * x + g_y * y), 0)", k=k, p=p, g_x=g_x, g_y=g_y, x=x, y=y)
        label = f"Share of the plane's tension at anchor {number}"
        terms.append(Reference(add(worked(f"p_w{number}", label, lift, "MPa"))))
    return chain("+", terms)


# Functions that give a number, each as the arithmetic that it stands for.
EXPANSIONS: dict[str, Callable[..., Node]] = {
    "sum_of_ratios": _sum_of_ratios,
    "moment_about": _moment_about,
    "neutral_axis": _neutral_axis,
    "greatest_share": _greatest_share,
    "section_utilisation": column_section.section_utilisation,
    "contour_utilisation": column_section.contour,
    "balanced_load": column_section.balanced_load,
    "balanced_load_minor": column_section.balanced_load_minor,
    "soil_force": soil_force,
    "soil_moment": soil_moment,
    "shared_lift": _shared_lift,
    "bearing_on_half": bearing_on_half,
    "area_within": area_within,
    "projection_for": projection_for,
    **ANCHOR_EXPANSIONS,
}
# Functions that give a record. Each takes its heading and result too, and gives a step a field.
SOLUTIONS: dict[str, Callable[..., dict[str, WorkedStep]]] = {
    "plate_contact": plate_contact,
    **ANCHOR_SOLUTIONS,
    "soil_contact": soil_contact,
    "free_beam": free_beam,
    "central_patch_beam": central_patch_beam,
    "concrete_curve": column_section.concrete_curve,
    "steel_curve": column_section.steel_curve,
    "yielding_curve": column_section.steel_curve,
    "column_section": column_section.column_section,
    "lifting_beam": lifting_beam,
    "central_lifting_beam": central_lifting_beam,
}
# Functions that give a list. Each takes its result too, and gives the list in words.
LISTINGS: dict[str, Callable[..., str]] = {"distances_from": distances}
