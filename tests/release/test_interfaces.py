"""The flags, JSON keys, file keys, Python API, hook and action of release 517778d are all kept.

The files under offered/ were recorded by running that release. Never regenerate them from newer
code: a program written against the release has to keep working.
"""

from collections.abc import Mapping

import pytest
import yaml

import checker
from tests.release import surface
from tests.release.surface import SAVED, offered
from tests.support import ROOT, is800

COMMANDS, JSON, SCHEMAS, API = map(offered, ("commands", "json", "schemas", "api"))


def assert_words_kept(released, today):
    """Nothing is lost, and nothing is newly required (`!`)."""
    released = set(released.split())
    assert {word.rstrip("!") for word in released} - set(today) == set()
    assert {word for word in today if word.endswith("!")} - released == set()


def assert_call_kept(released, function):
    """A call by position or by keyword still binds as it did, and new parameters have defaults."""
    before, today = released.split(), surface.parameters_of(function)
    by_position = before[: before.index("*")] if "*" in before else before
    assert [w.rstrip("=") for w in today[: len(by_position)]] == [
        w.rstrip("=") for w in by_position
    ]
    assert {word for word in before if word.endswith("=")} - set(today) == set()
    assert {word for word in today if word[0] != "*" and word[-1] != "="} - set(before) == set()


@pytest.mark.parametrize("command", COMMANDS)
def test_flags_and_arguments(command):
    assert_words_kept(COMMANDS[command], surface.command_words(command))


@pytest.mark.parametrize("command_line", JSON)
def test_json_keys(command_line, monkeypatch):
    monkeypatch.chdir(SAVED)
    today = surface.json_keys(command_line)
    released = JSON[command_line].items()
    assert [
        f"{p}.{k}" for p, keys in released for k in keys.split() if k not in today.get(p, ())
    ] == []


@pytest.mark.parametrize("name", SCHEMAS)
def test_file_keys(name):
    today = surface.schema_keys(name)
    for path, keys in SCHEMAS[name].items():
        if name == "result":
            # The product writes this file, so a key that it always writes now breaks no reader.
            assert set(keys.split()) - set(today[path]) == set()
        else:
            assert_words_kept(keys, today[path])


@pytest.mark.parametrize("name", API["calls"])
def test_exported_calls(name):
    assert name in checker.__all__
    assert_call_kept(API["calls"][name], getattr(checker, name))


def test_the_version_is_given():
    assert "__version__" in checker.__all__
    assert checker.__version__ in is800("--version").stdout


@pytest.fixture(scope="module")
def objects():
    return surface.api_objects()


@pytest.mark.parametrize("path", API["objects"])
def test_objects_that_the_api_gives(objects, path):
    root, *steps = path.split(".")
    value = objects[root]
    for step in steps:
        if step.isdigit():
            value = list(value.values() if isinstance(value, Mapping) else value)[int(step)]
        else:
            value = getattr(value, step)
    released = API["objects"][path]
    fields = released.get("fields", "").split()
    assert surface.fields_of(value)[: len(fields)] == fields
    assert [
        name for name in released.get("attributes", "").split() if not hasattr(value, name)
    ] == []
    for name, parameters in released.get("methods", {}).items():
        assert_call_kept(parameters, getattr(value, name))


@pytest.mark.parametrize("name", "text json html csv sarif junit github markdown xlsx".split())
def test_render_gives_text_or_bytes(objects, name):
    output = checker.render(name, objects["result"], checker.Options(everything=True))
    assert output.startswith(b"PK") if name == "xlsx" else "THIN" in output


def test_the_hook_keeps_its_id():
    hooks = yaml.safe_load((ROOT / ".pre-commit-hooks.yaml").read_text(encoding="utf-8"))
    assert "is800" in [hook["id"] for hook in hooks]


def test_the_action_keeps_its_inputs_and_outputs():
    action = yaml.safe_load((ROOT / "action.yml").read_text(encoding="utf-8"))
    inputs = action["inputs"]
    assert {"files", "arguments", "reports", "python-version"} <= inputs.keys()
    assert {name for name, each in inputs.items() if each.get("required")} <= {"files"}
    assert inputs["reports"]["default"] == "is800-reports"
    assert "exit-code" in action["outputs"]
