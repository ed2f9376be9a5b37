"""Settles the headings whose meaning depends on their cells, or on the other columns."""

import re

from checker.readers.cells import Cell
from checker.readers.schedule.heading_matching import match_heading, words_of
from checker.readers.schedule.headings import ColumnHeading, read_heading
from checker.readers.schedule.load_words import sense_in_cell
from checker.readers.schedule.tables import LOADS, ScheduleTable
from checker.readers.schedule.type_names import TypesInUse
from checker.readers.schedule.unknown_columns import is_descriptive_heading
from checker.readers.schedule.values import is_left_out
from checker.readers.spreadsheet import SheetRow

SECTION = re.compile(r"(?:IS ?)?[A-Z]{2,3}[ -]?\d{3}\b|IS ?[A-Z]{2}", re.I)
_SIZE = re.compile(r"\d\D{0,8}[x×*] ?\d|\d ?sq", re.I)
_SECTION_OR_SIZE = re.compile(rf"{SECTION.pattern}|.*\d ?[x×*] ?\d|\d ?[-x] ?[A-Z]{{2}}", re.I)
_OF_SENSE = re.compile(r"nature|sense|t ?/ ?c|c ?/ ?t", re.I)
_OF_MEMBERS = ({"member"}, {"column", "member"}, {"column", "type"}, {"section", "type"})
_OF_A_LAYOUT = ({"gauge"}, {"pitch"}, {"edge", "distance"})
_OF_FASTENERS = ("fasteners.diameter", "fasteners.size")
_FIXITY = re.compile(r"pin(?:ned)?|fix(?:ed)?|hinged?|(?:type[ -]?)?(?:[A-Z]|[IV]{1,3}|\d)", re.I)


def settled_headings(table: ScheduleTable, rows: list[SheetRow]) -> dict[int, ColumnHeading]:
    filled = {index for row in rows for index, cell in enumerate(row.cells) if cell != ""}
    headings = {
        index: table.header.headings.get(index, ColumnHeading(""))
        for index in sorted(filled | table.header.headings.keys())
    }
    for index, heading in headings.items():
        if heading.meanings and index != table.header.id_column:
            headings[index] = _by_cells(heading, _cells(rows, index), table)
        elif words_of(heading.text) in _OF_MEMBERS and index != table.header.id_column:
            texts = list(map(str, _cells(rows, index)))
            if table.holds != LOADS and any(map(SECTION.match, texts)):
                headings[index] = read_heading(["Section"], table.types)._replace(text=heading.text)
    names = {each.meanings[0].key.name for each in headings.values() if each.meanings}
    letters = {each.force.letter for each in headings.values() if each.force}
    of_anchors = any(name.startswith("anchors.") for name in names)
    for index, heading in headings.items():
        words = words_of(re.sub(r"[(\[].*", "", heading.text)) - {"centre"}
        if words in _OF_A_LAYOUT and of_anchors and names.isdisjoint(_OF_FASTENERS):
            headings[index] = _as(heading, f"anchor {' '.join(words)}", table.types)
        elif _is_lesser_depth(heading, headings):
            headings[index] = _as(heading, "edge thickness", table.types)
        elif heading.force and heading.force.letter == "v" and "h" in letters:
            # Beside H, a V is vertical.
            force = heading.force._replace(force="axial", letter="")
            headings[index] = _as(heading, "axial", table.types)._replace(force=force)
    return headings


def _is_lesser_depth(heading: ColumnHeading, headings: dict[int, ColumnHeading]) -> bool:
    """Beside a footing's D, its d is the depth at the edge."""
    text = re.sub(r"\s*[(\[].*", "", heading.text)
    of_footing = any("rc_footing" in meaning.keys for meaning in heading.meanings)
    if not of_footing or text.split()[-1:] != ["d"]:
        return False
    return any(each.text.startswith(f"{text[:-1]}D") for each in headings.values())


def _cells(rows: list[SheetRow], index: int) -> list[Cell]:
    return [cell for row in rows if (cell := row.cell(index)) != "" and not is_left_out(cell)]


def _by_cells(heading: ColumnHeading, cells: list[Cell], table: ScheduleTable) -> ColumnHeading:
    """Only one column is the id. Beside it, `Column` may head sections or the columns' marks."""
    key, words, texts = heading.meanings[0].key, words_of(heading.text), list(map(str, cells))
    unread = ColumnHeading(heading.text)
    if key.name == "id":
        if words == {"column"} and table.holds != LOADS and any(map(_SECTION_OR_SIZE.match, texts)):
            return _as(heading, "column size", table.types)
        named = words == {"name"} and table.holds == LOADS
        return _as(heading, "load name", table.types) if named else unread
    if key.name in ("type", "loads.kind") and texts and all(map(sense_in_cell, texts)):
        return unread
    if key.name == "type" and table.holds == LOADS and words == {"type"}:
        return _as(heading, "load kind", table.types)
    if key.name == "type" and texts and all(map(_FIXITY.fullmatch, texts)):
        return ColumnHeading("Type")
    # `Footing` may head sizes, or the marks of footings that are scheduled elsewhere.
    by_name_alone = (
        key.phrase and len(words) == 1 and key.path[0] in ("pedestal", "footing", "size")
    )
    if by_name_alone and "size" not in words and not any(map(_SIZE.search, texts)):
        return ColumnHeading(f"{heading.text} mark") if all(map(_is_mark, texts)) else heading
    return heading


def _is_mark(text: str) -> bool:
    return bool(re.fullmatch(r"[A-LN-Z]{1,3}[ -]?\d{1,2}[A-Z]?", text))


def _as(heading: ColumnHeading, name: str, types: TypesInUse) -> ColumnHeading:
    meaning, old = match_heading(name, types), heading.meanings[0]
    assert meaning
    return heading._replace(meanings=(meaning._replace(number=old.number, kind=old.kind),))


def sense_column(headings: dict[int, ColumnHeading], rows: list[SheetRow]) -> int | None:
    """The one whose every cell says tension or compression, beside a single axial force."""
    axial = [at for at, each in headings.items() if each.force and each.force.force == "axial"]
    if len(axial) != 1:
        return None
    for index, heading in headings.items():
        if heading.meanings or heading.text.startswith("#") or is_descriptive_heading(heading.text):
            continue
        texts = list(map(str, _cells(rows, index)))
        # A column of T alone may give the unit.
        lettered = "C" in texts or "c" in texts or _OF_SENSE.search(heading.text)
        plain = any(len(text) > 3 for text in texts) or (lettered and abs(index - axial[0]) == 1)
        if texts and plain and all(map(sense_in_cell, texts)):
            return index
    return None
