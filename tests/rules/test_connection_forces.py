"""Each force is followed through the welds, fasteners and anchors, on whole designs."""

from math import hypot, pi, sqrt
from pathlib import Path

import pytest
import yaml
from pytest import approx

import checker
from tests.support import CODES, changed, check_element, is800, template, verdict, write_design

DESIGNS = Path(__file__).parent / "connections"
BOX = {"shape": "box", "depth": 300, "width": 200, "flange_thickness": 10, "web_thickness": 8}
ROUND = {"diameter": 300, "wall": 10}


def element(name, **changes):
    design = yaml.safe_load((DESIGNS / f"{name}.yaml").read_text(encoding="utf-8"))
    return changed(design["elements"][0], **changes)


def loads(code="is800_2007", **forces):
    return [{"kind": "factored" if code == "is800_2007" else "service", **forces}]


@pytest.mark.parametrize(
    ("name", "rule", "status", "utilisation"),
    [
        ("straight-anchors", "anchor.end", "warning", None),
        ("anchors-touch", "anchor.min-pitch", "fail", 60 / 26),
        ("site-butt-weld", "weld.butt", "fail", 1800e3 / (6000 + 276 * 8.37) / (250 / 1.5)),
        ("bolts-do-not-fit", "fastener.fit", "fail", 416 / 250),
        ("load-factor-1", "input.doubtful", "warning", None),
        ("sound-long-weld", "weld.strength", "pass", 1200e3 / (3060 * 3.5 * 189.37)),
        ("sound-weld-all-round", "weld.strength", "pass", 1200e3 / (1541 * 5.6 * 189.37)),
    ],
)
def test_a_design_gets_its_verdict(name, rule, status, utilisation):
    found = verdict(checker.check(DESIGNS / f"{name}.yaml"), rule)
    assert found.status == status
    assert found.utilisation == (utilisation and approx(utilisation, rel=1e-4))


def test_an_ultimate_stress_typed_as_a_yield_stress_is_refused():
    result = checker.check(DESIGNS / "fy-is-fu.yaml")
    assert result.exit_code == 2
    assert "under 1.1 times fy" in result.verdicts[0].message
    assert check_element(element("fy-is-fu", steel={"fy": 250, "fu": 275})).exit_code != 2


def test_uplift_reaches_the_webs_weld():
    result = checker.check(DESIGNS / "uplift-through-web-weld.yaml")
    # An anchor is 52.5 from the web and spreads 52.5 each way along it. It is 305 from a flange,
    # and spreads from the web's face to the plate's edge.
    pull = 400 * 2 / (2 + 112.5 / 305)
    web = verdict(result, "weld.shear")
    assert (web.status, web.demand) == ("fail", approx(hypot(pull, 60)))
    assert web.capacity == approx(200 * 3.5 * 0.49 / sqrt(3) / 1.25)
    assert verdict(result, "weld.strength").demand == approx((400 - pull) / 2)


@pytest.mark.parametrize("code", CODES)
def test_a_pull_on_a_web_with_no_weld_is_unchecked(code):
    base = element("uplift-through-web-weld", weld__web_length=None, loads=loads(code, axial=-50))
    found = verdict(check_element(base, code), "weld.shear")
    assert (found.status, found.missing) == ("unchecked", ("weld.web_length",))


def test_anchors_beside_a_box_pull_on_its_side_walls():
    anchors = {"anchors__along": [-60, 60], "anchors__across": [-160, 160]}
    base = template("slab_base", column=BOX, loads=loads(axial=-120), **anchors)
    assert verdict(check_element(base), "weld.shear").demand == approx(120)


def test_a_ring_of_weld_carries_the_shear():
    weld = {"size": 8, "flange_length": 470}
    base = template("slab_base", column=ROUND, weld=weld, loads=loads(axial=400, shear=80))
    result = check_element(base)
    assert verdict(result, "weld.strength").demand == approx(40)
    assert verdict(result, "weld.shear").status == "not_applicable"


@pytest.mark.parametrize(
    ("column", "area", "modulus", "minor"),
    [
        (
            BOX,
            300 * 200 - 280 * 184,
            (200 * 300**3 - 184 * 280**3) / 12 / 150,
            (300 * 200**3 - 280 * 184**3) / 12 / 100,
        ),
        (ROUND, pi * 290 * 10, pi * (300**4 - 280**4) / 32 / 300, None),
    ],
)
def test_a_butt_weld_has_the_stresses_of_the_columns_walls(column, area, modulus, minor):
    forces = loads(axial=-100, moment=40, moment_minor=30)
    result = check_element(element("site-butt-weld", column=column, loads=forces))
    bending = 40e6 / modulus + 30e6 / minor if minor else 50e6 / modulus
    assert verdict(result, "weld.butt").demand == approx(100e3 / area + bending)


def test_the_lighter_of_two_butt_welded_columns_counts():
    upper = {"depth": 300, "width": 200, "flange_thickness": 10, "web_thickness": 6}
    splice = element("site-butt-weld", upper_column=upper, loads=loads(axial=-568, shear=90))
    result = check_element(splice)
    assert verdict(result, "weld.butt").demand == approx(100)
    assert verdict(result, "weld.butt-shear").demand == approx(50)


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("force", [{"axial": 50000}, {"shear": 5000}, {"torsion": 500}])
def test_a_butt_weld_does_not_carry_everything(code, force):
    splice = element("site-butt-weld", loads=loads(code, **force))
    assert check_element(splice, code).exit_code == 1


def test_a_failure_by_the_half_share_is_practice_and_says_what_the_code_asks():
    path = DESIGNS / "sound-machined-splice.yaml"
    found = verdict(checker.check(path), "fastener.strength")
    assert (found.status, found.basis) == ("fail", "practice")
    assert "The code alone asks for 0 kN." in found.message
    assert is800("check", path, "--select", "code").exit_code == 0


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("kind", ["rivet", "hsfg"])
def test_select_code_keeps_the_tension_in_a_machined_splice(tmp_path, code, kind):
    grade = {"fasteners__grade": None if kind == "rivet" else "8.8"}
    both = loads(code, axial=9000) + loads(code, axial=100, moment=200)
    splice = element("sound-machined-splice", fasteners__type=kind, loads=both, **grade)
    path = write_design(tmp_path / "d.yaml", splice, code=code)
    run = is800("check", path, "--select", "code")
    assert run.exit_code == 1
    assert "The code alone asks" not in run.stdout
    assert "fastener.strength" in run.stdout.partition("Selected")[0]


def test_anchors_in_oversize_holes_carry_shear_only_with_welded_washers():
    base = template("slab_base", anchors__holes="oversize", loads=loads(axial=-20, shear=40))
    loose = verdict(check_element(base), "base.shear")
    assert loose.status == "fail"
    assert "welded_washers" in loose.message
    washed = check_element(changed(base, anchors__welded_washers=True))
    assert verdict(washed, "base.shear").status == "pass"


def test_a_doubt_outlives_select_and_can_be_ignored():
    path = DESIGNS / "load-factor-1.yaml"
    assert "load_factor is 1" in " ".join(is800("check", path, "--select", "code").stdout.split())
    assert "load_factor is" not in is800("check", path, "--ignore", "input.doubtful").stdout


@pytest.mark.parametrize(
    "name", ["anchors-touch", "uplift-through-web-weld", "sound-machined-splice"]
)
def test_fix_mends_it(name):
    assert checker.check(checker.fix(DESIGNS / f"{name}.yaml").design).counts["fail"] == 0


def test_rate_finds_the_load_that_a_site_butt_weld_holds():
    (rating,) = checker.rate(DESIGNS / "site-butt-weld.yaml").elements
    assert (rating.rule, rating.multiplier) == ("weld.butt", approx(0.7695, rel=1e-3))


def test_a_gussets_weld_to_the_plate_carries_an_unmachined_column():
    gusset = {"thickness": 16, "height": 420, "weld": 5}
    base = template("gusseted_base", gusset=gusset, machined=False, loads=loads(axial=1200))
    result = check_element(base)
    found = verdict(result, "gusset.plate-weld")
    assert (found.demand, found.capacity) == approx((600, 750 * 3.5 * 0.41 / sqrt(3) / 1.25))
    assert verdict(result, "gusset.plate-joint").status == "not_applicable"


@pytest.mark.parametrize("code", CODES)
def test_select_code_keeps_a_shear_that_nothing_carries(tmp_path, code):
    base = template("slab_base", anchors=None, loads=loads(code, axial=100, shear=100))
    path = write_design(tmp_path / "d.yaml", base, code=code)
    assert is800("check", path, "--select", "code").exit_code == 1
