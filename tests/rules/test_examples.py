"""The worked examples that the built-in rules hold."""

import shutil
from functools import cache

import pytest

from checker.engine.examples import differences, example_runs
from checker.resources import RULES
from checker.rulesets.library import Library
from checker.rulesets.program import all_programs
from checker.rulesets.rule import Inequality
from tests.support import CODES, check_element, template, verdict

# Section 11 inherits these from limit state, and their conditions switch them off.
LIMIT_STATE_ONLY = {
    "base.bearing",
    "fastener.slip",
    "grillage.bending-with-shear",
    "grillage.stability",
    "seismic.column-axial",
    "seismic.section",
    "seismic.slenderness",
    "seismic.splice-flange",
    "seismic.splice-position",
    "seismic.splice-web",
}


@cache
def library():
    return Library(with_examples=True)


@cache
def runs(code):
    return example_runs(library().sets[code])


def at_limit(example):
    if example.utilisation:
        return float(example.utilisation) == 1
    return example.demand is not None and example.demand == example.capacity


def lacking(rule, examples):
    """The kinds of example that a rule could have, and has not."""
    statuses = {example.status for example in examples}
    breach = "warning" if rule.advice else "fail"
    if isinstance(rule.test, Inequality):
        inside = any(example.status == "pass" and not at_limit(example) for example in examples)
        has = {"pass": inside, breach: breach in statuses, "limit": any(map(at_limit, examples))}
        return [kind for kind, held in has.items() if not held]
    # Some yes-or-no rules only point to what is not covered, and never pass or never fail.
    text = rule.test.text.strip()
    only_points = text.startswith(("unchecked(", "true_combination", "is_true_combination"))
    wanted = set() if text == "false" or only_points else {"pass"}
    if text != "true":
        may_be_unchecked = only_points or "unchecked(" in text
        wanted.add("unchecked" if may_be_unchecked and not rule.advice else breach)
    return sorted(wanted - statuses)


@pytest.mark.parametrize("code", [*CODES, "is456_2000"])
def test_every_example_holds(code):
    wrong = [
        f"{run.rule}: {run.example.name}: {difference}"
        for run in runs(code)
        for difference in differences(run)
    ]
    assert runs(code)
    assert wrong == []


@pytest.mark.parametrize("code", [*CODES, "is456_2000"])
def test_every_rule_is_shown_passing_failing_and_at_its_limit(code):
    programs = all_programs(library().sets[code])
    rules = {name: rule for program in programs for name, rule in program.rules.items()}
    gaps = {}
    for name, rule in rules.items():
        examples = [run.example for run in runs(code) if run.rule == name]
        if code == "is800_2007_wsm" and name in LIMIT_STATE_ONLY:
            assert {example.status for example in examples} <= {"not_applicable"}
        elif (code, name) == ("is800_2007_wsm", "seismic.capacity"):
            # Working stress cannot form these loads, so the rule must never pass.
            assert {example.status for example in examples} - {"not_applicable"} == {"unchecked"}
        elif name == "footing.dowel-stress":
            # It warns at best, since it judges only bars that are not fully anchored.
            assert {"warning", "fail"} <= {example.status for example in examples}
            assert any(map(at_limit, examples))
        elif kinds := lacking(rule, examples):
            gaps[name] = kinds
    assert gaps == {}


def test_changing_75_to_100_in_the_yaml_changes_the_verdict(tmp_path):
    # Three 180 mm flanges in 720 mm leave gaps of 90.
    grillage = template("grillage", tiers__0__width=720)
    before = verdict(check_element(grillage, "is800_1962"), "grillage.flange-gap", "tier 1")

    root = shutil.copytree(RULES, tmp_path / "rules")
    path = root / "common" / "grillage.yaml"
    path.write_text(path.read_text("utf-8").replace("is: 75 mm", "is: 100 mm"), "utf-8")
    result = check_element(grillage, "is800_1962", Library(root=root))
    after = verdict(result, "grillage.flange-gap", "tier 1")

    assert (before.status, before.demand, before.capacity) == ("pass", 75, 90)
    assert (after.status, after.demand, after.capacity) == ("fail", 100, 90)
    assert verdict(result, "grillage.bending", "tier 1").capacity == 165
