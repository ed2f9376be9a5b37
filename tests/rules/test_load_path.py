"""Under each force and edition, every link that a steel element loads has a verdict."""

import json
from collections import defaultdict

import pytest
import yaml

import checker
from checker.rulesets.library import built_in
from checker.rulesets.program import program_for
from tests.support import CODES, ROOT, STEEL_TYPES, changed, check_element, template

FORCES = {
    "compression": {"axial": 900},
    "uplift": {"axial": -150},
    "moment": {"axial": 100, "moment": 40},
    "moment_minor": {"axial": 100, "moment_minor": 30},
    "shear": {"axial": 100, "shear": 80},
    "shear_minor": {"axial": 100, "shear_minor": 80},
    "torsion": {"axial": 100, "torsion": 10},
}
# The forces that no rule follows to the end. They must be unchecked.
NOT_FOLLOWED = {"pocket_base": set(FORCES) - {"compression"}, "grillage": {"torsion"}}

SLAB, GUSSETED, POCKET, GRILLAGE, SPLICE = map(
    template, ("slab_base", "gusseted_base", "pocket_base", "grillage", "column_splice")
)
ANCHORS = {"diameter": 24, "grade": "4.6", "embedment": 600, "along": [-280, 280]}
ANCHORS |= {"across": [-120, 120], "end": "plate", "plate_size": 100}
KEY = {"width": 200, "thickness": 40, "depth": 150, "grout_thickness": 25, "weld": 10}
BOX = {"shape": "box", "depth": 300, "width": 250, "flange_thickness": 8, "web_thickness": 8}
PLAIN_SLAB = changed(
    SLAB,
    column={"section": "ISHB 300", "effective_length": 3000},
    plate={"length": 700, "width": 420, "thickness": 40},
    pedestal={"concrete": "M25", "length": 1000, "width": 700},
    anchors=ANCHORS,
)
UNBOLTED = {key: value for key, value in SPLICE.items() if "fasteners" not in key}
# Between them, these have every part that a type can have.
ELEMENTS = {
    "slab": PLAIN_SLAB,
    "keyed": changed(PLAIN_SLAB, shear_key=KEY, weld={"type": "butt"}),
    "cleated": changed(PLAIN_SLAB, weld=None, fasteners=GUSSETED["fasteners"] | {"ply": 10}),
    "deep grout": changed(PLAIN_SLAB, pedestal__grout_thickness=75),
    "ribbed box": changed(
        PLAIN_SLAB,
        column=BOX,
        stiffeners={"thickness": 16, "height": 200, "weld": 8, "across": [0]},
    ),
    "gusseted": changed(GUSSETED, anchors=ANCHORS),
    "welded gussets": changed(
        GUSSETED,
        fasteners=None,
        plate={"length": 640, "width": 900, "thickness": 40},
        pedestal={"concrete": "M25"},
        gusset={"thickness": 10, "height": 420, "weld": 8},
        weld={"size": 8, "flange_length": 700},
        anchors=ANCHORS,
    ),
    "pocket": changed(POCKET, embedment=900, end_plate__thickness=20),
    "grillage": changed(
        GRILLAGE,
        columns__0__section="ISHB 450",
        columns__0__plate__thickness=50,
        soil={"bearing_capacity": 85, "friction": 0.5},
        footing={"length": 3800, "width": 3800},
    ),
    "bolted splice": changed(SPLICE, machined=False, fasteners__end=70),
    "inner plates": changed(
        SPLICE, machined=False, fasteners__end=70, inner_plates={"width": 100, "thickness": 12}
    ),
    "welded splice": changed(UNBOLTED, weld={"size": 6, "flange_length": 600, "web_length": 500}),
    "stepped splice": changed(
        SPLICE, upper_column={"section": "ISHB 250"}, bearing_plate={"thickness": 40}
    ),
}


def walk(code):
    """Every element under each force in turn."""
    elements = [
        changed(
            element,
            id=f"{name}/{force}",
            loads=[{"kind": kind, "includes": [], **forces} for kind in ("service", "factored")],
        )
        for name, element in ELEMENTS.items()
        for force, forces in FORCES.items()
    ]
    return {"format": 1, "code": code, "elements": elements}


def office(folder, code, rules):
    """An office's set that changes these rules of an edition."""
    folder = folder / "office"
    folder.mkdir()
    (folder / "ruleset.yaml").write_text(f"{{format: 1, title: Office, extends: {code}}}")
    replaced = {name: {"replaces": code, **change} for name, change in rules.items()}
    (folder / "rules.yaml").write_text(json.dumps({"rules": replaced}))
    return folder


def links_of(code):
    """Each link of the steel types, with the rules that the edition has for it."""
    links = defaultdict(set)
    for name in STEEL_TYPES:
        program = program_for(built_in().sets[code], name)
        for link, merged in program.merged_entries.links.items():
            links[link] |= set(merged.spec.rules) & set(program.rules)
    return links


def statuses(result):
    found = defaultdict(dict)
    for each in result.verdicts:
        assert each.status != "error", each.message
        if each.status != "not_applicable":
            found[each.element][each.rule] = each.status
    return found


@pytest.mark.parametrize("code", CODES)
def test_every_loaded_link_has_a_verdict(code, tmp_path):
    links = links_of(code)
    judged = statuses(checker.check(walk(code)))
    # Advice judges nothing, so with every rule as advice, each link shows where it is loaded.
    as_advice = {rule: {"advice": True} for rules in links.values() for rule in rules}
    bare = statuses(checker.check(walk("office"), rules=office(tmp_path, code, as_advice)))
    loaded = {name: links.keys() & found.keys() for name, found in bare.items()}

    assert {
        (name, link)
        for name, own in loaded.items()
        for link in own
        if link in judged[name] or not links[link] & judged[name].keys()
    } == set()
    # The walk reaches every link, except those that only a frame of Section 12 loads.
    seismic = {link for link, rules in links.items() if all("seismic" in rule for rule in rules)}
    assert links.keys() - seismic - set().union(*loaded.values()) == set()

    for name, element in ELEMENTS.items():
        for force in FORCES:
            own = f"{name}/{force}"
            if force in NOT_FOLLOWED.get(element["type"], ()):
                assert judged[own]["load.not-taken"] == "unchecked", own
            else:
                assert "load.not-taken" not in judged[own], own
                assert loaded[own], own


@pytest.mark.parametrize(
    ("element_type", "rule", "link"),
    [
        ("slab_base", "weld.shear", "link.web-weld"),
        ("gusseted_base", "gusset.bending", "link.gusset-bending"),
        ("pocket_base", "pocket.bearing", "link.pocket-bearing"),
        ("grillage", "grillage.web-buckling", "link.web-buckling"),
        ("column_splice", "splice.web-shear", "link.web-plate-shear"),
    ],
)
def test_a_rule_that_is_switched_off_leaves_its_link_unchecked(tmp_path, element_type, rule, link):
    element = template(element_type)
    assert check_element(element).exit_code == 0
    rules = office(tmp_path, "is800_2007", {rule: {"when": "false"}})
    result = check_element(element, "office", rules)
    assert {each.rule for each in result.verdicts if each.status == "unchecked"} == {link}
    assert checker.apply_policy(result, checker.Policy(max_utilisation=0.999)).exit_code == 3
    assert "no rule judges" in checker.render("html", result)


def stops(element, code="is800_2007"):
    return check_element(element, code).designs[0].not_covered


def test_a_base_taken_down_to_the_soil_lists_at_most_five_items():
    shed = yaml.safe_load((ROOT / "tests/concrete/shed.yaml").read_text())["elements"][0]
    under_wind = changed(shed, loads=shed["loads"][:3], anchors__end="hook")
    assert len(stops(changed(under_wind, column__effective_length=3000))) <= 5


@pytest.mark.parametrize("code", CODES)
def test_a_splice_lists_nothing_of_concrete(code):
    listed = " ".join(stops(SPLICE, code)).lower()
    assert [word for word in ("concrete", "pedestal", "anchor", "13920") if word in listed] == []


@pytest.mark.parametrize(
    ("words", "with_it", "without"),
    [
        ("cleats", ELEMENTS["cleated"], PLAIN_SLAB),
        ("no web behind", changed(ELEMENTS["ribbed box"], column=SLAB["column"],
                                  stiffeners__across=[-75, 75]), ELEMENTS["ribbed box"]),
        ("joint between a gusset", changed(GUSSETED, machined=False), GUSSETED),
        ("welds of the connectors", POCKET, changed(POCKET, connectors=None)),
        ("taken as stiff", POCKET, ELEMENTS["pocket"]),
        ("column's plate", GRILLAGE, ELEMENTS["grillage"]),
        ("holding-down", changed(GRILLAGE, loads__0__moment=300), GRILLAGE),
        ("bolts and ties", changed(GRILLAGE, loads__0__shear=10), GRILLAGE),
        ("offset between the axes", ELEMENTS["stepped splice"], SPLICE),
        ("packing", changed(ELEMENTS["welded splice"], packing=10), ELEMENTS["welded splice"]),
        ("net section of web", changed(SPLICE, web_plates__width=120), SPLICE),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)  # fmt: skip
def test_an_item_is_listed_only_where_it_bears(words, with_it, without):
    assert words in " ".join(stops(with_it))
    assert words not in " ".join(stops(without))


WEAK = {
    "stiffener.wall": changed(
        ELEMENTS["ribbed box"],
        column=BOX | {"flange_thickness": 6},
        plate__thickness=22,
        stiffeners__height=250,
        stiffeners__weld=10,
        loads=[{"kind": "factored", "axial": 800}],
    ),
    "weld.web-eccentricity": changed(
        ELEMENTS["welded splice"],
        weld__web_size=5,
        weld__web_length=440,
        loads=[{"kind": "factored", "axial": 500, "shear": 200}],
    ),
    "splice.plate-buckling": changed(
        ELEMENTS["bolted splice"],
        fasteners__end=150,
        fasteners__type="hsfg",
        fasteners__grade="10.9",
        fasteners__slip_factor=0.5,
        loads=[{"kind": "factored", "axial": 900}],
    ),
}


@pytest.mark.parametrize("rule", WEAK)
def test_a_design_that_fails_in_one_link_is_rated_by_it_and_mended(rule):
    design = {"format": 1, "code": "is800_2007", "elements": [WEAK[rule]]}
    assert {each.rule for each in checker.check(design).verdicts if each.status == "fail"} == {rule}
    assert checker.rate(design).elements[0].rule == rule
    assert checker.fix(design).exit_code == 0
