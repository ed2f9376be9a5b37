"""Reads a schedule, a workbook or CSV with one element a row, as a design file would be read."""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from checker.model.design import Design
from checker.problems import InputError, Location, Problem
from checker.readers.design_file import SectionsFor, read_design
from checker.readers.grids import Sheet
from checker.readers.schedule.conventions import notes_on_loads
from checker.readers.schedule.drafts import Draft
from checker.readers.schedule.elements import read_elements, read_loads
from checker.readers.schedule.findings import Findings
from checker.readers.schedule.sheets import read_sheet
from checker.readers.schedule.tables import ELEMENTS, LOADS, NO_ID, REACTIONS, RESULTS, tables_of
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
    document: Document
    notes: tuple[str, ...]
    warnings: tuple[Problem, ...]
    # Errors that belong to no element, and leave every element to be checked.
    strays: tuple[Problem, ...]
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
        return (*self.strays, *dict.fromkeys(kept))


def may_hold_elements(sheets: list[Sheet]) -> bool:
    """A table that is not recognised may be a schedule under headings of the office's own."""
    holds = _contents_of(sheets)
    return bool(holds & {ELEMENTS, NO_ID}) or not holds & {REACTIONS, RESULTS}


def holds_results(sheets: list[Sheet]) -> bool:
    return RESULTS in _contents_of(sheets)


def _contents_of(sheets: list[Sheet]) -> set[str]:
    """The kinds of table that a file holds."""
    return {table.holds for sheet in sheets for table in tables_of(sheet)[0]}


def read_schedule(sheets: list[Sheet], file: str) -> Schedule:
    """Raises InputError where the file holds no table of elements."""
    findings, settings = Findings(), Draft(Location(file))
    notes = list(notes_on_loads(sheets, findings))
    readers = [each for sheet in sheets for each in read_sheet(sheet, settings, notes, findings)]
    of_elements = [reader for reader in readers if reader.table.holds == ELEMENTS]
    if not of_elements:
        raise InputError(*findings.strays or [_no_elements(sheets, file)])
    drafts = [draft for reader in of_elements for draft in read_elements(reader)]
    for reader in readers:
        if reader.table.holds == LOADS:
            read_loads(reader, drafts)
    linked = settings.holds(("reactions",))
    return Schedule(
        _document(file, settings, drafts, findings.fatal),
        findings.notes,
        () if linked else tuple(findings.unlinked),
        tuple(findings.strays),
        frozenset(
            draft.places[path]
            for draft in drafts
            for path, value in draft.values.items()
            if value is None
        ),
    )


def _document(file: str, settings: Draft, drafts: list[Draft], fatal: list[Problem]) -> Document:
    # A heading that spoils every element is reported once, not on every row.
    counts = Counter(problem for draft in drafts for problem in set(draft.problems))
    common = [problem for problem, count in counts.items() if count == len(drafts) > 1]
    problems: list[tuple[KeyPath, Problem]] = [
        ((), problem) for problem in (*fatal, *settings.problems, *sorted(common, key=str))
    ]
    places = settings.all_places()
    for index, draft in enumerate(drafts):
        base = ("elements", index)
        places.update({(*base, *path): place for path, place in draft.all_places().items()})
        problems += [(base, problem) for problem in draft.problems if problem not in common]
    data = {"format": 1, **settings.nested(), "elements": [draft.nested() for draft in drafts]}
    return Document(file, data, tuple(problems), places)


def _no_elements(sheets: list[Sheet], file: str) -> Problem:
    holds = _contents_of(sheets)
    nothing = (
        "No table of elements was found: no header has an Id or Mark and a dimension.",
        _START,
    )
    said = next((words for kind, words in _NOT_A_SCHEDULE.items() if kind in holds), nothing)
    return Problem(Location(file), *said)
