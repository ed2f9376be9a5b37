"""A rule has one meaning: judged as columns, or one case at a time, the verdicts are the same."""

import random

import pytest

import checker
from checker.engine.judge import judge
from tests.engine.batching import both_ways, whole
from tests.support import changed
from tests.verification.designs import EVERY_KIND, random_elements, random_forces

KEY = {"width": 200, "depth": 125, "thickness": 25, "grout_thickness": 25}
IN_LINE = {"diameter": 24, "grade": "4.6", "embedment": 600, "along": [0], "across": [-150, 150]}
# Variants that take other branches, lack an input, or cannot be worked out.
ODD = {
    "slab_base": [
        {"anchors": None},
        {"anchors": IN_LINE},
        {"anchors__embedment": None},
        {"shear_key": KEY},
        {"pedestal": None},
        {"method": "effective_area"},
        {"weld": {"type": "butt"}},
        {"steel": {"fy": 220, "fu": 400}},
    ],
    "gusseted_base": [{"anchors": None}, {"machined": None}, {"fasteners": None}],
    "pocket_base": [{"connectors": None}, {"pedestal": None}],
    "grillage": [{"encasement": None}, {"soil": None}, {"columns__0__position": 1300}],
    "column_splice": [{"machined": None}, {"web_plates": None}, {"web_fasteners": None}],
}


def random_load(draw, element_type, number):
    forces = random_forces(draw, element_type)
    forces["axial"] *= draw.choice([1, 1, 1, 0.2, -0.1, 0])
    kept = {name: size for name, size in forces.items() if name == "axial" or draw.random() < 0.7}
    includes = draw.choice([[], ["wind"], ["wind", "live"]])
    return {"name": f"L{number}", "kind": "service", "includes": includes, **kept}


def building(element_type, code, count=12):
    elements = []
    for number, (element, draw) in enumerate(random_elements(element_type, code, count)):
        element = changed(element, **draw.choice([{}, *ODD[element_type]]))
        loads = [random_load(draw, element_type, n) for n in range(draw.randint(24, 36))]
        elements.append({**element, "id": f"E{number}", "loads": loads})
    if random.Random(code).random() < 0.5:
        for load in (load for element in elements for load in element["loads"]):
            load["kind"] = "factored"
    return {"code": code, "load_factor": 1.5, "elements": elements}


@pytest.mark.parametrize(("element_type", "code"), EVERY_KIND)
def test_a_batch_finds_what_one_case_at_a_time_finds(element_type, code, monkeypatch):
    together, alone = both_ways(monkeypatch, building(element_type, code))
    assert together.counts["error"] == 0
    assert whole(together) == whole(alone)


def test_an_elements_verdicts_do_not_depend_on_its_neighbours():
    design = building("slab_base", "is800_2007")
    together = whole(checker.check(design))
    each = [checker.check({**design, "elements": [element]}) for element in design["elements"]]
    assert [words for words, _ in together] == [words for one in each for words, _ in whole(one)]


def test_the_trace_that_a_report_prints_gives_the_utilisations_of_a_batch():
    result = checker.check(building("slab_base", "is800_2007", 3))
    judged = [each for each in result.verdicts if each.utilisation]
    again = [judge(each.trace.rule, each.trace.scope()).ratio for each in judged]
    assert len(judged) > 20
    assert again == pytest.approx([each.utilisation for each in judged], rel=1e-12)


def test_one_elements_fault_is_its_own_error(tmp_path):
    (tmp_path / "ruleset.yaml").write_text("format: 1\ntitle: Office\nextends: is800_2007\n")
    (tmp_path / "rules.yaml").write_text(
        "elements: pocket_base\nrules:\n  office.ratio:\n    title: Ratio\n    help: Mend it.\n"
        "    source: {topic: office, basis: practice, evidence: unconfirmed}\n"
        "    check: sqrt(P / 1 kN - connectors.count) <= 100\n"
    )
    loads = [{"kind": "factored", "axial": 20 + n} for n in range(30)]
    elements = [
        changed(element, id=f"P{n}", loads=loads, connectors__count=24 if n == 2 else 12)
        for n, (element, _) in enumerate(random_elements("pocket_base", "is800_2007", 5))
    ]
    result = checker.check({"code": "is800_2007", "elements": elements}, rules=tmp_path)
    statuses = [each.status for each in result.verdicts if each.rule == "office.ratio"]
    assert statuses == ["pass", "pass", "error", "pass", "pass"]
