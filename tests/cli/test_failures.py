"""What stops a command is never taken for a pass, or for a rule that fails."""

import errno
import os
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest

from checker import api
from tests.support import EXAMPLES, is800

DESIGN = EXAMPLES / "slab-1500kN.yaml"
COMMAND = [sys.executable, "-m", "checker"]
needs_full_device = pytest.mark.skipif(not Path("/dev/full").exists(), reason="no /dev/full")


def raising(error):
    def function(*_, **__):
        raise error

    return function


def test_ctrl_c_exits_with_130(monkeypatch):
    monkeypatch.setattr(api, "check", raising(KeyboardInterrupt()))
    run = is800("check", DESIGN)
    assert (run.exit_code, run.stdout, "Interrupted" in run.stderr) == (130, "", True)


def test_a_fault_names_the_switch_that_shows_its_traceback(monkeypatch):
    monkeypatch.delenv("IS800_TRACEBACK", raising=False)
    monkeypatch.setattr(api, "check", raising(KeyError("lost")))
    plain = is800("check", DESIGN)
    assert (plain.exit_code, "Traceback" in plain.stderr) == (2, False)
    assert "--traceback (or IS800_TRACEBACK=1)" in plain.stderr
    runs = [is800("--traceback", "check", DESIGN), is800("check", DESIGN, "--traceback")]
    monkeypatch.setenv("IS800_TRACEBACK", "1")
    for run in (*runs, is800("check", DESIGN)):
        assert (run.exit_code, "in function\n" in run.stderr) == (2, True)


@needs_full_device
@pytest.mark.parametrize(
    "arguments", [("check", DESIGN), ("rate", DESIGN, "--format", "json"), ("--help",)]
)
def test_a_full_disk_under_standard_output_is_not_our_fault(arguments):
    with Path("/dev/full").open("wb") as full:
        run = subprocess.run([*COMMAND, *arguments], stdout=full, stderr=subprocess.PIPE, text=True)
    assert run.returncode == 2
    assert run.stderr.startswith("error: Cannot write the output: No space left on device. Free")
    assert run.stderr.count("\n") == 1


@needs_full_device
@pytest.mark.parametrize("arguments", [("check", DESIGN), ("no-such-command",)])
def test_the_exit_code_survives_a_full_standard_error(arguments):
    with Path("/dev/full").open("wb") as full:
        assert subprocess.run([*COMMAND, *arguments], stdout=full, stderr=full).returncode == 2


@needs_full_device
def test_a_full_disk_under_one_output_does_not_cost_the_others(here):
    run = is800("check", DESIGN, "-o", "/dev/full", "-o", "r.json")
    assert (run.exit_code, "Free some space" in run.stderr) == (2, True)
    assert Path("r.json").exists()


def test_a_full_disk_that_a_library_wraps_is_still_a_full_disk(here, monkeypatch):
    wrapped = RuntimeError("cannot close")
    wrapped.__context__ = OSError(errno.ENOSPC, "No space left on device")
    monkeypatch.setattr("xlsxwriter.Workbook.close", raising(wrapped))
    for command in (("init",), ("check", DESIGN, "-o", "r.json")):
        run = is800(*command, "-o", "r.xlsx")
        assert (run.exit_code, "Free some space" in run.stderr) == (2, True)
    assert [path.name for path in here.iterdir()] == ["r.json"]


def test_the_workbook_and_the_pdf_need_no_temporary_folder(here, monkeypatch):
    pytest.importorskip("typst")
    monkeypatch.setenv("TMPDIR", str(here / "absent"))
    monkeypatch.setattr(tempfile, "tempdir", str(here / "absent"))
    assert is800("check", DESIGN, "-o", "r.xlsx", "-o", "r.pdf").exit_code == 0


@pytest.mark.parametrize("unbuffered", ["", "1"])
def test_a_pipe_that_closes_midway_exits_with_141(unbuffered):
    with subprocess.Popen(
        [*COMMAND, "check", EXAMPLES / "building", "--format", "json"],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        env=os.environ | {"PYTHONUNBUFFERED": unbuffered},
    ) as process:
        process.stdout.read(1)
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 141)


@pytest.mark.parametrize("command", ["compare", "fix"])
def test_no_command_writes_over_an_offices_rules(command, here):
    Path("office").mkdir()
    manifest = Path("office/ruleset.yaml")
    manifest.write_text("format: 1\ntitle: Office\nextends: is800_2007\n", "utf-8")
    design = EXAMPLES / "slab-1500kN.yaml"
    done = is800(command, design, "--rules", "office", "--format", "json", "-o", manifest)
    assert (done.exit_code, manifest.read_text("utf-8")[:9]) == (2, "format: 1")
