"""init, rules, explain, sections, and the command itself."""

import json

import pytest

import checker
from checker.cli.main import COMMANDS
from checker.elements.registry import ELEMENT_TYPES
from tests.support import CODES, is800


def as_json(*arguments):
    run = is800(*arguments, "--format", "json")
    assert run.exit_code == 0, run.output
    return json.loads(run.stdout)


def test_version():
    assert is800("--version").stdout == f"is800, version {checker.__version__}\n"


@pytest.mark.parametrize("name", COMMANDS)
def test_each_command_is_listed_and_has_help(name):
    assert f"\n  {name} " in is800("--help").stdout
    assert f" {name} [OPTIONS]" in is800(name, "--help").stdout


@pytest.mark.parametrize("element_type", ELEMENT_TYPES)
@pytest.mark.parametrize("code", CODES)
def test_each_template_passes_under_each_edition(element_type, code):
    run = is800("check", "-", "--code", code, stdin=is800("init", element_type).stdout)
    assert run.exit_code == 0, run.output


def test_init_leaves_an_existing_file_alone(tmp_path):
    path = tmp_path / "base.yaml"
    path.write_text("mine")
    assert is800("init", "slab_base", "--output", path).exit_code == 2
    assert path.read_text() == "mine"


def test_rules_lists_each_edition_s_own_rules_and_what_is_not_covered():
    listed = {each["code"]: each for each in as_json("rules")["codes"]}
    assert "rc.bending" in {rule["rule"] for rule in listed.pop("is456_2000")["rules"]}
    having = [
        code
        for code, edition in listed.items()
        if any(rule["rule"] == "grillage.diagonal-buckling" for rule in edition["rules"])
    ]
    assert (tuple(listed), having) == (CODES, ["is800_1962"])
    assert all("Settlement" in edition["not_covered"] for edition in listed.values())


@pytest.mark.parametrize(
    "arguments",
    [["rules"], ["rules", "--parameters"], ["explain", "slab.thickness"], ["sections", "ISHB"]],
    ids=" ".join,
)
def test_listings_fit_80_columns(arguments):
    run = is800(*arguments)
    assert run.exit_code == 0
    assert max(map(len, run.stdout.splitlines())) <= 80


def test_explain_gives_the_figure_and_its_source():
    (rule,) = as_json("explain", "grillage.flange-gap", "--code", "is800_1962")["rules"]
    (gap,) = (term for term in rule["terms"] if term["role"] == "parameter")
    assert (gap["formula"], gap["evidence"], rule["basis"]) == ("75 mm", "secondary", "code")


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["explain", "grillage.bendng"], "grillage.bending"),
        (["rules", "--code", "is800_1999"], "is800_1984"),
        (["init", "slab_bse"], "slab_base"),
        (["sections", "ISMB 455"], "ISMB 450"),
        (["rules", "--rules", "absent"], "holds no ruleset.yaml"),
    ],
)
def test_an_unknown_name_exits_2_with_a_suggestion(arguments, words):
    run = is800(*arguments)
    assert run.exit_code == 2
    assert words in run.stderr


def test_sections_finds_a_name_as_it_is_typed():
    assert "ISHB 350 @ 72.4" in is800("sections", "hb350@72.4").stdout


def test_a_fault_of_the_program_exits_2_and_not_as_a_failed_design(monkeypatch):
    monkeypatch.setattr("checker.cli.rules.named_rulesets", lambda *_: [][0])
    run = is800("rules")
    assert run.exit_code == 2
    assert "nothing was decided" in run.stderr
