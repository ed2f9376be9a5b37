"""The bars and ties of a column or pedestal, in section and in elevation."""

from typing import Any

from checker.drawing.labels import Labels
from checker.drawing.view import View
from checker.elements.concrete.cage import Cage
from checker.elements.concrete.drawing import bars_label, link, places_of


def cage_in_section(view: View, label: Labels, keys: Any, depth: float, prefix: str = "") -> None:
    """With its notes. `depth` runs to the right, and `prefix` is such as `pedestal.`."""
    cage: Cage | None = keys.cage
    along, across = depth / 2, keys.width / 2
    bar, tie = (along * 0.7, across * 0.7), (along * 0.7, -across * 0.3)
    if cage:
        x, y = (side - (cage.inside_ties + keys.cover) / 2 for side in (along, across))
        if keys.ties.diameter:
            bar_x, bar_y = cage.bars[0][0]
            link(view, -x, x, -y, y)
            for place in _inner_legs(keys.ties.legs, cage.on_depth):
                view.line([(bar_x * place, -y), (bar_x * place, y)], "thin")
            for place in _inner_legs(keys.ties.legs, cage.on_width):
                view.line([(-x, bar_y * place), (x, bar_y * place)], "thin")
        for centre, diameter in cage.bars:
            view.circle(centre, diameter, "steel")
        bar, tie = cage.bars[0][0], (x, -y * 0.45)
    odd = " (one has no place)" if cage and keys.bars.number % 2 else ""
    view.note(bar, *label.given(f"{prefix}bars", keys.bars and f"{keys.bars}{odd}", "bars {}"))
    view.note(tie, *bars_label(label, f"{prefix}ties", keys.ties, "ties"))
    view.note((along, -across * 0.9), *label.given(f"{prefix}cover", keys.cover, "cover {}"))


def _inner_legs(legs: int, bars: int) -> set[float]:
    """Where they cross a face, from -1 to 1: at the bars that spread them most evenly."""
    held = {round(leg * (bars - 1) / (legs - 1)) for leg in range(legs)} - {0, bars - 1}
    return {1 - 2 * bar / (bars - 1) for bar in held}


def cage_in_elevation(view: View, keys: Any, bottom: float, top: float) -> None:
    """Seen across the section's depth, between two levels."""
    cage: Cage | None = keys.cage
    if cage is None:
        return
    for along in sorted({round(centre.along) for centre, _ in cage.bars}):
        view.line([(along, bottom), (along, top)], "bar")
    reach = cage.depth / 2 - keys.cover
    for level in places_of(keys.ties, top, bottom + min(keys.cover, (top - bottom) / 2)):
        view.line([(-reach, level), (reach, level)], "thin")
