import math

import pytest

import checker
from checker.elements.steel.sections import all_sections, find_section
from checker.problems import BadValueError


def sizes(section):
    return (section.shape, *section[4:8])


@pytest.mark.parametrize(
    ("names", "expected"),
    [
        ("SHS 150x150x6|shs150×6|150x150x6 SHS|150X6SHS|TUB1501506", ("box", 150, 150, 6, 6)),
        ("TABLE ST TUBE TH 6 WT 150 DT 150|SHS-150*150*6 thk", ("box", 150, 150, 6, 6)),
        ("RHS 200x100x5|200X100X5RHS|ST TUB2001005|BOX 200x100x5", ("box", 200, 100, 5, 5)),
        ("TUB80805", ("box", 80, 80, 5, 5)),
        ("TUB1001006.3", ("box", 100, 100, 6.3, 6.3)),
        ("TUB20010010", ("box", 200, 100, 10, 10)),
        ("CHS 168.3x6|168.3X6CHS|Ø168.3 x 6|PIPE OD 168.3 ID 156.3", ("round", 168.3, 168.3, 6, 6)),
        ("UC 254x254x73|UC254X254X73|254x254x73 UC|UKC 254x254x73", ("i", 254.1, 254.6, 8.6, 14.2)),
        ("IPE 400|IPE400|TABLE ST IPE400", ("i", 400, 180, 8.6, 13.5)),
        ("IPE 360", ("i", 360, 170, 8, 12.7)),
        ("HEA 300|HE300A|HE 300 A|HE-A 300", ("i", 290, 300, 8.5, 14)),
        ("HEB 200", ("i", 200, 200, 9, 15)),
        ("HE 300 M", ("i", 340, 310, 21, 39)),
        ("I 400x200x6x10|H400×200×6×10|W 380x6 + F 200x10", ("i", 400, 200, 6, 10)),
        ("W 400x6 + F 200x10|FLG 200x10, WEB 400x6|W6x400+2F10x200", ("i", 420, 200, 6, 10)),
        ("ISHB350A|TABLE ST ISHB350H", ("i", 350, 250, 10.1, 11.6)),
        ("2-ISMC 250|2 ISMC250|2 Nos. MC 250|2xISMC 250 B/B", ("channel", 250, 80, 7.1, 14.1)),
    ],
    ids=lambda value: str(value)[:16],
)
def test_names(names, expected):
    for name in names.split("|"):
        assert sizes(find_section(name, "sp6")) == expected, name


@pytest.mark.parametrize(
    ("name", "said"),
    [
        ("SHS 150x100x6", "square"),
        ("RHS 200x5", "too few"),
        ("RHS 0.2x0.1x0.005", "in mm"),
        ("TUBE TH 0.006 WT 0.15 DT 0.15", "in mm"),
        ("SHS 6x150x150", "in mm"),
        ("PIPE 150x6", "nominal bore"),
        ("I 400x200x10x6", "swapped"),
        ("400x6 + 200x10", "not the name"),
        ("TUB909045", "do not give one"),
        ("HE 300", "HEA, HEB or HEM"),
        ("HEB 280", "No section of IS 808"),
        ("ISHB150A", "27.1, 30.6, 34.6"),
        ("3-ISMC 250", "compound"),
        ("D ISMC250 SP 0.1", "not the name"),
        ("UC 254x254x80", "73.1, 88.9"),
    ],
)
def test_a_doubtful_name_is_refused(name, said):
    with pytest.raises(BadValueError, match=said):
        find_section(name, "sp6")


@pytest.mark.parametrize("name", ["W14X43", "ISMB 1200", "ISXB 300", "UPN 260", "UB 50x50x5"])
def test_nothing_unlike_is_suggested(name):
    with pytest.raises(BadValueError) as caught:
        find_section(name, "sp6")
    assert "Did you mean" not in str(caught.value)


def test_every_universal_section_reads_back_and_fits_its_mass():
    for section in all_sections("universal"):
        assert find_section(section.name, "sp6") == section
        assert section.area * 7850e-6 == pytest.approx(section.mass, rel=0.015), section.name


@pytest.mark.parametrize(
    ("name", "published"),
    [
        # A in cm², Ze and Zp in cm³, and Iy in cm⁴, from makers' tables.
        ("UC 254x254x73", (93.1, 898, 992, 3908)),
        ("IPE 400", (84.5, 1156, 1307, 1318)),
        ("SHS 150x150x6", (33.63, 152.79, 179.88, 1145.91)),
        ("RHS 200x100x5", (28.36, 145.93, 181.37, 496.94)),
    ],
)
def test_properties_agree_with_published_ones(name, published):
    s = find_section(name, "is808")
    found = (s.area / 1e2, s.elastic_modulus / 1e3, s.plastic_modulus / 1e3, s.minor_inertia / 1e4)
    assert found == pytest.approx(published, rel=0.007)


def test_a_round_tube_is_a_ring():
    section = find_section("CHS 200x10", "sp6")
    assert section.area == pytest.approx(math.pi * (100**2 - 90**2))
    assert section.minor_inertia == pytest.approx(math.pi * (100**4 - 90**4) / 4)
    assert section.plastic_modulus == pytest.approx((200**3 - 180**3) / 6)


def checked(**column):
    base = {
        "id": "B",
        "type": "slab_base",
        "steel": "E250",
        "machined": True,
        "column": column,
        "plate": {"length": 600, "width": 500, "thickness": 40},
        "pedestal": {"concrete": "M25"},
        "loads": [{"kind": "factored", "axial": 300}],
    }
    return checker.check({"code": "is800_2007", "elements": [base]})


@pytest.mark.parametrize(
    ("name", "column"),
    [
        ("CHS 168.3x6", {"diameter": 168.3, "wall": 6}),
        (
            "I 400x200x6x10",
            {"depth": 400, "width": 200, "web_thickness": 6, "flange_thickness": 10},
        ),
        (
            "BOX 200x100x5",
            {"shape": "box", "depth": 200, "width": 100, "web_thickness": 5, "flange_thickness": 5},
        ),
        ("2-ISMC 250 boxed", {"section": "ISMC 250", "width": 160}),
    ],
)
def test_a_name_checks_as_its_dimensions_do(name, column):
    named, given = (
        {
            (v.rule, v.part): (v.status, v.utilisation and round(v.utilisation, 9))
            for v in r.verdicts
        }
        for r in (checked(section=name), checked(**column))
    )
    assert named == given


def test_the_output_says_how_a_terse_name_was_read():
    (said,) = checked(section="W 400x6 + F 200x10").designs[0].notes
    assert said == (
        "'W 400x6 + F 200x10' is read as I 420x200x6x10: 420 × 200, flange 10, web 6 mm."
    )
    assert not checked(section="SHS 150x150x6").designs[0].notes
