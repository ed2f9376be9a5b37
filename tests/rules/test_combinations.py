"""Each edition's combinations, against lists written out separately."""

from pathlib import Path

import pytest

import checker
from checker.engine.cases import cases_of_kind
from checker.model.loads import Forces, LoadCase
from checker.rulesets.library import built_in
from checker.rulesets.program import program_for
from tests.support import CODES, check_element, template, verdict, write_design

# Each case has a force to itself, so a combination's forces are its factors (D, L, W, E).
CASES = [
    LoadCase("D", "dead", Forces(axial=1.0)),
    LoadCase("L", "live", Forces(moment=1.0)),
    LoadCase("W", "wind", Forces(moment_minor=1.0)),
    LoadCase("E", "earthquake", Forces(shear=1.0)),
]
WORKING = [
    *[(1, 0, 0, 0), (0.6, 0, 0, 0), (0.6, 1, 0, 0)],
    *[(0.6, 0, 1, 0), (0.6, 0, 0, 1), (0.6, 0, 0, -1)],
    (1, 1, 0, 0),
    *[(1, 0, 1, 0), (1, 0, 0, 1), (1, 0, 0, -1)],
    *[(1, 1, 1, 0), (1, 1, 0, 1), (1, 1, 0, -1)],
]
SERVICEABILITY = [
    *[(1, 0, 0, 0), (1, 0, 0.8, 0), (1, 0, 0, 0.8), (1, 0, 0, -0.8)],
    (1, 1, 0, 0),
    *[(1, 0, 1, 0), (1, 0, 0, 1), (1, 0, 0, -1)],
    *[(1, 0.8, 0.8, 0), (1, 0.8, 0, 0.8), (1, 0.8, 0, -0.8)],
]
STRENGTH = [
    *[(1.5, 0, 0, 0), (0.9, 0, 0, 0), (0.9, 1.5, 0, 0)],
    *[(1.2, 0, 0.6, 0), (1.2, 0, 0, 0.6), (1.2, 0, 0, -0.6)],
    *[(1.2, 0, 1.2, 0), (1.2, 0, 0, 1.2), (1.2, 0, 0, -1.2)],
    *[(0.9, 0, 1.2, 0), (0.9, 0, 0, 1.2), (0.9, 0, 0, -1.2)],
    *[(0.9, 1.2, 1.2, 0), (0.9, 1.2, 0, 1.2), (0.9, 1.2, 0, -1.2)],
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


def factors(*cases, code="is800_2007", kind="factored", share=0.0):
    """Of each combination, on cases that are each a kind or a (kind, group), after a dead case."""
    labels = [("dead", None), *((c, None) if isinstance(c, str) else c for c in cases)]
    given = [
        LoadCase(f"case {at}", each, Forces(**{Forces._fields[at]: 1.0}), group=group)
        for at, (each, group) in enumerate(labels)
    ]
    table = program_for(built_in().sets[code], "grillage").combinations(kind)
    return {case.forces[: len(labels)] for case in cases_of_kind(given, kind, table, None, share)}


def working(*cases, **more):
    return factors(*cases, code="is800_1984", kind="service", **more)


def test_each_live_case_may_be_absent_and_a_group_holds_alternatives():
    assert working("live", "live") == {(1, 0, 0), (1, 1, 0), (1, 0, 1), (1, 1, 1)}
    assert working(("live", "surge"), ("crane", "surge")) == {(1, 0, 0), (1, 1, 0), (1, 0, 1)}
    assert working(("live", "roof"), ("wind", "roof")) == {(1, 0, 0), (1, 1, 0), (1, 0, 1)}
    assert working(("dead", "tank"), ("dead", "tank")) == {(1, 1, 0), (1, 0, 1)}


def test_wind_cases_are_alternatives_unless_their_groups_differ():
    assert working("wind", "wind") == {(1, 0, 0), (1, 1, 0), (1, 0, 1)}
    assert working("wind", "wind", ("wind", "inside")) == {(1, 0, 0, 0), (1, 1, 0, 1), (1, 0, 1, 1)}


def test_live_and_crane_load_each_lead_in_turn():
    both = {each for each in factors("live", "crane", "wind") if each[1] and each[2]}
    rows = [
        (1.5, 1.5, 1.05, 0),
        (1.2, 1.2, 1.05, 0.6),
        (1.2, 1.2, 0.53, 1.2),
        (0.9, 1.5, 1.05, 0),
        (0.9, 1.2, 0.53, 1.2),
    ]
    assert both == {*rows, *((dead, crane, live, wind) for dead, live, crane, wind in rows)}
    assert factors("crane") == {(1.5, 0), (1.5, 1.5), (0.9, 0), (0.9, 1.5)}


def test_an_earthquake_takes_a_share_of_each_other_direction():
    made = working(("earthquake", "x"), ("earthquake", "x"), "earthquake", share=0.3)
    pairs = [(a * x, b * y) for a, b in ((1, 0.3), (0.3, 1)) for x in (1, -1) for y in (1, -1)]
    assert made == {
        (1, 0, 0, 0),
        *((1, x, 0, y) for x, y in pairs),
        *((1, 0, x, y) for x, y in pairs),
    }


QUAKES = [
    {"name": "DL", "kind": "dead", "axial": 400},
    {"name": "EX", "kind": "earthquake", "axial": 100},
    {"name": "EZ", "kind": "earthquake", "axial": 50},
]


@pytest.mark.parametrize(
    ("in_file", "in_element", "axial", "noted"),
    [
        (None, None, 500, True),
        (True, None, 515, False),
        (True, False, 500, False),
        (None, True, 515, False),
    ],
)
def test_the_design_says_whether_earthquakes_combine(in_file, in_element, axial, noted):
    def keys(orthogonal):
        return {} if orthogonal is None else {"seismic": {"orthogonal": orthogonal}}

    splice = template("column_splice", loads=QUAKES, **keys(in_element))
    result = check_element(splice, **keys(in_file))
    stress = verdict(result, "splice.plate-compression").demand
    assert stress == pytest.approx(1.5 * axial / 4 / 2.5)
    assert any("not combined" in note for note in result.designs[0].notes) == noted


@pytest.mark.parametrize(
    ("count", "group", "unchecked"), [(8, None, False), (9, None, True), (9, "a", False)]
)
def test_past_eight_live_cases_it_asks_for_combinations(count, group, unchecked):
    live = {"kind": "live", "axial": 10, **({"group": group} if group else {})}
    result = check_element(template("pocket_base", loads=[QUAKES[0], *[live] * count]))
    assert ("load.too-many-cases" in [each.rule for each in result.verdicts]) == unchecked
    assert verdict(result, "pocket.bearing").load.count("load") == (1 if group else count)


def test_a_group_cannot_make_live_load_an_alternative_to_dead_load():
    loads = [{"kind": kind, "axial": 100, "group": "gravity"} for kind in ("dead", "live")]
    assert (
        verdict(check_element(template("pocket_base", loads=loads)), "load.doubtful").status
        == "unchecked"
    )


def test_the_reduced_dead_load_of_working_stress_is_practice():
    loads = [{"kind": "dead", "axial": 100}, {"kind": "wind", "axial": -99}]
    result = check_element(template("slab_base", anchors=None, loads=loads), "is800_1984")
    found = verdict(result, "base.equilibrium")
    assert (found.status, found.basis, found.load) == ("fail", "practice", "0.6 load 1 + load 2")
    by_code = checker.apply_policy(result, checker.Policy(select=("code",)))
    assert verdict(by_code, "base.equilibrium").status == "pass"


def test_friction_is_not_divided_again_under_the_reduced_dead_load():
    loads = [{"kind": "dead", "axial": 100}, {"kind": "wind", "shear": 20}]
    result = check_element(template("slab_base", anchors=None, loads=loads), "is800_1984")
    assert verdict(result, "base.shear").capacity == pytest.approx(0.45 * 60)


@pytest.mark.parametrize(
    ("code", "service", "factored", "unmatched"),
    [
        ("is800_2007", {"axial": 600, "moment": 20}, {"axial": 900, "moment": 30}, False),
        ("is800_2007", {"axial": -150}, {"axial": 900}, True),
        ("is800_2007", {"axial": 1000}, {"axial": 900}, True),
        ("is800_2007", {"axial": 50, "moment": 20}, {"axial": 900, "moment": 30}, True),
        ("is800_2007", {"axial": 100, "moment": 0.02}, {"axial": 150, "moment": 0.02}, False),
        ("is800_1984", {"axial": 600, "moment": 20}, {"axial": 900, "moment": 30}, False),
        ("is800_1984", {"axial": -20}, {"axial": -30}, False),
        ("is800_1984", {"axial": 10}, {"axial": -30}, True),
        ("is800_1984", {"axial": 600}, {"axial": 1000}, True),
        ("is800_1984", {"axial": 600}, {"axial": 900, "shear": 300}, True),
        ("is800_1984", {"axial": 600}, {"axial": 900, "torsion": 0.01}, False),
    ],
)
def test_a_more_severe_load_of_the_other_kind_is_unchecked(code, service, factored, unmatched):
    loads = [{"kind": "service", **service}, {"kind": "factored", **factored}]
    result = check_element(template("slab_base", loads=loads), code)
    statuses = [each.status for each in result.verdicts if each.rule == "load.unmatched"]
    assert statuses == (["unchecked"] if unmatched else [])


REACTIONS = """Support,Case,FX (kN),FY (kN),FZ (kN),MX (kNm),MY (kNm),MZ (kNm)
1,DL,0,100,0,0,0,0
1,CL,0,200,0,0,0,0
1,CR,0,300,0,0,0,0
"""


def test_a_reaction_file_has_crane_cases_and_groups_in_a_design_or_a_schedule(here):
    Path("r.csv").write_text(REACTIONS)
    keys = {
        "file": "r.csv",
        "vertical": "Y",
        "dead": "DL",
        "crane": "C*",
        "groups": {"surge": ["CL", "CR"]},
    }
    pocket = template("pocket_base", loads=None, supports=1, web_along="X")
    write_design("d.yaml", pocket, reactions=keys)
    Path("s.csv").write_text(
        "Code,is800_2007\nreactions.file,r.csv\nreactions.vertical,Y\nDead cases,DL\n"
        "Crane cases,C*\nreactions.groups.surge,CL; CR\n\n"
        "Id,Type,Column section,End plate length,End plate width,"
        "Concrete grade,Supports,Web along\n"
        "P1,pocket_base,ISHB 300,400,400,M25,1,X\n"
    )
    for file in ("d.yaml", "s.csv"):
        assert verdict(checker.check(file), "pocket.bearing").load == "1.5 DL + 1.5 CR"
