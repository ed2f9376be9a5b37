"""Bars are read as engineers write them, in a design file and in a schedule."""

import datetime

import pytest
import xlsxwriter

import checker
from checker.elements.concrete.bars import read_bars, read_links, read_spaced_bars
from checker.elements.registry import ELEMENT_TYPES
from checker.problems import BadValueError
from tests.support import check_element, figures_of, template, verdict

BEAM = "Id,Type,Concrete,Rebar,Cover,Width,Depth,Span,Bottom,Stirrups,DL,LL\n"


@pytest.mark.parametrize(
    "text",
    [
        *("5-16", "5#16", "5 #16", "5 T16", "5T16", "5-Y16", "5 Nos 16 dia", "5 nos. 16mm dia"),
        *("5 x 16", "5–16", "5-16Ø", "5 φ16", "5 Nos of 16 mm tor bars", "5-T16"),
    ],
)
def test_counted_bars(text):
    assert read_bars(text).groups == ((5, 16),)


def test_mixed_bars_add_up():
    assert read_bars("2-20 + 1-16").area == pytest.approx(829.38, abs=0.01)


@pytest.mark.parametrize(
    "text",
    ["10 @ 150", "10@150", "Y10 @ 150 c/c", "T10 at 150mm c/c", "10 mm dia @ 15 cm", "#10@150"],
)
def test_spaced_bars(text):
    assert read_spaced_bars(text) == (10, 150)


@pytest.mark.parametrize(
    ("text", "legs"),
    [
        ("8 @ 150", 2),
        ("2L-8 @ 150", 2),
        ("4L T8 @ 150 c/c", 4),
        ("4 legged 8 @ 150", 4),
        ("8 @ 150 (4L)", 4),
    ],
)
def test_links(text, legs):
    assert read_links(text) == (8, 150, legs)


@pytest.mark.parametrize(
    ("read", "text", "words"),
    [
        (read_bars, "516", "cannot be read"),
        (read_bars, "0-16", "cannot be read"),
        (read_bars, "5-160", "outside the range"),
        (read_bars, "5-16 +", "cannot be read"),
        (read_bars, "10 @ 150", "cannot be read"),
        (read_bars, "May-16", "made a date"),
        (read_bars, 5, "starts a comment"),
        (read_spaced_bars, "150 @ 10", "outside the range"),
        (read_spaced_bars, "10 @ 0.15", "cannot be 0.15 mm apart"),
        (read_spaced_bars, "10 @ 1.5.0", "not a known unit"),
        (read_spaced_bars, "2L-8 @ 150", "cannot be read"),
        (read_links, "R8 @ 150", "Fe250"),
        (read_links, "0L-8 @ 150", "cannot be read"),
    ],
)
def test_what_cannot_be_read_says_why(read, text, words):
    with pytest.raises(BadValueError, match=words):
        read(text)


@pytest.mark.parametrize(
    ("read", "old", "new", "written"),
    [
        (read_bars, "4 T20", "3-25", "3 T25"),
        (read_bars, "5 Nos 16 dia", "3-25", "3 Nos 25 dia"),
        (read_bars, "none", "3-25", "3-25"),
        (read_spaced_bars, "Y10 @ 150 c/c", "12 @ 100", "Y12 @ 100 c/c"),
        (read_links, "8 @ 150", "10 @ 100", "10 @ 100"),
        (read_links, "4L-T8 @ 150", "4L-10 @ 100", "4L-T10 @ 100"),
    ],
)
def test_new_bars_are_written_in_the_manner_of_the_old(read, old, new, written):
    assert read(new).as_typed(old) == written
    assert read(written) == read(new)


def test_a_ductile_grade_is_its_plain_grade():
    assert figures_of(check_element(template("rc_beam", rebar="Fe 500D"))) == figures_of(
        check_element(template("rc_beam"))
    )


def test_a_comment_sign_in_yaml_is_a_located_error(here):
    text = ELEMENT_TYPES["rc_beam"].template.read_text("utf-8")
    (here / "b.yaml").write_text(text.replace("4 T20", "4 #20"), "utf-8")
    (error,) = checker.check("b.yaml").verdicts
    assert "bottom:" in text.splitlines()[error.location.line - 1]


@pytest.mark.parametrize(
    ("cell", "status"), [("none", "fail"), ("", "unchecked"), ("3-20; 2-16", "pass")]
)
def test_a_schedule_tells_no_bars_from_silence(here, cell, status):
    (here / "s.csv").write_text(
        f"{BEAM}B1,rc_beam,M25,Fe500,30,300,550,6 m,{cell},2L-8 @ 200,15,12\n"
    )
    assert verdict(checker.check("s.csv"), "rc.bending", "bottom").status == status


def test_bars_that_excel_made_a_date_are_refused_at_their_cell(here):
    with xlsxwriter.Workbook("s.xlsx", {"default_date_format": "mmm-yy"}) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, BEAM.strip().split(","))
        bars = datetime.date(2016, 5, 1)
        sheet.write_row(
            1, 0, ["B1", "rc_beam", "M25", "Fe500", 30, 300, 550, 6000, bars, "8@200", 15, 12]
        )
    (error,) = checker.check("s.xlsx").verdicts
    assert (error.status, error.location.cell) == ("error", "I2")


def test_concrete_keys_do_not_take_over_a_steel_schedules_headings(here):
    (here / "s.csv").write_text(
        "Code,is800_2007\n\n"
        "Id,Type,Steel,Column,Machined,Plate L x B x T,Concrete,Side,DL,LL\n"
        "B1,slab_base,E250,ISHB 300,yes,500x400x32,M25,north,600,400\n"
    )
    assert verdict(checker.check("s.csv"), "base.bearing").demand == pytest.approx(7.5)
