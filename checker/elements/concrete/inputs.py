"""The items that the shared concrete rules repeat over, which each type supplies."""

from collections.abc import Callable, Sequence
from typing import Any

from checker.elements.concrete.bars import Bars, SpacedBars
from checker.elements.concrete.materials import EXPOSURES, REBAR_GRADES
from checker.elements.rule_inputs import (
    Collection,
    Input,
    Item,
    Vocabulary,
    item_inputs,
    item_values,
    lacking,
)
from checker.language.tree import TEXT, TRUTH, Missing
from checker.model.edits import KeyPath
from checker.model.element import supports_of
from checker.units import LENGTH, RATIO, STRESS

# The width of slab that is checked, in mm.
STRIP = 1000.0

Items = Callable[[Any], Sequence[Item]]


def with_choices(inputs: dict[str, Input], **choices: tuple[str, ...]) -> dict[str, Input]:
    """So that a rule which misspells one of an item's words is caught."""
    return {
        name: each._replace(choices=choices.get(name.partition(".")[2], ()))
        for name, each in inputs.items()
    }


MEMBER_INPUTS = with_choices(
    item_inputs(
        "member",
        kind=(TEXT, "Kind of concrete member"),
        concrete=(STRESS, "Characteristic strength of the concrete"),
        exposure=(TEXT, "Condition of exposure"),
        cover=(LENGTH, "Clear cover to the outermost steel"),
        link=(LENGTH, "Diameter of the links, or 0 where there are none"),
        largest_bar=(LENGTH, "Diameter of the largest main bar"),
        least_side=(LENGTH, "Lesser side of a column"),
        to_main_bars=(TRUTH, "The cover in question is that to the main bars"),
    ),
    kind=("beam", "slab", "column", "footing"),
    exposure=EXPOSURES,
)
SUPPORTS_INPUT = {
    "supports": Input(
        TRUTH,
        "The element takes loads from a reaction file",
        lambda at: True if supports_of(at.element) else Missing(("supports",)),
    )
}
SECTION_INPUTS = with_choices(
    item_inputs(
        "section",
        concrete=(STRESS, "Characteristic strength of the concrete"),
        rebar=(TEXT, "Grade of the bars"),
        aggregate=(LENGTH, "Largest size of the aggregate"),
        breadth=(LENGTH, "Breadth of the section, or of its web"),
        thickness=(LENGTH, "Overall depth of the section"),
        cover=(LENGTH, "Clear cover to the outermost steel"),
        outer_bar=(LENGTH, "Diameter of the link or layer that lies outside these bars"),
        diameter=(LENGTH, "Diameter of the largest of these bars"),
        has_bars=(TRUTH, "The design gives these bars, and not as none"),
        is_top=(TRUTH, "The bars are at the top"),
    ),
    rebar=REBAR_GRADES,
)
MESH_INPUTS = item_inputs(
    "section",
    count=(RATIO, "Number of bars, where they are counted"),
    spacing=(LENGTH, "Spacing of the bars"),
    is_inner=(TRUTH, "The bars are the inner layer of their face"),
)


def member_item(
    keys: Any,
    kind: str,
    largest_bar: float | Missing,
    link: float | Missing = 0.0,
    *,
    least_side: float | None = None,
    part: str | None = None,
    path: KeyPath = (),
) -> Item:
    """One body of concrete, whose `keys` are those of ConcreteKeys and lie at `path`."""
    prefix = "".join(f"{step}." for step in path)
    values = item_values(
        "member",
        kind=kind,
        concrete=lacking(f"{prefix}concrete", keys.concrete),
        exposure=keys.exposure,
        cover=lacking(f"{prefix}cover", keys.cover),
        link=link,
        largest_bar=largest_bar,
        least_side=lacking(f"{prefix}width", least_side),
        to_main_bars=False,
    )
    return Item("", part, path, values)


def cover_items(member: Item, key: str = "cover", cover: float | None = None) -> list[Item]:
    """The two covers that are checked at one face. `cover` replaces the member's own."""
    values = {**member.values, **({} if cover is None else {"member.cover": cover})}
    to_bars = {**values, "member.to_main_bars": True}
    path = (*member.path, key)
    return [
        Item("", member.part, path, values),
        Item("cover to the main bars", member.part, path, to_bars),
    ]


def member_vocabulary(members: Items, covers: Items | None = None) -> Vocabulary:
    """For the rules on grade and cover. `covers` is needed where a member has several."""

    def own_covers(element: Any) -> list[Item]:
        return [item for member in members(element) for item in cover_items(member)]

    collections = {
        "member": Collection(members, ("member",)),
        "member_cover": Collection(covers or own_covers, ("member",)),
    }
    return Vocabulary(MEMBER_INPUTS, collections)


def section_values(keys: Any, breadth: float, thickness: float, **more: Any) -> dict[str, Any]:
    materials = {key: getattr(keys, key) for key in ("concrete", "rebar", "aggregate", "cover")}
    return item_values("section", **{**materials, **more}, breadth=breadth, thickness=thickness)


def mesh_item(
    keys: Any,
    key: str,
    breadth: float,
    thickness: float,
    *,
    top: bool = False,
    inside: str | None = None,
    side_cover: float = 0.0,
    path: KeyPath = (),
) -> Item:
    """The layer of a slab or pad at `key`. `inside` is the key of any layer outside it."""
    bars: Bars | SpacedBars | None = getattr(keys, key)
    outer = getattr(keys, inside) if inside else None
    unknown = Missing((".".join(map(str, (*path, key))),))
    count: float | Missing = unknown
    spacing: float | Missing = unknown
    if bars is not None and not bars.largest:
        count = 0.0
    elif isinstance(bars, SpacedBars):
        spacing = bars.spacing
    elif bars is not None:
        count = float(bars.number)
        spacing = (breadth - 2 * side_cover - bars.largest) / (count - 1) if count > 1 else breadth
    values = section_values(
        keys,
        breadth,
        thickness,
        outer_bar=outer.largest if outer else 0.0,
        diameter=bars.largest if bars else unknown,
        has_bars=bool(bars and bars.largest),
        is_top=top,
        count=count,
        spacing=spacing,
        is_inner=inside is not None,
    )
    return Item("", key, (*path, key), values)


def mesh_vocabulary(layers: Items, shear_sections: Items) -> Vocabulary:
    """For the rules on bending, one-way shear and the mesh. Both give items of `mesh_item`."""
    collections = {
        "section": Collection(layers, ("section",)),
        "shear_section": Collection(shear_sections, ("section",)),
    }
    return Vocabulary(SECTION_INPUTS | MESH_INPUTS, collections)


def largest_of(name: str, *layers: Bars | SpacedBars | None) -> float | Missing:
    """The largest bar of those given, or Missing under `name` where none is."""
    sizes = [layer.largest for layer in layers if layer is not None]
    return max(sizes) if sizes else Missing((name,))
