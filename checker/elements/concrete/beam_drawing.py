"""The cross-section of a beam or a rib, with its bars."""

from checker.drawing.labels import Labels
from checker.drawing.view import Drawing, View
from checker.elements.concrete.beams import BeamSection
from checker.elements.concrete.drawing import bars_label, cut_bars, evenly, link

# A flange is cut off at this many web widths, so that the bars stay large enough to see.
_WIDEST = 3.0


def section_of(beam: BeamSection, title: str, label: Labels, keys: dict[str, str]) -> Drawing:
    """`keys` gives the element's own keys for `width`, `depth`, `cover` and `flange`."""
    half, depth, slab = beam.width / 2, beam.depth, beam.flange_thickness
    flange = min(beam.flange_width, _WIDEST * beam.width) if slab else beam.width
    left = -half if beam.flange_shape == "L" else -flange / 2
    right, soffit = left + flange, depth - slab
    view = View(title, label.scale(flange, depth))
    outline = [(-half, 0), (half, 0), (half, soffit), (right, soffit), (right, depth)]
    view.polygon([*outline, (left, depth), (left, soffit), (-half, soffit)], "concrete")

    size = beam.link.diameter
    edge = beam.cover + size
    if size:
        line = edge - size / 2
        link(view, line - half, half - line, line, depth - line)
        for x in evenly(line - half, half - line, beam.link.legs)[1:-1]:
            view.line([(x, line), (x, depth - line)], "bar")
    for key, start, sense in (("bottom", edge, 1), ("top", depth - edge, -1)):
        _face(view, beam, label, key, start, sense)
    if side := beam.bars.side:
        levels = evenly(0, soffit, (min(side.number, 40) + 1) // 2 + 2)[1:-1]
        x = half - edge - side.largest / 2
        cut_bars(view, [(at, y) for y in levels for at in (x, -x)][: side.number], side.largest)
        at = (x, levels[0] if levels else soffit / 3)
        view.note(at, *bars_label(label, beam.key("side"), side, "side"))
    view.note(
        (half - edge + size / 2, soffit * 0.58),
        *bars_label(label, beam.key("stirrups"), beam.bars.stirrups, "stirrups"),
        label(keys["cover"], beam.cover, "cover {}"),
        label("concrete", f"M{beam.keys.concrete:g}, {beam.keys.rebar}"),
    )
    view.dimension("below", -half, half, 0, label(keys["width"], beam.width))
    if slab:
        view.dimension("left", soffit, depth, left, label(keys["flange"], slab))
        words = "{}" if flange == beam.flange_width else "{}, not to scale"
        view.dimension(
            "above", left, right, depth, label(keys["flange_width"], beam.flange_width, words)
        )
    view.dimension("left", 0, depth, -half, label(keys["depth"], depth))
    return view.finish()


def _face(view: View, beam: BeamSection, label: Labels, key: str, start: float, sense: int) -> None:
    face, reach = beam.face(key), beam.width / 2 - beam.cover - beam.link.diameter
    level = start
    for layer in face.layers:
        # The largest bars take the corners.
        sizes = sorted(layer.diameters, reverse=True)[:60]
        sizes = sizes[::2] + sizes[1::2][::-1]
        end = reach - layer.largest / 2
        for x, size in zip(evenly(-end, end, len(sizes)), sizes, strict=True):
            cut_bars(view, [(x, level + sense * size / 2)], size)
        level += sense * (layer.largest + max(face.largest, 15))
    if (given := getattr(beam.bars, key)) is not None:
        at = reach - face.largest / 2, start + sense * face.largest / 2
        view.note(at, label(beam.key(key), "; ".join(map(str, given)), f"{key} {{}}"))
