"""Schedules as people keep them."""

import csv
from pathlib import Path

import openpyxl
import pytest

import checker
from checker.elements.registry import ELEMENT_TYPES
from tests.support import errors_of, figures_of, is800, whole_template

pytestmark = pytest.mark.usefixtures("here")
SETTINGS = [["Code", "is800_2007"], ["Type", "slab_base"]]
HEADER = "Id,Steel,Section,Machined,Plate length,Plate width,Plate thickness,Concrete,Kind,Axial"
HEADER = HEADER.split(",")
ROWS = [
    ["B1", "E250", "ISHB 350 @ 72.4", "yes", 470, 370, 16, "M20", "factored", 1500.5],
    ["B2", "E250", "ISHB 300 @ 58.8", "yes", 500, 450, 22.5, "M25", "factored", 2000],
]
TABLE = [*SETTINGS, HEADER, *ROWS]


def expected(loads=None):
    elements = [
        {"id": id_, "type": "slab_base", "steel": steel, "column": {"section": section}}
        | {"machined": True, "plate": {"length": length, "width": width, "thickness": thickness}}
        | {"pedestal": {"concrete": concrete}}
        | {"loads": (loads or {}).get(id_, [{"kind": kind, "axial": axial}])}
        for id_, steel, section, _, length, width, thickness, concrete, kind, axial in ROWS
    ]
    return figures_of(checker.check({"code": "is800_2007", "elements": elements}))


def as_csv(rows, encoding="utf-8", **dialect):
    with Path("s.csv").open("w", encoding=encoding, newline="") as file:
        csv.writer(file, **dialect).writerows(rows)
    return checker.check("s.csv")


def as_xlsx(rows, **others):
    book = openpyxl.Workbook()
    book.active.title = "Bases"
    for name, lines in {"Bases": rows, **others}.items():
        sheet = book[name] if name in book else book.create_sheet(name)
        for line in lines:
            sheet.append(line)
    book.save("s.xlsx")
    return checker.check("s.xlsx")


def with_column(at, heading, *cells):
    lines = zip([HEADER, *ROWS], [heading, *cells], strict=True)
    return [*SETTINGS, *([*line[:at], cell, *line[at + 1 :]] for line, cell in lines)]


LAYOUTS = {
    "plain": TABLE,
    "a title and blank rows": [
        ["BASE PLATES, BLOCK A"],
        [],
        *SETTINGS,
        [],
        HEADER,
        ROWS[0],
        [],
        ROWS[1],
    ],
    "a row of units": [*SETTINGS, HEADER, [*[""] * 4, "mm", "mm", "mm", "", "", "kN"], *ROWS],
    "units in headings": with_column(4, "Plate length (m)", 0.47, 0.5),
    "units in cells": with_column(9, "Axial", "1500500 N", "2 MN"),
    "another order and case": [
        *SETTINGS,
        [h.upper() for h in HEADER[::-1]],
        *(r[::-1] for r in ROWS),
    ],
    "dotted keys": with_column(6, "plate.thickness", 16, 22.5),
    "abbreviations": with_column(6, "Base plate thk. (mm)", 16, 22.5),
    "remarks": with_column(10, "Remarks", "near lift, 2 nos.", ""),
    "serial numbers": with_column(10, "Sl. No.", 1, 2),
    "numbers as text": with_column(9, "Axial (kN)", " 1,500.5", "2000 "),
    "as on a drawing": with_column(6, "Plate thickness", "16 thk", "22.5 mm THK."),
    "a full grade": with_column(1, "Steel", "IS 2062 E250 BR", "Fe 410 W"),
    "a note on signs": [*TABLE, ["Compression is +ve, and uplift -ve"]],
    "a footnote": [*TABLE, [], ["Note: grout to be non-shrink"]],
}


@pytest.mark.parametrize("save", [as_csv, as_xlsx])
@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_layout_gives_the_verdicts_of_the_design_file(layout, save):
    result = save(LAYOUTS[layout])
    assert errors_of(result) == []
    assert figures_of(result) == expected()


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("delimiter", ";\t")
def test_decimal_commas_and_usual_encodings(encoding, delimiter):
    rows = [[str(c).replace(".", ",") if isinstance(c, float) else c for c in r] for r in TABLE]
    assert figures_of(as_csv([["Café"], *rows], encoding, delimiter=delimiter)) == expected()


def test_loads_may_be_on_a_sheet_of_their_own_or_on_further_rows():
    loads = [["B1", "DL", "dead", 600], ["B1", "LL", "live", 400], ["B2", "C", "factored", 2000]]
    typed = {"B1": [{"kind": "dead", "axial": 600}, {"kind": "live", "axial": 400}]}
    bare = [*SETTINGS, *(line[:8] for line in (HEADER, *ROWS))]
    found = as_xlsx(bare, Loads=[["Id", "Load name", "Kind", "Axial"], *loads])
    assert figures_of(found) == expected(typed)
    rows = [[*ROWS[0][:8], "dead", 600], ["B1", *[""] * 7, "live", 400], ROWS[1]]
    assert figures_of(as_xlsx([*SETTINGS, HEADER, *rows])) == expected(typed)


@pytest.mark.parametrize(
    ("at", "cell", "place"),
    [
        (9, "#DIV/0!", "J4"),
        (9, "=A1*2", "J4"),
        (9, None, "J4"),
        (9, "-", "J4"),
        (9, True, "J4"),
        (6, "#N/A", "G4"),
        (6, None, "G4"),
        (6, "16 kN", "G4"),
        (8, None, "I4"),
        (2, "ISHB 355", "C4"),
    ],
)
def test_a_bad_cell_is_named_and_does_not_hide_the_other_rows(at, cell, place):
    result = as_xlsx(with_column(at, HEADER[at], cell, ROWS[1][at]))
    assert [error.split(": ")[0] for error in errors_of(result)] == [f"s.xlsx:Bases!{place}"]
    judged = {key: value for key, value in figures_of(result).items() if key[3] != "error"}
    assert judged == {key: value for key, value in expected().items() if key[0] == "B2"}


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        (with_column(10, "Moment", 20, None), "K5"),
        (with_column(10, "Momnet", 20, 30), "Did you mean 'Moment'"),
        (with_column(10, "Mx (kNm)", 20, 30), "ambiguous"),
        (with_column(9, "Axial (mm)", 20, 30), "not a unit of a force"),
        (with_column(0, "Id", "B1", "B1"), "already used"),
        ([["Load facter", 1.5], *TABLE], "load_factor"),
        ([*TABLE[:-1], ["Kind", "service"], TABLE[-1]], "no header beneath it"),
        (with_column(10, "Mz", "+/-150", None), "ambiguous"),
        (with_column(10, "Mx/My", "150/40", None), "ambiguous"),
        (with_column(10, "Pull", "300 kN (wind)", None), "not a known unit"),
        (with_column(10, "Offset", "e=150", None), "not known"),
        (with_column(10, "Base plate size", "470x370x20", None), "also given otherwise"),
        (TABLE[1:], "names no code"),
        ([["Nothing", "here"]], "No table of elements"),
    ],
)
def test_what_is_doubtful_is_refused_with_its_cause(rows, words):
    assert words in " ".join(errors_of(as_xlsx(rows)))


def test_other_sheets_are_heeded():
    result = as_xlsx(TABLE, Notes=[["1. All loads are in tonnes."]])
    assert result.designs[0].design.elements[1].loads[0].axial == 2000 * 9806.65
    assert "No table" in errors_of(as_xlsx(TABLE, More=ROWS))[0]


def test_a_thousands_comma_cannot_hide_in_the_remarks():
    rows = [*SETTINGS, [*HEADER, "Remarks"], [*ROWS[0][:9], 2, 500]]
    assert "'2,500' is ambiguous" in errors_of(as_csv(rows))[0]


def test_a_blank_that_takes_a_default_is_stated():
    rows = with_column(10, "Method", "cantilever", None)
    assert "method is blank, and is taken as cantilever, in: B2." in as_xlsx(rows).designs[0].notes


@pytest.mark.parametrize("name", ["schedule.xlsx", "schedule.csv"])
def test_the_template_gives_the_verdicts_of_the_design_templates(name):
    assert is800("init", "--output", name).exit_code == 0
    design = {"code": "is800_2007", "elements": list(map(whole_template, ELEMENT_TYPES))}
    assert figures_of(checker.check(name)) == figures_of(checker.check(design))
    assert is800("init", "--output", name).exit_code == 2


def test_the_template_has_units_and_lists_and_survives_being_saved_again():
    is800("init", "--output", "s.xlsx")
    book = openpyxl.load_workbook("s.xlsx")
    assert "Plate thickness (mm)" in next(book["Slab bases"].values)
    assert '"E250,E300,E350,E410,E450,St42"' in [
        each.formula1 for each in book["Slab bases"].data_validations.dataValidation
    ]
    book.save("again.xlsx")
    assert figures_of(checker.check("again.xlsx")) == figures_of(checker.check("s.xlsx"))


def test_a_folders_schedules_are_checked_and_its_results_passed_over():
    as_xlsx(TABLE)
    assert is800("check", ".", "-o", "out.xlsx", "-o", "out.csv", "-o", "out.json").stdout.endswith(
        "2 elements.\n"
    )
    assert "ERROR" not in is800("check", ".").stdout
    assert "saved result" in errors_of(checker.check("out.xlsx"))[0]


@pytest.mark.parametrize(
    ("text", "exit_code"),
    [
        ("Ref,Col,PL,PW,PT,Load\nB9,ISHB 300,400,400,6,9000\n", 2),
        ("Id,PL,PW,PT,Axial\nB9,400,400,6,9000\n", 2),
        ("Support,Case,FX (kN),FY (kN),FZ (kN)\n1,DL,0,100,0\n", 0),
    ],
    ids=["unknown headings", "only its load known", "reactions"],
)
def test_a_folders_table_is_passed_over_only_if_it_is_known_to_be_no_schedule(text, exit_code):
    Path("good.yaml").write_text(is800("init", "slab_base").stdout, encoding="utf-8")
    assert is800("check", ".").exit_code == 0
    Path("bases.csv").write_text(text, encoding="utf-8")
    run = is800("check", ".")
    assert run.exit_code == exit_code
    assert "bases.csv" in run.stdout
    assert ("Skipped (reactions)" in run.stdout) == (exit_code == 0)


def with_format(rows, address, code):
    as_xlsx(rows)
    book = openpyxl.load_workbook("s.xlsx")
    book["Bases"][address].number_format = code
    book.save("s.xlsx")
    return checker.check("s.xlsx")


@pytest.mark.parametrize(
    ("heading", "address", "label"),
    [
        ("Axial", "J4", "T"),
        ("Axial", "J4", "tons"),
        ("Axial (kN)", "J4", "MT"),
        ("Axial", "G4", "cm"),
    ],
)
def test_a_number_format_that_shows_another_unit_is_refused(heading, address, label):
    result = with_format(with_column(9, heading, 1500.5, 2000), address, f'0" {label}"')
    (error,) = errors_of(result)
    assert f"Bases!{address}" in error
    assert f"number format shows '{label}'" in error
    assert any(each.element == "B2" and each.status == "pass" for each in result.verdicts)


def test_a_parameter_is_not_read_without_the_unit_that_it_shows():
    result = with_format([["parameters.gamma_m0", 1.1], *TABLE], "B1", '0.0" cm"')
    assert "number format shows 'cm'" in errors_of(result)[0]


@pytest.mark.parametrize(
    ("rows", "address", "code"),
    [
        (TABLE, "J4", '0.0" kN"'),
        (TABLE, "G4", '0" thk"'),
        (with_column(4, "Plate length (m)", 0.47, 0.5), "E4", '0.00" m"'),
    ],
)
def test_a_number_format_that_agrees_changes_nothing(rows, address, code):
    assert figures_of(with_format(rows, address, code)) == expected()
