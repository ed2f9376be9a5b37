"""Unusual bases that are unsafe by a separate calculation, and so must not pass."""

import pytest

from tests.support import changed, check_element, errors_of, template, verdict, whole_template

WELDED_I = {"depth": 200, "width": 200, "flange_thickness": 10, "web_thickness": 8}
BARE = {
    "id": "B",
    "type": "slab_base",
    "steel": "E250",
    "column": WELDED_I,
    "machined": True,
    "plate": {"length": 800, "width": 800, "thickness": 16},
    "pedestal": {"concrete": "M30"},
    "weld": {"type": "butt"},
    "method": "effective_area",
}
KEY = {"width": 200, "depth": 125, "thickness": 32, "grout_thickness": 25, "weld": 12}


def factored(**forces):
    return [{"kind": "factored", **forces}]


@pytest.mark.parametrize("moment", ["moment", "moment_minor"])
def test_an_effective_area_cannot_hold_a_resultant_beyond_the_column(moment):
    axial, beyond = 200e3, 95
    plate = {"length": 1200, "width": 1200, "thickness": 12}
    # The plate folds at the column's face. The bearing's resultant is inside the plate's kern.
    assert axial * beyond > 1.5 * (250 / 1.1) * 1200 * 12**2 / 4
    loads = factored(axial=axial / 1e3, **{moment: axial * (100 + beyond) / 1e6})
    result = check_element(changed(BARE, plate=plate, loads=loads))
    assert verdict(result, "slab.thickness").status == "fail"


def test_friction_on_an_effective_area_has_a_short_lever():
    # All of the bearing lies within 100 mm of the axis, so friction holds at most 13.5 kN·m.
    base = changed(
        BARE, column={"diameter": 150, "wall": 12}, loads=factored(axial=300, torsion=20)
    )
    assert verdict(check_element(base), "base.shear").status == "fail"


def test_friction_on_a_corner_has_a_short_lever():
    # The resultant is 50 mm from two edges, so a triangle of 200 mm sides bears.
    loads = factored(axial=60, moment=21, moment_minor=21, torsion=3)
    base = changed(BARE, method="cantilever", plate__thickness=60, loads=loads)
    shear = verdict(check_element(base), "base.shear")
    assert (shear.status, shear.demand) == ("fail", pytest.approx(3 / 0.05, rel=1e-3))


@pytest.mark.parametrize(("height", "status"), [(300, "unchecked"), (1200, "pass")])
def test_anchors_below_a_pedestal_need_the_footing(height, status):
    base = changed(
        whole_template("slab_base"),
        footing=None,
        pedestal__height=height,
        loads=factored(axial=-150),
    )
    assert verdict(check_element(base), "anchor.breakout").status == status


def test_the_grout_has_one_thickness():
    base = changed(template("slab_base"), shear_key=KEY, pedestal__grout_thickness=100)
    (error,) = errors_of(check_element(base))
    assert "25 mm thick here, but 100 mm on the pedestal" in error


@pytest.mark.parametrize(
    "gap", [{"pedestal__grout_thickness": 25}, {"anchors__stand_off": 25}, {"shear_key": KEY}]
)
def test_a_shear_acts_above_the_grout(gap):
    def figures(moment, **changes):
        loads = [
            {"kind": kind, "axial": 500, "shear": 100, "moment": moment}
            for kind in ("factored", "service")
        ]
        result = check_element(changed(whole_template("slab_base"), loads=loads, **changes))
        rules = ("rc-column.strength", "footing.soil-bearing", "footing.punching")
        return [verdict(result, rule).utilisation for rule in rules]

    assert figures(0, **gap) == pytest.approx(figures(100 * 0.025))


def test_plain_tension_is_not_reported_as_prying():
    base = changed(template("slab_base"), plate__thickness=80, loads=factored(axial=-480))
    result = check_element(base)
    assert verdict(result, "anchor.tension").status == "fail"
    assert "too great even without prying" in verdict(result, "anchor.prying").message


def test_a_keys_moment_pulls_on_the_plate_and_the_concrete():
    def figures(part, **forces):
        base = changed(whole_template("slab_base"), shear_key=KEY, footing=None)
        result = check_element(changed(base, loads=factored(axial=-60, **forces)))
        rules = ("anchor.breakout", "anchor.embedment", "slab.thickness-tension")
        return [verdict(result, rule, part).utilisation for rule in rules]

    # The key bears 25 + 100 / 2 mm below the plate.
    assert figures("key moment", shear=100) == pytest.approx(figures(None, moment=100 * 0.075))
    assert figures(None, shear=100) == pytest.approx(figures(None))
