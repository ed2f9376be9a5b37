"""What the titles and notes round a table say about its loads."""

import re
from typing import NamedTuple

from checker.model.loads import COMBINED_KINDS
from checker.problems import Location
from checker.readers.schedule.load_words import COMBINATION, load_words, tokens_of
from checker.readers.schedule.sign_notes import SignNote, sign_rule
from checker.readers.schedule.stated_units import of_dimension, unit_of, units_in
from checker.readers.spreadsheet import InputSheet, SheetRow
from checker.units import FORCE, MOMENT


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


# A note with one of these states something, where a title only names its subject.
_STATING = _words(
    "is are be shall should must will need needs do does not per each only half times "
    "include includes including inclusive exclude excludes excluding excluded exclusive without "
    "add added increase increased reduce reduced multiply multiplied divide divided % × *"
)
_HARMLESS = _words(
    "note notes nb all a an these those this above below given shown listed tabulated indicated "
    "is are be to shall should will for with or u n o uno unless noted otherwise stated specified "
    "unit units dimension dimensions level levels length lengths size sizes act acts acting "
    "underside bottom u s read verified confirmed checked by designed anchor anchors bolts "
    "include includes including inclusive self weight already together factor factors building"
)
_SOURCE = re.compile(
    r"\b(?:as per|per (?=IS\b)|according to|based on|(?:taken |obtained )?from|refer|see|vide|"
    r"(?:given|supplied|furnished|provided) by)\b.*",
    re.I,
)
_SENTENCES = re.compile(r"[;\n]|(?<=[a-zA-Z)]{2})\.\s")
_NUMBERING = re.compile(r"^\W*(?:notes?\W*)?\d{1,2}[.):]\s+", re.I)
_SUBJECTS = _words("load loads loading force forces reaction reactions moment moments axial shears")


class Note(NamedTuple):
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
    general: tuple[Note, ...]
    # Of those, the ones that head it.
    titles: tuple[Note, ...]
    # Notes elsewhere in the file that give a unit.
    elsewhere: tuple[Note, ...]
    signs: tuple[SignNote, ...]

    @property
    def kind(self) -> str | None:
        """The kind that a title such as `Factored loads`, or a note, gives to every load."""
        said = [load_words(note.text) for note in self.general if is_about_loads(note.text)]
        kinds = {kind for words in said for kind in words.kinds if kind in COMBINED_KINDS}
        plain = any(
            len(words.kinds) == 1 and set(words.unknown) <= _HARMLESS | _unit_words(words.unknown)
            for words in said
        )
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


def note_of(sheet: InputSheet, row: SheetRow) -> Note | None:
    """None for a comment."""
    cells = [(at, cell) for at, cell in enumerate(row.cells) if cell and isinstance(cell, str)]
    kept = []
    for _, text in cells:
        if text.startswith("#"):
            break
        kept.append(text)
    return Note(" ".join(kept), sheet.location(row, cells[0][0])) if kept else None


def is_about_loads(text: str) -> bool:
    return not _SUBJECTS.isdisjoint(tokens_of(text))


def _unit_words(words: tuple[str, ...]) -> set[str]:
    return {word for word in words if unit_of(word)}


def words_not_understood(text: str) -> list[str]:
    """In the sentences that state something about loads, such as `Loads are per bolt`."""
    found = []
    for sentence in _SENTENCES.split(_NUMBERING.sub("", text)):
        said = COMBINATION.sub(" ", _SOURCE.sub("", sentence))
        tokens = tokens_of(said)
        scaled = re.search(r"(?i)(?<![a-z])x ?\d|\d ?x\b|hundreds|thousands|lakhs", said)
        if is_about_loads(said) and (scaled or _STATING & set(tokens)) and not sign_rule(sentence):
            unknown = load_words(said).unknown
            found += [word for word in unknown if word not in _HARMLESS and not unit_of(word)]
    return found
