"""Follows docs/office-rules.md: writes its files, runs its commands, and finds what it prints."""

import re

import pytest

from tests.support import ROOT, check_element, is800, template, verdict

PAGE = (ROOT / "docs" / "office-rules.md").read_text(encoding="utf-8")


@pytest.fixture
def folder(tmp_path, monkeypatch):
    for name, text in re.findall(r"^`(\S+)`:\n\n```yaml\n(.*?)```", PAGE, re.M | re.S):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(text, encoding="utf-8")
    monkeypatch.chdir(tmp_path)
    return tmp_path


def test_the_commands_print_what_the_page_shows(folder):
    exits = []
    for command, shown in re.findall(r"```console\n\$ is800 (.*?)\n(.*?)```", PAGE, re.S):
        run = is800(*command.split())
        exits.append(run.exit_code)
        for line in set(shown.splitlines()) - {"..."}:
            assert line in " ".join(run.stdout.split())
    assert exits == [0, 1]


def test_the_tightened_limit_fails_what_the_edition_passes(folder):
    element = template("grillage", encasement__cover=100)
    assert verdict(check_element(element), "grillage.cover").status == "pass"
    tightened = verdict(check_element(element, "acme", rules="acme"), "grillage.cover")
    assert (tightened.status, tightened.utilisation) == ("fail", 1.5)


def test_a_forgotten_unit_gives_the_message_that_the_page_quotes(folder):
    path = folder / "acme" / "plates.yaml"
    path.write_text(path.read_text().replace("is: 20 mm", "is: 20"))
    run = is800("test", "acme")
    assert run.exit_code == 2
    assert "plates.yaml:23" in run.stderr
    assert "Cannot compare a length and a plain number" in run.stderr


def test_explain_shows_the_office_s_rule(folder):
    run = is800("explain", "acme.plate-thickness", "--rules", "acme")
    assert "t_left = plate.thickness - extra.corrosion_allowance" in run.stdout
