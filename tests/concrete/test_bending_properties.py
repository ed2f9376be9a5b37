"""Seeded random sections: their forces balance, and more steel or depth never weakens them."""

import math
import random
from itertools import pairwise

import pytest

import checker
from tests.support import verdict

LIMITS = {250: 0.53, 415: 0.48, 500: 0.46, 550: 0.44}
COVER, LINK = 25, 8


def random_beam(seed):
    chance = random.Random(seed)
    width = chance.choice([230, 300, 450])
    flange = {"width": width * chance.randint(2, 6), "thickness": chance.choice([60, 100, 150])}
    return {
        "fck": chance.choice([15, 20, 30, 45]),
        "fy": chance.choice(list(LIMITS)),
        "width": width,
        "depth": chance.randrange(350, 900, 25),
        "flange": chance.choice([None, flange]),
        "bottom": (chance.randint(2, 9), chance.choice([12, 20, 25, 32])),
        "top": chance.choice([None, *[(chance.randint(2, 5), chance.choice([12, 16, 25]))] * 3]),
    }


def element(name, beam, moment=1):
    bars = {face: "{}-{}".format(*beam[face]) for face in ("bottom", "top") if beam[face]}
    return {
        "id": name,
        "type": "rc_beam",
        "concrete": f"M{beam['fck']}",
        "rebar": f"Fe{beam['fy']}",
        "cover": COVER,
        "stirrups": f"{LINK} @ 150",
        "loads": [{"kind": "factored", "moment": moment}],
        **{key: beam[key] for key in ("width", "depth", "flange") if beam[key]},
        **bars,
    }


def area(bars):
    return bars[0] * math.pi * bars[1] ** 2 / 4


def bar_stress(strain, fy):
    top = 0.87 * fy
    shares = zip((0.8, 0.85, 0.9, 0.95, 0.975, 1), (0, 1, 3, 7, 10, 20), strict=True)
    bends = [(1, 0)] if fy == 250 else shares
    points = [(0, 0), *((share * top / 2e5 + more / 1e4, share * top) for share, more in bends)]
    lines = (f0 + (f1 - f0) * (strain - e0) / (e1 - e0) for (e0, f0), (e1, f1) in pairwise(points))
    return min(top, *lines)


def compression(beam, x):
    """Each force, and its depth."""
    fck, web, flange = beam["fck"], beam["width"], beam["flange"]
    if flange and x > flange["thickness"]:
        even = min(flange["thickness"], 0.15 * x + 0.65 * flange["thickness"])
        yield 0.45 * fck * (flange["width"] - web) * even, even / 2
    elif flange:
        web = flange["width"]
    yield 0.36 * fck * web * x, 0.42 * x
    if beam["top"]:
        at = COVER + LINK + beam["top"][1] / 2
        strain = max(0, 0.0035 * (1 - at / x))
        concrete = 0.67 / 1.5 * fck * (1 - max(0, 1 - strain / 0.002) ** 2)
        yield area(beam["top"]) * (bar_stress(strain, beam["fy"]) - concrete), at


def checked(beams):
    return checker.check({"elements": [element(str(i), beam) for i, beam in enumerate(beams)]})


def strengths(beams):
    result = checked(beams)
    return [verdict(result, "rc.bending", "bottom", str(i)).capacity for i in range(len(beams))]


def test_every_solved_section_is_in_equilibrium_and_has_the_moment_of_its_forces():
    beams = [random_beam(seed) for seed in range(120)]
    result = checked(beams)
    for index, beam in enumerate(beams):
        x = verdict(result, "rc.neutral-axis", "bottom", str(index)).demand
        tension = 0.87 * beam["fy"] * area(beam["bottom"])
        assert sum(force for force, _ in compression(beam, x)) == pytest.approx(tension, 1e-9)
        depth = beam["depth"] - COVER - LINK - beam["bottom"][1] / 2
        forces = compression(beam, min(x, LIMITS[beam["fy"]] * depth))
        moment = sum(force * (depth - at) for force, at in forces) / 1e6
        assert verdict(result, "rc.bending", "bottom", str(index)).capacity == pytest.approx(moment)


@pytest.mark.parametrize(
    "more",
    [
        lambda beam: {"bottom": (beam["bottom"][0] + 1, beam["bottom"][1])},
        lambda beam: {"depth": beam["depth"] + 10},
    ],
    ids=["steel", "depth"],
)
def test_more_never_lowers_a_beams_strength(more):
    beams = [random_beam(seed) for seed in range(200, 280)]
    larger = strengths([beam | more(beam) for beam in beams])
    assert all(new >= old * (1 - 1e-9) for old, new in zip(strengths(beams), larger, strict=True))


def test_more_steel_or_thickness_never_lowers_a_slabs_strength():
    sizes = [(t, spacing) for t in range(100, 260, 40) for spacing in range(300, 40, -50)]
    common = {"type": "rc_slab", "concrete": "M20", "rebar": "Fe500", "cover": 20}
    common["loads"] = [{"kind": "factored", "moment": 1}]
    slabs = [{**common, "id": f"{t} {s}", "thickness": t, "main": f"12 @ {s}"} for t, s in sizes]
    result = checker.check({"elements": slabs})
    found = {(t, s): verdict(result, "rc.bending", "main", f"{t} {s}").capacity for t, s in sizes}
    for (t, s), strength in found.items():
        assert min(found.get((t + 40, s), math.inf), found.get((t, s - 50), math.inf)) >= strength


def test_a_rectangular_beam_turned_over_has_the_same_strength():
    beams = [random_beam(seed) | {"flange": None} for seed in range(300, 330)]
    turned = [beam | {"top": beam["bottom"], "bottom": beam["top"]} for beam in beams]
    result = checker.check({"elements": [element(str(i), b, -1) for i, b in enumerate(turned)]})
    hogging = [verdict(result, "rc.bending", "top", str(i)).capacity for i in range(len(beams))]
    assert hogging == pytest.approx(strengths(beams))
