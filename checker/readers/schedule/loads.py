"""Reads the loads on a row. No force is ever taken as zero because its cell is blank."""

from functools import cached_property
from typing import NamedTuple

from checker.elements.registry import ELEMENT_TYPES
from checker.model.loads import COMBINED_KINDS, UNFACTORED_KINDS
from checker.problems import Location, Problem, quoted
from checker.readers.cells import cell_text
from checker.readers.notation.marks import NIL
from checker.readers.schedule.collected_values import CollectedValues
from checker.readers.schedule.columns import ScheduleColumn
from checker.readers.schedule.force_cells import ends_in_c, force_cell, negated, number_in
from checker.readers.schedule.keys import element_keys
from checker.readers.schedule.load_slots import LoadSlot, has_axial, load_slots
from checker.readers.schedule.load_words import COMPRESSION, TENSION, kind_in_name, sense_in_cell
from checker.readers.schedule.messages import short_location
from checker.readers.schedule.rows import ScheduleTableReader, is_filled, type_of
from checker.readers.schedule.values import is_left_out
from checker.readers.spreadsheet import SheetRow
from checker.readers.yaml_tree import KeyPath
from checker.units import split_quantity


class ScheduleLoad(NamedTuple):
    """One load as it was read, to be set against the words round it."""

    owner: str
    row: SheetRow
    place: Location
    # As typed in its row.
    name: str
    kind: str | None
    # In the unit that it was typed in. Compression is positive.
    axial: float
    sense_is_stated: bool
    has_both_signs: bool
    has_major: bool
    has_minor: bool
    # Of its forces, without its moments.
    units: tuple[str, ...]


class LoadReader:
    """Reads the loads on a table's rows."""

    def __init__(self, reader: ScheduleTableReader) -> None:
        self.reader, self.messages = reader, reader.messages
        self.columns = [column for column in reader.columns.known if column.meaning.key.is_load]
        self.slots = load_slots(self.columns, reader.kind and reader.kind.lower())
        self.loads: list[ScheduleLoad] = []
        self._shares: dict[tuple[CollectedValues, str], int] = {}
        self._sense_is_stated = False

    def has_loads(self, row: SheetRow) -> bool:
        return any(is_filled(row.cell(column.at)) for column in self.columns)

    def name_of(self, row: SheetRow) -> str:
        names = (row.cell(column.at) for column in self.reader.columns.named("loads.name"))
        return "".join(map(str, names))

    def read(self, row: SheetRow, collected: CollectedValues) -> None:
        if not (element_type := type_of(collected)):
            return
        taken = {c.at for c in self.columns if self._takes(row, c, collected, element_type)}
        for slot, every in self.slots.items():
            columns = [column for column in every if column.at in taken]
            if columns and not self._is_unused(row, slot, columns):
                self._read_load(row, slot, columns, collected, element_type)

    def _is_unused(self, row: SheetRow, slot: LoadSlot, columns: list[ScheduleColumn]) -> bool:
        """Whether the row has no such load. `NIL` under Uplift says that there is none."""
        forces = [column for column in columns if column.meaning.key.is_force]
        own = [c for c in forces if c.meaning.number == slot.number] or columns
        if slot.number is not None and not any(is_filled(row.cell(c.at)) for c in own):
            return True
        if slot.sense and not all(self._lacks_axial(row, each) for each in self.slots.values()):
            apart = [c for c in forces if c.force and c.force.sense]
            if all(row.cell(c.at) in (0, "0") or is_left_out(row.cell(c.at)) for c in apart):
                return True
        return slot != LoadSlot() and all(is_left_out(row.cell(c.at)) for c in forces or columns)

    def _lacks_axial(self, row: SheetRow, columns: list[ScheduleColumn]) -> bool:
        cells = (row.cell(c.at) for c in columns if c.meaning.key.name == "loads.axial")
        return all(cell in (0, "0") or not is_filled(cell) for cell in cells)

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
        slot: LoadSlot,
        columns: list[ScheduleColumn],
        collected: CollectedValues,
        element_type: str,
    ) -> None:
        kind = self._kind(row, slot, columns)
        if not kind and not any(c.meaning.key.name == "loads.kind" for c in columns):
            self.messages.doubt_kind(columns[0].place, collected.name)
            # Its cells are still read, so that a fault in one is not hidden.
            problems, collected = collected.problems, CollectedValues(collected.place)
            collected.problems = problems
        by_column = any(column.meaning.keys[element_type].by_column for column in columns)
        share = self._share(row) if by_column else ""
        index = collected.load_count
        if share:
            labels = [row.cell(c.at) for c in columns if not c.meaning.key.is_force]
            index = self._shares.setdefault((collected, repr((slot, labels))), index)
        first = index == collected.load_count
        collected.load_count += first
        forces, self._sense_is_stated = {}, False
        for column in columns:
            key = column.meaning.key
            path: KeyPath = ("loads", index, key.path[-1])
            if key.is_force:
                path = (*path, share) if share else path
                self._read_force(row, column, path, collected, element_type)
                forces[key.path[-1]] = collected.values.get(path)
            elif first and is_filled(row.cell(column.at)):
                self.reader.read_cell(row, column, path, collected, element_type)
            elif first:
                collected.leave(path, self.reader.sheet.location(row, column.at))
        if first:
            self._settle_kind(("loads", index), slot, kind, columns[0], collected)
        if collected.name:
            given = collected.values.get(("loads", index, "kind"))
            self._record(
                row, columns, collected.name, given and given.lower(), forces, element_type
            )

    def _share(self, row: SheetRow) -> str:
        at = self.reader.columns.share
        cell = "" if at is None else row.cell(at)
        return (
            "" if not is_filled(cell) else cell_text(cell) if isinstance(cell, float) else str(cell)
        )

    @cached_property
    def _lettered(self) -> set[int]:
        rows = self.reader.rows
        return {c.at for c in self.columns if any(ends_in_c(row.cell(c.at)) for row in rows)}

    def _read_force(
        self,
        row: SheetRow,
        column: ScheduleColumn,
        path: KeyPath,
        collected: CollectedValues,
        element_type: str,
    ) -> None:
        """A dash says that there is no moment or shear. An axial force is always written out."""
        cell, place = row.cell(column.at), self.reader.sheet.location(row, column.at)
        axial, heading = column.meaning.key.path[-1] == "axial", column.force
        if is_left_out(cell) and not axial:
            self.messages.note("A dash or NIL is read as no force at", short_location(place))
            return
        none = NIL.fullmatch(str(cell)) or (is_left_out(cell) and heading and heading.sense)
        lettered = isinstance(cell, str) and column.at in self._lettered
        read = force_cell("0" if none else cell, axial, column.numbers.unit, lettered)
        self.reader.read_cell(row, column, path, collected, element_type, read.rest)
        if not (value := collected.values.get(path)) or collected.places[path] != place:
            return
        if read.doubt:
            cause = f"In {quoted(cell)}, {read.doubt}."
            remedy = "Write the unit in the heading alone, and a tension as a negative force."
            self.messages.doubt("sign", column.heading, place, cause, remedy, [collected.name])
        if (read.both_signs or (heading and heading.both_signs)) and isinstance(value, str):
            self._sense_is_stated |= axial
            collected.values[path] = f"±{value.lstrip('+-')}" if number_in(value) else value
        elif axial:
            senses = {read.sense, heading and heading.sense, self._sense_beside(row, collected)}
            negative = self._is_tension(senses - {None}, number_in(value), column, place, collected)
            collected.values[path] = negated(value) if negative != (number_in(value) < 0) else value

    def _sense_beside(self, row: SheetRow, collected: CollectedValues) -> str | None:
        if (at := self.reader.columns.sense) is None:
            return None
        if not (sense := sense_in_cell(str(row.cell(at)))):
            place, cause = self.reader.sheet.location(row, at), "The force's sense is not given."
            remedy = "Write Tension or Compression in the cell."
            self.messages.doubt("sign", "an empty cell", place, cause, remedy, [collected.name])
        return sense

    def _is_tension(
        self,
        senses: set[str | None],
        size: float,
        column: ScheduleColumn,
        place: Location,
        collected: CollectedValues,
    ) -> bool:
        if not senses:
            return (size < 0) != self.reader.compression_is_negative
        self._sense_is_stated = True
        # Tensions that are all negative leave no doubt. Among positive ones, a minus may reverse.
        mixed = column.at in self._both_signs and column.force and column.force.sense
        if len(senses) > 1 or (size < 0 and (COMPRESSION in senses or mixed)):
            cause = "The force's sign and its stated sense may disagree. It is read as tension."
            remedy = "Head the column Axial, and write a tension as a negative force."
            self.messages.doubt("sign", column.heading, place, cause, remedy, [collected.name])
        return TENSION in senses or size < 0

    @cached_property
    def _both_signs(self) -> set[int]:
        def signs(at: int) -> set[bool]:
            cells = (row.cell(at) for row in self.reader.rows)
            filled = (cell for cell in cells if is_filled(cell) and cell not in (0, "0"))
            return {str(cell)[0] in "-−–" for cell in filled}

        return {column.at for column in self.columns if len(signs(column.at)) > 1}

    def _kind(self, row: SheetRow, slot: LoadSlot, columns: list[ScheduleColumn]) -> str | None:
        """From a heading, a line, the symbols, the load's name or a title, in that order."""
        forces = [column.force for column in columns if column.force]
        symbols = forces and all(force.factored_symbol for force in forces)
        named = kind_in_name(self.name_of(row))
        if slot.kind == "service" and named in UNFACTORED_KINDS and self._names_a_dead_load:
            # Under `Unfactored reactions`, DL and WL are cases to be combined.
            return named
        return (
            slot.kind
            or self.reader.kind
            or ("factored" if symbols else None)
            or self._kind_by_words(slot.case or self.name_of(row))
        )

    @cached_property
    def _names_a_dead_load(self) -> bool:
        return any(kind_in_name(self.name_of(row)) == "dead" for row in self.reader.rows)

    def _kind_by_words(self, name: str) -> str | None:
        """Under the title `Factored loads`, a case named DL is not to be factored again."""
        named, titled = kind_in_name(name), self.reader.notes.kind
        kind = titled if titled == "factored" else named or titled
        if kind:
            source = "the title or notes" if kind != named else "their names"
            self.messages.note(f"By {source}, loads are read as", kind)
        return kind

    def _settle_kind(
        self,
        load: KeyPath,
        slot: LoadSlot,
        kind: str | None,
        first: ScheduleColumn,
        collected: CollectedValues,
    ) -> None:
        path, name = (*load, "kind"), (*load, "name")
        if path in collected.values:
            given = collected.values[path]
            if slot.kind and given and given.lower() != slot.kind:
                cause = f"The load is headed {slot.kind}, but its kind is given as {given}."
                collected.problems.append(
                    Problem(collected.places[path], cause, "Keep the right one.")
                )
        elif kind and (slot.kind or path not in collected.places):
            line = self.reader.above.get("kind")
            collected.put(path, kind, line.place if line and not slot.kind else first.place)
        if name not in collected.values and slot != LoadSlot(slot.number):
            label = slot.label
            if slot.kind not in UNFACTORED_KINDS and label in collected.values.values():
                label = f"{label}, load {collected.load_count}"
            collected.put(name, label, first.place)
        elif collected.values.get(name) and (slot.case or slot.sense):
            collected.values[name] += f" {slot._replace(kind=None).label}"

    def _record(
        self,
        row: SheetRow,
        columns: list[ScheduleColumn],
        owner: str,
        kind: str | None,
        forces: dict[str, object],
        element_type: str,
    ) -> None:
        place = self.reader.sheet.location(row, columns[0].at)
        sizes = {name: number_in(value) for name, value in forces.items()}
        typed = (forces.get(name) for name in ("axial", "shear", "shear_minor"))
        self.loads.append(
            ScheduleLoad(
                owner,
                row,
                place,
                self.name_of(row),
                kind,
                sizes.get("axial", 0.0),
                self._sense_is_stated,
                any(str(each).startswith("±") for each in forces.values()),
                bool(sizes.get("moment") or sizes.get("shear")),
                bool(sizes.get("moment_minor") or sizes.get("shear_minor")),
                tuple(
                    split_quantity(each.lstrip("±"))[1] or "kN"
                    for each in typed
                    if isinstance(each, str)
                ),
            )
        )
        for column in columns:
            self._doubt_heading(column, owner, kind)
        takes_axial = any(key.name == "loads.axial" for key in element_keys(element_type))
        alone = not has_axial(self.columns if kind in UNFACTORED_KINDS else columns)
        if takes_axial and alone and forces and kind in (*COMBINED_KINDS, *UNFACTORED_KINDS):
            cause = f"The {ELEMENT_TYPES[element_type].title} is given no axial force."
            if any(column.force and column.force.letter == "v" for column in columns):
                cause += " V is read as a shear, but may be the vertical force."
            remedy = "Give a column headed Axial, with 0 where there is none."
            self.messages.doubt("completeness", "axial forces", place, cause, remedy, [owner])

    def _doubt_heading(self, column: ScheduleColumn, owner: str, kind: str | None) -> None:
        def doubt(aspect: str, cause: str, remedy: str) -> None:
            self.messages.doubt(aspect, column.heading, column.place, cause, remedy, [owner])

        heading = quoted(column.heading)
        if not (force := column.force):
            return
        if force.unclear:
            cause = f"In the heading {heading}, {quoted(force.unclear)} is not understood."
            remedy = "Head the column with the force alone, or map the words in is800.toml."
            doubt("sign" if force.force == "axial" else "axis", cause, remedy)
        if force.factored_symbol and kind in ("service", *UNFACTORED_KINDS):
            cause = f"{heading} is a factored force, but the load is read as {kind}."
            doubt("kind", cause, "Give the right kind, or head the column without the u.")
        if column.unit_in_doubt:
            cause = (
                f"{heading} has no unit, and the file mentions {quoted(column.unit_in_doubt)}. "
                f"It is read in {column.numbers.unit or column.meaning.key.unit}."
            )
            doubt("unit", cause, "Write the unit in the heading.")
