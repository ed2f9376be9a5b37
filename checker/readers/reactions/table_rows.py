"""Reads the rows under one header of a sheet."""

import re
import sys
from collections import Counter

from checker.problems import BadValueError, Problem, quoted
from checker.readers.cells import DecimalMark, cell_number, cell_text
from checker.readers.reactions.envelopes import MAX, MIN
from checker.readers.reactions.headers import (
    ETABS,
    MIDAS,
    SAP2000,
    STAAD_TABLE,
    ReactionHeader,
    unit_size,
    unit_text,
)
from checker.readers.reactions.model import COMPONENTS, ParsedReactions, Reaction, short_list
from checker.readers.reactions.packed_rows import PackedRows
from checker.readers.reactions.qualifiers import Qualifiers
from checker.readers.reactions.row_order import RowOrder
from checker.readers.reactions.rows import ReactionRows
from checker.readers.spreadsheet import InputSheet, SheetRow

_NUMBER_AND_TITLE = re.compile(r"(\d+)(?:[\s:]+(.*))?", re.S)
_ENVELOPE_IN_NAME = re.compile(r"(.+?)(?: (max|min)| ?\((max|min)\))", re.I | re.S)
_MODAL_TYPE = re.compile(r"LinMod(?:al|Eigen|Ritz)|Modal(?![ -]*Hist)|(?:Lin)?Buckl", re.I)
_MODE_NAME = re.compile(r"(?:modal|mode) ?\d+", re.I)
_WHOLE = re.compile(r"\d+\.0")
TOTAL = re.compile(r"(?:(?:grand |sub-? ?)?totals?|sum):?", re.I)
_LIKE_AN_ID = re.compile(r"[\w./-]*\d[\w./-]*")
_GROUP_HEADINGS = {"", "horizontal", "vertical", "moment"}
_NO_DIGITS = str.maketrans("", "", "0123456789")
_LARGEST = 1e30
_EXPORT_AGAIN = "Export the whole table again."


class ReactionTableReader:
    """Reads the rows under one header as reactions."""

    def __init__(
        self, sheet: InputSheet, header: ReactionHeader, layout: str, reading: ParsedReactions
    ) -> None:
        self.sheet = sheet
        self.header = header
        self.columns = header.columns
        self.layout = layout
        self.reading = reading
        self.support = ""
        self.used = set(header.columns.values())
        # What the other columns hold, each cell with its row's case.
        self.further: dict[int, dict[tuple[str, str], None]] = {}
        self.kinds_kept: set[tuple[int, str, str]] = set()

    def read(self, rows: PackedRows, notes: list[SheetRow]) -> list[str]:
        """Adds the reactions to the reading, and returns the storey of each."""
        reading = self.reading
        faults_before, units_before = len(reading.problems), len(reading.units)
        if not self._has_its_columns():
            return []
        sizes = self._take_units(rows)
        remarks = [row for row in rows if self._is_remark(row)]
        rows.remove({row.number for row in remarks})
        reading.report(*self.sheet.spilled_rows(self.header.row, rows))
        if len(reading.problems) > faults_before:
            return []
        found, storeys = self._read_rows(rows, sizes)
        self._split_envelope_names(found)
        qualifiers = Qualifiers(self.sheet, reading.units[units_before:], reading)
        qualifiers.read_notes([*notes, *remarks], set(found.cases))
        for column, cells in self.further.items():
            qualifiers.read_column(self.header.row, column, cells)
        if reading.rows:
            reading.rows += found
        else:
            reading.rows = found
        return storeys

    def _read_rows(self, rows: PackedRows, sizes: list[float]) -> tuple[ReactionRows, list[str]]:
        faults_before = len(self.reading.problems)
        columns = [self.columns[component] for component in COMPONENTS]
        mark = self.sheet.decimal_mark(row.cell(column) for row in rows for column in columns)
        if mark == ",":
            self.reading.notes.append("Commas are read as decimal marks.")
        found, order, storeys = ReactionRows(), RowOrder(), []
        modes: Counter[str] = Counter()
        for row in rows:
            support, case, step = map(sys.intern, self._identify(row))
            storey = sys.intern(self._text(row, "story"))
            order.add((support, storey), (case, step))
            if self._is_mode_shape(row, case):
                modes[case] += 1
                continue
            if self._ends_the_file(row) and len(row.cells) <= max(columns):
                cause = "The last row lacks some of its forces: the file is cut short."
                self._report(row, None, cause, _EXPORT_AGAIN)
                break
            fx, fy, fz, mx, my, mz = (
                self._value(row, column, size, mark)
                for column, size in zip(columns, sizes, strict=True)
            )
            found.append(
                Reaction(support, case, step, fx, fy, fz, mx, my, mz, row.line, self.sheet.name)
            )
            storeys.append(storey)
            self._keep_further_cells(row, case)
        if modes:
            self.reading.notes.append(
                f"Mode shapes dropped: {modes.total()} rows of {short_list(modes)}."
            )
        if rows and len(self.reading.problems) == faults_before:
            if cause := order.sign_of_a_cut():
                remedy = "Export the whole table, or add the missing rows."
                self._report(rows[-1], None, cause, remedy)
            self._check_last_cell(rows, max(columns))
        return found, storeys

    def _keep_further_cells(self, row: SheetRow, case: str) -> None:
        """Without their digits, the cells of a long column are of only a few kinds."""
        for column, cell in enumerate(row.cells):
            if column not in self.used and cell != "":
                shown = str(cell)
                kept = self.further.setdefault(column, {})
                if (kind := (column, case, shown.translate(_NO_DIGITS))) not in self.kinds_kept:
                    self.kinds_kept.add(kind)
                    kept[case, shown] = None

    def _ends_the_file(self, row: SheetRow) -> bool:
        return bool(self.sheet.rows) and row.number == self.sheet.rows[-1].number

    def _report(self, row: SheetRow, column: int | None, cause: str, remedy: str) -> None:
        self.reading.report(Problem(self.sheet.location(row, column), cause, remedy))

    def _has_its_columns(self) -> bool:
        row = self.header.row
        missing = [name.upper() for name in COMPONENTS if name not in self.columns]
        if "case" not in self.columns:
            self._report(row, None, "The table has no column of load cases.", "Head it 'Case'.")
        if missing:
            cause = f"The table has no column for {', '.join(missing)}."
            self._report(row, None, cause, "Give all six, with zeros where there is no force.")
        for column in self.header.repeated:
            cause = f"The heading {quoted(row.cell(column))} repeats an earlier column's."
            self._report(row, column, cause, "Keep one; put tables one below another.")
        return "case" in self.columns and not missing and not self.header.repeated

    def _take_units(self, rows: PackedRows) -> list[float]:
        """The size of each component's unit. A row of units is taken out of `rows`."""
        below = rows[0] if rows and self._is_units_row(rows[0]) else None
        sizes = []
        for component in COMPONENTS:
            column = self.columns[component]
            row, text = self.header.row, self.header.units[component]
            beneath = unit_text(below.cell(column)) if below else ""
            try:
                if below and beneath:
                    in_header, row, text = text, below, beneath
                    if in_header and unit_size(component, in_header) != unit_size(component, text):
                        cause = f"The unit {quoted(text)} differs from the header's."
                        raise BadValueError(cause, "Keep the right one.")
                sizes.append(unit_size(component, text))
                self.reading.units.append(text)
            except BadValueError as error:
                self._report(row, column, error.cause, error.remedy)
        rows.remove({below.number} if below else set())
        return sizes

    def _is_units_row(self, row: SheetRow) -> bool:
        cells = [row.cell(self.columns[component]) for component in COMPONENTS]
        keys = {str(row.cell(self.columns[role])).lower() for role in ("support", "case")}
        wordy = all(isinstance(cell, str) and not re.search(r"\d", cell) for cell in cells)
        return wordy and any(cells) and keys <= {"", "text", "-", "unit", "units", "unitless"}

    def _is_remark(self, row: SheetRow) -> bool:
        """A note, a total or a heading. A row that may be a reaction with gaps is not one."""
        support, case = row.cell(self.columns["support"]), row.cell(self.columns["case"])
        if TOTAL.fullmatch(str(support)) or (case == "" and TOTAL.fullmatch(str(row.cells[0]))):
            self.reading.notes.append("Rows of totals are left out.")
            return True
        if case != "":
            return False
        forces = {str(row.cell(self.columns[component])).lower() for component in COMPONENTS}
        if not forces <= _GROUP_HEADINGS:
            return False
        if self.sheet.ends_mid_line and self._ends_the_file(row) and " " not in str(row.cells[0]):
            return False
        return isinstance(support, str) and not _LIKE_AN_ID.fullmatch(support)

    def _text(self, row: SheetRow, role: str) -> str:
        column = self.columns.get(role)
        try:
            return "" if column is None else cell_text(row.cell(column))
        except BadValueError as error:
            self._report(row, column, error.cause, error.remedy)
            return "?"

    def _identify(self, row: SheetRow) -> tuple[str, str, str]:
        support, case = self._text(row, "support"), self._text(row, "case")
        if support:
            # A program that reads ids as numbers writes 12 back as 12.0.
            self.support = support[:-2] if _WHOLE.fullmatch(support) else support
        elif not self.support or self.layout in (ETABS, SAP2000, MIDAS):
            self._report(row, self.columns["support"], "The row names no support.", "Fill it in.")
        elif self.layout != STAAD_TABLE:
            self.reading.note("A row with a blank support belongs to the support above.")
        case = case[:-2] if _WHOLE.fullmatch(case) else case
        if not case:
            self._report(row, self.columns["case"], "The row names no load case.", "Fill it in.")
        if self.header.names["case"] == "lc" and (numbered := _NUMBER_AND_TITLE.fullmatch(case)):
            case = numbered[1]
            self.reading.titles.setdefault(case, numbered[2] or "")
        if case_type := self._text(row, "case_type"):
            self.reading.case_types[case] = case_type
        if "spec" in case_type.lower():
            self.reading.unsigned.add(case)
        kind = self._text(row, "step_type")
        if kind.lower() in ("max", "min", "maximum", "minimum"):
            return self.support, case, kind[:3].title()
        spectrum = "spec" in case_type.lower() or (
            self.layout == MIDAS and case.upper().endswith("(RS)")
        )
        if (spectrum and not kind) or kind.lower().startswith(("abs", "max abs")):
            self.reading.unsigned.add(case)
            return self.support, case, MAX
        kind = "" if kind.lower() in ("step", "step by step") else kind
        step = (kind, self._text(row, "step_number"), self._text(row, "step_label"))
        return self.support, case, " ".join(filter(None, step))

    def _is_mode_shape(self, row: SheetRow, case: str) -> bool:
        if "case_type" not in self.columns and _MODE_NAME.fullmatch(case):
            return self.layout in (ETABS, SAP2000, MIDAS)
        kind, step = (
            row.cell(self.columns[r]) if r in self.columns else ""
            for r in ("case_type", "step_type")
        )
        return str(step).lower() == "mode" or bool(_MODAL_TYPE.match(str(kind)))

    def _value(self, row: SheetRow, column: int, size: float, mark: DecimalMark) -> float:
        cell = row.cell(column)
        try:
            value = cell_number(cell, mark) * size + 0.0
            if abs(value) < _LARGEST:
                return value
            self._report(row, column, f"{quoted(cell)} is too large.", "Check the analysis.")
        except BadValueError as error:
            if str(cell).startswith("**"):
                cause = "The value overflowed and is printed as asterisks."
                self._report(row, column, cause, "Export it in larger units.")
            else:
                self._report(row, column, error.cause, error.remedy)
        return 0.0  # Never used: a reading with a problem is refused.

    def _check_last_cell(self, rows: PackedRows, column: int) -> None:
        """Text that ends in a force, with no line end, may have lost that force's last digits."""
        last = rows[-1]
        if not self.sheet.ends_mid_line or not self._ends_the_file(last):
            return
        if len(last.cells) > column + 1:
            return
        *others, final = (len(re.sub(r"^[^.,]*", "", str(row.cell(column)))) for row in rows)
        if len(others) > 1 and len(set(others)) == 1 and final < others[0]:
            cause = "The file seems cut short: its last value has fewer decimals than the rest."
            self._report(last, column, cause, "Export it again; or, if it is whole, end the line.")
        elif set(others) != {final} or not final:
            self.reading.notes.append("The last line has no line end: check its last value.")

    def _split_envelope_names(self, rows: ReactionRows) -> None:
        """Older ETABS and MIDAS have no step column, and name cases 'ENV Max' or 'ENV(max)'."""
        if self.layout not in (ETABS, SAP2000, MIDAS) or "step_type" in self.columns:
            return
        named = (_ENVELOPE_IN_NAME.fullmatch(case) for case in set(rows.cases))
        split = {found[0]: (found[1], (found[2] or found[3]).title()) for found in named if found}
        for case, (name, step) in sorted(split.items()):
            if (name, MIN if step == MAX else MAX) not in split.values():
                del split[case]
                self.reading.notes.append(
                    f"{quoted(case)} may be half of an envelope, or a spectrum case with no signs. "
                    "It is read as printed."
                )
        if split:
            pairs = zip(rows.cases, rows.column("step"), strict=True)
            rows.set_column("step", [split.get(pair[0], pair)[1] for pair in pairs])
            rows.set_column("case", [split.get(case, (case,))[0] for case in rows.cases])


def separate_storeys(reading: ParsedReactions, storeys: list[str]) -> None:
    """ETABS gives one label to a plan position on every storey."""
    supports = reading.rows.supports
    places = dict.fromkeys(pair for pair in zip(supports, storeys, strict=True) if pair[1])
    shared = {
        name: None for name, count in Counter(name for name, _ in places).items() if count > 1
    }
    if shared:
        renamed = {(name, storey): f"{storey}/{name}" for name, storey in places if name in shared}
        pairs = zip(supports, storeys, strict=True)
        reading.rows.set_column("support", [renamed.get(pair, pair[0]) for pair in pairs])
        reading.notes.append(
            f"Labels that are supports on several storeys are named STOREY/LABEL: "
            f"{short_list(shared)}."
        )
