"""A steel section and its properties, and the sections that are made from their dimensions."""

import math
from typing import Literal, NamedTuple

from checker.elements.steel.outline import Outline, hollow_properties
from checker.problems import BadValueError

# The table of a section that is in none.
GIVEN = "given"
_KG_PER_M_PER_MM2 = 7850e-6
_FACINGS = {"toes_in": ", toes in", "back_to_back": ", back to back"}


class Section(NamedTuple):
    """A section, or several alike that make one column. The figures are those of one.

    Lengths are in mm and mass in kg/m. The moduli are about the major axis.
    """

    table: str
    shape: Literal["i", "channel", "box", "round", "angle"]
    designation: str
    mass: float
    depth: float
    width: float
    web_thickness: float
    flange_thickness: float
    # Of a hollow section, the inner radius of its corners.
    root_radius: float
    root_depth: float
    area: float
    elastic_modulus: float
    plastic_modulus: float
    assumed_lightest: bool = False
    computed: bool = False
    # The second moment of area about the minor axis. A channel or an angle has none here.
    minor_inertia: float | None = None
    toe_radius: float = 0.0
    flange_slope: float = 90.0
    # Another section of its table has the same designation.
    needs_mass: bool = False
    # The name as it was typed, where that does not plainly state what was understood.
    typed_as: str = ""
    # How many the name calls for, how channels face, and whether they touch.
    pieces: int = 1
    facing: str | None = None
    closed: bool = False
    # The most by which a wall is thinner than when it was made.
    thinned_by: float = 0.0

    @property
    def name(self) -> str:
        # A parallel-flange designation ends in its mass; a given section is named by its sizes.
        return (
            self.designation if "x" in self.designation else f"{self.designation} @ {self.mass:g}"
        )

    @property
    def is_rolled(self) -> bool:
        """It is a catalogue's, and so is neither welded from plates nor hollow."""
        return self.table != GIVEN

    @property
    def outline(self) -> Outline:
        """Of an I section or a channel."""
        sizes = self.depth, self.width, self.web_thickness, self.flange_thickness
        sides = 1 if self.shape == "channel" else 2
        return Outline(*sizes, self.flange_slope, self.root_radius, self.toe_radius, sides)

    def as_understood(self) -> str:
        table = f" ({self.table})" if self.is_rolled else ""
        return f"{self._several(self.name)}{table}: {self.sizes_in_words()}"

    def sizes_in_words(self) -> str:
        wall = self.flange_thickness
        if self.shape == "round":
            return f"outside diameter {self.depth:g}, wall {wall:g} mm"
        outside = f"{self.depth:g} × {self.width:g}"
        if self.shape == "angle":
            return f"legs {self.depth:g} along and {self.width:g} across, {wall:g} mm thick"
        if self.shape == "box" and wall == self.web_thickness:
            return f"{outside}, wall {wall:g} mm"
        return f"{outside}, flange {wall:g}, web {self.web_thickness:g} mm"

    def as_typed(self, old: object) -> str:
        return self._several(self.name if self.needs_mass or "@" in str(old) else self.designation)

    def _several(self, name: str) -> str:
        if self.pieces == 1:
            return name
        facing = ", boxed" if self.closed else _FACINGS.get(self.facing or "", "")
        return f"{self.pieces}-{name}{facing}"


def section_from_dimensions(
    depth: float,
    width: float,
    web_thickness: float,
    flange_thickness: float,
    root_radius: float = 0.0,
    toe_radius: float = 0.0,
    flange_slope: float = 90.0,
) -> Section:
    """An I section that is in no table."""
    sizes = (depth, width, web_thickness, flange_thickness)
    outline = Outline(*sizes, flange_slope, root_radius, toe_radius)
    _check_outline(outline)
    properties = outline.properties()
    return Section(
        GIVEN,
        "i",
        _designation("I", *sizes),
        properties.area * _KG_PER_M_PER_MM2,
        *sizes,
        root_radius,
        outline.root_depth,
        *properties,
        computed=True,
        minor_inertia=outline.minor_inertia(),
        toe_radius=toe_radius,
        flange_slope=flange_slope,
    )


def box_section(depth: float, width: float, wall: float, rounded: bool) -> Section:
    """A formed tube's corners have the radii of IS 4923: twice the wall outside, once inside."""
    if not 0 < 4 * wall < min(depth, width):
        raise BadValueError("The wall is too thick for that outline.", "Write the wall last.")
    radius = wall if rounded else 0.0
    properties = hollow_properties(depth, width, wall, 2 * radius, radius)
    turned = hollow_properties(width, depth, wall, 2 * radius, radius)
    series = ("SHS" if depth == width else "RHS") if rounded else "BOX"
    return Section(
        GIVEN,
        "box",
        _designation(series, depth, width, wall),
        properties.area * _KG_PER_M_PER_MM2,
        *(depth, width, wall, wall, radius, wall + radius),
        *properties,
        computed=True,
        minor_inertia=turned.elastic_modulus * width / 2,
    )


def round_section(diameter: float, wall: float) -> Section:
    if not 0 < 2 * wall < diameter:
        raise BadValueError("The wall is too thick for that diameter.", "Write the wall last.")
    properties = hollow_properties(diameter, diameter, wall, diameter / 2, diameter / 2 - wall)
    return Section(
        GIVEN,
        "round",
        _designation("CHS", diameter, wall),
        properties.area * _KG_PER_M_PER_MM2,
        *(diameter, diameter, wall, wall, 0.0, wall),
        *properties,
        computed=True,
        minor_inertia=properties.elastic_modulus * diameter / 2,
    )


def angle_section(along: float, across: float, thickness: float) -> Section:
    """One corner of a column, with no fillets. Its moduli depend on where it stands."""
    area = (along + across - thickness) * thickness
    sizes = (along, across, thickness, thickness, 0.0, thickness)
    name = _designation("ISA", along, across, thickness)
    return Section(
        GIVEN, "angle", name, area * _KG_PER_M_PER_MM2, *sizes, area, 0.0, 0.0, computed=True
    )


def _designation(series: str, *sizes: float) -> str:
    return f"{series} " + "x".join(f"{size:g}" for size in sizes)


def _check_outline(outline: Outline) -> None:
    if not all(map(math.isfinite, outline)) or min(outline[:4]) <= 0:
        cause = "A section's depth, width and thicknesses must be finite and above zero."
    elif min(outline.root_radius, outline.toe_radius) < 0:
        cause = "A fillet's radius cannot be negative."
    elif outline.outstand <= 0:
        cause = "The web is not thinner than the flanges are wide."
    elif not 90 <= outline.flange_slope < 135 or outline.rise >= outline.flange_thickness:
        cause = "The flange slope must be 90 degrees or a little more, and leave metal at the toe."
    elif 2 * outline.root_depth >= outline.depth:
        cause = "The flanges and their fillets leave no web within the depth."
    elif (
        outline.tangent(outline.root_radius + outline.toe_radius) > outline.outstand
        or outline.tangent(outline.toe_radius) > outline.flange_thickness - outline.rise
    ):
        cause = "The fillets do not fit on the flange."
    else:
        return
    raise BadValueError(cause, "Check the section's dimensions and their units.")
