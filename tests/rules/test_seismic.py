"""Section 12 and IS 18168, from a design's keys to the verdict, and under the other commands."""

from pathlib import Path

import pytest
import yaml

import checker
from tests.engine.batching import both_ways, whole
from tests.reports.test_working import redo
from tests.rules import plain_seismic
from tests.rules.plain_column import PlainColumn, PlainSection
from tests.support import ROOT, changed, check_element, is800, template, verdict, write_design

DESIGN = yaml.safe_load((ROOT / "tests/verification/columns/section-12.yaml").read_bytes())
ELEMENTS = {element["id"]: element for element in DESIGN["elements"]}
WELDED = {"depth": 250, "width": 200, "flange_thickness": 16, "web_thickness": 10}
SECTION = PlainSection("i", 250, 200, 16, 10)
BASE = changed(ELEMENTS["CAPACITY"], column={**WELDED, "length": 1500, "effective_length": 3000})
STATUS = {True: "pass", False: "fail", "unchecked": "unchecked"}


def seismic(**keys):
    given = {"zone": "III", "importance": 1, "is18168": False} | keys
    return {key: value for key, value in given.items() if value is not None}


def frame(kind, fixed, is18168, axial=0):
    column = PlainColumn(SECTION, "is800_2007", axial, KL=(3000,) * 3, length=1500)
    return plain_seismic.PlainFrame(column, (kind, "gravity"), (fixed, False), is18168)


@pytest.mark.parametrize("is18168", [False, True])
@pytest.mark.parametrize(("kind", "base"), [("smf", "fixed"), ("scbf", "pinned")])
def test_capacity_loads_judge_a_base_as_the_same_loads_typed_would(kind, base, is18168):
    shear, moment = frame(kind, base == "fixed", is18168).capacity(0)
    load = {"kind": "factored", "includes": "earthquake", "axial": 200, "shear": 5, "moment": 1}
    loads = [load, {"kind": "overstrength", "axial": 200}]
    keys = seismic(frame=kind, base=base, is18168=is18168)
    derived = check_element(changed(BASE, loads=loads, seismic=keys))
    moments = (moment / 1e6, -moment / 1e6) if moment else (1,)
    raised = [load | {"shear": shear / 1e3, "moment": each} for each in moments]
    typed = check_element(changed(BASE, loads=raised, seismic={"frame": "gravity"}))
    for rule in ("base.bearing", "slab.thickness", "base.key-breakout"):
        expected = verdict(typed, rule).utilisation
        assert verdict(derived, rule, "capacity").utilisation == pytest.approx(expected)
    if is18168 and base == "fixed":
        assert redo(derived)[1] == []


@pytest.mark.parametrize(("kind", "omega"), [("smf", 3), ("ebf", 2.5)])
def test_the_column_carries_the_overstrength_force(kind, omega):
    result = check_element(BASE, seismic=seismic(frame=kind, is18168=True))
    plain = frame(kind, True, True, (1.2 * 150 + 0.5 * 80 + omega * 40) * 1e3)
    assert verdict(result, "seismic.column-axial").utilisation == pytest.approx(
        plain.column_axial(0)
    )
    assert verdict(result, "seismic.slenderness").utilisation == pytest.approx(plain.slenderness())
    assert verdict(result, "seismic.section").status == STATUS[plain.section()]


@pytest.mark.parametrize("kind", ["omf", "ocbf", "smf", "scbf"])
def test_each_frame_is_allowed_only_in_its_zones(kind):
    cases = [
        (zone, *rest)
        for zone in (None, "II", "III", "IV", "V")
        for rest in ((1, False, None), (1.2, True, 15_000), (None, None, None), (1, True, 12_000))
    ]
    names = ("zone", "importance", "is18168", "building_height")
    elements = [
        changed(ELEMENTS["SPLICE"], id=f"S{number}")
        | {"seismic": seismic(frame=kind, **dict(zip(names, case, strict=True)))}
        for number, case in enumerate(cases)
    ]
    result = checker.check({"code": "is800_2007", "elements": elements})
    found = [each.status for each in result.verdicts if each.rule == "seismic.system"]
    assert found == [STATUS[plain_seismic.system((kind,), *case)] for case in cases]


def test_a_braced_splice_develops_the_shear_of_its_web():
    splice = template("column_splice", column=WELDED, fasteners=None, web_fasteners=None)
    splice["seismic"] = seismic(frame="scbf")
    splice["weld"] = {"size": 8, "flange_length": 600, "web_length": 900}
    result = check_element(splice)
    # The weld is the stronger, so the two 160 x 8 plates govern.
    expected = frame("scbf", False, False).splice_web((16, 160, 250), 160, 1e9, 1e9)
    assert verdict(result, "seismic.splice-web").utilisation == pytest.approx(expected)
    assert verdict(result, "seismic.splice-position").status == "warning"
    assert redo(result)[1] == []


def test_an_earthquake_load_asks_for_the_frame():
    found = verdict(check_element(BASE), "seismic.system")
    assert found.status == "unchecked"
    assert "seismic.frame" in found.missing


def test_section_11_leaves_the_capacity_unchecked():
    result = check_element(BASE, "is800_2007_wsm", seismic=seismic(frame="smf"))
    assert verdict(result, "seismic.capacity").status == "unchecked"


def test_the_capacity_verdicts_are_ignored_or_waived_with_their_rule(here):
    weak = changed(BASE, plate__thickness=40, shear_key__weld={"type": "butt"})
    path = write_design("d.yaml", weak, seismic=seismic(frame="smf"))
    failures = [each for each in checker.check(path).verdicts if each.status == "fail"]
    assert {each.part for each in failures} == {"capacity", "capacity and key moment"}
    waiver = {"element": weak["id"], "rule": "seismic.capacity", "part": "capacity"}
    waiver |= {"utilisation": 20, "reason": "The frame stays elastic"}
    Path("w.yaml").write_text(yaml.safe_dump({"format": 1, "waivers": [waiver]}))
    assert is800("check", path, "--ignore", "seismic").exit_code == 0
    assert is800("check", path, "--waivers", "w.yaml").exit_code == 0


def test_a_batch_finds_what_one_case_at_a_time_finds(monkeypatch):
    together, alone = both_ways(monkeypatch, DESIGN)
    assert whole(together) == whole(alone)


def test_rate_knows_that_no_load_cures_a_weak_splice():
    (rating,) = checker.rate(DESIGN | {"elements": [ELEMENTS["LIGHT-SPLICE"]]}).elements
    assert "seismic.splice-flange" in {each.rule for each in rating.incurable}


@pytest.mark.parametrize(
    ("name", "part"), [("CAPACITY", "plate"), ("SPLICE", "flange_plates")], ids=["base", "splice"]
)
def test_fix_thickens_a_plate_for_the_columns_capacity(name, part):
    element = changed(ELEMENTS[name], **{f"{part}__thickness": 50 if part == "plate" else 12})
    fix = checker.fix(DESIGN | {"elements": [element]})
    assert f"{part}.thickness" in [change.key for change in fix.changes]
    assert checker.check(fix.design).counts["fail"] == 0
