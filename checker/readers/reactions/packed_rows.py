"""A compact store for the rows of a very long table."""

from array import array
from collections.abc import Collection, Iterable, Iterator

from checker.readers.cells import Cell
from checker.readers.spreadsheet import SheetRow


class PackedRows(Collection[SheetRow]):
    """Rows of a sheet. A row of text is kept as one string, in a fifth of the memory."""

    def __init__(self, rows: Iterable[SheetRow] = ()) -> None:
        self._numbers, self._lines = array("q"), array("q")
        self._cells: list[str | list[Cell]] = []
        for row in rows:
            self.append(row)

    def append(self, row: SheetRow) -> None:
        self._numbers.append(row.number)
        self._lines.append(row.line)
        texts = [cell for cell in row.cells if isinstance(cell, str) and "\0" not in cell]
        self._cells.append("\0".join(texts) if len(texts) == len(row.cells) else row.cells)

    def remove(self, numbers: set[int]) -> None:
        """Takes out the rows that have these numbers."""
        if numbers:
            kept = [at for at, number in enumerate(self._numbers) if number not in numbers]
            self._cells = [self._cells[at] for at in kept]
            self._lines = array("q", (self._lines[at] for at in kept))
            self._numbers = array("q", (self._numbers[at] for at in kept))

    def __contains__(self, row: object) -> bool:
        return any(own == row for own in self)

    def __len__(self) -> int:
        return len(self._cells)

    def __getitem__(self, index: int) -> SheetRow:
        return _row(self._numbers[index], self._lines[index], self._cells[index])

    def __iter__(self) -> Iterator[SheetRow]:
        return map(_row, self._numbers, self._lines, self._cells)


def _row(number: int, line: int, cells: str | list[Cell]) -> SheetRow:
    return SheetRow(number, line, [*cells.split("\0")] if isinstance(cells, str) else cells)
