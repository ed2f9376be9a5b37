"""Faults seen in other programs."""

from math import pi, sqrt

import pytest

from tests.support import CODES, check_element, template, verdict


def loaded(element_type, forces, code="is800_2007", **changes):
    loads = [{"kind": "factored" if code == "is800_2007" else "service", **forces}]
    return check_element(template(element_type, loads=loads, **changes), code)


@pytest.mark.parametrize("code", CODES)
def test_an_anchor_under_a_plate_that_bears_all_over_has_no_tension(code):
    # P/n − M/z is 250 − 24 kN: a compression, which would fail these anchors as a tension.
    result = loaded("slab_base", {"axial": 1000, "moment": 20}, code)
    found = verdict(result, "anchor.tension")
    assert found.status in ("pass", "not_applicable")
    assert not found.demand


@pytest.mark.parametrize(
    ("code", "tension", "shear", "ratio"),
    [
        ("is800_2007", 240 * pi * 144 / 1.1, 400 * 353 / sqrt(3) / 1.25, 2 * 0.8**2),
        ("is800_2007_wsm", 0.75 * 240 * pi * 144 / 1.1, 0.6 * 400 * 353 / sqrt(3), 2 * 0.8**2),
        ("is800_1984", 120 * 353, 80 * pi * 144, 2 * 0.8 / 1.4),
        ("is800_1962", 120 * 353, 80 * pi * 144, 2 * 0.8 / 1.4),
    ],
)
def test_shear_with_tension_fails_where_each_alone_passes(code, tension, shear, ratio):
    # Each of four M24 anchors is at 0.8 of its strength in tension, and 0.8 in shear.
    forces = {"axial": f"{-3.2 * tension} N", "shear": f"{3.2 * shear} N"}
    result = loaded(
        "slab_base",
        forces,
        code,
        anchors__embedment=900,
        plate__thickness=40,
        weld__size=10,
        weld__web_size=10,
    )
    assert verdict(result, "anchor.tension").utilisation == pytest.approx(0.8)
    assert verdict(result, "anchor.combined").utilisation == pytest.approx(ratio)
    failing = [each.rule for each in result.verdicts if each.status == "fail"]
    assert failing == ["anchor.combined", "anchor.grout-shear"]
    assert result.exit_code == 1


@pytest.mark.parametrize(("thickness", "fy"), [(19, 250), (20, 240), (40, 240), (41, 230)])
def test_a_plate_is_checked_at_the_yield_stress_of_its_own_thickness(thickness, fy):
    result = loaded("slab_base", {"axial": 1500}, plate__thickness=thickness)
    pressure = 1500e3 / (520 * 420)
    needed = sqrt(2.5 * pressure * (110**2 - 0.3 * 85**2) * 1.1 / fy)
    assert verdict(result, "slab.thickness").demand == pytest.approx(needed)


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("moment", [31, -31])
def test_a_splice_takes_a_moment_with_no_axial_load(code, moment):
    result = loaded("column_splice", {"moment": moment}, code)
    # 31 kN·m over 300 + 10 mm.
    assert verdict(result, "fastener.strength").demand == pytest.approx(100)
    assert verdict(result, "splice.plate-tension").status == "pass"
    assert result.counts["error"] == 0


@pytest.mark.parametrize("code", CODES)
def test_a_splice_tells_tension_from_compression(code):
    pressed, pulled = (loaded("column_splice", {"axial": force}, code) for force in (500, -500))
    # Machined ends bear half of a compression, and none of a tension.
    assert verdict(pressed, "fastener.strength").demand == pytest.approx(125)
    assert verdict(pulled, "fastener.strength").demand == pytest.approx(250)
    assert not verdict(pressed, "splice.plate-tension").demand
    assert verdict(pulled, "splice.plate-tension").demand == pytest.approx(250)


@pytest.mark.parametrize("code", CODES)
def test_a_base_tells_uplift_from_compression(code):
    pressed, pulled = (loaded("slab_base", {"axial": force}, code) for force in (500, -500))
    assert (pressed.exit_code, pulled.exit_code) == (0, 1)
    assert verdict(pulled, "anchor.tension").demand == pytest.approx(125)
    assert not verdict(pulled, "base.pedestal-bearing").demand


@pytest.mark.parametrize(("end", "edge"), [(70, 35), (35, 70)])
def test_block_shear_runs_along_the_end_distance_and_tears_across_the_edge(end, edge):
    bolts = {"type": "hsfg", "diameter": 20, "grade": "8.8", "count": 4, "rows": 2, "pitch": 50}
    gauge = 250 - 2 * edge
    fasteners = {**bolts, "gauge": gauge, "end": end, "edge": edge}
    result = loaded("column_splice", {"axial": -500}, fasteners=fasteners)

    # Two shear planes in a 10 mm plate with 22 mm holes. The block between the lines tears out,
    # or else the two strips outside them.
    sheared, torn = 2 * (end + 50), min(gauge, 2 * edge)
    strength = 10 * min(
        sheared * 250 / (sqrt(3) * 1.1) + 0.9 * (torn - 22) * 410 / 1.25,
        0.9 * (sheared - 3 * 22) * 410 / (sqrt(3) * 1.25) + torn * 250 / 1.1,
    )
    assert verdict(result, "splice.plate-tension").capacity == pytest.approx(strength / 1e3)


def test_an_anchors_lever_runs_to_the_gusset_and_not_to_its_angle():
    anchors = {"diameter": 24, "grade": "8.8", "along": [-260, 260], "across": [-50, 50]}
    loads = [{"kind": "factored", "axial": -200}]
    found = check_element(template("gusseted_base", anchors=anchors, loads=loads))
    # The gusset's face is 175 + 16 from the centre. A width stops halfway to the next anchor.
    lever = 260 - 191
    needed = (6 * 50e3 * lever / (lever + 50) / (1.2 * 240 / 1.1)) ** 0.5
    assert verdict(found, "gusset.plate-tension").demand == pytest.approx(needed)
