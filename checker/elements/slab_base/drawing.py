"""The drawing of a slab base, with its stiffeners."""

from functools import partial

from checker.drawing.interaction import interaction_diagram
from checker.drawing.labels import Labels
from checker.drawing.view import Drawing, Label, View
from checker.elements.concrete.footing.drawing import soil_diagram
from checker.elements.slab_base.model import SlabBase
from checker.elements.slab_base.panels import panels_of
from checker.elements.steel.drawing.base import Fittings, column_height, draw_base
from checker.elements.steel.drawing.cone import cone_diagram
from checker.elements.steel.drawing.effective_area import area_diagram, projection_diagram
from checker.elements.steel.drawing.parts import column_in_plan, draw_shapes
from checker.elements.steel.drawing.pressure import pressure_diagram

DIAGRAMS = {
    "plate_contact": pressure_diagram,
    "covered_area": cone_diagram,
    "section_utilisation": interaction_diagram,
    "soil_contact": soil_diagram,
    "area_within": area_diagram,
    "projection_for": projection_diagram,
}
# In px.
_PANELS_SPAN = 220.0


def draw(base: SlabBase, label: Labels) -> list[Drawing]:
    fittings = Fittings(
        "stiffeners.height",
        base.stiffeners.height if base.stiffeners else None,
        in_plan=partial(_rib_notes, label=label, base=base),
        in_elevation=partial(_stiffeners, label=label, base=base),
    )
    views = draw_base(base, label, fittings)
    return [*views, _panel_plan(base)] if base.ribs and not label.by_key else views


def _panel_plan(base: SlabBase) -> Drawing:
    """One end's and one side's panels. The opposite ones are their mirror images."""
    length, width = base.plate.length, base.plate.width
    view = View("Panels, with the number of edges held", _PANELS_SPAN / max(length, width))
    view.centred(length, width, "beyond")
    marks = {}
    for at_end, edges, start, end, depth, *_ in panels_of(base):
        edge = depth / 2 if edges == 4 else (length if at_end else width) / 2
        box = (edge - depth, edge, start, end) if at_end else (start, end, edge - depth, edge)
        view.rectangle(
            *box, "hidden" if edges == 1 or (edges == 4 and base.column.is_round) else "load"
        )
        marks[(box[0] + box[1]) / 2, (box[2] + box[3]) / 2] = edges
    draw_shapes(view, base.fittings(), "fitting")
    column_in_plan(view, base.column)
    for point, edges in marks.items():
        view.text(point, Label(str(edges)), (0, -3))
    return view.finish()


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
