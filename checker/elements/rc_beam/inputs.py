"""A beam's faces and layers of bars, and the bars that govern its span."""

from collections.abc import Callable
from typing import Any

from checker.elements.concrete.beam_inputs import beam_vocabulary, face_item
from checker.elements.concrete.spans import LINE_LOAD, span_inputs
from checker.elements.rc_beam.model import RcBeam
from checker.elements.rule_inputs import Input, Item, Vocabulary, joined
from checker.units import LENGTH, RATIO


def _span_item(beam: RcBeam) -> Item:
    return face_item(beam.section, beam.span_bars, whole=True)._replace(path=("depth",))


def _of_span_bars(name: str) -> Callable[[Any], Any]:
    return lambda at: _span_item(at.element).values[f"section.{name}"]


_INPUTS = {
    "span.inset": Input(
        LENGTH, "Centroid of the main bars inside the link, less the gaps", _of_span_bars("inset")
    ),
    "span.gaps": Input(
        RATIO, "Gaps between layers that lie outside that centroid", _of_span_bars("gaps")
    ),
    "span.bar": Input(LENGTH, "Diameter of the largest main bar", _of_span_bars("diameter")),
}

VOCABULARY = joined(
    beam_vocabulary(lambda beam: [beam.section], lambda beam: [_span_item(beam)]),
    Vocabulary(_INPUTS | span_inputs(LINE_LOAD, lambda beam: beam.support), {}),
)
