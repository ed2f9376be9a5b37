"""The rule inputs of a reinforced concrete column."""

from typing import Any

from checker.elements.concrete.cage_inputs import CagePlace, cage_vocabulary
from checker.elements.concrete.inputs import SUPPORTS_INPUT, member_vocabulary
from checker.elements.rule_inputs import Input, Vocabulary, joined
from checker.language.tree import Missing
from checker.units import LENGTH, RATIO

_PLACE = CagePlace((), depth="depth")


def _effective_length(index: int, axis: str) -> Input:
    def read(at: Any) -> Any:
        lengths = at.element.effective_length
        return lengths[index] if lengths else Missing(("effective_length",))

    return Input(LENGTH, f"Effective length about the {axis} axis", read)


def _end_ratio(index: int, axis: str) -> Input:
    label = f"Smaller end moment over the larger, about the {axis} axis"
    return Input(
        RATIO, label, lambda at: at.case.end_ratio[index], uses_load=True, of_case_alone=True
    )


_OWN = {
    "effective_length.major": _effective_length(0, "major"),
    "effective_length.minor": _effective_length(-1, "minor"),
    "load.end_ratio": _end_ratio(0, "major"),
    "load.end_ratio_minor": _end_ratio(1, "minor"),
}
VOCABULARY = joined(
    cage_vocabulary(_PLACE),
    member_vocabulary(lambda column: [_PLACE.member(column, None)]),
    Vocabulary(_OWN | SUPPORTS_INPUT, {}),
)
