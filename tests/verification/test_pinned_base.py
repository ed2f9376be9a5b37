"""examples/peb-pinned-base.yaml in limit state, by a separate calculation in N and mm."""

from math import hypot, pi, sqrt

import pytest

import checker
from tests.support import EXAMPLES, verdict

# Column 350 x 200, flanges 10, web 6. Plate 380 x 230 x 16 in E350, on M25 of 600 x 450.
# Four M24 grade 4.6 anchors at 60 each way, embedded 450 with a bend. Fillet welds of 6.
GRAVITY, WIND = "1.5 DL + 1.5 LL", "0.9 DL + 1.5 WL"
compression = 1.5 * (45e3 + 75e3)
uplift = 1.5 * 135e3 - 0.9 * 45e3
shear = 1.5 * 48e3 - 0.9 * 10e3

pressure = compression / (380 * 230)
plate_stress = 1.2 * 350 / 1.1
# The plate projects 15 each way.
thickness_for_bearing = sqrt(2.5 * pressure * (15**2 - 0.3 * 15**2) * 1.1 / 350)

# The plate lifts clear, so the anchors share the uplift and the shear equally.
tension, anchor_shear = uplift / 4, shear / 4
tension_strength = min(0.9 * 400 * 353 / 1.25, 240 * (pi * 24**2 / 4) / 1.1)
shear_strength = 400 * 353 / (sqrt(3) * 1.25)
bond_length = tension / (pi * 24 * 1.4)

# An anchor is 57 from the web, and spreads 57 each way along it.
# It is 105 from a flange, and spreads from the web's face at 3 to the plate's edge at 115.
plate_moment = tension / (2 * 57 / 57 + (115 - 3) / 105)
thickness_for_tension = sqrt(6 * plate_moment / plate_stress)

weld_per_mm = 0.7 * 6 * 490 / (sqrt(3) * 1.25)
web_pull = uplift * 2 / (2 + (115 - 3) / 105)

EXPECTED = {
    "base.bearing": (GRAVITY, pressure, 0.6 * 25),
    "base.pedestal-bearing": (GRAVITY, pressure, 0.45 * 25 * 600 / 380),
    "base.shear": (WIND, anchor_shear, shear_strength),
    "slab.thickness": (GRAVITY, thickness_for_bearing, 16),
    "slab.thickness-tension": (WIND, thickness_for_tension, 16),
    "slab.thicker-than-flange": (None, 10, 16),
    "anchor.tension": (WIND, tension, tension_strength),
    "anchor.combined": (
        WIND,
        (anchor_shear / shear_strength) ** 2 + (tension / tension_strength) ** 2,
        1,
    ),
    "anchor.embedment": (WIND, bond_length, 450 + 8 * 24),
    "anchor.edge": (None, 1.5 * 26, 115 - 60),
    # The end is not machined, so the welds share the compression by their lengths.
    "weld.strength": (GRAVITY, compression * 360 / 1320, 360 * weld_per_mm),
    "weld.shear": (WIND, hypot(shear, web_pull), 600 * weld_per_mm),
    "weld.min-size": (None, 5, 6),
}


@pytest.fixture(scope="module")
def result():
    return checker.check(EXAMPLES / "peb-pinned-base.yaml")


@pytest.mark.parametrize("rule", EXPECTED)
def test_a_rule_agrees_with_the_calculation(result, rule):
    load, demand, capacity = EXPECTED[rule]
    found = verdict(result, rule)
    assert (found.status, found.load) == ("pass", load)
    assert found.utilisation == pytest.approx(demand / capacity, rel=1e-6)


def test_the_anchors_pull_sets_the_plates_thickness(result):
    plate = (each for each in result.verdicts if each.rule.startswith("slab."))
    assert min(plate, key=lambda each: each.severity).rule == "slab.thickness-tension"
