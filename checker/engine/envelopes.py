"""Whether an element's service and factored loads could describe the same structure.

A rule reads only its own kind, so one light load of that kind would hide a heavy one of the other.
"""

from collections.abc import Iterator
from typing import NamedTuple

from checker.engine.scope import Subject
from checker.language.evaluate import at_most
from checker.model.loads import COMBINED_KINDS, Forces, LoadCase
from checker.rulesets.model import ACTIONS
from checker.rulesets.program import LOAD_ROUNDING


class Excess(NamedTuple):
    """`case` has more of `action` than any load of the kind `other` stands for."""

    case: LoadCase
    action: str
    other: str


def size_of(action: str, forces: Forces) -> float:
    if action in ("compression", "uplift"):
        return float(max(forces.axial if action == "compression" else -forces.axial, 0.0))
    return float(abs(getattr(forces, action)))


def excesses(subject: Subject, kinds_used: set[str]) -> Iterator[Excess]:
    """At most one for each kind, where rules use both kinds and some load is given ready-made."""
    if not kinds_used.issuperset(COMBINED_KINDS) or subject.kinds.isdisjoint(COMBINED_KINDS):
        return
    service, factored = subject.cases("service"), subject.cases("factored")
    if not (service and factored):
        return

    rounding = 1 + subject.program.figure(LOAD_ROUNDING, subject.fixed)

    def greatest(cases: list[LoadCase], action: str) -> tuple[float, LoadCase]:
        case = max(cases, key=lambda each: size_of(action, each.forces))
        return size_of(action, case.forces), case

    for action in ACTIONS:
        size, case = greatest(service, action)
        if not at_most(size, rounding * greatest(factored, action)[0]):
            yield Excess(case, action, "factored")
            break
    # Factors differ between dead and wind load, so only compression can be told the other way.
    rows = subject.program.combinations("factored")
    factors = [factor for row in rows for factor in (row.dead, row.live, row.lateral)]
    factor = max([subject.load_factor or 0.0, *factors])
    size, case = greatest(factored, "compression")
    if factor and not at_most(size, rounding * factor * greatest(service, "compression")[0]):
        yield Excess(case, "compression", "service")
