"""A choice is one thing about an element that may change, with the values that it may take."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple

from checker.design.element import Element
from checker.mending.edits import Edits, value_at
from checker.mending.stock import Stock
from checker.readers.yaml_tree import KeyPath

Apply = Callable[[Edits, Any], None]


class Choice(NamedTuple):
    """`options[start]` is the design's own value. They rise, unless they are a `catalogue`."""

    options: tuple[Any, ...]
    start: int
    apply: Apply
    last_resort: bool = False
    catalogue: bool = False


def path_of(name: str) -> KeyPath:
    return tuple(int(step) if step.isdigit() else step for step in name.split("."))


class Menu:
    """An element's choices by name. What the design does not give is never offered."""

    def __init__(self, element: Element, table: str, stock: Stock) -> None:
        self.element: Any = element
        self.table = table
        self.stock = stock
        self.choices: dict[str, Choice] = {}
        # Choices that may help only when they move in step.
        self.groups: list[tuple[str, ...]] = []

    def given(self, name: str) -> Any:
        return value_at(self.element, path_of(name))

    def offer(
        self, name: str, own: Any, options: Sequence[Any], apply: Apply | None = None, **how: bool
    ) -> None:
        """`options` hold `own`. Unless `apply` says otherwise, `name` is the path that is set."""
        path = path_of(name)
        if len(options) > 1:
            self.choices[name] = Choice(
                tuple(options),
                options.index(own),
                apply or (lambda edits, value: edits.__setitem__(path, value)),
                **how,
            )

    def larger(self, kind: str, *names: str, last_resort: bool = False) -> None:
        for name in names:
            if (own := self.given(name)) is not None:
                options = among(own, self.stock.of(kind), least=own)
                self.offer(name, own, options, last_resort=last_resort)

    def resized(self, kind: str, *names: str, least: float = 0) -> None:
        for name in names:
            if (own := self.given(name)) is not None:
                self.offer(name, own, among(own, self.stock.of(kind), least))

    def switched(self, name: str, wanted: bool) -> None:
        if self.given(name) is (not wanted):
            self.offer(name, not wanted, [not wanted, wanted])

    def together(self, *names: str) -> None:
        if len(offered := tuple(name for name in names if name in self.choices)) > 1:
            self.groups.append(offered)


def among(own: float, sizes: Iterable[float], least: float = 0) -> list[float]:
    return sorted({own, *(size for size in sizes if size >= least)})
