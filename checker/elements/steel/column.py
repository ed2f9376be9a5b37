"""The column: a rolled section, or an outline given by its dimensions."""

from collections.abc import Iterator
from functools import cached_property
from typing import Annotated, Any, NamedTuple

from pydantic import ValidationInfo
from pydantic_core import core_schema

from checker.elements.steel.corrosion import SteelPart
from checker.elements.steel.element import SteelElement
from checker.elements.steel.materials import SteelOrGrade
from checker.elements.steel.sections import Section, find_section
from checker.model.element import under
from checker.model.fields import (
    Measure,
    Model,
    OneOf,
    Reader,
    Shorthand,
    Size,
    Thickness,
    needed,
    optional,
    read_text,
)
from checker.model.loads import Load, Moment
from checker.problems import BadValueError


class SectionName(Reader):
    """Looks a name up in the design's table, which validation carries as its context."""

    def __init__(self) -> None:
        super().__init__(read_text, {"type": "string", "examples": ["ISHB 350 @ 72.4", "ISMB 450"]})

    def find(self, given: object, info: ValidationInfo) -> Section:
        return find_section(read_text(given), str(info.context))

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> core_schema.CoreSchema:
        return core_schema.with_info_plain_validator_function(self.find)


class FlatBar(SteelPart):
    """A flat plate on a column's flange."""

    width: Size = needed("Width of the plate")
    thickness: Thickness = needed("Thickness of the plate")


# The sizes that may be measured on a named section of each shape.
_MEASURED = {
    "i": ("depth", "width", "flange_thickness", "web_thickness"),
    "channel": ("depth", "flange_thickness", "web_thickness"),
    "box": ("depth", "width", "wall"),
    "round": ("wall",),
    "angle": ("wall",),
}
# The shape of a column that is made of several sections, by the shape of one.
_COMPOUND = {"channel": "channels", "i": "twin_i", "angle": "angles"}


class Profile(NamedTuple):
    """A column's dimensions, however they were given. Flange plates are apart."""

    shape: str
    depth: float
    width: float
    flange_thickness: float | None
    web_thickness: float | None


_HEIGHT = Measure("mm", 100, 100_000)
Height = Annotated[float, _HEIGHT]


class EffectiveLength(Model):
    """The lengths over which a column can buckle."""

    both: Height | None = optional("Effective length about both axes")
    major: Height | None = optional("Effective length about the major axis")
    minor: Height | None = optional("Effective length about the minor axis")
    torsional: Height | None = optional(
        "Effective length for lateral-torsional buckling; the minor one unless stated"
    )

    def faults(self) -> Iterator[BadValueError]:
        if [bool(self.major), bool(self.minor)] != [not self.both] * 2:
            yield BadValueError(
                "Each axis needs one effective length.", "Give one value, or both major and minor."
            )


class Column(SteelPart):
    """A steel column, by its section or its dimensions."""

    section: Annotated[Section, SectionName()] | None = optional(
        "Name of the column's section; a channel stands for a pair"
    )
    flange_plates: FlatBar | None = optional("A plate on each flange")
    shape: Annotated[str, OneOf("i", "box")] | None = optional(
        "Shape of a column given by dimensions; i where a web thickness is given"
    )
    depth: Size | None = optional("Depth of the column, along the web")
    width: Size | None = optional(
        "Width of the column; for a compound column, over all of its sections"
    )
    flange_thickness: Thickness | None = optional("Thickness of the column's flange")
    web_thickness: Thickness | None = optional("Thickness of the column's web")
    facing: Annotated[str, OneOf("toes_in", "back_to_back")] | None = optional(
        "How paired channels face; toes_in unless stated"
    )
    diameter: Size | None = optional("Outside diameter of a round column")
    wall: Thickness | None = optional("Wall thickness of a round or hollow column")
    steel: SteelOrGrade | None = optional("Steel of the column, if not the element's")
    length: Height | None = optional("Clear height of the column")
    effective_length: Annotated[EffectiveLength, Shorthand("both", _HEIGHT.schema)] | None = (
        optional("Effective lengths of the column, for its buckling")
    )
    cm: Annotated[float, Measure("", 0.4, 1)] = optional("Equivalent uniform moment factor", 1.0)

    @cached_property
    def profile(self) -> Profile:
        if named := self.section:
            return Profile(
                _COMPOUND[named.shape] if self.pieces > 1 else named.shape,
                self.depth or named.depth,
                self.width or named.pieces * named.width,
                self.flange_thickness or self.wall or named.flange_thickness,
                self.web_thickness or self.wall or named.web_thickness,
            )
        if self.diameter:
            return Profile("round", self.diameter, self.diameter, self.wall, self.wall)
        assert self.depth and self.width, "faults() refuses a column with no outline"
        shape = self.shape or ("i" if self.web_thickness else "outline")
        return Profile(shape, self.depth, self.width, self.flange_thickness, self.web_thickness)

    def measured(self) -> dict[str, float]:
        keys = _MEASURED[self.section.shape] if self.section else ()
        sizes = {key: size for key in keys if (size := getattr(self, key))}
        if self.pieces > 1:
            # That is the width over all of them.
            sizes.pop("width", None)
        return sizes

    @property
    def pieces(self) -> int:
        """How many sections make the column. A channel never stands alone."""
        named = self.section
        return 1 if named is None else 2 if named.shape == "channel" else named.pieces

    @property
    def gap(self) -> float:
        """The clear distance across, between the flanges of its pieces."""
        named = self.section
        return self.profile.width - 2 * named.width if named and self.pieces > 1 else 0.0

    @property
    def open_gap(self) -> float:
        """The gap of twin I sections or four angles, where no flange plate closes it."""
        is_open = self.profile.shape in ("twin_i", "angles") and not self.flange_plates
        return self.gap if is_open else 0.0

    @property
    def channel_gap(self) -> float:
        """The gap of a pair of channels, where no flange plate closes it."""
        return self.gap if self.profile.shape == "channels" and not self.flange_plates else 0.0

    @property
    def is_round(self) -> bool:
        return self.section.shape == "round" if self.section else bool(self.diameter)

    @property
    def back_to_back(self) -> bool:
        return (self.facing or (self.section and self.section.facing)) == "back_to_back"

    @property
    def spacing_is_assumed(self) -> bool:
        """The name calls for a pair, and nothing says how far apart they stand."""
        named = self.section
        return bool(named and named.pieces > 1 and not (named.closed or self.width))

    @property
    def outline(self) -> tuple[float, float]:
        """Depth and width of the rectangle round the column and its flange plates."""
        depth, width = self.profile.depth, self.profile.width
        if plates := self.flange_plates:
            return depth + 2 * plates.thickness, max(width, plates.width)
        return depth, width

    def uses_default(self, key: str) -> bool:
        if key == "cm":
            return self.effective_length is not None
        return key != "facing" or bool(
            self.section and self.section.shape == "channel" and not self.section.facing
        )

    def faults(self) -> Iterator[BadValueError]:
        if self.section and self.section.shape == "channel":
            what, takes = "A pair of channels", {"section", "facing", "width"}
            needs = {"width"} if self.section.pieces == 1 else set()
        elif self.section and self.section.shape == "angle":
            what, needs, takes = "A column of four angles", {"depth", "width"}, {"section"}
        elif self.section and self.pieces > 1:
            what, needs, takes = "A pair of I sections", set(), {"section", "width"}
        elif self.section:
            what, needs, takes = "A named section", set(), {"section"}
        elif self.diameter:
            what, needs, takes = "A round column", set(), {"diameter", "wall"}
        else:
            what, needs = "A column with no section or diameter", {"depth", "width"}
            takes = {"shape", "flange_thickness", "web_thickness"}
        if not self.is_round:
            takes.add("flange_plates")
        takes |= {"length", "effective_length", "cm", "steel", "corrosion", *self.measured()}
        if self.effective_length:
            yield from under("effective_length", self.effective_length.faults())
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
        if self.section and self.gap < 0:
            cause = f"Two {self.section.designation} need {2 * self.section.width:g} mm or more."
            both = "both channels" if self.section.shape == "channel" else "both sections"
            yield BadValueError(cause, f"Give the width over {both}.", ("width",))
        if self.section and self.section.shape == "angle" and depth < 2 * self.section.depth:
            cause = f"Two {self.section.designation} need {2 * self.section.depth:g} mm or more."
            yield BadValueError(cause, "Give the depth over the angles' backs.", ("depth",))
        if (
            self.profile.shape in ("twin_i", "angles")
            and self.flange_plates
            and self.flange_plates.width <= self.gap
        ):
            cause = f"The plates do not span the gap of {self.gap:g} mm between the sections."
            yield BadValueError(cause, "Check their width. Leave battens out.", ("flange_plates",))
        if self.facing and self.section and self.section.facing not in (None, self.facing):
            cause = "The section's name has the channels facing the other way."
            yield BadValueError(cause, "Correct one of the two.", ("facing",))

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


class ColumnLoad(Load):
    """A load at a column's end, with the moments that go with it at the other end."""

    moment_far: Moment = optional("Major-axis moment at the column's other end", 0.0)
    moment_minor_far: Moment = optional("Minor-axis moment at the column's other end", 0.0)


class ColumnElement(SteelElement):
    """An element under one column."""

    column: Column = needed("The column")
    loads: tuple[ColumnLoad, ...] = optional("Loads on the element", ())

    def rolled_sections(self) -> list[Section]:
        return [self.column.section] if self.column.section else []
