"""The keys that describe the structure's earthquake design."""

from typing import Annotated

from checker.model.fields import Flag, Measure, Model, OneOf, optional

Frame = Annotated[str, OneOf("gravity", "omf", "smf", "ocbf", "scbf", "ebf")]
Fixity = Annotated[str, OneOf("fixed", "pinned")]
_ZONES = OneOf("II", "III", "IV", "V", also={"2": "II", "3": "III", "4": "IV", "5": "V"})


class Seismic(Model):
    """The earthquake settings of a file, any of which an element may override."""

    orthogonal: Flag | None = optional(
        "Each earthquake case acts with a share of each other one, in either sense"
    )
    zone: Annotated[str, _ZONES] | None = optional("Seismic zone of IS 1893:2016")
    importance: Annotated[float, Measure("", 1, 3)] | None = optional("Importance factor")
    is18168: Flag | None = optional("IS 18168 applies to the building")
    building_height: Annotated[float, Measure("mm", 2000, 1e6)] | None = optional(
        "Height of the building"
    )
    frame: Frame | None = optional("The frame in the plane of the column's web")
    frame_minor: Frame | None = optional("The frame across the column's web")
    base: Fixity | None = optional(
        "Fixity of the base in the plane of the web; fixed where a load has moment unless stated"
    )
    base_minor: Fixity | None = optional(
        "Fixity of the base across the web; fixed where a load has moment_minor unless stated"
    )
