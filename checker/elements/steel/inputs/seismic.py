"""The earthquake settings of a column, and what its loads as a whole say of its frame."""

from collections.abc import Callable
from typing import Any

from checker.elements.rule_inputs import AS_GIVEN, Input, Vocabulary, field_inputs, lacking
from checker.language.tree import TRUTH
from checker.model.loads import LoadCase
from checker.model.seismic import Seismic
from checker.units import FORCE


def _setting(key: str) -> Callable[[Any], Any]:
    """What is lacking is named in full, even where the design has no `seismic` at all."""
    return lambda at: lacking(f"seismic.{key}", getattr(at.element.seismic, key, None))


def _any_load(label: str, holds: Callable[[LoadCase], Any]) -> Input:
    return Input(TRUTH, label, lambda at: any(map(holds, at.cases)), of_loads=AS_GIVEN)


def _greatest_compression(kind: str) -> Input:
    return Input(
        FORCE,
        f"Greatest compression of the {kind} loads",
        lambda at: max(0.0, *(case.forces.axial for case in at.cases)),
        of_loads=kind,
    )


VOCABULARY = Vocabulary(
    {
        **{
            f"seismic.{key}": offered._replace(read=_setting(key))
            for key, offered in field_inputs(Seismic).items()
        },
        "loads.have_earthquake": _any_load("A load holds earthquake", lambda c: c.has_earthquake),
        "loads.have_minor_earthquake": _any_load(
            "A load that holds earthquake has a minor-axis force",
            lambda c: c.has_earthquake and (c.forces.moment_minor or c.forces.shear_minor),
        ),
        "loads.have_moment": _any_load("A load has a major moment", lambda c: c.forces.moment),
        "loads.have_moment_minor": _any_load(
            "A load has a minor moment", lambda c: c.forces.moment_minor
        ),
        "loads.factored_compression": _greatest_compression("factored"),
        "loads.overstrength_compression": _greatest_compression("overstrength"),
    },
    {},
)
