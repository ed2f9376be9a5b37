"""The base class of the steel element types."""

from collections.abc import Iterator, Sequence
from functools import cached_property

from checker.elements.steel.corrosion import Loss, Reduction, loss_of, parts_of, reductions
from checker.elements.steel.materials import SteelOrGrade
from checker.elements.steel.sections import Section
from checker.model.edits import edited
from checker.model.element import Element, Faults, SupportedElement, under
from checker.model.fields import optional
from checker.problems import BadValueError, quoted


class SteelElement(SupportedElement):
    """An element of steel, whose rolled sections are looked up in the design's table."""

    steel: SteelOrGrade | None = optional("Steel of the column, plates and beams")
    corrosion: Loss | None = optional("Thickness that every part has lost, both faces together")

    def faults(self) -> Faults:
        for path, part, _ in parts_of(self):
            if steel := vars(part).get("steel"):
                yield from under((*path, "steel"), steel.faults())
        try:
            self.as_found()
        except BadValueError as fault:
            yield fault
        yield from super().faults()

    @cached_property
    def shanks_lost(self) -> list[str]:
        """In words. The rules reduce these diameters, since the holes keep their size."""
        lost = []
        for key in ("anchors", "fasteners", "web_fasteners"):
            if group := vars(self).get(key):
                loss = loss_of(group, self) if key == "anchors" else group.corrosion
                if loss:
                    lost.append(
                        f"{key}.diameter {group.diameter:g} is {group.diameter - loss:g} mm"
                    )
        return lost

    @cached_property
    def reduced_sizes(self) -> tuple[Reduction, ...]:
        return tuple(reductions(self))

    def as_found(self) -> Element:
        if not (self.reduced_sizes or self.shanks_lost):
            return self
        found: Element = edited(self, {each.path: each.left for each in self.reduced_sizes})
        return found

    def rolled_sections(self) -> Sequence[Section]:
        return ()

    @property
    def uses_section_table(self) -> bool:
        return any(section.is_rolled for section in self.rolled_sections())

    def assumptions(self) -> Iterator[str]:
        if left := [*(each.in_words() for each in self.reduced_sizes), *self.shanks_lost]:
            yield f"{self.id} is checked with the sizes that are left: {'; '.join(left)}."
        groups = (vars(self).get(key) for key in ("fasteners", "web_fasteners"))
        if self.corrosion and any(group and group.corrosion is None for group in groups):
            yield "Rivets and bolts with no loss of their own are taken as sound in their holes."
        for section in self.rolled_sections():
            if section.typed_as:
                yield f"{quoted(section.typed_as)} is read as {section.as_understood()}."
            if section.assumed_lightest:
                yield (
                    f"{section.designation} has no mass given, so the lightest is taken: "
                    f"{section.name} kg/m ({section.table})."
                )
