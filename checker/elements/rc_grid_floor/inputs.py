"""A grid floor's spans, and its ribs as beams."""

from checker.elements.concrete.beam_inputs import beam_vocabulary, face_item
from checker.elements.concrete.spans import AREA_LOAD, span_inputs
from checker.elements.rc_grid_floor.model import RcGridFloor
from checker.elements.rule_inputs import Input, Item, Vocabulary, joined
from checker.units import LENGTH


def _short_rib(floor: RcGridFloor) -> list[Item]:
    return [face_item(floor.ribs[0], "bottom")._replace(path=("depth",))]


_INPUTS = {
    "span.short": Input(LENGTH, "Short span", lambda at: at.element.span[0]),
    "span.long": Input(LENGTH, "Long span", lambda at: at.element.span[1]),
}

VOCABULARY = joined(
    beam_vocabulary(lambda floor: floor.ribs, _short_rib),
    Vocabulary(_INPUTS | span_inputs(AREA_LOAD), {}),
)
