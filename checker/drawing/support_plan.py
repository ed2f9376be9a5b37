"""A plan of a building's supports, each marked by its utilisation in colour, shape and figures."""

from collections.abc import Sequence
from html import escape
from typing import NamedTuple

from checker.drawing.view import Drawing
from checker.printable import printable
from checker.units import format_number

# In px: the room for the supports, the room round them, and the size of one's label.
_WIDTH, _HEIGHT, _MARGIN = 760.0, 520.0, 52.0
_LABEL_WIDTH, _LABEL_HEIGHT = 50.0, 42.0
_LONGEST_MARK = 9
_INK, _GRID = "#1f2933", "#cfd6dd"
_CIRCLE = "M-1 0a1 1 0 1 0 2 0a1 1 0 1 0-2 0"
_SQUARE, _TRIANGLE, _DIAMOND = "M-1-1H1V1H-1Z", "M0-1.2L1.2 1H-1.2Z", "M0-1.3L1.3 0L0 1.3L-1.3 0Z"
# The legend: each band's words, fill and shape.
_BANDS = {
    "low": ("up to 0.5", "#dcefe0", _CIRCLE),
    "middle": ("0.5 to 0.8", "#7fc08f", _CIRCLE),
    "high": ("over 0.8, and passes", "#1b6e35", _CIRCLE),
    "waived": ("waived", "#6ea8dc", _DIAMOND),
    "unchecked": ("not fully checked", "#f2b84b", _TRIANGLE),
    "fail": ("fails, or is in error", "#d3352b", _SQUARE),
}


class PlannedSupport(NamedTuple):
    """A support at `position`, in mm to the right and up the page, with the result of its mark."""

    name: str
    position: tuple[float, float]
    mark: str
    status: str
    utilisation: float | None = None
    # The utilisation as it is printed.
    figure: str = ""

    @property
    def band(self) -> str:
        if self.status in ("fail", "error"):
            return "fail"
        if self.status not in ("pass", "warning"):
            return "waived" if self.status == "waived" else "unchecked"
        ratio = self.utilisation or 0.0
        return "low" if ratio <= 0.5 else "middle" if ratio <= 0.8 else "high"


def support_plan(supports: Sequence[PlannedSupport]) -> Drawing:
    """To scale, of one support or more. Labels that would overlap are left to a tooltip.

    Each support is a group with the attributes `data-support` and `data-mark`.
    """
    xs, ys = (sorted({round(each.position[axis]) for each in supports}) for axis in (0, 1))
    span_x, span_y = xs[-1] - xs[0], ys[-1] - ys[0]
    scale = min(_WIDTH / max(span_x, 1), _HEIGHT / max(span_y, 1), 0.025)
    width, height = span_x * scale, span_y * scale

    def place(x: float, y: float) -> tuple[float, float]:
        return round((x - xs[0]) * scale, 1), round((ys[-1] - y) * scale, 1)

    radius = min(7.0, max(2.0, ((width + 50) * (height + 50) / len(supports)) ** 0.5 / 4))
    # A model's own coordinate may run down the page, so distances are given in place of it.
    columns = [(place(x, 0)[0], x - xs[0]) for x in xs]
    parts = _grid(columns, [(place(0, y)[1], y - ys[0]) for y in ys], height)
    labelled: list[tuple[float, float]] = []
    markers = []
    # The worst has the first claim to a label, and is drawn last, on top.
    for each in sorted(supports, key=_severity):
        x, y = place(*each.position)
        clear = all(abs(x - a) >= _LABEL_WIDTH or abs(y - b) >= _LABEL_HEIGHT for a, b in labelled)
        if clear := clear and (radius > 4 or each.band == "fail"):
            labelled.append((x, y))
        markers.append(_support(each, x, y, radius, clear))
    legend, legend_width = _legend({each.band for each in supports}, height + _MARGIN + 14)
    box = -_MARGIN - 14, -28.0, max(width, legend_width) + 2 * _MARGIN, height + _MARGIN + 54
    return Drawing("Plan of the supports", "".join([*parts, *reversed(markers), legend]), box)


def _severity(support: PlannedSupport) -> tuple[int, float]:
    return -list(_BANDS).index(support.band), -(support.utilisation or 0.0)


def _text(x: float, y: float, words: str, anchor: str = "middle", style: str = "") -> str:
    shown = escape(printable(words))
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}"{style}>{shown}</text>'


def _marker(band: str, x: float, y: float, radius: float) -> str:
    _, fill, shape = _BANDS[band]
    return (
        f'<path d="{shape}" transform="translate({x:.1f} {y:.1f}) scale({radius:.1f})" '
        f'fill="{fill}" stroke="{_INK}" stroke-width=".1"/>'
    )


def _support(support: PlannedSupport, x: float, y: float, radius: float, labelled: bool) -> str:
    name, mark = (escape(printable(each)) for each in (support.name, support.mark))
    about = " ".join(filter(None, (mark or "no element", support.status, support.figure)))
    parts = [f"<title>Support {name}: {about}</title>", _marker(support.band, x, y, radius)]
    if labelled:
        weight = ' font-weight="bold"' if support.band == "fail" else ""
        parts.append(_text(x, y - radius - 4, support.mark[:_LONGEST_MARK], style=weight))
        parts.append(_text(x, y + radius + 11, support.figure, style=weight))
        parts.append(_text(x + radius + 3, y + 3, support.name[:5], "start", ' font-size="8"'))
    return f'<g data-support="{name}" data-mark="{mark}">{"".join(parts)}</g>'


def _grid(
    columns: list[tuple[float, int]], rows: list[tuple[float, int]], height: float
) -> list[str]:
    """Lines through the supports, each with its distance from the first, where there is room."""
    parts, style = [], f'stroke="{_GRID}" stroke-width=".6"'
    free = -float("inf")
    for x, value in columns:
        if x >= free:
            parts.append(f'<path d="M{x} -22V{height + 28:.1f}" {style}/>')
            parts.append(_text(x, height + 40, f"{format_number(value / 1000)} m"))
            free = x + 42
    free = -float("inf")
    for y, value in reversed(rows):
        if y >= free:
            parts.append(f'<path d="M-24 {y}H{columns[-1][0] + 24:.1f}" {style}/>')
            parts.append(_text(-27, y + 3.5, f"{format_number(value / 1000)} m", "end"))
            free = y + 16
    return parts


def _legend(bands: set[str], y: float) -> tuple[str, float]:
    """Its markup and its width."""
    parts, x = [_text(-_MARGIN, y + 3.5, "Utilisation:", "start")], 20.0
    for band, (words, _, _) in _BANDS.items():
        if band in bands:
            parts += [_marker(band, x, y, 5), _text(x + 10, y + 3.5, words, "start")]
            x += 30 + 5.2 * len(words)
    return "".join(parts), x - _MARGIN
