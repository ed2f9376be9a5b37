"""The one message that names all the keys which an element lacks."""

import csv
import io
import json
from pathlib import Path

import openpyxl
import pytest
import yaml

import checker
from checker.reports.formats import FORMATS, render
from checker.reports.missing_keys import keys_to_add
from tests.support import changed, check_element, write_design
from tests.verification.test_anchorage import element_of

BASE = element_of("peb-pedestal", "UNSTATED")
KEYS = [f"pedestal.{key}" for key in ("height", "cover", "rebar", "bars", "ties")]
MESSAGE = f"3 checks need {', '.join(KEYS)}."


@pytest.fixture(scope="module")
def result():
    return check_element(BASE)


def words_of(content):
    if isinstance(content, bytes):
        book = openpyxl.load_workbook(io.BytesIO(content))
        content = " ".join(str(cell) for sheet in book for row in sheet.values for cell in row)
    return " ".join(content.replace("\\", "").split())


@pytest.mark.parametrize("name", [name for name in FORMATS if name != "pdf"])
def test_every_format_names_the_keys_together_with_a_line_to_paste(result, name):
    words = words_of(render(name, result))
    assert MESSAGE in words
    assert "rebar: Fe500" in words


@pytest.mark.parametrize("name", ["text", "markdown", "github"])
def test_a_reader_is_told_once(result, name):
    assert render(name, result).count("Not checked") == 1


def test_a_program_still_gets_each_verdict(result):
    record = json.loads(render("json", result))
    unchecked = [each["rule"] for each in record["verdicts"] if each["status"] == "unchecked"]
    assert unchecked == ["anchor.breakout", "anchor.edge-breakout", "anchor.interaction"]
    assert [each["keys"] for each in record["designs"][0]["missing_keys"]] == [KEYS]


def lacks_nothing(path):
    result = checker.check(path)
    return not (result.counts["unchecked"] or result.counts["error"])


def lines_for(path):
    (found,) = keys_to_add(checker.check(path).designs[0])
    return found.paste


def test_the_lines_complete_a_design_in_block_style(here):
    path = Path(write_design("d.yaml", changed(BASE, weld=None)))
    lines, text = lines_for(path), path.read_text("utf-8")
    cut = lines.index("# within the element")
    assert lines[0] == "# within pedestal"
    inner = "".join(f"    {line}\n" for line in lines[:cut])
    outer = "".join(f"  {line}\n" for line in lines[cut:])
    path.write_text(text.replace("  pedestal:\n", f"{outer}  pedestal:\n{inner}"), "utf-8")
    assert lacks_nothing(path)


def test_the_lines_complete_a_pedestal_in_braces(here):
    design = {"code": "is800_2007", "elements": [changed(BASE, pedestal={"concrete": "M25"})]}
    path, text = Path("d.yaml"), yaml.safe_dump(design, default_flow_style=None)
    path.write_text(text, "utf-8")
    lines = "".join(f"\n    {line}" for line in lines_for(path))
    path.write_text(text.replace("pedestal: {", f"pedestal: {{{lines}\n    "), "utf-8")
    assert lacks_nothing(path)


def test_a_schedule_with_no_steel_gets_a_column_for_it(here):
    head = "Id,Type,Column section,Machined,Plate L x B x T,Concrete,Kind,Axial (kN)"
    row = "B1,slab_base,ISHB 200,yes,420x300x32,M25,factored,200"
    path = Path("s.csv")
    path.write_text(f"Code,is800_2007\n{head}\n{row}\n", "utf-8")
    more_head, more_row = lines_for(path)
    path.write_text(f"Code,is800_2007\n{head},{more_head}\n{row},{more_row}\n", "utf-8")
    assert lacks_nothing(path)


def test_a_schedule_gets_columns_to_paste(here):
    head = (
        "Id,Type,Steel,Column section,Machined,Plate length,Plate width,Plate thickness,Weld type,"
        "Concrete,Pedestal length,Pedestal width,Anchor dia,Anchor grade,Embedment,Anchor end,"
        "Anchors along,Anchors across,Kind,Axial (kN)"
    )
    row = "B1,slab_base,E250,ISHB 200,yes,420,300,32,butt,M25,600,450,24,4.6,450,hook,±160,±80,factored,-200"  # noqa: E501
    path = Path("s.csv")
    path.write_text(f"Code,is800_2007\n{head}\n{row}\n", "utf-8")
    more_head, more_row = lines_for(path)
    assert len(next(csv.reader([more_head]))) == len(KEYS)
    path.write_text(f"Code,is800_2007\n{head},{more_head}\n{row},{more_row}\n", "utf-8")
    assert lacks_nothing(path)
