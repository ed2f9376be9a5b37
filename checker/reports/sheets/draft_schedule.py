"""Writes a drafted design as a schedule, with a row for each mark."""

from collections.abc import Iterator, Mapping
from typing import Any

from checker.reports.sheets.book import HEADER, Book
from checker.reports.sheets.csv_table import as_csv
from checker.reports.sheets.rows import Value

_ON_ASSUMED = "# Each was assumed. Check it, and then delete its name here."
_ASSUMED_CELL = {"bg_color": "#FFF2CC"}


def _cells(keys: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, Value]]:
    """Each value under its dotted key, which a schedule takes as a heading."""
    for key, value in keys.items():
        if isinstance(value, dict):
            yield from _cells(value, f"{prefix}{key}.")
        elif isinstance(value, list):
            # A spreadsheet takes a list that starts with a minus for a formula.
            text = "; ".join(
                f"{item:g}" if isinstance(item, float) else str(item) for item in value
            )
            yield prefix + key, f"[{text}]" if text[:1] in ("", "-") else text
        elif isinstance(value, bool):
            yield prefix + key, "yes" if value else "no"
        else:
            yield prefix + key, value if isinstance(value, str) else float(value)


def _settings(design: Mapping[str, Any]) -> list[list[Value]]:
    cells = _cells({key: design[key] for key in design if key not in ("format", "elements")})
    return [[key, value, _ON_ASSUMED] if key == "assumed" else [key, value] for key, value in cells]


def _tables(design: Mapping[str, Any]) -> dict[str, list[list[Value]]]:
    """For each type, a header and its rows."""
    by_type: dict[str, list[dict[str, Value]]] = {}
    for element in design["elements"]:
        by_type.setdefault(element["type"], []).append(dict(_cells(element)))
    tables = {}
    for name, rows in by_type.items():
        keys = list(dict.fromkeys(key for row in rows for key in row))
        parts = list(dict.fromkeys(key.partition(".")[0] for key in keys))
        keys.sort(key=lambda key: parts.index(key.partition(".")[0]))
        header: list[Value] = [*keys]
        tables[name] = [header, *([row.get(key) for key in keys] for row in rows)]
    return tables


def draft_csv(design: Mapping[str, Any]) -> str:
    lines = _settings(design)
    for table in _tables(design).values():
        lines += [[], *table]
    return as_csv([[f"{c:g}" if isinstance(c, float) else c for c in line] for line in lines])


def draft_workbook(design: Mapping[str, Any]) -> bytes:
    """The cells that were assumed are shaded."""
    book = Book()
    sheet = book.sheet("Settings")
    sheet.set_column(0, 0, 30)
    sheet.set_column(1, 2, 60)
    for row, (key, *cells) in enumerate(_settings(design)):
        book.put(sheet, row, 0, key, **HEADER)
        for column, cell in enumerate(cells, 1):
            shading = _ASSUMED_CELL if key == "assumed" or _is_assumed(design, str(key)) else {}
            book.put(sheet, row, column, cell, num_format="@", text_wrap=True, **shading)
    for name, (header, *rows) in _tables(design).items():
        sheet = book.sheet(name)
        book.header(sheet, 0, [str(key) for key in header])
        for column, key in enumerate(header):
            sheet.set_column(column, column, 2 + max(len(str(r[column])) for r in (header, *rows)))
            for row, cells in enumerate(rows, 1):
                shading = _ASSUMED_CELL if _is_assumed(design, str(key), str(cells[0])) else {}
                # As text, 1-5 does not turn into a date.
                style = {"num_format": "@"} if isinstance(cells[column], str) else {}
                book.put(sheet, row, column, cells[column], **style, **shading)
    return book.content()


def _is_assumed(design: Mapping[str, Any], key: str, element: str = "") -> bool:
    items = (item.removesuffix(f" of {element}") for item in design["assumed"])
    return any(f"{key}.".startswith(f"{item}.") for item in items)
