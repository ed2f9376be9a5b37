"""Writes the notation of drawings out as the plain keys that the models take.

Design files and schedules both pass through it, so `4-M24` means the same in each.
"""

from collections import defaultdict
from contextlib import suppress
from typing import Any, NamedTuple

from checker.elements.registry import ELEMENT_TYPES, type_name
from checker.model.design import LackingInput
from checker.model.doubts import Doubt, confirmation
from checker.problems import BadValueError, Location, Problem, first_few
from checker.readers.notation.element import WrittenElement
from checker.readers.notation.loads import write_out_loads
from checker.readers.notation.parts import write_out_parts
from checker.readers.notation.references import copy_references
from checker.readers.validation import dotted, located
from checker.readers.yaml_tree import DEEPEST_NESTING, Document, KeyPath

_MOST_LISTED = 12


class WrittenOut(NamedTuple):
    """A document in plain keys, whose values are still located where they were typed."""

    document: Document
    notes: tuple[str, ...] = ()
    lacking: tuple[LackingInput, ...] = ()
    doubtful: tuple[Problem, ...] = ()
    # The elements whose notation is at fault.
    unread: frozenset[KeyPath] = frozenset()
    doubts: tuple[Doubt, ...] = ()


def write_out(document: Document) -> WrittenOut:
    """The document's own data is not changed. Faults in the notation join its problems."""
    items = document.data.get("elements") if isinstance(document.data, dict) else None
    if not isinstance(items, list):
        return WrittenOut(document)
    earlier: dict[str, dict[str, Any]] = {}
    elements = {
        index: _written(item, earlier) for index, item in enumerate(items) if isinstance(item, dict)
    }

    def place_of(path: KeyPath) -> Location:
        if len(path) > 2 and path[0] == "elements" and path[1] in elements:
            path = (*path[:2], *_as_typed(path[2:], elements[int(path[1])].origins))
        return document.locate(path)

    written = [elements[n].keys if n in elements else item for n, item in enumerate(items)]
    plain = document._replace(data={**document.data, "elements": written}, place_of=place_of)
    problems, lacking, doubtful = list(document.problems), [], []
    doubts: list[Doubt] = []
    noted: dict[str, list[str]] = defaultdict(list)
    for index, element in elements.items():
        base, name = ("elements", index), str(element.keys.get("id", "")).strip()
        problems += [((*base, *each.at), located(plain, base, each)) for each in element.faults]
        doubtful += [located(plain, base, each)._replace(element=name) for each in element.doubtful]
        doubts += (_count_doubt(located(plain, base, each), name) for each in element.unsure_counts)
        for fault, keys in element.lacking:
            problem = Problem(plain.locate((*base, *fault.at)), fault.cause, fault.remedy, name)
            lacking.append(LackingInput(problem, keys, dotted(fault.at)))
        for note in element.notes:
            noted[note].append(name)
    notes = (f"{note}, in: {first_few(names, _MOST_LISTED)}." for note, names in noted.items())
    plain = plain._replace(problems=tuple(problems))
    unread = frozenset(("elements", index) for index, each in elements.items() if each.faults)
    return WrittenOut(plain, tuple(notes), tuple(lacking), tuple(doubtful), unread, tuple(doubts))


def _count_doubt(problem: Problem, element: str) -> Doubt:
    name = "count of fasteners"
    remedy = f"{problem.remedy} If it is that number, add confirmed: [{name}]."
    answer = confirmation(name, "Each count is for one flange or the web, on one side of the joint")
    return Doubt(
        name, "completeness", problem.location, problem.cause, remedy, (answer,), (element,)
    )


def _written(item: dict[str, Any], earlier: dict[str, dict[str, Any]]) -> WrittenElement:
    element = WrittenElement(dict(item))
    copy_references(element, earlier)
    earlier[str(item.get("id", "")).strip()] = element.keys
    element.keys = _copy(element.keys, DEEPEST_NESTING)
    # An unknown type is reported when the element is read.
    with suppress(BadValueError):
        write_out_parts(element, ELEMENT_TYPES[type_name(element.keys.get("type"))].headings)
        write_out_loads(element)
    return element


def _copy(data: Any, depth: int) -> Any:
    """Unlike deepcopy, it parts the values that a YAML alias shares."""
    if depth and isinstance(data, dict):
        return {key: _copy(value, depth - 1) for key, value in data.items()}
    if depth and isinstance(data, list):
        return [_copy(each, depth - 1) for each in data]
    return data


def _as_typed(path: KeyPath, origins: dict[KeyPath, KeyPath]) -> KeyPath:
    # A value can have moved twice: from a phrase, and then to a new load or key.
    for _ in range(2 if origins else 0):
        end = next((end for end in range(len(path), 0, -1) if path[:end] in origins), 0)
        if end:
            path = (*origins[path[:end]], *path[end:])
    return path
