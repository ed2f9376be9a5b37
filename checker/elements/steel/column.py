"""The column: a rolled section, or an outline given by its dimensions."""

from collections.abc import Iterator
from functools import cached_property
from typing import Annotated, Any, NamedTuple

from pydantic import ValidationInfo
from pydantic_core import core_schema

from checker.elements.steel.element import SteelElement
from checker.elements.steel.sections import Section, find_section
from checker.model.fields import (
    Model,
    OneOf,
    Reader,
    Size,
    Thickness,
    needed,
    optional,
    read_text,
)
from checker.model.loads import Load
from checker.problems import BadValueError


class SectionName(Reader):
    """Looks a name up in the design's table, which validation carries as its context."""

    def __init__(self) -> None:
        super().__init__(read_text, {"type": "string", "examples": ["ISHB 350 @ 72.4", "ISMB 450"]})

    def find(self, given: object, info: ValidationInfo) -> Section:
        return find_section(read_text(given), str(info.context))

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> core_schema.CoreSchema:
        return core_schema.with_info_plain_validator_function(self.find)


class FlatBar(Model):
    width: Size = needed("Width of the plate")
    thickness: Thickness = needed("Thickness of the plate")


class Profile(NamedTuple):
    """A column's dimensions, however they were given. Flange plates are apart."""

    shape: str
    depth: float
    width: float
    flange_thickness: float | None
    web_thickness: float | None


class Column(Model):
    section: Annotated[Section, SectionName()] | None = optional(
        "A rolled I section, or a channel of which there is a pair"
    )
    flange_plates: FlatBar | None = optional("A plate on each flange")
    shape: Annotated[str, OneOf("i", "box")] | None = optional(
        "Shape of a column given by dimensions; i where a web thickness is given"
    )
    depth: Size | None = optional("Depth of the column, along the web")
    width: Size | None = optional("Width of the column; for paired channels, over both")
    flange_thickness: Thickness | None = optional("Thickness of the column's flange")
    web_thickness: Thickness | None = optional("Thickness of the column's web")
    facing: Annotated[str, OneOf("toes_in", "back_to_back")] | None = optional(
        "How paired channels face; toes_in unless stated"
    )
    diameter: Size | None = optional("Outside diameter of a round column")
    wall: Thickness | None = optional("Wall thickness of a round column")

    @cached_property
    def profile(self) -> Profile:
        if rolled := self.section:
            paired = rolled.shape == "channel"
            return Profile(
                "channels" if paired else "i",
                rolled.depth,
                self.width or rolled.width,
                rolled.flange_thickness,
                rolled.web_thickness,
            )
        if self.diameter:
            return Profile("round", self.diameter, self.diameter, self.wall, self.wall)
        assert self.depth and self.width, "faults() refuses a column with no outline"
        shape = self.shape or ("i" if self.web_thickness else "outline")
        return Profile(shape, self.depth, self.width, self.flange_thickness, self.web_thickness)

    @property
    def outline(self) -> tuple[float, float]:
        """Depth and width of the rectangle round the column and its flange plates."""
        depth, width = self.profile.depth, self.profile.width
        if plates := self.flange_plates:
            return depth + 2 * plates.thickness, max(width, plates.width)
        return depth, width

    def uses_default(self, key: str) -> bool:
        return key != "facing" or self.profile.shape == "channels"

    def faults(self) -> Iterator[BadValueError]:
        if self.section and self.section.shape == "channel":
            what, needs, takes = "A pair of channels", {"width"}, {"section", "facing"}
        elif self.section:
            what, needs, takes = "A rolled section", set(), {"section"}
        elif self.diameter:
            what, needs, takes = "A round column", set(), {"diameter", "wall"}
        else:
            what, needs = "A column with no section or diameter", {"depth", "width"}
            takes = {"shape", "flange_thickness", "web_thickness"}
        if not self.diameter or self.section:
            takes.add("flange_plates")
        for key in sorted(self.model_fields_set - needs - takes):
            yield BadValueError(f"{what} takes no {key}.", "Remove one or the other.", (key,))
        if lacking := sorted(needs - self.model_fields_set):
            yield BadValueError(f"{what} needs its {' and '.join(lacking)}.", "Add what it lacks.")
        else:
            yield from self._impossible_sizes()

    def _impossible_sizes(self) -> Iterator[BadValueError]:
        _, depth, width, flange, web = self.profile
        if 2 * (flange or 0) > depth or 2 * (web or 0) > width:
            yield BadValueError("The walls are thicker than the column can hold.", "Check them.")
        if self.section and self.section.shape == "channel" and width < 2 * self.section.width:
            cause = f"Two {self.section.designation} need {2 * self.section.width:g} mm or more."
            yield BadValueError(cause, "Give the width over both channels.", ("width",))

    def overhang_faults(self, length: float, width: float) -> Iterator[BadValueError]:
        """Faults of a plate of this size that is to carry the column."""
        for key, side, column_side in zip(
            ("length", "width"), (length, width), self.outline, strict=True
        ):
            if side < column_side:
                yield BadValueError(
                    f"{side:g} mm is less than the column, which is {column_side:g} mm that way.",
                    "Enlarge the plate. Its length lies along the column's web.",
                    (key,),
                )


class ColumnElement(SteelElement):
    """An element under one column."""

    column: Column = needed("The column")
    loads: tuple[Load, ...] = optional("Loads on the element", ())

    def rolled_sections(self) -> list[Section]:
        return [self.column.section] if self.column.section else []
