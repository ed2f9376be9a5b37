import json
from pathlib import Path

import pytest
import yaml

from tests.support import EXAMPLES, is800, template, write_design

pytestmark = pytest.mark.usefixtures("here")
# Its bottom tier's bending stress is 233.6 MPa against 220, and all else passes.
GRILLAGE = Path(__file__).with_name("light-grillage.yaml")
WAIVER = {"element": "G1", "rule": "grillage.bending", "reason": "Load test", "utilisation": 1.07}


def checked(*arguments):
    run = is800("check", *arguments, "--format", "json")
    return run.exit_code, json.loads(run.stdout)


def having(result, status):
    return [each for each in result["verdicts"] if each["status"] == status]


def waived(*waivers, design=GRILLAGE, flags=()):
    Path("waivers.yaml").write_text(yaml.safe_dump({"format": 1, "waivers": list(waivers)}))
    return checked(design, "--waivers", "waivers.yaml", *flags)


@pytest.mark.parametrize(
    ("flags", "exit_code"),
    [
        ("--ignore grillage.bending", 0),
        ("--ignore grillage.shear", 1),
        ("--select grillage.web", 0),
        ("--select grillage.web,grillage.bending", 1),
        ("--select code", 1),
        ("--select practice", 0),
        ("--select slab", 3),
        ("--ignore grillage", 3),
    ],
)
def test_rules_are_chosen_by_id_prefix_or_basis(flags, exit_code):
    found, result = checked(GRILLAGE, *flags.split())
    assert found == exit_code
    assert result["policy"]["left_out"]


def test_assumptions_may_be_ignored_in_a_run_that_has_none():
    assert is800("check", GRILLAGE, "--ignore", "input.assumed").exit_code == 1


def test_code_clauses_only_is_one_flag():
    assert {each["basis"] for each in checked(GRILLAGE, "--select", "code")[1]["verdicts"]} == {
        "code"
    }


def test_a_failure_that_is_left_out_is_counted_on_the_last_line():
    last = is800("check", GRILLAGE, "--ignore", "grillage.bending").stdout.splitlines()[-1]
    assert last.endswith("1 failure left out.")


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        ("--ignore grillage.bendng", "Did you mean 'grillage.bending'"),
        ("--ignore load.not-taken", "always count"),
        ("--max-utilisation 90", "Write 0.9"),
        ("--max-utilisation 1.1", "only tightens"),
        ("--max-utilisation nan", "not a utilisation"),
    ],
)
def test_a_bad_flag_is_refused(flags, words):
    run = is800("check", GRILLAGE, *flags.split())
    assert (run.exit_code, words in run.stderr) == (2, True)


def test_no_selection_hides_bad_input_or_a_force_that_no_rule_takes():
    loads = [{"kind": "factored", "axial": 100, "moment": 5}]
    design = write_design("d.yaml", template("pocket_base", loads=loads))
    assert checked(design, "--select", "pocket.bearing")[0] == 3
    design = write_design("d.yaml", template("pocket_base"), template("slab_base", plate=None))
    assert checked(design, "--select", "pocket")[0] == 2


def test_a_margin_tightens_strength_but_not_detailing():
    # Its soil is at 0.992, and its cover and concrete are exactly at their limits.
    exit_code, result = checked(EXAMPLES / "grillage-2000kN.yaml", "--max-utilisation", 0.98)
    assert exit_code == 1
    assert [(v["rule"], v["margin"]) for v in having(result, "fail")] == [
        ("grillage.soil-bearing", 0.98)
    ]


def test_strict_fails_on_a_warning():
    design = EXAMPLES / "slab-1500kN.yaml"
    assert (checked(design)[0], checked(design, "--strict")[0]) == (0, 1)


def test_defaults_come_from_the_nearest_file_and_flags_prevail():
    Path("designs").mkdir()
    design = Path("designs/g.yaml")
    design.write_bytes(GRILLAGE.read_bytes())
    Path("is800.toml").write_text('ignore = ["grillage.bending"]\nmax-utilisation = 0.95\n')
    exit_code, result = checked(design)
    assert (exit_code, result["policy"]["max_utilisation"]) == (0, 0.95)
    assert "Defaults are from is800.toml." in result["policy"]["statements"]
    assert checked(design, "--no-config")[0] == checked(design, "--ignore", "practice")[0] == 1


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("strict = true\nignor = []", "is800.toml:2: ignor: The key 'ignor' is not known"),
        ("strict = ", "not valid TOML"),
        ('code = "is800_2008"', "is800.toml:1"),
        ('waivers = "office\\r.yaml"', "single quotes"),
    ],
)
def test_a_fault_in_the_defaults_is_located(text, words):
    Path("is800.toml").write_text(text)
    run = is800("check", GRILLAGE)
    assert (run.exit_code, words in run.stderr) == (2, True), run.stderr


def test_a_waiver_accepts_a_failure_up_to_its_utilisation():
    exit_code, result = waived(WAIVER)
    assert exit_code == 0
    assert [(each["part"], each["waiver"]) for each in having(result, "waived")] == [
        ("tier 2", {"reason": "Load test", "utilisation": 1.07})
    ]


@pytest.mark.parametrize("form", ["text", "html", "markdown", "junit", "sarif", "github", "csv"])
def test_every_report_shows_a_waiver(form):
    waived(WAIVER)
    text = is800("check", GRILLAGE, "--waivers", "waivers.yaml", "--format", form).stdout
    assert "Waived up to a utilisation of 1.07: Load test" in text


@pytest.mark.parametrize(
    "change", [{"utilisation": 1.06}, {"utilisation": None}, {"part": "tier 1"}, {"element": "G2"}]
)
def test_a_waiver_does_not_stretch(change):
    waiver = {key: value for key, value in (WAIVER | change).items() if value}
    exit_code, result = waived(waiver)
    assert (exit_code, having(result, "waived")) == (1, [])


def test_a_waiver_that_is_no_longer_needed_is_reported():
    design = EXAMPLES / "grillage-2000kN.yaml"
    exit_code, result = waived(WAIVER, design=design)
    assert exit_code == 0
    assert "no longer needed" in having(result, "warning")[0]["message"]
    assert waived(WAIVER, design=design, flags=["--strict"])[0] == 1


def test_what_is_unchecked_cannot_be_waived():
    design = write_design("d.yaml", template("pocket_base", end_cover=None))
    assert waived(WAIVER | {"element": "P1", "rule": "pocket.end-cover"}, design=design)[0] == 3


def test_a_waiver_needs_its_reason():
    exit_code, result = waived({key: WAIVER[key] for key in WAIVER if key != "reason"})
    assert exit_code == 2
    assert having(result, "error")[0]["location"] == {"file": "waivers.yaml", "line": 3}


def test_every_command_uses_the_offices_rules():
    Path("acme").mkdir()
    Path("acme/ruleset.yaml").write_text("format: 1\ntitle: Acme\nextends: is800_2007\n")
    Path("acme/pockets.yaml").write_text(
        "elements: pocket_base\nparameters:\n  least_end_cover:\n    replaces: is800_2007\n"
        "    is: 300 mm\n    source: {topic: office, basis: practice, evidence: text}\n"
    )
    Path("is800.toml").write_text('rules = ["acme"]')
    design = write_design("d.yaml", template("pocket_base"))
    assert is800("check", design).exit_code == is800("rate", design).exit_code == 1
    assert "end_cover: 200 -> 300" in is800("fix", design).stdout
    assert "300 mm" in is800("explain", "pocket.end-cover").stdout
