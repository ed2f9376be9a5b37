"""A slab's spans and edges, and its layers of bars on a strip one metre wide."""

from collections.abc import Callable
from typing import Any

from checker.elements.concrete.inputs import (
    STRIP,
    largest_of,
    member_item,
    member_vocabulary,
    mesh_item,
    mesh_vocabulary,
)
from checker.elements.concrete.spans import AREA_LOAD, span_inputs
from checker.elements.rc_slab.model import RcSlab
from checker.elements.rule_inputs import Collection, Input, Item, Vocabulary, joined, lacking
from checker.language.tree import TEXT, TRUTH, Missing
from checker.units import AREA, LENGTH, RATIO


def _members(slab: RcSlab) -> list[Item]:
    layers = slab.main, slab.cross, slab.main_top, slab.cross_top
    return [member_item(slab, "slab", largest_of("main", *layers))]


def _layer(slab: RcSlab, key: str) -> Item:
    inside = key.replace("cross", "main") if key.startswith("cross") else None
    return mesh_item(slab, key, STRIP, slab.thickness, top=key.endswith("top"), inside=inside)


def _layers(slab: RcSlab) -> list[Item]:
    return [_layer(slab, key) for key in ("main", "cross", "main_top", "cross_top")]


def _whole(slab: RcSlab, *keys: str) -> list[Item]:
    return [_layer(slab, key)._replace(part=None) for key in keys]


def span_bars(slab: RcSlab) -> str:
    """The key of the bars that govern deflection."""
    only_top = bool(slab.loads and slab.main_top and not (slab.main and slab.main.diameter))
    return "main_top" if slab.support == "cantilever" or only_top else "main"


def _of_slab(read: Callable[[RcSlab], Any]) -> Callable[[Any], Any]:
    return lambda at: read(at.element)


def _span(index: int) -> Callable[[Any], Any]:
    return _of_slab(lambda slab: slab.spans[index] if slab.spans[index:] else Missing(("span",)))


def _edges(slab: RcSlab) -> str:
    return "{} long, {} short".format(*slab.edges)


def _span_bar(slab: RcSlab) -> Any:
    return largest_of(span_bars(slab), getattr(slab, span_bars(slab)))


_INPUTS = {
    "span.short": Input(LENGTH, "Short span, as given", _span(0)),
    "span.long": Input(LENGTH, "Long span, as given", _span(1)),
    "span.is_clear": Input(
        TRUTH, "The spans given are clear spans", _of_slab(lambda slab: bool(slab.clear_span))
    ),
    "span.bar": Input(LENGTH, "Diameter of the bars that govern deflection", _of_slab(_span_bar)),
    "span.bars_at_top": Input(
        TRUTH,
        "The bars that govern deflection are at the top",
        _of_slab(lambda slab: span_bars(slab) == "main_top"),
    ),
    "edges.continuous": Input(TEXT, "Numbers of continuous edges", _of_slab(_edges)),
    "edges.long": Input(
        RATIO, "Number of continuous long edges", _of_slab(lambda slab: float(slab.edges[0]))
    ),
    "edges.short": Input(
        RATIO, "Number of continuous short edges", _of_slab(lambda slab: float(slab.edges[1]))
    ),
    "corner.area": Input(
        AREA,
        "Area of one layer of corner bars, in a metre",
        _of_slab(lambda slab: lacking("corner", slab.corner and slab.corner.area_in(STRIP))),
    ),
}

VOCABULARY = joined(
    member_vocabulary(_members),
    mesh_vocabulary(_layers, lambda slab: _whole(slab, "main", "main_top")),
    Vocabulary(
        _INPUTS | span_inputs(AREA_LOAD, lambda slab: slab.short_span_support),
        {
            "span_section": Collection(lambda slab: _whole(slab, span_bars(slab)), ("section",)),
            "bottom_section": Collection(lambda slab: _whole(slab, "main"), ("section",)),
        },
    ),
)
