"""A design as read: its settings, its sound elements, and where each value came from."""

from collections.abc import Callable, Mapping, Sequence
from itertools import takewhile
from typing import Annotated, Any, NamedTuple

from checker.model.doubts import Doubt
from checker.model.edits import value_at
from checker.model.element import Element
from checker.model.fields import Measure, Model, OneOf, Reader, Text, optional, read_text
from checker.model.headings import HeadingReading
from checker.model.lazy_cases import LazyCases
from checker.model.loads import LoadCase
from checker.model.reactions import Names, Reactions
from checker.model.seismic import Seismic
from checker.model.supports import Support
from checker.model.title_block import Logo, TitleBlock
from checker.problems import BadValueError, Location, Problem, quoted

DESIGN_FORMAT = 1
SECTION_TABLES = ("sp6", "is808")


def format_reader(newest: int) -> Reader:
    def read(given: object) -> int:
        text = read_text(given).removesuffix(".0")
        if text not in [str(known) for known in range(1, newest + 1)]:
            raise BadValueError(
                f"Format {quoted(given)} is not one that this version reads.",
                f"Write format: {newest}, or upgrade is800-checker.",
            )
        return int(text)

    return Reader(read, {"enum": list(range(1, newest + 1))})


def _read_override(given: object) -> str:
    return str(given).lower() if isinstance(given, bool) else read_text(given)


Override = Annotated[str, Reader(_read_override, {"type": ["string", "number", "boolean"]})]


class Settings(Model):
    """All of a design file but its elements."""

    format: Annotated[int, format_reader(DESIGN_FORMAT)] = optional("Version of the format", 1)
    project: Text | None = optional("Name of the project")
    title_block: TitleBlock | None = optional("What heads each page of the report")
    code: Text | None = optional("The edition, or an office's rule set, to check against")
    concrete_code: Text | None = optional("The rule set for concrete, if not the default one")
    sections: Annotated[str, OneOf(*SECTION_TABLES)] | None = optional(
        "Table of rolled sections; the one that goes with the code unless stated"
    )
    load_factor: Annotated[float, Measure("", 1, 5)] | None = optional(
        "Factored load over service load, to convert one to the other"
    )
    parameters: dict[str, Override] = optional("Values that replace the rule set's parameters", {})
    reactions: Reactions | None = optional("Loads from an analysis, for elements with supports")
    seismic: Seismic | None = optional("Earthquake settings, for every element")
    assumed: Names = optional("Keys whose values are guesses, which every output then names", ())
    confirmed: Names = optional("Doubts on the loads that were looked into, by their names", ())

    @property
    def codes(self) -> dict[str, str]:
        """The rule sets that the design names, by their keys: `code`, and any `FAMILY_code`."""
        return {key: name for key, name in self if key.endswith("code") and name}


class Entry(NamedTuple):
    """An element, the path to it in its file, and its uncombined loads, the typed ones first."""

    element: Element
    path: tuple[str | int, ...]
    cases: Sequence[LoadCase]
    # The element as the file gives it, where a survey has left `element` with smaller sizes.
    as_built: Element | None = None

    @property
    def typed_cases(self) -> tuple[LoadCase, ...]:
        """Those of the design itself, and not of a reaction file."""
        return tuple(takewhile(lambda case: case.support is None, self.cases))

    @property
    def sample_cases(self) -> Sequence[LoadCase]:
        """Enough of the cases to show their names and kinds, which all supports share."""
        return self.cases.sample if isinstance(self.cases, LazyCases) else self.cases

    def has(self, key: str) -> bool:
        """Whether it gives a dotted key or, for `loads.earthquake`, has such a load."""
        if key == "loads.earthquake":
            return any(case.has_earthquake for case in self.sample_cases)
        return value_at(self.element, tuple(key.split("."))) is not None


class LackingInput(NamedTuple):
    """An element, or a part of one, that cannot be checked until these dotted keys are given."""

    problem: Problem
    keys: tuple[str, ...]
    # The part that is left out, or "" for the whole element.
    part: str = ""


class Design(NamedTuple):
    """A design as read. Elements with `problems` are not in `entries`.

    `data` is the file's content as typed, but with the notation of drawings written out.
    """

    file: str
    settings: Settings
    sections: str
    entries: tuple[Entry, ...]
    problems: tuple[Problem, ...]
    data: Any
    locate: Callable[[tuple[str | int, ...]], Location]
    # Other files that were read for it, what was assumed in reading, and what looks amiss.
    linked: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    warnings: tuple[Problem, ...] = ()
    # The name and bytes of each file, as it was when read.
    contents: tuple[tuple[str, bytes], ...] = ()
    # Reasons to think that loads were misread, with those that `settings.confirmed` settles.
    doubts: tuple[Doubt, ...] = ()
    lacking: tuple[LackingInput, ...] = ()
    # Values other than loads that may not mean what they were read as.
    doubtful_values: tuple[Problem, ...] = ()
    # The file's content before its notation was written out.
    typed: Any = None
    # Of a schedule: how each column's heading was understood.
    headings: tuple[HeadingReading, ...] = ()
    logo: Logo | None = None
    # Those of the reaction file, by name.
    supports: Mapping[str, Support] = {}

    @property
    def elements(self) -> tuple[Element, ...]:
        return tuple(entry.element for entry in self.entries)
