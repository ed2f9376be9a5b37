"""The base class of the steel element types."""

from collections.abc import Iterator, Sequence

from checker.elements.steel.materials import SteelOrGrade
from checker.elements.steel.sections import Section
from checker.model.element import Faults, SupportedElement
from checker.model.fields import optional
from checker.problems import quoted


class SteelElement(SupportedElement):
    """An element of steel, whose rolled sections are looked up in the design's table."""

    steel: SteelOrGrade | None = optional("Steel of the column, plates and beams")

    def faults(self) -> Faults:
        yield from self.part_faults("steel")
        yield from super().faults()

    def rolled_sections(self) -> Sequence[Section]:
        return ()

    @property
    def uses_section_table(self) -> bool:
        return any(section.is_rolled for section in self.rolled_sections())

    def assumptions(self) -> Iterator[str]:
        for section in self.rolled_sections():
            if section.typed_as:
                yield f"{quoted(section.typed_as)} is read as {section.as_understood()}."
            if section.assumed_lightest:
                yield (
                    f"{section.designation} has no mass given, so the lightest is taken: "
                    f"{section.name} kg/m ({section.table})."
                )
