"""Reads a long STAAD.Pro table's figures as NumPy columns, which is several times as fast.

It takes only rows that are exactly as STAAD prints them. Any other line is left to `staad`.
"""

from array import array
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import compress, pairwise
from typing import Any, NamedTuple

import numpy as np

_JOINT, _CASE, _FIGURE, _FIGURES = 7, 5, 10, 6
_WIDTH = _JOINT + _CASE + _FIGURES * _FIGURE
_POINT = _FIGURE - 3
_LINES_AT_ONCE = 8192
_name = lru_cache(maxsize=1 << 16)(str)


class Run(NamedTuple):
    """Rows on consecutive lines, whose numbers are `lines`. A row that names no joint has 0."""

    lines: Any
    joints: list[int]
    cases: list[int]
    figures: Any

    def columns(self, joint: str, force: float, moment: float) -> list[Sequence[Any]]:
        """`joint` is that of the row before; `force` and `moment` are the sizes of the units."""
        count = len(self.cases)
        return [
            [joint := _name(number) if number else joint for number in self.joints],
            list(map(_name, self.cases)),
            [""] * count,
            *(array("d", each.tobytes()) for each in self.figures * _sizes(force, moment) + 0.0),
            array("q", self.lines.tobytes()),
            [None] * count,
        ]


@lru_cache(maxsize=1)
def _sizes(force: float, moment: float) -> Any:
    return np.array([[force]] * 3 + [[moment]] * 3)


def runs_in(lines: list[str]) -> dict[int, Run]:
    """By the index of the line on which each starts."""
    return {
        int(run.lines[0]) - 1: run
        for first in range(0, len(lines), _LINES_AT_ONCE)
        for run in _runs(lines[first : first + _LINES_AT_ONCE], first)
    }


def _runs(lines: list[str], first: int) -> Iterator[Run]:
    wide = np.array(list(map(len, lines))) == _WIDTH
    text = "".join(compress(lines, wide.tolist())).encode("ascii", "replace")
    places = np.frombuffer(text, np.uint8).reshape(-1, _WIDTH).T.copy()
    joints, named = _label(places[:_JOINT])
    cases, numbered = _label(places[_JOINT : _JOINT + _CASE])
    figures, printed = zip(*map(_figure, np.split(places[_JOINT + _CASE :], _FIGURES)), strict=True)
    sound = named & numbered & (cases > 0) & np.all(printed, axis=0)
    numbers = np.flatnonzero(wide)[sound].astype(np.int64) + first + 1
    joints, cases, table = joints[sound], cases[sound], np.array(figures)[:, sound]
    starts = np.flatnonzero(np.diff(numbers, prepend=-1) > 1).tolist()
    for start, end in pairwise([*starts, len(numbers)]):
        span = slice(start, end)
        yield Run(numbers[span], joints[span].tolist(), cases[span].tolist(), table[:, span])


def _digits(places: Any) -> tuple[Any, Any]:
    """The number that the digits make, and where they are. `places` has a row for each place."""
    values = places - np.uint8(ord("0"))
    is_digit = values < 10
    number = np.zeros(places.shape[1], np.int32)
    for digit in values * is_digit:
        number *= 10
        number += digit
    return number, is_digit


def _is_right_aligned(places: Any, is_digit: Any) -> Any:
    """Only digits follow the first place that is not blank."""
    return ((places[:-1] == ord(" ")) | is_digit[1:]).all(axis=0)


def _label(places: Any) -> tuple[Any, Any]:
    """A whole number, or 0 for blanks; and whether it is one. A leading zero is part of a name."""
    number, is_digit = _digits(places)
    plain = (is_digit | (places == ord(" "))).all(axis=0) & _is_right_aligned(places, is_digit)
    leading = is_digit[1:] & ~is_digit[:-1] & (places[1:] == ord("0"))
    return number, plain & ~leading.any(axis=0) & (places[0] != ord("0"))


def _figure(places: Any) -> tuple[Any, Any]:
    """A number with two decimals, and whether it is one."""
    whole = places[:_POINT]
    units, is_digit = _digits(whole)
    hundredths, is_decimal = _digits(places[_POINT + 1 :])
    minus = whole == ord("-")
    plain = (is_digit | minus | (whole == ord(" "))).all(axis=0) & _is_right_aligned(
        whole, is_digit
    )
    # Both are exact, so their quotient is the same float that the text would give.
    size = (units * 100 + hundredths) / 100
    sound = plain & (places[_POINT] == ord(".")) & is_decimal.all(axis=0)
    return np.where(minus.any(axis=0), -size, size), sound
