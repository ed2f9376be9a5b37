import json

import jsonschema
import pytest
import yaml

from checker.elements.registry import ELEMENT_TYPES
from checker.resources import RULES, SCHEMAS
from tests.support import CODES, EXAMPLES, ROOT, is800, template
from tools.generate import generated_files

DESIGNS = sorted([*EXAMPLES.glob("*.yaml"), *(each.template for each in ELEMENT_TYPES.values())])


def validator(name):
    schema = json.loads((SCHEMAS / f"{name}.schema.json").read_text(encoding="utf-8"))
    return jsonschema.Draft202012Validator(schema)


def loaded(path):
    return json.loads(json.dumps(yaml.load(path.read_bytes(), yaml.CSafeLoader)))


def faults(name, document):
    return [error.message for error in validator(name).iter_errors(document)]


def test_generated_files_are_up_to_date():
    stale = [
        name
        for name, text in generated_files().items()
        if (ROOT / name).read_text(encoding="utf-8") != text
    ]
    assert stale == [], "Run 'python tasks.py generate'."


@pytest.mark.parametrize("path", sorted(SCHEMAS.glob("*.json")), ids=lambda path: path.name)
def test_each_schema_is_a_valid_schema(path):
    meta = jsonschema.Draft202012Validator(jsonschema.Draft202012Validator.META_SCHEMA)
    assert meta.is_valid(json.loads(path.read_text(encoding="utf-8")))


@pytest.mark.parametrize("path", DESIGNS, ids=lambda path: path.name)
def test_every_example_and_template_fits_the_design_schema(path):
    assert faults("design", loaded(path)) == []


def test_every_rule_file_fits_its_schema():
    for path in RULES.rglob("*.yaml"):
        assert faults("ruleset" if path.name == "ruleset.yaml" else "rules", loaded(path)) == [], (
            path
        )


@pytest.mark.parametrize("code", CODES)
def test_results_fit_the_result_schema(code):
    files = ("splices.yaml", "grillage-2900kN.yaml", "slab-with-anchors.yaml", "absent.yaml")
    run = is800("check", *(EXAMPLES / name for name in files), "--code", code, "--format", "json")
    assert faults("result", json.loads(run.stdout)) == []


@pytest.mark.parametrize(
    ("changes", "word"),
    [
        ({"plate__thicknes": 20}, "thicknes"),
        ({"plate__width": None}, "width"),
        ({"plate__width": True}, "True"),
        ({"tiers": []}, "tiers"),
        ({"anchors__end": "crook"}, "crook"),
        ({"type": "slab"}, "slab"),
    ],
)
def test_an_editor_faults_a_slip_by_the_element_s_type(changes, word):
    found = faults("design", {"elements": [template("slab_base", **changes)]})
    assert len(found) == 1
    assert word in found[0]
