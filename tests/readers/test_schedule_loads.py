"""Whatever qualifies a force in a schedule is understood, or else doubted."""

import csv
from pathlib import Path

import openpyxl
import pytest

import checker
from checker import api
from checker.rulesets.library import built_in

pytestmark = pytest.mark.usefixtures("here")
HEADER = ["Mark", "Steel", "Section", "Plate size", "Concrete"]
BASE = ["BP1", "E250", "ISHB 250 @ 51", "480x400x32", "M25"]


def write(table):
    """Lines are parted by `/ `, and cells by `|`. Lines in the table hold its load columns alone.

    `^` starts a line above the table, and `_` a whole line within or below it. `=` starts a row
    of group headings, and `-` in place of the first line leaves out `Kind: factored`.
    """
    lines = table.split(" / ")
    rows = [["Code", "is800_2007"], ["Type", "slab_base"]]
    rows += [["Kind", "factored"]] if lines[0] != "-" else []
    starts = iter([HEADER, BASE])
    for line in lines[lines[0] == "-" :]:
        cells = line.lstrip("^_=").split("|")
        before = [] if line[0] in "^_" else [""] * 5 if line[0] == "=" else next(starts, [""] * 5)
        rows.append([*before, *cells])
    with Path("s.csv").open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows(rows)
    return api.read("s.csv", built_in())


def loads_of(design):
    """Each load's kind, axial force, moments and shears, in kN and m, without trailing zeros."""
    found = []
    for case in design.entries[0].cases:
        forces = [
            round(f / by, 3)
            for f, by in zip(case.forces[:6], (1e3, 1e6, 1e6, 1e3, 1e3, 1e6), strict=True)
        ]
        while forces and not forces[-1]:
            forces.pop()
        found.append((case.kind[0], *forces))
    return sorted(found)


UNDERSTOOD = {
    "=PULL-OUT / P (kN)|V (kN) / 300|10": [("f", -300, 0, 0, 10)],
    "=WEAK AXIS| / M (kNm)|V (kN)|Axial / 40|5|100": [("f", 100, 0, 40, 0, 5)],
    "=|STRONG AXIS|MINOR AXIS / Axial|M|M / 100|40|5": [("f", 100, 40, 5)],
    "=LOADS - TONNES / P / 10": [("f", 98.067)],
    "=AXIAL (kN)| / Compression|Tension / 300|50": [("f", -50), ("f", 300)],
    "Max compression (kN)|Max uplift (kN)|Shear (kN) / 300|50|9": [
        ("f", -50, 0, 0, 9),
        ("f", 300, 0, 0, 9),
    ],
    "Axial (kN)|Uplift (kN) / 300|NIL": [("f", 300)],
    "Axial (kN)|Uplift (kN) / 300|-50": [("f", -50), ("f", 300)],
    "Axial max|Axial min|Moment / 300|20|9": [("f", 20, 9), ("f", 300, 9)],
    "=1.5(DL+LL)||0.9DL+1.5WL / P|M|P|M / 300|5|-20|9": [("f", -20, 9), ("f", 300, 5)],
    "Axial (kN)|Nature / 300|Tension": [("f", -300)],
    "Axial (kN)|T/C / 300|C / 40|T": [("f", -40), ("f", 300)],
    "Load type|Axial (kN) / Uplift|300": [("f", -300)],
    "Axial (kN) / 300 (C) / 40 T": [("f", -40), ("f", 300)],
    "Axial / 40 kN (T)": [("f", -40)],
    "Axial (kN) / 40 tension": [("f", -40)],
    "Axial (t) / 10 T": [("f", 98.067)],
    "Axial (kN) (+ve compression) / 40": [("f", 40)],
    "Axial|Moment / 100|±40": [("f", 100, -40), ("f", 100, 40)],
    "Axial|Moment ± (kNm) / 100|40": [("f", 100, -40), ("f", 100, 40)],
    "^COLUMN LOADS - T / Axial / 10": [("f", 98.067)],
    "^Drawn|KG / Axial / 100": [("f", 100)],
    "Axial|B.M. (kN-m)|S.F. (kN) / 100|5|6": [("f", 100, 5, 0, 6)],
    "V (kN)|H (kN) / 100|12": [("f", 100, 0, 0, 12)],
    "Factored axial|Moment / 100|12": [("f", 100, 12)],
    "Axial|Moment|Shear / 100|NIL|N.A.": [("f", 100)],
    "- / Pu (kN)|Mux (kNm)|Muy (kNm)|Vu (kN) / 100|40|5|9": [("f", 100, 40, 5, 9)],
    "- / ^FACTORED COLUMN LOADS / Axial / 100": [("f", 100)],
    "- / Axial / 100 / _NOTE: All loads are unfactored.": [("s", 100)],
    "- / Case|Axial / DL|100 / LL|50 / Wind left|-20": [("d", 100), ("l", 50), ("w", -20)],
    "- / =WORKING LOADS (kN) / DL|LL|Wind uplift / 100|50|20": [("d", 100), ("l", 50), ("w", -20)],
    "^COLUMN LOADS - TONNES / Axial / 10": [("f", 98.067)],
    "^SCHEDULE (LOADS IN Te) / Axial / 10": [("f", 98.067)],
    "Axial|Moment / 10|1 / _All loads are in t and moments in t-m": [("f", 98.067, 9.807)],
    "^Compression|negative / Axial / -100 / 20": [("f", -20), ("f", 100)],
    "^Compression: positive / Case|Axial / Max uplift|20": [("f", 20)],
}
HARMLESS = [
    "NOTE: Moments are positive clockwise and tension is negative",
    "Compression is +ve, and uplift -ve",
    "(+) compression, (-) tension",
    "Loads are positive downwards",
    "1. All dimensions are in mm and loads are in kN.",
    "Loads are as per the STAAD model, rev 3",
    "All loads are factored and act at the top of the pedestal",
    "For loads refer to drawing 104",
    "Anchor bolts shall be of high tensile steel",
    "Levels are +ve above the floor",
    "Grout shall have a compressive strength of 60 MPa",
    "Read with the working drawings of the service block",
    "Shed for a 10 t crane",
    "# Loads are per bolt",
    "BOILER HOUSE COLUMN LOADS",
    "CLIENT: FORCE MOTORS LTD",
    "Each bolt shall have 2 nuts, and the shear key shall be grouted",
    "C = compression, T = tension",
    "All units are in mm",
    "Total weight of plates 3.2 MT",
    "Seismic zone III, importance factor 1.0",
    "T.O.C. = +0.300, levels +ve up",
    "+VE VERTICAL REACTION IS DOWNWARD ON FOUNDATION, -VE IS UPLIFT.",
    "Confirmed: sign of Uplift loads",
]
DOUBTED = [
    "=ZUG / P (kN) / 300",
    "=PER BOLT / Axial (kN) / 300",
    "=UPWARD / P (kN) / 300",
    "=|ABOUT Y-Y / Axial|M (kNm) / 100|40",
    "=CAPACITY / Axial / 300",
    "=x 10 / Axial / 300",
    "Axial / =(reversed) / 300",
    "Axial T (kN) / 300",
    "Axial ↑ (kN) / 300",
    "Axial (kN) / 150 T",
    "Axial (kN) / 150 (T)",
    "Axial (kN) / 150 t",
    "Axial / 150 T",
    "V (kN)|M (kNm) / -160|0",
    "Shear / 10",
    "Case|Axial / Max compression|600 / Max uplift|300",
    "Case|Axial / Pull out|300",
    "Case|Axial / Max compression|-600",
    "Case|Axial / 1.5(DL+LL)|-600",
    "Case|Axial / SLS 1|600",
    "Case|Axial / DL|600 / LL|300",
    "Case|Axial|Moment / Weak axis wind|600|40",
    "- / ^Kind|service / Case|Axial / 1.5(DL+LL)|600",
    "- / ^Kind|service / Pu / 600",
    "- / Dead axial / -600",
    "- / Axial / 600",
    "Axial / -1 / -2 / -3",
    "Axial|Nature / 300|Tension / 200|",
    "Axial|Nature / -300|Compression",
    "Axial|Nature / 300|Reversible",
    "Axial|Unit / 300|t",
    "Axial|Moment|Axis / 300|40|Minor",
    "Sense|Grid|Axial / Y|A|300",
    "Axial|Basis / 300|Unfactored",
    "Axial|Remarks / 300|uplift under wind",
    "Axial|Remarks / 300|load in tonnes",
    "Axial|Remarks / 300|load is for each bolt",
    "Axial|Uplift / 300|50 / 300|-20",
    "^UPLIFT AT BASES / Axial / 300",
    "^UNFACTORED LOADS / Axial / 300",
    "^MINOR AXIS MOMENTS / Axial|Moment / 300|40",
    "^LOADS IN TONNES / Axial (kN) / 300",
    "^LOADS IN TONNES / Axial|Moment / 30|4",
    "^Crane loads are in tonnes / Axial / 30",
    "Axial / 300 / _Uplift cases / 100",
    "Axial / 300 / _Note: -ve is compression and +ve is tension",
    "Axial / 300 / _Tension is positive",
    "Axial / 300 / _Positive reactions act upward",
    "Axial / 300 / _Sign convention as per STAAD",
    "Axial / 300 / _Figures in bold are tension",
    "Axial / 300 / _Loads are per bolt",
    "Axial / 300 / _Loads do not include wind",
    "Axial / 300 / _Increase all loads by 25 % for impact",
    "^Compression: positive / Axial / 300 / _Compression: negative",
    *(
        f"Axial (kN)|Moment (kNm) / 300|20 / _{note}"
        for note in (
            "Values are per anchor",
            "All values in tonnes",
            "Multiply by 1.5 for design",
            "Add 10% for future expansion",
            "Wind not included",
            "Moments reversible",
            "BM about Y-Y axis",
            "Shear: 40 kN",
            "Loads from STAAD are per bolt",
            "Loads in quintals",
            "T = +ve",
            "Project: Shed|Loads are per bolt",
            "Anchor grade: 4.6|Loads in tonnes",
        )
    ),
    *(
        f"Axial (kN)|Moment|Remarks / 300|20|{remark}"
        for remark in ("Column rotated 90°", "T or C", "per bolt", "x 1.5", "M = 40 kNm", "DL only")
    ),
    *(
        f"Case|Axial|Moment / {name}|300|20"
        for name in ("Pull", "Tmax", "Max My", "1.0(DL+LL)", "RS X", "Envelope", "per bolt")
    ),
    "^Shear|40 / Axial / 300",
    "^ALL UNITS MKS / Axial / 300",
    "^Nominal loads / Axial / 300",
    "Axial|Moment|Remarks / 300|5|out of plane",
    "Axial|Remarks / 300|acts upwards",
    "Axial (kN)||All loads in tonnes / 300",
    "Axial / 300 / _Loads per bolt / _Type|slab / _Mark|Section|Plate / _BP2|MB300|400x300x20",
    "Remarks / also 50 kN from the bracing / _Mark|Kind|Axial / _BP1|factored|300",
    "Axial|Units / 300|MT",
    "Axial|Sign / 300|-",
]


@pytest.mark.parametrize("table", UNDERSTOOD)
def test_what_is_understood_gives_the_right_loads_and_no_doubt(table):
    design = write(table)
    assert (design.problems, design.doubts) == ((), ())
    assert loads_of(design) == UNDERSTOOD[table]


@pytest.mark.parametrize("note", HARMLESS)
def test_a_harmless_note_raises_no_doubt(note):
    design = write(f"Axial|Moment / 300|5 / _{note}")
    assert (design.problems, design.doubts, loads_of(design)) == ((), (), [("f", 300, 5)])


@pytest.mark.parametrize("table", DOUBTED)
def test_what_is_not_understood_is_doubted(table):
    design = write(table)
    assert design.problems == ()
    assert [doubt for doubt in design.doubts if doubt.concerns("BP1")]


@pytest.mark.parametrize(
    "table",
    [
        "Axial per bolt / 300",
        "Axial (x10 kN) / 300",
        "Axial (-) / 300",
        "Axial (+ve tension) / 300",
        "Axial|Moment about Y / 300|4",
        "Axial|Uplift? / 300|yes",
        "Axial / 300 ↑",
        "Axial / (300)",
        "Axial / 300/40",
        "Mux|Muz|Pu / 3|4|5",
    ],
)
def test_a_heading_or_cell_that_is_not_understood_never_passes(table):
    design = write(table)
    assert design.problems or design.doubts


@pytest.mark.parametrize(
    "table", ["=ZUG / P (kN) / 300", "Axial / 300 / _Tension is positive", "- / Axial / 600"]
)
def test_each_answer_to_a_doubt_settles_it(table):
    (doubt,) = write(table).doubts
    assert checker.check("s.csv").exit_code != 0
    for answer in doubt.answers:
        result = checker.check(api.read("s.csv", built_in(), stated=answer.values))
        assert "load.doubtful" not in {verdict.rule for verdict in result.verdicts}


def test_the_line_that_a_doubt_names_settles_it():
    (doubt,) = write("=ZUG / P (kN) / 300").doubts
    line = doubt.remedy.rpartition("the line ")[2].strip("'.")
    design = write(f"^{line} / =ZUG / P (kN) / 300")
    assert doubt.is_among(design.settings.confirmed)


@pytest.mark.parametrize(
    ("name", "label"), [("Uplift", ""), ("Service loads", ""), ("A", "uplift")]
)
def test_a_sheets_name_and_a_number_format_are_heeded(name, label):
    book = openpyxl.Workbook()
    book.active.title = name
    for row in (["Kind", "factored"], [*HEADER, "Axial"], [*BASE, 300]):
        book.active.append(row)
    book.active["F3"].number_format = f'0" {label}"' if label else "0"
    book.save("s.xlsx")
    assert checker.load("s.xlsx").doubts
