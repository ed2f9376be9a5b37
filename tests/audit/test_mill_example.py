"""The example of an audit, against a calculation that uses none of the product's code."""

import math

import pytest

import checker
from tests.support import EXAMPLES, verdict

FILE = EXAMPLES / "mill-audit.yaml"
INCH = 25.4
SERVICE = 80 * 9806.65
SIDE, SPAN = 24 * INCH, 96 * INCH
PLATE, GUSSET, ANGLE = INCH - 7, 0.75 * INCH - 1.5, 12 - 1.5
CANTILEVER = (SIDE - 300) / 2 - GUSSET - ANGLE
# Each ISMB 300 loses 1.5 mm from its flanges and web. Its fillets move, and keep their size.
COLUMN = 2 * (5626 - (2 * 140 * 12.4 + 275.2 * 7.5) + (2 * 140 * 10.9 + 278.2 * 6))
# The top beams are ISMB 350, with 13.2 mm left of a 14.2 mm flange and 5.2 of an 8.1 mm web.
LOST_INERTIA = ((140 - 5.2) * 323.6**3 - (140 - 8.1) * 321.6**3) / 12
MODULUS = 778_900 - LOST_INERTIA / 175
MOMENT = SERVICE * (SPAN - SIDE) / 8 / 3
SHEAR = SERVICE * (SPAN - SIDE) / (2 * SPAN) / 3


def web_buckling_in_2007():
    slenderness = 0.7 * math.sqrt(12) * (350 - 2 * (13.2 + 14)) / 5.2
    ratio = slenderness * math.sqrt(250 / 200_000) / math.pi
    phi = 0.5 * (1 + 0.49 * (ratio - 0.2) + ratio**2)
    strength = 250 / 1.1 / (phi + math.sqrt(phi**2 - ratio**2))
    return 1.5 * SERVICE / 3 / ((SIDE + 350) * 5.2) / strength


def cantilever(load, stress):
    return CANTILEVER * math.sqrt(3 * load / SIDE**2 / stress) / (PLATE + ANGLE)


EXPECTED = {
    "is800_1962": {
        ("column.strength", None): SERVICE / COLUMN / 125,
        ("base.pedestal-bearing", None): SERVICE / SIDE**2 / (0.25 * 12),
        ("gusset.plate-cantilever", None): cantilever(SERVICE, 185),
        ("fastener.strength", None): SERVICE / 4 / (16 * 77 * math.pi * 20.55**2 / 4),
        ("grillage.bending", "tier 1"): MOMENT / MODULUS / (165 * 4 / 3),
        ("grillage.shear", "tier 1"): SHEAR / (350 * 5.2) / 94.5,
    },
    "is800_2007": {
        ("column.strength", None): 1.5 * SERVICE / COLUMN / (250 / 1.1),
        ("base.pedestal-bearing", None): 1.5 * SERVICE / SIDE**2 / (0.45 * 12),
        # The plate was rolled 25.4 thick, so it yields at 235 MPa.
        ("gusset.plate-cantilever", None): cantilever(1.5 * SERVICE, 1.2 * 235 / 1.1),
        ("grillage.shear", "tier 1"): 1.5 * SHEAR / (350 * 5.2) / (250 / 1.1 / math.sqrt(3)),
        ("grillage.web-buckling", "tier 1"): web_buckling_in_2007(),
    },
}


@pytest.mark.parametrize(
    ("code", "failing"),
    [("is800_1962", "grillage.diagonal-buckling"), ("is800_2007", "grillage.web-buckling")],
)
def test_the_audit(code, failing):
    result = checker.check(FILE, code=code)
    for (rule, part), utilisation in EXPECTED[code].items():
        # Rectangles stand for the tapered flanges, which costs a few parts in a thousand.
        assert verdict(result, rule, part).utilisation == pytest.approx(utilisation, rel=4e-3), rule
    assert [v.rule for v in result.verdicts if v.status in ("fail", "unchecked")] == [failing]


def test_the_base_is_rated_by_its_weak_concrete():
    base, grillage = checker.rate(FILE).elements
    assert base.multiplier == pytest.approx(0.25 * 12 * SIDE**2 / SERVICE, rel=1e-3)
    assert grillage.multiplier < 1
