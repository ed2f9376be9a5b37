"""SAP2000's text export, and the tables of the makers of pre-engineered buildings."""

import pytest

from tests.readers.test_reactions_tables import ETABS, in_kilonewtons, read, refusal, workbook

S2K = """\
File C:\\m.s2k was saved on m/d/yy at h:mm:ss

TABLE:  "PROGRAM CONTROL"
   ProgramName=SAP2000   Version=22.0.0   CurrUnits="KN, m, C"

TABLE:  "JOINT COORDINATES"
   Joint=1   CoordSys=GLOBAL   XorR=6   Y=2   Z=0   GlobalX=6   GlobalY=2   GlobalZ=0
   Joint=2   CoordSys=GLOBAL   XorR=6   Y=2   Z=4   GlobalX=6   GlobalY=2   GlobalZ=4

TABLE:  "CONNECTIVITY - FRAME"
   Frame=7   JointI=1   JointJ=2

TABLE:  "JOINT REACTIONS"
   Joint=1   OutputCase="1.5 DL"   CaseType=Combination   F1=1.5   F2=0   F3=100 _
        M1=0   M2=5.0E-01   M3=0
   Joint=1   OutputCase=RSX   CaseType=LinRespSpec   StepType=Max   F1=0 F2=0 F3=9 M1=0 M2=0 M3=0
   Joint=1   OutputCase=MODAL   CaseType=LinModal   StepType=Mode   StepNum=1   F1=1 F2=1 F3=1 _
        M1=1   M2=1   M3=1

END TABLE DATA
"""


@pytest.mark.parametrize("text", [S2K, S2K.replace("1.5   F2", "1,5   F2").replace("5.0E", "5,0E")])
def test_sap2000s_text_export(text):
    table = read(text.replace("\n", "\r\n"))
    assert (table.layout, table.vertical, table.cases) == ("SAP2000", "z", ["1.5 DL", "RSX"])
    assert in_kilonewtons(table) == {
        (1.5, 0, 100, 0, 0.5, 0),
        (0, 0, 9, 0, 0, 0),
        (0, 0, -9, 0, 0, 0),
    }
    support = table.model.supports["1"]
    assert (support.position, support.column.web, table.doubts) == ((6e3, 2e3, 0), (1, 0, 0), ())


def test_its_units_are_those_of_program_control():
    assert read(S2K.replace("KN, m", "Tonf, mm")).rows[0].my == pytest.approx(0.5 * 9806.65)
    assert "no units" in refusal(S2K.replace("CurrUnits", "Units"))


def test_its_faults_are_located_by_line():
    assert refusal(S2K.replace("F3=100", "")).startswith("f:14: The cell is blank")
    assert "cut short" in refusal(S2K[: S2K.index("   Joint=1   OutputCase=RSX")])


def test_a_joint_with_turned_axes_is_doubted():
    turned = 'TABLE:  "JOINT LOCAL AXES ASSIGNMENTS 1 - TYPICAL"\n   Joint=1   AngleA=30\nEND TABLE'
    (found,) = read(S2K.replace("END TABLE", turned)).doubts
    assert (found.doubt.name, found.supports) == ("turned supports", {"1"})


def test_a_label_on_two_storeys_does_not_make_a_table_seem_cut_short():
    rows = [
        f"{storey},{label},9,{case},Combination,,,1,0,100,0,5,0\n"
        for storey, label in (("Story1", 1), ("Base", 1), ("Base", 2))
        for case in ("C1", "C2")
    ]
    assert read(ETABS + "".join(rows)).supports == ["Story1/1", "Base/1", "2"]


@pytest.mark.parametrize("case", ["RSX,LinRespSpec,", "C1,Combination,Absolute"])
def test_a_row_of_sizes_takes_either_sign_without_a_max_step(case):
    table = read(ETABS + f"Base,1,9,{case},,0,0,100,0,5,0\n")
    assert in_kilonewtons(table) == {(0, 0, p, 0, m, 0) for p in (100, -100) for m in (5, -5)}


def test_etabs_shows_which_combinations_were_not_exported():
    defined = "TABLE:  Load Combination Definitions\nName,Type,Load Name,SF\n"
    defined += "C1,Linear Add,Dead,1.5\nC2,Linear Add,Dead,0.9\n,,Wind,1.5\n"
    table = read(workbook(R=ETABS + "Base,1,9,C1,Combination,,,1,0,100,0,5,0\n", C=defined))
    assert list(table.unprinted) == ["C2"]
    assert table.model.primary_factors("C2") == {"Dead": 0.9, "Wind": 1.5}


BY_CASE = (
    "Basic column reactions (kN and kN-m)\n"
    "Frame,Column,Dead,,,Wind Left,,\n"
    "Line,Line,Horiz,Vert,Moment,Horiz,Vert,Moment\n"
    "2,A,4,30,-9,-12,-45,25\n"
    ",D,-4,31,9,-,-20,8\n"
)
CENTRED = BY_CASE.replace("Dead,,,Wind Left,,", ",Dead,,,Wind Left,")
CLOCKWISE = BY_CASE.replace("-9,", "+9,").replace("31,9", "31,-9").replace(",25", ",-25")
ONE_ROW = (
    "Grid,Dead H (kN),Dead V (kN),Dead M (kNm),"
    "Wind Left H (kN),Wind Left V (kN),Wind Left M (kNm)\n"
    "2/A,4,30,-9,-12,-45,25\n2/D,-4,31,9,0,-20,8\n"
)
BY_COLUMN = (
    ",2/A,,,2/D,,\nLoad case,H,V,M,H,V,M\n,kN,kN,kN-m,kN,kN,kN-m\n"
    "Dead,4,30,-9,-4,31,9\nWind Left,-12,-45,25,0,-20,8\n"
)
LONG = (
    "Grid,Load case,Vertical (kN),Horizontal (kN),Moment (kN-m)\n"
    "2/A,Dead,30,4,-9\n,Wind Left,-45,-12,25\n2/D,Dead,31,-4,9\n,Wind Left,-20,0,8\n"
)
STACKED = (
    ",Dead,,\nGrid,H (kN),V (kN),M (kNm)\n2/A,4,30,-9\n2/D,-4,31,9\n\n"
    ",Wind Left,,\nGrid,H (kN),V (kN),M (kNm)\n2/A,-12,-45,25\n2/D,0,-20,8\n"
)


@pytest.mark.parametrize(
    "content",
    [
        BY_CASE,
        CENTRED,
        CLOCKWISE.replace(",8\n", ",-8\n"),
        ONE_ROW,
        BY_COLUMN,
        LONG,
        ONE_ROW + "Total,0,61,0,-12,-65,33\n",
        "".join(",".join(line.split(",")[::-1]) + "\n" for line in LONG.splitlines()),
        STACKED,
        workbook(R=BY_CASE),
    ],
    ids=range(10),
)
def test_a_building_makers_table(content):
    table = read(content)
    assert {row[:2]: (row.fx / 1e3, row.fy / 1e3, row.mz / 1e6) for row in table.rows} == {
        ("2/A", "Dead"): (4, 30, -9),
        ("2/A", "Wind Left"): (-12, -45, 25),
        ("2/D", "Dead"): (-4, 31, 9),
        ("2/D", "Wind Left"): (0, -20, 8),
    }
    assert (table.vertical, table.doubts) == ("y", ())


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (BY_CASE.replace(",30,", ",,"), "f:D4: The cell is blank"),
        (BY_CASE.replace(" (kN and kN-m)", ""), "has no unit"),
        (BY_CASE.replace("kN and", "kN or kips and"), "is given as"),
        (BY_CASE.replace("Wind Left", "Dead"), "two columns"),
        (BY_CASE.replace("2,A", ",A"), "does not name its support"),
    ],
    ids=range(5),
)
def test_its_faults_are_located(content, said):
    assert said in refusal(content)


@pytest.mark.parametrize(
    "content",
    [
        BY_CASE + "Note: upward forces are positive\n",
        LONG.replace("(kN-m)", "(kN-m),Bracing").replace("25", "25,14"),
    ],
    ids=range(2),
)
def test_what_else_it_says_of_its_forces_is_doubted(content):
    assert len(read(content).doubts) == 1


def test_a_group_that_lacks_a_force_of_the_others_is_doubted():
    lacking = "".join(line.rpartition(",")[0] + "\n" for line in ONE_ROW.splitlines())
    assert [each.doubt.name for each in read(lacking).doubts] == ["missing forces"]
    assert read(lacking.replace("Wind Left H", "Wind Left Hz")).doubts == ()
