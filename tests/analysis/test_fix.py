import json
import random
import shutil
from pathlib import Path

import pytest

import checker
from checker import api
from checker.analysis.fix.proposal import candidates_of
from checker.analysis.fix.search import FixSearch
from checker.elements.registry import ELEMENT_TYPES
from checker.engine.governing import GoverningSearch
from tests.analysis.spoiling import least_of_all, narrow, spoiled
from tests.support import EXAMPLES, TYPES_AND_CODES, changed, is800, template, write_design
from tests.verification.designs import under

UNTOUCHED = ("loads", "soil", "column", "upper_column", "steel", "pedestal", "machined")


def design_of(element, code="is800_2007"):
    return {"code": code, "load_factor": 1.5, "elements": [element]}


# The column needs 2900 kN / 150 MPa = 19,333 mm², and the heaviest I of SP 6 has 18,486.
# A survey is never rewritten.
BEYOND_FIX = ("gusseted-riveted-2900kN", "mill-audit")
MENDABLE = [path for path in sorted(EXAMPLES.glob("*.yaml")) if path.stem not in BEYOND_FIX]


@pytest.mark.parametrize("name", BEYOND_FIX)
def test_an_example_that_no_allowed_change_mends_is_left_as_it_is(name):
    fix = checker.fix(EXAMPLES / f"{name}.yaml")
    assert (fix.changes, fix.exit_code) == ((), 1)


@pytest.mark.parametrize("path", MENDABLE, ids=lambda path: path.stem)
def test_every_example_is_mended_and_keeps_its_comments(path, tmp_path):
    is800("fix", path, "--change-column", "-o", tmp_path / "fixed.yaml")
    counts = checker.check(tmp_path / "fixed.yaml").counts
    assert (counts["fail"], counts["error"]) == (0, 0)
    before, after = (
        each.read_text("utf-8").split("\n") for each in (path, tmp_path / "fixed.yaml")
    )
    assert [line.partition("#")[2] for line in after] == [line.partition("#")[2] for line in before]
    assert (before == after) == (checker.check(path).counts["fail"] == 0)


def test_elements_that_share_batches_get_the_changes_that_each_gets_alone():
    loads = [
        {"name": f"L{n}", "kind": "factored", "axial": 900 + 37 * (n * 7 % 20)} for n in range(20)
    ]
    base = template("slab_base", loads=loads)
    elements = [changed(base, id=f"B{t}", plate__thickness=t) for t in (8, 10, 12)]
    told = []
    design = {**design_of(base), "elements": elements}
    together = checker.fix(design, progress=lambda *counts: told.append(counts))
    alone = checker.fix(design_of(elements[1]))
    assert told == [(1, 3), (2, 3), (3, 3)]
    assert not [each for each in together.after.verdicts if each.status == "fail"]
    assert [each[:4] for each in together.proposals[1].changes] == [
        each[:4] for each in alone.changes
    ]


@pytest.mark.parametrize(("element_type", "code"), TYPES_AND_CODES)
def test_a_spoiled_design_is_mended_without_touching_what_is_given(element_type, code):
    element = spoiled(element_type, random.Random(f"{element_type} {code}"))
    fix = checker.fix(design_of(element, code))
    if any(proposal.obstacles for proposal in fix.proposals):
        assert fix.changes == ()
    else:
        assert checker.check(fix.design).counts["fail"] == 0
    assert not [change for change in fix.changes if change.path[2] in UNTOUCHED]


def test_a_thin_plate_gets_the_next_stock_thickness_that_passes():
    # With no smaller plate to be had, the formula asks for 22.6 mm.
    base = template("slab_base", anchors=None, pedestal={"concrete": "M20"})
    base |= {"plate": {"length": 480, "width": 430, "thickness": "1.2 cm"}}
    fix = checker.fix(design_of(under(base, axial=1032), "is800_1984"))
    assert [(c.key, c.old, c.new) for c in fix.changes] == [("plate.thickness", "1.2 cm", "2.5 cm")]


@pytest.mark.parametrize("thickness", [20, 22])
def test_a_plate_that_is_a_little_too_thin_is_thickened_and_not_trimmed(thickness):
    # The formula asks for 22.6 mm, and a plate 10 mm shorter and narrower would do with less.
    base = template("slab_base", anchors=None, pedestal={"concrete": "M25"})
    base |= {"plate": {"length": 480, "width": 430, "thickness": thickness}}
    fix = checker.fix(design_of(under(base, axial=1032), "is800_1984"))
    assert [(change.key, change.new) for change in fix.changes] == [("plate.thickness", 25)]


def test_a_warning_does_not_stand_in_the_way_of_the_only_cure():
    # A 45 mm plate asks for a leg as large as the 9.4 mm web, whose throat is then over 0.7 of it.
    base = template("slab_base", column={"section": "ISMB 450"}, plate__length=700)
    base = changed(base, plate__thickness=45, anchors__along=[-290, 290], weld__size=10)
    fix = checker.fix(design_of(changed(base, weld__flange_length=270)))
    assert ("weld.web_size", 10) in [(change.key, change.new) for change in fix.changes]
    assert fix.after.verdicts and not [v for v in fix.after.verdicts if v.status == "fail"]


@pytest.mark.parametrize(
    ("element", "reaches"),
    [
        (
            template("slab_base", plate__thickness=20),
            {"plate.thickness": (0, 5), "plate.length": (3, 3), "plate.width": (8, 2)},
        ),
        (
            template("grillage", tiers__1__count=6),
            {"tiers.1.count": (0, 5), "tiers.0.width": (0, 12), "tiers.1.length": (3, 2)},
        ),
        (
            template("pocket_base", connectors__count=2, pedestal__concrete="M15"),
            {"connectors.count": (0, 12), "end_plate.length": (0, 8), "end_plate.width": (0, 8)},
        ),
    ],
    ids=lambda given: given.get("type", ""),
)
def test_the_search_finds_what_trying_everything_finds(element, reaches):
    def candidates():
        design = checker.load(design_of(element))
        planned = [(design.entries[0], ELEMENT_TYPES[element["type"]].fix)]
        (whole,) = candidates_of(design, planned, [api.library_of(None).find("is800_2007")])
        narrow(whole.changes, reaches)
        return type(whole)(whole.changes, whole.plan, list(map(GoverningSearch, whole.subjects)))

    searched, listed = candidates(), candidates()
    assert not searched[searched.start].sound
    assert searched[FixSearch(searched).least()].cost == pytest.approx(
        listed[least_of_all(listed)].cost
    )


def test_where_nothing_passes_it_says_what_is_in_the_way(here):
    base = under(template("slab_base", anchors=None), axial=-50)
    run = is800("fix", write_design("d.yaml", base, code="is800_1984"))
    assert run.exit_code == 1
    assert "base.equilibrium" in run.stdout
    assert "No change of size or number helps it." in run.stdout


def test_it_prints_a_diff_and_writes_only_when_asked(here):
    shutil.copy(EXAMPLES / "grillage-2900kN.yaml", "g.yaml")
    before = Path("g.yaml").read_bytes()
    assert "\n+      - {section: " in is800("fix", "g.yaml").stdout
    assert is800("fix", "g.yaml", "-o", "g.yaml").exit_code == 2
    assert {path.name: path.read_bytes() for path in here.iterdir()} == {"g.yaml": before}


def test_the_json_holds_the_whole_design():
    answer = json.loads(is800("fix", EXAMPLES / "slab-2000kN.yaml", "--format", "json").stdout)
    assert answer["changes"]
    assert checker.check(answer["design"]).exit_code == 0


def test_a_file_keeps_its_encoding_and_line_ends(here):
    text = (EXAMPLES / "slab-2000kN.yaml").read_text("utf-8")
    Path("d.yaml").write_text(text, "utf-16", newline="\r\n")
    assert is800("fix", "d.yaml", "-o", "fixed.yaml").exit_code == 0
    assert Path("fixed.yaml").read_bytes().decode("utf-16").count("\r\n") == text.count("\n")


def test_a_schedule_with_reactions_is_mended_as_a_design_file(here):
    shutil.copytree(EXAMPLES / "building", "site")
    schedule = Path("site/schedule.csv")
    schedule.write_text(schedule.read_text("utf-8").replace(",420,40,", ",420,20,"), "utf-8")
    assert checker.check(schedule).exit_code == 1
    assert is800("fix", schedule, "-o", "fixed.yaml").exit_code == 0
    assert checker.check("fixed.yaml").exit_code == 0
