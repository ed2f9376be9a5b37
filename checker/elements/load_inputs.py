"""The rule inputs that come from a load case, which every element type has."""

import re
from collections.abc import Callable
from typing import Any

from checker.elements.rule_inputs import Input
from checker.language.tree import TRUTH
from checker.model.loads import CONTENTS, Forces, Load
from checker.units import FORCE, MOMENT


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
        for index, name in enumerate(Forces._fields)
    }
    labels = {f"includes_{word}": f"The load includes {word} load" for word in CONTENTS}
    labels["converted"] = "The load was converted by load_factor"
    labels["contents_unstated"] = "It is not stated whether the load includes wind or earthquake"
    for index, (name, label) in enumerate(labels.items()):
        inputs[f"load.{name}"] = Input(TRUTH, label, content(index), uses_load=True)
    return {name: each._replace(of_case_alone=True) for name, each in inputs.items()}
