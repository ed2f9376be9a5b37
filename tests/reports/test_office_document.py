"""What makes a report an office's document: its title block, contents, sheets, plan and paper."""

import base64
import io
import re
import shutil
import warnings
from pathlib import Path

import openpyxl
import pypdf
import pytest

import checker
from checker.engine import run
from checker.reports.calculation import pdf
from checker.reports.formats import Options, OutputWarning, render
from tests.reports.calculator import tree_of
from tests.reports.printed import lacking, pdf_of, squeezed, words_in, words_on
from tests.support import EXAMPLES, check_element, is800, template, write_design

SVG = "{http://www.w3.org/2000/svg}"
ONE_PIXEL = base64.b64decode(
    "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAIAAACQd1PeAAAADElEQVR4nGNgYGAAAAAEAAH2FzhVAAAAAElFTkSuQmCC"
)
OFFICE = '[title_block]\nchecked_by = "S. Iyer"\nrevision = "A"\nlogo = "logo.png"\n'


@pytest.fixture(scope="module")
def building():
    return checker.check(EXAMPLES / "building" / "schedule.csv")


@pytest.fixture(scope="module")
def base():
    result = checker.check(EXAMPLES / "stiffened-moment-base.yaml")
    return result, tree_of(render("html", result))


def pockets(count):
    elements = [template("pocket_base", id=f"P{number}") for number in range(1, count + 1)]
    return checker.check({"code": "is800_2007", "elements": elements})


def bookmarks(reader):
    marks = (each for each in reader.outline if not isinstance(each, list))
    return {squeezed(each.title): reader.get_destination_page_number(each) + 1 for each in marks}


def test_the_title_block_is_on_every_page_and_the_design_prevails_over_the_office(here):
    Path("logo.png").write_bytes(ONE_PIXEL)
    Path("is800.toml").write_text(OFFICE, encoding="utf-8")
    own = {"job": "J-41", "client": "Tata", "revision": "C", "prepared_by": "R. Rao"}
    own["date"] = "2 May 2025"
    write_design("d.yaml", template("pocket_base"), project="Shed", title_block=own)
    assert is800("check", "d.yaml", "-o", "r.pdf", "-o", "r.html", "-o", "r.xlsx").exit_code == 0
    fields = "Project Shed", "Job J-41", "Client Tata", "Revision C", "Date 2 May 2025"
    fields += "Prepared by R. Rao", "Checked by S. Iyer"
    pages = pypdf.PdfReader("r.pdf").pages
    assert len(pages) > 1
    for page in pages:
        assert lacking(words_on(page), *fields) == []
        assert "/XObject" in page["/Resources"]
    header = Path("r.html").read_text(encoding="utf-8").partition("<main>")[0]
    assert lacking(squeezed(re.sub(r"<[^>]*>", "", header)), *fields) == []
    assert base64.b64encode(ONE_PIXEL).decode() in header
    heading = openpyxl.load_workbook("r.xlsx")["Summary"].oddHeader.left.text
    assert lacking(squeezed(heading).replace(":", ""), *fields) == []


@pytest.mark.parametrize("in_parts", [False, True])
def test_the_contents_and_bookmarks_give_each_elements_page(in_parts, monkeypatch):
    if in_parts:
        monkeypatch.setattr(pdf, "LARGEST_PART", 1)
    reader = pdf_of(pockets(2))
    first, marks = words_on(reader.pages[0]), bookmarks(reader)
    for heading in ("1P1:pocketbase", "2P2:pocketbase", "Limitsandsources"):
        page = marks[heading]
        assert re.search(rf"{heading}\.+{page}", first)
        assert lacking(words_on(reader.pages[page - 1]), heading, f"Page {page}") == []
    assert (f"Thereporthas{len(reader.pages)}pages" in first) is in_parts


def test_the_checks_follow_the_force_in_the_report_and_the_terminal(base):
    result, tree = base
    stages = [each.text for each in tree.iterfind("section/section/h3/span")]
    wanted = ["Column", "Welds and fasteners", "Plate", "Anchors", "Pedestal", "Footing", "Soil"]
    assert [each for each in stages if each in wanted] == wanted
    assert stages[-1] == "Detailing"
    rules = ["column.strength", "weld.strength", "slab.thickness", "anchor.tension"]
    rules += ["rc-column.strength", "footing.punching", "footing.soil-bearing", "anchor.spacing"]
    text = render("text", result, Options(everything=True))
    places = [re.search(rf"{rule}\s", text).start() for rule in rules]
    assert places == sorted(places)


def test_a_detailing_rule_takes_one_row_and_a_strict_limit_is_printed_as_strict(base):
    rows = [words_in(row) for row in base[1].iter("tr")]
    (row,) = (each for each in rows if "thickerthantheflange" in each)
    assert "t=45mm>tfc=16mm" in row


def test_a_check_says_which_of_two_lengths_it_reads(base):
    """The plate and the footing both have a length L."""
    checks = (each for each in base[1].iter("section") if each.find("h4") is not None)
    transfer = next(each for each in checks if "footing.load-transfer" in words_in(each))
    assert "L=3000mm" in words_in(transfer.find("p"))


def test_the_short_form_is_one_sheet_for_each_element(building):
    reader = pdf_of(building, short=True)
    marks = bookmarks(reader)
    pages = [marks[f"{number}BP{number}:slabbase"] for number in range(1, 5)]
    assert pages == list(range(len(reader.pages) - 3, len(reader.pages) + 1))
    sheet = words_on(reader.pages[pages[0] - 1])
    own = [v for v in building.verdicts if v.element == "BP1" and v.status != "not_applicable"]
    assert lacking(sheet.lower(), *(each.title.lower() for each in own)) == []
    assert lacking(sheet, "Plan", "Elevation", "Axial, kN", "IS 800, 7.4.3.1", "IS 456, 31.6") == []


def test_a_building_has_a_schedule_of_marks_and_a_plan_of_its_supports(building):
    tree = tree_of(render("html", building, Options(short=True)))
    schedule = next(each for each in tree.iter("table") if "Governingcheck" in words_in(each))
    ratios = {
        words_in(row[0]): words_in(row.find(".//span[@class='gauge']"))
        for row in schedule.iterfind("tbody/tr")
    }
    assert list(ratios.values()) == sorted(ratios.values(), reverse=True)
    supports = {g.get("data-support"): g for g in tree.iter(f"{SVG}g") if g.get("data-support")}
    marks = "BP1 BP2 BP2 BP1 BP3 BP4 BP4 BP3 BP1 BP2 BP2 BP1".split()
    assert [supports[str(number)].get("data-mark") for number in range(1, 13)] == marks
    for support in supports.values():
        assert ratios[support.get("data-mark")] in words_in(support)
    # One mark is under 0.8 and the others are over it.
    assert len({each.find(f"{SVG}path").get("fill") for each in supports.values()}) == 2


def test_without_coordinates_there_is_no_plan():
    assert "Plan of the supports" not in render("html", pockets(2), Options(short=True))


def test_paths_are_relative(tmp_path):
    design = shutil.copy(EXAMPLES / "pocket-750kN.yaml", tmp_path)
    result = checker.check(design)
    book = openpyxl.load_workbook(io.BytesIO(render("xlsx", result)))
    cells = " ".join(str(cell) for sheet in book for row in sheet.values for cell in row)
    for text in (render("html", result), cells):
        assert "pocket-750kN.yaml" in text
        assert tmp_path.name not in text


def test_a_letter_that_no_font_has_gets_a_warning():
    # It is reserved for private use, so no font should have it.
    result = check_element(template("pocket_base"), project="Shed \U0010fffd")
    with pytest.warns(OutputWarning, match=r"U\+10FFFD"):
        reader = pdf_of(result, short=True)
    assert "emptyboxes" in words_on(reader.pages[0])
    with warnings.catch_warnings():
        warnings.simplefilter("error", OutputWarning)
        pdf_of(check_element(template("pocket_base"), project="Café ≤ σ"), short=True)


def test_the_results_print_one_page_wide_on_a4():
    for sheet in openpyxl.load_workbook(io.BytesIO(render("xlsx", pockets(1)))):
        setup = sheet.page_setup
        assert (setup.paperSize, setup.orientation, setup.fitToHeight) == (9, "landscape", 0)
        assert sheet.sheet_properties.pageSetUpPr.fitToPage


@pytest.mark.parametrize("flags", [(), ("--max-utilisation", "0.5"), ("--ignore", "anchor")])
def test_a_large_workbook_is_the_same_from_a_brief_result(here, monkeypatch, flags):
    monkeypatch.setattr(run, "MANY_ELEMENTS", 1)
    changes = {}, {"plate__thickness": 12}, {"weld": None}
    bases = (template("slab_base", id=f"B{n}", **each) for n, each in enumerate(changes))
    write_design("d.yaml", *bases)
    # With a second format, the whole result is kept.
    whole = is800("check", "d.yaml", "-o", "whole.xlsx", "-o", "whole.csv", *flags)
    monkeypatch.setattr(run, "_AT_A_TIME_IN_BRIEF", 2)
    brief = is800("check", "d.yaml", "-o", "brief.xlsx", *flags)
    assert (brief.exit_code, whole.exit_code) == (1, 1)
    assert brief.stdout.splitlines()[1:] == whole.stdout.splitlines()[1:]
    assert Path("brief.xlsx").read_bytes() == Path("whole.xlsx").read_bytes()
    assert checker.check("d.yaml", brief=True).counts["not_applicable"] == 0


@pytest.mark.parametrize("everything", [False, True])
def test_printed_rows_are_tall_enough_and_only_those_that_apply(everything):
    result = check_element(template("slab_base", plate__thickness=12))
    content = render("xlsx", result, Options(everything))
    sheet = openpyxl.load_workbook(io.BytesIO(content))["Verdicts"]
    assert result.counts["not_applicable"]
    for number, verdict in enumerate(result.verdicts, 2):
        row = sheet.row_dimensions[number]
        assert row.hidden is (verdict.status == "not_applicable" and not everything)
        assert row.height >= 15 * len(verdict.message) / sheet.column_dimensions["K"].width
