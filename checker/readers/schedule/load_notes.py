"""What the titles and notes round a table say about its loads."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from checker.model.loads import COMBINED_KINDS
from checker.problems import Location
from checker.readers.schedule.load_words import load_words
from checker.readers.schedule.note_words import is_about_loads, is_plain
from checker.readers.schedule.sign_notes import SignNote
from checker.readers.schedule.stated_units import of_dimension, units_in
from checker.readers.spreadsheet import InputSheet, SheetRow
from checker.units import FORCE, MOMENT

_EDITION = re.compile(r"\bI\.?S\W{0,3}800\W{1,3}((?:19|20)\d\d)\b", re.I)
_WORKING = re.compile(r"\bw\.?s\.?[md]\b|\basd\b|(?:working|allowable) stress", re.I)


class ScheduleNote(NamedTuple):
    """A title, subheading or footnote."""

    text: str
    place: Location

    @property
    def units(self) -> list[str]:
        """Those of force and of moment that it gives for loads."""
        units = units_in(self.text, anywhere=is_about_loads(self.text))
        return of_dimension(units, FORCE) + of_dimension(units, MOMENT)


class TableNotes(NamedTuple):
    """The words outside a table's own rows that may bear on its loads."""

    # Its sheet's name, its titles and footnotes, and the sheets that hold only notes.
    general: tuple[ScheduleNote, ...]
    # Of those, the ones that head it.
    titles: tuple[ScheduleNote, ...]
    # Notes elsewhere in the file that give a unit.
    elsewhere: tuple[ScheduleNote, ...]
    signs: tuple[SignNote, ...]

    @property
    def kind(self) -> str | None:
        """The kind that a title such as `Factored loads`, or a note, gives to every load."""
        said = [note.text for note in self.general if is_about_loads(note.text)]
        kinds = {kind for text in said for kind in load_words(text).kinds if kind in COMBINED_KINDS}
        plain = any(len(load_words(text).kinds) == 1 and is_plain(text) for text in said)
        return kinds.pop() if len(kinds) == 1 and plain else None

    @property
    def units(self) -> list[str]:
        """The units that are plainly given for every load, as in `All loads are in tonnes`."""
        found = []
        for note in self.general:
            words = load_words(note.text)
            particular = set(words.forces) - {"moment"} or set(words.kinds) - {*COMBINED_KINDS}
            on_all = is_about_loads(note.text) or re.match(r"(?i)\W*units?\b", note.text)
            if on_all and not particular and not words.senses:
                found += note.units
        return found


def edition_in(notes: Sequence[ScheduleNote]) -> ScheduleNote | None:
    """The code in a note such as `Design as per IS:800-2007 (LSM)`, if no note names another."""
    named = [(note, year) for note in notes for year in _EDITION.findall(note.text)]
    # An edition may have two methods, and its name alone stands for the usual one.
    if len({year for _, year in named}) != 1 or any(_WORKING.search(n.text) for n in notes):
        return None
    note, year = named[0]
    return ScheduleNote(f"IS 800:{year}", note.place)


def note_of(sheet: InputSheet, row: SheetRow) -> ScheduleNote | None:
    """None for a comment."""
    cells = [(at, cell) for at, cell in enumerate(row.cells) if cell and isinstance(cell, str)]
    kept = []
    for _, text in cells:
        if text.startswith("#"):
            break
        kept.append(text)
    return ScheduleNote(" ".join(kept), sheet.location(row, cells[0][0])) if kept else None
