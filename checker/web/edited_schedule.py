"""Reads a schedule with the changes made to it in the page.

A schedule's data alone would hide what its reader refused or doubted, and so might pass. Each
such finding therefore stays, until the value that it is about is typed in.
"""

from collections.abc import Iterator, Sequence
from typing import Any

from checker.analysis.fix.values import typed_at
from checker.model.design import Design
from checker.model.doubts import Doubt
from checker.problems import Location, Problem
from checker.readers.yaml_tree import Document, KeyPath
from checker.rulesets.library import Library
from checker.web.key_locations import at_key, renumbered, with_key_locations
from checker.web.schedule_answers import Origins, ScheduleAnswers, ScheduleSource


def read_edited_schedule(
    source: ScheduleSource,
    answers: ScheduleAnswers,
    data: Any,
    indices: Sequence[int],
    origins: Origins,
    library: Library,
) -> Design:
    """`origins` has each element's index in the schedule, and `indices` its index in the page."""
    file, schedule = source.file, source.read(answers)
    original = schedule.document
    rows = original.data["elements"]

    def place(path: KeyPath) -> Location:
        match path:
            case ("elements", int(index), *inner):
                row = origins[index]
                return Location(file) if row is None else original.locate(("elements", row, *inner))
        return original.locate(path)

    problems = tuple(_remaining(original, data, indices, origins))
    document = original._replace(data=data, problems=problems)
    design = schedule._replace(
        document=with_key_locations(document, indices, place),
        refused=schedule.refused & {problem.location for _, problem in problems},
    ).design(library.sections_for)
    renamed = [
        (str(rows[row].get("id")), str(item.get("id")).strip())
        for item, row in zip(data.get("elements", ()), origins, strict=True)
        if row is not None and isinstance(item, dict)
    ]
    return design._replace(
        doubts=tuple(_following(doubt, renamed) for doubt in design.doubts),
        notes=(*answers.notes(), *design.notes),
        contents=((file, source.content), *design.contents),
    )


def _remaining(
    original: Document, data: Any, indices: Sequence[int], origins: Origins
) -> Iterator[tuple[KeyPath, Problem]]:
    by_row: dict[KeyPath, list[Problem]] = {}
    for path, problem in original.problems:
        if path[:1] == ("elements",) and path[1:]:
            by_row.setdefault(path[:2], []).append(problem)
        else:
            yield path, problem
    for index, row in enumerate(origins):
        old, new = ("elements", row or 0), ("elements", index)
        for problem in by_row.get(old, ()) if row is not None else ():
            unread = [
                (*new, *inner)
                for inner in _blanks(typed_at(original.data, old), ())
                if original.locate((*old, *inner)) == problem.location
            ]
            if not unread or any(typed_at(data, path) is None for path in unread):
                key = renumbered(unread[0] if unread else new, indices)
                yield new, problem._replace(location=at_key(problem.location, key))


def _blanks(value: Any, path: KeyPath) -> Iterator[KeyPath]:
    """The reader leaves None where it refused a cell."""
    if value is None:
        yield path
    elif isinstance(value, dict | list):
        for key, inner in value.items() if isinstance(value, dict) else enumerate(value):
            yield from _blanks(inner, (*path, key))


def _following(doubt: Doubt, renamed: Sequence[tuple[str, str]]) -> Doubt:
    """Renaming or copying an element does not free it of a doubt."""
    names = set(doubt.elements)
    added = [new for old, new in renamed if old in names and new not in names]
    return doubt._replace(elements=(*doubt.elements, *added)) if added else doubt
