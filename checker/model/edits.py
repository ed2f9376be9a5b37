"""New values at paths into an element."""

from collections.abc import Mapping
from typing import Any

KeyPath = tuple[str | int, ...]
# Values are as the models hold them: lengths in mm, sections looked up, and so on.
Edits = dict[KeyPath, Any]


def value_at(model: Any, path: KeyPath) -> Any:
    """None where any part of the path is not given."""
    for step in path:
        if model is None:
            break
        model = model[step] if isinstance(step, int) else getattr(model, step, None)
    return model


def edited(model: Any, edits: Mapping[KeyPath, Any]) -> Any:
    """A copy with the edits made. It is not validated, since a search makes thousands."""
    if () in edits:
        return edits[()]
    below: dict[Any, Edits] = {}
    for path, value in edits.items():
        below.setdefault(path[0], {})[path[1:]] = value
    if isinstance(model, tuple):
        return tuple(edited(each, below[i]) if i in below else each for i, each in enumerate(model))
    copy = model.model_copy(update={key: edited(getattr(model, key), below[key]) for key in below})
    for cached in copy.__dict__.keys() - type(model).model_fields.keys():
        del copy.__dict__[cached]
    return copy
