"""A design in the notation of drawings gets the verdicts of the same design in plain keys."""

from pathlib import Path

import pytest

import checker
from tests.support import changed, check_element, errors_of, figures_of, template, verdict

ANCHORS = {"diameter": 24, "grade": "4.6", "embedment": 500}
LAYOUT = {"along": [-190, 190], "across": [-140, 140]}
BASE = {
    "id": "BP1",
    "type": "slab_base",
    "steel": "E250",
    "column": {"section": "ISHB 250 @ 51"},
    "machined": True,
    "plate": {"length": 480, "width": 400, "thickness": 28},
    "pedestal": {"concrete": "M25", "length": 700, "width": 650},
    "anchors": ANCHORS | LAYOUT,
    "weld": {"size": 8, "flange_length": 440, "web_length": 380},
    "loads": [{"kind": "factored", "axial": 300, "moment": 40}],
}
SPACED = {"embedment": 500, "gauge": 280, "pitch": "380 c/c"}
SAME = [
    *(("anchors__diameter", each) for each in ("M24", "M-24", "Ø24", "24φ", "24 mm dia.", "%%C24")),
    *(("anchors__grade", each) for each in ("Gr 4.6", "Gr.4.6", "class 4.6", "4.6 grade")),
    ("anchors__along", "±190"),
    ("anchors__along", ["+/- 19 cm"]),
    ("anchors__across", "280 C/C"),
    ("anchors__count", "4 Nos"),
    ("anchors__hole_diameter", "Ø26"),
    *(
        ("anchors", {"size": each, **SPACED})
        for each in (
            "4-M24 Gr 4.6",
            "4 Nos 24 dia, grade 4.6",
            "4 NOS. M24 (4.6) ANCHOR BOLTS",
            "4xM24 x 750 LG, 4.6",
            "4-24Ø Gr. 4.6",
            "M24 Gr 4.6 (4 Nos.)",
            "4M24 4.6",
        )
    ),
    ("anchors", {"size": "4-M24 4.6, 500 embedment", "spacing": "380 x 280 c/c"}),
    *(
        ("plate", each)
        for each in (
            "480x400x28",
            "480 X 400 X 28 THK",
            "PL 28 x 480 x 400",
            "28 thk × 480 × 400",
            "0.48 x 0.4 m x 28 mm",
            {"size": "480*400", "thickness": "28 THK."},
        )
    ),
    ("pedestal", {"size": "700 x 650", "fck": 25}),
    ("pedestal__concrete", "M25 grade"),
    ("steel", "Gr. E250"),
    ("weld__size", "8 mm fillet"),
    ("stiffeners", "NIL"),
    ("loads", [{"Pu": 300, "Mux": 40, "Muy": "NIL"}]),
]


@pytest.fixture(scope="module")
def plain():
    return figures_of(check_element(BASE))


@pytest.mark.parametrize(("key", "value"), SAME, ids=str)
def test_notation_changes_no_verdict(plain, key, value):
    result = check_element(changed(BASE, **{key: value}))
    assert errors_of(result) == []
    assert figures_of(result) == plain


@pytest.mark.parametrize(
    ("key", "value", "words"),
    [
        ("plate__thickness", "M24", "not a number"),
        ("plate__length", "480 thk", "not a known unit"),
        ("plate", "480 thk x 400 thk x 28", "does not fit"),
        ("plate", "480x400x28x10", "does not fit"),
        ("plate", {"size": "480x400x28", "thickness": 32}, "also given otherwise"),
        ("anchors", {"size": "4-M24 + 2-M20", **SPACED}, "cannot be read"),
        ("anchors", {"size": "4-M24 per side", **SPACED}, "cannot be read"),
        ("anchors__count", 6, "the offsets place 4"),
        ("anchors__gauge", 280, "also placed by their offsets"),
        ("anchors__along", "±-190", "must follow"),
        ("loads", [{"kind": "service", "Pu": 300}], "is a factored force"),
        ("loads", [{"Mux": 30, "Muz": 40}], "also given"),
        ("same_as", "BP9", "no element 'BP9'"),
    ],
)
def test_what_cannot_be_read_is_one_error(key, value, words):
    (error,) = errors_of(check_element(changed(BASE, **{key: value})))
    assert words in error


def test_six_anchors_stand_in_three_rows_a_pitch_apart():
    anchors = {"size": "6-M20", "gauge": 320, "pitch": 190}
    (base,) = checker.load({"elements": [changed(BASE, anchors=anchors)]}).elements
    assert (base.anchors.along, base.anchors.across) == ((-190, 0, 190), (-160, 160))


@pytest.mark.parametrize(
    ("anchors", "missing"),
    [
        ("4-M24", ("anchors.gauge", "anchors.pitch")),
        ({"size": "M24", "gauge": 280, "pitch": 380}, ("anchors.count",)),
        ({"size": "6-M24", "gauge": 280, "pitch": 380}, ("anchors.along", "anchors.across")),
        ({"size": "3-M24", "gauge": 280, "pitch": 380}, ("anchors.along", "anchors.across")),
    ],
)
def test_anchors_that_cannot_be_placed_are_unchecked(anchors, missing):
    result = check_element(changed(BASE, anchors=anchors))
    assert verdict(result, "input.missing").missing == missing
    assert result.exit_code == 3


@pytest.mark.parametrize(
    ("key", "value"),
    [("plate", "400x480x28"), ("anchors__along", 190), ("anchors__across", [100, 160])],
)
def test_a_value_with_two_readings_gets_a_warning(key, value):
    result = check_element(changed(BASE, **{key: value}))
    assert (None, "input.doubtful", "warning") in {key[1:] for key in figures_of(result)}
    assert result.designs[0].design.elements[0].plate.length == 480


def test_anchors_that_cannot_be_placed_do_not_make_an_uplift_fail():
    result = check_element(changed(BASE, anchors="4-M24", loads=[{"Pu": -50}]))
    assert verdict(result, "base.equilibrium").status == "unchecked"


def test_a_wide_hole_is_oversize():
    (base,) = checker.load({"elements": [changed(BASE, anchors__hole_diameter=30)]}).elements
    assert base.anchors.holes == "oversize"


def test_both_signs_of_a_force_are_checked_and_never_added():
    loads = [{"kind": "dead", "axial": 100}, {"kind": "live", "axial": "±50", "moment": "± 4"}]
    (entry,) = checker.load({"elements": [changed(BASE, loads=loads)]}).entries
    live = [case for case in entry.cases if case.kind == "live"]
    assert {case.forces[:2] for case in live} == {(p, m) for p in (5e4, -5e4) for m in (4e6, -4e6)}
    assert {case.group for case in live} == {"load 2"}


def test_a_wind_case_of_both_signs_stays_an_alternative_to_the_others():
    loads = [{"kind": "wind", "axial": -50}, {"kind": "wind", "shear": "±9"}]
    (entry,) = checker.load({"elements": [changed(BASE, loads=loads)]}).entries
    assert [case.group for case in entry.cases] == [None] * 3


def test_a_concrete_members_size_and_bars():
    column = changed(template("rc_column"), width=None, depth=None, size="300 x 600")
    column = changed(column, bars={"count": 8, "diameter": "20 dia"}, concrete=None, fck="30 MPa")
    (read,) = checker.load({"elements": [column]}).elements
    assert (read.width, read.depth, read.concrete, str(read.bars)) == (300, 600, 30, "8-20")


DRAWN = """code: is800_2007
elements:
  - id: BP1
    type: slab_base
    steel: E250
    machined: true
    column: {section: ISHB 250 @ 51}
    plate: 480 X 400 X 16 THK  # too thin
    pedestal: {size: 700 x 650, fck: 25}
    anchors: {size: 4-M24 Gr 4.6, embedment: 500, gauge: 280, pitch: 380}
    weld: {size: 8, flange_length: 440, web_length: 380}
    loads: [{Pu: 900, Mu: ±5}]
  - {id: BP2, same_as: BP-1, loads: [{Pu: 100}]}
  - {id: BP3, same_as: BP2, plate: 480x400x40, pedestal: -do-}
"""


def test_one_element_may_repeat_another_and_a_fault_keeps_its_line(here):
    Path("d.yaml").write_text(DRAWN, encoding="utf-8")
    read = checker.load("d.yaml").elements
    assert [(each.plate.thickness, len(each.loads)) for each in read] == [(16, 2), (16, 1), (40, 1)]
    Path("d.yaml").write_text(DRAWN.replace("X 16", "X 1"), encoding="utf-8")
    assert [each.split(": ")[0] for each in errors_of(checker.check("d.yaml"))] == [
        "d.yaml:8",
        "d.yaml:13",
    ]


def test_a_fix_writes_out_only_the_notation_that_it_must(here):
    Path("d.yaml").write_text(DRAWN, encoding="utf-8")
    fix = checker.fix("d.yaml")
    assert {change.element for change in fix.changes} == {"BP1"}
    assert "loads: [{Pu: 900, Mu: ±5}]" in fix.corrected.text
    assert "# too thin" in fix.corrected.text
    first, second, _ = fix.after.design.elements
    assert (first.plate.thickness > 16, second.plate.thickness) == (True, 16)


def test_a_count_of_fasteners_that_may_be_a_total_cannot_pass_until_it_is_confirmed():
    splice = template("column_splice")
    phrase = f"{splice['fasteners']['count']}-M{splice['fasteners']['diameter']}"
    splice = changed(splice, fasteners__count=None, fasteners__size=phrase)
    assert verdict(check_element(splice), "load.doubtful").status == "unchecked"
    assert check_element(splice, confirmed=["count of fasteners"]).exit_code == 0
