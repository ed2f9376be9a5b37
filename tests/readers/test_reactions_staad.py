import pytest

from checker.problems import InputError
from checker.readers.reactions import parse_reactions, read_reactions
from tests.support import reference_file

ECHO = """\
     1. STAAD SPACE
     2. *SET Z UP
     3. LOAD 1 LOADTYPE Dead  TITLE SELF WEIGHT
     4. LOAD COMB 101 1.5(DL+LL)
\x03 SUPPORT  REACTIONS   \x04
"""
PAGE = " \f    STAAD SPACE                      -- PAGE NO.    2\n* 3 storeys\n"
END = "\n   ******* END OF LATEST ANALYSIS RESULT *******\n"
FINISH = "   ******* END OF THE STAAD.Pro RUN *******\n"


def heading(units="KN   METE"):
    return (
        f"\x02\n   SUPPORT REACTIONS -UNIT {units}    STRUCTURE TYPE = SPACE\n   ---------\n\n"
        " JOINT  LOAD   FORCE-X   FORCE-Y   FORCE-Z     MOM-X     MOM-Y     MOM Z\n\x05\n"
    )


def row(joint, case, values=(1, 200, -3, 4, -0.0, 6)):
    return f"{joint:>7}{case:>5}" + "".join(f"{value:10.2f}" for value in values) + "\n"


ROWS = row(7, 1) + row("", 101) + row(2, 1) + PAGE + heading() + row("", 101, (9, 8, 7, 6, 5, 4))
WHOLE = ECHO + heading() + ROWS + END + FINISH


def read(text, encoding="latin-1"):
    return parse_reactions(text.encode(encoding), "f.anl")


def refusal(text):
    with pytest.raises(InputError) as caught:
        read(text)
    return caught.value


def test_a_real_output():
    table = read_reactions(reference_file("reactions/staad2007_indian_kn_mete.ANL"))
    assert (len(table.rows), len(table.supports), table.titles) == (15, 15, {"22": "1.1(DL+LL)"})
    assert sum(row.fy for row in table.rows) == pytest.approx(3129.92e3)
    assert table.vertical == "y"


def test_a_real_output_with_no_table():
    with pytest.raises(InputError, match="PRINT SUPPORT REACTION is missing"):
        read_reactions(reference_file("reactions/staad2025_no_reactions.ANL"))


def test_a_joint_carries_over_a_page_break():
    table = read(WHOLE)
    assert [row[:2] for row in table.rows] == [("7", "1"), ("7", "101"), ("2", "1"), ("2", "101")]
    assert table.rows[3].components == (9e3, 8e3, 7e3, 6e6, 5e6, 4e6)
    assert str(table.rows[0].my) == "0.0"
    assert WHOLE.split("\n")[table.rows[3].line - 1].endswith("4.00")
    assert table.titles == {"1": "SELF WEIGHT", "101": "1.5(DL+LL)"}
    assert (table.layout, table.vertical, table.notes) == ("STAAD.Pro", "y", ())


@pytest.mark.parametrize(
    ("old", "new", "encoding"),
    [("\n", "\r\n", "latin-1"), ("\n", "  \n", "utf-16"), ("    ", "\t", "utf-8-sig")],
)
def test_saved_again(old, new, encoding):
    assert read(WHOLE.replace(old, new), encoding) == read(WHOLE)


@pytest.mark.parametrize(
    ("units", "force", "moment"),
    [
        ("KNS  MMS", 1e3, 1e3),
        ("MTON METE", 9806.65, 9806650),
        ("KG   CM", 9.80665, 98.0665),
        ("KIP  FEET", 4448.2216, 1355817.9),
        ("POUN INCH", 4.4482216, 112.98483),
        ("NEWT DME", 1, 100),
        ("DNS  METE", 10, 1e4),
        ("MNS  METE", 1e6, 1e9),
    ],
)
def test_units_change_between_tables(units, force, moment):
    first, second = read(ECHO + heading() + row(1, 1) + END + heading(units) + row(1, 2) + END).rows
    assert (first.fx, first.mx) == (1e3, 4e6)
    assert (second.fx, second.mx) == pytest.approx((force, 4 * moment))


def test_fields_that_touch():
    text = ECHO + heading() + row(12, 10001, (1234567.89, -123456.78, 0, 0, 0, 0)) + END
    (found,) = read(text).rows
    assert found[:2] == ("12", "10001")
    assert (found.fx, found.fy) == pytest.approx((1234567.89e3, -123456.78e3))


def test_the_next_table_is_not_read_as_reactions():
    other = "   JOINT DISPLACEMENT (CM RADIANS)    STRUCTURE TYPE = SPACE\n" + row(9, 1)
    assert read(ECHO + heading() + ROWS + other + END).supports == ["7", "2"]


def test_the_vertical_axis():
    assert read(WHOLE.replace("*SET", "SET")).vertical == "z"
    unechoed = read(heading() + ROWS + END)
    assert unechoed.vertical == "y"
    assert "STAAD's default" in unechoed.assumption
    assert read(heading() + row(1, 1, (1, 2, 300, 0, 0, 0)) + END).vertical is None


def test_a_table_printed_twice_is_read_once_unless_it_differs():
    first = ECHO + heading() + row(1, 1) + END + heading("KN   MMS")
    assert len(read(first + row(1, 1, (1, 200, -3, 4003.2, 0, 6000)) + END).rows) == 1
    assert "other forces at line 12" in str(refusal(first + row(1, 1) + END))


@pytest.mark.parametrize(
    ("text", "line", "said"),
    [
        (WHOLE.replace("    200.00", "*" * 10, 1), 12, "asterisks"),
        (WHOLE.replace("    200.00", " " * 10, 1), 12, "not a whole row"),
        (WHOLE.replace("    200.00", "       NaN", 1), 12, "not a whole row"),
        (WHOLE.replace("KN   METE", "TON  METE", 1), 7, "not known"),
        (WHOLE.replace(" -UNIT KN   METE", "", 1), 7, "no units"),
        (WHOLE.replace(row(7, 1), ""), 12, "names no joint"),
        (ECHO + heading() + row(7, 1) + row("", 101) + row(2, 1) + END, 14, "2 lacks case 101"),
        (ECHO + "   MEMBER END FORCES    STRUCTURE TYPE = SPACE\n" + FINISH, None, "local axes"),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 30 else "",
)
def test_faults_are_located(text, line, said):
    (problem,) = refusal(text).problems
    assert problem.location.line == line
    assert said in problem.cause


def test_a_cut_anywhere_in_the_table_is_refused():
    for end in range(len(ECHO), WHOLE.index("END OF LATEST")):
        assert refusal(WHOLE[:end]).problems


def test_faults_are_capped():
    text = ECHO + heading() + row(1, 1).replace("    200.00", "*" * 10) * 500 + END
    assert len(refusal(text).problems) == 26
