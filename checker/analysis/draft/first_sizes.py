"""Rough sizes for a base, a pedestal and a footing, in N and mm.

They are where the search for a passing design starts. No verdict rests on a figure here.
"""

import math
from collections.abc import Sequence
from typing import Any

from checker.elements.steel.column import Column
from checker.elements.steel.fix.stock import sizes
from checker.model.loads import Forces

CONCRETE, REBAR = "M25", "Fe500"
_SOIL = {"bearing_capacity": "150 kN/m2", "friction": 0.45}
_SOIL_PRESSURE, _FRICTION, _FILL = 0.15, 0.45, 1000
_CONCRETE_WEIGHT, _SOIL_WEIGHT = 25e-6, 18e-6
_BEARING = 11.0
# On the gross area of an anchor of each grade, with room for its shear.
_ANCHOR_STRESS = {"4.6": 110.0, "8.8": 260.0}
_STABILITY = 1.6
_LARGEST_PAD = 9000


def _up(size: float, step: int) -> int:
    return step * math.ceil(size / step)


def _from(stock: str, least: float) -> int:
    return int(next((size for size in sizes(stock) if size >= least), sizes(stock)[-1]))


def first_base(column: Column, loads: Sequence[Forces], pinned: bool, heavy: bool) -> dict[str, Any]:
    """`loads` are factored. A `heavy` base has a butt weld, stronger anchors and a shear key."""
    depth, width = column.outline
    grade = "8.8" if heavy else "4.6"
    inside = pinned and column.profile.shape == "i" and depth >= 300 and width >= 180 and not heavy
    for diameter in (int(size) for size in sizes("anchor") if size >= 20):
        along = _up(depth / 2 + 2.5 * diameter, 5)
        across = _up(max(width / 2, 3 * diameter), 5)
        pull = max(_anchor_pull(load, along, across) for load in loads)
        if pull <= _ANCHOR_STRESS[grade] * math.pi * diameter**2 / 4:
            break
    if inside and diameter <= 24:
        along, across = _up(depth / 5, 5), _up(2.5 * diameter, 5)
    length = _up(max(depth + 50, 2 * along + 4 * diameter), 10)
    breadth = _up(max(width + 50, 2 * across + 4 * diameter), 10)
    while max(_pressure(load, length, breadth) for load in loads) > 1.5 * _BEARING and length < 2500:
        length, breadth = length + 20, breadth + 20
    pressure = min(max(_pressure(load, length, breadth) for load in loads), _BEARING)
    outstand = max(length - depth, breadth - width) / 2
    flange = column.profile.flange_thickness or 10
    base: dict[str, Any] = {
        "machined": False,
        "plate": {
            "length": length,
            "width": breadth,
            "thickness": _from("plate", max(16, flange, outstand * math.sqrt(pressure / 150))),
        },
        "anchors": {
            "diameter": diameter,
            "grade": grade,
            "embedment": _up(25 * diameter, 50),
            "end": "plate",
            "plate_size": _up(3.5 * diameter, 10),
            "plate_thickness": _from("plate", diameter / 2),
            "along": [-along, along],
            "across": [-across, across],
        },
        "weld": {"type": "butt"} if heavy else _fillet(column),
    }
    if heavy:
        side = _up(min(length, breadth) / 2, 10)
        key = {"width": side, "length": side, "depth": 150, "thickness": 32}
        base["shear_key"] = {**key, "grout_thickness": 25, "weld": 12}
    height = max(_FILL + 200, _up(base["anchors"]["embedment"] + 300, 100))
    return {**base, "pedestal": _pedestal(length, breadth, diameter, height, loads)}


def _anchor_pull(load: Forces, along: float, across: float) -> float:
    """On one of four anchors, with twice its share of the shear."""
    bending = abs(load.moment) / (4 * along) + abs(load.moment_minor) / (4 * across)
    shear = math.hypot(load.shear, load.shear_minor) + abs(load.torsion) / math.hypot(along, across)
    return float(max(bending - load.axial / 4, 0) + shear / 4)


def _pressure(load: Forces, length: float, width: float) -> float:
    bending = 6 * (abs(load.moment) / length + abs(load.moment_minor) / width)
    return float(max(load.axial, 0) + bending) / (length * width)


def _fillet(column: Column) -> dict[str, int]:
    shape, depth, width, flange, web = (
        getattr(column.profile, key)
        for key in ("shape", "depth", "width", "flange_thickness", "web_thickness")
    )
    on_flange, on_web = 1.7 * width if shape == "i" else 0.9 * width, 1.7 * (depth - 2 * flange)
    if shape == "round":
        on_flange = on_web = math.pi * depth / 3
    return {
        "size": _from("weld", min(8, 0.75 * flange)),
        "web_size": _from("weld", min(6, 0.75 * web)),
        "flange_length": _up(on_flange, 10) - 10,
        "web_length": _up(on_web, 10) - 10,
    }


def _pedestal(
    length: int, width: int, anchor: int, height: int, loads: Sequence[Forces]
) -> dict[str, Any]:
    length, width = (_up(side + max(200, 8 * anchor), 50) for side in (length, width))
    on_width, on_length = (max(3, round(side / 175)) for side in (width, length))
    count = 2 * (on_width + on_length) - 4
    moment = max(
        (abs(load.moment) + abs(load.shear) * height) / length
        + (abs(load.moment_minor) + abs(load.shear_minor) * height) / width
        - min(load.axial, 0) / 2
        for load in loads
    )
    area = max(0.008 * length * width, 3 * moment / 435) / count
    bar = next((size for size in (12, 16, 20, 25, 28) if math.pi * size**2 / 4 >= area), 32)
    return {
        "concrete": CONCRETE,
        "length": length,
        "width": width,
        "height": height,
        "cover": 40,
        "rebar": REBAR,
        "bars": f"{count}-{bar}",
        "per_face": [on_width, on_length],
        "ties": f"{max(on_width, on_length)}L-8 @ 150",
        "top_ties": "3-10",
    }


def first_footing(loads: Sequence[Forces], stem: float, height: float) -> dict[str, Any]:
    """A square pad. `loads` are service loads, `height` above it, on a stem of this greater side."""
    side = _up(stem + 600, 100)
    while side < _LARGEST_PAD and not all(_stands(load, side, height) for load in loads):
        side += 100
    thickness = _pad_thickness(side)
    bar = next((size for size in (12, 16, 20) if math.pi * size**2 / 4 >= 0.24 * thickness), 25)
    mesh = dict.fromkeys(("along", "across", "along_top", "across_top"), f"{bar} @ 175")
    return {
        "concrete": CONCRETE,
        "rebar": REBAR,
        "cover": 50,
        "length": side,
        "width": side,
        "thickness": thickness,
        **mesh,
        "dowel_leg": 300,
        "soil": {**_SOIL, "fill": _FILL},
    }


def _pad_thickness(side: float) -> int:
    return _up(max(400, side / 6), 50)


def _stands(load: Forces, side: float, height: float) -> bool:
    thickness = _pad_thickness(side)
    weight = side**2 * (_CONCRETE_WEIGHT * thickness + _SOIL_WEIGHT * _FILL)
    lever = height + thickness
    major = abs(load.moment) + abs(load.shear) * lever
    minor = abs(load.moment_minor) + abs(load.shear_minor) * lever
    down = weight + load.axial
    return bool(
        down / side**2 + 6 * (major + minor) / side**3 <= _SOIL_PRESSURE
        and weight + _STABILITY * min(load.axial, 0) > 0
        and _STABILITY * max(major, minor) <= down * side / 2
        and _STABILITY * math.hypot(load.shear, load.shear_minor) <= _FRICTION * down
    )
