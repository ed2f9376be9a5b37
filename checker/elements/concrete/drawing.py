"""Parts of a drawing that the concrete element types share."""

from collections.abc import Sequence

from checker.drawing.labels import Labels
from checker.drawing.view import XY, Label, View
from checker.elements.concrete.bars import Bars, Links, SpacedBars

# More would only blacken the drawing.
_MOST_DRAWN = 60


def evenly(start: float, end: float, number: int) -> list[float]:
    """Places from one end to the other. A single one is in the middle."""
    if number == 1:
        return [(start + end) / 2]
    return [start + (end - start) * index / (number - 1) for index in range(number)]


def places_of(bars: Bars | SpacedBars | Links | None, start: float, end: float) -> list[float]:
    """Where bars lie between two centres, thinned out if they are very many."""
    if isinstance(bars, Bars):
        number = bars.number
    else:
        number = int(abs(end - start) / bars.spacing) + 1 if bars and bars.diameter else 0
    return evenly(start, end, min(number, _MOST_DRAWN))


def cut_bars(view: View, centres: Sequence[XY], diameter: float) -> None:
    """Bars seen end on."""
    for centre in centres:
        view.circle(centre, diameter, "steel")


def link(view: View, left: float, right: float, bottom: float, top: float) -> None:
    """A closed link, by its centre line."""
    view.rectangle(left, right, bottom, top, "bar")


def bars_label(
    labels: Labels, key: str, bars: Bars | SpacedBars | Links | None, words: str
) -> list[Label]:
    """Such as `bottom 5-16`, or nothing where the design is silent."""
    return [] if bars is None else [labels(key, str(bars), f"{words} {{}}")]
