"""The plan of a slab on four edges, and the section of a metre of any slab."""

from checker.drawing.labels import Labels
from checker.drawing.view import Drawing, Label, View
from checker.elements.concrete.drawing import bars_label, cut_bars, places_of
from checker.elements.concrete.inputs import STRIP
from checker.elements.rc_slab.model import RcSlab


def draw(slab: RcSlab, label: Labels) -> list[Drawing]:
    section = _section(slab, label)
    return [_plan(slab, label), section] if slab.is_panel else [section]


def _plan(slab: RcSlab, label: Labels) -> Drawing:
    short, long = slab.spans
    title = "Plan; continuous edges are heavy" if any(slab.edges) else "Plan"
    view = View(title, label.scale(long * 1.2))
    view.rectangle(0, long, 0, short, "concrete")
    for y in (short, 0)[: slab.edges[0]]:
        view.line([(0, y), (long, y)], "bar")
    for x in (0, long)[: slab.edges[1]]:
        view.line([(x, 0), (x, short)], "bar")
    view.line([(long * 0.6, short * 0.1), (long * 0.6, short * 0.9)], "thin")
    view.line([(long * 0.1, short * 0.5), (long * 0.9, short * 0.5)], "thin")
    view.note((long * 0.6, short * 0.75), Label("main"))
    view.note((long * 0.8, short * 0.5), Label("cross"))
    if slab.corner:
        view.rectangle(long - short / 5, long, 0, short / 5, "hidden")
        view.note(
            (long - short / 10, short / 10), *bars_label(label, "corner", slab.corner, "corner")
        )
    key, words = ("span", "{}") if slab.span else ("clear_span", "{} clear")
    view.dimension("below", 0, long, 0, label(key, long, words))
    view.dimension("left", 0, short, 0, label(key, short, words))
    return view.finish()


def _section(slab: RcSlab, label: Labels) -> Drawing:
    view = View(
        "Section of one metre, across the main bars", label.scale(STRIP / 1.2, slab.thickness)
    )
    view.rectangle(0, STRIP, 0, slab.thickness, "concrete")
    for suffix, face, sense in (("", slab.cover, 1), ("_top", slab.thickness - slab.cover, -1)):
        main, cross = getattr(slab, f"main{suffix}"), getattr(slab, f"cross{suffix}")
        size = main.diameter if main else 0.0
        if main:
            level = face + sense * size / 2
            number = len(places_of(main, 50, STRIP - 50))
            places = [50 + index * main.spacing for index in range(number)]
            cut_bars(view, [(x, level) for x in places], size)
            words = f"main{suffix}".replace("_", " ")
            at = places[-1] if places else STRIP / 2, level
            view.note(at, *bars_label(label, f"main{suffix}", main, words))
        if cross:
            level = face + sense * (size + cross.diameter / 2)
            if cross.diameter:
                view.line([(0, level), (STRIP, level)], "bar")
            words = f"cross{suffix}".replace("_", " ")
            view.note((STRIP, level), *bars_label(label, f"cross{suffix}", cross, words))
    view.note(
        (STRIP, 0),
        label("cover", slab.cover, "cover {}"),
        label("concrete", f"M{slab.concrete:g}, {slab.rebar}"),
    )
    view.dimension("left", 0, slab.thickness, 0, label("thickness", slab.thickness))
    return view.finish()
