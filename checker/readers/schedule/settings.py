"""Reads settings from lines such as `Code | is800_2007` or `Load factor: 1.5`."""

import re
from collections.abc import Iterator
from difflib import get_close_matches
from functools import cache, lru_cache
from typing import NamedTuple

from checker.model.loads import ALL_KINDS
from checker.problems import BadValueError, Location, Problem, quoted, suggestion
from checker.readers.cells import Cell, cell_text
from checker.readers.schedule.collected_values import CollectedValues
from checker.readers.schedule.heading_matching import (
    Words,
    free_name,
    index_of,
    letters_and_digits,
    words_of,
)
from checker.readers.schedule.keys import NAME, ScheduleKey, setting_keys
from checker.readers.schedule.messages import ScheduleMessages, problem_at, short_location
from checker.readers.schedule.stated_units import BRACKETS, bare_unit, unit_of
from checker.readers.schedule.unknown_columns import is_descriptive_heading
from checker.readers.schedule.values import CellConverter, is_left_out, is_number
from checker.readers.spreadsheet import InputSheet, SheetRow

# These hold for the table below them, where it has no such column.
TYPE, KIND = ScheduleKey(("type",), ""), ScheduleKey(("kind",), "")

_ALIASES = {
    "project": "project name, project title",
    "code": "design code, edition",
    "sections": "section table",
    "type": "element type",
    "kind": "load kind, load type",
    "reactions.file": "reactions",
    **{f"reactions.{kind}": f"{kind} cases, {kind} combinations" for kind in ALL_KINDS},
    **{
        f"reactions.includes.{load}": f"includes {load}, cases with {load}"
        for load in ("live", "wind", "earthquake")
    },
}


class SettingLine(NamedTuple):
    """A label and the cells after it. `key` is None where the label is no setting's."""

    label: str
    key: ScheduleKey | None
    values: list[Cell]
    place: Location


@cache
def _index() -> dict[Words, ScheduleKey]:
    keys = [key for key in (*setting_keys(), TYPE, KIND) if NAME not in key.path]
    return index_of([(key.name, key) for key in keys], _ALIASES)


@lru_cache(maxsize=1024)
def _key_of(label: str) -> ScheduleKey | None:
    for key in setting_keys():
        if _own_name(label, key):
            # A group is a list of cases.
            return key._replace(depth=1) if key.path[0] == "reactions" else key
    return _index().get(words_of(label)) if not label.startswith("#") else None


def _own_name(label: str, key: ScheduleKey) -> str | None:
    """The user's own last word of a label such as `parameters.gap` or `reactions.groups.surge`."""
    if key.path[-1] != NAME:
        return None
    return free_name(BRACKETS.sub("", label), r"\.".join(key.path[:-1]))


def _split_label(cell: Cell) -> tuple[str, str]:
    """A cell's label, and any value typed after it."""
    found = re.fullmatch(r"([^:=]*?)\s*(?:(?::-(?=\s|$)|[:=])\s*(.*))?", str(cell)[:2000], re.S)
    assert found
    return found[1], found[2] or ""


def is_setting(row: SheetRow) -> bool:
    first = next(cell for cell in row.cells if cell != "")
    return isinstance(first, str) and _key_of(_split_label(first)[0]) is not None


def lines_of(sheet: InputSheet, row: SheetRow) -> Iterator[SettingLine]:
    """A row of a title block may hold several. A cell that starts with # is a comment."""
    line = None
    for column, cell in enumerate(row.cells):
        if isinstance(cell, str) and cell.startswith("#"):
            break
        if cell in ("", ":", "="):
            continue
        label, value = _split_label(cell) if isinstance(cell, str) else ("", "")
        key, place = _key_of(label), sheet.location(row, column)
        if line is None or str(cell).endswith(":") or (key and (line.values or value)):
            yield from [line] if line else ()
            line = SettingLine(label, key, [value] if value else [], place)
        else:
            line = line._replace(place=line.place if line.values else place)
            line.values.append(cell)
    yield from [line] if line else ()


def read_setting(
    line: SettingLine, sheet: InputSheet, settings: CollectedValues, messages: ScheduleMessages
) -> None:
    assert line.key
    name = _own_name(line.label, line.key)
    path = tuple(str(name) if step == NAME else step for step in line.key.path)
    if not line.values or is_left_out(line.values[0]):
        if name and path[0] == "parameters":
            messages.note("Parameters left blank keep the rule set's values", name)
        return
    try:
        value = _value(line, line.key, sheet)
    except BadValueError as fault:
        messages.fatal.append(problem_at(line.place, fault, ".".join(path)))
        return
    if path not in settings.values:
        settings.put(path, value, line.place)
    elif settings.values[path] != value and path != ("project",):
        cause = (
            f"{'.'.join(path)}: It is given differently at {short_location(settings.places[path])}."
        )
        messages.fatal.append(Problem(line.place, cause, "Keep one."))


def _value(line: SettingLine, key: ScheduleKey, sheet: InputSheet) -> object:
    first, *more = line.values
    if key.depth:
        return [name for cell in line.values for name in CellConverter(".").value(cell, key)]
    if key.unit is None and NAME not in key.path:
        return cell_text(first)
    if more and is_number(more[0]):
        cause = "It has two values, or a comma has split its value."
        raise BadValueError(cause, "Give one, with a point for decimals.")
    units = map(bare_unit, [*map(str, more[:1]), *BRACKETS.findall(line.label)])
    unit = next(filter(unit_of, units), "")
    return CellConverter(sheet.decimal_mark([first]), unit).value(first, key)


def report_unknown_setting(line: SettingLine, strict: bool, messages: ScheduleMessages) -> None:
    """A title block holds all sorts. Only what may be a misspelt setting is an error."""
    if not line.values or is_descriptive_heading(line.label):
        return
    names = {
        letters_and_digits(key.name): key.name for key in _index().values() if key.name != "project"
    }
    near = get_close_matches(letters_and_digits(line.label)[:60], names, n=1, cutoff=0.8)
    figure = is_number(line.values[0])
    like_a_key = re.fullmatch(r"\w+[._][\w.]+", line.label) or "reaction" in words_of(line.label)
    if near or (figure and (strict or like_a_key)):
        remedy = suggestion(line.label, [names[near[0]]]) if near else _OTHERWISE
        cause = f"The setting {quoted(line.label)} is not known."
        messages.fatal.append(Problem(line.place, cause, remedy))
    elif figure or (strict and words_of(line.label).isdisjoint(("setting", "key"))):
        messages.note("Lines not read", f"{quoted(line.label)} ({short_location(line.place)})")


_OTHERWISE = "Write a rule set's parameter as parameters.NAME. Start a comment with #."
