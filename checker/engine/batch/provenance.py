"""Which rows of a batch rest on which definitions."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from checker.language.tree import indices_of


class Provenance:
    """A scope's `used` is one set of bits for all its rows.

    What only some rows rest on gets a further bit, above those of the `count` definitions. It
    stands for those rows, and for the bits that they rest on.
    """

    def __init__(self, count: int, size: int) -> None:
        self._count, self._size = count, size
        self._further: list[tuple[int, Any]] = []

    def only_in(self, rows: Any, used: int) -> int:
        inside = np.zeros(self._size, bool)
        inside[rows] = True
        self._further.append((used, inside))
        return 1 << (self._count + len(self._further) - 1)

    def of_rows(self, rows: Any, used: int) -> list[int]:
        """The definitions' own bits, for each of these rows."""
        own = (1 << self._count) - 1
        if used <= own:
            return [used] * len(rows)
        found = np.full(len(rows), used & own, object)
        reached: dict[int, Any] = dict.fromkeys(self._indices(used), True)
        while reached:
            # A bit stands only for earlier ones, so the last is never reached again.
            index = max(reached)
            inner, inside = self._further[index]
            resting = reached.pop(index) & inside[rows]
            if resting.any():
                found[resting] |= np.array(inner & own, object)
                for each in self._indices(inner):
                    reached[each] = reached.get(each, False) | resting
        return list(found)

    def _indices(self, used: int) -> Iterator[int]:
        return indices_of(used >> self._count)
