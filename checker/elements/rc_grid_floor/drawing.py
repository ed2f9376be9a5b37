"""The plan of a grid floor, and the section of a rib each way."""

from checker.drawing.labels import Labels
from checker.drawing.view import Drawing, View
from checker.elements.concrete.beam_drawing import section_of
from checker.elements.concrete.drawing import evenly
from checker.elements.rc_grid_floor.model import RcGridFloor

_KEYS = {"width": "rib_width", "depth": "depth", "flange": "topping", "flange_width": "rib_spacing"}
_MOST_BAYS = 40


def draw(floor: RcGridFloor, label: Labels) -> list[Drawing]:
    short, long = floor.span
    plan = View("Plan", label.scale(long * 1.2))
    plan.rectangle(0, long, 0, short, "concrete")
    for side, other, turned in ((long, short, False), (short, long, True)):
        bays = min(round(side / floor.rib_spacing), _MOST_BAYS)
        for at in evenly(0, side, bays + 1)[1:-1]:
            plan.line([(0, at), (other, at)] if turned else [(at, 0), (at, other)], "thin")
    plan.dimension("below", 0, long, 0, label("span", long))
    plan.dimension("left", 0, short, 0, label("span", short))
    sections = [
        section_of(
            rib,
            f"Rib of the {rib.path[0]} span",
            label,
            {**_KEYS, "cover": rib.key("cover") if getattr(rib.bars, "cover", None) else "cover"},
        )
        for rib in floor.ribs
    ]
    return [plan.finish(), *sections]
