"""A worksheet as it is read from any format of workbook."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from checker.readers.cells import BadCell, Cell, SheetLayout


class Worksheet(NamedTuple):
    """One sheet of a workbook. `rows` are those that are not blank, each with its number."""

    name: str
    hidden: bool
    rows: list[tuple[int, list[Cell]]]
    layout: SheetLayout


@dataclass
class SheetDetails:
    """What a sheet's XML holds that calamine does not report.

    Cells are keyed by row and column, counted from zero.
    """

    bad_cells: dict[tuple[int, int], BadCell] = field(default_factory=dict)
    # The words that a number's format shows after it.
    labels: dict[tuple[int, int], str] = field(default_factory=dict)
    layout: SheetLayout = field(default_factory=SheetLayout)


def filled_rows(grid: Iterable[list[Cell]]) -> list[tuple[int, list[Cell]]]:
    """The rows that are not blank, each with its number counted from 1."""
    return [(number, cells) for number, cells in enumerate(grid, 1) if cells.count("") < len(cells)]


def date_cell(shown: object) -> BadCell:
    return BadCell(
        f"The cell holds a date or time ({shown}).",
        "Format the cell as General or Text, and type the value again.",
    )
