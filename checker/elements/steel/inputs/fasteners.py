"""Groups of rivets or bolts: one through a flange, and in a splice one through the web."""

from functools import cache
from types import SimpleNamespace
from typing import Any

from checker.elements.rule_inputs import (
    Collection,
    Item,
    Vocabulary,
    field_inputs,
    follow,
    item_inputs,
)
from checker.elements.steel.connections import Fasteners
from checker.language.tree import TRUTH

_FIELDS = field_inputs(Fasteners)


def _groups(element: Any) -> list[Item]:
    keys: dict[str, str | None] = {"fasteners": None}
    if vars(element).get("web_plates") or vars(element).get("web_fasteners"):
        keys["web_fasteners"] = "web"
    return [
        _group(element, key, part) if getattr(element, key) else _absent(key, part)
        for key, part in keys.items()
    ]


def group_at(element: Any, key: str) -> Item:
    """The fasteners of the flanges or of the web, whether or not they are given."""
    return _group(element, key, "web" if key == "web_fasteners" else None)


def _group(element: Any, key: str, part: str | None) -> Item:
    values = {f"group.{field}": follow(element, (key, field)) for field in _FIELDS}
    return Item("", part, (key,), values | {"group.on_web": part is not None})


@cache
def _absent(key: str, part: str | None) -> Item:
    return _group(SimpleNamespace(**{key: None}), key, part)


_INPUTS = item_inputs(
    "group",
    on_web=(TRUTH, "The fasteners pass through the web"),
    **{key: (field.kind, field.label) for key, field in _FIELDS.items()},
)
for _key, _field in _FIELDS.items():
    _INPUTS[f"group.{_key}"] = _INPUTS[f"group.{_key}"]._replace(choices=_field.choices)

VOCABULARY = Vocabulary(_INPUTS, {"group": Collection(_groups, ("group",))})
