"""Whole splices. The template joins ISHB 300 by 250 x 10 plates, with 8 M20 bolts to a flange."""

from math import hypot, sqrt

import pytest
from pytest import approx

from tests.support import CODES, check_element, template, verdict

M20_SHEAR = 400 * 245 / sqrt(3) / 1.25 / 1000
SMALLER = {"upper_column": {"section": "ISHB 250 @ 54.7"}}
PARTS = ("flange_plates", "fasteners", "web_plates", "web_fasteners")


def check(code="is800_2007", changes=(), **forces):
    splice = template("column_splice", loads=[{"kind": "factored", **forces}], **dict(changes))
    return check_element(splice, code, load_factor=1.5)


def not_passed(result):
    sound = ("pass", "not_applicable")
    return {each.rule: each.status for each in result.verdicts if each.status not in sound}


@pytest.mark.parametrize("code", CODES)
def test_the_template_is_sound(code):
    assert not_passed(check_element(template("column_splice"), code)) == {}


def test_500_kn_of_tension_is_not_500_kn_of_compression():
    pushed, pulled = check(axial=500), check(axial=-500)
    assert verdict(pushed, "fastener.strength").demand == approx(125)
    assert verdict(pulled, "fastener.strength").demand == approx(250)
    assert verdict(pushed, "splice.plate-tension").status == "not_applicable"
    assert verdict(pulled, "splice.plate-tension").demand == approx(250)
    assert not_passed(pushed) == {}
    assert not_passed(pulled)["splice.friction-grip"] == "fail"


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("moment", [46.5, -46.5])
def test_a_moment_with_no_axial_load_is_a_couple_on_the_plates(code, moment):
    force = 150 if code == "is800_2007" else 100
    result = check(code, moment=moment)
    assert verdict(result, "fastener.strength").demand == approx(force)
    assert verdict(result, "splice.plate-tension").demand == approx(force)
    assert verdict(result, "splice.plate-compression").demand == approx(force / 2.5)


def test_end_and_edge_distance_are_not_swapped_in_block_shear():
    def strength(edge, end):
        layout = {"count": 4, "rows": 2, "edge": edge, "end": end, "gauge": 250 - 2 * edge}
        changes = {f"fasteners__{key}": value for key, value in layout.items()}
        return verdict(check(changes=changes, axial=-500), "splice.plate-tension").capacity

    # Shear rupture on the net planes, with yield across the two edge strips.
    assert strength(55, 35) == approx((0.9 * 1240 * 410 / sqrt(3) / 1.25 + 1100 * 250 / 1.1) / 1000)
    assert strength(35, 55) == approx((0.9 * 1640 * 410 / sqrt(3) / 1.25 + 700 * 250 / 1.1) / 1000)


def test_web_bolts_take_the_shear_with_its_eccentricity():
    # 100 kN at 40 mm is a couple of 50 kN on two bolts 80 mm apart. They bear on the 9.4 mm web.
    found = verdict(check(axial=500, shear=100), "fastener.strength", "web")
    assert found.demand == approx(2 * hypot(50, 50))
    assert found.capacity == approx(2 * min(2 * M20_SHEAR, 2.5 * 40 / 66 * 20 * 9.4 * 0.328))


@pytest.mark.parametrize("force", ["moment_minor", "shear_minor", "torsion"])
def test_a_large_minor_force_fails_the_bolts(force):
    size = 600 if force == "shear_minor" else 100
    assert not_passed(check(axial=500, **{force: size}))["fastener.strength"] == "fail"


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("key", ["steel", "machined", *PARTS])
def test_a_part_left_out_is_unchecked_and_named(code, key):
    result = check(code, {key: None}, axial=500, shear=20)
    assert set(not_passed(result).values()) - {"warning"} == {"unchecked"}
    assert any(key in each.missing for each in result.verdicts)


def test_unlike_columns_have_a_shorter_lever_packing_and_a_bearing_plate():
    result = check(changes=SMALLER | {"bearing_plate": {"thickness": 30}}, axial=600, moment=26)
    bolts = verdict(result, "fastener.strength")
    assert bolts.demand == approx(150 + 26 / 0.26)
    assert bolts.capacity == approx(8 * M20_SHEAR * (1 - 0.0125 * 25))
    offset = ((300 - 10.6) - (250 - 9.7)) / 2
    needed = sqrt(6 * (300e3 + 26e6 / 250) * offset / (250 * 1.2 * 240 / 1.1))
    assert verdict(result, "splice.bearing-plate").demand == approx(needed)


def test_unlike_columns_with_no_bearing_plate_are_unchecked():
    assert not_passed(check(changes=SMALLER, axial=500)) == {"splice.bearing-plate": "unchecked"}


def test_the_least_action_takes_the_greatest_of_each_force_from_any_load():
    loads = [{"kind": "factored", "axial": 800}, {"kind": "factored", "axial": 400, "moment": -31}]
    found = verdict(check_element(template("column_splice", loads=loads)), "splice.minimum-action")
    assert found.demand == approx(0.15 * 800 / 2 + 0.3 * 100)


def test_a_scaled_wind_load_cannot_show_that_there_is_no_tension():
    loads = [{"kind": "service", "includes": "wind", "axial": 400}]
    result = check_element(template("column_splice", loads=loads), load_factor=1.5)
    assert not_passed(result) == {"combination.hidden-uplift": "unchecked"}


@pytest.mark.parametrize("code", CODES)
def test_a_butt_welded_splice_needs_nothing_else(code):
    butt = dict.fromkeys(PARTS) | {"weld": {"type": "butt"}}
    result = check(code, butt, axial=-500, moment=50, shear=40)
    assert verdict(result, "weld.butt").status == "pass"
    assert not_passed(result) == {}
    assert not_passed(check(code, butt | SMALLER, axial=500)) == {
        "splice.butt-alignment": "unchecked"
    }


def test_a_fillet_welded_splice():
    weld = {"size": 6, "flange_length": 500, "web_length": 400, "site": True}
    changes = {"fasteners": None, "web_fasteners": None, "weld": weld}
    result = check(changes=changes, axial=600, moment=31, shear=80)
    stress = 410 / sqrt(3) / 1.5
    assert verdict(result, "weld.strength").utilisation == approx(250e3 / (4.2 * 500 * stress))
    assert verdict(result, "weld.shear").utilisation == approx(80e3 / (4.2 * 400 * stress))
    assert not_passed(result) == {}
