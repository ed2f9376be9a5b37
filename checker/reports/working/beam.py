"""The solver's free beam: its reaction, the check of its equilibrium, and its greatest actions."""

from collections.abc import Sequence
from typing import NamedTuple

from checker.language.functions import BEAM
from checker.language.tree import Node, Reference
from checker.mechanics.beam import BeamActions, beam_diagram
from checker.reports.working.steps import (
    Add,
    WorkedStep,
    balance,
    chain,
    formula,
    listed,
    value_of,
    worked,
)
from checker.units import usual_unit

_SYMBOLS = {
    "moment": "M_max",
    "shear": "V_max",
    "moment_at_shear": "M_V",
    "reaction_left": "r_1",
    "reaction_right": "r_2",
}


class _PatchSteps(NamedTuple):
    """Its centre, length, force and moment, under the names that the formulas use."""

    c: Node
    a: Node
    P: Node
    M: Node


def central_patch_beam(
    add: Add, heading: WorkedStep, solved: BeamActions, length: Node, *patch: Node
) -> dict[str, WorkedStep]:
    return _beam(add, heading, solved, length, [_PatchSteps(formula("L / 2", L=length), *patch)])


def free_beam(
    add: Add, heading: WorkedStep, solved: BeamActions, length: Node, *lists: Sequence[float]
) -> dict[str, WorkedStep]:
    centres, lengths, forces, moments = lists
    columns = (
        listed(add, "x_p", "From the left end to the centre of patch", centres, "mm"),
        listed(add, "a_p", "Length of patch", lengths, "mm"),
        listed(add, "P_p", "Force on patch", forces, "kN"),
        listed(
            add if any(moments) else lambda step: step, "M_p", "Moment on patch", moments, "kN·m"
        ),
    )
    patches = [_PatchSteps(*map(Reference, steps)) for steps in zip(*columns, strict=True)]
    return _beam(add, heading, solved, length, patches)


def _beam(
    add: Add, heading: WorkedStep, solved: BeamActions, length: Node, patches: list[_PatchSteps]
) -> dict[str, WorkedStep]:
    heading.origin = "All its beams together, on a reaction that is linear from end to end."
    fields = {
        name: WorkedStep(_SYMBOLS[name], label, getattr(solved, name), usual_unit(dimension))
        for name, (dimension, label) in BEAM.fields.items()
    }
    ends = {"r_1": add(fields["reaction_left"]), "r_2": add(fields["reaction_right"])}
    for end in ends.values():
        end.origin = "From the solver"
    beam: dict[str, WorkedStep | Node] = {"L": length, **ends}
    forces = chain("+", [patch.P for patch in patches])
    balance(add, "Equilibrium of forces", formula("(r_1 + r_2) * L / 2", **beam), forces, "kN")
    turning = [
        formula("P * c + M" if value_of(patch.M) else "P * c", **patch._asdict())
        for patch in patches
    ]
    resisting = formula("(r_1 + 2 * r_2) * L^2 / 6", **beam)
    balance(
        add, "Equilibrium of moments, about the left end", resisting, chain("+", turning), "kN·m"
    )

    centres, lengths, loads, moments = zip(*(map(value_of, p) for p in patches), strict=True)
    sections = beam_diagram(value_of(length), centres, lengths, loads, moments, samples=1)
    at_moment = max(sections, key=lambda section: abs(section[2]))[0]
    at_shear = min(
        sections, key=lambda s: abs(abs(s[1]) - solved.shear) + abs(abs(s[2]) - solved[2]) / 1e3
    )[0]
    x_M = add(WorkedStep("x_M", "From the left end to the greatest moment", at_moment, "mm"))
    x_V = add(WorkedStep("x_V", "From the left end to the greatest shear", at_shear, "mm"))
    x_M.origin = x_V.origin = "From the solver"
    for name, place in (("moment", x_M), ("shear", x_V), ("moment_at_shear", x_V)):
        fields[name].tree = _action(add, name != "shear", place, beam, patches)
        add(fields[name])
    return fields


def _action(
    add: Add,
    moment: bool,
    place: WorkedStep,
    beam: dict[str, WorkedStep | Node],
    patches: list[_PatchSteps],
) -> Node:
    """The size of the shear or moment at a section, from all that lies to its left."""
    upward = "r_1 * x^2 / 2 + (r_2 - r_1) * x^3 / (6 * L)"
    if not moment:
        upward = "r_1 * x + (r_2 - r_1) * x^2 / (2 * L)"
    terms = [formula(upward, x=place, **beam)]
    for patch in patches:
        centre, extent, _, turning = map(value_of, patch)
        covered = (place.value - centre) / extent + 0.5
        names = {"x": Reference(place), **patch._asdict()}
        if covered >= 1 - 1e-9:
            whole = "P * (x - c)" + " - M" * bool(turning)
            terms.append(formula(whole if moment else "P", **names))
        elif covered > 1e-9:
            label = "Length of the patch to the left of that section"
            u = add(worked(f"u_{place.symbol[-1]}", label, formula("x - c + a / 2", **names), "mm"))
            even, uneven = (
                ("P * u^2 / (2 * a)", " - M * u^2 * (3 * a - 2 * u) / a^3")
                if moment
                else ("P * u / a", " - 6 * M * u * (a - u) / a^3")
            )
            terms.append(formula(even + uneven * bool(turning), u=u, **names))
    return formula("abs(net)", net=chain("-", terms))
