"""Designs, schedules, rule sets, settings, waivers and results saved with 517778d open whole.

The files under saved/ were made with that release. Never regenerate or edit them to suit newer
code. Rules may be added and results corrected, so no exit code or list of verdicts is fixed here.
"""

import json
from math import sqrt

import pytest

import checker
from tests.release.surface import SAVED
from tests.support import CODES, errors_of, figures_of, is800, verdict

TYPES = ["slab_base", "gusseted_base", "pocket_base", "grillage", "column_splice"]


@pytest.fixture(autouse=True)
def in_saved(monkeypatch):
    monkeypatch.chdir(SAVED)


def json_of(command_line):
    result = is800(*command_line.split(), "--format", "json")
    assert result.exit_code != 2, result.output
    return json.loads(result.stdout)


def opened(name, code=None, rules=None):
    result = checker.check(SAVED / name, code, rules=rules)
    assert errors_of(result) == []
    assert [each.message for each in result.verdicts if each.rule == "input.unused"] == []
    return result


@pytest.fixture(scope="module")
def acme():
    return opened("office.yaml", "acme", SAVED / "office" / "acme")


@pytest.mark.parametrize("code", CODES)
def test_a_design_of_each_type_opens(code):
    judged = {v.element for v in opened("design.yaml", code).verdicts if v.utilisation}
    assert judged == {"B1", "GB1", "P1", "G1", "S1"}


def test_the_workbook_template_opens():
    elements = [entry.element for entry in checker.load("schedule.xlsx").entries]
    assert [element.type for element in elements] == TYPES
    assert figures_of(opened("schedule.xlsx")) == figures_of(opened("design.yaml"))


@pytest.mark.parametrize("name", ["thin.yaml", "schedule.csv"])
def test_dimensions_loads_and_an_override_take_effect(name):
    result = opened(name)
    for element, axial in (("THIN", 1500e3), ("LIGHT", 150e3)):
        # Clause 7.4.3.1, with both projections 150 mm and the design's own gamma_m0.
        needed = sqrt(2.5 * axial / (650 * 550) * 0.7 * 150**2 * 1.15 / 240)
        assert verdict(result, "slab.thickness", element=element).demand == pytest.approx(needed)


def test_a_schedule_takes_its_loads_from_a_reaction_file():
    result = checker.check("linked.csv")
    assert errors_of(result) == []
    found = verdict(result, "base.bearing")
    assert (found.element, found.support) == ("BP1", "2")


@pytest.mark.parametrize(
    ("rule", "part", "status", "demand", "capacity"),
    [
        # A replaced step, table and combination: 1.6 x 500 kN on 500 by 400, and fy of 230.
        ("slab.thickness", None, "pass", sqrt(3 * 4 * 75**2 * 1.1 / 230), 20),
        ("slab.thicker-than-flange", None, "fail", 2 * 11.6, 20),
        ("grillage.cover", None, "fail", 150, 100),
        ("acme.plate-thickness", None, "fail", 20, 20 - 4),
        ("acme.pressure", None, "pass", 500e3 / (500 * 400), 5 * 2 / 4),
        ("acme.paint", None, "warning", 20, 15),
        ("acme.anchors", None, "unchecked", None, None),
        ("acme.beams", "tier 1", "fail", 4, 3),
        ("acme.beams", "tier 2", "pass", 4, 12),
        ("acme.beams-overall", None, "fail", 4, 3),
    ],
)
def test_an_office_set_takes_effect(acme, rule, part, status, demand, capacity):
    found = verdict(acme, rule, part)
    assert (found.status, found.demand, found.capacity) == pytest.approx((status, demand, capacity))


def test_an_office_set_keeps_its_sources_and_notes(acme):
    pressure, paint = verdict(acme, "acme.pressure"), verdict(acme, "acme.paint")
    assert (pressure.basis, paint.clause) == ("practice", "Acme DM-3, 5.1")
    assert "The plate is a thin one." in pressure.notes
    assert "Ask the supplier." in paint.notes
    assert "The manual's rules for galvanising." in acme.designs[0].not_covered


def test_a_set_that_extends_nothing_takes_effect():
    result = checker.check("office.yaml", "own", rules="office")
    assert errors_of(result) == []
    assert verdict(result, "own.pressure").utilisation == pytest.approx(500e3 / (500 * 400) / 4)


@pytest.mark.parametrize(("folder", "count"), [("acme", 3), ("own", 1)])
def test_an_office_sets_examples_hold(folder, count):
    result = is800("test", f"office/{folder}")
    assert result.exit_code == 0, result.output
    assert f"{count} of {count} " in result.stdout


def test_settings_and_waivers_take_effect():
    saved = json_of("check office.yaml --config project/is800.toml")
    found = {each["rule"]: each for each in saved["verdicts"]}
    assert {"acme.beams", "grillage.cover"} & found.keys() == set()
    assert found["acme.plate-thickness"]["status"] == "waived"
    # Its utilisation of 1.0 is over the office's 0.8.
    assert found["acme.pressure"]["status"] == "fail"


def test_strict_in_the_settings_fails_a_warning():
    arguments = "check office.yaml --config project/is800.toml --select acme.paint"
    assert json_of(arguments)["status"] == "fail"
    assert json_of(f"{arguments} --no-strict")["status"] != "fail"


def test_a_waiver_for_one_part_takes_effect(acme):
    result = checker.apply_policy(acme, checker.Policy(waivers="project/waivers.yaml"))
    found = verdict(result, "acme.beams", "tier 1")
    assert (found.status, found.waiver) == ("waived", "Accepted after the load test")


def test_a_saved_result_is_compared_with_a_new_one(tmp_path):
    design = (SAVED / "thin.yaml").read_text(encoding="utf-8").replace("150 kN", "1400 kN")
    (tmp_path / "thin.yaml").write_text(design, encoding="utf-8")
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(tmp_path)
        is800("check", "thin.yaml", "-o", "new.json")
    result = is800("diff", "result.json", tmp_path / "new.json", "--format", "json")
    assert result.exit_code == 1, result.output
    changes = json.loads(result.stdout)["changes"]
    plates = [(c["element"], c["kind"]) for c in changes if c["rule"] == "slab.thickness"]
    assert plates == [("LIGHT", "broken")]
