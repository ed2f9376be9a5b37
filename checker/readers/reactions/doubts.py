"""A doubt that a reaction file raises by itself, before any design is linked to it."""

from typing import NamedTuple

from checker.model.doubts import Answer, Doubt, confirmation
from checker.problems import Location


class ReactionDoubt(NamedTuple):
    """A doubt on some supports under some cases. Where it names none of either, it is on all."""

    doubt: Doubt
    supports: frozenset[str]
    cases: frozenset[str]


def confirmable(
    name: str,
    aspect: str,
    location: Location,
    cause: str,
    remedy: str,
    when: str,
    *answers: Answer,
) -> Doubt:
    """A doubt whose last answer is to confirm the loads as read, which is right `when`."""
    name = " ".join(name.translate(str.maketrans(",;:[]{}#", "        ")).split())
    otherwise = f"{'Or, if' if remedy else 'If'} {when}, add confirmed: [{name}]."
    label = when[0].upper() + when[1:]
    everything = (*answers, confirmation(name, label))
    return Doubt(name, aspect, location, cause, f"{remedy} {otherwise}".strip(), everything)
