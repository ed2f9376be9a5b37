"""Seeded random footings, and a separate calculation of one that sums the soil cell by cell."""

import math
import random
from pathlib import Path

import numpy as np
import yaml

from tests.support import changed, template

SHED = Path(__file__).with_name("shed.yaml")


def shed(**changes):
    """A slab base with its pedestal and footing."""
    return changed(yaml.safe_load(SHED.read_bytes())["elements"][0], **changes)


def random_footing(draw):
    return template(
        "rc_footing",
        length=draw.randrange(1800, 3600, 100),
        width=draw.randrange(1800, 3600, 100),
        thickness=draw.randrange(350, 700, 50),
        column={"length": draw.randrange(300, 800, 100), "width": draw.randrange(300, 600, 100)},
        **dict.fromkeys(("along", "across", "along_top", "across_top"), "16 @ 150"),
        soil={"bearing_capacity": 200, "friction": 0.45, "fill": draw.choice([0, 600, 1200])},
    )


def random_load(draw, kind="factored"):
    """From a central load to one that lifts a corner, or tips the pad."""
    forces = {"moment": 220, "moment_minor": 160, "shear": 40, "shear_minor": 30}
    some = {name: draw.uniform(-most, most) for name, most in forces.items() if draw.random() < 0.7}
    axial = draw.choice([-40, 60, 200, 400, 900]) * draw.uniform(0.5, 1)
    return {"kind": kind, "axial": axial, **some}


def random_footings(count, seed):
    draw = random.Random(seed)
    return [changed(random_footing(draw), loads=[random_load(draw)]) for _ in range(count)]


def _cells(side, *cuts):
    """The centres and sizes of cells whose edges include each cut, on both sides of the centre."""
    marks = [sign * cut for cut in cuts if cut < side / 2 for sign in (1, -1)]
    edges = np.unique([*np.linspace(-side / 2, side / 2, 121), *marks])
    return (edges[1:] + edges[:-1]) / 2, np.diff(edges)


def _pressure(x, y, areas, forces):
    """Cells that would pull are dropped, and the rest solved again, until none changes."""
    basis, bears = np.stack([np.ones_like(x), x, y]), np.ones(x.shape, bool)
    for _ in range(100):
        stiffness = np.einsum("iab,jab,ab->ij", basis, basis, areas * bears)
        pressure = np.einsum("i,iab->ab", np.linalg.solve(stiffness, forces), basis)
        if np.array_equal(pressure > 0, bears):
            break
        bears = pressure > 0
    return np.maximum(pressure, 0)


def demands_by_cells(footing):
    """By rule and part, in kN·m and MPa, at both ends of the pad and under both weights.

    It is None where the resultant is near an edge or beyond it. Lengths here are in metres.
    """
    load, column = footing["loads"][0], footing["column"]
    sides = footing["length"] / 1e3, footing["width"] / 1e3
    stem = column["length"] / 1e3, column["width"] / 1e3
    thickness, fill = footing["thickness"] / 1e3, footing["soil"]["fill"] / 1e3
    depths = thickness - 0.058, thickness - 0.074
    mean = sum(depths) / 2
    on_top = load.get("moment", 0), load.get("moment_minor", 0)
    shears = load.get("shear", 0), load.get("shear_minor", 0)
    moments = [moment + shear * thickness for moment, shear in zip(on_top, shears, strict=True)]
    (xs, dx), (ys, dy) = (
        _cells(side, a / 2, a / 2 + d, (a + mean) / 2)
        for side, a, d in zip(sides, stem, depths, strict=True)
    )
    places, areas = np.meshgrid(xs, ys), np.outer(dy, dx)
    spread, found = 25 * thickness + 18 * fill, {}

    def keep(key, demand):
        found[key] = max(found.get(key, 0), demand)

    for factor in (0.9, 1.5):
        axial = load["axial"] + factor * (spread * math.prod(sides) - 18 * fill * math.prod(stem))
        if any(abs(m) >= 0.42 * axial * side for m, side in zip(moments, sides, strict=True)):
            return None
        net = (_pressure(*places, areas, [axial, *moments]) - factor * spread) * areas
        for way, name in enumerate(("along", "across")):
            for end in (1, -1):
                arm = end * places[way] - stem[way] / 2
                moment = (net * arm)[arm > 0].sum()
                keep(("rc.bending", name + "_top" * bool(moment < 0)), abs(moment))
                shear = abs(net[arm > depths[way]].sum())
                keep(("rc.one-way-shear", name), shear / (sides[1 - way] * depths[way]) / 1e3)
        a, b = stem[0] + mean, stem[1] + mean
        outside = (abs(places[0]) > a / 2) | (abs(places[1]) > b / 2)
        stress = abs(net[outside].sum()) / (2 * (a + b) * mean)
        for moment, a1, a2 in zip(on_top, (a, b), (b, a), strict=True):
            polar = mean * a1**3 / 6 + a1 * mean**3 / 6 + mean * a2 * a1**2 / 2
            stress += (1 - 1 / (1 + 2 / 3 * math.sqrt(a1 / a2))) * abs(moment) * a1 / 2 / polar
        keep(("footing.punching", None), stress / 1e3)
    return found
