"""Reads a schedule, a workbook or CSV with one element a row, as a design file would be read."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from typing import Any, NamedTuple

from checker.model.design import Design
from checker.model.doubts import Doubt
from checker.model.headings import HeadingReading
from checker.problems import InputError, Location, Problem, quoted
from checker.readers.design_file import SectionsFor, read_design
from checker.readers.notation import write_out
from checker.readers.schedule.collected_values import CollectedValues
from checker.readers.schedule.elements import read_elements, read_loads
from checker.readers.schedule.gaps import take_out_gaps
from checker.readers.schedule.load_notes import ScheduleNote, TableNotes, edition_in
from checker.readers.schedule.messages import ScheduleMessages
from checker.readers.schedule.note_words import is_footnote
from checker.readers.schedule.office_headings import with_office_headings
from checker.readers.schedule.rows import ScheduleTableReader
from checker.readers.schedule.sheets import HELP, SheetContents, read_sheet
from checker.readers.schedule.sign_notes import UNCLEAR, SignNote, sign_notes, sign_rule
from checker.readers.schedule.tables import ELEMENTS, LOADS, NO_ID, REACTIONS, RESULTS, tables_of
from checker.readers.schedule.transposed import upright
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
    doubts: tuple[Doubt, ...] = ()
    headings: tuple[HeadingReading, ...] = ()

    def design(self, sections_for: SectionsFor) -> Design:
        written = write_out(self.document)
        gaps = list(take_out_gaps(written.document, set(self.document.places or ())))
        # A phrase that cannot be read leaves gaps, but it is the one fault.
        faulty = {
            str(written.document.data["elements"][int(p[1])].get("id")) for p in written.unread
        }
        excused = {error for _, errors in gaps for error in errors}
        try:
            design = read_design(written.document, sections_for)
        except InputError as error:
            raise InputError(*self._once_each(error.problems, excused)) from None
        problems = self._once_each(design.problems, excused)
        faulty.update(str(problem.element) for problem in problems)
        lacking = (*written.lacking, *(gap for gap, _ in gaps))
        return design._replace(
            problems=problems,
            notes=(*self.notes, *written.notes, *design.notes),
            warnings=(*self.warnings, *design.warnings),
            doubts=(*self.doubts, *written.doubts, *design.doubts),
            lacking=tuple(each for each in lacking if each.problem.element not in faulty),
            doubtful_values=tuple(dict.fromkeys((*written.doubtful, *design.doubtful_values))),
            headings=self.headings,
        )

    def _once_each(self, problems: Iterable[Problem], excused: set[Problem]) -> tuple[Problem, ...]:
        """The models also object to a cell that could not be read, but cannot say why."""
        own = {problem for _, problem in self.document.problems}
        kept = (
            problem
            for problem in problems
            if problem._replace(element=None) not in excused
            and (problem.location not in self.refused or problem._replace(element=None) in own)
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
    return {table.holds for sheet in sheets for table in tables_of(upright(sheet, types), types)[0]}


def read_schedule(
    sheets: list[InputSheet],
    file: str,
    headings: Mapping[str, str] | None = None,
    stated: Mapping[KeyPath, Any] | None = None,
) -> Schedule:
    """Raises InputError where the file holds no table of elements.

    `headings` are an office's own, each with the heading that it means. `stated` are settings
    that are not in the file, such as the values of an answer to a doubt.
    """
    messages, settings = ScheduleMessages(), CollectedValues(Location(file))
    stated, replaced = dict(stated or {}), dict[Location, str]()
    sheets = [with_office_headings(sheet, headings or {}, replaced) for sheet in sheets]
    types = types_in_use(sheets)
    contents = [read_sheet(upright(each, types), settings, messages, types) for each in sheets]
    signs = [
        note for each in sheets if not HELP.fullmatch(each.name or "") for note in sign_notes(each)
    ]
    if sign := stated.pop(("compression",), None):
        text = f"Compression: {sign}"
        signs.append(SignNote(text, Location(file), sign_rule(text) or UNCLEAR))
    readers = list(_readers(contents, tuple(signs), messages, stated.pop(("kind",), None)))
    for path, value in stated.items():
        old = settings.values.get(path)
        settings.values[path] = [*old, *value] if isinstance(old, list) else value
    said = [note for each in contents for block in each.notes for note in block]
    if ("code",) not in settings.values and (edition := edition_in(said)):
        settings.put(("code",), *edition)
        messages.note("Read from the notes", f"code {edition.text}")
    messages.headings += [value.column.reading for each in contents for value in each.shared]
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
        messages.doubts,
        tuple(_as_typed(reading, replaced) for reading in messages.headings),
    )


def _readers(
    contents: list[SheetContents],
    signs: tuple[SignNote, ...],
    messages: ScheduleMessages,
    kind: str | None,
) -> Iterator[ScheduleTableReader]:
    """A sheet with no table speaks for every table. Any other speaks for its own."""
    apart = [each for each in contents if not each.tables]
    notes = [note for each in apart for note in each.notes[0]]
    with_units = tuple(n for each in contents for block in each.notes for n in block if n.units)
    for sheet, tables, blocks, shared in contents:
        name = [ScheduleNote(sheet.name, sheet.location())] if sheet.name else []
        shared = [*shared, *(value for each in apart for value in each.shared)]
        for at, (table, titles) in enumerate(zip(tables, blocks, strict=False), 1):
            # A table with no loads has no title that speaks of them.
            below = [
                note
                for note in (blocks[at] if at < len(tables) else ())
                if is_footnote(note.text) or not tables[at].has_loads
            ]
            general = (*name, *titles, *below, *blocks[-1], *notes)
            said = TableNotes(general, (*name, *titles), with_units, signs)
            yield ScheduleTableReader(table, said, shared, messages, kind)


def _as_typed(reading: HeadingReading, replaced: Mapping[Location, str]) -> HeadingReading:
    if reading.location not in replaced:
        return reading
    meaning = f"The office's headings give it as {quoted(reading.text)}. {reading.meaning}"
    return reading._replace(text=replaced[reading.location], meaning=meaning)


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
