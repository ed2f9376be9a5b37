"""The items that the rules of a beam, or of a grid floor's ribs, repeat over."""

from collections.abc import Callable, Sequence
from typing import Any

from checker.elements.concrete.beams import FLANGE_SHAPES, BeamSection
from checker.elements.concrete.inputs import (
    SECTION_INPUTS,
    cover_items,
    largest_of,
    member_item,
    member_vocabulary,
    section_values,
    with_choices,
)
from checker.elements.rule_inputs import (
    Collection,
    Item,
    Vocabulary,
    item_inputs,
    item_values,
    joined,
    lacking,
)
from checker.language.tree import TEXT, TRUTH, Missing
from checker.units import AREA, LENGTH, RATIO

_INPUTS = with_choices(
    item_inputs(
        "section",
        area=(AREA, "Area of the bars at this face"),
        inset=(LENGTH, "Centroid of these bars inside the link, less the gaps between layers"),
        gaps=(RATIO, "Gaps between layers that lie outside that centroid, on average"),
        layer_count=(RATIO, "Number of bars in the layer"),
        layer_width=(LENGTH, "Sum of the diameters of the layer's bars"),
        layer_diameter=(LENGTH, "Diameter of the layer's largest bar"),
        other_area=(AREA, "Area of the bars at the other face"),
        other_inset=(LENGTH, "Centroid of the other face's bars inside the link, less the gaps"),
        other_gaps=(RATIO, "Gaps between layers that lie outside that centroid, on average"),
        other_diameter=(LENGTH, "Diameter of the largest bar at the other face"),
    )
    | item_inputs(
        "web",
        is_long=(TRUTH, "This is a rib of a grid floor's long span"),
        link_legs=(RATIO, "Number of legs of a stirrup"),
        link_spacing=(LENGTH, "Spacing of the stirrups"),
        side_area=(AREA, "Area of the side bars, both faces together"),
        side_count=(RATIO, "Number of side bars, both faces together"),
        flange_width=(LENGTH, "Width of the flange that there is"),
        flange_thickness=(LENGTH, "Thickness of the flange, or 0 where there is none"),
        flange_shape=(TEXT, "Shape of the flange"),
        support_share=(RATIO, "Share of the bottom steel that reaches a simple support"),
        anchorage=(LENGTH, "Length of those bars past the support's centre"),
    ),
    flange_shape=FLANGE_SHAPES,
)


def _link(beam: BeamSection) -> float | Missing:
    stirrups = beam.bars.stirrups
    return stirrups.diameter if stirrups else Missing((beam.key("stirrups"),))


def _web_values(beam: BeamSection) -> dict[str, Any]:
    side, no_side = beam.bars.side, Missing((beam.key("side"),))
    return item_values(
        "web",
        is_long=beam.path == ("long",),
        link_legs=float(beam.link.legs),
        link_spacing=beam.link.spacing if beam.link.diameter else Missing((beam.key("stirrups"),)),
        side_area=side.area if side else no_side,
        side_count=float(side.number) if side else no_side,
        flange_width=beam.flange_width,
        flange_thickness=beam.flange_thickness,
        flange_shape=beam.flange_shape,
        support_share=beam.support_share,
        anchorage=lacking(beam.key("anchorage"), beam.anchorage),
    )


def face_item(beam: BeamSection, key: str, whole: bool = False, layer: int = 0) -> Item:
    """The bars at `key`. A rib is one part; so is a beam that is judged as a `whole`."""
    face, other = beam.face(key), beam.face("top" if key == "bottom" else "bottom")
    bars = face.layers[layer].diameters if face.layers else []
    own: dict[str, Any] = {
        "area": face.area,
        "inset": face.inset,
        "gaps": face.gaps,
        "diameter": face.largest,
        "layer_count": float(len(bars)),
        "layer_width": sum(bars, 0.0),
        "layer_diameter": max(bars, default=0.0),
    }
    if getattr(beam.bars, key) is None:
        own = dict.fromkeys(own, Missing((beam.key(key),)))
    values = section_values(
        beam.keys,
        beam.width,
        beam.depth,
        cover=beam.cover,
        outer_bar=_link(beam),
        has_bars=bool(face.layers),
        is_top=key == "top",
        other_area=other.area,
        other_inset=other.inset,
        other_gaps=other.gaps,
        other_diameter=other.largest,
        **own,
    )
    part = str(beam.path[0]) if beam.path else None if whole else key
    return Item("", part, (*beam.path, key), values | _web_values(beam))


def _layers(beam: BeamSection) -> list[Item]:
    items = []
    for key in ("bottom", "top"):
        number = len(beam.face(key).layers)
        for layer in range(max(number, 1)):
            item = face_item(beam, key, layer=layer)
            items.append(item._replace(name=f"{key} layer {layer + 1}") if number > 1 else item)
    return items


def _member(beam: BeamSection) -> Item:
    faces = beam.bars.bottom or (), beam.bars.top or ()
    largest = largest_of(beam.key("bottom"), *faces[0], *faces[1])
    part = str(beam.path[0]) if beam.path else None
    return member_item(beam.keys, "beam", largest, _link(beam), part=part)


def _covers(beam: BeamSection) -> list[Item]:
    key = (*beam.path, "cover") if getattr(beam.bars, "cover", None) else ("cover",)
    return [item._replace(path=key) for item in cover_items(_member(beam), cover=beam.cover)]


def _whole(beam: BeamSection, face: str, key: str) -> Item:
    """An item whose verdict is placed at `key`."""
    return face_item(beam, face, whole=True)._replace(path=(*beam.path, key))


def beam_vocabulary(
    beams: Callable[[Any], Sequence[BeamSection]], span_items: Callable[[Any], Sequence[Item]]
) -> Vocabulary:
    """`span_items` gives the bars that govern deflection."""

    def each(items: Callable[[BeamSection], list[Item]]) -> Callable[[Any], list[Item]]:
        return lambda element: [item for beam in beams(element) for item in items(beam)]

    faces = "bottom", "top"
    collections = {
        "section": each(lambda beam: [face_item(beam, face) for face in faces]),
        "layer": each(_layers),
        "shear_section": each(lambda beam: [_whole(beam, face, "stirrups") for face in faces]),
        "bottom_section": each(lambda beam: [_whole(beam, "bottom", "bottom")]),
        "web": each(lambda beam: [_whole(beam, "bottom", "stirrups")]),
        "web_side": each(lambda beam: [_whole(beam, "bottom", "side")]),
        "span_section": span_items,
    }
    return joined(
        member_vocabulary(each(lambda beam: [_member(beam)]), each(_covers)),
        Vocabulary(
            SECTION_INPUTS | _INPUTS,
            {name: Collection(items, ("section", "web")) for name, items in collections.items()},
        ),
    )
