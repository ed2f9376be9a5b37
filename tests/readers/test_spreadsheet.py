import datetime
import io
import random
import zipfile
from pathlib import Path
from types import SimpleNamespace

import openpyxl
import pytest
import xlsxwriter
import xlwt

from checker.problems import BadValueError, InputError
from checker.readers import cell_limit, spreadsheet
from checker.readers.cells import (
    BadCell,
    MergedRange,
    SheetLayout,
    cell_number,
    cell_quantity,
    cell_text,
)
from checker.readers.reactions import parse_reactions
from checker.readers.spreadsheet import column_letters, parse_spreadsheet, read_spreadsheet
from checker.readers.workbooks import archive, xls, zipped
from checker.readers.workbooks import xlsx as xlsx_scan

XLS = Path(__file__).parent / "data" / "error_cell.xls"


def xlsx(cells):
    book = openpyxl.Workbook()
    book.active.title = "Bases"
    for address, value in cells.items():
        book.active[address] = value
    book.save(stream := io.BytesIO())
    return stream.getvalue()


def ods(rows, manifest=""):
    oasis = "urn:oasis:names:tc:opendocument:xmlns"
    names = " ".join(f'xmlns:{n}="{oasis}:{n}:1.0"' for n in ("office", "table", "text"))
    calc = "urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0"
    with zipfile.ZipFile(stream := io.BytesIO(), "w") as package:
        package.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        package.writestr("META-INF/manifest.xml", f"<manifest>{manifest}</manifest>")
        package.writestr(
            "content.xml",
            f'<office:document-content {names} xmlns:calcext="{calc}"><office:body>'
            f'<office:spreadsheet><table:table table:name="Bases">{rows}</table:table>'
            "</office:spreadsheet></office:body></office:document-content>",
        )
    return stream.getvalue()


def refusal(content):
    with pytest.raises(InputError) as caught:
        parse_spreadsheet(content, "f")
    return str(caught.value)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
@pytest.mark.parametrize("delimiter", [",", ";", "\t"])
def test_text_in_any_usual_form(encoding, delimiter):
    text = 'Bases, block A\r\n\r\nid|moment (kN·m)|note\r\n B1 |12|"a, b; c"\r\n'
    (sheet,) = parse_spreadsheet(text.replace("|", delimiter).encode(encoding), "f")
    assert [row.cells for row in sheet.rows[1:]] == [
        ["id", "moment (kN·m)", "note"],
        ["B1", "12", "a, b; c"],
    ]
    assert str(sheet.location(sheet.rows[2], 1)) == "f:B4"


def test_a_declared_separator_and_a_cell_of_two_lines_keep_rows_true():
    (sheet,) = parse_spreadsheet(b'sep=;\nid;a,b,c\n"B\n1";1,5\nB2;2\n', "f")
    assert [(row.number, row.line) for row in sheet.rows] == [(1, 2), (2, 3), (3, 5)]
    assert sheet.rows[1].cells == ["B\n1", "1,5"]


def numbers(delimiter, *texts):
    (sheet,) = parse_spreadsheet(
        (f"a{delimiter}b\n" + "".join(f'x{delimiter}"{t}"\n' for t in texts)).encode(), "f"
    )
    cells = [row.cell(1) for row in sheet.rows[1:]]
    return [cell_number(cell, sheet.decimal_mark(cells)) for cell in cells]


@pytest.mark.parametrize(
    ("delimiter", "texts", "values"),
    [
        (
            ";",
            ["12,5", "1,500", "1.500", "-1.234,5", "1 234,5"],
            [12.5, 1.5, 1500, -1234.5, 1234.5],
        ),
        (";", ["12.5", "1,500", "1.500"], [12.5, 1500, 1.5]),
        (";", ["0,125", "1,5E+03"], [0.125, 1500]),
        (",", ["1,500", "1.500", "15,00,000", "−3", "+.5"], [1500, 1.5, 1500000, -3, 0.5]),
        (",", ["12,5", "1,500"], [12.5, 1.5]),
    ],
)
def test_the_sheet_shows_its_decimal_mark(delimiter, texts, values):
    assert numbers(delimiter, *texts) == values


@pytest.mark.parametrize(
    ("delimiter", "texts"),
    [(";", ["1,500"]), (";", ["1.500"]), ("\t", ["1,500"]), (",", ["12.5", "1,50"])],
)
def test_an_ambiguous_number_is_refused(delimiter, texts):
    with pytest.raises(BadValueError, match="ambiguous"):
        numbers(delimiter, *texts)


@pytest.mark.parametrize("cell", ["", "-", "nan", "1e999", "1_0", "1.2.3", "12 kN", "1 2", True])
def test_what_is_not_a_number_is_refused(cell):
    with pytest.raises(BadValueError):
        cell_number(cell, ".")


def test_a_quantity_keeps_its_unit():
    assert cell_quantity("1.200,5 kN", ",") == "1200.5 kN"


def test_a_stray_comma_is_found():
    (sheet,) = parse_spreadsheet(b"id,axial,note\nA,900,\nB,1,200,\nC,800,\n", "f")
    (problem,) = sheet.spilled_rows(sheet.rows[0], sheet.rows[1:])
    assert problem.location.line == 3


def test_a_workbook_keeps_addresses_and_ids():
    (sheet,) = parse_spreadsheet(xlsx({"C5": 101, "D5": 2.5, "E5": True, "AB7": " x\u00a0"}), "f")
    first, second = sheet.rows
    assert [cell_text(cell) for cell in first.cells[2:5]] == ["101", "2.5", "TRUE"]
    assert (second.cell(27), second.cell(99)) == ("x", "")
    assert str(sheet.location(second, 27)) == "f:Bases!AB7"
    assert [column_letters(n) for n in (0, 25, 26, 701, 702)] == ["A", "Z", "AA", "ZZ", "AAA"]


@pytest.mark.parametrize(
    ("value", "said"),
    [("#REF!", "#REF!"), ("=A1*2", "no saved result"), (datetime.date(2024, 3, 1), "date")],
)
def test_a_faulty_cell_is_never_blank(value, said):
    (sheet,) = parse_spreadsheet(xlsx({"A1": 1, "C3": value}), "f")
    assert sheet.rows[1].number == 3
    with pytest.raises(BadValueError, match=said):
        cell_number(sheet.rows[1].cell(2), ".")


def test_a_formula_gives_its_result_but_not_a_placeholder_zero():
    with xlsxwriter.Workbook(stream := io.BytesIO()) as book:
        sheet = book.add_worksheet()
        sheet.write_formula("A1", "=2*3", None, 6)
        sheet.write_formula("B1", "=2*3")
        sheet.write_formula("C1", "=1/0", None, "#DIV/0!")
    good, placeholder, error = parse_spreadsheet(stream.getvalue(), "f")[0].rows[0].cells
    assert good == 6
    assert "no saved result" in placeholder.cause
    assert "#DIV/0!" in error.cause


def test_an_error_in_an_old_workbook():
    empty, sheet = read_spreadsheet(XLS)
    assert (empty.rows, [row.number for row in sheet.rows]) == ([], [3, 4, 5])
    assert "#REF!" in sheet.rows[1].cell(2).cause
    assert sheet.rows[2].cells == ["", 102, 12.5]


def labels(sheet):
    return [getattr(cell, "label", "") for cell in sheet.rows[0].cells]


@pytest.mark.parametrize(
    ("code", "label"),
    [
        ('0" T"', "T"),
        ("0.0\\ \\k\\N", "kN"),
        ('General" t-m"', "t-m"),
        ('#,##0_)" mm";[Red]\\(#,##0\\)" short"', "mm"),
        ("0.00\\ [$t/m2-4009]", "t/m2"),
        ('"M"0', ""),
        ("0.00E+00", ""),
        ("_ * #,##0.00_ ", ""),
    ],
)
def test_the_words_that_a_number_format_shows(code, label):
    book = openpyxl.Workbook()
    book.active["A1"] = 150
    book.active["A1"].number_format = code
    book.save(stream := io.BytesIO())
    (sheet,) = parse_spreadsheet(stream.getvalue(), "f")
    assert (sheet.rows[0].cells, labels(sheet)) == ([150], [label])


def test_number_formats_in_other_workbooks():
    (old,) = read_spreadsheet(XLS.with_name("number_formats.xls"))
    assert labels(old) == ["T", "t-m", "mm", "", "", ""]
    cell = '<table:table-cell office:value-type="float" office:value="1500"><text:p>{}</text:p>'
    cells = "".join(f"{cell.format(s)}</table:table-cell>" for s in ("1,500.0 T", "1.5E+03"))
    assert labels(
        parse_spreadsheet(ods(f"<table:table-row>{cells}</table:table-row>"), "f")[0]
    ) == [
        "T",
        "",
    ]


def test_errors_in_an_open_document():
    cell = "<table:table-cell {}><text:p>{}</text:p></table:table-cell>".format
    content = ods(
        '<table:table-row table:number-rows-repeated="2"><table:table-cell/></table:table-row>'
        "<table:table-row>"
        + cell('table:number-columns-repeated="2" office:value-type="float" office:value="7"', 7)
        + cell('table:formula="of:=1/0" office:value-type="float" office:value="0"', "#DIV/0!")
        + cell(
            'office:value-type="string" office:string-value="" calcext:value-type="error"', "#N/A"
        )
        + "</table:table-row>"
    )
    (row,) = parse_spreadsheet(content, "f")[0].rows
    assert (row.number, row.cells[:2]) == (3, [7, 7])
    assert [type(cell) for cell in row.cells[2:]] == [BadCell, BadCell]


def test_an_error_saved_as_text():
    (sheet,) = parse_spreadsheet(b"#1,#REF!,#N/A,#####\n", "f")
    assert [type(cell) for cell in sheet.rows[0].cells] == [str, BadCell, BadCell, BadCell]


def test_files_that_cannot_be_read_say_why():
    assert "damaged" in refusal(xlsx({"A1": 1})[:-200])
    assert "damaged" in refusal(XLS.read_bytes()[:1500])
    assert "Save it as .xlsx" in refusal(b"<html><table></table></html>")
    assert "Save it as .xlsx" in refusal(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + b"x" * 200)
    assert refusal(b'a,b\n1,"2\n3,4\n').startswith("f:2:")


def test_a_password_is_named():
    def entry(name):
        text = (name + "\0").encode("utf-16-le")
        return text.ljust(64, b"\0") + bytes([len(text)])

    old = XLS.read_bytes()
    assert "password" in refusal(old.replace(entry("Workbook"), entry("EncryptedPackage")))
    # The record that follows the workbook's first becomes FILEPASS, which marks encryption.
    assert "password" in refusal(old.replace(b"\xe1\0\2\0\xb0\4", b"\x2f\0\2\0\0\0", 1))
    assert "password" in refusal(ods("", "<encryption-data/>"))


def test_limits(monkeypatch):
    assert "1,048,576 rows" in refusal(xlsx({"A1": 1, "XFD1048576": 1}))
    monkeypatch.setattr(archive, "EXPANDED_LIMIT", 1000)
    assert "expands" in refusal(xlsx({"A1": 1}))


def old_workbook(fill):
    book = xlwt.Workbook()
    fill(book.add_sheet("Bases"))
    book.save(stream := io.BytesIO())
    return stream.getvalue()


def test_an_old_workbook_keeps_its_types_and_layout():
    def fill(sheet):
        sheet.write_merge(0, 1, 0, 1, " नींव ")
        sheet.write(2, 0, True)
        sheet.write(2, 1, 101)
        sheet.write(2, 2, datetime.date(2024, 3, 1), xlwt.easyxf(num_format_str="d-mmm"))
        sheet.write(60_000, 250, None, xlwt.easyxf("font: bold on"))
        sheet.row(2).hidden = sheet.col(1).hidden = sheet.visibility = 1

    (sheet,) = parse_spreadsheet(old_workbook(fill), "f")
    heading, (flag, number, date) = (row.cells for row in sheet.rows)
    assert (heading, cell_text(flag), cell_text(number)) == (["नींव", "", ""], "TRUE", "101")
    assert "2024-03-01" in date.cause
    assert sheet.hidden
    assert sheet.layout == SheetLayout(
        (MergedRange(range(1, 3), range(2)),), (range(3, 4),), (range(1, 2),)
    )


@pytest.mark.parametrize("parse", [parse_spreadsheet, parse_reactions])
@pytest.mark.parametrize("delimiter", ",;\t|")
def test_text_over_the_cell_limit_is_refused_before_any_cell_is_made(monkeypatch, parse, delimiter):
    monkeypatch.setattr(cell_limit, "CELL_LIMIT", 12)
    row = delimiter.join("abc").encode() + b"\n"
    assert len(parse_spreadsheet(row * 4 + b"\n" * 20, "f")[0].rows) == 4
    monkeypatch.setattr(spreadsheet, "cell_from_text", None)
    with pytest.raises(InputError, match=r"f:5: .*limit of 12 cells.* 5 rows of 3 columns"):
        parse(row * 9, "f")


def test_one_wide_row_counts_for_every_row(monkeypatch):
    monkeypatch.setattr(cell_limit, "CELL_LIMIT", 12)
    assert "3 rows of 6 columns" in refusal(b"a,b,c,d,e,f\n1\n2\n")


def test_each_kind_of_workbook_says_where_it_exceeds_the_cell_limit(monkeypatch):
    monkeypatch.setattr(cell_limit, "CELL_LIMIT", 12)
    repeated = (
        '<table:table-row table:number-rows-repeated="4"/><table:table-row><table:table-cell '
        'table:number-columns-repeated="3" office:value-type="float" office:value="7"/>'
        "</table:table-row>"
    )
    for content in (xlsx({"C5": 1}), old_workbook(lambda s: s.write(4, 2, 1)), ods(repeated)):
        with pytest.raises(InputError, match="5 rows of 3 columns") as caught:
            parse_spreadsheet(content, "f")
        assert caught.value.problems[0].location[:3] == ("f", 5, "Bases")


class PanicException(BaseException):
    """Stands in for the error that a panic in Rust raises."""


def raising(error):
    def call(*arguments, **options):
        raise error

    return call


def test_a_panic_in_the_library_is_blamed_on_the_file(monkeypatch):
    panicking = SimpleNamespace(from_filelike=raising(PanicException()))
    monkeypatch.setattr(zipped, "CalamineWorkbook", panicking)
    assert refusal(xlsx({"A1": 1})).startswith("f: The file is damaged")


@pytest.mark.parametrize("error", [KeyboardInterrupt, MemoryError, SystemExit])
def test_an_interruption_is_not_blamed_on_the_file(monkeypatch, error):
    monkeypatch.setattr(zipped, "CalamineWorkbook", SimpleNamespace(from_filelike=raising(error)))
    with pytest.raises(error):
        parse_spreadsheet(xlsx({"A1": 1}), "f")


@pytest.mark.parametrize(
    ("module", "function"), [(zipped, "_cell"), (xlsx_scan, "_bad_cell"), (xls, "_cell")]
)
def test_a_fault_of_ours_is_not_blamed_on_the_file(monkeypatch, module, function):
    monkeypatch.setattr(module, function, raising(KeyError("ours")))
    with pytest.raises(KeyError, match="ours"):
        parse_spreadsheet(XLS.read_bytes() if module is xls else xlsx({"A1": 1}), "f")


def test_a_corrupt_byte_is_refused_or_harmless():
    whole = xlsx({"A1": "id", "B2": 12.5})
    expected = parse_spreadsheet(whole, "f")
    chance = random.Random(1)
    for _ in range(40):
        content = bytearray(whole)
        content[chance.randrange(4, len(whole))] ^= 0x55
        try:
            assert parse_spreadsheet(bytes(content), "f") == expected
        except InputError as error:
            assert error.problems[0].location.file == "f"
