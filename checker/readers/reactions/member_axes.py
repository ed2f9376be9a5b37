"""The direction of a member's web, from its ends and the angle that it is turned through."""

import math

from checker.readers.reactions.analysis_model import Vector

X, Y, Z = (1.0, 0.0, 0.0), (0.0, 1.0, 0.0), (0.0, 0.0, 1.0)
# A member that leans less than this, in radians, has the axes of an upright one.
_UPRIGHT = 1e-3


def difference(a: Vector, b: Vector) -> Vector:
    return a[0] - b[0], a[1] - b[1], a[2] - b[2]


def unit_vector(a: Vector) -> Vector:
    size = math.hypot(*a) or 1.0
    return a[0] / size, a[1] / size, a[2] / size


def _cross(a: Vector, b: Vector) -> Vector:
    return a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]


def web_towards(axis: Vector, vector: Vector) -> Vector:
    """The part of `vector` that is square to the member."""
    return unit_vector(_cross(_cross(axis, vector), axis))


def web_turned(axis: Vector, up: Vector, degrees: float) -> Vector:
    """Unturned, an upright member's web lies along X, and any other's lies in a vertical plane."""
    upright = math.hypot(*_cross(axis, up)) < _UPRIGHT
    web = web_towards(axis, X if upright else up)
    side = _cross(axis, web)
    cosine, sine = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    x, y, z = (cosine * a + sine * b for a, b in zip(web, side, strict=True))
    return x, y, z


def plan_angle(vector: Vector, vertical: str) -> float:
    """Degrees in plan between a vector's line and X, from 0 to 90."""
    other = vector[2] if vertical.upper() == "Y" else vector[1]
    return math.degrees(math.atan2(abs(other), abs(vector[0])))


def web_axis(web: Vector, vertical: str) -> str | None:
    """The global axis that a web lies along, to within a degree; or None."""
    angle = plan_angle(web, vertical)
    if angle > 89:
        return "Z" if vertical.upper() == "Y" else "Y"
    return "X" if angle < 1 else None
