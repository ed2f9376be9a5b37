"""Whole grillages. The template has 3 ISMB 500 on 12 ISMB 250, both 3.2 m, under 700 x 750."""

import pytest
from pytest import approx

from tests.support import CODES, check_element, template, verdict

PLATE = {"length": 700, "width": 750}
TOP = {"section": "ISMB 500", "count": 3, "length": 3200, "width": 750}


def check(code="is800_1984", changes=(), **forces):
    loads = [{"kind": "service", "axial": 1700, **forces}]
    return check_element(template("grillage", loads=loads, **dict(changes)), code, load_factor=1.5)


def two_columns(width=6000, **forces):
    columns = [
        {"id": name, "position": x, "plate": PLATE} for name, x in (("A", 1500), ("B", 4500))
    ]
    changes = {"columns": columns, "tiers__0__length": 6000, "tiers__1__width": width}
    return check(changes=changes, **{"axial": {"A": 900, "B": 900}, **forces})


def not_passed(result):
    sound = ("pass", "not_applicable")
    return {each.rule: each.status for each in result.verdicts if each.status not in sound}


@pytest.mark.parametrize("code", CODES)
def test_the_template_is_sound(code):
    assert not_passed(check_element(template("grillage"), code)) == {}


def test_one_tier_bears_on_its_own_area():
    result = check(changes={"tiers": [TOP]}, axial=400)
    assert verdict(result, "grillage.soil-bearing").demand == approx(1.1 * 400 / (3.2 * 0.75))
    assert not_passed(result) == {}


def test_a_third_tier_is_loaded_over_the_width_of_the_second():
    second = {"section": "ISMB 500", "count": 5, "length": 3000, "width": 1600}
    third = {"section": "ISMB 250", "count": 10, "length": 3600, "width": 3000}
    result = check("is800_2007", {"tiers": [{**TOP, "length": 1600}, second, third]})
    moments = [verdict(result, "grillage.bending", f"tier {n}").demand for n in (1, 2, 3)]
    assert moments == approx([2550 * 0.9 / 24, 2550 * 2.25 / 40, 2550 * 2 / 80])
    assert verdict(result, "grillage.soil-bearing").demand == approx(1.1 * 1700 / (3.6 * 3))


def test_a_narrow_gap_in_one_tier_forfeits_the_increase_in_all():
    found = verdict(check(changes={"tiers__0__width": 680}), "grillage.bending", "tier 2")
    assert found.capacity == approx(165)
    assert "not granted. A flange gap is too small." in found.message


@pytest.mark.parametrize(("axial", "status"), [(2000, "pass"), (3000, "unchecked"), (4000, "fail")])
def test_with_no_encasement_data_only_a_beam_that_needs_the_increase_is_unchecked(axial, status):
    # The top tier reaches 165 MPa at 2865 kN, and 220 MPa at 3820 kN.
    found = verdict(check(changes={"encasement": None}, axial=axial), "grillage.bending", "tier 1")
    assert found.status == status
    assert found.missing == (("encasement",) if status == "unchecked" else ())


def test_wind_gives_bending_a_half_shear_a_third_and_the_soil_nothing():
    result = check(includes="wind")
    assert verdict(result, "grillage.bending", "tier 1").capacity == approx(247.5)
    assert verdict(result, "grillage.shear", "tier 1").capacity == approx(400 / 3)
    assert verdict(result, "grillage.soil-bearing").capacity == approx(200)


@pytest.mark.parametrize("force", ["moment", "moment_minor", "shear", "shear_minor"])
def test_the_sense_of_a_force_makes_no_difference(force):
    ratios = [
        [
            each.utilisation
            for each in check(changes={"soil__friction": 0.4}, **{force: size}).verdicts
        ]
        for size in (120, -120)
    ]
    assert ratios[0] == approx(ratios[1])


@pytest.mark.parametrize("force", ["moment", "moment_minor"])
def test_no_utilisation_jumps_as_a_moment_rises_from_zero(force):
    stated = {"pedestal": {"permissible_bearing": 4}}
    ratios = [
        [each.utilisation or 0 for each in check("is800_2007", stated, **{force: size}).verdicts]
        for size in (0, 0.01)
    ]
    assert ratios[1] == approx(ratios[0], abs=1e-3)


def test_a_moment_loads_the_end_beam_of_the_crossing_tier():
    share = 1 + 6 * (170 / 1700) / 3.2
    result = check(moment=170)
    shear = share * 1700e3 * (3200 - 750) / (2 * 3200 * 12)
    assert verdict(result, "grillage.shear", "tier 2").demand == approx(shear / (250 * 6.9))
    assert verdict(result, "grillage.soil-bearing").demand == approx(share * 1.1 * 1700 / 3.2**2)


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("forces", [{"axial": -1700}, {"axial": 0, "moment": 50}])
def test_uplift_or_a_moment_with_no_axial_load_fails(code, forces):
    statuses = not_passed(check(code, **forces))
    assert statuses["grillage.no-uplift"] == "fail"
    assert "error" not in statuses.values()


def test_lifting_under_factored_loads_alone_is_solved():
    # D + W puts the resultant 400 mm off centre and 0.9 D + 1.5 W 667, against a kern of 533.
    loads = [{"kind": "dead", "axial": 500}, {"kind": "wind", "moment": 200}]
    result = check_element(template("grillage", loads=loads))
    assert verdict(result, "grillage.no-uplift").utilisation == approx(0.75)
    assert verdict(result, "grillage.stability").status == "pass"


@pytest.mark.parametrize(
    ("forces", "rule"), [({"torsion": 10}, "load.not-taken"), ({"shear": 10}, "grillage.sliding")]
)
def test_a_force_that_cannot_be_checked_is_unchecked(forces, rule):
    assert not_passed(check(**forces)) == {rule: "unchecked"}


def test_two_like_columns_at_the_quarter_points_each_bend_their_own_half():
    result = two_columns()
    moment = 900e3 * (3000 - 700) / (8 * 3)
    assert verdict(result, "grillage.bending", "tier 1").demand == approx(moment / 1809e3, rel=1e-3)
    assert not_passed(result) == {}


def test_the_heavier_column_governs_the_webs():
    found = verdict(two_columns(axial={"A": 800, "B": 1000}), "grillage.web-buckling", "tier 1")
    assert found.demand == approx(1000e3 / 3 / ((700 + 250) * 10.2))
    assert "The column B governs." in found.notes


def test_opposed_minor_moments_do_not_cancel_in_the_top_beams():
    # The outer webs are 570 mm apart, so 57 kN·m puts 100 kN more on one than its 300.
    result = two_columns(moment_minor={"A": 57, "B": -57})
    shear = 400e3 * (3000 - 700) / (2 * 3000)
    assert verdict(result, "grillage.shear", "tier 1").demand == approx(shear / (500 * 10.2))
    assert verdict(result, "grillage.web-buckling", "tier 1").demand == approx(400e3 / (950 * 10.2))


def test_one_column_that_pulls_is_not_hidden_by_the_sum():
    result = two_columns(axial={"A": -50, "B": 1000})
    assert verdict(result, "grillage.column-uplift").status == "unchecked"


def test_top_beams_that_overhang_the_tier_below_are_not_passed_under_two_columns():
    assert not_passed(two_columns(width=4000)) == {"grillage.support-length": "unchecked"}


@pytest.mark.parametrize("code", CODES)
def test_a_slender_beam_is_unchecked_in_every_edition(code):
    girder = {"depth": 900, "width": 180, "web_thickness": 8, "flange_thickness": 16}
    result = check(code, {"tiers__0__section": girder}, axial=300)
    for rule in ("grillage.bending", "grillage.shear"):
        assert verdict(result, rule, "tier 1").status == "unchecked"
