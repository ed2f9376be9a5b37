"""Concrete designs that look sound as they are written, and must not pass in silence."""

from pathlib import Path

import pytest

import checker
from tests.concrete.footings import shed
from tests.support import check_element, template, verdict, write_design

STRENGTH = "rc-column.strength"
TYPED = {"dead": None, "live": None}


def factored(**forces):
    return [{"kind": "factored", **forces}]


def warnings_of(element):
    return {each.rule for each in check_element(element).verdicts if each.status == "warning"}


@pytest.mark.parametrize(("foot", "larger"), [(0, 432), (100, 332), (-100, 332), (250, 250)])
def test_a_column_on_reactions_is_checked_at_its_worse_end(here, foot, larger):
    # 120 kN over 3.6 m needs end moments that sum to 432 kN·m.
    header = "Node,L/C,Fx kN,Fy kN,Fz kN,Mx kNm,My kNm,Mz kNm"
    Path("r.csv").write_text(f"{header}\n1,101,-120,900,0,0,0,{foot}\n", encoding="utf-8")
    linked = template("rc_column", loads=None, supports=[1], web_along="X")
    reactions = {"file": "r.csv", "factored": [101], "vertical": "y"}
    found = verdict(checker.check(write_design("c.yaml", linked, reactions=reactions)), STRENGTH)
    typed = template("rc_column", loads=factored(axial=900, moment=larger))
    assert found.status == "fail"
    assert found.utilisation == pytest.approx(verdict(check_element(typed), STRENGTH).utilisation)


def test_one_factor_cannot_pass_a_column_that_wind_unloads():
    cases = [{"kind": "dead", "axial": 900}, {"kind": "wind", "axial": -800, "moment": 100}]
    assert check_element(template("rc_column", loads=cases)).exit_code == 1
    summed = [{"kind": "service", "axial": 100, "moment": 100, "includes": ["wind"]}]
    result = check_element(template("rc_column", loads=summed), load_factor=1.5)
    assert (result.exit_code, verdict(result, "rc.true-combination").status) == (3, "unchecked")


@pytest.mark.parametrize(("includes", "exit_code"), [("wind", 3), ("earthquake", 3), ("live", 0)])
def test_one_factor_cannot_pass_a_beam_that_may_reverse(includes, exit_code):
    loads = [{"kind": "service", "moment": 5, "shear": 50, "includes": [includes]}]
    beam = template("rc_beam", **TYPED, loads=loads)
    assert check_element(beam, load_factor=1.5).exit_code == exit_code


def test_working_stress_names_the_uplift_that_a_ready_load_hides():
    def stops(*loads):
        result = check_element(template("slab_base", loads=list(loads)), "is800_1984")
        return "dead load reduced" in checker.render("text", result)

    assert stops({"kind": "service", "axial": 10, "includes": ["wind"]})
    assert not stops({"kind": "dead", "axial": 400}, {"kind": "wind", "axial": -390})


def test_an_isolated_flange_is_weighed_and_holds_nothing_sideways():
    flange = {"width": 400, "thickness": 200, "shape": "isolated"}
    beam = template("rc_beam", flange=flange, depth=2100, span=20000, dead=0, live=1)
    result = check_element(beam)
    weight = 25 * (0.3 * 1.9 + 0.4 * 0.2)
    assert verdict(result, "rc.bending", "bottom").demand == pytest.approx(1.5 * (weight + 1) * 50)
    limit = 250 * 400**2 / (2100 - 30 - 8 - 10)
    assert verdict(result, "rc-beam.lateral-stability").capacity == pytest.approx(limit)


def column(**forces):
    return template("rc_column", loads=factored(axial=1500, **forces))


def cantilever(moment):
    loads = factored(moment=moment, shear=80)
    return template("rc_beam", **TYPED, support="cantilever", span=2000, loads=loads)


def swayed(shear):
    loads = [{"kind": "dead", "axial": 300}, {"kind": "wind", "moment": 100, "shear": shear}]
    return shed(loads=loads)


def lifted(fill):
    loads = [{"kind": "dead", "axial": 50}, {"kind": "wind", "axial": -100}]
    return shed(loads=loads, pedestal__height=1200, footing__soil__fill=fill)


@pytest.mark.parametrize(
    ("rule", "slip", "meant"),
    [
        ("rc.cantilever-sign", cantilever(150), cantilever(-150)),
        ("rc-column.shear-moment", column(shear=150), column(shear=20)),
        (
            "rc-column.effective-length",
            template("rc_column", effective_length=1000),
            template("rc_column", effective_length=[3600, 1000]),
        ),
        ("footing.shear-sign", swayed(-40), swayed(40)),
        ("footing.fill", lifted(1700), lifted(1100)),
    ],
)
def test_a_likely_slip_is_warned_of(rule, slip, meant):
    assert rule in warnings_of(slip)
    assert rule not in warnings_of(meant)


def test_dead_load_counts_at_nine_tenths_against_live_load():
    loads = [{"kind": "dead", "moment": 140, "shear": 50}, {"kind": "live", "moment": -150}]
    beam = template("rc_beam", **TYPED, top="3-12", loads=loads)
    found = verdict(check_element(beam), "rc.bending", "top")
    assert (found.status, found.basis) == ("fail", "practice")
    assert found.demand == pytest.approx(1.5 * 150 - 0.9 * 140)
    loads = [{"kind": "dead", "axial": 900}, {"kind": "live", "axial": -800, "moment": 100}]
    assert verdict(check_element(template("rc_column", loads=loads)), STRENGTH).status == "fail"


@pytest.mark.parametrize("code", ["is800_2007", "is800_2007_wsm"])
def test_section_12_is_not_skipped_in_silence(code):
    base = template("slab_base", loads=factored(name="1.5(DL+EQX)", axial=300, moment=20))
    unmarked = check_element(base, code, load_factor=1.5)
    assert "Section 12, since no load" in checker.render("text", unmarked)
    zoned = check_element(base, code, load_factor=1.5, seismic={"zone": "V"})
    assert verdict(zoned, "seismic.system").status == "unchecked"
    assert "Section 12" not in checker.render("text", check_element(template("slab_base"), code))
