"""Words new values as the design's author would type them, and sets them in its data."""

import re
from decimal import Decimal
from typing import Any

from checker.model.fields import Notation
from checker.readers.yaml_tree import KeyPath
from checker.units import in_inches, parse_quantity, parse_unit, split_quantity

_NUMBER = re.compile(r"[-+−]? ?[\d.,]+(?:[eE][-+]?\d+)?")


def typed_at(data: Any, path: KeyPath) -> Any:
    """None where it is not given. A lone value stands for the mapping that it is short for."""
    for step in path:
        if not isinstance(data, dict | list | tuple):
            break
        data = data.get(step) if isinstance(data, dict) else data[int(step)]
    return data


def with_value(data: Any, path: KeyPath, value: Any) -> Any:
    """A copy that shares all it can. Nothing is changed in place, since an alias may share it."""
    if not path or not isinstance(data, dict | list | tuple):
        return value
    step = path[0]
    if isinstance(data, dict):
        return {**data, step: with_value(data.get(step), path[1:], value)}
    return [with_value(each, path[1:], value) if i == step else each for i, each in enumerate(data)]


def as_typed(value: Any, old: Any, key: str | int) -> Any:
    """`value` as a model holds it, in the manner of `old`, which it replaces."""
    if isinstance(value, Notation):
        return value.as_typed(old)
    if isinstance(value, tuple):
        if len(value) == 1 and isinstance(value[0], Notation) and isinstance(old, str):
            return as_typed(value[0], old, key)
        olds = list(old) if isinstance(old, list | tuple) else [old]
        return [as_typed(each, olds[min(i, len(olds) - 1)], key) for i, each in enumerate(value)]
    if isinstance(value, bool):
        return value if isinstance(old, bool) else _flag(value, str(old))
    if isinstance(value, str):
        return value
    if key == "concrete":
        return f"M{value:g}"
    if isinstance(old, int | float):
        return int(value) if float(value).is_integer() else value
    return _length(value, str(old)) if old is not None else _plain(Decimal(repr(value)))


def _flag(value: bool, old: str) -> str:
    yes, no = ("true", "false") if old.lower() in ("true", "false") else ("yes", "no")
    word = yes if value else no
    return word.upper() if old.isupper() else word.capitalize() if old.istitle() else word


def _plain(number: Decimal) -> str:
    return f"{round(number, 6).normalize():f}"


def _length(value: float, old: str) -> str:
    """In the old value's unit, unless that cannot state it exactly, as inches cannot 20 mm."""
    if parse_quantity(old, "mm") == value:
        return old
    number = Decimal(repr(round(value, 6)))
    if not (unit := split_quantity(old)[1]):
        return _plain(number)
    size = Decimal(repr(parse_unit(unit).size))
    if in_inches(old) is not None or Decimal(_plain(number / size)) * size != number:
        return f"{_plain(number)} mm"
    return _NUMBER.sub(_plain(number / size), old, 1)
