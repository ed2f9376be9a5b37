"""The pre-commit hook and the GitHub Action, each installed from a local clone."""

import os
import shutil
import subprocess
import sys

import pytest
import yaml

from tests.support import EXAMPLES, ROOT, is800

pytestmark = pytest.mark.skipif(
    not os.environ.get("IS800_TEST_INSTALLS"),
    reason="it installs packages; set IS800_TEST_INSTALLS=1, as .ci/run does",
)


def run(*command, cwd, **variables):
    environment = {**os.environ, **{name: str(value) for name, value in variables.items()}}
    return subprocess.run(command, cwd=cwd, env=environment, capture_output=True, text=True)


def commit(folder):
    identity = "-c", "user.name=test", "-c", "user.email=test@example.invalid"
    for arguments in (("init",), ("add", "."), (*identity, "commit", "-m", "All")):
        assert run("git", *arguments, cwd=folder).returncode == 0
    return run("git", "rev-parse", "HEAD", cwd=folder).stdout.strip()


@pytest.fixture
def clone(tmp_path):
    folder = tmp_path / "clone"
    for name in ("checker", "rules", "schemas", "examples"):
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", ".pre-commit-hooks.yaml", "action.yml"):
        shutil.copy(ROOT / name, folder)
    return folder


@pytest.fixture
def project(tmp_path):
    (tmp_path / "project" / "my designs").mkdir(parents=True)
    shutil.copy(EXAMPLES / "grillage-2000kN.yaml", tmp_path / "project" / "my designs")
    return tmp_path / "project"


def test_the_hook_stops_a_failing_design(clone, project, tmp_path):
    config = {"repos": [{"repo": str(clone), "rev": commit(clone), "hooks": [{"id": "is800"}]}]}
    (project / ".pre-commit-config.yaml").write_text(yaml.safe_dump(config))
    is800("check", project / "my designs", "-o", project / "result.json")
    commit(project)

    def hook():
        command = sys.executable, "-m", "pre_commit", "run", "--all-files"
        return run(*command, cwd=project, PRE_COMMIT_HOME=tmp_path / "cache")

    sound = hook()
    assert (sound.returncode, "Passed" in sound.stdout) == (0, True), sound.stdout
    shutil.copy(EXAMPLES / "grillage-2900kN.yaml", project / "my designs")
    commit(project)
    unsound = hook()
    assert unsound.returncode == 1
    assert "FAIL G1, tier 2: grillage.bending" in unsound.stdout


def test_the_actions_steps_annotate_summarise_and_fail(clone, project, tmp_path):
    steps = yaml.safe_load((clone / "action.yml").read_bytes())["runs"]["steps"]
    install, check = (step["run"] for step in steps if "run" in step)
    summary, output = tmp_path / "summary", tmp_path / "output"

    def step(script, **inputs):
        runner = {"RUNNER_TEMP": tmp_path, "GITHUB_ACTION_PATH": clone, "REPORTS": "reports"}
        runner |= {"GITHUB_STEP_SUMMARY": summary, "GITHUB_OUTPUT": output}
        return run("bash", "-eo", "pipefail", "-c", script, cwd=project, **runner, **inputs)

    assert step(install, PYTHON=sys.executable).returncode == 0
    assert step(check, FILES="my designs\n", ARGUMENTS="").returncode == 0
    failed = step(check, FILES="my designs", ARGUMENTS="--code is800_2007")
    assert failed.returncode == 1
    assert "::error file=my designs/grillage-2000kN.yaml,line=" in failed.stdout
    assert "IS 800 check: FAIL" in summary.read_text(encoding="utf-8")
    assert output.read_text().split() == ["exit-code=0", "exit-code=1"]
    written = {path.name for path in (project / "reports").iterdir()}
    assert written == {"result.json", "result.sarif", "junit.xml", "report.html"}
