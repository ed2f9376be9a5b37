import ast
import json
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import checker
from checker.problems import Location
from checker.reports.json_result import result_json, verdict_json
from tests.support import template

AWKWARD = 'B "1" \\ %s {0} \0 \n नींव'
CHANGES = [
    {},
    {"element": AWKWARD, "load": AWKWARD, "message": AWKWARD},
    {"element": None, "part": "tier 2", "title": AWKWARD},
    {"support": "4"},
    {"support": ""},
    {"location": Location(AWKWARD)},
    {"location": Location("a.xlsx", 7, "Bases")},
    {"location": Location("a.xlsx", 7, "Bases", "C7"), "support": AWKWARD},
    {"location": Location("a.xlsx", 8, "Bases", "D8"), "support": "5"},
    {"status": "fail", "margin": 0.9, "demand": 1e-7, "capacity": 1e22, "utilisation": None},
    {"status": "waived", "waiver": AWKWARD, "accepted": 1.1},
    {"status": "waived", "waiver": AWKWARD, "accepted": 1.2},
    {"status": "unchecked", "missing": ("weld", "steel"), "stated": ("k = 2",)},
]


@pytest.fixture(scope="module")
def result():
    return checker.check({"code": "is800_2007", "elements": [template("slab_base")]})


def with_verdicts(result, verdicts):
    return result._replace(designs=(result.designs[0]._replace(verdicts=tuple(verdicts)),))


def test_each_verdict_has_a_line_of_its_own(result):
    verdicts = [result.verdicts[0]._replace(**change) for change in CHANGES]
    lines = checker.render("json", with_verdicts(result, verdicts)).split("\n")
    written = [json.loads(line.rstrip(",")) for line in lines[-3 - len(verdicts) : -3]]
    assert written == [verdict_json(each) for each in verdicts]


def test_the_whole_is_the_results_record(result):
    assert json.loads(checker.render("json", result)) == result_json(result)


def test_a_figure_that_json_cannot_hold_is_refused(result):
    with pytest.raises(ValueError, match="not JSON compliant"):
        spoilt = result.verdicts[0]._replace(demand=float("nan"))
        checker.render("json", with_verdicts(result, [spoilt]))


def test_a_new_field_on_a_record_changes_no_result(tmp_path):
    """Code that builds or reads a record by position breaks here, unseen by mypy."""
    root = Path(checker.__file__).parent.parent
    for folder in ("checker", "rules", "schemas"):
        shutil.copytree(root / folder, tmp_path / folder)
    waiting = {"Verdict", "Location", "LoadCase", "Reaction", "Trace"}
    for path in (tmp_path / "checker").rglob("*.py"):
        lines = path.read_text("utf-8").split("\n")
        for node in reversed(ast.parse("\n".join(lines)).body):
            if isinstance(node, ast.ClassDef) and node.name in waiting:
                waiting.remove(node.name)
                last = [each for each in node.body if isinstance(each, ast.AnnAssign)][-1]
                lines.insert(last.end_lineno, "    added: object = None")
                path.write_text("\n".join(lines), "utf-8")
    assert not waiting
    (tmp_path / "r.csv").write_text(
        "support,case,FX (kN),FY (kN),FZ (kN),MX (kNm),MY (kNm),MZ (kNm)\n1,ULS,0,900,0,0,0,0\n"
    )
    element = template("slab_base") | {"supports": "1", "web_along": "X"}
    reactions = {"file": "r.csv", "factored": "ULS", "vertical": "y"}
    design = tmp_path / "d.json"
    design.write_text(
        json.dumps({"code": "is800_2007", "reactions": reactions, "elements": [element]})
    )
    command = [sys.executable, "-m", "checker", "check", str(design), "--format", "json"]
    changed = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert changed.stderr == ""
    assert json.loads(changed.stdout)["counts"]["error"] == 0
    assert json.loads(changed.stdout)["verdicts"] == result_json(checker.check(design))["verdicts"]
