"""Reads the worksheets of an .xlsx, .xlsm, .ods or .xls workbook."""

from checker.problems import BadValueError, InputError, Location, Problem
from checker.readers.cell_limit import CellCounter
from checker.readers.workbooks.worksheet import Worksheet


def read_workbook(content: bytes, file: str) -> list[Worksheet]:
    """The workbook's worksheets. Its format is told from its content, not from its name."""
    try:
        if content.startswith(b"PK"):
            from checker.readers.workbooks.zipped import read_zipped

            return read_zipped(content, CellCounter(file))
        from checker.readers.workbooks.xls import read_xls

        return read_xls(content, CellCounter(file))
    except BadValueError as error:
        raise InputError(Problem(Location(file), error.cause, error.remedy)) from error
