"""Gathers elements from their tables, and gives each the loads that name it."""

import re

from checker.problems import BadValueError, Problem, quoted, suggestion
from checker.readers.schedule.collected_values import CollectedValues
from checker.readers.schedule.load_doubts import raise_doubts
from checker.readers.schedule.loads import LoadReader
from checker.readers.schedule.messages import problem_at
from checker.readers.schedule.rows import ScheduleTableReader, is_filled
from checker.readers.spreadsheet import SheetRow

_UNNAMED = "A row with a blank id is read as a further load of the element above, at"


def read_elements(reader: ScheduleTableReader) -> list[CollectedValues]:
    loads = LoadReader(reader)
    element_values: list[CollectedValues] = []
    started: dict[object, tuple[SheetRow, CollectedValues]] = {}
    above = None
    for row in reader.rows:
        name = row.cell(reader.id_column)
        earlier = above if name == "" else started.get(name)
        if earlier and _is_further_load(row, earlier[0], reader, loads):
            above = earlier
            if name == "":
                reader.messages.note(_UNNAMED, reader.short(row))
        else:
            above = row, reader.start(row)
            started.setdefault(name, above)
            element_values.append(above[1])
        _add_faults(above[1], reader, row)
        if loads.has_loads(row):
            loads.read(row, above[1])
    raise_doubts(reader, loads.loads)
    return element_values


def _is_further_load(
    row: SheetRow, first: SheetRow, reader: ScheduleTableReader, loads: LoadReader
) -> bool:
    """A row that repeats the element must name its load, or it may be a copy made in error."""
    columns = [
        column.at
        for column in reader.columns.known
        if not column.meaning.key.is_load and column.meaning.key.name not in ("id", "remarks")
    ]
    restated = [at for at in columns if is_filled(row.cell(at))]
    if not loads.has_loads(row) or any(row.cell(at) != first.cell(at) for at in restated):
        return False
    if not restated or row.number in reader.sharing_id:
        return True
    return row.cell(reader.id_column) != "" and loads.name_of(row) != loads.name_of(first)


def _add_faults(collected: CollectedValues, reader: ScheduleTableReader, row: SheetRow) -> None:
    collected.problems += [
        fault for fault in reader.row_faults(row) if fault not in collected.problems
    ]


def read_loads(reader: ScheduleTableReader, element_values: list[CollectedValues]) -> None:
    loads = LoadReader(reader)
    by_id = {str(collected.values[("id",)]): collected for collected in reversed(element_values)}
    owners: list[CollectedValues] | None = None
    for row in reader.rows:
        try:
            if name := reader.id_of(row):
                owners = _owners(name, by_id)
            elif owners is None:
                raise BadValueError("The load names no element.", "Give the element's id.")
            else:
                reader.messages.note(_UNNAMED, reader.short(row))
        except BadValueError as fault:
            owners = []
            place = reader.sheet.location(row, reader.id_column)
            reader.messages.general_errors.append(problem_at(place, fault))
        for collected in owners:
            _add_faults(collected, reader, row)
            if loads.slots:
                loads.read(row, collected)
            elif not collected.problems:
                cause = "The load has no force."
                collected.problems.append(Problem(reader.sheet.location(row), cause, "Give one."))
    raise_doubts(reader, loads.loads)


def _owners(name: str, by_id: dict[str, CollectedValues]) -> list[CollectedValues]:
    """One cell may name several elements that carry the same load."""
    names = [name] if name in by_id else [each.strip() for each in re.split("[,;]", name)]
    for each in names:
        if each not in by_id:
            cause = f"The load is for {quoted(each)}, but there is no such element."
            raise BadValueError(cause, suggestion(each, by_id))
    return [by_id[each] for each in dict.fromkeys(names)]
