"""The keys of a pad footing and its soil, and the column that stands on it."""

from typing import Annotated, NamedTuple

from checker.elements.concrete.bars import Bars, BarsField, CountedOrSpacedField
from checker.elements.concrete.materials import ConcreteKeys, Cover, depth_faults, grade_faults
from checker.model.edits import KeyPath
from checker.model.element import Faults
from checker.model.fields import Flag, Friction, Measure, Model, OneOf, Size, needed, optional
from checker.problems import BadValueError

LAYERS = ("along", "across", "along_top", "across_top")
PadSide = Annotated[float, Measure("mm", 200, 30_000)]


class FootingSoil(Model):
    """The soil under a pad, and the fill over it."""

    bearing_capacity: Annotated[float, Measure("kN/m²", 5, 20_000)] | None = optional(
        "Safe bearing capacity of the soil"
    )
    net: Flag = optional("The capacity is net of the weight of the soil displaced", False)
    wind_increase: Annotated[float, Measure("", 1, 1.5)] | None = optional(
        "Factor on the capacity under a load with wind or earthquake, such as 1.25"
    )
    friction: Friction | None = optional("Coefficient of friction under the footing")
    fill: Annotated[float, Measure("mm", 0, 20_000)] = optional("Depth of soil over the pad", 0.0)
    unit_weight: Annotated[float, Measure("kN/m³", 5, 30)] | None = optional(
        "Unit weight of the soil; 18 kN/m³ unless stated"
    )


class Footing(ConcreteKeys):
    """A rectangular pad of even thickness, with one column at its centre."""

    length: PadSide = needed("Length of the pad, in the plane of the major moment")
    width: PadSide = needed("Width of the pad")
    thickness: Size = needed("Thickness of the pad")
    along: CountedOrSpacedField | None = optional("Bottom bars along the length; the outer layer")
    across: CountedOrSpacedField | None = optional("Bottom bars across those")
    along_top: CountedOrSpacedField | None = optional("Top bars along the length; the outer layer")
    across_top: CountedOrSpacedField | None = optional("Top bars across those")
    side_cover: Cover | None = optional("Cover at the pad's sides; the cover unless stated")
    bar_end: Annotated[str, OneOf("straight", "bend", "hook")] = optional(
        "How the pad's bars end", "straight"
    )
    band_share: Annotated[float, Measure("", 0.05, 0.99)] | None = optional(
        "Share of the short bottom bars that lies in the central band; even spacing unless stated"
    )
    dowels: BarsField | None = optional("Bars that run from the column into the pad")
    dowel_leg: Annotated[float, Measure("mm", 0, 5000)] | None = optional(
        "Level leg at a dowel's foot, past the bend"
    )
    soil: FootingSoil = optional("The soil under and over the pad", FootingSoil())

    def uses_default(self, key: str) -> bool:
        return key != "link_rebar"

    @property
    def edge_cover(self) -> float:
        return self.side_cover or self.cover

    def pad_faults(self, column_length: float, column_width: float) -> Faults:
        yield from grade_faults(self.concrete)
        sizes = [bars.largest if (bars := getattr(self, key)) else 0.0 for key in LAYERS]
        covers = self.cover * (2 if any(sizes[2:]) else 1)
        yield from depth_faults(self.thickness, covers + sum(sizes))
        key = "side_cover" if self.side_cover else "cover"
        yield from depth_faults(min(self.length, self.width), 2 * self.edge_cover + max(sizes), key)
        for key, side in (("length", column_length), ("width", column_width)):
            if side > getattr(self, key):
                cause = f"{getattr(self, key):g} mm is less than the column's {key}, {side:g} mm."
                yield BadValueError(cause, "The column must stand wholly on the pad.", (key,))
        room = max(self.length + column_length, self.width + column_width) / 2 - self.edge_cover
        if self.dowel_leg and self.dowel_leg > room:
            cause = (
                f"A leg of {self.dowel_leg:g} mm cannot lie within the pad, whichever way it turns."
            )
            yield BadValueError(cause, "Shorten it, or enlarge the pad.", ("dowel_leg",))
        if 0 < self.soil.fill < 25:
            remedy = f"A bare number is in mm: write '{self.soil.fill:g} m' if you mean metres."
            cause = f"A fill of {self.soil.fill:g} mm is too thin to be meant."
            yield BadValueError(cause, remedy, ("soil", "fill"))


class Foundation(NamedTuple):
    """A pad, at `path` in its element, with the column or pedestal that stands on it.

    `height` is from the top of the pad to where the loads act. None is a value not given.
    """

    pad: Footing
    path: KeyPath
    column_length: float
    column_width: float
    column_concrete: float | None
    height: float | None
    dowels: Bars | None
    dowel_rebar: str

    def key(self, name: str) -> str:
        """The dotted key, from the element, of one of the pad's own."""
        return ".".join(map(str, (*self.path, name)))
