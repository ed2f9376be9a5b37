"""A design leaves the page whole: with its comments, and never over another's change."""

import copy
import json

import pytest

import checker
from checker import api
from checker.analysis.fix.design_text import DesignText
from checker.reports.design_yaml import updated_text
from checker.reports.sheets.design_schedule import design_schedule
from tests.support import EXAMPLES

TEXT = """\
# The job
code: is800_2007   # agreed
elements:
  # First
  - id: B1         # grid A
    plate: {length: 1,200 mm, width: 400, thickness: 20}  # checked
    machined: true # by the fabricator
  # Second
  - id: B2         # grid B
    loads:
      - {name: DL, axial: 1}  # dead
      - {name: LL, axial: 2}  # live
"""


def edited(change, text=TEXT):
    original = DesignText.of(text.encode(), "d.yaml")
    data = json.loads(json.dumps(original.document().data))
    change(*data["elements"], data)
    return updated_text(original, data, "d.yaml").text


@pytest.mark.parametrize(
    ("change", "old", "new"),
    [
        (lambda a, b, _: a["plate"].update(width="4: #"), "400", '"4: #"'),
        (lambda a, b, _: a["plate"].pop("length"), "length: 1,200 mm, ", ""),
        (lambda a, b, _: a["plate"].pop("thickness"), ", thickness: 20", ""),
        (lambda a, b, _: a.pop("machined"), "    machined: true # by the fabricator\n", ""),
        (lambda a, b, _: b["loads"].pop(0), "      - {name: DL, axial: 1}  # dead\n", ""),
        (lambda a, b, _: a.update(steel="E250"), "fabricator\n", "fabricator\n    steel: E250\n"),
        (lambda a, b, d: d["elements"].append({"id": "B3"}), "live\n", "live\n  - {id: B3}\n"),
        (
            lambda a, b, d: d["elements"].pop(0),
            TEXT[TEXT.index("  - id") : TEXT.index("  # S")],
            "",
        ),
    ],
)
@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
def test_an_edit_changes_nothing_else(change, old, new, line_end):
    expected = TEXT.replace(old, new).replace("\n", line_end)
    assert edited(change, TEXT.replace("\n", line_end)) == expected


@pytest.mark.parametrize("plate", ["*p", "{<<: *p}"])
def test_an_alias_keeps_its_value_when_its_anchor_is_removed(plate):
    text = "elements:\n  - {id: A, plate: &p {width: 4}}\n  - {id: B, plate: P}\n"
    text = text.replace("P", plate)
    expected = "elements:\n  - {id: B, plate: {width: 4}}\n"
    assert edited(lambda a, b, data: data["elements"].pop(0), text) == expected


def test_a_letter_that_the_files_code_page_lacks_is_kept():
    original = DesignText.of("# m²\nproject: A\n".encode("cp1252"), "d.yaml")
    content = updated_text(original, {"project": "भवन"}, "d.yaml").content
    assert content.decode() == "# m²\nproject: भवन\n"


@pytest.mark.parametrize(
    "name", ["grillage-two-columns", "concrete-auditorium", "slab-with-moment"]
)
def test_a_design_comes_back_from_its_schedule(name, here):
    design = checker.load(EXAMPLES / f"{name}.yaml")
    (here / "s.xlsx").write_bytes(design_schedule(design, api.library_of(None).sections_for))
    assert checker.load(here / "s.xlsx").elements == design.elements


def test_saving_keeps_comments_and_never_overwrites_a_change(page_requests, here):
    path, text = here / "job.yaml", (EXAMPLES / "grillage-2900kN.yaml").read_text()
    path.write_text(text)
    page = page_requests("job.yaml")
    design = page.open(path)
    design["data"]["elements"][0]["tiers"][1]["count"] = "20"
    page.ask("building", design=design)
    assert path.read_text() == text

    page.ask("save", design=design)
    assert path.read_text() == text.replace("count: 18", "count: 20")

    later = copy.deepcopy(page.open(path))
    path.write_text(theirs := path.read_text() + "# theirs\n")
    later["data"]["project"] = "Mine"
    assert page.reply("save", design=later).status == 409
    assert path.read_text() == theirs
