"""What `fix` may change in an element, and what else it must know of the element's type."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple

from checker.model.edits import Edits, KeyPath, value_at
from checker.model.element import Element

Apply = Callable[[Edits, Any], None]
# One part of an element, as a box: its weight in kg is the product of its figures.
Part = tuple[float, ...]
# What must be so for the element to be built, the room that this needs, and the room there is.
Clearance = tuple[str, float, float]


class Variable(NamedTuple):
    """One thing that may change, with the values that it may take.

    `options[start]` is the design's own value. The options rise, unless they are a `catalogue`.
    """

    options: tuple[Any, ...]
    start: int
    apply: Apply
    last_resort: bool = False
    catalogue: bool = False


def path_of(name: str) -> KeyPath:
    return tuple(int(step) if step.isdigit() else step for step in name.split("."))


class AllowedChanges:
    """An element's variables, by name. What the design does not give is never offered."""

    def __init__(self, element: Element, table: str) -> None:
        self.element: Any = element
        self.table = table
        self.variables: dict[str, Variable] = {}
        # Variables that may help only when they move in step.
        self.groups: list[tuple[str, ...]] = []

    def given(self, name: str) -> Any:
        return value_at(self.element, path_of(name))

    def offer(
        self, name: str, own: Any, options: Sequence[Any], apply: Apply | None = None, **how: bool
    ) -> None:
        """`options` hold `own`. Unless `apply` says otherwise, `name` is the path that is set."""
        path = path_of(name)
        if len(options) > 1:
            self.variables[name] = Variable(
                tuple(options),
                options.index(own),
                apply or (lambda edits, value: edits.__setitem__(path, value)),
                **how,
            )

    def larger(self, sizes: Sequence[float], *names: str, last_resort: bool = False) -> None:
        for name in names:
            if (own := self.given(name)) is not None:
                options = among(own, sizes, least=own)
                self.offer(name, own, options, last_resort=last_resort)

    def resized(self, sizes: Sequence[float], *names: str, least: float = 0) -> None:
        for name in names:
            if (own := self.given(name)) is not None:
                self.offer(name, own, among(own, sizes, least))

    def switched(self, name: str, wanted: bool) -> None:
        if self.given(name) is (not wanted):
            self.offer(name, not wanted, [not wanted, wanted])

    def together(self, *names: str) -> None:
        if len(offered := tuple(name for name in names if name in self.variables)) > 1:
            self.groups.append(offered)


class ColumnChanges(NamedTuple):
    """The changes to an element's column, which `fix` makes only when it is asked to."""

    # The element's keys that hold a column.
    keys: tuple[str, ...]
    offer: Callable[[AllowedChanges], None]
    parts: Callable[[Any], Iterable[Part]]


class FixPlan(NamedTuple):
    """An element type's part in `fix`. Each function is given an element of that type."""

    # Offers the element's variables.
    offer: Callable[[AllowedChanges], None]
    # The steel, which ranks proposals. Every version of an element lists the same parts in order.
    parts: Callable[[Any], Iterable[Part]]
    # Room for building that neither the model nor a rule asks for.
    clearances: Callable[[Any], Iterable[Clearance]] = lambda element: ()
    # Further edits that follow from the element as given and as changed.
    follow_up: Callable[[Any, Any], Edits] = lambda before, after: {}
    # The concrete, as boxes whose figures multiply to mm³. It ranks proposals, as the steel does.
    concrete: Callable[[Any], Iterable[Part]] = lambda element: ()
    column: ColumnChanges | None = None

    def with_column(self) -> "FixPlan":
        """The plan in which the column may change too."""
        if (column := self.column) is None:
            return self

        def offer(changes: AllowedChanges) -> None:
            self.offer(changes)
            column.offer(changes)

        return self._replace(
            offer=offer,
            parts=lambda element: [*self.parts(element), *column.parts(element)],
            column=None,
        )


def among(own: float, sizes: Iterable[float], least: float = 0) -> list[float]:
    return sorted({own, *(size for size in sizes if size >= least)})
