"""Reads a schedule, a workbook or CSV with one element a row, as a design file would be read."""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from checker.model.design import Design
from checker.problems import InputError, Location, Problem
from checker.readers.design_file import SectionsFor, read_design
from checker.readers.schedule.collected_values import CollectedValues
from checker.readers.schedule.elements import read_elements, read_loads
from checker.readers.schedule.load_notes import notes_on_loads
from checker.readers.schedule.messages import ScheduleMessages
from checker.readers.schedule.sheets import read_sheet
from checker.readers.schedule.tables import ELEMENTS, LOADS, NO_ID, REACTIONS, RESULTS, tables_of
from checker.readers.schedule.type_names import types_in_use
from checker.readers.spreadsheet import InputSheet
from checker.readers.yaml_tree import Document, KeyPath

__all__ = ["Schedule", "holds_results", "may_hold_elements", "read_schedule"]

_START = "Run 'is800 init --output schedule.xlsx' for a template."
_NOT_A_SCHEDULE = {
    LOADS: ("The file has a table of loads, but none of elements.", _START),
    REACTIONS: (
        "This is a reaction file, not a design.",
        "Name it in a design or schedule, or run 'is800 reactions' on it.",
    ),
    RESULTS: ("This is a saved result, not a design.", "Check the schedule that it came from."),
}


class Schedule(NamedTuple):
    """A schedule read into the data of a design file, with the notes and problems found."""

    document: Document
    notes: tuple[str, ...]
    warnings: tuple[Problem, ...]
    # Errors that belong to no element, and leave every element to be checked.
    general_errors: tuple[Problem, ...]
    # Cells at fault, whose problems are among the document's.
    refused: frozenset[Location]

    def design(self, sections_for: SectionsFor) -> Design:
        try:
            design = read_design(self.document, sections_for)
        except InputError as error:
            raise InputError(*self._once_each(error.problems)) from None
        return design._replace(
            problems=self._once_each(design.problems),
            notes=(*self.notes, *design.notes),
            warnings=(*self.warnings, *design.warnings),
        )

    def _once_each(self, problems: Iterable[Problem]) -> tuple[Problem, ...]:
        """The models also object to a cell that could not be read, but cannot say why."""
        own = {problem for _, problem in self.document.problems}
        kept = (
            problem
            for problem in problems
            if problem.location not in self.refused or problem._replace(element=None) in own
        )
        return (*self.general_errors, *dict.fromkeys(kept))


def may_hold_elements(sheets: list[InputSheet]) -> bool:
    """A table that is not recognised may be a schedule under headings of the office's own."""
    holds = _contents_of(sheets)
    return bool(holds & {ELEMENTS, NO_ID}) or not holds & {REACTIONS, RESULTS}


def holds_results(sheets: list[InputSheet]) -> bool:
    return RESULTS in _contents_of(sheets)


def _contents_of(sheets: list[InputSheet]) -> set[str]:
    """The kinds of table that a file holds."""
    types = types_in_use(sheets)
    return {table.holds for sheet in sheets for table in tables_of(sheet, types)[0]}


def read_schedule(sheets: list[InputSheet], file: str) -> Schedule:
    """Raises InputError where the file holds no table of elements."""
    messages, settings = ScheduleMessages(), CollectedValues(Location(file))
    notes = list(notes_on_loads(sheets, messages))
    types = types_in_use(sheets)
    readers = [
        each for sheet in sheets for each in read_sheet(sheet, settings, notes, messages, types)
    ]
    of_elements = [reader for reader in readers if reader.table.holds == ELEMENTS]
    if not of_elements:
        raise InputError(*messages.general_errors or [_no_elements(sheets, file)])
    element_values = [collected for reader in of_elements for collected in read_elements(reader)]
    for reader in readers:
        if reader.table.holds == LOADS:
            read_loads(reader, element_values)
    linked = settings.holds(("reactions",))
    return Schedule(
        _document(file, settings, element_values, messages.fatal),
        messages.notes,
        () if linked else tuple(messages.unlinked),
        tuple(messages.general_errors),
        frozenset(
            collected.places[path]
            for collected in element_values
            for path, value in collected.values.items()
            if value is None
        ),
    )


def _document(
    file: str,
    settings: CollectedValues,
    element_values: list[CollectedValues],
    fatal: list[Problem],
) -> Document:
    # A heading that spoils every element is reported once, not on every row.
    counts = Counter(problem for collected in element_values for problem in set(collected.problems))
    common = [problem for problem, count in counts.items() if count == len(element_values) > 1]
    problems: list[tuple[KeyPath, Problem]] = [
        ((), problem) for problem in (*fatal, *settings.problems, *sorted(common, key=str))
    ]
    places = settings.all_places()
    for index, collected in enumerate(element_values):
        base = ("elements", index)
        places.update({(*base, *path): place for path, place in collected.all_places().items()})
        problems += [(base, problem) for problem in collected.problems if problem not in common]
    data = {
        "format": 1,
        **settings.nested(),
        "elements": [collected.nested() for collected in element_values],
    }
    return Document(file, data, tuple(problems), places)


def _no_elements(sheets: list[InputSheet], file: str) -> Problem:
    holds = _contents_of(sheets)
    nothing = (
        "No table of elements was found: no header has an Id or Mark and a dimension.",
        _START,
    )
    said = next((words for kind, words in _NOT_A_SCHEDULE.items() if kind in holds), nothing)
    return Problem(Location(file), *said)
