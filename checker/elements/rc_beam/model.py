"""The keys of a concrete beam."""

from typing import Annotated

from checker.elements.concrete.beams import FLANGE_SHAPES, BeamBars, BeamSection
from checker.elements.concrete.spans import LINE_LOAD, LineLoad, SpanningMember, uniform_cases
from checker.model.element import Faults
from checker.model.fields import Model, OneOf, Size, Span, needed, optional
from checker.model.loads import LoadCase
from checker.problems import BadValueError


class Flange(Model):
    """The slab that acts with a beam."""

    width: Size = needed("Width of the flange that there is, web included")
    thickness: Size = needed("Thickness of the flange")
    shape: Annotated[str, OneOf(*FLANGE_SHAPES)] = optional(
        "T or L within a floor, or an isolated T", "T"
    )


class RcBeam(BeamBars, SpanningMember):
    """One span of a beam, with the same bars all along it."""

    width: Size = needed("Width of the beam, or of its web")
    depth: Size = needed("Overall depth of the beam")
    flange: Flange | None = optional("A flange at the top")
    span: Span | None = optional("Effective span")
    clear_span: Span | None = optional("Clear span, in place of the effective span")
    restraint_spacing: Span | None = optional(
        "Distance between lateral restraints; the span unless stated"
    )
    dead: LineLoad | None = optional("Uniform dead load, unfactored, besides the beam's own weight")
    live: LineLoad | None = optional("Uniform live load, unfactored")

    @property
    def section(self) -> BeamSection:
        sizes = self.width, self.depth, self.cover, self.support_share, self.anchorage
        if flange := self.flange:
            return BeamSection(self, self, *sizes, flange.width, flange.thickness, flange.shape)
        return BeamSection(self, self, *sizes)

    @property
    def span_bars(self) -> str:
        """The key of the bars that govern deflection."""
        only_top = bool(self.loads and self.top and not self.section.face("bottom").layers)
        return "top" if self.support == "cantilever" or only_top else "bottom"

    def uses_default(self, key: str) -> bool:
        if key == "restraint_spacing":
            return self.flange is None
        return super().uses_default(key)

    def load_cases(self) -> list[LoadCase]:
        return super().load_cases() + uniform_cases(self, LINE_LOAD)

    def faults(self) -> Faults:
        yield from super().faults()
        yield from self.section.faults()
        if self.flange and self.flange.width < self.width:
            cause = "The flange is narrower than the web."
            yield BadValueError(cause, "Give its whole width.", ("flange", "width"))
        if self.flange and self.flange.thickness >= self.depth:
            cause = "The flange is as thick as the beam is deep."
            yield BadValueError(cause, "The depth includes the flange.", ("flange", "thickness"))


MODEL = RcBeam
