"""Places anchors that are given by their count, gauge and pitch."""

from contextlib import suppress
from typing import Any

from checker.problems import BadValueError
from checker.readers.notation.element import WrittenElement
from checker.readers.notation.sizes import sides_of
from checker.units import parse_quantity

_ANCHORS = ("anchors",)
_SPACINGS = ("pitch", "gauge")
_MOST = 200
# No standard hole has more clearance, in mm: IS 800:2007, Table 19.
_STANDARD_CLEARANCE = 3


def place_anchors(element: WrittenElement, turned: bool) -> None:
    """`turned` says that the element's sizes are written with the width first."""
    anchors = element.part(_ANCHORS)
    if not isinstance(anchors, dict):
        return
    _read_spacing(element, anchors, turned)
    figures = {
        key: _figure(element, key, anchors.pop(key))
        for key in ("count", *_SPACINGS, "edge", "hole_diameter")
        if key in anchors
    }
    if not all(figures.values()):
        return
    if hole := figures.pop("hole_diameter", None):
        _read_hole(element, anchors, hole)
    edge = figures.pop("edge", None)
    if not anchors.keys().isdisjoint(("along", "across", "positions")):
        _check_layout(element, anchors, figures)
    elif figures or edge:
        if edge:
            _space_by_edge(element, figures, edge)
        _lay_out(element, figures)


def _read_spacing(element: WrittenElement, anchors: dict[str, Any], turned: bool) -> None:
    if (spacing := anchors.pop("spacing", None)) is None:
        return
    origin = (*_ANCHORS, "spacing")
    with element.reading(origin):
        sides = [side.text for side in sides_of(str(spacing))]
        if len(sides) != 2:
            raise BadValueError("It needs two spacings.", "Write it as pitch x gauge.")
        element.add(
            _ANCHORS, dict(zip(_SPACINGS, sides[:: -1 if turned else 1], strict=True)), origin
        )


def _figure(element: WrittenElement, key: str, given: object) -> float:
    """0 where it is at fault."""
    with element.reading((*_ANCHORS, key)):
        value = parse_quantity(given, "" if key == "count" else "mm")
        if key == "count" and not (value.is_integer() and 0 < value <= _MOST):
            raise BadValueError(f"It is not a whole number from 1 to {_MOST}.", "Correct it.")
        if value <= 0:
            raise BadValueError("It is not above zero.", "Give its real size, or remove it.")
        return value
    return 0


def _length_at(element: WrittenElement, *path: str) -> float | None:
    """A faulty value is left for the model to report."""
    with suppress(BadValueError):
        return parse_quantity(element.part(path), "mm")
    return None


def _read_hole(element: WrittenElement, anchors: dict[str, Any], hole: float) -> None:
    diameter = _length_at(element, "anchors", "diameter")
    if diameter and hole > diameter + _STANDARD_CLEARANCE:
        element.add(_ANCHORS, {"holes": "oversize"}, (*_ANCHORS, "hole_diameter"))
        element.notes.append(
            f"A hole over {_STANDARD_CLEARANCE} mm wider than its anchor is checked as the "
            "code's oversize hole"
        )


def _check_layout(
    element: WrittenElement, anchors: dict[str, Any], figures: dict[str, float]
) -> None:
    def number(key: str) -> int:
        given = anchors.get(key, ())
        return len(given) if isinstance(given, list) else int(key in anchors)

    placed = number("positions") or number("along") * number("across")
    for key in figures:
        if key in _SPACINGS:
            cause = "The anchors are also placed by their offsets."
            element.faults.append(BadValueError(cause, "Keep one of the two.", (*_ANCHORS, key)))
        elif placed and placed != figures[key]:
            cause = f"It is {figures[key]:g}, but the offsets place {placed}."
            remedy = "Offsets are from the plate's centre: write ±190, or 380 c/c."
            element.faults.append(BadValueError(cause, remedy, (*_ANCHORS, key)))


def _space_by_edge(element: WrittenElement, figures: dict[str, float], edge: float) -> None:
    """Four anchors at one distance from the edges stand in the plate's corners."""
    for key, side in (("pitch", "length"), ("gauge", "width")):
        size = _length_at(element, "plate", side)
        if figures.get("count") != 4 or key in figures or not size:
            continue
        if size <= 2 * edge:
            cause = f"It is half of the plate's {side}, or more."
            element.faults.append(BadValueError(cause, "Check both.", (*_ANCHORS, "edge")))
            return
        figures[key] = size - 2 * edge
        element.notes.append(f"The anchors' {key} is the plate's {side} less two edge distances")


def _lay_out(element: WrittenElement, figures: dict[str, float]) -> None:
    """Two lines of anchors, the gauge apart, with the pitch between one row and the next."""
    count = int(figures.get("count", 0))
    rows, pitch = count // 2, figures.get("pitch", 0.0)
    wanted = ("count", "gauge") if count == 2 else ("count", "gauge", "pitch")
    length = _length_at(element, "plate", "length")
    if lacking := [key for key in wanted if key not in figures]:
        names = tuple(f"anchors.{key}" for key in lacking)
        _leave_out(element, f"{' and '.join(names)} not given", names)
    elif count % 2 or (count == 2 and pitch):
        _leave_out(element, f"a gauge and a pitch do not show where {count} anchors stand")
    elif rows > 2 and length and pitch * (rows - 1) >= length:
        _leave_out(element, f"{rows} rows at a pitch of {pitch:g} mm do not fit on the plate")
    else:
        along = [f"{pitch * (row - (rows - 1) / 2) + 0:g}" for row in range(rows)]
        across = [f"{sign * figures['gauge'] / 2:g}" for sign in (-1, 1)]
        element.add(_ANCHORS, {"along": along}, (*_ANCHORS, "pitch" if pitch else "count"))
        element.add(_ANCHORS, {"across": across}, (*_ANCHORS, "gauge"))
        element.notes.append(
            "Anchors are placed about the plate's centre in two lines, with the gauge across the "
            "web and the pitch from row to row along it"
        )


def _leave_out(
    element: WrittenElement,
    reason: str,
    keys: tuple[str, ...] = ("anchors.along", "anchors.across"),
) -> None:
    del element.keys["anchors"]
    cause = f"The anchors are not checked, since their places are not known: {reason}."
    remedy = "Give count, gauge and pitch, or the offsets along and across."
    element.lacking.append((BadValueError(cause, remedy, _ANCHORS), keys))


def note_lopsided_anchors(element: WrittenElement) -> None:
    """Spacings that are typed as offsets put every anchor to one side."""
    # A single anchor has a warning of its own, among the rules.
    lines = [element.part((*_ANCHORS, key)) for key in ("along", "across")]
    if not any(isinstance(each, list) and len(each) > 1 for each in lines):
        return
    for key in ("along", "across"):
        given = element.part((*_ANCHORS, key))
        with suppress(BadValueError):
            listed = given if isinstance(given, list) else [given]
            offsets = [parse_quantity(each, "mm") for each in listed]
            if offsets and (min(offsets) > 0 or max(offsets) < 0):
                size = abs(offsets[0])
                cause = "Every anchor is on one side of the plate's centre."
                remedy = f"Write ±{size:g} for a pair of offsets, or {size:g} c/c for a spacing."
                element.doubtful.append(BadValueError(cause, remedy, (*_ANCHORS, key)))
                return
