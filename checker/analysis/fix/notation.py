"""Keeps a design's own notation, such as `4-M24`, wherever a fix does not change it."""

from typing import Any

from checker.elements.registry import ELEMENT_TYPES
from checker.model.design import Design
from checker.readers.notation import write_out
from checker.readers.yaml_tree import Document


def with_notation_kept(design: Design, wanted: Any) -> Any:
    """The design's typed data, with the least written out that makes it mean `wanted`."""
    typed, old, new = (each["elements"] for each in (design.typed, design.data, wanted))
    items = [_changed(*versions) for versions in zip(typed, old, new, strict=True)]
    # One element may repeat another, or its size may be one of its own keys.
    while unlike := [n for n, item in enumerate(_meaning(items)) if item != new[n]]:
        whole = _whole(typed[unlike[0]], new[unlike[0]])
        if whole == items[unlike[0]]:
            break
        items[unlike[0]] = whole
    return {**wanted, "elements": items}


def _meaning(items: list[Any]) -> Any:
    return write_out(Document("", {"elements": items})).document.data["elements"]


def _changed(typed: Any, old: Any, new: Any) -> Any:
    if old == new:
        return typed
    if not all(isinstance(each, dict) for each in (typed, old, new)):
        return new
    changes = {
        key: _changed(typed[key], old[key], value) if _alike(typed, old, key) else value
        for key, value in new.items()
        if value != old.get(key)
    }
    return {**typed, **changes}


def _alike(typed: dict[str, Any], old: dict[str, Any], key: str) -> bool:
    """Whether a part was typed with the keys that it has when written out."""
    parts = typed.get(key), old.get(key)
    return all(isinstance(each, dict) for each in parts) and typed[key].keys() == old[key].keys()


def _whole(typed: dict[str, Any], new: dict[str, Any]) -> dict[str, Any]:
    """A part that could not be checked is not in `new`, and must not be lost."""
    known = {key for each in ELEMENT_TYPES.values() for key in each.model.model_fields}
    return {**{key: value for key, value in typed.items() if key in known}, **new}
