"""The drawing of a slab base, with its stiffeners."""

from functools import partial

from checker.drawing.interaction import interaction_diagram
from checker.drawing.labels import Labels
from checker.drawing.view import Drawing, View
from checker.elements.concrete.footing.drawing import soil_diagram
from checker.elements.slab_base.model import SlabBase
from checker.elements.steel.drawing.base import Fittings, column_height, draw_base
from checker.elements.steel.drawing.pressure import pressure_diagram

DIAGRAMS = {
    "plate_contact": pressure_diagram,
    "section_utilisation": interaction_diagram,
    "soil_contact": soil_diagram,
}


def draw(base: SlabBase, label: Labels) -> list[Drawing]:
    fittings = Fittings(
        "stiffeners.height",
        base.stiffeners.height if base.stiffeners else None,
        in_plan=partial(_rib_notes, label=label, base=base),
        in_elevation=partial(_stiffeners, label=label, base=base),
    )
    return draw_base(base, label, fittings)


def _rib_notes(view: View, label: Labels, base: SlabBase) -> None:
    for at_end, key in ((True, "across"), (False, "along")):
        if ribs := [rib for rib in base.ribs if rib.at_end == at_end]:
            reach = (base.plate.length if at_end else base.plate.width) / 2
            point = (ribs[-1].root + reach) / 2, ribs[-1].offset
            offsets = ", ".join(f"{rib.offset:g}" for rib in ribs)
            words = label(f"stiffeners.{key}", offsets, "ribs at {}")
            view.note(point if at_end else (point[1], -point[0]), words)


def _stiffeners(view: View, label: Labels, base: SlabBase) -> None:
    if not (ribs := base.stiffeners):
        return
    top, half = base.plate.thickness, base.plate.length / 2
    height, style = (
        ribs.height or column_height(base, None) * 0.6,
        "fitting" if ribs.height else "hidden",
    )
    point = 0.0, top + height
    for at_end, offset, root in base.ribs:
        if at_end:
            # The rules use only the height at the column, so the slope is indicative.
            outline = (root, 0), (half, 0), (half, height / 4), (root, height)
            for side in (1, -1):
                view.polygon([(side * x, top + y) for x, y in outline], style)
            point = max(point, ((root + half) / 2, top + height * 0.55))
        else:
            left = offset - ribs.thickness / 2
            view.rectangle(left, left + ribs.thickness, top, top + height, style)
            point = max(point, (offset, top + height * 0.55))
    weld = label.given("stiffeners.weld", ribs.weld.size if ribs.weld else None, "welded {}")
    view.note(point, label("stiffeners.thickness", ribs.thickness, "ribs {} thick"), *weld)
