"""The weight of an element's parts, and how much steel a change adds or removes."""

import math

from checker.elements.allowed_changes import FixPlan, Part
from checker.model.element import Element

# A cubic metre of concrete in place costs about as much as 100 kg of steel.
_STEEL_PER_CONCRETE = 100 / 1e9


def costed_parts(plan: FixPlan, element: Element) -> list[Part]:
    """The steel, and the concrete as the weight of steel that would cost as much."""
    concrete = [(_STEEL_PER_CONCRETE, *box) for box in plan.concrete(element)]
    return [*plan.parts(element), *concrete]


def weight(parts: list[Part]) -> float:
    return sum(map(math.prod, parts))


def steel_moved(before: list[Part], after: list[Part]) -> float:
    """What is added plus what is removed, so that the one cannot hide the other."""
    return sum(
        math.prod(old) + math.prod(new) - 2 * math.prod(map(min, old, new))
        for old, new in zip(before, after, strict=True)
        if old != new
    )
