"""Column splices."""

from typing import Annotated, ClassVar

from checker.elements.steel.column import Column, ColumnElement, FlatBar
from checker.elements.steel.connections import Fasteners, MemberCapacity, SpliceWeld
from checker.elements.steel.corrosion import SteelPart
from checker.elements.steel.sections import Section
from checker.model.element import Faults, under
from checker.model.fields import Flag, Measure, Size, Thickness, needed, optional
from checker.problems import BadValueError


class WebPlates(SteelPart):
    """The cover plates on the web of a splice."""

    count: Annotated[float, Measure("", 1, 2, whole=True)] = needed("Number of web plates")
    width: Size = needed("Dimension of a web plate that resists shear")
    thickness: Thickness = needed("Thickness of a web plate")


class BearingPlate(SteelPart):
    """The plate between the ends of two columns of different depths."""

    thickness: Thickness = needed("Thickness of the bearing plate")


class ColumnSplice(ColumnElement):
    """A joint between two lengths of column."""

    stands_on_support: ClassVar[bool] = False

    upper_column: Column | None = optional("The column above, where it differs")
    machined: Flag | None = optional("Both ends are machined for full bearing")
    flange_plates: FlatBar | None = optional("The splice plate on each flange")
    inner_plates: FlatBar | None = optional("Each of the two splice plates inside a flange")
    web_plates: WebPlates | None = optional("The splice plates on the web")
    bearing_plate: BearingPlate | None = optional("A plate between the ends of unlike columns")
    packing: Annotated[float, Measure("mm", 0, 500)] | None = optional(
        "Packing under a flange plate; the step between the columns unless stated"
    )
    fasteners: Fasteners | None = optional("Rivets or bolts through each flange plate")
    web_fasteners: Fasteners | None = optional("Rivets or bolts through the web plates")
    weld: SpliceWeld | None = optional("Weld of the splice plates, or a butt weld of the ends")
    member_capacity: MemberCapacity | None = optional("Capacity of the column, for least actions")

    def rolled_sections(self) -> list[Section]:
        upper = self.upper_column and self.upper_column.section
        return [*super().rolled_sections(), *([upper] if upper else [])]

    def faults(self) -> Faults:
        yield from super().faults()
        yield from self.part_faults("column", "upper_column", "fasteners", "web_fasteners", "weld")
        butt = self.weld is not None and self.weld.type == "butt"
        if butt:
            for key in (
                "flange_plates",
                "inner_plates",
                "web_plates",
                "fasteners",
                "web_fasteners",
            ):
                if getattr(self, key):
                    yield BadValueError("A butt weld carries everything.", "Remove it.", (key,))
        elif any(each and each.is_round for each in (self.column, self.upper_column)):
            yield BadValueError(
                "A round column has no flanges to take splice plates.",
                "Only weld: {type: butt} can be checked on it.",
                ("column",),
            )
        elif self.inner_plates:
            yield from under("inner_plates", self._inner_plate_faults())

    def _inner_plate_faults(self) -> Faults:
        columns = [each for each in (self.column, self.upper_column) if each]
        group = self.fasteners
        if any(any(each.faults()) or each.profile.shape != "i" for each in columns):
            yield BadValueError("They can be checked only in an I section.", "Remove them.")
        elif not (self.flange_plates and group):
            cause = "They work with a plate outside the flange, and fasteners through both."
            yield BadValueError(cause, "Give flange_plates and fasteners.")
        elif group.count and group.rows and group.count % (2 * group.rows):
            cause = "Each of the two plates needs the same number of full lines of fasteners."
            yield BadValueError(cause, "Check the fasteners' count and rows.")


MODEL = ColumnSplice
