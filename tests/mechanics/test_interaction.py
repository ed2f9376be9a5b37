"""A reinforced section's resistance, against a model of fibres and against concreteproperties."""

import json
import math
import random

import numpy as np
import pytest

from checker.mechanics import interaction
from checker.mechanics.column_section import (
    ColumnSection,
    ConcreteCurve,
    steel_curve,
    yielding_curve,
)
from checker.mechanics.errors import NoSolutionError
from checker.mechanics.interaction import (
    balanced_load,
    contour_utilisation,
    moment_at,
    section_utilisation,
    solve_section,
)
from checker.mechanics.section_state import SectionState
from tools import section_reference

CURVE = (0.8, 0.0, 0.85, 1e-4, 0.9, 3e-4, 0.95, 7e-4, 0.975, 1e-3, 1.0, 2e-3)
STORED = json.loads(section_reference.DATA.read_text(encoding="utf-8"))["sections"]


def section(width, depth, on_width, on_depth, diameter, fck, fy, inset=60, side=None, **_):
    side = side or diameter
    steel = yielding_curve(2e5, 0.87 * fy) if fy == 250 else steel_curve(2e5, 0.87 * fy, *CURVE)
    bars = math.pi * diameter**2 / 4, inset, math.pi * side**2 / 4, inset - (diameter - side) / 2
    figures = map(float, (width, depth, on_width, on_depth, *bars))
    return ColumnSection(*figures, ConcreteCurve(0.67 / 1.5 * fck, 0.002, 0.0035, 0.75), steel)


def random_sections(count, seed):
    draw = random.Random(seed)
    for _ in range(count):
        sides = draw.uniform(230, 1200), draw.uniform(230, 1200)
        counts, size = (draw.randint(2, 5), draw.randint(2, 5)), draw.choice([12, 16, 25, 32])
        grades = draw.choice([15, 25, 40, 55]), draw.choice([250, 415, 500, 550])
        yield section(*sides, *counts, size, *grades, side=draw.choice([12, size])), draw


def random_load(draw, each):
    axial = draw.choice([1, 1, 1, -0.2, 0]) * draw.uniform(0.01, 1) * each.unit_force
    arm = (abs(axial) or 1e5) * 10 ** draw.uniform(-1.5, 1)
    return axial, arm * each.depth, draw.choice([0, 1, 1]) * draw.uniform(0, 2) * arm * each.width


def fibre_forces(each, along, across, strips=400):
    """P, Mx and My from a grid of fibres. Nothing here is the product's."""
    top = min(0.0035, (0.0035 + 0.75 * (along + across)) / 1.75)

    def strain(x, y):
        return top - along * (0.5 - x / each.depth) - across * (0.5 - y / each.width)

    def concrete(e):
        r = np.clip(e / 0.002, 0, 1)
        return each.concrete.stress * r * (2 - r)

    # The grid covers only the compressed part, which may be small.
    reach = [min(1, top / fall) if fall else 1 for fall in (along, across)]
    middles = (np.arange(strips) + 0.5) / strips
    x, y = np.meshgrid(
        (0.5 - middles * reach[0]) * each.depth, (0.5 - middles * reach[1]) * each.width
    )
    force = concrete(strain(x, y)) * each.depth * each.width * math.prod(reach) / strips**2
    sums = np.array([force.sum(), (force * x).sum(), (force * y).sum()])
    xs = np.linspace(-1, 1, int(each.on_depth)) * (each.depth / 2 - each.corner_inset)
    ys = np.linspace(-1, 1, int(each.on_width)) * (each.width / 2 - each.corner_inset)
    bars = [(x, y, each.corner_area) for x in xs[[0, -1]] for y in ys[[0, -1]]]
    for sign in (1, -1):
        bars += [(sign * (each.depth / 2 - each.side_inset), y, each.side_area) for y in ys[1:-1]]
        bars += [(x, sign * (each.width / 2 - each.side_inset), each.side_area) for x in xs[1:-1]]
    for x, y, area in bars:
        e = strain(x, y)
        steel = np.sign(e) * np.interp(abs(e), (0, *each.steel.strains), (0, *each.steel.stresses))
        sums += area * (steel - concrete(e)) * np.array([1, x, y])
    return sums


def exponent(each):
    return 0.25 * each.unit_force, 1.0, each.unit_force, 2.0


def test_every_solved_section_is_in_equilibrium():
    for each, draw in random_sections(120, 1):
        load = random_load(draw, each)
        utilisation, *falls = solve_section(each, *load)
        sides = np.array([1, each.depth, each.width])
        wanted = np.array(load) / sides / utilisation
        assert fibre_forces(each, *falls) / sides == pytest.approx(
            wanted, abs=2e-4 * max(abs(wanted))
        )

        state = SectionState(each, *falls)
        forces = [state.concrete(), *((bars.force, bars.centre) for bars in state.bar_groups())]
        printed = sum(force * np.array([1, *place]) for force, place in forces)
        assert printed / sides == pytest.approx(wanted, abs=1e-8 * max(abs(wanted)))


def test_mirroring_or_turning_a_section_changes_nothing():
    for each, draw in random_sections(40, 2):
        p, mx, my = random_load(draw, each)
        for solve, more in ((section_utilisation, ()), (contour_utilisation, exponent(each))):
            found = solve(each, p, mx, my, *more)
            assert solve(each, p, -mx, my, *more) == found == solve(each, p, mx, -my, *more)
            assert solve(each.turned(), p, my, mx, *more) == pytest.approx(found, rel=1e-7)


def test_more_steel_or_depth_never_lowers_a_bending_strength():
    for each, draw in random_sections(80, 3):
        load, more = random_load(draw, each), draw.uniform(1.01, 1.5)
        before = section_utilisation(each, *load)
        for key in ("corner_area", "side_area", "depth", "width"):
            stronger = each._replace(**{key: getattr(each, key) * more})
            assert section_utilisation(stronger, *load) <= before * (1 + 1e-8), key
            assert moment_at(stronger, 0.0)[0] >= moment_at(each, 0.0)[0] * (1 - 1e-8), key


def test_a_greater_moment_never_lowers_the_utilisation():
    """The strength rule skips a section whose moments are both less than another's."""
    for each, draw in random_sections(150, 4):
        p, mx, my = random_load(draw, each)
        more = draw.choice([1e-3, 0.05, 1]) * mx
        for solve, figures in ((section_utilisation, ()), (contour_utilisation, exponent(each))):
            before = solve(each, p, mx, my, *figures) * (1 - 1e-8)
            assert solve(each, p, mx + more, my, *figures) >= before
            assert solve(each, p, mx, my + more, *figures) >= before


def test_the_load_contour_sums_to_one_at_failure():
    for each, draw in random_sections(40, 5):
        p, mx, my = random_load(draw, each)
        u = contour_utilisation(each, p, mx, my, *exponent(each))
        power = np.interp(p / u / each.unit_force, (0.25, 1), (1, 2))
        total = 0
        for turned, moment in ((each, mx), (each.turned(), my)):
            force, resisted, _ = fibre_forces(turned, moment_at(turned, p / u)[1], 0)
            assert force == pytest.approx(p / u, abs=1e-4 * each.unit_force)
            total += (moment / u / resisted) ** power
        assert total == pytest.approx(1, abs=5e-4)


def test_bracketing_finds_what_newtons_method_finds(monkeypatch):
    cases = [(each, *random_load(draw, each)) for each, draw in random_sections(12, 6)]

    def both():
        return [(section_utilisation(*c), contour_utilisation(*c, *exponent(c[0]))) for c in cases]

    found = both()
    monkeypatch.setattr(interaction, "iterate", lambda _, rescue, problem, trial: rescue(problem))
    assert np.array(both()) == pytest.approx(np.array(found), rel=1e-7)


def test_a_batch_gives_each_row_what_it_gets_alone():
    cases = [(each, *random_load(draw, each)) for each, draw in random_sections(200, 7)]
    each = cases[0][0]
    cases += [(each, *load) for load in [(0.0, 0.0, 0.0), (1e6, 0.0, 0.0), (-1e5, 0.0, 0.0)]]
    cases += [(each, *load) for load in [(1e6, 1.0, 0.0), (-1e5, 0.0, 1e-3), (-1e5, 9.0, 7.0)]]

    def stacked(values):
        if not isinstance(values[0], tuple):
            return np.array(values)
        fields = [stacked(field) for field in zip(*values, strict=True)]
        return getattr(values[0], "_make", tuple)(fields)

    together = stacked(cases)
    with np.errstate(all="raise", under="ignore"):
        assert section_utilisation(*together).tolist() == [section_utilisation(*c) for c in cases]
        found = contour_utilisation(*together, *exponent(together[0]))
    assert found.tolist() == [contour_utilisation(*c, *exponent(c[0])) for c in cases]


def test_the_ends_of_the_curve_and_the_balanced_load():
    each, steel = section(300, 500, 2, 2, 20, 20, 250), 400 * math.pi
    assert section_utilisation(each, -217.5 * steel, 0.0, 0.0) == pytest.approx(1)
    squash = 0.67 / 1.5 * 20 * (150_000 - steel) + 217.5 * steel
    assert section_utilisation(each, squash, 0.0, 0.0) == pytest.approx(1)
    assert section_utilisation(each, 0.0, 0.0, 0.0) == 0
    assert moment_at(each, 1.01 * squash) == (0, 0)
    # x = 440 x 0.0035/0.0055 = 280. Both faces' bars yield, so they cancel but for the concrete.
    by_hand = 0.67 / 1.5 * 20 * (17 / 21 * 300 * 280 - steel / 2)
    assert balanced_load(each, 0.002) == pytest.approx(by_hand)
    with pytest.raises(NoSolutionError):
        section_utilisation(each, math.nan, 1.0, 1.0)


@pytest.mark.parametrize("given", STORED, ids=lambda given: f"Fe{given['fy']}")
def test_a_state_that_concreteproperties_found_lies_on_our_surface(given):
    for state in given["states"]:
        assert section_utilisation(section(**given), *map(float, state)) == pytest.approx(
            1, abs=1e-3
        )


def test_the_stored_states_are_what_concreteproperties_finds():
    pytest.importorskip("concreteproperties", reason="it is large; install the extra 'crosscheck'")
    found = np.array(list(section_reference.solved(STORED[1])))
    assert found == pytest.approx(np.array(STORED[1]["states"]), rel=1e-4, abs=1e3)
