"""The keys of a grid floor."""

from typing import Annotated

from pydantic import Field

from checker.elements.concrete.beams import BeamBars, BeamSection
from checker.elements.concrete.materials import ConcreteKeys, Cover, Share, grade_faults
from checker.elements.concrete.spans import (
    AREA_LOAD,
    Anchorage,
    AreaLoad,
    SupportBars,
    uniform_cases,
)
from checker.model.element import Element, Faults
from checker.model.fields import Size, Span, needed, optional
from checker.model.loads import LoadCase
from checker.problems import BadValueError


class GridRib(BeamBars):
    """The bars of the ribs that run one way."""

    cover: Cover | None = optional("Cover of these ribs; the floor's unless stated")
    support_share: Share | None = optional(
        "Share of their bottom steel that reaches the support; the floor's unless stated"
    )
    anchorage: Anchorage | None = optional("Length of those bars past the support's centre")


class RcGridFloor(SupportBars, ConcreteKeys, Element):
    """Ribs at equal spacing both ways, simply supported on four edges."""

    span: Annotated[tuple[Span, ...], Field(min_length=2, max_length=2)] = needed(
        "Effective spans; short, then long"
    )
    rib_spacing: Span = needed("Spacing of the ribs, both ways")
    rib_width: Size = needed("Width of a rib")
    depth: Size = needed("Overall depth, topping included")
    topping: Size = needed("Thickness of the topping")
    short: GridRib | None = optional("Bars of a rib of the short span")
    long: GridRib | None = optional("Bars of a rib of the long span")
    dead: AreaLoad = needed("Uniform dead load, unfactored, besides the floor's own weight")
    live: AreaLoad = needed("Uniform live load, unfactored")

    @property
    def ribs(self) -> tuple[BeamSection, BeamSection]:
        return self._rib("short"), self._rib("long")

    def _rib(self, key: str) -> BeamSection:
        rib = getattr(self, key) or GridRib.model_construct()
        return BeamSection(
            self,
            rib,
            self.rib_width,
            self.depth,
            rib.cover or self.cover,
            rib.support_share or self.support_share,
            self.anchorage if rib.anchorage is None else rib.anchorage,
            self.rib_spacing,
            self.topping,
            path=(key,),
        )

    def load_cases(self) -> list[LoadCase]:
        return uniform_cases(self, AREA_LOAD)

    def faults(self) -> Faults:
        yield from grade_faults(self.concrete)
        for rib in self.ribs:
            own = getattr(rib.bars, "cover", None)
            yield from rib.faults((*rib.path, "cover") if own else ("cover",))
        if self.span[0] > self.span[1]:
            yield BadValueError("The long span comes first.", "Write [short, long].", ("span",))
        if not self.rib_width < self.rib_spacing < min(self.span):
            cause = "The ribs' spacing must be more than their width, and less than the spans."
            yield BadValueError(cause, "Give it from centre to centre.", ("rib_spacing",))
        if self.topping >= self.depth:
            cause = "The topping is as thick as the floor is deep."
            yield BadValueError(cause, "The depth includes the topping.", ("topping",))


MODEL = RcGridFloor
