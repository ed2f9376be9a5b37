"""A workbook in memory, in which text is always text and the same content gives the same bytes."""

import io
from collections.abc import Sequence
from datetime import datetime
from typing import Any

import xlsxwriter

from checker.reports.sheets.rows import Value

_LONGEST_TEXT = 32_767
HEADER = {"bold": True, "bg_color": "#DDE3EA", "bottom": 1, "text_wrap": True, "valign": "top"}


class Book:
    """An Excel workbook that is being written."""

    def __init__(self) -> None:
        self._bytes = io.BytesIO()
        self._book = xlsxwriter.Workbook(self._bytes, {"in_memory": True})
        self._book.set_properties({"created": datetime(2000, 1, 1)})
        self._styles: dict[tuple[Any, ...], Any] = {}

    def sheet(self, name: str) -> Any:
        return self._book.add_worksheet(name)

    def style(self, **properties: Any) -> Any:
        key = tuple(properties.items())
        if key not in self._styles:
            self._styles[key] = self._book.add_format(properties)
        return self._styles[key]

    def put(self, sheet: Any, row: int, column: int, value: Value, **style: Any) -> None:
        if isinstance(value, str) and value:
            sheet.write_string(row, column, value[:_LONGEST_TEXT], self.style(**style))
        elif isinstance(value, float | int):
            sheet.write_number(row, column, value, self.style(**style))

    def header(self, sheet: Any, row: int, titles: Sequence[str]) -> None:
        """It stays in view, as does the first column."""
        for column, title in enumerate(titles):
            self.put(sheet, row, column, title, **HEADER)
        sheet.freeze_panes(row + 1, 1)

    def content(self) -> bytes:
        self._book.close()
        return self._bytes.getvalue()
