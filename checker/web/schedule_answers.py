"""What the user has said about how to read a schedule, and reading it again when that changes."""

from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from typing import Any, Literal, get_args

from pydantic import BaseModel

from checker.problems import Location, quoted
from checker.readers.schedule import Schedule, read_schedule
from checker.readers.schedule.heading_matching import all_names
from checker.readers.schedule.type_names import types_in_use
from checker.readers.spreadsheet import InputSheet, parse_spreadsheet
from checker.readers.yaml_tree import KeyPath

Origins = Sequence[int | None]
_Pairs = tuple[tuple[str, str], ...]
_Statement = Literal["compression", "kind"]
# These change how the cells are read, and are no keys of a design.
STATEMENTS = get_args(_Statement)
_ABSENT = object()


class ScheduleAnswers(BaseModel):
    """Statements about the loads, and headings with the heading that each means."""

    stated: dict[_Statement, str] = {}
    headings: dict[str, str] = {}

    def notes(self) -> Iterator[str]:
        for key, value in self.stated.items():
            yield f"Stated in the page, and not in the schedule: {key.capitalize()}: {value}."
        for own, meant in self.headings.items():
            taken = "a remark" if meant.startswith("#") else quoted(meant)
            yield f"In the page, the heading {quoted(own)} was taken as {taken}."


class ScheduleSource:
    """A schedule's file, with the headings of the office."""

    def __init__(self, content: bytes, file: str, office_headings: Mapping[str, str]) -> None:
        self.content, self.file, self.office_headings = content, file, office_headings

    def read(self, answers: ScheduleAnswers) -> Schedule:
        headings = {**self.office_headings, **answers.headings}
        stated = tuple(answers.stated.items())
        return _schedule(self.content, self.file, tuple(headings.items()), stated)

    def known_headings(self) -> tuple[str, ...]:
        return all_names(types_in_use(_sheets(self.content, self.file)))

    def text_at(self, place: Location) -> str:
        """A heading's own cell, without any group headings over it."""
        cells = (
            cell
            for sheet in _sheets(self.content, self.file)
            for row in sheet.rows
            if row.line == place.line
            for at, cell in enumerate(row.cells)
            if sheet.location(row, at) == place
        )
        return next((cell for cell in cells if isinstance(cell, str)), "")


@lru_cache(maxsize=1)
def _sheets(content: bytes, file: str) -> list[InputSheet]:
    return parse_spreadsheet(content, file)


@lru_cache(maxsize=2)
def _schedule(content: bytes, file: str, headings: _Pairs, stated: _Pairs) -> Schedule:
    settings: dict[KeyPath, Any] = {(key,): value for key, value in stated}
    return read_schedule(_sheets(content, file), file, dict(headings), settings)


def with_new_reading(old: Any, new: Any, typed: Any, origins: Origins) -> dict[str, Any]:
    """`typed` is the reading `old` as the page has changed it. Those changes are made to `new`.

    Where both change one value the new reading prevails, and `replaced` names the value.
    """
    before, after = old["elements"], new["elements"]
    if [row.get("id") for row in before] != [row.get("id") for row in after]:
        replaced = [] if typed == old else ["the whole design"]
        return {"data": new, "origins": list(range(len(after))), "replaced": replaced}
    replaced = []
    was, now, own = ({**each, "elements": []} for each in (old, new, typed))
    data = _merged(was, now, own, "", replaced)
    elements = [
        item if row is None else _merged(before[row], after[row], item, item.get("id"), replaced)
        for item, row in zip(typed["elements"], origins, strict=True)
    ]
    return {"data": {**data, "elements": elements}, "origins": origins, "replaced": replaced}


def _merged(old: Any, new: Any, typed: Any, name: object, replaced: list[str]) -> Any:
    """A list is taken whole: once a load is removed, the others cannot be paired by position."""
    if old == new:
        return typed
    if typed in (old, new):
        return new
    groups: list[Any] = [{} if each is _ABSENT else each for each in (old, new, typed)]
    if not all(isinstance(each, dict) for each in groups):
        replaced.append(str(name).strip())
        return new
    values = {}
    for key in {**groups[2], **groups[1]}:
        was, now, own = (each.get(key, _ABSENT) for each in groups)
        values[key] = _merged(was, now, own, f"{name} {key}", replaced)
    return {key: value for key, value in values.items() if value is not _ABSENT}
