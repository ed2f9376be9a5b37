"""Grillage foundations: tiers of beams under one column or several."""

from collections.abc import Mapping
from itertools import pairwise
from typing import Annotated, Any

from pydantic import ValidationInfo

from checker.elements.steel.column import SectionName
from checker.elements.steel.corrosion import SteelPart
from checker.elements.steel.element import SteelElement
from checker.elements.steel.materials import Pedestal, SteelOrGrade
from checker.elements.steel.sections import Section, section_from_dimensions
from checker.model.element import Faults, under
from checker.model.fields import (
    FORCE_READER,
    MOMENT_READER,
    TEXT_READER,
    Concrete,
    Count,
    Flag,
    Friction,
    Measure,
    Model,
    Reader,
    Size,
    Span,
    Text,
    Thickness,
    needed,
    optional,
)
from checker.model.loads import LOCAL_FORCES, Forces, LoadCase, NamedLoad
from checker.problems import BadValueError, quoted, suggestion


class BeamDimensions(Model):
    """A grillage beam that is given by its dimensions."""

    depth: Size = needed("Depth of the beam")
    width: Size = needed("Width of the flange")
    web_thickness: Thickness = needed("Thickness of the web")
    flange_thickness: Thickness = needed("Thickness of the flange")
    root_radius: Annotated[float, Measure("mm", 0, 100)] = optional("Root radius", 0.0)


class SectionOrDimensions(SectionName):
    """A beam or a column of a grillage, by name, or an I section by its dimensions."""

    def __init__(self, *shapes: str) -> None:
        super().__init__()
        self.shapes = shapes

    def find(self, given: object, info: ValidationInfo) -> Section:
        if isinstance(given, dict):
            return section_from_dimensions(**dict(BeamDimensions.model_validate(given)))
        section = super().find(given, info)
        if section.pieces > 1:
            cause = "A compound section cannot be used here."
            remedy = "Name one beam, and give their count. For a column, leave the section out."
            raise BadValueError(cause, remedy)
        if section.shape not in self.shapes:
            kind = "a channel" if section.shape == "channel" else "hollow"
            raise BadValueError(f"{section.designation} is {kind}.", "Use an I section.")
        return section

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> dict[str, Any]:
        return {"anyOf": [self.schema, BeamDimensions.model_json_schema()]}


def _per_column(measure: Measure) -> Reader:
    def read(given: object) -> float | dict[str, float]:
        if not isinstance(given, dict):
            return measure.measure(given)
        values = {}
        for column, force in given.items():
            try:
                values[TEXT_READER.read(column)] = measure.measure(force)
            except BadValueError as fault:
                raise next(under(column, [fault])) from None
        return values

    by_id = {"type": "object", "additionalProperties": measure.schema}
    return Reader(read, {"anyOf": [measure.schema, by_id]})


ColumnForce = Annotated[float | Mapping[str, float], _per_column(FORCE_READER)]
ColumnMoment = Annotated[float | Mapping[str, float], _per_column(MOMENT_READER)]


class GrillageLoad(NamedLoad):
    """A load on a grillage, which may name the column that carries it."""

    axial: ColumnForce = optional("Axial force, or each column's by its id", 0.0)
    moment: ColumnMoment = optional("Moment; positive presses the top tier's right end", 0.0)
    moment_minor: ColumnMoment = optional("Moment across the top tier", 0.0)
    shear: ColumnForce = optional("Horizontal force along the top tier", 0.0)
    shear_minor: ColumnForce = optional("Horizontal force across the top tier", 0.0)
    torsion: ColumnMoment = optional("Torsion about the column's axis", 0.0)

    def on(self, column: str) -> Forces:
        given = (getattr(self, force) for force in LOCAL_FORCES)
        return Forces(*(f if isinstance(f, float) else f.get(column, 0.0) for f in given))

    def column_faults(self, ids: list[str]) -> Faults:
        for force in LOCAL_FORCES:
            given = getattr(self, force)
            if isinstance(given, float):
                if given and len(ids) > 1:
                    remedy = f"Give each column's, as {{{ids[0]}: ..., {ids[1]}: ...}}."
                    yield BadValueError("There are several columns.", remedy, (force,))
                continue
            for unknown in (column for column in given if column not in ids):
                cause = f"There is no column {quoted(unknown)}."
                yield BadValueError(cause, suggestion(unknown, ids), (force, unknown))
            if force == "axial" and (absent := [column for column in ids if column not in given]):
                cause = f"Column {quoted(absent[0])} has no axial force."
                yield BadValueError(cause, "Give it one, even if that is 0.", (force,))


class Rectangular(Model):
    """The size of a rectangle in plan."""

    length: Size = needed("Length, along the top tier's beams")
    width: Size = needed("Width, across the top tier's beams")


class ColumnPlate(Rectangular, SteelPart):
    """The plate between a column and the top tier."""

    thickness: Thickness | None = optional("Thickness of the column's plate")
    steel: SteelOrGrade | None = optional("Steel of the column's plate, if not that of the beams")


class GrillageColumn(Model):
    """A column on a grillage, with its base plate."""

    id: Text = optional("Name of the column, as the loads give it", "A")
    position: Annotated[float, Measure("mm", 10, 100_000)] | None = optional(
        "Centre of the column from the top tier's left end; the middle unless stated"
    )
    plate: ColumnPlate = needed("The column's base plate")
    section: Annotated[Section, SectionOrDimensions("i")] | None = optional(
        "Section of the column, whose web lies along the top tier"
    )

    def faults(self) -> Faults:
        if section := self.section:
            for key, least in (("length", section.depth), ("width", section.width)):
                if (side := getattr(self.plate, key)) < least:
                    cause = f"{side:g} mm is less than the column, which is {least:g} mm that way."
                    remedy = "Enlarge the plate. Its length lies along the column's web."
                    yield BadValueError(cause, remedy, ("plate", key))


class Tier(SteelPart):
    """One layer of like beams in a grillage."""

    section: Annotated[Section, SectionOrDimensions("i", "channel")] = needed(
        "Section of the beams"
    )
    count: Count = needed("Number of beams")
    length: Span = needed("Length of the beams")
    width: Size = needed("Width of the tier, over the outer flange edges")
    flange_thickness: Thickness | None = optional("Measured thickness of the beams' flanges")
    web_thickness: Thickness | None = optional("Measured thickness of the beams' webs")

    def measured(self) -> dict[str, float]:
        keys = ("flange_thickness", "web_thickness")
        return {key: size for key in keys if (size := getattr(self, key))}

    def faults(self) -> Faults:
        flanges = self.count * self.section.width
        if self.width < flanges:
            cause = (
                f"{self.count:g} flanges of {self.section.width:g} mm overlap in {self.width:g} mm."
            )
            yield BadValueError(cause, "Widen the tier, or use fewer beams.", ("width",))
        elif self.count == 1 and self.width > flanges:
            cause = f"One beam is only {flanges:g} mm wide."
            yield BadValueError(cause, "Give that width, or add beams.", ("width",))


class Encasement(Model):
    """The concrete round a grillage's beams."""

    concrete: Concrete | None = optional("Grade of the encasing concrete")
    aggregate: Annotated[float, Measure("mm", 2, 150)] | None = optional("Largest aggregate")
    cover: Annotated[float, Measure("mm", 5, 2000)] | None = optional("Least cover to the steel")
    painted: Flag | None = optional("The steel is painted or coated")


class Soil(Model):
    """The soil under a grillage."""

    bearing_capacity: Annotated[float, Measure("kN/m²", 5, 20_000)] | None = optional(
        "Safe bearing capacity of the soil"
    )
    friction: Friction | None = optional("Coefficient of friction under the footing")


class Grillage(SteelElement):
    """A foundation of steel beams in tiers."""

    columns: tuple[GrillageColumn, ...] = needed("The columns", min_length=1, max_length=50)
    tiers: tuple[Tier, ...] = needed("The tiers, top first", min_length=1, max_length=50)
    footing: Rectangular | None = optional("The concrete block in plan")
    encasement: Encasement | None = optional("The concrete round the beams")
    separators: Flag | None = optional("Separators hold the beams in place")
    soil: Soil | None = optional("The ground")
    pedestal: Pedestal | None = optional("A stated permissible_bearing under the columns' plates")
    loads: tuple[GrillageLoad, ...] = optional("Loads on the grillage", ())

    @property
    def positions(self) -> tuple[float, ...]:
        return tuple(column.position or self.tiers[0].length / 2 for column in self.columns)

    def rolled_sections(self) -> list[Section]:
        columns = [column.section for column in self.columns if column.section]
        return [*(tier.section for tier in self.tiers), *columns]

    def column_ids(self) -> list[str]:
        return [column.id for column in self.columns]

    def load_cases(self) -> list[LoadCase]:
        cases = []
        for number, load in enumerate(self.loads, 1):
            shares = tuple(load.on(column.id) for column in self.columns)
            by_column = shares if len(shares) > 1 else ()
            cases.append(load.case(number, Forces.total(shares), by_column=by_column))
        return cases

    def faults(self) -> Faults:
        yield from super().faults()
        ids = self.column_ids()
        for index, tier in enumerate(self.tiers):
            yield from under(("tiers", index), tier.faults())
        for index, column in enumerate(self.columns):
            yield from under(("columns", index), column.faults())
        for index, load in enumerate(self.loads):
            yield from under(("loads", index), load.column_faults(ids))
        if self.pedestal:
            for key in sorted(self.pedestal.model_fields_set & {"length", "width", "grout"}):
                yield BadValueError("A grillage does not use it.", "Remove it.", ("pedestal", key))
        unplaced = [index for index, column in enumerate(self.columns) if not column.position]
        for index, name in enumerate(ids):
            if name in ids[:index]:
                cause = f"Another column has the id {quoted(name)}."
                yield BadValueError(cause, "Give each its own.", ("columns", index, "id"))
            if index in unplaced and len(ids) > 1:
                cause = "Each of several columns needs a position."
                yield BadValueError(cause, "Measure from the left end.", ("columns", index))
        if len(ids) == 1 or not unplaced:
            yield from self._plate_faults()

    def _plate_faults(self) -> Faults:
        spans = sorted(
            (centre - column.plate.length / 2, centre + column.plate.length / 2, index)
            for index, (column, centre) in enumerate(zip(self.columns, self.positions, strict=True))
        )
        for start, end, index in spans:
            if start < 0 or end > self.tiers[0].length:
                yield BadValueError(
                    f"The plate, from {start:g} to {end:g} mm, runs off the top tier's beams.",
                    "Check its position and length, and the length of the beams.",
                    ("columns", index),
                )
        for (_, end, _), (start, _, index) in pairwise(spans):
            if start < end:
                yield BadValueError("Two plates overlap.", "Check them.", ("columns", index))


MODEL = Grillage
