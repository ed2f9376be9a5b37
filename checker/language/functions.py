"""The functions that a rule may call, with the kinds that they take and give."""

import math
from collections.abc import Callable
from functools import reduce
from typing import Any, NamedTuple

from checker import array_math
from checker.array_math import Number
from checker.language import tree
from checker.language.anchor_functions import ANCHOR_FUNCTIONS
from checker.language.section_functions import SECTION_FUNCTIONS
from checker.language.tree import Kind, Record
from checker.mechanics.effective_area import area_within, projection_for
from checker.mechanics.groups import greatest_share, shared_lift
from checker.mechanics.pressure import bearing_on_half, solve_contact
from checker.mechanics.soil import soil_contact, soil_force, soil_moment
from checker.units import AREA, FORCE, LENGTH, MOMENT, RATIO, STRESS, Dimension

POINTS, LENGTHS, FORCES = tree.POINTS, tree.LENGTHS, tree.FORCES
RECTANGLES = "a list of rectangles"
MOMENTS = "a list of moments"
LIST_OF: dict[Kind, Kind] = {LENGTH: LENGTHS, FORCE: FORCES, MOMENT: MOMENTS}
CURVE = "a curve of stress and strain"
SHARES = "a list of shares"

_SLOPE = Dimension(1, -3)
_LINE_LOAD = Dimension(1, -1)
CONTACT = Record(
    "the pressure under a plate",
    {
        "centre": (STRESS, "Pressure plane at the plate's centre"),
        "slope_along": (_SLOPE, "Slope of the pressure plane, along"),
        "slope_across": (_SLOPE, "Slope of the pressure plane, across"),
        "compression": (FORCE, "Total bearing force"),
        "tension": (FORCE, "Total tension in the anchors"),
        "greatest_tension": (FORCE, "Tension in the most loaded anchor"),
        "resisted_moment": (MOMENT, "Moment resisted by bearing and anchors"),
        "resisted_moment_minor": (MOMENT, "Minor moment resisted by bearing and anchors"),
    },
)
SOIL = Record(
    "the soil pressure under a pad",
    {
        "centre": (STRESS, "Pressure plane at the pad's centre"),
        "slope_along": (_SLOPE, "Slope of the pressure plane, along"),
        "slope_across": (_SLOPE, "Slope of the pressure plane, across"),
    },
)
# A plane of pressure, by its centre and slopes; then a strip's start, end and breadth.
_STRIP = (STRESS, _SLOPE, _SLOPE, LENGTH, LENGTH, LENGTH)
BEAM = Record(
    "the actions in a beam",
    {
        "moment": (MOMENT, "Greatest moment"),
        "shear": (FORCE, "Greatest shear"),
        "moment_at_shear": (MOMENT, "Moment at the section of greatest shear"),
        "reaction_left": (_LINE_LOAD, "Reaction at the left end"),
        "reaction_right": (_LINE_LOAD, "Reaction at the right end"),
    },
)


class OneCaseOnlyError(ArithmeticError):
    """The function takes no columns, so the engine gives it one load case at a time."""


class Function(NamedTuple):
    """A built-in function of the rule language.

    `takes` is None where the function takes any one dimension.
    """

    run: Callable[..., Any]
    takes: tuple[Kind, ...] | None
    gives: Kind | None
    summary: str


def _rounded(direction: str, nudge: float) -> Callable[[Number], Number]:
    """The nudge keeps 2.9999999999999996 from rounding down to 2."""

    def run(value: Number) -> Number:
        if type(value) is float:
            return float(getattr(math, direction)(value + nudge))
        return getattr(array_math.numpy(), direction)(value + nudge)

    return run


def _log10(value: Number) -> Number:
    # NumPy's own logarithm can differ in the last digit.
    if array_math.is_column(value):
        return array_math.numpy().array([_log10(each) for each in value.tolist()])
    if value <= 0:
        raise ArithmeticError("the logarithm of a number that is not above zero")
    return math.log10(value)


def _power(base: Number, exponent: Number) -> Number:
    # NumPy's own power can differ in the last digit.
    if array_math.is_column(base) or array_math.is_column(exponent):
        numpy = array_math.numpy()
        pairs = (each.tolist() for each in numpy.broadcast_arrays(base, exponent))
        return numpy.array(list(map(math.pow, *pairs)))
    return math.pow(base, exponent)


def _free_beam(length: float, *patches: tuple[float, ...]) -> Any:
    from checker.mechanics.beam import BeamLoads, free_beam

    if any(array_math.is_column(value) for values in (*patches, (length,)) for value in values):
        raise OneCaseOnlyError
    return free_beam(*BeamLoads(length, *patches))


def _neutral_axis(*given: Any) -> float:
    from checker.mechanics.neutral_axis import neutral_axis

    if any(map(array_math.is_column, (*given, *given[-1]))):
        raise OneCaseOnlyError
    return neutral_axis(*given)


def _central_patch_beam(length: float, patch: float, force: float, moment: float) -> Any:
    return _free_beam(length, (length / 2,), (patch,), (force,), (moment,))


def _lifting_beam(length: float, *given: Any) -> Any:
    from checker.mechanics.beam import BeamLoads, lifting_beam, with_horizontal_forces

    *patches, horizontal, lever, shift = given
    groups = *patches, horizontal, (length, lever, shift)
    if any(array_math.is_column(value) for values in groups for value in values):
        raise OneCaseOnlyError
    loads = BeamLoads(length, *patches)
    return lifting_beam(with_horizontal_forces(loads, horizontal, lever, shift))


def _central_lifting_beam(length: float, patch: float, force: float, moment: float) -> Any:
    return _lifting_beam(length, (length / 2,), (patch,), (force,), (moment,), (0.0,), 0.0, 0.0)


def _sum_of_ratios(tops: tuple[Number, ...], bottoms: tuple[Number, ...]) -> Number:
    return array_math.total(top / bottom for top, bottom in zip(tops, bottoms, strict=True))


def _moment_about(forces: tuple[Number, ...], positions: tuple[float, ...], pivot: float) -> Number:
    return array_math.total(f * (x - pivot) for f, x in zip(forces, positions, strict=True))


FUNCTIONS = {
    "min": Function(lambda *all_: reduce(array_math.minimum, all_), None, None, "The least"),
    "max": Function(lambda *all_: reduce(array_math.maximum, all_), None, None, "The greatest"),
    "abs": Function(abs, None, None, "The size, without its sign"),
    "sqrt": Function(array_math.sqrt, None, None, "The square root"),
    "log10": Function(_log10, (RATIO,), RATIO, "The logarithm to base 10"),
    "power": Function(_power, (RATIO, RATIO), RATIO, "A number to a power that is worked out"),
    "ceil": Function(_rounded("ceil", -1e-9), (RATIO,), RATIO, "Rounded up"),
    "floor": Function(_rounded("floor", 1e-9), (RATIO,), RATIO, "Rounded down"),
    "sum_of_ratios": Function(
        _sum_of_ratios, (LENGTHS, LENGTHS), RATIO, "Each width over its lever, summed"
    ),
    "moment_about": Function(
        _moment_about, (FORCES, LENGTHS, LENGTH), MOMENT, "The moment of forces about a point"
    ),
    "plate_contact": Function(
        solve_contact,
        (FORCE, MOMENT, MOMENT, LENGTH, LENGTH, POINTS, AREA),
        CONTACT,
        "A rigid plate on bearing that takes no tension, with anchors that take only tension",
    ),
    "stress_curve": Function(
        lambda *points: points,
        (RATIO, STRESS) * 6,
        CURVE,
        "Straight lines from zero through six points, each a strain and a stress, and then level",
    ),
    "neutral_axis": Function(
        _neutral_axis,
        (FORCE, _LINE_LOAD, *(_LINE_LOAD, FORCE) * 2, AREA, LENGTH, RATIO, RATIO, STRESS, CURVE),
        LENGTH,
        "The depth at which concrete and compression bars balance a tension",
    ),
    "soil_contact": Function(
        soil_contact,
        (FORCE, MOMENT, MOMENT, LENGTH, LENGTH),
        SOIL,
        "A rigid pad on soil that takes no tension",
    ),
    "soil_force": Function(
        soil_force, _STRIP, FORCE, "The force of a plane of pressure, where positive, on a strip"
    ),
    "soil_moment": Function(
        soil_moment, _STRIP, MOMENT, "The moment of that force about the strip's start"
    ),
    "bearing_on_half": Function(
        bearing_on_half,
        (STRESS, _SLOPE, _SLOPE, LENGTH, LENGTH),
        FORCE,
        "The force under a plane of pressure on the more loaded half of a plate's length",
    ),
    "area_within": Function(
        area_within,
        (LENGTH, RECTANGLES, LENGTHS, LENGTH, LENGTH),
        AREA,
        "The area of a plate that lies within a distance of the steel on it",
    ),
    "projection_for": Function(
        projection_for,
        (AREA, RECTANGLES, LENGTHS, LENGTH, LENGTH),
        LENGTH,
        "The least distance from the steel that takes in an area, or else the whole plate",
    ),
    "greatest_share": Function(
        greatest_share,
        (POINTS, FORCE, FORCE, MOMENT),
        FORCE,
        "The most loaded anchor's elastic share of both shears and a torsion",
    ),
    "shared_lift": Function(
        shared_lift,
        (POINTS, SHARES, STRESS, _SLOPE, _SLOPE),
        STRESS,
        "The tension that a plane of pressure gives at each anchor, times its share, summed",
    ),
    "free_beam": Function(
        _free_beam,
        (LENGTH, LENGTHS, LENGTHS, FORCES, MOMENTS),
        BEAM,
        "A beam under patch loads, on a reaction that is linear along it",
    ),
    "central_patch_beam": Function(
        _central_patch_beam,
        (LENGTH, LENGTH, FORCE, MOMENT),
        BEAM,
        "The same beam under one patch at its middle",
    ),
    "lifting_beam": Function(
        _lifting_beam,
        (LENGTH, LENGTHS, LENGTHS, FORCES, MOMENTS, FORCES, LENGTH, LENGTH),
        BEAM,
        "As free_beam, on a reaction that takes no tension. Then come each patch's horizontal "
        "force, which acts in the worse sense, their lever, and a shift of all to the right",
    ),
    "central_lifting_beam": Function(
        _central_lifting_beam,
        (LENGTH, LENGTH, FORCE, MOMENT),
        BEAM,
        "As central_patch_beam, on a reaction that takes no tension",
    ),
}
FUNCTIONS |= {
    name: Function(*parts) for name, parts in (SECTION_FUNCTIONS | ANCHOR_FUNCTIONS).items()
}
