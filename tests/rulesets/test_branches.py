"""A step written as a list of branches."""

import json

import jsonschema
import pytest
import yaml

import checker
from checker.language.branches import parse_value
from checker.language.parse import parse
from checker.rulesets.model import Step
from tests.support import ROOT, check_element, is800, template, verdict
from tools.mutations import mutations

BY_THICKNESS = [
    {"label": "A thin plate", "when": "plate.thickness <= 20 mm", "then": "1 mm"},
    {"when": "plate.thickness <= 40 mm", "then": "2 mm if machined else 9 mm"},
    {"otherwise": "3 mm"},
]


def with_branches(office, branches):
    return office({"check": "x <= 1 m"}, steps={"x": {"is": branches, "label": "A step"}})


def report(result):
    return checker.render("html", result)


def checked(folder, **changes):
    return check_element(template("slab_base", **changes), "office", rules=folder)


@pytest.mark.parametrize(("thickness", "value"), [(16, 1), (20, 1), (32, 2), (50, 3)])
def test_the_first_branch_that_applies_is_taken(office, thickness, value):
    result = checked(with_branches(office, BY_THICKNESS), plate__thickness=thickness)
    assert verdict(result, "office.rule").demand == value


def test_a_condition_that_lacks_an_input_does_not_fall_through(office):
    branches = [{"when": "shear_key.depth > 0", "then": "2 m"}, {"otherwise": "1 mm"}]
    found = verdict(checked(with_branches(office, branches)), "office.rule")
    assert (found.status, found.missing) == ("unchecked", ("shear_key",))


GOOD, LAST = {"when": "machined", "then": "1 mm"}, {"otherwise": "2 mm"}


@pytest.mark.parametrize(
    ("branches", "line", "words"),
    [
        ([GOOD, {"when": "true", "then": "3 +"}, LAST], "then: 3 +", "not a valid expression"),
        ([GOOD, {"when": "(true", "then": "1 mm)"}, LAST], "when: (true", "not a valid"),
        ([GOOD, {"when": "machind", "then": "1 mm"}, LAST], "when: machind", "machined"),
        ([GOOD, {"when": "3 mm", "then": "1 mm"}, LAST], "when: 3 mm", "yes or no is needed"),
        ([GOOD, {"otherwise": "2 kN"}], "otherwise: 2 kN", "Cannot choose between"),
        ([GOOD, {"when": "true", "then": "5 mm"}], "when: 'true'", "needs 'otherwise'"),
        ([{"otherwise": "7 mm"}, LAST], "otherwise: 7 mm", "needs 'when' and 'then'"),
        ([{"when": "true"}, LAST], "when: 'true'", "needs 'when' and 'then'"),
        ([GOOD, {"otherwize": "2 mm"}], "otherwize", "'otherwise'"),
        ([GOOD, "8 mm"], "8 mm", "keys and values"),
        ([LAST], "is:", "from 2 to 30"),
        (GOOD, "is:", "Start each branch"),
    ],
)
@pytest.mark.parametrize("section", ["steps", "formulas"])
def test_a_mistake_is_placed_on_its_own_line(office, section, branches, line, words):
    entry = {"is": branches, "label": "A step"} | ({"of": "y"} if section == "formulas" else {})
    check = "x(1) <= 1 m" if section == "formulas" else "x <= 1 m"
    folder = office({"check": check}, **{section: {"x": entry}})
    first = checked(folder).verdicts[0]
    assert first.status == "error"
    assert words in f"{first.message} {first.help}"
    assert line in (folder / "rules.yaml").read_text().splitlines()[first.location.line - 1]


def test_its_text_is_the_chain_that_means_the_same():
    value = Step.model_validate({"is": BY_THICKNESS}).expression
    assert parse(str(value)) == parse_value(value)
    changes = {words for words, _ in mutations(parse_value(value), "expression")}
    assert {"never plate.thickness <= 20 mm", "always plate.thickness <= 40 mm"} <= changes


def test_explain_and_the_report_name_the_case(office):
    folder = with_branches(office, BY_THICKNESS)
    shown = is800("explain", "office.rule", "--rules", folder, "--code", "office").stdout
    assert "- A thin plate, when plate.thickness <= 20 mm:\n          = 1 mm\n" in shown
    assert "a thin plate" in report(checked(folder, plate__thickness=16))
    assert "a thin plate" not in report(checked(folder, plate__thickness=32))


def test_the_schema_takes_a_list_and_a_named_source():
    schema = json.loads((ROOT / "schemas" / "rules.schema.json").read_text("utf-8"))
    jsonschema.validate({"steps": {"x": {"is": BY_THICKNESS, "source": "manual"}}}, schema)
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate(yaml.safe_load("steps: {x: {is: [{if: a}, {else: b}]}}"), schema)
