"""What every element has, and the list of element types."""

from collections.abc import Iterable, Iterator, Sequence
from importlib import import_module
from typing import Annotated

from checker.design.fields import Model, OneOf, Text, needed, optional
from checker.design.loads import Forces, LoadCase, NamedLoad
from checker.design.materials import SteelOrGrade
from checker.design.reactions import Axis, Names
from checker.design.sections import Section
from checker.problems import BadValueError, quoted

# Each model is imported when a design first uses it, to keep start-up short.
_MODELS = {
    "slab_base": ("bases", "SlabBase"),
    "gusseted_base": ("bases", "GussetedBase"),
    "pocket_base": ("pocket", "PocketBase"),
    "grillage": ("grillage", "Grillage"),
    "column_splice": ("splice", "ColumnSplice"),
}
ELEMENT_TYPES = tuple(_MODELS)
ELEMENT_TYPE = OneOf(*ELEMENT_TYPES)

Faults = Iterator[BadValueError]


def under(path: str | tuple[str | int, ...], faults: Iterable[BadValueError]) -> Faults:
    """The faults of a part, as faults of the thing that holds it at `path`."""
    steps = (path,) if isinstance(path, str) else path
    return (BadValueError(fault.cause, fault.remedy, (*steps, *fault.at)) for fault in faults)


class Element(Model):
    id: Text = needed("Name of the element, unique in the file")
    type: Annotated[str, ELEMENT_TYPE] = needed("Type of element")
    remarks: Text | None = optional("Free text, shown in reports")
    steel: SteelOrGrade | None = optional("Steel of the column, plates and beams")
    extra: dict[str, Text] = optional("Inputs for an office's own rules", {})
    loads: tuple[NamedLoad, ...] = ()
    supports: Names = optional("Supports of the reaction file at which it stands, or all", ())
    web_along: Axis | None = optional("Global axis along which the column's web lies")

    def faults(self) -> Faults:
        """What is wrong between fields, once each field is sound by itself."""
        yield from self.part_faults("steel")
        if self.supports and not self.web_along:
            cause = "The element needs web_along: reactions do not show which way a column faces."
            yield BadValueError(cause, "Give the global axis of its web.", ("supports",))
        elif not self.supports and self.model_fields_set & {"supports", "web_along"}:
            key = "web_along" if self.web_along else "supports"
            yield BadValueError("No support is named.", "Add supports, or remove it.", (key,))
        names = set()
        for index, load in enumerate(self.loads):
            yield from under(("loads", index), load.faults())
            if load.name and (load.name, load.kind) in names:
                cause = f"Another {load.kind} load is named {quoted(load.name)}."
                yield BadValueError(cause, "Give each its own name.", ("loads", index, "name"))
            names.add((load.name, load.kind))

    def part_faults(self, *keys: str) -> Faults:
        for key in keys:
            if (part := getattr(self, key)) is not None:
                yield from under(key, part.faults())

    def rolled_sections(self) -> Sequence[Section]:
        return ()

    def column_ids(self) -> list[str]:
        """Of the columns that a grillage carries."""
        return [column.id for column in getattr(self, "columns", ())]

    def load_cases(self) -> list[LoadCase]:
        return [
            load.case(number, Forces._make(getattr(load, force) for force in Forces._fields))
            for number, load in enumerate(self.loads, 1)
        ]


def element_model(element_type: str) -> type[Element]:
    module, name = _MODELS[element_type]
    model: type[Element] = getattr(import_module(f"checker.design.{module}"), name)
    return model
