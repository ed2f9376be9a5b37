"""No helpful load hides a base that lifts or overturns."""

from pathlib import Path

import pytest

import checker
from tests.support import verdict

DESIGNS = Path(__file__).parent / "stability"


@pytest.mark.parametrize(
    ("name", "rule", "status"),
    [
        ("live-cases-cancel", "anchor.tension", "fail"),
        ("live-load-holds-it-down", "base.equilibrium", "fail"),
        ("no-margin-on-uplift", "base.equilibrium", "fail"),
        ("service-uplift-unused", "load.unmatched", "unchecked"),
    ],
)
def test_the_load_that_lifts_the_base_is_found(name, rule, status):
    result = checker.check(DESIGNS / f"{name}.yaml")
    assert status in {each.status for each in result.verdicts if each.rule == rule}


def test_selecting_the_code_keeps_a_base_that_lifts():
    result = checker.check(DESIGNS / "lifts-under-select-code.yaml")
    selected = checker.apply_policy(result, checker.Policy(select=("code",)))
    assert verdict(selected, "base.equilibrium").status == "fail"
