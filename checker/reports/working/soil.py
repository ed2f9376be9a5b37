"""The soil pressure under a pad, and its force and moment on a strip, as lines that can be redone.

None of them uses the solver's own sums.
"""

from checker.language.functions import SOIL
from checker.language.tree import Constant, Node, Operation, Reference
from checker.mechanics.soil import SoilPlane
from checker.reports.working.steps import (
    SOLVED,
    Add,
    WorkedStep,
    balance,
    formula,
    value_of,
    worked,
)

_PRESSURE, _SLOPE = "kN/m²", "kN/m³"
# A slope that changes a strip's pressure by less than this share alters no printed figure.
_LEVEL = 2e-4
# Of a strip that lifts both ways, from its corners' pressures. Moments are about an edge.
_FORCE = "(q_3^3 - q_4^3 - q_1^3 + q_2^3) / (6 * g * h)"
_FOURTHS = "(q_3^4 - q_4^4 - q_1^4 + q_2^4)"
_MOMENT = f"l * (q_3^3 - q_4^3) / (6 * g * h) - {_FOURTHS} / (24 * g^2 * h)"
_CROSS_MOMENT = f"B * (q_3^3 - q_1^3) / (6 * g * h) - {_FOURTHS} / (24 * g * h^2)"


def soil_contact(
    add: Add,
    heading: WorkedStep,
    solved: SoilPlane,
    N: Node,
    M_x: Node,
    M_y: Node,
    L: Node,
    B: Node,
) -> dict[str, WorkedStep]:
    symbols = {"centre": "q_0", "slope_along": "q_x", "slope_across": "q_y"}
    fields = {
        name: WorkedStep(symbols[name], label, float(getattr(solved, name)), unit)
        for (name, (_, label)), unit in zip(
            SOIL.fields.items(), (_PRESSURE, _SLOPE, _SLOPE), strict=True
        )
    }
    centre, along, across = fields.values()
    plane = "The pressure varies as a plane, with x along and y across."
    rise = abs(along.value) * value_of(L) + abs(across.value) * value_of(B)
    if rise <= 2 * centre.value * (1 + 1e-12):
        heading.origin = f"The whole pad bears. {plane}"
        centre.tree = formula("N / (L * B)", N=N, L=L, B=B)
        along.tree = formula("12 * M / (B * L^3)", M=M_x, L=L, B=B)
        across.tree = formula("12 * M / (L * B^3)", M=M_y, L=L, B=B)
        for step in fields.values():
            add(step)
    elif along.value and across.value:
        heading.origin = f"Solved by iteration, since part of the pad lifts. {plane}"
        for step in fields.values():
            step.origin = SOLVED
            add(step)
        _check_balance(
            add, Reference(centre), Reference(along), Reference(across), N, M_x, M_y, L, B
        )
    else:
        heading.origin = f"One end of the pad lifts. {plane}"
        slope, level, M, L, B = (
            (along, across, M_x, L, B) if along.value else (across, along, M_y, B, L)
        )
        tree = formula("3 * (L / 2 - abs(M) / N)", L=L, M=M, N=N)
        Y = add(worked("Y", "Length in bearing", tree, "mm"))
        slope.tree = formula(f"{'-' if slope.value < 0 else ''}2 * N / (B * Y^2)", N=N, B=B, Y=Y)
        centre.tree = formula("abs(g) * (Y - L / 2)", g=slope, Y=Y, L=L)
        level.origin = "There is no moment that way"
        for step in (slope, level, centre):
            add(step)
    return fields


def _check_balance(
    add: Add, q_0: Node, q_x: Node, q_y: Node, N: Node, M_x: Node, M_y: Node, L: Node, B: Node
) -> None:
    """Moments are taken about an edge, so that a small one is not lost in rounding."""
    ways = [("along", q_x, M_x, L), ("across", q_y, M_y, B)]
    ways.sort(key=lambda way: -abs(value_of(way[1])) * value_of(way[3]))
    (way, g, M, L), (other_way, h, M_other, B) = ways
    strip = q_0, g, h, formula("-L / 2", L=L), formula("L / 2", L=L), B
    checks = [("forces", _FORCE, N, "kN")]
    edge = formula("M + N * L / 2", M=M, N=N, L=L)
    checks.append((f"moments {way}, about an edge", _MOMENT, edge, "kN·m"))
    rise, side = abs(value_of(g)) * value_of(L) / 2, abs(value_of(h)) * value_of(B) / 2
    if side <= _LEVEL * (value_of(q_0) + rise + side):
        for (words, _, applied, unit), moment in zip(checks, (False, True), strict=True):
            balance(add, f"Equilibrium of {words}", _strip(add, moment, *strip), applied, unit)
        return
    names = {"g": g, "h": formula("abs(h)", h=h), "l": L, "B": B, **_corners(add, *strip)}
    edge = formula("abs(M) + N * B / 2", M=M_other, N=N, B=B)
    checks.append((f"moments {other_way}, about an edge", _CROSS_MOMENT, edge, "kN·m"))
    for words, text, applied, unit in checks:
        balance(add, f"Equilibrium of {words}", formula(text, **names), applied, unit)


def _corners(
    add: Add, q_0: Node, g: Node, h: Node, start: Node, end: Node, B: Node
) -> dict[str, WorkedStep]:
    """At the start and then at the end; at each, the harder pressed side first."""
    tree = formula("abs(h) * B / 2", h=h, B=B)
    rise = add(worked("q_e", "Rise of the plane from the centre line to a side", tree, _PRESSURE))
    corners: dict[str, WorkedStep] = {}
    for place, x in enumerate((start, end), 1):
        tree = formula("q_0 + g * x", q_0=q_0, g=g, x=x)
        middle = add(
            worked(f"q_s{place}", f"Pressure plane midway along end {place}", tree, _PRESSURE)
        )
        for sign in "+-":
            number = len(corners) + 1
            tree = formula(f"max(0, q {sign} rise)", q=middle, rise=rise)
            step = worked(f"q_c{number}", f"Soil pressure at corner {number}", tree, _PRESSURE)
            corners[f"q_{number}"] = add(step)
    return corners


def soil_force(add: Add, *strip: Node) -> Node:
    return _strip(add, False, *strip)


def soil_moment(add: Add, *strip: Node) -> Node:
    return _strip(add, True, *strip)


def _doubled(node: Node) -> Node:
    match node:
        case Operation("/", (whole, Constant(2.0))):
            return whole
    return formula("2 * x", x=node)


def _strip(
    add: Add, as_moment: bool, q_0: Node, g: Node, h: Node, start: Node, end: Node, B: Node
) -> Node:
    """The force on a strip, or else its moment about the start, by the simplest true formula."""
    first, last = (value_of(q_0) + value_of(g) * value_of(x) for x in (start, end))
    side = abs(value_of(h)) * value_of(B) / 2
    peak = max(first, last) + side
    if value_of(end) <= value_of(start) or peak <= 0:
        return Constant(0.0, "kN·m" if as_moment else "kN")
    centred = value_of(start) == -value_of(end)
    tree = _doubled(end) if centred else formula("end - start", start=start, end=end)
    names: dict[str, WorkedStep | Node] = {"q_0": q_0, "g": g, "B": B, "start": start, "end": end}
    names["h"] = formula("abs(h)", h=h)
    names["l"] = add(worked("l_s", "Length of the strip", tree, "mm"))

    def line(name: str, symbol: str, label: str, text: str, unit: str = _PRESSURE) -> None:
        names[name] = add(worked(symbol, label, formula(text, **names), unit))

    at_start = "q_1", "q_s1", "Soil pressure at the strip's start", "q_0 + g * start"
    at_end = "q_2", "q_s2", "Soil pressure at the strip's end", "q_0 + g * end"
    bears = min(first, last) - side >= 0
    if bears and (first == last or (centred and not as_moment)):
        force, moment = "q_0 * B * l", "q_0 * B * l^2 / 2"
    elif bears:
        line(*at_start)
        line(*at_end)
        force, moment = "(q_1 + q_2) * B * l / 2", "(q_1 + 2 * q_2) * B * l^2 / 6"
    elif side <= _LEVEL * peak:
        line(*(at_end if last > first else at_start))
        q, arm = ("q_2", "(l - Y / 3)") if last > first else ("q_1", "Y / 3")
        line("Y", "Y_s", "Length of the strip in bearing", f"{q} / abs(g)", "mm")
        force, moment = f"{q} * B * Y / 2", f"{q} * B * Y / 2 * {arm}"
    elif abs(last - first) <= _LEVEL * peak:
        edge = "q_0 + g * (start + end) / 2 + h * B / 2"
        line("q", "q_s", "Soil pressure at the strip's edge", edge)
        force, moment = "q^2 * l / (2 * h)", "q^2 * l^2 / (4 * h)"
    else:
        names |= _corners(add, q_0, g, h, start, end, B)
        force, moment = _FORCE, _MOMENT
    return formula(moment if as_moment else force, **names)
