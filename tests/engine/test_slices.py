"""An element that is checked a few supports at a time gets the verdicts of the whole."""

import random

import pytest

import checker
from benchmarks.bases import Base, reactions, write_design
from checker.engine import slices
from checker.policy.candidates import scopes_behind
from checker.readers.linking import supports

SUPPORTS, CASES = 12, 20


@pytest.fixture
def whole_and_sliced(tmp_path, monkeypatch):
    chance, path = random.Random(3), tmp_path / "d.yaml"
    loads = [reactions(chance, CASES) for _ in range(SUPPORTS)]
    write_design(path, [Base.any(chance, to_soil=True)], loads)
    whole = checker.check(path)
    monkeypatch.setattr(supports, "MOST_CASES_KEPT", 0)
    monkeypatch.setattr(slices, "MOST_ROWS", 5 * CASES)
    return whole, checker.check(path)


def test_slices_give_the_verdicts_of_the_whole_and_keep_every_load_for_a_policy(whole_and_sliced):
    whole, sliced = (
        {(each.part, each.rule): each for each in result.verdicts} for result in whole_and_sliced
    )
    assert {key: (each.status, each.utilisation) for key, each in sliced.items()} == {
        key: (each.status, each.utilisation) for key, each in whole.items()
    }
    bearing = sliced[None, "base.bearing"]
    assert bearing.support == whole[None, "base.bearing"].support
    assert len(bearing.trace.slices) == 3
    behind = {
        (each.loading.case.support, each.loading.case.name) for each in scopes_behind(bearing)
    }
    assert len(behind) == SUPPORTS * CASES
