"""Beams, slabs, stairs and grid floors, from the design to the verdict."""

import pytest

import checker
from checker.reports.formats import render
from tests.engine.batching import both_ways, whole
from tests.reports.test_working import redo
from tests.support import ROOT, check_element, is800, template, verdict, write_design

TYPES = ("rc_beam", "rc_slab", "rc_stair", "rc_grid_floor")
TYPED = {"dead": None, "live": None}
END_SPAN = template(
    "rc_beam",
    depth=900,
    flange={"width": 1500, "thickness": 125, "shape": "L"},
    span="11 m",
    support="end",
    bottom="4-25",
    top=["3-25", "2-20"],
    side="4-12",
    stirrups="2L-10 @ 200",
    support_share=0.5,
    dead=14,
)


def factored(**forces):
    return [{"kind": "factored", **forces}]


def test_a_concrete_design_needs_no_code():
    result = checker.check({"elements": [template("rc_beam")]})
    assert (result.exit_code, {each.code for each in result.verdicts}) == (0, {"is456_2000"})


def test_an_end_span_agrees_with_a_written_out_calculation():
    result = check_element(END_SPAN)
    dead, live = 1.5 * (14 + 25 * 0.3 * 0.775), 1.5 * 12
    assert verdict(result, "rc.bending", "bottom").demand == pytest.approx(
        (dead / 12 + live / 10) * 121
    )
    assert verdict(result, "rc.bending", "top").demand == pytest.approx(
        (dead / 10 + live / 9) * 121
    )
    assert verdict(result, "rc-beam.shear").demand == pytest.approx(0.6 * (dead + live) * 11)
    assert "three or more spans" in verdict(result, "rc.bending", "top").message
    # Three 25s at 52.5 from the top, and two 20s at 100.
    depth = 900 - (1472.62 * 52.5 + 628.32 * 100) / 2100.94
    assert verdict(result, "rc.neutral-axis", "top").capacity == pytest.approx(0.46 * depth, 1e-5)


def test_the_steel_that_a_staad_verification_example_needs_is_just_enough():
    # It finds 373.0 mm² for 30.26 kN·m, at an effective depth of 256 mm. These bars are 372.5.
    beam = template("rc_beam", concrete="M20", rebar="Fe415", width=250, depth=301.7, top=None)
    beam |= {"bottom": "2-15.4"}
    assert verdict(check_element(beam), "rc.bending", "bottom").capacity == pytest.approx(
        30.26, 2e-3
    )


@pytest.mark.parametrize(
    ("element_type", "key", "rule", "part"),
    [
        ("rc_beam", "bottom", "rc.bending", "bottom"),
        ("rc_beam", "stirrups", "rc-beam.min-stirrups", None),
        ("rc_slab", "main", "rc.bending", "main"),
        ("rc_slab", "cross_top", "rc.bending", "cross_top"),
        ("rc_slab", "corner", "mesh.corner-steel", None),
        ("rc_stair", "main", "rc.bending", "main"),
        ("rc_stair", "cross", "mesh.min-steel", "cross"),
        ("rc_grid_floor", "long__bottom", "rc.bending", "long"),
    ],
)
def test_no_bars_fail_and_silence_is_unchecked(element_type, key, rule, part):
    for bars, status, exit_code in (("none", "fail", 1), (None, "unchecked", 3)):
        result = check_element(template(element_type, **{key: bars}))
        assert (verdict(result, rule, part).status, result.exit_code) == (status, exit_code)
        assert redo(result)[1] == []


@pytest.mark.parametrize(
    ("element", "key"),
    [
        (template("rc_beam", cover=150), "cover"),
        (template("rc_beam", bottom=["4-32"] * 9), "cover"),
        (template("rc_slab", cover=60), "cover"),
        (template("rc_stair", cover=190), "cover"),
        (template("rc_grid_floor", long__cover=110), "long.cover"),
        (template("rc_beam", concrete="M60"), "concrete"),
        (template("rc_beam", live=None), "dead"),
        (template("rc_beam", clear_span=5000), "clear_span"),
        (template("rc_beam", bottom=["4-20", "none"]), "bottom"),
        (template("rc_beam", loads=factored(moment=10)), "loads"),
        (template("rc_beam", **TYPED, loads=factored(moment=10, torsion=5)), "torsion"),
        (template("rc_slab", **TYPED, loads=factored(moment=10, axial=5)), "axial"),
        (template("rc_beam", flange={"width": 200, "thickness": 100}), "flange.width"),
        (template("rc_slab", span=[5000, 4000]), "span"),
        (template("rc_slab", span=4000), "continuous_edges"),
        (template("rc_slab", support="cantilever"), "support"),
        (template("rc_slab", dead="2 kN/m"), "dead"),
        (template("rc_grid_floor", rib_spacing=200), "rib_spacing"),
        (template("rc_grid_floor", topping=700), "topping"),
    ],
    ids=lambda given: given if isinstance(given, str) else given["type"],
)
def test_bad_input_is_refused_at_its_key(element, key):
    verdicts = check_element(element).verdicts
    assert {each.status for each in verdicts} == {"error"}
    assert any(key in each.message.partition(":")[0] for each in verdicts)


def test_a_clear_span_with_no_support_width_earns_no_flange():
    beam = {key: END_SPAN[key] for key in END_SPAN.keys() - {"span", "dead", "live"}}
    result = check_element(beam | {"clear_span": 5000, "loads": factored(moment=100)})
    assert verdict(result, "rc.bending", "bottom").missing == ("support_width",)


def test_wind_that_reverses_the_moment_needs_the_top_bars():
    loads = [{"kind": "dead", "moment": 40}, {"kind": "wind", "moment": -90}]
    found = verdict(check_element(template("rc_beam", **TYPED, loads=loads)), "rc.bending", "top")
    assert (found.status, found.demand) == ("fail", pytest.approx(1.5 * 90 - 0.9 * 40))


def test_rate_scales_the_uniform_loads_and_not_the_own_weight():
    beam = template("rc_beam")
    strength = verdict(check_element(beam), "rc.bending", "bottom").capacity
    (rated,) = checker.rate({"elements": [beam]}).elements
    assert rated.multiplier == pytest.approx((strength / 1.5 / 4.5 - 4.125) / 27, 2e-4)
    assert rated.loads[1].uniform.live == pytest.approx(12 * rated.multiplier)


def test_a_margin_tightens_strength_and_not_detailing(here):
    write_design("d.yaml", template("rc_beam", stirrups="2L-10 @ 300"))
    lines = is800("check", "d.yaml", "--max-utilisation", "0.85").stdout.splitlines()
    failures = [line.split()[3] for line in lines if line.startswith("FAIL RB1")]
    assert failures == ["rc.bending,"]


def test_fix_prints_concrete_apart_from_steel(here):
    # No bars cure this span over depth.
    write_design("d.yaml", template("rc_stair", waist=125, main="12 @ 100"))
    (proposal,) = checker.fix("d.yaml").proposals
    waist = next(float(change.new) for change in proposal.changes if change.key == "waist")
    length = 2.7 * 1.25**0.5 + 1.5
    assert proposal.concrete_added == pytest.approx((waist - 125) / 1000 * length)
    assert "m³ more concrete" in is800("fix", "d.yaml").stdout


def test_fix_mends_a_thin_landing(here):
    write_design("d.yaml", template("rc_stair", landing_thickness=80))
    assert is800("fix", "d.yaml", "-o", "fixed.yaml").exit_code == 0
    assert checker.check("fixed.yaml").exit_code == 0


@pytest.mark.parametrize(
    "path", sorted(ROOT.glob("tests/verification/concrete/*.yaml")), ids=lambda path: path.stem
)
def test_the_working_of_published_members_can_be_redone(path):
    count, wrong = redo(checker.check(path))
    assert (count > 20, wrong) == (True, [])


def test_the_working_shows_that_a_solved_section_balances():
    result = check_element(END_SPAN)
    assert redo(result)[1] == []
    assert all(words in render("html", result) for words in ("by iteration", "Total compression"))


def test_a_batch_finds_what_one_member_at_a_time_finds(monkeypatch):
    elements = [
        template(element_type, id=f"{element_type}{live}{grade}", live=live, rebar=grade)
        for element_type in TYPES
        for live, grade in ((2, "Fe415"), (4, "Fe415"), (30, "Fe250"))
    ]
    loads = [{"kind": "factored", "moment": moment, "shear": 40} for moment in (-30, 0, 90)]
    elements += [template(each, **TYPED, loads=loads) for each in TYPES[:2]]
    together, alone = both_ways(monkeypatch, {"elements": elements})
    assert whole(together) == whole(alone)
