"""The pedestal under a slab or gusseted base, which may be reinforced."""

from functools import cached_property
from typing import Annotated

from checker.elements.concrete.bars import BarsField, LinksField
from checker.elements.concrete.cage import PER_FACE, Cage, PerFace, cage_faults, cage_of
from checker.elements.concrete.materials import Aggregate, Cover, Exposure, Rebar, grade_faults
from checker.elements.steel.materials import Pedestal
from checker.model.element import Faults
from checker.model.fields import Flag, Measure, OneOf, Size, optional
from checker.problems import BadValueError

_MEMBER_KEYS = ("height", "cover", "rebar", "bars", "per_face", "ties")
_FURTHER_KEYS = ("link_rebar", "exposure", "aggregate")


class ReinforcedPedestal(Pedestal):
    """A pedestal, with its reinforcement.

    With its height or any of its reinforcement, it is also checked as a concrete column.
    """

    height: Size | None = optional("Height of the pedestal")
    cover: Cover | None = optional("Clear cover to the pedestal's ties")
    rebar: Rebar | None = optional("Grade of the pedestal's bars")
    bars: BarsField | None = optional("Main bars of the pedestal; the first four take the corners")
    per_face: PerFace | None = optional(PER_FACE.replace("depth", "length"))
    ties: LinksField | None = optional("Ties of the pedestal")
    link_rebar: Rebar | None = optional("Grade of the ties; that of the bars unless stated")
    exposure: Exposure = optional("Condition of exposure", "mild")
    aggregate: Aggregate = optional("Largest size of the aggregate", 20.0)
    top_ties: BarsField | None = optional("Closed ties in the top 125 mm, as number and diameter")
    bar_end: Annotated[str, OneOf("straight", "bend", "hook")] = optional(
        "Top end of the pedestal's bars", "straight"
    )
    reinforced: Flag = optional("The concrete is reinforced; false says that it is plain", True)
    cracked: Flag = optional("The concrete round the anchors may be cracked", True)
    grout_thickness: Annotated[float, Measure("mm", 0, 500)] | None = optional(
        "Thickness of the grout; that given for the shear key unless stated"
    )

    @property
    def is_member(self) -> bool:
        return not self.model_fields_set.isdisjoint(_MEMBER_KEYS)

    @cached_property
    def cage(self) -> Cage | None:
        return cage_of(self, self.width, self.length) if self.width and self.length else None

    def uses_default(self, key: str) -> bool:
        return self.is_member or key not in (*_FURTHER_KEYS, "bar_end", "reinforced", "cracked")

    def faults(self, plate_length: float, plate_width: float) -> Faults:
        yield from super().faults(plate_length, plate_width)
        if not self.reinforced and any(each and each.number for each in (self.bars, self.top_ties)):
            cause = "The pedestal is said to be plain, but it has bars."
            yield BadValueError(cause, "Remove the one or the other.", ("reinforced",))
        if not self.is_member:
            for key in _FURTHER_KEYS:
                if getattr(self, key) != type(self).model_fields[key].default:
                    cause = "It is used only where the pedestal's height or bars are given."
                    yield BadValueError(cause, "Give those, or remove it.", (key,))
            return
        if self.concrete:
            yield from grade_faults(self.concrete)
        if self.width and self.length:
            yield from cage_faults(self, self.width, self.length)
        elif not (self.width or self.length):
            cause = "A pedestal with a height or bars needs its size."
            yield BadValueError(cause, "Give length and width.")
