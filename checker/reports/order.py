"""Puts an element's verdicts in the order in which the force passes, with detailing last."""

from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from checker.engine.results import Verdict
from checker.rulesets.program import Program

INPUT, OTHER, DETAILING = "Input", "Other checks", "Detailing"


class Stage(NamedTuple):
    """Where a rule stands in its set's `order`: under which heading, and how far down it."""

    number: int
    heading: str
    place: int


@lru_cache(maxsize=4096)
def stage_of(program: Program, rule: str) -> Stage:
    """The entry that names the rule itself prevails over one that names its family."""
    order = program.merged_entries.order
    for name in (rule, rule.partition(".")[0]):
        for number, (heading, names) in reversed(list(enumerate(order.items()))):
            if name in names:
                return Stage(number, heading, names.index(name))
    return Stage(len(order), OTHER, 0)


def is_detailing(verdict: Verdict) -> bool:
    """Whether no load sets the verdict's utilisation. A link that no rule judges is a strength."""
    if verdict.trace is None or verdict.rule in verdict.trace.program.links:
        return False
    rule = verdict.trace.rule
    # The loads that such a rule forms need their working, which one line cannot hold.
    if any(each.rule.id == rule.id for each in verdict.trace.program.derived_loads.values()):
        return False
    return rule.loads is None or bool(rule.merged.spec.detailing)


def heading_of(verdict: Verdict) -> str:
    if verdict.trace is None:
        return INPUT
    if is_detailing(verdict):
        return DETAILING
    return stage_of(verdict.trace.program, verdict.rule).heading


def link_of(verdict: Verdict) -> str:
    """The link of the force's path that a check is of, be it detailing or not. It may be empty."""
    heading = stage_of(verdict.trace.program, verdict.rule).heading if verdict.trace else OTHER
    return "" if heading == OTHER else heading


def in_force_order(verdicts: Iterable[Verdict]) -> list[Verdict]:
    """One element's verdicts. Findings on its input lead, and its rule sets keep their turns."""
    given = list(verdicts)
    codes = list(dict.fromkeys(verdict.code for verdict in given if verdict.trace))

    def place(verdict: Verdict) -> tuple[int, int, int, int, str, int]:
        if verdict.trace is None:
            return -1, 0, 0, 0, "", 0
        stage, part = stage_of(verdict.trace.program, verdict.rule), verdict.part or ""
        code = codes.index(verdict.code)
        return is_detailing(verdict), code, stage.number, len(part), part, stage.place

    return sorted(given, key=place)
