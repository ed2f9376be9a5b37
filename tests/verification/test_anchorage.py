"""Whole bases with anchors in concrete, against separate calculations."""

import random
import re
from pathlib import Path

import pytest
import yaml

import checker
from tests.rules.plain_anchorage import Anchorage
from tests.support import EXAMPLES, ROOT, changed, check_element, errors_of, verdict, whole_template

FOLDER = Path(__file__).with_name("anchorage")
EXPECTED = yaml.safe_load((FOLDER / "expected.yaml").read_bytes())


def element_of(name, element):
    elements = yaml.safe_load((FOLDER / f"{name}.yaml").read_bytes())["elements"]
    return next(each for each in elements if each["id"] == element)


def step(found, name):
    trace = found.trace
    return trace.scope().value(trace.program.linker.lookup(name, trace.rule.merged.steps))


@pytest.mark.parametrize(("name", "code"), [(n, code) for n in EXPECTED for code in EXPECTED[n]])
def test_each_anchor_rule_agrees_with_the_calculation(name, code):
    result = checker.check(FOLDER / f"{name}.yaml", code)
    for element, rules in EXPECTED[name][code].items():
        for rule, (status, utilisation) in rules.items():
            found = verdict(result, rule, element=element)
            assert found.status == status, (element, rule)
            if utilisation is not None:
                assert found.utilisation == pytest.approx(utilisation, rel=1e-3, abs=1e-4), rule


def test_the_guides_narrow_pedestal_has_its_reduced_depth_and_no_blow_out():
    result = check_element(element_of("dg1-narrow-pedestal", "PLAIN"))
    assert step(verdict(result, "anchor.breakout"), "h_cone") / 25.4 == pytest.approx(
        5.33, abs=0.005
    )
    assert verdict(result, "anchor.blow-out").status == "not_applicable"


@pytest.mark.parametrize(("reinforced", "status"), [(True, "unchecked"), (False, "fail")])
def test_hooks_100_mm_deep_do_not_pass_under_162_kn(reinforced, status):
    base = element_of("peb-pedestal", "UNSTATED")
    base = changed(
        base, anchors__embedment=100, anchors__end="hook", pedestal__reinforced=reinforced
    )
    assert verdict(check_element(base), "anchor.breakout").status == status


def test_an_m24_does_not_carry_62_kn_across_grout():
    load = {"kind": "factored", "includes": "wind", "axial": -10, "shear": 250}
    base = changed(element_of("peb-pedestal", "UNSTATED"), plate__thickness=20, loads=[load])
    result = check_element(base)
    assert verdict(result, "base.shear").status == "pass"
    assert verdict(result, "anchor.grout-shear").status == "fail"


@pytest.mark.parametrize("seed", range(6))
def test_any_layout_in_a_narrow_pedestal_agrees_with_a_plain_calculation(seed):
    draw = random.Random(seed)
    places = [(x, y) for x in (-265, -180, 175, 260) for y in (-170, -60, 50, 160)]
    points = draw.sample(places[:8], draw.randint(1, 3)) + draw.sample(places[8:], 2)
    plain = Anchorage(
        points,
        length=draw.choice([640, 800, 1500]),
        width=draw.choice([460, 600, 1400]),
        embedment=draw.choice([200, 450, 800]),
        end="plate",
        plate_size=80,
        plate_thickness=10,
        height=draw.choice([300, 1200]),
        welded_washers=draw.random() < 0.5,
        bar_end=draw.choice(["straight", "hook"]),
        top_ties=3 * 78.5398,
    )
    pedestal = {"concrete": "M25", "cover": 40, "rebar": "Fe500", "bars": "4-20 + 8-16"}
    pedestal |= {"ties": "8 @ 150", "top_ties": "3-10"}
    pedestal |= {key: getattr(plain, key) for key in ("length", "width", "height", "bar_end")}
    keys = ("diameter", "embedment", "end", "plate_size", "plate_thickness", "welded_washers")
    anchors = {key: getattr(plain, key) for key in keys}
    forces = {"axial": -80, "moment": draw.randint(-20, 20), "moment_minor": draw.randint(-8, 8)}
    forces |= {"shear": -30, "shear_minor": 12, "torsion": 2}
    base = changed(
        whole_template("slab_base"),
        plate={"length": 600, "width": 440, "thickness": 40},
        anchors={**anchors, "grade": "4.6", "positions": [list(point) for point in points]},
        pedestal=pedestal,
        footing__thickness=600,
        loads=[{"kind": "factored", **forces}],
    )
    result = check_element(base)
    breakout = verdict(result, "anchor.breakout")
    # The plate's equilibrium and the places of the bars have tests of their own.
    pulls = step(breakout, "T_all")
    plain.bars = [(*at, size) for at, size in breakout.trace.entry.element.pedestal.cage.bars]
    twist = plain.twist(2e6)
    expected = {
        "anchor.breakout": plain.worst_breakout(pulls),
        "anchor.pull-out": max(pulls) / plain.pull_out(),
        "anchor.blow-out": plain.blow_out(pulls),
        "anchor.edge-breakout": plain.edge(plain.anchors_at, 30e3, 12e3, twist),
        "anchor.pry-out": (1e3 * (30**2 + 12**2) ** 0.5 + twist) / plain.pry_out(),
    }
    ratios = list(expected.values())
    expected["anchor.interaction"] = (max(ratios[:3]) + max(ratios[3:])) / 1.2
    found = {rule: verdict(result, rule).utilisation or 0 for rule in expected}
    assert found == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize(
    "change",
    [
        {"anchors__embedment": 1700},
        {"shear_key": {"width": 200, "depth": 1800, "thickness": 32, "grout_thickness": 25}},
    ],
)
def test_nothing_may_reach_below_the_footing(change):
    (error,) = errors_of(check_element(changed(whole_template("slab_base"), **change)))
    assert "only 1700 mm deep" in error


def test_an_office_replaces_the_cone_as_the_manual_shows(here):
    page = (ROOT / "docs" / "anchors.md").read_text(encoding="utf-8")
    Path("acme").mkdir()
    for name, text in re.findall(r"^`(\S+)`:\n\n```yaml\n(.*?)```", page, re.M | re.S):
        Path(name).write_text(text, encoding="utf-8")
    base = element_of("dg1-uplift-footing", "HOOKED")
    ours, theirs = check_element(base), check_element(base, "acme", rules="acme")
    cones = [verdict(each, "anchor.breakout").capacity for each in (ours, theirs)]
    assert cones[1] == pytest.approx(0.85 * cones[0])


@pytest.mark.parametrize(
    "design",
    [
        {"code": "is800_2007", "elements": [whole_template("slab_base")]},
        {"code": "is800_2007", "elements": [whole_template("gusseted_base")]},
        EXAMPLES / "peb-pinned-base.yaml",
        EXAMPLES / "stiffened-moment-base.yaml",
        EXAMPLES / "building" / "schedule.csv",
    ],
    ids=["slab_base", "gusseted_base", "pinned", "moment", "building"],
)
def test_the_designs_that_users_start_from_pass_down_to_the_soil(design):
    result = checker.check(design)
    passed = {each.rule for each in result.verdicts if each.status == "pass"}
    assert result.exit_code == 0
    assert passed >= {"column.strength", "rc-column.strength", "footing.soil-bearing"}
    assert len(result.designs[0].not_covered) <= 5
