"""Reads the loads on a row. No force is ever taken as zero because its cell is blank."""

from checker.problems import Problem, quoted
from checker.readers.cells import cell_text
from checker.readers.schedule.collected_values import CollectedValues
from checker.readers.schedule.columns import ScheduleColumn
from checker.readers.schedule.messages import short_location
from checker.readers.schedule.rows import ScheduleTableReader, is_filled, type_of
from checker.readers.schedule.values import is_dash
from checker.readers.spreadsheet import SheetRow
from checker.readers.yaml_tree import KeyPath

# The number and the kind that a load's headings give, as in `Load 2 axial` or `Dead moment`.
_Slot = tuple[int | None, str | None]
_PLAIN: _Slot = (None, None)


class LoadReader:
    """Reads the loads on a table's rows."""

    def __init__(self, reader: ScheduleTableReader) -> None:
        self.reader = reader
        self.columns = [column for column in reader.columns.known if column.meaning.key.is_load]
        self.slots: dict[_Slot, list[ScheduleColumn]] = {}
        for column in self.columns:
            self.slots.setdefault((column.meaning.number, column.meaning.kind), []).append(column)
        # A name or kind with no forces of its own goes with the other loads on the row.
        plain = self.slots.get(_PLAIN, [])
        alone = len(self.slots) > 1 and not any(c.meaning.key.is_force for c in plain)
        self.shared = self.slots.pop(_PLAIN, []) if alone else []
        self._shares: dict[tuple[CollectedValues, str], int] = {}

    def has_loads(self, row: SheetRow) -> bool:
        return any(is_filled(row.cell(column.at)) for column in self.columns)

    def name_of(self, row: SheetRow) -> str:
        names = (row.cell(column.at) for column in self.reader.columns.named("loads.name"))
        return "".join(map(str, names))

    def read(self, row: SheetRow, collected: CollectedValues) -> None:
        if not (element_type := type_of(collected)):
            return
        for (number, kind), slot in self.slots.items():
            columns = [each for each in slot if self._takes(row, each, collected, element_type)]
            if not columns:
                continue
            cells = [row.cell(column.at) for column in columns]
            unused = number is not None and not any(map(is_filled, cells))
            if not unused and not (kind and all(map(is_dash, cells))):
                shared = [
                    each for each in self.shared if self._takes(row, each, collected, element_type)
                ]
                self._read_load(row, [*columns, *shared], kind, collected, element_type)

    def _takes(
        self, row: SheetRow, column: ScheduleColumn, collected: CollectedValues, element_type: str
    ) -> bool:
        """Whether the type has this key of a load. If not, anything but a zero there is a fault."""
        if element_type in column.meaning.keys:
            return True
        cell = row.cell(column.at)
        if is_filled(cell) and cell not in (0, "0"):
            cause = f"A {element_type} takes no {quoted(column.heading)}."
            place = self.reader.sheet.location(row, column.at)
            collected.problems.append(Problem(place, cause, "Clear the cell, or correct the type."))
        return False

    def _read_load(
        self,
        row: SheetRow,
        columns: list[ScheduleColumn],
        kind: str | None,
        collected: CollectedValues,
        element_type: str,
    ) -> None:
        by_column = any(column.meaning.keys[element_type].by_column for column in columns)
        share = self._share(row) if by_column else ""
        index = collected.load_count
        if share:
            labels = [row.cell(c.at) for c in columns if not c.meaning.key.is_force]
            index = self._shares.setdefault((collected, repr((kind, labels))), index)
        first = index == collected.load_count
        collected.load_count += first
        for column in columns:
            key = column.meaning.key
            path: KeyPath = ("loads", index, key.path[-1])
            if key.is_force:
                self._read_force(
                    row, column, (*path, share) if share else path, collected, element_type
                )
            elif first and is_filled(row.cell(column.at)):
                self.reader.read_cell(row, column, path, collected, element_type)
            elif first:
                collected.leave(path, self.reader.sheet.location(row, column.at))
        if first:
            self._settle_kind(("loads", index), kind, columns[0], collected)

    def _share(self, row: SheetRow) -> str:
        at = self.reader.columns.share
        cell = "" if at is None else row.cell(at)
        return (
            "" if not is_filled(cell) else cell_text(cell) if isinstance(cell, float) else str(cell)
        )

    def _read_force(
        self,
        row: SheetRow,
        column: ScheduleColumn,
        path: KeyPath,
        collected: CollectedValues,
        element_type: str,
    ) -> None:
        """A dash says that there is no moment or shear. An axial force is always written out."""
        cell = row.cell(column.at)
        if is_dash(cell) and column.meaning.key.path[-1] != "axial":
            place = self.reader.sheet.location(row, column.at)
            self.reader.messages.note("A dash is read as no force at", short_location(place))
        else:
            self.reader.read_cell(row, column, path, collected, element_type)

    def _settle_kind(
        self, load: KeyPath, kind: str | None, first: ScheduleColumn, collected: CollectedValues
    ) -> None:
        path, line = (*load, "kind"), self.reader.kind_line
        if path in collected.values:
            given = collected.values[path]
            if kind and given and given.lower() != kind:
                cause = f"The load is headed {kind}, but its kind is given as {given}."
                collected.problems.append(
                    Problem(collected.places[path], cause, "Keep the right one.")
                )
        elif kind:
            collected.put(path, kind, first.place)
            if (*load, "name") not in collected.values:
                number = first.meaning.number
                collected.put((*load, "name"), f"{kind} {number}" if number else kind, first.place)
        elif line and path not in collected.places:
            collected.put(path, str(line.values[0]), line.place)
        elif path not in collected.places:
            problem = Problem(
                first.place,
                "The table does not say what kind its loads are: service, factored, dead, live, "
                "wind or earthquake.",
                "Add a Kind column, or a line such as 'Kind: factored' above the header.",
            )
            collected.refuse(path, first.place, problem)
