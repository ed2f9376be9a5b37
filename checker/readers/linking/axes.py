"""Turns a support's reaction, in global axes, into the load on its base, in the base's axes.

Along, across and up are right-handed: seen from above, +across is a quarter turn anticlockwise
from +along. The load is the opposite of the reaction.
"""

from collections.abc import Iterable
from typing import NamedTuple

from checker.model.loads import LOCAL_FORCES, Forces
from checker.problems import BadValueError
from checker.readers.reactions.rows import Reaction, ReactionRows

_AXES = "XYZ"
_FORCE, _MOMENT = Reaction._fields.index("fx"), Reaction._fields.index("mx")


class AxisDirection(NamedTuple):
    """A global axis (0 for X, 1 for Y, 2 for Z) and a sign, such as -X."""

    axis: int
    sign: float

    def __str__(self) -> str:
        return f"{'-' if self.sign < 0 else '+'}{_AXES[self.axis]}"


class BaseAxes(NamedTuple):
    """The global direction of each of a base's own axes."""

    along: AxisDirection
    across: AxisDirection
    up: AxisDirection

    @classmethod
    def of(cls, vertical: str, web_along: str) -> "BaseAxes":
        up, along = _AXES.index(vertical.upper()), _AXES.index(web_along[-1])
        if along == up:
            level = " or ".join(axis for axis in _AXES if axis != _AXES[up])
            cause = f"{_AXES[up]} is the vertical axis of the reaction file."
            raise BadValueError(cause, f"A web lies along {level}.", ("web_along",))
        sign = -1.0 if web_along.startswith("-") else 1.0
        cyclic = (along - up) % 3 == 1
        across = AxisDirection(3 - up - along, sign if cyclic else -sign)
        return cls(AxisDirection(along, sign), across, AxisDirection(up, 1.0))

    def terms(self) -> list[tuple[int, float]]:
        """For each of `Forces`: the field of a reaction that gives it, and its sign."""
        along, across, up = self
        return [
            (_FORCE + up.axis, 1.0),
            # A force that presses the +along end down turns the plate about +across.
            (_MOMENT + across.axis, -across.sign),
            (_MOMENT + along.axis, along.sign),
            (_FORCE + along.axis, -along.sign),
            (_FORCE + across.axis, -across.sign),
            (_MOMENT + up.axis, -1.0),
        ]

    def loads(self, rows: Iterable[Reaction]) -> list[Forces]:
        fields = ReactionRows.of(rows).columns
        # Taking from zero, unlike negating, never gives -0.0.
        columns = [
            fields[index] if sign > 0 else [0.0 - value for value in fields[index]]
            for index, sign in self.terms()
        ]
        return list(map(Forces, *columns))

    def __str__(self) -> str:
        return ", ".join(
            f"{force} = {'-' if sign < 0 else ''}{Reaction._fields[index].upper()}"
            for force, (index, sign) in zip(LOCAL_FORCES, self.terms(), strict=True)
        )
