"""The section and elevation of a concrete column."""

from checker.drawing.interaction import interaction_diagram
from checker.drawing.labels import Labels
from checker.drawing.view import Drawing, View
from checker.elements.concrete.cage_drawing import cage_in_elevation, cage_in_section
from checker.elements.rc_column.model import RcColumn

DIAGRAMS = {"section_utilisation": interaction_diagram}


def draw(column: RcColumn, label: Labels) -> list[Drawing]:
    return [_section(column, label), _elevation(column, label)]


def _section(column: RcColumn, label: Labels) -> Drawing:
    depth, width = column.depth, column.width
    view = View("Section", label.scale(depth, width))
    view.centred(depth, width, "concrete")
    cage_in_section(view, label, column, depth)
    view.note((depth / 2, 0), label("concrete", column.concrete, "concrete M{}"))
    view.dimension("below", -depth / 2, depth / 2, -width / 2, label("depth", depth))
    view.dimension("left", -width / 2, width / 2, -depth / 2, label("width", width))
    return view.finish()


def _elevation(column: RcColumn, label: Labels) -> Drawing:
    half, length = column.depth / 2, column.length
    view = View("Elevation", label.scale(length, column.depth))
    view.rectangle(-half, half, 0, length, "concrete")
    cage_in_elevation(view, column, 0, length)
    view.dimension("left", 0, length, -half, label("length", length))
    return view.finish()
