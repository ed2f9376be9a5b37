"""The keys of a stair."""

from typing import Annotated

from pydantic import Field

from checker.elements.concrete.bars import SpacedField
from checker.elements.concrete.materials import ConcreteKeys, Share, depth_faults, grade_faults
from checker.elements.concrete.spans import AREA_LOAD, AreaLoad, SupportBars, uniform_cases
from checker.model.element import Element, Faults
from checker.model.fields import Measure, Size, Span, needed, optional
from checker.model.loads import LoadCase

StepSize = Annotated[float, Measure("mm", 25, 1500)]
LandingLength = Annotated[float, Measure("mm", 0, 20_000)]
_PAIR = Field(min_length=2, max_length=2)


class RcStair(SupportBars, ConcreteKeys, Element):
    """A waist slab that spans along its flight, with any landings at its ends."""

    rise: StepSize = needed("Rise of one step")
    tread: StepSize = needed("Tread of one step")
    waist: Size = needed("Thickness of the waist, square to the slope")
    going: Span = needed("Length of the flight, on plan")
    landings: Annotated[tuple[LandingLength, ...], _PAIR] | None = optional(
        "The rest of the effective span, at the foot and at the head; 0 and 0 unless stated"
    )
    landing_thickness: Size | None = optional("Thickness of the landings; the waist unless stated")
    landing_share: Annotated[tuple[Share, ...], _PAIR] | None = optional(
        "Share of each landing's load that this span carries; 1 and 1 unless stated"
    )
    main: SpacedField | None = optional("Bottom bars along the span; the outer layer")
    cross: SpacedField | None = optional("Distribution bars across those")
    dead: AreaLoad = needed("Uniform dead load on plan, unfactored, besides the stair's own weight")
    live: AreaLoad = needed("Uniform live load on plan, unfactored")

    @property
    def landing_lengths(self) -> tuple[float, ...]:
        return self.landings or (0.0, 0.0)

    @property
    def landing_depth(self) -> float:
        return self.landing_thickness or self.waist

    def uses_default(self, key: str) -> bool:
        if key in ("landing_thickness", "landing_share"):
            return any(self.landing_lengths)
        return key != "link_rebar"

    def load_cases(self) -> list[LoadCase]:
        return uniform_cases(self, AREA_LOAD)

    def faults(self) -> Faults:
        yield from grade_faults(self.concrete)
        bars = sum(layer.diameter for layer in (self.main, self.cross) if layer)
        yield from depth_faults(min(self.waist, self.landing_depth), self.cover + bars)


MODEL = RcStair
