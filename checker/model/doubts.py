"""A reason to think that loads were misread or are incomplete, and the ways to settle it."""

from collections.abc import Collection, Mapping
from typing import Any, NamedTuple

from checker.model.edits import KeyPath
from checker.problems import Location

# What about the loads may be wrong.
ASPECTS = ("completeness", "sign", "axis", "unit", "kind")
# The aspect of any other value that was assumed. It gives the warning `input.assumed`.
ASSUMPTION = "assumption"


class Answer(NamedTuple):
    """One way to settle a doubt: a sentence for a person, and the design's keys that say it.

    Each path leads from the top of the design. Its value is as it would be typed, and replaces
    what is there, except that the items of a list are added to those that the key has.
    """

    label: str
    values: Mapping[KeyPath, Any]


class Doubt(NamedTuple):
    """Something in a file that speaks against the loads as they were read.

    It gives the verdict `load.doubtful` to each of its `elements`, or to all where it names none.
    Any doubt is settled by listing its `name` under the design's key `confirmed`, so a name is
    short and plain, and stays the same from run to run.
    """

    name: str
    aspect: str
    location: Location
    cause: str
    # Names the statement that settles it.
    remedy: str
    answers: tuple[Answer, ...] = ()
    elements: Collection[str] = ()

    def concerns(self, element_id: str) -> bool:
        return not self.elements or element_id in self.elements

    def is_among(self, confirmed: Collection[str]) -> bool:
        return plain_name(self.name) in map(plain_name, confirmed)


def plain_name(name: str) -> str:
    """A doubt's name without the differences of case and spacing that typing brings."""
    return " ".join(name.casefold().split())


def confirmation(name: str, label: str) -> Answer:
    """The answer that the loads are right as they were read."""
    return Answer(label, {("confirmed",): [name]})
