"""The base classes of every element type's model."""

from collections.abc import Iterable, Iterator
from typing import ClassVar

from checker.model.fields import Model, Text, needed, optional
from checker.model.loads import Forces, LoadCase, NamedLoad
from checker.model.reactions import Axis, Names
from checker.model.seismic import Seismic
from checker.problems import BadValueError, quoted

Faults = Iterator[BadValueError]


def under(path: str | tuple[str | int, ...], faults: Iterable[BadValueError]) -> Faults:
    """The faults of a part, as faults of the thing that holds it at `path`."""
    steps = (path,) if isinstance(path, str) else path
    return (BadValueError(fault.cause, fault.remedy, (*steps, *fault.at)) for fault in faults)


class Element(Model):
    """One thing to be checked, with the keys that every type has."""

    id: Text = needed("Name of the element, unique in the file")
    type: Text = needed("Type of element")
    remarks: Text | None = optional("Free text, shown in reports")
    extra: dict[str, Text] = optional("Inputs for an office's own rules", {})

    def faults(self) -> Faults:
        """What is wrong between fields, once each field is sound by itself."""
        return iter(())

    def part_faults(self, *keys: str) -> Faults:
        for key in keys:
            if (part := getattr(self, key)) is not None:
                yield from under(key, part.faults())

    def load_cases(self) -> list[LoadCase]:
        """The loads typed in the design, before any are combined."""
        return []

    def assumptions(self) -> Iterator[str]:
        """Sentences on what was assumed in reading the element."""
        return iter(())

    def as_found(self) -> "Element":
        """What the rules judge: itself, or a copy with the sizes that a survey leaves."""
        return self

    def column_ids(self) -> list[str]:
        """The ids of the columns that it carries, where each can have a load of its own."""
        return []

    @property
    def uses_section_table(self) -> bool:
        return False


class LoadedElement(Element):
    """An element with a list of loads. A subclass narrows `loads` to the forces that it takes."""

    loads: tuple[NamedLoad, ...] = ()
    seismic: Seismic | None = optional("Earthquake settings, where they differ from the file's")

    def faults(self) -> Faults:
        names = set()
        for index, load in enumerate(self.loads):
            yield from under(("loads", index), load.faults())
            if load.name and (load.name, load.kind) in names:
                cause = f"Another {load.kind} load is named {quoted(load.name)}."
                yield BadValueError(cause, "Give each its own name.", ("loads", index, "name"))
            names.add((load.name, load.kind))

    def load_cases(self) -> list[LoadCase]:
        return [
            load.case(number, Forces._make(getattr(load, force, 0.0) for force in Forces._fields))
            for number, load in enumerate(self.loads, 1)
        ]


class SupportedElement(LoadedElement):
    """An element that can also take its loads from a reaction file."""

    # False where it stands above the support, so that only a plain table can give its forces.
    stands_on_support: ClassVar[bool] = True

    supports: Names = optional("Supports of the reaction file at which it stands, or all", ())
    web_along: Axis | None = optional("Global axis along which the column's web lies")

    def faults(self) -> Faults:
        if self.supports and not self.web_along:
            cause = "The element needs web_along: reactions do not show which way a column faces."
            yield BadValueError(cause, "Give the global axis of its web.", ("supports",))
        elif not self.supports and self.model_fields_set & {"supports", "web_along"}:
            key = "web_along" if self.web_along else "supports"
            yield BadValueError("No support is named.", "Add supports, or remove it.", (key,))
        yield from super().faults()


def supports_of(element: Element) -> tuple[str, ...]:
    """The supports that an element of any type names."""
    return element.supports if isinstance(element, SupportedElement) else ()
