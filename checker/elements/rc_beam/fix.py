"""What `fix` may change in a concrete beam, and what it is made of."""

from collections.abc import Iterator

from checker.elements.allowed_changes import AllowedChanges, FixPlan, Part
from checker.elements.concrete.beam_fix import beam_steel, offer_beam_bars
from checker.elements.concrete.fix import UNIT_LENGTH, offer_materials, sizes
from checker.elements.rc_beam.model import RcBeam


def _offer(changes: AllowedChanges) -> None:
    offer_beam_bars(changes, changes.element.section)
    changes.larger(sizes("member"), "depth", "width")
    offer_materials(changes)


def _length(beam: RcBeam) -> float:
    return beam.span or beam.clear_span or UNIT_LENGTH


def _steel(beam: RcBeam) -> Iterator[Part]:
    return beam_steel(beam.section, _length(beam))


def _concrete(beam: RcBeam) -> Iterator[Part]:
    yield beam.width, beam.depth - beam.section.flange_thickness, _length(beam)


FIX = FixPlan(_offer, _steel, concrete=_concrete)
