"""The keys by which a design takes its loads from an analysis program's file."""

import re
from typing import Annotated

from checker.model.fields import Model, OneOf, OneOrMany, Reader, Text, needed, optional, read_text
from checker.problems import BadValueError, quoted

# Numbers, ranges, names or patterns.
Names = Annotated[tuple[Text, ...], OneOrMany()]


def _read_axis(given: object) -> str:
    # A spreadsheet takes -X for a formula, so the sign may also follow.
    text = re.sub(r"\s|GLOBAL", "", read_text(given).upper()).replace("−", "-").replace("–", "-")
    if not re.fullmatch(r"[-+]?[XYZ]|[XYZ][-+]", text):
        remedy = "Write X, Y or Z, with + or - to say which way the +along end points."
        raise BadValueError(f"{quoted(given)} is not a global axis.", remedy)
    return text.strip("XYZ") + text.strip("+-")


AXES = tuple(sign + axis for axis in "XYZ" for sign in ("", "+", "-"))
Axis = Annotated[str, Reader(_read_axis, {"enum": list(AXES)})]


class Including(Model):
    """The combinations of a reaction file that include each kind of load."""

    live: Names = optional("Cases that hold live load", ())
    wind: Names = optional("Cases that hold wind; [] where none does", ())
    earthquake: Names = optional("Cases that hold earthquake; [] where none does", ())
    erection: Names = optional("Cases that hold erection loads", ())


class Reactions(Model):
    """A design's link to a reaction file, with the kinds of its cases."""

    file: Text = needed("The file of support reactions, relative to the design file")
    vertical: Annotated[str, OneOf("Y", "Z")] | None = optional(
        "The global axis that points up, where the file does not show it"
    )
    factored: Names = optional("Factored combinations", ())
    service: Names = optional("Service combinations", ())
    dead: Names = optional("Unfactored dead cases, for the edition to combine", ())
    live: Names = optional("Unfactored live cases", ())
    crane: Names = optional("Unfactored crane cases", ())
    wind: Names = optional("Unfactored wind cases", ())
    earthquake: Names = optional("Unfactored earthquake cases", ())
    overstrength: Names = optional(
        "Combinations with the earthquake multiplied for overstrength", ()
    )
    unsigned: Names = optional("Cases that give only sizes, to be taken with every sign", ())
    sign: Annotated[str, OneOf("reactions", "loads")] = optional(
        "Whether the file's forces are reactions, or the loads on the foundation", "reactions"
    )
    groups: dict[str, Names] = optional("Named groups of cases that never act together", {})
    includes: Including | None = optional("What the factored and service combinations hold")
    ignore_cases: Names = optional("Cases that are left out on purpose", ())
    ignore_supports: Names = optional("Supports that no element is meant to claim", ())
