import csv
import io
import json
from pathlib import Path
from xml.etree import ElementTree

import jsonschema
import openpyxl
import pytest
import xmlschema

from checker.reports.formats import FORMATS
from tests.support import is800, reference_file, template, write_design

HOSTILE = '=1+1 <a href="x">&\n::error::forged {0} [link](y) | @someone %0A'


@pytest.fixture
def design(here):
    """One element each that fails, is unchecked, passes, and is at fault."""
    return write_design(
        "frame.yaml",
        template("pocket_base", id="FAILS", end_cover=100),
        template("pocket_base", id="LACKS", end_cover=None),
        template("pocket_base", id="SOUND"),
        template("pocket_base", id="WRONG", end_cover="2 kN"),
    )


def output(design, form, *flags):
    return is800("check", design, "--format", form, *flags).stdout


def line_of(words):
    return Path("frame.yaml").read_text().split("\n").index(words) + 1


def sarif_results(design):
    return json.loads(output(design, "sarif"))["runs"][0]["results"]


def test_sarif_holds_only_what_blocks_at_the_line_to_edit(design):
    results = {each["properties"]["element"]: each for each in sarif_results(design)}
    assert results.keys() == {"FAILS", "LACKS", "WRONG"}
    assert results["FAILS"]["locations"][0]["physicalLocation"] == {
        "artifactLocation": {"uri": "frame.yaml"},
        "region": {"startLine": line_of("  end_cover: 100")},
    }


def test_a_fingerprint_outlives_an_edit(design):
    before = [each["partialFingerprints"] for each in sarif_results(design)]
    Path(design).write_text(
        "# A note\n" + Path(design).read_text().replace("cover: 100", "cover: 90")
    )
    assert [each["partialFingerprints"] for each in sarif_results(design)] == before
    assert len(set(map(str, before))) == 3


@pytest.mark.parametrize("flags", [(), ("--strict", "--ignore", "pocket")])
def test_sarif_and_junit_fit_their_schemas(design, flags):
    sarif = json.loads(reference_file("schemas/sarif-schema-2.1.0.json").read_bytes())
    junit = xmlschema.XMLSchema(reference_file("schemas/junit-10.xsd"))
    for name in (design, "absent.yaml"):
        jsonschema.validate(json.loads(output(name, "sarif", *flags)), sarif)
        junit.validate(output(name, "junit", *flags))


def test_junit_never_shows_an_unchecked_rule_as_skipped(design):
    cases = ElementTree.fromstring(output(design, "junit")).iter("testcase")
    tags = {c.get("classname"): c[0].tag for c in cases if c.get("name") == "pocket.end-cover"}
    assert list(tags.values()) == ["failure", "error", "system-out"]


def test_github_annotates_the_line(design):
    assert f"::error file=frame.yaml,line={line_of('  end_cover: 100')}," in output(
        design, "github"
    )


def test_one_run_writes_several_formats(design, here):
    run = is800("check", design, "-o", "a.json", "-o", "a.sarif", "-o", "a.xml", "-o", "out/a.md")
    assert run.exit_code == 2
    assert json.loads((here / "a.json").read_text())["status"] == "error"
    assert json.loads((here / "a.sarif").read_text())["version"] == "2.1.0"
    assert ElementTree.parse(here / "a.xml").getroot().get("failures") == "1"
    assert "FAILS" in (here / "out" / "a.md").read_text(encoding="utf-8")


def workbook_text(path):
    book = openpyxl.load_workbook(path)
    return " ".join(str(cell) for sheet in book for row in sheet.values for cell in row)


@pytest.mark.parametrize("form", sorted(FORMATS.keys() - {"pdf"}))
def test_every_output_states_what_was_left_out_and_overridden(here, form):
    design = write_design("d.yaml", template("grillage"), parameters={"self_weight": 0.05})
    flags = "--ignore", "grillage.cover", "--max-utilisation", 0.99
    is800("check", design, "--format", form, "-o", "out.xlsx" if form == "xlsx" else "out", *flags)
    text = workbook_text("out.xlsx") if form == "xlsx" else Path("out").read_text(encoding="utf-8")
    for words in ("Ignored: grillage.cover", "0.99", "self_weight"):
        assert words in text


def test_users_text_stays_text(here):
    design = write_design("d.yaml", template("pocket_base", id=HOSTILE, end_cover=100))
    commands = [line for line in output(design, "github").split("\n") if line.startswith("::")]
    assert len(commands) == 2
    assert "%250A" in commands[1]
    markdown = output(design, "markdown")
    assert not [word for word in ("<a ", "[link]", " | @", "@someone", "\n::") if word in markdown]
    case = next(ElementTree.fromstring(output(design, "junit")).iter("testcase"))
    assert '<a href="x">&' in case.get("classname")
    assert "{{0}} [link] (y)" in sarif_results(design)[0]["message"]["text"]
    assert not [line for line in output(design, "text").split("\n") if line.strip()[:2] == "::"]


def test_users_text_never_becomes_a_formula(here):
    design = write_design("d.yaml", template("pocket_base", id=HOSTILE))
    assert next(csv.DictReader(io.StringIO(output(design, "csv"))))["element"].startswith("'=1+1")
    is800("check", design, "-o", "out.xlsx")
    book = openpyxl.load_workbook("out.xlsx")
    assert book["Summary"]["A2"].value.startswith("=1+1")
    assert "f" not in {cell.data_type for sheet in book for row in sheet for cell in row}


def test_the_workbook_has_a_row_for_each_element_and_each_verdict(design):
    is800("check", design, "-o", "out.xlsx", "-o", "out.csv", "-o", "out.json")
    book, count = (
        openpyxl.load_workbook("out.xlsx"),
        len(json.loads(Path("out.json").read_text())["verdicts"]),
    )
    summary = [row[:3] for row in book["Summary"].values][1:]
    assert summary[:2] == [("WRONG", "error", None), ("FAILS", "fail", 2)]
    assert [row[1] for row in summary[2:5]] == ["unchecked", "pass", "note"]
    assert book["Summary"]["H6"].value.startswith("Where the check stops: ")
    assert len({book["Summary"][f"C{row}"].fill.fgColor.rgb for row in (3, 4, 5)}) == 3
    for sheet in book.worksheets[:2]:
        assert sheet.freeze_panes == "B2"
        assert sheet.auto_filter.ref == sheet.dimensions
    assert book["Verdicts"].max_row == count + 1
    assert len(list(csv.DictReader(io.StringIO(Path("out.csv").read_text("utf-8-sig"))))) == count


def test_an_output_is_written_whole_or_not_at_all_and_never_over_an_input(
    design, here, monkeypatch
):
    before = Path(design).read_bytes()
    assert "would replace an input" in is800("check", design, "-o", here / design).stderr
    Path("out.json").write_text("earlier")

    def refuse(*_):
        raise PermissionError(13, "Permission denied")

    monkeypatch.setattr(Path, "replace", refuse)
    assert "close the file" in is800("check", design, "-o", "out.json").stderr
    assert {path.name: path.read_bytes() for path in here.iterdir()} == {
        design: before,
        "out.json": b"earlier",
    }
