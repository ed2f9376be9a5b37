"""Loads that a design takes from a reaction file."""

import json
from pathlib import Path

import pytest

import checker
from tests.readers import staad_output
from tests.support import (
    EXAMPLES,
    check_element,
    errors_of,
    figures_of,
    is800,
    template,
    verdict,
    write_design,
)

pytestmark = pytest.mark.usefixtures("here")
HEADER = "Support,Case,FX (kN),FY (kN),FZ (kN),MX (kN-m),MY (kN-m),MZ (kN-m)\n"
UNITS = {"X": (1, 0, 0), "Y": (0, 1, 0), "Z": (0, 0, 1)}
LOPSIDED = [[-205, -120], [-205, 120], [-205, 0], [200, 150]]


def linked(rows, element=None, **keys):
    Path("r.csv").write_text(HEADER + "".join(",".join(map(str, row)) + "\n" for row in rows))
    element = element or template("slab_base", loads=None, supports="all", web_along="X")
    keys = {"file": "r.csv", "vertical": "Y", "factored": "*", **keys}
    reactions = {key: value for key, value in keys.items() if value}
    return checker.check(write_design("d.yaml", element, reactions=reactions))


def cross(a, b):
    return [a[i - 2] * b[i - 1] - a[i - 1] * b[i - 2] for i in range(3)]


@pytest.mark.parametrize(
    ("vertical", "web"), [(v, sign + w) for v in "YZ" for w in "XYZ" for sign in "+-" if v != w]
)
def test_a_reaction_is_the_opposite_of_the_load_in_the_columns_axes(vertical, web):
    up, along = UNITS[vertical], [int(f"{web[0]}1") * part for part in UNITS[web[1]]]
    across = cross(up, along)

    def vector(*sizes):
        return [
            sum(s * axis[i] for s, axis in zip(sizes, (along, across, up), strict=True))
            for i in range(3)
        ]

    # 100 kN down at 0.5 m along and 0.2 m across, with shears there too.
    force = vector(30, 20, -100)
    moment = cross(vector(0.5, 0.2, 0), force)
    base = template("slab_base", anchors__along=None, anchors__across=None, loads=None)
    base["anchors"]["positions"] = LOPSIDED
    row = 1, "C", *(-part for part in (*force, *moment))
    found = linked([row], base | {"supports": 1, "web_along": web}, vertical=vertical)

    load = {"kind": "factored", "axial": 100, "moment": 50, "moment_minor": 20, "shear": 30}
    load |= {"shear_minor": 20, "torsion": 0.5 * 20 - 0.2 * 30}
    assert figures_of(found) == figures_of(check_element(base | {"loads": [load]}))
    for name in ("moment", "moment_minor"):
        reversed_ = check_element(base | {"loads": [load | {name: -load[name]}]})
        assert figures_of(found) != figures_of(reversed_)


def test_a_case_that_is_no_extreme_can_govern_and_is_named():
    rows = [
        (support, case, 0, axial, 0, 0, 0, moment * (1 if support == 7 else 0.9))
        for support in (3, 7)
        for case, axial, moment in (("heavy", 900, 90), ("light", 10, 1), ("between", 30, 60))
    ]
    found = verdict(linked(rows), "anchor.tension")
    assert (found.support, found.load) == ("7", "between")


def test_unfactored_cases_are_combined_as_typed_ones_are():
    rows = [(1, 1, 0, 350, 0, 0, 0, 8), (1, 2, 0, 200, 0, 0, 0, 5), (1, 3, -25, -90, 0, 0, 0, 30)]
    found = linked(rows, factored=None, dead=1, live=2, wind=3)
    assert figures_of(found) == figures_of(check_element(template("slab_base")))


ROWS = [(support, case, 0, 500, 0, 0, 0, 0) for support in (1, 2, 3) for case in (101, 102)]


@pytest.mark.parametrize(
    ("keys", "changes", "words"),
    [
        ({"factored": None}, {}, "Nothing says which cases to check"),
        ({"factored": [101, 105]}, {}, "105"),
        ({"factored": "DCon*"}, {}, "DCon*"),
        ({"service": 101}, {}, "also named as"),
        ({"vertical": None}, {}, "which axis is vertical"),
        ({"file": "absent.anl"}, {}, "There is no file"),
        ({}, {"supports": [1, 9]}, "9"),
        ({}, {"web_along": None}, "needs web_along"),
        ({}, {"web_along": "Y"}, "vertical axis"),
    ],
)
def test_nothing_is_guessed(keys, changes, words):
    base = template("slab_base", loads=None, supports="all", web_along="X") | changes
    result = linked(ROWS, {key: value for key, value in base.items() if value}, **keys)
    assert (result.exit_code, result.counts["pass"]) == (2, 0)
    assert words in " ".join(errors_of(result))


def test_a_case_that_one_support_lacks_is_an_error():
    assert "no case 101 at support '1'" in errors_of(linked(ROWS[1:]))[0]
    assert "cut short" in errors_of(linked(ROWS[:-1]))[0]


def test_supports_and_cases_that_nothing_claims_are_reported():
    base = template("slab_base", loads=None, supports=2, web_along="X")
    warnings = [
        v.message for v in linked(ROWS, base, factored=101).verdicts if v.status == "warning"
    ]
    assert [message.rpartition(": ")[2] for message in warnings] == ["102.", "1, 3."]
    quiet = linked(ROWS, base, factored=101, ignore_cases=102, ignore_supports=[1, 3])
    assert quiet.counts["warning"] == 0


def test_a_converted_case_of_unknown_contents_does_not_prove_the_anchors():
    Path("r.csv").write_text(HEADER + "1,1,0,500,0,0,0,0\n")
    base = template("slab_base", loads=None, supports=1, web_along="X")
    reactions = {"file": "r.csv", "vertical": "Y", "service": 1}
    for includes, exit_code in (({}, 3), ({"includes": {"wind": []}}, 0)):
        design = write_design("d.yaml", base, load_factor=1.5, reactions=reactions | includes)
        assert checker.check(design).exit_code == exit_code


def test_the_example_building_passes_and_its_reactions_are_shown():
    assert is800("check", EXAMPLES / "building").exit_code == 0
    file = EXAMPLES / "building" / "frame.anl"
    assert "1.5(DL+LL)" in is800("reactions", file).stdout
    shown = json.loads(is800("reactions", file, "--format", "json").stdout)
    printed = next(line for line in file.read_text().split("\n") if line.startswith("      1  101"))
    forces = dict(zip("fx fy fz mx my mz".split(), map(float, printed.split()[2:]), strict=True))
    assert (shown["vertical"], len(shown["rows"])) == ("y", 12 * 22)
    assert shown["rows"][0] == {"support": "1", "case": "101", **forces}


def test_a_pattern_does_not_miss_a_case_that_was_not_printed():
    base = template("slab_base", loads=None, supports="all", web_along="X")
    file = str(EXAMPLES / "building" / "frame.anl")
    result = checker.check(
        write_design("d.yaml", base, reactions={"file": file, "factored": "*DL*"})
    )
    assert "also matches the model's case 1," in errors_of(result)[0]


@pytest.mark.parametrize("keys", [{"factored": [101, 102]}, {"dead": 1, "wind": 2}], ids=str)
def test_a_file_too_large_to_keep_its_cases_gets_the_same_verdicts(keys, monkeypatch):
    def outcome():
        design = staad_output.linked(staad_output.output(), keys)
        found = checker.check(design).verdicts
        return design.entries[0].cases, [(v.rule, v.status, v.load, v.utilisation) for v in found]

    kept, expected = outcome()
    monkeypatch.setattr("checker.readers.linking.supports.MOST_CASES_KEPT", 5)
    made, verdicts = outcome()
    assert not isinstance(made, tuple)
    assert (len(made), tuple(made), made[-1], verdicts) == (4, kept, kept[-1], expected)
