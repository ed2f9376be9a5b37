"""Doubts on supports: the model has some that the table lacks, or its columns stand otherwise."""

from collections.abc import Collection, Iterator, Sequence

from checker.elements.steel.column import ColumnElement
from checker.model.design import Entry
from checker.model.doubts import Answer, Doubt
from checker.model.edits import value_at
from checker.readers.linking.name_matching import names_as_ranges, ranges_of
from checker.readers.reactions.analysis_model import ModelColumn
from checker.readers.reactions.doubts import confirmable
from checker.readers.reactions.member_axes import web_axis
from checker.readers.reactions.model import ReactionTable

# The least rise, over its length, of a member that stands on its support.
LEAST_RISE = 0.5


def unprinted_supports(
    table: ReactionTable, known: Collection[str], vertical: str
) -> Iterator[Doubt]:
    """`known` are the supports that the table has, and those left out on purpose."""
    bases = (name for name, support in table.model.supports.items() if support.bears(vertical))
    if absent := [name for name in bases if name not in known]:
        listed = ranges_of(absent)
        yield Doubt(
            "unprinted supports",
            "completeness",
            table.model.supports[absent[0]].location,
            "The model has supports, but the file has no reactions for them: "
            f"{names_as_ranges(absent)}.",
            "Print their reactions too. Or, if they are checked elsewhere, add them to "
            "reactions.ignore_supports.",
            (Answer("They are checked elsewhere", {("reactions", "ignore_supports"): listed}),),
        )


def rise(column: ModelColumn, vertical: str) -> float:
    return column.direction["XYZ".index(vertical)]


def column_doubts(
    table: ReactionTable, entry: Entry, supports: Sequence[str], vertical: str
) -> Iterator[Doubt]:
    """Sets an element's column beside the one that the model has at each of its supports."""
    element = entry.element
    known = table.model.supports
    columns = {name: own for name in supports if name in known and (own := known[name].column)}
    if element.type == "rc_footing":
        yield from _turned_on_pad(entry, columns, vertical)
    if not isinstance(element, ColumnElement):
        return
    if solid := {name: c for name, c in columns.items() if len(c.solid_sides) == 2}:
        cause = (
            f"In the model, the member at support {names_as_ranges(solid)} is a solid rectangle, "
            "as a pedestal is. So the reactions are those at its foot, and not at the base plate."
        )
        place, when = next(iter(solid.values())).location, "they act at the plate as read"
        remedy = "Type the forces at the foot of the steel column."
        yield confirmable(f"pedestal under {element.id}", "axis", place, cause, remedy, when)
        columns = {name: column for name, column in columns.items() if name not in solid}
    lying = {name: c for name, c in columns.items() if c.alone and rise(c, vertical) < LEAST_RISE}
    if lying:
        cause = (
            f"In the model, the only member at support {names_as_ranges(lying)} hangs from it or "
            f"lies sideways. The base is checked as level, with its column standing on it."
        )
        place, when = next(iter(lying.values())).location, "the base is level and faces up"
        remedy = "Type the loads in the axes of the base."
        yield confirmable(f"level base of {element.id}", "axis", place, cause, remedy, when)
    standing = {name: c for name, c in columns.items() if rise(c, vertical) >= LEAST_RISE}
    yield from _turned(entry, element, standing, len(supports), vertical)


def _turned_on_pad(entry: Entry, columns: dict[str, ModelColumn], vertical: str) -> Iterator[Doubt]:
    """A rectangular column whose longer side lies the other way in the model."""
    element = entry.element
    stated = str(value_at(element, ("web_along",)))[-1]
    length, width = (value_at(element, ("column", side)) for side in ("length", "width"))
    turned = []
    for name, column in columns.items():
        if len(sides := column.solid_sides) == 2 and length != width and sides[0] != sides[1]:
            axis = column.web and web_axis(column.web, vertical)
            if not axis or ((sides[0] > sides[1]) == (length > width)) != (axis == stated):
                turned.append(name)
    if turned:
        cause = (
            f"In the model, the longer side of the column at support {names_as_ranges(turned)} "
            "does not lie as it does here."
        )
        remedy = "Change web_along, or exchange the column's length and width."
        place, when = columns[turned[0]].location, f"it is built with its length along {stated}"
        yield confirmable(f"sides of {element.id}", "axis", place, cause, remedy, when)


def _turned(
    entry: Entry, element: ColumnElement, columns: dict[str, ModelColumn], count: int, vertical: str
) -> Iterator[Doubt]:
    shape, depth, width = (getattr(element.column.profile, k) for k in ("shape", "depth", "width"))
    stated = str(getattr(element, "web_along", ""))[-1]
    other = next(axis for axis in "XYZ" if axis not in (stated, vertical))
    # A square box is the same after a quarter turn.
    allowed = {stated, other} if shape == "box" and depth == width else {stated}
    axes = {name: column.web and web_axis(column.web, vertical) for name, column in columns.items()}
    turned = [name for name, axis in axes.items() if axis not in allowed]
    if not turned or shape == "round":
        return
    answers: list[Answer] = []
    if all(axes[name] == other for name in turned):
        lies = f"its web along {other}"
        remedy = f"Give those supports to an element with web_along: {other}."
        if len(turned) == count:
            remedy = f"Write web_along: {other}."
            answers = [Answer(f"The web lies along {other}", {(*entry.path, "web_along"): other})]
    else:
        lies, remedy = "a skew or unknown direction", "Type the loads in the column's own axes."
    cause = (
        f"web_along is {stated}, but in the model the column at support {names_as_ranges(turned)} "
        f"has {lies}."
    )
    place, when = columns[turned[0]].location, f"it is built with its web along {stated}"
    yield confirmable(f"web of {element.id}", "axis", place, cause, remedy, when, *answers)
