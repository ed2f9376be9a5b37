"""A footing in schedules, under reactions, in `fix` and `rate`, and with faulty keys."""

from pathlib import Path

import pytest

import checker
from tests.concrete.footings import shed
from tests.support import (
    changed,
    check_element,
    errors_of,
    figures_of,
    is800,
    template,
    verdict,
    write_design,
)


@pytest.mark.parametrize(
    ("element", "key", "words"),
    [
        (template("rc_footing", thickness=80), "cover", "leaves nothing of 80 mm"),
        (template("rc_footing", width=300), "width", "less than the column's width"),
        (template("rc_footing", soil__fill=1.2), "fill", "write '1.2 m'"),
        (template("rc_footing", along="12 at"), "along", "cannot be read"),
        (template("rc_footing", dowel_leg=1500), "dowel_leg", "cannot lie within the pad"),
        (shed(footing__thickness=140), "cover", "leaves nothing of 140 mm"),
        (shed(pedestal={"concrete": "M25"}), "footing", "needs the size of the pedestal"),
    ],
)
def test_a_fault_is_placed_at_its_key(element, key, words, here):
    path = write_design("design.yaml", element)
    (error,) = (each for each in checker.check(path).verdicts if each.status == "error")
    assert words in f"{error.message} {error.help}"
    lines = Path(path).read_text("utf-8").splitlines()
    assert lines[error.location.line - 1].strip().startswith(f"{key}:")


SCHEDULE = """\
code,is800_2007
load_factor,1.5

Id,Type,Steel,Column section,Machined,Plate L x B x T,Concrete,Pedestal length,Pedestal width,\
Pedestal height,Cover,Rebar,Bars,Ties,Footing concrete,Footing rebar,Footing cover,\
Footing L x B x T,Footing along,Footing across,SBC,Factored load
SHED,slab_base,E250,ISHB 250,yes,500x400x36,M30,700,550,1200,40,Fe415,12 T16,8 @ 200,M25,Fe500,50,\
3000x2200x450,12 @ 150,18 T12,150,600
"""


def test_a_bases_short_headings_stay_those_of_its_pedestal(here):
    Path("bases.csv").write_text(SCHEDULE, "utf-8")
    result = checker.check("bases.csv")
    assert errors_of(result) == []
    base = checker.load("bases.csv").elements[0]
    assert (base.pedestal.concrete, base.pedestal.cover, base.pedestal.rebar) == (30, 40, "Fe415")
    assert (base.footing.concrete, base.footing.cover, base.footing.rebar) == (25, 50, "Fe500")
    weight = 25 * (3 * 2.2 * 0.45 + 0.7 * 0.55 * 1.2)
    assert verdict(result, "footing.soil-bearing").demand == pytest.approx((400 + weight) / 6.6)


REACTIONS = """\
Node,Case,FX (kN),FY (kN),FZ (kN),MX (kNm),MY (kNm),MZ (kNm)
1,DL,0,520,0,0,0,15
1,LL,0,300,0,0,0,10
1,WL,-25,-40,0,0,0,70
"""


@pytest.mark.parametrize("element", [template("rc_footing"), shed()], ids=["alone", "under a base"])
def test_reactions_give_what_the_same_loads_typed_give(element, here):
    Path("frame.csv").write_text(REACTIONS, "utf-8")
    cases = {"file": "frame.csv", "vertical": "Y", "dead": "DL", "live": "LL", "wind": "WL"}
    linked = changed(element, loads=None, supports=[1], web_along="X")
    result = checker.check(write_design("design.yaml", linked, reactions=cases))
    typed = check_element(changed(element, loads=template("rc_footing")["loads"]))
    assert figures_of(result) == figures_of(typed)
    assert verdict(result, "footing.punching").support == "1"


@pytest.mark.parametrize(
    ("element", "key"),
    [
        (template("rc_footing", soil__bearing_capacity=150), "length"),
        (template("rc_footing", thickness=300), "thickness"),
        (template("rc_footing", along="10 @ 250", dowel_leg=50), "along"),
        (shed(footing__length="2.2 m", footing__along_top="8 @ 300"), "footing.along_top"),
    ],
    ids=["size", "thickness", "bars", "under a base"],
)
def test_fix_cures_a_footing(element, key, here):
    path = write_design("design.yaml", element)
    assert checker.check(path).exit_code == 1
    fixed = is800("fix", path, "--output", "fixed.yaml")
    assert f"\n  {key}: " in fixed.stdout
    assert checker.check("fixed.yaml").counts["fail"] == 0


def test_rate_leaves_the_footings_own_weight_as_it_is():
    loads = [{"kind": "dead", "axial": 300}]
    element = template("rc_footing", loads=loads, soil={"bearing_capacity": 100, "fill": 1000})
    (rating,) = checker.rate({"elements": [element]}).elements
    weight = (25 * 0.55 + 18) * 2.6 * 2.4 - 18 * 0.45 * 0.35
    assert rating.rule == "footing.soil-bearing"
    assert rating.multiplier == pytest.approx((100 * 2.6 * 2.4 - weight) / 300, rel=1e-4)
