"""A reinforced section at failure, force by force, with a check of its equilibrium."""

from checker.language.tree import Node, Reference
from checker.mechanics.column_section import ColumnSection, ConcreteCurve, SteelCurve
from checker.mechanics.interaction import (
    balanced_fall,
    contour_utilisation,
    moment_at,
    solve_section,
)
from checker.mechanics.section_state import BarLayer, SectionState
from checker.mechanics.shapes import Point
from checker.reports.working.steps import Add, WorkedStep, balance, formula, value_of, worked
from checker.units import format_number, format_quantity

Fields = dict[str, WorkedStep]


def concrete_curve(add: Add, heading: WorkedStep, curve: ConcreteCurve, *arguments: Node) -> Fields:
    heading.origin = (
        f"The stress is {_figure(curve.stress)} r (2 − r) MPa, where r is the strain over "
        f"{curve.peak_strain:g}, and at most 1. Concrete takes no tension. It fails at a strain of "
        f"{curve.ultimate_strain:g}, less {curve.relief:g} times the least strain where the whole "
        "section is compressed."
    )
    return {}


def steel_curve(add: Add, heading: WorkedStep, curve: SteelCurve, *arguments: Node) -> Fields:
    corners = dict.fromkeys(zip(*curve, strict=True))
    listed = ", ".join(f"{_figure(stress)} MPa at {_strain(at)}" for at, stress in corners)
    heading.origin = f"The stress rises in straight lines to {listed}, and is level from there."
    return {}


def column_section(
    add: Add, heading: WorkedStep, section: ColumnSection, *arguments: Node
) -> Fields:
    heading.origin = (
        "Plane sections stay plane. x lies along the depth and y across it, from the centre "
        "towards the compressed faces. A bar carries its own stress less the concrete's."
    )
    return {}


def _figure(value: float) -> str:
    return format_number(value).replace("-", "−")


def _strain(value: float) -> str:
    return f"{round(value, 6) + 0:.6f}".replace("-", "−")


def _place(point: Point) -> str:
    return f"({_figure(round(point.along, 6) + 0)}, {_figure(round(point.across, 6) + 0)})"


def _found(add: Add, symbol: str, label: str, value: float, unit: str, origin: str) -> WorkedStep:
    step = WorkedStep(symbol, label, value, unit)
    step.origin = origin
    return add(step)


def section_utilisation(
    add: Add, section: ColumnSection, axial: Node, moment: Node, minor: Node
) -> Node:
    loads = [value_of(each) for each in (axial, moment, minor)]
    failure = solve_section(section, *loads)
    if not failure.utilisation:
        return formula("0")
    if loads[0] < 0 and not any(loads[1:]):
        origin = "Every bar is at its design strength, and the concrete has cracked"
        pull = loads[0] / failure.utilisation
        return formula("P / R", P=axial, R=_found(add, "P_r", "Resistance", pull, "kN", origin))
    resisted = _resistances(add, SectionState(section, *failure[1:]))
    sides = 1.0, section.depth, section.width
    applied = [axial, *(formula("abs(M)", M=M) if value_of(M) < 0 else M for M in (moment, minor))]
    # The largest force gives the ratio, and the others must then balance.
    first, *others = sorted(resisted, key=lambda index: -abs(loads[index]) / sides[index])
    ratio = formula("F / R", F=applied[first], R=resisted[first])
    for index in sorted(others):
        what = ("forces", "moments about the major axis", "moments about the minor axis")[index]
        scaled = formula("R * u", R=resisted[index], u=ratio)
        slack = 1e-6 * abs(loads[first]) / sides[first] * sides[index]
        if loads[index]:
            balance(
                add, f"Equilibrium of {what}", scaled, applied[index], resisted[index].unit, slack
            )
    return ratio


def _resistances(add: Add, state: SectionState) -> dict[int, WorkedStep]:
    """The force, and each moment that there is, by their places in (P, Mx, My)."""
    origin = "Found by iteration, so that the resistances are in proportion to the loads"
    _found(add, "epsilon_max", "Strain at the most compressed corner", state.top_strain, "", origin)
    ways = {1: ("x", "along the depth", "major"), 2: ("y", "across the width", "minor")}
    ways = {index: way for index, way in ways.items() if state[index]}
    for index, (axis, way, _) in ways.items():
        fall = (state.fall_along, state.fall_across)[index - 1]
        _found(add, f"Delta_{axis}", f"Fall in strain {way}", fall, "", "From the same iteration")
    force, centre = state.concrete()
    corners = ", ".join(map(_place, state.zone()))
    origin = f"The stress over the area with corners {corners}"
    concrete = _found(add, "C_c", "Force in the concrete", force, "kN", origin)
    groups = state.bar_groups()
    listing = add(WorkedStep("", "Each bar: place, strain, mm² × MPa = kN", None, ""))
    listing.origin = ";  ".join(map(_bar_force, groups))
    steel = _found(
        add, "F_s", "Force in all the bars", sum(g.force for g in groups), "kN", "Their sum"
    )
    total = formula("C + F", C=concrete, F=steel)
    resisted = {0: add(worked("P_r", "Axial force at failure", total, "kN"))}
    for index, (axis, _, name) in ways.items():
        label, origin = f"Offset of the concrete's force in {axis}", "The centroid of that stress"
        arm = _found(add, f"{axis}_c", label, centre[index - 1], "mm", origin)
        moment = sum(group.force * group.centre[index - 1] for group in groups)
        origin = f"The sum of each bar's force times its {axis}"
        bars = _found(
            add, f"M_s{axis}", f"Moment of the bars about the {name} axis", moment, "kN·m", origin
        )
        total = formula("C * x + M", C=concrete, x=arm, M=bars)
        resisted[index] = add(
            worked(f"M_r{axis}", f"Moment at failure about the {name} axis", total, "kN·m")
        )
    return resisted


def _bar_force(group: BarLayer) -> str:
    stress = _figure(group.steel_stress)
    if group.concrete_stress:
        stress = f"({stress} − {_figure(group.concrete_stress)})"
    count = f"{group.bars} bars at " if group.bars > 1 else ""
    force = f"{_figure(group.area)} × {stress} = {_figure(group.force / 1e3)}"
    return f"{count}{_place(group.centre)}, {_strain(group.strain)}, {force}".replace(" ", "\xa0")


def _forces_in_words(state: SectionState) -> str:
    """For bending about one axis."""
    force, centre = state.concrete()
    depth = state.section.depth * state.top_strain / state.fall_along
    bars = ", ".join(
        f"{_figure(group.force / 1e3)} at {_figure(round(group.centre.along, 6) + 0)}"
        for group in state.bar_groups()
    )
    return (
        f"The neutral axis is {format_quantity(depth, 'mm')} deep. In kN, at mm from the centre, "
        f"the concrete carries {_figure(force / 1e3)} at {_figure(centre.along)}, "
        f"and the bars {bars}"
    )


def balanced_load(add: Add, section: ColumnSection, strain: Node) -> Node:
    state = SectionState(section, balanced_fall(section, value_of(strain)), 0.0)
    force, steel = state.concrete()[0], sum(group.force for group in state.bar_groups())
    return formula(
        "C + F",
        C=_found(
            add, "C_b", "Force in the concrete at balance", force, "kN", _forces_in_words(state)
        ),
        F=_found(add, "F_b", "Force in all the bars at balance", steel, "kN", "The sum of those"),
    )


def balanced_load_minor(add: Add, section: ColumnSection, strain: Node) -> Node:
    return balanced_load(add, section.turned(), strain)


def contour(add: Add, section: ColumnSection, *arguments: Node) -> Node:
    """The load contour at the load as applied, as it is done by hand, and then at failure."""
    axial, moment, minor, *exponent = arguments
    ratio = contour_utilisation(section, *map(value_of, arguments))
    if not ratio:
        return formula("0")
    if applied := _contour_sum(
        add, section, axial, (moment, minor), exponent, "1", "under this load"
    ):
        add(worked("", "Sum of the two terms under this load", applied, ""))
    origin = "Found by iteration: the load, divided by this, brings that sum to 1"
    found = _found(add, "u_f", "Load over the load at failure", ratio, "", origin)
    raised = add(worked("P_f", "Axial force at failure", formula("P / u", P=axial, u=found), "kN"))
    moments = formula("M / u", M=moment, u=found), formula("M / u", M=minor, u=found)
    if total := _contour_sum(add, section, Reference(raised), moments, exponent, "f", "at failure"):
        balance(add, "Sum of the two terms at failure", total, formula("1"), "", 1e-6)
    return Reference(found)


def _contour_sum(
    add: Add,
    section: ColumnSection,
    axial: Node,
    moments: tuple[Node, Node],
    exponent: list[Node],
    index: str,
    when: str,
) -> Node | None:
    """None where the axial force alone is more than the section can carry."""
    names: dict[str, WorkedStep | Node] = {}
    axes = ("x", "major", section), ("y", "minor", section.turned())
    for (axis, name, turned), moment in zip(axes, moments, strict=True):
        resistance, fall = moment_at(turned, value_of(axial))
        if not resistance:
            return None
        label = f"Resistance about the {name} axis alone, {when}"
        origin = _forces_in_words(SectionState(turned, fall, 0.0))
        names[f"R{axis}"] = _found(add, f"M_u{axis}{index}", label, resistance, "kN·m", origin)
        names[f"M{axis}"] = formula("abs(M)", M=moment) if value_of(moment) < 0 else moment
    figures = dict(zip(("start", "low", "end", "high"), exponent, strict=True))
    text = "low + (high - low) * min(max((P - start) / (end - start), 0), 1)"
    symbol = "alpha_n" if index == "1" else f"alpha_n{index}"
    power = add(worked(symbol, f"Exponent {when}", formula(text, P=axial, **figures), ""))
    return formula("(Mx / Rx)^a + (My / Ry)^a", a=power, **names)
