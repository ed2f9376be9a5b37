"""The cross-section of a concrete beam."""

from checker.drawing.labels import Labels
from checker.drawing.view import Drawing
from checker.elements.concrete.beam_drawing import section_of
from checker.elements.rc_beam.model import RcBeam

_KEYS = {
    "width": "width",
    "depth": "depth",
    "cover": "cover",
    "flange": "flange.thickness",
    "flange_width": "flange.width",
}


def draw(beam: RcBeam, label: Labels) -> list[Drawing]:
    return [section_of(beam.section, "Section", label, _KEYS)]
