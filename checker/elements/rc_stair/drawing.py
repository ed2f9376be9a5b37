"""The section of a stair along its span."""

import math

from checker.drawing.labels import Labels
from checker.drawing.view import XY, Drawing, View
from checker.elements.concrete.drawing import bars_label, cut_bars, places_of
from checker.elements.rc_stair.model import RcStair

_MOST_STEPS = 60


def draw(stair: RcStair, label: Labels) -> list[Drawing]:
    first, second = stair.landing_lengths
    going, slope = stair.going, stair.rise / stair.tread
    height, end = going * slope, going + second
    drop, landing = stair.waist * math.hypot(1, slope), stair.landing_depth

    def soffit(x: float) -> float:
        level = max(x * slope - drop, -landing) if first else x * slope - drop
        return min(level, height - landing) if second else level

    bends = [(drop - landing) / slope, going + (drop - landing) / slope]
    stops = sorted({-first, end, *(x for x in bends if -first < x < end)})
    view = View(
        "Section; the laps of the bars are not shown", label.scale((end + first) / 1.7, height)
    )
    outline = [(-first, 0.0), *_steps(stair), (end, height)]
    view.polygon([*outline, *((x, soffit(x)) for x in reversed(stops))], "concrete")
    lift = stair.cover + (stair.main.diameter if stair.main else 0)
    if stair.main and stair.main.diameter:
        view.line([(x, soffit(x) + lift) for x in stops], "bar")
    if stair.cross:
        places = places_of(stair.cross, stair.cover - first, end - stair.cover)
        cut_bars(view, [(x, soffit(x) + 2 * lift) for x in places], stair.cross.diameter)
    view.note(
        (going * 0.45, soffit(going * 0.45) + lift),
        *bars_label(label, "main", stair.main, "main"),
        *bars_label(label, "cross", stair.cross, "cross"),
        label("waist", stair.waist, "waist {}"),
        label("rise", stair.rise, "rise {}"),
        label("tread", stair.tread, "tread {}"),
        label("cover", stair.cover, "cover {}"),
        label("concrete", f"M{stair.concrete:g}, {stair.rebar}"),
    )
    if first or second:
        at = (end - second / 2, height - landing / 2) if second else (-first / 2, -landing / 2)
        view.note(at, label("landing_thickness", landing, "landing {}"))
    lengths = ("landings", -first, first), ("going", 0.0, going), ("landings", going, second)
    shown = [each for each in lengths if each[2]]
    labels = [label(key, length) for key, _, length in shown]
    view.chain("below", [*(start for _, start, _ in shown), end], soffit(-first), labels)
    return [view.finish()]


def _steps(stair: RcStair) -> list[XY]:
    number = max(1, min(round(stair.going / stair.tread), _MOST_STEPS))
    tread = stair.going / number
    rise = tread * stair.rise / stair.tread
    corners = [(step * tread, (step + up) * rise) for step in range(number) for up in (0, 1)]
    return [*corners, (stair.going, number * rise)]
