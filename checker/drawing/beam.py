"""The shear and moment diagrams of a free beam under patch loads."""

from checker.drawing.view import Drawing, Label, View
from checker.mechanics.beam import BeamLoads, beam_diagram, bearing_span
from checker.units import format_quantity

# In px.
_SPAN, _RISE = 190.0, 44.0


def beam_diagrams(bent: BeamLoads, sheared: BeamLoads, lifts: bool) -> list[Drawing]:
    """Each action is drawn under its own loads, which may be the same."""
    length, centres, lengths = bent[:3]
    scale = _SPAN * 1.45 / length
    drawings = []
    for loads, column, title, unit, sense in (
        (sheared, 1, "Shear", "kN", 1),
        (bent, 2, "Moment, sagging downward", "kN·m", -1),
    ):
        start, end = bearing_span(loads, lifts)
        if lifted := round(length - (end - start)):
            title += f"; {lifted} mm lifts at the {'left' if start else 'right'}"
        view, sections = View(title, scale), beam_diagram(*loads, lifts=lifts)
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
