"""The keys of a reinforced concrete column."""

from collections.abc import Iterator
from functools import cached_property
from typing import Annotated

from checker.elements.concrete.bars import BarsField, LinksField
from checker.elements.concrete.cage import PER_FACE, Cage, PerFace, cage_faults, cage_of
from checker.elements.concrete.materials import ConcreteKeys, grade_faults
from checker.model.element import Faults, SupportedElement
from checker.model.fields import Flag, Measure, OneOrMany, Size, Span, needed, optional
from checker.model.loads import COMBINED_KINDS, Load, LoadCase
from checker.problems import BadValueError


class ConcreteColumnLoad(Load):
    """The forces on a column. Each moment is the larger of those at its two ends."""

    end_ratio: tuple[Annotated[float, Measure("", -1, 1)], ...] | None = optional(
        "In a braced column, the smaller end moment over the larger, major then minor; "
        "negative in double curvature"
    )

    def faults(self) -> Faults:
        yield from super().faults()
        if self.end_ratio is not None and len(self.end_ratio) != 2:
            remedy = "Give the major axis and then the minor, as [0.5, -1]."
            yield BadValueError("It takes two numbers.", remedy, ("end_ratio",))
        elif self.end_ratio and self.kind not in COMBINED_KINDS:
            cause = f"The ratio of a {self.kind} case cannot be combined with that of another."
            yield BadValueError(cause, "Remove it, or give factored loads.", ("end_ratio",))


class RcColumn(ConcreteKeys, SupportedElement):
    """A rectangular column with ties. Its depth lies along, as a steel column's web does."""

    width: Size = needed("Width of the column")
    depth: Size = needed("Depth of the column; the side that resists the major-axis moment")
    length: Span = needed("Unsupported length")
    effective_length: Annotated[tuple[Span, ...], OneOrMany()] | None = optional(
        "Effective length; one for both axes, or major then minor"
    )
    bars: BarsField | None = optional("Main bars; the first four take the corners")
    per_face: PerFace | None = optional(PER_FACE)
    ties: LinksField | None = optional("Ties")
    own_weight: Flag = optional(
        "Own weight is added; it must be false, since a column's loads hold it", False
    )
    loads: tuple[ConcreteColumnLoad, ...] = optional("Loads on the column", ())

    @cached_property
    def cage(self) -> Cage | None:
        return cage_of(self, self.width, self.depth)

    def faults(self) -> Faults:
        yield from super().faults()
        yield from grade_faults(self.concrete)
        yield from cage_faults(self, self.width, self.depth)
        if self.effective_length is not None and len(self.effective_length) not in (1, 2):
            remedy = "Give one length, or the major axis's and then the minor's."
            yield BadValueError("It takes one length or two.", remedy, ("effective_length",))
        if self.own_weight:
            cause = "A column's own weight is not added to its loads."
            yield BadValueError(
                cause, "Put it in the axial force, and remove this.", ("own_weight",)
            )

    def load_cases(self) -> list[LoadCase]:
        return [
            case._replace(end_ratio=load.end_ratio) if load.end_ratio else case
            for case, load in zip(super().load_cases(), self.loads, strict=True)
        ]

    def assumptions(self) -> Iterator[str]:
        if self.supports:
            yield (
                "Reactions give the forces at the foot of a concrete column, and the moments "
                "at its head follow from the shears. Where they are greater, add them under loads."
            )


MODEL = RcColumn
