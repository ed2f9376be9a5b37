import io
from itertools import product

import openpyxl
import pytest

from checker.problems import InputError
from checker.readers.reactions import parse_reactions, read_reactions
from tests.support import reference_file

HEADER = "Support,Case,FX (kN),FY (kN),FZ (kN),MX (kN-m),MY (kN-m),MZ (kN-m)\n"
PLAIN = HEADER + (
    "A1,DL,1.50,-2.00,300.00,4.00,5.00,0.25\n"
    "A1,WL,9.00,0.00,-40.00,0.00,30.00,0.00\n"
    "A2,DL,1.00,2.00,310.00,4.00,5.00,0.00\n"
    "A2,WL,9.00,0.00,40.00,0.00,30.00,0.75\n"
)
FIRST = (1.5e3, -2e3, 300e3, 4e6, 5e6, 0.25e6)
ETABS = (
    "TABLE:  Joint Reactions\n"
    "Story,Label,Unique Name,Output Case,Case Type,Step Type,Step Number,FX,FY,FZ,MX,MY,MZ\n"
    ",,,,,,,kN,kN,kN,kN-m,kN-m,kN-m\n"
)
MIDAS = "Node,Load,FX(kN),FY(kN),FZ(kN),MX(kN·m),MY(kN·m),MZ(kN·m)\n"
PASTED = (
    ",,Horizontal,Vertical,Horizontal,Moment\nNode,L/C,Fx T,Fy T,Fz T,Mx T-m,My T-m,Mz T-m\n"
    "4,1 DEAD,1,20,0,0,0,2\n,101 1.5(DL+LL),2,30,0,0,0,3\n"
)
SUMMARY = (
    ",Node,L/C,Fx kN,Fy kN,Fz kN,Mx kNm,My kNm,Mz kNm\n"
    "Max Fx,4,1 DEAD,1,2,3,4,5,6\nMin Fx,4,1 DEAD,1,2,3,4,5,6\n"
)


def workbook(**sheets):
    def typed(text):
        try:
            return float(text)
        except ValueError:
            return {"": None, "TRUE": True}.get(text, text)

    book = openpyxl.Workbook()
    for name, text in sheets.items():
        sheet = book.create_sheet(name)
        for line in text.splitlines():
            sheet.append([typed(field) for field in line.split(",")])
    book.save(stream := io.BytesIO())
    return stream.getvalue()


def read(content):
    return parse_reactions(
        content.encode("utf-8-sig") if isinstance(content, str) else content, "f"
    )


def refusal(content):
    with pytest.raises(InputError) as caught:
        read(content)
    return str(caught.value)


def test_a_real_etabs_workbook():
    table = read_reactions(reference_file("reactions/etabs_joint_reactions.xlsx"))
    assert (len(table.supports), len(table.rows_as_read), len(table.rows)) == (49, 735, 735)
    dead = sum(row.fz for row in table.rows if row.case == "Dead")
    assert dead == pytest.approx(47790.81e3, abs=10)
    assert (table.layout, table.vertical, table.supports[:2]) == ("ETABS", "z", ["1", "2"])
    assert "588 rows" in table.notes[0]


@pytest.mark.parametrize(
    "content",
    [
        PLAIN,
        PLAIN.rstrip(),
        PLAIN.upper().replace("\n", ",\r\n"),
        PLAIN.replace(",", ";").replace(".", ","),
        PLAIN.replace(",", "\t").replace(" (", "_").replace(")", ""),
        "Block A reactions\n\n"
        + PLAIN.replace("A2,DL", "\n" + HEADER + "A2,DL")
        + "\nRevision 2\n",
        PLAIN + "Total,,20.5,0,610,8,70,1\n",
        PLAIN.replace("A1,WL", ",WL"),
        PLAIN.replace(HEADER, "Node No.,Load Case,Fx,Fy,Fz,Mx,My,Mz\n,,[kN],kN,kN,kNm,kN.m,kN*m\n"),
        "\n".join(",".join(line.split(",")[::-1]) for line in PLAIN.splitlines()) + "\n",
        workbook(Loads=PLAIN),
    ],
    ids=range(11),
)
def test_a_plain_table_as_people_keep_it(content):
    table = read(content)
    assert [row[:2] for row in table.rows] == list(product(("A1", "A2"), ("DL", "WL")))
    assert table.rows[0].components == FIRST
    assert (table.layout, table.vertical) == ("plain table", None)


def test_a_pasted_staad_table():
    table = read(workbook(Summary=SUMMARY, All=PASTED))
    assert [row[:2] for row in table.rows] == [("4", "1"), ("4", "101")]
    assert (table.rows[1].fy, table.rows[1].mz) == pytest.approx((30 * 9806.65, 3 * 9806650))
    assert (table.vertical, table.titles) == ("y", {"1": "DEAD", "101": "1.5(DL+LL)"})
    assert str(table.location(table.rows[1])) == "f:All:4"
    assert read(PASTED.partition("\n")[2]).vertical is None


def test_sap2000_with_decimal_commas_among_other_tables():
    columns = "Joint;OutputCase;CaseType;StepType;F1;F2;F3;M1;M2;M3\n"
    table = read(
        f"TABLE:  Joint Reactions\n{columns}Text;Text;Text;Text;KN;KN;KN;KN-m;KN-m;KN-m\n"
        "1;DEAD;LinStatic;;1,5;-2;300,000;4;5;2,5E-01\n1;MODAL;LinModal;Mode;1;1;1;1;1;1\n"
        f"TABLE:  Element Joint Forces - Frames\nFrame;{columns}3;1;DEAD;LinStatic;;1;1;1;1;1;1\n"
    )
    assert [row.components for row in table.rows] == [FIRST]
    assert (table.layout, table.vertical) == ("SAP2000", "z")


def test_midas_stops_at_its_totals():
    rows = "1,DL,1.5,-2,300,4,5,0.25\n2,DL,0,0,100,0,0,0\n"
    totals = ",SUMMATION OF REACTION FORCES PRINTOUT\n,Load,FX(kN),FY(kN),FZ(kN)\n,DL,1.5,-2,400\n"
    table = read(MIDAS + rows + totals)
    assert (table.layout, table.vertical, table.notes) == ("MIDAS", "z", ())
    assert [row.fz for row in table.rows] == [300e3, 100e3]
    assert "Z is taken as up" in read(MIDAS + rows).assumption
    assert read(MIDAS + "1,DL,1,300,2,0,0,0\n").vertical is None


def test_steps_stay_apart_and_a_label_on_two_storeys_is_two_supports():
    rows = "".join(
        f"{storey},5,{name},EQX,LinStatic,Step By Step,{step},{step},0,{name},0,0,0\n"
        for storey, name in (("Base", 11), ("Podium", 12))
        for step in (1, 2)
    )
    assert [(row.support, row.step, row.fx) for row in read(ETABS + rows).rows] == [
        ("Base/5", "1", 1e3),
        ("Base/5", "2", 2e3),
        ("Podium/5", "1", 1e3),
        ("Podium/5", "2", 2e3),
    ]


def in_kilonewtons(table):
    return {
        tuple(v / 10 ** (3 + i // 3 * 3) for i, v in enumerate(r.components)) for r in table.rows
    }


def test_an_envelope_pairs_each_axial_extreme_with_both_extremes_of_each_force():
    table = read(
        ETABS + "Base,1,9,ENV,Combination,Max,,5,8,900,30,10,0\n"
        "Base,1,9,ENV,Combination,Min,,-7,-2,-50,-20,-40,0\n"
    )
    assert in_kilonewtons(table) == set(
        product([5, -7], [8, -2], [900, -50], [30, -20], [10, -40], [0])
    )
    assert [row.step for row in table.rows_as_read] == ["Max", "Min"]
    assert table.rows[-1].step == "Min FX, Min FY, Min FZ, Min MX, Min MY"
    assert "do not act together" in table.notes[0]


def test_an_envelope_may_be_marked_in_the_names_of_its_cases():
    table = read(MIDAS + "1,ENV(max),5,8,900,0,0,1\n1,ENV(min),-7,-2,50,0,0,-2\n")
    assert table.cases == ["ENV"]
    assert in_kilonewtons(table) == set(product([5, -7], [8, -2], [900, 50], [0], [0], [1, -2]))


def test_a_spectrum_case_acts_either_way():
    table = read(ETABS + "Base,1,9,RSX,LinRespSpec,Max,,5,0,90,0,10,0\n")
    assert in_kilonewtons(table) == set(product([5, -5], [0], [90, -90], [0], [10, -10], [0]))


def test_a_users_own_case_names_are_not_envelopes():
    assert read(HEADER + "1,P max,0,0,9,0,0,0\n1,P min,0,0,1,0,0,0\n").cases == ["P max", "P min"]


@pytest.mark.parametrize(
    ("content", "place", "said"),
    [
        (PLAIN.replace("310.00", ""), "f:E4", "blank"),
        (PLAIN.replace("310.00", "******"), "f:E4", "asterisks"),
        (PLAIN.replace("310.00", "NaN"), "f:E4", "not a number"),
        (PLAIN.replace("310.00", "1,310.00"), "f:4", "9 cells"),
        (workbook(R=PLAIN.replace("310.00", "#REF!")), "f:R!E4", "#REF!"),
        (workbook(R=PLAIN.replace("A2,DL", "#N/A,DL")), "f:R!A4", "#N/A"),
        (workbook(R=PLAIN.replace("310.00", "TRUE")), "f:R!E4", "not a number"),
        (PLAIN.replace("FX (kN)", "FX"), "f:C1", "no unit"),
        (PLAIN.replace("FX (kN)", "FX (ton)"), "f:C1", "metric, long or short"),
        (PLAIN.replace("MX (kN-m)", "MX (kN)"), "f:F1", "not the unit of a moment"),
        (PLAIN.replace("MZ (kN-m)", "Remarks"), "f:1", "no column for MZ"),
        (PLAIN.replace("MZ (kN-m)", "MZ (kN-m),FX (t)"), "f:I1", "repeats"),
        (PLAIN.replace("A2,DL", "A2,"), "f:B4", "no load case"),
        (PLAIN.replace("A1,DL", ",DL"), "f:A2", "no support"),
        (PLAIN + "A1,DL,0,0,0,0,0,0\n", "f:6", "other forces at line 2"),
        (PLAIN[: PLAIN.index("A2,WL")], "f:4", "cut short"),
        (PLAIN[:-2], "f:H5", "cut short"),
        (MIDAS + "1,DL,0,0,1,0,0,0\n2,DL,0,0,1,0,0,0\n1,LL,0,0,1,0,0,0\n", "f:4", "cut short"),
        (ETABS + "Base,1,9,ENV,Combination,Max,,5,8,900,30,10,0\n", "f:4", "no Min row"),
        (ETABS + "Base,1,9,Modal,LinModEigen,Mode,1,5,8,9,3,1,0\n", "f", "only mode shapes"),
        ("Beam,L/C,Node,Axial Force kN,Shear-Y kN\n1,1,1,5,6\n", "f:1", "member end forces"),
        ("Beam," + HEADER + "3,1,DL,0,0,1,0,0,0\n", "f:1", "member end forces"),
        (SUMMARY, "f:1", "summary of extremes"),
        (HEADER, "f", "no rows"),
        ("", "f", "No table"),
    ],
    ids=lambda value: value if isinstance(value, str) and "\n" not in value else "",
)
def test_faults_are_located(content, place, said):
    message = refusal(content)
    assert message.startswith(place + ": ")
    assert said in message


def test_a_cut_anywhere_in_the_last_support_is_refused():
    for end in range(PLAIN.index("A2,DL") + 1, len(PLAIN) - 1):
        assert refusal(PLAIN[:end]), end


def test_ids_and_units_that_other_programs_have_rewritten():
    text = MIDAS.replace("·", "¡¤", 1).replace("·", "?", 1) + "12.0,101.0,1.5,-2,300,4,5,0.25\n"
    (row,) = parse_reactions(text.encode("latin-1"), "f").rows
    assert (row.support, row.case, row.components) == ("12", "101", FIRST)


def test_headings_out_of_step_with_their_columns_say_nothing_of_the_vertical():
    assert read(PASTED.replace("Fy T,Fz T", "Fz T,Fy T").replace(",,H", ",H")).vertical is None
    assert read(PASTED.replace("Vertical,Horizontal", "Horizontal,Vertical")).vertical == "z"


def test_all_faults_come_at_once():
    assert len(refusal(PLAIN.replace("9.00", "").replace("310.00", "x")).splitlines()) == 3
