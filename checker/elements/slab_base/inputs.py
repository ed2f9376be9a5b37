"""The panels into which stiffeners divide a slab base, and what each stiffener carries."""

from itertools import pairwise

from checker.elements.rule_inputs import (
    Collection,
    Item,
    Vocabulary,
    item_inputs,
    item_values,
    joined,
)
from checker.elements.slab_base.model import SlabBase
from checker.elements.slab_base.panels import Panel, panels_of, width_inside
from checker.elements.steel.footprint import Rib
from checker.elements.steel.inputs import (
    anchorage,
    anchors,
    column,
    fasteners,
    footprint,
    pedestal,
    welds,
)
from checker.elements.steel.inputs.anchors import anchor_points
from checker.language.tree import TRUTH
from checker.units import LENGTH, RATIO


def _lines(base: SlabBase, at_end: bool) -> tuple[list[float], float]:
    """The offsets of the ribs in one overhang, and the offset of that overhang's edges."""
    edge = (base.plate.width if at_end else base.plate.length) / 2
    return [rib.offset for rib in base.ribs if rib.at_end == at_end], edge


def _panels(base: SlabBase) -> list[Item]:
    """An unstiffened plate is one item, since its two overhangs act together."""
    if not base.ribs:
        side, overhang = base.plate.width / 2, (base.plate.length - base.column.outline[0]) / 2
        return [_panel("", Panel(True, 1, -side, side, overhang))]
    return [_panel(panel.name, panel) for panel in panels_of(base)]


def _panel(name: str, panel: Panel) -> Item:
    values = panel._asdict() | {"edges": float(panel.edges), "ribs": float(panel.ribs)}
    return Item(name, None, ("plate",), item_values("panel", **values))


def _share(offsets: list[float], index: int, position: float) -> float:
    """A rib's share of a pull at `position`, by the lever rule between it and its neighbour."""
    neighbour = index + (1 if position > offsets[index] else -1)
    if not 0 <= neighbour < len(offsets):
        return 1.0
    return max(0.0, (offsets[neighbour] - position) / (offsets[neighbour] - offsets[index]))


def _anchors_beside(base: SlabBase, rib: Rib) -> list[tuple[float, float]]:
    """Anchors as (out along the rib, offset), less those that a flange hides from a web's rib."""
    points = anchor_points(base)
    if rib.at_end:
        return list(points)
    end, side = (size / 2 for size in base.column.outline)
    on_web = abs(rib.offset) < end and not base.column.is_round
    return [
        (across, along)
        for along, across in points
        if not (on_web and abs(along) > end and abs(across) <= side)
    ]


def _ribs(base: SlabBase) -> list[Item]:
    items = []
    for rib in base.ribs:
        at_end, offset, root = rib
        offsets, edge = _lines(base, at_end)
        index = offsets.index(offset)
        bounds = [-edge, *((a + b) / 2 for a, b in pairwise(offsets)), edge]
        points = _anchors_beside(base, rib)
        pulls = [
            [
                (_share(offsets, index, at), way * out - root)
                for out, at in points
                if way * out > root
            ]
            for way in (1, -1)
        ]
        values = item_values(
            "rib",
            at_end=at_end,
            offset=offset,
            root=root,
            start=bounds[index],
            end=bounds[index + 1],
            inner_width=width_inside(base, rib),
            anchor_count=max(sum((share for share, _ in pull), 0.0) for pull in pulls),
            anchor_levers=max(sum((share * arm for share, arm in pull), 0.0) for pull in pulls),
        )
        name = f"{'end' if at_end else 'side'} rib at {offset:g}"
        items.append(Item(name, None, ("stiffeners",), values))
    return items


_OWN = Vocabulary(
    item_inputs(
        "panel",
        at_end=(TRUTH, "The panel is at an end of the plate, not a side"),
        start=(LENGTH, "Offset of the panel's first edge"),
        end=(LENGTH, "Offset of the panel's second edge"),
        ribs=(RATIO, "Stiffeners that bound the panel"),
        edges=(RATIO, "Edges of the panel that steel holds"),
        depth=(LENGTH, "Distance from the free edge to the steel behind it"),
        open_side=(LENGTH, "Length of the panel's sides along which no steel stands"),
        open_back=(LENGTH, "Length of the panel's back along which no steel stands"),
    )
    | item_inputs(
        "rib",
        at_end=(TRUTH, "The stiffener runs to an end of the plate, not a side"),
        offset=(LENGTH, "Offset of the stiffener from the plate's centre line"),
        root=(LENGTH, "Distance from the plate's centre to where the stiffener starts"),
        start=(LENGTH, "Offset of the first edge of the stiffener's strip"),
        end=(LENGTH, "Offset of the second edge of the stiffener's strip"),
        inner_width=(LENGTH, "Width of the stiffener's strip between the flanges"),
        anchor_count=(RATIO, "Anchors that pull on the stiffener"),
        anchor_levers=(LENGTH, "Sum of those anchors' distances from the column"),
    ),
    {"panel": Collection(_panels, ("panel",)), "rib": Collection(_ribs, ("rib",))},
)
VOCABULARY = joined(
    column.VOCABULARY,
    fasteners.VOCABULARY,
    anchors.VOCABULARY,
    pedestal.VOCABULARY,
    anchorage.VOCABULARY,
    welds.BASE_VOCABULARY,
    footprint.VOCABULARY,
    _OWN,
)
