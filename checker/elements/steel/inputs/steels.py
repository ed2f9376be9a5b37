"""The steel of each part of an element, and what the parts have lost to corrosion."""

from collections.abc import Callable
from typing import Any

from checker.elements.rule_inputs import Input, Vocabulary, field_inputs, follow
from checker.elements.steel.corrosion import loss_of, parts_of
from checker.elements.steel.materials import Steel
from checker.language.tree import TRUTH, Missing
from checker.units import LENGTH

# The keys that may hold each part. The first that is given counts.
_PARTS = {
    "plate": ("plate", "end_plate", "flange_plates"),
    "column": ("column",),
    "upper": ("upper_column", "column"),
}
_NAMES = {"plate": "base plate or splice plate", "column": "column", "upper": "upper column"}
_NO_LOSS = Missing(("corrosion",))


def _key_of(element: Any, part: str) -> str | None:
    return next((key for key in _PARTS[part] if vars(element).get(key)), None)


def _has_own_steel(element: Any, part: str) -> bool:
    key = _key_of(element, part)
    return bool(key and vars(getattr(element, key)).get("steel"))


def _steel(part: str, field: str) -> Callable[[Any], Any]:
    def read(at: Any) -> Any:
        key = _key_of(at.element, part)
        holder = (key,) if key and _has_own_steel(at.element, part) else ()
        return follow(at.element, (*holder, "steel", field))

    return read


def _fitting_steel(field: str) -> Callable[[Any], Any]:
    """That of the element, or else of its plate."""
    of_plate = _steel("plate", field)
    return lambda at: follow(at.element, ("steel", field)) if at.element.steel else of_plate(at)


def _greatest_loss(holder: Any, inherited: float = 0.0) -> Any:
    """Of the holder's plates and sections. An anchor's strength is found apart."""
    losses = (
        max(loss, section.thinned_by if (section := vars(part).get("section")) else 0.0)
        for path, part, loss in parts_of(holder, inherited)
        if path[:1] != ("anchors",)
    )
    return max(losses) or _NO_LOSS


def _loss(part: str) -> Callable[[Any], Any]:
    def read(at: Any) -> Any:
        key = _key_of(at.element, part)
        inherited = at.element.corrosion or 0.0
        return _greatest_loss(getattr(at.element, key), inherited) if key else _NO_LOSS

    return read


def _anchor_loss(at: Any) -> Any:
    anchors = vars(at.element).get("anchors")
    return (anchors and loss_of(anchors, at.element)) or _NO_LOSS


VOCABULARY = Vocabulary(
    {
        **{
            f"{part}_steel.{field}": each._replace(
                label=f"{each.label.partition(',')[0]}, for the {name}", read=_steel(part, field)
            )
            for part, name in _NAMES.items()
            for field, each in field_inputs(Steel).items()
        },
        **{
            f"fitting_steel.{field}": each._replace(
                label=f"{each.label.partition(',')[0]}, for the other parts",
                read=_fitting_steel(field),
            )
            for field, each in field_inputs(Steel).items()
        },
        "steels.differ": Input(
            TRUTH,
            "A column or the plate has a steel of its own",
            lambda at: any(_has_own_steel(at.element, part) for part in _PARTS),
        ),
        **{
            f"loss.{part}": Input(LENGTH, f"Thickness that the {name} has lost", _loss(part))
            for part, name in _NAMES.items()
        },
        "loss.anchors": Input(LENGTH, "Diameter that the anchors have lost", _anchor_loss),
        "loss.greatest": Input(
            LENGTH,
            "Greatest thickness that any part has lost",
            lambda at: _greatest_loss(at.element),
        ),
    },
    {},
)
