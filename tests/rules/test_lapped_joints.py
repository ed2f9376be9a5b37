"""Joints whose weak part is easy to miss: each has a sound design, and one that must not pass."""

from math import hypot, sqrt

import pytest
from pytest import approx

from tests.support import CODES, changed, check_element, template, verdict


def plates(depth, width, flange, web):
    return {"depth": depth, "width": width, "flange_thickness": flange, "web_thickness": web}


def under(element, code="is800_2007", **forces):
    """The forces are factored; working stress gets two thirds of them."""
    load = {"kind": "factored", **forces}
    if code != "is800_2007":
        load = {"kind": "service", **{name: force / 1.5 for name, force in forces.items()}}
    return check_element(changed(element, loads=[load]), code)


COLUMN = plates(400, 250, 20, 12)
BARE = template("column_splice", column=COLUMN, fasteners=None, web_fasteners=None, web_plates=None)
LAPPED = changed(
    BARE, flange_plates={"width": 220, "thickness": 20}, weld={"size": 6, "flange_length": 600}
)
BUTTED = changed(BARE, flange_plates=None, weld={"type": "butt"})
GUSSETED = template(
    "gusseted_base",
    column=COLUMN,
    machined=False,
    fasteners=None,
    plate={"length": 700, "width": 600, "thickness": 50},
    gusset={"thickness": 16, "height": 400, "weld": 10},
    weld={"size": 8, "flange_length": 1000},
)
YIELD = 250 / 1.1


@pytest.mark.parametrize("code", CODES)
def test_a_minor_shear_twists_the_weld_of_a_flange_plate(code):
    result = under(LAPPED, code, axial=0, shear_minor=600)
    force = 300e3 if code == "is800_2007" else 200e3
    # Two runs of 300 mm, 220 apart, with their centre 150 mm from the joint.
    twist = force * 150 / (2 * 300**3 / 12 + 600 * 110**2)
    found = verdict(result, "weld.flange-eccentricity")
    assert found.demand == approx(hypot(twist * 110, force / 600 + twist * 150) / 4.2)
    assert (found.status, verdict(result, "weld.strength").status) == ("fail", "pass")


@pytest.mark.parametrize("code", CODES)
def test_a_weld_with_no_room_on_its_gusset_does_not_pass(code):
    assert under(GUSSETED, code, axial=1200).exit_code == 0
    low = changed(GUSSETED, gusset__height=250, weld={"size": 5, "flange_length": 2500})
    assert verdict(under(low, code, axial=1800), "weld.strength").status == "unchecked"


def test_a_welded_gusset_under_an_unmachined_column_asks_for_its_weld():
    result = under(changed(GUSSETED, gusset__weld=None), axial=1200)
    assert (verdict(result, "gusset.plate-weld").status, result.exit_code) == ("unchecked", 3)


def test_rows_of_bolts_must_fit_on_the_gusset():
    found = verdict(
        check_element(template("gusseted_base", gusset__height=300)), "gusset.fasteners-fit"
    )
    assert (found.status, found.demand) == ("fail", approx(6 * 55 + 2 * 1.5 * 22))


def test_a_thin_gusset_cannot_carry_a_heavy_flange():
    heavy = changed(GUSSETED, column=plates(400, 300, 40, 20), plate__width=350)
    found = verdict(under(heavy, axial=4000), "gusset.direct-stress")
    assert (found.status, found.demand) == ("fail", approx(2000e3 / (350 * 16)))


def test_a_short_lap_cannot_load_a_heavy_web():
    splice = changed(
        LAPPED,
        column=plates(500, 200, 10, 12),
        flange_plates={"width": 170, "thickness": 32},
        weld={"size": 14, "flange_length": 570, "lap": 200},
    )
    found = verdict(under(splice, axial=-2000), "column.flange-force")
    assert found.status == "fail"
    assert found.capacity == approx((200 * 10 + 200 * 12 / sqrt(3)) * YIELD / 1000)


def test_a_box_butted_on_an_i_is_joined_only_by_its_flanges():
    assert under(changed(BUTTED, upper_column=plates(400, 250, 16, 10)), axial=-2000).exit_code == 0
    box = changed(BUTTED, upper_column={"section": "BOX 400x250x12"})
    found = verdict(under(box, axial=-2000), "splice.common-weld")
    assert (found.status, found.demand) == ("fail", approx(2000e3 / (2 * 250 * 12)))


def test_the_lap_of_a_web_plate_is_asked_for_where_it_decides():
    splice = changed(
        LAPPED,
        web_plates={"count": 2, "width": 280, "thickness": 10},
        weld={"size": 6, "flange_length": 600, "web_length": 560},
    )

    def status(element, shear):
        return verdict(under(element, axial=100, shear=shear), "weld.web-eccentricity").status

    # 280 mm of 6 mm fillet holds 222.7 kN, over the root of 1 + (6 e / 280)², on each plate.
    assert [status(splice, shear) for shear in (135, 250, 345)] == ["pass", "unchecked", "fail"]
    laps = [changed(splice, weld__web_lap=lap) for lap in (60, 80)]
    assert [status(each, 250) for each in laps] == ["pass", "fail"]


CHANNELS = {"section": "2-ISMC 300", "width": 1000}


def test_gussets_span_the_gap_between_two_channels():
    plate = {"length": 420, "width": 1020, "thickness": 40}
    low = changed(GUSSETED, column=CHANNELS, plate=plate, gusset__height=150)
    found = verdict(under(low, axial=1900), "gusset.bending-between-sections")
    # Half of the load, spread over the plate, on a span between the middles of the flanges.
    moment = 950e3 / 1020 * (910**2 / 8 - 55**2 / 2)
    assert (found.status, found.demand) == ("fail", approx(6 * moment / (16 * 150**2)))


def test_a_splice_plate_that_lies_between_two_channels_does_not_pass():
    result = under(changed(LAPPED, column=CHANNELS), axial=500)
    assert verdict(result, "splice.plate-span").status == "unchecked"


def test_one_line_of_bolts_fits_on_each_section_across_the_gap():
    twin = {"section": "2-ISMB 300", "width": 420}
    base = template("gusseted_base", column=twin, fasteners__gauge=280)
    result = check_element(base)
    found = [verdict(result, rule).status for rule in ("fastener.fit", "fastener.section-fit")]
    assert found == ["pass", "pass"]


@pytest.mark.parametrize(("diameter", "exit_code"), [(400, 0), (340, 0), (300, 3)])
def test_a_tube_must_stand_on_the_wall_of_the_one_below(diameter, exit_code):
    tubes = changed(
        BUTTED,
        column={"diameter": 400, "wall": 40},
        upper_column={"diameter": diameter, "wall": 10},
    )
    assert under(tubes, axial=1500).exit_code == exit_code


def test_a_thin_bearing_plate_cannot_take_the_webs_of_a_narrower_box():
    boxes = changed(
        BUTTED,
        column={"section": "BOX 400x400x12"},
        upper_column={"section": "BOX 400x200x12"},
        bearing_plate={"thickness": 10},
    )
    assert verdict(under(boxes, axial=3000), "splice.bearing-plate-webs").status == "fail"
    assert under(changed(boxes, bearing_plate__thickness=80), axial=3000).exit_code == 0


def test_a_wide_thin_plate_works_only_near_the_flange():
    wide = changed(LAPPED, machined=False, flange_plates={"width": 700, "thickness": 8})
    found = verdict(under(wide, axial=2400), "splice.wide-plate")
    assert (found.status, found.demand) == ("fail", approx(1200e3 / (8 * (250 + 27.2 * 8))))


def test_web_plates_must_fit_on_the_side_of_a_box():
    box = template("column_splice", column={"section": "BOX 300x250x10"}, web_plates__width=600)
    assert verdict(check_element(box), "splice.web-plate-fit").status == "fail"


def test_the_webs_of_channels_that_face_opposite_ways_are_not_joined():
    toes_in = {"section": "2-ISMC 300", "width": 300}
    turned = toes_in | {"section": "2-ISMC 300 B/B"}
    for upper, status in ((toes_in, "pass"), (turned, "fail")):
        result = under(changed(BUTTED, column=toes_in, upper_column=upper), axial=-1900)
        assert verdict(result, "splice.common-weld").status == status


def test_a_butt_weld_passes_the_minor_moment_through_a_bearing_plate():
    stepped = changed(
        BUTTED, upper_column=plates(300, 250, 20, 12), bearing_plate={"thickness": 12}
    )
    found = verdict(under(stepped, axial=0, moment_minor=90), "splice.bearing-plate")
    assert found.status == "fail"
