"""The shear and moment diagrams of a free beam under patch loads."""

from collections.abc import Sequence

from checker.drawing.view import Drawing, Label, View
from checker.mechanics.beam import beam_diagram
from checker.units import format_quantity

# In px.
_SPAN, _RISE = 190.0, 44.0


def beam_diagrams(length: float, *patches: Sequence[float]) -> list[Drawing]:
    """`patches` are the centres, lengths, forces and moments of the loads."""
    centres, lengths, forces, moments = patches
    sections = beam_diagram(length, centres, lengths, forces, moments)
    scale = _SPAN * 1.45 / length
    drawings = []
    for column, title, unit, sense in (
        (1, "Shear", "kN", 1),
        (2, "Moment, sagging downward", "kN·m", -1),
    ):
        view = View(title, scale)
        values = [(section[0], section[column]) for section in sections]
        peak = max(abs(value) for _, value in values)
        rise = sense * _RISE * (0.7 if column == 1 else 1) / scale / (peak or 1)
        view.polygon([(0, 0), *((x, value * rise) for x, value in values), (length, 0)], "load")
        for centre, extent in zip(centres, lengths, strict=True):
            view.rectangle(centre - extent / 2, centre + extent / 2, -1 / scale, 1 / scale, "steel")
        for extreme in (max, min):
            x, value = extreme(values, key=lambda each: each[1])
            if abs(value) > 1e-3 * peak:
                words = Label(format_quantity(value, unit).replace("-", "−"))
                view.text((x, value * rise), words, (0, 4 if value * rise > 0 else -11))
        drawings.append(view.finish())
    return drawings
