"""Which files a folder, a pattern, the pre-commit hook and the Action lead to."""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

import checker
from checker.runner.file_kinds import DESIGN_SUFFIXES
from tests.support import EXAMPLES, ROOT, is800, template, write_design

HOOK = yaml.safe_load((ROOT / ".pre-commit-hooks.yaml").read_bytes())[0]
SOUND, FAILING = template("pocket_base"), template("pocket_base", end_cover=100)
NOT_DESIGNS = {
    "~$schedule.xlsx": ("lock file", "\x05Asha"),
    "waivers.yaml": ("waivers", "format: 1\nwaivers: []\n"),
    "mkdocs.yml": ("not a design", "site_name: Notes\n"),
    "list.json": ("not a design", '[{"name": "x"}]'),
    "reactions.csv": (
        "reactions",
        "Node,L/C,Fx kN,Fy kN,Fz kN,Mx kNm,My kNm,Mz kNm\n1,1,0,9,0,0,0,0\n",
    ),
    "acme/ruleset.yaml": ("rule set", "format: 1\ntitle: Acme\nextends: [is800_2007]\n"),
    "acme/deep/rules.yaml": ("rule set", "elements: [slab_base]\nrules: {}\n"),
}
pytestmark = pytest.mark.usefixtures("here")


def put(name, content):
    Path(name).parent.mkdir(parents=True, exist_ok=True)
    if isinstance(content, dict):
        return write_design(name, content)
    Path(name).write_text(content, encoding="utf-8")
    return name


def checked(run):
    return [Path(each.design.file).as_posix() for each in run.result.designs]


def hook(*files):
    """Runs the hook's entry on the files that pre-commit would pass to it."""
    passed = [f for f in files if re.search(HOOK["files"], f) and not re.search(HOOK["exclude"], f)]
    return is800(*HOOK["entry"].split()[1:], *passed)


@pytest.mark.parametrize("pattern", ["d/**/*.yaml", "d/**.yaml", "d/**", "d/*", "**/*.yaml"])
def test_a_pattern_reaches_every_depth_and_each_design_once(pattern):
    names = [put("d/a.yaml", SOUND), put("d/x/b.yaml", SOUND), put("d/x/y/c.yaml", FAILING)]
    run = checker.run([pattern, "./d/a.yaml"])
    assert (sorted(checked(run)), run.result.exit_code) == (names, 1)


def test_what_is_not_a_design_is_skipped_and_named():
    put("d.yaml", SOUND)
    for name, (_, text) in NOT_DESIGNS.items():
        put(name, text)
    put("notes.md", "# Notes\n")
    run = checker.run("**/*.*")
    assert (checked(run), run.result.exit_code) == (["d.yaml"], 0)
    expected = {name: kind for name, (kind, _) in NOT_DESIGNS.items()} | {
        "notes.md": "not a design"
    }
    assert {Path(name).as_posix(): kind for name, kind in run.skipped.items()} == expected
    text = is800("check", ".").stdout
    for name in ("waivers.yaml", "mkdocs.yml", "list.json", "reactions.csv", "acme"):
        assert name in text
    assert "Skipped (waivers)" not in is800("check", ".", "--waivers", "waivers.yaml").stdout


def test_saved_results_are_skipped_however_they_were_saved():
    put("d.yaml", SOUND)
    command = "check", "*", "-o", "r.json", "-o", "r.csv", "-o", "r.xlsx"
    assert is800(*command).exit_code == 0
    first = Path("r.json").read_text(encoding="utf-8")
    Path("powershell.json").write_text(first, encoding="utf-16")
    put("sorted.json", json.dumps(json.loads(first), sort_keys=True))
    for name in ("rate", "fix", "compare"):
        put(f"{name}.json", is800(name, "d.yaml", "--format", "json").stdout)
    assert is800(*command).exit_code == 0
    assert Path("r.json").read_text(encoding="utf-8") == first


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("x.yaml", ""),
        ("x.yaml", "a: [1"),
        ("x.yaml", "Elemnts: []"),
        ("x.yaml", "code: is800_2007"),
        ("x.yaml", "- {id: B1, type: Slab base}"),
        ("x.yaml", "format: 1\nwaivers: []\nelements: [{id: B1}]"),
        ("x.json", '{"format": 1, "status": "pass", "version": "2", "elements": [{"id": "B1"}]}'),
        ("x.csv", "Item,Size\nB1,300\n"),
        ("x.xlsx", "damaged"),
        ("x.txt", "elements: [{id: B1}]"),
    ],
)
def test_what_may_be_a_design_is_never_skipped(name, text):
    put("d.yaml", SOUND)
    put(name, text)
    assert (is800("check", "*").exit_code, hook("d.yaml", name).exit_code) == (2, 2)


def test_a_design_beside_a_rule_set_is_still_checked():
    put("ruleset.yaml", NOT_DESIGNS["acme/ruleset.yaml"][1])
    put("d/a.yaml", FAILING)
    assert checked(checker.run("**/*.yaml")) == ["d/a.yaml"]


@pytest.mark.parametrize("name", NOT_DESIGNS)
def test_a_run_that_finds_no_design_is_not_a_pass(name):
    put(name, NOT_DESIGNS[name][1])
    assert [is800("check", each).exit_code for each in (".", "**/*.*")] == [2, 2]
    assert 0 not in (is800("check", name).exit_code, hook(name).exit_code)


def test_a_pattern_with_no_design_is_an_error_beside_one_that_has_some():
    put("d.yaml", SOUND)
    assert "matches no design" in is800("check", "*.yaml", "*.xlsx").stdout


def test_a_lock_file_is_skipped_where_the_shell_expanded_the_pattern():
    is800("init", "pocket_base", "-o", "s.xlsx")
    put("~$s.xlsx", "\x05Asha")
    assert is800("check", "s.xlsx", "~$s.xlsx").exit_code == 0
    assert is800("rate", "*.xlsx").exit_code == 0


@pytest.mark.skipif(os.name == "nt" or os.geteuid() == 0, reason="it needs Unix permissions")
@pytest.mark.parametrize("argument", ["d", "d/**/*.yaml"])
def test_a_folder_that_cannot_be_read_is_an_error(argument):
    put("d/a.yaml", SOUND)
    put("d/shut/b.yaml", FAILING)
    Path("d/shut").chmod(0)
    run = is800("check", argument)
    Path("d/shut").chmod(0o700)
    assert (run.exit_code, "Cannot read the folder" in run.stdout) == (2, True)


@pytest.mark.parametrize("suffix", [*DESIGN_SUFFIXES, ".anl"])
def test_the_hook_is_given_every_suffix_that_is_read(suffix):
    assert re.search(HOOK["files"], f"a{suffix}")
    assert re.search(HOOK["files"], f"A{suffix.upper()}")


def test_the_hook_checks_only_the_changed_designs_where_that_is_enough():
    put("a.yaml", SOUND)
    put("b.yaml", FAILING)
    put("mkdocs.yml", "site_name: Notes\n")
    is800("check", "a.yaml", "-o", "result.json")
    assert hook("a.yaml", "result.json", "mkdocs.yml").exit_code == 0
    assert hook("result.json").exit_code == 1


@pytest.mark.parametrize(
    "name", ["waivers.yaml", "reactions.csv", "acme/ruleset.yaml", "is800.toml", "frame.anl"]
)
def test_the_hook_checks_every_design_when_what_they_read_changes(name):
    put("a.yaml", SOUND)
    put("b.yaml", FAILING)
    put(name, NOT_DESIGNS.get(name, ("", ""))[1])
    assert hook("a.yaml", name).exit_code == 1


@pytest.mark.skipif(os.name == "nt" or not shutil.which("bash"), reason="it needs bash")
@pytest.mark.parametrize("files", [None, " my designs/**/*.* \r\n\n"])
def test_the_actions_step_finds_the_same_designs(files, here):
    action = yaml.safe_load((ROOT / "action.yml").read_bytes())
    shutil.copytree(EXAMPLES / "building", "job/my designs/building")
    put("job/my designs/x/y/d.yaml", FAILING)
    put("job/my designs/~$schedule.xlsx", "\x05Asha")
    Path(put("is800/bin/is800", f'#!/bin/sh\nexec "{sys.executable}" -m checker "$@"')).chmod(0o700)
    variables = {
        "FILES": files or action["inputs"]["files"]["default"],
        "ARGUMENTS": "",
        "REPORTS": "reports",
        "RUNNER_TEMP": str(here),
        "GITHUB_STEP_SUMMARY": str(here / "summary"),
        "GITHUB_OUTPUT": str(here / "output"),
    }
    command = ["bash", "-eo", "pipefail", "-c", action["runs"]["steps"][-1]["run"]]
    step = subprocess.run(command, cwd="job", env=os.environ | variables, capture_output=True)
    designs = json.loads(Path("job/reports/result.json").read_bytes())["designs"]
    assert [Path(each["file"]).name for each in designs] == ["schedule.csv", "d.yaml"]
    assert step.returncode == 1
