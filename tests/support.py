"""What several test files share."""

import copy
import os
from pathlib import Path

import pytest
import yaml
from click.testing import CliRunner

import checker
from checker.cli.main import main
from checker.elements.registry import ELEMENT_TYPES

ROOT = Path(__file__).parent.parent
EXAMPLES = ROOT / "examples"
CODES = ("is800_1962", "is800_1984", "is800_2007", "is800_2007_wsm")
STEEL_TYPES = [name for name in ELEMENT_TYPES if not name.startswith("rc_")]
CONCRETE_TYPES = [name for name in ELEMENT_TYPES if name.startswith("rc_")]
# No steel edition bears on a concrete member, so one of them is enough.
TYPES_AND_CODES = [(name, code) for name in STEEL_TYPES for code in CODES]
TYPES_AND_CODES += [(name, "is800_2007") for name in CONCRETE_TYPES]
_PEDESTAL_TOP = {"slab_base": ("concrete", "length", "width"), "gusseted_base": ("concrete",)}


def reference_file(name):
    """A third-party file that the project may not carry. The test skips without it."""
    path = Path(os.environ.get("IS800_REFERENCE", ROOT.parent / "shared")) / name
    if not path.exists():
        pytest.skip(f"{name} is third-party material; set IS800_REFERENCE to a folder that has it")
    return path


def is800(*arguments, stdin=None):
    """Runs the command in this process. The result has exit_code, stdout and stderr."""
    return CliRunner().invoke(main, [str(argument) for argument in arguments], input=stdin)


def whole_template(element_type):
    """The element that `init` prints."""
    text = ELEMENT_TYPES[element_type].template.read_text(encoding="utf-8")
    return yaml.load(text, yaml.CSafeLoader)["elements"][0]


def template(element_type, **changes):
    """A sound element, with keys replaced; None removes one, and `plate__width` reaches inside.

    A base stops at the top of its pedestal, so that a test of its steel is judged by that alone.
    """
    element = whole_template(element_type)
    if kept := _PEDESTAL_TOP.get(element_type):
        del element["footing"]
        element["pedestal"] = {key: element["pedestal"][key] for key in kept}
    return changed(element, **changes)


def changed(element, **changes):
    element = copy.deepcopy(element)
    for path, value in changes.items():
        *parents, key = (int(step) if step.isdigit() else step for step in path.split("__"))
        holder = element
        for parent in parents:
            holder = holder[parent]
        if value is None:
            del holder[key]
        else:
            holder[key] = value
    return element


def check_element(element, code="is800_2007", rules=None, **settings):
    design = {"format": 1, "code": code, **settings, "elements": [element]}
    return checker.check(design, rules=rules)


def verdict(result, rule, part=None, element=None):
    found = [
        each
        for each in result.verdicts
        if (each.rule, each.part) == (rule, part) and element in (None, each.element)
    ]
    assert len(found) == 1, [each.message for each in result.verdicts if each.status == "error"]
    return found[0]


def write_design(path, *elements, code="is800_2007", **settings):
    design = {"format": 1, "code": code, **settings, "elements": list(elements)}
    Path(path).write_text(yaml.safe_dump(design, sort_keys=False), encoding="utf-8")
    return path


def figures_of(result):
    """What must not change when the same design is written another way."""
    return {
        (each.element, each.part, each.rule, each.status): round(each.utilisation or 0, 9)
        for each in result.verdicts
    }


def errors_of(result):
    found = (each for each in result.verdicts if each.status == "error")
    return [f"{each.location}: {each.message} {each.help}" for each in found]
