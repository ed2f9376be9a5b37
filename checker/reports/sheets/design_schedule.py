"""Writes a design as a schedule: a sheet for its settings, for each type and for the loads."""

from collections.abc import Iterator
from typing import Any

from checker.elements.registry import ELEMENT_TYPES
from checker.model.design import Design
from checker.model.loads import Forces
from checker.problems import InputError, Location, Problem
from checker.readers.design_file import SectionsFor
from checker.readers.schedule import read_schedule
from checker.readers.spreadsheet import parse_spreadsheet
from checker.reports.sheets.book import HEADER, Book

Cells = dict[str, str]


def design_schedule(design: Design, sections_for: SectionsFor) -> bytes:
    """The workbook is read back. Raises InputError unless it gives the same design."""
    if design.problems:
        cause = "The design has errors, so a schedule would lose what could not be read."
        raise InputError(Problem(Location(design.file), cause, "Correct them first."))
    book = Book()
    sheet = book.sheet("Settings")
    sheet.set_column(0, 1, 32)
    settings = {k: v for k, v in design.data.items() if k not in ("format", "elements", "$schema")}
    for row, (heading, text) in enumerate(_cells(settings, ())):
        book.put(sheet, row, 0, heading, **HEADER)
        book.put(sheet, row, 1, text, num_format="@")
    for name, rows in _tables(design).items():
        _table(book, name, rows)
    content = book.content()
    _prove(design, content, sections_for)
    return content


def _tables(design: Design) -> dict[str, list[Cells]]:
    tables: dict[str, list[Cells]] = {}
    loads: list[Cells] = []
    for element, item in zip(design.elements, design.data["elements"], strict=True):
        keys = {key: value for key, value in item.items() if key != "loads"}
        name = f"{ELEMENT_TYPES[element.type].title.capitalize()}s"
        tables.setdefault(name, []).append(dict(_cells(keys, ())))
        for load in item.get("loads", ()):
            cells = {_load_heading(key): _text(value) for key, value in load.items()}
            loads.append({"Id": element.id, **cells})
    # A schedule takes a blank force for a slip.
    used = {heading for cells in loads for heading in cells}
    zeros = {heading: "0" for heading in map(_load_heading, Forces._fields) if heading in used}
    rows = [{**cells, **{h: "0" for h in zeros if h not in cells}} for cells in loads]
    return {**tables, "Loads": rows} if rows else tables


def _load_heading(key: str) -> str:
    return _heading((key,) if key in Forces._fields else ("load", key))


def _heading(path: tuple[str, ...]) -> str:
    return " ".join(path).replace("_", " ").capitalize()


def _cells(value: Any, path: tuple[str, ...]) -> Iterator[tuple[str, str]]:
    if isinstance(value, dict) and path[-1:] in (("parameters",), ("extra",), ("groups",)):
        # These hold names of the user's own, which must keep their spelling.
        yield from ((".".join((*path, name)), _text(each)) for name, each in value.items())
    elif isinstance(value, dict):
        for key, inner in value.items():
            yield from _cells(inner, (*path, key))
    elif isinstance(value, list) and any(isinstance(item, dict) for item in value):
        for number, item in enumerate(value, 1):
            yield from _cells(item, (*path[:-1], path[-1].removesuffix("s"), str(number)))
    elif value is not None:
        yield _heading(path), _text(value)


def _text(value: Any) -> str:
    if isinstance(value, dict):
        return "; ".join(f"{name}: {each}" for name, each in value.items())
    if isinstance(value, list):
        items = (f"({', '.join(each)})" if isinstance(each, list) else each for each in value)
        return "; ".join(map(str, items)) or "none"
    return str(value)


def _table(book: Book, name: str, rows: list[Cells]) -> None:
    headings = list(dict.fromkeys(heading for cells in rows for heading in cells))
    sheet = book.sheet(name)
    sheet.set_row(0, 48)
    book.header(sheet, 0, headings)
    for column, heading in enumerate(headings):
        texts = [cells.get(heading, "") for cells in rows]
        # As text, 1-5 does not turn into a date, nor -X into a formula.
        sheet.set_column(column, column, max(12, *map(len, texts)) + 2, book.style(num_format="@"))
        for row, text in enumerate(texts, 1):
            book.put(sheet, row, column, text, num_format="@")


def _prove(design: Design, content: bytes, sections_for: SectionsFor) -> None:
    try:
        sheets = parse_spreadsheet(content, design.file)
        again = read_schedule(sheets, design.file).design(sections_for)
        read = {element.id: element.model_dump() for element in again.elements}
        differing = [each.id for each in design.elements if read.get(each.id) != each.model_dump()]
        differing += [
            key for key, value in design.settings if getattr(again.settings, key) != value
        ]
        reasons = [each.cause for each in again.problems]
        reasons += [f"{name} would be read differently." for name in differing]
    except InputError as error:
        reasons = [each.cause for each in error.problems]
    if reasons:
        cause = f"A schedule cannot hold this design. {reasons[0]}"
        raise InputError(Problem(Location(design.file), cause, "Keep it as a design file."))
