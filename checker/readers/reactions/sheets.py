"""Finds the tables of reactions in a workbook or in delimited text."""

import re
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import NamedTuple

from checker.problems import InputError, Location, Problem, quoted
from checker.readers.reactions.exported_model import ExportedModel
from checker.readers.reactions.headers import (
    ETABS,
    MIDAS,
    PLAIN,
    SAP2000,
    ReactionHeader,
    find_header,
)
from checker.readers.reactions.model import COMPONENTS, ParsedReactions, Vertical, short_list
from checker.readers.reactions.packed_rows import PackedRows
from checker.readers.reactions.table_rows import ReactionTableReader, separate_storeys
from checker.readers.spreadsheet import InputSheet, SheetRow

# A sheet, and its rows, which it need not hold itself.
SheetStream = tuple[InputSheet, Iterable[SheetRow]]

_MOST_NOTES = 200
_TITLE = re.compile(r'TABLE:\s*"?(.*?)"?', re.I | re.S)
_REACTIONS_TITLE = re.compile(r"(?:joint|support)\s+(?:design\s+)?reactions", re.I)
_SUMMATION = re.compile(r"SUMMATION\s+OF\s+REACTION", re.I)
_EXTREME = re.compile(r"(?:max|min)\.?\s*[fm][xyz]", re.I)
_NAMES_A_FORCE = re.compile(r"(?:^|\0)(?:[fm][-_ ]?[xyz123]|force|mom|axial|shear|v2)", re.I)


class _FoundTable(NamedTuple):
    """A table of forces found on a sheet, before its rows are read."""

    sheet: InputSheet
    title: str
    above: SheetRow | None
    header: ReactionHeader
    rows: PackedRows
    # The rows above its header that belong to no table.
    notes: list[SheetRow]
    # MIDAS's totals follow it.
    summed: bool = False


class FoundTables:
    """The tables of forces in a file, and any tables that describe its model."""

    def __init__(self, streams: Iterable[SheetStream]) -> None:
        self.model = ExportedModel()
        self.tables = [table for sheet, rows in streams for table in self._tables(sheet, rows)]

    def has_whole_table(self) -> bool:
        return any(
            {"support", "case", *COMPONENTS} <= table.header.columns.keys()
            and not table.header.repeated
            for table in self.tables
        )

    def read(self, file: str) -> ParsedReactions:
        refusals = [_refusal(table) for table in self.tables]
        usable = [table for table, fault in zip(self.tables, refusals, strict=True) if not fault]
        if not usable:
            raise InputError(*list(filter(None, refusals))[:5] or [_no_table(file)])
        reading = ParsedReactions(file, short_list(_layout(table) for table in usable))
        reading.notes += [f"Not read, at {p.location}: {p.cause}" for p in refusals if p]
        storeys: list[str] = []
        for table in usable:
            reader = ReactionTableReader(table.sheet, table.header, _layout(table), reading)
            storeys += reader.read(table.rows, table.notes)
        separate_storeys(reading, storeys)
        _settle_vertical(usable, reading)
        self.model.describe(reading)
        if len({table.sheet.name for table in usable}) > 1:
            reading.notes.append(f"Sheets read: {short_list(t.sheet.name or '' for t in usable)}.")
        if SAP2000 in reading.layout:
            reading.notes.append(
                "F1, F2 and F3 are taken as X, Y and Z: joint axes are not rotated."
            )
        return reading

    def _tables(self, sheet: InputSheet, rows: Iterable[SheetRow]) -> Iterator[_FoundTable]:
        """A table runs from its header to the next header or title, or to MIDAS's totals."""
        table, title, above, in_totals = None, "", None, False
        notes: list[SheetRow] = []
        of_model: list[SheetRow] | None = None
        for row in rows:
            text = "\0".join([cell for cell in row.cells if isinstance(cell, str) and cell])
            titled = _TITLE.fullmatch(text.partition("\0")[0])
            summed = bool(_SUMMATION.search(text))
            header = find_header(row) if _NAMES_A_FORCE.search(text) else None
            if table and (titled or summed or header):
                yield table._replace(summed=summed)
                table = None
            if titled or summed:
                title, in_totals = titled[1] if titled else "", summed
                of_model, notes = self.model.rows_for(title, sheet), [row] if titled else []
            elif header and ("support" in header.columns or not in_totals):
                table = _FoundTable(sheet, title, above, header, PackedRows(), notes)
                in_totals, notes = False, []
            elif table:
                table.rows.append(row)
            elif of_model is not None:
                of_model.append(row)
            elif not in_totals and len(notes) < _MOST_NOTES:
                notes.append(row)
            above = row
        if table:
            # Only the last table can be cut short by the end of the file.
            yield table._replace(sheet=sheet._replace(rows=[above] if above else []))


def _refusal(table: _FoundTable) -> Problem | None:
    """Why a table of forces is not one of support reactions."""
    remedy = "Export the table of support (joint) reactions, for all supports and cases."
    if table.header.is_member_forces:
        cause = "This is a table of member end forces, which are in local axes, not reactions."
    elif table.title and "reaction" not in table.title.lower() and _is_exported(table):
        cause = f"The table {quoted(table.title)} is not one of support reactions."
    elif "support" not in table.header.columns:
        cause = "This table of forces has no column headed Support, Node, Joint or Label."
    elif any(
        _EXTREME.fullmatch(str(cell))
        for row in islice(table.rows, 4)
        for cell in _labels(table, row)
    ):
        cause = "This is a summary of extremes, which can leave out the case that governs a base."
    else:
        return None
    return Problem(table.sheet.location(table.header.row), cause, remedy)


def _labels(table: _FoundTable, row: SheetRow) -> list[object]:
    """The cells up to the support's, where a summary names each extreme."""
    return list(row.cells[: table.header.columns["support"] + 1])


def _is_exported(table: _FoundTable) -> bool:
    """Programs title their tables too; a title of the user's own says nothing."""
    return bool(re.match(r"joint|element|section|story|pier|spandrel", table.title, re.I))


def _no_table(file: str) -> Problem:
    return Problem(
        Location(file),
        "No table of support reactions was found.",
        "Use STAAD.Pro's .ANL file, the Joint Reactions table of ETABS or SAP2000, MIDAS's "
        "Reaction table, a building maker's table, or a table headed "
        "Support, Case, FX (kN), FY (kN), ... MZ (kN-m).",
    )


def _layout(table: _FoundTable) -> str:
    layout = table.header.layout
    if layout == MIDAS and not table.summed:
        # 'Node, Load' is too ordinary to go by: the spelling must be the program's too.
        heading = str(table.header.row.cell(table.header.columns["fx"]))
        return MIDAS if re.match(r"FX\s*\(", heading) else PLAIN
    return layout


def _settle_vertical(tables: list[_FoundTable], reading: ParsedReactions) -> None:
    stated = {_stated_vertical(table) for table in tables} - {None}
    layouts = {_layout(table) for table in tables}
    if len(stated) > 1:
        cause = "The file's tables disagree on which axis is vertical."
        reading.report(Problem(Location(reading.file), cause, "Keep one model in each file."))
    elif stated and len(layouts) == 1:
        reading.vertical = stated.pop()
    elif layouts <= {ETABS, SAP2000, MIDAS}:
        reading.vertical = "z"
        reading.assumption = f"Z is taken as up, since the headings are those of {reading.layout}."


def _stated_vertical(table: _FoundTable) -> Vertical:
    """From STAAD's headings over the forces, or from a sure sign of a Z-up program."""
    columns = table.header.columns
    if table.above and {"fx", "fy", "fz"} <= columns.keys():
        over = [str(table.above.cell(columns[force])).lower() for force in ("fx", "fy", "fz")]
        if over == ["horizontal", "vertical", "horizontal"]:
            return "y"
        # One 'Horizontal' may be merged over both its columns.
        if over[::2] == ["horizontal", "vertical"] and over[1] in ("horizontal", ""):
            return "z"
    exported = _REACTIONS_TITLE.fullmatch(table.title) or "case_type" in table.header.columns
    return "z" if table.summed or (exported and _layout(table) in (ETABS, SAP2000)) else None
