"""Each edition's combinations, against lists written out separately."""

import pytest

from checker.engine.cases import cases_of_kind
from checker.model.loads import Forces, LoadCase
from checker.rulesets.library import built_in
from checker.rulesets.program import program_for
from tests.support import CODES, check_element, template, verdict

# Each case has a force to itself, so a combination's forces are its factors (D, L, W, E).
CASES = [
    LoadCase("D", "dead", Forces(axial=1.0)),
    LoadCase("L", "live", Forces(moment=1.0)),
    LoadCase("W", "wind", Forces(moment_minor=1.0)),
    LoadCase("E", "earthquake", Forces(shear=1.0)),
]
WORKING = [
    (1, 1, 0, 0),
    *[(1, 0, 1, 0), (1, 0, 0, 1), (1, 0, 0, -1)],
    *[(1, 1, 1, 0), (1, 1, 0, 1), (1, 1, 0, -1)],
]
SERVICEABILITY = [
    (1, 1, 0, 0),
    *[(1, 0, 1, 0), (1, 0, 0, 1), (1, 0, 0, -1)],
    *[(1, 0.8, 0.8, 0), (1, 0.8, 0, 0.8), (1, 0.8, 0, -0.8)],
]
STRENGTH = [
    (1.5, 1.5, 0, 0),
    *[(1.2, 1.2, 0.6, 0), (1.2, 1.2, 0, 0.6), (1.2, 1.2, 0, -0.6)],
    *[(1.2, 1.2, 1.2, 0), (1.2, 1.2, 0, 1.2), (1.2, 1.2, 0, -1.2)],
    *[(1.5, 0, 1.5, 0), (1.5, 0, 0, 1.5), (1.5, 0, 0, -1.5)],
    *[(0.9, 0, 1.5, 0), (0.9, 0, 0, 1.5), (0.9, 0, 0, -1.5)],
]
UNFACTORED = [
    {"name": "DL", "kind": "dead", "axial": 400},
    {"name": "LL", "kind": "live", "axial": 200},
    {"name": "WL", "kind": "wind", "axial": 600},
]


@pytest.mark.parametrize(
    ("code", "kind", "expected"),
    [
        ("is800_1962", "service", WORKING),
        ("is800_1984", "service", WORKING),
        ("is800_2007_wsm", "service", WORKING),
        ("is800_2007", "service", SERVICEABILITY),
        ("is800_2007", "factored", STRENGTH),
    ],
)
def test_the_combinations_of_each_edition(code, kind, expected):
    table = program_for(built_in().sets[code], "column_splice").combinations(kind)
    made = cases_of_kind(CASES, kind, table, None)
    assert sorted(tuple(case.forces[:4]) for case in made) == sorted(expected)
    for case in made:
        held = (case.contents.live, case.contents.wind, case.contents.earthquake)
        assert held == tuple(factor != 0 for factor in case.forces[1:4])


@pytest.mark.parametrize(
    ("code", "load", "stress", "limit"),
    [
        # A quarter of the load on each 250 x 10 plate.
        ("is800_1962", "DL + LL + WL", 120, 125 * 4 / 3),
        ("is800_1984", "DL + LL + WL", 120, 150 * 4 / 3),
        ("is800_2007", "1.5 DL + 1.5 WL", 150, 250 / 1.1),
        # The lighter load governs, since without live load it has no increase.
        ("is800_2007_wsm", "DL + WL", 100, 150 / 1.1),
    ],
)
def test_the_governing_combination_has_its_own_increase(code, load, stress, limit):
    result = check_element(template("column_splice", loads=UNFACTORED), code)
    found = verdict(result, "splice.plate-compression")
    assert found.load == load
    assert (found.demand, found.capacity) == pytest.approx((stress, limit))


@pytest.mark.parametrize("code", CODES)
def test_a_combination_and_its_forces_typed_directly_give_the_same_verdicts(code):
    kind, factor = ("factored", 1.5) if code == "is800_2007" else ("service", 1)
    forces = {"axial": 500 * factor, "moment": 18 * factor, "shear": 25 * factor}
    typed = template("column_splice", loads=[{"kind": kind, "includes": "live", **forces}])
    pairs = zip(
        check_element(template("column_splice"), code).verdicts,
        check_element(typed, code).verdicts,
        strict=True,
    )
    for combined, direct in pairs:
        assert (direct.rule, direct.status) == (combined.rule, combined.status)
        assert direct.utilisation == pytest.approx(combined.utilisation)
