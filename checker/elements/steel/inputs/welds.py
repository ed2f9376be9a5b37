"""What the welds at a column's end carry: the section of a butt weld, and the anchors' pull."""

from collections.abc import Callable
from functools import lru_cache
from typing import Any

from checker.elements.rule_inputs import Collection, Input, Item, Vocabulary, item_inputs
from checker.elements.steel.base import Base
from checker.elements.steel.column import Column
from checker.elements.steel.wall_section import wall_section
from checker.language.functions import SHARES
from checker.language.tree import TRUTH, Missing
from checker.mechanics.shapes import Point, Shape
from checker.units import AREA, Dimension

_MODULUS = Dimension(0, 3)
_SPREAD = ("anchor_pull_spread",)
# Positions closer than this, in mm, differ only by rounding.
_TOUCH = 1e-6
_PROPERTIES = {
    "area": (AREA, "Area"),
    "modulus": (_MODULUS, "Elastic modulus"),
    "modulus_minor": (_MODULUS, "Minor elastic modulus"),
    "plastic_modulus": (_MODULUS, "Plastic modulus"),
    "plastic_modulus_minor": (_MODULUS, "Minor plastic modulus"),
    "shear_area": (AREA, "Shear area, along the web,"),
    "shear_area_minor": (AREA, "Shear area, across the web,"),
    "torsion_modulus": (_MODULUS, "Torsion over shear stress"),
}


def _least(name: str) -> Callable[[Any], Any]:
    """Of the two columns at a splice, the lesser value counts."""

    def read(at: Any) -> Any:
        values = []
        for key in ("column", "upper_column"):
            column: Column | None = vars(at.element).get(key)
            if column is None:
                continue
            if (section := wall_section(column)) is None:
                walls = ["wall"] if column.diameter else ["flange_thickness", "web_thickness"]
                return Missing(
                    tuple(f"{key}.{each}" for each in walls if not getattr(column, each))
                )
            values.append(getattr(section, name))
        return min(values)

    return read


@lru_cache(maxsize=256)
def _web_shares(
    points: tuple[Point, ...],
    steel: tuple[Shape, ...],
    fittings: tuple[Shape, ...],
    half_web: float,
    *plate: float,
) -> tuple[float, ...]:
    from checker.mechanics.levers import pull_shares

    shares = dict.fromkeys(points, 0.0)
    for anchor, face, share in pull_shares(points, steel, *plate):
        on_fitting = any(shape.distance(face) < _TOUCH for shape in fittings)
        if abs(face.along) < half_web - _TOUCH and not on_fitting:
            shares[anchor] += share
    return tuple(shares.values())


def _base_joint(base: Base, spread: float) -> list[Item]:
    shape, depth, _, flange, _ = base.column.profile
    shares: tuple[float, ...] = ()
    if base.anchors:
        half_web = 0.0 if shape == "round" else depth / 2 - (flange or 0.0)
        plate = base.plate.length, base.plate.width, spread
        fittings = tuple(base.fittings())
        shares = _web_shares(base.anchors.points, base.hinges, fittings, half_web, *plate)
    values = {"joint.web_shares": shares, "joint.web_is_pulled": any(shares)}
    return [Item("", None, ("weld",), values)]


_SECTION = {
    f"walls.{name}": Input(kind, f"{label} of the column's walls", _least(name))
    for name, (kind, label) in _PROPERTIES.items()
}
_JOINT = item_inputs(
    "joint",
    web_shares=(SHARES, "The share of each anchor's tension that the plate sends to the web"),
    web_is_pulled=(TRUTH, "Some anchor sends tension to the web"),
)
_JOINT["joint.web_shares"] = _JOINT["joint.web_shares"]._replace(parameters=_SPREAD)
_SPLICE_JOINT = [Item("", None, ("weld",), {})]

BASE_VOCABULARY = Vocabulary(
    _SECTION | _JOINT, {"joint": Collection(_base_joint, ("joint",), _SPREAD)}
)
SPLICE_VOCABULARY = Vocabulary(_SECTION, {"joint": Collection(lambda _: _SPLICE_JOINT, ())})
