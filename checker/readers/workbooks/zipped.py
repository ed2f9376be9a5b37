"""Reads an .xlsx, .xlsm or .ods workbook through calamine.

Calamine gives an error cell, or a formula with no saved result, as blank or zero, and it sets
aside memory for a sheet's whole extent. So the XML is first scanned for both.
"""

from io import BytesIO

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from checker.problems import BadValueError
from checker.readers.cell_limit import CellCounter
from checker.readers.cells import Cell, LabelledNumber, MergedRange, cell_from_text
from checker.readers.workbooks.archive import WorkbookArchive
from checker.readers.workbooks.errors import damaged_error, library_reading
from checker.readers.workbooks.ods import scan_ods
from checker.readers.workbooks.worksheet import SheetDetails, Worksheet, date_cell, filled_rows
from checker.readers.workbooks.xlsx import scan_xlsx


def read_zipped(content: bytes, counter: CellCounter) -> list[Worksheet]:
    archive = WorkbookArchive(content)
    if "xl/workbook.bin" in archive:
        raise BadValueError("A binary workbook (.xlsb) cannot be read.", "Save it as .xlsx.")
    details = (scan_ods if "content.xml" in archive else scan_xlsx)(archive, counter)
    with library_reading():
        workbook = CalamineWorkbook.from_filelike(BytesIO(content))
    sheets = []
    for index, sheet in enumerate(workbook.sheets_metadata):
        if sheet.typ != SheetTypeEnum.WorkSheet:
            continue
        if sheet.name not in details:
            raise damaged_error()
        with library_reading():
            loaded = workbook.get_sheet_by_index(index)
            values = loaded.to_python(skip_empty_area=False)
        grid = [list(map(_cell, row)) for row in values]
        _add_details(grid, details[sheet.name])
        layout = details[sheet.name].layout
        merged = tuple(
            MergedRange(range(top + 1, bottom + 2), range(left, right + 1))
            for (top, left), (bottom, right) in loaded.merged_cell_ranges or ()
        )
        layout = layout._replace(merged=merged or layout.merged)
        hidden = sheet.visible != SheetVisibleEnum.Visible
        sheets.append(Worksheet(sheet.name, hidden, filled_rows(grid), layout))
    return sheets


def _add_details(grid: list[list[Cell]], details: SheetDetails) -> None:
    for (row, column), label in details.labels.items():
        cells = grid[row] if row < len(grid) else []
        if column < len(cells) and isinstance(value := cells[column], float):
            cells[column] = number = LabelledNumber(value)
            number.label = label
    for (row, column), bad_cell in details.bad_cells.items():
        grid.extend([] for _ in range(row + 1 - len(grid)))
        grid[row].extend([""] * (column + 1 - len(grid[row])))
        grid[row][column] = bad_cell


def _cell(value: object) -> Cell:
    if isinstance(value, float | bool):
        return value
    if isinstance(value, str):
        return cell_from_text(value)
    if isinstance(value, int):
        return float(value)
    return date_cell(value)
