"""Each force on a grillage or a pocket base is followed to the soil or the concrete."""

import numpy as np
import pytest
from pytest import approx

import checker
from checker.reports.formats import render
from tests.reports.test_working import redo
from tests.support import CODES, check_element, errors_of, template, verdict

PLATE = {"length": 600, "width": 700}


def grillage(side, capacity, *loads, **changes):
    tiers = [
        {"section": "ISMB 450", "count": 3, "length": side, "width": 700},
        {"section": "ISMB 300", "count": 7, "length": side, "width": side},
    ]
    soil = {"bearing_capacity": capacity, "friction": 0.5}
    given = {"columns": [{"plate": PLATE}], "tiers": tiers, "soil": soil, "loads": list(loads)}
    return template("grillage", **given | changes)


def dead(axial, **forces):
    return {"name": "DL", "kind": "dead", "axial": axial, **forces}


def live(axial):
    return {"name": "LL", "kind": "live", "axial": axial}


def wind(**forces):
    return {"name": "WL", "kind": "wind", **forces}


def with_status(result, *statuses):
    return {each.rule for each in result.verdicts if each.status in statuses}


def design(element, code="is800_2007"):
    return {"format": 1, "code": code, "elements": [element]}


def integrated(length, *patches):
    """The greatest moment and shear, with a rigid beam's no-tension reaction found by search."""
    step = length / 20_000
    x = np.arange(step / 2, length, step)
    load = sum(
        (abs(x - centre) < size / 2) * (force / size + 12 * moment * (x - centre) / size**3)
        for centre, size, force, moment in patches
    )
    low, high = -np.pi * 0.75, np.pi * 0.75
    for _ in range(50):
        tilt = (low + high) / 2
        shape = np.maximum(np.cos(tilt) + np.sin(tilt) * (2 * x / length - 1), 0)
        reaction = shape * load.sum() / shape.sum()
        low, high = (tilt, high) if reaction @ x < load @ x else (low, tilt)
    shear = np.cumsum(reaction - load) * step
    return abs(np.cumsum(shear) * step).max(), abs(shear).max()


WIDE_FOOTING = grillage(3400, 140, dead(1200), live(800), footing={"length": 4000, "width": 4000})
FAR_APART = template(
    "grillage", tiers__1={"section": "ISMB 600", "count": 2, "length": 3200, "width": 3200}
)
THIN_PLATE = template("grillage", columns__0__section="ISHB 450", columns__0__plate__thickness=20)
HIGH_SHEAR = grillage(2400, 240, dead(800), wind(shear=250, moment=180))


def test_soil_beyond_the_beams_bends_them():
    result = check_element(WIDE_FOOTING)
    side = (1.1 * 2000 / 140) ** 0.5
    found = verdict(result, "grillage.overhang-bending", "tier 1")
    assert found.demand == approx(3000 * (side - 0.6) / 24)
    assert with_status(result, "fail") == {"grillage.overhang-bending"}


@pytest.mark.parametrize("code", CODES)
def test_the_margin_comes_from_the_worst_service_load_whatever_the_load_factor(code):
    loads = [{"kind": "service", "axial": axial} for axial in (500, 2000)]
    result = check_element(WIDE_FOOTING | {"loads": loads}, code, load_factor=1.3)
    force = 2000 * (1.3 if code == "is800_2007" else 1)
    found = verdict(result, "grillage.overhang-bending", "tier 2")
    assert found.demand == approx(force * ((1.1 * 2000 / 140) ** 0.5 - 0.7) / 56)


def test_a_footing_that_the_soil_does_not_need_adds_no_moment():
    result = check_element(WIDE_FOOTING | {"soil": {"bearing_capacity": 200}})
    assert verdict(result, "grillage.overhang-bending", "tier 1").status == "not_applicable"


@pytest.mark.parametrize("code", CODES)
def test_two_beams_far_apart_fail(code):
    found = verdict(check_element(FAR_APART, code), "grillage.max-gap")
    assert (found.status, found.utilisation) == ("fail", approx(2780 / 1200))


@pytest.mark.parametrize("code", CODES)
def test_the_lever_of_a_shear_fails_the_soil_and_the_kern(code):
    result = check_element(HIGH_SHEAR, code)
    found = verdict(result, "grillage.soil-bearing-with-shear")
    assert (found.status, found.demand) == ("fail", approx(331, abs=0.5))
    assert verdict(result, "grillage.no-uplift").demand == approx(6 * (180 + 250 * 0.85) / 2.4)


def test_a_sound_grillage_that_lifts_under_factored_loads_passes():
    result = check_element(grillage(2400, 300, dead(800), live(400), wind(moment=210)))
    assert with_status(result, "fail", "unchecked", "error") == set()


@pytest.mark.parametrize("moment", [100, 400, -400, 700])
@pytest.mark.parametrize(("force", "tier", "size"), [("moment", 1, 600), ("moment_minor", 2, 700)])
def test_beams_that_lift_agree_with_integration(moment, force, tier, size):
    result = check_element(grillage(2400, 300, {"kind": "factored", "axial": 720, force: moment}))
    expected, _ = integrated(2400, (1200, size, 720e3, moment * 1e6))
    found = verdict(result, "grillage.bending", f"tier {tier}")
    assert found.demand == approx(expected / 1e6 / (3, 7)[tier - 1], rel=2e-3)


@pytest.mark.parametrize("shears", [(150, -150), (-150, 150), (300, 100)])
def test_each_columns_shear_bends_the_top_tier_in_the_worse_sense(shears):
    places, axials = {"A": 600, "B": 3300}, {"A": 500, "B": 700}
    columns = [{"id": name, "position": x, "plate": PLATE} for name, x in places.items()]
    load = {"kind": "factored", "axial": axials, "shear": dict(zip("AB", shears, strict=True))}
    result = check_element(grillage(4000, 300, load, columns=columns))
    both = [
        integrated(
            4000,
            *(
                (places[name], 600, axials[name] * 1e3, sense * shear * 850e3)
                for name, shear in load["shear"].items()
            ),
        )
        for sense in (1, -1)
    ]
    moment, shear = np.max(both, axis=0)
    assert verdict(result, "grillage.bending", "tier 1").demand == approx(moment / 3e6, rel=3e-3)
    found = verdict(result, "grillage.shear", "tier 1")
    assert found.demand == approx(shear / (3 * 450 * 9.4), rel=3e-3)


@pytest.mark.parametrize("code", CODES)
def test_a_described_plate_is_checked_and_shortens_the_bearing(code):
    result = check_element(THIN_PLATE, code)
    assert verdict(result, "grillage.plate-thickness").status == "fail"
    whole = verdict(check_element(template("grillage"), code), "grillage.web-buckling", "tier 1")
    stiff = verdict(result, "grillage.web-buckling", "tier 1")
    assert stiff.demand / whole.demand == approx(1200 / 990 if "2007" in code else 1)
    assert "The whole plate counts" in whole.message
    assert "The whole plate counts" not in stiff.message


def test_a_column_larger_than_its_plate_is_refused():
    element = template("grillage", columns__0__section="ISHB 450", columns__0__plate__length=400)
    (error,) = errors_of(check_element(element))
    assert "less than the column" in str(error)


@pytest.mark.parametrize(("side", "limit"), [(3400, 220), (3300, 165)])
def test_a_footing_too_small_for_the_cover_earns_no_increase(side, limit):
    element = template("grillage", footing={"length": side, "width": 3400})
    found = verdict(check_element(element, "is800_1984"), "grillage.bending", "tier 1")
    assert found.capacity == approx(limit)


@pytest.mark.parametrize("element_type", ["grillage", "pocket_base", "column_splice"])
def test_a_converted_wind_load_is_unchecked(element_type):
    loads = [{"kind": "service", "includes": "wind", "axial": 400}]
    result = check_element(template(element_type, loads=loads), load_factor=1.5)
    found = verdict(result, "combination.hidden-uplift")
    assert (found.status, found.basis) == ("unchecked", "code")


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize(
    ("element", "rule"),
    [
        (grillage(2400, 300, dead(200), wind(axial=-300)), "grillage.overturning"),
        (grillage(2400, 300, dead(200), wind(axial=-190)), "grillage.overturning"),
        (grillage(2400, 900, dead(200), wind(moment=200)), "grillage.overturning"),
        (grillage(2400, 300, dead(200), wind(shear=100)), "grillage.sliding"),
        (grillage(2400, 100, dead(800)), "grillage.soil-bearing"),
        (grillage(2400, 2000, dead(6000)), "grillage.web-crippling"),
        (template("pocket_base", loads=[dead(2000)]), "pocket.bearing"),
        (template("pocket_base", loads=[dead(-3000)]), "pocket.uplift-bearing"),
    ],
)
def test_stability_and_strength_fail_as_code(code, element, rule):
    found = [each for each in check_element(element, code).verdicts if each.rule == rule]
    assert ("fail", "code") in {(each.status, each.basis) for each in found}


@pytest.mark.parametrize("force", ["moment", "moment_minor", "shear", "shear_minor", "torsion"])
def test_no_force_but_compression_lets_a_pocket_pass(force):
    element = template("pocket_base", embedment=900, loads=[dead(300, **{force: 10})])
    expected = {"load.not-taken"} | (set() if force == "torsion" else {"pocket.surround"})
    assert with_status(check_element(element), "fail", "unchecked") == expected


def test_a_shallow_pocket_fails_under_a_moment():
    element = template("pocket_base", embedment=600, loads=[dead(300, moment=60, shear=20)])
    found = verdict(check_element(element), "pocket.side-bearing")
    top = 30e3 / (150 * 600) + (90e6 + 30e3 * 300) / (150 * 600**2 / 6)
    assert (found.status, found.demand) == ("fail", approx(top))


@pytest.mark.parametrize(
    ("changes", "rule"),
    [
        ({"end_plate__width": 600}, "pocket.end-plate"),
        ({"connectors__length": 2000}, "pocket.connector-length"),
    ],
)
def test_bearing_area_that_nothing_stiffens_is_not_passed(changes, rule):
    assert with_status(check_element(template("pocket_base", **changes)), "unchecked") == {rule}


def test_the_rating_stops_where_the_margin_overloads_the_beams():
    (rating,) = checker.rate(design(WIDE_FOOTING)).elements
    side = (1.1 * 2000 * rating.multiplier / 140) ** 0.5
    assert rating.rule == "grillage.overhang-bending"
    assert 3000 * rating.multiplier * (side - 0.6) / 24 == approx(353, rel=2e-3)


TWO_COLUMNS = [{"id": name, "position": x, "plate": PLATE} for name, x in (("A", 600), ("B", 1800))]


@pytest.mark.parametrize(
    ("forces", "changes"),
    [
        ({"moment": 500, "shear": 50}, {}),
        ({"moment": -700}, {"footing": {"length": 3000, "width": 3000}}),
        ({"moment_minor": 450, "shear_minor": 50}, {}),
        (
            {"axial": {"A": 100, "B": 700}, "shear": {"A": 150, "B": -100}},
            {"columns": TWO_COLUMNS},
        ),
    ],
)
def test_the_working_of_a_beam_that_lifts_can_be_redone(forces, changes):
    element = grillage(2400, 150, {"kind": "factored", "axial": 720, **forces}, **changes)
    result = check_element(element, load_factor=1.5)
    html = render("html", result)
    assert redo(result)[1] == []
    assert "end lifts" in html
    assert "mm lifts at the" in html
    assert "DOES NOT HOLD" not in html
