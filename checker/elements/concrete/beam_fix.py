"""What `fix` may change in a beam or a rib, and the steel that it holds."""

from collections.abc import Iterator

from checker.elements.allowed_changes import AllowedChanges, Part
from checker.elements.concrete.bars import BarGroup, Bars
from checker.elements.concrete.beams import BeamSection
from checker.elements.concrete.fix import (
    KG_PER_MM3,
    bars_part,
    links_part,
    offer_bars,
    offer_catalogue,
    offer_links,
    sizes,
)

_MOST_LAYERS = 4
# In mm: about the least that one bar takes of a layer's width. The rules say what fits.
_BAR_PITCH = 40


def offer_beam_bars(changes: AllowedChanges, beam: BeamSection) -> None:
    """Equal layers of one size of bar, a second only where the first is well filled."""
    most = max(3, min(int(beam.width / _BAR_PITCH), 12))
    shapes = [(1, number) for number in range(2, most + 1)]
    shapes += [
        (layers, number)
        for layers in range(2, _MOST_LAYERS + 1)
        for number in range(max(2, most // 2), most + 1)
    ]
    faces = [
        (Bars((BarGroup(number, size),)),) * layers
        for layers, number in shapes
        for size in sizes("main_bar")
        if layers == 1 or size >= 16
    ]
    for key in ("bottom", "top"):
        offer_catalogue(changes, beam.key(key), faces)
    offer_links(changes, beam.key("stirrups"))
    offer_bars(changes, beam.key("side"), range(2, 22, 2), "side_bar")
    changes.larger(sizes("anchorage"), beam.key("anchorage"))


def beam_steel(beam: BeamSection, length: float) -> Iterator[Part]:
    for key in ("bottom", "top"):
        yield KG_PER_MM3, beam.face(key).area, length
    yield bars_part(beam.bars.side, length)
    yield links_part(beam.bars.stirrups, beam.width, beam.depth, length)
