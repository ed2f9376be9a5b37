"""`checker.run` does all that `is800 check` does."""

import shutil
from pathlib import Path

import pytest

import checker
from tests.support import EXAMPLES, is800, template, write_design

pytestmark = pytest.mark.usefixtures("here")
FAILING = template("pocket_base", end_cover=100)


def test_it_gives_the_commands_result():
    shutil.copytree(EXAMPLES / "building", "job")
    write_design("job/d.yaml", FAILING)
    Path("job/is800.toml").write_text("max-utilisation = 0.5\n")
    run = checker.run(Path("job"), ignore="anchor")
    printed = is800("check", "job", "--ignore", "anchor", "--format", "json").stdout
    assert checker.render("json", run.result) == printed
    names = {"d.yaml", "schedule.csv", "frame.anl", "is800.toml"}
    assert {Path(name).name for name in run.inputs} == names


def test_an_argument_replaces_its_default():
    design = {"format": 1, "code": "is800_2007", "elements": [FAILING]}
    Path("is800.toml").write_text('ignore = ["pocket.end-cover"]\n')
    Path("other.toml").write_text("")
    assert checker.run(design).result.status == "pass"
    for changes in ({"ignore": ["anchor"]}, {"config": False}, {"config": "other.toml"}):
        assert checker.run(design, **changes).result.status == "fail"


def test_a_faulty_setting_is_named_as_it_was_given():
    write_design("d.yaml", FAILING)
    with pytest.raises(checker.InputError, match=r"^max_utilisation: "):
        checker.run("d.yaml", max_utilisation=90)
    assert "--max-utilisation: " in is800("check", "d.yaml", "--max-utilisation", 90).stderr


@pytest.mark.parametrize("output", ["d.yaml", "unused-waivers.yaml", "is800.toml"])
def test_an_output_over_an_input_is_refused_before_any_check(output):
    write_design("d.yaml", FAILING)
    Path("unused-waivers.yaml").write_text("format: 1\nwaivers: []\n")
    Path("is800.toml").write_text("")
    with pytest.raises(checker.InputError, match="would replace an input"):
        checker.run(".", outputs=[output], progress=lambda *_: pytest.fail("It was checked."))


def test_progress_counts_files_where_there_are_many():
    design, counts = {"code": "is800_2007", "elements": [FAILING]}, []
    checker.run([design] * 11, file_progress=lambda *count: counts.append(count))
    assert counts == [(done, 11) for done in range(1, 12)]


def test_no_source_is_not_a_pass():
    assert checker.run([]).result.exit_code == 3
