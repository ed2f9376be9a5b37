"""Gathers elements from their tables, and gives each the loads that name it."""

import re

from checker.problems import BadValueError, Problem, quoted, suggestion
from checker.readers.grids import Row
from checker.readers.schedule.drafts import Draft
from checker.readers.schedule.findings import problem_at
from checker.readers.schedule.loads import LoadReader
from checker.readers.schedule.rows import TableReader, is_filled

_UNNAMED = "A row with a blank id is read as a further load of the element above, at"


def read_elements(reader: TableReader) -> list[Draft]:
    loads = LoadReader(reader)
    drafts: list[Draft] = []
    started: dict[object, tuple[Row, Draft]] = {}
    above = None
    for row in reader.rows:
        name = row.cell(reader.id_column)
        earlier = above if name == "" else started.get(name)
        if earlier and _is_further_load(row, earlier[0], reader, loads):
            above = earlier
            if name == "":
                reader.findings.note(_UNNAMED, reader.short(row))
        else:
            above = row, reader.start(row)
            started.setdefault(name, above)
            drafts.append(above[1])
        _add_faults(above[1], reader, row)
        if loads.has_loads(row):
            loads.read(row, above[1])
    return drafts


def _is_further_load(row: Row, first: Row, reader: TableReader, loads: LoadReader) -> bool:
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


def _add_faults(draft: Draft, reader: TableReader, row: Row) -> None:
    draft.problems += [fault for fault in reader.row_faults(row) if fault not in draft.problems]


def read_loads(reader: TableReader, drafts: list[Draft]) -> None:
    loads = LoadReader(reader)
    by_id = {str(draft.values[("id",)]): draft for draft in reversed(drafts)}
    owners: list[Draft] | None = None
    for row in reader.rows:
        try:
            if name := reader.id_of(row):
                owners = _owners(name, by_id)
            elif owners is None:
                raise BadValueError("The load names no element.", "Give the element's id.")
            else:
                reader.findings.note(_UNNAMED, reader.short(row))
        except BadValueError as fault:
            owners = []
            place = reader.sheet.location(row, reader.id_column)
            reader.findings.strays.append(problem_at(place, fault))
        for draft in owners:
            _add_faults(draft, reader, row)
            if loads.slots:
                loads.read(row, draft)
            elif not draft.problems:
                cause = "The load has no force."
                draft.problems.append(Problem(reader.sheet.location(row), cause, "Give one."))


def _owners(name: str, by_id: dict[str, Draft]) -> list[Draft]:
    """One cell may name several elements that carry the same load."""
    names = [name] if name in by_id else [each.strip() for each in re.split("[,;]", name)]
    for each in names:
        if each not in by_id:
            cause = f"The load is for {quoted(each)}, but there is no such element."
            raise BadValueError(cause, suggestion(each, by_id))
    return [by_id[each] for each in dict.fromkeys(names)]
