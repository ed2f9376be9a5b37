"""The drawing of a gusseted base, with its gussets and their angles."""

from functools import partial

from checker.drawing.interaction import interaction_diagram
from checker.drawing.labels import Labels
from checker.drawing.view import Drawing, View
from checker.elements.concrete.footing.drawing import soil_diagram
from checker.elements.gusseted_base.model import GussetedBase
from checker.elements.steel.drawing import parts
from checker.elements.steel.drawing.base import Fittings, column_height, draw_base
from checker.elements.steel.drawing.cone import cone_diagram
from checker.elements.steel.drawing.effective_area import area_diagram, projection_diagram
from checker.elements.steel.drawing.pressure import pressure_diagram
from checker.elements.steel.footprint import both_ends

DIAGRAMS = {
    "plate_contact": pressure_diagram,
    "covered_area": cone_diagram,
    "section_utilisation": interaction_diagram,
    "soil_contact": soil_diagram,
    "area_within": area_diagram,
    "projection_for": projection_diagram,
}


def draw(base: GussetedBase, label: Labels) -> list[Drawing]:
    fittings = Fittings(
        "gusset.height",
        base.gusset.height,
        in_plan=partial(_angles, base=base),
        in_elevation=partial(_gussets, label=label, base=base),
        cover_thickness=base.gusset.thickness,
    )
    return draw_base(base, label, fittings)


def _angles(view: View, base: GussetedBase) -> None:
    if angle := base.gusset.angle:
        face, side = base.column.outline[0] / 2 + base.gusset.thickness, base.plate.width / 2
        parts.draw_shapes(view, both_ends(face, face + angle.flat, -side, side), "beyond")


def _gussets(view: View, label: Labels, base: GussetedBase) -> None:
    gusset, top = base.gusset, base.plate.thickness
    face = base.column.outline[0] / 2
    back, height = face + gusset.thickness, gusset.height or column_height(base, None) * 0.8
    for side in (1, -1):
        style = "fitting" if gusset.height else "hidden"
        view.rectangle(side * face, side * back, top, top + height, style)
        if angle := gusset.angle:
            upright, flat, thick = angle
            outline = (
                (0, 0),
                (flat, 0),
                (flat, thick),
                (thick, thick),
                (thick, upright),
                (0, upright),
            )
            view.polygon([(side * (back + x), top + y) for x, y in outline], "steel")
    view.note(
        (back, top + height * 0.97), label("gusset.thickness", gusset.thickness, "gusset {} thick")
    )
    if angle := gusset.angle:
        view.note(
            (back + angle.flat * 0.7, top + angle.thickness), label("gusset.angle", angle.name)
        )
    if gusset.weld and gusset.weld.size:
        view.note((back, top), label("gusset.weld", gusset.weld.size, "welded {} to the plate"))
