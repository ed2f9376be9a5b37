"""A reinforced section at failure, and its interaction curve with the load marked."""

import math

from checker.drawing.view import XY, Diagram, Drawing, Label, View
from checker.mechanics.column_section import ColumnSection, bars_of
from checker.mechanics.interaction import Failure, solve_section
from checker.mechanics.section_state import SectionState
from checker.mechanics.shapes import Point
from checker.units import format_quantity

# In px.
_SECTION, _WIDE, _TALL = 140.0, 150.0, 180.0
_POINTS = 48


def interaction_diagram(
    element: object, part: str | None, section: ColumnSection, *load: float
) -> Diagram | None:
    """The result of the rule function `section_utilisation` with these arguments."""
    failure = solve_section(section, *load)
    if not failure.utilisation:
        return None
    drawings = [_curve(section, failure.utilisation, *load)]
    if any(load[1:]):
        drawings.append(_section(section, failure))
    return Diagram(
        drawings, "The reinforced section by strain compatibility, with its design moments"
    )


def _shown(value: float, unit: str) -> str:
    return format_quantity(value, unit).replace("-", "−")


def _curve(
    section: ColumnSection, utilisation: float, axial: float, moment: float, minor: float
) -> Drawing:
    """The cut through the surface of resistance that holds the load."""
    bending = math.hypot(moment, minor)
    along, across = (moment / bending, minor / bending) if bending else (1.0, 0.0)
    arm = 0.2 * math.hypot(along * section.depth, across * section.width)
    points = []
    for step in range(_POINTS + 1):
        angle = math.pi * step / _POINTS
        force, turning = math.cos(angle), arm * math.sin(angle) if step < _POINTS else 0.0
        reach = 1 / solve_section(section, force, turning * along, turning * across).utilisation
        points.append((turning * reach, force * reach))
    moments, forces = zip(*points, (bending, axial), strict=True)

    def placed(point: XY) -> XY:
        return point[0] * _WIDE / max(moments), point[1] * _TALL / (max(forces) - min(forces))

    both = ", for both moments in their given ratio" if moment and minor else ""
    view = View(f"Interaction curve{both}", 1.0)
    view.polygon(map(placed, points), "load")
    top, bottom = placed((0, max(forces)))[1], placed((0, min(forces)))[1]
    view.arrow((0, bottom), (0, top + 14), "thin")
    view.arrow((0, 0), (_WIDE + 12, 0), "thin")
    view.text((0, top + 14), Label("P"), (0, 3))
    view.text((_WIDE + 12, 0), Label("M"), (-2, -12))
    for point in (points[0], points[-1]):
        view.text(placed(point), Label(_shown(point[1], "kN")), (-4, -3), "end")
    limit = bending / utilisation, axial / utilisation
    view.line([(0, 0), placed(limit if utilisation < 1 else (bending, axial))], "hidden")
    for name, point, style in (("resistance", limit, "bolt"), ("load", (bending, axial), "steel")):
        view.circle(placed(point), 6, style)
        words = f"{name} {_shown(point[1], 'kN')}, {_shown(point[0], 'kN·m')}"
        view.note(placed(point), Label(words))
    return view.finish()


def _section(section: ColumnSection, failure: Failure) -> Drawing:
    state = SectionState(section, *failure[1:])
    scale = _SECTION / max(section.depth, section.width)
    view = View("At failure: concrete in compression (shaded), and bars that pull (dark)", scale)
    view.centred(section.depth, section.width, "concrete")
    view.polygon(state.zone(), "load")
    for x, y, area in bars_of(section):
        style = "steel" if state.strain_at(Point(x, y)) < 0 else "bolt"
        view.circle((x, y), math.sqrt(4 * area / math.pi), style)
    corner = section.depth / 2, section.width / 2
    view.text(corner, Label(f"strain {state.top_strain:.4g}"), (0, 4), "end")
    view.text((corner[0], 0), Label("x"), (4, -3), "start")
    view.text((-corner[0] / 3, corner[1]), Label("y"), (0, 4))
    return view.finish()
