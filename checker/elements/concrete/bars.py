"""Reinforcement as engineers write it: counted bars, spaced bars and links."""

import math
import re
from collections.abc import Callable
from typing import Annotated, Any, NamedTuple

from checker.model.fields import OneOrMany, Reader, read_text
from checker.problems import BadValueError, quoted
from checker.units import parse_quantity

_NONE = ("none", "nil", "no bars")
_MARK = r"(?:tmt|tor|hysd|dia\.?|[tyh#øφϕ⌀])"
_SIZE = rf"(?:{_MARK} ?-? ?)?(?P<size>\d{{1,3}}(?:\.\d)?)(?: ?mm)?(?: ?{_MARK}){{0,2}}(?: bars?)?"
_COUNTED = rf"(?P<count>\d{{1,3}})(?: ?nos?\.?(?: of)? ?-? ?| ?[-x×] ?| ?(?={_MARK})){_SIZE}"
# After a mark such as Y, a hyphen also leads to the spacing: Y8-200.
_AT = r"(?:@|at|(?:(?<=[ty]\d)|(?<=[ty]\d\d))-(?=\d{3}|[5-9]\d))"
_SPACED = rf"{_SIZE} ?{_AT} ?(?P<spacing>[\d.]{{1,7}} ?(?:mm|cm|m)?) ?(?:c/c|cc|c\.c\.?|crs)?"
_LEGS = r"(\d{1,2}) ?-? ?(?:legged|legs?|lgd|l)\.?"
_MONTH = r"jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|\d[-/.]\d+[-/.]\d"
_DASHES = str.maketrans("–—−‑", "----")
_LONGEST = 120


def bar_area(diameter: float) -> float:
    return math.pi * diameter**2 / 4


class BarGroup(NamedTuple):
    """A number of bars of one size."""

    number: int
    diameter: float


class Bars(NamedTuple):
    """Counted bars, as in `2-20 + 1-16`. `none` has no groups."""

    groups: tuple[BarGroup, ...] = ()

    @property
    def diameters(self) -> list[float]:
        """One for each bar, in the order written."""
        return [group.diameter for group in self.groups for _ in range(group.number)]

    @property
    def number(self) -> int:
        return sum(group.number for group in self.groups)

    @property
    def area(self) -> float:
        return math.fsum(group.number * bar_area(group.diameter) for group in self.groups)

    @property
    def largest(self) -> float:
        return max((group.diameter for group in self.groups), default=0.0)

    @property
    def smallest(self) -> float:
        return min((group.diameter for group in self.groups), default=0.0)

    def __str__(self) -> str:
        return self.as_typed(None)

    def as_understood(self) -> str:
        words = " and ".join(f"{number} of {size:g} mm" for number, size in self.groups)
        return f"{words}: {self.area:.0f} mm²" if words else "no bars"

    def as_typed(self, old: object) -> str:
        found = re.match(r"\d+([^\d+@]+)[\d.]+([^\d+@]*?) *(?:\+|$)", str(old))
        between, after = found.groups() if found else ("-", "")
        return " + ".join(f"{n}{between}{size:g}{after}" for n, size in self.groups) or "none"


class SpacedBars(NamedTuple):
    """Bars of one size at even centres, as in `10 @ 150`. `none` has a diameter of 0."""

    diameter: float = 0.0
    spacing: float = math.inf

    @property
    def largest(self) -> float:
        return self.diameter

    def area_in(self, breadth: float) -> float:
        return bar_area(self.diameter) * breadth / self.spacing

    def __str__(self) -> str:
        return self.as_typed(None)

    def as_understood(self) -> str:
        words = f"{self.diameter:g} mm at {self.spacing:g} mm: {self.area_in(1000):.0f} mm²/m"
        return words if self.diameter else "no bars"

    def as_typed(self, old: object) -> str:
        if not self.diameter:
            return "none"
        found = re.fullmatch(r"(\D*)[\d.]+( ?@ ?)[\d.]+( ?c/c)?", str(old))
        before, between, after = found.groups("") if found else ("", " @ ", "")
        return f"{before}{self.diameter:g}{between}{self.spacing:g}{after}"


class Links(NamedTuple):
    """Stirrups or ties, as in `2L-8 @ 150`. `none` has a diameter of 0."""

    diameter: float = 0.0
    spacing: float = math.inf
    legs: int = 2

    @property
    def area(self) -> float:
        """Of all the legs of one link."""
        return self.legs * bar_area(self.diameter)

    def __str__(self) -> str:
        return self.as_typed(None)

    def as_understood(self) -> str:
        words = f"{self.legs} legs of {self.diameter:g} mm at {self.spacing:g} mm"
        return words if self.diameter else "no links"

    def as_typed(self, old: object) -> str:
        rest, stated = re.subn(rf"(?i)^{_LEGS} ?-? ?", "", str(old))
        text = SpacedBars(self.diameter, self.spacing).as_typed(rest)
        with_legs = self.diameter and (stated or old is None or self.legs != 2)
        return f"{self.legs}L-{text}" if with_legs else text


def _plain(given: object) -> str:
    return " ".join(read_text(given).translate(_DASHES).lower().split())[: _LONGEST + 1]


def _unreadable(given: object, what: str, example: str) -> BadValueError:
    text, remedy = _plain(given), f"Write them as {example}, or none."
    if re.search(_MONTH, text) or re.fullmatch(r"\d{5}(\.0)?", text):
        remedy = "A spreadsheet may have made a date of them. Write 5 T16 in place of 5-16."
    elif re.search(r"(?<![a-z])r ?\d", text):
        remedy = "For plain bars, leave out the R and give Fe250 as their grade."
    elif text.isdigit():
        remedy += " In YAML, a # after a space starts a comment."
    return BadValueError(f"{quoted(given)} cannot be read as {what}.", remedy)


def _diameter(text: str) -> float:
    if not 5 <= float(text) <= 50:
        raise BadValueError(
            f"A bar of {text} mm is outside the range of 5 to 50 mm.",
            "Give the size in mm, after any count and before any spacing.",
        )
    return float(text)


def _spaced(found: re.Match[str]) -> SpacedBars:
    diameter, spacing = _diameter(found["size"]), parse_quantity(found["spacing"], "mm")
    if not max(diameter, 20) <= spacing <= 2000:
        cause = f"Bars of {diameter:g} mm cannot be {spacing:g} mm apart."
        raise BadValueError(cause, "Give the distance between their centres, in mm.")
    return SpacedBars(diameter, spacing)


def read_bars(given: object) -> Bars:
    if (text := _plain(given)) in _NONE:
        return Bars()
    groups = []
    for term in text.split("+"):
        found = re.fullmatch(_COUNTED, term.strip())
        if not found or not int(found["count"]) or len(text) > _LONGEST:
            raise _unreadable(given, "a number of bars and their size", "5-16 or 2-20 + 1-16")
        groups.append(BarGroup(int(found["count"]), _diameter(found["size"])))
    return Bars(tuple(groups))


def read_spaced_bars(given: object) -> SpacedBars:
    if (text := _plain(given)) in _NONE:
        return SpacedBars()
    if not (found := re.fullmatch(_SPACED, text)):
        raise _unreadable(given, "a size of bar and its spacing", "10 @ 150")
    return _spaced(found)


def read_links(given: object) -> Links:
    if (text := _plain(given)) in _NONE:
        return Links()
    legs = re.match(rf"{_LEGS} ?-? ?", text) or re.search(rf",? \(?{_LEGS}\)?$", text)
    found = re.fullmatch(_SPACED, text.replace(legs[0], "", 1) if legs else text)
    if not found or (legs and not int(legs[1])):
        raise _unreadable(given, "links", "2L-8 @ 150")
    return Links(*_spaced(found), int(legs[1]) if legs else 2)


def read_counted_or_spaced(given: object) -> Bars | SpacedBars:
    if re.search(_AT, _plain(given)):
        return read_spaced_bars(given)
    bars = read_bars(given)
    if bars.largest != bars.smallest:
        raise BadValueError("The bars of this layer must be of one size.", "Write them as 12-16.")
    return bars


def _reader(read: Callable[[object], Any], *examples: str) -> Reader:
    return Reader(read, {"type": "string", "examples": [*examples, "none"]})


BarsField = Annotated[Bars, _reader(read_bars, "5-16", "2-20 + 1-16")]
LayersField = Annotated[tuple[BarsField, ...], OneOrMany()]
SpacedField = Annotated[SpacedBars, _reader(read_spaced_bars, "10 @ 150")]
LinksField = Annotated[Links, _reader(read_links, "2L-8 @ 150")]
CountedOrSpacedField = Annotated[
    Bars | SpacedBars, _reader(read_counted_or_spaced, "12 @ 150", "18-12")
]
