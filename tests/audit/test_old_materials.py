import math

import pytest

from checker.analysis.fix.values import as_typed
from checker.model.concrete_grades import concrete_strength
from checker.problems import BadValueError
from checker.units import parse_quantity
from tests.support import changed, check_element, verdict

BASE = {
    "id": "B",
    "type": "slab_base",
    "steel": "E250",
    "machined": True,
    "column": {"section": "ISHB 300 @ 58.8"},
    "plate": {"length": 500, "width": 450, "thickness": 50},
    "pedestal": {"concrete": "M20"},
    "loads": [{"kind": "service", "axial": 700}, {"kind": "factored", "axial": 1050}],
}
PULLED = changed(
    BASE,
    weld={"type": "butt"},
    anchors={"diameter": 24, "embedment": 600, "along": [-200, 200], "across": [-150, 150]},
    loads=[{"kind": "service", "axial": -80}, {"kind": "factored", "axial": -120}],
)
RIVETED = changed(
    BASE,
    type="gusseted_base",
    machined=False,
    plate={"length": 600, "width": 450, "thickness": 40},
    gusset={"thickness": 16, "height": 400, "angle": "ISA 150x115x15"},
    fasteners={"type": "rivet", "diameter": 20, "count": 12, "rows": 6, "pitch": 60, "edge": 50},
)


@pytest.mark.parametrize(
    ("text", "inches"),
    [
        ('3/4"', 0.75),
        ("¾”", 0.75),
        ("3/4 in", 0.75),
        ('1 1/2"', 1.5),
        ('1-1/2"', 1.5),
        ("1½''", 1.5),
        ("1'-6\"", 18),
        ("1′ 6″", 18),
        ("1 ft 6 in", 18),
        ("12'-10 3/8\"", 154.375),
        ("2'-0\"", 24),
        ("-1'-6\"", -18),
        ("1.5'", 18),
    ],
)
def test_feet_and_inches(text, inches):
    assert parse_quantity(text, "mm") == pytest.approx(25.4 * inches)


@pytest.mark.parametrize(
    "text", ["3/4", '11/2"', '1/3"', '1/0"', "1'-13\"", "1'-6", '1 6"', "3/4 mm"]
)
def test_a_doubtful_length_is_refused(text):
    with pytest.raises(BadValueError):
        parse_quantity(text, "mm")


def test_fix_does_not_write_into_a_fraction():
    assert as_typed(25.4, '3/4"', "thickness") == "25.4 mm"


@pytest.mark.parametrize(
    ("text", "mpa"),
    [("15 tsi", 231.66), ("15 tons/sq in", 231.66), ("1 ton/ft2", 0.10725), ("23 kg/mm2", 225.55)],
)
def test_old_stresses(text, mpa):
    assert parse_quantity(text, "MPa") == pytest.approx(mpa, rel=1e-4)


@pytest.mark.parametrize(
    ("text", "strength"),
    [
        ("1:2:4", 15),
        ("1 : 1½ : 3", 20),
        ("1:1.5:3", 20),
        ("PCC 1:3:6", 10),
        ("01:02:04", 15),
        ("M150", 15),
        ("M 200", 20),
        ("M100", 100),
        ("M12.5", 12.5),
        ("12 MPa", 12),
        ("120 kg/cm2", 11.768),
    ],
)
def test_concrete(text, strength):
    assert concrete_strength(text) == pytest.approx(strength, rel=1e-4)


@pytest.mark.parametrize("text", ["1:2:3", "1:4", "M120", "20", "150 MPa", "12 mm"])
def test_doubtful_concrete_is_refused(text):
    with pytest.raises(BadValueError):
        concrete_strength(text)


def thickness_needed(stress):
    """Both projections are 100 mm."""
    return math.sqrt(3 * 700e3 / (500 * 450) * 0.75 * 100**2 / stress)


@pytest.mark.parametrize(
    "steel", ["IS 226", "St 42", "St 42-S", "MS", "23 kg/mm2", {"fy": "15 tsi", "fu": "28 tsi"}]
)
def test_old_mild_steel_has_the_stresses_of_1962(steel):
    found = verdict(check_element(changed(BASE, steel=steel), "is800_1962"), "slab.thickness")
    assert (found.status, found.utilisation) == ("pass", pytest.approx(thickness_needed(185) / 50))


def test_a_lone_stress_that_may_be_ultimate_is_refused():
    (error,) = check_element(changed(BASE, steel="42 kg/mm2")).verdicts
    assert "ultimate" in error.message


@pytest.mark.parametrize(
    ("changes", "fy"),
    [
        ({"steel": "St42"}, 225),
        ({"plate__steel": "E350"}, 320),
        ({"steel": "E350", "plate__steel": "E250"}, 230),
        ({"steel": "E350", "column__steel": "E250"}, 320),
        ({"steel": None, "column__steel": "E350", "plate__steel": {"fy": 240}}, 240),
    ],
)
def test_the_plate_yields_at_its_own_stress(changes, fy):
    needed = math.sqrt(2.5 * 1050e3 / (500 * 450) * 0.7 * 100**2 * 1.1 / fy)
    found = verdict(check_element(changed(BASE, **changes)), "slab.thickness")
    assert found.utilisation == pytest.approx(needed / 50)


@pytest.mark.parametrize(
    ("changes", "fy"),
    [({"plate__steel": "E350"}, 250), ({"column__steel": "E350"}, 350)],
)
def test_the_column_yields_at_its_own_stress(changes, fy):
    found = verdict(check_element(changed(BASE, **changes)), "column.strength")
    assert found.utilisation == pytest.approx(1050e3 / (7485 * fy / 1.1))


@pytest.mark.parametrize("weaker", ["plate__steel", "column__steel"])
def test_a_weld_is_as_strong_as_the_weaker_steel(weaker):
    welded = changed(BASE, machined=False, weld={"size": 8, "flange_length": 450})
    mild, mixed, strong = (
        verdict(check_element(changed(welded, **changes)), "weld.strength").utilisation
        for changes in ({}, {"steel": "E350", weaker: "E250"}, {"steel": "E350"})
    )
    assert mild == mixed > strong


@pytest.mark.parametrize(
    ("anchors", "code", "kilonewtons"),
    [
        ({"grade": "MS"}, "is800_1984", 120 * 353 / 1e3),
        ({"grade": "MS", "diameter": '5/8"'}, "is800_1962", 120 * 146 / 1e3),
        ({"fy": 200, "fu": 380}, "is800_1984", 200 / 235 * 120 * 353 / 1e3),
        ({"grade": "MS"}, "is800_2007", 235 * math.pi * 144 / 1.1 / 1e3),
        ({"fy": 450, "fu": 500}, "is800_2007", 0.9 * 500 * 353 / 1.25 / 1e3),
    ],
)
def test_anchors_by_their_steel(anchors, code, kilonewtons):
    element = changed(PULLED, anchors=PULLED["anchors"] | anchors)
    found = verdict(check_element(element, code), "anchor.tension")
    assert found.capacity == pytest.approx(kilonewtons)


def test_an_anchor_with_no_ultimate_stress_is_unchecked():
    found = verdict(check_element(changed(PULLED, anchors__fy=250)), "anchor.tension")
    assert found.status == "unchecked"


@pytest.mark.parametrize(
    ("code", "one_rivet"),
    [
        ("is800_1962", 77 * math.pi * 21.5**2 / 4),
        ("is800_1984", 80 * math.pi * 21.5**2 / 4),
        ("is800_2007", 0.8 * 410 * math.pi * 100 / (math.sqrt(3) * 1.25)),
    ],
)
def test_hand_driven_rivets(code, one_rivet):
    result = check_element(changed(RIVETED, fasteners__driven="hand"), code)
    assert verdict(result, "fastener.strength").capacity == pytest.approx(12 * one_rivet / 1e3)


@pytest.mark.parametrize("code", ["is800_1962", "is800_2007"])
def test_weak_cores_are_checked_under_moment(code):
    loads = [{"kind": kind, "axial": 50, "moment": 25} for kind in ("service", "factored")]
    element = changed(PULLED, anchors__grade="MS", pedestal__concrete="12 MPa", loads=loads)
    result = check_element(element, code)
    assert verdict(result, "base.pedestal-bearing").status in ("pass", "fail")
    assert verdict(result, "anchor.embedment").status == "unchecked"
