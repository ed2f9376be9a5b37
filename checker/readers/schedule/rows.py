"""Reads the rows of one table into each element's values."""

import math
import re
from bisect import bisect_left
from collections.abc import Iterator
from functools import cached_property

from checker.elements.registry import ELEMENT_TYPES, type_name
from checker.problems import BadValueError, Location, Problem, quoted, suggestion
from checker.readers.cells import BadCell, Cell
from checker.readers.schedule.collected_values import CollectedValues
from checker.readers.schedule.columns import ScheduleColumn, read_columns
from checker.readers.schedule.header_rows import texts_of
from checker.readers.schedule.heading_matching import letters_and_digits
from checker.readers.schedule.keys import NAME, NUMBER, ScheduleKey
from checker.readers.schedule.load_notes import ScheduleNote, TableNotes, note_of
from checker.readers.schedule.material_notes import gives_another
from checker.readers.schedule.messages import ScheduleMessages, problem_at, short_location
from checker.readers.schedule.remarks import is_data, is_total
from checker.readers.schedule.repeats import RepeatFiller
from checker.readers.schedule.settings import is_setting, lines_of
from checker.readers.schedule.shared_values import SharedValue
from checker.readers.schedule.sign_notes import REVERSES
from checker.readers.schedule.stated_units import units_in
from checker.readers.schedule.table_type import table_type
from checker.readers.schedule.tables import ScheduleTable, with_merged_cells
from checker.readers.schedule.type_names import type_names, types_named
from checker.readers.schedule.unknown_columns import is_known_and_unused
from checker.readers.schedule.values import DoubtfulUnitError, is_left_out
from checker.readers.spreadsheet import SheetRow
from checker.readers.validation import dotted
from checker.readers.yaml_tree import KeyPath

_OPTIONAL_PARTS = (
    "anchors",
    "stiffeners",
    "shear_key",
    "fasteners",
    "web_fasteners",
    "weld",
    "footing",
)
_FASTENER = re.compile("hsfg|rivet|bolt", re.I)


def type_of(collected: CollectedValues) -> str | None:
    given = collected.values.get(("type",))
    return given if given in ELEMENT_TYPES else None


class ScheduleTableReader:
    """Reads the cells of one table's data rows, leaving out its remarks and totals."""

    def __init__(
        self,
        table: ScheduleTable,
        notes: TableNotes,
        shared: list[SharedValue],
        messages: ScheduleMessages,
        stated_kind: str | None = None,
    ) -> None:
        self.table, self.sheet, self.messages = table, table.sheet, messages
        self.id_column, self.notes, self.shared = table.header.id_column, notes, shared
        rows, self.sharing_id = with_merged_cells(table)
        self.rows = [row for row in rows if is_data(row, table.header)]
        self._read_asides([row for row in rows if not is_data(row, table.header)])
        self._fill_repeats()
        texts = [*notes.general, *notes.elsewhere, *(each[0] for each in self.subheadings)]
        mentioned = [unit for note in texts for unit in (*units_in(note.text), *note.units)]
        self.columns = read_columns(table, self.rows, notes, mentioned, messages)
        lines = (line for row in table.above for line in lines_of(self.sheet, row))
        self.above = {line.key.name: line for line in lines if line.key and line.values}
        self.kind = str(self.above["kind"].values[0]) if "kind" in self.above else stated_kind
        signs = [note for note in notes.signs if note.is_statement] or notes.signs
        self.compression_is_negative = {note.verdict for note in signs} == {REVERSES}
        widest = max(table.header.rows.values(), key=lambda row: len(row.cells))
        spilled = self.sheet.spilled_rows(widest, self.rows)
        self._spilled = {problem.location.line: problem for problem in spilled}

    def _read_asides(self, asides: list[SheetRow]) -> None:
        """A subheading holds for the rows from it to the next subheading."""
        order = {row.number: at for at, row in enumerate(self.table.rows)}
        last = order[self.rows[-1].number] if self.rows else -1
        among = [row for row in asides if order[row.number] < last]
        self.subheadings: list[tuple[ScheduleNote, int, float]] = []
        numbers = [row.number for row in self.rows]
        for row in among:
            below = numbers[bisect_left(numbers, row.number)]
            end = next((each.number for each in among if each.number > below), math.inf)
            if not is_total(row, self.table.header) and (note := note_of(self.sheet, row)):
                self.subheadings.append((note, row.number, end))
        # Rows whose words may stand in a column of forces without being its heading.
        start = self.table.header.start
        over = [row for row in self.sheet.rows[max(start - 1, 0) : start] if not is_setting(row)]
        self.stray_rows = [row for row in (*over, *among) if row.cell(self.id_column) == ""]
        used = {each.column.place.line for each in self.shared}
        for row in asides:
            first = next(iter(texts_of(row).values()), None)
            if first and not first.startswith("#") and row.line not in used:
                self.messages.note("Lines not read", f"{quoted(first)} ({self.short(row)})")

    def _fill_repeats(self) -> None:
        names = {
            at: heading.meanings[0].key.name
            for at, heading in self.table.header.headings.items()
            if heading.meanings and at != self.id_column
        }
        values = [at for at, name in names.items() if name != "remarks"]
        own = [at for at, name in names.items() if name in ("remarks", "supports", "web_along")]
        if values:
            filler = RepeatFiller(self.id_column, values, own)
            self.rows = list(filler.filled(self.rows))
            for row, other in filler.copies:
                copy = f"{row.cell(self.id_column)} repeats {other}"
                self.messages.note("With any loads that are in its rows", copy)

    @cached_property
    def _type_of_table(self) -> str:
        named = types_named(self.sheet.name or "")
        if len(named) == 1:
            return named[0]
        titles = [note.text for note in self.notes.titles]
        if found := table_type(titles, self.columns.known, self.table.types):
            self.messages.note("By the title and headings, the type is taken as", found)
        return found or ""

    def short(self, row: SheetRow) -> str:
        place = Location(self.sheet.file, row.number, self.sheet.name)
        return short_location(self.sheet.location(row, 0) if self.sheet.place_of else place)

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
        strict |= self.columns.faulty.keys() | self._unused_figures
        for at in sorted(at for at in numeric if at + 1 not in strict):
            joined = f"{row.cell(at)},{row.cell(at + 1)}"
            if re.fullmatch(r"-?\d{1,3},\d{3}(?:\.\d+)?", joined):
                cause = f"{quoted(joined)} is ambiguous: it may be one number, or two cells."
                yield Problem(self.sheet.location(row, at), cause, "Write it without the comma.")

    @cached_property
    def _unused_figures(self) -> set[int]:
        """Columns such as `Projection`, where a number of three digits is in its place."""
        unread = self.columns.unread.items()
        return {at for at, each in unread if is_known_and_unused(each.text, self.table.types)}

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
            self._read_shared(row, collected, element_type)
            self._read_fastener_types(collected, element_type)
        return collected

    def _read_fastener_types(self, collected: CollectedValues, element_type: str) -> None:
        """A heading says whether they are rivets or bolts, unless a cell does."""
        for column in self.columns.known:
            key, named = column.meaning.keys.get(element_type), _FASTENER.search(column.heading)
            if not (key and named and key.path[0] in ("fasteners", "web_fasteners")):
                continue
            path, phrase = (key.path[0], "type"), collected.values.get((key.path[0], "size"))
            said = path in collected.places or re.search("(?i)hsfg|rivet", str(phrase))
            if collected.holds(path[:1]) and not said:
                collected.put(path, named[0].lower(), column.place)

    def _read_shared(self, row: SheetRow, collected: CollectedValues, element_type: str) -> None:
        """A line fills only what the row leaves blank, and never adds a part that it has not."""
        cells: dict[tuple[str, ...], list[Cell]] = {}
        for column in self.columns.known:
            if key := column.meaning.keys.get(element_type):
                cells.setdefault(key.path, []).append(row.cell(column.at))
        remarks = self._remarks_on(row) if self.shared else []
        for column, cell, general in self.shared:
            if not (key := column.meaning.keys.get(element_type)):
                continue
            path = _path_of(column, key)
            of_part = [c for each in cells if each[0] == key.path[0] for c in cells[each]]
            optional = key.path[0] in _OPTIONAL_PARTS and (of_part or general)
            absent = optional and not collected.holds(path[:1])
            if absent or collected.holds(path) or any(c != "" for c in cells.get(key.path, ())):
                continue
            # A steel is given by its grade or by its strengths, and the row's own way prevails.
            steel = key.path[: key.path.index("steel") + 1] if "steel" in key.path else None
            if any(is_filled(c) for each in cells if each[:-1] == steel for c in cells[each]):
                continue
            if general and key.path[0].endswith("fasteners") and self._is_riveted(row):
                continue
            if any(gives_another(text, key.name, str(cell)) for text in remarks):
                topic = f"A remark differs from the {key.name} of all rows, so none is taken for"
                self.messages.note(topic, collected.name)
                continue
            try:
                value = column.value(cell, key)
                if not _is_alike(collected.values.get(path), value):
                    collected.put(path, value, column.place)
                if general:
                    self.messages.note("Read from the notes", f"{key.name} {value}")
            except BadValueError as fault:
                collected.refuse(
                    path, column.place, problem_at(column.place, fault, column.heading)
                )

    def _is_riveted(self, row: SheetRow) -> bool:
        texts = (*(column.heading for column in self.columns.known), *map(str, row.cells))
        return any("rivet" in text.lower() for text in texts)

    def _remarks_on(self, row: SheetRow) -> list[str]:
        """Its own remarks, and any subheading over it."""
        cells = [row.cell(column.at) for column in self.columns.named("remarks")]
        above = [note.text for note, first, last in self.subheadings if first < row.number < last]
        return [*above, *(cell for cell in cells if cell and isinstance(cell, str))]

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
            given, place = self._type_of_table, self.columns.named("id")[0].place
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
                if is_known_and_unused(column.heading, (element_type,)):
                    self.messages.note("Columns not read", quoted(column.heading))
                elif is_filled(cell):
                    cause = f"A {element_type} takes no {quoted(column.heading)}."
                    place = self.sheet.location(row, column.at)
                    collected.problems.append(
                        Problem(place, cause, "Clear the cell, or mend the type.")
                    )
                continue
            path = _path_of(column, key)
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
        cell: Cell | None = None,
    ) -> None:
        """`cell` stands in for the row's own, where part of that is already read."""
        place = self.sheet.location(row, column.at)
        cell = row.cell(column.at) if cell is None else cell
        if column.at in self.columns.faulty:
            collected.refuse(path, place, self.columns.faulty[column.at])
            return
        try:
            collected.put(path, column.value(cell, column.meaning.keys[element_type]), place)
        except BadValueError as fault:
            blamed = column.place if isinstance(fault, DoubtfulUnitError) else place
            collected.refuse(path, place, problem_at(blamed, fault, column.heading))


def _path_of(column: ScheduleColumn, key: ScheduleKey) -> KeyPath:
    steps: dict[str, str | int] = {
        NUMBER: (column.meaning.number or 1) - 1,
        NAME: column.meaning.name,
    }
    return tuple(steps.get(step, step) for step in key.path)


def _is_alike(first: object, second: object) -> bool:
    return letters_and_digits(str(first)) == letters_and_digits(str(second))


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
