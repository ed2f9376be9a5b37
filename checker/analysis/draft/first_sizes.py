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
_SOIL_PRESSURE, _FRICTION, _FILL = 0.15, 0.45, 1000
_SOIL = {"bearing_capacity": f"{_SOIL_PRESSURE * 1000:g} kN/m2", "friction": _FRICTION}
_CONCRETE_WEIGHT, _SOIL_WEIGHT = 25e-6, 18e-6
_BEARING = 9.0
# On the gross area of an anchor of each grade, with room for its shear.
_ANCHOR_STRESS = {"4.6": 130.0, "8.8": 280.0}
_ANCHORS = (
    *(("4.6", diameter) for diameter in (20, 24, 30)),
    *(("8.8", diameter) for diameter in (20, 24, 30, 36, 42, 48, 56, 64)),
)
# On the leg of a fillet.
_WELD_STRESS = 130.0
_LARGEST_PLATE = 2500
_STABILITY = 1.6
_LARGEST_PAD = 9000


def _up(size: float, step: int) -> int:
    return step * math.ceil(size / step)


def _from(stock: str, least: float) -> int:
    return int(next((size for size in sizes(stock) if size >= least), sizes(stock)[-1]))


def first_base(
    column: Column, loads: Sequence[Forces], pinned: bool, keyed: bool
) -> dict[str, Any]:
    """`loads` are factored. A `keyed` base has a shear key, and stronger anchors."""
    depth, width = column.outline
    for grade, diameter in _ANCHORS[3:] if keyed else _ANCHORS:
        along = _up(depth / 2 + 2.5 * diameter, 5)
        across = _up(max(width / 2, 3 * diameter), 5)
        pull = max(_anchor_pull(load, along, across) for load in loads)
        shear = max(_anchor_shear(load, along, across) for load in loads)
        if pull + shear <= _ANCHOR_STRESS[grade] * math.pi * diameter**2 / 4:
            break
    if pinned and column.profile.shape == "i" and min(depth / 12, width / 7.5) >= diameter:
        # Between the flanges, the anchors leave the foot free to turn.
        along, across = _up(depth / 5, 5), _up(2.5 * diameter, 5)
    length = _up(max(depth + 50, 2 * along + 4 * diameter), 10)
    breadth = _up(max(width + 50, 2 * across + 4 * diameter), 10)
    while length < _LARGEST_PLATE and not all(_bears(load, length, breadth) for load in loads):
        length, breadth = length + 20, breadth + 20
    pressure = min(max(_pressure(load, length, breadth) for load in loads), 1.3 * _BEARING)
    outstand = max(length - 0.95 * depth, breadth - 0.8 * width, width) / 2
    flange = column.profile.flange_thickness or 10
    thickness = max(16, flange, outstand * math.sqrt(pressure / 130), math.sqrt(pull / 110))
    base: dict[str, Any] = {
        **_joint(column, loads),
        "plate": {"length": length, "width": breadth, "thickness": _from("plate", thickness)},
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
    }
    if keyed:
        side = _up(0.7 * min(length, breadth), 10)
        key = {"width": side, "length": side, "depth": 150, "thickness": 32}
        base["shear_key"] = {**key, "grout_thickness": 25, "weld": 12}
    height = max(_FILL + 200, _up(base["anchors"]["embedment"] + 300, 100))
    return {**base, "pedestal": _pedestal(length, breadth, diameter, height, loads)}


def _anchor_pull(load: Forces, along: float, across: float) -> float:
    """On one of four anchors."""
    bending = abs(load.moment) / (4 * along) + abs(load.moment_minor) / (4 * across)
    return float(max(bending - load.axial / 4, 0))


def _anchor_shear(load: Forces, along: float, across: float) -> float:
    twisting = abs(load.torsion) / math.hypot(along, across)
    return float(math.hypot(load.shear, load.shear_minor) + twisting) / 4


def _bears(load: Forces, length: float, width: float) -> bool:
    return (
        load.axial <= _BEARING * length * width and _pressure(load, length, width) <= 2 * _BEARING
    )


def _pressure(load: Forces, length: float, width: float) -> float:
    bending = 6 * (abs(load.moment) / length + abs(load.moment_minor) / width)
    return float(max(load.axial, 0) + bending) / (length * width)


def _joint(column: Column, loads: Sequence[Forces]) -> dict[str, Any]:
    """Fillet welds where they are enough, on a machined end if need be; or else a butt weld."""
    profile = column.profile
    depth, width = profile.depth, profile.width
    flange, web = profile.flange_thickness or 10, profile.web_thickness or 6
    on_flange = 1.7 * width if profile.shape == "i" else 0.9 * width
    on_web = 1.7 * (depth - 2 * flange)
    if profile.shape == "round":
        on_flange = on_web = math.pi * depth / 3
    weld = {
        "size": _from("weld", min(10, 0.75 * flange)),
        "web_size": _from("weld", min(6, 0.8 * web)),
        "flange_length": _up(on_flange, 10) - 10,
        "web_length": _up(on_web, 10) - 10,
    }
    strength = _WELD_STRESS * weld["size"] * on_flange
    for machined in (False, True):
        forces = (
            (max(-load.axial, 0) if machined else abs(load.axial)) / 2.5
            + (abs(load.moment) + abs(load.torsion)) / depth
            + 3 * abs(load.moment_minor) / width
            + math.hypot(load.shear, load.shear_minor) / 4
            for load in loads
        )
        if max(forces) <= strength:
            return {"machined": machined, "weld": weld}
    return {"machined": True, "weld": {"type": "butt"}}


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


def first_footing(
    loads: Sequence[Forces], stem: float, height: float, dowel: int
) -> dict[str, Any]:
    """A square pad. The service `loads` act `height` above it; `stem` is the pedestal's side."""
    side = _up(stem + 600, 100)
    while side < _LARGEST_PAD and not all(_stands(load, side, height) for load in loads):
        side += 100
    thickness = max(_pad_thickness(side), _up(25 * dowel, 50))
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
        "dowel_leg": min(_up(40 * dowel, 50), _up(side / 2, 50)),
        "soil": {**_SOIL, "fill": _FILL},
    }


def _pad_thickness(side: float) -> int:
    return _up(max(400, side / 5.5), 50)


def _stands(load: Forces, side: float, height: float) -> bool:
    thickness = _pad_thickness(side) + 100
    weight = side**2 * (_CONCRETE_WEIGHT * thickness + _SOIL_WEIGHT * _FILL)
    lever = height + thickness
    major = abs(load.moment) + abs(load.shear) * lever
    minor = abs(load.moment_minor) + abs(load.shear_minor) * lever
    down = weight + load.axial
    holding = weight + min(load.axial, _STABILITY * load.axial)
    return bool(
        down / side**2 + 6 * (major + minor) / side**3 <= _SOIL_PRESSURE
        and _STABILITY * max(major, minor) <= holding * side / 2
        and _STABILITY * math.hypot(load.shear, load.shear_minor) <= _FRICTION * holding
    )
