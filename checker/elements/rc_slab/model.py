"""The keys of a solid slab."""

from typing import Annotated

from pydantic import Field

from checker.elements.concrete.bars import SpacedField
from checker.elements.concrete.materials import depth_faults
from checker.elements.concrete.spans import AREA_LOAD, AreaLoad, SpanningMember, uniform_cases
from checker.model.element import Faults
from checker.model.fields import Measure, Model, OneOf, OneOrMany, Size, Span, needed, optional
from checker.model.loads import LoadCase
from checker.problems import BadValueError

Spans = Annotated[tuple[Span, ...], Field(min_length=1, max_length=2), OneOrMany()]
EdgeCount = Annotated[float, Measure("", 0, 2, whole=True)]


class ContinuousEdges(Model):
    """How many edges of a panel are continuous."""

    long: EdgeCount = optional("Number of long edges that are continuous", 0.0)
    short: EdgeCount = optional("Number of short edges that are continuous", 0.0)


class RcSlab(SpanningMember):
    """A solid slab. With two spans it is a panel, supported on four edges."""

    thickness: Size = needed("Thickness of the slab")
    span: Spans | None = optional("Effective span; short and long for a slab on four edges")
    clear_span: Spans | None = optional("Clear span, in place of the effective span")
    continuous_edges: ContinuousEdges | None = optional("Continuous edges of a slab on four edges")
    corners: Annotated[str, OneOf("free", "held")] = optional(
        "Whether the corners are held down; a continuous edge holds them", "free"
    )
    main: SpacedField | None = optional("Bottom bars along the short span; the outer layer")
    cross: SpacedField | None = optional("Bottom bars across those")
    main_top: SpacedField | None = optional("Top bars along the short span; the outer layer")
    cross_top: SpacedField | None = optional("Top bars across those")
    corner: SpacedField | None = optional("Each of the four layers of bars at a held corner")
    dead: AreaLoad | None = optional("Uniform dead load, unfactored, besides the slab's own weight")
    live: AreaLoad | None = optional("Uniform live load, unfactored")

    @property
    def spans(self) -> tuple[float, ...]:
        """As given, whether clear or effective."""
        return self.span or self.clear_span or ()

    @property
    def is_panel(self) -> bool:
        return len(self.spans) == 2

    @property
    def edges(self) -> tuple[int, int]:
        """The numbers of continuous long and short edges."""
        edges = self.continuous_edges
        return (int(edges.long), int(edges.short)) if edges else (0, 0)

    @property
    def short_span_support(self) -> str:
        return ("simple", "end", "interior")[self.edges[0]] if self.is_panel else self.support

    def uses_default(self, key: str) -> bool:
        if key == "corners":
            return self.is_panel and not any(self.edges)
        unused = key == "link_rebar" or (key == "support" and self.is_panel)
        return not unused and super().uses_default(key)

    def load_cases(self) -> list[LoadCase]:
        return super().load_cases() + uniform_cases(self, AREA_LOAD)

    def faults(self) -> Faults:
        yield from super().faults()
        layers = (self.main, self.cross, self.main_top, self.cross_top)
        faces = 1 + any(bars and bars.diameter for bars in layers[2:]) * any(layers[:2])
        taken = faces * self.cover + sum(bars.diameter for bars in layers if bars)
        yield from depth_faults(self.thickness, taken)
        if not self.is_panel:
            stated = {"continuous_edges": any(self.edges), "corners": self.corners == "held"}
            for key in filter(stated.get, stated):
                cause = "It is only for a slab on four edges."
                yield BadValueError(cause, "Give the span as [short, long], or remove it.", (key,))
            return
        if self.spans[0] > self.spans[1]:
            key = "span" if self.span else "clear_span"
            yield BadValueError("The long span comes first.", "Write [short, long].", (key,))
        if self.support not in ("simple", self.short_span_support):
            cause = "A slab on four edges takes its supports from continuous_edges."
            yield BadValueError(cause, "Remove it, or give one span.", ("support",))


MODEL = RcSlab
