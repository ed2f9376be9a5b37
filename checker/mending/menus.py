"""What may change in each type of element. Loads, soil, steel grade and the column never do."""

import math
from collections.abc import Callable
from typing import Any

from checker.design.element import Element
from checker.mending.choices import Menu, among
from checker.mending.edits import Edits
from checker.mending.stock import Stock

_MORE_ANCHOR_LINES = 4
_FURTHEST_ANCHOR_MOVE = 60


def menu_for(element: Element, table: str, stock: Stock) -> Menu:
    menu = Menu(element, table, stock)
    _MENUS[element.type](menu)
    return menu


def _base(menu: Menu) -> None:
    menu.larger("plate", "plate.thickness", "stiffeners.thickness", "shear_key.thickness")
    for side, least in zip(("length", "width"), menu.element.column.outline, strict=True):
        menu.resized("cut", f"plate.{side}", least=least)
    menu.larger("plate", "gusset.thickness")
    menu.larger("cut", "gusset.height", "stiffeners.height")
    menu.larger("cut", "shear_key.width", "shear_key.length", "shear_key.depth")
    menu.larger("weld", "stiffeners.weld.size")
    if own := menu.given("gusset.angle"):
        # No rule covers the angle's own joints, so it keeps its thickness and its upright leg.
        stocked = menu.stock.all_angles()
        stout = {a for a in stocked if a.upright >= own.upright and a.thickness >= own.thickness}
        menu.offer("gusset.angle", own, sorted({own, *stout}), catalogue=True)
    _anchors(menu)
    _fasteners(menu, "fasteners")
    _weld(menu)
    menu.together("plate.length", "plate.width")
    menu.together("plate.length", "anchors.along")
    menu.together("plate.width", "anchors.across")
    menu.together("anchors.along", "anchors.across")


def _anchors(menu: Menu) -> None:
    if menu.element.anchors is None:
        return
    menu.larger("anchor", "anchors.diameter")
    menu.larger("embedment", "anchors.embedment")
    menu.larger("cut", "anchors.plate_size")
    _grade(menu, "anchors.grade")
    for axis, key in enumerate(("along", "across")):
        _anchor_spread(menu, axis, key)
        _anchor_lines(menu, key)


def _anchor_spread(menu: Menu, axis: int, key: str) -> None:
    """Moves the outermost anchors on each side outward, or inward."""
    anchors, step = menu.element.anchors, menu.stock.steps["spacing"].step
    offsets = [point[axis] for point in anchors.points]
    ends = {end for end in (min(*offsets, 0), max(*offsets, 0)) if end}

    def apply(edits: Edits, move: float) -> None:
        def moved(offset: float) -> float:
            return offset + (move if offset > 0 else -move) if offset in ends else offset

        if anchors.positions:
            points = edits.get(("anchors", "positions"), anchors.positions)
            edits["anchors", "positions"] = tuple(
                tuple(moved(at) if index == axis else at for index, at in enumerate(point))
                for point in points
            )
        else:
            edits["anchors", key] = tuple(map(moved, getattr(anchors, key)))

    if ends:
        reach = range(-_FURTHEST_ANCHOR_MOVE, _FURTHEST_ANCHOR_MOVE + 1)
        moves = [step * notch for notch in reach if step * notch > -min(map(abs, ends))]
        menu.offer(f"anchors.{key}", 0, moves, apply)


def _anchor_lines(menu: Menu, key: str) -> None:
    """More lines in a grid, evenly spaced between its outer ones."""
    lines = getattr(menu.element.anchors, key)

    def apply(edits: Edits, count: int) -> None:
        spread = edits.get(("anchors", key), lines)
        first, last = min(spread), max(spread)
        inner = (first + (last - first) * place / (count - 1) for place in range(1, count - 1))
        edits["anchors", key] = (first, *(float(round(offset)) for offset in inner), last)

    if len(lines) > 1:
        counts = range(len(lines), len(lines) + _MORE_ANCHOR_LINES + 1)
        menu.offer(f"anchors.{key}.count", len(lines), counts, apply)


def _grade(menu: Menu, name: str) -> None:
    if own := menu.given(name):
        stronger = [grade for grade in menu.stock.bolt_grades if float(grade) > float(own)]
        menu.offer(name, own, [own, *stronger], last_resort=True)


def _fasteners(menu: Menu, key: str) -> None:
    if (group := menu.given(key)) is None:
        return
    menu.resized("rivet" if group.type == "rivet" else "bolt", f"{key}.diameter")
    menu.resized("spacing", *(f"{key}.{name}" for name in ("pitch", "gauge", "edge", "end")))
    menu.larger("plate", f"{key}.ply")
    _grade(menu, f"{key}.grade")
    _fastener_count(menu, key, group)
    menu.together(f"{key}.edge", f"{key}.end")
    menu.together(f"{key}.pitch", f"{key}.gauge")

    def friction_grip(edits: Edits, kind: str) -> None:
        edits[key, "type"] = kind
        if group.grade:
            edits[key, "grade"] = max(group.grade, menu.stock.bolt_grades[-1], key=float)

    if group.type == "bolt":
        menu.offer(f"{key}.type", "bolt", ["bolt", "hsfg"], friction_grip, last_resort=True)


def _fastener_count(menu: Menu, key: str, group: Any) -> None:
    """The group grows by whole rows or whole lines, and by pairs where its layout is not given."""
    counts = menu.stock.of("count")
    if group.count and not group.rows:
        even = (count for count in counts if count % 2 == 0)
        menu.offer(f"{key}.count", group.count, among(group.count, even, least=group.count))
    if not (group.count and group.rows):
        return
    own_lines = float(math.ceil(group.count / group.rows))

    def set_rows(edits: Edits, rows: float) -> None:
        edits[key, "rows"], edits[key, "count"] = rows, rows * own_lines

    def set_lines(edits: Edits, lines: float) -> None:
        edits[key, "count"] = edits.get((key, "rows"), group.rows) * lines

    if group.pitch:
        rows = among(group.rows, (n for n in counts if n * own_lines <= counts[-1]), group.rows)
        menu.offer(f"{key}.rows", group.rows, rows, set_rows)
    if group.gauge or not group.pitch:
        most = counts[-1] // group.rows
        # On a flange the lines come in pairs, one on each side of the web.
        on_flange = key == "fasteners"
        more = menu.stock.flange_lines if on_flange else counts
        lines = among(own_lines, (n for n in more if n <= most), own_lines)
        menu.offer(f"{key}.lines", own_lines, lines, set_lines)


def _weld(menu: Menu) -> None:
    menu.resized("weld", "weld.size", "weld.web_size")
    menu.larger("weld_length", "weld.flange_length", "weld.web_length")


def _pocket(menu: Menu) -> None:
    menu.larger("cut", "end_plate.length", "end_plate.width")
    menu.larger("count", "connectors.count")
    menu.larger("connector", "connectors.diameter")
    menu.larger("spacing", "connectors.spacing")
    menu.larger("cover", "end_cover")
    menu.together("end_plate.length", "end_plate.width")


def _splice(menu: Menu) -> None:
    for plate in ("flange_plates", "web_plates", "bearing_plate"):
        menu.larger("plate", f"{plate}.thickness")
        menu.larger("cut", f"{plate}.width")
    if menu.given("web_plates.count") == 1:
        menu.offer("web_plates.count", 1.0, [1.0, 2.0])
    _fasteners(menu, "fasteners")
    _fasteners(menu, "web_fasteners")
    _weld(menu)


def _grillage(menu: Menu) -> None:
    tiers = menu.element.tiers
    for index, tier in enumerate(tiers):
        beams = [tier.section, *menu.stock.beams(menu.table, tier.section)]
        menu.offer(f"tiers.{index}.section", tier.section, beams, catalogue=True)
        menu.resized("count", f"tiers.{index}.count", least=2)
        menu.resized("beam", f"tiers.{index}.length", f"tiers.{index}.width", least=100)
    for index in range(len(menu.element.columns)):
        sides = f"columns.{index}.plate.length", f"columns.{index}.plate.width"
        menu.larger("cut", *sides, last_resort=True)
        menu.together(*sides)
    menu.larger("beam", "footing.length", "footing.width")
    menu.larger("cover", "encasement.cover")
    menu.larger("concrete", "encasement.concrete")
    menu.resized("aggregate", "encasement.aggregate")
    menu.switched("encasement.painted", False)
    menu.switched("separators", True)

    last = len(tiers) - 1
    crossing = (f"tiers.{last}.width", f"tiers.{last - 1}.length")
    menu.together(*crossing)
    menu.together(f"tiers.{last}.length", *crossing)
    menu.together("footing.length", "footing.width")


_MENUS: dict[str, Callable[[Menu], None]] = {
    "slab_base": _base,
    "gusseted_base": _base,
    "pocket_base": _pocket,
    "column_splice": _splice,
    "grillage": _grillage,
}
