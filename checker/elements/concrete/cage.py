"""The cage of a column or pedestal: where its main bars lie inside its ties."""

from typing import Annotated, Any, NamedTuple

from checker.elements.concrete.bars import Bars, Links, bar_area
from checker.elements.concrete.materials import depth_faults
from checker.mechanics.shapes import Point
from checker.model.element import Faults
from checker.model.fields import Measure
from checker.problems import BadValueError

PerFace = tuple[Annotated[float, Measure("", 2, 500, whole=True)], ...]
PER_FACE = "Bars on a width face and on a depth face, corners included"


class Cage(NamedTuple):
    """Four corner bars, and others evenly spaced between them. The counts include the corners.

    `depth` lies along and `width` across. `inside_ties` is from a face to the inside of the ties.
    """

    width: float
    depth: float
    inside_ties: float
    corner_bar: float
    side_bar: float
    on_width: int
    on_depth: int

    def inset(self, diameter: float) -> float:
        """From a face to the centre of a bar that touches the ties."""
        return self.inside_ties + diameter / 2

    @property
    def area(self) -> float:
        """Of the bars that have a place, which an odd one has not."""
        others = 2 * (self.on_width + self.on_depth - 4)
        return 4 * bar_area(self.corner_bar) + others * bar_area(self.side_bar)

    @property
    def bars(self) -> list[tuple[Point, float]]:
        """Each bar's centre, from that of the section, and its diameter. The corners come first."""
        sides = self.depth, self.width
        along, across = (side / 2 - self.inset(self.corner_bar) for side in sides)
        end, flank = (side / 2 - self.inset(self.side_bar) for side in sides)
        corners = [Point(x, y) for x in (along, -along) for y in (across, -across)]
        others = [Point(x, y) for y in _between(across, self.on_width) for x in (end, -end)]
        others += [Point(x, y) for x in _between(along, self.on_depth) for y in (flank, -flank)]
        return [(at, self.corner_bar) for at in corners] + [(at, self.side_bar) for at in others]


def _between(reach: float, count: int) -> list[float]:
    return [reach * (1 - 2 * place / (count - 1)) for place in range(1, count - 1)]


def cage_of(keys: Any, width: float, depth: float) -> Cage | None:
    """From `cover`, `bars`, `per_face` and `ties`. None where the bars' places are not known."""
    bars: Bars | None = keys.bars
    ties: Links | None = keys.ties
    if bars is None or ties is None or keys.cover is None or bars.number < 4:
        return None
    inside, diameters = keys.cover + ties.diameter, bars.diameters
    on_width, on_depth = map(int, keys.per_face or (2, 2))
    if not keys.per_face:
        corners = 2 * inside + diameters[0]
        for _ in range((bars.number - 4) // 2):
            # Each pair goes to the faces whose bars are then further apart.
            if (width - corners) * (on_depth - 1) > (depth - corners) * (on_width - 1):
                on_width += 1
            else:
                on_depth += 1
    return Cage(width, depth, inside, diameters[0], diameters[-1], on_width, on_depth)


def cage_faults(keys: Any, width: float, depth: float) -> Faults:
    bars: Bars | None = keys.bars
    if bars is not None:
        yield from _bar_faults(bars)
    if keys.per_face:
        yield from _face_faults(keys.per_face, bars)
    if keys.ties and keys.ties.legs < 2:
        yield BadValueError("A tie has at least two legs.", "Write it as 8 @ 150.", ("ties",))
    if keys.cover is not None:
        steel = (keys.ties.diameter if keys.ties else 0) + (bars.largest if bars else 0)
        yield from depth_faults(min(width, depth), 2 * (keys.cover + steel))


def _bar_faults(bars: Bars) -> Faults:
    diameters = bars.diameters
    if len(diameters) < 4:
        cause = "There must be a bar in each of the four corners."
        yield BadValueError(cause, "Give at least four bars.", ("bars",))
    elif len(set(diameters[:4])) > 1 or len(set(diameters[4:])) > 1:
        cause = "The four corner bars must be of one size, and the other bars of one size."
        yield BadValueError(cause, "Write the corner bars first, as 4-25 + 4-20.", ("bars",))


def _face_faults(per_face: tuple[float, ...], bars: Bars | None) -> Faults:
    remedy = "Give the bars on a width face and on a depth face, counting the corners in both."
    if len(per_face) != 2:
        yield BadValueError("It takes two numbers.", remedy, ("per_face",))
    elif (
        bars and bars.number >= 4 and bars.number - (placed := 2 * sum(per_face) - 4) not in (0, 1)
    ):
        cause = f"These faces hold {placed:g} bars, but there are {bars.number}."
        yield BadValueError(cause, remedy, ("per_face",))
