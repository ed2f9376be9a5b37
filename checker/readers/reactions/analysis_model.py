"""What a reaction file says of the model that was analysed: its cases, supports and columns."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from checker.problems import Location

# Along X, Y and Z. A position is in mm.
Vector = tuple[float, float, float]
_SOLID = re.compile(r"PRI\w* YD (\d*\.?\d+)\.?(?: ZD (\d*\.?\d+)\.?)?")


class ModelCase(NamedTuple):
    """A load case or combination of the model, whether or not its reactions are printed."""

    title: str
    location: Location
    # One of the unfactored kinds, where the model states it; or `mass`, which is no load.
    load_type: str = ""
    # The cases that it adds, each with its factor.
    terms: tuple[tuple[str, float], ...] = ()
    # The cases that it combines by SRSS or by their absolute values.
    unsigned_terms: tuple[str, ...] = ()
    # Its results are sizes, as those of a response spectrum are.
    spectrum: bool = False

    @property
    def members(self) -> list[str]:
        return [*(case for case, _ in self.terms), *self.unsigned_terms]


class ModelEnvelope(NamedTuple):
    """A numbered set of cases. Its `kind` is factored or service, or blank if it has no type."""

    cases: tuple[str, ...]
    kind: str
    location: Location


class ModelColumn(NamedTuple):
    """The member that meets a support most nearly upright."""

    member: str
    # A unit vector from the support along the member.
    direction: Vector
    # A vector that lies in the web, across the member. None where the file was not understood.
    web: Vector | None
    # Where its direction is set.
    location: Location
    # As the model spells it, and the size in mm of the unit that its dimensions are in.
    section: str = ""
    section_unit: float = 1.0
    # No other member meets the support.
    alone: bool = True
    # The support is at the member's first end.
    starts_here: bool = True

    @property
    def solid_sides(self) -> tuple[float, ...]:
        """In mm: a solid rectangle's side along `web` and its other side, or a circle's diameter.

        With an area or an inertia of its own, a prismatic member may be of any shape, and has none.
        """
        found = _SOLID.fullmatch(self.section)
        sides = filter(None, found.groups() if found else ())
        return tuple(round(float(side) * self.section_unit, 2) for side in sides)


class ModelSupport(NamedTuple):
    """A support of the model, whether or not its reactions are printed."""

    location: Location
    # Such as fixed or pinned.
    fixity: str = ""
    position: Vector | None = None
    column: ModelColumn | None = None

    def bears(self, vertical: str) -> bool:
        """A joint that is held only sideways is no base."""
        released = self.fixity.partition("but")[2].split()
        return f"f{vertical.lower()}" not in released or f"kf{vertical.lower()}" in released


class AnalysisModel(NamedTuple):
    """Each part is empty where the file does not show it."""

    cases: Mapping[str, ModelCase] = {}
    envelopes: Mapping[str, ModelEnvelope] = {}
    supports: Mapping[str, ModelSupport] = {}
    # The program chose other sections than those that the input gives.
    sections_selected: bool = False
    # In MPa: the least that it gives to any steel in use, or 0.
    yield_stress: float = 0.0

    def primary_factors(self, case: str) -> dict[str, float]:
        """The primary cases that a case comes to, each with its factor."""
        factors: dict[str, float] = {}
        pending, steps = [(case, 1.0)], 0
        # The count of steps ends a combination that holds itself.
        while pending and (steps := steps + 1) < 10_000:
            name, factor = pending.pop()
            known = self.cases.get(name)
            if known and known.members:
                pending += [(member, factor * own) for member, own in known.terms]
                pending += [(member, factor) for member in known.unsigned_terms]
            elif factor:
                factors[name] = factors.get(name, 0.0) + factor
        return factors

    def envelope_kinds(self, case: str) -> set[str]:
        return {each.kind for each in self.envelopes.values() if each.kind and case in each.cases}
