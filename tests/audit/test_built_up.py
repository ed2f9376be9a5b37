"""Compound columns, channels in a grillage, and splice plates inside the flanges."""

import json
import math

import pytest

from checker.readers.schedule.heading_matching import match_heading
from tests.audit.test_old_materials import BASE, RIVETED
from tests.support import changed, check_element, is800, template, verdict

TWIN = {"section": "2-ISMB 300", "width": 440}
ANGLES = {"section": "4-ISA 100x100x10 laced", "depth": 300, "width": 440}
SPLICE = {
    "id": "S",
    "type": "column_splice",
    "steel": "E250",
    "machined": False,
    "column": {"section": "ISHB 300 @ 58.8"},
    "flange_plates": {"width": 240, "thickness": 10},
    "inner_plates": {"width": 100, "thickness": 12},
    "fasteners": {
        **{"type": "rivet", "diameter": 20, "count": 8, "rows": 4},
        **{"pitch": 70, "gauge": 140, "edge": 50},
    },
    "loads": [{"kind": "service", "axial": 100, "moment": 60}],
}
RIVET = 100 * math.pi * 21.5**2 / 4
CHANNELS = changed(template("grillage"), tiers__0__section="ISMC 400")


def factored(**forces):
    return [{"kind": "factored", **forces}]


def test_a_plate_spans_between_twin_sections():
    result = check_element(changed(BASE, column=TWIN), sections="sp6")
    moment = 1050e3 / (500 * 450) * (300**2 / 8 - 75**2 / 2)
    needed = math.sqrt(6 * moment / (1.2 * 230 / 1.1))
    assert verdict(result, "slab.between-sections").utilisation == pytest.approx(needed / 50)
    assert verdict(result, "column.strength").utilisation == pytest.approx(
        1050e3 * 1.1 / 250 / 11252
    )


def test_four_angles_bend_about_the_columns_axis():
    result = check_element(changed(RIVETED, column=ANGLES, loads=factored(axial=900, moment=50)))
    inertia = (200 * (300**3 - 280**3) + 20 * (280**3 - 100**3)) / 12
    stress = 900e3 / 7600 + 50e6 / (inertia / 150)
    assert verdict(result, "column.strength").utilisation == pytest.approx(stress * 1.1 / 250)
    assert verdict(result, "gusset.bending-between-sections").status == "pass"
    assert verdict(result, "fastener.section-fit").capacity == 100


@pytest.mark.parametrize(
    ("element", "rule"),
    [
        (changed(BASE, column=ANGLES), "slab.between-sections"),
        (changed(BASE, column={"section": "2-ISMC 250"}), "column.spacing"),
        (changed(BASE, column={"section": "2-ISMB 300"}), "column.spacing"),
        (changed(BASE, column=TWIN | {"effective_length": 3000}), "column.buckling"),
        (changed(BASE, column=TWIN, loads=factored(axial=900, moment_minor=9)), "column.strength"),
        (changed(RIVETED, column=ANGLES, loads=factored(axial=900, shear=9)), "column.shear"),
        (changed(SPLICE, column=TWIN, inner_plates=None), "link.compound-column-splice"),
        (
            changed(
                template("pocket_base"),
                column=TWIN,
                end_plate={"length": 450, "width": 450},
                pedestal={"concrete": "M20"},
            ),
            "link.compound-column-end",
        ),
        (changed(CHANNELS, encasement=None), "grillage.channel-restraint"),
    ],
)
def test_what_no_rule_follows_is_unchecked(element, rule):
    result = check_element(element, load_factor=1.5)
    assert {v.status for v in result.verdicts if v.rule == rule} - {"not_applicable"} == {
        "unchecked"
    }


def test_a_channels_whole_flange_is_an_outstand():
    """100 / 6 exceeds 15.7, though half of it would not."""
    thin = changed(CHANNELS, tiers__0__flange_thickness=6.3, steel={"fy": 250})
    for element, unchecked in ((CHANNELS, False), (thin, True)):
        found = verdict(check_element(element, load_factor=1.5), "grillage.bending", "tier 1")
        assert (found.status == "unchecked") == unchecked


def test_equal_areas_put_the_rivets_in_double_shear():
    result = check_element(SPLICE, "is800_1984")
    lever = (310 + (300 - 21.2 - 12)) / 2
    rivets = verdict(result, "fastener.strength")
    assert rivets.demand == pytest.approx(50 + 60e3 / lever)
    # Bearing on the flange is a little less than two planes in shear.
    assert rivets.capacity == pytest.approx(8 * min(2 * RIVET, 300 * 21.5 * 10.6) / 1e3)
    half = (60e3 / lever - 50) / 2
    assert verdict(result, "splice.plate-tension").demand == pytest.approx(half)
    inner = verdict(result, "splice.inner-plate-tension")
    assert (inner.demand, inner.capacity) == pytest.approx((half, 0.15 * 157 * 12))


def test_thin_inner_plates_earn_less_than_double_shear():
    element = changed(SPLICE, flange_plates__thickness=20, inner_plates__thickness=10)
    found = verdict(check_element(element, "is800_1984"), "fastener.strength")
    assert found.capacity == pytest.approx(8 * RIVET * 6800 / 4800 / 1e3)


def test_inner_plates_do_not_help_with_a_minor_moment():
    bent = changed(SPLICE, loads=[{"kind": "service", "moment_minor": 8}])
    with_them, without = (
        check_element(each, "is800_1984") for each in (bent, changed(bent, inner_plates=None))
    )
    for rule in ("fastener.strength", "splice.plate-tension", "splice.plate-compression"):
        assert verdict(with_them, rule).utilisation >= verdict(without, rule).utilisation, rule


@pytest.mark.parametrize(
    ("element", "said"),
    [
        (changed(BASE, column={"section": "4-ISA 100x100x10"}), "needs its depth and width"),
        (changed(BASE, column=ANGLES | {"depth": 150}), "need 200 mm or more"),
        (changed(BASE, column=TWIN | {"width": 250}), "need 280 mm or more"),
        (changed(BASE, column={"section": "2-ISA 100x100x10"}), "not a compound section"),
        (changed(SPLICE, column={"section": "SHS 250x250x10"}), "only in an I section"),
        (changed(SPLICE, fasteners__count=12), "same number of full lines"),
        (changed(SPLICE, flange_plates=None), "a plate outside the flange"),
    ],
)
def test_an_impossible_arrangement_is_refused(element, said):
    (error,) = check_element(element).verdicts
    assert said in error.message


def test_a_schedule_takes_a_survey(tmp_path):
    file = tmp_path / "survey.csv"
    file.write_text(
        "Code,is800_1962\nType,slab_base\nKind,service\n"
        "Mark,Steel,Plate steel,Column section,Column width,Column web thickness,Corrosion,"
        "Plate corrosion,Plate length,Plate width,Plate thickness,Concrete,Axial (t)\n"
        'C1,IS 226,23 kg/mm2,2-ISMB 300,"1\'-3""",6,1,4,"1\'-8""","1\'-6""","1 1/2""",1:2:4,60\n'
    )
    text = " ".join(is800("check", file).stdout.split())
    assert "flange 11.4, web 6 mm; plate.thickness 38.1 is 34.1 mm" in text


def test_each_is_drawn_in_the_report(tmp_path):
    elements = [
        changed(BASE, column=TWIN),
        changed(RIVETED, id="A", column=ANGLES),
        SPLICE,
        CHANNELS,
    ]
    file, report = tmp_path / "all.json", tmp_path / "report.html"
    file.write_text(json.dumps({"code": "is800_1984", "load_factor": 1.5, "elements": elements}))
    is800("check", file, "--output", report)
    text = report.read_text(encoding="utf-8")
    for label in ("2 × ISMB 300", "4 × ISA 100x100x10", "inner plates 2 × 100 × 12", "× ISMC 400"):
        assert label in text


@pytest.mark.parametrize(
    ("element_type", "heading", "key"),
    [
        ("slab_base", "fy", "steel.fy"),
        ("column_splice", "Fu", "steel.fu"),
        ("gusseted_base", "Electrode fu", "weld.electrode_fu"),
        ("grillage", "Web thickness 1", "tiers.section.web_thickness"),
        ("grillage", "Root radius 2", "tiers.section.root_radius"),
        ("grillage", "Tier 1 web thickness", "tiers.web_thickness"),
    ],
)
def test_a_short_heading_keeps_its_meaning_beside_a_like_key(element_type, heading, key):
    assert match_heading(heading, (element_type,)).key.name == key
