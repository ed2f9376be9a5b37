"""Five schedules, model-written as five offices might lay them out, as text and as workbooks."""

import csv
from pathlib import Path

import openpyxl
import pytest

from checker import api
from checker.rulesets.library import built_in

pytestmark = pytest.mark.usefixtures("here")
OFFICES = Path(__file__).parent / "data" / "offices"
MERGED = {
    "base-plates": "A4:P4 A5:A6 B5:B6 C5:C6 D5:F5 G5:I5 J5:M5 N5:N6 O5:O6 P5:P6",
    "building-maker": "A2:P2 A3:A4 B3:B4 C3:C4 D3:E3 F3:F4 G3:L3 M3:M4 N3:P3 "
    + " ".join(f"{column}5:{column}9 {column}10:{column}12" for column in "ABCDEFGHIJKL"),
    "splices": "A1:P1 A2:A4 B2:B4 C2:D2 E2:G2 H2:H3 I2:L2 M2:M3 N2:N3 O2:O3 P2:P4",
    "footings": "A1:M1 A2:M2 A3:A4 B3:B4 C3:C4 D3:D4 E3:F3 G3:H3 I3:J3 K3:M3",
    "pipe-rack": "A1:F1 A3:B3 A4:B4 A5:A8 A9:A11 D11:F11 A12:A15 A16:B16 A17:A18 D18:F18 A19:B19",
}
TABLE = "Mark,Section,Plate size,Anchors,Gauge,Pitch,Pu,Remarks\n"
TABLE += "B1,ISMB 300,450x350x25,4-M24,250,350,100,{}\n"


@pytest.fixture(params=["csv", "xlsx"])
def office(request):
    def read(name):
        path = OFFICES / f"{name}.csv"
        if request.param == "xlsx":
            book = openpyxl.Workbook()
            for row in csv.reader(path.read_text(encoding="utf-8").splitlines()):
                book.active.append([int(c) if c.isdigit() else c or None for c in row])
            for cells in MERGED[name].split():
                book.active.merge_cells(cells)
            book.save(path := "s.xlsx")
        design = api.read(path, built_in())
        expected = {"count of fasteners"} if name == "splices" else set()
        assert {doubt.name for doubt in design.doubts} == expected
        return design

    return read


def loads_of(entry):
    """Each load's kind, axial force, moment and shear, in kN and m."""
    return [
        (case.kind, case.forces.axial / 1e3, case.forces.moment / 1e6, case.forces.shear / 1e3)
        for case in entry.cases
    ]


def test_base_plates_with_their_grades_in_the_notes(office):
    design = office("base-plates")
    assert (design.problems, len(design.entries), design.settings.code) == ((), 4, "IS 800:2007")
    assert loads_of(design.entries[1]) == [("factored", 1100, 45, 40)]
    base = design.elements[2]
    assert (base.steel.grade, base.pedestal.concrete, base.anchors.grade) == ("E250", 25, "4.6")
    # 60 mm in from the edges of a plate of 600 x 450.
    assert (base.anchors.along, base.anchors.across) == ((-240, 240), (-165, 165))


def test_a_building_makers_reactions_are_cases_to_combine(office):
    design = office("building-maker")
    assert (design.problems, len(design.entries)) == ((), 2)
    assert loads_of(design.entries[1]) == [
        ("dead", 11, 0, 0),
        ("live", 19.5, 0, 0),
        ("wind", -24.6, 0, 18.3),
    ]
    base = design.elements[0]
    assert (base.column.section.name, base.steel.fy) == ("I 370x200x6x10", 345)
    assert (base.plate.length, base.plate.width, base.anchors.embedment) == (400, 230, None)


def test_splices(office):
    design = office("splices")
    first, second, _ = design.elements
    assert loads_of(design.entries[0]) == [("factored", 1450, 60, 55)]
    assert (first.flange_plates.width, first.flange_plates.thickness, first.packing) == (300, 16, 3)
    assert (second.web_plates.count, second.web_plates.width) == (2, 160)
    assert (first.machined, second.machined, first.steel.grade) == (True, False, "E350")
    bolts = second.fasteners
    assert (bolts.type, bolts.count, bolts.grade, bolts.end) == ("hsfg", 6, "8.8", 40)


def test_a_sloped_footing_is_refused_and_a_flat_one_is_read(office):
    design = office("footings")
    assert [("sloped" in each.cause, each.element) for each in design.problems] == [
        (True, "F1"),
        (True, "F2"),
    ]
    (pad,) = design.elements
    assert (pad.length, pad.thickness, pad.concrete, pad.cover) == (2800, 700, 25, 50)
    assert (pad.rebar, str(pad.along), str(pad.dowels)) == ("Fe500", "18-16", "12-20")
    assert pad.soil.bearing_capacity == pytest.approx(20 * 9.80665e-3)


def test_one_element_to_a_column(office):
    design = office("pipe-rack")
    assert (design.problems, [each.id for each in design.elements]) == ((), ["BP1", "BP2", "BP3"])
    assert loads_of(design.entries[0]) == [("factored", 820, 85, 62), ("factored", -110, 85, 62)]
    base = design.elements[2]
    assert (base.weld.size, base.anchors.grade, base.pedestal.grout_thickness) == (6, "4.6", 25)


def base_under(notes, remark=""):
    Path("s.csv").write_text(TABLE.format(remark) + "".join(f'"{note}"\n' for note in notes))
    design = api.read("s.csv", built_in())
    assert (design.problems, design.doubts) == ((), ())
    return design.elements[0]


@pytest.mark.parametrize(
    ("notes", "concrete"),
    [
        (["All R.C.C. work shall be in M-30 grade concrete conforming to IS 456:2000."], 30),
        (["Concrete: M30 for pedestals, M25 for footings, M10 for P.C.C."], 30),
        (["Concrete: M25", "2. Grade of concrete shall be M25 U.N.O."], 25),
        (["Grout shall be M60 concrete"], None),
        (["Pedestals shall have M20 anchor bolts"], None),
        (["Concrete shall be M30 above plinth level"], None),
        (["Concrete shall be M30 except for B1"], None),
        (["Concrete shall be M30", "The pedestal of B1 is M20"], None),
        (["Concrete shall be M30, except B1"], None),
    ],
)
def test_a_note_gives_a_grade_only_if_it_is_understood(notes, concrete):
    pedestal = base_under(notes).pedestal
    assert (pedestal and pedestal.concrete) == concrete


def test_a_note_on_other_bolts_is_not_taken_for_the_anchors():
    assert base_under(["All bolts shall be of grade 8.8"]).anchors.grade is None


def test_a_rows_remark_prevails_over_a_grade_for_all_rows():
    assert base_under(["Concrete: M30"], "M20 concrete").pedestal is None


def element_of(text, *doubts):
    Path("s.csv").write_text(text, encoding="utf-8")
    design = api.read("s.csv", built_in())
    assert (design.problems, tuple(each.name for each in design.doubts)) == ((), doubts)
    return design.elements[0]


def test_a_footing_named_by_its_type_with_bars_both_ways():
    pad = element_of(
        "FOOTING SCHEDULE\nTYPE,SIZE OF COLUMN,SIZE OF FOOTING,STEEL // TO L,SERVICE LOAD (kN)\n"
        "F-1,450 x 230,2100 x 1800 x 400,Y12-150 B/W,450\n"
        "NOTES: 1. Use M20 concrete and Fe415 steel. 2. SBC = 180 kN/sq.m. 3. Cover 50 mm.\n"
    )
    assert (pad.id, pad.concrete, pad.rebar, pad.cover) == ("F-1", 20, "Fe415", 50)
    assert (str(pad.along), str(pad.across), pad.column.width) == ("12 @ 150", "12 @ 150", 230)


def test_an_old_riveted_base_in_inches():
    base = element_of(
        "GUSSETED BASE SCHEDULE\nMARK,STANCHION,BASE PLATE,GUSSET PLATE,GUSSET ANGLE,RIVETS,Pu\n"
        'GB1,ISHB 350 + 2 PL 400x20,2\'-6" x 2\'-0" x 1",12 THK,ISA 150x115x15,16-3/4" dia,900\n'
        "Bolts shall be of grade 4.6\n",
        "count of fasteners",
    )
    assert (base.plate.length, base.plate.width) == pytest.approx((762, 609.6))
    assert (base.column.flange_plates.width, base.gusset.thickness) == (400, 12)
    rivets = base.fasteners
    assert (rivets.type, rivets.count, rivets.diameter) == ("rivet", 16, pytest.approx(19.05))


def test_a_grillage_with_its_beams_counted_in_their_cells():
    grillage = element_of(
        "GRILLAGE SCHEDULE\nMARK,WORKING LOAD (kN),BASE PLATE,TOP TIER,,,BOTTOM TIER\n"
        ",,,BEAMS,LENGTH,WIDTH,BEAMS,LENGTH,WIDTH\n"
        "G1,2000,750x700,3-ISMB 500,3000,700,9-ISMB 250,3000,3000\n"
    )
    assert [(tier.count, tier.section.depth) for tier in grillage.tiers] == [(3, 500), (9, 250)]
    assert grillage.columns[0].plate.length == 750


def test_a_projection_is_not_the_thousands_of_the_figure_before_it():
    base = element_of("Mark,Member,B.P. size,Grout thk,Projection\nB1,ISMB 300,450x350x25,50,100\n")
    assert (base.pedestal.grout_thickness, base.column.section.depth) == (50, 300)


def test_the_grouts_thickness_holds_for_a_shear_key():
    base = element_of(
        "Mark,Section,Plate,Grout thk,Shear key width,Shear key depth,Shear key thickness\n"
        "B1,ISMB 300,450x350x25,40,200,125,32\n"
    )
    assert base.shear_key.grout_thickness == 40


def test_marks_along_a_row_are_not_taken_for_forces():
    base = element_of("Mark,P1,P2\nSection,MB300,MB400\nPlate,450x350x25,550x350x25\nPu,90,80\n")
    assert (base.id, base.loads[0].axial) == ("P1", 90e3)
