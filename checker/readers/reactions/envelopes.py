"""Turns Max and Min rows, whose forces do not act together, into loads that bound them."""

import math
import sys
from collections.abc import Iterable, Sequence
from itertools import product

from checker.problems import quoted
from checker.readers.reactions.model import (
    COMPONENTS,
    ParsedReactions,
    Reaction,
    Vertical,
    short_list,
)
from checker.readers.reactions.rows import ReactionRows, column_of

MAX, MIN = "Max", "Min"

_NEGLIGIBLE = 1e-6


def expand_envelopes(rows: Sequence[Reaction], reading: ParsedReactions) -> Sequence[Reaction]:
    if {MAX, MIN}.isdisjoint(column_of(rows, "step")):
        return rows
    envelopes: dict[tuple[str, str], dict[str, Reaction]] = {}
    for row in rows:
        if row.step in (MAX, MIN):
            envelopes.setdefault((row.support, row.case), {})[row.step] = row
    reading.notes.append(
        f"Envelopes, whose Max and Min forces do not act together: "
        f"{short_list(case for _, case in envelopes)}. "
        "Each extreme of each force is paired with both extremes of every other."
    )
    expanded = ReactionRows()
    for row in rows:
        if row.step not in (MAX, MIN):
            expanded.append(row)
        elif pair := envelopes.pop((row.support, row.case), None):
            expanded += _expand(row, pair, reading)
    return expanded


def bounds(row: Reaction, centre: Sequence[float], swing: Sequence[float]) -> list[Reaction]:
    """The Max and Min rows of forces that swing to either side of `centre`."""
    return [
        _with(row, step, (a + sign * abs(b) + 0.0 for a, b in zip(centre, swing, strict=True)))
        for step, sign in ((MAX, 1), (MIN, -1))
    ]


def with_either_sign(row: Reaction, vertical: Vertical) -> list[Reaction]:
    """Every pairing of signs, for a row that holds only sizes."""
    high, low = bounds(row, [0.0] * len(COMPONENTS), row.components)
    return _corners(high, low, vertical)


def _expand(first: Reaction, pair: dict[str, Reaction], reading: ParsedReactions) -> list[Reaction]:
    if len(pair) == 2:
        return _corners(pair[MAX], pair[MIN], reading.vertical)
    if first.case in reading.unsigned:
        reading.note(
            f"{quoted(first.case)} gives magnitudes only, so each is taken with either sign."
        )
        return with_either_sign(first, reading.vertical)
    reading.report_row(
        first,
        f"The envelope {quoted(first.case)} at support {quoted(first.support)} has a "
        f"{first.step} row but no {MIN if first.step == MAX else MAX} row.",
        "Export both, with the Case Type column.",
    )
    return []


def _corners(high: Reaction, low: Reaction, vertical: Vertical) -> list[Reaction]:
    """A shear's sign matters too: over the height of a pedestal it adds to a moment, or cancels."""
    axial = 2 if vertical == "z" else 1
    choices = []
    for index, (a, b) in enumerate(zip(high.components, low.components, strict=True)):
        name = COMPONENTS[index].upper()
        if index == axial or not math.isclose(a, b, abs_tol=_NEGLIGIBLE):
            choices.append([(f"{MAX} {name}", a), (f"{MIN} {name}", b)])
        else:
            choices.append([("", max(a, b, key=abs))])
    return [
        _with(
            high if corner[axial][0].startswith(MAX) else low,
            sys.intern(", ".join(label for label, _ in corner if label)),
            [value for _, value in corner],
        )
        for corner in product(*choices)
    ]


def _with(row: Reaction, step: str, components: Iterable[float]) -> Reaction:
    fx, fy, fz, mx, my, mz = components
    return Reaction(row.support, row.case, step, fx, fy, fz, mx, my, mz, row.line, row.sheet)
