"""Reads .xlsx, .xlsm, .xls and .ods through calamine.

Calamine gives an error cell, or a formula with no saved result, as blank or zero, and it sets
aside memory for a sheet's whole extent. So each format is first surveyed for both.
"""

import io
import zipfile
from collections.abc import Iterator, Mapping

from python_calamine import CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

from checker.problems import BadValueError, InputError, Location, Problem
from checker.readers.cells import BadCell, Block, Cell, Labelled, Layout, typed_cell
from checker.readers.files import MEGABYTE
from checker.readers.workbooks.survey import CELL_LIMIT, Survey, survey_ods, survey_xlsx
from checker.readers.workbooks.xls import PROTECTED, survey_xls

EXPANDED_LIMIT = 300 * MEGABYTE

NumberedRows = list[tuple[int, list[Cell]]]
Worksheet = tuple[str, bool, NumberedRows, Layout]


def read_workbook(content: bytes, file: str) -> list[Worksheet]:
    """Each worksheet's name, whether it is hidden, its rows that are not blank, and its layout."""
    try:
        return list(_read(content))
    except BadValueError as error:
        cause, remedy = error.cause, error.remedy
    except PasswordError:
        cause, remedy = PROTECTED
    except (KeyboardInterrupt, SystemExit):
        raise
    except BaseException:  # A panic in calamine is not an Exception.
        cause = "The file is damaged, cut short, or not a workbook."
        remedy = "Open it in Excel and save it again as .xlsx."
    raise InputError(Problem(Location(file), cause, remedy))


def _read(content: bytes) -> Iterator[Worksheet]:
    surveys = _survey_zip(content) if content.startswith(b"PK") else survey_xls(content)
    if sum(survey.height * survey.width for survey in surveys.values()) > CELL_LIMIT:
        name, largest = max(surveys.items(), key=lambda item: item[1].height * item[1].width)
        raise BadValueError(
            f"The workbook spans more than the limit of {CELL_LIMIT:,} cells: sheet {name!r} "
            f"has {largest.height:,} rows of {largest.width:,} columns.",
            "Delete stray cells far from the table, and sheets that are not needed.",
        )
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
    for index, sheet in enumerate(workbook.sheets_metadata):
        if sheet.typ == SheetTypeEnum.WorkSheet:
            loaded, layout = workbook.get_sheet_by_index(index), surveys[sheet.name].layout
            grid = [list(map(_cell, row)) for row in loaded.to_python(skip_empty_area=False)]
            _add_labels(grid, surveys[sheet.name].labels)
            for (row, column), fault in surveys[sheet.name].faults.items():
                grid.extend([] for _ in range(row + 1 - len(grid)))
                grid[row].extend([""] * (column + 1 - len(grid[row])))
                grid[row][column] = fault
            rows = [(n, cells) for n, cells in enumerate(grid, 1) if cells.count("") < len(cells)]
            merged = tuple(
                Block(range(top + 1, bottom + 2), range(left, right + 1))
                for (top, left), (bottom, right) in loaded.merged_cell_ranges or ()
            )
            hidden = sheet.visible != SheetVisibleEnum.Visible
            yield sheet.name, hidden, rows, layout._replace(merged=merged or layout.merged)


def _add_labels(grid: list[list[Cell]], labels: Mapping[tuple[int, int], str]) -> None:
    for (row, column), label in labels.items():
        cells = grid[row] if row < len(grid) else []
        if column < len(cells) and isinstance(value := cells[column], float):
            cells[column] = number = Labelled(value)
            number.label = label


def _survey_zip(content: bytes) -> dict[str, Survey]:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(member.file_size for member in archive.infolist()) > EXPANDED_LIMIT:
            raise BadValueError(
                f"The workbook expands to more than the limit of {EXPANDED_LIMIT // MEGABYTE} MB.",
                "Remove the sheets that are not needed.",
            )
        names = archive.namelist()
        if "xl/workbook.bin" in names:
            raise BadValueError("A binary workbook (.xlsb) cannot be read.", "Save it as .xlsx.")
        # Reading each part proves its checksum, and so the size that it declares.
        if archive.testzip():
            raise zipfile.BadZipFile
        if "content.xml" not in names:
            return survey_xlsx(archive)
        if b"encryption-data" in archive.read("META-INF/manifest.xml"):
            raise BadValueError(*PROTECTED)
        return survey_ods(archive)


def _cell(value: object) -> Cell:
    if isinstance(value, float | bool):
        return value
    if isinstance(value, str):
        return typed_cell(value)
    if isinstance(value, int):
        return float(value)
    return BadCell(
        f"The cell holds a date or time ({value}).",
        "Format the cell as General or Text, and type the value again.",
    )
