"""A workbook in which text is always text and the same content gives the same bytes."""

import io
from collections.abc import Sequence
from datetime import datetime
from typing import Any

import xlsxwriter

from checker.reports.sheets.rows import Value

_LONGEST_TEXT = 32_767
# Excel allows 255 characters, and an ampersand takes two.
_LONGEST_HEADING = 125
_A4 = 9
HEADER = {"bold": True, "bg_color": "#DDE3EA", "bottom": 1, "text_wrap": True, "valign": "top"}


class Book:
    """An Excel workbook that is being written.

    With `streamed`, rows go to temporary files as they are written, and must be in order.
    """

    def __init__(self, streamed: bool = False) -> None:
        self.streamed = streamed
        self._bytes = io.BytesIO()
        options = {"constant_memory" if streamed else "in_memory": True}
        self._book = xlsxwriter.Workbook(self._bytes, options)
        self._book.set_properties({"created": datetime(2000, 1, 1)})
        self._styles: dict[tuple[Any, ...], Any] = {}

    def sheet(self, name: str, heading: str = "") -> Any:
        """It prints on A4, on its side and one page wide, under `heading`."""
        sheet = self._book.add_worksheet(name)
        sheet.set_paper(_A4)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        sheet.set_margins(left=0.4, right=0.4, top=0.75, bottom=0.65)
        # An ampersand starts a code in a heading.
        if heading:
            sheet.set_header("&L" + heading[:_LONGEST_HEADING].replace("&", "&&"))
        sheet.set_footer("&L&A&RPage &P of &N")
        return sheet

    def style(self, **properties: Any) -> Any:
        key = tuple(properties.items())
        if key not in self._styles:
            self._styles[key] = self._book.add_format(properties)
        return self._styles[key]

    def put(self, sheet: Any, row: int, column: int, value: Value, **style: Any) -> None:
        if isinstance(value, str) and value:
            sheet.write_string(row, column, value[:_LONGEST_TEXT], self.style(**style))
        elif isinstance(value, float | int):
            # The indent keeps a number from running into the text of the next cell.
            sheet.write_number(row, column, value, self.style(align="right", indent=1, **style))

    def header(self, sheet: Any, row: int, titles: Sequence[str]) -> None:
        """Writes the header row. It and the first column stay in view, and on every page."""
        for column, title in enumerate(titles):
            self.put(sheet, row, column, title, **HEADER)
        sheet.freeze_panes(row + 1, 1)
        sheet.repeat_rows(row)
        sheet.repeat_columns(0)

    def content(self) -> bytes:
        self._book.close()
        return self._bytes.getvalue()
