"""Each steel column of an element: the only one at a base, and each of the two at a splice."""

from collections.abc import Callable
from typing import Any

from checker.elements.rule_inputs import (
    Collection,
    Input,
    Item,
    Vocabulary,
    item_inputs,
    item_values,
    lacking,
)
from checker.elements.steel.column import Column, ColumnLoad
from checker.elements.steel.sections import Section
from checker.language.tree import TEXT, TRUTH, Missing
from checker.model.loads import Forces
from checker.units import AREA, LENGTH, MOMENT, Dimension

SHAPES = ("i", "box", "channels", "round", "outline", "twin_i", "angles")
_MODULUS, _INERTIA = Dimension(0, 3), Dimension(0, 4)
_LISTED = ("root_radius", "area", "elastic_modulus", "plastic_modulus", "minor_inertia")


def stanchions(element: Any) -> list[Item]:
    """The lower column, and then any upper one."""
    if vars(element).get("upper_column") is None:
        return [_stanchion(element, "column", "")]
    return [
        _stanchion(element, "column", "lower column"),
        _stanchion(element, "upper_column", "upper column"),
    ]


def _stanchion(element: Any, key: str, name: str) -> Item:
    column: Column = getattr(element, key)
    given = vars(element)
    profile, section, plates = column.profile, column.section, column.flange_plates
    # A name that only states the sizes of plain plates or of a tube has no figures of its own.
    if section and section.shape == "angle":
        section = _as_placed(section, profile.depth)
    elif section and not (section.is_rolled or section.root_radius):
        section = None
    flange, web = ("wall", "wall") if column.diameter else ("flange_thickness", "web_thickness")
    unlisted, unplated = Missing((f"{key}.section",)), Missing((f"{key}.flange_plates",))
    values = item_values(
        "stanchion",
        is_upper=key == "upper_column" or not given.get("upper_column"),
        has_holes=bool(given.get("fasteners") or given.get("web_fasteners")),
        has_fittings=bool(given.get("stiffeners") or given.get("gusset")),
        shape=profile.shape,
        rolled=bool(section and section.is_rolled),
        depth=profile.depth,
        width=2 * section.width if section and column.pieces > 1 else profile.width,
        leg=section.depth if section and section.shape == "angle" else unlisted,
        flange_thickness=lacking(f"{key}.{flange}", profile.flange_thickness),
        web_thickness=lacking(f"{key}.{web}", profile.web_thickness),
        plate_width=plates.width if plates else unplated,
        plate_thickness=plates.thickness if plates else unplated,
        length=lacking(f"{key}.length", column.length or element.column.length),
        **{
            each: unlisted if (figure := getattr(section, each, None)) is None else figure
            for each in _LISTED
        },
    )
    return Item(name, None, (key,), values)


def _as_placed(angle: Section, depth: float) -> Section:
    """With its share of the moduli of a column of this depth, at whose corner it stands."""
    outer, thickness = depth / 2, angle.flange_thickness
    legs = (
        (angle.width, outer - thickness, outer),
        (thickness, outer - angle.depth, outer - thickness),
    )
    first, second = (
        sum(breadth * (far**power - near**power) / power for breadth, near, far in legs)
        for power in (2, 3)
    )
    return angle._replace(elastic_modulus=second / outer, plastic_modulus=first)


def _far_moment_is_stated(force: str) -> Callable[[Any], bool]:
    """A reaction file gives no far moment, so its loads must not be taken to have none."""

    def read(at: Any) -> bool:
        element = at.element
        return not element.supports and any(
            force in each.model_fields_set for each in element.loads
        )

    return read


def _far_moment_inputs(force: str) -> dict[str, Input]:
    index, label = Forces._fields.index(force), str(ColumnLoad.model_fields[force].description)
    return {
        f"load.{force}": Input(
            MOMENT, label, lambda at: at.case.forces[index], uses_load=True, of_case_alone=True
        ),
        f"loads.state_{force}": Input(
            TRUTH, f"The loads state {force}", _far_moment_is_stated(force)
        ),
    }


_INPUTS = item_inputs(
    "stanchion",
    is_upper=(TRUTH, "It is the upper column, or the only one"),
    has_holes=(TRUTH, "Rivets or bolts pass through the column"),
    has_fittings=(TRUTH, "Stiffeners or gussets stand against the column"),
    shape=(TEXT, "Shape of the column"),
    rolled=(TRUTH, "The column is a rolled section"),
    depth=(LENGTH, "Depth or diameter of the column"),
    width=(LENGTH, "Width of the column's flange, or of a compound column's flanges together"),
    leg=(LENGTH, "Leg of each of four angles that lies along the column's depth"),
    flange_thickness=(LENGTH, "Thickness of the column's flange"),
    web_thickness=(LENGTH, "Thickness of the column's web"),
    plate_width=(LENGTH, "Width of the plate on each flange"),
    plate_thickness=(LENGTH, "Thickness of the plate on each flange"),
    length=(LENGTH, "Clear height of the column"),
    root_radius=(LENGTH, "Root radius of a rolled section"),
    area=(AREA, "Area of a rolled or formed section"),
    elastic_modulus=(_MODULUS, "Major-axis elastic modulus of a rolled or formed section"),
    plastic_modulus=(_MODULUS, "Major-axis plastic modulus of a rolled or formed section"),
    minor_inertia=(_INERTIA, "Minor-axis second moment of area of a rolled or formed section"),
)
_INPUTS["stanchion.shape"] = _INPUTS["stanchion.shape"]._replace(choices=SHAPES)

VOCABULARY = Vocabulary(
    _INPUTS | _far_moment_inputs("moment_far") | _far_moment_inputs("moment_minor_far"),
    {"stanchion": Collection(stanchions, ("stanchion",))},
)
