import csv
import math

import pytest

from checker.elements.steel.sections import (
    TABLES,
    all_sections,
    find_section,
    parse_angle,
    search_sections,
    section_from_dimensions,
)
from checker.problems import BadValueError
from tests.support import reference_file


@pytest.mark.parametrize(
    "text",
    [
        "ISHB 350 @ 72.4",
        "HB350@72.4",
        "ishb 350 @ 710 N/m",
        "IS HB 350 @ 72.4 kg/m",
        "I.S.H.B. 350 @ 0.71 kN/m",
        " ISHB\u00a0350\u202f@\t72,4 Kg / m ",
        "ISHB-350 (72.4 kg/m)",
        "ISHB 350 at 710.2 N per metre",
        "ISHB 350×72.4",
        "ISHB 350x250 @ 72.4",
        "ISHB_350 @ 72",
    ],
)
def test_a_name_as_typed(text):
    section = find_section(text, "sp6")
    assert section.name == "ISHB 350 @ 72.4"
    assert (section.web_thickness, section.area, section.elastic_modulus) == (10.1, 9221, 1131600)
    assert not section.assumed_lightest
    assert not section.computed


@pytest.mark.parametrize(
    ("text", "name", "assumed"),
    [
        ("ISMB-450", "ISMB 450 @ 72.38", False),
        ("ISMB450", "ISMB 450 @ 72.38", False),
        ("ISHB 150", "ISHB 150 @ 27.06", True),
        ("NPB 100x55x8.1", "ISNPB 100x55x8.1", False),
        ("npb 200 × 165 × 48", "ISNPB 200x165x48.0", False),
        ("WPB 200X200 @ 61.3", "ISWPB 200x200x61.3", False),
        ("WPB 800x300", "ISWPB 800x300x171.52", True),
        ("LB (P) 100", "ISLB(P) 100 @ 8.75", False),
        ("ISLB 100", "ISLB 100 @ 8.01", False),
        ("SC 250", "ISSC 250 @ 85.54", False),
    ],
)
def test_current_names(text, name, assumed):
    section = find_section(text, "is808")
    assert (section.name, section.assumed_lightest, section.computed) == (name, assumed, True)


@pytest.mark.parametrize("table", TABLES)
def test_every_name_reads_back_and_every_mass_fits_its_area(table):
    sections = all_sections(table)
    assert len({section.name for section in sections}) == len(sections) > 90
    for section in sections:
        assert find_section(section.name, table) == section
        assert section.area * 7850e-6 == pytest.approx(section.mass, rel=0.015), section.name


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("ISMB 460", "Did you mean 'ISMB 450'?"),
        ("ISBH 350", "350'?"),
        ("ISHB 350 @ 80", "67.4, 72.4 kg/m"),
        ("ISHB 350 @ 0", "67.4, 72.4 kg/m"),
        ("ISHB 350 @ 710", "Write 'N/m'"),
        ("ISMB 300 @ 46.02", "set 'sections: is808'"),
        ("NPB 100x55x8.1", "set 'sections: is808'"),
        ("ISA 150x115x15", "An angle"),
        ("ISHB 350 @ 72.4 lb/ft", "not the name"),
        ("ISMB", "not the name"),
        ("", "not the name"),
        ("ISMB " + "9" * 5000, "too long"),
    ],
    ids=lambda value: value[:24],
)
def test_a_bad_name_says_what_is_on_offer(text, said):
    with pytest.raises(BadValueError) as caught:
        find_section(text, "sp6")
    assert said in str(caught.value)


def test_search():
    assert [section.mass for section in search_sections("hb 150", "sp6")] == [27.1, 30.6, 34.6]
    assert [section.depth for section in search_sections("ISJB", "sp6")] == [150, 175, 200, 225]
    with pytest.raises(BadValueError, match="is808 table has it"):
        search_sections("NPB", "sp6")


@pytest.mark.parametrize(("name", "handbook"), [("ISMB 550", 41.25), ("ISLB 250", 23.7)])
def test_root_depth_is_the_handbooks(name, handbook):
    assert find_section(name, "sp6").root_depth == pytest.approx(handbook, abs=0.03)


def test_computed_properties_agree_with_published_ones():
    with reference_file("sections/tabulated.csv").open(newline="") as stream:
        rows = list(csv.DictReader(stream))
    assert len(rows) > 300
    for row in rows:
        mass = "" if "x" in row["designation"] else f" @ {row['mass_kg_m']}"
        section = find_section(row["designation"] + mass, row["table"])
        found = (section.area, section.elastic_modulus, section.plastic_modulus, section.root_depth)
        for value, key in zip(found, ("A_mm2", "Ze_mm3", "Zp_mm3", "h2_mm"), strict=True):
            if row[key]:
                assert value == pytest.approx(float(row[key]), rel=0.012), (section.name, key)


def test_a_welded_section_is_three_rectangles():
    section = section_from_dimensions(400, 200, 8, 12)
    assert section.area == pytest.approx(2 * 200 * 12 + 376 * 8)
    assert section.elastic_modulus == pytest.approx((200 * 400**3 - 192 * 376**3) / 12 / 200)
    assert section.plastic_modulus == pytest.approx(200 * 12 * 388 + 8 * 376**2 / 4)
    assert (section.table, section.name, section.root_depth) == ("given", "I 400x200x8x12", 12)


def test_root_fillets_add_their_spandrels():
    added = section_from_dimensions(400, 200, 8, 12, 20).area - (2 * 200 * 12 + 376 * 8)
    assert added == pytest.approx((4 - math.pi) * 20**2, rel=1e-3)


def test_a_tapered_outline_gives_the_handbooks_ismb_550():
    section = section_from_dimensions(550, 190, 11.2, 19.3, 18, 9, 98)
    assert section.area == pytest.approx(13211, rel=1e-3)
    assert section.elastic_modulus == pytest.approx(2359800, rel=1e-3)


@pytest.mark.parametrize(
    "sizes",
    [
        (400, 200, 0, 12),
        (math.nan, 200, 8, 12),
        (400, 200, 200, 12),
        (400, 200, 8, 200),
        (400, 200, 8, 12, -1),
        (400, 200, 8, 12, 120),
        (400, 200, 8, 12, 10, 5, 8),
        (400, 200, 8, 12, 10, 5, 120),
    ],
)
def test_an_impossible_outline_is_refused(sizes):
    with pytest.raises(BadValueError):
        section_from_dimensions(*sizes)


@pytest.mark.parametrize(
    "text",
    [
        "ISA 150x115x15",
        "ISA 150×115×15",
        "150 x 115 x 15",
        "L150X115X15",
        "ISA 150115 x 15",
        "ISA 150 115, 15 mm",
        "isa-150*115*15mm",
    ],
)
def test_an_angle_as_typed(text):
    assert parse_angle(text) == (150, 115, 15)
    assert parse_angle(text).name == "ISA 150x115x15"


def test_handbook_angles_with_short_legs():
    assert parse_angle("ISA 10075x8") == (100, 75, 8)
    assert parse_angle("ISA 5050x6") == (50, 50, 6)


@pytest.mark.parametrize(
    "text", ["ISA 150x115", "ISA 150x15", "ISA 150x115x0", "ISA 15x115x150", "ISMB 450", ""]
)
def test_a_nonsense_angle_is_refused(text):
    with pytest.raises(BadValueError):
        parse_angle(text)
