"""examples/stiffened-moment-base.yaml in limit state, by a separate calculation in N and mm."""

from math import hypot, pi, sqrt

import pytest

import checker
from tests.support import EXAMPLES, verdict

# Column 450 x 300. Plate 800 x 400 x 45 in E250, so fy is 230, on M30 of 1100 x 700.
# Three M30 grade 4.6 anchors at each end, 325 from the centre, with end plates 120 square.
# Ribs 350 x 16 at 75 each side of the web, with welds of 12.
HEAVY, LIGHT = "1.5 DL + 1.5 WL", "0.9 DL + 1.5 WL"
heavy_axial, heavy_moment = 1.5 * (300e3 - 60e3), 1.5 * (20e6 + 130e6)
light_axial, light_moment = 0.9 * 300e3 - 1.5 * 60e3, 0.9 * 20e6 + 1.5 * 130e6
heavy_shear = 1.5 * (8e3 + 40e3)
modular_ratio = 200_000 / (5000 * sqrt(30))


def cracked_section(axial, moment):
    """Peak pressure and one anchor's tension, from the bearing length that balances the moment."""
    short, long = 0, 725
    for _ in range(60):
        length = (short + long) / 2
        # Forces for a peak pressure of 1.
        bearing = 400 * length / 2
        pull = modular_ratio * 3 * 561 * (725 - length) / length
        resisted = bearing * (400 - length / 3) + pull * 325
        if resisted * axial > moment * (bearing - pull):
            short = length
        else:
            long = length
    peak = axial / (bearing - pull)
    return peak, peak * pull / 3


pressure, _ = cracked_section(heavy_axial, heavy_moment)
_, tension = cracked_section(light_axial, light_moment)
tension_strength = min(0.9 * 400 * 561 / 1.25, 240 * (pi * 30**2 / 4) / 1.1)
plate_stress = 1.2 * 230 / 1.1

# The overhang is 175. Outside a rib it is 117 wide, and the flange stops 50 short of the plate's
# side, which adds 75 to its depth. A yield line runs from the held corner to x along the free side.
outside_ribs = max(
    pressure * 117 * (250 / 2 - x / 6) / ((250 + x) / 117 + 2 * 117 / x)
    for x in (tenths / 10 for tenths in range(1, 2500))
)
thickness_for_bearing = sqrt(6 * 1.25 * outside_ribs / plate_stress)

# An outer anchor is 100 from the flange, and spreads from the rib's face at 83 to the plate's edge
# at 200. It is 57 from the rib, and spreads 57 each way along it.
plate_moment = tension / ((200 - 83) / 100 + 2 * 57 / 57)
thickness_for_tension = sqrt(6 * plate_moment / plate_stress)

rib_shear = pressure * (75 + 125) * 175
rib_moment = rib_shear * 175 / 2
throats = 2 * 0.7 * 12
weld_to_column = hypot(rib_shear / (throats * 350), 6 * rib_moment / (throats * 350**2))
weld_to_plate = hypot(rib_shear / (throats * 175), 1.5 * rib_shear / (throats * 350))
weld_stress = 410 / (sqrt(3) * 1.25)

EXPECTED = {
    "base.bearing": (HEAVY, pressure, 0.6 * 30),
    "base.pedestal-bearing": (HEAVY, pressure, 0.45 * 30 * 1100 / 800),
    "base.shear": (HEAVY, heavy_shear / 6, 400 * 561 / (sqrt(3) * 1.25)),
    "slab.thickness": (HEAVY, thickness_for_bearing, 45),
    "slab.thickness-tension": (LIGHT, thickness_for_tension, 45),
    "anchor.tension": (LIGHT, tension, tension_strength),
    "anchor.end-plate": (LIGHT, tension / (120**2 - pi * 30**2 / 4), 2 * 0.45 * 30),
    "anchor.edge": (None, 1.5 * 33, 200 - 140),
    "stiffener.shear": (HEAVY, rib_shear / (16 * 350), 250 / (sqrt(3) * 1.1)),
    "stiffener.bending": (HEAVY, rib_moment / (16 * 350**2 / 6), 250 / 1.1),
    "stiffener.outstand": (None, 175, 13.6 * 16),
    "stiffener.weld": (HEAVY, max(weld_to_column, weld_to_plate), weld_stress),
    # The end is machined, so the weld takes only the flange's tension.
    "weld.strength": (LIGHT, light_moment / 450 - light_axial / 2, 0.7 * 10 * 540 * weld_stress),
    "weld.shear": (HEAVY, heavy_shear, 0.7 * 10 * 760 * weld_stress),
}


@pytest.fixture(scope="module")
def result():
    return checker.check(EXAMPLES / "stiffened-moment-base.yaml")


@pytest.mark.parametrize("rule", EXPECTED)
def test_a_rule_agrees_with_the_calculation(result, rule):
    load, demand, capacity = EXPECTED[rule]
    found = verdict(result, rule)
    assert (found.status, found.load) == ("pass", load)
    assert found.utilisation == pytest.approx(demand / capacity, rel=1e-6)


def test_the_pedestals_bars_hold_the_anchors(result):
    found = verdict(result, "anchor.breakout")
    assert (found.status, "bars across the cone" in found.message) == ("pass", True)
    assert result.exit_code == 0
