"""Reads a long STAAD.Pro table's figures as NumPy columns, which is several times as fast.

It takes only rows that are exactly as STAAD prints them. Any other line is left to `staad`.
"""

from collections.abc import Iterator
from functools import lru_cache
from itertools import compress, count, pairwise, repeat
from typing import Any, NamedTuple

import numpy as np

from checker.readers.reactions.model import Reaction
from checker.records import records

_JOINT, _CASE, _FIGURE, _FIGURES = 7, 5, 10, 6
_WIDTH = _JOINT + _CASE + _FIGURES * _FIGURE
_POINT = _FIGURE - 3
_LINES_AT_ONCE = 8192
_name = lru_cache(maxsize=1 << 16)(str)


class Run(NamedTuple):
    """Rows on consecutive lines, from the index `start`. A row that names no joint has 0."""

    start: int
    joints: list[int]
    cases: list[int]
    figures: Any

    def rows(self, joint: str, force: float, moment: float) -> list[Reaction]:
        """`joint` is that of the row before; `force` and `moment` are the sizes of the units."""
        joints = [joint := _name(number) if number else joint for number in self.joints]
        sizes = np.array([force] * 3 + [moment] * 3)
        columns = (self.figures * sizes + 0.0).T.tolist()
        fields = joints, map(_name, self.cases), repeat(""), *columns, count(self.start + 1)
        return list(records(Reaction, zip(*fields, repeat(None), strict=False)))


def runs_in(lines: list[str]) -> dict[int, Run]:
    """By the index of the line on which each starts."""
    return {
        run.start: run
        for first in range(0, len(lines), _LINES_AT_ONCE)
        for run in _runs(lines[first : first + _LINES_AT_ONCE], first)
    }


def _runs(lines: list[str], first: int) -> Iterator[Run]:
    wide = np.array(list(map(len, lines))) == _WIDTH
    text = "".join(compress(lines, wide.tolist())).encode("ascii", "replace")
    grid = np.frombuffer(text, np.uint8).reshape(-1, _WIDTH)
    joints, named = _label(grid[:, :_JOINT].T)
    cases, numbered = _label(grid[:, _JOINT : _JOINT + _CASE].T)
    figures, printed = _figure(grid[:, _JOINT + _CASE :].reshape(-1, _FIGURE).T.copy())
    sound = named & numbered & (cases > 0) & printed.reshape(-1, _FIGURES).all(axis=1)
    indices = np.flatnonzero(wide)[sound] + first
    joints, cases, figures = joints[sound], cases[sound], figures.reshape(-1, _FIGURES)[sound]
    starts = np.flatnonzero(np.diff(indices, prepend=-2) > 1).tolist()
    for start, end in pairwise([*starts, len(indices)]):
        span = slice(start, end)
        yield Run(int(indices[start]), joints[span].tolist(), cases[span].tolist(), figures[span])


def _digits(places: Any) -> tuple[Any, Any]:
    """The number that the digits make, and where they are. `places` has a row for each place."""
    values = places - np.uint8(ord("0"))
    is_digit = values < 10
    number = np.zeros(places.shape[1], np.int64)
    for digit in values * is_digit:
        number = number * 10 + digit
    return number, is_digit


def _is_right_aligned(places: Any, is_digit: Any) -> Any:
    """Only digits follow the first place that is not blank."""
    return ((places[:-1] == ord(" ")) | is_digit[1:]).all(axis=0)


def _label(places: Any) -> tuple[Any, Any]:
    """A whole number, or 0 for blanks; and whether it is one. A leading zero is part of a name."""
    number, is_digit = _digits(places)
    plain = (is_digit | (places == ord(" "))).all(axis=0) & _is_right_aligned(places, is_digit)
    least = 10 ** is_digit.sum(axis=0) // 10
    return number, plain & (number >= least)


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
