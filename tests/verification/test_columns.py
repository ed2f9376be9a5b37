"""Whole designs under the column's rules and Section 12, against a separate calculation."""

from pathlib import Path

import pytest
import yaml

import checker
from tests.reports.test_working import redo
from tests.support import verdict

FOLDER = Path(__file__).with_name("columns")
EXPECTED = yaml.safe_load((FOLDER / "expected.yaml").read_bytes())


@pytest.mark.parametrize(("name", "code"), [(n, code) for n in EXPECTED for code in EXPECTED[n]])
def test_the_verdicts_agree_and_their_working_can_be_redone(name, code):
    result = checker.check(FOLDER / f"{name}.yaml", code)
    for element, rules in EXPECTED[name][code].items():
        for key, expected in rules.items():
            found = verdict(result, *key.split(), element=element)
            if isinstance(expected, str):
                assert found.status == expected, (element, key)
            else:
                assert found.utilisation == pytest.approx(expected, 2e-3, 1e-4), (element, key)
                assert found.status == ("pass" if expected <= 1 else "fail"), (element, key)
    if name != "section-12":
        assert redo(result)[1] == []


@pytest.mark.parametrize(
    ("name", "rule"),
    [("column-overloaded", "column.strength"), ("net-section", "column.net-section")],
)
def test_a_column_fails_where_its_joint_holds(name, rule):
    assert verdict(checker.check(FOLDER / f"{name}.yaml"), rule).status == "fail"
