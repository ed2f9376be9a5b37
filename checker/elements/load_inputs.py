"""The rule inputs that come from a load case, which every element type has."""

import re
from collections.abc import Callable
from operator import attrgetter
from typing import Any

from checker.elements.rule_inputs import Input, lacking
from checker.language.tree import TEXT, TRUTH
from checker.model.loads import CONTENTS, LOCAL_FORCES, Load
from checker.units import FORCE, MOMENT, RATIO


def load_inputs() -> dict[str, Input]:
    def force(index: int) -> Callable[[Any], Any]:
        return lambda at: at.case.forces[index]

    def content(index: int) -> Callable[[Any], Any]:
        return lambda at: at.case.contents[index]

    inputs = {
        f"load.{name}": Input(
            MOMENT if name.startswith(("moment", "torsion")) else FORCE,
            re.sub(r"; (.*)", r" (\1)", str(Load.model_fields[name].description)),
            force(index),
            uses_load=True,
        )
        for index, name in enumerate(LOCAL_FORCES)
    }
    labels = {f"includes_{word}": f"The load includes {word} load" for word in CONTENTS}
    labels["converted"] = "The load was converted by load_factor"
    labels["contents_unstated"] = "It is not stated whether the load includes wind or earthquake"
    labels["combined"] = "The load was combined from unfactored cases"
    labels["stability"] = "The combination is for stability, with a reduced dead load"
    for index, (name, label) in enumerate(labels.items()):
        inputs[f"load.{name}"] = Input(TRUTH, label, content(index), uses_load=True)
    label = "The kind of the load, or the name of the derived loads that it is one of"
    inputs["load.kind"] = Input(TEXT, label, attrgetter("case.kind"), uses_load=True)
    parts = {
        "dead_factor": (RATIO, "Factor on the dead cases", "dead_factor"),
        "live.axial": (FORCE, "Axial force from the live and crane cases", "live_axial"),
    }
    for name in LOCAL_FORCES:
        label = f"{name.replace('_', ' ').capitalize()} from the dead cases"
        parts[f"dead.{name}"] = (
            MOMENT if name.startswith(("moment", "torsion")) else FORCE,
            label,
            f"dead.{name}",
        )
    for name, (kind, label, path) in parts.items():
        read = attrgetter(f"case.parts.{path}")
        inputs[f"load.{name}"] = Input(kind, label, read, uses_load=True, of_combination=True)
    factor = Input(
        RATIO, "Factored load over service load", lambda at: lacking("load_factor", at.load_factor)
    )
    of_case = {name: each._replace(of_case_alone=True) for name, each in inputs.items()}
    return of_case | {"load_factor": factor}
