"""The soil pressure under a pad balances its load, and adds up rightly on any strip."""

import random

import numpy as np
import pytest

from checker.mechanics.errors import NoSolutionError
from checker.mechanics.soil import soil_contact, soil_force, soil_moment


def random_pads(count=200):
    """From a central load to one near a corner, with a third of the moments absent."""
    draw = random.Random(456)
    for _ in range(count):
        length, width, axial = (
            draw.uniform(800, 8e3),
            draw.uniform(800, 8e3),
            draw.uniform(1e4, 5e6),
        )
        along, across = (draw.uniform(-0.48, 0.48) * draw.choice([0, 0.2, 1, 1]) for _ in "xy")
        yield axial, axial * along * length, axial * across * width, length, width


def by_cells(plane, start, end, breadth, cells=400):
    """The force on a strip, and its moments about its start and its centre line, cell by cell."""
    middles = (np.arange(cells) + 0.5) / cells
    x, y = np.meshgrid(start + (end - start) * middles, breadth * (middles - 0.5))
    forces = np.maximum(plane[0] + plane[1] * x + plane[2] * y, 0)
    forces *= (end - start) * breadth / cells**2
    return forces.sum(), (forces * (x - start)).sum(), (forces * y).sum()


def test_the_pressure_is_in_equilibrium_with_the_load():
    for axial, moment, minor, length, width in random_pads(60):
        plane = soil_contact(axial, moment, minor, length, width)
        force, about_end, about_middle = by_cells(plane, -length / 2, length / 2, width)
        assert force == pytest.approx(axial, rel=2e-3)
        assert about_end - force * length / 2 == pytest.approx(moment, abs=1e-3 * axial * length)
        assert about_middle == pytest.approx(minor, abs=1e-3 * axial * width)


def test_the_whole_pad_as_one_strip_gives_back_the_load():
    for axial, moment, minor, length, width in random_pads():
        centre, along, across = soil_contact(axial, moment, minor, length, width)
        for slopes, side, breadth, applied in (
            ((along, across), length, width, moment),
            ((across, along), width, length, minor),
        ):
            strip = centre, *slopes, -side / 2, side / 2, breadth
            assert soil_force(*strip) == pytest.approx(axial, rel=1e-8)
            assert soil_moment(*strip) == pytest.approx(applied + axial * side / 2, rel=1e-7)


def test_any_strip_agrees_with_a_sum_over_cells():
    draw = random.Random(34)
    for axial, moment, minor, length, width in random_pads(60):
        plane = soil_contact(axial, moment, minor, length, width)
        start, end = sorted(draw.uniform(-length / 2, length / 2) for _ in "ab")
        strip = start, end, width * draw.uniform(0.1, 1)
        force, about_start, _ = by_cells(plane, *strip)
        assert soil_force(*plane, *strip) == pytest.approx(force, abs=1e-3 * axial)
        assert soil_moment(*plane, *strip) == pytest.approx(about_start, abs=1e-3 * axial * length)


def test_mirrored_moments_mirror_the_pressure():
    for axial, moment, minor, length, width in random_pads():
        centre, along, across = soil_contact(axial, moment, minor, length, width)
        assert soil_contact(axial, -moment, minor, length, width) == (centre, -along, across)
        turned = soil_contact(axial, minor, moment, width, length)
        assert turned == pytest.approx((centre, across, along), rel=1e-6, abs=1e-12)


def test_a_nearly_level_plane_loses_no_precision():
    assert soil_moment(0.2, 1e-18, 1e-19, 100.0, 1100.0, 2e3) == pytest.approx(2e8, rel=1e-12)


def test_a_strip_that_starts_past_its_end_carries_nothing():
    assert soil_force(0.2, 1e-5, 0.0, 1200.0, 1000.0, 2e3) == 0


@pytest.mark.parametrize("forces", [(-1e3, 0.0, 0.0), (1e3, 1e6, 0.0), (1e3, 0.0, -5e5)])
def test_there_is_no_pressure_for_a_pad_that_lifts_or_tips(forces):
    with pytest.raises(NoSolutionError):
        soil_contact(*forces, 2000.0, 1000.0)
