"""A grillage's tiers, and the seats on them: each plate on the top tier, each tier on the next."""

from collections.abc import Callable
from typing import Any

from checker.elements.grillage.model import Grillage, GrillageColumn
from checker.elements.rule_inputs import (
    Collection,
    Input,
    Item,
    Vocabulary,
    item_inputs,
    item_values,
    lacking,
)
from checker.elements.steel.inputs import steels
from checker.language.functions import FORCES, LENGTHS, MOMENTS
from checker.language.tree import TEXT, TRUTH
from checker.units import FORCE, LENGTH, MOMENT, RATIO, STRESS, Dimension

_MODULUS = Dimension(0, 3)


def _tiers(grillage: Grillage) -> list[Item]:
    tiers, items = grillage.tiers, []
    for index, tier in enumerate(tiers):
        crossing = tiers[index - 1] if index else tiers[1] if len(tiers) > 1 else None
        values = item_values(
            "tier",
            count=tier.count,
            length=tier.length,
            width=tier.width,
            depth=tier.section.depth,
            flange_width=tier.section.width,
            web_thickness=tier.section.web_thickness,
            flange_thickness=tier.section.flange_thickness,
            root_radius=tier.section.root_radius,
            root_depth=tier.section.root_depth,
            elastic_modulus=tier.section.elastic_modulus,
            plastic_modulus=tier.section.plastic_modulus,
            is_channel=tier.section.shape == "channel",
            is_welded=bool(tier.section.typed_as) and not tier.section.is_rolled,
            number=index + 1.0,
            is_top=index == 0,
            is_bottom=index == len(tiers) - 1,
            runs_along=index % 2 == 0,
            loaded_length=tiers[index - 1].width if index else grillage.columns[0].plate.length,
            crossing_length=crossing.length if crossing else tier.width,
        )
        items.append(Item("", f"tier {index + 1}", ("tiers", index), values))
    return items


def _seats(grillage: Grillage) -> list[Item]:
    top, *lower = _tiers(grillage)
    several = len(grillage.columns) > 1
    seats = [
        (
            top,
            f"column {column.id}" if several else "",
            index,
            centre,
            column.plate.length,
            column.plate.width,
        )
        for index, (column, centre) in enumerate(
            zip(grillage.columns, grillage.positions, strict=True)
        )
    ] + [
        (tier, "", 0, tier.values["tier.length"] / 2, above.width, above.length)
        for tier, above in zip(lower, grillage.tiers, strict=False)
    ]
    return [
        tier._replace(
            name=name,
            values={
                **tier.values,
                **item_values("seat", column=column, centre=centre, length=length, width=width),
                **_column_on_seat(grillage.columns[column] if tier is top else None),
            },
        )
        for tier, name, column, centre, length, width in seats
    ]


def _column_on_seat(column: GrillageColumn | None) -> dict[str, Any]:
    section, steel = column and column.section, column and column.plate.steel
    return item_values(
        "seat",
        thickness=lacking("columns.plate.thickness", column and column.plate.thickness),
        grade=lacking("columns.plate.steel.grade", steel and steel.grade),
        fy=lacking("columns.plate.steel.fy", steel and steel.fy),
        column_depth=lacking("columns.section", section and section.depth),
        column_width=lacking("columns.section", section and section.width),
    )


def _each_column(force: str) -> Callable[[Any], Any]:
    return lambda at: tuple(getattr(f, force) for f in at.case.by_column or (at.case.forces,))


def _seat_force(dimension: Dimension, force: str, label: str) -> Input:
    each = _each_column(force)
    return Input(
        dimension, label, lambda at: each(at)[at.item.values["seat.column"]], "", True, "seat"
    )


VOCABULARY = Vocabulary(
    {
        "columns.count": Input(
            RATIO, "Number of columns", lambda at: float(len(at.element.columns))
        ),
        "columns.positions": Input(
            LENGTHS, "Columns' centres from the left end", lambda at: at.element.positions
        ),
        "columns.plate_lengths": Input(
            LENGTHS,
            "Lengths of the columns' plates",
            lambda at: tuple(column.plate.length for column in at.element.columns),
        ),
        "tiers.depth": Input(
            LENGTH,
            "Depth of all the tiers",
            lambda at: sum(tier.section.depth for tier in at.element.tiers),
        ),
        "top.length": Input(
            LENGTH, "Length of the top tier", lambda at: at.element.tiers[0].length
        ),
        "bottom.length": Input(
            LENGTH, "Length of the bottom tier", lambda at: at.element.tiers[-1].length
        ),
        "bottom.width": Input(
            LENGTH, "Width of the bottom tier", lambda at: at.element.tiers[-1].width
        ),
        "bottom.depth": Input(
            LENGTH, "Depth of the bottom beams", lambda at: at.element.tiers[-1].section.depth
        ),
        "bottom.runs_along": Input(
            TRUTH,
            "The bottom beams lie the same way as the top ones",
            lambda at: len(at.element.tiers) % 2 == 1,
        ),
        "load.column_axials": Input(
            FORCES, "Each column's axial force", _each_column("axial"), uses_load=True
        ),
        "load.column_moments": Input(
            MOMENTS, "Each column's moment", _each_column("moment"), uses_load=True
        ),
        "load.gross_moment_minor": Input(
            MOMENT,
            "The columns' minor moments, added without their signs",
            lambda at: sum(map(abs, _each_column("moment_minor")(at))),
            uses_load=True,
        ),
        "load.column_shears": Input(
            FORCES, "Each column's horizontal force, along", _each_column("shear"), uses_load=True
        ),
        "load.gross_shear": Input(
            FORCE,
            "The columns' horizontal forces along, added without their signs",
            lambda at: sum(map(abs, _each_column("shear")(at))),
            uses_load=True,
        ),
        "load.gross_shear_minor": Input(
            FORCE,
            "The columns' horizontal forces across, added without their signs",
            lambda at: sum(map(abs, _each_column("shear_minor")(at))),
            uses_load=True,
        ),
        "seat.shear_minor": _seat_force(
            FORCE, "shear_minor", "Horizontal force across, of the column on a top seat"
        ),
        "seat.axial": _seat_force(FORCE, "axial", "Axial force of the column on a top seat"),
        "seat.moment": _seat_force(MOMENT, "moment", "Moment of the column on a top seat"),
        "seat.moment_minor": _seat_force(
            MOMENT, "moment_minor", "Minor moment of the column on a top seat"
        ),
        **steels.VOCABULARY.inputs,
        **item_inputs(
            "tier",
            count=(RATIO, "Number of beams"),
            length=(LENGTH, "Length of the beams"),
            width=(LENGTH, "Width of the tier, over the flanges"),
            depth=(LENGTH, "Depth of the beam"),
            flange_width=(LENGTH, "Width of the flange"),
            web_thickness=(LENGTH, "Thickness of the web"),
            flange_thickness=(LENGTH, "Thickness of the flange"),
            root_radius=(LENGTH, "Root radius"),
            root_depth=(LENGTH, "Depth from the flange's face to the end of the root fillet"),
            elastic_modulus=(_MODULUS, "Elastic modulus of one beam"),
            plastic_modulus=(_MODULUS, "Plastic modulus of one beam"),
            is_channel=(TRUTH, "The beams are channels"),
            is_welded=(TRUTH, "The beams are named by their plates, and so taken as welded"),
            number=(RATIO, "Number of the tier, from the top"),
            is_top=(TRUTH, "This is the top tier"),
            is_bottom=(TRUTH, "This is the bottom tier"),
            runs_along=(TRUTH, "The beams lie the same way as the top ones"),
            loaded_length=(LENGTH, "Length of the plate, or width of the tier, above"),
            crossing_length=(LENGTH, "Length of the tier that crosses this one"),
        ),
        **item_inputs(
            "seat",
            centre=(LENGTH, "Centre of the seat from the beams' left end"),
            length=(LENGTH, "Length of the seat along the beams"),
            width=(LENGTH, "Reach of the plate or tier above, across the beams"),
            thickness=(LENGTH, "Thickness of the plate on a top seat"),
            grade=(TEXT, "Grade of the plate on a top seat, where it has its own"),
            fy=(STRESS, "Yield stress of the plate on a top seat, where it has its own"),
            column_depth=(LENGTH, "Depth of the column on a top seat"),
            column_width=(LENGTH, "Width of the column on a top seat"),
        ),
    },
    {"tier": Collection(_tiers, ("tier",)), "seat": Collection(_seats, ("tier", "seat"))},
)
