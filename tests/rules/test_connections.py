"""The fasteners and welds that join a column to its base."""

from math import hypot, sqrt

import pytest
from pytest import approx

from tests.support import CODES, check_element, template, verdict

COLUMN = {"depth": 400, "width": 250, "flange_thickness": 12, "web_thickness": 8}
BOLTS = {"diameter": 20, "count": 8, "rows": 4, "pitch": 60, "gauge": 140, "edge": 50}
WELD = {"size": 8, "flange_length": 480, "web_length": 600}
# Of the compression, by throat area.
FLANGE_SHARE, WEB_SHARE = 480 / 1560, 600 / 1560


def slab(code="is800_2007", machined=False, joint=(), **forces):
    base = {
        "id": "B1",
        "type": "slab_base",
        "steel": "E250",
        "column": COLUMN,
        "machined": machined,
        "plate": {"length": 600, "width": 450, "thickness": 32},
        "pedestal": {"concrete": "M25"},
        "loads": [{"kind": "factored", **forces}],
        **dict(joint),
    }
    return check_element(base, code, load_factor=1.5)


def cleats(**changes):
    return {"fasteners": {"type": "bolt", "grade": "4.6", "ply": 10, **BOLTS, **changes}}


@pytest.mark.parametrize("code", CODES)
def test_only_an_end_that_is_not_machined_needs_its_connection_described(code):
    assert verdict(slab(code, True, axial=900), "weld.strength").status == "not_applicable"
    found = verdict(slab(code, False, axial=900), "weld.strength")
    assert (found.status, found.missing) == ("unchecked", ("weld",))


@pytest.mark.parametrize(
    ("machined", "forces", "expected"),
    [
        (False, {"axial": 900, "moment": -40}, 900 * FLANGE_SHARE + 100),
        (True, {"axial": 100, "moment": 40}, 100 - 50),
        (True, {"axial": -200, "moment": 40}, 100 + 100),
        (False, {"moment": 40}, 100),
        (False, {"axial": 900, "moment_minor": -10}, 900 * FLANGE_SHARE + 6 * 5 / 0.25),
        (True, {"axial": 900, "shear_minor": -60, "torsion": 8}, 30 + 20),
    ],
)
def test_the_force_on_a_flanges_weld(machined, forces, expected):
    found = verdict(slab(machined=machined, joint={"weld": WELD}, **forces), "weld.strength")
    assert found.demand == approx(expected)
    assert found.capacity == approx(5.6 * 480 * 410 / sqrt(3) / 1.25 / 1000)


def test_the_shear_goes_to_the_webs_weld_or_else_to_the_fasteners():
    welded = slab(joint={"weld": WELD}, axial=400, shear=150)
    assert verdict(welded, "weld.shear").demand == approx(hypot(150, 400 * WEB_SHARE))
    assert verdict(welded, "weld.strength").demand == approx(400 * FLANGE_SHARE)
    bolted = slab(joint=cleats(), axial=400, shear=150)
    assert verdict(bolted, "weld.shear").status == "not_applicable"
    assert verdict(bolted, "fastener.strength").demand == approx(hypot(200, 75))


def test_a_cleats_thickness_is_not_assumed():
    joint = {"fasteners": {"type": "bolt", "grade": "4.6", **BOLTS}}
    found = verdict(slab(joint=joint, axial=400), "fastener.strength")
    assert (found.status, found.missing) == ("unchecked", ("fasteners.ply",))


def test_a_joint_that_may_slip_past_service_load_is_checked_under_both_loads():
    joint = cleats(type="hsfg", grade="8.8", slip_factor=0.5, no_slip_at="service")
    result = slab(joint=joint, axial=900)
    slip, strength = verdict(result, "fastener.slip"), verdict(result, "fastener.strength")
    assert (slip.demand, slip.capacity) == approx((300, 8 * 0.5 * 0.7 * 830 * 0.245 / 1.1))
    bearing = 2.5 * (60 / 66 - 0.25) * 20 * 10 * 0.41 / 1.25
    assert (strength.demand, strength.capacity) == approx((450, 8 * min(bearing, 93.92)), rel=1e-4)
    assert "slip_factor = 0.5" in slip.message


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"type": "hsfg"}, "grade 4.6 cannot be tightened"),
        ({"type": "rivet"}, "A rivet has no bolt grade"),
        ({"slip_factor": 0.5}, "for friction grip only"),
        ({"rows": 9}, "more rows than fasteners"),
    ],
)
def test_fasteners_that_cannot_exist_are_refused(changes, words):
    edits = {f"fasteners__{key}": value for key, value in changes.items()}
    (found,) = check_element(template("column_splice", **edits)).verdicts
    assert found.status == "error"
    assert words in found.message
