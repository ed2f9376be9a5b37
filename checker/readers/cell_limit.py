"""The limit on the size of a table, whether it is a workbook or delimited text."""

from checker.problems import InputError, Location, Problem

CELL_LIMIT = 10_000_000


class CellCounter:
    """Counts the cells that a file's sheets span, and refuses the file once they exceed the limit.

    A sheet spans its rows times its columns, since blank cells within it cost time and memory too.
    """

    def __init__(self, file: str) -> None:
        self.file = file
        self._cells_by_sheet: dict[str | None, int] = {}
        self._total = 0

    def check(self, height: int, width: int, *, line: int, sheet: str | None = None) -> None:
        """Records the size of a sheet as far as `line`."""
        self._total += height * width - self._cells_by_sheet.get(sheet, 0)
        self._cells_by_sheet[sheet] = height * width
        if self._total > CELL_LIMIT:
            cause = (
                f"The file spans more than the limit of {CELL_LIMIT:,} cells: "
                f"by here the table has {height:,} rows of {width:,} columns."
            )
            remedy = "Delete stray cells and whatever is not needed, or split the file."
            raise InputError(Problem(Location(self.file, line, sheet), cause, remedy))
