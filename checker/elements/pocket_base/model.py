"""Pocket bases: a column cast into its foundation."""

from checker.elements.steel.column import ColumnElement
from checker.elements.steel.corrosion import SteelPart
from checker.elements.steel.materials import Pedestal, SteelOrGrade
from checker.model.element import Faults, under
from checker.model.fields import Count, Diameter, Distance, Size, Thickness, needed, optional


class EndPlate(SteelPart):
    """The plate on the end of a column in a pocket."""

    length: Size = needed("Length of the end plate, along the web")
    width: Size = needed("Width of the end plate")
    thickness: Thickness | None = optional("Thickness of the end plate")
    steel: SteelOrGrade | None = optional("Steel of the end plate, if not the element's")


class Connectors(SteelPart):
    """The shear connectors on the embedded length of a column."""

    count: Count = needed("Number of connectors")
    diameter: Diameter = needed("Diameter of a connector")
    length: Size = needed("Length of a connector that bears on concrete")
    spacing: Distance | None = optional("Spacing of the connectors")


class PocketBase(ColumnElement):
    """A column that is embedded in a pocket in concrete."""

    end_plate: EndPlate = needed("The plate on the column's end")
    connectors: Connectors | None = optional("Bars that bear on the concrete")
    end_cover: Distance | None = optional("Concrete under the end plate")
    pedestal: Pedestal | None = optional("The concrete round the column")
    embedment: Size | None = optional("Length of the column in the concrete")

    def faults(self) -> Faults:
        yield from super().faults()
        size = self.end_plate.length, self.end_plate.width
        yield from list(self.part_faults("column")) or under(
            "end_plate", self.column.overhang_faults(*size)
        )
        if self.pedestal:
            yield from under("pedestal", self.pedestal.faults(*size))


MODEL = PocketBase
