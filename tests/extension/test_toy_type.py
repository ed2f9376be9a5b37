"""A type and a standard are added from outside the package, with one call and one folder.

Each run is a process of its own, so that the toy type is never registered for the other tests.
"""

import json
import math
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support import ROOT, template, write_design

RULES = Path(__file__).with_name("rope_2020")
ROPE = {
    "id": "R1",
    "type": "rope_tie",
    "rope_diameter": 20,
    "loads": [{"kind": "service", "axial": -20}],
}


def python(*arguments):
    return subprocess.run(
        [sys.executable, *map(str, arguments)],
        env={**os.environ, "PYTHONPATH": str(ROOT)},
        capture_output=True,
        encoding="utf-8",
    )


def is800(*arguments):
    return python("-m", "tests.extension.with_rope", *arguments)


def as_json(*arguments):
    return json.loads(is800(*arguments, "--format", "json").stdout)


def test_every_command_runs_on_it(here):
    run = python(
        "-c",
        "import sys, tests.extension.with_rope\n"
        "from tests.extension.every_command import run_every_command\n"
        "run_every_command('rope_tie', sys.argv[1])",
        RULES,
    )
    assert run.returncode == 0, run.stderr
    page = Path("check-html").read_text("utf-8")
    assert "There is no drawing for a rope tie." in page
    assert "RC 1 calculation report" in page
    assert "Knots" in page
    assert "IS 800" not in page


def test_it_is_rated_and_says_that_it_has_no_fix(here):
    Path("d.json").write_text(json.dumps({"elements": [ROPE]}))
    rating = as_json("rate", "d.json", "--rules", RULES)["elements"][0]
    assert rating["multiplier"] == pytest.approx(50 * math.pi * 100 / 20_000, rel=1e-4)
    fix = is800("fix", "d.json", "--rules", RULES)
    assert fix.returncode == 1
    assert "fix cannot change a rope tie." in fix.stdout


def test_one_design_and_one_element_are_judged_by_two_standards(here):
    write_design("d.yaml", template("slab_base"), template("grillage"), ROPE, code="is800_1984")
    result = as_json("check", "d.yaml", "--rules", RULES, "--code", "is800_2007")
    assert result["designs"][0]["codes"] == ["is800_2007", "rope_2020"]
    assert {(each["element"], each["code"]) for each in result["verdicts"]} == {
        ("B1", "is800_2007"),
        ("B1", "rope_2020"),
        ("G1", "is800_2007"),
        ("R1", "rope_2020"),
    }


def test_fix_meets_both_standards(here):
    write_design("d.yaml", template("slab_base"))
    fix = as_json("fix", "d.yaml", "--rules", RULES)
    assert fix["status"] == "pass"
    assert fix["design"]["elements"][0]["anchors"]["diameter"] == 27


def test_compare_varies_one_family_at_a_time(here):
    shutil.copytree(RULES, "sets/rope_2020")
    Path("sets/rope_2024").mkdir()
    Path("sets/rope_2024/ruleset.yaml").write_text("{format: 1, title: New, extends: rope_2020}")
    write_design("d.yaml", template("pocket_base"), ROPE)
    editions = as_json("compare", "d.yaml", "--rules", "sets")["editions"]
    assert [each["codes"] for each in editions] == [
        ["is800_1962", "rope_2020"],
        ["is800_1984", "rope_2020"],
        ["is800_2007", "rope_2020"],
        ["is800_2007_wsm", "rope_2020"],
        ["rope_2024", "is800_2007"],
    ]


def test_a_type_with_no_standard_is_unchecked(here):
    write_design("d.yaml", template("pocket_base"), ROPE)
    result = as_json("check", "d.yaml")
    assert result["status"] == "unchecked"
    own = [each["rule"] for each in result["verdicts"] if each["element"] == "R1"]
    assert own == ["element.no-verdict"]
