"""The column's rules, from a design's keys to the verdict, and under `fix` and `rate`."""

import random
from math import pi

import pytest

import checker
from tests.rules.plain_column import UNCHECKED, PlainColumn, PlainSection
from tests.support import CODES, changed, is800, verdict, write_design

BASE = {
    "id": "B1",
    "type": "slab_base",
    "steel": "E250",
    "column": {"section": "ISHB 150"},
    "machined": True,
    "plate": {"length": 300, "width": 300, "thickness": 40},
    "pedestal": {"concrete": "M30"},
    "loads": [{"kind": "factored", "axial": 900}],
}
RULES = ("shear", "strength", "slenderness", "buckling", "far-end")


def random_column(draw, code, name):
    """A welded or hollow column as an element, and as plain arithmetic."""
    shape, grade = draw.choice(["i", "i", "box", "round"]), draw.choice(["E250", "E350"])
    depth, width = draw.randrange(250, 600), draw.randrange(180, 300)
    flange, web = draw.randrange(8, 26), draw.randrange(5, 14)
    keys = {"shape": shape, "depth": depth, "width": width}
    keys |= {"flange_thickness": flange, "web_thickness": web}
    if shape == "round":
        keys, width, flange = {"diameter": depth, "wall": web}, depth, web
    lengths = [draw.randrange(1500, 7000) for _ in range(3)]
    keys["effective_length"] = dict(zip(("major", "minor", "torsional"), lengths, strict=True))
    keys |= {"length": 4000, "cm": draw.choice([0.6, 1])}
    names = ("axial", "moment", "moment_minor", "shear", "shear_minor")
    forces = [draw.randrange(-300, 900), *(draw.randrange(most) for most in (120, 15, 90, 8))]
    wind = draw.random() < 0.5
    load = dict(zip(names, forces, strict=True), includes=["live", "wind"] if wind else [])
    load["kind"] = "factored" if code == "is800_2007" else "service"
    element = changed(BASE, id=name, steel=grade, column=keys, loads=[load])
    element["plate"] = {"length": 800, "width": 800, "thickness": 50}
    in_newtons = (a * b for a, b in zip(forces, (1e3, 1e6, 1e6, 1e3, 1e3), strict=True))
    section = PlainSection(shape, depth, width, flange, web, grade)
    plain = PlainColumn(section, code, *in_newtons, wind, KL=lengths, length=4000, cm=keys["cm"])
    return element, plain


@pytest.mark.parametrize("code", CODES)
def test_random_columns_agree_with_plain_arithmetic(code):
    draw = random.Random(code)
    columns = [random_column(draw, code, f"C{number}") for number in range(20)]
    result = checker.check({"code": code, "elements": [element for element, _ in columns]})
    found = {(each.element, each.rule): each for each in result.verdicts}
    for element, plain in columns:
        for rule in RULES:
            expected = getattr(plain, rule.replace("-", "_"))()
            got = found.get((element["id"], f"column.{rule}"))
            if expected is None:
                assert got is None or got.status == "not_applicable", (element, rule)
            elif expected == UNCHECKED:
                assert got.status == UNCHECKED, (element, rule)
            else:
                assert got.utilisation == pytest.approx(expected), (element, rule)


@pytest.mark.parametrize(
    ("name", "area"),
    [
        # The corners of a formed tube have radii of twice and once its wall.
        ("SHS 150x150x6", 4 * 144 * 6 - (4 - pi) * (12**2 - 6**2)),
        ("BOX 150x150x6", 4 * 144 * 6),
        ("CHS 168.3x6", pi * 162.3 * 6),
        ("I 200x150x8x10", 2 * 150 * 10 + 180 * 8),
    ],
)
def test_a_section_named_by_its_sizes_has_its_own_area(name, area):
    result = checker.check(
        {"code": "is800_2007", "elements": [changed(BASE, column__section=name)]}
    )
    assert verdict(result, "column.strength").utilisation == pytest.approx(900e3 * 1.1 / 250 / area)


def test_a_welded_section_is_classed_as_welded_though_it_has_a_name():
    # Its outstand of 14.6 would be semi-compact if it were rolled.
    element = changed(BASE, column__section="I 280x300x8x10")
    result = checker.check({"code": "is800_2007", "elements": [element]})
    assert verdict(result, "column.strength").status == "unchecked"


def test_rate_stops_at_the_columns_squash_load():
    (rating,) = checker.rate({"code": "is800_2007", "elements": [BASE]}).elements
    assert rating.limit.rule == "column.strength"
    assert rating.multiplier == pytest.approx(3448 * 250 / 1.1 / 900e3, rel=1e-3)


def test_fix_changes_a_column_only_when_asked_to(here):
    path = write_design("d.yaml", BASE)
    refused = is800("fix", path)
    assert refused.exit_code == 1
    assert "The column itself is what fails." in " ".join(refused.stdout.split())
    mended = checker.fix(path, change_column=True)
    assert [change.key for change in mended.changes] == ["column.section"]
    assert mended.exit_code == 0
