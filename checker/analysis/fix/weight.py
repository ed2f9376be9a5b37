"""The weight of an element's parts, and how much steel a change adds or removes."""

import math

from checker.elements.allowed_changes import Part


def weight(parts: list[Part]) -> float:
    return sum(map(math.prod, parts))


def steel_moved(before: list[Part], after: list[Part]) -> float:
    """What is added plus what is removed, so that the one cannot hide the other."""
    return sum(
        math.prod(old) + math.prod(new) - 2 * math.prod(map(min, old, new))
        for old, new in zip(before, after, strict=True)
        if old != new
    )
