"""A splice's upper column, and the greatest of its loads."""

from typing import Any

from checker.elements.rule_inputs import Collection, Input, Item, Vocabulary, joined
from checker.elements.steel.inputs import column, fasteners, welds
from checker.elements.steel.inputs.column import profile_inputs
from checker.elements.steel.inputs.stanchion import stanchions
from checker.units import FORCE, MOMENT


def _upper_with(key: str) -> Collection:
    """One item, for a rule that sets the upper column against one group of fasteners."""

    def items(splice: Any) -> list[Item]:
        group, upper = fasteners.group_at(splice, key), stanchions(splice)[-1]
        return [Item("", None, group.path, {**group.values, **upper.values})]

    return Collection(items, ("group", "stanchion"))


_OWN = Vocabulary(
    {
        **profile_inputs("upper_column", "upper column"),
        "loads.greatest_compression": Input(
            FORCE,
            "Greatest compression of all the loads",
            lambda at: max(0.0, *(case.forces.axial for case in at.cases)),
            uses_load=True,
        ),
        "loads.greatest_tension": Input(
            FORCE,
            "Greatest tension of all the loads",
            lambda at: max(0.0, *(-case.forces.axial for case in at.cases)),
            uses_load=True,
        ),
        "loads.greatest_moment": Input(
            MOMENT,
            "Greatest moment of all the loads",
            lambda at: max(abs(case.forces.moment) for case in at.cases),
            uses_load=True,
        ),
    },
    {"flange_splice": _upper_with("fasteners"), "web_splice": _upper_with("web_fasteners")},
)
VOCABULARY = joined(column.VOCABULARY, fasteners.VOCABULARY, welds.SPLICE_VOCABULARY, _OWN)
