"""Schedules laid out as drawings have them."""

from pathlib import Path

import openpyxl
import pytest

import checker
from tests.support import errors_of, is800

DRAWINGS = Path(__file__).parent / "data" / "schedules"
FAULTS = Path(__file__).parent / "data" / "schedule_faults"
HEAD = "Code,is800_2007\nKind,factored\n"
HEADER = "Mark,Steel,Section,Plate size,Concrete,Axial\n"
FIRST = "BP1,E250,ISHB 250 @ 51,480x400x32,M25,300\n"


def read(text):
    Path("s.csv").write_text(text, encoding="utf-8")
    return checker.check("s.csv")


def by_id(design):
    return {element.id: element for element in design.elements}


def statuses(result, rule):
    return {each.status for each in result.verdicts if each.rule == rule}


@pytest.mark.parametrize(
    ("name", "elements", "rule", "status"),
    [
        ("group-pull-out.xlsx", 1, "anchor.tension", "fail"),
        ("group-weak-axis.xlsx", 1, "slab.thickness", "fail"),
        ("T-for-tension.csv", 1, "load.doubtful", "unchecked"),
        ("V-for-vertical.csv", 1, "load.doubtful", "unchecked"),
        ("case-named-uplift.csv", 1, "load.doubtful", "unchecked"),
        ("nature-column.csv", 1, "anchor.tension", "fail"),
        ("tonnes-in-title.csv", 1, "base.bearing", "fail"),
        ("same-as-rows.csv", 4, "base.bearing", "pass"),
        ("one-anchor.csv", 1, "input.doubtful", "warning"),
        ("M20-Gr-4.6.csv", 1, "anchor.edge", "pass"),
        ("size-in-one-cell.csv", 1, "base.bearing", "pass"),
        ("harmless-sign-note.csv", 1, "load.doubtful", None),
        ("office-schedule.csv", 3, "input.missing", "unchecked"),
        ("office-ditto-marks.csv", 5, "load.doubtful", "unchecked"),
        ("drawing-notation.yaml", 3, "anchor.edge", "pass"),
    ],
)
def test_a_file_that_was_once_misread(name, elements, rule, status):
    result = checker.check(FAULTS / name, "is800_2007")
    assert errors_of(result) == []
    assert len(result.designs[0].design.entries) == elements
    assert status in (statuses(result, rule) or {None})


@pytest.mark.parametrize("path", sorted(DRAWINGS.iterdir()), ids=lambda path: path.stem)
def test_a_drawings_schedule_is_read_whole_and_without_doubt(path):
    design = checker.load(path)
    assert (design.doubts, design.lacking, design.doubtful_values) == ((), (), ())


def test_a_building_makers_anchor_bolt_schedule():
    first, second, third = checker.load(DRAWINGS / "peb-anchor-bolts.csv").entries
    base = first.element
    assert (base.plate.length, base.plate.width, base.pedestal.concrete) == (450, 250, 25)
    assert (base.anchors.along, base.anchors.across) == ((-100, 100), (-60, 60))
    assert [(case.kind, case.forces.axial, case.forces.shear) for case in first.cases][::2] == [
        ("dead", 38e3, 9e3),
        ("wind", -74e3, -26e3),
    ]
    assert third.cases == second.cases


def test_schedules_of_footings_and_of_columns():
    pad = by_id(checker.load(DRAWINGS / "footings.csv"))["F3"]
    assert (pad.length, pad.thickness, pad.column.width, pad.cover) == (2400, 600, 450, 50)
    assert (str(pad.along), str(pad.across)) == ("16 @ 175", "12 @ 150")
    assert pad.loads[0].axial == pytest.approx(105 * 9806.65)
    column = by_id(checker.load(DRAWINGS / "columns.csv"))["C2"]
    assert (column.width, column.depth, column.length, str(column.bars)) == (300, 600, 3e3, "10-20")
    assert [load.moment for load in column.loads] == [110e6, -110e6]


def test_a_transposed_schedule_names_the_files_own_cells(here):
    text = (DRAWINGS / "transposed.csv").read_text(encoding="utf-8")
    bases = by_id(read(text).designs[0].design)
    assert [load.axial for load in bases["BP3"].loads] == [400e3, -60e3]
    assert (bases["BP2"].steel.grade, bases["BP2"].anchors.along) == ("E250", (-215, 215))
    (error,) = errors_of(read(text.replace("M30", "M3O")))
    assert error.startswith("s.csv:D7")


def test_a_consultants_schedule_with_merged_headings(here):
    book = openpyxl.Workbook()
    sheet = book.active
    rows = """SCHEDULE OF BASE PLATES
Sl. No.|BASE MARK|COLUMN SIZE|BASE PLATE (mm)|||H.D. BOLTS|||PEDESTAL||FACTORED LOADS|||REMARKS
|||L|B|THK.|NOS. & DIA|C/C|EMBEDMENT|SIZE|GRADE|P (kN)|MAJOR AXIS|MINOR AXIS
||||||||||||M (kN-m)|M (kN-m)
1|BP-1|ISMB 400|650|400|32|4-M30 (Gr 4.6)|530 x 280|750|800 X 550|M30|420|65|8|Gable
||||||||||||||
2|BP-2|-DO-|-DO-|-DO-|28|4 Nos 24Ø|-DO-|600|-DO-|-DO-|300|40|-|
Checked by||RK"""
    for line in rows.split("\n"):
        sheet.append([int(cell) if cell.isdigit() else cell or None for cell in line.split("|")])
    for cells in "A1:O1 A2:A4 B2:B4 C2:C4 D2:F2 G2:I2 J2:K2 L2:N2 O2:O4".split():
        sheet.merge_cells(cells)
    book.save("s.xlsx")
    design = checker.load("s.xlsx")
    first, second = design.elements
    assert design.doubts == ()
    assert (first.loads[0].moment, first.loads[0].moment_minor) == (65e6, 8e6)
    assert (second.plate.length, second.plate.thickness, second.pedestal.width) == (650, 28, 550)
    assert (second.anchors.diameter, second.anchors.along) == (24, (-265, 265))


def test_a_beam_schedule(here):
    text = (
        "BEAM SCHEDULE\nConcrete: M25,Steel: Fe500,Cover: 25\n"
        "BEAM NO.,SIZE (B x D),SPAN (m),BOTTOM STEEL,TOP STEEL,STIRRUPS,Mu (kNm),Vu (kN)\n"
        "B1,230 x 450,4.5,3-16Ø,2-12Ø,2L-8Ø @ 150 c/c,80,70\n"
    )
    (beam,) = read(text).designs[0].design.elements
    assert (beam.type, beam.depth, beam.span, beam.loads[0].kind) == (
        "rc_beam",
        450,
        4500,
        "factored",
    )


@pytest.mark.parametrize(
    "row",
    [
        "BP-A",
        "BP 2",
        "BP2 & BP3",
        "GABLE,refer drawing",
        "WIND POST,,,to suit",
        "BP2,SAME AS BP9",
        "BP2,SAME AS BP1 BUT THICKER",
        "BP2,SAME AS BP2",
        "CANOPY,,,,,NIL",
    ],
)
def test_a_row_with_a_mark_is_an_element_or_an_error(here, row):
    assert errors_of(read(f"{HEAD}{HEADER}{FIRST}{row}\n"))


@pytest.mark.parametrize("row", ["MEZZANINE FLOOR", "Note:,grout is non-shrink", "Checked by,RK"])
def test_a_subheading_or_note_is_no_element(here, row):
    result = read(f"{HEAD}{HEADER}{row}\n{FIRST}")
    assert (errors_of(result), len(result.designs[0].design.entries)) == ([], 1)


def test_same_as_runs_on_over_empty_cells_and_stops_at_a_value(here):
    result = read(f"{HEAD}{HEADER}{FIRST}BP2,AS BP1,,,M30,900\nBP3,do,do,500x400x40,do,50\n")
    _, second, third = result.designs[0].design.elements
    assert (second.plate.thickness, second.pedestal.concrete, second.loads[0].axial) == (
        32,
        30,
        9e5,
    )
    assert (third.plate.thickness, third.pedestal.concrete) == (40, 30)


def test_what_a_table_lacks_is_named_and_can_be_given_once(here):
    table = "COLUMN SCHEDULE\nMark,Size,Bars,Ties,Concrete,Pu\nC1,300x450,8-16,8 @ 150,,900\n"
    table += "C2,300x450,8-16,8 @ 150,M30,900\n"
    result = read(f"Concrete: M25\n{table}")
    assert result.exit_code == 3
    assert {each.missing for each in result.verdicts} == {("rebar", "cover", "length")}
    result = read(f"Concrete: M25\nSteel grade,Fe500\nClear height,3,m\n{table}Cover = 40\n")
    columns = result.designs[0].design.elements
    assert [(each.concrete, each.length) for each in columns] == [(25, 3000), (30, 3000)]


def test_a_part_that_lacks_keys_leaves_the_rest_checked(here):
    result = read(HEAD + HEADER.replace("\n", ",Anchor dia\n") + FIRST.replace("\n", ",M24\n"))
    assert statuses(result, "base.bearing") == {"pass"}
    assert statuses(result, "input.missing") == {"unchecked"}


def test_a_title_blocks_words_are_not_values(here):
    lines = "Steel: as per IS 2062\nMethod: Limit state\nConcrete: see drawing 12\n"
    result = read(f"{HEAD}{lines}{HEADER}{FIRST.replace('E250', '').replace('M25', '')}")
    assert errors_of(result) == []


def test_an_office_maps_its_headings_once(here):
    Path("is800.toml").write_text(
        '[headings]\n"Ref." = "Mark"\nPL = "Plate L x B x T"\nZug = "Uplift"\nCost = "#"\n'
    )
    header = "REF,Steel,Section,PL,Concrete,Zug (t),Cost\n"
    Path("s.csv").write_text(HEAD + header + FIRST.replace("300", "3,95"))
    design = checker.run("s.csv").result.designs[0].design
    assert design.elements[0].loads[0].axial == pytest.approx(-3 * 9806.65)
    readings = {each.text: each for each in design.headings}
    assert readings["PL"].keys == ("plate.length", "plate.width", "plate.thickness")
    assert (readings["Zug (t)"].unit, readings["Cost"].status) == ("t", "not read")
    assert "input.error" not in is800("rate", "s.csv").stdout


@pytest.mark.parametrize(
    ("heading", "suggested"),
    [("Plate thikness", True), ("Momnet", True), ("Plate bend", False), ("Camber", False)],
)
def test_a_heading_is_suggested_only_if_it_is_really_alike(here, heading, suggested):
    result = read(HEAD + HEADER.replace("\n", f",{heading}\n") + FIRST.replace("\n", ",5\n"))
    assert ("Did you mean" in errors_of(result)[0]) == suggested
