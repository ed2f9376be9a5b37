"""Anchor levers against widths worked out from the plan."""

import math
import random
from functools import partial

import pytest
from pytest import approx

from checker.mechanics import levers as mechanics
from checker.mechanics.errors import NoSolutionError
from checker.mechanics.shapes import Circle, Point, Rectangle

anchor_levers = partial(mechanics.anchor_levers, spread=1.0)

# 300 deep and 200 wide, with 10 mm flanges and a 6 mm web.
I_SECTION = (
    Rectangle(-150.0, -140.0, -100.0, 100.0),
    Rectangle(140.0, 150.0, -100.0, 100.0),
    Rectangle(-140.0, 140.0, -3.0, 3.0),
)
ROUND = (Circle(100.0),)


def faces(places, steel=I_SECTION, length=700.0, width=600.0, index=0):
    """One anchor's levers and widths, as [l, be, l, be, ...] with the shortest lever first."""
    anchors = tuple(Point(float(x), float(y)) for x, y in places)
    found = anchor_levers(anchors[index], anchors, steel, length, width)
    return [
        value for face in sorted(zip(found.levers, found.widths, strict=True)) for value in face
    ]


def test_a_lone_anchor_spreads_at_45_degrees_past_the_end_of_the_face():
    assert faces([(210, 90)]) == [60, 120]


def test_the_end_of_a_face_counts_as_on_it():
    assert faces([(210, 100), (210, 0)]) == [60, 60 + 50]


def test_the_plate_edge_and_the_next_anchor_cut_the_width():
    assert faces([(210, 40), (210, -40), (-210, 30)], width=170.0) == [60, 45 + 40]


def test_two_anchors_between_the_flanges_pull_on_three_faces():
    assert faces([(0, 50), (0, -50)], width=220.0) == [47, 94, 140, 47 + 60, 140, 47 + 60]


def test_four_anchors_between_the_flanges_leave_the_far_flange_to_the_other_pair():
    places = [(40, 60), (40, -60), (-40, 60), (-40, -60)]
    assert faces(places, width=220.0) == [57, 57 + 40, 100, 57 + 50]


def test_ribs_are_faces_and_cut_the_flange_width():
    ribs = (Rectangle(150.0, 350.0, 40.0, 50.0), Rectangle(150.0, 350.0, -50.0, -40.0))
    assert faces([(230, 10)], I_SECTION + ribs) == [30, 60, 50, 100, 80, 80]


def test_an_anchor_beyond_a_rib_takes_nothing_from_this_panel():
    steel = (*I_SECTION, Rectangle(150.0, 350.0, -5.0, 5.0))
    assert faces([(250, 85), (250, -25)], steel) == [80, 160, 100, 80 + 100]


def test_anchors_in_file_add_their_moments():
    places, width = [(200, 0), (270, 0)], 90.0
    for index in (0, 1):
        lever, effective = faces(places, I_SECTION[1:2], width=width, index=index)
        assert lever / effective == approx((50 + 120) / width)


def test_staggered_anchors_stop_halfway():
    places = [(200, 0), (270, 30)]
    assert faces(places) == [50, 50 + 15]
    assert faces(places, index=1) == [120, 15 + 120]


def test_a_corner_anchor_pulls_diagonally_on_the_flange_tip():
    assert faces([(180, 140)]) == approx([50, 100])
    # The hinge runs from the tip (150, 100) along (0.8, -0.6) and (-0.8, 0.6).
    assert faces([(180, 140)], length=370.0) == approx([50, 35 / 0.8 + 50])


def test_a_corner_anchor_and_its_neighbour_on_the_flange_stop_halfway():
    places = [(180, 140), (180, 90)]
    assert faces(places) == approx([50, 50 + 50 * 0.6 / 2])
    assert faces(places, index=1) == approx([30, 30 + 25])


def test_a_round_column_is_met_at_its_nearest_point():
    assert faces([(90, 120)], ROUND) == approx([50, 100])


@pytest.mark.parametrize("count", [2, 3, 4, 8, 12])
def test_a_ring_of_anchors_shares_the_circumference(count):
    angles = [2 * math.pi * index / count for index in range(count)]
    places = [(280 * math.cos(angle), 280 * math.sin(angle)) for angle in angles]
    assert faces(places, ROUND) == approx([180, 2 * math.pi * 100 / count])


def test_ribs_on_a_round_column():
    ribs = (Rectangle(100.0, 300.0, -5.0, 5.0), Rectangle(-300.0, -100.0, -5.0, 5.0))
    # The radial hinge runs from (80, 60) along (0.6, -0.8) to the rib; the rib's, to the column.
    inward = 160 - math.sqrt(100**2 - 5**2)
    assert faces([(160, 120)], ROUND + ribs) == approx([100, 100 + 55 / 0.8, 115, 115 + inward])
    # In line with a rib, its end hides the column.
    assert faces([(330, 0)], ROUND + ribs) == [30, 60]


def test_a_round_column_hides_the_rib_behind_it():
    assert faces([(150, 0)], (*ROUND, Rectangle(-300.0, -100.0, -5.0, 5.0))) == approx([50, 100])


def test_no_width_of_a_face_is_counted_twice():
    rng = random.Random(1)
    wall = (Rectangle(0.0, 10.0, -150.0, 150.0),)
    for _ in range(200):
        places = list(
            {(rng.randrange(40, 340, 60), rng.randrange(-120, 121, 40)) for _ in range(6)}
        )
        widths = [faces(places, wall, width=300.0, index=i)[1] for i in range(len(places))]
        assert min(widths) > 0
        assert sum(widths) <= 300 + 1e-9


def test_mirroring_or_turning_the_plan_changes_nothing():
    rng = random.Random(2)
    ribs = (Rectangle(150.0, 300.0, 30.0, 40.0), Rectangle(-5.0, 5.0, 100.0, 280.0))
    for _ in range(100):
        steel = rng.choice([I_SECTION, ROUND]) + ribs[: rng.randint(0, 2)]
        points = [Point(rng.uniform(-340, 340), rng.uniform(-290, 290)) for _ in range(7)]
        places = [point for point in points if not any(shape.contains(point) for shape in steel)]
        swapped = tuple(s if s in ROUND else Rectangle(*s[2:], *s[:2]) for s in steel)
        flipped = tuple(s if s in ROUND else Rectangle(-s[1], -s[0], *s[2:]) for s in steel)
        expected = faces(places, steel)
        assert min(expected) > 0
        assert faces([(y, x) for x, y in places], swapped, 600.0, 700.0) == approx(expected)
        assert faces([(-x, y) for x, y in places[::-1]], flipped, index=-1) == approx(expected)


def test_an_anchor_under_the_steel_is_refused():
    with pytest.raises(NoSolutionError, match="no lever"):
        faces([(145, 0)])
