"""Reads the rows of one table into each element's values."""

import re
from collections.abc import Iterator

from checker.elements.registry import ELEMENT_TYPES, type_name
from checker.problems import BadValueError, Location, Problem, quoted, suggestion
from checker.readers.cells import BadCell, Cell
from checker.readers.schedule.collected_values import CollectedValues
from checker.readers.schedule.columns import ScheduleColumn, read_columns
from checker.readers.schedule.header_rows import texts_of
from checker.readers.schedule.keys import NAME, NUMBER
from checker.readers.schedule.messages import ScheduleMessages, problem_at, short_location
from checker.readers.schedule.remarks import is_remark, is_total
from checker.readers.schedule.settings import SettingLine, lines_of
from checker.readers.schedule.tables import ScheduleTable, with_merged_cells
from checker.readers.schedule.type_names import type_names, types_named
from checker.readers.schedule.values import DoubtfulUnitError, is_left_out
from checker.readers.spreadsheet import SheetRow
from checker.readers.validation import dotted
from checker.readers.yaml_tree import KeyPath


def type_of(collected: CollectedValues) -> str | None:
    given = collected.values.get(("type",))
    return given if given in ELEMENT_TYPES else None


class ScheduleTableReader:
    """Reads the cells of one table's data rows, leaving out its remarks and totals."""

    def __init__(
        self,
        table: ScheduleTable,
        titles: list[SheetRow],
        general: list[str],
        messages: ScheduleMessages,
    ) -> None:
        self.table, self.sheet, self.messages = table, table.sheet, messages
        self.id_column = table.header.id_column
        rows, self.sharing_id = with_merged_cells(table)
        self.rows, notes = [], list(titles)
        for row in rows:
            if is_total(row, table.header) or is_remark(row, table.header):
                notes.append(row)
                first = next(iter(texts_of(row).values()), None)
                if first and not first.startswith("#"):
                    messages.note("Lines not read", f"{quoted(first)} ({self.short(row)})")
            else:
                self.rows.append(row)
        texts = [" ".join(texts_of(row).values()) for row in notes]
        self.columns = read_columns(table, self.rows, [*texts, *general], messages)
        lines = (line for row in table.above for line in lines_of(self.sheet, row))
        self.above = {line.key.name: line for line in lines if line.key and line.values}
        widest = max(table.header.rows.values(), key=lambda row: len(row.cells))
        spilled = self.sheet.spilled_rows(widest, self.rows)
        self._spilled = {problem.location.line: problem for problem in spilled}

    def short(self, row: SheetRow) -> str:
        return short_location(Location(self.sheet.file, row.number, self.sheet.name))

    def id_of(self, row: SheetRow) -> str:
        """Raises BadValueError for an error cell or a date."""
        column = self.columns.named("id")[0]
        return " ".join(column.value(row.cell(column.at), column.meaning.key).split())

    def row_faults(self, row: SheetRow) -> Iterator[Problem]:
        if row.line in self._spilled:
            yield self._spilled[row.line]
            return
        yield from (each for at, each in self.columns.faulty.items() if is_filled(row.cell(at)))
        yield from self._split_numbers(row)
        if self._is_cut(row):
            cause = "The last row has fewer cells than the header: the file may be cut short."
            yield Problem(self.sheet.location(row), cause, "If it is whole, end the line.")

    def _split_numbers(self, row: SheetRow) -> Iterator[Problem]:
        """An unquoted 2,500 spills into the next column, which hides it if that takes any text."""
        if self.sheet.delimiter != ",":
            return
        numeric = {column.at for column in self.columns.known if column.meaning.key.unit}
        strict = {c.at for c in self.columns.known if c.meaning.key.name != "remarks"}
        for at in sorted(at for at in numeric if at + 1 not in strict):
            joined = f"{row.cell(at)},{row.cell(at + 1)}"
            if re.fullmatch(r"-?\d{1,3},\d{3}(?:\.\d+)?", joined):
                cause = f"{quoted(joined)} is ambiguous: it may be one number, or two cells."
                yield Problem(self.sheet.location(row, at), cause, "Write it without the comma.")

    def _is_cut(self, row: SheetRow) -> bool:
        last = self.sheet.ends_mid_line and row.number == self.sheet.rows[-1].number
        return last and len(row.cells) <= max(column.at for column in self.columns.known)

    def start(self, row: SheetRow) -> CollectedValues:
        """A new element, with all but its loads."""
        collected = CollectedValues(self.sheet.location(row, self.id_column))
        self._read_id(row, collected)
        self._read_type(row, collected)
        if element_type := type_of(collected):
            columns = [c for c in self.columns.known if c.meaning.key.name not in ("id", "type")]
            self._read_keys(
                row, [c for c in columns if not c.meaning.key.is_load], collected, element_type
            )
        return collected

    def _read_id(self, row: SheetRow, collected: CollectedValues) -> None:
        try:
            if not (name := self.id_of(row)):
                raise BadValueError("The row has no id.", "Name the element.")
            collected.put(("id",), name, collected.place)
        except BadValueError as fault:
            collected.refuse(("id",), collected.place, problem_at(collected.place, fault))

    def _read_type(self, row: SheetRow, collected: CollectedValues) -> None:
        if columns := self.columns.named("type"):
            given, place = row.cell(columns[0].at), self.sheet.location(row, columns[0].at)
        elif line := self.above.get("type"):
            given, place = line.values[0], line.place
        else:
            named = types_named(self.sheet.name or "")
            given, place = named[0] if len(named) == 1 else "", self.columns.named("id")[0].place
        try:
            collected.put(("type",), _element_type(given, bool(columns)), place)
        except BadValueError as fault:
            collected.refuse(("type",), place, problem_at(place, fault))

    def _read_keys(
        self,
        row: SheetRow,
        columns: list[ScheduleColumn],
        collected: CollectedValues,
        element_type: str,
    ) -> None:
        blanks, remarks = [], []
        for column in columns:
            cell, key = row.cell(column.at), column.meaning.keys.get(element_type)
            if key is None:
                if is_filled(cell):
                    cause = f"A {element_type} takes no {quoted(column.heading)}."
                    place = self.sheet.location(row, column.at)
                    collected.problems.append(
                        Problem(place, cause, "Clear the cell, or mend the type.")
                    )
                continue
            meaning = column.meaning
            steps = {NUMBER: (meaning.number or 1) - 1, NAME: meaning.name}
            path: KeyPath = tuple(steps.get(step, step) for step in key.path)  # type: ignore[misc]
            # No bars is a statement, which a rule can fail. It is not the same as silence.
            if "none" in key.examples and str(cell).lower() in ("none", "nil"):
                self.read_cell(row, column, path, collected, element_type)
            elif not is_filled(cell):
                collected.leave(path, self.sheet.location(row, column.at))
                blanks += [(path, key.fallback)] if cell == "" and key.fallback else []
            elif key.name == "remarks":
                remarks += [] if isinstance(cell, BadCell) else [column.value(cell, key)]
            else:
                self.read_cell(row, column, path, collected, element_type)
        if remarks:
            collected.put(("remarks",), "; ".join(remarks), collected.place)
        for path, fallback in blanks:
            if collected.holds(path[:-1]) and path not in collected.values:
                topic = f"{dotted(path)} is blank, and is taken as {fallback}, in"
                self.messages.note(topic, str(collected.values[("id",)]))

    def read_cell(
        self,
        row: SheetRow,
        column: ScheduleColumn,
        path: KeyPath,
        collected: CollectedValues,
        element_type: str,
    ) -> None:
        place = self.sheet.location(row, column.at)
        if column.at in self.columns.faulty:
            collected.refuse(path, place, self.columns.faulty[column.at])
            return
        try:
            collected.put(
                path, column.value(row.cell(column.at), column.meaning.keys[element_type]), place
            )
        except BadValueError as fault:
            blamed = column.place if isinstance(fault, DoubtfulUnitError) else place
            collected.refuse(path, place, problem_at(blamed, fault, column.heading))

    @property
    def kind_line(self) -> SettingLine | None:
        return self.above.get("kind")


def is_filled(cell: Cell) -> bool:
    return cell != "" and not is_left_out(cell)


def _element_type(given: Cell, has_column: bool) -> str:
    if isinstance(given, BadCell):
        raise BadValueError(*given)
    if given == "" and not has_column:
        remedy = "Add a Type column, or a line such as 'Type: slab_base' above the header."
        raise BadValueError("The table does not say what type its elements are.", remedy)
    if given == "":
        raise BadValueError("The element has no type.", suggestion("", ELEMENT_TYPES))
    return type_names().get(str(given).lower()) or type_name(given)
