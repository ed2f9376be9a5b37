"""The solver's free beam: its reaction, the check of its equilibrium, and its greatest actions."""

from collections.abc import Sequence
from functools import partial
from typing import Any, NamedTuple

from checker.language.functions import BEAM
from checker.language.tree import Constant, Node, Reference
from checker.mechanics import beam as statics
from checker.mechanics.beam import BeamActions, BeamLoads
from checker.reports.working.steps import (
    SOLVED,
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
_ACTIONS = ("moment", "shear", "moment_at_shear")
_LINEAR = "All its beams together, on a reaction that is linear from end to end."
_LIFTING = "All its beams together, on a linear reaction that takes no tension."


class _PatchSteps(NamedTuple):
    """Its centre, length, force and moment, under the names that the formulas use."""

    c: Node
    a: Node
    P: Node
    M: Node


class _Reaction(NamedTuple):
    """Its intensity at each end of the beam, and the length over which it acts."""

    r_1: WorkedStep
    r_2: WorkedStep
    l_c: Node
    # Where it starts, if the left end lifts.
    x_0: Node | None


Fields = dict[str, WorkedStep]


def central_patch_beam(
    add: Add, heading: WorkedStep, _: BeamActions, length: Node, *patch: Node, lifts: bool = False
) -> Fields:
    heading.origin = _LIFTING if lifts else _LINEAR
    return _beam(add, length, [_PatchSteps(formula("L / 2", L=length), *patch)], lifts, _ACTIONS)


central_lifting_beam = partial(central_patch_beam, lifts=True)


def free_beam(
    add: Add, heading: WorkedStep, _: BeamActions, length: Node, *lists: Sequence[float]
) -> Fields:
    heading.origin = _LINEAR
    return _beam(add, length, _listed_patches(add, *lists), False, _ACTIONS)


def lifting_beam(
    add: Add, heading: WorkedStep, _: BeamActions, length: Node, *given: Any
) -> Fields:
    *lists, horizontal, lever, shift = given
    heading.origin = _LIFTING + (
        " Horizontal forces act in the worse sense." if any(horizontal) else ""
    )
    patches = _listed_patches(add, *lists)
    if value_of(shift):
        for index, patch in enumerate(patches):
            label = f"Centre of patch {index + 1}, with the margin"
            moved = worked(f"x_o{index + 1}", label, formula("c + m", c=patch.c, m=shift), "mm")
            patches[index] = patch._replace(c=Reference(add(moved)))
    if not any(horizontal):
        return _beam(add, length, patches, True, _ACTIONS)

    forces = listed(add, "H_p", "Horizontal force on patch", horizontal, "kN")

    def solved(sense: int, actions: Sequence[str], mark: str) -> Fields:
        turned = []
        for number, (patch, force) in enumerate(zip(patches, forces, strict=True), 1):
            text = "M + H * h" if sense > 0 else "M - H * h"
            tree = formula(text, M=patch.M if any(lists[3]) else Constant(0.0), H=force, h=lever)
            label = f"Moment on patch {number}, with the horizontal force"
            label += " reversed" if sense < 0 else ""
            step = add(worked(f"M_h{number}{mark}", label, tree, "kN·m"))
            turned.append(patch._replace(M=Reference(step)))
        return _beam(add, length, turned, True, actions, mark)

    loads = BeamLoads(value_of(length), *lists)
    senses = statics.with_horizontal_forces(loads, horizontal, value_of(lever), value_of(shift))
    bends, shears = statics.worst_senses(senses)
    if bends == shears:
        return solved(bends, _ACTIONS, "")
    bent = solved(bends, _ACTIONS[:1], "")
    return solved(shears, _ACTIONS[1:], "v") | bent


def _listed_patches(add: Add, *lists: Sequence[float]) -> list[_PatchSteps]:
    centres, lengths, forces, moments = lists
    columns = (
        listed(add, "x_p", "From the left end to the centre of patch", centres, "mm"),
        listed(add, "a_p", "Length of patch", lengths, "mm"),
        listed(add, "P_p", "Force on patch", forces, "kN"),
        listed(
            add if any(moments) else lambda step: step, "M_p", "Moment on patch", moments, "kN·m"
        ),
    )
    return [_PatchSteps(*map(Reference, steps)) for steps in zip(*columns, strict=True)]


def _beam(
    add: Add,
    length: Node,
    patches: list[_PatchSteps],
    lifts: bool,
    actions: Sequence[str],
    mark: str = "",
) -> Fields:
    """`mark` tells apart the symbols of a second solution of the same beam."""
    loads = BeamLoads(value_of(length), *zip(*(map(value_of, p) for p in patches), strict=True))
    solved = statics.free_beam(*loads, lifts=lifts)
    fields = {
        name: WorkedStep(_SYMBOLS[name], label, getattr(solved, name), usual_unit(dimension))
        for name, (dimension, label) in BEAM.fields.items()
        if name in actions or name not in _ACTIONS
    }

    def from_solver(step: WorkedStep) -> WorkedStep:
        step.origin = SOLVED
        return add(step)

    r_1, r_2 = from_solver(fields["reaction_left"]), from_solver(fields["reaction_right"])
    r_1.symbol += mark
    r_2.symbol += mark
    reaction = _Reaction(r_1, r_2, length, None)
    resisting = "(r_1 + 2 * r_2) * l^2 / 6"
    start, end = statics.bearing_span(loads, lifts)
    if end - start < loads.length:
        label = f"Length that bears, as the {'left' if start else 'right'} end lifts"
        bearing = Reference(from_solver(WorkedStep(f"l_c{mark}", label, end - start, "mm")))
        reaction = reaction._replace(l_c=bearing)
        if start:
            lifted = formula("L - l", L=length, l=bearing)
            step = add(worked(f"x_0{mark}", "Length that lifts", lifted, "mm"))
            reaction = reaction._replace(x_0=Reference(step))
            resisting = "r_2 * l / 2 * (L - l / 3)"
    names: dict[str, WorkedStep | Node] = {"L": length, "l": reaction.l_c, "r_1": r_1, "r_2": r_2}
    forces = chain("+", [patch.P for patch in patches])
    balance(add, "Equilibrium of forces", formula("(r_1 + r_2) * l / 2", **names), forces, "kN")
    turning = [
        formula("P * c + M" if value_of(patch.M) else "P * c", **patch._asdict())
        for patch in patches
    ]
    label = "Equilibrium of moments, about the left end"
    balance(add, label, formula(resisting, **names), chain("+", turning), "kN·m")

    sections = statics.beam_diagram(*loads, samples=1, lifts=lifts)
    at_moment = max(sections, key=lambda section: abs(section[2]))[0]
    at_shear = min(
        sections, key=lambda s: abs(abs(s[1]) - solved.shear) + abs(abs(s[2]) - solved[2]) / 1e3
    )[0]
    places = {
        name: from_solver(WorkedStep(symbol, f"From the left end to the greatest {name}", x, "mm"))
        for name, symbol, x in (("moment", "x_M", at_moment), ("shear", "x_V", at_shear))
        if name in actions
    }
    for name in actions:
        place = places["moment" if name == "moment" else "shear"]
        fields[name].tree = _action(add, name != "shear", place, reaction, patches)
        add(fields[name])
    return fields


def _upward(moment: bool, place: WorkedStep, reaction: _Reaction) -> Node:
    """The shear or moment at a section from the reaction to its left."""
    r_1, r_2, extent, start = reaction
    names: dict[str, WorkedStep | Node] = {"r_1": r_1, "r_2": r_2, "l": extent, "x": place}
    if start is not None:
        if place.value <= value_of(start):
            return Constant(0.0)
        text = "r_2 * (x - s)^3 / (6 * l)" if moment else "r_2 * (x - s)^2 / (2 * l)"
        return formula(text, s=start, **names)
    if place.value > value_of(extent) * (1 + 1e-9):
        return formula("r_1 * l / 2" + (" * (x - l / 3)" if moment else ""), **names)
    if moment:
        return formula("r_1 * x^2 / 2 + (r_2 - r_1) * x^3 / (6 * l)", **names)
    return formula("r_1 * x + (r_2 - r_1) * x^2 / (2 * l)", **names)


def _action(
    add: Add, moment: bool, place: WorkedStep, reaction: _Reaction, patches: list[_PatchSteps]
) -> Node:
    """The size of the shear or moment at a section, from all that lies to its left."""
    terms = [_upward(moment, place, reaction)]
    for patch in patches:
        centre, extent, _, turning = map(value_of, patch)
        covered = (place.value - centre) / extent + 0.5
        names = {"x": Reference(place), **patch._asdict()}
        if covered >= 1 - 1e-9:
            whole = "P * (x - c)" + (" - M" if turning else "")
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
