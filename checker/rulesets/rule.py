"""A rule as the engine takes it."""

from typing import NamedTuple

from checker.language.tree import (
    Citation,
    Definition,
    Remark,
)
from checker.rulesets.merge import MergedEntry


class Inequality(NamedTuple):
    """A rule's comparison of a demand with a capacity.

    `a >= b` is a `minimum`: its demand is b, what is required, and its capacity a.
    """

    demand: Definition
    capacity: Definition
    minimum: bool
    strict: bool
    unit: str
    text: str


class Rule(NamedTuple):
    """A rule, linked and ready to judge."""

    id: str
    title: str
    citation: Citation
    merged: MergedEntry
    when: Definition | None
    # A comparison, or else a yes-or-no requirement.
    test: Inequality | Definition
    help: str = ""
    for_each: str | None = None
    whole: bool = False
    # The kind of load that it uses; None where it uses no load.
    loads: str | None = None
    takes: tuple[str, ...] = ()
    provided: Definition | None = None
    practice_when: Definition | None = None
    advice: bool = False
    at: tuple[str, ...] = ()
    notes: tuple[Remark, ...] = ()
    warn_when: Definition | None = None
    detailing: bool = False
    formula: tuple[str, ...] = ()

    def parts(self) -> list[Definition]:
        """The expressions that decide the verdict."""
        test = self.test
        sides = (test.demand, test.capacity) if isinstance(test, Inequality) else (test,)
        return [part for part in (self.when, *sides, self.provided) if part]
