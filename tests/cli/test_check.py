"""The text that `is800 check` prints, and the ways of giving it designs."""

import os
import shutil
import subprocess
import sys

import pytest

from checker.elements.registry import ELEMENT_TYPES
from tests.support import CODES, EXAMPLES, is800, template, write_design


def test_a_failure_comes_first_with_its_place_figures_source_and_remedy():
    path = EXAMPLES / "grillage-2900kN.yaml"
    run = is800("check", path)
    line = next(
        n for n, text in enumerate(path.read_text().split("\n"), 1) if "{section: ISLB" in text
    )
    failure, _, rest = run.stdout.partition("  pass ")
    for words in (f"{path}:{line}", "233.6 MPa", "220 MPa", "6.2 % over", "IS 800:1984", "help:"):
        assert words in failure
    assert (run.exit_code, rest.splitlines()[-1]) == (1, "FAIL: 2 fail, 22 pass; 1 element.")


@pytest.mark.parametrize("command", ["check", "compare", "rate"])
def test_it_fits_80_columns_and_has_no_colour_when_piped(command, monkeypatch):
    monkeypatch.chdir(EXAMPLES)
    for path in EXAMPLES.glob("*.yaml"):
        text = is800(command, path.name).stdout
        assert max(map(len, text.splitlines())) < 80, path.name
        assert "\x1b" not in text


@pytest.mark.parametrize("encoding", ["cp437", "cp1252"])
def test_a_windows_code_page_can_print_it(encoding, here):
    design = write_design("d.yaml", template("slab_base", id="स्तंभ"), template("grillage"))
    run = subprocess.run(
        [sys.executable, "-m", "checker", "check", design],
        env={**os.environ, "PYTHONIOENCODING": encoding},
        capture_output=True,
    )
    assert (run.returncode, run.stderr) == (0, b"")
    assert "kN/m" in run.stdout.decode(encoding)


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("element_type", ELEMENT_TYPES)
def test_every_template_passes_from_standard_input(element_type, code):
    assert (
        is800("check", "-", "--code", code, stdin=is800("init", element_type).stdout).exit_code == 0
    )


def test_the_worst_outcome_of_a_folder_is_the_exit_code(here):
    assert is800("check", ".").exit_code == 2
    shutil.copy(EXAMPLES / "slab-1500kN.yaml", here)
    assert is800("check", ".").exit_code == 0
    write_design("lacks.yaml", template("pocket_base", end_cover=None))
    assert is800("check", "*.yaml").exit_code == 3
    write_design("fails.yaml", template("pocket_base", end_cover=100))
    assert is800("check", ".").exit_code == 1
    write_design("wrong.yaml", template("pocket_base", end_cover="thick"))
    run = is800("check", ".")
    assert (run.exit_code, "FAIL P1: pocket.end-cover" in run.stdout) == (2, True)


def test_a_large_run_is_a_summary_that_names_every_rule_that_fails(here):
    elements = [template("pocket_base", id=f"P{n}", end_cover=100 + n) for n in range(300)]
    elements[-1]["connectors"]["spacing"] = 99
    lines = is800("check", write_design("d.yaml", *elements)).stdout.splitlines()
    assert len(lines) < 100
    assert "FAIL P299: pocket.connector-spacing, utilisation 1.010" in lines
    assert lines[-1] == "FAIL: 101 fail, 1,399 pass; 300 elements."
