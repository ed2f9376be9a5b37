"""Fills the cells that repeat others: ditto marks, and `same as BP1`."""

from collections.abc import Collection, Iterator

from checker.problems import BadValueError
from checker.readers.cells import BadCell, Cell, cell_text
from checker.readers.notation.references import DITTO, SAME_AS, referred_to
from checker.readers.spreadsheet import SheetRow


def is_repeat(cell: Cell) -> bool:
    return isinstance(cell, str) and bool(DITTO.fullmatch(cell) or SAME_AS.fullmatch(cell))


class RepeatFiller:
    """Fills one table's rows, in order.

    `values` are the columns that are read, and `own` those that a whole row never repeats.
    """

    def __init__(self, id_column: int, values: Collection[int], own: Collection[int]) -> None:
        self.id_column, self.values, self.own = id_column, sorted(values), own
        # Each element's rows: its first, and then those of its further loads.
        self._rows: dict[str, list[SheetRow]] = {}
        self._last: list[SheetRow] = []
        # The rows that repeat a whole element, and that element's id.
        self.copies: list[tuple[SheetRow, str]] = []

    def filled(self, rows: list[SheetRow]) -> Iterator[SheetRow]:
        for row in rows:
            for each in self._filled(row):
                name = _name(each.cell(self.id_column))
                if name:
                    self._last = self._rows.setdefault(name, [])
                self._last.append(each)
                yield each

    def _filled(self, row: SheetRow) -> list[SheetRow]:
        marks = [at for at, cell in enumerate(row.cells) if is_repeat(cell)]
        if not marks:
            return [row]
        cells = row.cells + [""] * (max(self.values, default=0) + 1 - len(row.cells))
        if self.id_column in marks:
            cells[self.id_column] = ""
            marks.remove(self.id_column)
        given = [at for at in self.values if cells[at] != "" and at not in (*marks, *self.own)]
        if len(marks) == 1 and not given and cells[self.id_column] != "":
            return self._whole(row._replace(cells=cells), marks[0])
        for at in (at for at in marks if at in self.values or DITTO.fullmatch(str(cells[at]))):
            self._repeat(cells, at)
        return [row._replace(cells=cells)]

    def _source(self, mark: str) -> list[SheetRow]:
        if DITTO.fullmatch(mark):
            if not self._last:
                raise BadValueError("There is no row above to repeat.", "Type the value.")
            return self._last
        same = SAME_AS.fullmatch(mark)
        assert same
        return self._rows[referred_to(same[1], self._rows)]

    def _whole(self, row: SheetRow, at: int) -> list[SheetRow]:
        """The element's further loads are repeated too, since any of them may govern."""
        try:
            source = self._source(str(row.cells[at]))
        except BadValueError as fault:
            row.cells[at if at in self.values else self.values[0]] = _bad(fault)
            return [row]
        self.copies.append((row, _name(source[0].cell(self.id_column))))
        row.cells[at] = ""
        copies: list[SheetRow] = []
        for other in source:
            cells: list[Cell] = [""] * len(row.cells) if copies else row.cells
            if other.cell(self.id_column) != "":
                cells[self.id_column] = row.cell(self.id_column)
            for each in (each for each in range(len(cells)) if each != self.id_column):
                if each not in self.own and cells[each] == "":
                    cells[each] = other.cell(each)
            copies.append(row._replace(cells=cells))
        return copies

    def _repeat(self, cells: list[Cell], at: int) -> None:
        """`Same as BP1` runs on over the empty cells after it, as it does across a drawing."""
        mark = str(cells[at])
        try:
            source = self._source(mark)
        except BadValueError as fault:
            cells[at] = _bad(fault) if at in self.values else ""
            return
        if DITTO.fullmatch(mark):
            cells[at] = next((r.cell(at) for r in reversed(source) if r.cell(at) != ""), "")
            return
        cells[at] = ""
        for each in (each for each in self.values if each >= at and each not in self.own):
            if cells[each] != "":
                break
            cells[each] = source[0].cell(each)
            if any(row.cell(each) not in ("", cells[each]) for row in source[1:]):
                cells[each] = BadCell("That element has several values here.", "Type each one.")


def _name(cell: Cell) -> str:
    return "" if isinstance(cell, BadCell) else " ".join(cell_text(cell).split())


def _bad(fault: BadValueError) -> BadCell:
    return BadCell(fault.cause, fault.remedy)
