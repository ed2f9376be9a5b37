"""A Windows shell expands no argument, and gives a pipe the local code page."""

import io
import os
import sys
from pathlib import Path
from types import SimpleNamespace

import click
import pytest

from checker.cli.main import main
from tests.support import is800, template, write_design


def exit_code(*arguments):
    with pytest.raises(SystemExit) as leaving:
        main(*arguments, prog_name="is800")
    return leaving.value.code


def test_a_selector_is_not_taken_for_a_pattern_of_files(here, monkeypatch, capsys):
    write_design("slab1.yaml", template("slab_base"))
    monkeypatch.setattr(click.core, "os", SimpleNamespace(**vars(os) | {"name": "nt"}))
    monkeypatch.setattr(sys, "argv", ["is800", "check", "slab*.yaml", "--select", "slab*"])
    assert exit_code() == 0
    assert "slab*" in capsys.readouterr().out


def test_every_path_may_start_at_home_and_an_input_may_be_a_pattern(here, monkeypatch):
    (here / "home").mkdir()
    for name in ("HOME", "USERPROFILE"):
        monkeypatch.setenv(name, str(here / "home"))
    write_design("home/d1.yaml", template("pocket_base"))
    Path("home/w.yaml").write_text("format: 1\nwaivers: []\n")
    Path("home/c.toml").write_text("")
    for command in (
        "check ~/d*.yaml --waivers ~/w.yaml --config ~/c.toml -o ~/r.json",
        "diff ~/r.json ~/r*.json",
        "rate ~/d*.yaml",
        "fix ~/d1.yaml -o ~/fixed.yaml",
        "compare ~/d1.yaml -o ~/compared.txt",
        "init pocket_base -o ~/d2.yaml",
    ):
        assert is800(*command.split()).exit_code == 0, command
    assert [path.name for path in here.iterdir()] == ["home"]
    assert "It takes one path" in is800("rate", "~/d*.yaml").stderr


@pytest.mark.parametrize(("stream", "file"), [("stdout", "d.yaml"), ("stderr", "स्तंभ.yaml")])
def test_a_pipe_gets_utf_8_whatever_the_code_page(stream, file, here, monkeypatch):
    write_design("d.yaml", template("pocket_base", id="स्तंभ"))
    pipe = io.TextIOWrapper(io.BytesIO(), encoding="cp1252")
    monkeypatch.delenv("PYTHONIOENCODING", raising=False)
    monkeypatch.setattr(sys, stream, pipe)
    exit_code(["rate", file])
    assert "स्तंभ" in pipe.buffer.getvalue().decode("utf-8")
