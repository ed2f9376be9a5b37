"""The drawing of a pad footing."""

from checker.elements.concrete.footing.drawing import draw_footing, soil_diagram

DIAGRAMS = {"soil_contact": soil_diagram}
draw = draw_footing
