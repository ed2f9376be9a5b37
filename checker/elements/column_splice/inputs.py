"""A splice's upper column, and the greatest of its loads."""

from checker.elements.rule_inputs import Input, Vocabulary, joined
from checker.elements.steel.inputs import column, fasteners, welds
from checker.elements.steel.inputs.column import profile_inputs
from checker.units import FORCE, MOMENT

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
    {},
)
VOCABULARY = joined(column.VOCABULARY, fasteners.VOCABULARY, welds.SPLICE_VOCABULARY, _OWN)
