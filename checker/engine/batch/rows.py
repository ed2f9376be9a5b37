"""The load cases of several like elements as rows, each with its element."""

from collections.abc import Sequence
from functools import cached_property
from itertools import chain
from operator import attrgetter
from typing import Any

import numpy as np

from checker.engine.batch.values import BatchValue
from checker.engine.cases import ConvertedCases
from checker.language.tree import Definition
from checker.model.loads import CombinationParts, Contents, Forces, LoadCase

# A step, with the collection and place of the item that it is for.
Key = tuple[Definition, str | None, int]


class BatchRows:
    """All of a batch's rows, or the `chosen` ones of a `parent`.

    `owners` gives each row's element, and `places` its row in the whole. Both rise.
    """

    def __init__(self, owners: Any, parent: "BatchRows | None" = None, chosen: Any = None) -> None:
        self.owners = owners
        self.parent, self.chosen = parent, chosen
        self.places: Any = parent.places[chosen] if parent else np.arange(owners.size)
        self.values: dict[Key, BatchValue] = {}
        # What each step raises, if it does in any of these rows.
        self.faults: dict[Key, type[Exception]] = {}

    def part(self, condition: Any) -> "BatchRows":
        chosen = np.flatnonzero(condition)
        return BatchRows(self.owners[chosen], self, chosen)

    def known(self, key: Key) -> BatchValue | None:
        if key not in self.values and self.parent and (found := self.parent.known(key)):
            self.values[key] = found.part(self.chosen)
        return self.values.get(key)

    @cached_property
    def starts(self) -> Any:
        """The first row of each element that has any."""
        return run_starts(self.owners)

    @cached_property
    def counts(self) -> Any:
        return np.diff(self.starts, append=self.owners.size)


def run_starts(column: Any) -> Any:
    """Where each run of equal values starts."""
    return np.flatnonzero(np.concatenate(([True], column[1:] != column[:-1])))


def as_columns(cases_of_each: Sequence[Sequence[LoadCase]]) -> LoadCase:
    """One case, whose forces and contents are columns of them all."""
    converted = [each for each in cases_of_each if isinstance(each, ConvertedCases)]
    if len(converted) == len(cases_of_each) and len({each.factor for each in converted}) == 1:
        return converted[0].convert(as_columns([each.given for each in converted]))
    cases = list(chain.from_iterable(cases_of_each))
    contents = list(map(attrgetter("contents"), cases))
    held = contents[0]
    if contents.count(held) < len(contents):
        type_numbers: dict[Contents, int] = {}
        rows = np.array([type_numbers.setdefault(each, len(type_numbers)) for each in contents])
        held = Contents._make(c[rows] if c.any() else False for c in np.array(list(type_numbers)).T)
    forces, parts = Forces._make(_arrays([case.forces for case in cases])), CombinationParts()
    if held.combined is not False:
        rest = _arrays([(case.parts.dead_factor, case.parts.live_axial) for case in cases])
        dead = Forces._make(_arrays([case.parts.dead for case in cases]))
        parts = CombinationParts(dead_factor=rest[0], dead=dead, live_axial=rest[1])
    ratios = list(map(attrgetter("end_ratio"), cases))
    ratio = ratios[0] if ratios.count(ratios[0]) == len(ratios) else tuple(_arrays(ratios))
    return LoadCase("", cases[0].kind, forces, held, parts=parts, end_ratio=ratio)


def _arrays(rows: Sequence[Sequence[float]]) -> list[Any]:
    """An array for each place in the rows. One of zeros is a plain 0, so its steps stay cheap."""
    values = np.fromiter(chain.from_iterable(rows), float, len(rows) * len(rows[0]))
    return [each.copy() if each.any() else 0.0 for each in values.reshape(len(rows), -1).T]
