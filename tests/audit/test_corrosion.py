import json
import math
import re

import pytest

import checker
from checker.elements.steel.sections import find_section
from checker.elements.steel.sections.resized import resized
from checker.model.edits import value_at
from checker.readers.schedule.keys import NUMBER, element_keys
from tests.audit.test_old_materials import BASE, PULLED, RIVETED
from tests.support import STEEL_TYPES, changed, check_element, is800, template, verdict


def design(element, code="is800_2007"):
    return {"code": code, "load_factor": 1.5, "elements": [element]}


def test_a_thinned_section_loses_its_rectangles():
    left = resized(find_section("I 400x200x8x12", "sp6"), 2, {})
    assert left.area == pytest.approx(2 * 200 * 10 + 380 * 6)
    assert left.elastic_modulus == pytest.approx((200 * 400**3 - 194 * 380**3) / 12 / 200)
    assert left.minor_inertia == pytest.approx((20 * 200**3 + 380 * 6**3) / 12)
    ring = resized(find_section("CHS 200x10", "sp6"), 0, {"wall": 7})
    assert ring.area == pytest.approx(math.pi * (100**2 - 93**2))


@pytest.mark.parametrize("element_type", STEEL_TYPES)
def test_every_thickness_of_steel_is_reduced(element_type):
    element = changed(template(element_type), corrosion=1)
    (entry,) = check_element(element, load_factor=1.5).designs[0].design.entries
    seen = 0
    for key in element_keys(element_type):
        path = tuple(0 if step == NUMBER else step for step in key.path)
        if "thickness" not in key.name or "grout" in key.name or path[0] == "footing":
            continue
        if given := value_at(entry.as_built, path):
            assert value_at(entry.element, path) == given - 1, key.name
            seen += 1
    for given, left in zip(
        *(e.rolled_sections() for e in (entry.as_built, entry.element)), strict=True
    ):
        assert left.web_thickness == pytest.approx(given.web_thickness - 1)
        seen += 1
    assert seen


def test_a_parts_loss_replaces_the_elements():
    result = check_element(changed(BASE, corrosion=2, plate__corrosion=5, column__corrosion=0))
    assert verdict(result, "column.strength").utilisation == pytest.approx(
        1050e3 * 1.1 / 7485 / 250
    )
    assert result.designs[0].notes == (
        "B is checked with the sizes that are left: plate.thickness 50 is 45 mm.",
    )


def test_corrosion_does_not_raise_the_yield_stress():
    """The plate was rolled 50 thick, so it yields at 230 MPa, and not the 240 of a 38 mm plate."""
    needed = math.sqrt(2.5 * 1050e3 / (500 * 450) * 0.7 * 100**2 * 1.1 / 230)
    found = verdict(check_element(changed(BASE, plate__corrosion=12)), "slab.thickness")
    assert found.utilisation == pytest.approx(needed / 38)


def test_a_measured_size_is_what_is_left():
    element = changed(BASE, corrosion=1, column__web_thickness=6.6)
    found = verdict(check_element(element), "column.strength")
    # The flanges lose 1 mm to corrosion, and the web is 1 mm under the catalogue's 7.6.
    area = 7485 - 2 * 250 - (300 - 2 * 10.6) + 2 * 6.6
    assert found.utilisation == pytest.approx(1050e3 * 1.1 / area / 250, rel=3e-3)


def test_an_anchor_loses_diameter_and_its_hole_does_not():
    sound = changed(PULLED, anchors__grade=4.6)
    before, after = (check_element(e, "is800_1984") for e in (sound, changed(sound, corrosion=4)))
    thread = math.sqrt(4 * 353 / math.pi) - 4
    assert verdict(after, "anchor.tension").capacity == pytest.approx(0.03 * math.pi * thread**2)
    assert verdict(after, "anchor.edge").utilisation == verdict(before, "anchor.edge").utilisation


def test_rivets_lose_only_what_they_are_given():
    for changes, diameter in (({"corrosion": 1}, 21.5), ({"fasteners__corrosion": 2}, 19.5)):
        found = verdict(
            check_element(changed(RIVETED, **changes), "is800_1962"), "fastener.strength"
        )
        assert found.capacity == pytest.approx(12 * 0.1 * math.pi * diameter**2 / 4)


def test_a_fillet_loses_half_as_much_throat():
    welded = changed(BASE, machined=False, weld={"size": 8, "flange_length": 450})
    before, after = (
        verdict(check_element(each), "weld.strength").capacity
        for each in (welded, changed(welded, corrosion=2))
    )
    assert after / before == pytest.approx((0.7 * 8 - 1) / (0.7 * 8), rel=2e-3)


@pytest.mark.parametrize(
    ("element", "changes", "said"),
    [
        (BASE, {"corrosion": 7}, "column.section: Under 1 mm"),
        (BASE, {"plate__corrosion": 50}, "plate.thickness: Corrosion leaves"),
        (BASE, {"corrosion": -1}, "outside the range"),
        (BASE, {"corrosion": "10 %"}, "not a known unit"),
        (BASE, {"column__web_thickness": 12}, "column.web_thickness: 12 mm is well over"),
        (PULLED, {"anchors__corrosion": 13}, "over half"),
    ],
)
def test_an_impossible_survey_is_refused(element, changes, said):
    (error,) = check_element(changed(element, **changes)).verdicts
    assert error.status == "error"
    assert said in error.message


def test_rate_gives_what_is_left():
    element = changed(BASE, plate__corrosion=32)
    (rating,) = checker.rate(design(element, "is800_1962")).elements
    pressure = 18**2 * 185 / (3 * 0.75 * 100**2)
    assert rating.multiplier == pytest.approx(pressure * 500 * 450 / 700e3, rel=1e-3)


@pytest.mark.parametrize("changes", [{"plate__corrosion": 35}, {"column__web_thickness": 2}])
def test_fix_leaves_a_survey_alone(changes):
    element = changed(BASE, **changes, loads=[{"kind": "factored", "axial": 1650}])
    fixed = checker.fix(design(element))
    assert not fixed.changes
    assert "survey" in fixed.proposals[0].obstacles[0].reason


def test_the_report_shows_both_sizes(tmp_path):
    file, report = tmp_path / "survey.json", tmp_path / "report.html"
    file.write_text(json.dumps(design(changed(BASE, corrosion=2))))
    is800("check", file, "--output", report)
    text = " ".join(re.sub("<[^>]*>", "", report.read_text(encoding="utf-8")).split())
    assert "48 mm left of 50 mm" in text
    assert "flange 8.6, web 5.6 mm left of ISHB 300" in text
