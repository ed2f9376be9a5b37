"""The keys of a pad footing under a concrete column."""

from functools import cached_property

from checker.elements.concrete.footing.keys import Footing, Foundation
from checker.elements.concrete.materials import grade_faults
from checker.model.element import Faults, SupportedElement, under
from checker.model.fields import Concrete, Model, Size, needed, optional
from checker.model.loads import Load
from checker.model.reactions import Axis


class FootingColumn(Model):
    """The concrete column at the centre of a pad."""

    length: Size = needed("Side of the column along the pad's length")
    width: Size = needed("Side of the column along the pad's width")
    concrete: Concrete | None = optional("Grade of the column's concrete; the pad's unless stated")


class RcFooting(Footing, SupportedElement):
    """A pad footing. Its loads act at its top."""

    column: FootingColumn = needed("The column")
    loads: tuple[Load, ...] = optional("Loads at the top of the pad", ())
    web_along: Axis | None = optional("Global axis along which the pad's length lies")

    @cached_property
    def foundation(self) -> Foundation:
        column = self.column
        grade = column.concrete or self.concrete
        return Foundation(
            self, (), column.length, column.width, grade, 0.0, self.dowels, self.rebar
        )

    def faults(self) -> Faults:
        yield from super().faults()
        yield from self.pad_faults(self.column.length, self.column.width)
        if self.column.concrete:
            yield from under("column", grade_faults(self.column.concrete))


MODEL = RcFooting
