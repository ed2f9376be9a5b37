"""The contact solver against closed forms, a plain polygon solver and a grid."""

import math
import random
import subprocess
import sys

import numpy as np
import pytest
from pytest import approx

from checker.mechanics import pressure
from checker.mechanics.pressure import NoSolutionError, solve_contact
from checker.mechanics.shapes import Point
from tests.mechanics import plain_solver

L, B, AREA = 600.0, 400.0, 2800.0
FOUR = tuple(Point(x, y) for x in (-250.0, 250.0) for y in (-150.0, 150.0))
LAYOUTS = {
    "four": FOUR,
    "unsymmetrical": (*FOUR[:3], Point(40.0, 90.0), Point(-250.0, 0.0)),
    "central line": (Point(0.0, -60.0), Point(0.0, 60.0)),
    "line at one end": (Point(-250.0, -150.0), Point(-250.0, 0.0), Point(-250.0, 150.0)),
    "skew line": (Point(-200.0, 20.0), Point(-100.0, 70.0), Point(0.0, 120.0)),
    "central anchor": (Point(0.0, 0.0),),
    "single anchor": (Point(-210.0, 130.0),),
}
each_layout = pytest.mark.parametrize("anchors", LAYOUTS.values(), ids=LAYOUTS)


@pytest.fixture(autouse=True)
def _strict_arithmetic():
    with np.errstate(divide="raise", invalid="raise", over="raise"):
        yield


def solve(axial, moment=0.0, minor=0.0, anchors=FOUR):
    return solve_contact(axial, moment, minor, L, B, anchors, AREA)


def peak(contact, length=L, width=B):
    return (
        contact.centre
        + abs(contact.slope_along) * length / 2
        + abs(contact.slope_across) * width / 2
    )


def random_loads(count, seed=1):
    rng = random.Random(seed)
    return [
        tuple(rng.uniform(-1, 1) * top * 10 ** rng.uniform(-2, 0) for top in (1e6, 2e8, 1e8))
        for _ in range(count)
    ]


@pytest.mark.parametrize("anchors", [(), FOUR])
@pytest.mark.parametrize("eccentricity", [0.0, 40.0, -70.0, 100.0])
def test_within_the_kern_the_pressure_is_a_trapezium(anchors, eccentricity):
    contact = solve(480e3, 480e3 * eccentricity, anchors=anchors)
    ends = [contact.centre + contact.slope_along * x for x in (L / 2, -L / 2)]
    assert ends == approx([2 * (1 + 6 * eccentricity / L), 2 * (1 - 6 * eccentricity / L)])
    assert (contact.compression, contact.tension, contact.greatest_tension) == (approx(480e3), 0, 0)


@pytest.mark.parametrize("short_by", [0.6, 0.3, 1e-2, 1e-5, 1e-8])
def test_past_the_kern_the_pressure_is_a_triangular_block(short_by):
    margin = short_by * L / 2
    contact = solve(1e5, 1e5 * (L / 2 - margin), anchors=())
    assert peak(contact) == approx(2e5 / (3 * margin * B))
    assert peak(contact) / contact.slope_along == approx(3 * margin)
    assert (contact.slope_across, contact.resisted_moment_minor, contact.tension) == (0, 0, 0)


@pytest.mark.parametrize("short_along", [0.4, 1e-3, 1e-8])
@pytest.mark.parametrize("short_across", [0.4, 1e-8])
def test_near_a_corner_the_pressure_is_a_pyramid(short_along, short_across):
    x, y = short_along * L / 2, short_across * B / 2
    contact = solve(1e5, -1e5 * (L / 2 - x), 1e5 * (B / 2 - y), anchors=())
    assert peak(contact) == approx(6e5 / (4 * x * 4 * y))
    assert contact.slope_along < 0 < contact.slope_across


@pytest.mark.parametrize(
    "anchors", [(Point(-125.0, 0.0),), (Point(-125.0, 0.0), Point(125.0, 0.0))]
)
def test_the_classical_cubic(anchors):
    area, offset = 301.71 * 13.33, 125.0
    contact = solve_contact(16.1e3, 7.07e6, 0.0, 400.0, 250.0, anchors, area)
    pressed = peak(contact, 400.0, 250.0)
    assert pressed / contact.slope_along == approx(116.6, abs=0.05)
    assert contact.tension == contact.greatest_tension == approx(15.64e3, abs=5)
    assert pressed == approx(2.177, abs=5e-4)

    eccentricity = 7.07e6 / 16.1e3
    term = 6 * area / 250 * (offset + eccentricity)
    roots = np.roots([1, 3 * (eccentricity - 200), term, -term * (200 + offset)])
    (bearing_length,) = [root.real for root in roots if abs(root.imag) < 1e-9 and root.real > 0]
    assert pressed / contact.slope_along == approx(bearing_length, rel=1e-9)


@each_layout
def test_equilibrium_by_separate_integration(anchors):
    for axial, moment, minor in random_loads(150):
        contact = solve(axial, moment, minor, anchors)
        force = 1e-8 * (contact.compression + contact.tension)
        resisted = plain_solver.resultants(contact[:3], L, B, anchors, AREA)
        assert resisted[0] == approx(axial, abs=force)
        assert resisted[1:] == approx((moment, minor), abs=force * L)
        assert contact[6:] == approx((moment, minor), abs=force * L)
        assert contact.compression - contact.tension == approx(axial, abs=force)


@pytest.mark.parametrize("name", ["four", "unsymmetrical"])
def test_agrees_with_the_plain_solver(name):
    for load in random_loads(200, seed=2):
        contact = solve(*load, LAYOUTS[name])
        _, expected_peak, tensions = plain_solver.solve(*load, L, B, LAYOUTS[name], AREA)
        assert max(0.0, peak(contact)) == approx(expected_peak, rel=1e-7)
        assert contact.tension == approx(sum(tensions), rel=1e-7, abs=1e-3)
        assert contact.greatest_tension == approx(max(tensions), rel=1e-7, abs=1e-3)


def test_bearing_agrees_with_a_grid():
    cells = (np.arange(400) + 0.5) / 400 - 0.5
    x, y = np.meshgrid(cells * L, cells * B)
    for load in random_loads(15, seed=3):
        contact = solve(*load)
        plane = contact.centre + contact.slope_along * x + contact.slope_across * y
        on_grid = np.maximum(plane, 0).mean() * L * B
        assert contact.compression == approx(on_grid, rel=2e-3, abs=5)


@each_layout
@pytest.mark.parametrize(("along", "across"), [(-1, 1), (1, -1), (-1, -1)])
def test_a_mirrored_base_has_the_mirrored_solution(anchors, along, across):
    mirrored = tuple(Point(along * x, across * y) for x, y in anchors)
    for axial, moment, minor in random_loads(25, seed=4):
        first = solve(axial, moment, minor, anchors)
        second = solve(axial, along * moment, across * minor, mirrored)
        signs = (1, along, across, 1, 1, 1, along, across)
        assert second == approx([a * b for a, b in zip(first, signs, strict=True)], rel=1e-6)


@each_layout
@pytest.mark.parametrize("axial", [3e5, 0.0, -3e5])
def test_nothing_jumps_as_a_moment_rises_from_zero(anchors, axial):
    def figures(moments):
        contact = solve(np.full(len(moments), axial), moments, 0.3 * moments, anchors)
        return np.array([np.maximum(peak(contact), 0), *contact[3:6]])

    # A jump would keep its size when the steps get finer. First touch grows as a cube root.
    coarse, fine = (figures(np.linspace(0, 2e8, count)) for count in (51, 3201))
    assert np.all(abs(np.diff(fine)).max(axis=1) <= 0.3 * abs(np.diff(coarse)).max(axis=1) + 1e-3)
    start = figures(np.array([0.0, 1e-3]))
    assert np.all(abs(np.diff(start)).ravel() <= 1e-3 * fine.max(axis=1))


@each_layout
def test_columns_equal_scalars(anchors):
    loads = [*random_loads(60), (0.0, 0.0, 0.0), (-1e5, 0.0, 0.0), (1e5, 0.0, 0.0), (0.0, 1e7, 0.0)]
    columns = solve(*np.array(loads).T, anchors)
    for row, load in enumerate(loads):
        assert tuple(column[row] for column in columns) == solve(*load, anchors)


@pytest.mark.parametrize("last", [(1e5, 1e6, 1e6), (1e5, 2.9e7, -1.9e7)])
def test_columns_equal_scalars_without_anchors(last):
    loads = [(0.0, 0.0, 0.0), (2e5, -1e7, 0.0), last]
    columns = solve(*np.array(loads).T, ())
    for row, load in enumerate(loads):
        assert tuple(column[row] for column in columns) == solve(*load, ())


@pytest.mark.parametrize("anchors", [(), FOUR])
def test_no_load_gives_zeros(anchors):
    assert solve(0.0, anchors=anchors) == (0.0,) * 8


@each_layout
def test_uplift_through_the_anchors_is_shared_equally_with_no_bearing(anchors):
    share = -1e5 / len(anchors)
    moments = (share * sum(places) for places in zip(*anchors, strict=True))
    contact = solve(-1e5, *moments, anchors)
    assert contact.compression == 0.0
    assert peak(contact) < 0
    assert (contact.tension, contact.greatest_tension) == approx((1e5, -share))


def test_a_skew_line_of_anchors_is_turned_clear_of_the_concrete():
    # Tensions fall to nothing where the line leaves the plate, at (160, 200).
    tensions = [36e3, 26e3, 16e3]
    anchors = LAYOUTS["skew line"]
    moments = (-np.dot(tensions, places).item() for places in zip(*anchors, strict=True))
    contact = solve(-sum(tensions), *moments, anchors)
    assert contact.compression == 0.0
    assert peak(contact) <= 0
    assert contact.greatest_tension == approx(36e3)


def test_uplift_off_the_line_of_anchors_levers_against_the_edge():
    contact = solve(-1e5, anchors=LAYOUTS["line at one end"])
    block = peak(contact) / -contact.slope_along
    assert contact.compression == approx(1e5 * 250 / (50 - block / 3))


def test_anchors_within_the_bearing_zone_carry_exactly_nothing():
    contact = solve(1e5, 1e5 * (300 - 550 / 3))
    assert (contact.tension, contact.greatest_tension) == (0.0, 0.0)
    assert peak(contact) == approx(2e5 / (550 * B))


@pytest.mark.parametrize("scale", [1e-150, 1e-12, 1e12, 1e150])
def test_the_solution_scales_with_the_load(scale):
    _, expected_peak, tensions = plain_solver.solve(1e5, 9e7, -2e7, L, B, FOUR, AREA)
    contact = solve(1e5 * scale, 9e7 * scale, -2e7 * scale)
    assert (peak(contact) / scale, contact.tension / scale) == approx(
        (expected_peak, sum(tensions))
    )


@pytest.mark.parametrize(
    "load",
    [
        (-1.0, 0.0, 0.0),
        (0.0, 1.0, 0.0),
        (1e5, 3e7, 0.0),
        (1e5, 0.0, -2e7),
        (1e5, 9e7, 0.0),
        (1e5, 3e7 * (1 - 1e-14), 0.0),
    ],
)
def test_without_anchors_uplift_and_overturning_have_no_solution(load):
    with pytest.raises(NoSolutionError, match="no anchor"):
        solve(*load, ())
    with pytest.raises(NoSolutionError, match="no anchor"):
        solve(*np.array([(1e5, 0.0, 0.0), load]).T, ())


@pytest.mark.parametrize("force", [math.nan, math.inf, -1e300])
def test_an_impossible_force_is_refused(force):
    with pytest.raises(NoSolutionError, match="too large"):
        solve(force)


def test_an_unfinished_search_is_an_error(monkeypatch):
    monkeypatch.setattr(pressure, "_MOST_STEPS", 2)
    with pytest.raises(NoSolutionError, match="converge"):
        solve(1e5, 9e7, -2e7)


def test_a_case_on_which_full_newton_steps_cycle(monkeypatch):
    places = [
        (-325.8436, -686.2721),
        (322.9737, -218.8946),
        (85.4548, -389.9907),
        (183.2998, -319.5075),
        (-45.5079, -484.3311),
    ]
    load = (-23696.57, 1078569.8, 11476970.0)
    base = (758.2223, 1402.4927, tuple(Point(*place) for place in places), 876166.4)
    assert plain_solver.resultants(solve_contact(*load, *base)[:3], *base) == approx(load)
    columns = solve_contact(*np.array([load, (1e5, 0.0, 0.0)]).T, *base)
    assert plain_solver.resultants([column[0] for column in columns[:3]], *base) == approx(load)
    monkeypatch.setattr(pressure, "_FULL_STEPS", pressure._MOST_STEPS)
    with pytest.raises(NoSolutionError):
        solve_contact(*load, *base)


def test_floats_stay_floats_and_leave_numpy_unloaded():
    script = f"""
import sys
from checker.mechanics.pressure import Point, solve_contact
for anchors in {list(LAYOUTS.values())!r}:
    for load in {[*random_loads(20), (-1e5, 1e-2, 0.0), (0.0, 0.0, 0.0)]!r}:
        assert set(map(type, solve_contact(*load, 600.0, 400.0, anchors, 2800.0))) == {{float}}
assert set(map(type, solve_contact(1e5, 2e7, 1e7, 600.0, 400.0, (), 0.0))) == {{float}}
assert "numpy" not in sys.modules
"""
    run = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert run.returncode == 0, run.stderr
