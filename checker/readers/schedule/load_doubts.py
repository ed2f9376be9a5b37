"""Sets a table's loads, as they were read, against all else that the file says about them."""

import re
from collections.abc import Iterator, Sequence

from checker.model.loads import COMBINED_KINDS, UNFACTORED_KINDS
from checker.problems import quoted
from checker.readers.cells import BadCell
from checker.readers.schedule.load_notes import ScheduleNote
from checker.readers.schedule.load_words import (
    COMBINATION,
    COMPRESSION,
    TENSION,
    UPWARD,
    kind_in_name,
    load_words,
    sense_in_cell,
    tokens_of,
)
from checker.readers.schedule.loads import ScheduleLoad
from checker.readers.schedule.note_words import (
    changing_words,
    is_about_loads,
    is_plain,
    words_not_understood,
)
from checker.readers.schedule.rows import ScheduleTableReader, is_filled
from checker.readers.schedule.sign_notes import AGREES, sign_rule
from checker.readers.schedule.stated_units import of_dimension, unit_of, units_in
from checker.readers.schedule.values import is_dash
from checker.units import FORCE

Loads = Sequence[ScheduleLoad]
# Under these, a column says something of a force wherever it stands.
_QUALIFYING = {"direction", "dir", "axis", "sign", "nature", "sense", "unit", "units", "factor"}
_FEWEST_ALL_UPWARD = 3
# In a load's name: the results that have no signs, a tension, and the minor axis.
_OF_SIZES = re.compile(
    r"\b(?:spectr\w+|srss|cqc|abs|env(?:elope)?\b(?!\W*\d)|rs[ -]?[xyz]?)\b", re.I
)
_OF_TENSION = re.compile(r"\b(?:max\w*\W*(?:t|-\s?ve)|t ?max)\W*$", re.I)
_LEGEND = re.compile(r"\bT\W{1,4}(?:denotes |indicates )?tension\b", re.I)
_OF_MINOR = re.compile(r"\b(?:mu?y|y-y)\b", re.I)
_REMEDIES = {
    "sign": "Write a tension as a negative axial force.",
    "axis": "Head the column 'Moment minor' or 'Shear minor'.",
    "kind": "Give the right kind in a Kind column.",
    "unit": "Write the right unit in the heading.",
}


def raise_doubts(reader: ScheduleTableReader, loads: Loads) -> None:
    _doubt_remarks_without_loads(reader, loads)
    if not loads:
        return
    _doubt_signs(reader, loads)
    for note in (*reader.notes.general, *_notes_in_header(reader)):
        _doubt_text(reader, note, loads, of_all=True)
    for note, first, last in reader.subheadings:
        below = [load for load in loads if first < load.row.number < last]
        _doubt_text(reader, note, below, of_all=False)
    _doubt_words_in_load_columns(reader, loads)
    _doubt_neighbours(reader, loads)
    _doubt_names(reader, loads)


def _doubt(
    reader: ScheduleTableReader,
    aspect: str,
    note: ScheduleNote,
    cause: str,
    remedy: str,
    loads: Loads,
) -> None:
    if loads:
        owners = [load.owner for load in loads]
        reader.messages.doubt(aspect, note.text, note.place, cause, remedy, owners)


def _notes_in_header(reader: ScheduleTableReader) -> Iterator[ScheduleNote]:
    """A few words beside the headings, with nothing beneath them."""
    header = reader.table.header
    for at, heading in header.headings.items():
        wordy = len(heading.text.split()) > 2 and not heading.text.startswith("#")
        if wordy and not heading.meanings and all(row.cell(at) == "" for row in reader.rows):
            yield ScheduleNote(heading.text, reader.sheet.location(header.rows[at], at))


def _doubt_remarks_without_loads(reader: ScheduleTableReader, loads: Loads) -> None:
    """The row's loads are in another table. With a reaction file, `Web along` turns them."""
    if reader.columns.named("web_along"):
        return
    loaded = {load.row.number for load in loads}
    for column in reader.columns.named("remarks"):
        for row in (row for row in reader.rows if row.number not in loaded):
            text, owner = row.cell(column.at), row.cell(reader.id_column)
            if isinstance(text, str) and not isinstance(owner, BadCell):
                note = ScheduleNote(text, reader.sheet.location(row, column.at))
                _doubt_what_is_not_understood(reader, note, [reader.id_of(row)])


def _doubt_signs(reader: ScheduleTableReader, loads: Loads) -> None:
    """A line such as `Compression: negative` prevails over any other note."""
    notes, owners = reader.notes.signs, [load.owner for load in loads]
    stated = [note for note in notes if note.is_statement]
    if len({note.verdict for note in stated}) > 1:
        cause = "The file says that compression is positive, and that it is negative."
        _doubt(
            reader, "sign", ScheduleNote("compression", stated[1].place), cause, "Keep one.", loads
        )
    if stated:
        return
    for text, place, verdict in notes:
        if verdict != AGREES:
            read = "negative" if reader.compression_is_negative else "positive"
            cause = f"The file says {quoted(text)}. Compression is read as {read}."
            reader.messages.doubt_signs(place, cause, owners)
    axial = [load.axial for load in loads if load.axial and not load.sense_is_stated]
    if len(axial) == len(loads) >= _FEWEST_ALL_UPWARD and max(axial) < 0:
        reader.messages.doubt_signs(loads[0].place, "Every axial force is a tension.", owners)


def _doubt_text(
    reader: ScheduleTableReader, note: ScheduleNote, loads: Loads, of_all: bool
) -> None:
    """A title holds for a table if it fits any load. A remark must fit each that it is beside."""
    for aspect, against, reading in _disagreements(note.text, loads):
        if not of_all or len(against) == len(loads) or _must_fit_all(aspect, note.text, loads):
            cause = f"The file says {quoted(note.text)}, but {reading}."
            _doubt(reader, aspect, note, cause, _REMEDIES[aspect], against)
    _doubt_what_is_not_understood(reader, note, [load.owner for load in loads])


def _doubt_what_is_not_understood(
    reader: ScheduleTableReader, note: ScheduleNote, owners: list[str]
) -> None:
    if owners and not note.text.startswith("#") and (unknown := words_not_understood(note.text)):
        cause = (
            f"The note {quoted(note.text)} may change the loads: "
            f"{quoted(' '.join(unknown[:4]))} is not understood."
        )
        remedy = "Give the loads as they act on the whole element, and start the note with #."
        reader.messages.doubt("completeness", note.text, note.place, cause, remedy, owners)


def _must_fit_all(aspect: str, text: str, loads: Loads) -> bool:
    if aspect == "sign":
        return not any(load.axial < 0 for load in loads)
    if aspect == "axis":
        return not any(load.has_minor for load in loads)
    return aspect == "kind" and "all" in tokens_of(text)


def _disagreements(text: str, loads: Loads) -> Iterator[tuple[str, Loads, str]]:
    """Each aspect in which the text is at odds with some loads, those loads, and how."""
    words = load_words(COMBINATION.sub(" ", text))
    # Words such as `service` and `up` have other uses in a sentence on something else.
    are_units = {bool(unit_of(word)) for word in words.unknown}
    # Beside other words, MT or KG may be someone's initials.
    plain = is_plain(text) and len(are_units) < 2
    on_loads = is_about_loads(text) or plain or "axis" in tokens_of(text)
    senses = () if sign_rule(text) or _LEGEND.search(text) else (*words.senses, sense_in_cell(text))
    found: list[tuple[str, Loads, str]] = []
    if TENSION in senses or (UPWARD in senses and on_loads):
        found.append(
            ("sign", [x for x in loads if x.axial > 0], "the force is read as compression")
        )
    elif COMPRESSION in senses and on_loads and "min" not in words.cases:
        found.append(("sign", [x for x in loads if x.axial < 0], "the force is read as tension"))
    if on_loads and words.axes == ("minor",):
        against = [x for x in loads if x.has_major and not x.has_minor]
        found.append(("axis", against, "the forces are read as those of the major axis"))
    combined = set(words.kinds) & set(COMBINED_KINDS)
    if on_loads and len(combined) == 1:
        against = [x for x in loads if _is_factored(x) != ("factored" in combined)]
        found.append(("kind", against, f"the load is read as {against[0].kind if against else ''}"))
    if units := of_dimension(units_in(text, anywhere=True) if on_loads else [], FORCE):
        named = set(map(unit_of, units))
        against = [x for x in loads if not named.issuperset(map(unit_of, x.units))]
        found.append(("unit", against, f"it is read in {against[0].units[0] if against else ''}"))
    return (each for each in found if each[1])


def _doubt_words_in_load_columns(reader: ScheduleTableReader, loads: Loads) -> None:
    """Text just over the header, or among the rows, that stands in a column of forces."""
    forces = [column.at for column in reader.columns.known if column.meaning.key.is_force]
    for row in reader.stray_rows:
        for at in forces:
            text = row.cell(at)
            if isinstance(text, str) and is_filled(text) and not text.startswith("#"):
                note = ScheduleNote(text, reader.sheet.location(row, at))
                _doubt_unknown_words(reader, note, loads)


def _doubt_unknown_words(reader: ScheduleTableReader, note: ScheduleNote, loads: Loads) -> None:
    words = load_words(COMBINATION.sub(" ", note.text))
    understood = sense_in_cell(note.text) or sign_rule(note.text)
    if not understood and any(not unit_of(word) for word in words.unknown):
        cause = f"{quoted(note.text)} stands beside the forces, and is not understood."
        remedy = "If it does not change them, start it or its heading with #."
        _doubt(reader, "completeness", note, cause, remedy, loads)


def _doubt_neighbours(reader: ScheduleTableReader, loads: Loads) -> None:
    columns = reader.columns
    forces = {column.at for column in columns.known if column.meaning.key.is_force}
    remarks = {column.at: None for column in columns.named("remarks")}
    by_row: dict[int, list[ScheduleLoad]] = {}
    for load in loads:
        by_row.setdefault(load.row.number, []).append(load)
    for at, heading in {**columns.unread, **remarks}.items():
        beside = not forces.isdisjoint((at - 1, at + 1))
        label = heading is None or heading.descriptive
        strict = heading and not label and (beside or _QUALIFYING & set(tokens_of(heading.text)))
        for load in loads:
            cell = load.row.cell(at)
            place = reader.sheet.location(load.row, at)
            if heading and is_dash(cell) and "sign" in tokens_of(heading.text):
                cause = f"{quoted(cell)} under {quoted(heading.text)} is not read as a minus."
                _doubt(
                    reader,
                    "sign",
                    ScheduleNote(heading.text, place),
                    cause,
                    _REMEDIES["sign"],
                    [load],
                )
            if not is_filled(cell):
                continue
            if heading and heading.bears_on_loads and (load.has_major or load.has_minor):
                note, remedy = ScheduleNote(heading.text, place), "Add those to the loads."
                _doubt(reader, "completeness", note, heading.bears_on_loads, remedy, [load])
            # A grid line may well be C or T.
            if not isinstance(cell, str) or (heading and label and len(cell) == 1):
                continue
            _doubt_text(reader, ScheduleNote(cell, place), by_row[load.row.number], of_all=True)
            if strict:
                _doubt_unknown_words(reader, ScheduleNote(cell, place), [load])


def _doubt_names(reader: ScheduleTableReader, loads: Loads) -> None:
    signs_stated = any(note.is_statement for note in reader.notes.signs)
    separate: dict[tuple[str, str | None], dict[str, ScheduleLoad]] = {}
    for load in loads:
        note, named = ScheduleNote(load.name, load.place), kind_in_name(load.name)
        for aspect, _, reading in _disagreements(load.name, [load]) if load.name else ():
            if aspect != "sign" or not (signs_stated or load.sense_is_stated):
                cause = f"The load is named {quoted(load.name)}, but {reading}."
                _doubt(reader, aspect, note, cause, _REMEDIES[aspect], [load])
        for aspect, reading, remedy in _unheeded_in_name(load):
            cause = f"The load is named {quoted(load.name)}, but {reading}."
            _doubt(reader, aspect, note, cause, remedy, [load])
        if named == "factored" and not _is_factored(load):
            cause = f"The load is named {quoted(load.name)}, but it is read as {load.kind}."
            _doubt(reader, "kind", note, cause, _REMEDIES["kind"], [load])
        if named in UNFACTORED_KINDS and load.kind in COMBINED_KINDS:
            separate.setdefault((load.owner, load.kind), {})[named] = load
        if load.axial < 0 and _is_gravity(load) and not (signs_stated or load.sense_is_stated):
            cause = "A dead load is read as an uplift."
            reader.messages.doubt_signs(load.place, cause, [load.owner])
    for cases in (each for each in separate.values() if len(each) > 1 and "dead" in each):
        first = cases["dead"]
        cause = (
            f"The loads are named as {' and '.join(cases)} cases, but as {first.kind} loads "
            "each is checked alone."
        )
        remedy = "Give each its own kind in a Kind column, so that they are combined."
        _doubt(reader, "kind", ScheduleNote("separate cases", first.place), cause, remedy, [first])


def _unheeded_in_name(load: ScheduleLoad) -> Iterator[tuple[str, str, str]]:
    """Each aspect in which a load's name says more than its forces do, how, and the remedy."""
    if words := changing_words(load.name):
        yield "completeness", f"{quoted(words[0])} is not understood", "Give each load in full."
    if _OF_SIZES.search(load.name) and not load.has_both_signs and load.kind != "earthquake":
        remedy = "Such a result may have no signs. Write each force that reverses as ±40."
        yield "sign", "its forces are read with one sign", remedy
    if _OF_TENSION.search(load.name) and load.axial > 0 and not load.sense_is_stated:
        yield "sign", "the force is read as compression", _REMEDIES["sign"]
    if _OF_MINOR.search(load.name) and load.has_major and not load.has_minor:
        yield "axis", "the forces are read as those of the major axis", _REMEDIES["axis"]
    combination = COMBINATION.search(load.name)
    factors = re.findall(r"\d\.\d+", combination[0]) if combination else []
    if load.kind == "factored" and max(map(float, factors), default=0) == 1:
        yield "kind", "it is read as factored", _REMEDIES["kind"]


def _is_factored(load: ScheduleLoad) -> bool:
    return load.kind not in ("service", *UNFACTORED_KINDS)


def _is_gravity(load: ScheduleLoad) -> bool:
    combination = COMBINATION.search(load.name)
    letters = set(tokens_of(combination[0])) if combination else set()
    cases = {word for word in letters if word.isalpha()}
    by_name = bool(cases) and cases <= {"d", "l", "dl", "ll", "il", "dead", "live", "sidl"}
    return load.kind == "dead" or by_name or kind_in_name(load.name) == "dead"
