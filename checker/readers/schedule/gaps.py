"""Finds the keys that an element needs, and for which its table has no column."""

from collections.abc import Iterator
from typing import Any

from pydantic import BaseModel

from checker.elements.registry import ELEMENT_TYPES
from checker.model.design import LackingInput
from checker.problems import Problem
from checker.readers.validation import dotted, located, missing_fault, model_in
from checker.readers.yaml_tree import Document, KeyPath

_PLACING = ("along", "across", "positions")


def take_out_gaps(
    document: Document, headed: set[KeyPath]
) -> Iterator[tuple[LackingInput, list[Problem]]]:
    """Each gap, with the errors that it stands in for. `headed` are the keys that have a cell.

    A part with a gap is removed from the data, so that the rest of its element is checked.
    """
    for index, item in enumerate(document.data["elements"]):
        if item.get("type") not in ELEMENT_TYPES:
            continue
        base, model = ("elements", index), ELEMENT_TYPES[item["type"]].model
        gaps = [path for path in _missing(model, item, ()) if (*base, *path) not in headed]
        anchors = item.get("anchors")
        if anchors and not any(
            (*base, "anchors", key) in headed or key in anchors for key in _PLACING
        ):
            gaps += [("anchors", key) for key in ("count", "gauge", "pitch")]
        ribs = item.get("stiffeners")
        if isinstance(ribs, dict) and not any(
            (*base, "stiffeners", key) in headed or key in ribs for key in _PLACING
        ):
            gaps += [("stiffeners", key) for key in ("across", "along")]
        needed = [path for path in gaps if model.model_fields[str(path[0])].is_required()]
        for part in [""] if needed else dict.fromkeys(str(path[0]) for path in gaps):
            paths = [path for path in gaps if part in ("", path[0])]
            keys = tuple(map(dotted, paths))
            subject = f"The {part.replace('_', ' ')}" if part else "The element"
            cause = f"{subject} could not be checked: the table gives no {', '.join(keys)}."
            example = keys[0].replace(".", " ").replace("_", " ").capitalize()
            remedy = f"Add a column for each, or a line for all rows, as '{example}: ...'."
            problem = Problem(document.locate(base), cause, remedy, str(item.get("id")))
            errors = [located(document, base, missing_fault(path)) for path in paths]
            # A cell at fault must still be reported.
            if not part or not _has_blank(item[part]):
                item.pop(part, None)
                yield LackingInput(problem, keys, part), errors


def _missing(model: type[BaseModel], data: Any, path: KeyPath) -> Iterator[KeyPath]:
    for key, field in model.model_fields.items():
        inner = model_in(field.annotation)
        if key not in data:
            if field.is_required():
                yield (*path, key)
        elif inner and isinstance(data[key], dict):
            yield from _missing(inner, data[key], (*path, key))


def _has_blank(data: Any) -> bool:
    return data is None or (isinstance(data, dict) and any(map(_has_blank, data.values())))
