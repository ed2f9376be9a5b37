"""Checks an element that has a great many load cases a few supports at a time, to save memory."""

from collections.abc import Hashable, Sequence

from checker.engine.governing import MOST_ROWS
from checker.engine.results import Verdict
from checker.model.design import Entry
from checker.model.lazy_cases import LazyCases


def slices_of(entry: Entry) -> list[Entry]:
    """The element under each share of its supports. Most elements are not divided."""
    if isinstance(entry.cases, LazyCases) and len(entry.cases) > 2 * MOST_ROWS:
        return [entry._replace(cases=cases) for cases in entry.cases.divided(MOST_ROWS)]
    return [entry]


def worst_of(found: Sequence[list[Verdict]], slices: Sequence[Entry]) -> list[Verdict]:
    """Of each slice's verdicts, the worst for each rule and part, and every different finding."""
    worst: dict[Hashable, Verdict] = {}
    for verdicts in found:
        for each in verdicts:
            key = each.code, each.part, each.rule, None if each.trace else each.message
            if key not in worst or each.severity < worst[key].severity:
                worst[key] = each
    return [
        each._replace(trace=each.trace._replace(slices=slices)) if each.trace else each
        for each in worst.values()
    ]
