"""No plate passes that a thin-plate model finds to collapse, and sound plates are not stopped."""

import json
from functools import cache
from pathlib import Path

import pytest
import yaml

import checker
from tests.engine.batching import both_ways, whole
from tests.reports.test_working import redo
from tests.support import EXAMPLES, changed, check_element, is800, template, verdict
from tools.plate_results import BEARINGS, is_stopped, saved_results
from tools.random_bases import verdicts

PLATES = Path(__file__).parent / "plates"
STUDIED = saved_results()
RIBBED = [each for each in STUDIED if "plastic_in_bearing" in each]
NEAR_COLLAPSE = yaml.safe_load((PLATES / "near-collapse.yaml").read_bytes())["elements"]


def element_of(name):
    return yaml.safe_load((PLATES / f"{name}.yaml").read_bytes())["elements"][0]


def test_the_study_has_over_a_hundred_bases():
    assert len(STUDIED) > 100


@pytest.mark.parametrize("bearing", BEARINGS)
def test_every_plate_thinner_than_one_that_the_model_holds_is_stopped(bearing):
    let_through = []
    for each in STUDIED:
        held = [t for t, at, factor in each["trials"] if at <= bearing and factor >= 1]
        if not is_stopped(each["element"], min([each["plastic"], *held]) - 0.1, BEARINGS[bearing]):
            let_through.append(each["element"]["id"])
    assert let_through == []


def test_panels_ask_for_a_little_more_than_the_plastic_thickness():
    for each in RIBBED:
        found = verdicts(each["element"])["slab.thickness"]
        # A plain overhang beside a tube, or across the gap between channels, has a little less.
        least = 1.1 if found.trace.item.values["panel.edges"] > 1 else 1.08
        assert least <= found.demand / each["plastic_in_bearing"] <= 1.6, each["element"]["id"]


@cache
def near_collapse():
    return checker.check(PLATES / "near-collapse.yaml")


@pytest.mark.parametrize("name", [each["id"] for each in NEAR_COLLAPSE])
def test_plates_near_collapse(name):
    """The last word says what the model found.

    `collapses` is with the concrete at 0.9 fck and `yields` at 0.6 fck. `lean` is the plastic
    thickness under a rigid plate's pressure, and `ample` is 1.6 times that.
    """
    found = {each.rule: each.status for each in near_collapse().verdicts if each.element == name}
    strength = {found[f"slab.{rule}"] for rule in ("thickness", "thickness-tension", "inner-panel")}
    holds = {
        "collapses": "fail" in strength,
        "yields": "fail" in strength or found["slab.effective-area"] == "warning",
        "lean": found["slab.thickness"] == "fail",
        "ample": found["slab.thickness"] == "pass",
    }
    assert holds[name.rpartition("-")[2]], found


@pytest.mark.parametrize(
    ("design", "status", "utilisation"),
    [
        (PLATES / "inside-a-box.yaml", "fail", 1.21),
        (PLATES / "between-flanges-1984.yaml", "fail", 1.36),
        (EXAMPLES / "slab-1500kN.yaml", "pass", 0.93),
    ],
)
def test_the_plate_inside_the_column(design, status, utilisation):
    found = verdict(checker.check(design), "slab.inner-panel")
    assert (found.status, found.utilisation) == (status, pytest.approx(utilisation, abs=0.006))


def test_a_bare_outline_is_said_to_have_a_web_of_no_thickness():
    element = changed(element_of("inside-a-box"), column={"depth": 400, "width": 400})
    assert "web of no thickness" in verdict(check_element(element), "slab.inner-panel").message


def test_the_panel_between_side_ribs_reaches_the_web():
    found = verdict(checker.check(PLATES / "side-ribs.yaml"), "slab.thickness")
    assert found.status == "fail"
    assert "side panel from -280 to 280" in found.message


def test_a_thick_plate_clears_the_warning_where_the_edges_cut_the_area():
    result = checker.check(PLATES / "sound-thick-slab.yaml")
    for element, rule in (("ADVICE", "slab.effective-area"), ("METHOD", "slab.thickness")):
        found = verdict(result, rule, element=element)
        assert (found.status, found.demand) == ("pass", pytest.approx(36.6, abs=0.05))


def test_the_effective_area_does_not_excuse_an_overhang_that_bears_only_at_its_end():
    element = changed(
        element_of("thin-under-select-code"),
        method="effective_area",
        plate={"length": 1000, "width": 400, "thickness": 30},
        pedestal={"concrete": "M25", "length": 2000, "width": 800},
        loads=[{"kind": "factored", "axial": 300, "moment": 105}],
    )
    # The resultant is 200 mm beyond the flange, so the plate's moment is about 150 kN·m/m.
    assert verdict(check_element(element), "slab.thickness").demand > 55


def selected_as_code(element):
    design = json.dumps({"format": 1, "code": "is800_2007", "elements": [element]})
    run = is800("check", "-", "--select", "code", "--format", "json", stdin=design)
    return {each["rule"]: each["status"] for each in json.loads(run.stdout)["verdicts"]}


def test_a_plate_under_moment_is_a_requirement_of_the_code():
    assert selected_as_code(element_of("thin-under-select-code"))["slab.thickness"] == "fail"
    assert selected_as_code(element_of("side-ribs"))["slab.thickness"] == "fail"
    gusseted = template("gusseted_base", plate__thickness=6)
    assert selected_as_code(gusseted)["gusset.plate-cantilever"] == "fail"


def test_a_key_bends_a_thin_plate_and_its_weld_must_be_given():
    result = checker.check(PLATES / "key-on-thin-plate.yaml")
    found = verdict(result, "base.key-moment")
    # 300 kN at 125 mm is 37.5 kN·m, half of which acts over the key's 200 mm.
    ratio = 37.5e6 / 2 / 200 / (1.2 * 350 / 1.1 * 12**2 / 6)
    assert (found.status, found.utilisation) == ("fail", pytest.approx(ratio))
    assert verdict(result, "base.key-weld").status == "unchecked"


def test_fix_mends_a_key_and_a_plate_that_collapses(tmp_path):
    key = {"shear_key__weld": 3, "loads__0__shear": 90, "loads__0__axial": 60}
    for element in (changed(element_of("key-on-thin-plate"), **key), element_of("inside-a-box")):
        path = tmp_path / "design.yaml"
        path.write_text(yaml.safe_dump({"format": 1, "code": "is800_2007", "elements": [element]}))
        assert any(each.status == "fail" for each in checker.check(path).verdicts)
        fixed = tmp_path / f"fixed-{element['steel']}.yaml"
        is800("fix", path, "--output", fixed)
        statuses = {each.status for each in checker.check(fixed).verdicts}
        assert "pass" in statuses
        assert not statuses & {"fail", "error"}


def test_every_outline_is_judged_alike_in_a_batch(monkeypatch):
    elements = [each["element"] for each in STUDIED[::3]]
    design = {"format": 1, "code": "is800_2007", "sections": "sp6", "elements": elements}
    together, alone = both_ways(monkeypatch, design)
    assert whole(together) == whole(alone)


def test_the_working_of_every_outline_can_be_redone():
    kinds = {tuple(each["element"]["id"].split(", ")[1:3]): each["element"] for each in STUDIED}
    chosen = [
        each for (outline, ribs), each in kinds.items() if ribs == "both" or outline == "tube"
    ]
    elements = [changed(each, plate__thickness=50) for each in chosen]
    elements.append(changed(element_of("key-on-thin-plate"), shear_key__weld=8))
    design = {"format": 1, "code": "is800_2007", "sections": "sp6", "elements": elements}
    count, wrong = redo(checker.check(design))
    assert count > 300
    assert wrong == []
