"""The rule functions that analyse a reinforced rectangle by strain compatibility."""

from collections.abc import Callable
from importlib import import_module
from typing import Any

from checker.language.tree import Kind, Record
from checker.units import AREA, FORCE, LENGTH, MOMENT, RATIO, STRESS

_CONCRETE = Record("a stress-strain curve of concrete", {})
_STEEL = Record("a stress-strain curve of steel", {})
_SECTION = Record("a reinforced section", {})
_LOADED = (_SECTION, FORCE, MOMENT, MOMENT)


def later(module: str, name: str) -> Callable[..., Any]:
    """Imported when it is first called, so that a design with no concrete starts no slower."""
    return lambda *values: getattr(import_module(f"checker.mechanics.{module}"), name)(*values)


# What each runs, takes and gives, and its summary.
SECTION_FUNCTIONS: dict[str, tuple[Callable[..., Any], tuple[Kind, ...], Kind, str]] = {
    "concrete_curve": (
        later("column_section", "ConcreteCurve"),
        (STRESS, RATIO, RATIO, RATIO),
        _CONCRETE,
        "A parabola, then a level line: its peak stress and strain, the strain at failure, and "
        "the share of the least strain that is taken off that where all is compressed",
    ),
    "steel_curve": (
        later("column_section", "steel_curve"),
        (STRESS, STRESS, *[RATIO] * 12),
        _STEEL,
        "The modulus, the strength, and six pairs of a share of that and the inelastic strain",
    ),
    "yielding_curve": (
        later("column_section", "yielding_curve"),
        (STRESS, STRESS),
        _STEEL,
        "Steel that is elastic up to its strength: the modulus and the strength",
    ),
    "column_section": (
        later("column_section", "ColumnSection"),
        (LENGTH, LENGTH, RATIO, RATIO, AREA, LENGTH, AREA, LENGTH, _CONCRETE, _STEEL),
        _SECTION,
        "Width, depth, the bars on a face of each, the area and inset of a corner bar and of "
        "another bar, and the two curves",
    ),
    "section_utilisation": (
        later("interaction", "section_utilisation"),
        _LOADED,
        RATIO,
        "A load over the section's resistance to it, with the neutral axis at any angle",
    ),
    "contour_utilisation": (
        later("interaction", "contour_utilisation"),
        (*_LOADED, FORCE, RATIO, FORCE, RATIO),
        RATIO,
        "The same by a load contour, whose exponent goes in a line between two axial forces",
    ),
    "balanced_load": (
        later("interaction", "balanced_load"),
        (_SECTION, RATIO),
        FORCE,
        "The axial resistance when the far corner bars have this tensile strain",
    ),
    "balanced_load_minor": (
        later("interaction", "balanced_load_minor"),
        (_SECTION, RATIO),
        FORCE,
        "The same for bending about the minor axis",
    ),
}
