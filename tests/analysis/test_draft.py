"""A design drafted from an analysis: what it takes from the model, and what it says it assumed."""

import json
import re
import zipfile
from pathlib import Path

import pytest
import yaml

import checker
from checker.analysis.draft.cases import draft_cases
from checker.analysis.draft.marks import draft_marks
from checker.analysis.draft.yaml_text import draft_yaml
from checker.readers.reactions import parse_reactions
from checker.reports.formats import FORMATS
from checker.reports.sheets.draft_schedule import draft_csv, draft_workbook
from tests.readers.staad_output import output
from tests.readers.test_reaction_doubts import ENVELOPES, PLAIN, constants
from tests.support import figures_of, is800

pytestmark = pytest.mark.usefixtures("here")

PINNED = {1: (-2, 200, 0), 2: (-10, -40, 0), 101: (-3, 300, 0), 102: (-16.8, 120, 0)}
PINNED |= {201: (-12, 160, 0), 202: (-2, 200, 0)}
MODEL = output(
    ENVELOPES,
    ("201 ENVELOPE", "201 202 ENVELOPE"),
    ("PERFORM", "LOAD COMB 202 DL\n1 1.0\nPERFORM"),
    constants("BETA 90 ALL"),
    ("1 2 FIXED", "1 2 PINNED"),
    cases=PINNED,
    forces=PINNED,
)


def table(content):
    return parse_reactions(content.encode(), "f")


def marks(content):
    return draft_marks(table(content), "Y", "is808")


@pytest.fixture(scope="module")
def drafted_once(tmp_path_factory):
    folder = tmp_path_factory.mktemp("draft")
    (folder / "frame.anl").write_text(MODEL, encoding="utf-8")
    done = is800("init", "--from", folder / "frame.anl", "--output", folder / "d.yaml")
    assert done.exit_code == 0, done.output
    return (folder / "d.yaml").read_text(encoding="utf-8")


@pytest.fixture
def draft(drafted_once):
    """The draft as data. It is also in the working folder, with its model."""
    Path("frame.anl").write_text(MODEL, encoding="utf-8")
    Path("d.yaml").write_text(drafted_once, encoding="utf-8")
    return yaml.safe_load(drafted_once)


def test_a_model_becomes_a_design_that_passes_with_nothing_typed(draft):
    (base,) = draft["elements"]
    assert (base["supports"], base["web_along"]) == (["1-2"], "Z")
    assert base["column"]["section"].startswith("ISHB 300")
    assert base["remarks"].startswith("Pinned")
    assert draft["reactions"] == {
        "file": "frame.anl",
        "factored": ["101-102"],
        "service": ["201-202"],
        "includes": {"wind": [102, 201]},
        "ignore_cases": ["1-2"],
    }
    found = checker.check("d.yaml").verdicts
    others = {each.rule for each in found if each.status not in ("pass", "not_applicable")}
    assert others == {"input.assumed"}
    assert {"anchor.edge", "footing.soil-bearing"} <= {each.rule for each in found}


def test_each_assumed_value_is_marked_where_it_stands(draft):
    marked = re.findall(r"^ *(\w+):.* # assumed$", Path("d.yaml").read_text("utf-8"), re.M)
    assert sorted(marked) == sorted(item.rpartition(".")[2] for item in draft["assumed"])
    assert {"footing.soil", "pedestal.concrete"} <= set(draft["assumed"])


def test_a_schedule_says_the_same_as_the_design(draft):
    Path("s.csv").write_text(draft_csv(draft), encoding="utf-8")
    Path("s.xlsx").write_bytes(draft_workbook(draft))
    design, *schedules = (checker.check(file) for file in ("d.yaml", "s.csv", "s.xlsx"))
    for result in schedules:
        assert figures_of(result) == figures_of(design)
        assert list(result.designs[0].design.settings.assumed) == draft["assumed"]


def says_it_is_assumed(text):
    return bool(re.search(r"(?i:assum).*?footing\.soil(?!-)", " ".join(text.split())))


@pytest.mark.parametrize("name", [name for name in FORMATS if name != "pdf"])
def test_every_format_shows_an_assumption(draft, name):
    is800("check", "d.yaml", "--format", name, "--select", "anchor", "-o", "out")
    if name == "xlsx":
        with zipfile.ZipFile("out") as book:
            text = " ".join(book.read(part).decode() for part in book.namelist())
    else:
        text = Path("out").read_text(encoding="utf-8")
    assert says_it_is_assumed(text)


@pytest.mark.parametrize("command", ["compare", "fix", "rate"])
def test_every_command_shows_an_assumption(draft, command):
    assert says_it_is_assumed(is800(command, "d.yaml", "--format", "json").stdout)
    assert says_it_is_assumed(is800(command, "d.yaml").stdout)


@pytest.mark.parametrize("how", ["deleted", "confirmed"])
def test_once_it_is_confirmed_it_is_not_shown(draft, how):
    draft |= {"assumed": []} if how == "deleted" else {"confirmed": draft["assumed"]}
    Path("d.json").write_text(json.dumps(draft), encoding="utf-8")
    done = is800("check", "d.json", "--strict")
    assert done.exit_code == 0
    assert not says_it_is_assumed(done.stdout)


@pytest.mark.parametrize("key", ["web_along of BP1", "reactions.factored", "load_factor"])
def test_an_assumption_about_the_loads_keeps_a_design_from_passing(draft, key):
    result = checker.check({**draft, "load_factor": 1.5, "assumed": [key]})
    assert [each.rule for each in result.verdicts if each.status == "unchecked"] == [
        "load.doubtful"
    ]


def test_an_assumed_key_that_the_design_lacks_is_warned_of(draft):
    found = checker.check({**draft, "assumed": ["footing.soyl"]}).verdicts
    assert any("no key 'footing.soyl'" in each.message for each in found)


def test_with_only_a_table_the_column_and_the_kinds_are_assumed():
    rows = "A,DL,2,150,0,0,0,0\nA,LL,1,90,0,0,0,0\nA,T1,1,0,0,0,0,0\n"
    Path("r.csv").write_text(PLAIN + rows, encoding="utf-8")
    made = checker.draft("r.csv")
    keys = {"dead": ["DL"], "live": ["LL"], "ignore_cases": ["T1"], "vertical": "Y"}
    assert made.design["reactions"] == {"file": "r.csv", **keys}
    assert {"column", "web_along", *(f"reactions.{key}" for key in keys)} <= set(made.assumed)
    assert yaml.safe_load(made.text)["assumed"] == made.assumed


def test_a_concrete_column_gets_a_footing():
    content = output(ENVELOPES, ("TABLE ST ISHB300", "PRIS YD 0.45 ZD 0.3"))
    Path("rc.anl").write_text(content, encoding="utf-8")
    made = checker.draft("rc.anl")
    (pad,) = made.design["elements"]
    assert (pad["id"], pad["type"], made.failing) == ("F1", "rc_footing", {})
    assert pad["column"] == {"length": 450, "width": 300}


@pytest.mark.parametrize(
    ("section", "keys"),
    [
        ("TABLE ST TUB1201206", {"section": "SHS 120x120x6"}),
        ("TABLE ST TUBE TH 0.006 WT 0.15 DT 0.15", {"section": "SHS 150x150x6"}),
        ("TAPERED 0.3 0.006 0.7 0.2 0.012", {"width": 200, "flange_thickness": 12, "depth": 300}),
        ("TABLE TB ISHB300 WP 0.3 TH 0.02", {"flange_plates": {"width": 300, "thickness": 20}}),
        ("PRIS YD 0.5", {"length": 443, "width": 443}),
    ],
)
def test_a_column_is_taken_from_the_models_section(section, keys):
    found = marks(output(("TABLE ST ISHB300", section)))[0].column.keys
    assert {key: found[key] for key in keys} == keys


@pytest.mark.parametrize("section", ["TABLE ST ISA75X75X6", "PRIS AX 0.01 IZ 1E-4", "TABLE ST Q9"])
def test_a_section_that_is_no_known_column_is_not_guessed(section):
    assert marks(output(("TABLE ST ISHB300", section)))[0].column is None


@pytest.mark.parametrize(
    "change",
    [
        constants("BETA 90 MEMB 2"),
        ("1 2 FIXED", "1 FIXED\n2 PINNED"),
        ("CONSTANTS", "2 TABLE ST ISMB300\nCONSTANTS"),
    ],
)
def test_supports_that_differ_are_different_marks(change):
    assert [mark.supports for mark in marks(output(change))] == [["1"], ["2"]]


def test_light_supports_are_parted_from_heavy_ones():
    rows = (f"{n},DL,0,{load},0,0,0,0\n" for n, load in enumerate((900, 100, 500, 120, 90), 1))
    assert [mark.supports for mark in marks(PLAIN + "".join(rows))] == [["1", "3"], ["2", "4", "5"]]


def test_factors_of_one_do_not_settle_a_cases_kind():
    assert draft_cases(table(output())).assumed == ["service"]
    assert draft_cases(table(output(("201 DL+WX", "201 SLS DL+WX")))).assumed == []


def test_with_no_combination_printed_the_load_types_give_the_kinds():
    assert draft_cases(table(output(cases=[1, 2]))) == ({"dead": ["1"], "wind": ["2"]}, [])


def test_with_only_strength_combinations_their_primary_cases_give_the_service_loads():
    keys, assumed = draft_cases(table(output(cases=[1, 2, 101, 102])))
    assert (keys["factored"], keys["dead"], keys["wind"], assumed) == (
        ["101-102"],
        ["1"],
        ["2"],
        [],
    )


def test_a_mark_that_could_not_be_sized_says_so(draft):
    assert "# No sizes were found that satisfy: a.b" in draft_yaml(draft, {"BP1": ("a.b",)})


def test_a_draft_never_overwrites_and_needs_reactions():
    Path("empty.anl").write_text(output(("PRINT SUPPORT REACTION\n", "")), encoding="utf-8")
    done = is800("init", "--from", "empty.anl", "-o", "d.yaml")
    assert (done.exit_code, Path("d.yaml").exists()) == (2, False)
    assert "PRINT SUPPORT REACTION is missing" in done.stderr
    assert "already exists" in is800("init", "--from", "empty.anl", "-o", "empty.anl").stderr


def test_a_table_that_cannot_be_linked_is_named_in_the_error():
    rows = "1,C1,1,9,0,0,0,0\n2,C1,1,9,0,0,0,0\n2,C2,1,9,0,0,0,0\n"
    Path("r.csv").write_text(PLAIN + rows, encoding="utf-8")
    with pytest.raises(checker.InputError, match=r"^r\.csv: .*no case C2 at support '1'"):
        checker.draft("r.csv")
