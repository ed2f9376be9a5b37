"""A reaction, and a compact sequence of them for files with very many rows."""

from array import array
from collections import defaultdict
from collections.abc import Container, Iterable, Iterator, Sequence
from itertools import compress, groupby
from operator import attrgetter
from typing import Any, NamedTuple, Self, overload


class Reaction(NamedTuple):
    """The support's action on the structure, in N and N·mm, in the file's own axes."""

    support: str
    case: str
    step: str
    fx: float
    fy: float
    fz: float
    mx: float
    my: float
    mz: float
    line: int
    sheet: str | None = None

    @property
    def components(self) -> tuple[float, ...]:
        return self.fx, self.fy, self.fz, self.mx, self.my, self.mz


# Arrays hold numbers in a quarter of the memory that lists take.
_ARRAY_TYPES = {float: "d", int: "q"}


class ReactionRows(Sequence[Reaction]):
    """A sequence of reactions, stored as one list or array for each field of `Reaction`."""

    def __init__(self, rows: Iterable[Reaction] = ()) -> None:
        self.columns: list[Any] = [
            array(_ARRAY_TYPES[kind]) if kind in _ARRAY_TYPES else []
            for kind in Reaction.__annotations__.values()
        ]
        self += rows

    @classmethod
    def of(cls, rows: Iterable[Reaction]) -> "ReactionRows":
        return rows if isinstance(rows, ReactionRows) else cls(rows)

    @property
    def supports(self) -> Sequence[str]:
        return self.column("support")

    @property
    def cases(self) -> Sequence[str]:
        return self.column("case")

    def column(self, field: str) -> Sequence[Any]:
        column: Sequence[Any] = self.columns[Reaction._fields.index(field)]
        return column

    def set_column(self, field: str, values: list[str]) -> None:
        self.columns[Reaction._fields.index(field)] = values

    def append(self, row: Reaction) -> None:
        for column, field in zip(self.columns, row, strict=True):
            column.append(field)

    def extend_columns(self, columns: Iterable[Iterable[Any]]) -> None:
        for own, more in zip(self.columns, columns, strict=False):
            own.extend(more)

    def spans(self) -> dict[str, list[slice]]:
        """Where each support's rows are."""
        found, start = defaultdict(list), 0
        for support, run in groupby(self.supports):
            end = start + len(list(run))
            found[support].append(slice(start, end))
            start = end
        return found

    def cases_at_each(self) -> dict[str, int]:
        """How many different cases each support has."""
        cases = self.cases
        return {
            support: len(set().union(*(cases[span] for span in spans)))
            for support, spans in self.spans().items()
        }

    def within(self, spans: list[slice], wanted: Container[str]) -> "ReactionRows":
        """The rows in these spans whose case is wanted."""
        cases = self.cases
        if not spans[1:] and all(map(wanted.__contains__, cases[spans[0]])):
            return self[spans[0]]
        kept = [at for span in spans for at in range(span.start, span.stop) if cases[at] in wanted]
        part = ReactionRows()
        part.extend_columns([column[at] for at in kept] for column in self.columns)
        return part

    def only(self, wanted: Sequence[object]) -> "ReactionRows":
        """The rows for which `wanted` has something true."""
        part = ReactionRows()
        part.extend_columns(compress(column, wanted) for column in self.columns)
        return part

    def __iadd__(self, rows: Iterable[Reaction]) -> Self:
        self.extend_columns(
            rows.columns if isinstance(rows, ReactionRows) else zip(*rows, strict=True)
        )
        return self

    def __len__(self) -> int:
        return len(self.columns[0])

    def __iter__(self) -> Iterator[Reaction]:
        return map(Reaction, *self.columns)

    @overload
    def __getitem__(self, index: int) -> Reaction: ...

    @overload
    def __getitem__(self, index: slice) -> "ReactionRows": ...

    def __getitem__(self, index: int | slice) -> "Reaction | ReactionRows":
        fields = [column[index] for column in self.columns]
        if isinstance(index, int):
            return Reaction._make(fields)
        part = ReactionRows()
        part.columns = fields
        return part


def column_of(rows: Iterable[Reaction], field: str) -> Iterable[Any]:
    """One field of every row, however the rows are held."""
    return rows.column(field) if isinstance(rows, ReactionRows) else map(attrgetter(field), rows)
