"""The area within c of the steel, and the force on half of a plate, against sums over a grid."""

import math
import random

import numpy as np
import pytest

from checker.mechanics.effective_area import area_within, projection_for
from checker.mechanics.pressure import bearing_on_half
from checker.mechanics.shapes import Rectangle

LENGTH, WIDTH = 500.0, 400.0
X, Y = np.meshgrid(np.arange(-249.75, 250, 0.5), np.arange(-199.75, 200, 0.5))


def rectangles(*sides):
    return tuple(Rectangle(*map(float, each)) for each in sides)


FLANGES = rectangles((140, 150, -125, 125), (-150, -140, -125, 125))
WEB = rectangles((-150, 150, -4, 4))
STEEL = {
    "I": (FLANGES + WEB, ()),
    "box": (FLANGES + rectangles((-150, 150, 117, 125), (-150, 150, -125, -117)), ()),
    "ribs on one side": (FLANGES + WEB + rectangles((150, 250, 20, 30), (-250, -150, 20, 30)), ()),
    "tube": ((), (170.0, 160.0)),
    "tube with ribs": (rectangles((170, 250, -5, 5), (-250, -170, -5, 5)), (170.0, 160.0)),
}


def counted(c, boxes, radii):
    near = np.zeros(X.shape, bool)
    for x0, x1, y0, y1 in boxes:
        near |= (x0 - c < X) & (x1 + c > X) & (y0 - c < Y) & (y1 + c > Y)
    if radii:
        near |= (np.hypot(X, Y) < radii[0] + c) & (np.hypot(X, Y) > radii[1] - c)
    return min(near[Y > 0].sum(), near[Y < 0].sum()) / 2


@pytest.mark.parametrize("name", STEEL)
@pytest.mark.parametrize("c", [0.0, 12.0, 45.0, 85.0, 115.0])
def test_the_area_is_what_a_grid_counts_and_gives_back_its_c(name, c):
    area = area_within(c, *STEEL[name], LENGTH, WIDTH)
    assert area == pytest.approx(counted(c, *STEEL[name]), rel=2e-3)
    assert projection_for(area, *STEEL[name], LENGTH, WIDTH) == pytest.approx(c, abs=0.05)


@pytest.mark.parametrize(("name", "c"), [("I", 140), ("box", 117), ("tube", 160)])
def test_more_than_the_plate_has_gives_the_c_that_covers_it(name, c):
    for area in (LENGTH * WIDTH, 2 * LENGTH * WIDTH):
        assert projection_for(area, *STEEL[name], LENGTH, WIDTH) == pytest.approx(c, abs=0.01)


def test_a_tube_clear_of_the_edges_has_its_ring():
    assert area_within(20.0, *STEEL["tube"], LENGTH, WIDTH) == pytest.approx(math.pi * 330 * 50)


@pytest.mark.parametrize("name", STEEL)
def test_columns_get_the_digits_of_single_cases(name):
    areas, lengths = np.linspace(0, 2.2e5, 60), np.repeat([500.0, 640.0, 500.0], 20)
    rows = list(zip(areas.tolist(), lengths.tolist(), strict=True))
    together = projection_for(areas, *STEEL[name], lengths, WIDTH)
    assert together.tolist() == [projection_for(a, *STEEL[name], side, WIDTH) for a, side in rows]
    together = area_within(areas / 2000, *STEEL[name], lengths, WIDTH)
    assert together.tolist() == [area_within(a / 2000, *STEEL[name], s, WIDTH) for a, s in rows]


@pytest.mark.parametrize("seed", range(8))
def test_the_force_on_the_heavier_half_is_what_a_grid_sums(seed):
    draw = random.Random(seed).uniform
    centre, along, across = draw(-3, 5), draw(-0.05, 0.05), draw(-0.05, 0.05) * (seed % 2)
    forces = np.maximum(centre + along * X + across * Y, 0) / 4
    expected = max(forces[X > 0].sum(), forces[X < 0].sum())
    assert bearing_on_half(centre, along, across, LENGTH, WIDTH) == pytest.approx(expected, 1e-3)
