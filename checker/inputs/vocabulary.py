"""The vocabulary of each element type: its fields, its loads, and what follows from its layout."""

import re
from collections.abc import Callable
from functools import cache
from importlib import import_module
from typing import Any

from checker.design.element import element_model
from checker.design.loads import CONTENTS, Forces, Load
from checker.inputs.terms import Input, Vocabulary, field_inputs
from checker.language.tree import TRUTH
from checker.units import FORCE, MOMENT

# Modules that add what a type's fields do not say directly. Each has a VOCABULARY.
_DERIVED = {
    "slab_base": ("column", "fasteners", "anchors", "stiffeners"),
    "gusseted_base": ("column", "fasteners", "anchors", "gusset"),
    "pocket_base": ("column",),
    "grillage": ("grillage",),
    "column_splice": ("column", "fasteners", "splice"),
}


@cache
def vocabulary(element_type: str) -> Vocabulary:
    words = Vocabulary(field_inputs(element_model(element_type)) | _load_inputs(), {})
    for module in _DERIVED[element_type]:
        derived: Vocabulary = import_module(f"checker.inputs.{module}").VOCABULARY
        words.inputs.update(derived.inputs)
        words.collections.update(derived.collections)
    return words


def _load_inputs() -> dict[str, Input]:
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
