"""The page gets the command's verdicts, and reads only what the user gave it."""

import shutil
from base64 import b64decode

import pytest

import checker
from checker.elements.registry import ELEMENT_TYPES
from checker.web.tasks import perform
from tests.readers.staad_output import output
from tests.support import EXAMPLES, template, write_design
from tests.web.schedules import DOUBTFUL_SCHEDULE

BUILDING = EXAMPLES / "building"
SCHEDULE = """\
Code,is800_2007
Type,slab_base
Kind,factored

Mark,Steel,Column section,Machined,Plate length,Plate width,Plate thickness,Concrete,Axial,Shear
B1,E250,ISHB 350,yes,500,400,32,M20,500,0
B2,E250,ISHB 350,yes,500,400,32,M20,#REF!,0
"""


def element(design, index):
    return {**design, "element": index}


def figures(verdicts):
    return {(v["rule"], v["part"], v["status"], v["utilisation"]) for v in verdicts}


def figures_of_command(result, name):
    own = (v for v in result.verdicts if v.element == name and v.status != "not_applicable")
    return figures(verdict._asdict() for verdict in own)


@pytest.mark.parametrize("name", ELEMENT_TYPES)
def test_every_type_has_all_of_its_keys_in_the_form_and_the_commands_verdicts(page_requests, name):
    page, element_type = page_requests(), ELEMENT_TYPES[name]
    nodes = page.ask("form", name=name)
    keys = element_type.model.model_json_schema()["properties"]
    assert {node["key"] for node in nodes} == set(keys)
    assert all(node.keys() & {"value", "fields", "items"} for node in nodes)

    design = page.open(element_type.template)
    view = page.ask("element", design=element(design, 0))
    result = checker.check(element_type.template)
    assert figures(view["verdicts"]) == figures_of_command(result, result.verdicts[-1].element)
    assert any("data-keys" in each["svg"] for each in view["views"])


def test_one_mark_of_a_building_has_the_verdicts_of_the_whole_run(page_requests):
    page = page_requests()
    design = page.open(BUILDING / "schedule.csv", BUILDING / "frame.anl")
    result = checker.check(BUILDING / "schedule.csv")
    view = page.ask("element", design=element(design, 2))
    assert figures(view["verdicts"]) == figures_of_command(result, "BP3")
    assert all(verdict["path"][:2] == ["elements", 2] for verdict in view["verdicts"])
    assert not any("was changed" in note for note in view["notes"])
    design["data"]["project"] = "Another"
    assert "was changed" in page.ask("element", design=element(design, 2))["notes"][0]


def test_a_working_gives_each_value_once(page_requests):
    page = page_requests()
    design = element(page.open(EXAMPLES / "grillage-2900kN.yaml"), 0)
    working = page.ask("element", design=design, name="grillage.bending|tier 2|1")["working"]
    assert working.count("Concrete beyond the steel") == working.count("for E250") == 1


def test_one_mark_may_repeat_another_but_not_its_id(page_requests, here):
    page, first = page_requests(), template("grillage")
    others = {"id": "G2", "same_as": first["id"]}, template("grillage", id="G3")
    design = page.open(write_design(here / "d.yaml", first, *others))
    assert page.ask("element", design=element(design, 1))["status"] == "pass"
    design["data"]["elements"][2]["id"] = first["id"]
    view = page.ask("element", design=element(design, 2))
    assert [v["path"] for v in view["verdicts"] if v["bad_input"]] == [["elements", 2, "id"]]


def test_the_offices_settings_apply(page_requests, here):
    (here / "is800.toml").write_text("max_utilisation = 0.5\n")
    page = page_requests()
    design = page.open(EXAMPLES / "grillage-2000kN.yaml")
    assert page.ask("building", design=design)["status"] == "fail"
    assert page.ask("element", design=element(design, 0))["status"] == "fail"
    files = page.upload(EXAMPLES / "grillage-2000kN.yaml", here / "is800.toml")
    assert "cannot be dropped" in page.refusal("open", files=files)


def answered(page, design, **answers):
    """The design as the page holds it once its schedule is read again."""
    return {**design, "answers": answers, **page.ask("reread", design=design, answers=answers)}


@pytest.mark.parametrize("own", ["Zq (t)", "Zq tonnes", "Zq T"])
def test_the_offices_headings_are_used_and_keep_their_unit(page_requests, here, own):
    (here / "is800.toml").write_text(f'[headings]\n"{own}" = "Axial"\n')
    (here / "s.csv").write_text("Kind,factored\n" + DOUBTFUL_SCHEDULE.replace("Zq (t)", own))
    (case,) = checker.load(page_requests().open(here / "s.csv")["data"]).entries[2].cases
    assert case.forces.axial == pytest.approx(-980_665)


def test_an_answer_keeps_what_was_typed_unless_it_changes_the_same_value(page_requests, here):
    (here / "s.csv").write_text(DOUBTFUL_SCHEDULE)
    page, headings = page_requests(), {"Zq (t)": "Axial"}
    design = page.open(here / "s.csv")
    design = answered(page, design, headings=headings, stated={"kind": "factored"})
    del design["data"]["elements"][0], design["origins"][0]
    design["data"]["elements"][0]["plate"]["thickness"] = "40"
    design["data"]["elements"][1]["loads"].insert(0, {"kind": "factored", "axial": "1"})
    stated = {"kind": "factored", "compression": "negative"}
    design = answered(page, design, headings=headings, stated=stated)

    assert design["replaced"] == ["B3 loads"]
    second, third = checker.load(design["data"]).entries
    assert second.element.plate.thickness == 40
    assert [case.forces.axial for case in third.cases] == [pytest.approx(980_665)]
    report = page.ask("report", design=design, format="html").decode()
    assert "not in the schedule: Compression: negative" in report
    assert "was taken as" in report


def test_a_confirmed_doubt_of_a_schedule_is_left_out_of_its_design_file(page_requests, here):
    (here / "s.csv").write_text(SCHEDULE.replace("#REF!", "400") + "Loads are for each anchor\n")
    page = page_requests()
    design = page.open(here / "s.csv")
    (doubt,) = page.ask("building", design=design)["doubts"]
    assert "would hide" in page.refusal("design", design=design)
    design["data"]["confirmed"] = doubt["answers"][0]["settings"][0]["value"]
    assert page.ask("building", design=design)["status"] == "pass"
    assert b"confirmed" not in page.ask("design", design=design)


def test_an_answer_on_one_mark_changes_that_mark(page_requests, here):
    (here / "f.anl").write_text(output(("SUPPORTS", "BETA 90 MEMB 2\nSUPPORTS")))
    marks = (
        template("slab_base", id=f"B{n}", loads=None, supports=n, web_along="X") for n in (1, 2)
    )
    path = write_design(here / "d.yaml", *marks, reactions={"file": "f.anl", "factored": [101]})
    page = page_requests()
    view = page.ask("element", design=element(page.open(path, here / "f.anl"), 1))
    settings = [s for v in view["verdicts"] for each in v["answers"] for s in each["settings"]]
    assert {"path": ["elements", 1, "web_along"], "value": "Z"} in settings


def test_a_served_table_of_reactions_is_drafted_and_never_saved_over(page_requests, here):
    table = "Joint,Load case,FX (kN),FY (kN),FZ (kN),MX (kN-m),MY (kN-m),MZ (kN-m)\n"
    (model := here / "r.csv").write_text(table + "1,1.5DL+1.5LL,0,500,0,0,0,0\n")
    page = page_requests("r.csv")
    draft = page.ask("open", files=page.upload(model))["draft"]
    assert b64decode(draft["base64"]).decode() == checker.draft("r.csv").text
    (here / draft["name"]).write_bytes(b64decode(draft["base64"]))
    design = page.open(here / draft["name"], model)
    assert page.ask("building", design=design)["wanted"] == []
    assert "saved in place" in page.refusal("save", design=design)


@pytest.mark.parametrize("name", ["frame.anl", "{folder}/frame.anl", "../{last}/frame.anl"])
def test_an_uploaded_design_cannot_read_the_disk(page_requests, here, name):
    shutil.copy(BUILDING / "frame.anl", here)
    (here / "logo.png").write_bytes(b"\x89PNG\r\n\x1a\nprivate")
    page = page_requests()
    design = page.open(BUILDING / "schedule.csv")
    design["data"]["reactions"]["file"] = name.format(folder=here, last=here.name)
    design["data"]["title_block"] = {"logo": str(here / "logo.png")}
    view = page.ask("building", design=design)
    assert (view["status"], view["wanted"]) == ("error", ["frame.anl", "logo.png"])
    assert page.ask("rate", design=design)["elements"] == []
    assert b"image/png" not in page.ask("report", design=design, format="html")

    design["files"] = page.upload(here / "frame.anl")
    assert page.ask("element", design=element(design, 0))["status"] == "pass"


def test_the_served_file_brings_only_what_it_names_on_the_disk(page_requests, here):
    shutil.copytree(BUILDING, here / "job")
    shutil.copy(BUILDING / "frame.anl", here / "job/other.anl")
    page = page_requests("job/schedule.csv")
    design = element(page.open(here / "job/schedule.csv"), 0)
    assert page.ask("element", design=design)["status"] == "pass"
    assert page.ask("element", design={**design, "served": None})["wanted"] == ["frame.anl"]
    design["data"]["reactions"]["file"] = "other.anl"
    assert page.ask("element", design=design)["wanted"] == ["other.anl"]


def test_a_cell_that_was_refused_stays_an_error_until_it_is_typed(page_requests, here):
    (here / "s.csv").write_text(SCHEDULE)
    page = page_requests()
    design = page.open(here / "s.csv")
    load = design["data"]["elements"][1]["loads"][0]
    (fault,) = page.ask("element", design=element(design, 1))["verdicts"]
    assert (fault["place"], fault["path"]) == ("s.csv:I7", ["elements", 1, "loads", 0, "axial"])

    # Without the key the load would be no more than its shear, and would pass.
    del load["axial"], design["data"]["elements"][0], design["origins"][0]
    assert [mark["status"] for mark in page.ask("building", design=design)["marks"]] == ["error"]
    assert "would hide" in page.refusal("design", design=design)
    assert "would hide" in page.refusal("schedule", design=design)

    load["axial"] = "500"
    assert page.ask("building", design=design)["status"] == "pass"
    assert b"axial: 500" in page.ask("design", design=design)


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("elements: [", "d.yaml:1: The file is not valid YAML"),
        ("code: a\ncode: b\nelements: []", "d.yaml:2: The key 'code' is repeated"),
        ("elements: [7]", "not a design"),
        ("", "not a design"),
    ],
)
def test_a_file_that_no_form_can_show_is_refused_with_its_line(page_requests, here, content, words):
    (here / "d.yaml").write_text(content)
    page = page_requests()
    assert words in page.refusal("open", files=page.upload(here / "d.yaml"))


def test_a_request_that_the_page_would_not_make_is_refused(page_requests):
    page, empty = page_requests(), {"name": "d.yaml", "data": {}}
    assert perform(page.workspace, "element", b"[" * 5000).status == 400
    assert "no such request" in page.refusal("other")
    assert "no such example" in page.refusal("example", name="../pyproject.toml")
    assert "no such element" in page.refusal("element", design=element(empty, 0))
    assert "sent again" in page.refusal("building", design={**empty, "source": "0" * 64})
    assert "named to 'is800 serve'" in page.refusal("save", design=empty)
