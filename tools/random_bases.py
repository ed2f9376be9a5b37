"""Seeded random bases, each loaded near its bearing limit or its anchors' strength."""

import random
from itertools import product
from typing import Any

import checker

Element = dict[str, Any]

SEED = 800
OUTLINES = ("i", "box", "channels", "tube", "flange plates", "bare outline")
# Each row is repeated for every one of its outlines, ribs and loads.
_PLAN = (
    (2, ("i",), ("end", "side", "both"), ("axial", "axial", "moment", "moment")),
    (1, OUTLINES[1:5], ("end", "side", "both"), ("axial", "moment", "two moments")),
    (1, ("i", "box"), ("end", "side", "both"), ("uplift",)),
    (2, OUTLINES, ("none",), ("axial", "moment")),
    (1, OUTLINES, ("none",), ("axial", "moment", "two moments", "uplift")),
    (1, ("i", "box", "flange plates"), ("gussets",), ("axial", "axial", "moment", "moment")),
    # These came after the figures in the panels' formulas were chosen, and so test them.
    (1, OUTLINES, ("end", "side", "both"), ("axial", "moment")),
    # A moment on a plate that is little larger than its column, with no anchors.
    (3, OUTLINES, ("none",), ("eccentric",)),
)
_CHANNELS = ((250, 80), (300, 90), (400, 100))


def design_of(element: Element) -> dict[str, Any]:
    return {"format": 1, "code": "is800_2007", "sections": "sp6", "elements": [element]}


def verdicts(element: Element) -> dict[str, Any]:
    return {each.rule: each for each in checker.check(design_of(element)).verdicts}


def random_bases() -> list[Element]:
    kinds = [kind for times, *lists in _PLAN for kind in [*product(*lists)] * times]
    return [_base(number, *kind) for number, kind in enumerate(kinds, 1)]


def _base(number: int, outline: str, ribs: str, load: str) -> Element:
    chance = random.Random(SEED * 1000 + number)
    column, depth, width = _column(chance, outline)
    reach = chance.randrange(20, 130, 5), chance.randrange(20, 110, 5)
    long_ends = ribs in ("end", "both", "gussets") or "moment" in load or load == "uplift"
    a = chance.randrange(100, 210, 5) if long_ends else reach[0]
    b = chance.randrange(50, 170, 5) if ribs in ("side", "both") else reach[1]
    length, breadth = depth + 2 * a, width + 2 * b
    element: Element = {
        "id": f"{number}, {outline}, {ribs}, {load}",
        "type": "gusseted_base" if ribs == "gussets" else "slab_base",
        "steel": {"fy": chance.choice((250, 250, 350)), "fu": 490},
        "machined": True,
        "column": column,
        "plate": {"length": length, "width": breadth, "thickness": 40},
        "pedestal": {
            "concrete": f"M{chance.choice((20, 25, 30))}",
            "length": 2 * length,
            "width": 2 * breadth,
        },
    }
    if ribs == "gussets":
        element["gusset"] = {"thickness": 16}
    elif ribs != "none":
        element["stiffeners"] = _ribs(chance, outline, ribs, column, depth, width)
    if load not in ("axial", "eccentric"):
        end, side = length / 2 - 45, max(width / 4, 45)
        inside = load == "uplift" and outline == "i" and ribs in ("none", "end")
        along = [-60, 60] if inside else [-end, end]
        element["anchors"] = {"diameter": 30, "grade": "4.6", "along": along}
        element["anchors"]["across"] = [-side, side]
    return _loaded(chance, element, load)


def _column(chance: random.Random, outline: str) -> tuple[Element, float, float]:
    """With the depth and width of the rectangle round it."""
    depth, width = chance.randrange(250, 700, 50), chance.randrange(200, 400, 50)
    flange, web = chance.choice((10, 12, 16, 20)), chance.choice((8, 10, 12))
    if outline == "tube":
        return {"diameter": width + 100, "wall": web}, width + 100, width + 100
    if outline == "channels":
        depth, toe = chance.choice(_CHANNELS)
        width = 2 * toe + chance.randrange(40, 160, 20)
        facing = chance.choice(("toes_in", "back_to_back"))
        return {"section": f"ISMC {depth}", "width": width, "facing": facing}, depth, width
    column: Element = {"depth": depth, "width": width, "flange_thickness": flange}
    if outline != "bare outline":
        column |= {"shape": "box" if outline == "box" else "i", "web_thickness": web}
    if outline == "flange plates":
        cover = width + chance.choice((-40, 0, 60))
        column["flange_plates"] = {"width": cover, "thickness": 12}
        return column, depth + 24, max(width, cover)
    return column, depth, width


def _ribs(
    chance: random.Random, outline: str, ribs: str, column: Element, depth: float, width: float
) -> Element:
    found: Element = {"thickness": chance.choice((10, 12, 16))}
    tip = column.get("width", width) / 2 - 8
    flange = column.get("depth", depth) / 2 - 6
    across = [[-tip, tip], [-tip, 0, tip], [0], [-width / 8 - 5, width / 8 + 5]]
    along = [[-flange, flange], [-flange, 0, flange], [0], [-depth // 5, depth // 5]]
    if outline == "channels":
        across = [[-tip, tip], [60 - tip, tip - 60]]
    elif outline == "bare outline":
        along = along[:1]
    elif outline == "tube":
        across = along = [[0], [-0.4 * width, 0.4 * width], [-0.35 * width, 0, 0.35 * width]]
    if ribs != "side":
        found["across"] = [round(offset) for offset in chance.choice(across)]
    if ribs != "end":
        found["along"] = [round(offset) for offset in chance.choice(along)]
    return found


def _loaded(chance: random.Random, element: Element, kind: str) -> Element:
    plate = element["plate"]
    load = {"axial": -100.0 if kind == "uplift" else 100.0}
    if "moment" in kind:
        load["moment"] = chance.uniform(0.05, 0.6) * plate["length"] / 10
    if kind == "eccentric":
        load["moment"] = chance.uniform(0.05, 0.35) * plate["length"] / 10
    if kind == "two moments":
        load["moment_minor"] = chance.uniform(0.05, 0.25) * plate["width"] / 10
    found = verdicts(element | {"loads": [{"kind": "factored", **load}]})
    used = max(found[rule].utilisation or 0 for rule in ("base.bearing", "anchor.tension"))
    scale = chance.uniform(0.55, 0.97) / used
    scaled = {name: round(force * scale, 1) for name, force in load.items()}
    return element | {"loads": [{"kind": "factored", **scaled}]}
