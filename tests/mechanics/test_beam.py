"""The free beam against a published example, closed forms and numerical integration."""

import random

import numpy as np
import pytest
from pytest import approx

from checker.mechanics.beam import beam_diagram, free_beam
from checker.mechanics.errors import NoSolutionError

TWO_COLUMNS = (6400.0, (500.0, 5000.0), (600.0, 600.0), (1e6, 1.5e6), (0.0, 0.0))


def test_the_textbook_grillage_under_two_columns():
    actions = free_beam(*TWO_COLUMNS)
    assert actions.moment == approx(780e6)
    assert actions.shear == approx(835.9e3, abs=50)
    # At the inner edge of the second plate, 4700 from the end.
    assert actions.moment_at_shear == approx(2.5e6 / 6400 * 4700**2 / 2 - 1e6 * 4200)
    assert actions[3:] == approx((2.5e6 / 6400,) * 2)


@pytest.mark.parametrize("loaded", [1.0, 700.0, 3000.0])
def test_one_central_column_gives_the_closed_forms(loaded):
    load, length, free = 2e6, 3000.0, 3000.0 - loaded
    assert free_beam(length, (1500.0,), (loaded,), (load,), (0.0,))[:3] == approx(
        (load * free / 8, load * free / (2 * length), load * free**2 / (8 * length))
    )


def test_a_positive_moment_presses_the_right_hand_end():
    actions = free_beam(3000.0, (1500.0,), (600.0,), (3e5,), (3e5 * 250,))
    assert actions[3:] == approx((50.0, 150.0))


def test_of_equal_shears_the_one_with_more_moment_counts():
    # The reaction is 100. Shear is 60 kN in size at x = 600 (18 kN·m), and again at the inner
    # edge of the next plate, x = 1800, where the moment is 100*1800²/2 - 90e3*1100 - 150e3*200.
    centres, forces = (700.0, 1600.0, 3200.0, 4100.0), (90e3, 150e3, 150e3, 90e3)
    actions = free_beam(4800.0, centres, (200.0, 400.0, 400.0, 200.0), forces, (0.0,) * 4)
    assert actions[1:3] == approx((60e3, 33e6))


def integrate(length, centres, lengths, forces, moments):
    """Shear and moment at every millimetre."""
    x = np.arange(length) + 0.5
    load = np.zeros_like(x)
    for centre, extent, force, moment in zip(centres, lengths, forces, moments, strict=True):
        load += (abs(x - centre) < extent / 2) * (
            force / extent + 12 * moment * (x - centre) / extent**3
        )
    reaction = np.polyval(np.polyfit(x, load, 1), x)
    shear = np.concatenate([[0], np.cumsum(reaction - load)])
    return shear, np.concatenate([[0], np.cumsum(shear[1:] + shear[:-1]) / 2])


def test_agrees_with_numerical_integration():
    rng = random.Random(1)
    for _ in range(100):
        patches = [
            (
                float(rng.randint(500, 5500)),
                2.0 * rng.randint(150, 500),
                rng.uniform(-2e5, 2e6),
                rng.choice([0.0, rng.uniform(-4e8, 4e8)]),
            )
            for _ in range(rng.randint(1, 4))
        ]
        beam = (6000.0, *zip(*patches, strict=True))
        shear, moment = integrate(*beam)
        actions = free_beam(*beam)
        assert actions[:2] == approx((abs(moment).max(), abs(shear).max()), rel=1e-4)
        at_shear = abs(moment[abs(shear).argmax()])
        assert actions.moment_at_shear == approx(at_shear, abs=actions.shear)
        x, drawn_shear, drawn_moment = np.array(beam_diagram(*beam)).T
        grid = np.arange(6001)
        assert drawn_shear == approx(np.interp(x, grid, shear), abs=1e-4 * actions.shear)
        assert drawn_moment == approx(np.interp(x, grid, moment), abs=1e-4 * actions.moment)


def test_the_diagram_runs_end_to_end_and_holds_the_peaks():
    x, shear, moment = zip(*beam_diagram(*TWO_COLUMNS, samples=3), strict=True)
    assert list(x) == sorted(set(x))
    assert (x[0], x[-1], shear[-1], moment[-1]) == approx((0, 6400, 0, 0), abs=1e-3)
    assert (max(shear), min(moment)) == approx((835937.5, -780e6))


def test_an_overhanging_patch_keeps_its_resultant():
    actions = free_beam(3000.0, (100.0,), (600.0,), (3e5,), (0.0,))
    assert actions[3:] == approx((100 * (1 + 6 * 1400 / 3000), 100 * (1 - 6 * 1400 / 3000)))


def test_no_load_gives_zeros():
    assert free_beam(3000.0, (1500.0,), (600.0,), (0.0,), (0.0,)) == (0.0,) * 5


def test_a_patch_off_the_beam_is_refused():
    with pytest.raises(NoSolutionError, match="does not bear"):
        free_beam(3000.0, (3400.0,), (600.0,), (1e5,), (0.0,))
