"""The keys that every concrete member has. Strengths and limits are in the rules."""

from typing import Annotated

from checker.model.element import Faults
from checker.model.fields import Concrete, Flag, Measure, Model, OneOf, needed, optional
from checker.problems import BadValueError

REBAR_GRADES = ("Fe250", "Fe415", "Fe500", "Fe550")
EXPOSURES = ("mild", "moderate", "severe", "very severe", "extreme")
# The grades of concrete that are checked, in MPa. Cores may test below M15, where tables stop.
WEAKEST, STRONGEST = 10, 55

Rebar = Annotated[
    str,
    OneOf(
        *REBAR_GRADES,
        also={"mild steel": "Fe250"}
        | {grade + quality: grade for grade in REBAR_GRADES[1:] for quality in ("D", "S")},
    ),
]
Exposure = Annotated[str, OneOf(*EXPOSURES)]
Cover = Annotated[float, Measure("mm", 5, 200)]
Aggregate = Annotated[float, Measure("mm", 4, 80)]
Share = Annotated[float, Measure("", 0.01, 1)]


class ConcreteKeys(Model):
    """The materials and cover of a member, or of a concrete part of another element."""

    concrete: Concrete = needed("Grade of the concrete")
    rebar: Rebar = needed("Grade of the bars")
    cover: Cover = needed("Clear cover to the outermost steel, links included")
    link_rebar: Rebar | None = optional("Grade of the links; that of the bars unless stated")
    exposure: Exposure = optional("Condition of exposure", "mild")
    aggregate: Aggregate = optional("Largest size of the aggregate", 20.0)
    own_weight: Flag = optional("The member's own weight is added to the dead load", True)


def grade_faults(strength: float) -> Faults:
    if not WEAKEST <= strength <= STRONGEST:
        cause = f"M{strength:g} is outside the grades that are checked, M{WEAKEST} to M{STRONGEST}."
        yield BadValueError(cause, "Give a grade in that range.", ("concrete",))


def depth_faults(depth: float, taken: float, key: str = "cover") -> Faults:
    """`taken` is how much of the depth the cover and the bars take up."""
    if taken >= depth:
        cause = f"The cover and bars take {taken:g} mm, which leaves nothing of {depth:g} mm."
        yield BadValueError(cause, "Check the cover, the bars and the member's size.", (key,))
