"""One view of an element: shapes in mm with y upward, and dimensions set clear of them."""

from collections.abc import Iterable, Sequence
from html import escape
from itertools import pairwise
from typing import NamedTuple

from checker.printable import printable

XY = tuple[float, float]

_INK, _FAILING, _LOAD = "#1f2933", "#b3261e", "#1c5d99"
_STYLES = {
    "steel": f'fill="#66727f" stroke="{_INK}" stroke-width=".5"',
    "plate": f'fill="#dde3ea" stroke="{_INK}" stroke-width=".8"',
    "beyond": f'fill="#f1f4f7" stroke="{_INK}" stroke-width=".6"',
    "fitting": f'fill="#b4c0cc" stroke="{_INK}" stroke-width=".6"',
    "concrete": 'fill="#f4f1ea" stroke="#8d8779" stroke-width=".6"',
    "open": 'fill="#f4f1ea"',
    "bolt": f'fill="#fff" stroke="{_INK}" stroke-width=".9"',
    "hidden": f'fill="none" stroke="{_INK}" stroke-width=".6" stroke-dasharray="3 2"',
    "centre": 'fill="none" stroke="#7b8794" stroke-width=".4" stroke-dasharray="8 2 1 2"',
    "thin": f'fill="none" stroke="{_INK}" stroke-width=".45"',
    "bar": f'fill="none" stroke="{_INK}" stroke-width="1.3" stroke-linejoin="round"',
    "failing": f'fill="none" stroke="{_FAILING}" stroke-width="1.2"',
    "load": f'fill="#d3e5f5" stroke="{_LOAD}" stroke-width=".9"',
    "shade": 'fill="#a9cbec"',
    "arrow": f'fill="none" stroke="{_LOAD}" stroke-width="1.1"',
}
_FONT = "'Segoe UI',Carlito,Helvetica,Arial,'Libertinus Serif','DejaVu Sans Mono',sans-serif"
# In px: the height of a line of text, a generous width of a letter, and between dimension lines.
_LINE, _LETTER, _TIER = 13.0, 5.3, 17.0
_LONGEST_LABEL = 60


class Label(NamedTuple):
    """A text on a drawing, with the design's keys that it shows."""

    text: str
    failing: bool = False
    # The keys of the design that it shows, where a page is to find it by them.
    keys: tuple[str, ...] = ()

    @property
    def shown(self) -> str:
        return "✗ " * self.failing + printable(self.text)[:_LONGEST_LABEL]

    @property
    def width(self) -> float:
        # A failing label is bold, and its sign may bring a wider font with it.
        return _LETTER * len(self.shown) * (1.35 if self.failing else 1)


class Drawing(NamedTuple):
    """A finished view, as SVG.

    `body` is SVG within `box`, which is left, top, width and height.
    """

    title: str
    body: str
    box: tuple[float, float, float, float]

    @property
    def svg(self) -> str:
        left, top, width, height = (round(side) for side in self.box)
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="{left} {top} {width} {height}" '
            f'width="{width}" height="{height}" role="img" font-family="{_FONT}" font-size="10.5" '
            f'fill="{_INK}"><title>{escape(printable(self.title))}</title>{self.body}</svg>'
        )


class Diagram(NamedTuple):
    """Drawings of what one load does. `subject` starts their caption, where it is not the whole."""

    drawings: list[Drawing]
    subject: str = ""


def _n(value: float) -> str:
    return f"{round(value, 1) + 0:g}"


class View:
    """A view to scale that is being drawn.

    Draw the shapes first: dimensions and notes stand outside whatever is there by then.
    """

    def __init__(self, title: str, scale: float) -> None:
        self.title = title
        self.scale = scale
        self._parts: list[str] = []
        self._points: list[XY] = []
        self._edges: dict[str, float] = {}
        self._notes: list[tuple[XY, Label]] = []

    def _px(self, point: XY) -> XY:
        return point[0] * self.scale, -point[1] * self.scale

    def _path(self, points: Sequence[XY], style: str, closed: bool = False) -> None:
        self._points += points
        path = "M" + "L".join(f"{_n(x)} {_n(y)}" for x, y in points) + "Z" * closed
        self._parts.append(f'<path d="{path}" {_STYLES[style]}/>')

    def line(self, points: Iterable[XY], style: str) -> None:
        self._path([self._px(point) for point in points], style)

    def polygon(self, points: Iterable[XY], style: str) -> None:
        self._path([self._px(point) for point in points], style, closed=True)

    def rectangle(self, left: float, right: float, bottom: float, top: float, style: str) -> None:
        self.polygon(((left, bottom), (right, bottom), (right, top), (left, top)), style)

    def centred(self, length: float, width: float, style: str) -> None:
        self.rectangle(-length / 2, length / 2, -width / 2, width / 2, style)

    def circle(self, centre: XY, diameter: float, style: str) -> None:
        (x, y), radius = self._px(centre), max(diameter * self.scale / 2, 1.2)
        self._points += [(x - radius, y - radius), (x + radius, y + radius)]
        self._parts.append(f'<circle cx="{_n(x)}" cy="{_n(y)}" r="{_n(radius)}" {_STYLES[style]}/>')

    def arrow(self, start: XY, end: XY, style: str = "arrow") -> None:
        (x0, y0), (x1, y1) = self._px(start), self._px(end)
        back = complex(x0 - x1, y0 - y1)
        barbs = [complex(x1, y1) + back / abs(back) * complex(5, side) for side in (2, -2)]
        self._path([(x0, y0), (x1, y1)], style)
        self._path(
            [(barbs[0].real, barbs[0].imag), (x1, y1), (barbs[1].real, barbs[1].imag)], style
        )

    def text(self, point: XY, label: Label, shift: XY = (0, 0), anchor: str = "middle") -> None:
        """`shift` is in px, to the right and upward."""
        x, y = self._px(point)
        self._text((x + shift[0], y - shift[1]), label, anchor)

    def _text(self, at: XY, label: Label, anchor: str = "middle", upright: bool = False) -> None:
        x, y = at
        start = -label.width * {"start": 0, "middle": 0.5, "end": 1}[anchor]
        corners = [(start, -10), (start + label.width, 3)]
        self._points += [(x + b, y - a) if upright else (x + a, y + b) for a, b in corners]
        turned = f' transform="rotate(-90 {_n(x)} {_n(y)})"' if upright else ""
        marked = f' fill="{_FAILING}" font-weight="bold"' if label.failing else ""
        if label.keys:
            marked += f' data-keys="{escape(" ".join(label.keys))}"'
        self._parts.append(
            f'<text x="{_n(x)}" y="{_n(y)}" text-anchor="{anchor}"{turned}{marked}>'
            f"{escape(label.shown)}</text>"
        )

    def _edge(self, side: str) -> float:
        if not self._edges:
            xs, ys = zip(*self._points, strict=True)
            self._edges = {"left": min(xs), "right": max(xs), "above": min(ys), "below": max(ys)}
        return self._edges[side]

    def dimension(self, side: str, start: float, end: float, reach: float, label: Label) -> None:
        self.chain(side, (start, end), reach, [label])

    def chain(self, side: str, stops: Sequence[float], reach: float, labels: list[Label]) -> None:
        """Dimensions in one line, `left`, `above` or `below`. Witness lines start at `reach`."""
        upright, outward = side == "left", 1 if side == "below" else -1
        level = self._edge(side) + outward * (_TIER + 2 * outward)
        self._edges[side] = level + min(outward, 0) * 4

        def at(along: float, off: float) -> XY:
            return (off, -along) if upright else (along, off)

        places = [stop * self.scale for stop in stops]
        root = reach * self.scale * (1 if upright else -1) + outward * 2
        for place in places:
            self._path([at(place, root), at(place, level + outward * 3)], "centre")
        free = -float("inf")
        for index, (ends, label) in enumerate(zip(pairwise(places), labels, strict=True)):
            low, high = sorted(ends)
            style = "failing" if label.failing else "thin"
            self._path([at(low, level), at(high, level)], style)
            for place in ends:
                self._path([at(place - 2.2, level + 2.2), at(place + 2.2, level - 2.2)], style)
            middle = (low + high) / 2
            if label.width > high - low + 4 and index in (0, len(labels) - 1):
                beyond = label.width / 2 + 3
                middle = high + beyond if index == len(labels) - 1 else low - beyond
            if middle - label.width / 2 >= free:
                self._text(at(middle, level - 3), label, upright=upright)
                free = middle + label.width / 2

    def note(self, point: XY, *labels: Label) -> None:
        """Words at the right, with a leader to `point`."""
        self._notes += [(self._px(point), label) for label in labels]

    def finish(self) -> Drawing:
        column, row, led = self._edge("right") + 14, -float("inf"), None
        for point, label in sorted(self._notes, key=lambda note: note[0][1]):
            row = max(point[1], row + _LINE + 3 * (point != led))
            if point != led:
                self._path([point, (column - 8, row), (column - 2, row)], "thin")
                self._parts.append(f'<circle cx="{_n(point[0])}" cy="{_n(point[1])}" r="1.2"/>')
            self._text((column, row + 3.5), label, "start")
            led = point
        xs, ys = zip(*self._points, strict=True)
        box = min(xs) - 3, min(ys) - 3, max(xs) - min(xs) + 6, max(ys) - min(ys) + 6
        return Drawing(self.title, "".join(self._parts), box)
