"""The load cases of an element under a reaction file that is too large to hold as objects."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import chain
from typing import Any

from checker.model.loads import LoadCase


class LazyCases(Sequence[LoadCase]):
    """The typed cases, and then those of each support, which `make` gives when they are needed.

    `counts` has the number of cases at each support. `sample` has the typed cases and those of
    any one support, so it shows every kind of load that there is.
    """

    def __init__(
        self,
        typed: Sequence[LoadCase],
        counts: Mapping[str, int],
        make: Callable[[str], Sequence[LoadCase]],
        of_one_support: Sequence[LoadCase],
    ) -> None:
        self.typed, self._counts, self._make = typed, counts, make
        self._of_one_support = of_one_support

    @property
    def sample(self) -> Sequence[LoadCase]:
        return (*self.typed, *self._of_one_support)

    def divided(self, most: int) -> Iterator["LazyCases"]:
        """In shares of whole supports, each with the typed cases and about `most` others."""
        supports = list(self._counts)
        step = max(most // max(self._counts.values()), 1)
        for start in range(0, len(supports), step):
            counts = {name: self._counts[name] for name in supports[start : start + step]}
            yield LazyCases(self.typed, counts, self._make, self._of_one_support)

    def __len__(self) -> int:
        return len(self.typed) + sum(self._counts.values())

    def __iter__(self) -> Iterator[LoadCase]:
        return chain(self.typed, chain.from_iterable(map(self._make, self._counts)))

    def __getitem__(self, index: Any) -> Any:
        return tuple(self)[index]
