"""Reads the tables of reactions that the makers of pre-engineered buildings issue."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from checker.problems import BadValueError, Location, Problem, quoted
from checker.readers.cells import DecimalMark, cell_number, cell_text
from checker.readers.reactions.doubts import confirmable
from checker.readers.reactions.headers import unit_size, unit_text
from checker.readers.reactions.model import COMPONENTS, ParsedReactions, Reaction, short_list
from checker.readers.reactions.qualifiers import Qualifiers, units_in
from checker.readers.reactions.table_rows import TOTAL
from checker.readers.reactions.wide_headers import WideColumn, WideHeader, find_wide_header
from checker.readers.spreadsheet import InputSheet, SheetRow
from checker.units import FORCE, MOMENT

WIDE = "building maker's table"

_NIL = re.compile(r"[-–—]+|nil", re.I)
_LARGEST = 1e30


class _WideTable(NamedTuple):
    """One block of a sheet: its header, and the rows down to the next header."""

    header: WideHeader
    rows: list[SheetRow]


def read_wide_tables(sheets: list[InputSheet], file: str) -> ParsedReactions | None:
    """None where no sheet has such a table."""
    reading = ParsedReactions(file, WIDE)
    forces: list[WideColumn] = []
    for sheet in sheets:
        tables, notes = _tables(sheet)
        if tables:
            _WideSheetReader(sheet, notes, reading).read(tables)
            forces += (force for table in tables for force in table.header.forces)
    if not forces:
        return None
    if absent := [name for name in COMPONENTS if name not in {f.component for f in forces}]:
        reading.notes.append(f"The table gives no {', '.join(absent).upper()}: each is taken as 0.")
    _doubt_uneven_groups(forces, reading)
    if any(force.by_direction for force in forces):
        reading.vertical = "y"
        reading.notes.append(
            "Vertical is FY, with compression positive. Horizontal is FX and the moment is MZ, "
            "so X lies in the plane of the frame. A force along the building is FZ."
        )
        if any(force.by_direction and force.component == "mz" for force in forces):
            _make_moments_add(reading)
    return reading


def _doubt_uneven_groups(forces: list[WideColumn], reading: ParsedReactions) -> None:
    """Only some cases act along the building, and those need have no force across it."""
    groups: dict[str, set[str]] = {}
    for force in forces:
        groups.setdefault(force.group, set()).add(force.component)
    usual = {force.component for force in forces} & {"fx", "fy", "mz"}
    needed = {name: usual & {"fy"} if "fz" in own else usual for name, own in groups.items()}
    if uneven := short_list(name for name, own in groups.items() if needed[name] - own):
        cause = f"These groups lack a column of forces that the others have: {uneven}."
        remedy, when = "Add the column.", "that force is nil"
        place = Location(reading.file, reading.rows[0].line if reading.rows else None)
        reading.doubt(confirmable("missing forces", "completeness", place, cause, remedy, when))


def _make_moments_add(reading: ParsedReactions) -> None:
    """Makers differ on a moment's sign. At a column's foot it turns the way that the shear does."""
    rows = reading.rows
    if sum(row.fx * row.mz for row in rows) > 0:
        reading.rows = type(rows)(row._replace(mz=0.0 - row.mz) for row in rows)
        reading.notes.append(
            "The moments' signs are reversed, so that they add to those of the horizontal forces "
            "below the base."
        )


def _tables(sheet: InputSheet) -> tuple[list[_WideTable], list[SheetRow]]:
    """The tables of a sheet, and its rows that are in none."""
    tables: list[_WideTable] = []
    notes: list[SheetRow] = []
    holder, above = notes, None
    for row in sheet.rows:
        if header := find_wide_header(row, above):
            if header.uses_row_above:
                holder.pop()
            tables.append(_WideTable(header, []))
            holder, above = tables[-1].rows, None
        else:
            holder.append(row)
            above = row
    for header, rows in tables:
        words = [row for row in rows if _is_note(row, header)]
        notes += words
        rows[:] = [row for row in rows if row not in words]
    return tables, notes


def _is_note(row: SheetRow, header: WideHeader) -> bool:
    """A sentence in one cell. A name that stands alone may be a row that has lost its forces."""
    filled = [cell for cell in row.cells if cell != ""]
    in_forces = any(row.cell(force.column) != "" for force in header.forces)
    wordy = all(isinstance(cell, str) and re.search(r"[A-Za-z]{3}", cell) for cell in filled)
    return wordy and (" " in str(filled[0]) or ":" in str(filled[0])) and not in_forces


class _WideSheetReader:
    """Reads the tables of one sheet, whose notes may give their units."""

    def __init__(self, sheet: InputSheet, notes: list[SheetRow], reading: ParsedReactions) -> None:
        self.sheet, self.notes, self.reading = sheet, notes, reading
        self.noted = units_in(" ".join(str(cell) for row in notes for cell in row.cells))
        self.units: list[str] = []

    def read(self, tables: list[_WideTable]) -> None:
        first = len(self.reading.rows)
        for header, rows in tables:
            below = rows[0] if rows and self._is_units_row(rows[0], header) else None
            sizes = [self._size(header, force, below) for force in header.forces]
            body = rows[1:] if below else rows
            self.reading.report(*self.sheet.spilled_rows(header.row, body))
            cells = (row.cell(force.column) for row in body for force in header.forces)
            self._read_rows(header, body, sizes, self.sheet.decimal_mark(cells))
        self.reading.units += self.units
        qualifiers = Qualifiers(self.sheet, self.units, self.reading)
        qualifiers.read_notes(self.notes, set(self.reading.rows.cases[first:]))
        for header, rows in tables:
            used = {*header.supports, header.case, *(force.column for force in header.forces)}
            cases = set(self.reading.rows.cases[first:])
            for column in set(range(max((len(row.cells) for row in rows), default=0))) - used:
                cells_beside = [(case, row.cell(column)) for row in rows for case in sorted(cases)]
                qualifiers.read_column(header.row, column, dict.fromkeys(cells_beside))

    def _report(self, row: SheetRow, column: int, error: BadValueError) -> None:
        self.reading.report(Problem(self.sheet.location(row, column), error.cause, error.remedy))

    @staticmethod
    def _is_units_row(row: SheetRow, header: WideHeader) -> bool:
        cells = [row.cell(force.column) for force in header.forces]
        return all(
            isinstance(c, str) and re.fullmatch(r"\D*[A-Za-z]\D*", c) and not _NIL.fullmatch(c)
            for c in cells
        )

    def _size(self, header: WideHeader, force: WideColumn, below: SheetRow | None) -> float:
        wanted = FORCE if force.component.startswith("f") else MOMENT
        noted = {unit: word for word, unit in self.noted.items() if unit.dimension == wanted}
        given = [force.unit, unit_text(below.cell(force.column)) if below else ""]
        texts = list(filter(None, given)) or list(noted.values()) or [""]
        try:
            sizes = {unit_size(force.component, text) for text in texts}
            if len(sizes) > 1:
                raise BadValueError(f"Its unit is given as {' and '.join(texts)}.", "Keep one.")
        except BadValueError as error:
            self._report(header.row, force.column, error)
            return 0.0
        self.units.append(texts[0])
        return sizes.pop()

    def _read_rows(
        self, header: WideHeader, rows: list[SheetRow], sizes: list[float], mark: DecimalMark
    ) -> None:
        names = dict.fromkeys(header.supports, "")
        keys = [*header.supports, *([] if header.case is None else [header.case])]
        for row in rows:
            if any(TOTAL.fullmatch(str(row.cell(at))) for at in keys):
                self.reading.note("Rows of totals are left out.")
                continue
            try:
                # The name of a frame is written once, beside its first column.
                names = {at: cell_text(row.cell(at)) or names[at] for at in names}
                case = "" if header.case is None else cell_text(row.cell(header.case))
                if not all(names.values()) or (header.case is not None and not case):
                    raise BadValueError("The row does not name its support or case.", "Fill it in.")
            except BadValueError as error:
                self._report(row, keys[0], error)
                continue
            for group, forces in self._groups(header, row, sizes, mark):
                support = "/".join(filter(None, (*names.values(), group if case else "")))
                fx, fy, fz, mx, my, mz = (forces.get(name, 0.0) for name in COMPONENTS)
                self.reading.rows.append(
                    Reaction(
                        support,
                        case or group,
                        "",
                        fx,
                        fy,
                        fz,
                        mx,
                        my,
                        mz,
                        row.line,
                        self.sheet.name,
                    )
                )

    def _groups(
        self, header: WideHeader, row: SheetRow, sizes: list[float], mark: DecimalMark
    ) -> Iterator[tuple[str, dict[str, float]]]:
        groups: dict[str, dict[str, float]] = {}
        for force, size in zip(header.forces, sizes, strict=True):
            cell, own = row.cell(force.column), groups.setdefault(force.group, {})
            try:
                if force.component in own:
                    cause = f"{quoted(force.group)} has two columns for {force.component.upper()}."
                    raise BadValueError(cause, "Give each group of forces its own name.")
                if _NIL.fullmatch(str(cell)):
                    self.reading.note("A dash is read as no force.")
                    cell = 0.0
                own[force.component] = cell_number(cell, mark) * size + 0.0
                if abs(own[force.component]) > _LARGEST:
                    raise BadValueError(f"{quoted(cell)} is too large.", "Correct it.")
            except BadValueError as error:
                self._report(row, force.column, error)
        yield from groups.items()
