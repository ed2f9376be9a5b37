"""Groups of rivets or bolts: one through a flange, and in a splice one through the web."""

from typing import Any

from checker.design.connections import Fasteners
from checker.inputs.terms import Collection, Item, Vocabulary, field_inputs, follow, item_inputs
from checker.language.tree import TRUTH

_FIELDS = field_inputs(Fasteners)


def _groups(element: Any) -> list[Item]:
    keys: dict[str, str | None] = {"fasteners": None}
    if getattr(element, "web_plates", None) or getattr(element, "web_fasteners", None):
        keys["web_fasteners"] = "web"
    return [
        Item(
            "",
            part,
            (key,),
            {f"group.{field}": follow(element, (key, field)) for field in _FIELDS}
            | {"group.on_web": part is not None},
        )
        for key, part in keys.items()
    ]


_INPUTS = item_inputs(
    "group",
    on_web=(TRUTH, "The fasteners pass through the web"),
    **{key: (field.kind, field.label) for key, field in _FIELDS.items()},
)
for _key, _field in _FIELDS.items():
    _INPUTS[f"group.{_key}"] = _INPUTS[f"group.{_key}"]._replace(choices=_field.choices)

VOCABULARY = Vocabulary(_INPUTS, {"group": Collection(_groups, ("group",))})
