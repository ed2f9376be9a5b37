"""The rule inputs and items that a concrete column and a pedestal share."""

from collections.abc import Callable
from typing import Any, NamedTuple

from checker.array_math import Number, is_column
from checker.elements.concrete.inputs import largest_of, member_item
from checker.elements.rule_inputs import (
    Collection,
    Input,
    Item,
    Situation,
    Vocabulary,
    follow,
    item_inputs,
    item_values,
)
from checker.language.tree import TRUTH, Kind, Missing
from checker.model.loads import Forces
from checker.units import AREA, LENGTH, RATIO, STRESS


class CagePlace(NamedTuple):
    """Where a type keeps the keys of its cage, and the key of the side that lies along.

    `height` is the key of the height over which the shears add to the moments, if they do.
    """

    path: tuple[str, ...]
    depth: str
    height: str | None = None

    def read(self, element: Any, *keys: str) -> Any:
        return follow(element, (*self.path, *keys))

    def member(self, element: Any, part: str | None) -> Item:
        """For the rules on grade and cover."""
        keys, link = self.read(element), self.read(element, "ties", "diameter")
        sides = keys.width, getattr(keys, self.depth)
        largest = largest_of(".".join((*self.path, "bars")), keys.bars)
        least = min(sides) if all(sides) else None
        return member_item(
            keys, "column", largest, link, least_side=least, part=part, path=self.path
        )


def cage_vocabulary(place: CagePlace) -> Vocabulary:
    whole = (Item("", None, place.path, {}),)
    axes = [item_values("axis", is_major=major) for major in (True, False)]
    ways = tuple(Item("", None, place.path, axis) for axis in axes)
    ends = (
        {"top of the pedestal": False, "foot of the pedestal": True}
        if place.height
        else {"": False}
    )
    checks = tuple(
        Item(name, None, place.path, axis | item_values("end", is_foot=foot))
        for name, foot in ends.items()
        for axis in axes
    )
    return Vocabulary(
        _bar_inputs(place)
        | _stress_inputs(place)
        | item_inputs("axis", is_major=(TRUTH, "The axis in question is the major one"))
        | item_inputs("end", is_foot=(TRUTH, "The section in question is a pedestal's foot")),
        {
            "cage": Collection(lambda element: whole, ("cage",)),
            "cage_axis": Collection(lambda element: ways, ("cage", "axis")),
            "cage_section": Collection(lambda element: checks, ("cage", "axis", "end")),
        },
    )


def _bar_inputs(place: CagePlace) -> dict[str, Input]:
    def of(key: str, name: str) -> Callable[[Situation], Any]:
        return lambda at: place.read(at.element, key, name)

    def laid_out(name: str) -> Callable[[Situation], Any]:
        def read(at: Situation) -> Any:
            if type(found := place.read(at.element, "cage", name)) is not Missing:
                return float(found)
            needed = (place.read(at.element, key) for key in ("width", "bars", "ties", "cover"))
            names = (each.inputs[0] for each in needed if type(each) is Missing)
            return Missing(tuple(dict.fromkeys(names)))

        return read

    def tie_legs(at: Situation) -> Any:
        legs = of("ties", "legs")(at)
        return legs if type(legs) is Missing else float(legs)

    def tie_spacing(at: Situation) -> Any:
        none = place.read(at.element, "ties", "diameter") == 0
        return Missing(reasons=("there are no ties",)) if none else of("ties", "spacing")(at)

    declared: dict[str, tuple[Kind, str, Callable[[Situation], Any]]] = {
        "steel_area": (AREA, "Area of all the main bars", of("bars", "area")),
        "largest_bar": (LENGTH, "Diameter of the largest main bar", of("bars", "largest")),
        "smallest_bar": (LENGTH, "Diameter of the smallest main bar", of("bars", "smallest")),
        "tie": (LENGTH, "Diameter of the ties", of("ties", "diameter")),
        "tie_area": (AREA, "Area of the legs of one tie", of("ties", "area")),
        "tie_legs": (RATIO, "Legs of one tie, each way", tie_legs),
        "tie_spacing": (LENGTH, "Pitch of the ties", tie_spacing),
        "placed_area": (AREA, "Area of the main bars, less any odd one", laid_out("area")),
        "corner_bar": (LENGTH, "Diameter of a corner bar", laid_out("corner_bar")),
        "side_bar": (LENGTH, "Diameter of a bar between the corners", laid_out("side_bar")),
        "on_width": (RATIO, "Bars on a width face, corners included", laid_out("on_width")),
        "on_depth": (RATIO, "Bars on a depth face, corners included", laid_out("on_depth")),
    }
    return {f"cage.{name}": Input(*each) for name, each in declared.items()}


def _stress_inputs(place: CagePlace) -> dict[str, Input]:
    """Over all the loads, since one load that cracks the section makes its bars count under all."""

    def extreme(sign: int) -> Callable[[Situation], Any]:
        def read(at: Situation) -> Any:
            sizes = [place.read(at.element, key) for key in ("width", place.depth)]
            sizes.append(place.read(at.element, place.height) if place.height else 0.0)
            if absent := [size for size in sizes if type(size) is Missing]:
                return absent[0]
            assert at.case is not None
            # In a batch, the one case holds them all as columns.
            cases = [at.case] if any(map(is_column, at.case.forces)) else at.cases or [at.case]
            found = [each for case in cases for each in _stresses(case.forces, sign, *sizes)]
            return (
                sign * max(float(each.max()) if is_column(each) else each for each in found) + 0.0
            )

        return read

    words = "{} of P/A ± M/Z on the plain section, under any of the loads".format
    return {
        "cage.greatest_stress": Input(STRESS, words("Greatest"), extreme(1), uses_load=True),
        "cage.least_stress": Input(STRESS, words("Least"), extreme(-1), uses_load=True),
    }


def _stresses(forces: Forces, sign: int, width: float, depth: float, height: float) -> list[Number]:
    """At the worst corner of each end, times `sign`."""
    axial, moment, minor, shear, shear_minor = forces[:5]
    ends = (moment, minor), (moment + shear * height, minor + shear_minor * height)
    return [
        (sign * axial + abs(x) * (6 / depth) + abs(y) * (6 / width)) / (width * depth)
        for x, y in ends
    ]
